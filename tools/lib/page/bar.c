// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A progress bar that moves by single dots. */

#include <math.h>

#include "page/page.h"

#define CELL_DOTS	5

/* Absorbs the error of binary fractions, so that 35% of 80 dots is 28. */
#define ROUNDING_SLACK	0.000000001

/* The blocks that the driver draws 0 to 5 dots wide. */
static const wchar_t blocks[] = L" ▏▍▋▊█";

static int start_with_label(struct line *line, const struct field *field, const char *text)
{
	unsigned int width = field->columns.width;
	struct paragraph label;
	int ret = charoled_paragraph_from_utf8(&label, text ? text : "", field->flags);

	if (ret)
		return ret;

	charoled_paragraph_cut(&label, line, width);
	charoled_paragraph_free(&label);
	if (line->cells)
		charoled_line_add(line, ' ');
	if (line->cut || line->cells == width)
		return charoled_fail(EMSGSIZE,
				     "the label leaves no room for the bar; keep it to %u characters",
				     width > 2 ? width - 2 : 0);
	return 0;
}

/* A bar that ends with a whole cell needs no slot now, but its next step will need one. */
static int add_last_dots(struct charoled_page *page, const struct field *field, struct line *line,
			 unsigned int dots)
{
	const wchar_t shapes[] = { blocks[CELL_DOTS], blocks[dots ? dots : 1], 0 };
	int ret = charoled_check_slots(page, field, 1, shapes,
				       "the bar moves by whole cells, for lack of a glyph slot");

	if (!ret)
		charoled_line_add(line, blocks[dots]);
	return ret == -ENOSPC ? CHAROLED_COARSE : ret;
}

/* Rounding down means that the bar is full only at 100%. */
static unsigned int count_dots(double fraction, unsigned int cells)
{
	if (fraction <= 0)
		return 0;
	return (fraction < 1 ? fraction : 1) * CELL_DOTS * cells + ROUNDING_SLACK;
}

int charoled_page_add_bar(struct charoled_page *page, unsigned int row, unsigned int column,
			  unsigned int width, double fraction, const char *label,
			  unsigned int flags)
{
	struct field field = { row, { column, width }, flags };
	int ret = charoled_check_field(page, &field, CHAROLED_NO_REORDER | CHAROLED_KEEP_MARQUEE);
	unsigned int dots;
	struct line line;

	if (ret)
		return ret;
	if (isnan(fraction))
		return charoled_fail(EINVAL, "a bar needs a number from 0 to 1");

	ret = start_with_label(&line, &field, label);
	if (ret)
		return ret;

	for (dots = count_dots(fraction, line.width - line.cells); dots >= CELL_DOTS;
	     dots -= CELL_DOTS)
		charoled_line_add(&line, blocks[CELL_DOTS]);
	ret = add_last_dots(page, &field, &line, dots);
	if (ret < 0)
		return ret;

	field.flags |= CHAROLED_ALIGN_LEFT;
	charoled_page_put_line(page, &field, &line);
	return ret;
}
