// SPDX-License-Identifier: GPL-2.0-only
/* Allocating the CGRAM slots. The characters with the worst fallbacks come first. */

#include <linux/minmax.h>

#include "internal.h"

/* A request's priority: the loss counts first, and then the number of cells. */
#define PRIORITY(loss, cells)	((loss) << 8 | (cells))

static u8 slots_loss_without_best(const struct charoled_slot_request *request)
{
	return request->other_slots ? CHAROLED_LOSS_SLIGHT : request->loss;
}

static u8 slots_current_loss(const struct charoled_slot_request *request)
{
	return request->best_slot ? request->least_loss : slots_loss_without_best(request);
}

static void slots_take(struct charoled_slots *slots, struct charoled_rom_coverage *coverage,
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

static bool slots_is_requested(struct charoled_rom_coverage *coverage, u16 shape)
{
	for (unsigned int i = 0; i < coverage->request_count; i++)
		if (coverage->requests[i].shapes[0] == shape)
			return true;
	return false;
}

static void slots_keep_shown(struct charoled_slots *slots, struct charoled_rom_coverage *coverage)
{
	u8 candidates = slots->shown & slots->usable;

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		coverage->requests[i].best_slot = 0;
		coverage->requests[i].other_slots = 0;
	}
	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		if ((candidates & BIT(slot)) && slots_is_requested(coverage, slots->shapes[slot]))
			slots_take(slots, coverage, slot, slots->shapes[slot]);
}

/* The first request with the highest priority, or NULL if a slot would help none. */
static const struct charoled_slot_request *
slots_next_request(struct charoled_rom_coverage *coverage)
{
	const struct charoled_slot_request *next = NULL;
	unsigned int highest = 0;

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		struct charoled_slot_request *request = &coverage->requests[i];
		u8 loss = slots_current_loss(request);

		if (loss > request->least_loss && PRIORITY(loss, request->cells) > highest) {
			next = request;
			highest = PRIORITY(loss, request->cells);
		}
	}
	return next;
}

/* Prefer a slot that already has the shape, then an empty one, and last one that is in view. */
static int slots_score(const struct charoled_slots *slots, int slot, u16 shape)
{
	if (slots->shapes[slot] == shape)
		return 3;
	if (slots->shown & BIT(slot))
		return 0;
	return slots->shapes[slot] ? 1 : 2;
}

/* Ties go to the highest slot, as users define their glyphs from 0. -1 if all are taken. */
static int slots_find_free(const struct charoled_slots *slots, u16 shape)
{
	u8 free = slots->usable & ~slots->taken;
	int best = -1;

	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		if ((free & BIT(slot)) &&
		    (best < 0 ||
		     slots_score(slots, slot, shape) >= slots_score(slots, best, shape)))
			best = slot;
	return best;
}

/* The highest priority among the requests that would lose @slot if it were evicted. */
static unsigned int slots_eviction_priority(struct charoled_rom_coverage *coverage, int slot)
{
	unsigned int highest = 0;

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		struct charoled_slot_request *request = &coverage->requests[i];
		unsigned int priority = 0;

		if (request->best_slot == BIT(slot))
			priority = PRIORITY(slots_loss_without_best(request), request->cells);
		else if (!request->best_slot && request->other_slots == BIT(slot))
			priority = PRIORITY(request->loss, request->cells);
		highest = max(highest, priority);
	}
	return highest;
}

/* The slot whose eviction loses least, provided that this is less than @loss; or -1. */
static int slots_find_victim(const struct charoled_slots *slots,
			     struct charoled_rom_coverage *coverage, u8 loss)
{
	unsigned int lowest = PRIORITY(loss, 0);
	int evicted = -1;

	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++) {
		unsigned int priority = slots_eviction_priority(coverage, slot);

		if ((slots->usable & BIT(slot)) && priority < lowest) {
			evicted = slot;
			lowest = priority;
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

	slots_keep_shown(slots, coverage);
	while ((next = slots_next_request(coverage))) {
		int slot = slots_find_free(slots, next->shapes[0]);

		if (slot < 0)
			slot = slots_find_victim(slots, coverage, slots_current_loss(next));
		if (slot < 0)
			break;
		slots_take(slots, coverage, slot, next->shapes[0]);
	}

	for (unsigned int i = 0; i < coverage->request_count; i++) {
		const struct charoled_slot_request *request = &coverage->requests[i];

		loss -= request->cells * (request->loss - slots_current_loss(request));
	}
	return loss;
}
