/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's own 5x8 font. */

#ifndef CHAROLED_FONT_H
#define CHAROLED_FONT_H

#include "../picture.h"
#include "charmap.h"

#define CHAROLED_STRIP_WIDTH	10

/* Shapes side by side: that of @chars[n] is column n of @dots. */
struct charoled_font_strip {
	const wchar_t *chars;
	u8 dots[CHAROLED_GLYPH_ROWS][CHAROLED_STRIP_WIDTH];
};

/* The shape of @chars[n] is that of @bases[n], with its first @height rows replaced by @top. */
struct charoled_font_composite {
	const wchar_t *chars;
	const wchar_t *bases;
	u8 height;
	u8 top[3];
};

/* The strips ascend by character, and have all the bases. An empty entry ends the composites. */
extern const struct charoled_font_strip charoled_font_strips[];
extern const unsigned int charoled_font_strip_count;
extern const struct charoled_font_composite charoled_font_composites[];

/*
 * The number of the shape for @ch, or 0 if the font lacks it. Characters that
 * look alike have the same number, and no two numbers have the same dots.
 */
unsigned int charoled_font_shape(u32 ch);

/* @shape is a result of charoled_font_shape(), and not 0. */
void charoled_font_draw(unsigned int shape, struct charoled_glyph *glyph);

/* Both at once. Returns false, and leaves @glyph alone, if the font lacks @ch. */
bool charoled_font_glyph(u32 ch, struct charoled_glyph *glyph);

#endif
