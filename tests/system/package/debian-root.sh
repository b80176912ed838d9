# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A Debian system for arm64 that boots with systemd. Its /init begins with guest/first-boot.sh.

# The system itself, and what dpkg, the maintainer scripts and the examples take for granted.
BASE_PACKAGES=(base-files base-passwd bash coreutils dash debianutils diffutils dpkg findutils grep
	init-system-helpers kmod libc-bin mawk mount perl-base sed systemd tar udev
	usr-is-merged util-linux)

# unpack_debian_root DIRECTORY PACKAGE...
#
# Configuring the packages under emulation would take minutes, so this does the few things
# that their scripts would have done and that matter here.
unpack_debian_root()
{
	local root=$1

	say "Fetching Debian's base system for arm64"
	mkdir -p "$root"/usr/{bin,sbin,lib} "$root"/var/lib/dpkg/{info,updates}
	ln -s usr/{bin,sbin,lib} "$root"
	DPKG_STATUS=$root/var/lib/dpkg/status \
		debian_unpack_closure "$HOST_SUITE" arm64 "$root" "${BASE_PACKAGES[@]}" "${@:2}"

	cp "$root/usr/share/base-passwd/passwd.master" "$root/etc/passwd"
	cp "$root/usr/share/base-passwd/group.master" "$root/etc/group"
	cp "$root/usr/share/libc-bin/nsswitch.conf" "$root/etc"
	ln -s mawk "$root/usr/bin/awk"
	rm -rf "$root"/usr/share/{doc,info,locale,man} "$root"/usr/lib/{*/gconv,udev/hwdb.d}
	precompile_python "$root"
}

# add_random_seed DTB
#
# A Pi's firmware gives the kernel a seed. Without one, systemd waits while the kernel gathers
# entropy from its timer, which takes most of an emulated boot.
add_random_seed()
{
	od -An -tx4 -N 64 /dev/urandom | xargs fdtput -p -t x "$1" /chosen rng-seed
}
