# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The selftests' library for the shell; sim.h says what each function does.
# They act on the current board, which SIM, SIM_DIR, OLED and OLED_SYS describe.

# shellcheck source=/dev/null
. ../kselftest/ktap_helpers.sh

ktap_print_header
trap 'simctl unplug' EXIT

# Run a simctl command, which prints shell assignments or else an error message.
sim_change()
{
	if sim_answer=$(simctl "$@"); then
		eval "$sim_answer"
	else
		printf '%s\n' "$sim_answer"
		return 1
	fi
}

sim_plug() { sim_change plug "$@" || exit 1; }
sim_board() { sim_change board "$@" || exit 1; }
sim_use() { sim_change use "$1" || exit 1; }
sim_add_node() { sim_change add-node "$SIM"; }
sim_await() { sim_change await "$SIM"; }
sim_attach() { sim_change attach "$SIM" "$@"; }
sim_unbind() { sim_change unbind "$SIM"; }
sim_bind() { sim_change bind "$SIM"; }
sim_unplug() { simctl unplug "$SIM"; }

sim_shows() { simctl shows "$SIM" "$@"; }
sim_comes_to_show() { simctl comes-to-show "$SIM" "$@"; }
sim_shows_codes() { simctl shows-codes "$SIM" "$@"; }
sim_shows_dots() { simctl shows-dots "$SIM" "$@"; }
sim_shows_cursor() { simctl shows-cursor "$SIM" "$@"; }
sim_clean() { simctl clean "$SIM"; }
sim_text() { simctl text "$SIM"; }
sim_dots() { simctl dots "$SIM"; }

sim_control()
{
	echo "$*" >"$SIM_DIR/control" || ktap_exit_fail_msg "the command '$*' failed"
}

sim_zero() { sim_control zero; }

# sim_field FILE NAME: print the rest of the line that begins with NAME.
sim_field()
{
	while read -r sim_name sim_value; do
		if [ "$sim_name" = "$2" ]; then
			echo "$sim_value"
			return
		fi
	done <"$SIM_DIR/$1"
	echo "# $SIM_DIR/$1 has no '$2'" >&2
	return 1
}

sim_count() { sim_field counters "$1"; }
sim_panel() { sim_field panel "$1"; }
sim_panel_has() { same "$(sim_panel "$1")" "$2"; }

# Print the number of the current board's I2C bus.
sim_i2c_bus() { grep -lx "$SIM" /sys/bus/i2c/devices/i2c-*/name | sed 's/.*-//; s|/.*||'; }

# check NAME COMMAND...: one result. ktap_test_result would split the arguments.
check()
{
	check_name=$1
	shift
	if "$@"; then
		ktap_test_pass "$check_name"
	else
		ktap_test_fail "$check_name"
	fi
}

# same ACTUAL EXPECTED
same()
{
	[ "$1" = "$2" ] && return
	printf 'wanted |%s|\nfound  |%s|\n' "$2" "$1" | sed 's/^/# /'
	return 1
}

# eventually COMMAND...: try for ten seconds; only the last try may complain.
eventually()
{
	eventually_tries=100
	while [ $((eventually_tries -= 1)) -gt 0 ]; do
		"$@" >/dev/null 2>&1 && return
		sleep 0.1
	done
	"$@"
}

finish()
{
	ktap_set_plan $((KTAP_TESTNO - 1))
	ktap_finished
}
