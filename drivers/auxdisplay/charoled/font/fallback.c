// SPDX-License-Identifier: GPL-2.0-only
/* Looking up fallbacks. */

#include "internal.h"

/*
 * The characters @first to @last become the @count characters from @to on, which repeat
 * if there are fewer. That does not apply in the contexts @excluded.
 */
struct fallback_range {
	u32 first;
	u32 last;
	u16 to;
	u8 count;
	u8 excluded;
};

#define LETTERS		26
#define FIRST_STYLED	0x1d400
#define LAST_STYLED	0x1d6a3

static const struct fallback_range ranges[] = {
	{ 0x2460, 0x2468, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ① */
	{ 0x24b6, 0x24cf, 'A', LETTERS },	/* Ⓐ */
	{ 0x24d0, 0x24e9, 'a', LETTERS },	/* ⓐ */
	{ 0x250c, 0x254b, '+', 1 },		/* ┌ to ╋ */
	{ 0x2552, 0x2570, '+', 1 },		/* ╒ to ╰ */
	{ 0x2776, 0x277e, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ❶ */
	{ 0x2780, 0x2788, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ➀ */
	{ 0x278a, 0x2792, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ➊ */
	{ 0x3041, 0x3096, 0x30a1, 86 },		/* hiragana as katakana */
	{ 0xff01, 0xff5e, '!', 94 },		/* full-width ASCII */
	{ 0x1d7ce, 0x1d7ff, '0', 10 },		/* 𝟎, in five styles */
	{ 0x1f130, 0x1f149, 'A', LETTERS },	/* 🄰 */
	{ 0x1f150, 0x1f169, 'A', LETTERS },	/* 🅐 */
	{ 0x1f170, 0x1f189, 'A', LETTERS },	/* 🅰 */
	{ 0x1f1e6, 0x1f1ff, 'A', LETTERS },	/* half a flag */
	{ 0x1f550, 0x1f567, 0x23f0, 1 },	/* clock faces as ⏰ */
	{ }
};

/* 𝐀, 𝐴, 𝒜 and ten more styles, each in both cases. */
static u32 fallback_unstyled_letter(u32 ch)
{
	unsigned int letter = (ch - FIRST_STYLED) % (2 * LETTERS);

	return letter < LETTERS ? 'A' + letter : 'a' + letter - LETTERS;
}

static u32 fallback_in_ranges(u32 ch, u8 contexts)
{
	if (ch >= FIRST_STYLED && ch <= LAST_STYLED)
		return fallback_unstyled_letter(ch);

	for (const struct fallback_range *range = ranges; range->to && range->first <= ch; range++)
		if (ch <= range->last && !(range->excluded & contexts))
			return range->to + (ch - range->first) % range->count;
	return 0;
}

static struct charoled_fallback fallback_in_rules(const struct charoled_fallback_rule *rule, u32 ch,
						  u8 contexts)
{
	for (; rule->from; rule++) {
		u32 found = charoled_translate(rule->from, rule->to, ch);

		if (found && !(rule->excluded & contexts))
			return (struct charoled_fallback){ found, rule->loss };
	}
	return (struct charoled_fallback){ };
}

static struct charoled_fallback fallback_own(u32 ch, u8 contexts)
{
	u32 plain = fallback_in_ranges(ch, contexts);

	if (!plain)
		plain = charoled_charmap_find(&charoled_plainer_forms, ch);
	if (plain)
		return (struct charoled_fallback){ plain, CHAROLED_LOSS_SLIGHT };

	return fallback_in_rules(charoled_fallback_rules, ch, contexts);
}

struct charoled_fallback charoled_fallback(u32 ch, u8 contexts)
{
	struct charoled_fallback fallback = fallback_own(ch, contexts);

	if (fallback.ch)
		return fallback;

	ch = charoled_charmap_find(&charoled_lookalikes, ch);
	return ch ? fallback_own(ch, contexts) : fallback;
}

u32 charoled_other_case(u32 ch, u8 contexts)
{
	return fallback_in_rules(charoled_other_cases, ch, contexts).ch;
}
