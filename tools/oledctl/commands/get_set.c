// SPDX-License-Identifier: GPL-2.0-only
/* oledctl get and set: any attribute, by its name in sysfs. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "input.h"

#define TERMINAL_COLUMNS	80

static void print_names(char **names)
{
	size_t column = 0;

	for (; *names; names++) {
		if (column + strlen(*names) + 2 >= TERMINAL_COLUMNS) {
			putc('\n', stderr);
			column = 0;
		}
		column += fprintf(stderr, "  %s", *names);
	}
	putc('\n', stderr);
}

/* @access is R_OK or W_OK. A wrong name gets the list of right ones. */
static void check_name(struct charoled_display *display, const char *name, int access)
{
	if (charoled_display_attribute_access(display, name) & access)
		return;

	warnx("'%s' is not an attribute that can be %s. On %s, these can:", name,
	      access == W_OK ? "set" : "read", charoled_display_name(display));
	print_names(list_attributes(display, access));
	exit(EXIT_FAILURE);
}

static int run_get(const struct arguments *arguments)
{
	const char *name = arguments->operands[0];
	struct charoled_display *display;
	char value[CHAROLED_VALUE_SIZE];

	if (name && arguments->operands[1])
		errx(EXIT_USAGE, "get takes only one name. Leave it out to list all attributes.");

	display = open_display(arguments, CHAROLED_OPEN_ATTRIBUTES_ONLY);
	if (name) {
		check_name(display, name, R_OK);
		check(charoled_display_get_attribute(display, name, value, sizeof(value)));
		puts(value);
	} else {
		for (char **each = list_attributes(display, R_OK); *each; each++)
			print_setting("", *each, read_attribute(display, *each));
	}
	return EXIT_SUCCESS;
}

static int run_set(const struct arguments *arguments)
{
	const char *name = arguments->operands[0];
	struct charoled_display *display;
	char values[CHAROLED_VALUE_SIZE];
	struct input value;

	if (!name)
		errx(EXIT_USAGE, "set needs a name and a value. For example: oledctl set blank 1");

	display = open_display(arguments, CHAROLED_OPEN_READ_ONLY);
	check_name(display, name, W_OK);
	if (!arguments->operands[1]) {
		check(charoled_display_describe_attribute(display, name, values, sizeof(values)));
		errx(EXIT_USAGE, "%s needs a value after its name. It takes %s", name, values);
	}

	value = input_from_words(arguments->operands + 1);
	check(charoled_display_set_attribute(display, name, value.bytes));
	check(charoled_display_sync(display));
	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.summary = "print a setting of the display, or all of them",
	.usage = "[OPTION]... [NAME]",
	.description =
		"Print the value of the attribute NAME. With no NAME, list all with their values.\n"
		"The attributes are the files in /sys/class/oled/oledN.\n",
	.options = { OPTION_DISPLAY },
	.operands = WORD_OPERANDS,
	.run = run_get,
};

const struct command set_command = {
	.name = "set",
	.summary = "change a setting, as in: set blank_timeout 600",
	.usage = "[OPTION]... NAME VALUE...",
	.description =
		"Change the attribute NAME, and wait until the display shows the change.\n"
		"'oledctl get' lists the names, and 'oledctl set NAME' says which values one\n"
		"takes. You can write off and on for 0 and 1.\n",
	.options = { OPTION_DISPLAY },
	.operands = WORD_OPERANDS,
	.run = run_set,
};
