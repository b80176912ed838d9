// SPDX-License-Identifier: GPL-2.0-only
/* Looking up shapes in the driver's own font. They are numbered from 1. */

#include "font.h"

static unsigned int font_own_shape(u32 ch)
{
	const struct charoled_font_strip *strip;

	strip = bsearch(&ch, charoled_font_strips, charoled_font_strip_count, sizeof(*strip),
			charoled_compare_chars);
	if (!strip)
		return 0;

	return 1 + (strip - charoled_font_strips) * CHAROLED_STRIP_WIDTH +
	       charoled_char_index(strip->chars, ch);
}

unsigned int charoled_font_shape(u32 ch)
{
	for (int tries = 0; ch && tries < CHAROLED_LOOKALIKE_TRIES; tries++) {
		unsigned int shape = font_own_shape(ch);

		if (shape)
			return shape;
		ch = charoled_charmap_find(&charoled_lookalikes, ch);
	}
	return 0;
}

void charoled_font_draw(unsigned int shape, struct charoled_glyph *glyph)
{
	unsigned int strip = (shape - 1) / CHAROLED_STRIP_WIDTH;
	unsigned int column = (shape - 1) % CHAROLED_STRIP_WIDTH;

	for (int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
		glyph->rows[row] = charoled_font_strips[strip].dots[row][column];
}

bool charoled_font_glyph(u32 ch, struct charoled_glyph *glyph)
{
	unsigned int shape = charoled_font_shape(ch);

	if (shape)
		charoled_font_draw(shape, glyph);
	return shape;
}
