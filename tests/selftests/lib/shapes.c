// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ROM's codes and the font's characters look like. The dots of its
 * font are the one thing that the tests take from the driver.
 */

#include <string.h>

#include "shapes.h"
#include "rom_charts.h"

#include "../../kunit/font_chars.h"
#include "../../../drivers/auxdisplay/charoled/font/font.c"
#include "../../../drivers/auxdisplay/charoled/font/glyphs.c"
#include "../../../drivers/auxdisplay/charoled/font/lookalike.c"

static const struct rom_chart *chart_named(const char *name)
{
	const struct rom_chart *chart = find_chart(name);

	if (!chart)
		sim_bail("there is no font table \"%s\"", name);
	return chart;
}

u32 shape_rom_char(const char *rom, u8 code)
{
	return chart_shape(chart_named(rom), code);
}

bool shape_rom_serves(const char *rom, u8 code, u32 ch)
{
	return chart_serves(chart_named(rom), code, ch);
}

bool shape_font_dots(u32 ch, u8 dots[SIM_DOT_ROWS])
{
	struct charoled_glyph glyph = { };
	bool known = charoled_font_glyph(ch, &glyph);

	memcpy(dots, glyph.rows, SIM_DOT_ROWS);
	return known;
}

u32 shape_font_char(const u8 dots[SIM_DOT_ROWS])
{
	u8 drawn[SIM_DOT_ROWS];

	for (unsigned int i = 0; font_chars(i); i++) {
		for (const wchar_t *chars = font_chars(i); *chars;) {
			u32 ch = charoled_next_char(&chars);

			if (shape_font_dots(ch, drawn) && !memcmp(drawn, dots, SIM_DOT_ROWS))
				return ch;
		}
	}
	return 0;
}
