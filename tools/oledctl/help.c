// SPDX-License-Identifier: GPL-2.0-only
/* The text of --help. oledctl.bash reads the commands and the options from it. */

#include <string.h>

#include "command.h"

#define OPTION_COLUMNS	27

void print_general_help(FILE *file)
{
	fputs("Usage: oledctl COMMAND [OPTION]... [ARGUMENT]...\n", file);
	fputs("Inspect and draw on character OLED and LCD modules (/dev/oledN).\n\n", file);
	for (const struct command *const *command = commands; *command; command++)
		fprintf(file, "  %-10s %s\n", (*command)->name, (*command)->summary);

	fputs("\n  -h, --help     show this help, or the help of COMMAND\n", file);
	fputs("  -V, --version  show the version\n\n", file);
	fputs("Example: oledctl print --row 2 --align right 21°C\n", file);
	fputs("For more, see 'oledctl COMMAND --help' and 'man oledctl'.\n", file);
}

static void print_usage(const struct command *command)
{
	const char *form = command->usage;

	for (const char *start = "Usage:"; form; start = "   or:") {
		int length = strcspn(form, "\n");

		printf("%s oledctl %s %.*s\n", start, command->name, length, form);
		form = form[length] ? form + length + 1 : NULL;
	}
}

static void print_option(const struct command_option *option)
{
	int column = option->letter ? printf("  -%c, ", option->letter) : printf("      ");

	column += printf("--%s", option->name);
	if (option->value)
		column += printf("=%s", option->value);
	printf("%*s %s\n", column < OPTION_COLUMNS ? OPTION_COLUMNS - column : 1, "", option->help);
}

void print_command_help(const struct command *command)
{
	static const struct command_option help = { "help", 'h', NULL, "show this help" };

	print_usage(command);
	printf("%s\n", command->description);
	for (const struct command_option *option = command->options; option->name; option++)
		if (option->help)
			print_option(option);
	print_option(&help);
}
