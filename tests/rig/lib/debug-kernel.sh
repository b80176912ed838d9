# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The kernel's source, and the debug kernel that the tests run on.

SOURCE_PACKAGE=linux-source-$KERNEL_SERIES
KERNEL_SOURCE=$CACHE/$SOURCE_PACKAGE
DEBUG_KDIR=$CACHE/debug-kernel

source_version()
{
	dpkg-query -W -f '${Version}' "$SOURCE_PACKAGE"
}

unpack_kernel_source()
{
	say "Unpacking $SOURCE_PACKAGE"
	rm -rf "$DEBUG_KDIR"
	tar -xf "/usr/src/$SOURCE_PACKAGE.tar.xz" -C "$1" --strip-components=1
}

kernel_source()
{
	need_packages "$SOURCE_PACKAGE" xz-utils
	cached "$SOURCE_PACKAGE" "$(source_version)" unpack_kernel_source
}

debug_options()
{
	grep -h CONFIG_ "$ROOT/tests/rig/kernel.config" "$ROOT/tests/selftests/config" |
		LC_ALL=C sort
}

make_debug_kernel()
{
	make --no-print-directory -C "$KERNEL_SOURCE" O="$DEBUG_KDIR" "${ARM64[@]}" "$@"
}

configure_debug_kernel()
{
	local config=$DEBUG_KDIR/.config

	debug_options >"$config.wanted"
	make_debug_kernel -s tinyconfig
	(cd "$DEBUG_KDIR" &&
		"$KERNEL_SOURCE/scripts/kconfig/merge_config.sh" -m "$config" "$config.wanted")
	make_debug_kernel -s olddefconfig
	! grep ^CONFIG_ "$config.wanted" | grep -vxFf "$config" >&2 ||
		die "the kernel's configuration did not take the options above"
}

show_progress()
{
	local steps=0 line

	while read -r line; do
		((++steps % 50)) || echo "    step $steps: $line" >&2
	done
}

# The objects are kept, so an interrupted build goes on where it stopped.
build_debug_kernel()
{
	stamped debug-kernel "$1" && return
	say "Building the debug kernel in $DEBUG_KDIR: once, about 10 minutes on two cores"
	mkdir -p "$DEBUG_KDIR"
	rm -f "$DEBUG_KDIR/.stamp"
	configure_debug_kernel >/dev/null
	make_debug_kernel -j"$JOBS" Image modules | show_progress
	echo "$1" >"$DEBUG_KDIR/.stamp"
}

debug_kernel()
{
	local key

	need_packages make gcc libc6-dev gcc-aarch64-linux-gnu bc bison flex perl
	kernel_source
	key="$(source_version) $(debug_options | digest)"
	stamped debug-kernel "$key" || locked debug-kernel build_debug_kernel "$key"
}
