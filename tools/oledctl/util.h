/* SPDX-License-Identifier: GPL-2.0-only */
/* Small things that every part of oledctl uses. */

#ifndef OLEDCTL_UTIL_H
#define OLEDCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>

#define EXIT_USAGE	2
#define DIGITS		"0123456789"

bool starts_with(const char *text, const char *prefix);
bool is_decimal(const char *text);
void *allocate(size_t count, size_t size);

#endif
