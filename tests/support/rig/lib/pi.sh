# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2034 # its variables are for the scripts that source lib.sh
#
# QEMU's Raspberry Pi, with the simulator on its pins. PI_FLAVOUR chooses the kernel:
# Debian's stock one, or v8 or v6, which have Raspberry Pi's options. v6 boots a Pi Zero
# and the others a Pi 3.

PI_FLAVOUR=${PI_FLAVOUR:-stock}
PI_MODULES=$BUILD/modules/$PI_FLAVOUR

# PI_KERNEL_MODULES are those of the kernel's own modules that a guest may need.
use_stock_kernel()
{
	need_packages gcc libc6-dev libelf1
	stock_kernel
	PI_KDIR=$STOCK_KDIR PI_RELEASE=$STOCK_RELEASE PI_IMAGE=$STOCK/boot/vmlinuz-$STOCK_RELEASE
	PI_TREE=$(find "$STOCK/usr" -name bcm2837-rpi-3-b.dtb -print -quit)
	# BTF is slow, and needs pahole.
	PI_MAKE=("${ARM64[@]}" CONFIG_DEBUG_INFO_BTF_MODULES=)
	# A Pi is switched off through its watchdog.
	mapfile -t PI_KERNEL_MODULES < <(find "$STOCK" -name 'bcm2835_wdt.ko*')
}

use_pi_kernel()
{
	pi_kernel "$PI_FLAVOUR"
	PI_RELEASE=$(<"$PI_KDIR/include/config/kernel.release")
	mapfile -t PI_KERNEL_MODULES < <(built_modules "$PI_KDIR")
}

# pi_build_modules DIRECTORY
pi_build_modules()
{
	make -s -j"$JOBS" -C "$PI_KDIR" M="$1" "${PI_MAKE[@]}" modules >&2
}

# pi_begin DIRECTORY: a root with the simulator and simctl, and the Pi's own tree.
pi_begin()
{
	local dtb=$1/pi.dtb bluetooth

	guest_base
	case $PI_FLAVOUR in
	stock) use_stock_kernel ;;
	*) use_pi_kernel ;;
	esac
	say "Building the simulator for Linux $PI_RELEASE"
	link_sources "$PI_MODULES"
	pi_build_modules "$PI_MODULES/tests/support/sim"
	stage_root "$1/root"
	stage_program "$1/root" simctl "$SELFTESTS/helpers/simctl.c" "$SELFTESTS"/lib/*.c

	cp "$PI_TREE" "$dtb"
	# The console takes the UART that a Pi 3's tree gives to Bluetooth.
	bluetooth=$(fdtget -d '' "$dtb" /__symbols__ bt)
	[ -z "$bluetooth" ] || fdtput -r "$dtb" "$bluetooth"
}

# Set PI_DRIVER to the driver's modules, built from this checkout.
pi_build_driver()
{
	say "Building the driver for Linux $PI_RELEASE"
	pi_build_modules "$PI_MODULES"
	mapfile -t PI_DRIVER < <(built_modules "$PI_MODULES")
}

# pi_add_nodes DIRECTORY: add the nodes on standard input to the root of the tree.
pi_add_nodes()
{
	printf '/dts-v1/; /plugin/; &{/} { %s };' "$(cat)" | compile_overlay - "$1/nodes.dtbo"
	fdtoverlay -i "$1/pi.dtb" -o "$1/pi.dtb" "$1/nodes.dtbo"
}

# pi_overlay DIRECTORY OVERLAY LABEL=PATH...
#
# Point the Pi's labels at a simulated board's nodes, so that the overlay applies unchanged.
pi_overlay()
{
	local label

	for label in "${@:3}"; do
		fdtput -t s "$1/pi.dtb" /__symbols__ "${label%=*}" "${label#*=}"
	done
	fdtoverlay -i "$1/pi.dtb" -o "$1/pi.dtb" "$2"
}

# pi_command DIRECTORY: set QEMU to the command that boots its pi.dtb and initramfs.
pi_command()
{
	# Three cores spin until Linux starts them. With a host thread for each core, that would
	# make the boot five times slower.
	QEMU=(qemu-system-aarch64 -M raspi3b -accel "tcg,thread=single")
	[ "$PI_FLAVOUR" != v6 ] || QEMU=(qemu-system-arm -M raspi0)
	QEMU+=(-nodefaults -display none -no-reboot
		-kernel "$PI_IMAGE" -dtb "$1/pi.dtb" -initrd "$1/initramfs"
		-append "console=ttyAMA0 loglevel=3 panic=-1 oops=panic ${PI_BOOT_OPTIONS-}")
}

# pi_assemble DIRECTORY SCRIPT MODULE...
#
# Set QEMU to the command for a guest that loads modules by modalias and runs SCRIPT.
pi_assemble()
{
	local dir=$1

	stage_modules "$dir/root" "$PI_RELEASE" "$PI_MODULES/tests/support/sim/charoled-sim.ko" \
		"${PI_KERNEL_MODULES[@]}" "${@:3}"
	{ echo 'modprobe -q bcm2835_wdt; coldplug'; cat "$2"; } >"$dir/root/job"
	archive "$dir/root" >"$dir/initramfs"
	pi_command "$dir"
}

# pi_run DIRECTORY [QEMU-OPTION...]: print the console, and fail if the script does.
pi_run()
{
	say "Booting Linux $PI_RELEASE on an emulated Raspberry Pi"
	timeout --foreground "$SILENCE_LIMIT" prlimit --core=0 --cpu="$TIME_LIMIT": \
		"${QEMU[@]}" -serial stdio "${@:2}" </dev/null |
		sed -u 's/\r$//' | tee "$1/console.log" | sed -u '/^guest: exit status 0$/d; /reboot: /d'
	grep -qx 'guest: exit status 0' "$1/console.log"
}
