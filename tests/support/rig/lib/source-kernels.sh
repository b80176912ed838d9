# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2034 # its variables are for the scripts that source lib.sh
#
# The kernels that are built from Debian's source: tinyconfig and a list of options.

SOURCE_PACKAGE=linux-source-$KERNEL_SERIES
KERNEL_SOURCE=$CACHE/$SOURCE_PACKAGE
DEBUG_KDIR=$CACHE/debug-kernel

# This does not ask dpkg, because another make target may be rewriting its database.
source_version()
{
	stat -c %s-%Y "/usr/src/$SOURCE_PACKAGE.tar.xz"
}

unpack_kernel_source()
{
	say "Unpacking $SOURCE_PACKAGE"
	rm -rf "$DEBUG_KDIR" "$CACHE"/pi-*-kernel
	tar -xf "/usr/src/$SOURCE_PACKAGE.tar.xz" -C "$1" --strip-components=1
}

kernel_source()
{
	need_packages "$SOURCE_PACKAGE" xz-utils
	cached "$SOURCE_PACKAGE" "$(source_version)" unpack_kernel_source
}

# kernel_options FILE...
kernel_options()
{
	grep -h CONFIG_ "$@" | LC_ALL=C sort
}

# make_kernel DIRECTORY MAKE-ARGUMENT...
make_kernel()
{
	make --no-print-directory -C "$KERNEL_SOURCE" O="$1" "${@:2}"
}

# change_options DIRECTORY OPTIONS MAKE-ARGUMENT...
#
# Kconfig silently overrules an option that another selects or rules out.
change_options()
{
	local config=$1/.config

	echo "$2" >"$config.wanted"
	(cd "$1" && "$KERNEL_SOURCE/scripts/kconfig/merge_config.sh" -m "$config"{,.wanted}) >/dev/null
	make_kernel "$1" -s "${@:3}" olddefconfig
	! {
		grep ^CONFIG_ "$config.wanted" | grep -vxFf "$config"
		sed -n 's/^# \(CONFIG_.*\) is not set$/^\1=/p' "$config.wanted" | grep -f - "$config"
		true
	} | grep . >&2 || die "the kernel's configuration did not take the options above"
}

show_progress()
{
	local steps=0 line

	while read -r line; do
		((++steps % 50)) || echo "    step $steps: $line" >&2
	done
}

# The objects are kept, so an interrupted build goes on where it stopped.
build_kernel()
{
	local name=$1 key=$2 minutes=$3 options=$4 dir=$CACHE/$1

	stamped "$name" "$key" && return
	say "Building $dir: once, about $minutes minutes on two cores"
	mkdir -p "$dir"
	rm -f "$dir/.stamp"
	make_kernel "$dir" -s "${@:5:2}" tinyconfig >/dev/null
	change_options "$dir" "$options" "${@:5:2}"
	make_kernel "$dir" -j"$JOBS" "${@:5}" modules | show_progress
	echo "$key" >"$dir/.stamp"
}

# source_kernel NAME MINUTES OPTIONS ARCH=... CROSS_COMPILE=... GOAL...: in $CACHE/NAME.
source_kernel()
{
	local compiler=${5#*=} key

	need_packages make gcc libc6-dev "gcc-${compiler%-}" bc bison flex perl
	kernel_source
	key="$(source_version) $(digest <<<"$3")"
	stamped "$1" "$key" || locked "$1" build_kernel "$1" "$key" "${@:2}"
}

# KASAN and UBSAN nearly double the time to compile a file, and slow the guest. These parts
# of the kernel hardly use the driver's memory, so they go without. The driver model, the tty
# layer, sysfs, the locks, the timers and the work queues keep them, as do all modules.
UNCHECKED='arch/% fs/proc/% kernel/sched/fair.o kernel/trace/% lib/zstd/% mm/% net/%'

# A guest spends most of its time in the kernel's debugging code. These files get -O2,
# because with -Os the compiler inlines too little in them.
OPTIMIZED='%/stacktrace.o kernel/context_tracking.o kernel/locking/lockdep.o kernel/rcu/%'
OPTIMIZED+=' kernel/sched/core.o kernel/trace/trace_preemptirq.o lib/debugobjects.o'
OPTIMIZED+=' lib/stackdepot.o mm/kasan/% mm/slub.o'

debug_kernel()
{
	# Kbuild expands these for each object, with $@ as its name. The first two go through
	# the environment, so that the kernel's own Makefiles can still override them.
	local -x KASAN_SANITIZE="\$(if \$(filter $UNCHECKED $OPTIMIZED,\$@),n)"
	local -x UBSAN_SANITIZE=$KASAN_SANITIZE
	local optimize="CFLAGS_KERNEL=\$(if \$(filter $OPTIMIZED,\$@),-O2)"

	source_kernel debug-kernel 8 "$(kernel_options "$RIG/kernel.config" "$SELFTESTS/config")" \
		"${ARM64[@]}" "$optimize" Image
}

# pi_kernel v6|v8
#
# A kernel with the options of that flavour of Raspberry Pi's. Sets PI_KDIR, PI_MAKE to
# the variables that build for it, and PI_IMAGE and PI_TREE to what boots.
pi_kernel()
{
	local image tree

	case $1 in
	v6) PI_MAKE=("${ARMEL[@]}") image=zImage tree=broadcom/bcm2835-rpi-zero.dtb ;;
	v8) PI_MAKE=("${ARM64[@]}") image=Image tree=broadcom/bcm2837-rpi-3-b.dtb ;;
	*) die "the Pi's kernels are v6 and v8, not '$1'" ;;
	esac
	PI_KDIR=$CACHE/pi-$1-kernel
	PI_IMAGE=$PI_KDIR/arch/${PI_MAKE[0]#*=}/boot/$image
	PI_TREE=${PI_IMAGE%/*}/dts/$tree
	source_kernel "pi-$1-kernel" 4 "$(kernel_options "$ROOT"/tests/system/pi/{common,"$1"}.config)" \
		"${PI_MAKE[@]}" "$image" "$tree"
}
