# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets $work
#
# Debian's kernels from 6.1 to the newest, each with the compiler of its own suite.

DRIVER=drivers/auxdisplay/charoled

# Every series and architecture once: 6.1, 6.12 with PREEMPT_RT, and the newest.
SAMPLE='bookworm arm64
trixie arm64 linux-headers-rt-arm64
trixie-backports armhf
trixie-backports amd64'

declare -A flavour=([arm64]=arm64 [armhf]=armmp [amd64]=amd64)
declare -A triplet=([arm64]=aarch64-linux-gnu [armhf]=arm-linux-gnueabihf [amd64]=x86_64-linux-gnu)

unpack_toolchain()
{
	local dir=$1 suite=$2 compilers=("${triplet[@]/#/gcc-}")

	say "Fetching the compilers of $suite"
	mkdir -p "$dir"/usr/{bin,sbin,lib,lib64}
	ln -s usr/{bin,sbin,lib,lib64} "$dir"
	debian_unpack_closure "$suite" "$(dpkg --print-architecture)" "$dir" "${compilers[@]//_/-}" \
		bash binutils coreutils dash diffutils dpkg findutils grep libssl3 make mawk pahole sed
	ln -sf mawk "$dir/usr/bin/awk"
}

# with_toolchain SUITE COMMAND...
#
# A kernel's headers need the compiler of their own suite, and include programs that need
# its C library. So that suite's /usr is mounted over the host's.
with_toolchain()
{
	bwrap --dev-bind / / --ro-bind "$CACHE/toolchain-${1%-backports}/usr" /usr \
		--setenv LC_ALL C "${@:2}"
}

# A mirror may list a new upload before it has the files for every architecture.
choose_newest()
{
	local dir=$1 suite=$2 arch=$3 listed package

	listed=$(debian_apt "$suite" "$arch" apt-cache pkgnames linux-headers- |
		grep -E "[0-9]-${flavour[$arch]}$" | sort -rV | sed -n 1,5p)
	for package in $listed; do
		if (cd "$dir" && debian_apt "$suite" "$arch" apt-get -q download "$package/$suite"); then
			echo "$package" >"$dir/package"
			return
		fi
		say "The mirror lacks $package; trying the release before it"
	done
	die "the mirror has no recent headers in $suite for $arch"
}

# headers SUITE ARCH: print the directory to build against.
headers()
{
	local newest=newest-$1-$2 package

	if [[ $1 != *-backports ]]; then
		debian_headers "$1" "$2" "linux-headers-${flavour[$2]}"
		return
	fi
	cached "$newest" "$(date -u +%F)" choose_newest "$@"
	package=$(<"$CACHE/$newest/package")
	cached "$newest-headers" "$package" unpack_headers "$@" "$package"
	realpath "$CACHE/$newest-headers/build"
}

# unresolved KDIR OBJECT...: symbols that nobody exports, such as 64-bit division's.
unresolved()
{
	nm "${@:2}" | awk '
		FILENAME != "-" { known[$2]; next }
		NF == 3 { known[$3] }
		$1 == "U" && $2 != "__this_module" { wanted[$2] }
		END { for (name in wanted) if (!(name in known)) print "warning: no symbol " name }
	' "$1/Module.symvers" -
}

# builds_against SUITE ARCH [HEADERS-PACKAGE]
builds_against()
{
	local out=$work/$1-$2 kdir objects
	local make=(with_toolchain "$1" make -k -j"$JOBS" CROSS_COMPILE="${triplet[$2]}-" M="$out")

	cached "toolchain-${1%-backports}" 2 unpack_toolchain "${1%-backports}"
	kdir=$(if [ "${3-}" ]; then debian_headers "$@"; else headers "$@"; fi)
	# Build from scratch, because an object that is up to date repeats no warning.
	rm -rf "$out"
	link_sources "$out"
	# Debian's headers for 6.1 lack kernel-doc, which W=1 would run; make lint runs it.
	make+=(-C "$kdir" W=1 cmd_checkdoc= CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0)
	if [ "$2" != armhf ]; then
		without_warning "${make[@]}" modules
		return
	fi
	# Debian's modpost misreads 32-bit device tables on a 64-bit host, so stop before it.
	without_warning "${make[@]}" "$DRIVER/"
	objects=("$out/$DRIVER"/charoled*.o)
	without_warning unresolved "$kdir" "${objects[@]}"
}

# Print "SUITE ARCH [HEADERS-PACKAGE]" for each kernel that is asked for.
chosen_kernels()
{
	local suite arch

	if [ -z "${SUITES-}${ARCHES-}" ]; then
		echo "$SAMPLE"
		return
	fi
	for suite in ${SUITES:-bookworm trixie trixie-backports}; do
		for arch in ${ARCHES:-arm64 armhf amd64}; do
			echo "$suite $arch"
		done
	done
}

check_debian_kernels()
{
	local kernel

	need_packages binutils bubblewrap debian-archive-keyring
	while read -ra kernel; do
		check "${kernel[*]}" builds_against "${kernel[@]}"
	done < <(chosen_kernels)
}
