/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the driver's portable files use of <linux/string.h> in user space. */

#ifndef HOST_LINUX_STRING_H
#define HOST_LINUX_STRING_H

#include <errno.h>
#include <string.h>
#include <strings.h>

#include <linux/types.h>

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline bool strstarts(const char *text, const char *start)
{
	return strstr(text, start) == text;
}

static inline size_t str_has_prefix(const char *text, const char *prefix)
{
	return strstarts(text, prefix) ? strlen(prefix) : 0;
}

static inline int match_string(const char *const *words, size_t count, const char *word)
{
	for (size_t i = 0; i < count && words[i]; i++)
		if (!strcmp(words[i], word))
			return i;

	return -EINVAL;
}

#endif
