#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest-needs: debian
#
# The manual's examples that need a kernel, or whose dots matter, pasted as they stand.
# tests/host/manual has the others.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/manual.sh
. lib/udev.sh

CONFIG=/boot/firmware/config.txt
OVERLAY=dtoverlay=charoled,module=hd44780
GLYPH_1=$(printf '\357\200\201')

# try_example PAGE WORDS CHECK...: each example finds the display as the one before left it.
try_example() { check "$1: $2" paste_and_check "$@"; }
paste_and_check() { paste_example "$1" "$2" && shift 2 && "$@"; }

set_clock() { date -s 12:34:00 >/dev/null; }

replace_display()
{
	sim_unplug
	sim_plug "$@"
}

attribute_is() { same "$(cat "$OLED_SYS/$1")" "$2"; }

prints_russian()
{
	same "$example_output" english-russian && sim_shows 'Съешь же ещё' 'этих булок'
}

battery_shows() { sim_shows "Battery $GLYPH_1" && sim_shows_dots 1 9 "$@"; }

table_is_handed_back()
{
	attribute_is font_table auto && sim_shows 'Съешь же ещё' 'этих булок'
}

title_scrolls()
{
	sim_shows 'Nina Simone - Fe' 12:34 && sim_comes_to_show 'Simone - Feeling' 12:34
}

rule_applies_at_boot()
{
	example sysfs 'ACTION==' >/etc/udev/rules.d/90-oled-settings.rules
	udevadm control --reload && replace_display nhd-0216szw && udevadm settle &&
		attribute_is blank_timeout 600
}

old_program()
{
	printf '\f\033[Lx2y1;30\337C\033[Lx0y0;Attic' >/dev/lcd && sim_comes_to_show Attic '  30°C'
}

set_up_with_hd44780()
{
	sim_unplug
	sim_board splc780d start=ready +compatible=hit,hd44780
	sim_add_node
	printf '%s\n' '#dtoverlay=hd44780-lcd' dtoverlay=hd44780-lcd \
		dtoverlay=hd44780-lcd,pin_rs=4,pin_en=5 dtoverlay=hd44780-lcd:pin_rs=4 \
		dtoverlay=hd44780-i2c-lcd dtoverlay=hd44780-i2c-lcd,addr=0x3f >$CONFIG
	eventually test -c /dev/lcd && old_program
}

config_is_moved()
{
	same "$(cat $CONFIG)" "$(printf '%s\n' '#dtoverlay=hd44780-lcd' $OVERLAY \
		$OVERLAY dtparam=pin_rs=4,pin_en=5 $OVERLAY dtparam=pin_rs=4 \
		dtoverlay=charoled-i2c dtoverlay=charoled-i2c,addr=0x3f)"
}

# No firmware reads config.txt here, so the reboot brings the node that it asks for.
old_program_works_after_reboot()
{
	config_is_moved && test -e /tmp/rebooted && udevadm control --reload &&
		replace_display splc780d start=ready && udevadm settle && test -L /dev/lcd &&
		old_program
}

# prints PATTERN: the example's output matches it.
prints()
{
	# shellcheck disable=SC2254 # it is a pattern
	case $example_output in
	$1) ;;
	*) same "$example_output" "$1" ;;
	esac
}

has_row_with() { sim_text | grep -qF "$1"; }
has_glyph() { has_row_with "$(printf '\357\200')"; }

has_ended() { ! pidof "$1"; }
stop_program() { kill "$(pidof "$1")" && eventually has_ended "$1"; }

rule_sets_dialect()
{
	udevadm control --reload && replace_display nhd-0420dzw && udevadm settle &&
		attribute_is dialect pertelian
}

# The big digits are glyphs. The client has put itself in the background.
lcdproc_draws()
{
	eventually has_glyph && stop_program lcdproc && stop_program LCDd
}

lcd4linux_draws()
{
	eventually has_row_with RAM && eventually has_glyph && stop_program lcd4linux
}

defaults_are_back()
{
	attribute_is dialect vt100 && attribute_is backlight 1 &&
		same "$(cat "$OLED_SYS"/glyph? | xargs)" ''
}

# The trace's lines are the ones that the page prints below the example.
trace_is_as_printed()
{
	same "$(echo "$example_output" | grep -o 'charoled_instruction:.*')" \
		"$(example troubleshooting 'charoled_instruction:')"
}

# is_repaired COUNT ROW...
is_repaired() { grep -qx "$1" /sys/kernel/debug/charoled/oled0/repairs && shift && sim_shows "$@"; }

tells_rom_a00() { sim_shows_codes 1 1 e0 e1 e4 e6 f3 && prints '*αäμρ∞*font_table=a00*'; }

# The guest's clock counts instructions, so the program always gets as far within its time.
timeout_ends_program()
{
	oledctl preview --save /tmp/screen -- /usr/bin/bash -c "PATH=/usr/bin
		$(example existing-programs 'timeout 2') bash -c 'echo Hi >/dev/oled0; sleep 600'" >/dev/null
	same "$? $(xargs </tmp/screen)" '124 Hi'
}

is_lit() { same "$(sim_panel lit)" "$1"; }
goes_dark() { echo 3 >"$OLED_SYS/blank_timeout" && eventually is_lit 0; }

# No systemd runs here, so systemctl starts the command of Debian's unit itself. apt only accepts
# the packages that the guest already has. The guest's root needs no sudo, and must not reboot.
export BASH_ENV=/tmp/commands.sh
cat >$BASH_ENV <<-'END'
	sudo() { "$@"; }
	reboot() { : >/tmp/rebooted; }
	lcdproc() { command lcdproc -s 127.0.0.1 "$@" >/dev/null 2>&1; }
	apt() {
		[ "$1" = install ]
		for package in "${@:2}"; do grep -qE "^$package( |$)" /examples/guest-packages; done
	}
	systemctl() {
		[ "$1" = restart ]
		start=$(grep ^ExecStart= "/usr/lib/systemd/system/$2.service")
		eval "${start#*=}" >/dev/null 2>&1 &
		[ "$2" != lcdproc ] || until netstat -ltn 2>/dev/null | grep -q :13666; do sleep 0.1; done
	}
END

mkdir -p "${CONFIG%/*}"
cd /src || exit

sim_plug splc780d bus=backpack backlight=gpio
try_example oledctl 'oledctl test' sim_shows 1äöüABCDEFGHIJK1 2LMNOPQRSTUVWXY2
try_example troubleshooting 'oled0/reset' eventually is_repaired 1 1äöüABCDEFGHIJK1 2LMNOPQRSTUVWXY2
try_example troubleshooting 'set reset 1' eventually is_repaired 2 1äöüABCDEFGHIJK1 2LMNOPQRSTUVWXY2
try_example troubleshooting 'cat trace' trace_is_as_printed
try_example oledctl 'test --rom' tells_rom_a00
check 'timeout ends a program in the preview' timeout_ends_program

replace_display nhd-0216szw
set_clock
try_example escapes 'Kitchen' sim_shows 'Kitchen    12:34' '21°C'
try_example escapes 'Sixteen' sim_shows 'Kitchen    12:34' 'Sixteen letters!'
try_example escapes 'echo one' sim_shows one two
replace_display nhd-0420dzw
try_example escapes 'Backup' sim_shows Backup 'Copied part 7' 'Copied part 8' 'Copied part 9'
try_example escapes 'lqqk' sim_shows ┌──┐ └──┘

replace_display nhd-0216szw
try_example characters 'koń' sim_shows '21°C, 5 €' 'koń być'
try_example characters 'cat /dev/oled0' prints '21°C, 5 € *koń być *'
try_example characters 'Battery' battery_shows 0e 1b 11 11 1f 1f 1f 1f
try_example characters '14,27' battery_shows 0e 1b 11 11 11 11 11 1f
try_example characters 'echo > ' sim_shows Battery
try_example characters 'font_table_active' prints_russian
try_example characters 'echo auto' table_is_handed_back
try_example characters '▁▃▅' sim_shows ▁▃▅█▅▃▁ █████▌
try_example characters '251' sim_shows_codes 1 1 73 e9 20

replace_display nhd-0216szw
start_udev /src/tools/udev/*.rules
try_example sysfs 'echo blink' sim_shows_cursor 2 1 blink
check "the udev rule of sysfs.rst applies at boot" rule_applies_at_boot
set_clock
try_example sysfs 'Nina Simone' title_scrolls
try_example sysfs 'echo > ' sim_shows '' 12:34
try_example sysfs 'marquee_step_ms' attribute_is marquee_step_ms 200
try_example sysfs 'marquee1_columns' sim_comes_to_show '07: ing Good (Li'
check 'the display goes dark when its time is up' goes_dark
cd "$OLED_SYS" || exit
try_example recovery 'echo 0 > blank' eventually is_lit 1
cd /src || exit

check "an old program works on the kernel's driver" set_up_with_hd44780
try_example dialects 'sudo reboot' old_program_works_after_reboot
try_example dialects 'echo charlcd' sim_shows 21°C Kitchen
rm /etc/udev/rules.d/61-charoled-lcd.rules
try_example dialects '61-charoled-pertelian' rule_sets_dialect
ip link set lo up
mkdir -p /var/lock /var/run
try_example dialects 'lcdproc K' lcdproc_draws
try_example dialects 'echo pertelian-latin1' attribute_is dialect pertelian-latin1
replace_display nhd-0216xz backlight=gpio
udevadm settle
try_example dialects 'install lcd4linux' lcd4linux_draws
try_example dialects 'for glyph' defaults_are_back

stop_udev
rm -f $BASH_ENV /tmp/rebooted /tmp/screen $CONFIG /dev/lcd /etc/LCDd.conf /etc/lcd4linux.conf
finish
