// SPDX-License-Identifier: GPL-2.0-only
/* Writing characters at the cursor. */

#include <linux/minmax.h>

#include "screen.h"

static unsigned int screen_cursor_cell(const struct charoled_screen *screen)
{
	return screen->cursor.row * screen->picture.cols + screen->cursor.col;
}

/* Fill one cell with @c as it is, and advance. */
void charoled_put(struct charoled_screen *screen, u32 c)
{
	struct charoled_last_put *last = &screen->last;
	struct charoled_text_cursor *cursor = &screen->cursor;

	if (cursor->scroll_pending)
		charoled_do_pending_scroll(screen);
	if (cursor->wrap_pending) {
		charoled_index(screen);
		charoled_move_to_column(screen, 0);
	}
	if (screen->insert)
		charoled_insert_cells(screen, 1);

	last->before = last->cluster.c;
	last->cluster = (struct charoled_cluster){ .c = c };
	last->cell = screen_cursor_cell(screen);
	screen->picture.cells[last->cell] = c;

	if (cursor->col < screen->picture.cols - 1)
		cursor->col++;
	else
		cursor->wrap_pending = screen->autowrap;
	last->cursor_cell = screen_cursor_cell(screen);
}

/* An accent joins the last character, even in a later write, unless the cursor has moved. */
static bool screen_join_last(struct charoled_screen *screen, u32 c)
{
	struct charoled_last_put *last = &screen->last;
	u32 *cell = &screen->picture.cells[last->cell];

	if (*cell != last->cluster.c || screen_cursor_cell(screen) != last->cursor_cell ||
	    screen->cursor.scroll_pending || !charoled_join(&last->cluster, c))
		return false;

	*cell = last->cluster.c;
	return true;
}

/* Write any character: it may take two cells or none, or join the one before. */
void charoled_print(struct charoled_screen *screen, u32 c)
{
	u32 cells[CHAROLED_CELLS_PER_CHAR];
	unsigned int count;

	if (screen_join_last(screen, c))
		return;

	count = charoled_to_cells(charoled_canonical(c), cells);
	for (unsigned int i = 0; i < count; i++)
		charoled_put(screen, cells[i]);
}

/*
 * Write @count cells that alternate between the two of @pair, a row at a time.
 * Each cell that may wrap or scroll goes through charoled_put(). So do the last
 * two cells, which it has to record in @screen->last.
 */
static void screen_put_pairs(struct charoled_screen *screen, const u32 pair[2], unsigned int count)
{
	unsigned int done = 0;

	while (done < count) {
		unsigned int run;
		u32 *cell;

		charoled_put(screen, pair[done++ % 2]);
		if (done + 2 >= count)
			continue;

		run = min(screen->picture.cols - 1U - screen->cursor.col, count - done - 2);
		if (run && screen->insert)
			charoled_insert_cells(screen, run);

		cell = &screen->picture.cells[screen_cursor_cell(screen)];
		screen->cursor.col += run;
		while (run--)
			*cell++ = pair[done++ % 2];
	}
}

/* REP. A voiced kana is repeated together with its mark. */
void charoled_repeat(struct charoled_screen *screen, unsigned int count)
{
	const struct charoled_last_put *last = &screen->last;
	bool voiced_kana = last->before && charoled_is_voicing_mark(last->cluster.c);
	const u32 pair[] = { voiced_kana ? last->before : last->cluster.c, last->cluster.c };
	unsigned int width = voiced_kana ? 2 : 1, cols = screen->picture.cols;
	unsigned int rows = screen->autowrap ? screen->picture.rows + 1 : 1;
	/* After this many, every further @cols repeats leave the screen as it was. */
	unsigned int enough = rows * cols / width + 1;

	if (!last->cluster.c)
		return;

	if (count > enough)
		count = screen->autowrap ? enough + (count - enough) % cols : enough;

	screen_put_pairs(screen, pair, count * width);
}
