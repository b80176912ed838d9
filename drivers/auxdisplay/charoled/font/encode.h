/* SPDX-License-Identifier: GPL-2.0-only */
/* From Unicode to the controller's codes. */

#ifndef CHAROLED_ENCODE_H
#define CHAROLED_ENCODE_H

#include <linux/types.h>

#include "../frame.h"
#include "../picture.h"
#include "rom.h"

/**
 * struct charoled_font_choice - the font tables that the encoder may use
 * @roms: the tables that the controller has
 * @count: how many there are
 * @fixed: the one that the user chose, or NULL to choose automatically
 * @has_4bit_bus: the bus has four data lines
 * @slots: how many CGRAM slots the module has, numbered from 0
 */
struct charoled_font_choice {
	const struct charoled_rom *const *roms;
	unsigned int count;
	const struct charoled_rom *fixed;
	bool has_4bit_bus;
	u8 slots;
};

#define CHAROLED_MAX_COUNTED	CHAROLED_MAX_CELLS

/**
 * struct charoled_char_counts - the characters of a page that some font table lacks
 * @len: the number of entries; set it to 0 to start again
 * @entries: in the order in which they first appear
 * @entries.ch: the character
 * @entries.contexts: the CHAROLED_*_DIGIT and _SYMBOL bits of all its occurrences
 * @entries.cells: how often it appears, up to 255
 */
struct charoled_char_counts {
	unsigned int len;
	struct charoled_char_count {
		u32 ch : 20;
		u32 contexts : 4;
		u32 cells : 8;
	} entries[CHAROLED_MAX_COUNTED];
};

/* Counts one run of text, such as a row. Once @counts is full, new characters are dropped. */
void charoled_count_text(struct charoled_char_counts *counts, const u32 *text, unsigned int len);

/* Adds all that @other has counted. */
void charoled_add_counts(struct charoled_char_counts *counts,
			 const struct charoled_char_counts *other);

/*
 * While a marquee scrolls, @counts has all the text of the page, visible or not, so
 * that the table, the slots and the fallbacks do not change from step to step.
 * Otherwise @counts is empty.
 *
 * @last is the previous result, and must not be @next. The first time, it is zeroed
 * except for its @rom. Encoding the same picture again gives the same frame.
 */
void charoled_encode(const struct charoled_picture *picture,
		     const struct charoled_char_counts *counts,
		     const struct charoled_font_choice *choice, const struct charoled_frame *last,
		     struct charoled_frame *next);

#endif
