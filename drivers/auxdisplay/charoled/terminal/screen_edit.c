// SPDX-License-Identifier: GPL-2.0-only
/* Erasing, inserting, deleting and scrolling. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

static u32 *screen_row_cells(struct charoled_screen *screen, unsigned int row)
{
	return &screen->picture.cells[row * screen->picture.cols];
}

/* Drop the first @count of @len cells, and pad at the end. */
static void screen_cells_delete(u32 *cells, unsigned int len, unsigned int count)
{
	count = min(count, len);
	memmove(cells, cells + count, (len - count) * sizeof(*cells));
	memset32(cells + len - count, ' ', count);
}

/* Drop the last @count of @len cells, and pad at the start. */
static void screen_cells_insert(u32 *cells, unsigned int len, unsigned int count)
{
	count = min(count, len);
	memmove(cells + count, cells, (len - count) * sizeof(*cells));
	memset32(cells, ' ', count);
}

static void screen_cells_erase(u32 *cells, unsigned int len, unsigned int count)
{
	memset32(cells, ' ', min(count, len));
}

typedef void edit_fn(u32 *cells, unsigned int len, unsigned int count);

/* Edit the cursor's row from @col on. While a scroll is pending, that row is blank. */
static void screen_edit_row(struct charoled_screen *screen, edit_fn *edit, unsigned int col,
			    unsigned int count)
{
	screen->cursor.wrap_pending = false;
	if (!screen->cursor.scroll_pending)
		edit(screen_row_cells(screen, screen->cursor.row) + col, screen->picture.cols - col,
		     count);
}

/* Edit the scrolling region from @row on, by whole rows. */
static void screen_edit_region(struct charoled_screen *screen, edit_fn *edit, unsigned int row,
			       unsigned int count)
{
	unsigned int cols = screen->picture.cols;

	edit(screen_row_cells(screen, row), (screen->bottom + 1 - row) * cols, count * cols);
}

static void screen_edit_region_at_cursor(struct charoled_screen *screen, edit_fn *edit,
					 unsigned int count)
{
	const struct charoled_text_cursor *cursor = &screen->cursor;

	if (cursor->row < screen->top || cursor->row > screen->bottom)
		return;

	screen_edit_region(screen, edit, cursor->row + cursor->scroll_pending, count);
	charoled_move_to_column(screen, 0);
}

/* Erase everything and home the cursor. */
void charoled_clear(struct charoled_screen *screen)
{
	charoled_erase_display(screen, CHAROLED_WHOLE);
	charoled_move_to(screen, 0, 0);
}

void charoled_erase_display(struct charoled_screen *screen, enum charoled_extent extent)
{
	struct charoled_picture *picture = &screen->picture;
	struct charoled_text_cursor *cursor = &screen->cursor;
	unsigned int cells = picture->rows * picture->cols;
	unsigned int next_row = (cursor->row + 1) * picture->cols;
	unsigned int at = cursor->row * picture->cols + cursor->col;
	unsigned int start = 0, end = cells;

	if (extent == CHAROLED_TO_END)
		start = cursor->scroll_pending ? next_row : at;
	else if (extent == CHAROLED_FROM_START)
		end = cursor->scroll_pending ? next_row : at + 1;

	memset32(picture->cells + start, ' ', end - start);
	cursor->wrap_pending = false;
	if (end - start == cells)
		screen->events |= CHAROLED_EVENT_CLEARED;
}

void charoled_erase_row(struct charoled_screen *screen, enum charoled_extent extent)
{
	unsigned int col = screen->cursor.col;

	screen_edit_row(screen, screen_cells_erase, extent == CHAROLED_TO_END ? col : 0,
			extent == CHAROLED_FROM_START ? col + 1 : CHAROLED_MAX_COLS);
	screen->events |= CHAROLED_EVENT_ROW_ERASED;
}

void charoled_erase_cells(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_row(screen, screen_cells_erase, screen->cursor.col, count);
}

void charoled_insert_cells(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_row(screen, screen_cells_insert, screen->cursor.col, count);
}

void charoled_delete_cells(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_row(screen, screen_cells_delete, screen->cursor.col, count);
}

void charoled_insert_rows(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_region_at_cursor(screen, screen_cells_insert, count);
}

void charoled_delete_rows(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_region_at_cursor(screen, screen_cells_delete, count);
}

void charoled_scroll_up(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_region(screen, screen_cells_delete, screen->top, count);
}

void charoled_scroll_down(struct charoled_screen *screen, unsigned int count)
{
	screen_edit_region(screen, screen_cells_insert, screen->top, count);
}

void charoled_scroll_sideways(struct charoled_screen *screen, bool right, unsigned int count)
{
	edit_fn *edit = right ? screen_cells_insert : screen_cells_delete;

	for (unsigned int row = screen->top; row <= screen->bottom; row++)
		edit(screen_row_cells(screen, row), screen->picture.cols, count);
}

/* Do the scroll that the last line feed has delayed, if there is one. */
void charoled_do_pending_scroll(struct charoled_screen *screen)
{
	if (!screen->cursor.scroll_pending)
		return;

	charoled_scroll_up(screen, 1);
	screen->cursor.scroll_pending = false;
	/* If DECSC saved the pending scroll, DECRC must not cause it a second time. */
	screen->saved_cursor.scroll_pending = false;
}

void charoled_index(struct charoled_screen *screen)
{
	charoled_do_pending_scroll(screen);
	if (screen->cursor.row == screen->bottom)
		charoled_scroll_up(screen, 1);

	charoled_move_down(screen, 1);
}

void charoled_reverse_index(struct charoled_screen *screen)
{
	if (screen->cursor.row == screen->top && !screen->cursor.scroll_pending)
		charoled_scroll_down(screen, 1);

	charoled_move_up(screen, 1);
}

/*
 * On the bottom row, the scroll is delayed until the next character. Otherwise
 * "echo one; echo two" would leave only the second line on a display with two rows.
 */
void charoled_line_feed(struct charoled_screen *screen)
{
	if (!screen->newline) {
		charoled_index(screen);
		return;
	}

	charoled_do_pending_scroll(screen);
	screen->cursor.scroll_pending = screen->cursor.row == screen->bottom;
	charoled_move_down(screen, 1);
	charoled_move_to_column(screen, 0);
}
