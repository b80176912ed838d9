// SPDX-License-Identifier: GPL-2.0-only
/* Fallbacks, and the order that their maps and that of the look-alikes must keep. */

#include <kunit/test.h>
#include <linux/ctype.h>

#include "font/internal.h"

/* The characters of @from ascend from above @last. Returns the last of them. */
static u32 check_line(struct kunit *test, const wchar_t *from, const wchar_t *to, u32 last)
{
	while (*from && *to) {
		u32 ch = charoled_next_char(&from);

		KUNIT_EXPECT_GT(test, ch, last);
		KUNIT_EXPECT_NE(test, ch, charoled_next_char(&to));
		last = ch;
	}
	KUNIT_EXPECT_EQ_MSG(test, *from, *to, "lengths differ at U+%04X", last);
	return last;
}

static void check_map(struct kunit *test, const struct charoled_charmap *map)
{
	for (u32 i = 0, last = 0; i < map->count; i++)
		last = check_line(test, map->lines[i].from, map->lines[i].to, last);
}

static void maps_are_well_formed(struct kunit *test)
{
	const struct charoled_fallback_rule *rule;

	check_map(test, &charoled_lookalikes);
	check_map(test, &charoled_plainer_forms);
	for (rule = charoled_fallback_rules; rule->from; rule++)
		check_line(test, rule->from, rule->to, 0);
	for (rule = charoled_other_cases; rule->from; rule++)
		check_line(test, rule->from, rule->to, 0);
}

static u32 last_fallback(struct kunit *test, u32 ch)
{
	for (int steps = 0; charoled_fallback(ch, 0).ch; steps++) {
		KUNIT_ASSERT_LT_MSG(test, steps, 6, "no end at U+%04X", ch);
		ch = charoled_fallback(ch, 0).ch;
	}
	return ch;
}

static void plainer_forms(struct kunit *test)
{
	static const struct charoled_charmap_line samples[] = {
		{ L"éÅøłőșİıđǎ", L"eAolosIida" },
		{ L"ếệỮỹơẠ", L"êêƯyoA" },
		{ L"άΐΏςᾶᾯωµ", L"αιΩσαΩwu" },
		{ L"ёйїґЎҚңө", L"еиігУКно" },
		{ L"！Ａｚ０～", L"!Az0~" },
		{ L"𝐀𝐳𝒜𝚣𝟎𝟿ℎ①⑨Ⓩ🅰", L"AzAz09h19ZA" },
		{ L"«„‹…•²✅🕧", L"\"\"<.*2√⏰" },
		{ L"┌╬━║═╭█", L"++-|=+#" },
		{ L"ぁあかんゖヶ", L"ァアカンヶケ" },
	};

	for (int i = 0; i < ARRAY_SIZE(samples); i++) {
		for (const wchar_t *from = samples[i].from, *to = samples[i].to; *from; to++) {
			u32 ch = charoled_next_char(&from);

			KUNIT_EXPECT_EQ_MSG(test, charoled_fallback(ch, 0).ch, *to, "U+%04X", ch);
		}
	}
}

static void composed_latin_ends_in_a_letter(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x00c0, 0x017f }, { 0x01cd, 0x01dc }, { 0x0200, 0x021b },
		{ 0x1e00, 0x1e9b }, { 0x1ea0, 0x1ef9 },
	};

	for (int i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (u32 ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
			u32 plain = last_fallback(test, ch);

			if (charoled_char_index(L"ÆæÞþĲĳŒœ÷", ch) < 0)
				KUNIT_EXPECT_TRUE_MSG(test, plain < 0x80 && isalpha(plain),
						      "U+%04X", ch);
		}
	}
}

static void box_drawing_ends_in_ascii(struct kunit *test)
{
	for (u32 ch = 0x2500; ch <= 0x257f; ch++)
		KUNIT_EXPECT_LT(test, last_fallback(test, ch), 0x7f);
}

static void none_that_would_mislead(struct kunit *test)
{
	for (const wchar_t *ch = L"\\~{|}a≠≤≥≈±€¥½æ▄⑩"; *ch; ch++)
		KUNIT_EXPECT_EQ_MSG(test, charoled_fallback(*ch, 0).ch, 0, "U+%04X", *ch);
	KUNIT_EXPECT_EQ(test, charoled_fallback(0x100e9, 0).ch, 0);
}

static struct kunit_case fallback_cases[] = {
	KUNIT_CASE(maps_are_well_formed),
	KUNIT_CASE(plainer_forms),
	KUNIT_CASE(composed_latin_ends_in_a_letter),
	KUNIT_CASE(box_drawing_ends_in_ascii),
	KUNIT_CASE(none_that_would_mislead),
	{ }
};

static struct kunit_suite fallback_suite = {
	.name = "charoled-fallback",
	.test_cases = fallback_cases,
};

kunit_test_suite(fallback_suite);
