/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The shadow is the driver's copy of a controller's state, kept from what it was sent. */

#ifndef CHAROLED_SHADOW_H
#define CHAROLED_SHADOW_H

#include <linux/types.h>

/*
 * Marks a value that noise may have changed. The value then differs from every byte, so
 * it is sent again. Its low byte still says what a healthy display shows meanwhile.
 */
#define CHAROLED_UNKNOWN	0x100

/**
 * struct charoled_shadow - the driver's copy of a controller's state
 * @ram: CGRAM and display RAM
 * @address: the address counter
 * @may_have_wrapped: the counter has just passed an address at which some chips wrap it
 * @control: the last Display Control
 * @line_end: where in a line of display RAM the counter may wrap; 0 for nowhere
 *
 * An address, in @address and as an index of @ram, is the instruction that
 * selects it: 0x40..0x7f for CGRAM and 0x80..0xff for display RAM.
 */
struct charoled_shadow {
	u16 ram[0x100];
	u16 address;
	bool may_have_wrapped;
	u16 control;
	u8 line_end;
};

void charoled_shadow_forget(struct charoled_shadow *shadow);
void charoled_shadow_apply(struct charoled_shadow *shadow, u16 instruction);
bool charoled_shadow_points_at(const struct charoled_shadow *shadow, u8 address);
bool charoled_shadow_counter_agrees(const struct charoled_shadow *shadow, u8 counter);
bool charoled_shadow_counter_may_be_zero(const struct charoled_shadow *shadow);

#endif
