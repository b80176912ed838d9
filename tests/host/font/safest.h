/* SPDX-License-Identifier: GPL-2.0-only */
/* What a character falls back to in the worst case. */

#ifndef HOST_FONT_SAFEST_H
#define HOST_FONT_SAFEST_H

#include "font/internal.h"

/* The code for @ch if there is no slot, and it stands in every context at once. */
static inline u8 safest_code(const struct charoled_rom *rom, u32 ch)
{
	struct charoled_char_counts counts = { 1, { { ch, CHAROLED_ANY_CONTEXT, 1 } } };
	struct charoled_rom_coverage coverage;

	charoled_find_coverage(&coverage, &counts, rom);
	return coverage.codes[0];
}

#endif
