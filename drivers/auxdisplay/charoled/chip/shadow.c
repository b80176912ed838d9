// SPDX-License-Identifier: GPL-2.0-only
/* The shadow is the driver's copy of a controller's state, kept from what it was sent. */

#include <linux/kernel.h>

#include "../picture.h"
#include "shadow.h"
#include "instruction.h"

/* An address within CGRAM, or within one line of display RAM. */
#define OFFSET_MASK	0x3f
/* With three or four rows, a US2066 has a line of 20 cells every 0x20 addresses. */
#define SHORT_LINE_STRIDE	0x20
#define SHORT_LINE_CELLS	20

static void charoled_shadow_set_address(struct charoled_shadow *shadow, u16 address)
{
	shadow->address = address;
	shadow->may_have_wrapped = false;
}

void charoled_shadow_forget(struct charoled_shadow *shadow)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(shadow->ram); i++)
		shadow->ram[i] |= CHAROLED_UNKNOWN;
	shadow->control |= CHAROLED_UNKNOWN;
	charoled_shadow_set_address(shadow, CHAROLED_UNKNOWN);
}

/* The datasheets disagree on whether Clear also goes home. */
static void charoled_shadow_clear(struct charoled_shadow *shadow)
{
	for (unsigned int i = CHAROLED_SET_DDRAM; i < ARRAY_SIZE(shadow->ram); i++)
		shadow->ram[i] = ' ';
	charoled_shadow_set_address(shadow, CHAROLED_UNKNOWN);
}

static void charoled_shadow_store(struct charoled_shadow *shadow, u8 byte)
{
	bool in_cgram = shadow->address < CHAROLED_SET_DDRAM;
	unsigned int offset;

	if (shadow->address == CHAROLED_UNKNOWN)
		return;

	shadow->ram[shadow->address++] = in_cgram ? byte & CHAROLED_GLYPH_DOTS : byte;
	offset = shadow->address & OFFSET_MASK;
	shadow->may_have_wrapped = !offset || (!in_cgram && offset == shadow->line_end);
}

/* Handles only the instructions that the driver sends. */
void charoled_shadow_apply(struct charoled_shadow *shadow, u16 instruction)
{
	if (instruction & (CHAROLED_EXTENDED | CHAROLED_NIBBLE))
		charoled_shadow_set_address(shadow, CHAROLED_UNKNOWN);
	else if (instruction & CHAROLED_DATA)
		charoled_shadow_store(shadow, instruction);
	else if (instruction >= CHAROLED_SET_CGRAM)
		charoled_shadow_set_address(shadow, instruction);
	else if (instruction >= CHAROLED_CONTROL && instruction < CHAROLED_FUNCTION)
		shadow->control = instruction;
	else if (instruction == CHAROLED_HOME)
		charoled_shadow_set_address(shadow, CHAROLED_SET_DDRAM);
	else if (instruction == CHAROLED_CLEAR)
		charoled_shadow_clear(shadow);
}

/* Whether the next byte of data is sure to go to @address. */
bool charoled_shadow_points_at(const struct charoled_shadow *shadow, u8 address)
{
	return shadow->address == address && !shadow->may_have_wrapped;
}

/* Whether a healthy controller could report @counter. */
bool charoled_shadow_counter_agrees(const struct charoled_shadow *shadow, u8 counter)
{
	if (shadow->address == CHAROLED_UNKNOWN)
		return true;
	if (shadow->may_have_wrapped && !(counter & OFFSET_MASK))
		return true;
	if (shadow->address < CHAROLED_SET_DDRAM)
		return (counter & OFFSET_MASK) == (shadow->address & OFFSET_MASK);

	return counter == shadow->address - CHAROLED_SET_DDRAM;
}

/* Whether the address counter is unknown, or at a place from which it may have wrapped to 0. */
bool charoled_shadow_counter_may_be_zero(const struct charoled_shadow *shadow)
{
	unsigned int offset = shadow->address % SHORT_LINE_STRIDE;

	return shadow->address == CHAROLED_UNKNOWN || shadow->may_have_wrapped || !offset ||
	       offset == SHORT_LINE_CELLS;
}
