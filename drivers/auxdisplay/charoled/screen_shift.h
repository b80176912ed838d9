/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780's display shift, as the charlcd dialect offers it. */

#ifndef CHAROLED_SCREEN_SHIFT_H
#define CHAROLED_SCREEN_SHIFT_H

#include <linux/types.h>

struct charoled_screen;

void charoled_shift_reset(struct charoled_screen *screen);
void charoled_shift_forget(struct charoled_screen *screen);
void charoled_shift_left(struct charoled_screen *screen);
void charoled_shift_right(struct charoled_screen *screen);
u32 *charoled_shift_cell(struct charoled_screen *screen, unsigned int row, unsigned int col);
bool charoled_shift_locate(const struct charoled_screen *screen, u8 *row, u8 *col);

#endif
