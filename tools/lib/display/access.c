// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Why a display's files cannot be opened: the udev rule, the group or a container. */

#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "display/display.h"

static const char *permission_advice(const char *path)
{
	struct stat file;

	if (!geteuid())
		return "a security policy forbids it, such as AppArmor's for a container.\n"
		       "Allow it there, or run this on the host.";
	if (!stat(path, &file) && file.st_gid && (file.st_mode & 0060))
		return "you are not in its group.\n"
		       "Run 'sudo usermod -aG video $USER', then log out and in again.";
	return "the udev rule has not been applied.\n"
	       "Install 60-charoled.rules ('sudo make install' does), then run\n"
	       "'sudo udevadm trigger --subsystem-match=oled'.";
}

static int fail_permission(const char *path)
{
	return charoled_fail(EACCES, "no permission for %s: %s", path, permission_advice(path));
}

int charoled_fail_to_open(const char *path, int error)
{
	if (error == EACCES)
		return fail_permission(path);

	errno = error;
	charoled_fail(error, "cannot open %s: %m.\n%s", path,
		      "In a container, pass the device in. Otherwise see 'sudo dmesg'.");
	if (error == EPERM)
		return -EACCES;
	return error == ENXIO ? -ENODEV : -error;
}

/* /sys/class has only a link to the folder that must be mounted. */
static int fail_read_only(const char *path)
{
	char target[PATH_MAX];
	const char *folder;

	if (!realpath(path, target))
		snprintf(target, sizeof(target), "%s", path);
	folder = dirname(target);

	charoled_fail(EROFS, "%s cannot be changed: /sys is read-only here, as in a container.\n",
		      path);
	charoled_message_add("%s\n%s\n  --mount type=bind,src=%s,dst=%s",
			     "Text needs only the device. For glyphs, marquees and settings, run this",
			     "on the host, or mount the display's folder writable, as with Docker's",
			     folder, folder);
	return -EROFS;
}

int charoled_fail_at_attribute(const char *path, int error)
{
	if (error == EROFS)
		return fail_read_only(path);
	if (error == EACCES || error == EPERM)
		return fail_permission(path);

	errno = error;
	return charoled_fail(error, "%s: %m; see 'sudo dmesg'", path);
}
