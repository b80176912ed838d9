# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Every script that runs on the host sources this file. It prints messages and installs
# Debian packages.

set -euo pipefail
shopt -s inherit_errexit nullglob

ROOT=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
# shellcheck disable=SC2034 # the scripts use it
BUILD=$ROOT/build

# depmod is in sbin, which an ordinary user's PATH lacks.
PATH=$PATH:/usr/sbin:/sbin

# The options and variables of a calling make are not meant for the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL

say()
{
	printf '==> %s\n' "$*" >&2
}

die()
{
	printf 'error: %s\n' "$*" >&2
	exit 1
}

# This includes virtual packages, because on an arm64 host gcc provides the cross compiler.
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

# with_packages_locked COMMAND...: no other script of this project installs meanwhile.
with_packages_locked()
(
	exec {lock}</var/lib/dpkg
	flock "$lock"
	"$@"
)

install_packages()
{
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=600)

	# An interrupted installation leaves a journal, and apt refuses to go on.
	[ -z "$(ls /var/lib/dpkg/updates)" ] || as_root dpkg --configure -a || true
	# The update fails if any source is unreachable, but another may have these packages.
	as_root "${apt[@]}" update || true
	as_root "${apt[@]}" install --no-install-recommends "$@"
}

# need_packages PACKAGE...
need_packages()
{
	local missing

	command -v dpkg-query >/dev/null || die "this needs Debian, with these packages: $*"
	mapfile -t missing < <(printf '%s\n' "$@" | sort -u | grep -vxFf <(installed_packages))
	[ "${missing[*]}" ] || return 0

	say "Installing$([ "$EUID" = 0 ] || echo ' through sudo'): ${missing[*]}"
	with_packages_locked install_packages "${missing[@]}" >&2 </dev/null
}
