#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest-needs: debian
#
# What Debian's programs send when they take the display for some other terminal.

# shellcheck disable=SC2016,SC2317 # bash expands its own scripts; check calls the functions
. lib/sim.sh

export LINES=4 COLUMNS=20 LC_ALL=C.UTF-8

# send COMMAND...: its output, after a reset.
send()
{
	printf '\033c' >"$OLED"
	"$@" >"$OLED"
}

clear_clears()
{
	printf 'one\ntwo\nthree\nfour\n' >"$OLED"
	{ /usr/bin/clear && printf X; } >"$OLED" && sim_shows X
}

draw_with_tput()
{
	printf '%s\n' sgr0 clear 'cup 1 4' bold rev | /usr/bin/tput -S
	printf 'bold and gone'
	printf '%s\n' sgr0 'cub 9' el sc 'cup 3 0' enacs smacs | /usr/bin/tput -S 2>/dev/null
	printf lqk
	printf '%s\n' rmacs rc | /usr/bin/tput -S
	printf q
}

tput_draws()
{
	send draw_with_tput && sim_shows '' '    boldq' '' '┌─┐'
}

coloured_listing()
{
	mkdir -p /tmp/listed/dir
	touch /tmp/listed/café /tmp/listed/run
	chmod +x /tmp/listed/run
	ln -sf run /tmp/listed/link
	TERM=xterm /usr/bin/ls --color=always "$@" /tmp/listed >/tmp/listing
	grep -q "$(printf '\033')\[01;34m" /tmp/listing && send cat /tmp/listing
}

ls_in_colour()
{
	coloured_listing --hyperlink=always && sim_shows café dir link run
}

ls_in_columns()
{
	coloured_listing -C -w 14 && sim_shows 'café  link' 'dir   run'
}

# dd draws its meter once a second with \r, and ends with three lines.
dd_meter()
{
	printf '\033c\033[?7lCopying\n' >"$OLED"
	mkfifo /tmp/feed
	/usr/bin/dd if=/tmp/feed of=/dev/null bs=1 status=progress 2>"$OLED" &
	exec 3>/tmp/feed
	sleep 2 && printf a >&3 && eventually row_starts 2 '1 byte copied' &&
		sleep 2 && printf b >&3 && eventually row_starts 2 '2 bytes copied' &&
		row_starts 1 Copying && row_starts 3 '  '
	metered=$?
	exec 3>&-
	wait
	return $metered
}

row_starts()
{
	sim_text | sed -n "$1p" | grep -q "^$2"
}

# Bash writes each line by itself. The argument is a command that pauses between pages.
bash_loop_does_not_blink()
{
	printf '\033cone\ntwo' >"$OLED"
	sim_shows one two && sim_zero || return
	/usr/bin/bash -c 'for i in {1..10}; do printf "\fone\ntwo" >"$0"; $1; done' "$OLED" "$1" &&
		sim_shows one two && same "$(sim_count strobes)" 0
}

bash_loop_reaches_the_glass()
{
	/usr/bin/bash -c 'while sleep 0.005; do printf "\fnew\npage" >"$0"; done' "$OLED" &
	sim_comes_to_show new page
	reached=$?
	kill $!
	return $reached
}

sim_plug nhd-0420dzw

for TERM in vt100 linux xterm-256color; do
	export TERM
	check "clear with TERM=$TERM" clear_clears
	check "tput with TERM=$TERM" tput_draws
done
check 'ls with colours and links' ls_in_colour
check 'ls in columns' ls_in_columns
check "dd's progress meter" dd_meter
check 'a tight bash loop does not blink' bash_loop_does_not_blink :
check 'nor does one that pauses' bash_loop_does_not_blink 'sleep 0.03'
check 'a loop that keeps clearing still shows' bash_loop_reaches_the_glass
check 'no time limit is broken' sim_clean
rm -rf /tmp/listed /tmp/listing /tmp/feed
finish
