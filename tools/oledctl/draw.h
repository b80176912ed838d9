/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting rows on a display that other programs may be using. */

#ifndef OLEDCTL_DRAW_H
#define OLEDCTL_DRAW_H

#include "display.h"
#include "line.h"
#include "options.h"

void draw_open(struct display *display, const struct options *options);
void draw_lines(const struct display *display, const struct options *options,
		const struct line *lines, unsigned int count);
unsigned int slots_to_free(const struct display *display, unsigned int shapes);

#endif
