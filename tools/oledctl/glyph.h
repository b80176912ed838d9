/* SPDX-License-Identifier: GPL-2.0-only */
/* Readers of the forms that a glyph comes in. They end the program on bad input. */

#ifndef OLEDCTL_GLYPH_H
#define OLEDCTL_GLYPH_H

#include <stdbool.h>

#include "input.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8
#define LEFTMOST_DOT	0x10
#define ALL_DOTS	0x1f

struct glyph {
	const char *source;	/* for messages */
	unsigned int height;	/* rows read so far; the rest are dark */
	unsigned char rows[GLYPH_HEIGHT];
};

void glyph_read(struct glyph *glyph, struct input input);
void glyph_add_row(struct glyph *glyph, unsigned int dots);

bool is_dot_art(const char *text);
void read_dot_art(struct glyph *glyph, char *text);
void read_array(struct glyph *glyph, char *text);
void read_pbm(struct glyph *glyph, const char *bytes, size_t length);

#endif
