# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2153 # it shares variables with the scripts
#
# How make install uses DKMS.
#
# DKMS cannot rebuild a version without first removing its modules. So each different
# source gets a version of its own: 1.0.0, then 1.0.0+1, and so on. The old version stays
# installed while the new one builds, and "dkms install" then overwrites its modules.
#
# At a kernel upgrade, DKMS 3.2 considers only the highest version that it knows, even if
# that one has never built. So a new version is always the highest, and it is built in
# TRIAL_TREE, which kernel upgrades do not see, before it is added to the system's tree.

DKMS_TREE=/var/lib/dkms/charoled
TRIAL_TREE=/var/cache/charoled-dkms
LOG=/var/log/charoled-install.log

# The scripts hold this lock while they use DKMS. While the background job holds it, the file
# contains that job's process group.
LOCK=/run/charoled-install.lock

# Take the lock until this script and all that it starts have ended.
lock_dkms()
{
	local job

	exec {dkms_lock}>>"$LOCK"
	if ! flock -n "$dkms_lock"; then
		if read -r job <"$LOCK"; then
			say "Stopping the build for other kernels that the last installation started"
			kill -- "-$job" 2>/dev/null || true
		else
			say "Waiting for another make install or make uninstall to end"
		fi
		flock "$dkms_lock"
	fi
	: >"$LOCK"
	# An interrupted build leaves this behind.
	rm -rf "$TRIAL_TREE"
}

# The versions whose source make install has copied to /usr/src, oldest first.
source_versions()
{
	local version

	[ -f "$MANIFEST" ] || return 0
	sed -n 's|^/usr/src/charoled-\([^/]*\)/dkms.conf$|\1|p' "$MANIFEST" | sort -uV |
		while read -r version; do
			[ ! -d "/usr/src/charoled-$version" ] || echo "$version"
		done
}

# The highest version that DKMS knows or that has a folder in /usr/src, whoever put it there.
highest_version()
{
	printf '%s\n' "$DKMS_TREE"/[0-9]* /usr/src/charoled-[0-9]* | sed -E 's|.*/(charoled-)?||' |
		sort -V | tail -n 1
}

# version_for SOURCE: the highest version if it has this source already, or else a higher one.
version_for()
{
	local highest base

	highest=$(highest_version)
	if grep -qxF "$highest" <(source_versions) &&
		diff -r -I '^PACKAGE_VERSION=' -I '^AUTOINSTALL=' "$1" \
			"/usr/src/charoled-$highest" &>/dev/null; then
		echo "$highest"
		return
	fi
	base=$(printf '%s\n' "$VERSION" "${highest%+*}" | sort -V | tail -n 1)
	case $highest in
	"$base") echo "$base+1" ;;
	"$base"+*) echo "$base+$((${highest##*+} + 1))" ;;
	*) echo "$base" ;;
	esac
}

# set_option SOURCE NAME VALUE: change a line of its dkms.conf.
set_option()
{
	sed -i "s/^$2=.*/$2=\"$3\"/" "$1/dkms.conf"
}

# add_version VERSION: DKMS is to build this one, and no other, at a kernel upgrade.
#
# DKMS 3.0 would install an older version over it if that still had AUTOINSTALL.
add_version()
{
	local version

	[ "$(dkms status "charoled/$1")" ] || dkms add "charoled/$1"
	for version in $(source_versions); do
		[ "$version" = "$1" ] || set_option "/usr/src/charoled-$version" AUTOINSTALL ''
	done
}

# module_state VERSION RELEASE: print "built", "installed" or something else.
module_state()
{
	dkms status "charoled/$1" -k "$2" 2>/dev/null | sed 's/^[^:]*: //'
}

# is_built VERSION RELEASE
is_built()
{
	[[ $(module_state "$1" "$2") =~ ^(built|installed) ]]
}

# make_log VERSION: the file in which DKMS keeps the compiler's output while it builds.
make_log()
{
	echo "$TRIAL_TREE/charoled/$1/build/make.log"
}

# build_modules VERSION RELEASE SOURCES: this changes nothing outside TRIAL_TREE.
#
# SOURCES is the directory that holds charoled-VERSION.
build_modules()
{
	! is_built "$1" "$2" || return 0
	mkdir -p "$TRIAL_TREE"
	rm -f "$(make_log "$1")"
	dkms build "charoled/$1" -k "$2" --sourcetree "$3" --dkmstree "$TRIAL_TREE" && return
	cat "$(make_log "$1")"
	return 1
}

# install_modules VERSION RELEASE: install what build_modules has built.
install_modules()
{
	local built=$TRIAL_TREE/charoled/$1/$2

	if [ -d "$built" ]; then
		rm -rf "${DKMS_TREE:?}/$1/$2"
		mv "$built" "$DKMS_TREE/$1" || return
	fi
	[ "$(module_state "$1" "$2")" = installed ] || dkms install --force "charoled/$1" -k "$2"
}

# is_in_use VERSION: some kernel has the modules of this version.
is_in_use()
{
	[[ $(dkms status "charoled/$1") == *': installed'* ]]
}

# remove_version VERSION: a kernel that has another version's modules keeps them.
remove_version()
{
	[ -z "$(dkms status "charoled/$1")" ] || dkms remove "charoled/$1" --all
	rm -rf "/usr/src/charoled-$1"
}
