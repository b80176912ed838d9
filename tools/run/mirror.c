// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the display is updated. Old programs clear the display and then take up to a quarter
 * of a second to write a page. Sending only finished pages hides that, and lets the driver
 * skip the cells that end up as they were.
 */

#include <sys/param.h>

#include "events.h"
#include "mirror.h"

/* Drivers sleep for up to 10 ms inside a page, and programs often fetch a value between rows. */
#define PAUSE		MILLISECONDS(20)
#define NEW_PAGE_PAUSE	MILLISECONDS(80)

/* A change must be visible within 250 ms, and the driver needs up to 30 ms of those. */
#define LONGEST_DELAY	MILLISECONDS(220)

void mirror_init(struct mirror *mirror, const struct mirror_display *display,
		 const struct backpack_layout *layout, const struct charoled_rom *rom)
{
	*mirror = (struct mirror){ .display = *display, .rom = rom, .backpack.layout = layout };
}

static void start(struct mirror *mirror)
{
	if (!mirror->has_started)
		mirror_inherit(mirror);
	mirror->has_started = true;
}

static void update(struct mirror *mirror, const struct hd44780 *chip, bool keep_erased)
{
	mirror_send(mirror, chip, keep_erased);
	mirror->has_new_text = false;
	mirror->first_change_at = 0;
}

/* A clear ends a page. A program that never pauses has its pages shown at this point. */
static void note_clear(struct mirror *mirror, const struct hd44780 *before)
{
	if (!mirror_is_blank(mirror, before))
		update(mirror, before, false);

	for (unsigned int address = 0; address < HD44780_DDRAM_SIZE; address++)
		mirror->cells[address] = (struct mirror_cell){ .changed = true, .erased = true };
	mirror->is_new_page = true;
}

static void note_text(struct mirror *mirror, struct mirror_cell *cell)
{
	mirror->is_new_page &= cell->erased;
	mirror->has_new_text = true;
	*cell = (struct mirror_cell){ .changed = true };
}

void mirror_write(struct mirror *mirror, uint8_t pins, int64_t now)
{
	struct hd44780 before;
	int address;

	start(mirror);
	before = mirror->backpack.chip;
	address = backpack_write(&mirror->backpack, pins);
	if (address == HD44780_ALL_ADDRESSES)
		note_clear(mirror, &before);
	else if (address != HD44780_NO_ADDRESS)
		note_text(mirror, &mirror->cells[address]);

	if (!mirror->first_change_at)
		mirror->first_change_at = now;
	mirror->last_change_at = now;
}

uint8_t mirror_read(struct mirror *mirror)
{
	start(mirror);
	return backpack_read(&mirror->backpack);
}

void mirror_flush(struct mirror *mirror)
{
	if (!mirror->first_change_at)
		return;
	update(mirror, &mirror->backpack.chip, false);
	mirror->is_new_page = false;
}

int64_t mirror_poll(struct mirror *mirror, int64_t now)
{
	int64_t pause_ends_at, due;
	bool is_blank;

	if (!mirror->first_change_at)
		return NEVER;

	/* A pause on a blank display does not end the page: programs sleep after Clear. */
	is_blank = mirror_is_blank(mirror, &mirror->backpack.chip);
	pause_ends_at = mirror->last_change_at + (mirror->is_new_page ? NEW_PAGE_PAUSE : PAUSE);
	due = MIN(is_blank ? NEVER : pause_ends_at, mirror->first_change_at + LONGEST_DELAY);
	if (now < due)
		return due;

	/* The program is still writing a slow page. Keep the old text in the unwritten cells. */
	if (mirror->is_new_page && mirror->has_new_text && !is_blank && now < pause_ends_at) {
		update(mirror, &mirror->backpack.chip, true);
		mirror->first_change_at = now;
		return pause_ends_at;
	}
	mirror_flush(mirror);
	return NEVER;
}
