# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Installs the headers of this machine's kernels.

# Each installed linux-image-FLAVOUR has a linux-headers-FLAVOUR that follows it
# through upgrades: rpi-v8, rpi-2712, rpi-v7l, arm64, raspi... A kernel of another
# architecture is left out, because its headers would replace the compiler.
header_packages()
{
	local arch releases

	releases=$({ uname -r && "$PACKAGING/boot-kernel" list; } | sed 's/^/linux-image-/' | xargs)
	arch=$(dpkg --print-architecture)
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package}\n' |
		sed -n "s/^installed $arch //p" |
		awk -v releases=" $releases " '
			$0 == "raspberrypi-kernel" { print $0 "-headers" }
			index(releases, " " $0 " ") ||
			/^linux-image-([0-9]+\.[0-9]+-)?[a-z]/ && !/dbg|unsigned/ {
				sub(/image/, "headers")
				print
			}'
}

# A package that cannot be installed is no error here. boot-kernel checks later that the
# kernel which boots next has its headers.
need_headers()
{
	local package

	for package in $(header_packages); do
		need_packages "$package" || say "Could not install $package; continuing without it"
	done
}
