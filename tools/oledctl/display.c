// SPDX-License-Identifier: GPL-2.0-only
/* What the commands share in their use of libcharoled. What fails here ends the program. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "input.h"
#include "lib/util.h"

/* Returns the @result of a call of the library, unless it is an error. */
int check(int result)
{
	if (result < 0)
		errx(EXIT_FAILURE, "%s", charoled_error_message());
	return result;
}

/* Opens the display that --display names. */
struct charoled_display *open_display(const struct arguments *arguments, unsigned int flags)
{
	struct charoled_display *display;

	check(charoled_display_open(&display, option_value(arguments, "display"), flags));
	return display;
}

struct charoled_page *new_page(struct charoled_display *display)
{
	struct charoled_page *page;

	check(charoled_page_new(&page, display));
	return page;
}

/* Returns when the module shows the page, so that a fault on the bus is reported. */
void show_page(struct charoled_display *display, struct charoled_page *page)
{
	check(charoled_page_show(page));
	check(charoled_display_sync(display));
}

void pause_for(double seconds)
{
	struct timespec time = to_timespec(seconds * NSEC_PER_SEC);

	nanosleep(&time, NULL);
}

char *sysfs_path(struct charoled_display *display, const char *name)
{
	return format_text("/sys/class/oled/%s/%s", charoled_display_name(display), name);
}

/* Returns the last part of the path that the link @name in the display's folder leads to. */
const char *follow_link(struct charoled_display *display, const char *name)
{
	const char *target = realpath(sysfs_path(display, name), NULL);

	return target ? basename(target) : "";
}

/* Returns false if the display is not on I2C. Such a device has a name like 1-0027. */
bool find_i2c_address(struct charoled_display *display, unsigned int *bus, unsigned int *address)
{
	return !strcmp(follow_link(display, "device/subsystem"), "i2c") &&
	       sscanf(follow_link(display, "device"), "%u-%x", bus, address) == 2;
}

/* Returns the names of the attributes that allow @access, R_OK or W_OK, and then NULL. */
char **list_attributes(struct charoled_display *display, int access)
{
	char *list = allocate(CHAROLED_VALUE_SIZE, 1);
	int length = check(charoled_display_list_attributes(display, list, CHAROLED_VALUE_SIZE));
	char **names = allocate(length + 1, sizeof(*names));
	int count = 0;

	for (char *name = strtok(list, "\n"); name; name = strtok(NULL, "\n"))
		if (charoled_display_attribute_access(display, name) & access)
			names[count++] = name;
	return names;
}

/* The result lasts until the next call. It is "" if the attribute cannot be read. */
const char *read_attribute(struct charoled_display *display, const char *name)
{
	static char value[CHAROLED_VALUE_SIZE];

	return charoled_display_get_attribute(display, name, value, sizeof(value)) < 0 ? "" : value;
}

bool attribute_is(struct charoled_display *display, const char *name, const char *value)
{
	return !strcmp(read_attribute(display, name), value);
}

/* Returns whether the display was dark. Writing blank_timeout starts its countdown again. */
bool wake_if_dark(struct charoled_display *display)
{
	char seconds[16];

	if (!attribute_is(display, "lit", "0"))
		return false;

	if (charoled_display_get_attribute(display, "blank_timeout", seconds, sizeof(seconds)) > 0)
		charoled_display_set_attribute(display, "blank_timeout", seconds);
	return true;
}

void warn_if_blanked(struct charoled_display *display)
{
	if (attribute_is(display, "blank", "1"))
		warnx("%s stays dark, because its attribute blank is 1. To light it, run\n"
		      "  echo 0 > %s", charoled_display_name(display),
		      sysfs_path(display, "blank"));
}

/* A marquee that has only some of a row's columns is meant to have text beside it. */
void warn_if_hidden(struct charoled_display *display, unsigned int row, unsigned int count)
{
	const char *whole_row = format_text("1 %u", charoled_display_columns(display));

	warn_if_blanked(display);
	for (; count; count--, row++) {
		const char *marquee = format_text("marquee%u", row);

		if (*read_attribute(display, marquee) &&
		    attribute_is(display, format_text("%s_columns", marquee), whole_row))
			warnx("a scrolling line (marquee) hides row %u. To remove it, run\n"
			      "  echo > %s", row, sysfs_path(display, marquee));
	}
}
