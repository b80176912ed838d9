// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own font: what it covers, and that its shapes can be told apart. */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/unaligned.h>

#include "all_roms.h"
#include "font_chars.h"

#define SOFT_HYPHEN	0x00ad	/* has no width, so never reaches a cell */
#define NO_CAPITAL	0x03a2	/* Unicode has no capital final sigma */
#define MOST_SHAPES	2048

/* The rows as one number, the top one in the highest byte. */
static u64 dots_of(struct kunit *test, u32 ch)
{
	struct charoled_glyph glyph = { };

	KUNIT_EXPECT_TRUE_MSG(test, charoled_font_glyph(ch, &glyph), "no U+%04X", ch);
	return get_unaligned_be64(glyph.rows);
}

static void expect_drawn(struct kunit *test, u32 first, u32 last)
{
	for (u32 ch = first; ch <= last; ch++)
		if (ch != SOFT_HYPHEN && ch != NO_CAPITAL)
			KUNIT_EXPECT_NE_MSG(test, dots_of(test, ch), 0, "U+%04X", ch);
}

static void covers_whole_ranges(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x0021, 0x007e },	/* ASCII */
		{ 0x00a1, 0x017f },	/* Latin-1, Latin Extended-A */
		{ 0x0218, 0x021b },	/* Romanian */
		{ 0x038e, 0x03ce },	/* Greek */
		{ 0x0400, 0x045f },	/* Cyrillic */
		{ 0x1ea0, 0x1ef9 },	/* Vietnamese */
		{ 0x2190, 0x2199 },	/* arrows */
		{ 0x2500, 0x259f },	/* box drawing, block elements */
		{ 0xfb00, 0xfb06 },	/* ligatures */
		{ 0xff61, 0xff9f },	/* katakana */
	};

	for (int i = 0; i < ARRAY_SIZE(ranges); i++)
		expect_drawn(test, ranges[i][0], ranges[i][1]);
}

static void covers_single_characters(struct kunit *test)
{
	static const wchar_t *const chars[] = {
		L"ΆΈΉΊΌҐґ€≈≠≤≥√∞♥♪✓▶⏸",
		L"–—‘’‚“”„†‡•…‰‹›™№",
		L"◆▒␉␌␍␊°±␤␋⎺⎻⎼⎽π£·",	/* DEC line drawing */
		L"ƠơƯưӘәҒғҚқҢңӨөҰұҮүҺһҖҗҲҳҶҷӢӣӮӯ",
		L"🎵🎶⏩⏪⏯⏹⏺⏏🔀🔁🎧🎤📻💿",
		L"☀⛅☁🌧☂❄⚡🌫💨🌙🌡💧🔥",
		L"⚠🔔🔕⏰⌛🔋🪫🔌📶🛜🔒🔓🔑",
		L"🔇🔈🔉🔊🏠✅❌⭐👍👎👨🏳",
	};

	for (int i = 0; i < ARRAY_SIZE(chars); i++) {
		for (const wchar_t *text = chars[i]; *text;) {
			u32 ch = charoled_next_char(&text);

			expect_drawn(test, ch, ch);
		}
	}
}

/* So a character that one table has can be drawn while another is active. */
static void covers_the_font_tables(struct kunit *test)
{
	for (int i = 0; i < ALL_ROMS; i++) {
		for (int code = 0; code <= 0xff; code++) {
			u32 ch = charoled_rom_char(all_roms()[i], code);

			if (ch > ' ' && ch <= 0xffff)
				expect_drawn(test, ch, ch);
		}
	}
}

static void lacks_the_rest(struct kunit *test)
{
	static const u32 chars[] = { 0, '\n', 0x7f, 0x6f22, 0xffff, 0x10041, 0x1f600 };
	struct charoled_glyph glyph = { { 0x15 } };

	for (int i = 0; i < ARRAY_SIZE(chars); i++)
		KUNIT_EXPECT_FALSE(test, charoled_font_glyph(chars[i], &glyph));
	KUNIT_EXPECT_EQ(test, glyph.rows[0], 0x15);
}

/* Also finds a character that is out of order, which no look-up would reach. */
static void no_shape_is_drawn_twice(struct kunit *test)
{
	u64 *seen = kunit_kcalloc(test, MOST_SHAPES, sizeof(*seen), GFP_KERNEL);
	unsigned int count = 0;

	KUNIT_ASSERT_NOT_NULL(test, seen);
	for (int line = 0; font_chars(line); line++) {
		for (const wchar_t *chars = font_chars(line); *chars; count++) {
			u32 ch = charoled_next_char(&chars);

			KUNIT_ASSERT_LT(test, count, MOST_SHAPES);
			KUNIT_EXPECT_LT(test, charoled_font_shape(ch), U16_MAX);
			seen[count] = dots_of(test, ch);
			for (int i = 0; i < count; i++)
				if (seen[i] == seen[count])
					KUNIT_FAIL(test, "U+%04X is drawn twice", ch);
		}
	}
}

static void composites_match_their_bases(struct kunit *test)
{
	const struct charoled_font_composite *each;

	for (each = charoled_font_composites; each->chars; each++) {
		for (int i = 0; each->chars[i]; i++) {
			u64 changed = dots_of(test, each->chars[i]) ^ dots_of(test, each->bases[i]);

			KUNIT_EXPECT_EQ_MSG(test, changed << 8 * each->height, 0, "U+%04X",
					    each->chars[i]);
		}
	}
}

static void expect_apart(struct kunit *test, const wchar_t *letters)
{
	for (const wchar_t *a = letters; *a; a++) {
		for (const wchar_t *b = a + 1; *b; b++) {
			u64 difference = dots_of(test, *a) ^ dots_of(test, *b);

			if (hweight64(difference) < 2)
				KUNIT_FAIL(test, "U+%04X is too like U+%04X", *a, *b);
		}
	}
}

static void similar_letters_differ_by_more_than_a_dot(struct kunit *test)
{
	static const wchar_t *const similar[] = {
		L"aąáàâäãåăA", L"AĄÁÀÂÄÃÅĂ", L"cçćčCÇĆČ",
		L"eęéèêëĘÉÈÊË", L"eéěÉĚ", L"iíìîïIÍÎ",
		L"oóòôöőõøOÓÖŐ",
		L"uúùûüűůUÚÜŰŮ", L"lłľLŁĽ", L"nñńňNÑŃŇ", L"sśšşSŚŠŞ",
		L"zźžZŹŽ", L"zżZŻ", L"źż", L"tțťTȚŤ", L"gğqy", L"O0D", L"1lI|",
		L"иймнп", L"ьъыб", L"зэє", L"З3Э",
		L"гґшщШЩ", L"αάσο",
		L"νυγ", L"シツソン",
		L"aàáảãạâầấẩẫậăằắẳẵặ",
		L"eèéẻẽẹêềếểễệ",
		L"oòóỏõọôồốổỗộơờớởỡợ",
		L"uùúủũụưừứửữự",
		L"кқҡ", L"нң", L"гғ", L"уүұ", L"оөә",
	};

	for (int i = 0; i < ARRAY_SIZE(similar); i++)
		expect_apart(test, similar[i]);
}

static void lookalikes_share_a_shape(struct kunit *test)
{
	const wchar_t *one = L"ГПФёїμカк", *other = L"ΓΠΦëïµｶκ";

	for (int i = 0; one[i]; i++)
		KUNIT_EXPECT_EQ(test, charoled_font_shape(one[i]), charoled_font_shape(other[i]));
}

/* tests/host/font/font-tables.c shows that no code is wrong, but not that these are found. */
static void font_tables_serve_lookalikes(struct kunit *test)
{
	static const struct {
		const struct charoled_rom *rom;
		const wchar_t *chars;
		const char *codes;
	} samples[] = {
		{ A00, L"АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx" },
		{ A00, L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov" },
		{ A00, L"“’–\x00a0°µßカ゛•", "\"'- \xdf\xe4\xe2\xb6\xde\xa5" },
		{ A02, L"“ГΠФё•", "\x12\x92\x87\xd8\xeb\x16" },
		{ ROM_A, L"|°", "\xfe\x80" },
		{ WESTERN_1, L"~", "\xd5" },
		{ RUSSIAN, L"~ΓЁϕ", "\xe9\xa1\xa2\xe4" },
		{ WESTERN_2, L"νΥПк", "\xeb\xdb\xd9\xe8" },
	};

	for (int i = 0; i < ARRAY_SIZE(samples); i++) {
		const u8 *code = (const u8 *)samples[i].codes;

		for (const wchar_t *ch = samples[i].chars; *ch; ch++, code++)
			KUNIT_EXPECT_EQ_MSG(test, charoled_rom_code(samples[i].rom, *ch), *code,
					    "%s, U+%04X", samples[i].rom->name, *ch);
	}
}

static void bars_grow_dot_by_dot(struct kunit *test)
{
	const wchar_t *rising = L"▁▂▃▄▅▆▇█", *widening = L"▏▍▌▊█";
	u64 dots = 0;

	for (int i = 0; rising[i]; i++) {
		dots = dots << 8 | CHAROLED_GLYPH_DOTS;
		KUNIT_EXPECT_EQ(test, dots_of(test, rising[i]), dots);
	}
	dots = 0;
	for (int i = 0; widening[i]; i++) {
		dots |= 0x1010101010101010ULL >> i;
		KUNIT_EXPECT_EQ(test, dots_of(test, widening[i]), dots);
	}
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE(covers_whole_ranges),
	KUNIT_CASE(covers_single_characters),
	KUNIT_CASE(covers_the_font_tables),
	KUNIT_CASE(lacks_the_rest),
	KUNIT_CASE(no_shape_is_drawn_twice),
	KUNIT_CASE(composites_match_their_bases),
	KUNIT_CASE(similar_letters_differ_by_more_than_a_dot),
	KUNIT_CASE(lookalikes_share_a_shape),
	KUNIT_CASE(font_tables_serve_lookalikes),
	KUNIT_CASE(bars_grow_dot_by_dot),
	{ }
};

static struct kunit_suite font_suite = {
	.name = "charoled-font",
	.test_cases = font_cases,
};

kunit_test_suite(font_suite);
