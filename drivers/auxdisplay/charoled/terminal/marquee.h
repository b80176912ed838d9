/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text that covers a row or a part of it, and scrolls if it is too long for that. */

#ifndef CHAROLED_MARQUEE_H
#define CHAROLED_MARQUEE_H

#include <linux/types.h>

#include "../font/encode.h"
#include "../picture.h"

#define CHAROLED_MARQUEE_MAX	1000	/* characters */
#define CHAROLED_MARQUEE_BYTES	4095	/* sysfs cuts a longer write at 4096 bytes */
#define CHAROLED_MARQUEE_REST	4	/* steps for which the text pauses at its start */
#define CHAROLED_MARQUEE_GAP	4	/* blank cells before the text repeats */

/**
 * struct charoled_marquee_text - the text of a marquee, in memory that the caller provides
 * @len: the number of characters, at least 1
 * @width: the number of cells that they take
 * @glyphs: a mask of the user's glyphs that the text refers to
 * @has_rom_codes: the text has an untranslated code, which relies on the font table
 * @counts: its characters, counted once so that no step has to read the whole text
 * @cells: @width cells as the screen would hold them, and then the @len characters
 */
struct charoled_marquee_text {
	u16 len;
	u16 width;
	u8 glyphs;
	bool has_rom_codes;
	struct charoled_char_counts counts;
	u32 cells[];
};

/**
 * struct charoled_marquee - one row's marquee; all zeroes if it has none
 * @left: the cells that it leaves uncovered at the start of the row
 * @right: those at the end
 * @step: steps since the text last came to its start
 * @text: the text, or NULL if the row is not covered
 */
struct charoled_marquee {
	u8 left;
	u8 right;
	u16 step;
	struct charoled_marquee_text *text;
};

int charoled_marquee_size(const char *buf, size_t len);
void charoled_marquee_parse(struct charoled_marquee_text *text, const char *buf, size_t len);
bool charoled_marquee_swap(struct charoled_marquee *marquee, struct charoled_marquee_text **text);

/* Throughout, @cols is the width of the whole row, and columns count from 0. */
size_t charoled_marquee_text(const struct charoled_marquee *marquee, char *buf);
void charoled_marquee_place(struct charoled_marquee *marquee, unsigned int cols,
			    unsigned int first, unsigned int last);
bool charoled_marquee_scrolls(const struct charoled_marquee *marquee, unsigned int cols);
void charoled_marquee_step(struct charoled_marquee *marquee, unsigned int cols);
void charoled_marquee_erase(const struct charoled_marquee *marquee,
			    struct charoled_picture *picture, unsigned int row);
void charoled_marquees_draw(const struct charoled_marquee *marquees,
			    struct charoled_picture *picture, struct charoled_char_counts *counts);

#endif
