// SPDX-License-Identifier: GPL-2.0-only
/* The values of a command's options. */

#include <charoled.h>
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "chip/models.h"
#include "command.h"
#include "input.h"
#include "lib/util.h"

#define ROW_DIGITS	4

static const struct {
	const char *word;
	unsigned int flag;
} alignments[] = {
	{ "left", CHAROLED_ALIGN_LEFT },
	{ "centre", CHAROLED_ALIGN_CENTRE },
	{ "center", CHAROLED_ALIGN_CENTRE },
	{ "right", CHAROLED_ALIGN_RIGHT },
	{ }
};

/* Returns NULL if the option was not given, or the command has no such option. */
const char *option_value(const struct arguments *arguments, const char *name)
{
	const struct command_option *options = arguments->command->options;

	for (int i = 0; options[i].name; i++)
		if (!strcmp(options[i].name, name))
			return arguments->values[i];
	return NULL;
}

bool option_given(const struct arguments *arguments, const char *name)
{
	return option_value(arguments, name);
}

/* The number is decimal, or hexadecimal after 0x. */
unsigned int option_number(const struct arguments *arguments, const char *name, unsigned int min,
			   unsigned int max, unsigned int fallback)
{
	const char *word = option_value(arguments, name);
	unsigned long long number;
	char *end;

	if (!word)
		return fallback;

	number = strtoull(word, &end, strncasecmp(word, "0x", 2) ? 10 : 16);
	if (strspn(word, DIGITS) && !*end && number >= min && number <= max)
		return number;
	if (!strcmp(name, "address"))
		errx(EXIT_USAGE, "'%s' is not an I2C address. Give one from 0x%02x to 0x%02x.",
		     word, min, max);
	errx(EXIT_USAGE, "'%s' is not valid for --%s. Give a number from %u to %u.", word, name,
	     min, max);
}

double option_seconds(const struct arguments *arguments, const char *name, unsigned int max,
		      double fallback)
{
	const char *word = option_value(arguments, name);
	double seconds;
	char *end;

	if (!word)
		return fallback;

	seconds = strtod(word, &end);
	if (*end || word[strspn(word, DIGITS ".")] || seconds <= 0 || seconds > max)
		errx(EXIT_USAGE, "'%s' is not valid for --%s.\n"
		     "Give the seconds like 2 or 0.5, above 0 and up to %u.", word, name, max);
	return seconds;
}

unsigned int option_row(const struct arguments *arguments)
{
	const char *word = option_value(arguments, "row");

	if (!word)
		return 1;
	if (!is_decimal(word) || strlen(word) > ROW_DIGITS || !atoi(word))
		errx(EXIT_USAGE, "'%s' is not a row. Give a number; the top row is 1.", word);
	return atoi(word);
}

/* A full part number, such as NHD-0216SZW-BY5, names its module too. */
const struct charoled_model *option_module(const struct arguments *arguments, const char *fallback)
{
	const char *word = option_value(arguments, "module");
	char *lower = format_text("%s", word ? word : fallback), *names = "";
	const struct charoled_model *model;

	for (char *letter = lower; *letter; letter++)
		*letter = tolower((unsigned char)*letter);
	if (starts_with(lower, "nhd-"))
		*strchrnul(lower + strlen("nhd-"), '-') = '\0';

	model = charoled_find_model(lower);
	if (model)
		return model;
	for (model = charoled_models; model->name; model++)
		names = format_text("%s %s", names, model->name);
	errx(EXIT_USAGE, "there is no module '%s'. Use one of these:\n %s", word, names);
}

static unsigned int parse_alignment(const char *word)
{
	for (int i = 0; alignments[i].word; i++)
		if (!strcasecmp(word, alignments[i].word))
			return alignments[i].flag;
	errx(EXIT_USAGE, "'%s' is not an alignment. Use left, centre or right.", word);
}

/* The library's flags for --align, --no-reorder, --scroll and --wrap. */
unsigned int option_text_flags(const struct arguments *arguments)
{
	const char *alignment = option_value(arguments, "align");
	unsigned int flags = alignment ? parse_alignment(alignment) : 0;

	if (option_given(arguments, "no-reorder"))
		flags |= CHAROLED_NO_REORDER;
	if (option_given(arguments, "scroll"))
		flags |= CHAROLED_SCROLL;
	if (option_given(arguments, "wrap"))
		flags |= CHAROLED_WRAP;
	return flags;
}
