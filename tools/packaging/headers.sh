# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Which kernels this machine has, and their headers.

# Each installed linux-image-FLAVOUR has a linux-headers-FLAVOUR that follows it
# through upgrades: rpi-v8, rpi-2712, rpi-v7l, arm64, raspi... A kernel of another
# architecture is left out, because its headers would replace the compiler.
header_packages()
{
	local arch

	arch=$(dpkg --print-architecture)
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package}\n' |
		sed -n "s/^installed $arch //p" |
		awk -v running="linux-image-$(uname -r)" '
			$0 == "raspberrypi-kernel" { print $0 "-headers" }
			$0 == running || /^linux-image-([0-9]+\.[0-9]+-)?[a-z]/ && !/dbg|unsigned/ {
				sub(/image/, "headers")
				print
			}'
}

# One that cannot be had need not be the kernel that matters.
need_headers()
{
	local package

	for package in $(header_packages); do
		need_packages "$package" || say "Going on without $package"
	done
}

# is_supported HEADERS
#
# The driver needs linux/cleanup.h, which came with 6.5 and went back to 6.1.79.
# A release's name need not tell: Debian calls every 6.1 kernel 6.1.0.
is_supported()
{
	local code

	code=$(sed -n 's/^#define LINUX_VERSION_CODE //p' "$1/include/generated/uapi/linux/version.h")
	((code >= 0x060500 || (code >= 0x06014f && code < 0x060200)))
}

# The releases that modules can be built for. An old kernel left behind is passed over.
buildable_kernels()
{
	local headers

	for headers in /lib/modules/*/build; do
		if [ -f "$headers/Makefile" ] && is_supported "$headers"; then
			basename "${headers%/build}"
		fi
	done
}
