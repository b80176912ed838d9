// SPDX-License-Identifier: GPL-2.0-only
/* Splitting the command line into a command, its options and its operands. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "input.h"

/* What getopt_long() returns for an operand, if its option string starts with '-'. */
#define OPERAND		1
#define END_OF_OPTIONS	(-1)
#define NO_VALUE	':'
#define UNKNOWN		'?'

/* One pass over the command line, with the options of one command. */
struct scanner {
	int argc;
	char **argv;
	const char *word;	/* the one that was read last */
	char letters[2 * MAX_OPTIONS + sizeof("-:hV")];
	struct option names[MAX_OPTIONS + 3];
};

const struct command no_command = { .operands = WORD_OPERANDS };

/* The value by which getopt_long() reports the option at @index. */
static int option_code(const struct command *command, int index)
{
	return command->options[index].letter ? command->options[index].letter : UCHAR_MAX + index;
}

static void start_scan(struct scanner *scanner, const struct command *command, int argc,
		       char **argv)
{
	char *letter;

	*scanner = (struct scanner) {
		.argc = argc,
		.argv = argv,
		.letters = "-:hV",
		.names[0] = { "help", no_argument, NULL, 'h' },
		.names[1] = { "version", no_argument, NULL, 'V' },
	};
	letter = strchr(scanner->letters, '\0');

	for (int i = 0; command->options[i].name; i++) {
		const struct command_option *option = &command->options[i];

		scanner->names[2 + i] = (struct option) {
			option->name, option->value ? required_argument : no_argument, NULL,
			option_code(command, i),
		};
		if (option->letter)
			*letter++ = option->letter;
		if (option->letter && option->value)
			*letter++ = ':';
	}

	/* With optind at 0, a call makes getopt forget the pass before. */
	optind = 0;
	getopt(1, argv, scanner->letters);
}

/* A temperature below zero is not an option. */
static bool is_negative_number(const char *word)
{
	return word[0] == '-' && isdigit((unsigned char)word[1]);
}

static int scan_next(struct scanner *scanner)
{
	if (optind >= scanner->argc)
		return END_OF_OPTIONS;

	scanner->word = scanner->argv[optind];
	if (!strcmp(scanner->word, "--")) {
		optind++;
		return END_OF_OPTIONS;
	}
	if (is_negative_number(scanner->word)) {
		optind++;
		return OPERAND;
	}
	return getopt_long(scanner->argc, scanner->argv, scanner->letters, scanner->names, NULL);
}

/* Whether the command line is valid options of @command, and then its name. */
static bool starts_with_command(const struct command *command, int argc, char **argv)
{
	struct scanner scanner;
	int code;

	start_scan(&scanner, command, argc, argv);
	do
		code = scan_next(&scanner);
	while (code != OPERAND && code != END_OF_OPTIONS && code != UNKNOWN);

	if (code == END_OF_OPTIONS)
		return optind < argc && !strcmp(argv[optind], command->name);
	return code == OPERAND && !strcmp(scanner.word, command->name);
}

static const struct command *find_by_name(const char *name)
{
	const struct command *const *command = commands;

	while (*command && strcmp((*command)->name, name))
		command++;
	return *command;
}

/* Options may come before the command, and only the command knows which take a value. */
static const struct command *find_command(int argc, char **argv)
{
	for (const struct command *const *command = commands; *command; command++)
		if (starts_with_command(*command, argc, argv))
			return *command;

	/* The command line is wrong, but the error message can still name the command. */
	for (int i = 1; i < argc; i++)
		if (find_by_name(argv[i]))
			return find_by_name(argv[i]);
	return &no_command;
}

static void refuse_option(const struct command *command, const char *word)
{
	/* For a known option with a value that it does not take, getopt sets optopt. */
	if (word[1] == '-' && optopt)
		errx(EXIT_USAGE, "%.*s takes no value. Leave out '%s'.", (int)strcspn(word, "="),
		     word, strchrnul(word, '='));
	if (!command->name)
		errx(EXIT_USAGE, "%s needs a command. 'oledctl --help' lists them.", word);
	errx(EXIT_USAGE, "%s takes no %s. 'oledctl %s --help' lists its options.\n"
	     "If that is text and not an option, put -- before it.",
	     command->name, word, command->name);
}

static void store_option(struct arguments *arguments, int code, const char *word)
{
	const struct command *command = arguments->command;
	int index = 0;

	if (code == NO_VALUE)
		errx(EXIT_USAGE, "%s needs a value after it. See 'oledctl %s --help'.", word,
		     command->name);
	if (code == UNKNOWN)
		refuse_option(command, word);

	while (option_code(command, index) != code)
		index++;
	arguments->values[index] = command->options[index].value ? optarg : "";
}

/* Leaves the command's name as the first operand. */
static enum request scan_all(struct arguments *arguments, int argc, char **argv)
{
	bool takes_program = arguments->command->operands == PROGRAM_OPERANDS;
	enum request request = RUN_COMMAND;
	struct scanner scanner;
	int code, count = 0;

	start_scan(&scanner, arguments->command, argc, argv);
	while (!(takes_program && count == 2) && (code = scan_next(&scanner)) != END_OF_OPTIONS) {
		if (code == OPERAND)
			arguments->operands[count++] = argv[optind - 1];
		else if (code == 'V')
			request = SHOW_VERSION;
		else if (code != 'h')
			store_option(arguments, code, scanner.word);
		else if (request == RUN_COMMAND)
			request = SHOW_HELP;
	}
	while (optind < argc)
		arguments->operands[count++] = argv[optind++];
	return request;
}

/* @arguments->command is NULL afterwards if none was named. */
enum request parse_command_line(struct arguments *arguments, int argc, char **argv)
{
	enum request request;
	const char *name;

	*arguments = (struct arguments) {
		.command = find_command(argc, argv),
		.operands = allocate(argc + 1, sizeof(char *)),
	};
	request = scan_all(arguments, argc, argv);
	name = *arguments->operands++;

	if (name && !strcmp(name, "help") && request == RUN_COMMAND) {
		request = SHOW_HELP;
		name = *arguments->operands;
	}
	arguments->command = name ? find_by_name(name) : NULL;
	if (request != RUN_COMMAND || !name)
		return request;

	if (!arguments->command)
		errx(EXIT_USAGE, "there is no command '%s'. 'oledctl --help' lists them.", name);
	if (arguments->operands[0] && arguments->command->operands == NO_OPERANDS)
		errx(EXIT_USAGE, "%s takes only options, so '%s' is not understood.\n"
		     "'oledctl %s --help' lists them.", name, arguments->operands[0], name);
	return request;
}
