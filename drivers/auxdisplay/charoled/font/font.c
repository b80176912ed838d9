// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looking up shapes in the driver's own font. Those in the strips are numbered from 1
 * to DRAWN_SHAPES. Composite n, counted from 1, adds n times that to its base's number.
 */

#include <linux/string.h>

#include "font.h"

#define DRAWN_SHAPES	(charoled_font_strip_count * CHAROLED_STRIP_WIDTH)

static unsigned int font_drawn_shape(u32 ch)
{
	const struct charoled_font_strip *strip;

	strip = bsearch(&ch, charoled_font_strips, charoled_font_strip_count, sizeof(*strip),
			charoled_compare_chars);
	if (!strip)
		return 0;

	return 1 + (strip - charoled_font_strips) * CHAROLED_STRIP_WIDTH +
	       charoled_char_index(strip->chars, ch);
}

static unsigned int font_own_shape(u32 ch)
{
	const struct charoled_font_composite *composites = charoled_font_composites;
	unsigned int shape = font_drawn_shape(ch);

	for (unsigned int i = 0; !shape && composites[i].chars; i++) {
		u32 base = charoled_translate(composites[i].chars, composites[i].bases, ch);

		if (base)
			shape = font_drawn_shape(base) + (i + 1) * DRAWN_SHAPES;
	}
	return shape;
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
	unsigned int composite = (shape - 1) / DRAWN_SHAPES;
	unsigned int strip = (shape - 1) % DRAWN_SHAPES / CHAROLED_STRIP_WIDTH;
	unsigned int column = (shape - 1) % CHAROLED_STRIP_WIDTH;

	for (int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
		glyph->rows[row] = charoled_font_strips[strip].dots[row][column];

	if (composite)
		memcpy(glyph->rows, charoled_font_composites[composite - 1].top,
		       charoled_font_composites[composite - 1].height);
}

bool charoled_font_glyph(u32 ch, struct charoled_glyph *glyph)
{
	unsigned int shape = charoled_font_shape(ch);

	if (shape)
		charoled_font_draw(shape, glyph);
	return shape;
}
