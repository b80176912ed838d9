/* SPDX-License-Identifier: GPL-2.0-only */
/* Text from files and arguments, and memory to hold it. What fails here ends the program. */

#ifndef OLEDCTL_INPUT_H
#define OLEDCTL_INPUT_H

#include <stdbool.h>
#include <stddef.h>

#include "command.h"

struct input {
	const char *name;	/* for messages */
	char *bytes;		/* followed by a NUL */
	size_t length;
	bool truncated;		/* the file may have more */
};

void *allocate(size_t count, size_t size);
char *format_text(const char *format, ...) __attribute((format(printf, 1, 2)));
char *read_first_line(const char *path);
char **list_paths(const char *pattern);

int open_input(const char *path, const char **name);
struct input input_from_file(const char *path);
struct input input_from_words(char *const *words);
void warn_of_guessed_encoding(const char *name, int line);
char *text_from_words(char *const *words);
char *text_from_arguments(const struct arguments *arguments, bool shows_all);

#endif
