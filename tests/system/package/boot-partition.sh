#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs the installer's scripts on boot partitions like those of Raspberry Pi OS and Ubuntu. It
# checks which kernel they expect to boot next, what they advise, and where the overlays go.

top=$(realpath "$(dirname "$0")/../../..")
. "$top/tests/host/manual/example.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root="$work/a root" share=$work/share firmware="$work/a root/boot/firmware"
PATH=$work/bin:$PATH:/usr/sbin:/sbin
EXAMPLES=$work/examples
number=0

old=6.12.25+rpt-rpi new=6.12.47+rpt-rpi

# machine BOARD BITS RUNNING-RELEASE CONFIG-LINE...
machine()
{
	rm -rf "$root"
	mkdir -p "$firmware/overlays" "$root/proc/device-tree"
	[ -z "$1" ] || printf 'raspberrypi,%s\0brcm,bcm\0' "$1" >"$root/proc/device-tree/compatible"
	printf '#!/bin/sh\necho %s\n' "$2" >"$work/bin/getconf"
	printf '#!/bin/sh\necho %s\n' "$3" >"$work/bin/uname"
	chmod +x "$work"/bin/*
	config "${@:4}"
}

config()
{
	printf '%s\n' "$@" >"$firmware/config.txt"
}

# kernel RELEASE [IMAGE]: a 64-bit image is gzipped, and a 32-bit one unpacks itself.
kernel()
{
	mkdir -p "$root/lib/modules/$1/kernel"
	[ "${2-}" ] || return 0
	{
		[[ $1 != *-v[67]* ]] || printf 'decompressor\0\037\213\010 and no archive\n'
		printf '\0Linux version %%s\0Linux version %s (someone) #1\n' "$1" | gzip
	} | install -D /dev/stdin "$firmware/$2"
}

# headers RELEASE [VERSION-CODE]
headers()
{
	local build=$root/lib/modules/$1/build

	install -D /dev/null "$build/Makefile"
	install -D <(echo "#define LINUX_VERSION_CODE $((${2:-0x060c00}))") \
		"$build/include/generated/uapi/linux/version.h"
}

# expect TITLE WANTED FOUND: WANTED is a pattern.
expect()
{
	# shellcheck disable=SC2053
	[[ $3 == $2 ]] || printf '# wanted %s\n# found  %s\nnot ' "$2" "$3"
	echo "ok $((++number)) $1"
}

boots()
{
	expect "$1" "$2" "$("$share/boot-kernel" list "$root" 2>&1 | xargs)"
}

# says TITLE COMMAND PATTERN: the output ends with the exit status.
says()
{
	expect "$1" "$3" "$({ "$share/boot-kernel" "$2" "$root" 2>&1; echo "status $?"; } | tr '\n' ' ')"
}

overlays()
{
	(cd "$root" && find . -name '*charoled.dtbo' -printf '%P\n' | LC_ALL=C sort | xargs)
}

# installs_to TITLE PATH...: boot-files copies the overlay there, says so, and removes it again.
installs_to()
{
	local said

	said=$("$share/boot-files" install "$root" 2>&1)
	expect "$1" "${*:2}" "$(overlays)"
	[[ $said != *"/${2%.dtbo}*.dtbo"* ]] || "$share/boot-files" remove "$root"
	expect '  which is said, and undone' '' "$(overlays)"
}

pi_os_64_bits()
{
	machine 4-model-b 64 $old-v8 arm_64bit=1
	kernel $old-v8 && headers $old-v8
	kernel $new-v8 kernel8.img
	kernel $new-2712 kernel_2712.img && headers $new-2712
	boots 'after an upgrade, the new kernel boots' $new-v8
	says 'headers for other kernels are not enough' headers \
		"*apt install linux-headers-$new-v8 *status 1 "
	headers $new-v8
	says 'its own are' headers 'status 0 '
	says 'but they are not yet modules' modules "*$new-v8*did not build*status 1 "
	headers $new-v8 0x06014e
	says '6.1.78 is too old' headers '*6.1.79*status 1 '
	headers $new-v8 0x06014f
	says '6.1.79 is not' headers 'status 0 '
	kernel $old-v8 kernel8.img
	boots 'the image counts, not the newest folder' $old-v8
	echo 'Linux version 6.18.1-v8+ (plain)' >"$firmware/kernel8.img"
	boots "so does one that is no package's" 6.18.1-v8+

	printf 'raspberrypi,5-model-b\0' >"$root/proc/device-tree/compatible"
	boots 'a Pi 5 has its own' $new-2712
	kernel $new-v8-rt kernel8_rt.img
	config kernel=kernel8_rt.img
	boots 'unless config.txt names another' $new-v8-rt
}

pi_os_32_bits()
{
	machine 4-model-b 32 $new-v8
	kernel $new-v8 kernel8.img
	kernel $new-v7 kernel7.img && headers $new-v7
	kernel $new-v6 kernel.img && headers $new-v6
	says 'a Pi 4 on 32-bit trixie needs the 64-bit system' headers '*use the 64-bit system*status 1 '
	says 'and is not told arm_64bit=0' headers '!(*arm_64bit*)'
	kernel $new-v7l kernel7l.img && headers $new-v7l
	says 'on bookworm it is' headers '*kernel7l.img*\[all\] arm_64bit=0*status 1 '
	config kernel=kernel8.img
	says 'and to name no kernel' headers '*Remove the kernel= line*arm_64bit=0*'
	config '[pi5]' "$(example installing 'arm_64bit')"
	says "the manual's lines help, even before the reboot" headers 'status 0 '

	printf 'raspberrypi,5-model-b\0' >"$root/proc/device-tree/compatible"
	says 'a Pi 5 is never told so' headers '!(*arm_64bit*|status 0 )'
	printf 'raspberrypi,model-zero-2-w\0' >"$root/proc/device-tree/compatible"
	boots 'a Zero 2 starts kernel7.img' $new-v7
	printf 'raspberrypi,model-zero-w\0' >"$root/proc/device-tree/compatible"
	boots 'a Zero starts kernel.img' $new-v6
	rm "$root/proc/device-tree/compatible"
	printf '#!/bin/sh\necho 6.1.0-9-amd64\n' >"$work/bin/uname"
	boots "an image made on a PC needs all that it can build for" "$new-v6 $new-v7 $new-v7l"
}

config_syntax()
{
	machine 400 32 $new-v8
	kernel $new-v8 kernel8.img
	kernel $new-v7l kernel7l.img
	config '[pi4]' arm_64bit=0 '[cm4]' arm_64bit=1 '[none]' '[pi4]' arm_64bit=1
	boots "only this board's sections count" $new-v7l
	config '[pi5]' '[pi400]' arm_64bit=0
	boots 'a model replaces the one before' $new-v7l
	config '#arm_64bit=0' '[gpio4=1]' arm_64bit=0
	boots 'comments and unknown filters do not count' $new-v8
	printf '\357\273\277[ALL] \r\n\tarm_64bit=0 # why\r\n' >"$firmware/extra.txt"
	config 'include missing.txt' 'include config.txt' $'include extra.txt\r'
	boots 'an included file does, as Windows saved it' $new-v7l
}

ubuntu()
{
	machine 5-model-b 64 6.17.0-1003-raspi '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ \
		'[all]' kernel=vmlinuz
	rmdir "$firmware/overlays"
	kernel 6.17.0-1003-raspi current/vmlinuz
	install -D /dev/null "$firmware/current/overlays/README"
	boots "Ubuntu's kernel is below os_prefix" 6.17.0-1003-raspi
	installs_to 'and so are its overlays' boot/firmware/current/overlays/charoled.dtbo

	kernel 6.17.0-1004-raspi new/vmlinuz
	install -D /dev/null "$firmware/new/overlays/README"
	mkdir -p "$root/etc/flash-kernel"
	boots 'a kernel that waits to be tried counts too' '6.17.0-1003-raspi 6.17.0-1004-raspi'
	installs_to 'it gets the overlays, and flash-kernel keeps them for later ones' \
		{boot/firmware/{current,new},etc/flash-kernel/dtbs}/overlays/charoled.dtbo
}

prefixes()
{
	machine 4-model-b 64 $new-v8
	installs_to 'without a prefix they go to overlays' boot/firmware/overlays/charoled.dtbo
	config os_prefix=other/
	mkdir -p "$firmware/other/overlays"
	installs_to 'as with a prefix that has no README' boot/firmware/overlays/charoled.dtbo
	config overlay_prefix=mine/x-
	installs_to 'overlay_prefix moves them' boot/firmware/mine/x-charoled.dtbo
}

# A cp that writes half of the file and fails is what a full partition looks like.
full_partition()
{
	machine 4-model-b 64 $new-v8
	echo old >"$firmware/overlays/charoled.dtbo"
	# shellcheck disable=SC2016 # the script expands it
	install <(printf '#!/bin/sh\necho half >"$2"\nexit 1\n') "$work/bin/cp"
	"$share/boot-files" install "$root" >/dev/null
	expect 'a full partition fails the installation' 1 $?
	rm "$work/bin/cp"
	expect '  and keeps the old overlay, and nothing else' old "$(cat "$firmware"/overlays/*)"
}

overlay_file_system()
{
	machine 4-model-b 64 $new-v8
	echo 'console=tty1 rootwait' >"$root/proc/cmdline"
	expect 'an ordinary system passes the check' 0 "$("$share/boot-files" check "$root" 2>&1; echo $?)"
	echo 'overlayroot=tmpfs console=tty1' >"$root/proc/cmdline"
	expect "one with raspi-config's overlay file system does not" '*raspi-config*1' \
		"$("$share/boot-files" check "$root" 2>&1; echo $?)"
}

other_boards()
{
	machine '' 64 6.1.0-9-arm64
	rm -r "${root:?}/boot"
	boots 'a container has no kernel to boot' ''
	kernel 6.1.0-9-arm64 && kernel 6.1.0-28-arm64 && kernel 6.12.1-other
	mkdir "$root/lib/modules/6.1.0-30-arm64"
	boots 'another board boots the newest kernel of its flavour' 6.1.0-28-arm64
}

shopt -s extglob
mkdir -p "$work/bin" "$share/overlays"
cp "$top"/tools/packaging/{boot-files,boot-kernel,firmware.sh} "$share"
touch "$share/overlays/charoled.dtbo"
"$top/tests/host/manual/blocks.py" "$EXAMPLES"

echo 'TAP version 13'
pi_os_64_bits
pi_os_32_bits
config_syntax
ubuntu
prefixes
full_partition
overlay_file_system
other_boards
echo "1..$number"
