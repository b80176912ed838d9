/* SPDX-License-Identifier: GPL-2.0-only */
/* Changing the screen's cells. Counts are clamped, and so is the time taken. */

#ifndef CHAROLED_SCREEN_EDIT_H
#define CHAROLED_SCREEN_EDIT_H

#include <linux/types.h>

struct charoled_screen;

/* The values are those of the parameter of ED and EL. */
enum charoled_extent {
	CHAROLED_TO_END,
	CHAROLED_FROM_START,
	CHAROLED_WHOLE,
};

void charoled_clear(struct charoled_screen *screen);
void charoled_fill(struct charoled_screen *screen, u32 c);
void charoled_erase_display(struct charoled_screen *screen, enum charoled_extent extent);
void charoled_erase_row(struct charoled_screen *screen, enum charoled_extent extent);
void charoled_erase_cells(struct charoled_screen *screen, unsigned int count);
void charoled_insert_cells(struct charoled_screen *screen, unsigned int count);
void charoled_delete_cells(struct charoled_screen *screen, unsigned int count);
void charoled_insert_rows(struct charoled_screen *screen, unsigned int count);
void charoled_delete_rows(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_up(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_down(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_left(struct charoled_screen *screen, unsigned int count);
void charoled_scroll_right(struct charoled_screen *screen, unsigned int count);
void charoled_release_scroll(struct charoled_screen *screen);
void charoled_index(struct charoled_screen *screen);
void charoled_reverse_index(struct charoled_screen *screen);
void charoled_line_feed(struct charoled_screen *screen);

#endif
