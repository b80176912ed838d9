/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a command of oledctl consists of, and how it gets its arguments.
 *
 * To add one, define "const struct command NAME_command" in commands/NAME.c, and add
 * its line to commands/list.h. Its --help and its completion come from that structure.
 */

#ifndef OLEDCTL_COMMAND_H
#define OLEDCTL_COMMAND_H

#include <stdbool.h>
#include <stdio.h>

#define EXIT_USAGE	2
#define MAX_OPTIONS	16

/**
 * struct command_option - an option of one command
 * @name: its long form, without the dashes
 * @letter: its short form, or 0
 * @value: what --help calls its value, or NULL if it takes none
 * @help: what it does, in at most 52 columns; NULL hides it from --help
 */
struct command_option {
	const char *name;
	char letter;
	const char *value;
	const char *help;
};

/* Options that several commands have. */
#define OPTION_DISPLAY \
	{ "display", 'd', "DISPLAY", "which one: 1, oled1 or a path (default: the first)" }
#define OPTION_ROW	{ "row", 'r', "ROW", "the row to draw on (default: 1, the top)" }
#define OPTION_ALIGN	{ "align", 'a', "WHERE", "align the text: left, centre or right" }
#define OPTION_FILE	{ "file", 'f', "FILE", "read this file; - is standard input" }
#define OPTION_KEY_DEVICE \
	{ "device", 0, "PATH", "read this input device, such as a keyboard" }
#define OPTION_NO_REORDER \
	{ "no-reorder", 0, NULL, "do not reverse Hebrew to read from the right" }

enum operands {
	NO_OPERANDS,
	WORD_OPERANDS,		/* options may come between and after them */
	PROGRAM_OPERANDS,	/* a program and its arguments; the first ends the options */
};

/**
 * struct arguments - a parsed command line
 * @command: the command
 * @operands: the words after its name that are not options; the last is NULL
 * @values: for each of its options, the value, "" if it takes none, or NULL if absent
 */
struct arguments {
	const struct command *command;
	char **operands;
	const char *values[MAX_OPTIONS];
};

/**
 * struct command - one command
 * @name: what the user types
 * @summary: its line in "oledctl --help", in at most 66 columns
 * @usage: what follows the name in each form of the command, a line for each
 * @description: the text of its own --help, which ends with a newline
 * @options: its options; every command also has --help and --version
 * @operands: what it takes besides options
 * @run: does the work and returns the exit status; it may also end the program with errx()
 */
struct command {
	const char *name;
	const char *summary;
	const char *usage;
	const char *description;
	struct command_option options[MAX_OPTIONS];
	enum operands operands;
	int (*run)(const struct arguments *arguments);
};

/* The last of these, no_command, is used for parsing while no command is known. */
#define COMMAND(name)	name##_command
extern const struct command
#include "commands/list.h"
no_command;
#undef COMMAND

/* main.c; the last is NULL. */
extern const struct command *const commands[];

/* parse.c */
enum request {
	RUN_COMMAND,
	SHOW_HELP,
	SHOW_VERSION,
};

enum request parse_command_line(struct arguments *arguments, int argc, char **argv);

/* help.c */
void print_general_help(FILE *file);
void print_command_help(const struct command *command);

/*
 * options.c. An option is named by its long form. These give @fallback if it is absent,
 * and end the program with EXIT_USAGE if its value is wrong.
 */
bool option_given(const struct arguments *arguments, const char *name);
const char *option_value(const struct arguments *arguments, const char *name);
unsigned int option_number(const struct arguments *arguments, const char *name, unsigned int min,
			   unsigned int max, unsigned int fallback);
double option_seconds(const struct arguments *arguments, const char *name, unsigned int max,
		      double fallback);
unsigned int option_row(const struct arguments *arguments);
const struct charoled_model *option_module(const struct arguments *arguments, const char *fallback);
unsigned int option_text_flags(const struct arguments *arguments);

#endif
