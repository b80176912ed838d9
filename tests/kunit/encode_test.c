// SPDX-License-Identifier: GPL-2.0-only
/* The encoder: slots, fallbacks and the choice of table, frame after frame. */

#include <kunit/test.h>

#include "all_roms.h"
#include "font/charmap.h"
#include "font/encode.h"
#include "font/font.h"

#define ROWS	4
#define COLS	20
#define CELLS	(ROWS * COLS)

/* Eight letters that no table has. */
#define EIGHT	L"ąćęłńśźż"

/* In the expected codes: a slot with the character's own shape. */
#define DRAWN	'\1'

struct fixture {
	struct charoled_picture picture;
	struct charoled_char_counts counts;
	struct charoled_font_choice choice;
	struct charoled_frame last, frame;
};

static const struct charoled_glyph heart = { { 0x00, 0x0a, 0x15, 0x11, 0x0a, 0x04 } };

/* A 20x4 OLED on eight bits, set to "auto". */
static int make_fixture(struct kunit *test)
{
	struct fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);

	if (!fixture)
		return -ENOMEM;
	fixture->picture.rows = ROWS;
	fixture->picture.cols = COLS;
	fixture->choice.roms = all_roms();
	fixture->choice.count = WS0010_ROMS;
	fixture->choice.slots = CHAROLED_GLYPHS;
	fixture->frame.rom = JAPANESE;
	test->priv = fixture;
	return 0;
}

static struct fixture *fix_table(struct kunit *test, const struct charoled_rom *rom)
{
	struct fixture *fixture = test->priv;

	fixture->choice.fixed = rom;
	return fixture;
}

static void define_glyph(struct fixture *fixture, int slot, const struct charoled_glyph *glyph)
{
	fixture->picture.user_glyphs |= BIT(slot);
	fixture->picture.glyphs[slot] = *glyph;
}

/* What holds for every frame is checked in tests/host/checks/encode.c. */
static void encode(struct fixture *fixture)
{
	fixture->last = fixture->frame;
	charoled_encode(&fixture->picture, &fixture->counts, &fixture->choice, &fixture->last,
			&fixture->frame);
}

static const struct charoled_rom *show(struct kunit *test, const wchar_t *text)
{
	struct fixture *fixture = test->priv;

	for (int i = 0; i < CELLS; i++)
		fixture->picture.cells[i] = *text ? charoled_next_char(&text) : ' ';
	encode(fixture);
	return fixture->frame.rom;
}

static bool is_drawn(const struct charoled_frame *frame, int cell, u32 ch)
{
	unsigned int slot = frame->codes[cell] - CHAROLED_SLOT_CODE;
	struct charoled_glyph glyph;

	return slot < CHAROLED_GLYPHS && charoled_font_glyph(ch, &glyph) &&
	       !memcmp(&glyph, &frame->slots[slot], sizeof(glyph));
}

static void expect(struct kunit *test, const wchar_t *text, const char *codes)
{
	struct fixture *fixture = test->priv;
	const u32 *cells = fixture->picture.cells;

	show(test, text);
	for (int i = 0; codes[i]; i++)
		if (codes[i] == DRAWN)
			KUNIT_EXPECT_TRUE_MSG(test, is_drawn(&fixture->frame, i, cells[i]),
					      "cell %d has code %#x", i, fixture->frame.codes[i]);
		else
			KUNIT_EXPECT_EQ_MSG(test, fixture->frame.codes[i], (u8)codes[i],
					    "cell %d", i);
}

static void table_then_slot_then_fallback_then_question_mark(struct kunit *test)
{
	fix_table(test, A00);
	expect(test, L"a¥ä\\~éế漢?", "a\x5c\xe1\1\1\1\1??");
}

static void equal_shapes_share_a_slot(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	expect(test, L"ГΓГёë", "\1\1\1\1\1");
	KUNIT_EXPECT_EQ(test, hweight8(fixture->frame.used_slots), 2);
}

static void slots_go_by_loss_then_frequency_then_position(struct kunit *test)
{
	fix_table(test, A00);
	expect(test, EIGHT L"éé\\Ж", "\1\1\1\1\1szz\1\1\1\1");
	show(test, L"");
	expect(test, L"ééé иии бджлфцыюя", "eee uuu 6\1\1\1\1\1\1\1\1");
}

static void glyph_in_view_keeps_its_slot(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	show(test, EIGHT);
	expect(test, L"żźśńłęćąééé", "\1\1\1\1\1\1\1\1eee");
	for (int i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, fixture->frame.codes[i], fixture->last.codes[7 - i]);
}

static void worse_fallback_takes_the_slot_missed_least(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	show(test, EIGHT);
	expect(test, L"ąąććęęłńńśśźźżż€", "\1\1\1\1\1\1l\1\1\1\1\1\1\1\1\1");
	KUNIT_EXPECT_EQ(test, fixture->frame.codes[15], fixture->last.codes[3]);

	show(test, L"джлфцыюя");
	expect(test, L"дджжллффццыыюяя€", "\1\1\1\1\1\1\1\1\1\1\1\1u\1\1\1");
}

static void drawings_come_before_everything(struct kunit *test)
{
	fix_table(test, A02);
	show(test, L"€≠≈☀☁☂♠♣");
	expect(test, L"█▂〓🮂€≠≈☀☁☂♠♣", "\1\1\1\1");
}

static void only_the_slots_that_exist_are_used(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	fixture->choice.slots = 6;
	expect(test, EIGHT, "\1\1\1\1\1\1zz");
	KUNIT_EXPECT_EQ(test, fixture->frame.used_slots, 0x3f);
	fixture->choice.slots = 0;
	expect(test, EIGHT L"€", "acelnszz?");
}

static void fallbacks_keep_the_meaning(struct kunit *test)
{
	static const struct {
		const wchar_t *text;
		const char *shown;
	} samples[] = {
		{ L"5 μA 5 µF", "5 uA 5 uF" },
		{ L"5 Ω", "5 ?" }, { L"kΩ", "k?" }, { L"Ωρα", "Wpa" }, { L"5 ω", "5 w" },
		{ L"5 Å", "5 a" }, { L"Åre", "Are" },
		{ L"5 мВт", "5 mBT" }, { L"Ток, мА", "ToK, mA" },
		{ L"мост", "MocT" },
		{ L"5 нм", "5 nm" }, { L"сон", "coH" }, { L"5 пФ", "5 pF" },
		{ L"суп", "cyn" },
		{ L"без очков", "6e3 o4KoB" },
		{ L"5 часов", "5 hacoB" }, { L"1 из 5", "1 uz 5" },
		{ L"дом 5б", "dom 5b" },
		{ L"10 МБ", "10 Mb" }, { L"пункт б", "nyHKT b" }, { L"θέα", "8ea" },
		{ L"10² 10³", "10? 10?" }, { L"5 m² H₂O", "5 m2 H2O" },
		{ L"①10:00", "?10:00" }, { L"① Menu", "1 Menu" }, { L"①②", "??" },
		{ L"B₁₂", "B12" }, { L"²3", "?3" }, { L"５²", "5?" }, { L"１２", "12" },
		{ L"↑5 3↑", "^5 3^" }, { L"10▲5", "10?5" },
		{ L"5…10", "5_10" }, { L"wait…", "wait." },
		{ L"5→10", "5?10" }, { L"→ Menu", "> Menu" }, { L"21°C", "21*C" },
	};

	fix_table(test, ASCII)->choice.slots = 0;
	for (int i = 0; i < ARRAY_SIZE(samples); i++)
		expect(test, samples[i].text, samples[i].shown);
}

static void fullest_page_still_serves_the_worst_loss(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, ASCII);

	fixture->picture.cols = CHAROLED_MAX_COLS;
	for (int i = 0; i < CHAROLED_MAX_CELLS; i++)
		fixture->picture.cells[i] = i < 90 ? 0x1ea0 + i : 0x4e00 + i;
	fixture->picture.cells[CHAROLED_MAX_CELLS - 1] = 0x20ac;
	encode(fixture);
	KUNIT_EXPECT_TRUE(test, is_drawn(&fixture->frame, CHAROLED_MAX_CELLS - 1, 0x20ac));
}

static void freed_slot_replaces_a_fallback(struct kunit *test)
{
	fix_table(test, A00);
	expect(test, L"é" EIGHT, "\1\1\1\1\1\1\1\1z");
	expect(test, L" " EIGHT, " \1\1\1\1\1\1\1\1");
}

static void new_shapes_avoid_the_slots_in_view(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);
	const wchar_t *texts[] = { L"ąćęł", L"ńśźż", L"БГДЖ", L"ąćęł" };

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		expect(test, texts[i], "\1\1\1\1");
		KUNIT_EXPECT_EQ(test, fixture->frame.used_slots & fixture->last.used_slots, 0);
	}
}

static void returning_shape_is_not_drawn_again(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	show(test, L"▶");
	show(test, L"⏸");
	show(test, L"♪");
	expect(test, L"▶", "\1");
	KUNIT_EXPECT_MEMEQ(test, fixture->frame.slots, fixture->last.slots,
			   sizeof(fixture->last.slots));
}

static void fallback_may_be_drawn(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	show(test, L"иидджылфцяй");
	KUNIT_EXPECT_TRUE(test, is_drawn(&fixture->frame, 10, 0x0438));
	expect(test, L"かな＼", "\xb6\xc5");
	KUNIT_EXPECT_TRUE(test, is_drawn(&fixture->frame, 2, '\\'));
	fix_table(test, A02);
	show(test, L"か");
	KUNIT_EXPECT_TRUE(test, is_drawn(&fixture->frame, 0, 0x30ab));
}

static void users_glyph_is_never_shared(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);
	struct charoled_glyph backslash;

	charoled_font_glyph('\\', &backslash);
	define_glyph(fixture, 0, &backslash);
	expect(test, L"\xf000\\", "\x08\x0f");
}

#define PANGRAM	L"Съешь же ещё этих мягких булок"
#define KANA	L"イロハニホヘトチリヌルヲ"
#define GREEK	L"γδζηλξτψωι"

static void auto_stays_while_the_slots_suffice(struct kunit *test)
{
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"БГДЖЗИЛП"), JAPANESE);
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"БГДЖЗИЛПФ"), RUSSIAN);
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"plain"), RUSSIAN);
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"イロハ"), RUSSIAN);
	KUNIT_EXPECT_PTR_EQ(test, show(test, KANA), JAPANESE);
}

static void auto_stays_if_no_table_shows_more(struct kunit *test)
{
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"漢字 Привет"), JAPANESE);
	KUNIT_EXPECT_PTR_EQ(test, show(test, EIGHT L"őű"), JAPANESE);
}

static void auto_counts_the_users_glyphs(struct kunit *test)
{
	define_glyph(test->priv, 5, &heart);
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"БГДЖЗИЛП"), RUSSIAN);
}

static void auto_prefers_the_table_that_needs_fewest_slots(struct kunit *test)
{
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"àáâèéêìíîæÿ≠"), WESTERN_2);
}

static void auto_finds_katakana_for_hiragana(struct kunit *test)
{
	show(test, PANGRAM);
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"いろはにほへとちりぬるを"), JAPANESE);
}

static void auto_stays_for_an_untranslated_code(struct kunit *test)
{
	expect(test, L"\xf010\xf0ff" PANGRAM, "\x10\xff");
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"\xf041" PANGRAM), JAPANESE);
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"\xf00f" PANGRAM), RUSSIAN);
}

static void auto_avoids_the_western_tables_on_four_bits(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	fixture->choice.has_4bit_bus = true;
	KUNIT_EXPECT_PTR_EQ(test, show(test, GREEK), JAPANESE);
	KUNIT_EXPECT_PTR_EQ(test, show(test, PANGRAM), RUSSIAN);
	fix_table(test, WESTERN_2);
	KUNIT_EXPECT_PTR_EQ(test, show(test, PANGRAM), WESTERN_2);
	fix_table(test, NULL);
	KUNIT_EXPECT_PTR_EQ(test, show(test, GREEK), WESTERN_2);
}

static void auto_chooses_among_the_us2066_tables(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	fixture->choice.roms = all_roms() + WS0010_ROMS;
	fixture->choice.count = US2066_ROMS;
	fixture->frame.rom = ROM_A;
	KUNIT_EXPECT_PTR_EQ(test, show(test, L"$5 [ok] {a|b} @_`"), ROM_A);
	KUNIT_EXPECT_PTR_EQ(test, show(test, PANGRAM), ROM_B);
	KUNIT_EXPECT_PTR_EQ(test, show(test, KANA), ROM_C);
}

/* Shows a text from each of its characters in turn, with the counts of the whole text. */
static void moving_letters_keep_their_form(struct kunit *test)
{
	const wchar_t *text = PANGRAM L", да выпей чаю в 5 часов, царь";
	struct fixture *fixture = fix_table(test, A00);

	show(test, text);
	charoled_count_text(&fixture->counts, fixture->picture.cells, CELLS);
	fixture->picture.rows = 1;
	show(test, text);
	while (*text++) {
		show(test, text);
		KUNIT_EXPECT_MEMEQ(test, fixture->frame.codes, fixture->last.codes + 1, COLS - 1);
		KUNIT_EXPECT_MEMEQ(test, fixture->frame.slots, fixture->last.slots,
				   sizeof(fixture->last.slots));
	}
}

static void count_range(struct fixture *fixture, u32 first, unsigned int count)
{
	for (u32 ch = first; ch < first + count; ch++)
		charoled_count_text(&fixture->counts, &ch, 1);
}

static void kanji_do_not_fill_the_counts(struct kunit *test)
{
	struct fixture *fixture = fix_table(test, A00);

	count_range(fixture, 0x6000, 1000);
	count_range(fixture, 0x20ac, 1);
	KUNIT_EXPECT_EQ(test, fixture->counts.len, 1);
	expect(test, L"5 € 怀", "5 \1 ?");
}

/* Braille has no shapes, so it takes entries in the counts but no slots. */
static void full_counts_still_cover_what_is_in_view(struct kunit *test)
{
	count_range(fix_table(test, A00), 0x2800, 256);
	expect(test, L"ä € ①", "\341 \1 ?");
}

static struct kunit_case encode_cases[] = {
	KUNIT_CASE(table_then_slot_then_fallback_then_question_mark),
	KUNIT_CASE(equal_shapes_share_a_slot),
	KUNIT_CASE(slots_go_by_loss_then_frequency_then_position),
	KUNIT_CASE(glyph_in_view_keeps_its_slot),
	KUNIT_CASE(worse_fallback_takes_the_slot_missed_least),
	KUNIT_CASE(drawings_come_before_everything),
	KUNIT_CASE(only_the_slots_that_exist_are_used),
	KUNIT_CASE(fallbacks_keep_the_meaning),
	KUNIT_CASE(fullest_page_still_serves_the_worst_loss),
	KUNIT_CASE(freed_slot_replaces_a_fallback),
	KUNIT_CASE(new_shapes_avoid_the_slots_in_view),
	KUNIT_CASE(returning_shape_is_not_drawn_again),
	KUNIT_CASE(fallback_may_be_drawn),
	KUNIT_CASE(users_glyph_is_never_shared),
	KUNIT_CASE(auto_stays_while_the_slots_suffice),
	KUNIT_CASE(auto_stays_if_no_table_shows_more),
	KUNIT_CASE(auto_counts_the_users_glyphs),
	KUNIT_CASE(auto_prefers_the_table_that_needs_fewest_slots),
	KUNIT_CASE(auto_finds_katakana_for_hiragana),
	KUNIT_CASE(auto_stays_for_an_untranslated_code),
	KUNIT_CASE(auto_avoids_the_western_tables_on_four_bits),
	KUNIT_CASE(auto_chooses_among_the_us2066_tables),
	KUNIT_CASE(moving_letters_keep_their_form),
	KUNIT_CASE(kanji_do_not_fill_the_counts),
	KUNIT_CASE(full_counts_still_cover_what_is_in_view),
	{ }
};

static struct kunit_suite encode_suite = {
	.name = "charoled-encode",
	.init = make_fixture,
	.test_cases = encode_cases,
};

kunit_test_suite(encode_suite);
