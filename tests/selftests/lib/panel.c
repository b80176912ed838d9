// SPDX-License-Identifier: GPL-2.0-only
/* Reading a snapshot of the panel as characters and as dots. */

#include <iconv.h>
#include <string.h>
#include <wchar.h>

#include "shapes.h"

#define RAW_BASE	0xf000u
#define RAW_CODES	0x100
#define REPLACEMENT	0xfffd

/* Returns the size of the result. glibc has these two encodings built in. */
static size_t convert(const char *to, const char *from, const void *in, size_t in_size,
		      void *out, size_t out_size)
{
	iconv_t converter = iconv_open(to, from);
	char *source = (char *)in, *target = out;

	if (converter == (iconv_t)-1 ||
	    iconv(converter, &source, &in_size, &target, &out_size) == (size_t)-1)
		sim_bail("a text is not valid %s: %m", from);
	iconv_close(converter);
	return target - (char *)out;
}

static bool shows_cgram(const struct sim_panel *panel, u32 code)
{
	return code < 2 * SIM_SLOTS && (panel->glyph_codes >> code & 1);
}

const u8 *sim_panel_glyph(const struct sim_panel *panel, int row, int col)
{
	int first = panel->controllers > 1 && row > SIM_MAX_ROWS / 2 ? SIM_SLOTS : 0;
	u8 code = panel->codes[row - 1][col - 1];

	return shows_cgram(panel, code) ? panel->cgram[first + code % SIM_SLOTS] : NULL;
}

static bool cell_is(const struct sim_panel *panel, int row, int col, u32 ch)
{
	const u8 *glyph = sim_panel_glyph(panel, row, col);
	u8 code = panel->codes[row - 1][col - 1];
	u32 raw = ch - RAW_BASE;
	u8 dots[SIM_DOT_ROWS];

	if (raw < RAW_CODES)
		return raw == code || (glyph && raw == (code ^ SIM_SLOTS));
	if (!glyph)
		return shape_rom_serves(panel->rom, code, ch);
	return shape_font_dots(ch, dots) && !memcmp(dots, glyph, SIM_DOT_ROWS);
}

bool sim_panel_is(const struct sim_panel *panel, const char *text)
{
	wchar_t wide[SIM_TEXT_MAX];
	const wchar_t *ch = wide;

	if (panel->lit && *panel->flaw)
		return false;

	convert("WCHAR_T", "UTF-8", text, strlen(text) + 1, wide, sizeof(wide));
	for (int row = 1; row <= panel->rows; row++) {
		for (int col = 1; col <= panel->cols; col++)
			if (!cell_is(panel, row, col, *ch && *ch != '\n' ? *ch++ : ' '))
				return false;
		if (*ch && *ch++ != '\n')
			return false;
	}
	return !*ch;
}

static u32 cell_char(const struct sim_panel *panel, int row, int col)
{
	const u8 *glyph = sim_panel_glyph(panel, row, col);
	u8 code = panel->codes[row - 1][col - 1];

	if (!glyph)
		return shape_rom_char(panel->rom, code) ?: REPLACEMENT;
	return shape_font_char(glyph) ?: RAW_BASE + code % SIM_SLOTS;
}

/* Full-width rows, each ended by a newline. */
void sim_panel_text(const struct sim_panel *panel, char *buf)
{
	wchar_t wide[SIM_TEXT_MAX], *end = wide;

	for (int row = 1; row <= panel->rows; row++) {
		for (int col = 1; col <= panel->cols; col++)
			*end++ = cell_char(panel, row, col);
		*end++ = '\n';
	}
	*end++ = '\0';
	convert("UTF-8", "WCHAR_T", wide, (end - wide) * sizeof(*end), buf, SIM_TEXT_MAX);
}

/* ROM characters are drawn in the project's font, and those that it lacks as a box. */
void sim_panel_dots(const struct sim_panel *panel, int row, int col, u8 dots[SIM_DOT_ROWS])
{
	static const u8 box[SIM_DOT_ROWS] = { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };
	const u8 *glyph = sim_panel_glyph(panel, row, col);
	u8 code = panel->codes[row - 1][col - 1];

	if (glyph)
		memcpy(dots, glyph, SIM_DOT_ROWS);
	else if (!shape_font_dots(shape_rom_char(panel->rom, code), dots))
		memcpy(dots, box, SIM_DOT_ROWS);
}
