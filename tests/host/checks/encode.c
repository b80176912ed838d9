// SPDX-License-Identifier: GPL-2.0-only
/* The encoder never shows a wrong character, and shares out the slots fairly. */

#include "../font/safest.h"
#include "checks.h"
#include "font/font.h"

#define MOST_FRAMES	16
#define MARQUEE_STEPS	8

static bool is_slot(u8 code)
{
	return code < CHAROLED_FIRST_ROM_CODE;
}

static bool same_dots(const struct charoled_glyph *a, const struct charoled_glyph *b)
{
	return !memcmp(a, b, sizeof(*a));
}

static bool shows(const struct charoled_frame *frame, u8 code, u32 c)
{
	struct charoled_glyph glyph;

	if (!is_slot(code))
		return code == charoled_rom_code(frame->rom, c);

	return charoled_font_glyph(c, &glyph) &&
	       same_dots(&glyph, &frame->slots[code % CHAROLED_GLYPHS]);
}

static void check_untranslated(const struct fixture *fixture, u8 code, u8 wanted)
{
	unsigned int slot = wanted % CHAROLED_GLYPHS;

	if (!is_slot(wanted)) {
		assert(code == wanted);
	} else if (fixture->picture.user_glyphs & BIT(slot)) {
		assert(code == CHAROLED_SLOT_CODE + slot);
		assert(same_dots(&fixture->frame.slots[slot], &fixture->picture.glyphs[slot]));
	} else {
		assert(code == ' ');
	}
}

static bool shows_a_form(const struct charoled_frame *frame, u8 code, u32 c, u8 contexts)
{
	for (; c; c = charoled_fallback(c, contexts).ch) {
		u32 other = charoled_other_case(c, contexts);

		if (shows(frame, code, c) || (other && shows(frame, code, other)))
			return true;
	}
	return false;
}

static u8 contexts_of(const struct charoled_picture *picture, u32 c)
{
	struct charoled_char_counts counts = { };

	if (charoled_is_never_shown(c))
		return 0;

	for (unsigned int row = 0; row < picture->rows; row++)
		charoled_count_text(&counts, &picture->cells[row * picture->cols], picture->cols);
	return counts.entries[charoled_find_count(&counts, c)].contexts;
}

/* The slots that serve a character which has no fallback, or none but '#'. */
static u8 essential_slots(const struct fixture *fixture)
{
	u8 vital = fixture->picture.user_glyphs;

	for (unsigned int i = 0; i < cell_count(fixture); i++) {
		u8 code = fixture->frame.codes[i];
		u32 c = fixture->picture.cells[i];

		if (is_slot(code) && strchr("?#", safest_code(fixture->frame.rom, c)))
			vital |= BIT(code % CHAROLED_GLYPHS);
	}
	return vital;
}

/* The ROM, then a slot, then a fallback, then a question mark. */
static void check_translated(const struct fixture *fixture, u8 code, u32 c)
{
	const struct charoled_frame *frame = &fixture->frame;
	u8 all_slots = BIT(fixture->choice.slots) - 1;
	u8 users = fixture->picture.user_glyphs;

	if (is_slot(code))
		assert(!charoled_rom_code(frame->rom, c) && !(users & BIT(code % CHAROLED_GLYPHS)));
	if (shows(frame, code, c))
		return;

	assert(!charoled_rom_code(frame->rom, c));
	assert(!charoled_font_shape(c) || (frame->used_slots | users) == all_slots);
	if (shows_a_form(frame, code, c, contexts_of(&fixture->picture, c)))
		return;

	assert(code == '?');
	assert(!charoled_font_shape(c) || essential_slots(fixture) == all_slots);
}

static bool slot_is_shown_for(const struct charoled_frame *frame, unsigned int slot, u32 c)
{
	return (frame->used_slots & BIT(slot)) && frame->shapes[slot] &&
	       frame->shapes[slot] == charoled_font_shape(c);
}

/* A shape that stays in view stays in its slot, unless a glyph or a new shape takes the slot. */
static void check_slot_is_kept(const struct fixture *fixture, u8 code, u32 c)
{
	const struct charoled_frame *frame = &fixture->frame;
	u8 users = fixture->picture.user_glyphs;

	if (charoled_rom_code(frame->rom, c))
		return;

	for (unsigned int slot = 0; slot < CHAROLED_GLYPHS; slot++) {
		if (!slot_is_shown_for(&fixture->last, slot, c) || (users & BIT(slot)) ||
		    code == CHAROLED_SLOT_CODE + slot)
			continue;
		assert((frame->used_slots | users) == BIT(fixture->choice.slots) - 1);
		assert(frame->shapes[slot] != fixture->last.shapes[slot]);
	}
}

static void check_cells(const struct fixture *fixture)
{
	const struct charoled_picture *picture = &fixture->picture;
	const struct charoled_cursor *cursor = &fixture->frame.cursor;
	u8 used = 0;

	assert(cursor->row == picture->cursor.row && cursor->col == picture->cursor.col &&
	       cursor->style == picture->cursor.style);
	for (unsigned int i = 0; i < cell_count(fixture); i++) {
		u8 code = fixture->frame.codes[i];
		u32 c = picture->cells[i];

		assert(code >= CHAROLED_SLOT_CODE);
		if (is_slot(code))
			used |= BIT(code % CHAROLED_GLYPHS);

		if (charoled_is_untranslated(c)) {
			check_untranslated(fixture, code, c - CHAROLED_RAW_BASE);
			assert(is_slot(c - CHAROLED_RAW_BASE) || fixture->choice.fixed ||
			       fixture->frame.rom == fixture->last.rom);
		} else {
			check_translated(fixture, code, c);
			check_slot_is_kept(fixture, code, c);
		}
	}
	assert(used == fixture->frame.used_slots && used < BIT(fixture->choice.slots));
}

/* Whether the last table and the slots could have shown every cell as itself. */
static bool last_table_suffices(const struct fixture *fixture)
{
	unsigned int free = fixture->choice.slots -
			    __builtin_popcount(fixture->picture.user_glyphs);
	unsigned int shapes[CHAROLED_GLYPHS], count = 0;

	for (unsigned int i = 0; i < cell_count(fixture); i++) {
		u32 c = fixture->picture.cells[i];
		unsigned int shape = charoled_font_shape(c), seen = 0;

		if (charoled_is_untranslated(c) || charoled_rom_code(fixture->last.rom, c))
			continue;
		while (seen < count && shapes[seen] != shape)
			seen++;
		if (!shape || seen == free)
			return false;
		shapes[seen] = shape;
		count = max(count, seen + 1);
	}
	return true;
}

static void check_table(const struct fixture *fixture)
{
	const struct charoled_font_choice *choice = &fixture->choice;
	const struct charoled_rom *rom = fixture->frame.rom;

	if (choice->fixed) {
		assert(rom == choice->fixed);
	} else if (rom != fixture->last.rom) {
		assert(choice->count > 1 && !(rom->needs_8bit_bus && choice->has_4bit_bus));
		assert(!last_table_suffices(fixture));
	}
}

static void check_is_stable(const struct fixture *fixture)
{
	struct charoled_frame again;

	charoled_encode(&fixture->picture, &(struct charoled_char_counts){}, &fixture->choice,
			&fixture->frame, &again);
	assert(again.rom == fixture->frame.rom);
	assert(!memcmp(again.codes, fixture->frame.codes, sizeof(again.codes)));
	assert(!memcmp(again.slots, fixture->frame.slots, sizeof(again.slots)));
}

static void check_same_form(const struct fixture *fixture, u8 code, u8 last_code)
{
	unsigned int slot = code % CHAROLED_GLYPHS;

	assert(code == last_code);
	assert(!is_slot(code) ||
	       same_dots(&fixture->frame.slots[slot], &fixture->last.slots[slot]));
}

/* The picture's text, as a ring that passes through a window half as long. */
static void check_moving_text(struct fixture *fixture)
{
	unsigned int len = cell_count(fixture);
	unsigned int width = min(len / 2, (unsigned int)CHAROLED_MAX_COLS);
	struct charoled_picture window = fixture->picture;
	struct charoled_char_counts counts = { };

	charoled_count_text(&counts, fixture->picture.cells, len);
	for (unsigned int i = 0; i < len; i++)
		if (charoled_is_untranslated(fixture->picture.cells[i]))
			fixture->choice.fixed = fixture->frame.rom;
	window.rows = 1;
	window.cols = width;
	for (unsigned int step = 0; counts.len && step < MARQUEE_STEPS; step++) {
		for (unsigned int i = 0; i < width; i++)
			window.cells[i] = fixture->picture.cells[(step + i) % len];
		fixture->last = fixture->frame;
		charoled_encode(&window, &counts, &fixture->choice, &fixture->last,
				&fixture->frame);
		assert(!step || fixture->frame.rom == fixture->last.rom);
		for (unsigned int i = 1; step && i < width; i++)
			check_same_form(fixture, fixture->frame.codes[i - 1],
					fixture->last.codes[i]);
	}
}

void check_encode(struct input *in)
{
	struct fixture fixture;

	fixture_start(&fixture, in);
	for (unsigned int frames = 0; frames < MOST_FRAMES && in->left; frames++) {
		fixture_advance(&fixture, in);
		check_table(&fixture);
		check_cells(&fixture);
		check_is_stable(&fixture);
	}
	check_moving_text(&fixture);
}
