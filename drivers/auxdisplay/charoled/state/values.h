/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Parses the values of sysfs attributes. @text has a NUL after its @len bytes. A byte-order
 * mark and blanks around a value do not matter. A bad value gives -EINVAL.
 */

#ifndef CHAROLED_VALUES_H
#define CHAROLED_VALUES_H

#include <linux/types.h>

#include "../picture.h"

#define CHAROLED_BYTE_ORDER_MARK	"\xef\xbb\xbf"

int charoled_parse_keyword(const char *text, size_t len, const char *const *keywords,
			   unsigned int count);
int charoled_parse_number(const char *text, size_t len, unsigned int min, unsigned int max,
			  unsigned int *value);
int charoled_parse_pair(const char *text, size_t len, unsigned int first_max,
			unsigned int second_max, unsigned int *first, unsigned int *second);
int charoled_parse_glyph(const char *text, size_t len, struct charoled_glyph *glyph);

#endif
