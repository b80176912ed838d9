#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make test-container: boot Debian's kernel and Docker on an emulated Pi, and run guest/checks.

. "$(dirname "$0")/../../support/rig/lib.sh"
. "$ROOT/tests/support/rig/lib/boards.sh"

here=$ROOT/tests/system/container
work=$BUILD/container-test
PACKAGES=(apparmor bash coreutils docker.io grep mawk sed)

# Debian's programs go under /debian, which guest/job makes the root.
make_docker_archive()
{
	local root=$1/root/debian

	say "Fetching Docker for the guest"
	mkdir -p "$root"/usr/{bin,sbin,lib}
	ln -s usr/{bin,sbin,lib} "$root"
	debian_unpack_closure "$HOST_SUITE" arm64 "$root" "${PACKAGES[@]}"
	ln -s mawk "$root/usr/bin/awk"
	# The whole root has to fit into the Pi's memory twice.
	rm -rf "$root"/usr/share/{doc,info,locale,man} "$root"/usr/lib/*/{gconv,perl*} \
		"$root"/usr/bin/{ctr,containerd-shim,containerd-shim-runc-v1}
	archive "$1/root" >"$1/docker.cpio"
	rm -rf "${1:?}/root"
}

# stage_checks DIRECTORY: the checks, and the files of the container's image.
stage_checks()
{
	install -D -t "$1/test" "$here/guest/checks" "$RIG/report.sh" "$ROOT/tests/host/manual/example.sh"
	install -D -t "$1/usr/local/bin" "$work/root/bin/simctl"
	"$ROOT/tests/host/manual/blocks.py" "$1/test/examples"
	install -D -t "$1/test/image/bin" "$GUEST_BASE/bin/busybox"
	stage_oledctl "$1/test/image"
}

need_packages python3
cached docker-root "$HOST_SUITE ${PACKAGES[*]}" make_docker_archive
rm -rf "$work"
pi_begin "$work"
pi_build_driver
board sim0 6800 ws0010 16x2 | pi_add_nodes "$work"
compile_overlay "$ROOT/dts/charoled-overlay.dts" "$work/charoled.dtbo"
pi_overlay "$work" "$work/charoled.dtbo" gpio=/sim0
stage_checks "$work/root/debian"
pi_assemble "$work" "$here/guest/job" "${PI_DRIVER[@]}" "$(find "$STOCK" -name 'overlay.ko*')"
cat "$CACHE/docker-root/docker.cpio" >>"$work/initramfs"

# On a clock that counts instructions, the host's load cannot make Docker time out.
pi_run "$work" -icount shift=0,sleep=off
