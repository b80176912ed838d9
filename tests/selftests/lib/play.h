/* SPDX-License-Identifier: GPL-2.0-only */
/* One short play of text, glyphs and cursor, which every wiring must show alike. */

#ifndef PLAY_H
#define PLAY_H

#include <stdbool.h>

struct sim;

/* Needs 16x2 or more. True if each step showed, with no breach and no clash. */
bool play_shows(struct sim *s);

/* True while the glass holds the play's last step. */
bool play_stands(struct sim *s);

#endif
