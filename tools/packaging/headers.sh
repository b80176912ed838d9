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

# The releases, from 6.1 on, that modules can be built for.
buildable_kernels()
{
	local headers release

	for headers in /lib/modules/*/build/Makefile; do
		release=$(basename "${headers%/build/Makefile}")
		if printf '%s\n' 6.1 "$release" | sort -CV; then
			echo "$release"
		fi
	done
}
