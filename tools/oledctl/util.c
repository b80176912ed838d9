// SPDX-License-Identifier: GPL-2.0-only
/* Small things that every part of oledctl uses. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

bool is_decimal(const char *text)
{
	return *text && !text[strspn(text, DIGITS)];
}

/* Returns zeroed memory, or ends the program. */
void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		err(EXIT_FAILURE, NULL);
	return memory;
}
