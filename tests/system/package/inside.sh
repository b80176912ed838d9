#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# inside.sh WORK RELEASE HEADERS: the part of the package test that runs in the
# throwaway root. In WORK/installed it leaves the package's modules and overlay, and
# the packages that a Pi needs to run programs.

. "$(dirname "$0")/../../support/rig/lib.sh"
. "$ROOT/tests/support/rig/report.sh"
. "$ROOT/tests/host/manual/example.sh"
. "$(dirname "$0")/machine.sh"
. "$(dirname "$0")/programs.sh"
. "$(dirname "$0")/released.sh"
. "$(dirname "$0")/upgrades.sh"

work=$1 release=$2 kdir=$3
module_dir=/lib/modules/$release
packages=(charoled-dkms charoled-tools libcharoled1 libcharoled-dev python3-charoled)
overlays=/boot/firmware/overlays
debs=$clone/build/deb

# fails COMMAND...: bash would not stop at a failing "! COMMAND".
fails()
{
	if "$@"; then
		return 1
	fi
}

# Print every module that the driver's own makefiles name.
modules()
{
	grep -rhoP '^obj-.*= *\Kcharoled[-a-z0-9]*(?=\.o$)' "$ROOT/drivers" --include={Kbuild,Makefile}
}

has_modules()
{
	local name

	[ "$(modules | wc -l)" -ge 3 ]
	for name in $(modules); do
		[[ $(modinfo -k "$release" -F vermagic "$name") == "$release "* ]]
	done
	[ "$release" != "$(uname -r)" ]
	grep -q 'newhaven,nhd-0216szw.* charoled_gpio' "$module_dir/modules.alias"
}

# is_installed PREFIX
is_installed()
{
	local name

	has_modules
	for name in $(basename -s -overlay.dts "$ROOT"/dts/*-overlay.dts); do
		[[ -f $overlays/$name.dtbo && ! -L $overlays/$name.dtbo ]]
	done
	"$1/bin/oledctl" --help
	compgen -G "$1/share/man/man1/oledctl.1*"
	[ -f "$1/share/bash-completion/completions/oledctl" ]
	for name in "$ROOT"/tools/examples/*.*; do
		[ -f "$1/share/charoled/examples/${name##*/}" ]
	done
	[ "$(tput -T charoled cup 1 2)" = $'\e[2;3H' ]
	[[ -f /etc/udev/rules.d/60-charoled.rules || -f /usr/lib/udev/rules.d/60-charoled.rules ]]
	has_dormant_service "$1"
}

has_dormant_service()
{
	local unit

	unit=$(find /etc/systemd/system /usr/lib/systemd/system -name charoled-status.service)
	grep -q "^ExecStart=$1/bin/oledctl pages" "$unit"
	[ -x "$1/share/charoled/examples/status-page.sh" ]
}

is_gone()
{
	[ -z "$(find /boot /etc /usr/{bin,include,lib,local,src} /var/{cache/charoled*,lib/dkms,log} \
		/usr/share/{bash-completion,man,terminfo} -name '*charoled*' -o -name 'oledctl*')" ]
	[[ ! -e /usr/share/charoled && -f $overlays/other.dtbo ]]
	[ "$(</boot/firmware/config.txt)" = dtparam=audio=on ]
}

destdir_is_staged()
{
	local dest='/tmp/a stage'

	mkdir -p "$dest"/{boot/overlays,usr/bin}
	(umask 077 && make -C "$ROOT" install DESTDIR="$dest" PREFIX=/usr)
	[[ -f $dest/boot/overlays/charoled.dtbo && $(stat -c %a "$dest/usr/bin/oledctl") = 755 ]]
	compgen -G "$dest/usr/src/charoled-*/dkms.conf"
	[ ! -e /usr/bin/oledctl ]
	make -C "$ROOT" uninstall DESTDIR="$dest" PREFIX=/usr
	[ "$(cd "$dest" && find . -mindepth 1 | sort | xargs)" = './boot ./boot/overlays ./usr ./usr/bin' ]
}

# The only repository here has a newer kernel, which needs a package that is not installed.
system_upgrades()
{
	add_empty_package linux-image-example all
	mkdir -p /tmp/archive/lists/partial
	cd /tmp/archive
	empty_package . linux-image-example all 2 'Depends: linux-image-2-example'
	empty_package . linux-image-2-example all 1
	dpkg-scanpackages . >Packages
	echo 'deb [trusted=yes] file:/tmp/archive ./' >sources.list
	printf 'Dir::%s "/tmp/archive/%s";\n' Etc::SourceList sources.list Etc::SourceParts none \
		State::Lists lists >/etc/apt/apt.conf.d/one-repository
	trap 'rm /etc/apt/apt.conf.d/one-repository; dpkg --purge linux-image-{,2-}example' EXIT

	type_example installing 'full-upgrade'
	[ "$(dpkg-query -W -f '${Version}' linux-image-example)" = 2 ]
}

# Like 32-bit Raspberry Pi OS, this machine also has a kernel of another architecture.
install_wants_headers()
{
	add_empty_package linux-image-rpi-v7l "$(dpkg --print-architecture)"
	add_empty_package linux-image-rpi-v8 riscv64
	fails make -C "$ROOT" install 2>/tmp/errors
	dpkg --purge linux-image-rpi-v7l linux-image-rpi-v8:riscv64
	grep 'Installing: linux-headers-rpi-v7l' /tmp/errors
	fails grep linux-headers-rpi-v8 /tmp/errors
	grep 'sudo apt install linux-headers-' /tmp/errors
	is_gone
}

install_works()
{
	type_example installing 'git clone' 2>&1 >/tmp/output | tee /tmp/errors
	[ "$(tail -n 1 /tmp/output)" = 'sudo oledctl setup' ]
	grep -E '^ +[0-9:]+  compiling [a-z]+$' /tmp/errors
	is_installed /usr/local
	[ -z "$(find "$clone" ! -user pi)" ]
}

user_joins_group()
{
	local group

	group=$(grep -oP -m 1 'GROUP="\K[^"]+' /etc/udev/rules.d/60-charoled.rules)
	useradd --groups audio guest
	type_example installing 'usermod'
	[ "$(id -nG guest)" = "guest audio $group" ]
}

# DKMS deletes its object files, so this builds one more with the command in dkms.conf.
build_is_lean()
{
	local source=(/usr/src/charoled-*) make

	grep -x CONFIG_DEBUG_INFO=y "$kdir/.config"
	make=$(kernel_source_dir=$kdir dkms_tree=/tmp/lean \
		bash -c '. "$0" && echo "${MAKE[0]}"' "${source[0]}/dkms.conf")
	[[ $make =~ M=([^ ]*) ]]
	mkdir -p "${BASH_REMATCH[1]}"
	cp -r "${source[0]}"/* "${BASH_REMATCH[1]}"
	${make/ modules / drivers/auxdisplay/charoled/all-state.o }
	readelf -S "$(find /tmp/lean -name all-state.o)" >/tmp/sections
	fails grep -F .debug_info /tmp/sections

	cat /var/lib/dkms/charoled/*/"$release"/*/log/make.log >/tmp/output
	fails grep '^[^#]*BTF' /tmp/output
	diff <(grep -oP 'LD \[M\].*/\K.*(?=\.ko$)' /tmp/output | sort) <(modules | sort)
}

install_wants_next_kernel()
{
	boot_next 6.12.0-next
	fails make -C "$ROOT" install 2>/tmp/errors
	forget_next 6.12.0-next
	grep 'sudo apt install linux-headers-6.12.0-next' /tmp/errors
	is_installed /usr/local
}

uninstall_works()
{
	type_example installing 'sudo make uninstall'
	is_gone
	type_example installing 'sudo make uninstall'
}

packages_install()
{
	apt-get purge dkms
	# debhelper sets its hardening flags only if CFLAGS is not set.
	unset CFLAGS
	type_example installing 'sudo apt install ./build' | tee /tmp/output
	grep '^sudo oledctl setup' /tmp/output
	is_installed /usr
	fails grep ^/boot <(dpkg -L "${packages[@]}")
	install -m 644 "$overlays/charoled.dtbo" "$module_dir"/updates/dkms/charoled* "$work/installed"
}

install_spares_packages()
{
	fails make -C "$ROOT" install 2>/tmp/errors
	grep 'apt purge charoled-dkms charoled-tools' /tmp/errors
	is_installed /usr
}

package_wants_next_kernel()
{
	local next=6.12.0-next

	boot_next $next
	fails type_example installing '--reinstall' &>/tmp/errors
	grep "sudo apt install linux-headers-$next" /tmp/errors
	ln -s "$kdir" "/lib/modules/$next/build"
	dpkg --configure --pending
	modules | xargs modinfo -k $next
	forget_next $next
}

new_kernel_gets_modules()
{
	install_kernel "$release-next"
	modules | xargs modinfo -k "$release-next"
	remove_kernel "$release-next"
}

packages_purge()
{
	type_example installing 'apt purge'
	is_gone
}

tools_build_for_arm64()
{
	local name

	mkdir /tmp/cross
	dpkg-source --extract "$debs"/*.dsc /tmp/cross/source
	cd /tmp/cross/source
	apt-get build-dep --host-architecture arm64 --arch-only .
	apt-get install libc6-dev:arm64
	unset CFLAGS
	export DEB_BUILD_OPTIONS=noautodbgsym DEB_CFLAGS_APPEND=-g0
	dpkg-buildpackage --host-arch arm64 --build=any --no-sign
	for name in ../{charoled-tools,libcharoled1}_*_arm64.deb "$debs"/python3-charoled_*.deb; do
		install -m 644 "$name" "$work/installed/$(dpkg-deb -f "$name" Package).deb"
	done
}

[ -e /run/throwaway ] || die "this changes the system; run it through make test-package"
become_pi >>"$work/log" 2>&1
check "the manual's command upgrades the system's kernel" system_upgrades
check 'DESTDIR and PREFIX stage the files, and uninstall removes just those' destdir_is_staged
check 'make install asks apt for headers, and without them stops and says so' install_wants_headers
ln -s "$kdir" "$module_dir/build"
check "the manual's commands install for a kernel that is not running, and show progress" \
	install_works
check 'another user joins the group that may use the display' user_joins_group
check 'programs in C and in Python find the library' libraries_work /usr/local
check 'pip installs the wheel into a virtual environment' wheel_installs
check 'and the package from a git URL' git_url_installs
check 'DKMS builds no debug information, and no module that it does not install' build_is_lean
check 'make install stops before it builds if the boot partition is read-only' read_only_is_refused
check 'make install fails, and keeps that, if the next kernel has no headers' \
	install_wants_next_kernel
check 'make uninstall undoes it all' uninstall_works
check 'the packages build and install, and DKMS skips a kernel that is too old' packages_install
check 'programs in C and in Python find the packaged library' libraries_work /usr
check 'make install leaves the packages alone' install_spares_packages
check 'the package fails until the next kernel has modules' package_wants_next_kernel
check 'a new kernel gets the modules' new_kernel_gets_modules
check 'purging the packages leaves nothing' packages_purge

use_quick_headers
check 'an installation of the first release is upgraded' release_is_upgraded
check "Debian 13's DKMS takes over" use_dkms_of trixie
check 'a build that fails leaves the installation as it was' failed_build_changes_nothing
check 'so does a hangup during the build' hangup_changes_nothing
check 'and a new kernel still gets the working version' new_kernel_gets 6.99.0-failing second
check 'an upgrade survives a hangup, and waits for no other kernel' upgrade_is_not_held_up
check 'the other kernels follow, and one whose build fails keeps its modules' other_kernels_follow
check 'a new kernel gets the new version, although the old one is kept' \
	new_kernel_gets 6.97.0-new third
check "the manual's command builds for the running kernel" running_kernel_is_repaired
check 'installing the same driver again builds nothing' same_driver_is_not_rebuilt
check 'make uninstall stops the background job, and removes every version' all_versions_go

# This comes last, because the packages that it installs make ccache miss.
check 'the source package builds the tools for a Pi' tools_build_for_arm64
