#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A system status page: status-page.sh [DISPLAY [SECONDS]]
#
# It writes the whole page each time. The driver sends only the cells that
# changed, so nothing flickers.

set -eu

display=${1:-/dev/oled0}
interval=${2:-2}

# If the display cannot be used, this says why.
oledctl status --display "$display" >/dev/null
settings=/sys/class/oled/$(basename "$(readlink -f "$display")")
rows=$(cat "$settings/rows")
columns=$(cat "$settings/columns")

# row LEFT RIGHT: if both do not fit, LEFT is cut.
row() {
	room=$((columns - ${#2} - 1))
	[ "$room" -gt 0 ] || room=0
	printf "%-${room}.${room}s %.$((columns - 1))s\n" "$1" "$2"
}

page() {
	read -r load _ </proc/loadavg
	read -r uptime _ </proc/uptime
	hours=$((${uptime%.*} / 3600))

	row "$(uname -n)" "$(date +%H:%M)"
	row Load "$load"
	row Memory "$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { free = $2 }
		END { printf "%d%%", 100 - 100 * free / all }' /proc/meminfo)"
	row Up "$((hours / 24))d $((hours % 24))h"
}

while :; do
	# Only a failure is reported: a warning, say of a blanked display, would fill the log.
	if ! message=$(page | sed -n "1,${rows}p" | oledctl print --display "$display" 2>&1); then
		printf '%s\n' "$message" >&2
		exit 1
	fi
	sleep "$interval"
done
