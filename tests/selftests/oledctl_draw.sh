#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What oledctl draws, checked on the simulated module. The cases that need no kernel, no
# module's dots and no glyph-slots property are in tests/host/oledctl.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/oledctl.sh

# The glyph has no symmetry, so that a mirrored or shifted reading shows.
# shows_flag [COLUMN]
shows_flag() {
	sim_shows_dots 1 "${1:-1}" 18 1e 1f 1c 10 10 12 00
}

take_slots() {
	for slot in "$@"; do
		oledctl glyph "$slot" 24 30 31 28 16 16 18 0
	done
}

glyph_is_shown() {
	take_slots 1 && printf '\357\200\201' | oledctl print && shows_flag &&
		oledctl glyph 1 --free && sim_shows ''
}

one_changed_cell_is_one_write() {
	oledctl print "$(printf 'one\ntwo')" && sim_zero &&
		oledctl print "$(printf 'one\ntoo')" &&
		same "$(sim_count data_writes)" 1 && sim_shows one too
}

# big_is TOP BOTTOM ARGUMENT...: the rows in F(ull), U(p), D(own) and B(oth).
big_is() {
	rows=$(printf '%s\n' "$1" "$2" | sed 's/F/█/g; s/U/🮂/g; s/D/▂/g; s/B/〓/g')
	shift 2
	quietly oledctl big "$@" && sim_shows "$rows"
}

big_beside_glyphs() {
	take_slots 0 1 2 3 4
	big_is 'FBF UUF' 'FDF   F' 87 && printf '\033[1;16H\4' >"$OLED" && shows_flag 16
}

bar_beside_glyphs() {
	take_slots 5 6
	printf '\f\3' >"$OLED"
	quietly oledctl bar -r 2 7/80 && sim_shows_dots 2 2 18 18 18 18 18 18 18 18 && shows_flag
}

bar_with_no_slots() {
	says 0 'oled0 has 0' oledctl bar 14/80 && sim_shows ██
}

container_advice_works() {
	folder=$(oledctl set blank 1 2>&1 | sed -n 's/.*src=\(.*\),dst=\1$/\1/p')
	mount -o bind "$folder" "$folder" || return
	mount -o remount,bind,rw "$folder" && oledctl set marquee1 inside && sim_shows inside
	status=$?
	umount "$folder"
	return $status
}

backlight_goes_off() {
	oledctl set backlight off && sim_panel_has backlight 0 && oledctl set backlight ON
}

start_following() {
	mkfifo /tmp/pipe
	oledctl print --follow </tmp/pipe 2>/tmp/errors &
	exec 3>/tmp/pipe
	rm /tmp/pipe
}

follow_outlasts_a_bus_error() {
	echo first >&3
	sim_comes_to_show first && sim_control fail 0 -1 && echo second >&3 &&
		eventually grep -q 'does not answer' /tmp/errors && sim_control fail 0 0 &&
		echo third >&3 && sim_comes_to_show second third
}

# By then a new display has the same number, and oledctl must not write to that one.
follow_ends_at_an_unbind() {
	sleep 1
	sim_unbind && sim_bind && oledctl set marquee1 new && (echo late >&3)
	wait $!
	same $? 1 && has "$(cat /tmp/errors)" 'oled0 has been removed' && sim_shows new
}

has_tty_open() { has "$(ls -l "/proc/$1/fd")" ttyOLED0; }

# A session leader that opened the tty without O_NOCTTY would have it as its terminal.
tty_stays_no_terminal() {
	setsid oledctl print --follow --file /dev/ttyOLED0 &
	eventually has_tty_open $! && same "$(cut -d ' ' -f 6,7 "/proc/$!/stat")" "$! 0"
	status=$?
	kill $!
	wait $! 2>/dev/null
	return $status
}

sim_plug nhd-0216xz backlight=gpio
check 'a glyph' glyph_is_shown
check 'the rows of a page change together' one_changed_cell_is_one_write
check "big beside five of the user's glyphs" big_beside_glyphs
check 'a bar beside seven' bar_beside_glyphs
check 'off and on for the backlight' backlight_goes_off
check "reading the display's tty" tty_stays_no_terminal

mount -o remount,bind,ro /sys
check 'text needs no writable /sys' quietly oledctl print --scroll ''
check 'nor does clear' quietly oledctl clear
check 'a glyph does' says 1 '/sys is read-only' oledctl glyph 0 --free
check 'and the advice is enough' container_advice_works
mount -o remount,bind,rw /sys
check 'no time limit was broken' sim_clean
sim_unplug

sim_plug nhd-0216cw bus=spi
check 'the range of brightness' says 1 'takes 1 to 100' oledctl set brightness 101
start_following
check '--follow goes on after a bus error' follow_outlasts_a_bus_error
check 'and ends when the display is removed' follow_ends_at_an_unbind
exec 3>&-
sim_control fail 0 -1
check 'print reports a bus error' says 1 'check its wiring' oledctl print -r 2 lost
sim_unplug

sim_plug nhd-0216xz rom=a02 slots=6
take_slots 0 1
check 'big in the last four of six slots' big_is 'FBF UUF' 'FDF   F' 87
take_slots 2
check 'and in three, with no full block in the ROM' says 1 'free 1 with' oledctl big 87
check 'a seventh slot' says 2 'from 0 to 5' oledctl glyph 6 --free
sim_unplug

sim_plug nhd-0216xz slots=6 +font-table=ascii
take_slots 0 1
check "a colon needs no slot" big_is 'FBF.UUF' 'FDF.  F' 8:7
sim_unplug

sim_plug nhd-0216xz slots=0
check 'no slots for big' says 1 'oled0 has 0' oledctl big 1
check 'nor for a glyph' says 1 'no glyph slots' oledctl glyph 0 --free
check 'a bar with no slots' bar_with_no_slots
finish
