// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set: what a whole byte does, and how long it takes. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_BUSY_FLAG		BIT(7)

bool sim_is_awake(struct sim *sim, s64 when)
{
	if (!sim_is_powered(sim))
		sim_blame(sim, SIM_BREACHES, "power-up: VDD is off");
	else if (when < sim->state.awake_at)
		sim_blame(sim, SIM_BREACHES, "power-up: %lld ns early", sim->state.awake_at - when);
	else
		return true;
	return false;
}

/* Like sim_is_awake(), it counts a breach when the answer is no. */
bool sim_is_ready(struct sim *sim, s64 when)
{
	if (!sim_is_awake(sim, when))
		return false;
	if (when >= sim->state.ready_at)
		return true;
	sim_blame(sim, SIM_BREACHES, "busy: %lld ns early", sim->state.ready_at - when);
	return false;
}

bool sim_accepts(struct sim *sim, s64 when, bool rs, u8 byte)
{
	if (sim_is_ready(sim, when))
		return true;
	sim_log(sim, rs ? 'D' : 'I', byte);
	return false;
}

static void sim_work_for(struct sim *sim, u32 ns)
{
	sim->state.ready_at = sim->now + ns;
	sim->meter.count[SIM_READY_NS] = sim->state.ready_at;
}

/* The end of one line runs on into the start of the other. */
static void sim_step_address(struct sim *sim, bool back)
{
	struct sim_state *state = &sim->state;
	unsigned int other = state->two_lines ? SIM_SECOND_LINE : 0;
	unsigned int first = state->address & other;
	unsigned int last = sim_line_cells(sim) - 1;
	unsigned int next = state->address + (back ? -1 : 1);

	if (state->in_cgram)
		state->address = next % SIM_CGRAM_SIZE;
	else if (back && state->address == first)
		state->address = (first ^ other) + last;
	else if (!back && state->address == first + last)
		state->address = first ^ other;
	else
		state->address = next % SIM_DDRAM_SIZE;
}

static void sim_shift_display(struct sim *sim, bool right)
{
	unsigned int cells = sim_line_cells(sim);

	sim->state.shift = (sim->state.shift + (right ? cells - 1 : 1)) % cells;
	sim_count(sim, SIM_SHIFTS);
}

static void sim_set_address(struct sim *sim, bool cgram, u8 address)
{
	sim->state.in_cgram = cgram;
	sim->state.address = address;
	sim->state.may_read = true;
}

static u32 sim_clear(struct sim *sim, u8 byte)
{
	struct sim_state *state = &sim->state;
	bool was_blank = sim_glass_is_blank(sim);

	memset(state->ddram, ' ', sizeof(state->ddram));
	state->shift = 0;
	/* Newhaven's OLED sheets: "Does not change DDRAM address." */
	if (!sim->chip->oled) {
		sim_set_address(sim, false, 0);
		state->decrement = false;
	}
	state->may_read = false;
	state->blind_until = sim->now + sim->chip->flag_blind;
	sim_count(sim, SIM_CLEARS);
	sim_glass_update(sim, !was_blank);
	return sim->chip->clear;
}

static u32 sim_home(struct sim *sim, u8 byte)
{
	sim_set_address(sim, false, 0);
	sim->state.shift = 0;
	return sim->chip->home;
}

static u32 sim_entry_mode(struct sim *sim, u8 byte)
{
	sim->state.decrement = !(byte & BIT(1));
	sim->state.shift_on_write = byte & BIT(0);
	return sim->exec_ns;
}

static u32 sim_display_control(struct sim *sim, u8 byte)
{
	sim->state.display_on = byte & BIT(2);
	sim->state.cursor_style = byte & GENMASK(1, 0);
	return sim->exec_ns;
}

/* With both low bits set, a WS0010 takes this for "mode and power". */
static u32 sim_shift(struct sim *sim, u8 byte)
{
	bool right = byte & BIT(2);

	if (sim->chip->oled && (byte & GENMASK(1, 0)) == GENMASK(1, 0)) {
		sim->state.graphics = byte & BIT(3);
		sim->state.converter_off = !(byte & BIT(2));
	} else if (byte & BIT(3)) {
		sim_shift_display(sim, right);
	} else {
		sim_step_address(sim, !right);
		sim->state.may_read = true;
	}
	return sim->exec_ns;
}

static u32 sim_function_set(struct sim *sim, u8 byte)
{
	struct sim_state *state = &sim->state;

	state->four_bit = !(byte & BIT(4));
	state->two_lines = byte & BIT(3);
	state->shift %= sim_line_cells(sim);
	if (sim->chip->oled) {
		state->font_table = byte & GENMASK(1, 0);
		return sim->exec_ns;
	}

	if (state->four_bit)
		state->wake_step = SIM_WAKE_STEPS;
	if (state->wake_step < SIM_WAKE_STEPS)
		return sim->chip->wake[state->wake_step++];
	return sim->exec_ns;
}

static u32 sim_cgram_address(struct sim *sim, u8 byte)
{
	sim_set_address(sim, true, byte % SIM_CGRAM_SIZE);
	return sim->exec_ns;
}

static u32 sim_ddram_address(struct sim *sim, u8 byte)
{
	sim_set_address(sim, false, byte % SIM_DDRAM_SIZE);
	return sim->exec_ns;
}

static u32 sim_nothing(struct sim *sim, u8 byte)
{
	return sim->exec_ns;
}

/* By the highest bit that is set. Each returns its execution time. */
static u32 (*const sim_instructions[])(struct sim *sim, u8 byte) = {
	sim_nothing,
	sim_clear,
	sim_home,
	sim_entry_mode,
	sim_display_control,
	sim_shift,
	sim_function_set,
	sim_cgram_address,
	sim_ddram_address,
};

void sim_store(struct sim *sim, bool cgram, u8 address, u8 byte)
{
	u8 *cell = cgram ? &sim->state.cgram[address] : &sim->state.ddram[address];
	u8 changed = *cell ^ byte;
	unsigned int row, col;

	*cell = byte;
	if (cgram)
		sim_glass_update(sim, (changed & SIM_GLYPH_DOTS) &&
				 sim_glass_shows_slot(sim, address / SIM_GLYPH_ROWS));
	else
		sim_glass_update(sim, changed && sim_glass_find(sim, address, &row, &col));
}

static void sim_write_data(struct sim *sim, u8 byte)
{
	struct sim_state *state = &sim->state;
	u8 address = state->address;

	sim_count(sim, SIM_DATA_WRITES);
	state->may_read = false;
	/* The byte goes to the graphics RAM, which is not modelled. */
	if (state->graphics)
		return;

	sim_step_address(sim, state->decrement);
	if (state->in_cgram)
		sim_count(sim, SIM_CGRAM_WRITES);
	else if (state->shift_on_write)
		sim_shift_display(sim, state->decrement);
	sim_store(sim, state->in_cgram, address, byte);
}

void sim_execute(struct sim *sim, bool rs, u8 byte)
{
	sim_log(sim, rs ? 'd' : 'i', byte);
	if (rs) {
		sim_write_data(sim, byte);
		sim_work_for(sim, sim->exec_ns);
	} else {
		sim_count(sim, SIM_INSTRUCTIONS);
		sim_work_for(sim, sim_instructions[fls(byte)](sim, byte));
		sim_glass_update(sim, false);
	}
}

static u8 sim_ram_byte(const struct sim_state *state)
{
	return state->in_cgram ? state->cgram[state->address] : state->ddram[state->address];
}

static bool sim_flag_is_set(const struct sim *sim)
{
	const struct sim_state *state = &sim->state;

	switch (sim->faults.answers) {
	case SIM_ANSWERS_BUSY:
		return true;
	case SIM_ANSWERS_READY:
		return false;
	default:
		return sim->now < state->awake_at ||
		       (sim->now >= state->blind_until &&
			sim->now < state->ready_at - sim->chip->flag_lead);
	}
}

/* What a read would give now. */
u8 sim_peek(struct sim *sim, bool rs)
{
	if (sim->faults.answers == SIM_ANSWERS_ZEROS || !sim_is_powered(sim))
		return 0x00;
	if (sim->faults.answers == SIM_ANSWERS_ONES)
		return 0xff;
	if (sim->faults.answers == SIM_ANSWERS_RANDOM)
		return prandom_u32_state(&sim->noise);
	if (!rs)
		return sim->state.address | (sim_flag_is_set(sim) ? SIM_BUSY_FLAG : 0);

	/* Without a fresh address the result is undefined, so make it wrong. */
	return sim_ram_byte(&sim->state) ^ (sim->state.may_read ? 0x00 : 0xff);
}

void sim_finish_ram_read(struct sim *sim)
{
	if (!sim->state.may_read)
		sim_blame(sim, SIM_BREACHES, "read-address: no address was set before a RAM read");
	sim_log(sim, 'r', sim_ram_byte(&sim->state));
	sim_count(sim, SIM_RAM_READS);
	sim_step_address(sim, sim->state.decrement);
	sim_work_for(sim, sim->exec_ns);
	sim_glass_update(sim, false);
}
