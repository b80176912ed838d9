# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Where an installation is, and what make install and make uninstall have in common.

. "$(dirname "${BASH_SOURCE[0]}")/host.sh"

PACKAGING=$ROOT/tools/packaging
# shellcheck disable=SC2034 # the scripts use it
VERSION=$(sed -n '1s/^charoled (\(.*\)).*/\1/p' "$PACKAGING/debian/changelog")
DESTDIR=${DESTDIR:+$(realpath -m "$DESTDIR")}
PREFIX=$(realpath -ms "/${PREFIX:-/usr/local}")
SHARE=$PREFIX/share/charoled
# shellcheck disable=SC2034
PYTHON_DIR=$PREFIX/lib/python3/dist-packages

# The packages that stage.sh needs. debian/control lists them too.
# shellcheck disable=SC2034
BUILD_PACKAGES=(gcc libc6-dev libfribidi-dev libunistring-dev device-tree-compiler ncurses-bin)

# A list of the files that make install has installed, and the directories that it created.
MANIFEST=$DESTDIR$SHARE/manifest

# Everybody must be able to read the installed files, whatever the caller's umask is.
umask 022

. "$PACKAGING/dkms.sh"

# installed_files REGEX: the paths in the manifest that match.
installed_files()
{
	grep -E "$1" "$MANIFEST" || true
}

# Remove the paths on standard input. A directory that holds other files stays.
remove_paths()
{
	local paths path

	# In reverse order, a directory comes after what it holds.
	mapfile -t paths < <(LC_ALL=C sort -ru)
	for path in "${paths[@]/#/$DESTDIR}"; do
		if [ -d "$path" ] && [ ! -L "$path" ]; then
			# Python leaves compiled files beside the modules that it imports.
			rm -rf "$path/__pycache__"
			rmdir --ignore-fail-on-non-empty "$path"
		else
			rm -f "$path"
		fi
	done
}

# need_root TARGET
need_root()
{
	[ "$DESTDIR" ] || [ "$EUID" = 0 ] || die "this needs root. Run: sudo make $1"
}

# The Debian packages own some of the same files, even if they are only half installed.
refuse_if_packaged()
{
	local packages

	[ -z "$DESTDIR" ] && command -v dpkg-query >/dev/null || return 0
	packages=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' |
		awk '$1 !~ /^(not-installed|config-files)$/ && /charoled/ { printf " %s", $2 }')
	[ -z "$packages" ] ||
		die "charoled is installed as a package. Remove that first: sudo apt purge$packages"
}
