# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Messages, the host's packages and the cache.

say()
{
	printf '==> %s\n' "$*" >&2
}

die()
{
	printf 'error: %s\n' "$*" >&2
	exit 1
}

# Real and virtual: on an arm64 host, gcc provides the "cross" compiler.
installed_packages()
{
	dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
		sed -n 's/^installed //p' | tr -s ', ' '\n'
}

as_root()
{
	if [ "$EUID" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "sudo is missing; run this as root: $*"
		sudo "$@"
	fi
}

# need_packages PACKAGE...
need_packages()
{
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=600)
	local missing

	command -v dpkg-query >/dev/null || die "this needs Debian, and its packages $*"
	mapfile -t missing < <(printf '%s\n' "$@" | sort -u | grep -vxFf <(installed_packages))
	[ "${missing[*]}" ] || return 0

	say "Installing$([ "$EUID" = 0 ] || echo ' through sudo'): ${missing[*]}"
	{
		# An interrupted installation leaves a journal, and apt refuses to go on.
		[ -z "$(ls /var/lib/dpkg/updates)" ] || as_root dpkg --configure -a || true
		# One unreachable source need not be the one that has these packages.
		as_root "${apt[@]}" update || true
		as_root "${apt[@]}" install --no-install-recommends "${missing[@]}"
	} >&2 </dev/null
}

# locked NAME COMMAND...: run COMMAND in a subshell, one at a time for each NAME.
locked()
(
	mkdir -p "$CACHE"
	exec {lock}>"$CACHE/$1.lock"
	if ! flock -n "$lock"; then
		say "Waiting for another run to finish with $CACHE/$1"
		flock "$lock"
	fi
	"${@:2}"
)

# stamped NAME KEY
stamped()
{
	[ "$(cat "$CACHE/$1/.stamp" 2>/dev/null)" = "$2" ]
}

# The stamp comes last, so an interrupted run leaves nothing that looks whole.
fill_cache()
{
	local dir=$CACHE/$1

	stamped "$1" "$2" && return
	rm -f "$dir/.stamp"
	rm -rf "$dir"
	mkdir -p "$dir"
	"$3" "$dir" "${@:4}" >&2
	echo "$2" >"$dir/.stamp"
}

# cached NAME KEY FUNCTION [ARGUMENT...]
#
# Unless $CACHE/NAME was made for KEY, have FUNCTION fill it afresh. FUNCTION's
# first argument is the directory. Never call this as a condition: the shell would
# then carry on after a failure, and stamp the result.
cached()
{
	stamped "$1" "$2" || locked "$1" fill_cache "$@"
}

# A short key for whatever is on standard input.
digest()
{
	sha256sum | cut -c-16
}
