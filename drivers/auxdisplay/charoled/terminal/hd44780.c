// SPDX-License-Identifier: GPL-2.0-only
/*
 * The emulated HD44780 that the charlcd and pertelian dialects write to.
 *
 * That controller has two lines of 40 cells, or one of 80 for a single row.
 * Rows 1 and 3 show parts of the first line, and rows 2 and 4 of the second. A
 * 40x4 has two controllers, and so a line for each row. A display shift rotates
 * what the rows show, but does not change where the cursor writes.
 *
 * The screen is copied into the lines before each write() and back after it, so
 * that a shift only has to change one number.
 */

#include <linux/string.h>

#include "dialects.h"

/* The number of lines of display RAM that a module of this size has. */
unsigned int charoled_hd44780_lines(const struct charoled_picture *picture)
{
	if (picture->rows <= 2 || 2 * picture->cols > CHAROLED_LINE_CELLS)
		return picture->rows;

	return 2;
}

static unsigned int hd44780_line_length(const struct charoled_picture *picture)
{
	return picture->rows > 1 ? CHAROLED_LINE_CELLS : 2 * CHAROLED_LINE_CELLS;
}

/* The index in RAM of the cell @offset places after the unshifted start of @row. */
static unsigned int hd44780_ram_index(const struct charoled_picture *picture, unsigned int row,
				      unsigned int offset)
{
	unsigned int lines = charoled_hd44780_lines(picture), length = hd44780_line_length(picture);

	return row % lines * length + (row / lines * picture->cols + offset) % length;
}

/* The place in RAM that is shown in cell @i of the screen. */
static u32 *hd44780_shown_at(struct charoled_terminal *terminal, unsigned int i)
{
	const struct charoled_picture *picture = &terminal->screen.picture;
	unsigned int offset = i % picture->cols + terminal->hd44780.shift;

	return &terminal->hd44780.ram[hd44780_ram_index(picture, i / picture->cols, offset)];
}

void charoled_hd44780_load(struct charoled_terminal *terminal)
{
	const struct charoled_picture *picture = &terminal->screen.picture;

	for (unsigned int i = 0; i < picture->rows * picture->cols; i++)
		*hd44780_shown_at(terminal, i) = picture->cells[i];
}

void charoled_hd44780_store(struct charoled_terminal *terminal)
{
	struct charoled_picture *picture = &terminal->screen.picture;

	for (unsigned int i = 0; i < picture->rows * picture->cols; i++)
		picture->cells[i] = *hd44780_shown_at(terminal, i);
}

void charoled_hd44780_shift(struct charoled_terminal *terminal, bool right)
{
	unsigned int length = hd44780_line_length(&terminal->screen.picture);

	terminal->hd44780.shift = (terminal->hd44780.shift + (right ? length - 1 : 1)) % length;
}

/* The index in RAM of the cell that the cursor writes to. */
unsigned int charoled_hd44780_get_index(const struct charoled_terminal *terminal)
{
	const struct charoled_screen *screen = &terminal->screen;

	return hd44780_ram_index(&screen->picture, screen->cursor.row,
				 screen->cursor.col + terminal->hd44780.past_end);
}

/* Move the cursor to an index in RAM. @position wraps at both ends, and is at least -1. */
void charoled_hd44780_set_index(struct charoled_terminal *terminal, int position)
{
	const struct charoled_picture *picture = &terminal->screen.picture;
	unsigned int lines = charoled_hd44780_lines(picture), length = hd44780_line_length(picture);
	unsigned int at = (position + lines * length) % (lines * length);
	unsigned int row = at / length, col = at % length;

	for (; col >= picture->cols && row + lines < picture->rows; row += lines)
		col -= picture->cols;

	charoled_move_absolute(&terminal->screen, row, col);
	terminal->hd44780.past_end = col - terminal->screen.cursor.col;
}

/* Blank the RAM, end the shift, and move the cursor home. */
void charoled_hd44780_clear(struct charoled_terminal *terminal)
{
	memset32(terminal->hd44780.ram, ' ', CHAROLED_MAX_CELLS);
	terminal->hd44780.shift = 0;
	terminal->screen.events |= CHAROLED_EVENT_CLEARED;
	charoled_hd44780_set_index(terminal, 0);
}

/*
 * The dialects move only the screen's cursor. After each write, this puts the picture's
 * cursor where that cell is shown, or hides it if the cell is out of sight.
 */
void charoled_hd44780_draw_cursor(struct charoled_terminal *terminal)
{
	struct charoled_screen *screen = &terminal->screen;
	struct charoled_picture *picture = &screen->picture;
	unsigned int length = hd44780_line_length(picture);
	unsigned int at = charoled_hd44780_get_index(terminal);
	unsigned int offset = (at + length - terminal->hd44780.shift) % length;
	unsigned int row = at / length + offset / picture->cols * charoled_hd44780_lines(picture);
	bool in_view = row < picture->rows;

	picture->cursor.row = in_view ? row : screen->cursor.row;
	picture->cursor.col = in_view ? offset % picture->cols : screen->cursor.col;
	picture->cursor.style = in_view && !screen->cursor.scroll_pending ?
				screen->cursor_style : CHAROLED_CURSOR_OFF;
}

/* End the display shift without changing what is visible. The cells out of sight are lost. */
void charoled_hd44780_unshift(struct charoled_terminal *terminal)
{
	struct charoled_screen *screen = &terminal->screen;

	terminal->hd44780.past_end = 0;
	if (!terminal->hd44780.shift)
		return;

	charoled_move_absolute(screen, screen->picture.cursor.row, screen->picture.cursor.col);
	memset32(terminal->hd44780.ram, ' ', CHAROLED_MAX_CELLS);
	terminal->hd44780.shift = 0;
}
