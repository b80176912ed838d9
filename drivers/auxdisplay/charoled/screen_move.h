/* SPDX-License-Identifier: GPL-2.0-only */
/* Moving the pen. Positions count from 0, and all arguments are clamped. */

#ifndef CHAROLED_SCREEN_MOVE_H
#define CHAROLED_SCREEN_MOVE_H

struct charoled_screen;

void charoled_move_absolute(struct charoled_screen *screen, unsigned int row, unsigned int col);
void charoled_move_to(struct charoled_screen *screen, unsigned int row, unsigned int col);
void charoled_move_to_column(struct charoled_screen *screen, unsigned int col);
void charoled_move_up(struct charoled_screen *screen, unsigned int count);
void charoled_move_down(struct charoled_screen *screen, unsigned int count);
void charoled_move_left(struct charoled_screen *screen, unsigned int count);
void charoled_move_right(struct charoled_screen *screen, unsigned int count);
void charoled_tab_forward(struct charoled_screen *screen, unsigned int count);
void charoled_tab_back(struct charoled_screen *screen, unsigned int count);
void charoled_restore_pen(struct charoled_screen *screen);
void charoled_set_region(struct charoled_screen *screen, unsigned int top, unsigned int bottom);

#endif
