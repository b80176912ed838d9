// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moving the cursor. Nothing here changes a cell.
 *
 * Every move cancels a pending wrap. A move along the row does not cancel a
 * pending scroll, so that "\r" and CHA cannot overwrite the line before.
 */

#include <linux/minmax.h>

#include "screen.h"

void charoled_move_to_column(struct charoled_screen *screen, unsigned int col)
{
	screen->cursor.col = min(col, screen->picture.cols - 1U);
	screen->cursor.wrap_pending = false;
}

void charoled_move_absolute(struct charoled_screen *screen, unsigned int row, unsigned int col)
{
	screen->cursor.row = min(row, screen->picture.rows - 1U);
	screen->cursor.scroll_pending = false;
	charoled_move_to_column(screen, col);
}

/* In origin mode @row counts within the scrolling region. */
void charoled_move_to(struct charoled_screen *screen, unsigned int row, unsigned int col)
{
	if (screen->cursor.origin)
		row = min_t(unsigned int, screen->top + row, screen->bottom);

	charoled_move_absolute(screen, row, col);
}

void charoled_move_up(struct charoled_screen *screen, unsigned int count)
{
	const struct charoled_text_cursor *cursor = &screen->cursor;
	unsigned int limit = cursor->row >= screen->top ? screen->top : 0;
	unsigned int row = cursor->row + cursor->scroll_pending;

	charoled_move_absolute(screen, row - min(count, row - limit), cursor->col);
}

void charoled_move_down(struct charoled_screen *screen, unsigned int count)
{
	struct charoled_text_cursor *cursor = &screen->cursor;
	unsigned int last_row = screen->picture.rows - 1;
	unsigned int limit = cursor->row <= screen->bottom ? screen->bottom : last_row;

	cursor->row = min(cursor->row + count, limit);
	cursor->wrap_pending = false;
}

void charoled_move_left(struct charoled_screen *screen, unsigned int count)
{
	unsigned int col = screen->cursor.col;

	charoled_move_to_column(screen, col - min(count, col));
}

void charoled_move_right(struct charoled_screen *screen, unsigned int count)
{
	charoled_move_to_column(screen, screen->cursor.col + count);
}

/* In the last column a tab does nothing, so it does not cancel a pending wrap. */
void charoled_tab_forward(struct charoled_screen *screen, unsigned int count)
{
	struct charoled_text_cursor *cursor = &screen->cursor;

	while (count && cursor->col < screen->picture.cols - 1)
		count -= screen->tab_stops[++cursor->col];
}

void charoled_tab_back(struct charoled_screen *screen, unsigned int count)
{
	unsigned int col = screen->cursor.col;

	while (count && col > 0)
		count -= screen->tab_stops[--col];

	charoled_move_to_column(screen, col);
}

/* The modes and the scrolling region may have changed since the cursor was saved. */
void charoled_restore_cursor(struct charoled_screen *screen)
{
	struct charoled_text_cursor *cursor = &screen->cursor;

	*cursor = screen->saved_cursor;
	if (cursor->row != screen->bottom)
		cursor->scroll_pending = false;
	if (!screen->autowrap)
		cursor->wrap_pending = false;
	if (cursor->origin)
		cursor->row = clamp(cursor->row, screen->top, screen->bottom);
}

/* A region has at least two rows, unless the display has only one. */
void charoled_set_region(struct charoled_screen *screen, unsigned int top, unsigned int bottom)
{
	unsigned int last_row = screen->picture.rows - 1;

	bottom = min(bottom, last_row);
	if (top > bottom || (top == bottom && last_row))
		return;

	screen->top = top;
	screen->bottom = bottom;
	charoled_move_to(screen, 0, 0);
}
