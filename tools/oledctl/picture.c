// SPDX-License-Identifier: GPL-2.0-only
/* Printing a display's screen and settings on the terminal. */

#include <stdlib.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>
#include <uniwidth.h>
#include <wchar.h>

#include "display.h"
#include "text/text.h"

#define NAME_COLUMNS	22
#define KATAKANA_OFFSET	(L'ァ' - L'ぁ')

/* Terminals lack the strokes of big digits, and draw the voicing marks two columns wide. */
static const wchar_t unsuitable[] = L"〓\U0001fb82゛゜";
static const wchar_t replacements[] = L"=▔ﾞﾟ";

/* Returns the character that @c is a variant of, in the way that @tag names, or 0. */
static ucs4_t variant_of(ucs4_t c, int tag)
{
	ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
	int found;

	return uc_decomposition(c, &found, parts) == 1 && found == tag ? parts[0] : 0;
}

static wchar_t narrow_form(ucs4_t c)
{
	if (c >= L'ぁ' && c <= L'ゖ')
		c += KATAKANA_OFFSET;
	for (ucs4_t narrow = L'｡'; narrow <= L'ﾟ'; narrow++)
		if (variant_of(narrow, UC_DECOMP_NARROW) == c)
			return narrow;

	c = variant_of(c, UC_DECOMP_WIDE);
	return c ? c : L'□';
}

/* Returns a character that is one column wide in a terminal, to keep the frame straight. */
static wchar_t visible(wchar_t c)
{
	if (is_raw_code(c))
		return c < CHAROLED_RAW_BASE + CHAROLED_GLYPH_CODES ? L'₀' + c % CHAROLED_GLYPHS :
								      L'▒';
	if (wcschr(unsuitable, c))
		return replacements[wcschr(unsuitable, c) - unsuitable];
	if (uc_width(c, "UTF-8") != 1 || uc_is_property_emoji_presentation(c))
		return narrow_form(c);
	return c;
}

static void print_border(unsigned int columns)
{
	fputs("  +", stdout);
	while (columns--)
		putchar('-');
	puts("+");
}

static void print_character(ucs4_t c)
{
	uint8_t bytes[4];

	fwrite(bytes, 1, u8_uctomb(bytes, c, sizeof(bytes)), stdout);
}

void print_picture(struct charoled_display *display)
{
	char screen[CHAROLED_VALUE_SIZE];
	const uint8_t *next = (uint8_t *)screen;
	ucs4_t c;

	check(charoled_display_read(display, screen, sizeof(screen)));
	print_border(charoled_display_columns(display));
	while (*next) {
		fputs("  |", stdout);
		for (; *next && *next != '\n'; print_character(visible(c)))
			next = u8_next(&c, next);
		puts("|");
		next += !!*next;
	}
	print_border(charoled_display_columns(display));
}

/* Any user of the display may have written the text, so its control characters are escaped. */
void print_escaped_line(const char *indent, const char *text)
{
	const uint8_t *next = (const uint8_t *)text;

	fputs(indent, stdout);
	while (*next) {
		ucs4_t c;

		next += u8_mbtouc(&c, next, u8_strlen(next));
		if (c == '\n')
			fputs("\\n", stdout);
		else if (uc_is_general_category(c, UC_CONTROL))
			printf("\\%03o", c);
		else
			print_character(c);
	}
	putchar('\n');
}

void print_setting(const char *indent, const char *name, const char *value)
{
	printf("%s%-*s", indent, *value ? NAME_COLUMNS : 0, name);
	print_escaped_line("", value);
}
