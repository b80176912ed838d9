# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets $work
#
# Types into "make tutorial" as a user would, and watches its console and its display.

TMUX_COMMAND=(env -u TMUX tmux -u -f /dev/null -L "charoled-test-$$")
CONSOLE=$BUILD/tutorial/console.log
PICTURES=$BUILD/tutorial/dots.log

# start_emulator COMMAND
start_emulator()
{
	rm -f "$CONSOLE"
	echo 0 >"$work/position"
	# shellcheck disable=SC2016 # the inner shell expands them
	"${TMUX_COMMAND[@]}" new-session -d -x 110 -y 40 -c "$ROOT" -- bash -c \
		'exec 2>"$0/build.log"; eval "$1"; echo $? >"$0/status"' "$work" "$1"
	# The first run builds a kernel.
	until [[ -e $CONSOLE || -e $work/status ]]; do
		sleep 1
	done
	cat "$work/build.log"
	log_in
}

stop_emulator()
{
	"${TMUX_COMMAND[@]}" kill-server 2>/dev/null || true
}

# eventually COMMAND...: on a failure, it prints the terminal.
eventually()
{
	local deadline=$((SECONDS + TIME_LIMIT))

	until "$@"; do
		if [[ $SECONDS -gt $deadline || -e $work/status ]]; then
			"$@" && return
			"${TMUX_COMMAND[@]}" capture-pane -p || true
			echo "gave up waiting for: $*"
			return 1
		fi
		sleep 0.1
	done
}

# console_has TEXT: if so, move on past it, and leave what came before it in $work/printed.
console_has()
{
	local LC_ALL=C position text

	position=$(<"$work/position")
	text=$(tail -c +$((position + 1)) "$CONSOLE" | tr '\0' ' ' && echo .)
	[[ $text == *"$1"* ]] || return 1
	text=${text%%"$1"*}
	echo "$text" >"$work/printed"
	echo $((position + ${#text} + ${#1})) >"$work/position"
}

# await TEXT: wait until the console has printed it.
await()
{
	eventually console_has "$1"
}

# printed TEXT: it came before whatever was last waited for.
printed()
{
	grep -aF -- "$1" "$work/printed" || { cat "$work/printed" && false; }
}

# press KEY...: tmux's names for keys, such as C-c.
press()
{
	"${TMUX_COMMAND[@]}" send-keys "$@"
}

# enter TEXT: paste it, and press Enter.
enter()
{
	printf %s "$1" | "${TMUX_COMMAND[@]}" load-buffer - ';' paste-buffer -dp
	press Enter
}

# answer QUESTION TEXT
answer()
{
	await "$1"
	press "$2" Enter
}

# Wait for the shell's prompt, and fail if a command has failed since the last wait.
succeeds()
{
	await 'pi> '
	if grep -aq 'failed with status [0-9]' "$work/printed"; then
		cat "$work/printed"
		return 1
	fi
}

# run COMMANDS
run()
{
	enter "$1"
	succeeds
}

# enter_example PAGE WORDS
enter_example()
{
	local text

	text=$(example "$@")
	enter "$text"
}

# run_example PAGE WORDS
run_example()
{
	enter_example "$@"
	succeeds
}

# save FILE TEXT
save()
{
	run "cat >$1 <<'END_OF_FILE'"$'\n'"$2"$'\nEND_OF_FILE'
}

# After a boot, give the shell a prompt that is easy to find, and have it report failures.
log_in()
{
	await 'pi@raspberrypi'
	run "PS1='\\u> '; trap 'echo failed with status \$?' ERR"
}

reboot_emulator()
{
	enter 'sudo reboot'
	await 'The Pi has rebooted'
	log_in
}

# Print a line for each picture so far. Each row is without its padding, and ends with a "|".
pictures()
{
	grep -a '^text: ' "$PICTURES" | sed 's/^text: //; s/ *|/|/g; s/\r//'
}

# display_matches PATTERN: compares the newest picture.
display_matches()
{
	# shellcheck disable=SC2053 # it is a pattern
	[[ $(pictures | tail -n 1) == $1 ]]
}

# shows_like PATTERN PATTERN: wait for such rows, which works while a program has the terminal.
# They have the ROM's characters, so ° is ﾟ, and a character that the driver drew is a glyph.
shows_like()
{
	eventually display_matches "$1|$2|"
}

# shows ROW...: have the simulator compare its dots with this text. The shell must be free.
shows()
{
	run "sudo simctl comes-to-show sim0 ${*@Q}"
}
