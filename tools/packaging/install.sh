#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install. With DESTDIR it only lays out files: DKMS and udev are not run.
#
# Everything is checked and built before the first installed file is replaced, so an
# earlier installation keeps working if this one fails or is interrupted.

. "$(dirname "$0")/installation.sh"
. "$PACKAGING/headers.sh"

need_tools()
{
	# Without dpkg nothing can be installed here, and the shell reports any missing tool.
	command -v dpkg-query >/dev/null || return 0
	if [ "$DESTDIR" ]; then
		need_packages "${BUILD_PACKAGES[@]}"
	else
		need_packages "${BUILD_PACKAGES[@]}" acl dkms udev
		need_headers
	fi
}

# Set next_kernels to those that can boot next, and other_kernels to the rest.
choose_kernels()
{
	local buildable

	"$PACKAGING/boot-kernel" headers
	buildable=$("$PACKAGING/boot-kernel" buildable | sort -rV)
	[ "$buildable" ] ||
		die "the driver needs Linux 6.5, or 6.1 from 6.1.79 on, and that kernel's headers." \
			"Upgrade the kernel if it is older, or else run:" \
			"sudo apt install linux-headers-$(uname -r)"

	mapfile -t next_kernels < <("$PACKAGING/boot-kernel" list)
	[ "${next_kernels[*]}" ] || mapfile -t next_kernels <<<"$buildable"
	mapfile -t other_kernels < <(grep -vxFf <(printf '%s\n' "${next_kernels[@]}") <<<"$buildable")
}

# Print the path that each staged file and directory will have when it is installed.
staged_paths()
{
	find "$stage" -mindepth 1 -printf '/%P\n'
}

# Write the manifest before the files, so that make uninstall can undo an interrupted copy.
copy_stage()
{
	local path new=()

	while IFS= read -r path; do
		[ -d "$DESTDIR$path" ] || new+=("$path")
	done < <(staged_paths)
	mkdir -p "$DESTDIR$SHARE"
	printf '%s\n' "${new[@]}" "$SHARE/manifest" >>"$MANIFEST"
	LC_ALL=C sort -u -o "$MANIFEST" "$MANIFEST"

	# Leave directories out of the archive, so that existing ones keep their owners and modes.
	find "$stage" ! -type d -printf '%P\0' | tar -c -C "$stage" --null -T - |
		tar -x -C "${DESTDIR:-/}" --no-same-owner
}

# Remove what an earlier installation had and this one has not. The driver's old source
# stays for as long as DKMS knows it.
remove_obsolete_files()
{
	local obsolete

	obsolete=$({ staged_paths && echo "$SHARE/manifest"; } | grep -vxFf - "$MANIFEST" || true)
	[ "$DESTDIR" ] || obsolete=$(sed '\|^/usr/src|d' <<<"$obsolete")
	[ "$obsolete" ] || return 0
	remove_paths <<<"$obsolete"
	grep -vxFf - "$MANIFEST" <<<"$obsolete" >"$work/manifest"
	cp "$work/manifest" "$MANIFEST"
}

install_files()
{
	copy_stage
	remove_obsolete_files
}

# Set $version to the version that DKMS is to know the staged source by, and rename it to suit.
choose_version()
{
	local source=$stage/usr/src/charoled-$VERSION

	version=$(version_for "$source")
	set_option "$source" PACKAGE_VERSION "$version"
	[ "$version" = "$VERSION" ] || mv "$source" "$stage/usr/src/charoled-$version"
}

# Copy DKMS's output to the log until it ends. Meanwhile, name each part that make starts on.
show_progress()
{
	local parts shown=0 output status

	while status=0; IFS= read -r -t 2 -N 4096 output || status=$?; do
		printf %s "$output" >>"$LOG"
		mapfile -t parts < <(grep -osP 'CC \[M\].*/(all-)?\K[a-z0-9_]+(?=\.o$)' \
			"$(make_log "$version")")
		while [ "$shown" -lt "${#parts[@]}" ]; do
			printf '    %d:%02d  compiling %s\n' $((SECONDS / 60)) $((SECONDS % 60)) \
				"${parts[shown++]}" >&2
		done
		# A status of 1 is the end of the input, and a higher one is the timeout.
		[ "$status" != 1 ] || break
	done
}

build_for_next_kernels()
{
	local release

	for release in "${next_kernels[@]}"; do
		say "Building the driver for Linux $release"
		build_modules "$version" "$release" "$stage/usr/src" 2>&1 | show_progress && continue
		rm -rf "$TRIAL_TREE"
		tail -n 30 "$LOG" >&2
		die "the driver did not build for Linux $release, so nothing has been replaced." \
			"The whole log is in $LOG"
	done
}

# Make the running system notice the new files, so that none of them needs a reboot.
refresh_system()
{
	ldconfig
	# Python cannot cache the bytecode when a user runs it, so each program would start slowly.
	[ ! -x /usr/bin/python3 ] || /usr/bin/python3 -m compileall -q "$PYTHON_DIR/charoled"
	[ ! -d /run/systemd/system ] || systemctl daemon-reload
	if command -v systemd-tmpfiles >/dev/null; then
		installed_files '/tmpfiles\.d/.*\.conf$' | xargs -r -d '\n' systemd-tmpfiles --create
	fi
	[ -S /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=oled
	udevadm trigger --sysname-match='ttyOLED*' --sysname-match='event*' --sysname-match='gpiochip*'
}

replace_installation()
{
	local release

	install_files
	add_version "$version"
	for release in "${next_kernels[@]}"; do
		install_modules "$version" "$release"
	done
	rm -rf "$TRIAL_TREE"
	"$SHARE/boot-files" install >"$work/advice"
	sync -f /lib/modules/ "$SHARE"
	refresh_system
}

# uninterrupted COMMAND: neither Ctrl-C nor a lost terminal stops it halfway. Their signals
# go to the foreground process group, and "set -m" gives COMMAND a group of its own.
uninterrupted()
{
	local signals=(HUP INT QUIT TERM)

	trap '' "${signals[@]}"
	set -m
	(trap - "${signals[@]}"; "$1") >>"$LOG" 2>&1 </dev/null &
	set +m
	wait "$!" || die "$(tail "$LOG")"$'\n'"Correct that, and run sudo make install again."
	trap - "${signals[@]}"
}

# The job inherits the lock. It has a session of its own, so it outlasts the terminal.
start_background_job()
{
	[ "${other_kernels[*]}" ] || [ "$(source_versions)" != "$version" ] || return 0
	setsid nice -n 19 "$PACKAGING/other-kernels" "$version" "${other_kernels[@]}" \
		>>"$LOG" 2>&1 </dev/null &
	echo "$!" >"$LOCK"
	[ "${other_kernels[*]}" ] || return 0
	say "Building in the background for the kernels that do not boot next: ${other_kernels[*]}"
	say "There is no need to wait for that. Its log is $LOG"
}

install_on_this_machine()
{
	lock_dkms
	: >"$LOG"
	choose_version
	build_for_next_kernels
	say "Installing"
	uninterrupted replace_installation
	"$PACKAGING/boot-kernel" modules
	start_background_job
	[ ! -d /sys/module/charoled ] || say "The old driver keeps running until you reboot"
}

need_root install
refuse_if_packaged
"$PACKAGING/boot-files" check "$DESTDIR"
need_tools
[ "$DESTDIR" ] || choose_kernels

# Build outside the checkout, because its owner could not delete files that root made there.
work=$(mktemp -d)
stage=$work/stage
trap 'rm -rf "$work"' EXIT
say "Building the tools and the overlays"
"$PACKAGING/stage.sh" "$stage"

if [ "$DESTDIR" ]; then
	install_files
	"$DESTDIR$SHARE/boot-files" install "$DESTDIR" >"$work/advice"
else
	install_on_this_machine
fi
say "Installed charoled $VERSION"
cat "$work/advice"
