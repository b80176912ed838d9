#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# oledctl status and test, choosing a display, and saying which step is missing.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/oledctl.sh

# missing MESSAGE DESCRIPTION...
missing() {
	message=$1
	shift
	sim_board "$@"
	sim_add_node
	says 1 "$message" oledctl status
	status=$?
	sim_unplug
	return $status
}

# unloaded MODULE DESCRIPTION...: status advises a modprobe, which brings the display back.
unloaded() {
	module=$1
	shift
	sim_plug "$@"
	rmmod "$module"
	says 1 "sudo modprobe $module" oledctl status && modprobe "$module" &&
		eventually oledctl print back 2>/dev/null && sim_shows back
	status=$?
	sim_unplug
	return $status
}

# chooses BOARD TEXT OPTION...
chooses() {
	sim_use "$1"
	text=$2
	shift 2
	oledctl print "$@" "$text" && sim_shows "$text"
}

spares_other_files() {
	echo precious >/tmp/file
	says 1 'not a display' oledctl print -d /tmp/file x && same "$(cat /tmp/file)" precious &&
		says 1 'not a display' oledctl print -d /dev/null x
}

status_is_complete() {
	echo 0 10 31 31 14 4 0 0 >/sys/class/oled/oled0/glyph2
	echo 90 >/sys/class/oled/oled0/blank_timeout
	printf '\f21°C\n\2' >/dev/oled0
	output=$(oledctl status | tr -s ' ') || return
	for part in 'oled0: 16x2' 'oled1: 20x4' 'font_table auto' 'font_table_active a00' \
		'font_table_active english-japanese' 'blank_timeout 90' 'glyph2 0x00 0x0a' \
		'tty /dev/ttyOLED1' 'compatible newhaven,nhd-0420dzw' 'bus GPIO'; do
		has "$output" "$part" || return
	done
	same "$(oledctl status -d 0 | tail -n 4)" "$(printf '  %s\n' +----------------+ \
		'|21°C            |' '|₂               |' +----------------+)"
}

# framed ROW-1 ROW-2 COMMAND...: after COMMAND, the picture in status has these rows, in
# which each character takes one column.
framed() {
	rows=$(printf '  |%s|\n' "$1" "$2")
	shift 2
	oledctl "$@" && has "$(oledctl status -d 0)" "$rows"
}

# dark CAUSE: status names it, and its advice lights the display.
dark() {
	eventually sim_panel_has lit 0 && output=$(oledctl status -d 0) && has "$output" "$1" &&
		eval "$(echo "$output" | grep 'oledctl set')" && sim_panel_has lit 1 &&
		same "$(oledctl status -d 0 | grep 'oledctl set')" ''
}

backlight_is_off() {
	echo 0 >"$OLED_SYS/backlight"
	has "$(oledctl status)" 'Its backlight is off' && has "$(oledctl status)" 'address 0x27'
}

# unanswered MESSAGE [COMMAND...]
unanswered() {
	message=$1
	shift
	output=$("$@" oledctl status 2>&1)
	for part in "$message" 'modprobe i2c-dev' "i2cdetect -y $adapter" addr=0x; do
		has "$output" "$part" || return
	done
}

# lists DESCRIPTION PART...
lists() {
	sim_plug "$1"
	shift
	output=$(oledctl status | tr -s ' ')
	sim_unplug
	for part; do
		has "$output" "$part" || return
	done
}

# The driver is not told which ROM it is, and the test reads the module with its own tables.
tells_rom() {
	sim_plug nhd-0216xz "rom=$1" -font-table
	output=$(oledctl test --rom)
	sim_shows "$(echo "$output" | awk -v name="font_table=$1" '$2 == name { print $1 }')" &&
		has "$output" 'font_table=a00   (in use now)' && has "$output" font_table=ascii
	status=$?
	sim_unplug
	return $status
}

# pattern DISPLAY ROW...: the module and the terminal both show it.
pattern() {
	output=$(oledctl test -d "$1") || return
	shift
	sim_shows "$@" && has "$output" "$(printf '  |%s|\n' "$@")"
}

russian_pattern() {
	echo english-russian >"$OLED_SYS/font_table"
	oledctl test -d "$OLED" >/dev/null && sim_shows_codes 1 1 31 a0 a3 b1 41
}

# mismatch ROW-1 ROW-2 DESCRIPTION...: what the user of a wrongly described module sees.
mismatch() {
	first=$1 second=$2
	shift 2
	sim_plug "$@"
	oledctl test -d "$OLED" >/dev/null && sim_shows "$first" "$second"
}

# The advice is followed, to see that it is right.
rebinds() {
	sim_unbind
	output=$(oledctl status 2>&1)
	has "$output" 'no failed probe is logged' &&
		eval "$(echo "$output" | sed -n 's/| sudo tee />/p')" &&
		oledctl print back && sim_shows back
}

unbound() {
	sim_plug "$@"
	rebinds
	status=$?
	sim_unplug
	return $status
}

covered=

# cover FILE FORMAT: bind-mount other contents over FILE, until uncover is called.
cover() {
	# shellcheck disable=SC2059 # the format is the data
	printf "$2" >"/tmp/cover-${1##*/}"
	mount -o bind "/tmp/cover-${1##*/}" "$1"
	covered="$covered $1"
}

uncover() {
	# shellcheck disable=SC2086 # a list
	umount $covered
	covered=
}

# The simulator's GPIO chip is made to look like a Pi's, with RS on line 36.
header_positions() {
	sim_plug nhd-0216xz enable=7
	tree=/sys/firmware/devicetree/base
	cover "$tree/$SIM/compatible" 'brcm,bcm2711-gpio\0'
	correct=$(oledctl status)
	phandle=$(od -An -to1 "$tree/$SIM/phandle" | tr ' ' '\134')
	cover "$(realpath "$OLED_SYS/device/of_node/rs-gpios")" "$phandle\0\0\0\44\0\0\0\0"
	wrong=$(oledctl status)
	uncover
	sim_unplug
	has "$correct" '(GPIO numbers)' && same "$(echo "$correct" | grep Warning)" '' &&
		has "$wrong" 'GPIO 36 is not on the 40-pin header' &&
		has "$wrong" 'rs: position 36 is GPIO 16' &&
		has "$wrong" 'enable: position 7 is GPIO 4' &&
		has "$wrong" 'data: position 6 is power or ground'
}

# Everything that must be left out has 192.0.2 or deadbeef in it.
report_is_complete_and_public() {
	sim_plug splc780d bus=backpack +boot-message=ip192.0.2.1
	mkdir -p /boot/firmware
	printf '%s\r\n' dtparam=i2c_arm=on dtoverlay=vc4-kms-v3d '[0xdeadbeef]' \
		dtoverlay=charoled-i2c,boot_message=192.0.2.2 dtparam=addr=0x27 \
		dtoverlay=w5500 dtparam=mac=deadbeef >/boot/firmware/config.txt
	echo 'Kernel command line: charoled.dyndbg ip=192.0.2.3' >/dev/kmsg
	echo 'platform display-expander: deferred probe pending' >/dev/kmsg
	oledctl print 192.0.2.4 && oledctl set marquee2 192.0.2.5 &&
		oledctl set shutdown_message 192.0.2.6
	output=$(oledctl status --report | tr -s ' ')
	rm -r /boot/firmware
	sim_unplug
	for part in "kernel $(uname -r)" 'charoled_i2c' 'oled0: 16x2' 'address 0x27' 'usable yes' \
		'bus_errors 0' 'dialect vt100' 'display-width-chars 16' dtparam=i2c_arm=on \
		dtoverlay=charoled-i2c dtparam=addr=0x27 'registered as oled0' display-expander; do
		has "$output" "$part" || return
	done
	same "$(echo "$output" | grep -E '192\.0\.2|deadbeef|vc4')" ''
}

lacks_group() {
	chgrp video /dev/oled0 && chmod 660 /dev/oled0 &&
		says 1 'usermod -aG video' as_user nobody oledctl status
}

check 'no overlay' says 1 'Add dtoverlay=charoled' oledctl status
check 'and a pointer to setup' says 1 'sudo oledctl setup' oledctl status
check 'a report needs no display' has "$(oledctl status --report)" 'no display: no overlay'
check 'the other commands say so too' says 1 'Add dtoverlay=charoled' oledctl print x
check "the kernel's overlay" missing 'change dtoverlay=hd44780-lcd to
dtoverlay=charoled,' st7066u +compatible=hit,hd44780
check "the kernel's overlay for a backpack" missing 'change dtoverlay=hd44780-i2c-lcd to
dtoverlay=charoled-i2c,' st7066u bus=i2c +compatible=hit,hd44780
check "another vendor's panel" missing 'no overlay' st7066u +compatible=sitronix,st7789v
check 'an unbound display' unbound nhd-0216xz
check "a failed probe, with the kernel's reason" missing 'probe failed. The kernel says:
  charoled-gpio ' nhd-0216xz -rs-gpios
check 'no GPIO module' unloaded charoled-gpio nhd-0216xz
check 'no SPI module' unloaded charoled-spi nhd-0216szw bus=spi
check 'no I2C module' unloaded charoled-i2c st7066u bus=backpack

check 'an OLED on I2C' lists 'nhd-0420cw bus=native' 'oled0: 20x4' 'address 0x3c' 'brightness '
check 'an LCD on SPI' lists 'dogm163 bus=spi' 'oled0: 16x3' 'bus SPI' 'contrast '
check 'the pins' lists 'nhd-0216xz rs=5 enable=7' 'pins data 6 13 19 26, enable 7, rs 5 (on sim'
check 'the pins of a bus and a supply' lists 'nhd-0216szw bus=spi-gpio supply vdd=5 sck=7' \
	'sck 7, vdd 5'
check 'positions on the header in place of GPIO numbers' header_positions
check 'a report' report_is_complete_and_public
check 'a 40x4' lists 'st7066u size=40x4' 'oled0: 40x4' +----------------------------------------+
for rom in a00 a02 0b cyrillic; do
	check "test --rom tells $rom" tells_rom $rom
done

sim_board splc780d bus=backpack address=0x3f +reg=0x27
sim_add_node
absent=$SIM
adapter=$(basename /sys/bus/i2c/devices/*-0027 -0027)
check 'a wrong address' unanswered "charoled-i2c $adapter-0027: no answer at address 0x27"
echo 1 >/proc/sys/kernel/dmesg_restrict
check 'and for a user without the log' unanswered 'likely with no answer at address 0x27' as_user nobody
echo 0 >/proc/sys/kernel/dmesg_restrict
sim_plug splc780d bus=backpack backlight=gpio
check 'and beside a display that works' unanswered 'another display is missing'
check 'a backlight that is off' backlight_is_off
sim_unplug
sim_use "$absent"
sim_unplug
check 'an unbind, with that older failure in the log' unbound splc780d bus=backpack

sim_plug splc780d bus=backpack
adapter=$(basename /sys/bus/i2c/devices/*-0027 -0027)
sim_control fail 0 -1
echo lost >"$OLED"
check 'a backpack that has stopped answering' unanswered 'does not answer: no answer at address 0x27'
sim_unplug

sim_plug nhd-0216xz
small=$SIM
sim_plug nhd-0420dzw
large=$SIM
ln -s oled1 /dev/panel

check 'the first display is the default' chooses "$small" default
check 'a display by number' chooses "$large" number -d 1
check 'by name' chooses "$large" name --display oled1
check 'by a link' chooses "$large" link -d /dev/panel
rm /dev/panel
check 'by its tty' chooses "$large" tty -d /dev/ttyOLED1
check 'a display that is not there' says 1 "no display '7'" oledctl status -d 7
check 'a path that is not there' says 1 'lists the displays' oledctl status -d /dev/oled7
check 'a file that is no display' spares_other_files
check 'status gives sizes, settings and a picture' status_is_complete
check 'big digits leave the frame straight' framed '==█ ▔▔█         ' '█▂▂   █         ' big 27
check 'and so do wide characters' framed 'ｶﾞｽｶA□□|        ' '█▂▂   █         ' print 'ガスかＡ日🎵|'

sim_use "$small"
echo 1 >"$OLED_SYS/blank"
check 'dark by blank' dark 'because blank is 1'
echo 30 >"$OLED_SYS/blank_timeout"
sleep 30
check 'dark by blank_timeout' dark 'because blank_timeout has run out'
echo 0 >"$OLED_SYS/blank_timeout"
echo charlcd >"$OLED_SYS/dialect"
printf '\033[Ld' >"$OLED"
check "dark by a program's code" dark 'because a program turned it off'

add_video_user
check 'no udev rule' says 1 'udev rule' as_user pi oledctl status
check 'not in the group' lacks_group
check 'no udev rule for the attributes' says 1 'udev rule' as_user pi oledctl glyph 2 --free
remove_video_user

sim_use "$small"
check 'the pattern on 16x2' pattern 0 1äöüABCDEFGHIJK1 2LMNOPQRSTUVWXY2
check 'its accented letters come from the ROM' sim_shows_codes 1 2 e1 ef f5
sim_use "$large"
check 'the pattern on 20x4' pattern 1 1äöüABCDEFGHIJKLMNO1 2PQRSTUVWXYZ01234562 \
	3789abcdefghijklmno3 4pqrstuvwxyzABCDEFG4
check 'the pattern for the Russian table' russian_pattern
check 'an OLED has no ROM to find out' says 1 english-russian oledctl test --rom -d 1
check 'a wrong width loses the closing numbers' mismatch 1äöüABCDEFGHIJKL 2PQRSTUVWXYZ0123 \
	nhd-0216xz +display-width-chars=20
check 'a wrong ROM spoils three letters' mismatch 1áïõABCDEFGHIJK1 2LMNOPQRSTUVWXY2 \
	nhd-0216xz rom=a02 -font-table
finish
