# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's udev, for the tests that say "guest-needs: debian".

# start_udev [RULES-FILE...]
start_udev()
{
	mkdir -p /etc/udev/rules.d
	[ $# = 0 ] || cp "$@" /etc/udev/rules.d
	# Debian's own rules would only cost time.
	rm -f /usr/lib/udev/rules.d/*
	# The daemon is a link to /bin/udevadm, and /bin is busybox's.
	ln -sf /usr/bin/udevadm /bin
	[ -e /usr/bin/find ] || ln -s /bin/busybox /usr/bin/find
	/usr/lib/systemd/systemd-udevd 2>/tmp/udev.log &
	udevd=$!
	eventually test -S /run/udev/control
}

stop_udev()
{
	kill "$udevd"
	wait "$udevd"
	rm -rf /etc/udev /run/udev
}
