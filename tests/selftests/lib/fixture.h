/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random text, glyphs, font table and cursor, all of which a repair must restore. */

#ifndef SELFTESTS_FIXTURE_H
#define SELFTESTS_FIXTURE_H

#include "sim.h"

/*
 * The first cell always shows the user's glyph 0, and the second a letter that
 * no ROM has. The cursor avoids both, so that its address always differs from
 * that of a controller that has just been reset.
 */
struct fixture {
	struct sim *sim;
	unsigned int seed;
	const char *cells[SIM_MAX_ROWS][SIM_MAX_COLS];
	u8 glyph[SIM_DOT_ROWS];
	const char *font;
	const char *style;
	int row;
	int col;
};

/* These write to the driver, and do not wait for the panel. */
void fixture_start(struct fixture *fixture, struct sim *s, unsigned int seed);
void fixture_change_text(struct fixture *fixture);		/* changes a few cells */
void fixture_change(struct fixture *fixture);		/* changes text, glyph, font or cursor */

int fixture_random(struct fixture *fixture, int limit);	/* 0 to @limit - 1 */

bool fixture_is_shown(const struct fixture *fixture);	/* no fsync, and prints nothing */
bool fixture_shows(const struct fixture *fixture);		/* after fsync */
bool fixture_comes_to_show(const struct fixture *fixture);	/* polls; no fsync */

/* Starts a fixture and changes each part of it. True if all showed, with no timing violation. */
bool fixture_works(struct fixture *fixture, struct sim *s);

#endif
