// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Finds the devices that have a display's keys. No other input device is ever opened. */

#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include "keys/source.h"
#include "message.h"
#include "util.h"

#define PREVIEW_KEYS	"/dev/oled-keys"

static int fail_to_open(const char *path, int error)
{
	if (error != EACCES)
		return charoled_fail(error, "%s: %s", path, strerror(error));

	return charoled_fail(EACCES, "no permission for %s. %s", path,
			     "A display's keys are for the group video, once\n"
			     "60-charoled.rules is applied. Other devices are for the group input.\n"
			     "Run 'sudo usermod -aG GROUP $USER', then log out and in again.");
}

void charoled_remove_keys(struct key_sources *sources, struct key_source *source)
{
	if (source->is_taken && source->type->give_up) {
		charoled_wait_for_key_release(source);
		source->type->give_up(source);
	}
	if (source->type->take)
		charoled_leave_readers(source);
	close(source->fd);
	*source = sources->list[--sources->count];
}

/* @found has the type, the path and the flags. A device that is open already is skipped. */
static int add_source(struct key_sources *sources, const struct key_source *found)
{
	struct key_source *source = &sources->list[sources->count];
	int ret;

	for (unsigned int i = 0; i < sources->count; i++)
		if (!strcmp(sources->list[i].path, found->path))
			return 0;
	if (sources->count == MAX_KEY_SOURCES)
		return 0;

	*source = *found;
	source->fd = open(source->path, O_RDONLY | O_NONBLOCK | OPEN_FLAGS);
	if (source->fd < 0)
		return fail_to_open(source->path, errno);

	sources->count++;
	ret = source->type->take ? charoled_join_readers(sources, source) : 0;
	if (ret)
		charoled_remove_keys(sources, source);
	return ret;
}

int charoled_add_named_keys(struct key_sources *sources, const char *path)
{
	struct key_source found = { .type = &charoled_input_keys, .types_text = true };
	int ret, version;

	snprintf(found.path, sizeof(found.path), "%s", path);
	ret = add_source(sources, &found);
	if (ret)
		return ret;
	if (ioctl(sources->list[0].fd, EVIOCGVERSION, &version))
		return charoled_fail(ENOTTY, "%s is not an input device. Name one of %s", path,
				     "/dev/input/event* or /dev/input/by-id/*.");

	/* The Enter that started the program may still be down. */
	charoled_wait_for_key_release(&sources->list[0]);
	return 0;
}

/* This succeeds only inside "oledctl preview". */
int charoled_add_preview_keys(struct key_sources *sources)
{
	struct key_source found = { &charoled_preview_keys, PREVIEW_KEYS, .is_taken = true };

	return add_source(sources, &found);
}

/* @name_file is /sys/class/input/eventN/device/name. */
static int add_input_device(struct key_sources *sources, const char *name_file)
{
	struct key_source found = { .type = &charoled_input_keys };
	unsigned int number;
	char name[32];

	read_small_file(name_file, name, sizeof(name));
	found.is_plate = !strcmp(name, "charoled-keys\n");
	found.types_text = found.is_plate;
	if (!found.is_plate && strcmp(name, "charoled-buttons\n") &&
	    strcmp(name, "charoled-encoder\n"))
		return 0;

	if (sscanf(name_file, "/sys/class/input/event%u", &number) != 1)
		return 0;
	snprintf(found.path, sizeof(found.path), "/dev/input/event%u", number);
	return add_source(sources, &found);
}

/* @node is /sys/bus/gpio/devices/gpiochipN/of_node/button-pins, which only the plate has. */
static int add_plate_lines(struct key_sources *sources, const char *node)
{
	struct key_source found = { .type = &charoled_plate_keys, .is_plate = true };
	unsigned int number;

	if (sscanf(node, "/sys/bus/gpio/devices/gpiochip%u", &number) != 1)
		return 0;
	snprintf(found.path, sizeof(found.path), "/dev/gpiochip%u", number);
	return add_source(sources, &found);
}

/* Goes on after an error, and returns the last one. */
static int add_each(struct key_sources *sources, const char *pattern,
		    int (*add)(struct key_sources *sources, const char *match))
{
	glob_t matches;
	int error = 0;

	if (glob(pattern, 0, NULL, &matches))
		return 0;

	for (size_t i = 0; i < matches.gl_pathc; i++) {
		int ret = add(sources, matches.gl_pathv[i]);

		if (ret)
			error = ret;
	}
	globfree(&matches);
	return error;
}

static struct key_source *find_plate(struct key_sources *sources,
				     const struct key_source_type *type)
{
	for (unsigned int i = 0; i < sources->count; i++)
		if (sources->list[i].is_plate && sources->list[i].type == type)
			return &sources->list[i];
	return NULL;
}

/* Adds the devices of the overlays that are not open yet. */
int charoled_add_display_keys(struct key_sources *sources)
{
	int ret = add_each(sources, "/sys/class/input/event*/device/name", add_input_device);
	struct key_source *lines = find_plate(sources, &charoled_plate_keys);

	if (ret)
		return ret;
	if (!find_plate(sources, &charoled_input_keys))
		return add_each(sources, "/sys/bus/gpio/devices/gpiochip*/of_node/button-pins",
				add_plate_lines);

	/* The kernel's driver has the plate's lines. */
	if (lines)
		charoled_remove_keys(sources, lines);
	return 0;
}
