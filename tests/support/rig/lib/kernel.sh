# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2034 # its variables are for the scripts that source lib.sh
#
# Debian's kernels, and the project's modules built for them.

KERNEL_SERIES=6.12
ARM64=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
ARMEL=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabi-)

unpack_headers()
{
	local dir=$1 suite=$2 arch=$3 meta=$4 pin='' headers common kbuild

	[[ $suite != *-backports ]] || pin=/$suite
	headers=$meta
	[[ $meta =~ -[0-9]+\.[0-9]+\.[0-9] ]] ||
		headers=$(debian_depends "$suite" "$arch" "$meta$pin" '^linux-headers-')
	[ "$headers" ] || die "Debian $suite has no $meta for $arch"
	common=$(debian_depends "$suite" "$arch" "$headers$pin" '^linux-headers-.*-common(-rt)?$')
	kbuild=$(debian_depends "$suite" "$arch" "$headers$pin" '^linux-kbuild-')

	say "Fetching $headers"
	debian_unpack "$suite" "$arch" "$dir" "$headers$pin" "$common$pin"
	debian_unpack "$suite" "$(dpkg --print-architecture)" "$dir" "$kbuild$pin"
	sed -i "s|\([ =]\)/usr/src/|\1$dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
	echo "${headers#linux-headers-}" >"$dir/release"
}

# debian_headers SUITE ARCH PACKAGE: print a directory to build modules against.
# PACKAGE is a meta-package, or the headers of one release.
debian_headers()
{
	cached "$3-$1-$2" 1 unpack_headers "$@"
	realpath "$CACHE/$3-$1-$2/build"
}

unpack_stock_kernel()
{
	local dir=$1 meta=linux-headers-$KERNEL_SERIES-arm64

	# Debian has a meta-package for this series only in a suite where it is not the
	# default.
	debian_apt "$HOST_SUITE" arm64 true
	debian_apt "$HOST_SUITE" arm64 apt-cache show "$meta" &>/dev/null ||
		meta=linux-headers-arm64
	unpack_headers "$dir" "$HOST_SUITE" arm64 "$meta"
	say "Fetching linux-image-$(<"$dir/release")"
	debian_unpack "$HOST_SUITE" arm64 "$dir" "linux-image-$(<"$dir/release")"
}

# Debian's own arm64 kernel, with its headers.
stock_kernel()
{
	cached stock-kernel "$HOST_SUITE" unpack_stock_kernel
	STOCK=$CACHE/stock-kernel
	STOCK_KDIR=$(realpath "$STOCK/build")
	STOCK_RELEASE=$(<"$STOCK/release")
}

# Before 6.13, kbuild writes beside an external module's sources. A tree of links
# for each kernel keeps their objects apart, and out of the checkout.
link_sources()
{
	mkdir -p "$1"
	find "$1" -xtype l -delete
	(cd "$ROOT" && find Kbuild drivers tests -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name '*.mk' -o -name Kbuild -o -name Makefile \) \
		-printf '%h\0%p\0') |
		while IFS= read -r -d '' dir && IFS= read -r -d '' file; do
			[ -d "$1/$dir" ] || mkdir -p "$1/$dir"
			[ "$1/$file" -ef "$ROOT/$file" ] || ln -sf "$ROOT/$file" "$1/$file"
		done
}

# build_modules KDIR DIRECTORY [MAKE-ARGUMENT...]
build_modules()
{
	link_sources "$2"
	make --no-print-directory -j"$JOBS" -C "$1" M="$(realpath "$2")" "${@:3}" modules >&2
}

# built_modules DIRECTORY: the modules that the last build there made.
built_modules()
{
	sed 's/\.k\?o$/.ko/' "$1/modules.order" | (cd "$1" && xargs -r -d '\n' realpath)
}
