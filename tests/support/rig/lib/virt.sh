# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2034,SC2153 # it shares variables with the rest of lib.sh
#
# The tests' guest: the debug kernel on QEMU's virt machine.

KSELFTEST=$KERNEL_SOURCE/tools/testing/selftests
GUESTS=$BUILD/guests

guest_packages()
{
	grep '^[a-z]' "$RIG/guest-packages"
}

# Debian's programs go under /usr, which leaves /bin to busybox.
make_debian_archive()
{
	local root=$1/root packages dir

	say "Fetching Debian's programs for the guest"
	mkdir -p "$root"/usr/{bin,sbin,lib}
	for dir in bin sbin lib; do
		ln -s "usr/$dir" "$root/$dir"
	done
	mapfile -t packages < <(guest_packages | grep -v ' alone$')
	debian_unpack_closure "$HOST_SUITE" arm64 "$root" "${packages[@]}"
	mapfile -t packages < <(guest_packages | sed -n 's/ alone$//p')
	debian_unpack "$HOST_SUITE" arm64 "$root" "${packages[@]}"

	# Every byte is unpacked at each boot, so leave out what no test reads.
	rm -rf "${root:?}"/{bin,sbin,lib,etc,var} "$root"/usr/lib/*/{gconv,perl*,libperl*} \
		"$root"/usr/share/{doc,fonts,info,locale,man,perl*,X11} \
		"$root"/usr/bin/perl* "$root/usr/lib/udev/hwdb.d" "$root/usr/include" \
		"$root"/usr/lib/*/*.a
	precompile_python "$root"
	mkdir "$root"/{bin,lib}
	ln -s /usr/bin/bash "$root/bin"
	for dir in "$root"/usr/lib/*; do
		ln -s "${dir#"$root"}" "$root/lib"
	done
	archive "$root" >"$1/debian.cpio"
}

# build_selftests TARGET...
build_selftests()
{
	need_packages gcc-arm-linux-gnueabi libc6-dev-armel-cross
	mkdir -p "$BUILD/selftests"
	make -s -j"$JOBS" -C "$SELFTESTS" "${ARM64[@]}" KSELFTEST="$KSELFTEST" \
		OUTPUT="$BUILD/selftests" USERCFLAGS="${GUEST_CFLAGS[*]}" \
		USERLDFLAGS="${GUEST_LDFLAGS[*]}" "$@" >&2
}

stage_product()
{
	local modules file

	mapfile -t modules < <(built_modules "$BUILD/modules/debug")
	stage_modules "$1" "$(<"$DEBUG_KDIR/include/config/kernel.release")" \
		"${modules[@]}" "$DEBUG_KDIR"/drivers/auxdisplay/*.ko
	stage_oledctl "$1"
	stage_preload_tests "$1"

	mkdir -p "$1"/{overlays,etc/terminfo,src}
	for file in "$ROOT"/dts/*-overlay.dts; do
		compile_overlay "$file" "$1/overlays/$(basename "$file" -overlay.dts).dtbo"
	done
	need_packages python3-libfdt
	/usr/bin/python3 -B "$ROOT/tests/system/overlays/stage.py" "$1/overlays"
	tic -x -o "$1/etc/terminfo" "$ROOT/tools/terminfo/charoled.ti"
	cp -r "$ROOT"/{tools,dts,Documentation,*.md} "$1/src"
	"$ROOT/tests/host/manual/blocks.py" "$1/examples"
	cp "$ROOT/tests/host/manual/example.sh" "$RIG/guest-packages" "$1/examples"
}

stage_kselftest()
{
	local collection=$1/kselftest/charoled file

	mkdir -p "$collection/lib"
	cp "$RIG"/guest/{prepare,run-selftests} "$1/sbin"
	cp -r "$KSELFTEST"/{run_kselftest.sh,kselftest} "$1/kselftest"
	cp -r "$SELFTESTS"/{settings,python} "$collection"
	cp "$SELFTESTS"/lib/*.sh "$collection/lib"
	for file in "$SELFTESTS"/helpers/*.c; do
		cp "$BUILD/selftests/helpers/$(basename "$file" .c)" "$1/bin"
	done
}

# Build what is the same for every guest.
prepare_guests()
{
	guest_base
	debug_kernel
	say "Building the modules and the guest"
	build_modules "$DEBUG_KDIR" "$BUILD/modules/debug" -s "${ARM64[@]}" CHAROLED_TESTS=1
	build_selftests helpers
	stage_root "$GUESTS/common"
	stage_product "$GUESTS/common"
	stage_kselftest "$GUESTS/common"
	archive "$GUESTS/common" >"$GUESTS/common.cpio"
}

# describe_guest DIRECTORY NEED...
#
# Set MACHINE, BOOT_OPTIONS and ARCHIVES for a guest with these needs.
describe_guest()
{
	local clock=(-icount 'shift=0,sleep=off') memory=384 need key

	BOOT_OPTIONS='console=ttyAMA0 loglevel=3 log_buf_len=4M panic=-1 oops=panic'
	BOOT_OPTIONS+=' sysctl.kernel.hung_task_panic=1 softlockup_panic=1'
	# No test uses these, and they slow the boot.
	BOOT_OPTIONS+=' initcall_blacklist=slab_late_init,blake2s_mod_init'
	ARCHIVES=("$GUESTS/common.cpio")
	for need in "${@:2}"; do
		case $need in
		alone | autoload) ;;
		kmemleak) BOOT_OPTIONS+=' kmemleak=on' ;;
		smp) clock=(-smp 2) ;;
		debian)
			key=guest-debian-$(guest_packages | digest)
			cached "$key" "$HOST_SUITE" make_debian_archive
			ARCHIVES+=("$CACHE/$key/debian.cpio")
			stage_python_package "$1/root" "$CACHE/$key/root"
			memory=768
			;;
		*) die "a guest can need alone, autoload, debian, kmemleak or smp, but not '$need'" ;;
		esac
	done
	MACHINE=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m "$memory" "${clock[@]}"
		-nodefaults -display none -no-reboot)
	mkdir -p "$1/root/etc"
	echo "${*:2}" >"$1/root/etc/needs"
}

# assemble_guest DIRECTORY [OVERLAY-SOURCE]
#
# Add DIRECTORY/root and the overlay, if it exists, to the described guest, and set QEMU.
assemble_guest()
{
	local dir=$1

	"${MACHINE[@]}" -machine "dumpdtb=$dir/virt.dtb" 2>/dev/null
	# Remove the 32 empty virtio slots, which are slow to probe. Recompiling also removes
	# QEMU's padding, which QEMU would double on loading, beyond what the kernel accepts.
	dtc -q -I dtb -O dts "$dir/virt.dtb" | sed '/virtio_mmio@/,/};/d' >"$dir/virt.dts"
	dtc -q -I dts -O dtb -o "$dir/virt.dtb" "$dir/virt.dts"
	if [ -e "${2-}" ]; then
		compile_overlay "$2" "$dir/boot.dtbo"
		fdtoverlay -i "$dir/virt.dtb" -o "$dir/virt.dtb" "$dir/boot.dtbo"
	fi
	archive "$dir/root" | cat "${ARCHIVES[@]}" - >"$dir/initramfs"
	QEMU=("${MACHINE[@]}" -kernel "$DEBUG_KDIR/arch/arm64/boot/Image" -dtb "$dir/virt.dtb"
		-initrd "$dir/initramfs" -append "$BOOT_OPTIONS")
}

# test_name FILE
test_name()
{
	local name=${1##*/}

	echo "${name%.*}"
}

# guest_needs FILE
guest_needs()
{
	sed -n 's/.*guest-needs:\([a-z ]*\).*/\1/p' "$1" | xargs
}

# is_selftest FILE
is_selftest()
{
	[[ $1 == tests/selftests/* ]]
}
