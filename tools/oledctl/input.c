// SPDX-License-Identifier: GPL-2.0-only
/* Text from files and arguments, and memory to hold it. */

#include <err.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "input.h"
#include "lib/util.h"

/* This is far more than a display can show. The limit stops the reading of endless files. */
#define INPUT_MAX	65536

/* Returns zeroed memory. */
void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		err(EXIT_FAILURE, NULL);
	return memory;
}

/* Gives a new string. */
char *format_text(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		err(EXIT_FAILURE, NULL);
	va_end(arguments);
	return text;
}

/* Returns the first line of a small file, or "" if it cannot be read. */
char *read_first_line(const char *path)
{
	char text[CHAROLED_VALUE_SIZE];

	read_small_file(path, text, sizeof(text));
	return format_text("%.*s", (int)strcspn(text, "\n"), text);
}

/* Returns the paths that match @pattern, and then NULL. */
char **list_paths(const char *pattern)
{
	glob_t paths;

	if (glob(pattern, 0, NULL, &paths))
		return allocate(1, sizeof(char *));
	return paths.gl_pathv;
}

/* The path "-" is standard input. @name receives what to call the file in messages. */
int open_input(const char *path, const char **name)
{
	bool named = strcmp(path, "-");
	int fd = named ? open(path, O_RDONLY | OPEN_FLAGS) : STDIN_FILENO;

	if (fd < 0)
		errx(EXIT_FAILURE, "cannot open %s: %m. Check the path.", path);
	*name = named ? path : "standard input";
	return fd;
}

struct input input_from_file(const char *path)
{
	struct input input = { .bytes = allocate(INPUT_MAX + 1, 1) };
	FILE *file = fdopen(open_input(path, &input.name), "rb");

	if (file)
		input.length = fread(input.bytes, 1, INPUT_MAX, file);
	if (!file || ferror(file))
		errx(EXIT_FAILURE, "cannot read %s: %m. Check the path.", input.name);
	input.truncated = input.length == INPUT_MAX;
	fclose(file);
	return input;
}

/* Joins the words with spaces, as echo does. */
struct input input_from_words(char *const *words)
{
	struct input input = { .name = "the arguments" };
	FILE *joined = open_memstream(&input.bytes, &input.length);

	if (!joined)
		err(EXIT_FAILURE, NULL);
	for (; *words; words++)
		fprintf(joined, "%s%s", *words, words[1] ? " " : "");
	if (fclose(joined))
		err(EXIT_FAILURE, NULL);
	return input;
}

/* @line is what the library's decoder returned. It cannot tell one code page from another. */
void warn_of_guessed_encoding(const char *name, int line)
{
	if (line)
		warnx("line %d of %s is not UTF-8, so it was read as Windows-1252.\n"
		      "If it looks wrong, convert it first. For example: iconv -f CP1251",
		      line, name);
}

static char *decode(struct input input, unsigned int flags)
{
	char *text;
	int line = check(charoled_decode_text(&text, input.bytes, input.length, input.name, flags));

	warn_of_guessed_encoding(input.name, line);
	free(input.bytes);
	return text;
}

char *text_from_words(char *const *words)
{
	return decode(input_from_words(words), 0);
}

/* Returns the file that --file names, "-" for a pipe, or NULL if the operands are the text. */
static const char *choose_text_file(const struct arguments *arguments)
{
	const char *name = arguments->command->name;
	const char *file = option_value(arguments, "file");

	if (arguments->operands[0] && file)
		errx(EXIT_USAGE, "%s takes either text or --file, not both. Leave one out.", name);
	if (arguments->operands[0] || file)
		return file;
	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "%s needs text, --file or a pipe. For example: oledctl %s Hello",
		     name, name);
	return "-";
}

/* @shows_all says that the command would show all of a long file, page by page. */
char *text_from_arguments(const struct arguments *arguments, bool shows_all)
{
	const char *file = choose_text_file(arguments);
	struct input input;

	if (!file)
		return text_from_words(arguments->operands);

	input = input_from_file(file);
	if (input.truncated && shows_all)
		warnx("%s is too long, so only its first 64 KiB are shown.", input.name);
	return decode(input, CHAROLED_DECODE_TRIM |
			     (input.truncated ? CHAROLED_DECODE_TRUNCATED : 0));
}
