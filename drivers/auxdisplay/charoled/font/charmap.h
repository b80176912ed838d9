/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Tables of characters, written as wide strings so that they can be read. */

#ifndef CHAROLED_CHARMAP_H
#define CHAROLED_CHARMAP_H

#include <linux/bsearch.h>
#include <linux/nls.h>
#include <linux/types.h>

/* As in tr(1), each character of @from becomes the one at the same place in @to. */
struct charoled_charmap_line {
	const wchar_t *from;
	const wchar_t *to;
};

/* The characters of @from ascend, within each line and from one line to the next. */
struct charoled_charmap {
	const struct charoled_charmap_line *lines;
	unsigned int count;
};

/*
 * The kernel's wchar_t has 16 bits, so a character above U+FFFF takes two. The
 * kernel has no functions for wide strings, outside its file systems.
 */
static inline u32 charoled_next_char(const wchar_t **text)
{
	u32 unit = *(*text)++;

	if (unit < 0xd800 || unit >= 0xdc00)
		return unit;
	return 0x10000 + ((unit - 0xd800) << 10) + (*(*text)++ - 0xdc00);
}

/* The index of @ch in @text, or -1. */
static inline int charoled_char_index(const wchar_t *text, u32 ch)
{
	for (int i = 0; *text; i++)
		if (charoled_next_char(&text) == ch)
			return i;
	return -1;
}

/* The character at index @n of @text, or 0 if that is past its end. */
static inline u32 charoled_nth_char(const wchar_t *text, unsigned int n)
{
	while (n-- && *text)
		charoled_next_char(&text);
	return charoled_next_char(&text);
}

/* The character of @to at the place that @ch has in @from, or 0. */
static inline u32 charoled_translate(const wchar_t *from, const wchar_t *to, u32 ch)
{
	int index = charoled_char_index(from, ch);

	return index < 0 ? 0 : charoled_nth_char(to, index);
}

/* For bsearch(), in a table whose entries each start with a string of ascending characters. */
static inline int charoled_compare_chars(const void *key, const void *entry)
{
	const wchar_t *chars = *(const wchar_t *const *)entry;
	u32 ch = *(const u32 *)key;

	if (ch < charoled_nth_char(chars, 0))
		return -1;
	return charoled_char_index(chars, ch) < 0;
}

/* What @map makes of @ch, or 0. */
static inline u32 charoled_charmap_find(const struct charoled_charmap *map, u32 ch)
{
	const struct charoled_charmap_line *line;

	line = bsearch(&ch, map->lines, map->count, sizeof(*line), charoled_compare_chars);
	return line ? charoled_translate(line->from, line->to, ch) : 0;
}

/*
 * Maps a character that has no shape of its own to another that looks the same. That
 * may have a look-alike too, and some lead back (Г to Γ to Г). This many tries, the
 * character itself included, reach them all.
 */
extern const struct charoled_charmap charoled_lookalikes;
#define CHAROLED_LOOKALIKE_TRIES	3

#endif
