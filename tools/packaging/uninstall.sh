#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make uninstall

. "$(dirname "$0")/installation.sh"

stop_units()
{
	local unit

	[ -d /run/systemd/system ] || return 0
	for unit in $(installed_files '/systemd/system/.' | sed 's|.*/||'); do
		systemctl --quiet disable --now "$unit" || true
	done
}

need_root uninstall
refuse_if_packaged
if [ ! -f "$MANIFEST" ]; then
	say "charoled is not installed in $DESTDIR$PREFIX." \
		"If you gave make install a PREFIX or DESTDIR, give the same here."
	exit
fi

[ ! -x "$DESTDIR$SHARE/boot-files" ] || "$DESTDIR$SHARE/boot-files" remove "$DESTDIR"
if [ -z "$DESTDIR" ]; then
	lock_dkms
	stop_units
	for version in $(source_versions); do
		remove_version "$version"
	done
	rm -f "$LOG"
fi
remove_paths <"$MANIFEST"
[ "$DESTDIR" ] || ldconfig
say "Removed charoled${DESTDIR:+ from $DESTDIR}"
[ "$DESTDIR" ] || [ ! -d /sys/module/charoled ] || say "The driver keeps running until you reboot"
