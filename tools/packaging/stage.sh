#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# stage.sh DIRECTORY: build every file that contents.sh lists, and lay them out in
# DIRECTORY for $PREFIX. Both make install and the Debian packages start here.
# If DIRECTORY ends in /%, each Debian package gets a directory with its name instead.

. "$(dirname "$0")/installation.sh"

destination=$(realpath -m "$1")
BUILT=$(mktemp -d)
trap 'rm -rf "$BUILT"' EXIT

# The makefiles may compile these paths into a program.
export PREFIX LIBDIR=${LIBDIR:-$PREFIX/lib}
# Debug information would only make the installation slower and larger.
export CFLAGS=${CFLAGS:--O2}

# udev, systemd and ncurses look in /usr and /etc, but not under every prefix.
if [ "$PREFIX" = /usr ]; then
	SYSTEM=/usr/lib TERMINFO_DIR=/usr/share/terminfo
else
	SYSTEM=/etc TERMINFO_DIR=/etc/terminfo
fi

# package NAME: the files that follow belong to this Debian package.
package()
{
	stage=${destination/%\/%//$1}
}

# build DIRECTORY [ARGUMENT...]: run its makefile, which leaves what it builds in $BUILT.
build()
{
	make -s -j"$(nproc)" -C "$1" O="$BUILT" "${@:2}"
}

# copy DIRECTORY FILE...: an executable file stays executable.
copy()
{
	local file

	for file in "${@:2}"; do
		install -D -m "$([ -x "$file" ] && echo 755 || echo 644)" -t "$stage$1" "$file"
	done
}

# copy_for_prefix DIRECTORY FILE...: copy text files that name the packages' paths in /usr.
copy_for_prefix()
{
	local file

	for file in "${@:2}"; do
		copy "$1" "$file"
		sed -i -E "s#/usr/((share|libexec)/charoled|bin/oledctl)#$PREFIX/\\1#g" \
			"$stage$1/${file##*/}"
	done
}

stage_driver()
{
	local source=$stage/usr/src/charoled-$VERSION

	mkdir -p "$source"
	find Kbuild drivers -type f ! -name '*.mod.c' ! -name 'all-*.c' \
		\( -name '*.[ch]' -o -name '*.mk' -o -name Kbuild -o -name Makefile \) \
		-exec cp --parents --no-preserve=mode -t "$source" {} +
	sed "s/@VERSION@/$VERSION/" "$PACKAGING/dkms.conf" >"$source/dkms.conf"
}

stage_overlays()
{
	local source

	mkdir -p "$stage$SHARE/overlays"
	for source in dts/*-overlay.dts; do
		dtc -q -@ -o "$stage$SHARE/overlays/$(basename "$source" -overlay.dts).dtbo" "$source"
	done
}

# The library's makefile installs everything together. Move the shared library to its own package.
split_off_shared_library()
{
	local development=$stage

	package "$1"
	[ "$stage" != "$development" ] || return 0
	mkdir -p "$stage$LIBDIR"
	mv "$development$LIBDIR"/libcharoled.so.* "$stage$LIBDIR"
}

# Python and the dynamic linker have to be told of a prefix that they do not search. Python's
# own folder under /usr/local is not used, because its name changes with every release.
announce_prefix()
{
	[ "$PREFIX" != /usr ] || return 0
	install -D -m 644 <(echo "$PYTHON_DIR") "$stage/usr/lib/python3/dist-packages/charoled.pth"
	[ "$LIBDIR" = /usr/local/lib ] ||
		install -D -m 644 <(echo "$LIBDIR") "$stage/etc/ld.so.conf.d/charoled.conf"
}

stage_terminfo()
{
	mkdir -p "$stage$TERMINFO_DIR"
	tic -x -o "$stage$TERMINFO_DIR" tools/terminfo/charoled.ti
}

cd "$ROOT"
shopt -s extglob
. "$PACKAGING/contents.sh"
