/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen that writers edit: a picture, a cursor and a terminal's modes. */

#ifndef CHAROLED_SCREEN_H
#define CHAROLED_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../picture.h"
#include "unicode.h"

#define CHAROLED_EVENT_CLEARED	BIT(0)	/* the whole screen was erased */
#define CHAROLED_EVENT_FLASH	BIT(1)	/* light the backlight for a while */
#define CHAROLED_EVENT_RESTART	BIT(2)	/* restart the controller */
#define CHAROLED_EVENT_ROW_ERASED	BIT(3)	/* a row, or the rest of it, was erased */

/**
 * struct charoled_text_cursor - where and how the next character is written
 * @row: from 0, always on the display
 * @col: from 0, always on the display
 * @wrap_pending: the last column is filled; the next character wraps first
 * @scroll_pending: a line feed on the bottom row has not scrolled yet. The cursor
 *	is on an imaginary blank row below @row, which the next character brings into view.
 * @origin: rows count from the top of the scrolling region (DECOM)
 * @charset: 0 for G0, 1 for G1
 * @line_drawing: for G0 and G1, whether it is the DEC line-drawing set
 *
 * This is what DECSC saves.
 */
struct charoled_text_cursor {
	u8 row;
	u8 col;
	bool wrap_pending;
	bool scroll_pending;
	bool origin;
	u8 charset;
	bool line_drawing[2];
};

/**
 * struct charoled_last_put - the last character, which an accent may join and REP repeats
 * @cluster: the character, or 0 if there is none
 * @before: the one before it
 * @cell: the cell that it was written to
 * @cursor_cell: the cell that the cursor was on afterwards
 */
struct charoled_last_put {
	struct charoled_cluster cluster;
	u32 before;
	u8 cell;
	u8 cursor_cell;
};

/**
 * struct charoled_screen - the text, the cursor and the modes of a terminal
 * @picture: what should be shown. Its cursor is off while @cursor is out of
 *	sight, so the user's setting is @cursor_style.
 * @slots: how many glyphs the module can hold; the caller may lower it
 * @cursor_style: the style that the user chose
 * @visible_style: the last style other than off
 * @display_off: a dialect has turned the display off
 * @backlight: whether the backlight should be on
 * @events: CHAROLED_EVENT_* bits, set by the parsers and cleared by the caller
 * @cursor: the writing position
 * @saved_cursor: the one that DECRC restores
 * @last: the newest character
 * @top: first row of the scrolling region
 * @bottom: last row of the scrolling region
 * @autowrap: DECAWM
 * @insert: IRM
 * @newline: LNM; a line feed also goes to column 0, and delays its scroll
 * @tab_stops: true for each column that has one
 */
struct charoled_screen {
	struct charoled_picture picture;
	u8 slots;
	enum charoled_cursor_style cursor_style;
	enum charoled_cursor_style visible_style;
	bool display_off;
	bool backlight;
	unsigned int events;
	struct charoled_text_cursor cursor;
	struct charoled_text_cursor saved_cursor;
	struct charoled_last_put last;
	u8 top;
	u8 bottom;
	bool autowrap;
	bool insert;
	bool newline;
	bool tab_stops[CHAROLED_MAX_COLS];
};

/* The values are those of the parameter of ED and EL. */
enum charoled_extent {
	CHAROLED_TO_END,
	CHAROLED_FROM_START,
	CHAROLED_WHOLE,
};

/* Each of these four files calls only the ones that are listed before it. */

/* screen_move.c: positions count from 0, and all arguments are clamped. */
void charoled_move_absolute(struct charoled_screen *screen, unsigned int row, unsigned int col);
void charoled_move_to(struct charoled_screen *screen, unsigned int row, unsigned int col);
void charoled_move_to_column(struct charoled_screen *screen, unsigned int col);
void charoled_move_up(struct charoled_screen *screen, unsigned int count);
void charoled_move_down(struct charoled_screen *screen, unsigned int count);
void charoled_move_left(struct charoled_screen *screen, unsigned int count);
void charoled_move_right(struct charoled_screen *screen, unsigned int count);
void charoled_tab_forward(struct charoled_screen *screen, unsigned int count);
void charoled_tab_back(struct charoled_screen *screen, unsigned int count);
void charoled_restore_cursor(struct charoled_screen *screen);
void charoled_set_region(struct charoled_screen *screen, unsigned int top, unsigned int bottom);

/* screen_edit.c: counts are clamped to the size of the screen. */
void charoled_clear(struct charoled_screen *screen);
void charoled_erase_display(struct charoled_screen *screen, enum charoled_extent extent);
void charoled_erase_row(struct charoled_screen *screen, enum charoled_extent extent);
void charoled_erase_cells(struct charoled_screen *screen, unsigned int count);
void charoled_insert_cells(struct charoled_screen *screen, unsigned int count);
void charoled_delete_cells(struct charoled_screen *screen, unsigned int count);
void charoled_insert_rows(struct charoled_screen *screen, unsigned int count);
void charoled_delete_rows(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_up(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_down(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_sideways(struct charoled_screen *screen, bool right, unsigned int count);
void charoled_do_pending_scroll(struct charoled_screen *screen);
void charoled_index(struct charoled_screen *screen);
void charoled_reverse_index(struct charoled_screen *screen);
void charoled_line_feed(struct charoled_screen *screen);

/* screen_print.c */
void charoled_put(struct charoled_screen *screen, u32 c);
void charoled_print(struct charoled_screen *screen, u32 c);
void charoled_repeat(struct charoled_screen *screen, unsigned int count);

/* screen_modes.c */
void charoled_screen_set_cursor_style(struct charoled_screen *screen,
				      enum charoled_cursor_style style);
void charoled_screen_set_glyph(struct charoled_screen *screen, unsigned int slot,
			       const struct charoled_glyph *glyph);
void charoled_screen_reset(struct charoled_screen *screen);
void charoled_screen_soft_reset(struct charoled_screen *screen);

#endif
