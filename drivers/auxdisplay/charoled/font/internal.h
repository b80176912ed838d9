/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the encoder share. */

#ifndef CHAROLED_FONT_INTERNAL_H
#define CHAROLED_FONT_INTERNAL_H

#include <linux/bits.h>

#include "charmap.h"
#include "encode.h"

/* Contexts in which some fallbacks would change the meaning. */
#define CHAROLED_AFTER_DIGIT	BIT(0)
#define CHAROLED_BEFORE_DIGIT	BIT(1)
#define CHAROLED_BESIDE_DIGIT	(CHAROLED_AFTER_DIGIT | CHAROLED_BEFORE_DIGIT)
#define CHAROLED_BETWEEN_DIGITS	BIT(2)
#define CHAROLED_AS_SYMBOL	BIT(3)	/* may be a unit or a label, not a letter of a word */
#define CHAROLED_ANY_CONTEXT	GENMASK(3, 0)

static inline bool charoled_is_untranslated(u32 ch)
{
	return ch - CHAROLED_RAW_BASE < CHAROLED_RAW_CODES;
}

/*
 * Whether @ch is in a script that no font table, shape or fallback covers, such as
 * Arabic, Chinese or Korean. It is shown as '?' whatever is chosen, so it is not counted.
 */
static inline bool charoled_is_never_shown(u32 ch)
{
	/* 万, 円 and 千 are in the Japanese tables. */
	if (ch >= 0x3100 && ch < 0xa700)
		return ch != 0x4e07 && ch != 0x5186 && ch != 0x5343;

	return (ch >= 0x0600 && ch < 0x1d00) || (ch >= 0xa800 && ch < CHAROLED_RAW_BASE) ||
	       ch >= 0x20000;
}

/* Adds the characters of @picture as if each stood in every context. */
void charoled_count_picture(struct charoled_char_counts *counts,
			    const struct charoled_picture *picture);

/* The index of @ch in @counts, or @counts->len if it is not there. */
static inline unsigned int charoled_find_count(const struct charoled_char_counts *counts, u32 ch)
{
	unsigned int i = 0;

	while (i < counts->len && counts->entries[i].ch != ch)
		i++;
	return i;
}

/* How much harder a cell is to read than it would be with its own shape. */
enum charoled_loss {
	CHAROLED_LOSS_NONE,
	CHAROLED_LOSS_SLIGHT,	/* the same letter, without its mark or in the other case */
	CHAROLED_LOSS_FAIR,	/* another letter that looks like it */
	CHAROLED_LOSS_POOR,	/* another letter that only sounds like it */
	CHAROLED_LOSS_ALL,	/* a question mark */
	CHAROLED_LOSS_DRAWING,	/* a hole that spoils a whole bar or big digit */
};

/* A line of fallbacks that does not apply to a character in any of the contexts @excluded. */
struct charoled_fallback_rule {
	const wchar_t *from;
	const wchar_t *to;
	u8 loss;
	u8 excluded;
};

/* The lists of rules have the best first, and end with an empty entry. */
extern const struct charoled_charmap charoled_plainer_forms;
extern const struct charoled_fallback_rule charoled_fallback_rules[];
extern const struct charoled_fallback_rule charoled_other_cases[];

struct charoled_fallback {
	u32 ch;
	enum charoled_loss loss;
};

/*
 * The fallback for @ch in @contexts. Its ch is 0 if there is none that keeps the
 * meaning. It may have a fallback of its own (ế, ê, e), but the chain always ends.
 */
struct charoled_fallback charoled_fallback(u32 ch, u8 contexts);

/* @ch in the other case, if that is easier to read than its fallback; or 0. */
u32 charoled_other_case(u32 ch, u8 contexts);

#define CHAROLED_UNKNOWN_CODE	'?'

/* Enough for an alphabet in both cases, and few enough for the stack. */
#define CHAROLED_MAX_REQUESTS	48
#define CHAROLED_REQUEST_SHAPES	3

/**
 * struct charoled_slot_request - a character that would show better with a slot
 * @shapes: the shapes that could show it, best first: its own, its other case and its
 *	fallbacks; 0 for none
 * @entry: its index in the character counts
 * @cells: how often it appears
 * @loss: the &enum charoled_loss of each cell if no slot holds any of @shapes
 * @least_loss: the same if a slot holds the best shape
 * @best_slot: a bit for the slot that holds the best shape
 * @other_slots: a bit for each slot that holds another of @shapes
 */
struct charoled_slot_request {
	u16 shapes[CHAROLED_REQUEST_SHAPES];
	u8 entry;
	u8 cells;
	u8 loss;
	u8 least_loss;
	u8 best_slot;
	u8 other_slots;
};

/**
 * struct charoled_rom_coverage - how well one font table shows a page
 * @loss: the sum of the losses of all cells, without slots
 * @request_count: how many of @requests there are
 * @requests: in the order of the counts. Of too many, those with most loss are kept.
 * @codes: the code for each entry of the counts, without slots
 */
struct charoled_rom_coverage {
	unsigned int loss;
	unsigned int request_count;
	struct charoled_slot_request requests[CHAROLED_MAX_REQUESTS];
	u8 codes[CHAROLED_MAX_COUNTED];
};

void charoled_find_coverage(struct charoled_rom_coverage *coverage,
			    const struct charoled_char_counts *counts,
			    const struct charoled_rom *rom);

/**
 * struct charoled_slots - the slots, with a bit for each in the masks
 * @shapes: the font's shape in each; 0 for none
 * @usable: those that exist and are not the user's
 * @shown: those that the last frame used
 * @taken: those whose shape the new frame needs; none at first
 */
struct charoled_slots {
	u16 shapes[CHAROLED_GLYPHS];
	u8 usable;
	u8 shown;
	u8 taken;
};

/*
 * A shape keeps its slot unless a character with a worse fallback needs it.
 * Records the slots in the requests of @coverage, and returns the loss that remains.
 */
unsigned int charoled_share_slots(struct charoled_slots *slots,
				  struct charoled_rom_coverage *coverage);

#endif
