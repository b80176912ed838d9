/* SPDX-License-Identifier: GPL-2.0-only */
/* The dialects, and the emulated HD44780 that charlcd and pertelian write to. */

#ifndef CHAROLED_DIALECTS_H
#define CHAROLED_DIALECTS_H

#include "terminal.h"

/* The length of a line of display RAM, if the controller has two. */
#define CHAROLED_LINE_CELLS	40

/* vt100.c and vt100_csi.c */
void charoled_vt100_write(struct charoled_screen *screen, struct charoled_writer *writer,
			  const u8 *bytes, size_t len);
void charoled_vt100_flush(struct charoled_screen *screen, struct charoled_writer *writer);
void charoled_vt100_csi(const struct charoled_parser *csi, struct charoled_screen *screen,
			u8 final);

/* charlcd.c and pertelian.c */
void charoled_charlcd_feed(struct charoled_terminal *terminal, struct charoled_writer *writer,
			   u8 byte);
void charoled_pertelian_feed(struct charoled_terminal *terminal, struct charoled_writer *writer,
			     u8 byte);

/* hd44780.c */
unsigned int charoled_hd44780_lines(const struct charoled_picture *picture);
void charoled_hd44780_load(struct charoled_terminal *terminal);
void charoled_hd44780_store(struct charoled_terminal *terminal);
void charoled_hd44780_shift(struct charoled_terminal *terminal, bool right);
unsigned int charoled_hd44780_get_index(const struct charoled_terminal *terminal);
void charoled_hd44780_set_index(struct charoled_terminal *terminal, int position);
void charoled_hd44780_clear(struct charoled_terminal *terminal);
void charoled_hd44780_draw_cursor(struct charoled_terminal *terminal);
void charoled_hd44780_unshift(struct charoled_terminal *terminal);

#endif
