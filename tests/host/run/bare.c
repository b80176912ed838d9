// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's backpack. Each transfer follows a pause that is longer than any instruction. */

#include "../../support/sim/model/model.h"
#include "bare.h"

#define LONG_ENOUGH	SIM_MS(10)

static struct sim sim;

static void bare_transfer(bool reads, u8 *byte)
{
	sim.now += LONG_ENOUGH;
	sim_i2c_message(&sim, sim.wiring.i2c_address, reads, byte, 1);
}

void bare_write(u8 pins)
{
	bare_transfer(false, &pins);
}

u8 bare_read(void)
{
	u8 pins;

	bare_transfer(true, &pins);
	return pins;
}

void bare_plug(unsigned int rows, unsigned int columns, const struct backpack_layout *layout)
{
	struct sim_state *state = &sim.controllers[0].state;
	char start[] = "4bit";

	memset(&sim, 0, sizeof(sim));
	sim_init(&sim, &sim_st7066u, SIM_BUS_PCF8574);
	sim.wiring.rows = rows;
	sim.wiring.cols = columns;
	sim.wiring.backlight_active_low = layout->backlight_active_low;
	sim_connect(&sim, true, layout->rs, SIM_RS);
	sim_connect(&sim, true, layout->rw, SIM_RW);
	sim_connect(&sim, true, layout->enable, SIM_E);
	for (unsigned int line = 0; line < 4; line++)
		sim_connect(&sim, true, layout->data[line], BIT(4 + line));
	sim_connect(&sim, true, layout->backlight, SIM_BACKLIGHT);
	sim_wire_panel(&sim, rows == 1 && columns == 16, columns);
	sim_switch_on(&sim, start);

	/* An earlier program has left it blank and lit. */
	bare_write(!layout->backlight_active_low << layout->backlight);
	memset(state->ddram, ' ', sizeof(state->ddram));
	memset(state->cgram, 0, sizeof(state->cgram));
	state->address = 0;
}

u8 bare_code(unsigned int row, unsigned int column)
{
	u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS];

	sim_panel_codes(&sim, codes);
	return sim_panel_is_lit(&sim) ? codes[row][column] : ' ';
}

const u8 *bare_glyph(unsigned int slot)
{
	return &sim.controllers[0].state.cgram[slot * SIM_GLYPH_ROWS];
}

unsigned int bare_cursor(unsigned int *row, unsigned int *column)
{
	const struct sim_controller *controller = &sim.controllers[0];
	const struct sim_state *state = &controller->state;

	if (!state->display_on || state->ram != SIM_DDRAM ||
	    !sim_panel_find(controller, state->address, row, column))
		return 0;
	return state->cursor_style;
}

bool bare_backlight(void)
{
	return sim_backlight_is_on(&sim);
}

bool bare_read_is_defined(void)
{
	return sim.controllers[0].state.may_read;
}
