// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780's instruction set, on which the other families build, and its
 * clones. Where sources disagree the slowest figure counts, and the execution
 * times are those of a 190 kHz oscillator.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "model.h"

#define SIM_SECOND_LINE		0x40
#define SIM_SET_DDRAM		0x80

void sim_set_lines(struct sim_controller *ctl, u8 count, u8 stride, u8 cells)
{
	ctl->state.lines = count;
	ctl->state.line_stride = stride;
	ctl->state.line_cells = cells;
	ctl->state.shift %= cells;
}

/* In one-line mode the two lines are joined. */
void sim_set_two_lines(struct sim_controller *ctl, bool two)
{
	u8 cells = ctl->sim->chip->line_cells;

	if (two)
		sim_set_lines(ctl, 2, SIM_SECOND_LINE, cells);
	else
		sim_set_lines(ctl, 1, SIM_DDRAM_SIZE, 2 * cells);
}

void sim_set_address(struct sim_controller *ctl, enum sim_ram ram, u8 address)
{
	ctl->state.ram = ram;
	ctl->state.address = address;
	ctl->state.may_read = true;
}

/* The end of one line runs on into the start of the next. */
void sim_step_address(struct sim_controller *ctl, bool back)
{
	struct sim_state *state = &ctl->state;
	unsigned int line = state->address / state->line_stride;
	unsigned int line_before = (line + state->lines - 1) % state->lines;
	unsigned int place = state->address % state->line_stride;
	unsigned int last = state->line_cells - 1;
	unsigned int next = state->address + (back ? -1 : 1);

	if (state->ram == SIM_CGRAM)
		state->address = next % SIM_CGRAM_SIZE;
	else if (back && !place)
		state->address = line_before * state->line_stride + last;
	else if (!back && place == last)
		state->address = (line + 1) % state->lines * state->line_stride;
	else
		state->address = next % SIM_DDRAM_SIZE;
}

void sim_shift_display(struct sim_controller *ctl, bool right)
{
	unsigned int cells = ctl->state.line_cells;

	ctl->state.shift = (ctl->state.shift + (right ? cells - 1 : 1)) % cells;
	sim_count(ctl->sim, SIM_SHIFTS);
}

/* The part of Clear on which all families agree. */
void sim_blank_ram(struct sim_controller *ctl)
{
	bool was_blank = sim_panel_is_blank(ctl);

	memset(ctl->state.ddram, ' ', sizeof(ctl->state.ddram));
	ctl->state.may_read = false;
	ctl->state.blind_until = ctl->sim->now + ctl->sim->chip->flag_blind;
	sim_count(ctl->sim, SIM_CLEARS);
	sim_panel_update(ctl, !was_blank);
}

static void sim_shift(struct sim_controller *ctl, u8 byte)
{
	bool right = byte & BIT(2);

	if (byte & BIT(3)) {
		sim_shift_display(ctl, right);
	} else {
		sim_step_address(ctl, !right);
		ctl->state.may_read = true;
	}
}

static u32 sim_function_set(struct sim_controller *ctl, u8 byte)
{
	struct sim_state *state = &ctl->state;

	state->four_bit = !(byte & BIT(4));
	sim_set_two_lines(ctl, byte & BIT(3));
	if (state->four_bit)
		state->wake_step = SIM_WAKE_STEPS;
	if (state->wake_step < SIM_WAKE_STEPS)
		return ctl->sim->chip->wake[state->wake_step++] ?: ctl->sim->exec_ns;
	return ctl->sim->exec_ns;
}

/* An instruction's highest set bit says which one it is. */
u32 sim_hd44780_instruct(struct sim_controller *ctl, u8 byte)
{
	struct sim_state *state = &ctl->state;

	switch (fls(byte)) {
	case 1: /* Clear */
		sim_set_address(ctl, SIM_DDRAM, 0);
		state->decrement = false;
		state->shift = 0;
		sim_blank_ram(ctl);
		return ctl->sim->clear_ns;
	case 2: /* Home */
		sim_set_address(ctl, SIM_DDRAM, 0);
		state->shift = 0;
		return ctl->sim->home_ns;
	case 3: /* Entry Mode */
		state->decrement = !(byte & BIT(1));
		state->shift_on_write = byte & BIT(0);
		break;
	case 4: /* Display Control */
		state->display_on = byte & BIT(2);
		state->cursor_style = byte & GENMASK(1, 0);
		break;
	case 5:
		sim_shift(ctl, byte);
		break;
	case 6:
		return sim_function_set(ctl, byte);
	case 7:
		sim_set_address(ctl, SIM_CGRAM, byte % SIM_CGRAM_SIZE);
		break;
	case 8:
		sim_set_address(ctl, SIM_DDRAM, byte % SIM_DDRAM_SIZE);
		break;
	}
	return ctl->sim->exec_ns;
}

/*
 * A capture of a real module's bus shows a program that reaches the second line by
 * the address just after the first one. Nothing is known of the other unused addresses.
 */
static u32 sim_clone_instruct(struct sim_controller *ctl, u8 byte)
{
	if (ctl->state.lines == 2 && byte == (SIM_SET_DDRAM | ctl->state.line_cells))
		byte = SIM_SET_DDRAM | SIM_SECOND_LINE;
	return sim_hd44780_instruct(ctl, byte);
}

/* MELT's Cyrillic modules have ROM characters at 0x08..0x0f. */
static void sim_hd44780_adjust_view(const struct sim_controller *ctl, struct sim_view *view)
{
	if (!strcmp(view->rom, "cyrillic"))
		view->glyph_codes &= GENMASK(SIM_SLOTS - 1, 0);
}

static const struct sim_family sim_hd44780_family = {
	.instruct = sim_clone_instruct,
	.adjust_view = sim_hd44780_adjust_view,
};

const struct sim_chip sim_st7066u = {
	.name = "st7066u",
	.family = &sim_hd44780_family,
	.rom = "a00",
	.glyph_codes = 0xffff,
	.lines = 2,
	.line_cells = 40,
	.open_lines = 0xf,
	.power_up = SIM_MS(40),
	.wake = { SIM_MS(5), SIM_US(160), SIM_US(160) },
	.clear = SIM_US(2200),
	.home = SIM_US(2200),
	.ordinary = SIM_US(53),
	.parallel = {
		.pulse = 300,
		.address_setup = 0,
		.address_hold = 10,
		.data_setup = 40,
		.data_hold = 10,
		.access = 100,
	},
};

const struct sim_chip sim_splc780d = {
	.name = "splc780d",
	.family = &sim_hd44780_family,
	.rom = "a00",
	.glyph_codes = 0xffff,
	.lines = 2,
	.line_cells = 40,
	.open_lines = 0xf,
	.power_up = SIM_MS(40),
	.wake = { SIM_MS(5), SIM_US(160), SIM_US(160) },
	.clear = SIM_US(2200),
	.home = SIM_US(2200),
	.ordinary = SIM_US(62),
	.flag_lead = 2632,	/* half a period */
	.parallel = {
		.pulse = 450,
		.address_setup = 60,
		.address_hold = 20,
		.data_setup = 195,
		.data_hold = 10,
		.access = 360,
	},
};

/* The sheet's 1.53 ms, 39 us and 43 us hold at 270 kHz. */
const struct sim_chip sim_aip31068 = {
	.name = "aip31068",
	.family = &sim_hd44780_family,
	.rom = "a00",
	.glyph_codes = 0xffff,
	.lines = 2,
	.line_cells = 40,
	.power_up = SIM_MS(15),
	.clear = 2174211,
	.home = 2174211,
	.ordinary = 55422,
	.data_extra = 5684,
	.i2c_hz = { 400000, 400000 },
};
