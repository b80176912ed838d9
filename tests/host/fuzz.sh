#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fuzz.sh          a short seeded run of each check, the same every time
# fuzz.sh SECONDS  a long run, shared among the checks, that keeps its corpus

set -euo pipefail

fuzzer=build/host/fuzzer
out=build/fuzz
seconds=${1-}

if [[ $# -gt 0 && ! $seconds =~ ^[1-9][0-9]*$ ]]; then
	echo "error: the duration must be a number of seconds, not '$seconds'" >&2
	exit 2
fi

list=$(env -u CHECK "$fuzzer")
mapfile -t checks <<<"$list"

fuzz() {
	local check=$1 limits=(-seed=1 -runs=2000 -max_len=256 -len_control=0)

	if [[ $seconds ]]; then
		mkdir -p "$out/$check"
		# Long enough for a string to outlast its limit of 4096 bytes.
		limits=(-max_total_time=$(((seconds - 1) / ${#checks[@]} + 1)) -max_len=6000
			"$out/$check")
	fi
	CHECK=$check "$fuzzer" -timeout=60 -artifact_prefix="$out/$check-" "${limits[@]}" \
		>"$out/$check.log" 2>&1
}

mkdir -p "$out"
echo "TAP version 13"
echo "1..${#checks[@]}"
number=0
status=0
for check in "${checks[@]}"; do
	number=$((number + 1))
	if fuzz "$check"; then
		sed -n 's/^Done /# /p' "$out/$check.log"
		echo "ok $number $check"
	else
		grep -v '^#[0-9]' "$out/$check.log" | sed 's/^/# /'
		echo "# To see it again: CHECK=$check $fuzzer FILE"
		echo "not ok $number $check"
		status=1
	fi
done
exit "$status"
