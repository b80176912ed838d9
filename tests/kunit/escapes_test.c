// SPDX-License-Identifier: GPL-2.0-only
/* The vt100 dialect's controls and sequences. */

#include "script.h"

#define FULL_ROW	"0123456789"
#define FOUR_ROWS	"aaaa\nbbbb\ncccc\ndddd"
#define PENDING		"a\nb\nc\nd\n"
#define MIDDLE		CSI "2;3H"
#define REGION		CSI "2;3r"

/* X mostly marks where the cursor was. tests/host/vterm.c tries the sequences at random. */
static const struct script escape_scripts[] = {
	{ "LF and CRLF", "a\nb\r\nc", "a\nb\nc" },
	{ "BS stops at column 1", "a\n\b\bX", "a\nX" },
	{ "HT does not erase", "abcdefghi\r\tX\rY\t\tZ", "YbcdefghXZ" },
	{ "FF", FOUR_ROWS "\fX", "X" },
	{ "other controls", "a\001\a\v\021\030\032\037\177b", "ab" },

	{ "full row and LF advance once", FULL_ROW "\nX", FULL_ROW "\nX" },
	{ "the last cell does not scroll", "a" CSI "4H" FULL_ROW, "a\n\n\n" FULL_ROW },
	{ "a wrap scrolls", "a\nb" CSI "4H" FULL_ROW "X", "b\n\n" FULL_ROW "\nX" },
	{ "the wrap outlasts SGR and HT", FULL_ROW CSI "m\tX", FULL_ROW "\nX" },
	{ "CUF ends the wrap", FULL_ROW CSI "CX", "012345678X" },
	{ "EL ends the wrap", FULL_ROW CSI "KX", "012345678X" },
	{ "BS from the wrap", FULL_ROW "\bX", "01234567X9" },
	{ "DECAWM off ends the wrap", FULL_ROW CSI "?7lX", "012345678X" },

	{ "pending scroll: nothing scrolls", PENDING, "a\nb\nc\nd" },
	{ "pending scroll: a character scrolls", PENDING "X", "b\nc\nd\nX" },
	{ "pending scroll: LF scrolls once", PENDING "\n", "b\nc\nd" },
	{ "pending scroll: LF, then a character", PENDING "\nX", "c\nd\n\nX" },
	{ "pending scroll: erasing", PENDING CSI "K" CSI "2K" CSI "J" CSI "X" CSI "P" CSI "M",
	  "a\nb\nc\nd" },
	{ "pending scroll: inserting", PENDING CSI "@" CSI "L", "a\nb\nc\nd" },
	{ "pending scroll: ED 1", "a\nb\nc\ndddd\n" CSI "1J", "" },
	{ "pending scroll: CUU", PENDING CSI "AX", "a\nb\nc\nX" },
	{ "pending scroll: CPL 2", PENDING CSI "2FX", "a\nb\nX\nd" },
	{ "pending scroll: RI", PENDING ESC "MX", "a\nb\nc\nX" },
	{ "pending scroll: CUP forgets", PENDING CSI "4;2HX", "a\nb\nc\ndX" },
	{ "pending scroll: VPA forgets", PENDING CSI "4dX", "a\nb\nc\nX" },
	{ "pending scroll: moves along the row", PENDING "\t\r" CSI "3G" CSI "BX", "b\nc\nd\n  X" },
	{ "pending scroll: IND", PENDING ESC "DX", "c\nd\n\nX" },
	{ "pending scroll: a zero-width character", PENDING BOM ACUTE, "a\nb\nc\nd" },
	{ "pending scroll: saved and restored", PENDING ESC "7" CSI "2HY" ESC "8X", "Y\nc\nd\nX" },
	{ "pending scroll: restored after the scroll", PENDING ESC "710%" ESC "820%",
	  "b\nc\nd\n20%" },
	{ "pending scroll: in a region", FOUR_ROWS REGION CSI "3H\nX", "aaaa\ncccc\nX\ndddd" },
	{ "pending scroll: DECSTR ends the region", FOUR_ROWS REGION CSI "3H\n" CSI "!pX",
	  "aaaa\ncccc\nX\ndddd" },
	{ "LNM off", CSI "20l" PENDING, " b\n  c\n   d" },
	{ "LNM on again", CSI "20l" CSI "20h" PENDING, "a\nb\nc\nd" },

	{ "CNL, CPL", "ab" CSI "3EX" CSI "2FY", "ab\nY\n\nX" },
	{ "CHA, HPA, VPA", CSI "5GX" CSI "2`Y" CSI "3dZ", " Y  X\n\n  Z" },
	{ "CUP, HVP", MIDDLE "X" CSI ";4fY" CSI "HZ", "Z  Y\n  X" },
	{ "0 means 1", MIDDLE CSI "0AX" CSI "0;0HY", "Y X" },
	{ "parameters are clamped", CSI "4294967297;99999999999999999999HX", "\n\n\n         X" },
	{ "spare parameters", CSI "2;3;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1HX", "\n  X" },

	{ "ED 1", FOUR_ROWS MIDDLE CSI "1J", "\n   b\ncccc\ndddd" },
	{ "ED 2 keeps the cursor", FOUR_ROWS MIDDLE CSI "2JX", "\n  X" },
	{ "ED 3 and EL 3", "abc\r" CSI "3J" CSI "3K", "abc" },
	{ "EL 1", "abcd\b\b" CSI "1K", "   d" },
	{ "ECH stops at the row's end", FOUR_ROWS MIDDLE CSI "99X", "aaaa\nbb\ncccc\ndddd" },
	{ "ICH", FULL_ROW CSI "3G" CSI "2@X", "01X 234567" },
	{ "ICH and DCH outside the region", "abcd" REGION CSI "2P" CSI "@", " cd" },
	{ "IL", FOUR_ROWS MIDDLE CSI "LX", "aaaa\nX\nbbbb\ncccc" },
	{ "DL", FOUR_ROWS MIDDLE CSI "2MX", "aaaa\nXddd" },
	{ "SL", FULL_ROW "abc" CSI "2 @", "23456789\nc" },
	{ "SR", FULL_ROW "abc" CSI " A", " 012345678\n abc" },
	{ "SL in a region", FOUR_ROWS REGION CSI " @", "aaaa\nbbb\nccc\ndddd" },
	{ "REP of nothing", CSI "3bX", "X" },
	{ "REP wraps", "X-" CSI "65535bX", "----------\n----------\n----------\n-------X" },

	{ "IND scrolls at once", FOUR_ROWS ESC "DX", "bbbb\ncccc\ndddd\n    X" },
	{ "NEL scrolls at once", FOUR_ROWS ESC "E", "bbbb\ncccc\ndddd" },
	{ "DECSC, DECRC", "a" ESC "7" MIDDLE "b" ESC "8X", "aX\n  b" },
	{ "CSI s, CSI u", "a" CSI "s" MIDDLE "b" CSI "uX", "aX\n  b" },
	{ "DECRC alone goes home", MIDDLE ESC "8X", "X" },
	{ "DECSC saves the wrap", FULL_ROW ESC "7\r" ESC "8X", FULL_ROW "\nX" },
	{ "DECSC saves the character set", ESC "(0" ESC "7" ESC "(B" ESC "8q", "─" },
	{ "DECSC saves DECOM", REGION CSI "?6h" ESC "7" CSI "?6l" ESC "8" CSI "HX", "\nX" },

	{ "DECSTBM goes home", "ab" REGION "X", "Xb" },
	{ "DECSTBM of one row", "ab" CSI "2;2r" CSI "3;1rX", "abX" },
	{ "DECSTBM confines a scroll", FOUR_ROWS REGION CSI "S", "aaaa\ncccc\n\ndddd" },
	{ "DECSTBM confines IL", FOUR_ROWS REGION CSI "L" MIDDLE CSI "L", "aaaa\n\nbbbb\ndddd" },
	{ "DECSTBM stops CUU and CUD", REGION CSI "9BX" CSI "9AY", "\n Y\nX" },
	{ "LF below the region", FOUR_ROWS REGION CSI "4H\nX", "aaaa\nbbbb\ncccc\nXddd" },
	{ "DECOM", REGION CSI "?6hX" CSI "9;2HY", "\nX\n Y" },
	{ "several modes at once", REGION CSI "?7;6hX", "\nX" },

	{ "TBC 3", CSI "4G" ESC "H" CSI "3g\r\tX", "         X" },
	{ "CHT, CBT", CSI "4G" ESC "H\r" CSI "2IX" CSI "2ZY", "   Y    X" },

	{ "line drawing", ESC "(0lqk_A" ESC "(Bq\n" ESC "(0y`z", "┌─┐ Aq\n≤◆≥" },
	{ "SO, SI", ESC ")0x\016x\017x", "x│x" },
	{ "DECALN", REGION MIDDLE ESC "#8X", "XEEEEEEEEE\nEEEEEEEEEE\nEEEEEEEEEE\nEEEEEEEEEE" },
	{ "DECSTR", "ab\r" CSI "4h" CSI "20l" ESC "(0" CSI "!pq\nX", "qb\nX" },
	{ "DECSTR keeps tab stops", CSI "4G" ESC "H\r" CSI "!p\tX", "   X" },
	{ "RIS", "ab" CSI "3g" CSI "?7l" REGION CSI "?6h" ESC "c\tXYZ", "        XY\nZ" },

	{ "colours", CSI "1;38;5;208ma" CSI "38:2::1:2:3mb" CSI "m", "ab" },
	{ "queries", "a" CSI "6n" CSI ">c" CSI "?1$p" ESC "Zb", "ab" },
	{ "private sequences", "ab" CSI "?2J" CSI ">1u" CSI "=7l" CSI "1?H" CSI "1 1AX", "abX" },
	{ "other escapes", "a" ESC "=" ESC "%G" ESC "(%0" ESC "#6q", "aq" },
	{ "the Linux console's palette", "a" ESC "]Rb" ESC "]P1ff8000c" ESC "]Pan\ad", "abcd" },
	{ "OSC", "a" ESC "]0;né\n\a" ESC "]8;;x" ESC "\\b", "ab" },
	{ "DCS, SOS, PM, APC", ESC "P1$q\ax" ESC "Xx" ESC "^x" ESC "_x" ESC "\\a", "a" },
	{ "CAN and SUB cancel", CSI "2\030a" ESC "]x\032b", "ab" },
	{ "ESC starts afresh", CSI "9" CSI "2CX", "  X" },
	{ "a control in mid-sequence", "a" CSI "2\nCX", "a\n  X" },
	{ "text in mid-sequence", CSI "1°C", "°C" },
};

KUNIT_ARRAY_PARAM(escape, escape_scripts, describe_script);

static void escapes_script(struct kunit *test)
{
	run_script(test, CHAROLED_VT100);
}

static void escapes_cursor_style(struct kunit *test)
{
	static const struct {
		const char *sent;
		enum charoled_cursor_style style;
	} steps[] = {
		{ "a", CHAROLED_CURSOR_OFF },
		{ CSI "?25h", CHAROLED_CURSOR_UNDERLINE },
		{ CSI "1 q", CHAROLED_CURSOR_BLINK },
		{ CSI "0 q", CHAROLED_CURSOR_UNDERLINE },
		{ CSI "?25l", CHAROLED_CURSOR_OFF },
		{ CSI "2 q", CHAROLED_CURSOR_OFF },
		{ CSI "?25h", CHAROLED_CURSOR_BLINK },
		{ CSI "!p", CHAROLED_CURSOR_OFF },
		{ CSI "?25h" CSI "3 q", CHAROLED_CURSOR_UNDERLINE },
		{ CSI "1 q" ESC "c", CHAROLED_CURSOR_OFF },
		{ CSI "?25h", CHAROLED_CURSOR_UNDERLINE },
	};
	struct session *s = session_open(test, CHAROLED_VT100, 2, 16);

	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		session_send(s, steps[i].sent);
		KUNIT_EXPECT_EQ_MSG(test, s->terminal.screen.cursor_style, steps[i].style,
				    "step %d", i);
		KUNIT_EXPECT_EQ(test, s->terminal.screen.picture.cursor.style, steps[i].style);
	}
}

static void escapes_pending_scroll_hides_the_cursor(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_VT100, 2, 16);
	const struct charoled_cursor *cursor = &s->terminal.screen.picture.cursor;

	charoled_terminal_set_cursor_style(&s->terminal, CHAROLED_CURSOR_BOTH);
	session_send(s, "one\ntwo\n");
	KUNIT_EXPECT_EQ(test, cursor->row, 1);
	KUNIT_EXPECT_EQ(test, cursor->style, CHAROLED_CURSOR_OFF);
	KUNIT_EXPECT_EQ(test, s->terminal.screen.cursor_style, CHAROLED_CURSOR_BOTH);

	charoled_terminal_place_cursor(&s->terminal, 1, 3);
	KUNIT_EXPECT_EQ(test, cursor->style, CHAROLED_CURSOR_BOTH);
	session_send(s, "!");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "one\ntwo!");
}

static void escapes_on_one_row(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_VT100, 1, 8);

	session_send(s, "one\ntwo\n");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "two");
	session_send(s, CSI "rT");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "Two");
}

static bool clears(struct kunit *test, const char *sent)
{
	struct session *s = session_open(test, CHAROLED_VT100, 2, 16);

	session_send(s, sent);
	return s->terminal.screen.events == CHAROLED_EVENT_CLEARED;
}

static void escapes_report_a_clear(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, clears(test, "a\f"));
	KUNIT_EXPECT_TRUE(test, clears(test, "a" CSI "2J"));
	KUNIT_EXPECT_TRUE(test, clears(test, "a" CSI "H" CSI "J"));
	KUNIT_EXPECT_TRUE(test, clears(test, "a" ESC "c"));
	KUNIT_EXPECT_FALSE(test, clears(test, "a" CSI "J" CSI "2K"));
}

/* Send an OSC string of @len bytes that does not end, then @tail. */
static void expect_after_string(struct kunit *test, int len, const char *tail, const char *shown)
{
	struct session *s = session_open(test, CHAROLED_VT100, 2, 16);

	session_send(s, ESC "]");
	while (len--)
		session_send(s, "x");
	session_send(s, tail);
	EXPECT_TEXT(test, &s->terminal.screen.picture, shown);
}

static void escapes_endless_string(struct kunit *test)
{
	expect_after_string(test, 4095, "abc", "bc");
	expect_after_string(test, 4096, "abc", "abc");
	expect_after_string(test, 4096, ESC "\\abc", "abc");
	expect_after_string(test, 4095, "€abc", "abc");
}

static void escapes_reset_keeps_glyphs(struct kunit *test)
{
	struct session *s = session_open(test, CHAROLED_VT100, 2, 16);

	charoled_screen_set_glyph(&s->terminal.screen, 2, &(struct charoled_glyph){ { 1, 2, 3 } });
	session_send(s, ESC "ca\001\002b");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "a" GLYPH_2 "b");

	charoled_screen_set_glyph(&s->terminal.screen, 2, NULL);
	session_send(s, "\002c");
	EXPECT_TEXT(test, &s->terminal.screen.picture, "a" GLYPH_2 "bc");
}

static struct kunit_case escapes_cases[] = {
	KUNIT_CASE_PARAM(escapes_script, escape_gen_params),
	KUNIT_CASE(escapes_cursor_style),
	KUNIT_CASE(escapes_pending_scroll_hides_the_cursor),
	KUNIT_CASE(escapes_on_one_row),
	KUNIT_CASE(escapes_report_a_clear),
	KUNIT_CASE(escapes_endless_string),
	KUNIT_CASE(escapes_reset_keeps_glyphs),
	{}
};

static struct kunit_suite escapes_suite = {
	.name = "charoled-escapes",
	.test_cases = escapes_cases,
};

kunit_test_suite(escapes_suite);
