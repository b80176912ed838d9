// SPDX-License-Identifier: GPL-2.0-only

#include "play.h"
#include "sim.h"

/* No two rows alike and none symmetric, so that swapped lines or nibbles show. */
static const unsigned char dots[8] = { 0x01, 0x02, 0x18, 0x0d, 0x10, 0x1e, 0x00, 0x17 };

static bool first_step(struct sim *s)
{
	/* No font table has ż, so the driver draws it. */
	return !sim_set(s, "glyph0", "1 2 24 13 16 30 0 23") &&
	       !sim_set(s, "cursor_style", "underline") &&
	       sim_print(s, "\fUjz 30°C ż \uf000 9:O\n0123456789ABCDEF\033[2;5H") &&
	       sim_shows(s, "Ujz 30°C ż \uf000 9:O\n0123456789ABCDEF") &&
	       sim_shows_dots(s, 1, 12, dots) && sim_shows_cursor(s, 2, 5, "underline");
}

bool play_stands(struct sim *s)
{
	return sim_shows(s, "Ujz 31°C ż \uf000 9:O\n0123\uf000 ok") &&
	       sim_shows_dots(s, 2, 5, dots) && sim_shows_cursor(s, 1, 7, "blink");
}

bool play_shows(struct sim *s)
{
	return first_step(s) && sim_print(s, "\uf000 ok\033[K\033[1;6H1") &&
	       !sim_set(s, "cursor_style", "blink") && play_stands(s) && sim_clean(s);
}
