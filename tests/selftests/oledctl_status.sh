#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# oledctl status and test, choosing a display, and saying which step is missing.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/oledctl.sh

help_names_commands() {
	help=$(oledctl --help) || return
	for command in status test print glyph bar big; do
		has "$help" "  $command " || return
	done
}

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

# unloaded MODULE DESCRIPTION...: and the advice is right.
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
		'font_table_active english-japanese' 'blank_timeout 90' 'glyph2 0x00 0x0a'; do
		has "$output" "$part" || return
	done
	same "$(oledctl status -d 0 | tail -n 4)" "$(printf '  %s\n' +----------------+ \
		'|21°C            |' '|₂               |' +----------------+)"
}

# pattern DISPLAY ROW...: the glass and the terminal both show it.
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

lacks_group() {
	chgrp video /dev/oled0 && chmod 660 /dev/oled0 &&
		says 1 'usermod -aG video' as_user nobody oledctl status
}

check '--help names every command' help_names_commands
check 'no command' says 2 Usage: oledctl
check 'an unknown command' says 2 "see 'oledctl --help'" oledctl clear
check 'a stray argument' says 2 'with --display' oledctl test 1

check 'no overlay' says 1 'Add dtoverlay=charoled' oledctl status
check 'the other commands say so too' says 1 'Add dtoverlay=charoled' oledctl print x
check "the kernel's overlay" missing 'change dtoverlay=hd44780-lcd' st7066u +compatible=hit,hd44780
check 'a failed probe' missing 'probe failed' nhd-0216xz -rs-gpios
check 'no GPIO module' unloaded charoled-gpio nhd-0216xz
check 'no SPI module' unloaded charoled-spi nhd-0216szw bus=spi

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
check 'a display that is not there' says 1 "no display '7'" oledctl status -d 7
check 'a path that is not there' says 1 'lists the displays' oledctl status -d /dev/oled7
check 'a file that is no display' spares_other_files
check 'status gives sizes, settings and a picture' status_is_complete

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
check 'a wrong width loses the closing numbers' mismatch 1äöüABCDEFGHIJKL 2PQRSTUVWXYZ0123 \
	nhd-0216xz +display-width-chars=20
check 'a wrong ROM spoils three letters' mismatch 1áïõABCDEFGHIJK1 2LMNOPQRSTUVWXY2 \
	nhd-0216xz rom=a02 -font-table
finish
