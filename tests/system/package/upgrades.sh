# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # inside.sh sets the variables
#
# Part of inside.sh: make install on top of an installation that works.

driver=$clone/drivers/auxdisplay/charoled

# These checks are about DKMS, and build about ten times. To be quick, they use empty modules,
# and headers whose makefile only runs the driver's.
use_quick_headers()
{
	local headers=/usr/src/quick-headers version=include/generated/uapi/linux/version.h

	install -D "$kdir/$version" $headers/$version
	ln -s "$kdir"/{.config,scripts} $headers
	# shellcheck disable=SC2016 # make expands it
	printf 'modules:\n\t$(MAKE) -C $(M)/drivers/auxdisplay/charoled\nclean:\n' >$headers/Makefile
	ln -sfn $headers "$module_dir/build"
	kdir=$headers
}

# write_empty_modules SOURCE DESCRIPTION: replace the driver by modules that have only a description.
write_empty_modules()
{
	local folder=$1/drivers/auxdisplay/charoled

	echo "const char info[] __attribute__((section(\".modinfo\"))) = \"description=$2\";" \
		>"$folder/empty.c"
	printf '%s\n' "all: $(modules | xargs printf '%s.ko ')" '%.ko: ; cc -c -o $@ empty.c' \
		>"$folder/Makefile"
}

# What the next boot and the next kernel upgrade would use.
fingerprint()
{
	find /boot /usr/local/{bin,share/charoled} /usr/src/charoled-* "$module_dir/updates" -type f \
		-printf '%p %s %C@\n' | sort
	dkms status
}

# has_modules_of RELEASE DESCRIPTION
has_modules_of()
{
	modules | xargs modinfo -k "$1" -F description >/tmp/descriptions
	[ "$(sort -u /tmp/descriptions)" = "$2" ]
}

# new_kernel_gets RELEASE DESCRIPTION
new_kernel_gets()
{
	install_kernel "$1"
	has_modules_of "$1" "$2"
}

wait_for_background_job()
{
	flock -w 300 /run/charoled-install.lock true
}

# appears FILE
appears()
{
	for _ in {1..3000}; do
		[ ! -e "$1" ] || return 0
		sleep 0.1
	done
	return 1
}

read_only_is_refused()
{
	mount -o remount,ro /boot
	fails make -C "$ROOT" install 2>/tmp/errors
	mount -o remount,rw /boot
	grep 'read-only' /tmp/errors
	grep 'sudo mount -o remount,rw /boot/firmware' /tmp/errors
	fails grep Building /tmp/errors
}

failed_build_changes_nothing()
{
	fingerprint >/tmp/before
	# shellcheck disable=SC2016 # make expands it
	echo '$(error This does not build)' >>"$driver/Makefile"
	fails make -C "$clone" install 2>/tmp/errors
	sed -i '$d' "$driver/Makefile"
	grep 'This does not build' /tmp/errors
	fingerprint | diff /tmp/before -
}

hangup_changes_nothing()
{
	# shellcheck disable=SC2016 # make expands it
	echo '$(shell touch /tmp/building; sleep 600)' >>"$driver/Makefile"
	# Under nohup the installer would inherit an ignored SIGHUP.
	setsid env --default-signal make -C "$clone" install &
	appears /tmp/building
	kill -HUP -- "-$!"
	fails wait "$!"
	sed -i '$d' "$driver/Makefile"
	fingerprint | diff /tmp/before -
}

# break_headers RELEASE: a build for that kernel now waits for /tmp/go-on, and then fails.
break_headers()
{
	local headers=/lib/modules/$1/build

	rm "$headers"
	cp -r "$kdir" "$headers"
	printf 'modules:\n\ttouch /tmp/waiting; until [ -e /tmp/go-on ]; do sleep 0.1; done; false\n' \
		>"$headers/Makefile"
}

# DKMS runs depmod after it has replaced the modules, and this depmod hangs up the installer.
upgrade_is_not_held_up()
{
	write_empty_modules "$clone" third
	mv "$clone"/tools/examples/{kitchen,pantry}.c
	break_headers 6.99.0-failing
	add_kernel 6.98.0-other
	ln -s "$kdir" /lib/modules/6.98.0-other/build
	boot_next "$release"
	# shellcheck disable=SC2016 # the script expands it
	install -D <(printf '#!/bin/bash\n%s\nexec /sbin/depmod "$@"\n' \
		'[ ! -e /tmp/installer ] || { kill -HUP -- "-$(</tmp/installer)" && mv /tmp/{installer,hung-up}; }') \
		/tmp/hangup/depmod

	PATH=/tmp/hangup:$PATH setsid env --default-signal \
		timeout --foreground 300 "$clone"/tools/packaging/install.sh &
	echo "$!" >/tmp/installer
	wait "$!"
	[ -e /tmp/hung-up ]
	has_modules_of "$release" third
	[[ -e /usr/local/share/charoled/examples/pantry.c && ! -e /usr/local/share/charoled/examples/kitchen.c ]]
	[ "$(grep -l '^AUTOINSTALL="yes"' /usr/src/charoled-*/dkms.conf | wc -l)" = 1 ]
	appears /tmp/waiting
}

other_kernels_follow()
{
	touch /tmp/go-on
	wait_for_background_job
	grep 'Linux 6.99.0-failing did not get the new driver' /var/log/charoled-install.log
	has_modules_of 6.99.0-failing second
	has_modules_of 6.98.0-other third
	has_modules_of "$release" third
}

# The headers came too late for the kernel's hook, and the user has booted that kernel.
running_kernel_is_repaired()
{
	add_kernel 6.96.0-running
	ln -s "$kdir" /lib/modules/6.96.0-running/build
	# shellcheck disable=SC2016 # the script expands it
	install <(printf '#!/bin/sh\n[ "$1" = -r ] && echo 6.96.0-running || /usr/bin/uname "$@"\n') \
		/usr/local/bin/uname
	trap 'rm /usr/local/bin/uname' EXIT
	type_example troubleshooting 'dkms autoinstall'
	has_modules_of 6.96.0-running third
}

# This leaves the background job waiting, for make uninstall to stop.
same_driver_is_not_rebuilt()
{
	local module=("$module_dir"/updates/dkms/charoled.ko*) before

	before=$(stat -c %z "${module[0]}")
	rm /tmp/{go-on,waiting}
	make -C "$clone" install
	[ "$(stat -c %z "${module[0]}")" = "$before" ]
	appears /tmp/waiting
}

all_versions_go()
{
	timeout 300 make -C "$clone" uninstall
	[ -z "$(find /lib/modules/ -name 'charoled*')" ]
	forget_next 6.99.0-failing 6.98.0-other 6.97.0-new 6.96.0-running
	is_gone
}
