#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make test-package: install in a throwaway copy of this machine, whose only kernel
# is Debian's for arm64, and boot a Debian system with what was built there.

. "$(dirname "$0")/../../support/rig/lib.sh"
. "$ROOT/tests/support/rig/report.sh"

work=$BUILD/package-test

guest_base
stock_kernel
# The headers are only unpacked, so apt has not brought what they depend on.
need_packages gcc-arm-linux-gnueabihf libelf1 libssl3 pahole
need_packages git pkgconf python3-venv python3-setuptools-whl python3-wheel-whl xz-utils
rm -rf "$work"
begin_report
mkdir "$work/installed"

say "Installing in a throwaway root; that takes root, but changes nothing on this machine"
# The lock keeps need_packages from changing this machine underneath that root.
as_root flock --shared /var/lib/dpkg \
	"$ROOT/tests/system/package/throwaway.sh" "$ROOT" "$CACHE" -- \
	"$ROOT/tests/system/package/inside.sh" "$work" "$STOCK_RELEASE" "$STOCK_KDIR" ||
	echo "not ok - the throwaway root ran to its end" | tee -a "$work/results"

"$ROOT/tests/system/package/system.sh" "$work" ||
	echo "not ok - the Debian system ran to its end" | tee -a "$work/results"
summarise
