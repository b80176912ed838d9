// SPDX-License-Identifier: GPL-2.0-only
/* The charlcd dialect. A selftest also compares it with the kernel's own driver. */

#include "script.h"

#define LCD	CSI "L"

static const struct script charlcd_scripts[] = {
	{ "bytes are ROM codes", "z\\\001", "z\xef\x81\x9c" GLYPH_1 },
	{ "no wrap", "0123456789abc\nX", "0123456789\nX" },
	{ "LF erases, and wraps to the top", "abcd\rX\nb\nc\nd\nY", "Y\nb\nc\nd" },
	{ "BS erases", "abc\b\bX", "aX" },
	{ "BS in column 1", "ab\r\b", " b" },
	{ "BS after a full row", "0123456789abc\b\bX", "01234567X" },
	{ "HT is a space", "abc\r\tX", " Xc" },
	{ "FF", "a\nb\fX", "X" },
	{ "clear and home", "a\nb" CSI "2JXY" CSI "HZ", "ZY" },
	{ "left and right", "abc" LCD "l" LCD "lX" LCD "r" LCD "rY", "aXc Y" },
	{ "kill the row's end", "abcd\ne" CSI "HX" LCD "kY", "XY\ne" },
	{ "position", LCD "x3y2;a" LCD "y1;b" LCD "x0x1;c", "\n c  b\n   a" },
	{ "a bad position", "a" LCD "x;b" LCD "x1yy1;c" LCD "x1 ;d", "abcd" },
	{ "a position past the edge", LCD "x99999999999;a" LCD "x1y5;b", "\n b" },
	{ "shift left", "abc\nd\nef" LCD "L", "bc       e\n\nf" },
	{ "shift right", "0123456789" LCD "R", " 012345678\n\n9" },
	{ "shift and back", "abc" LCD "L" LCD "L" LCD "R" LCD "R", "abc" },
	{ "writing while shifted", "abc" LCD "Ld" CSI "HX", "bcd" },
	{ "clear ends the shift", "abc" LCD "L\fX", "X" },
	{ "font and lines", "a" LCD "F" LCD "f" LCD "n" LCD "Nb", "ab" },
	{ "an unknown sequence ends at LF", "a" CSI "1mlost\nb", "a\nb" },
	{ "or after 24 bytes", ESC "123456789012345678901234a", "a" },
};

KUNIT_ARRAY_PARAM(charlcd, charlcd_scripts, describe_script);

static void charlcd_script(struct kunit *test)
{
	run_script(test, CHAROLED_CHARLCD);
}

static void charlcd_switches(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_CHARLCD, 2, 16);
	const struct charoled_screen *screen = &s->terminal.screen;

	session_send(s, LCD "C" LCD "B" LCD "d" LCD "-");
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.style, CHAROLED_CURSOR_BOTH);
	KUNIT_EXPECT_TRUE(test, screen->display_off && !screen->backlight);

	session_send(s, LCD "c" LCD "D" LCD "+" LCD "*");
	KUNIT_EXPECT_EQ(test, screen->picture.cursor.style, CHAROLED_CURSOR_BLINK);
	KUNIT_EXPECT_TRUE(test, !screen->display_off && screen->backlight);
	KUNIT_EXPECT_EQ(test, screen->events, CHAROLED_EVENT_FLASH);

	session_send(s, "abc" LCD "IX");
	EXPECT_TEXT(test, &screen->picture, "X");
	KUNIT_EXPECT_TRUE(test, screen->events & CHAROLED_EVENT_RESTART);
}

static void charlcd_glyphs(struct kunit *test)
{
	static const u8 dots[] = { 0x1f, 0x0a, 0x03, 0x04, 0x05, 0x06, 0x07, 0x18 };
	struct session *s = session_open(test, CHAROLED_CHARLCD, 2, 16);
	const struct charoled_picture *picture = &s->terminal.screen.picture;

	session_send(s, "a" LCD "G30102030405060718;" LCD "G3FF0a1;" LCD "G801;" LCD "G;b");
	KUNIT_EXPECT_EQ(test, picture->user_glyphs, BIT(3));
	KUNIT_EXPECT_MEMEQ(test, picture->glyphs[3].rows, dots, sizeof(dots));
	EXPECT_TEXT(test, picture, "ab");
}

static void charlcd_row_that_is_not_there(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_CHARLCD, 2, 16);

	session_send(s, "a\nb" LCD "x0y2;c" LCD "x0y3;d");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "a\nb");
}

static void charlcd_shifts_each_row_of_a_40x4(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_CHARLCD, 4, 40);
	const u32 *cells = s->terminal.screen.picture.cells;

	session_send(s, "a1\nb2\nc3\nd4" LCD "L" LCD "x2y3;x");
	for (int row = 0; row < 4; row++) {
		KUNIT_EXPECT_EQ(test, cells[row * 40], '1' + row);
		KUNIT_EXPECT_EQ(test, cells[row * 40 + 39], 'a' + row);
	}
	KUNIT_EXPECT_EQ(test, cells[3 * 40 + 1], 'x');
}

static void charlcd_switches_to_vt100(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_CHARLCD, 2, 16);

	session_send(s, "abc" LCD "L" LCD "d" LCD);
	s->terminal.dialect = CHAROLED_VT100;
	session_send(s, "X");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "bcX");
	KUNIT_EXPECT_FALSE(test, s->terminal.screen.display_off);
}

static struct kunit_case charlcd_cases[] = {
	KUNIT_CASE_PARAM(charlcd_script, charlcd_gen_params),
	KUNIT_CASE(charlcd_switches),
	KUNIT_CASE(charlcd_glyphs),
	KUNIT_CASE(charlcd_row_that_is_not_there),
	KUNIT_CASE(charlcd_shifts_each_row_of_a_40x4),
	KUNIT_CASE(charlcd_switches_to_vt100),
	{}
};

static struct kunit_suite charlcd_suite = {
	.name = "charoled-charlcd",
	.test_cases = charlcd_cases,
};

kunit_test_suite(charlcd_suite);
