/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's side: what core/ would ask of the buses and of chip/. */

#ifndef WIRES_DISPLAY_H
#define WIRES_DISPLAY_H

#include "chip/hardware.h"

enum page {
	BLANK,
	WORD,
	LETTERS,
	GLYPHS,
	OTHER_GLYPHS,
	OTHER_TABLE,
};

/* What is being shown. */
extern struct charoled_frame frame;
extern struct charoled_output output;
extern struct charoled_cursor cursor;

bool display_try_to_bind(void);
void display_bind(void);
void display_power_off(void);
void display_unbind(void);
int display_show(enum page page, enum charoled_repair repair);
int display_stop(enum page page);
unsigned int display_repairs(void);

#endif
