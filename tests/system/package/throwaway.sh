#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# throwaway.sh DIRECTORY... -- COMMAND...
#
# Run COMMAND in a copy-on-write view of this machine. Only its changes to the
# DIRECTORYs are kept. It sees no kernel, boot files, hardware or running service.

set -euo pipefail

if [ -z "${THROWAWAY_UNSHARED-}" ]; then
	THROWAWAY_UNSHARED=1 exec unshare --mount --pid --fork --kill-child "$0" "$@"
fi

resolver=$(cat /etc/resolv.conf)
mount -t tmpfs tmpfs /run
root=/run/root
mkdir /run/{upper,work,root}
mount -t overlay overlay -o lowerdir=/,upperdir=/run/upper,workdir=/run/work "$root"

for dir in boot dev run tmp usr/lib/modules; do
	mkdir -p "$root/$dir"
	mount -t tmpfs -o mode=755 tmpfs "$root/$dir"
done
chmod 1777 "$root/tmp"
touch "$root/run/throwaway"
mount -t proc -o ro proc "$root/proc"
for device in null zero full random urandom; do
	touch "$root/dev/$device"
	mount --bind "/dev/$device" "$root/dev/$device"
done
cp -P /dev/{fd,stdin,stdout,stderr} "$root/dev"
rm -f "$root/etc/resolv.conf"
echo "$resolver" >"$root/etc/resolv.conf"

while [ "$1" != -- ]; do
	mkdir -p "$root$1"
	mount --bind "$1" "$root$1"
	shift
done
exec env -u THROWAWAY_UNSHARED chroot "$root" "${@:2}"
