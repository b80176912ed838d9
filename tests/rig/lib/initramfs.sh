# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What every guest's root has. A guest has no disk and shares no directory: with
# -icount, its clock would leap to the next timeout while it waited for the host.

GUEST_BASE=$CACHE/guest-base
GUEST_CFLAGS=(-isystem "$GUEST_BASE/usr/include" -idirafter "$ROOT/tests/host/include")
GUEST_LDFLAGS=(-static -L"$GUEST_BASE/usr/lib/aarch64-linux-gnu")

unpack_guest_base()
{
	say "Fetching busybox and libfdt for the guest"
	debian_unpack "$HOST_SUITE" arm64 "$1" busybox-static libfdt-dev
	[ -e "$1/bin" ] || ln -s usr/bin "$1/bin"
}

guest_base()
{
	need_packages make gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
		device-tree-compiler cpio kmod
	cached guest-base "$HOST_SUITE" unpack_guest_base
}

# compile_overlay SOURCE OUTPUT
compile_overlay()
{
	dtc -q -@ -I dts -O dtb -o "$2" "$1"
}

# stage_root DIRECTORY: busybox and the start-up scripts, which then run /job.
stage_root()
{
	rm -rf "$1"
	mkdir -p "$1"/{bin,dev,etc,proc,root,run,sbin,sys,tmp,var}
	cp "$GUEST_BASE/bin/busybox" "$1/bin"
	cp "$ROOT/tests/rig/guest/init" "$1"
	cp "$ROOT"/tests/rig/guest/{coldplug,hotplug} "$1/sbin"
}

# stage_modules DIRECTORY RELEASE MODULE...
stage_modules()
{
	local dir=$1/lib/modules/$2

	mkdir -p "$dir"
	cp "${@:3}" "$dir"
	touch "$dir"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$1" "$2"
}

# stage_program DIRECTORY NAME SOURCE...: a static program, rebuilt if a source is newer.
stage_program()
{
	local program=$BUILD/arm64/$2 units

	if [ ! -e "$program" ] || [ "$(find "${@:3}" -newer "$program")" ]; then
		mkdir -p "${program%/*}"
		mapfile -t units < <(find "${@:3}" -name '*.c')
		aarch64-linux-gnu-gcc -O2 -Wall -D_GNU_SOURCE= -pthread -I"$SELFTESTS" \
			"${GUEST_CFLAGS[@]}" "${GUEST_LDFLAGS[@]}" -o "$program.new" "${units[@]}" -lfdt
		mv "$program.new" "$program"
	fi
	cp "$program" "$1/bin"
}

stage_oledctl()
{
	[ ! -d "$ROOT/tools/oledctl" ] || stage_program "$1" oledctl "$ROOT"/tools/oledctl/*.[ch]
}

# archive DIRECTORY: print it as an initramfs. Such archives can be concatenated.
archive()
{
	(cd "$1" && find . -print0 | cpio --quiet -0 -o -H newc -R 0:0)
}
