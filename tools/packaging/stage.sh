#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# stage.sh DIRECTORY: build every file that is installed, and lay them out in
# DIRECTORY for $PREFIX. Both make install and the Debian packages start here.

. "$(dirname "$0")/lib.sh"

stage=$(realpath -m "$1")

# udev, systemd and ncurses look in /usr and /etc, but not under every prefix.
if [ "$PREFIX" = /usr ]; then
	system=/usr/lib terminfo=/usr/share/terminfo
else
	system=/etc terminfo=/etc/terminfo
fi

stage_driver()
{
	local source=$stage/usr/src/charoled-$VERSION

	find Kbuild drivers -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name '*.mk' -o -name Kbuild -o -name Makefile \) \
		-exec install -D -m 644 {} "$source/{}" \;
	sed "s/@VERSION@/$VERSION/" "$PACKAGING/dkms.conf" >"$source/dkms.conf"
}

stage_overlays()
{
	local source

	mkdir -p "$stage$SHARE/overlays"
	for source in dts/*-overlay.dts; do
		dtc -q -@ -o "$stage$SHARE/overlays/$(basename "$source" -overlay.dts).dtbo" "$source"
	done
	install "$PACKAGING/boot-files" "$stage$SHARE"
}

stage_tools()
{
	make -s -C tools/oledctl O="$stage$PREFIX/bin"
	install -D -m 644 -t "$stage$PREFIX/share/man/man1" tools/oledctl/oledctl.1
	install -D -m 644 -t "$stage$system/udev/rules.d" tools/udev/*.rules
	mkdir -p "$stage$terminfo"
	tic -x -o "$stage$terminfo" tools/terminfo/charoled.ti
}

stage_examples()
{
	local unit=charoled-status.service

	install -D -t "$stage$SHARE/examples" tools/examples/*.{sh,py}
	mkdir -p "$stage$system/systemd/system"
	sed "s|/usr/share/charoled|$SHARE|" "tools/examples/$unit" \
		>"$stage$system/systemd/system/$unit"
}

cd "$ROOT"
stage_driver
stage_overlays
stage_tools
stage_examples
