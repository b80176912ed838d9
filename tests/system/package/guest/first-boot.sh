# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Gives the unpacked Debian system a name and two users. Of those, only pi is in the group video.

set -e
export PATH=/usr/sbin:/usr/bin

echo raspberrypi >/etc/hostname
touch /etc/machine-id /etc/.updated /var/.updated
mount -t proc proc /proc
# Python needs /dev/urandom.
mount -t devtmpfs devtmpfs /dev
# The group input comes from udev's postinst, which has not run.
printf '%s\n' 'g input -' 'u pi 1000 - /home/pi /bin/bash' 'm pi video' 'm pi sudo' \
	'u stranger 1001' >/usr/lib/sysusers.d/users.conf
systemd-sysusers >/var/log/setup 2>&1
