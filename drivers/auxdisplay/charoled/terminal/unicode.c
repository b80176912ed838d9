// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* How characters become cells, whichever way Unicode lets them be spelled. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"
#include "unicode_tables.h"

#define DIAERESIS		0x0308
#define ACUTE			0x0301
#define DIAERESIS_AND_ACUTE	0x0344

#define KANA_FIRST		0x3041
#define KANA_LAST		0x30ff
#define COMBINING_DAKUTEN	0x3099
#define COMBINING_HANDAKUTEN	0x309a
#define SPACING_DAKUTEN		0x309b
#define SPACING_HANDAKUTEN	0x309c
#define HALFWIDTH_DAKUTEN	0xff9e
#define HALFWIDTH_HANDAKUTEN	0xff9f

#define ZERO_WIDTH_JOINER	0x200d
#define WHITE_FLAG		0x1f3f3

enum pair_side { PLAIN, ACCENTED };
#define PAIR_LENGTH		3

/* The marks that follow a voiced kana in a cell of their own. */
bool charoled_is_voicing_mark(u32 c)
{
	return c == SPACING_DAKUTEN || c == SPACING_HANDAKUTEN ||
	       c == HALFWIDTH_DAKUTEN || c == HALFWIDTH_HANDAKUTEN;
}

static int unicode_compare_duplicate(const void *key, const void *entry)
{
	const struct charoled_duplicate *duplicate = entry;

	return *(const int *)key - duplicate->c;
}

/* The usual code for a character that has two, such as Å for the ångström sign. */
u32 charoled_canonical(u32 c)
{
	const struct charoled_duplicate *duplicate;

	duplicate = bsearch(&c, duplicates, ARRAY_SIZE(duplicates), sizeof(*duplicates),
			    unicode_compare_duplicate);
	return duplicate ? duplicate->usual : c;
}

static int unicode_compare_range(const void *key, const void *entry)
{
	const struct charoled_range *range = entry;
	u32 c = *(const u32 *)key;

	return c < range->first ? -1 : c > range->last;
}

static bool unicode_is_zero_width(u32 c)
{
	return bsearch(&c, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width),
		       unicode_compare_range);
}

/* Find the pair of @accent that has @c on the given @side; NULL if there is none. */
static const wchar_t *unicode_find_pair(u32 accent, enum pair_side side, u32 c)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(accents); i++) {
		if (accents[i].c != accent)
			continue;

		for (const wchar_t *pair = accents[i].pairs; *pair; pair += PAIR_LENGTH)
			if ((u32)pair[side] == c)
				return pair;
	}

	return NULL;
}

static u32 unicode_compose_pair(u32 base, u32 accent)
{
	const wchar_t *pair = unicode_find_pair(accent, PLAIN, base);

	return pair ? (u32)pair[ACCENTED] : base;
}

/* @base with @accent on it, or plain @base if Unicode has no such character. */
u32 charoled_compose(u32 base, u32 accent)
{
	if (accent == DIAERESIS_AND_ACUTE)
		return unicode_compose_pair(unicode_compose_pair(base, DIAERESIS), ACUTE);

	return unicode_compose_pair(base, charoled_canonical(accent));
}

/* The ROMs have no voiced kana, but they have the plain ones and the two marks. */
static unsigned int unicode_kana_to_cells(u32 c, u32 cells[CHAROLED_CELLS_PER_CHAR])
{
	for (u32 mark = COMBINING_DAKUTEN; mark <= COMBINING_HANDAKUTEN; mark++) {
		const wchar_t *pair = unicode_find_pair(mark, ACCENTED, c);
		u32 spacing = mark - COMBINING_DAKUTEN + SPACING_DAKUTEN;

		if (c == mark) {
			cells[0] = spacing;
			return 1;
		}
		if (pair) {
			cells[0] = pair[PLAIN];
			cells[1] = spacing;
			return 2;
		}
	}

	return 1;
}

/* Returns how many cells @c takes: none for accents and invisible characters. */
unsigned int charoled_to_cells(u32 c, u32 cells[CHAROLED_CELLS_PER_CHAR])
{
	cells[0] = c;
	if (c >= KANA_FIRST && c <= KANA_LAST)
		return unicode_kana_to_cells(c, cells);

	return unicode_is_zero_width(c) ? 0 : 1;
}

static bool unicode_is_regional_indicator(u32 c)
{
	return c >= 0x1f1e6 && c <= 0x1f1ff;
}

/* The blocks that the parts of emoji sequences come from. */
static bool unicode_is_pictograph(u32 c)
{
	return (c >= 0x2190 && c <= 0x21ff) || (c >= 0x25a0 && c <= 0x27bf) ||
	       (c >= 0x2b00 && c <= 0x2bff) || (c >= 0x1f300 && c <= 0x1faff);
}

static bool unicode_continues_emoji(const struct charoled_cluster *cluster, u32 c)
{
	bool is_skin_tone = c >= 0x1f3fb && c <= 0x1f3ff;

	return unicode_is_pictograph(cluster->c) &&
	       (is_skin_tone || (cluster->joining && unicode_is_pictograph(c)));
}

/*
 * Returns whether @c became part of @cluster. An emoji sequence is represented by
 * its first part. All flags become one, because 5x8 dots could not tell them apart.
 */
bool charoled_join(struct charoled_cluster *cluster, u32 c)
{
	u32 cells[CHAROLED_CELLS_PER_CHAR];

	if (!charoled_to_cells(c, cells))
		cluster->c = charoled_compose(cluster->c, c);
	else if (unicode_is_regional_indicator(cluster->c) && unicode_is_regional_indicator(c))
		cluster->c = WHITE_FLAG;
	else if (!unicode_continues_emoji(cluster, c))
		return false;

	cluster->joining = c == ZERO_WIDTH_JOINER;
	return true;
}
