# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2034 # its variables are for the scripts that source lib.sh
#
# Debian packages of any suite and architecture, fetched through an apt state in
# the cache. This needs no privilege and leaves the host's own state alone.

HOST_SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)

# retried COMMAND...: a mirror that is being updated can fail for longer than apt retries.
retried()
{
	local pause

	for pause in 5 30; do
		"$@" && return
		say "Trying again in $pause seconds"
		sleep "$pause"
	done
	"$@"
}

# debian_mirror LABEL: where the host's apt gets the archive with that label.
debian_mirror()
{
	# shellcheck disable=SC2016 # apt expands it
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

debian_sources()
{
	local options='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	local base=${1%-backports} main security

	if [ -z "$(debian_mirror Debian)" ]; then
		say "Updating apt's lists, as root, to learn which mirror it uses"
		as_root apt-get -q update >&2 || true
	fi
	main=$(debian_mirror Debian)
	security=$(debian_mirror Debian-Security)
	[ "$main" ] || die "apt has no Debian mirror among its sources"

	echo "deb $options $main $base main"
	[ -z "$security" ] || echo "deb $options $security $base-security main"
	[ "$base" = "$1" ] || echo "deb $options $main $1 main"
}

# This configuration reads none of the host's, so that none of the host's apt hooks runs.
make_apt_state()
{
	local dir=$1 suite=$2 arch=$3

	say "Reading Debian's list of packages for $suite, $arch"
	mkdir -p "$dir"/{lists/partial,archives/partial,empty}
	touch "$dir/status"
	debian_sources "$suite" >"$dir/sources.list"
	apt-config dump Acquire | grep -E '^Acquire::https?::' >"$dir/apt.conf" || true
	cat >>"$dir/apt.conf" <<-END
		Dir::Etc::Main "/dev/null";
		Dir::Etc::Parts "$dir/empty";
		Dir::Etc::SourceList "$dir/sources.list";
		Dir::Etc::SourceParts "$dir/empty";
		Dir::Etc::Preferences "/dev/null";
		Dir::Etc::PreferencesParts "$dir/empty";
		Dir::State "$dir";
		Dir::State::status "$dir/status";
		Dir::Cache "$dir";
		APT::Architecture "$arch";
		APT::Architectures { "$arch"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
	END
	APT_CONFIG=$dir/apt.conf retried apt-get -q --error-on=any update
}

# debian_apt SUITE ARCH COMMAND...: run it with that apt state.
#
# The lists are good for a day, because mirrors drop superseded packages.
debian_apt()
{
	cached "apt-$1-$2" "$(date -u +%F)" make_apt_state "$1" "$2"
	APT_CONFIG=$CACHE/apt-$1-$2/apt.conf "${@:3}"
}

# debian_depends SUITE ARCH PACKAGE REGEX: the direct dependencies that match.
debian_depends()
{
	debian_apt "$1" "$2" apt-cache depends "$3" |
		awk -v pattern="$4" '$1 ~ /Depends:$/ && $2 ~ pattern { print $2 }'
}

# debian_unpack SUITE ARCH DIRECTORY PACKAGE...
#
# No maintainer script runs. If DPKG_STATUS names a file, it lists them as installed.
debian_unpack()
{
	local downloads=$3/.downloads deb

	mkdir -p "$downloads"
	(cd "$downloads" && debian_apt "$1" "$2" retried apt-get -q download "${@:4}") >&2
	for deb in "$downloads"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$3"
		[ -z "${DPKG_STATUS-}" ] ||
			printf '%s\nStatus: install ok installed\n\n' "$(dpkg-deb -f "$deb")" >>"$DPKG_STATUS"
	done
	rm -r "$downloads"
}

# debian_unpack_closure SUITE ARCH DIRECTORY PACKAGE...: with all they depend on.
debian_unpack_closure()
{
	local list packages

	list=$(debian_apt "$1" "$2" apt-get --simulate install "${@:4}" |
		awk '$1 == "Inst" { print $2 "=" substr($3, 2) }')
	mapfile -t packages <<<"$list"
	debian_unpack "$1" "$2" "$3" "${packages[@]}"
}
