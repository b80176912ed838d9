// SPDX-License-Identifier: GPL-2.0-only
/* Counting the characters of a page, and noting the context of each. */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "internal.h"

/* A letter is near a number up to 3 cells after it ("5 нм"), or 2 before it ("из 5"). */
#define UNIT_REACH	3
#define WORD_REACH	2

struct run {
	const u32 *text;
	unsigned int len;
};

/* A place before the start wraps round, and so is past the end. */
static u32 char_at(struct run run, unsigned int at)
{
	return at < run.len ? run.text[at] : ' ';
}

/* Digits of one style make up a number. A circled number or a fraction is one by itself. */
enum numeral { NOT_NUMERAL, PLAIN_DIGIT, RAISED_DIGIT, LOWERED_DIGIT, WHOLE_NUMBER };

static enum numeral numeral_of(u32 ch)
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

/* What may stand inside a number, as in 1.5, 1,5 and 10:30, or looks as if it might. */
static bool is_separator(u32 ch)
{
	return charoled_char_index(L".,:‚․，．：", ch) >= 0;
}

/* Whether another number directly precedes (@step is -1) or follows (1) the cell @at. */
static bool touches_number(struct run run, unsigned int at, int step)
{
	enum numeral own = numeral_of(run.text[at]);
	u32 next = char_at(run, at + step);

	if (own && is_separator(next))
		next = char_at(run, at + 2 * step);

	return numeral_of(next) && (numeral_of(next) != own || own == WHOLE_NUMBER);
}

static bool is_greek_or_cyrillic(u32 ch)
{
	return ch >= 0x0386 && ch <= 0x052f;
}

static bool is_latin(u32 ch)
{
	return ch < 0x80 ? isalpha(ch) : ch >= 0xc0 && ch <= 0x024f;
}

static bool is_cyrillic_capital(u32 ch)
{
	return ch >= 0x0400 && ch <= 0x042f;
}

static bool is_alone(struct run run, unsigned int at)
{
	u32 before = char_at(run, at - 1), after = char_at(run, at + 1);

	if (is_greek_or_cyrillic(run.text[at]))
		return !is_greek_or_cyrillic(before) && !is_greek_or_cyrillic(after);
	return !is_latin(before) && !is_latin(after);
}

static bool is_near_number(struct run run, unsigned int at)
{
	for (int offset = -UNIT_REACH; offset <= WORD_REACH; offset++)
		if (numeral_of(char_at(run, at + offset)))
			return true;
	return false;
}

/* A letter before a capital is the prefix of a unit, as in мА. */
static u8 context_at(struct run run, unsigned int at)
{
	u8 context = CHAROLED_AS_SYMBOL;

	if (!is_near_number(run, at))
		return is_cyrillic_capital(char_at(run, at + 1)) || is_alone(run, at) ? context : 0;

	if (touches_number(run, at, -1))
		context |= CHAROLED_AFTER_DIGIT;
	if (touches_number(run, at, 1))
		context |= CHAROLED_BEFORE_DIGIT;
	if ((context & CHAROLED_BESIDE_DIGIT) == CHAROLED_BESIDE_DIGIT)
		context |= CHAROLED_BETWEEN_DIGITS;

	return context;
}

static bool is_counted(u32 ch)
{
	return !charoled_rom_is_common(ch) && !charoled_is_never_shown(ch) &&
	       !charoled_is_untranslated(ch);
}

static void count_character(struct charoled_char_counts *counts, u32 ch, u8 contexts,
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
		count_character(counts, other->entries[i].ch, other->entries[i].contexts,
				other->entries[i].cells);
}

void charoled_count_text(struct charoled_char_counts *counts, const u32 *text, unsigned int len)
{
	struct run run = { text, len };

	for (unsigned int i = 0; i < len; i++)
		if (is_counted(text[i]))
			count_character(counts, text[i], context_at(run, i), 1);
}

void charoled_count_window(struct charoled_char_counts *counts,
			   const struct charoled_picture *picture)
{
	for (int i = 0; i < picture->rows * picture->cols; i++)
		if (is_counted(picture->cells[i]))
			count_character(counts, picture->cells[i], CHAROLED_ANY_CONTEXT, 1);
}
