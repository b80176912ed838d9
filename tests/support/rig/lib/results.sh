# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Runs tests under a time limit, and leaves NAME.log and NAME.result in $LOGS.

LOGS=${LOGS:-$BUILD/logs}

# Each test may use this many seconds of CPU time, so the load on the machine does not
# matter. A test that hangs may use no CPU time at all, so there is also a limit on its time
# without output.
TIME_LIMIT=${TIME_LIMIT:-600}
SILENCE_LIMIT=$((3 * TIME_LIMIT))

TICKS_PER_SECOND=$(getconf CLK_TCK)

# cpu_ticks PID FIRST LAST: set $ticks to the sum of those fields of /proc/PID/stat.
cpu_ticks()
{
	local stat fields field

	read -r stat 2>/dev/null <"/proc/$1/stat" || return 0
	# The second field is the program's name, which may contain spaces.
	read -ra fields <<<"- - - ${stat##*) }"
	ticks=0
	for ((field = $2; field <= $3; field++)); do
		ticks=$((ticks + fields[field]))
	done
}

own_ticks() { cpu_ticks "$1" 14 15; }
ticks_of_ended_children() { cpu_ticks "$BASHPID" 16 17; }

# report NAME TICKS PROBLEM FILTER...: FILTER makes TAP of the log. PROBLEM may be empty.
report()
{
	local name=$1 tenths=$((10 * $2 / TICKS_PER_SECOND)) result=$LOGS/$1.result passed failed

	{
		[ -z "$3" ] || echo "Bail out! $3"
		LC_ALL=C "${@:4}" "$LOGS/$name.log"
	} | LC_ALL=C awk -f "$RIG/tap.awk" >"$result"

	read -r passed failed <"$result"
	if [ "$failed" = 0 ]; then
		printf 'ok      %-24s %4d cases %4d.%d s\n' "$name" "$passed" \
			$((tenths / 10)) $((tenths % 10))
	else
		printf 'FAILED  %-24s %4d of %d cases; see %s\n%s\n' "$name" "$failed" \
			$((passed + failed)) "${LOGS#"$ROOT"/}/$name.log" \
			"$(sed '1d; s/^/          /' "$result")"
	fi
}

# describe_exit STATUS: print what went wrong, if anything.
describe_exit()
{
	if [ "$1" = $((128 + $(kill -l XCPU))) ]; then
		echo "stopped after $TIME_LIMIT s of CPU time; TIME_LIMIT sets the limit"
	elif [ "$1" != 0 ]; then
		echo "exit status $1"
	fi
}

# run_command NAME...
#
# Run the array COMMAND, which runs the named tests in turn and announces each one after
# the first. A test is reported, through the array FILTER, as soon as the next one starts,
# so a later failure cannot change its result. Sets STARTED to the number that started.
run_command()
{
	local output pid line ticks ticks_at_start ticks_before=0 status=0 problem='' LC_ALL=C

	ticks_of_ended_children
	ticks_at_start=$ticks ticks=0
	exec {output}< <(exec prlimit --core=0 --cpu="$TIME_LIMIT": env --default-signal=INT \
		"${COMMAND[@]}" 2>&1 </dev/null)
	pid=$!
	STARTED=1
	: >"$LOGS/$1.log"

	while IFS= read -r -t "$SILENCE_LIMIT" -u "$output" line || { status=$? && false; }; do
		printf '%s\n' "$line" >>"$LOGS/$1.log"
		[ -z "${SHOW_OUTPUT-}" ] || printf '%s\n' "$line"
		[[ $# -gt 1 && $line == 'guest: next comes '* ]] || continue

		own_ticks "$pid"
		prlimit --pid "$pid" --cpu=$((ticks / TICKS_PER_SECOND + 1 + TIME_LIMIT)): \
			2>/dev/null || true
		report "$1" $((ticks - ticks_before)) '' "${FILTER[@]}"
		ticks_before=$ticks
		shift
		STARTED=$((STARTED + 1))
		: >"$LOGS/$1.log"
	done
	printf %s "$line" >>"$LOGS/$1.log"

	# The status is that of read, which is above 128 after a timeout.
	if [ "$status" -gt 128 ]; then
		problem="stopped after $SILENCE_LIMIT s without output"
		kill -KILL "$pid" 2>/dev/null || true
	fi
	exec {output}<&-
	status=0
	wait "$pid" 2>/dev/null || status=$?
	ticks_of_ended_children
	report "$1" $((ticks - ticks_at_start - ticks_before)) \
		"${problem:-$(describe_exit "$status")}" "${FILTER[@]}"
}

# run_batch PREPARE NAME...
#
# PREPARE sets COMMAND and FILTER for the tests that it is given. If one test ends the
# command early, those that had not started get a new one.
run_batch()
{
	local prepare=$1

	shift
	while [ $# -gt 0 ]; do
		"$prepare" "$@"
		run_command "$@"
		shift "$STARTED"
	done
}
