// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Digits two rows high. */

#include <stdlib.h>

#include "page/page.h"

#define BIG_ROWS	2

/* With the full block, three shapes make every digit. */
#define F	L"█"
#define U	L"\U0001fb82"	/* a stroke at the top */
#define D	L"▂"		/* at the bottom */
#define B	L"\u3013"	/* both */
#define _	L" "

static const wchar_t *const digits[][BIG_ROWS] = {
	{ F U F,
	  F D F },
	{ U F _,
	  D F D },
	{ B B F,
	  F D D },
	{ B B F,
	  D D F },
	{ F D F,
	  _ _ F },
	{ F B B,
	  D D F },
	{ F B B,
	  F D F },
	{ U U F,
	  _ _ F },
	{ F B F,
	  F D F },
	{ F B F,
	  D D F },
};

static void add_shape(struct line *lines, const wchar_t *upper, const wchar_t *lower)
{
	charoled_line_add_text(&lines[0], upper);
	charoled_line_add_text(&lines[1], lower);
}

/* Other characters, such as units, keep their size and go on the lower row. */
static void add_small(struct line *lines, wchar_t c)
{
	charoled_line_add(&lines[1], c);
	for (unsigned int i = lines[0].cells; i < lines[1].cells; i++)
		charoled_line_add(&lines[0], ' ');
}

static void add_character(struct line *lines, wchar_t c, const wchar_t *dot)
{
	if (is_digit(c))
		add_shape(lines, digits[c - '0'][0], digits[c - '0'][1]);
	else if (c == '-' || c == L'−')
		add_shape(lines, D _, _ _);
	else if (c == ':')
		add_shape(lines, dot, dot);
	else if (c == L'°')
		add_shape(lines, L"°", _);
	else
		add_small(lines, c);
}

/* Returns whether the text fits. */
static bool compose(struct line *lines, unsigned int width, const wchar_t *text, const wchar_t *dot,
		    bool spaced)
{
	charoled_line_init(&lines[0], width);
	charoled_line_init(&lines[1], width);
	for (; *text; text++) {
		add_character(lines, *text, dot);
		if (spaced && is_digit(text[0]) && is_digit(text[1]))
			add_shape(lines, _, _);
	}
	return !lines[0].cut && !lines[1].cut;
}

static int add_number(struct charoled_page *page, struct field field, const wchar_t *text)
{
	int has_dot = charoled_font_table_has(page->display, L'·');
	unsigned int width = field.columns.width;
	struct line lines[BIG_ROWS];
	const wchar_t *dot;

	if (has_dot < 0)
		return has_dot;

	/* The colon's dots come from the ROM, because they might not get a glyph slot. */
	dot = has_dot ? L"·" : L".";

	/* A number that is cut short would be a wrong number. */
	if (!compose(lines, width, text, dot, true) && !compose(lines, width, text, dot, false))
		return charoled_fail(EMSGSIZE,
				     "the number is wider than %u columns; a digit takes 3, so %s",
				     width, "shorten it or use print");

	for (unsigned int i = 0; i < BIG_ROWS; i++, field.row++)
		charoled_page_put_line(page, &field, &lines[i]);
	return 0;
}

static int check_room(struct charoled_page *page, const struct field *field)
{
	const struct charoled_display *display = page->display;
	unsigned int row = field->row;

	if (row + BIG_ROWS - 1 > display->rows)
		return charoled_fail(ERANGE, "big needs rows %u and %u, but %s has %u; %s", row,
				     row + 1, display->name, display->rows,
				     row > 1 ? "start higher" : "use print");
	return charoled_check_slots(page, field, BIG_ROWS, F U D B, "big needs more glyph slots");
}

int charoled_page_add_big(struct charoled_page *page, unsigned int row, unsigned int column,
			  unsigned int width, const char *text, unsigned int flags)
{
	struct field field = { row, { column, width }, flags };
	int ret = charoled_check_field(page, &field, ALIGNMENTS | CHAROLED_KEEP_MARQUEE);
	struct paragraph number;

	if (ret)
		return ret;

	ret = check_room(page, &field);
	if (ret)
		return ret;

	ret = charoled_paragraph_from_utf8(&number, text, CHAROLED_NO_REORDER);
	if (ret)
		return ret;

	ret = add_number(page, field, number.text);
	charoled_paragraph_free(&number);
	return ret;
}
