#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make test-package: install in a throwaway copy of this machine, whose only kernel
# is Debian's for arm64, and boot what DKMS built there.

. "$(dirname "$0")/../rig/lib.sh"
. "$ROOT/tests/package/report.sh"

work=$BUILD/package-test

boots_to_text()
{
	local installed=$work/installed

	cat >"$work/job" <<-'END'
		for _ in $(seq 100); do [ -c /dev/oled0 ] || sleep 0.2; done
		printf 'Hello from\nthe package\n' >/dev/oled0 && sync /dev/oled0 &&
			simctl shows sim0 'Hello from' 'the package' && simctl clean sim0
	END
	set +x
	pi_boot "$work/pi" "$installed/charoled.dtbo" "$work/job" "$installed"/*.ko*
}

guest_base
stock_kernel
# The headers are only unpacked, so apt has not brought what they depend on.
need_packages gcc-arm-linux-gnueabihf libelf1 libssl3 pahole
rm -rf "$work"
mkdir -p "$work"/{installed,pi}

# Results come through files, which belong to whoever runs the test.
touch "$work"/{log,output,results}
say "Installing in a throwaway root; that takes root, but changes nothing on this machine"
as_root "$ROOT/tests/package/throwaway.sh" "$ROOT" "$CACHE" -- \
	"$ROOT/tests/package/inside.sh" "$work" "$STOCK_RELEASE" "$STOCK_KDIR" ||
	echo "not ok - the throwaway root ran to its end" | tee -a "$work/results"

check "the package's modules and overlay boot to text on the glass" boots_to_text
summarise
