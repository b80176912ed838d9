# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # the caller sets $work
#
# The results of the package test, from inside and outside the throwaway root.

# check TITLE COMMAND...: any step of COMMAND that fails ends it, and fails the check.
check()
{
	local status

	# As the condition of an if, COMMAND would run on past a failure.
	set +e
	(set -ex; "${@:2}") &>"$work/output" </dev/null
	status=$?
	set -e
	cat "$work/output" >>"$work/log"
	[ "$status" = 0 ] || tail -n 40 "$work/output" | sed 's/^/# /'
	echo "$([ "$status" = 0 ] || echo 'not ')ok - $1" | tee -a "$work/results"
}

summarise()
{
	awk '/^ok/ { passed++ } /^not ok/ { failed++ }
		END { printf "%d passed, %d failed\n", passed, failed; exit failed > 0 }' "$work/results"
}
