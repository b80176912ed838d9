/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's screen and libvterm's, side by side. */

#ifndef HOST_VTERM_H
#define HOST_VTERM_H

/* rules.mk gives libvterm's types the names vterm_pos_t and vterm_cell_t. */
#include <vterm.h>

#include "input.h"
#include "terminal/terminal.h"

#define OURS	BIT(0)
#define THEIRS	BIT(1)
#define BOTH	(OURS | THEIRS)

/* @top and @bottom are the scrolling region as the steps last set it, from 0. */
struct pair {
	struct charoled_terminal terminal;
	struct charoled_writer writer;
	void *vterm;
	struct input in;
	int rows;
	int cols;
	int top;
	int bottom;
	size_t sent_len;
	char sent[4096];
};

void send_to(struct pair *pair, unsigned int whom, const char *format, ...);
vterm_pos_t their_cursor(const struct pair *pair);
void start_sequence(struct pair *pair);
void take_step(struct pair *pair);

#endif
