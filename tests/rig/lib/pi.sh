# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2034 # its variables are for the scripts that source lib.sh
#
# Debian's stock kernel on QEMU's Raspberry Pi 3, with the simulator on its pins.

PI_MODULES=$BUILD/modules/stock

# build_stock_modules DIRECTORY: without BTF, which is slow and needs pahole.
build_stock_modules()
{
	make -s -j"$JOBS" -C "$STOCK_KDIR" M="$1" "${ARM64[@]}" CONFIG_DEBUG_INFO_BTF_MODULES= \
		modules >&2
}

# pi_begin DIRECTORY: a root with the simulator and simctl, and the Pi's own tree.
pi_begin()
{
	local dtb=$1/pi.dtb

	guest_base
	need_packages gcc libc6-dev libelf1
	stock_kernel
	say "Building the simulator for Linux $STOCK_RELEASE"
	link_sources "$PI_MODULES"
	build_stock_modules "$PI_MODULES/tests/sim"
	stage_root "$1/root"
	stage_program "$1/root" simctl "$SELFTESTS/helpers/simctl.c" "$SELFTESTS"/lib/*.c

	cp "$(find "$STOCK/usr" -name bcm2837-rpi-3-b.dtb -print -quit)" "$dtb"
	# The console takes the UART that the tree gives to Bluetooth.
	fdtput -r "$dtb" "$(fdtget "$dtb" /__symbols__ bt)"
}

# Set PI_DRIVER to the driver's modules, built from this checkout.
pi_build_driver()
{
	say "Building the driver for Linux $STOCK_RELEASE"
	build_stock_modules "$PI_MODULES"
	mapfile -t PI_DRIVER < <(built_modules "$PI_MODULES")
}

# pi_add_nodes DIRECTORY: add the nodes on standard input to the root of the tree.
pi_add_nodes()
{
	printf '/dts-v1/; /plugin/; &{/} { %s };' "$(cat)" | compile_overlay - "$1/nodes.dtbo"
	fdtoverlay -i "$1/pi.dtb" -o "$1/pi.dtb" "$1/nodes.dtbo"
}

# pi_board NAME CONTROLLER COLUMNS ROWS [PROPERTIES]
#
# Print the node of a simulated module on the default pins of dtoverlay=charoled.
pi_board()
{
	cat <<-END
		$1: $1 {
			compatible = "charoled,sim"; gpio-controller; #gpio-cells = <2>;
			controller = "$2"; columns = <$3>; rows = <$4>; bus = "6800";
			data-pins = <6 13 19 26>; rs-pin = <20>; enable-pin = <21>; ${5-}
		};
	END
}

# pi_plug DIRECTORY OVERLAY CONTROLLER COLUMNS ROWS
#
# Make the board sim0 the Pi's GPIO chip, so that the overlay applies unchanged.
pi_plug()
{
	pi_board sim0 "${@:3}" | pi_add_nodes "$1"
	fdtput -t s "$1/pi.dtb" /__symbols__ gpio /sim0
	fdtoverlay -i "$1/pi.dtb" -o "$1/pi.dtb" "$2"
}

# pi_assemble DIRECTORY SCRIPT MODULE...
#
# Set QEMU to the command for a guest that loads modules by modalias and runs SCRIPT.
pi_assemble()
{
	local dir=$1 watchdog

	# A Pi is switched off through its watchdog.
	mapfile -t watchdog < <(find "$STOCK" -name 'bcm2835_wdt.ko*')
	stage_modules "$dir/root" "$STOCK_RELEASE" "$PI_MODULES/tests/sim/charoled-sim.ko" \
		"${watchdog[@]}" "${@:3}"
	{ echo 'modprobe -q bcm2835_wdt; coldplug'; cat "$2"; } >"$dir/root/job"
	archive "$dir/root" >"$dir/initramfs"
	# With a thread for each core, the three that spin at first slow the boot fivefold.
	QEMU=(qemu-system-aarch64 -M raspi3b -accel "tcg,thread=single" -nodefaults -display none -no-reboot
		-kernel "$STOCK/boot/vmlinuz-$STOCK_RELEASE" -dtb "$dir/pi.dtb" -initrd "$dir/initramfs"
		-append "console=ttyAMA0 loglevel=3 panic=-1 oops=panic ${PI_BOOT_OPTIONS-}")
}

# pi_run DIRECTORY [QEMU-OPTION...]: print the console, and fail if the script does.
pi_run()
{
	say "Booting Linux $STOCK_RELEASE on an emulated Raspberry Pi 3"
	timeout --foreground "${TIME_LIMIT:-600}" "${QEMU[@]}" -serial stdio "${@:2}" </dev/null |
		sed -u 's/\r$//' | tee "$1/console.log" | sed -u '/^guest: exit status 0$/d; /reboot: /d'
	grep -qx 'guest: exit status 0' "$1/console.log"
}

# pi_boot DIRECTORY OVERLAY SCRIPT MODULE...: all of the above, with an NHD-0216SZW.
pi_boot()
{
	pi_begin "$1"
	pi_plug "$1" "$2" ws0010 16 2
	pi_assemble "$1" "${@:3}"
	pi_run "$1"
}
