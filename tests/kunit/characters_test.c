// SPDX-License-Identifier: GPL-2.0-only
/* How the vt100 dialect turns bytes into cells. */

#include "script.h"

static const struct script character_scripts[] = {
	{ "UTF-8 of each length", "a°€😀", "a°€😀" },
	{ "byte-order mark", BOM "a" BOM "b", "ab" },
	{ "zero-width space, soft hyphen", "a\xe2\x80\x8b\xc2\xadz", "az" },
	{ "variation selectors", "♥\xef\xb8\x8f\xf3\xa0\x84\x80z", "♥z" },
	{ "8-bit controls", "a\xc2\x85\xc2\x9bHz", "aHz" },
	{ "untranslated codes", GLYPH_1 GLYPH_2, GLYPH_1 GLYPH_2 },

	{ "Latin-1", "d\xe9j\xe0 \xe6\xf8\xe5!", "déjà æøå!" },
	{ "Latin-1 before a control", "\xe9\n\xe9" CSI "Cx", "é\né x" },
	{ "Latin-1 at the end of the file", "caf\xe9\xb0", "café°" },
	{ "Latin-1 before UTF-8", "\xe9€", "é€" },
	{ "Windows-1252", "\x93\x80 5\x94\x85\x81\x9b", "“€ 5”…›" },
	{ "overlong forms", "\xc0\xaf\xe0\x80\xaf", "À¯à€¯" },
	{ "a surrogate", "\xed\xa1\xa1", "í¡¡" },
	{ "past U+10FFFF", "\xf4\xa1\xa1\xa1\xf5", "ô¡¡¡õ" },
	{ "UTF-16's mark later on", "a\xff\xfe", "aÿþ" },

	{ "accents", "e" ACUTE "и" BREVE "α" ACUTE "=" STROKE, "éйά≠" },
	{ "an accent with no composed form", "q" ACUTE "x", "qx" },
	{ "an accent on nothing", ACUTE "a\n" ACUTE "b", "a\nb" },
	{ "the same without the wrap", CSI "?7l01234567ae" ACUTE, "01234567aé" },
	{ "an accent after a wrap", "0123456789e" ACUTE, "0123456789\né" },
	{ "an accent after a colour", "e" CSI "m" CSI "K" ACUTE, "é" },
	{ "an accent after a move", "ae\b" ACUTE, "ae" },
	{ "REP of a composed letter", "e" ACUTE CSI "2b", "ééé" },

	{ "a skin tone", "👍" SKIN_TONE "✌" SKIN_TONE "x" SKIN_TONE, "👍✌x" SKIN_TONE },
	{ "flags", "🇩🇪🇫🇷🇺x", "🏳🏳🇺x" },
	{ "a joined family", "👨" SKIN_TONE JOINER "👩" JOINER "👧👦", "👨👦" },
	{ "a joiner after a selector", "❤\xef\xb8\x8f" JOINER "🔥x", "❤x" },
	{ "a joiner beside a letter", "a" JOINER "👩" JOINER "b", "a👩b" },
	{ "an emoji in the last column", "012345678👨" JOINER "👧x", "012345678👨\nx" },
	{ "an emoji after a move", "👨" JOINER "\n👧", "👨\n👧" },
	{ "REP of a flag", "🇩🇪" CSI "b", "🏳🏳" },

	{ "voiced kana", "ガパがス", "カ゛ハ゜か゛ス" },
	{ "voiced kana in the last column", "012345678ガ", "012345678カ\n゛" },
	{ "REP of a voiced kana", "ガ" CSI "b", "カ゛カ゛" },
};

KUNIT_ARRAY_PARAM(character, character_scripts, describe_script);

static void characters_script(struct kunit *test)
{
	run_script(test, CHAROLED_VT100);
}

static void characters_half_read_belong_to_their_file(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_VT100, 2, 16);
	struct charoled_writer other = {};

	session_send(s, "\xc2");
	charoled_terminal_write(&s->terminal, &other, "30" CSI, 4);
	session_send(s, "\260C");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "30°C");
}

static struct kunit_case characters_cases[] = {
	KUNIT_CASE_PARAM(characters_script, character_gen_params),
	KUNIT_CASE(characters_half_read_belong_to_their_file),
	{}
};

static struct kunit_suite characters_suite = {
	.name = "charoled-characters",
	.test_cases = characters_cases,
};

kunit_test_suite(characters_suite);
