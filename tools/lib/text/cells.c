// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Rewriting text so that the driver will neither join nor drop any character of it.
 * The width of a row is then the sum of the widths of its characters.
 */

#include <stdlib.h>
#include <unictype.h>
#include <uninorm.h>

#include "text/text.h"

#define TAB_STOP	8
#define DEL		0x7f
#define REGIONAL_A	0x1f1e6

/* Unicode spells these with several characters, but the driver draws each in a cell. */
static const wchar_t drawn_whole[] = L"¼½¾ĲĳĿŀŉ…″‼℃℉№™⅓⅔Ⅱﬁﬂ";

/* The longest spelling, that of U+FDFA, has 18 characters. A space may come before it. */
#define MAX_SPELLING	20

struct spelling {
	wchar_t *text;
	size_t length;
	size_t room;
	size_t cells;
	bool apart;	/* a digit that comes next belongs to another number */
};

static void put(struct spelling *spelling, wchar_t c)
{
	if (spelling->apart && is_digit(c) && spelling->length &&
	    is_digit(spelling->text[spelling->length - 1]))
		put(spelling, ' ');
	spelling->apart = false;

	if (spelling->length == spelling->room)
		return;
	spelling->text[spelling->length++] = c;
	spelling->cells += character_cells(c);
}

/* Returns how many @parts stand for @c, as I and V do for Ⅳ; 0 if @c stays whole. */
static int expand(ucs4_t c, ucs4_t *parts)
{
	int tag, count = uc_decomposition(c, &tag, parts);
	unsigned int cells = 0;

	if (count < 0 || tag == UC_DECOMP_CANONICAL || wcschr(drawn_whole, c))
		return 0;
	for (int i = 0; i < count; i++) {
		if (parts[i] == L'⁄' || parts[i] == L'∕')
			parts[i] = '/';
		cells += character_cells(parts[i]);
	}

	/* A spacing accent decomposes to a space and a combining mark. It stays whole. */
	return cells > 1 && parts[0] != ' ' ? count : 0;
}

static void put_expanded(struct spelling *spelling, ucs4_t c)
{
	ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
	int count = expand(c, parts);

	if (!count) {
		put(spelling, c);
		return;
	}

	/* Keep a space between neighbouring digits, or 1⅕ would become 11/5. */
	spelling->apart = true;
	for (int i = 0; i < count; i++)
		put_expanded(spelling, parts[i]);
	spelling->apart = true;
}

/* Control characters are shown, as cat -v shows them, and never passed on. */
static void put_control(struct spelling *spelling, ucs4_t c)
{
	if (c == '\t') {
		do
			put(spelling, ' ');
		while (spelling->cells % TAB_STOP && spelling->length < spelling->room);
	} else if (c > DEL) {
		put(spelling, '?');
	} else {
		put(spelling, '^');
		put(spelling, c ^ '@');
	}
}

/* Two regional indicators are a country's flag. One alone is shown as its letter. */
static void put_character(struct spelling *spelling, ucs4_t c, ucs4_t next)
{
	struct charoled_cluster flag = { .c = c };

	if (charoled_is_control(c))
		put_control(spelling, c);
	else if (!uc_is_property_regional_indicator(c))
		put_expanded(spelling, c);
	else if (uc_is_property_regional_indicator(next) && charoled_join(&flag, next))
		put(spelling, flag.c);
	else
		put(spelling, c - REGIONAL_A + 'A');
}

/*
 * The driver shows only the first picture of an emoji sequence. A stray skin tone is
 * dropped too, because reordering could put it after an emoji, which would absorb it.
 */
static bool is_rest_of_emoji(struct charoled_cluster *cluster, ucs4_t c)
{
	if (charoled_join(cluster, c))
		return character_cells(c);

	*cluster = (struct charoled_cluster) { .c = c };
	return uc_is_property_emoji_modifier(c);
}

/*
 * Returns a new string with no control character, or NULL. Characters that take no
 * cell stay until charoled_line_add(), because they steer reordering and wrapping.
 */
wchar_t *charoled_spell_in_cells(const wchar_t *text, size_t length)
{
	uint32_t *composed = u32_normalize(UNINORM_NFC, (const uint32_t *)text, length, NULL,
					   &length);
	struct spelling spelling = { .room = MAX_SPELLING * length };
	struct charoled_cluster cluster = { };

	if (!composed)
		return NULL;

	spelling.text = calloc(length + 1, MAX_SPELLING * sizeof(*spelling.text));
	for (size_t i = 0; spelling.text && i < length; i++)
		if (!is_rest_of_emoji(&cluster, composed[i]))
			put_character(&spelling, composed[i], i + 1 < length ? composed[i + 1] : 0);
	free(composed);
	return spelling.text;
}
