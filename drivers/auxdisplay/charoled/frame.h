/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What a module should show: a picture in the controller's own codes, and its settings. */

#ifndef CHAROLED_FRAME_H
#define CHAROLED_FRAME_H

#include <linux/types.h>

#include "picture.h"

/* Slot n is 8 + n in a frame, so that 0 is free to mean no code. The planner translates it. */
#define CHAROLED_SLOT_CODE	0x08

struct charoled_rom;

/**
 * struct charoled_frame - what the controller should hold
 * @rom: the font table that @codes refer to
 * @cursor: where the cursor is drawn, and how
 * @used_slots: bit n is set if a cell shows slot n, or will as text moves;
 *	other slots do not matter
 * @slots: the dots of the CGRAM slots
 * @shapes: for the encoder: the font shape in each slot; 0 for none
 * @codes: one code for each cell, at row * columns + column; never 0..7
 */
struct charoled_frame {
	const struct charoled_rom *rom;
	struct charoled_cursor cursor;
	u8 used_slots;
	struct charoled_glyph slots[CHAROLED_GLYPHS];
	u16 shapes[CHAROLED_GLYPHS];
	u8 codes[CHAROLED_MAX_CELLS];
};

/* In rising order, so that max() picks the one that includes the other. */
enum charoled_repair {
	CHAROLED_NO_REPAIR,
	CHAROLED_REFRESH,
	CHAROLED_RESTART,
};

/**
 * struct charoled_output - the settings with which a frame is shown
 * @lit: the display is on
 * @backlight: the backlight is on
 * @brightness: 1 to 100, for whichever of the two can be dimmed; 0 leaves the level alone
 * @contrast: 0 to 63, for a controller that has a contrast
 * @repair: what to do to the controller first, even if it seems to be healthy
 */
struct charoled_output {
	bool lit;
	bool backlight;
	u8 brightness;
	u8 contrast;
	enum charoled_repair repair;
};

#endif
