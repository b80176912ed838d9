// SPDX-License-Identifier: GPL-2.0-only
/* Counting the characters of a page, and noting the context of each. */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "internal.h"

/* A letter is near a number up to 3 cells after it ("5 нм"), or 2 before it ("из 5"). */
#define UNIT_REACH	3
#define WORD_REACH	2

struct text_run {
	const u32 *text;
	unsigned int len;
};

/* Outside the text there are spaces. A negative @at wraps, and so is past the end too. */
static u32 counts_char_at(struct text_run run, unsigned int at)
{
	return at < run.len ? run.text[at] : ' ';
}

/* Digits of one style make up a number. A circled number or a fraction is one by itself. */
enum numeral { NOT_NUMERAL, PLAIN_DIGIT, RAISED_DIGIT, LOWERED_DIGIT, WHOLE_NUMBER };

static enum numeral counts_numeral(u32 ch)
{
	switch (ch) {
	case '0' ... '9':
	case 0xff10 ... 0xff19:		/* ０ */
	case 0x1d7ce ... 0x1d7ff:	/* 𝟎 */
		return PLAIN_DIGIT;
	case 0x00b2 ... 0x00b3:		/* ² */
	case 0x00b9:			/* ¹ */
	case 0x2070:			/* ⁰ */
	case 0x2074 ... 0x2079:		/* ⁴ */
		return RAISED_DIGIT;
	case 0x2080 ... 0x2089:		/* ₀ */
		return LOWERED_DIGIT;
	case 0x00bc ... 0x00be:		/* ¼ */
	case 0x2150 ... 0x215f:		/* ⅐ */
	case 0x2460 ... 0x249b:		/* ① */
	case 0x24ea ... 0x24ff:		/* ⓪ */
	case 0x2776 ... 0x2793:		/* ❶ */
		return WHOLE_NUMBER;
	default:
		return NOT_NUMERAL;
	}
}

/* The separators within numbers such as 1.5, 1,5 and 10:30, and their look-alikes. */
static bool counts_is_separator(u32 ch)
{
	return charoled_char_index(L".,:‚․，．：", ch) >= 0;
}

/* Whether another number directly precedes (@step is -1) or follows (1) the cell @at. */
static bool counts_touches_number(struct text_run run, unsigned int at, int step)
{
	enum numeral own = counts_numeral(run.text[at]);
	u32 next = counts_char_at(run, at + step);

	if (own && counts_is_separator(next))
		next = counts_char_at(run, at + 2 * step);

	return counts_numeral(next) && (counts_numeral(next) != own || own == WHOLE_NUMBER);
}

static bool counts_is_greek_or_cyrillic(u32 ch)
{
	return ch >= 0x0386 && ch <= 0x052f;
}

static bool counts_is_latin(u32 ch)
{
	return ch < 0x80 ? isalpha(ch) : ch >= 0xc0 && ch <= 0x024f;
}

static bool counts_is_cyrillic_capital(u32 ch)
{
	return ch >= 0x0400 && ch <= 0x042f;
}

static bool counts_is_alone(struct text_run run, unsigned int at)
{
	u32 before = counts_char_at(run, at - 1), after = counts_char_at(run, at + 1);

	if (counts_is_greek_or_cyrillic(run.text[at]))
		return !counts_is_greek_or_cyrillic(before) && !counts_is_greek_or_cyrillic(after);
	return !counts_is_latin(before) && !counts_is_latin(after);
}

static bool counts_is_near_number(struct text_run run, unsigned int at)
{
	for (int offset = -UNIT_REACH; offset <= WORD_REACH; offset++)
		if (counts_numeral(counts_char_at(run, at + offset)))
			return true;
	return false;
}

/*
 * A letter may be a symbol if it is near a number, or stands alone, or comes before a
 * capital as the prefix in мА does.
 */
static u8 counts_context_at(struct text_run run, unsigned int at)
{
	u8 context = CHAROLED_AS_SYMBOL;

	if (!counts_is_near_number(run, at)) {
		bool is_prefix = counts_is_cyrillic_capital(counts_char_at(run, at + 1));

		return is_prefix || counts_is_alone(run, at) ? context : 0;
	}

	if (counts_touches_number(run, at, -1))
		context |= CHAROLED_AFTER_DIGIT;
	if (counts_touches_number(run, at, 1))
		context |= CHAROLED_BEFORE_DIGIT;
	if ((context & CHAROLED_BESIDE_DIGIT) == CHAROLED_BESIDE_DIGIT)
		context |= CHAROLED_BETWEEN_DIGITS;

	return context;
}

static bool counts_wanted(u32 ch)
{
	return !charoled_rom_is_common(ch) && !charoled_is_never_shown(ch) &&
	       !charoled_is_untranslated(ch);
}

static void counts_add(struct charoled_char_counts *counts, u32 ch, u8 contexts,
		       unsigned int cells)
{
	unsigned int i = charoled_find_count(counts, ch);

	if (i == CHAROLED_MAX_COUNTED)
		return;
	if (i == counts->len)
		counts->entries[counts->len++] = (struct charoled_char_count){ .ch = ch };
	counts->entries[i].contexts |= contexts;
	counts->entries[i].cells = min_t(unsigned int, counts->entries[i].cells + cells, U8_MAX);
}

void charoled_add_counts(struct charoled_char_counts *counts,
			 const struct charoled_char_counts *other)
{
	for (unsigned int i = 0; i < other->len; i++)
		counts_add(counts, other->entries[i].ch, other->entries[i].contexts,
			   other->entries[i].cells);
}

void charoled_count_text(struct charoled_char_counts *counts, const u32 *text, unsigned int len)
{
	struct text_run run = { text, len };

	for (unsigned int i = 0; i < len; i++)
		if (counts_wanted(text[i]))
			counts_add(counts, text[i], counts_context_at(run, i), 1);
}

void charoled_count_picture(struct charoled_char_counts *counts,
			    const struct charoled_picture *picture)
{
	for (int i = 0; i < picture->rows * picture->cols; i++)
		if (counts_wanted(picture->cells[i]))
			counts_add(counts, picture->cells[i], CHAROLED_ANY_CONTEXT, 1);
}
