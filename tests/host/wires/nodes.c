// SPDX-License-Identifier: GPL-2.0-only
/* Makes a board's nodes with the selftests' library, whose names clash with the model's. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>

#include "../../selftests/lib/description.h"
#include "board.h"

#define TEXTS	8

const char *sim_format(const char *fmt, ...)
{
	static char texts[TEXTS][128];
	static unsigned int next;
	char *text = texts[next++ % TEXTS];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(*texts), fmt, args);
	va_end(args);
	return text;
}

void sim_bail(const char *fmt, ...)
{
	errx(1, "the selftests' library bails out: %s", fmt);
}

void add_nodes(const char *description, bool with_display)
{
	struct sim_spec spec;

	sim_spec_parse(&spec, description);
	sim_add_board_node("sim", &spec);
	if (!with_display)
		return;
	sim_add_part_nodes("sim", &spec);
	sim_add_display_node("sim", &spec);
}
