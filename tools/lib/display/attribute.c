// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A display's attributes in sysfs, and the values that each takes. */

#include <dirent.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "display/display.h"

#define BOOLEAN		"0 or 1"

static const struct {
	const char *pattern;
	const char *values;
} fixed_values[] = {
	{ "backlight", BOOLEAN },
	{ "blank", BOOLEAN },
	{ "blank_at_shutdown", BOOLEAN },
	{ "blank_timeout", "seconds, or 0 for never" },
	{ "brightness", "1 to 100" },
	{ "contrast", "0 to 63" },
	{ "cursor_style", "off, underline, blink or both" },
	{ "dialect", "vt100, charlcd, pertelian or pertelian-latin1" },
	{ "glyph?", "eight rows from 0 to 31, like 0x0e, 0b01110 or 14; or '' to free the slot" },
	{ "marquee?", "a line of up to 1000 characters, with no tab or escape; or '' for none" },
	{ "marquee_step_ms", "50 to 10000" },
	{ "refresh_interval", "seconds, or 0 for never" },
	{ "reset", "1" },
	{ "shutdown_message", "UTF-8 text for one screen; or '' for none" },
	{ }
};

/* The driver takes only 0 and 1, but people write these too. */
static const struct {
	const char *word;
	const char *value;
} boolean_words[] = {
	{ "off", "0" }, { "no", "0" }, { "false", "0" },
	{ "on", "1" }, { "yes", "1" }, { "true", "1" },
	{ }
};

struct short_text charoled_format(const char *format, ...)
{
	struct short_text result;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(result.text, sizeof(result.text), format, arguments);
	va_end(arguments);
	return result;
}

struct short_text charoled_attribute_path(const struct charoled_display *display, const char *name)
{
	return charoled_format(CLASS_DIR "/%s/%s", display->name, name);
}

static int copy_result(char *buffer, size_t size, const char *text)
{
	size_t length = strlen(text);

	if (length >= size)
		return charoled_fail(EMSGSIZE, "the result does not fit into %zu bytes", size);
	memcpy(buffer, text, length + 1);
	return length;
}

/* A name with a slash could leave the folder. "dev" and "uevent" are the driver core's. */
int charoled_display_attribute_access(struct charoled_display *display, const char *name)
{
	struct stat file;

	if (strchr(name, '/') || !strcmp(name, "dev") || !strcmp(name, "uevent") ||
	    stat(charoled_attribute_path(display, name).text, &file) || !S_ISREG(file.st_mode))
		return 0;
	return (file.st_mode & 0400 ? R_OK : 0) | (file.st_mode & 0200 ? W_OK : 0);
}

static int check_attribute(struct charoled_display *display, const char *name, int wanted)
{
	int allowed = charoled_display_attribute_access(display, name);
	int ret = charoled_check_present(display);

	if (ret)
		return ret;
	if (!allowed)
		return charoled_fail(EOPNOTSUPP, "%s has no attribute '%s'", display->name, name);
	if (!(allowed & wanted))
		return charoled_fail(EOPNOTSUPP, "%s cannot be %s", name,
				     wanted == W_OK ? "set" : "read");
	return 0;
}

/* The display may have been removed since check_attribute(). */
static int fail_attribute(struct charoled_display *display, const char *name, int error)
{
	int ret = charoled_check_present(display);

	if (ret)
		return ret;
	return charoled_fail_at_attribute(charoled_attribute_path(display, name).text, error);
}

int charoled_display_list_attributes(struct charoled_display *display, char *names, size_t size)
{
	int count, ret = charoled_check_present(display);
	char list[CHAROLED_VALUE_SIZE] = "";
	struct dirent **entries;

	if (ret)
		return ret;
	count = scandir(charoled_attribute_path(display, "").text, &entries, NULL, versionsort);
	if (count < 0)
		return fail_attribute(display, "", errno);

	for (int i = 0; i < count; i++) {
		size_t length = strlen(list);

		if (charoled_display_attribute_access(display, entries[i]->d_name))
			snprintf(list + length, sizeof(list) - length, "%s\n", entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	return copy_result(names, size, list);
}

int charoled_display_get_attribute(struct charoled_display *display, const char *name, char *value,
				   size_t size)
{
	int ret = check_attribute(display, name, R_OK);
	char text[CHAROLED_VALUE_SIZE];

	if (ret)
		return ret;

	ret = read_small_file(charoled_attribute_path(display, name).text, text, sizeof(text));
	if (ret < 0)
		return fail_attribute(display, name, -ret);
	if (ret && text[ret - 1] == '\n')
		text[ret - 1] = '\0';
	return copy_result(value, size, text);
}

static const char *find_fixed_values(const char *name)
{
	for (int i = 0; fixed_values[i].pattern; i++)
		if (!fnmatch(fixed_values[i].pattern, name, 0))
			return fixed_values[i].values;
	return "what the driver's manual says";
}

int charoled_display_describe_attribute(struct charoled_display *display, const char *name,
					char *text, size_t size)
{
	int ret = check_attribute(display, name, W_OK);
	char tables[NAME_MAX], values[2 * NAME_MAX];

	if (ret)
		return ret;

	if (!strcmp(name, "font_table")) {
		ret = charoled_display_get_attribute(display, "font_table_available", tables,
						     sizeof(tables));
		if (ret < 0)
			return ret;
		sprintf(values, "one of: %s", tables);
	} else if (!strcmp(name, "cursor_position")) {
		sprintf(values, "ROW COLUMN, from 1 1 to %u %u", display->rows, display->columns);
	} else if (!fnmatch("marquee?_columns", name, 0)) {
		sprintf(values, "FIRST LAST, columns from 1 to %u; or '' for the whole row",
			display->columns);
	} else {
		return copy_result(text, size, find_fixed_values(name));
	}
	return copy_result(text, size, values);
}

static int fail_refused(struct charoled_display *display, const char *name)
{
	char values[2 * NAME_MAX];
	int ret = charoled_display_describe_attribute(display, name, values, sizeof(values));

	if (ret < 0)
		return ret;
	return charoled_fail(EINVAL, "%s refused that value; it takes %s", name, values);
}

static const char *translate_boolean(const char *name, const char *value)
{
	if (strcmp(find_fixed_values(name), BOOLEAN))
		return value;

	for (int i = 0; boolean_words[i].word; i++)
		if (!strcasecmp(value, boolean_words[i].word))
			return boolean_words[i].value;
	return value;
}

/*
 * If a marquee's text ends in a newline and another follows at once, the driver logs a warning,
 * because that is how a shell writes a text of several lines. So a marquee gets no newline.
 */
static const char *line_ending(const char *name, const char *value)
{
	return *value && !fnmatch("marquee?", name, 0) ? "" : "\n";
}

int charoled_display_set_attribute(struct charoled_display *display, const char *name,
				   const char *value)
{
	int ret = check_attribute(display, name, W_OK);
	char line[CHAROLED_VALUE_SIZE];
	int fd, length, error = 0;

	if (ret)
		return ret;

	/* sysfs would take the first 4096 bytes of a longer value, and drop the rest. */
	length = snprintf(line, sizeof(line), "%s%s", translate_boolean(name, value),
			  line_ending(name, value));
	if (length < 0 || length >= CHAROLED_VALUE_SIZE)
		return fail_refused(display, name);

	fd = open(charoled_attribute_path(display, name).text, O_WRONLY | OPEN_FLAGS);
	if (fd < 0)
		return fail_attribute(display, name, errno);
	if (write(fd, line, length) < 0)
		error = errno;
	close(fd);

	if (error == EINVAL || error == ERANGE)
		return fail_refused(display, name);
	return error ? fail_attribute(display, name, error) : 0;
}
