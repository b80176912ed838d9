# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # inside.sh sets the variables
#
# Part of inside.sh: makes the throwaway root look like a Raspberry Pi, with its kernels, its
# packages, and a user pi who types the commands of the manual.

# Not /home/pi: the real checkout and cache are mounted in this root, and may be there.
home=$(mktemp -d)
repository=$home/upstream
clone=$home/charoled
EXAMPLES=/tmp/examples

export DEBIAN_FRONTEND=noninteractive LC_ALL=C
unset DESTDIR PREFIX XDG_CONFIG_HOME

# The same files are compiled several times. ccache needs the same flags each time.
PATH=/usr/lib/ccache:/usr/local/bin:/usr/sbin:/usr/bin
export CCACHE_DIR=${CCACHE_DIR:-/tmp/ccache} CFLAGS='-O2 -Werror'

# as_pi COMMANDS: run them in the clone, or in the home directory while there is no clone.
as_pi()
{
	setpriv --reuid pi --regid pi --init-groups \
		env HOME="$home" PATH="${VIRTUAL_ENV:+$VIRTUAL_ENV/bin:}/usr/local/bin:/usr/bin" \
		bash -ec "cd; [ ! -d $clone ] || cd $clone; $1"
}

# type_example PAGE WORDS: only the placeholders are replaced.
type_example()
{
	local text

	text=$(example "$@") || exit
	text=${text//URL/file://$repository}
	as_pi "${text//NAME/guest}"
}

# add_kernel RELEASE: as much of one as DKMS and depmod look at.
#
# Its one module is compressed, as on a Pi, which makes DKMS compress the driver's too.
add_kernel()
{
	mkdir -p "/lib/modules/$1/kernel"
	xz </dev/null >"/lib/modules/$1/kernel/other.ko.xz"
	touch "/lib/modules/$1"/modules.{dep,order,builtin,builtin.modinfo} "/boot/vmlinuz-$1"
	cp "$kdir/.config" "/boot/config-$1"
}

# install_kernel RELEASE: add one with headers, and run the hook that its package would run.
install_kernel()
{
	add_kernel "$1"
	ln -s "$kdir" "/lib/modules/$1/build"
	/etc/kernel/postinst.d/dkms "$1"
}

# remove_kernel RELEASE
remove_kernel()
{
	/etc/kernel/prerm.d/dkms "$1"
	rm -r "/lib/modules/$1" /boot/*-"$1"
}

# Raspberry Pi OS keeps the kernel that it came with: this is 6.1.54, too old to build for.
add_old_kernel()
{
	local headers=/lib/modules/6.1.0-rpi4-rpi-v8/build

	mkdir -p "$headers/include/generated/uapi/linux"
	touch "$headers/Makefile"
	echo '#define LINUX_VERSION_CODE 393526' >"$headers/include/generated/uapi/linux/version.h"
}

# boot_next RELEASE: make config.txt name this kernel. A new one has no headers.
boot_next()
{
	add_kernel "$1"
	echo "Linux version $1 (test)" | gzip >/boot/firmware/next.img
	echo kernel=next.img >>/boot/firmware/config.txt
}

# forget_next RELEASE...: undo boot_next, and remove these kernels.
forget_next()
{
	local kernel

	sed -i /^kernel=/d /boot/firmware/config.txt
	rm /boot/firmware/next.img
	for kernel in "$@"; do
		remove_kernel "$kernel"
	done
}

# empty_package DIRECTORY NAME ARCHITECTURE VERSION [FIELD]: build DIRECTORY/NAME.deb.
empty_package()
{
	mkdir -p "/tmp/$2/DEBIAN"
	printf '%s\n' "Package: $2" "Architecture: $3" "Version: $4" "${@:5}" 'Maintainer: -' \
		'Description: -' >"/tmp/$2/DEBIAN/control"
	dpkg-deb --build "/tmp/$2" "$1/$2.deb"
}

# add_empty_package NAME ARCHITECTURE
add_empty_package()
{
	empty_package /tmp "$1" "$2" 1
	dpkg --install --force-architecture "/tmp/$1.deb"
}

# use_dkms_of SUITE
use_dkms_of()
{
	cd "$(mktemp -d)" || return
	debian_apt "$1" "$(dpkg --print-architecture)" retried apt-get -q download dkms
	dpkg --install --force-confnew dkms_*.deb
	dkms --version
}

# apt asks no questions, installs no other kernel's headers, and starts no service. It keeps
# its caches, which container images turn off, because each call would take a second longer.
set_up_apt()
{
	cat >/etc/apt/apt.conf.d/unattended <<-END
		APT::Get::Assume-Yes "true";
		APT::Install-Recommends "false";
		APT::Sandbox::User "root";
		Dir::Cache::pkgcache "packages.cache";
		Dir::Cache::srcpkgcache "sources.cache";
		DPkg::Path "$PATH";
		DPkg::Use-Pty "false";
	END
	printf 'Package: linux-headers-*\nPin: version *\nPin-Priority: -1\n' \
		>/etc/apt/preferences.d/no-other-kernels
	install <(printf '#!/bin/sh\nexit 101\n') /usr/sbin/policy-rc.d
	# Nobody reads the index of manual pages here, and it takes seconds to update.
	rm -f /var/lib/man-db/auto-update
	dpkg --add-architecture arm64
	apt-get update || true
}

add_user()
{
	id pi || useradd pi
	chown pi "$home"
	install -D -m 440 /dev/stdin /etc/sudoers.d/pi <<-END
		Defaults secure_path="$PATH"
		Defaults env_keep+="CCACHE_DIR CFLAGS DEBIAN_FRONTEND http_proxy https_proxy"
		pi ALL=(ALL) NOPASSWD: ALL
	END
}

# Commit what is in the repository's folder, so that the user can clone or pull it.
publish()
{
	chown -R pi "$repository"
	as_pi "cd $repository; git init -q; git add -A
		git -c user.name=test -c user.email=test@example.org commit -qm test"
}

# A Raspberry Pi with one kernel that can be built for, and without charoled.
become_pi()
{
	mkdir -p "$overlays" /etc/dkms/framework.conf.d "$repository"
	touch "$overlays/other.dtbo"
	echo 'dtparam=audio=on' >/boot/firmware/config.txt
	add_kernel "$release"
	add_old_kernel
	echo "parallel_jobs=$JOBS" >/etc/dkms/framework.conf.d/jobs.conf
	dpkg --purge --force-depends "${packages[@]}"
	set_up_apt
	apt-get install ccache sudo
	update-ccache-symlinks
	make -C "$ROOT" uninstall
	add_user

	"$ROOT/tests/host/manual/blocks.py" $EXAMPLES
	tar -c -C "$ROOT" --exclude=./build --exclude=./.git . | tar -x -C "$repository"
	publish
}
