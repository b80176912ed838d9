// SPDX-License-Identifier: GPL-2.0-only
/* Which part of the controller's RAM a reader sees, and when that changes. */

#include <linux/bitfield.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_CGRAM_CODES		0x10
#define SIM_SLOTS		(SIM_CGRAM_SIZE / SIM_GLYPH_ROWS)

/* Everything but RAM that decides the picture, packed to be compared quickly. */
#define SIM_VIEW_LIT		BIT(0)
#define SIM_VIEW_TWO_LINES	BIT(1)
#define SIM_VIEW_FONT		GENMASK(3, 2)
#define SIM_VIEW_CURSOR		GENMASK(5, 4)
#define SIM_VIEW_SHIFT		GENMASK(15, 8)
#define SIM_VIEW_ADDRESS	GENMASK(23, 16)

/* In one-line mode the two lines are joined. */
unsigned int sim_line_cells(const struct sim *sim)
{
	return sim->chip->line_cells * (sim->state.two_lines ? 1 : 2);
}

bool sim_glass_is_lit(const struct sim *sim)
{
	const struct sim_state *state = &sim->state;

	return sim_is_powered(sim) && state->display_on && !state->converter_off &&
	       !state->graphics;
}

bool sim_backlight_is_on(const struct sim *sim)
{
	return (sim->wiring.wired & SIM_BACKLIGHT) &&
	       !!(sim->levels & SIM_BACKLIGHT) != sim->wiring.backlight_active_low;
}

/* Where an address of display RAM shows, counting from 0, if it does. */
bool sim_glass_find(const struct sim *sim, u8 address, unsigned int *row, unsigned int *col)
{
	unsigned int line = sim->state.two_lines && address >= SIM_SECOND_LINE;
	unsigned int place = address - line * SIM_SECOND_LINE;
	unsigned int cells = sim_line_cells(sim);

	if (place >= cells)
		return false;
	place = (place + cells - sim->state.shift) % cells;

	for (unsigned int i = 0; i < sim->wiring.segment_count; i++) {
		const struct sim_segment *segment = &sim->wiring.segments[i];

		if (segment->line == line && place - segment->offset < segment->cells) {
			*row = segment->row;
			*col = segment->col + place - segment->offset;
			return true;
		}
	}
	return false;
}

void sim_glass_codes(const struct sim *sim, u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS])
{
	const struct sim_state *state = &sim->state;
	unsigned int cells = sim_line_cells(sim);

	memset(codes, ' ', SIM_MAX_ROWS * SIM_MAX_COLS);
	for (unsigned int i = 0; i < sim->wiring.segment_count; i++) {
		const struct sim_segment *segment = &sim->wiring.segments[i];
		const u8 *line = &state->ddram[segment->line * SIM_SECOND_LINE];

		if (segment->line && !state->two_lines)
			continue;
		for (unsigned int n = 0; n < segment->cells; n++)
			codes[segment->row][segment->col + n] =
				line[(segment->offset + state->shift + n) % cells];
	}
}

bool sim_glass_shows_slot(const struct sim *sim, unsigned int slot)
{
	unsigned int row, col;

	for (unsigned int address = 0; address < SIM_DDRAM_SIZE; address++) {
		u8 code = sim->state.ddram[address];

		if (code < SIM_CGRAM_CODES && code % SIM_SLOTS == slot &&
		    sim_glass_find(sim, address, &row, &col))
			return true;
	}
	return false;
}

bool sim_glass_is_blank(const struct sim *sim)
{
	u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS];

	sim_glass_codes(sim, codes);
	return !memchr_inv(codes, ' ', sizeof(codes));
}

static u32 sim_glass_view(const struct sim *sim)
{
	const struct sim_state *state = &sim->state;

	if (!sim_glass_is_lit(sim))
		return 0;
	return SIM_VIEW_LIT |
	       FIELD_PREP(SIM_VIEW_TWO_LINES, state->two_lines) |
	       FIELD_PREP(SIM_VIEW_FONT, state->font_table) |
	       FIELD_PREP(SIM_VIEW_CURSOR, state->cursor_style) |
	       FIELD_PREP(SIM_VIEW_SHIFT, state->shift) |
	       FIELD_PREP(SIM_VIEW_ADDRESS, state->cursor_style ? state->address : 0);
}

/* Call after any change of state, to count those that can be seen. */
void sim_glass_update(struct sim *sim, bool cells_changed)
{
	u32 view = sim_glass_view(sim);

	if (view == sim->view && !(view && cells_changed))
		return;
	if (!view)
		sim_count(sim, SIM_DARK_PERIODS);
	sim_count(sim, SIM_CHANGES);
	sim->meter.count[SIM_CHANGED_NS] = sim->now;
	sim->view = view;
}
