#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# "oledctl keys", "menu" and "pages --keys", with buttons that bounce and an encoder.
# The guest's clock counts instructions, so every pause here is exact.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/oledctl.sh
. lib/buttons.sh
. lib/manual.sh

UP=17 DOWN=27 LEFT=9 RIGHT=4 ENTER=22 BACK=0 PIN_A=24 PIN_B=5
PAGES=/tmp/folder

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
is_dark() { same "$(sim_panel lit)" 0; }

# check_alone TITLE FUNCTION: the function's programs are stopped afterwards.
check_alone() {
	check "$@"
	stop_all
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

keys_turn_the_pages() {
	start pages sh -c "exec $(example status-pages 'pages --keys') --time 600 --dir $PAGES none"
	press $DOWN && sim_shows Two && press $ENTER && sim_shows Three && press $LEFT &&
		sim_shows Two && turn 1 $PIN_B $PIN_A && sim_comes_to_show One
}

menu_covers_the_pages() {
	start pages oledctl pages --keys --time 600 --dir $PAGES none
	start menu oledctl menu Back Reboot 'Power off'
	sim_shows '>Back' ' Reboot' && press $DOWN $DOWN && sim_shows ' Reboot' '>Power off' &&
		press $DOWN $UP $ENTER && ends_with 0 && printed menu 'Power off' && sim_shows One &&
		press $DOWN && sim_shows Two
}

menu_can_be_left() {
	start menu oledctl menu Yes No
	press $BACK && ends_with 1 && printed menu '' || return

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

	sleep 7 && is_dark && same "$(cat "$OLED_SYS/blank")" 0 || return
	start alert oledctl alert --time 1 Door
	sim_shows Door && sleep 5 && is_dark && press $DOWN && sim_shows One && press $DOWN &&
		sim_shows Two && sleep 7 && is_dark && kill $pages && wait $pages &&
		same "$(cat "$OLED_SYS/blank_timeout")" 0
}

first_key_only_wakes_a_menu() {
	echo 2 >"$OLED_SYS/blank_timeout"
	start menu oledctl menu Reboot Back
	sleep 3 && is_dark && press $ENTER && sim_shows '>Reboot' ' Back' &&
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
	remove_button_chip && ends_with 1 && has "$(cat /tmp/keys)" 'has been removed' &&
		sleep 1 && has "$(cat /tmp/waiting)" 'has been removed'
}

sim_plug nhd-0216xz
mkdir $PAGES && echo One >$PAGES/1 && echo Two >$PAGES/2 && echo Three >$PAGES/3
add_button_chip

check_alone 'pages wait for keys that come late' pages_wait_for_late_keys
load charoled-keys,pin_up=17,pin_down=27,pin_left=9,pin_right=4,pin_enter=22,pin_back=0,pin_a=24,pin_b=5
sleep 0.5
check_alone 'each press counts once, although it bounces or is held' each_press_counts_once
check_alone 'no step of a quickly turned encoder is lost' no_step_is_lost
check_alone 'the newest reader has the keys, until its exit or death' newest_reader_has_the_keys
check_alone 'a reader that is stopped gives a clear error' stopped_reader_is_named
check_alone 'pages take no keys without --keys' pages_take_keys_only_if_asked
check_alone 'with it, keys turn the pages' keys_turn_the_pages
check_alone 'a menu takes the display and the keys, and gives both back' menu_covers_the_pages
check_alone 'back and the timeout leave a menu' menu_can_be_left
check_alone 'a long item scrolls, and its text stays text' long_item_scrolls
check_alone 'pages go dark, and the first key only wakes them' pages_go_dark
check_alone 'the first key only wakes a dark menu' first_key_only_wakes_a_menu
check_alone 'the example shuts the Pi down' example_shuts_down
check_alone 'a keyboard is read only if it is named' keyboard_is_read_only_by_name
check_alone 'removing the keys ends their readers' removal_ends_a_reader

rm -r $PAGES /tmp/bin /tmp/typing
finish
