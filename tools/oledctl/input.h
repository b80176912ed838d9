/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes from files and arguments. */

#ifndef OLEDCTL_INPUT_H
#define OLEDCTL_INPUT_H

#include <stdbool.h>
#include <stddef.h>

struct input {
	const char *name;	/* for messages */
	char *bytes;		/* followed by a NUL */
	size_t length;
	bool cut;		/* the file may go on */
};

struct input input_from_file(const char *path);
struct input input_from_words(char *const *words);
size_t read_small_file(const char *path, char *buffer, size_t size);

#endif
