// SPDX-License-Identifier: GPL-2.0-only
/*
 * oledctl status --report: what a bug report needs. It is meant to be posted in public.
 * So it leaves out the host's name and all text that a display shows, which often has
 * a network address in it.
 */

#include <endian.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/utsname.h>

#include "input.h"
#include "lib/util.h"
#include "status/status.h"

#define LOG_LINES	30

/* The attributes and device-tree properties that hold the user's text. */
static bool holds_text(const char *name)
{
	return !fnmatch("marquee?", name, 0) || strstr(name, "message") ||
	       !strcmp(name, "visible_text");
}

static const char *board_name(void)
{
	const char *name = read_first_line("/sys/firmware/devicetree/base/model");

	if (!*name)
		name = read_first_line("/sys/class/dmi/id/product_name");
	return *name ? name : "unknown";
}

static const char *system_name(void)
{
	char text[CHAROLED_VALUE_SIZE], *name;

	read_small_file("/etc/os-release", text, sizeof(text));
	name = strstr(text, "PRETTY_NAME=");
	if (!name)
		return "unknown";

	name += strlen("PRETTY_NAME=");
	name += *name == '"';
	return format_text("%.*s", (int)strcspn(name, "\"\n"), name);
}

static const char *loaded_modules(void)
{
	const char *list = "";

	for (char **path = list_paths("/sys/module/charoled*"); *path; path++)
		list = format_text("%s%s%s", list, *list ? " " : "", basename(*path));
	return *list ? list : "none";
}

static void print_system(void)
{
	struct utsname kernel = { };

	uname(&kernel);
	puts("System:");
	print_setting(INDENT, "board", board_name());
	print_setting(INDENT, "distribution", system_name());
	print_setting(INDENT, "kernel", format_text("%s %s", kernel.release, kernel.machine));
	print_setting(INDENT, "charoled", charoled_version());
	print_setting(INDENT, "modules", loaded_modules());
}

/* The cells of a property are printed in decimal, and its strings with spaces between. */
static const char *describe_property(const char *path)
{
	unsigned char bytes[NAME_MAX];
	int length = read_small_file(path, (char *)bytes, sizeof(bytes));
	const char *text = "";
	uint32_t cell;

	if (length <= 0)
		return "yes";
	if (bytes[0] >= ' ' && !bytes[length - 1]) {
		for (int i = 0; i < length - 1; i++)
			bytes[i] = bytes[i] ? bytes[i] : ' ';
		return format_text("%s", bytes);
	}
	for (int i = 0; i + (int)sizeof(cell) <= length; i += sizeof(cell)) {
		memcpy(&cell, bytes + i, sizeof(cell));
		text = format_text("%s %u", text, be32toh(cell));
	}
	return text + !!*text;
}

static void print_properties(struct charoled_display *display)
{
	char **path = list_paths(sysfs_path(display, "device/of_node/*"));

	if (*path)
		puts(INDENT "Its device-tree node:");
	for (; *path; path++) {
		const char *name = basename(*path);
		bool is_folder = !access(format_text("%s/", *path), F_OK);

		if (!is_folder && strcmp(name, "name") && strcmp(name, "phandle"))
			print_setting(INDENT INDENT, format_text("%s ", name),
				      holds_text(name) ? "(left out)" : describe_property(*path));
	}
}

static void print_counters(struct charoled_display *display)
{
	const char *name = charoled_display_name(display);
	char **path = list_paths(format_text("/sys/kernel/debug/charoled/%s/*", name));

	if (!*path)
		print_setting(INDENT, "error counts",
			      geteuid() ? NEEDS_ROOT : "not available; debugfs is not mounted");
	for (; *path; path++)
		print_setting(INDENT, basename(*path), read_first_line(*path));
}

/* Returns "yes", or why the user cannot use the display or it does not answer. */
static const char *try_display(const char *which)
{
	struct charoled_display *display;
	bool works = !charoled_display_open(&display, which, 0) && !charoled_display_sync(display);
	const char *message = charoled_error_message();

	charoled_display_close(display);
	return works ? "yes" : format_text("no: %.*s", (int)strcspn(message, "\n"), message);
}

static void print_display(const char *which)
{
	struct charoled_display *display;

	putchar('\n');
	if (charoled_display_open(&display, which, CHAROLED_OPEN_ATTRIBUTES_ONLY)) {
		puts(charoled_error_message());
		return;
	}

	print_heading(display);
	print_wiring(display);
	print_setting(INDENT, "usable", try_display(which));
	print_counters(display);
	for (char **name = list_attributes(display, R_OK); *name; name++) {
		const char *value = read_attribute(display, *name);

		if (*value)
			print_setting(INDENT, *name, holds_text(*name) ? "(left out)" : value);
	}
	print_properties(display);
	warn_of_header_positions(sysfs_path(display, "device/of_node"));
	charoled_display_close(display);
}

static void print_displays(void)
{
	unsigned int numbers[MAX_DISPLAYS];
	int count = charoled_list_displays(numbers, MAX_DISPLAYS);

	if (count < 0)
		printf("\n%s\n", charoled_error_message());
	for (int i = 0; i < count && i < MAX_DISPLAYS; i++)
		print_display(format_text("%u", numbers[i]));
	if (count > 0 && charoled_find_unbound_display())
		printf("\nanother display is missing: %s\n", charoled_error_message());
}

/* Returns the text of a line of the log, after its level and its time. */
static const char *log_text(const char *line)
{
	const char *text = line + strcspn(line, ">");

	text += !!*text;
	while (*text == '[' && strchr(text, ']'))
		text = strchr(text, ']') + 1;
	return text + strspn(text, " ");
}

/* Other lines may name the driver too, such as the kernel's command line with its addresses. */
static bool is_drivers_line(const char *line)
{
	const char *text = log_text(line);

	/* The driver core names only the device, and the overlays call theirs display-*. */
	if (strstr(text, "deferred probe pending"))
		return strstr(text, "charoled") || strstr(text, "display");
	return starts_with(text, "charoled") || starts_with(text, "oled oled");
}

static void print_kernel_log(void)
{
	char *log = read_kernel_log();
	const char *lines[LOG_LINES];
	unsigned int count = 0;

	puts("\nKernel log:");
	if (!log) {
		puts(INDENT NEEDS_ROOT);
		return;
	}

	for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n"))
		if (is_drivers_line(line))
			lines[count++ % LOG_LINES] = strchr(line, '>') + 1;

	if (!count)
		puts(INDENT "no lines from the driver");
	if (count > LOG_LINES)
		printf(INDENT "(%u earlier lines are left out)\n", count - LOG_LINES);
	for (unsigned int i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		print_escaped_line(INDENT, lines[i % LOG_LINES]);
	free(log);
}

void print_report(const char *which)
{
	puts("```");
	print_system();
	if (which)
		print_display(which);
	else
		print_displays();
	print_boot_configuration();
	print_kernel_log();
	puts("```");
}
