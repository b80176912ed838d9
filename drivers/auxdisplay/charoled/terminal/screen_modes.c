// SPDX-License-Identifier: GPL-2.0-only
/* The screen's settings and resets. */

#include <linux/bits.h>
#include <linux/string.h>

#include "screen.h"

#define TAB_WIDTH	8

/* DECSTR resets the modes, and keeps the text and the cursor's position. */
void charoled_screen_soft_reset(struct charoled_screen *screen)
{
	struct charoled_text_cursor *cursor = &screen->cursor;
	unsigned int last_row = screen->picture.rows - 1;

	/* A scroll can be pending only on the last row of the region, and that row changes now. */
	if (screen->bottom != last_row)
		charoled_do_pending_scroll(screen);

	screen->top = 0;
	screen->bottom = last_row;
	screen->autowrap = true;
	screen->insert = false;
	screen->newline = true;
	screen->cursor_style = CHAROLED_CURSOR_OFF;
	screen->saved_cursor = (struct charoled_text_cursor){};
	cursor->origin = false;
	cursor->charset = 0;
	memset(cursor->line_drawing, 0, sizeof(cursor->line_drawing));
}

/* RIS */
void charoled_screen_reset(struct charoled_screen *screen)
{
	charoled_screen_soft_reset(screen);
	for (unsigned int col = 0; col < CHAROLED_MAX_COLS; col++)
		screen->tab_stops[col] = col % TAB_WIDTH == 0;

	screen->visible_style = CHAROLED_CURSOR_UNDERLINE;
	screen->last = (struct charoled_last_put){};
	charoled_clear(screen);
}

void charoled_screen_set_cursor_style(struct charoled_screen *screen,
				      enum charoled_cursor_style style)
{
	screen->cursor_style = style;
	if (style != CHAROLED_CURSOR_OFF)
		screen->visible_style = style;
}

/* A NULL @glyph frees the slot. A slot that the module lacks is never defined. */
void charoled_screen_set_glyph(struct charoled_screen *screen, unsigned int slot,
			       const struct charoled_glyph *glyph)
{
	struct charoled_picture *picture = &screen->picture;

	if (glyph && slot < screen->slots) {
		picture->glyphs[slot] = *glyph;
		picture->user_glyphs |= BIT(slot);
	} else {
		picture->glyphs[slot] = (struct charoled_glyph){};
		picture->user_glyphs &= ~BIT(slot);
	}
}
