#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# guest-needs: debian
#
# The overlay charoled-keys on a gpio-sim chip, with buttons that bounce and an encoder,
# and the commands that read it: "oledctl keys", "menu" and "pages --keys".
# The guest's clock counts instructions, so every pause here is exact.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/oledctl.sh
. lib/manual.sh

UP=17 DOWN=27 LEFT=9 RIGHT=4 ENTER=22 BACK=0 PIN_A=24 PIN_B=5
PAGES=/tmp/folder
CONTROL=/sys/kernel/debug/charoled-sim

# apply TAG NAME: the simulator wants the tag and the overlay in one write.
apply() {
	{ printf '%s\0' "$1" && cat "/overlays/$2.dtbo"; } >/tmp/overlay &&
		dd if=/tmp/overlay of=$CONTROL/apply bs=64k 2>/dev/null
}

# load LINE: replace the overlay by this line of config.txt.
load() {
	echo keys/line >$CONTROL/remove && apply keys/line "$1"
}

close_contact() { echo pull-down >"$chip/sim_gpio$1/pull"; }
open_contact() { echo pull-up >"$chip/sim_gpio$1/pull"; }
bounce() { "$1" "$3" && usleep 1000 && "$2" "$3" && usleep 2000 && "$1" "$3"; }

press() {
	for pin; do
		bounce close_contact open_contact "$pin" && usleep 80000 &&
			bounce open_contact close_contact "$pin" && usleep 80000 || return
	done
}

# turn STEPS FIRST SECOND: about 200 steps a second, in which the contact FIRST leads.
turn() {
	for _ in $(seq "$1"); do
		close_contact "$2" && usleep 500 && close_contact "$3" && usleep 500 &&
			open_contact "$2" && usleep 500 && open_contact "$3" && usleep 500 || return
	done
}

# start NAME COMMAND...: run it in the background, with its output in /tmp/NAME.
start() {
	local name="$1"

	shift
	"$@" >"/tmp/$name" 2>&1 &
	started="$! ${started-}"
	sleep 0.5
}

stop_all() {
	# shellcheck disable=SC2086 # a list of words
	{ kill -- $started; wait; } 2>/dev/null
	started=''
}

printed() { sleep 0.1 && same "$(xargs <"/tmp/$1")" "$2"; }
ends_with() { wait "$!"; same $? "$1"; }

# check_alone TITLE FUNCTION: the function's programs are stopped afterwards.
check_alone() {
	check "$@"
	stop_all
}

input_folder() { echo /sys/devices/platform/charoled-"$1"/input/input*; }

taken_pins() {
	awk '/^gpiochip/ { ours = /header/; split($3, range, "-") }
	     ours && /^ gpio-/ && !/unused/ { print substr($1, 6) - range[1] }' \
		/sys/kernel/debug/gpio | xargs
}

# takes PINS NAMES: gpio-sim pulls a line down until its user asks for a pull-up.
takes() {
	same "$(taken_pins)" "$1" &&
		same "$(cat /sys/devices/platform/charoled-*/input/*/name 2>/dev/null | xargs)" "$2" ||
		return
	for pin in $1; do
		same "$(cat "$chip/sim_gpio$pin/pull")" pull-up || return
	done
}

# The console's keyboard handler wants a code below BTN_MISC, which is bit 256.
# sysfs prints the bitmap in words of 64 bits, with the highest first.
console_ignores() {
	same "$(cat "$(input_folder buttons)/capabilities/key")" '3f 0 0 0 0' &&
		same "$(cat "$(input_folder encoder)/capabilities/key")" 0
}

# logind opens what udev calls a key or a switch; a desktop also takes joysticks.
udev_ignores() {
	same "$(/usr/bin/udevadm test-builtin input_id "$(input_folder "$1")" 2>/dev/null |
		grep '^ID_INPUT')" ID_INPUT=1
}

# This kernel has no ACLs, so this looks at what the rule would run. The test of the
# packages tries the ACLs themselves.
video_gets_only() {
	mkdir -p /etc/udev/rules.d && cp /src/tools/udev/*.rules /etc/udev/rules.d
	rm -f /usr/lib/udev/rules.d/*
	same "$(for device in /sys/bus/gpio/devices/* /sys/class/input/event*; do
		/usr/bin/udevadm test "$device" 2>&1
	done | sed -n "s|^run: '/usr/bin/setfacl -m g:video:rw \(.*\)'|\1|p" | xargs)" "$*" &&
		rm -r /etc/udev /run/udev
}

each_press_counts_once() {
	start keys sh -c "exec $(example wiring-extras 'oledctl keys')"
	press $UP $DOWN $LEFT $RIGHT $ENTER $BACK && close_contact $UP && sleep 1 &&
		open_contact $UP && printed keys 'up down left right enter back up'
}

no_step_is_lost() {
	start keys oledctl keys
	turn 40 $PIN_A $PIN_B && turn 15 $PIN_B $PIN_A && sleep 0.1 &&
		same "$(uniq -c /tmp/keys | xargs)" '40 down 15 up'
}

bounces_add_no_step() {
	start keys oledctl keys
	bounce close_contact open_contact $PIN_A && bounce close_contact open_contact $PIN_B &&
		bounce open_contact close_contact $PIN_A && bounce open_contact close_contact $PIN_B &&
		printed keys down
}

steps_twice() {
	start keys oledctl keys
	turn 1 $PIN_A $PIN_B && turn 1 $PIN_B $PIN_A && printed keys 'down down up up'
}

newest_reader_has_the_keys() {
	start oldest oledctl keys
	start killed oledctl keys
	local killed=$!

	start once oledctl keys --once
	press $UP && ends_with 0 && press $DOWN && kill -9 $killed && sleep 0.1 && press $LEFT &&
		printed once up && printed killed down && printed oldest left
}

stopped_reader_is_named() {
	start keys oledctl keys
	kill -STOP $! && says 1 'does not hand over /dev/input/event' oledctl keys &&
		kill -CONT $! && sleep 0.1 && press $UP && printed keys up
}

pages_take_keys_only_if_asked() {
	start keys oledctl keys
	start pages oledctl pages --time 600 --dir $PAGES none
	press $DOWN && printed keys down && sim_shows One
}

menu_covers_the_pages() {
	start pages sh -c "exec $(example status-pages 'pages --keys') --time 600 --dir $PAGES none"
	start menu oledctl menu Back Reboot 'Power off'
	sim_shows '>Back' ' Reboot' && press $DOWN $DOWN && sim_shows ' Reboot' '>Power off' &&
		press $DOWN $UP $ENTER && ends_with 0 && printed menu 'Power off' && sim_shows One &&
		press $DOWN && sim_shows Two && turn 1 $PIN_B $PIN_A && sim_comes_to_show One
}

menu_times_out() {
	start menu oledctl menu --timeout 2 Yes No
	sleep 1 && press $DOWN && sleep 1.5 && sim_shows ' Yes' '>No' && ends_with 1 && printed menu ''
}

long_item_scrolls() {
	start menu oledctl menu 'Größe: a very long item' "$(printf 'a\033[2Jb')"
	sim_shows '>Größe: a very l' ' a^[[2Jb' && sim_comes_to_show '>e: a very long' ' a^[[2Jb'
}

pages_go_dark() {
	start pages oledctl pages --keys --time 600 --blank-after 3 --dir $PAGES none
	local pages=$!

	sleep 7 && sim_panel_has lit 0 && same "$(cat "$OLED_SYS/blank")" 0 || return
	start alert oledctl alert --time 1 Door
	sim_shows Door && sleep 5 && sim_panel_has lit 0 && press $DOWN && sim_shows One &&
		press $DOWN && sim_shows Two && sleep 7 && sim_panel_has lit 0 && kill $pages &&
		wait $pages && same "$(cat "$OLED_SYS/blank_timeout")" 0
}

first_key_only_wakes_a_menu() {
	echo 2 >"$OLED_SYS/blank_timeout"
	start menu oledctl menu Reboot Back
	sleep 3 && sim_panel_has lit 0 && press $ENTER && sim_shows '>Reboot' ' Back' &&
		echo 0 >"$OLED_SYS/blank_timeout"
}

# The example's reboot and poweroff are replaced, so that the guest goes on.
example_shuts_down() {
	mkdir -p /tmp/bin && printf '#!/bin/sh\necho off >/tmp/power\n' >/tmp/bin/poweroff &&
		chmod +x /tmp/bin/poweroff &&
		example status-pages 'oledctl menu --timeout' >/tmp/bin/menu &&
		sed -i 's|) poweroff|) /tmp/bin/poweroff|' /tmp/bin/menu
	hostname pi
	start example setsid sh /tmp/bin/menu
	started="-$!"
	sim_shows pi 'No network' && press $ENTER && sleep 0.3 && press $UP $ENTER &&
		printed power off && sim_shows pi 'No network'
}

# The codes are those of Down, Backspace, A, Ctrl and C.
keyboard_is_read_only_by_name() {
	local device

	mkfifo /tmp/typing
	keyboard 'USB Keyboard' </tmp/typing &
	exec 3>/tmp/typing
	sleep 0.5
	device=/dev/input/$(basename /sys/devices/virtual/input/*/event*)
	start ours oledctl keys 3>&-
	echo '108 -108' >&3
	start named oledctl keys --device "$device" 3>&-
	echo '108 -108 14 -14 30 -30 29 46 -46 -29' >&3
	ends_with 1 && printed ours '' && printed named "down back oledctl: Ctrl-C was pressed on $device"
	local status=$?

	exec 3>&-
	return $status
}

pages_wait_for_late_keys() {
	says 1 'dtoverlay=charoled-keys' oledctl keys || return
	start pages oledctl pages --keys --time 600 --dir $PAGES none
	sim_shows One && load charoled-keys,pin_enter=22 && sleep 6 && press $ENTER && sim_shows Two
}

removal_ends_a_reader() {
	start waiting oledctl keys
	start keys oledctl keys
	echo keys/ >$CONTROL/remove && ends_with 1 && has "$(cat /tmp/keys)" 'has been removed' &&
		sleep 1 && has "$(cat /tmp/waiting)" 'has been removed'
}

sim_plug nhd-0216xz
mkdir $PAGES && echo One >$PAGES/1 && echo Two >$PAGES/2 && echo Three >$PAGES/3
apply keys/chip gpio-sim || ktap_exit_fail_msg 'cannot add a gpio-sim chip'
chip=$(echo /sys/devices/platform/header/gpiochip*)

load charoled-keys
check 'without parameters the overlay takes no pin' takes '' ''
load charoled-keys,pin_a=24
check 'half an encoder takes no pin' takes '' ''
check_alone 'pages wait for keys that come late' pages_wait_for_late_keys
check 'one button takes one pin' takes 22 charoled-buttons
load charoled-keys,pin_a=24,pin_b=5,steps_per_period=2
check 'an encoder alone takes two pins' eventually takes '5 24' charoled-encoder
check_alone 'it can step twice in a period' steps_twice

load charoled-keys,pin_up=17,pin_down=27,pin_left=9,pin_right=4,pin_enter=22,pin_back=0,pin_a=24,pin_b=5
check 'six buttons and an encoder take eight pins' \
	eventually takes '0 4 5 9 17 22 24 27' 'charoled-buttons charoled-encoder'
check 'no code is one that the console listens to' console_ignores
check 'udev takes the buttons for no keyboard or joystick' udev_ignores buttons
check 'udev takes the encoder for no keyboard or mouse' udev_ignores encoder

display=$SIM
sim_board splc780d bus=mcp23017 pi
sim_attach /overlays/charoled-mcp23017.dtbo
plate=$(dirname /sys/bus/gpio/devices/*/of_node/button-pins)
check "the udev rule opens these and the plate's GPIO chip to video, and no other chip" \
	video_gets_only "/dev/$(basename "${plate%/*}")" /dev/input/event*
sim_unplug
sim_use "$display"

check_alone 'each press counts once, although it bounces or is held' each_press_counts_once
check_alone 'no step of a quickly turned encoder is lost' no_step_is_lost
check_alone 'its bouncing contacts add no step' bounces_add_no_step
check_alone 'the newest reader has the keys, until its exit or death' newest_reader_has_the_keys
check_alone 'a reader that is stopped gives a clear error' stopped_reader_is_named
check_alone 'pages take no keys without --keys' pages_take_keys_only_if_asked
check_alone 'a menu takes the display and the keys, and gives both back' menu_covers_the_pages
check_alone 'a menu times out, counting from the last key' menu_times_out
check_alone 'a long item scrolls, and its text stays text' long_item_scrolls
check_alone 'pages go dark, and the first key only wakes them' pages_go_dark
check_alone 'the first key only wakes a dark menu' first_key_only_wakes_a_menu
check_alone 'the example shuts the Pi down' example_shuts_down
check_alone 'a keyboard is read only if it is named' keyboard_is_read_only_by_name
check_alone 'removing the keys ends their readers' removal_ends_a_reader

rm -r $PAGES /tmp/bin /tmp/typing /tmp/overlay
finish
