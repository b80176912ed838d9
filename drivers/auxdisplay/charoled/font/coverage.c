// SPDX-License-Identifier: GPL-2.0-only
/* What one font table shows of a page, and which shapes it lacks. */

#include <linux/minmax.h>

#include "font.h"
#include "internal.h"

/* The block elements, and the two other shapes that big digits are made of. */
static bool coverage_is_block(u32 ch)
{
	return (ch >= 0x2580 && ch <= 0x259f) || ch == 0x3013 || ch == 0x1fb82;
}

/* The code for @form in @rom. If there is none, add its shape to @request and return 0. */
static u8 coverage_try_form(const struct charoled_rom *rom, u32 form, enum charoled_loss loss,
			    struct charoled_slot_request *request)
{
	u8 code = charoled_rom_code(rom, form);
	unsigned int i = 0;

	request->loss = loss;
	if (code || loss > CHAROLED_LOSS_FAIR)
		return code;

	while (i < CHAROLED_REQUEST_SHAPES && request->shapes[i])
		i++;
	if (i == 0)
		request->least_loss = loss;
	if (i < CHAROLED_REQUEST_SHAPES)
		request->shapes[i] = charoled_font_shape(form);
	return 0;
}

/* Try @ch and then each of its fallbacks, in both cases, until @rom has one. */
static u8 coverage_find_code(const struct charoled_rom *rom, u32 ch, u8 contexts,
			     struct charoled_slot_request *request)
{
	enum charoled_loss loss = CHAROLED_LOSS_NONE;
	struct charoled_fallback form = { ch };

	for (; form.ch; form = charoled_fallback(form.ch, contexts)) {
		u32 other;
		u8 code;

		loss = max(loss, form.loss);
		code = coverage_try_form(rom, form.ch, loss, request);
		if (code)
			return code;

		loss = max_t(u8, loss, CHAROLED_LOSS_SLIGHT);
		other = charoled_other_case(form.ch, contexts);
		code = other ? coverage_try_form(rom, other, loss, request) : 0;
		if (code)
			return code;
	}
	request->loss = coverage_is_block(ch) ? CHAROLED_LOSS_DRAWING : CHAROLED_LOSS_ALL;
	return CHAROLED_UNKNOWN_CODE;
}

/* If the list is full, @request replaces the one that loses least, provided that it loses more. */
static void coverage_add_request(struct charoled_rom_coverage *coverage,
				 const struct charoled_slot_request *request)
{
	struct charoled_slot_request *least = coverage->requests;

	if (coverage->request_count < CHAROLED_MAX_REQUESTS) {
		coverage->requests[coverage->request_count++] = *request;
		return;
	}
	for (unsigned int i = 1; i < CHAROLED_MAX_REQUESTS; i++)
		if (coverage->requests[i].loss <= least->loss)
			least = &coverage->requests[i];
	if (request->loss > least->loss)
		*least = *request;
}

void charoled_find_coverage(struct charoled_rom_coverage *coverage,
			    const struct charoled_char_counts *counts,
			    const struct charoled_rom *rom)
{
	coverage->loss = 0;
	coverage->request_count = 0;
	for (unsigned int i = 0; i < counts->len; i++) {
		const struct charoled_char_count *entry = &counts->entries[i];
		struct charoled_slot_request request = { .entry = i, .cells = entry->cells };

		coverage->codes[i] = coverage_find_code(rom, entry->ch, entry->contexts, &request);
		coverage->loss += request.cells * request.loss;
		if (request.shapes[0] && request.least_loss < request.loss)
			coverage_add_request(coverage, &request);
	}
}
