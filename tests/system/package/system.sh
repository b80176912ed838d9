#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# system.sh WORK: boot Debian for arm64, with its own kernel, systemd and udev, on an
# emulated Pi. It has what inside.sh left in WORK/installed, and runs guest/checks.

. "$(dirname "$0")/../../support/rig/lib.sh"
. "$ROOT/tests/support/rig/lib/boards.sh"
. "$ROOT/tests/system/package/debian-root.sh"

work=$1
installed=$work/installed dir=$work/system

# The checks ask udev whether ModemManager would probe the tty.
make_root()
{
	unpack_debian_root "$1/root" "${@:2}"
	debian_unpack "$HOST_SUITE" arm64 "$1/modemmanager" modemmanager
	find "$1/modemmanager" -name '*.rules' -exec cp -t "$1/root/usr/lib/udev/rules.d" {} +
	archive "$1/root" >"$1/root.cpio"
	rm -rf "$1"/{root,modemmanager}
}

# Each udev rule that the manual gives for the first display.
manual_rules()
{
	grep -hoE "(ACTION|SUBSYSTEM|KERNEL)==[^'\`]*" "$ROOT"/Documentation/*.rst |
		grep -F 'KERNEL=="oled0"' | sort -u
}

# stage_additions DIRECTORY: nothing goes to /bin or /lib, which are links there.
stage_additions()
{
	rm -rf "$1"
	install -D -t "$1/usr/local/bin" "$dir"/root/bin/{simctl,keyboard} \
		"$ROOT/tests/system/package/guest/checks"
	install -D -t "$1/usr/local/lib" "$ROOT/tests/support/rig/report.sh" "$installed"/*.deb
	install -t "$1" "$ROOT"/tests/system/package/guest/{init,first-boot.sh}
	manual_rules >"$1/usr/local/lib/manual.rules"
	stage_modules "$1/usr" "$PI_RELEASE" "$PI_MODULES/tests/support/sim/charoled-sim.ko" \
		"${PI_KERNEL_MODULES[@]}" "$installed"/*.ko*
}

# What the packages under test depend on, apart from each other.
dependencies()
{
	local package

	for package in "$installed"/*.deb; do
		dpkg-deb -f "$package" Depends
	done | tr , '\n' | awk '!/charoled/ { sub(/:any/, ""); print $1 }' | sort -u
}

mapfile -t packages < <(dependencies)
cached debian-root "$HOST_SUITE ${BASE_PACKAGES[*]} ${packages[*]}" make_root "${packages[@]}"

pi_begin "$dir"
stage_program "$dir/root" keyboard "$SELFTESTS/helpers/keyboard.c"
mapfile -t -O "${#PI_KERNEL_MODULES[@]}" PI_KERNEL_MODULES \
	< <(find "$STOCK" -name 'evdev.ko*' -o -name 'uinput.ko*')
board sim0 6800 ws0010 16x2 | pi_add_nodes "$dir"
pi_overlay "$dir" "$installed/charoled.dtbo" gpio=/sim0
add_random_seed "$dir/pi.dtb"
stage_additions "$dir/additions"
archive "$dir/additions" | cat "$CACHE/debian-root/root.cpio" - >"$dir/initramfs"

# On a clock that counts instructions, the host's load cannot make a unit time out.
PI_BOOT_OPTIONS='isolcpus=1-3 systemd.show_status=no' pi_command "$dir"
status=0
pi_run "$dir" -icount shift=0,sleep=off || status=$?
grep -E '^(not )?ok - ' "$dir/console.log" >>"$work/results"
[ "$status" = 0 ]
