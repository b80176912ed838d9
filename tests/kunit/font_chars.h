/* SPDX-License-Identifier: GPL-2.0-only */
/* The characters that have a shape of their own in the driver's font. */

#ifndef CHAROLED_TEST_FONT_CHARS_H
#define CHAROLED_TEST_FONT_CHARS_H

#include "../../drivers/auxdisplay/charoled/font/font.h"

/* The characters of each strip and then of each composite, by index; NULL after the last. */
static inline const wchar_t *font_chars(unsigned int i)
{
	if (i < charoled_font_strip_count)
		return charoled_font_strips[i].chars;
	return charoled_font_composites[i - charoled_font_strip_count].chars;
}

#endif
