#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# flavour.sh WORK: a boot of $PI_FLAVOUR's kernel for each overlay, merged as the firmware
# would, with the simulator's buses in place of the Pi's.

. "$(dirname "$0")/../../support/rig/lib.sh"
. "$ROOT/tests/support/rig/lib/boards.sh"
. "$ROOT/tests/support/rig/report.sh"

work=$1
dir=$work/$PI_FLAVOUR

# wire OVERLAY: print the board that it expects.
wire()
{
	case $1 in
	charoled) board sim0 6800 ws0010 16x2 ;;
	charoled-i2c) board sim0 backpack splc780d 16x2 "$(i2c_adapter bus 100000)" ;;
	charoled-mcp23017) board sim0 mcp23017 splc780d 16x2 "$(i2c_adapter bus 100000)" ;;
	charoled-spi)
		board sim0 spi ws0010 16x2 'bus: spi { }; cs0: spidev0 { }; cs1: spidev1 { };'
		;;
	esac
}

# boots SCRIPT [OVERLAY]
boots()
{
	cp "$dir/bare.dtb" "$dir/pi.dtb"
	if [ "${2-}" ]; then
		wire "$2" | pi_add_nodes "$dir"
		compile_overlay "$ROOT/dts/$2-overlay.dts" "$dir/overlay.dtbo"
		pi_overlay "$dir" "$dir/overlay.dtbo" gpio=/sim0 i2c1=/sim0/i2c spi0=/sim0/spi \
			spidev0=/sim0/spidev0 spidev1=/sim0/spidev1
	fi
	pi_assemble "$dir" "$ROOT/tests/system/pi/guest/$1" "${PI_DRIVER[@]}"
	# On a clock that counts instructions, a slow host cannot hide a short wait.
	pi_run "$dir" -icount shift=0,sleep=off
}

pi_begin "$dir"
pi_build_driver
stage_oledctl "$dir/root"
cp "$dir/pi.dtb" "$dir/bare.dtb"
# With -icount the cores take turns, which would stretch the driver's waits.
# shellcheck disable=SC2034 # pi_command reads it
PI_BOOT_OPTIONS=isolcpus=1-3

for overlay in charoled{,-i2c,-spi}; do
	check "$PI_FLAVOUR: dtoverlay=$overlay shows text, with no timing violation" boots text "$overlay"
done
check "$PI_FLAVOUR: so do the other buses and controllers" boots modules
[ "$PI_FLAVOUR" != v8 ] || check "v8: the plate's buttons are keys" boots plate charoled-mcp23017
# One flavour is enough for a program in user space.
[ "$PI_FLAVOUR" != v8 ] || . "$ROOT/tests/system/pi/setup.sh"
[ "$PI_FLAVOUR" != v8 ] || . "$ROOT/tests/system/pi/device-tree.sh"
