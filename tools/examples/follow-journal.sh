#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The newest journal messages, one a row:
#   follow-journal.sh [DISPLAY [JOURNALCTL OPTION...]]

set -eu

display=${1:-/dev/oled0}
[ $# -eq 0 ] || shift

# If the display cannot be used, this says why.
oledctl print --display "$display" Journal
settings=/sys/class/oled/$(basename "$(readlink -f "$display")")
rows=$(cat "$settings/rows")

# Any program can log, so a message goes through oledctl, which obeys no escape
# and cuts it at the edge (with a warning that must not reach the journal).
journalctl --follow --lines="$rows" --output=cat "$@" |
	while IFS= read -r message; do
		[ -n "$message" ] || continue
		page=$(printf '%s%s\n' "${page:+$page
}" "$message" | tail -n "$rows")
		printf '%s\n' "$page" | oledctl print --display "$display" 2>/dev/null
	done
