/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing characters at the pen. */

#ifndef CHAROLED_SCREEN_PRINT_H
#define CHAROLED_SCREEN_PRINT_H

#include <linux/types.h>

struct charoled_screen;

void charoled_put(struct charoled_screen *screen, u32 c);
void charoled_print(struct charoled_screen *screen, u32 c);
void charoled_repeat(struct charoled_screen *screen, unsigned int count);

#endif
