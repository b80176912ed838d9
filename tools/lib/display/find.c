// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Finding a display by its number, its name or its path. */

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "display/display.h"

#define DEVICE_STEM	"oled"
#define TTY_STEM	"ttyOLED"
#define SEE_STATUS	"'oledctl status' lists the displays"

/* Returns the digits of @name if it is @stem and a number, or NULL. */
static const char *number_after(const char *name, const char *stem)
{
	if (!starts_with(name, stem) || !is_decimal(name + strlen(stem)))
		return NULL;
	return name + strlen(stem);
}

static int is_display(const struct dirent *entry)
{
	return !!number_after(entry->d_name, DEVICE_STEM);
}

int charoled_list_displays(unsigned int *numbers, size_t size)
{
	struct dirent **entries = NULL;
	int count = scandir(CLASS_DIR, &entries, is_display, versionsort);

	if (count < 0 && errno != ENOENT)
		return charoled_fail(errno, CLASS_DIR ": %m");

	for (int i = 0; i < count; i++) {
		if ((size_t)i < size)
			numbers[i] = atoi(entries[i]->d_name + strlen(DEVICE_STEM));
		free(entries[i]);
	}
	free(entries);
	if (count > 0)
		return count;

	charoled_fail(ENOENT, "no display: ");
	charoled_explain_absence();
	return -ENOENT;
}

/* @which is a number, the name of a device or a tty, or NULL for the first display. */
static int find_by_name(struct charoled_display *display, const char *which)
{
	static const char *const stems[] = { "", DEVICE_STEM, TTY_STEM, NULL };
	unsigned int lowest;
	int ret = charoled_list_displays(&lowest, 1);

	if (ret < 0)
		return ret;
	if (!which) {
		snprintf(display->name, NAME_SIZE, DEVICE_STEM "%u", lowest);
		return 0;
	}

	for (const char *const *stem = stems; *stem; stem++) {
		const char *digits = number_after(which, *stem);

		if (!digits)
			continue;
		snprintf(display->name, NAME_SIZE, DEVICE_STEM "%s", digits);
		if (!access(charoled_attribute_path(display, "rows").text, F_OK))
			return 0;
	}
	return charoled_fail(ENOENT, "there is no display '%s'; 'oledctl status' lists them",
			     which);
}

/* The device number identifies the display, so links work and no other file is ever opened. */
static int find_by_path(struct charoled_display *display, const char *path)
{
	char link[NAME_MAX], target[PATH_MAX];
	const char *name = "";
	struct stat node;

	if (stat(path, &node))
		return charoled_fail(errno == EACCES ? EACCES : ENOENT, "%s: %m; " SEE_STATUS,
				     path);

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(node.st_rdev),
		 minor(node.st_rdev));
	if (S_ISCHR(node.st_mode) && realpath(link, target))
		name = basename(target);

	/* A container may have the device under another name. */
	if (number_after(name, DEVICE_STEM))
		snprintf(display->path, sizeof(display->path), "%s", path);
	else if (!number_after(name, TTY_STEM))
		return charoled_fail(ENOENT, "%s is not a display; 'oledctl status' lists them",
				     path);
	return find_by_name(display, name);
}

/* Fills in the name and the path of @display, which must be zeroed. */
int charoled_find_display(struct charoled_display *display, const char *which)
{
	int ret;

	if (which && strchr(which, '/'))
		ret = find_by_path(display, which);
	else
		ret = find_by_name(display, which);

	if (!ret && !display->path[0])
		snprintf(display->path, sizeof(display->path), "/dev/%s", display->name);
	return ret;
}
