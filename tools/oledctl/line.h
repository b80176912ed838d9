/* SPDX-License-Identifier: GPL-2.0-only */
/* One row of text, measured in the cells that the driver will give it. */

#ifndef OLEDCTL_LINE_H
#define OLEDCTL_LINE_H

#include <stdbool.h>
#include <wchar.h>

#include "display.h"

/* Room for every cell to carry three accents. */
#define LINE_CHARACTERS	(4 * MAX_COLUMNS)

struct line {
	wchar_t text[LINE_CHARACTERS + 1];	/* holds no control character */
	unsigned int length;
	unsigned int cells;
	unsigned int width;			/* the most cells that it may take */
	bool cut;				/* more than blanks did not fit */
};

void line_init(struct line *line, unsigned int width);
void line_add(struct line *line, wchar_t c);
void line_add_text(struct line *line, const wchar_t *text);

#endif
