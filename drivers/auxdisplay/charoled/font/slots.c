// SPDX-License-Identifier: GPL-2.0-only
/* Sharing out the CGRAM slots, first to the characters whose fallbacks are worst. */

#include <linux/minmax.h>

#include "internal.h"

/* A claim to a slot: the loss counts first, and then how many cells suffer it. */
#define CLAIM(loss, cells)	((loss) << 8 | (cells))

static u8 loss_without_best(const struct charoled_slot_request *request)
{
	return request->other_slots ? CHAROLED_LOSS_SLIGHT : request->loss;
}

static u8 present_loss(const struct charoled_slot_request *request)
{
	return request->best_slot ? request->least_loss : loss_without_best(request);
}

static void take_slot(struct charoled_slots *slots, struct charoled_rom_coverage *coverage,
		      int slot, u16 shape)
{
	slots->shapes[slot] = shape;
	slots->taken |= BIT(slot);
	for (unsigned int i = 0; i < coverage->request_count; i++) {
		struct charoled_slot_request *request = &coverage->requests[i];

		request->best_slot &= ~BIT(slot);
		request->other_slots &= ~BIT(slot);
		if (request->shapes[0] == shape)
			request->best_slot = BIT(slot);
		else if (request->shapes[1] == shape || request->shapes[2] == shape)
			request->other_slots |= BIT(slot);
	}
}

static bool is_requested(struct charoled_rom_coverage *coverage, u16 shape)
{
	for (unsigned int i = 0; i < coverage->request_count; i++)
		if (coverage->requests[i].shapes[0] == shape)
			return true;
	return false;
}

static void keep_slots(struct charoled_slots *slots, struct charoled_rom_coverage *coverage)
{
	u8 candidates = slots->shown & slots->open;

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		coverage->requests[i].best_slot = 0;
		coverage->requests[i].other_slots = 0;
	}
	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		if ((candidates & BIT(slot)) && is_requested(coverage, slots->shapes[slot]))
			take_slot(slots, coverage, slot, slots->shapes[slot]);
}

/* The first of those with the strongest claim; NULL if no slot would help any. */
static const struct charoled_slot_request *strongest_request(struct charoled_rom_coverage *coverage)
{
	const struct charoled_slot_request *next = NULL;
	unsigned int strongest = 0;

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		struct charoled_slot_request *request = &coverage->requests[i];
		u8 loss = present_loss(request);

		if (loss > request->least_loss && CLAIM(loss, request->cells) > strongest) {
			next = request;
			strongest = CLAIM(loss, request->cells);
		}
	}
	return next;
}

/* The best slot already has the shape. The worst is one that the display still shows. */
static int slot_merit(const struct charoled_slots *slots, int slot, u16 shape)
{
	if (slots->shapes[slot] == shape)
		return 3;
	if (slots->shown & BIT(slot))
		return 0;
	return slots->shapes[slot] ? 1 : 2;
}

/* Ties go to the highest slot, as users define their glyphs from 0. -1 if all are taken. */
static int find_free_slot(const struct charoled_slots *slots, u16 shape)
{
	u8 free = slots->open & ~slots->taken;
	int best = -1;

	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		if ((free & BIT(slot)) &&
		    (best < 0 || slot_merit(slots, slot, shape) >= slot_merit(slots, best, shape)))
			best = slot;
	return best;
}

/* The strongest claim that there would be if @slot were taken away. */
static unsigned int claim_to_slot(struct charoled_rom_coverage *coverage, int slot)
{
	unsigned int strongest = 0;

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		struct charoled_slot_request *request = &coverage->requests[i];
		unsigned int claim = 0;

		if (request->best_slot == BIT(slot))
			claim = CLAIM(loss_without_best(request), request->cells);
		else if (!request->best_slot && request->other_slots == BIT(slot))
			claim = CLAIM(request->loss, request->cells);
		strongest = max(strongest, claim);
	}
	return strongest;
}

/* The slot that would be missed least, if that costs less than @loss; or -1. */
static int find_slot_to_evict(const struct charoled_slots *slots,
			      struct charoled_rom_coverage *coverage, u8 loss)
{
	unsigned int weakest = CLAIM(loss, 0);
	int evicted = -1;

	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++) {
		unsigned int claim = claim_to_slot(coverage, slot);

		if ((slots->open & BIT(slot)) && claim < weakest) {
			evicted = slot;
			weakest = claim;
		}
	}
	return evicted;
}

/* Each pass replaces a loss by smaller ones, so the loop ends. A second call changes nothing. */
unsigned int charoled_share_slots(struct charoled_slots *slots,
				  struct charoled_rom_coverage *coverage)
{
	const struct charoled_slot_request *next;
	unsigned int loss = coverage->loss;

	keep_slots(slots, coverage);
	while ((next = strongest_request(coverage))) {
		int slot = find_free_slot(slots, next->shapes[0]);

		if (slot < 0)
			slot = find_slot_to_evict(slots, coverage, present_loss(next));
		if (slot < 0)
			break;
		take_slot(slots, coverage, slot, next->shapes[0]);
	}

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		const struct charoled_slot_request *request = &coverage->requests[i];

		loss -= request->cells * (request->loss - present_loss(request));
	}
	return loss;
}
