// SPDX-License-Identifier: GPL-2.0-only
/* Choosing the font table, and writing a picture in its codes and in slots. */

#include <linux/bitops.h>
#include <linux/compiler.h>
#include <linux/string.h>

#include "font.h"
#include "internal.h"

/**
 * struct encoding - what is to be encoded
 * @picture: the cells
 * @counts: the characters that the font table is chosen for
 * @slot_counts: those that the slots are chosen for, which include all of @picture's
 * @choice: the font tables that are available
 */
struct encoding {
	const struct charoled_picture *picture;
	const struct charoled_char_counts *counts;
	const struct charoled_char_counts *slot_counts;
	const struct charoled_font_choice *choice;
};

/* A user's glyph is never shared, even if its dots are right: it can be redefined at any time. */
static u8 encode_usable_slots(const struct encoding *encoding)
{
	return (BIT(encoding->choice->slots) - 1) & ~encoding->picture->user_glyphs;
}

/*
 * The loss that remains with the table of @coverage and all usable slots. The slots start
 * empty, because otherwise two tables could each look better than the other in turn.
 */
static unsigned int encode_table_loss(const struct encoding *encoding,
				      struct charoled_rom_coverage *coverage)
{
	struct charoled_slots slots = { .usable = encode_usable_slots(encoding) };

	return coverage->loss ? charoled_share_slots(&slots, coverage) : 0;
}

/* A change of table darkens the display for a moment, so @active wins every tie. */
static const struct charoled_rom *encode_best_table(const struct encoding *encoding,
						    struct charoled_rom_coverage *coverage,
						    const struct charoled_rom *active,
						    unsigned int best_loss)
{
	const struct charoled_font_choice *choice = encoding->choice;
	const struct charoled_rom *best = active;
	unsigned int best_requests = 0;

	for (unsigned int i = 0; i < choice->count; i++) {
		const struct charoled_rom *rom = choice->roms[i];
		unsigned int loss;

		if (rom == active || (rom->needs_8bit_bus && choice->has_4bit_bus))
			continue;
		charoled_find_coverage(coverage, encoding->counts, rom);
		loss = encode_table_loss(encoding, coverage);
		if (loss < best_loss ||
		    (loss == best_loss && coverage->request_count < best_requests)) {
			best = rom;
			best_loss = loss;
			best_requests = coverage->request_count;
		}
	}
	return best;
}

/* Also fills in @coverage for the chosen table. */
static const struct charoled_rom *encode_choose_table(const struct encoding *encoding,
						      struct charoled_rom_coverage *coverage,
						      const struct charoled_rom *active)
{
	const struct charoled_font_choice *choice = encoding->choice;
	const struct charoled_picture *picture = encoding->picture;
	const struct charoled_rom *rom = choice->fixed ?: active;
	unsigned int loss;

	charoled_find_coverage(coverage, encoding->counts, rom);
	if (choice->fixed || choice->count < 2)
		return rom;
	loss = encode_table_loss(encoding, coverage);
	if (!loss || charoled_has_rom_codes(picture->cells, picture->rows * picture->cols))
		return rom;

	rom = encode_best_table(encoding, coverage, active, loss);
	charoled_find_coverage(coverage, encoding->counts, rom);
	return rom;
}

/* A scrolling marquee keeps slots for all its letters, even for those out of sight. */
static void encode_fill_slots(const struct encoding *encoding,
			      struct charoled_rom_coverage *coverage,
			      const struct charoled_frame *last, struct charoled_frame *next)
{
	struct charoled_slots slots = {
		.usable = encode_usable_slots(encoding),
		.shown = last->used_slots,
	};

	memcpy(slots.shapes, last->shapes, sizeof(slots.shapes));
	if (coverage->request_count)
		charoled_share_slots(&slots, coverage);
	next->used_slots = slots.taken;

	/* Free slots keep their dots, in case the same shape is wanted again. */
	for (int slot = 0; slot < CHAROLED_GLYPHS; slot++) {
		bool is_user_glyph = encoding->picture->user_glyphs & BIT(slot);

		next->shapes[slot] = is_user_glyph ? 0 : slots.shapes[slot];
		next->slots[slot] = is_user_glyph ? encoding->picture->glyphs[slot] :
						    last->slots[slot];
		if (slots.shapes[slot] != last->shapes[slot])
			charoled_font_draw(slots.shapes[slot], &next->slots[slot]);
	}
}

static void encode_use_slots(struct charoled_rom_coverage *coverage)
{
	for (unsigned int i = 0; i < coverage->request_count; i++) {
		const struct charoled_slot_request *request = &coverage->requests[i];
		u8 serving = request->best_slot ?: request->other_slots;

		if (serving)
			coverage->codes[request->entry] = CHAROLED_SLOT_CODE + __ffs(serving);
	}
}

static u8 encode_untranslated_code(const struct charoled_picture *picture, u8 code)
{
	unsigned int slot = code % CHAROLED_GLYPHS;

	if (code >= CHAROLED_FIRST_ROM_CODE)
		return code;
	return picture->user_glyphs & BIT(slot) ? CHAROLED_SLOT_CODE + slot : ' ';
}

static u8 encode_cell_code(const struct encoding *encoding,
			   const struct charoled_rom_coverage *coverage, u32 ch)
{
	if (charoled_rom_is_common(ch))
		return ch;
	if (charoled_is_untranslated(ch))
		return encode_untranslated_code(encoding->picture, ch - CHAROLED_RAW_BASE);
	if (charoled_is_never_shown(ch))
		return CHAROLED_UNKNOWN_CODE;
	return coverage->codes[charoled_find_count(encoding->slot_counts, ch)];
}

/* Not inlined, because the coverage and the counts together would overflow a stack frame. */
static noinline void encode_cells(const struct encoding *encoding,
				  const struct charoled_frame *last, struct charoled_frame *next)
{
	const struct charoled_picture *picture = encoding->picture;
	unsigned int size = picture->rows * picture->cols;
	struct charoled_rom_coverage coverage;

	memset(next, 0, sizeof(*next));
	next->cursor = picture->cursor;
	next->rom = encode_choose_table(encoding, &coverage, last->rom);
	if (encoding->slot_counts != encoding->counts)
		charoled_find_coverage(&coverage, encoding->slot_counts, next->rom);
	encode_fill_slots(encoding, &coverage, last, next);
	encode_use_slots(&coverage);

	for (unsigned int i = 0; i < size; i++) {
		u8 code = encode_cell_code(encoding, &coverage, picture->cells[i]);

		if (code < CHAROLED_FIRST_ROM_CODE)
			next->used_slots |= BIT(code - CHAROLED_SLOT_CODE);
		next->codes[i] = code;
	}
}

void charoled_encode(const struct charoled_picture *picture,
		     const struct charoled_char_counts *counts,
		     const struct charoled_font_choice *choice, const struct charoled_frame *last,
		     struct charoled_frame *next)
{
	struct encoding encoding = { picture, counts, counts, choice };
	struct charoled_char_counts own;

	own.len = 0;
	if (!counts->len) {
		for (unsigned int row = 0; row < picture->rows; row++)
			charoled_count_text(&own, &picture->cells[row * picture->cols],
					    picture->cols);
		encoding.counts = &own;
		encoding.slot_counts = &own;
	} else if (counts->len == CHAROLED_MAX_COUNTED) {
		/* The counts are full, so they may lack characters that are now in view. */
		charoled_count_picture(&own, picture);
		charoled_add_counts(&own, counts);
		encoding.slot_counts = &own;
	}
	encode_cells(&encoding, last, next);
}
