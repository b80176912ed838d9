// SPDX-License-Identifier: GPL-2.0-only
/* oledctl status: each display's size, wiring, settings and screen. */

#include <err.h>
#include <stdlib.h>

#include "input.h"
#include "lib/util.h"
#include "status/status.h"

/* The heading shows the size. The picture shows the text, unless a marquee or alert covers it. */
static bool is_shown_elsewhere(struct charoled_display *display, const char *name,
			       const char *value)
{
	char screen[CHAROLED_VALUE_SIZE];

	if (strcmp(name, "visible_text"))
		return !strcmp(name, "rows") || !strcmp(name, "columns");

	check(charoled_display_read(display, screen, sizeof(screen)));
	return starts_with(screen, value);
}

static void print_attributes(struct charoled_display *display)
{
	for (char **name = list_attributes(display, R_OK); *name; name++) {
		const char *value = read_attribute(display, *name);

		if (*value && !is_shown_elsewhere(display, *name, value))
			print_setting(INDENT, *name, value);
	}
}

static void print_remedy(struct charoled_display *display, const char *cause, const char *setting)
{
	printf(INDENT "%s\n" INDENT INDENT "oledctl set -d %s %s\n", cause,
	       charoled_display_name(display), setting);
}

/* The driver says only that the display is dark, so the cause is inferred from the settings. */
static void explain_darkness(struct charoled_display *display)
{
	bool timed = !attribute_is(display, "blank_timeout", "0");
	bool raw = !attribute_is(display, "dialect", "vt100");

	if (attribute_is(display, "backlight", "0"))
		print_remedy(display, "Its backlight is off. To turn it on:", "backlight 1");
	if (!attribute_is(display, "lit", "0"))
		return;

	if (attribute_is(display, "blank", "1")) {
		print_remedy(display, "It is dark because blank is 1. To light it:", "blank 0");
		return;
	}
	if (timed)
		print_remedy(display, raw ? "It is dark, perhaps by blank_timeout. To light it:" :
			     "It is dark because blank_timeout has run out. Write new text, or:",
			     "blank 0");
	if (raw)
		print_remedy(display, timed ? "Or a program turned it off in its dialect:" :
			     "It is dark because a program turned it off in its dialect. To light it:",
			     "dialect vt100");
}

static void print_status(const char *which)
{
	struct charoled_display *display;

	check(charoled_display_open(&display, which, CHAROLED_OPEN_READ_ONLY));
	print_heading(display);
	print_wiring(display);
	print_attributes(display);
	print_picture(display);
	explain_darkness(display);
	warn_of_header_positions(sysfs_path(display, "device/of_node"));
	fflush(stdout);

	/* A fault on the bus is reported only to a program that waits for the module. */
	if (charoled_display_sync(display))
		warnx("%s", charoled_error_message());
	charoled_display_close(display);
}

static void print_every_status(void)
{
	unsigned int numbers[MAX_DISPLAYS];
	int count = check(charoled_list_displays(numbers, MAX_DISPLAYS));

	for (int i = 0; i < count && i < MAX_DISPLAYS; i++) {
		if (i)
			putchar('\n');
		print_status(format_text("%u", numbers[i]));
	}
	if (charoled_find_unbound_display())
		warnx("another display is missing: %s", charoled_error_message());
}

static int run_status(const struct arguments *arguments)
{
	const char *which = option_value(arguments, "display");

	if (option_given(arguments, "report"))
		print_report(which);
	else if (which)
		print_status(which);
	else
		print_every_status();
	return EXIT_SUCCESS;
}

const struct command status_command = {
	.name = "status",
	.summary = "show the size, wiring, settings and screen of each display",
	.usage = "[OPTION]...",
	.description =
		"Print the size, wiring, settings and screen of each display. If a display is\n"
		"dark or missing, say why and what to do.\n",
	.options = {
		{ "display", 'd', "DISPLAY", "which one: 1, oled1 or a path (default: all)" },
		{ "report", 0, NULL, "print what a bug report needs; best run with sudo" },
	},
	.run = run_status,
};
