// SPDX-License-Identifier: GPL-2.0-only
/* The pertelian dialect. A selftest runs LCDproc and lcd4linux themselves. */

#include "script.h"

#define CLEAR		"\xfe\x01"
#define BACKWARDS	"\xfe\x04"
#define AUTO_SHIFT	"\xfe\x07"
#define LEFT		"\xfe\x10"
#define RIGHT		"\xfe\x14"
#define SHIFT_LEFT	"\xfe\x18"
#define SHIFT_RIGHT	"\xfe\x1c"
#define AT(address)	"\xfe" address

static const struct script pertelian_scripts[] = {
	{ "bytes are A00's characters", "\\~\xdf\xe1\xe4\xff\xb1", "¥→°äμ█ｱ" },
	{ "controls and empty codes", "a\x1b\x80z", "a  z" },
	{ "glyphs have two codes", "\x01\x09\n", GLYPH_1 GLYPH_1 GLYPH_2 },
	{ "rows", AT("\xc1") "2" AT("\x8a") "3" AT("\xca") "4" AT("\x80") "1", "1\n 2\n3\n4" },
	{ "row 1 runs on into row 3", "0123456789xy", "0123456789\n\nxy" },
	{ "the first line into the second", AT("\xa7") "xy", "\ny" },
	{ "and that into the first", AT("\xe7") "xy", "y" },
	{ "memory out of sight", AT("\x94") "xy" SHIFT_LEFT, "\n\n         x" },
	{ "shift right", "x" SHIFT_RIGHT "y", " xy" },
	{ "clear", "xy" SHIFT_LEFT BACKWARDS AT("\x48") CLEAR "12", "12" },
	{ "backwards", AT("\x81") BACKWARDS "wxyz", "xw" },
	{ "shifting as it writes", AT("\x89") AUTO_SHIFT "xy", "       xy" },
	{ "cursor moves", "wxy" LEFT LEFT "X" RIGHT "Z", "wXyZ" },
	{ "the backlight is not Home", "x\xfe\x02\xfe\x03\xfe\x38y", "xy" },
	{ "the prefix can be an address", "x\xfe\xfe" AT("\x81") "y", "xy" },
};

KUNIT_ARRAY_PARAM(pertelian, pertelian_scripts, describe_script);

static void pertelian_script(struct kunit *test)
{
	run_script(test, CHAROLED_PERTELIAN);
}

static void pertelian_latin1_is_exact(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_PERTELIAN_LATIN1, 2, 16);
	const struct charoled_picture *picture = &s->terminal.screen.picture;

	session_send(s, "D\xe9j\xe0 \xc4rger" AT("\xc0") "\x1b\x1a\x80\x81\xad\x7f\x01");
	EXPECT_TEXT(test, picture, "Déjà Ärger\n←→€ - " GLYPH_1);

	for (unsigned int code = ' '; code <= 0xff; code++) {
		if (charoled_is_control(code) || code == 0xad || code == 0xfe)
			continue;
		session_send(s, (char []){ 0xfe, 0x80, code, '\0' });
		KUNIT_EXPECT_EQ(test, picture->cells[0], code);
	}
}

static void pertelian_switches(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_PERTELIAN, 2, 16);
	const struct charoled_screen *screen = &s->terminal.screen;

	session_send(s, "\xfe\x0b\xfe\x02");
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.style, CHAROLED_CURSOR_BOTH);
	KUNIT_EXPECT_TRUE(test, screen->display_off && !screen->backlight);

	session_send(s, "\xfe\x0e\xfe\x03" AT("\xcf"));
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.style, CHAROLED_CURSOR_UNDERLINE);
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.row, 1);
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.col, 15);
	KUNIT_EXPECT_TRUE(test, !screen->display_off && screen->backlight);

	session_send(s, RIGHT);
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.style, CHAROLED_CURSOR_OFF);
}

static void pertelian_glyphs(struct kunit *test)
{
	static const u8 first[] = { 3, 4, 0, 0, 0, 0, 0, 0 }, last[] = { 0, 0, 0, 0, 0, 0, 31, 2 };
	struct session *s = session_open(test, CHAROLED_PERTELIAN, 2, 16);
	const struct charoled_picture *picture = &s->terminal.screen.picture;

	session_send(s, "x" AT("\x7e") "\xff\x02\x03\x04" AT("\x81") "y");
	KUNIT_EXPECT_EQ(test, picture->user_glyphs, BIT(0) | BIT(7));
	KUNIT_EXPECT_MEMEQ(test, picture->glyphs[0].rows, first, sizeof(first));
	KUNIT_EXPECT_MEMEQ(test, picture->glyphs[7].rows, last, sizeof(last));
	EXPECT_TEXT(test, picture, "xy");
}

/* The cell that a byte goes to, at @address and @run_on bytes later; -1 if none. */
static int cell_of(struct kunit *test, unsigned int cols, unsigned int rows, u8 address,
		   unsigned int run_on)
{
	struct session *s = session_open(test, CHAROLED_PERTELIAN, rows, cols);

	session_send(s, (char []){ 0xfe, 0x80 | address, '\0' });
	while (run_on--)
		session_send(s, " ");
	session_send(s, "x");

	for (int i = 0; i < rows * cols; i++)
		if (s->terminal.screen.picture.cells[i] == 'x')
			return i;
	return -1;
}

static void pertelian_layouts(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, cell_of(test, 16, 2, 0x4f, 0), 31);
	KUNIT_EXPECT_EQ(test, cell_of(test, 16, 2, 0x0f, 1), -1);
	KUNIT_EXPECT_EQ(test, cell_of(test, 16, 1, 0x08, 0), 8);
	KUNIT_EXPECT_EQ(test, cell_of(test, 16, 1, 0x47, 0), 15);
	KUNIT_EXPECT_EQ(test, cell_of(test, 20, 1, 0x40, 0), -1);
	KUNIT_EXPECT_EQ(test, cell_of(test, 16, 3, 0x10, 0), 32);
	KUNIT_EXPECT_EQ(test, cell_of(test, 16, 4, 0x50, 0), 48);
	KUNIT_EXPECT_EQ(test, cell_of(test, 20, 4, 0x14, 0), 40);
	KUNIT_EXPECT_EQ(test, cell_of(test, 20, 4, 0x67, 0), 79);
	KUNIT_EXPECT_EQ(test, cell_of(test, 40, 2, 0x67, 0), 79);
	KUNIT_EXPECT_EQ(test, cell_of(test, 40, 4, 0x67, 0), 79);
	KUNIT_EXPECT_EQ(test, cell_of(test, 40, 4, 0x28, 0), 80);
	KUNIT_EXPECT_EQ(test, cell_of(test, 40, 4, 0x68, 39), 159);
}

static void pertelian_switches_to_vt100(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_PERTELIAN, 2, 4);

	session_send(s, "123456\xfe\x0a\xfe");
	s->terminal.dialect = CHAROLED_VT100;
	session_send(s, "\r\nx");
	KUNIT_EXPECT_EQ(test, s->terminal.screen.picture.cursor.style, CHAROLED_CURSOR_UNDERLINE);

	s->terminal.dialect = CHAROLED_PERTELIAN;
	session_send(s, "y");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "1234\nxy");
}

static struct kunit_case pertelian_cases[] = {
	KUNIT_CASE_PARAM(pertelian_script, pertelian_gen_params),
	KUNIT_CASE(pertelian_latin1_is_exact),
	KUNIT_CASE(pertelian_switches),
	KUNIT_CASE(pertelian_glyphs),
	KUNIT_CASE(pertelian_layouts),
	KUNIT_CASE(pertelian_switches_to_vt100),
	{}
};

static struct kunit_suite pertelian_suite = {
	.name = "charoled-pertelian",
	.test_cases = pertelian_cases,
};

kunit_test_suite(pertelian_suite);
