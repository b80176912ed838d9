#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# guest-needs: debian
#
# Debian's own programs on /dev/oledN and on its tty, udev with the shipped rules, and the
# shipped examples and configurations. The guest has no network but its loopback.

# shellcheck disable=SC2016,SC2317 # bash expands its own scripts; check calls the functions
. lib/sim.sh
. lib/oledctl.sh
. lib/udev.sh

EXAMPLES=/src/tools/examples
TTY=/dev/ttyOLED0
# Busybox has programs of the same names.
DEBIAN=/usr/bin
export TERM LC_ALL=C.UTF-8

fresh() { printf '\033c' >"$OLED" && "$@"; }

# runs CHECK COMMAND...: COMMAND is running while CHECK does.
runs() {
	local condition="$1" group status

	shift
	setsid "$@" &
	group=$!
	"$condition"
	status=$?
	kill -- -$group
	wait $group 2>/dev/null
	return $status
}

# draw WORD...: a word that starts with a colon is a capability, the others are text.
draw() {
	for word in "$@"; do
		case $word in
		:*) echo "${word#:}" | tput -S || return ;;
		*) printf %s "$word" ;;
		esac
	done >"$OLED"
}

tput_moves() {
	draw stale :clear ':cup 1 3' a :cud1 b ':cuu 2' c ':hpa 19' d ':vpa 3' e &&
		sim_shows '     c             d' '   a' '    b' '                   e' &&
		draw ':cup 2 4' :cnorm && sim_shows_cursor 3 5 underline &&
		draw :civis && sim_shows_cursor 3 5 off
}

tput_edits() {
	printf '\fone\ntwo\nthree\nfour' >"$OLED"
	draw :ind :home ':dch 1' ':cup 1 2' :el :il1 :smacs lqk :rmacs x &&
		sim_shows wo ┌─┐x th four
}

# What tput sends for another terminal type has padding, attributes and other line drawing.
tput_for_another_type() {
	echo stale >"$OLED"
	{
		$DEBIAN/clear && printf '%s\n' sgr0 'cup 1 4' bold rev | tput -S
		printf 'bold and gone'
		printf '%s\n' sgr0 'cub 9' el sc 'cup 3 0' enacs smacs | tput -S 2>/dev/null
		printf lqk
		printf '%s\n' rmacs rc | tput -S
		printf q
	} >"$OLED"
	sim_shows '' '    boldq' '' '┌─┐'
}

# ls_shows OPTIONS ROW...
ls_shows() {
	mkdir -p /tmp/listed/dir
	touch /tmp/listed/café /tmp/listed/run
	chmod +x /tmp/listed/run
	ln -sf run /tmp/listed/link
	TERM=xterm $DEBIAN/ls --color=always "$1" /tmp/listed >/tmp/listing && shift &&
		grep -q "$(printf '\033')\[01;34m" /tmp/listing && cat /tmp/listing >"$OLED" &&
		sim_shows "$@"
}

row_starts() { sim_text | sed -n "$1p" | grep -q "^$2"; }

# dd draws its meter once a second with \r, and ends with three lines.
dd_meter() {
	printf '\033c\033[?7lCopying\n' >"$OLED"
	mkfifo /tmp/feed
	$DEBIAN/dd if=/tmp/feed of=/dev/null bs=1 status=progress 2>"$OLED" &
	exec 3>/tmp/feed
	sleep 2 && printf a >&3 && eventually row_starts 2 '1 byte copied' &&
		sleep 2 && printf b >&3 && eventually row_starts 2 '2 bytes copied' &&
		row_starts 1 Copying && row_starts 3 '  '
	metered=$?
	exec 3>&-
	wait
	return $metered
}

# Bash writes each line by itself. The argument is a command that pauses between pages.
bash_loop_does_not_blink() {
	printf '\033cone\ntwo' >"$OLED"
	sim_shows one two && sim_zero || return
	$DEBIAN/bash -c 'for i in {1..10}; do printf "\fone\ntwo" >"$0"; $1; done' "$OLED" "$1" &&
		sim_shows one two && same "$(sim_count strobes)" 0
}

shows_one() { sim_comes_to_show one; }

# filters LINE COMMAND: the line is shown while more may follow.
filters() {
	runs shows_one sh -c "(echo $1; sleep 1000) | $DEBIAN/$2 >$TTY"
}

python_prints() {
	runs shows_one sh -c "exec python3 -S -c 'import time
while True: print(\"one\"); time.sleep(1000)' >$TTY"
}

knows_size() {
	same "$($DEBIAN/stty size 0>$TTY) $(tput cols 2>$TTY) $(tput lines 2>$TTY)" '4 20 20 4'
}

# ask_size COMMAND: run Debian's stty in a shell that is a session leader, as a service is.
# Like dash, this shell opens a redirection itself, before it starts the command.
ask_size() {
	same "$(setsid sh -c "$DEBIAN/$1; exit")" '4 20'
}

# The manual's command leaves another writer alone. Reading from the tty hangs it up.
service_asks_size() {
	{
		ask_size "$(grep -o 'stty size .*ttyOLED0$' /src/Documentation/device.rst)" &&
			printf '\fstill here' >&3 && sim_shows 'still here' &&
			ask_size "stty size <$TTY" && ! printf '\flost' 2>/dev/null >&3
	} 3>$TTY
}

tput_resets() {
	{ echo stale && tput clear && tput reset && echo one && tput cup 3 17 && printf end; } \
		0>$TTY >&0 2>&0 && sim_shows one '' '' '                 end'
}

watch_shows() { sim_comes_to_show '4 20' 21°C; }

watch_runs() {
	runs watch_shows sh -c "exec $DEBIAN/watch -t -n 1000 'stty size 0>$TTY; echo 21°C' >$TTY"
}

dialog_draws() {
	dialog --no-shadow --infobox 'Backup of the photos is done' 4 20 >$TTY </dev/null &&
		sim_shows ┌──────────────────┐ '│ Backup of the    │' '│ photos is done   │' \
			└──────────────────┘
}

# One Python process serves all terminal types, because it is slow to start. The second
# picture makes curses scroll and edit the first. It does so with line feeds where terminfo
# allows that.
start_curses() {
	mkfifo /tmp/term /tmp/done
	python3 -S - <<-'END' &
		import curses, os
		def draw(screen):
		    screen.idlok(True)
		    screen.scrollok(True)
		    screen.addstr("first line of four\n%dx%d: 21°C\nthird line of four\n"
		                  % screen.getmaxyx()[::-1])
		    screen.insstr(3, 0, "12345678901234567890")
		    screen.refresh()
		    screen.scroll()
		    screen.addstr(0, 12, "a")
		    screen.addstr(1, 13, "B", curses.A_BOLD)
		    screen.hline(3, 0, curses.ACS_HLINE, 20)
		    screen.refresh()
		    open("/tmp/done", "w").close()
		    open("/tmp/term").read()
		while words := open("/tmp/term").read().split():
		    if not os.fork():
		        os.environ["TERM"], device = words
		        os.dup2(os.open(device, os.O_WRONLY | os.O_NOCTTY), 1)
		        try:
		            if os.isatty(1):
		                curses.wrapper(draw)
		            else:
		                os.environ.update(LINES="4", COLUMNS="20")
		                draw(curses.initscr())  # there are no tty modes to set
		        except curses.error:
		            os._exit(1)
		        os._exit(0)
		    status = os.wait()[1]
		    with open("/tmp/done", "w") as done:
		        print(status, file=done)
	END
	curses=$!
}

stop_curses() {
	: >/tmp/term
	wait $curses
	rm /tmp/term /tmp/done
}

# curses_draws DEVICE
curses_draws() {
	echo "$TERM $1" >/tmp/term
	same "$(cat /tmp/done)" '' || return
	sim_shows '20x4: 21°C  a' 'third line ofBfour' 12345678901234567890 ────────────────────
	drawn=$?
	: >/tmp/term
	same "$drawn $(cat /tmp/done)" '0 0'
}

video_may_write() {
	as_user pi sh -c "echo video >$OLED && echo blink >$OLED_SYS/cursor_style &&
		echo 1 2 >$OLED_SYS/marquee4_columns && echo >$OLED_SYS/shutdown_message &&
		echo 100 >$OLED_SYS/brightness && echo 1 >$OLED_SYS/reset" &&
		sim_shows video && sim_shows_cursor 2 1 blink
}

no_more_is_granted() {
	same "$(stat -c %a:%G "$OLED" "$OLED_SYS/rows" "$OLED_SYS/uevent" "$OLED_SYS/lit" \
		"$OLED_SYS/visible_text" | xargs)" '660:video 444:root 644:root 444:root 440:video' &&
		says 1 'usermod' as_user nobody oledctl print -d "$OLED" x
}

tty_is_videos_and_no_modem() {
	tty=/dev/ttyOLED${OLED#/dev/oled}
	as_user pi sh -c "echo tty >$tty" && sim_shows video tty &&
		same "$(stat -c %a:%G "$tty")" 660:video &&
		has "$(udevadm info --query=property "$tty")" ID_MM_DEVICE_IGNORE=1
}

trigger_reaches_old_display() {
	udevadm trigger --subsystem-match=oled && udevadm settle &&
		same "$(stat -c %G /dev/oled0 /sys/class/oled/oled0/blank | xargs)" 'video video'
}

# systemd wants the unit's program to exist. The package test runs the service itself.
unit_is_valid() {
	ln -sf /bin/oledctl /usr/bin/oledctl
	quietly systemd-analyze verify --man=no /src/tools/pages/charoled-status.service
}

messages_are_shown() {
	sim_comes_to_show earlier || return
	printf '2\n3\n\033c is text\nA message that is too long for a row\n' | systemd-cat -t test
	sim_comes_to_show 2 3 '^[c is text' 'A message that is to' || return
	printf 'a\rb\rc\nnewest\n' | systemd-cat -t test
	sim_comes_to_show a b c newest
}

# journald needs to know its control group, and this kernel has none, so fake one.
start_journal() {
	mount -t tmpfs tmpfs /sys/fs
	mount -t tmpfs tmpfs /proc/1
	mkdir -p /sys/fs/cgroup/systemd /etc/systemd /run/systemd/journal
	echo 1:name=systemd:/ >/proc/1/cgroup
	echo 0123456789abcdef0123456789abcdef >/etc/machine-id
	printf '[Journal]\nReadKMsg=no\nRuntimeMaxUse=1M\n' >/etc/systemd/journald.conf
	/usr/lib/systemd/systemd-journald &
	journald=$!
	eventually test -S /run/systemd/journal/stdout
}

stop_journal() {
	kill "$journald"
	wait "$journald"
	umount /sys/fs /proc/1
	rm -rf /etc/machine-id /etc/systemd /run/log /run/systemd
}

journal_is_followed() {
	printf '\033c' >"$OLED"
	echo earlier | systemd-cat -t test &&
		runs messages_are_shown $EXAMPLES/follow-journal.sh "$OLED" --identifier=test
}

# as_pertelian DESCRIPTION...: replace every display by one that speaks LCDd's dialect.
as_pertelian() {
	simctl unplug
	sim_plug "$@" backlight=gpio
	echo pertelian >"$OLED_SYS/dialect"
}

is_listening() { grep -q ' 0100007F:3562 .* 0A ' /proc/net/tcp; }

# with_lcdd CHECK [LINE]: LCDd has the shipped configuration, with LINE added.
with_lcdd() {
	{ cat $EXAMPLES/LCDd.conf; echo "${2-}"; } >/tmp/LCDd.conf
	runs "$1" sh -c 'exec LCDd -f -c /tmp/LCDd.conf 2>/dev/null'
}

# as_client CHECK LINE...: printf expands the escapes in the lines, which go to LCDd.
as_client() {
	client_check=$1
	shift
	printf '%b\n' hello 'screen_add s' "$@" >/tmp/client
	eventually is_listening &&
		runs "$client_check" sh -c '(cat /tmp/client; sleep 1000) | nc 127.0.0.1 13666 >/dev/null'
}

# The top left cells of LCDproc's digits 1 and 2, and the foot of its 4.
clock_shows() {
	eventually sim_shows_dots 4 13 18 18 18 18 00 00 00 00 &&
		sim_shows_dots 1 1 03 03 03 03 00 00 00 00 &&
		sim_shows_dots 1 2 18 18 18 18 18 18 18 18 &&
		sim_shows_dots 1 4 03 03 03 03 18 18 18 18 && sim_panel_has backlight 1
}

big_clock() {
	date -s 12:34:00 >/dev/null
	eventually is_listening && runs clock_shows lcdproc -f -s 127.0.0.1 K
}

# 13 dots of bar are two cells and three dots. The text is Latin-1.
widgets_show() {
	eventually sim_shows_dots 2 3 1c 1c 1c 1c 1c 1c 1c 1c &&
		sim_shows_dots 2 1 1f 1f 1f 1f 1f 1f 1f 1f &&
		sim_shows_dots 3 1 1f 15 0a 0e 0e 15 1b 1f && eventually sim_panel_has backlight 0 &&
		row_starts 1 'Küche 21°C' && sim_clean
}

widgets() {
	as_client widgets_show 'screen_set s -heartbeat off -backlight off' \
		'widget_add s t string' 'widget_set s t 1 1 {K\0374che 21\0260C}' \
		'widget_add s b hbar' 'widget_set s b 1 2 13' \
		'widget_add s i icon' 'widget_set s i 1 3 HEART_FILLED'
}

accents_show() { eventually row_starts 1 'Déjà Ärger ←→' && sim_clean; }

accents() {
	as_client accents_show 'screen_set s -heartbeat off' \
		'widget_add s t string' 'widget_set s t 1 1 {D\0351j\0340 \0304rger}' \
		'widget_add s l icon' 'widget_set s l 12 1 ARROW_LEFT' \
		'widget_add s r icon' 'widget_set s r 13 1 ARROW_RIGHT'
}

# Half of the memory and a little more: six cells and two dots.
status_shows() {
	eventually sim_shows_dots 2 11 18 18 18 18 18 18 18 18 &&
		sim_shows_dots 2 5 1f 1f 1f 1f 1f 1f 1f 1f &&
		eventually sim_shows_dots 1 16 00 00 0a 0e 0e 04 00 00 &&
		eventually sim_shows_dots 1 16 00 1b 1f 1f 1f 0e 04 00 &&
		row_starts 1 "$(hostname)" && row_starts 2 RAM && sim_panel_has backlight 1
}

lcd4linux_runs() {
	printf '%s\n' 'MemTotal: 1000 kB' 'MemAvailable: 460 kB' >/tmp/meminfo
	mkdir -p /var/lock
	install -m 600 $EXAMPLES/lcd4linux.conf /tmp
	mount --bind /tmp/meminfo /proc/meminfo
	runs status_shows lcd4linux -F -q -f /tmp/lcd4linux.conf
	status=$?
	umount /proc/meminfo
	[ $status = 0 ] && sim_shows '' && sim_panel_has backlight 0 && sim_clean
}

add_video_user
sim_plug nhd-0420dzw
first=$SIM

# Only the tty can tell a program its size, so the others need LINES and COLUMNS.
TERM=charoled
export LINES=4 COLUMNS=20
check 'tput moves, shows and hides the cursor' tput_moves
check 'tput edits, scrolls and draws lines' tput_edits
for TERM in vt100 linux xterm-256color; do
	check "$TERM: clear and tput" fresh tput_for_another_type
done
unset LINES COLUMNS

check 'ls with colours and links' fresh ls_shows --hyperlink=always café dir link run
check 'ls in columns' fresh ls_shows -Cw14 'café  link' 'dir   run'
check "dd's progress meter" dd_meter
check 'a tight bash loop does not blink' bash_loop_does_not_blink :
check 'nor does one that pauses' bash_loop_does_not_blink 'sleep 0.03'

check 'on the tty, grep shows a line at once' fresh filters one 'grep o'
check 'so does sed' fresh filters two 'sed s/two/one/'
check "and Python's print" fresh python_prints
check 'watch' fresh watch_runs
check 'a service can ask for the size' service_asks_size
start_curses
for TERM in xterm vt100 linux charoled; do
	check "$TERM: stty and tput know the size" knows_size
	check "$TERM: tput resets and moves" fresh tput_resets
	check "$TERM: dialog" fresh dialog_draws
	check "$TERM: curses.wrapper" fresh curses_draws $TTY
done
check 'curses on the device that is no tty' fresh curses_draws "$OLED"
stop_curses

check 'no timing rule is broken' sim_clean
printf '\033c' >"$OLED"
unset LC_ALL

# Debian's default rules, which give every tty to the group dialout, come before ours.
echo 'KERNEL=="tty[A-Z]*[0-9]", GROUP="nogroup"' >/tmp/50-default.rules
start_udev /tmp/50-default.rules /src/tools/udev/*.rules
sim_plug nhd-0420dzw
udevadm settle
check 'udev lets the group video write a new display and its attributes' video_may_write
check 'and its tty, which ModemManager is to ignore' tty_is_videos_and_no_modem
check 'and grants no more than that' no_more_is_granted
check 'a trigger does the same for a display that was there first' trigger_reaches_old_display
stop_udev

sim_use "$first"
check 'systemd accepts the unit' unit_is_valid
start_journal
check 'following the journal' journal_is_followed
stop_journal

ip link set lo up
as_pertelian nhd-0420dzw
check "LCDd shows lcdproc's big clock" with_lcdd big_clock
as_pertelian st7066u size=20x4 rom=a02
check 'LCDd shows text, a bar and an icon, and works the backlight' with_lcdd widgets
# This table has all the letters, so that the simulator can name them.
as_pertelian nhd-0420dzw +font-table=western-european-2
echo pertelian-latin1 >"$OLED_SYS/dialect"
check 'LCDd shows Latin-1 exactly, with CharMap=none' with_lcdd accents CharMap=none
as_pertelian nhd-0216xz +default-backlight-off
check 'lcd4linux shows text, a bar and a moving icon, and clears up as it ends' lcd4linux_runs
ip link set lo down

remove_video_user
rm -rf /tmp/50-default.rules /tmp/listed /tmp/listing /tmp/feed /tmp/client /tmp/LCDd.conf \
	/tmp/meminfo /tmp/lcd4linux.conf /var/lock
finish
