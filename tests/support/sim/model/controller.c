// SPDX-License-Identifier: GPL-2.0-only
/* What every controller does with a whole byte: when it takes one, its RAM, and reads. */

#include "model.h"

#define SIM_BUSY_FLAG		BIT(7)

/*
 * The HD44780's tADD, 1.5 periods at 190 kHz: the address counter changes that
 * long after the busy flag falls. The WS0010's does too, but its sheet has no figure.
 */
#define SIM_ADDRESS_LAG		7895

bool sim_is_awake(struct sim_controller *ctl, s64 when)
{
	struct sim *sim = ctl->sim;

	if (!sim_is_powered(sim))
		sim_violation(sim, SIM_VIOLATIONS, "power-up: VDD is off");
	else if (!(sim->levels & SIM_NRESET))
		sim_violation(sim, SIM_VIOLATIONS, "power-up: /RES is low");
	else if (when < ctl->state.awake_at)
		sim_violation(sim, SIM_VIOLATIONS, "power-up: %lld ns early",
			      ctl->state.awake_at - when);
	else
		return true;
	return false;
}

/* Like sim_is_awake(), it counts a violation when the answer is no. */
bool sim_is_ready(struct sim_controller *ctl, s64 when)
{
	if (!sim_is_awake(ctl, when))
		return false;
	if (when >= ctl->state.ready_at)
		return true;
	sim_violation(ctl->sim, SIM_VIOLATIONS, "busy: %lld ns early", ctl->state.ready_at - when);
	return false;
}

bool sim_accepts(struct sim_controller *ctl, s64 when, bool rs, u8 byte)
{
	if (sim_is_ready(ctl, when))
		return true;
	sim_log(ctl, rs ? 'D' : 'I', byte);
	return false;
}

static void sim_work_for(struct sim_controller *ctl, u32 ns)
{
	struct sim_state *state = &ctl->state;
	struct sim *sim = ctl->sim;

	state->ready_at = sim->now + ns;
	state->address_at = state->ready_at - sim->chip->flag_lead + SIM_ADDRESS_LAG;
	sim->meter.count[SIM_READY_NS] = state->ready_at;
}

void sim_store(struct sim_controller *ctl, enum sim_ram ram, u8 address, u8 byte)
{
	u8 *cell = ram == SIM_CGRAM ? &ctl->state.cgram[address] : &ctl->state.ddram[address];
	u8 changed = *cell ^ byte;
	unsigned int row, col;

	*cell = byte;
	if (ram == SIM_CGRAM)
		sim_panel_update(ctl, (changed & SIM_GLYPH_DOTS) &&
				 sim_panel_shows_slot(ctl, address / SIM_GLYPH_ROWS));
	else
		sim_panel_update(ctl, changed && sim_panel_find(ctl, address, &row, &col));
}

static void sim_write_data(struct sim_controller *ctl, u8 byte)
{
	const struct sim_family *family = ctl->sim->chip->family;
	struct sim_state *state = &ctl->state;
	u8 address = state->address;

	sim_count(ctl->sim, SIM_DATA_WRITES);
	state->may_read = false;
	if (family->intercept_data && family->intercept_data(ctl, byte)) {
		sim_panel_update(ctl, false);
		return;
	}

	sim_step_address(ctl, state->decrement);
	if (state->ram == SIM_CGRAM)
		sim_count(ctl->sim, SIM_CGRAM_WRITES);
	else if (state->shift_on_write)
		sim_shift_display(ctl, state->decrement);
	sim_store(ctl, state->ram, address, byte);
}

void sim_execute(struct sim_controller *ctl, bool rs, u8 byte)
{
	struct sim *sim = ctl->sim;

	sim_log(ctl, rs ? 'd' : 'i', byte);
	ctl->state.old_address = ctl->state.address;
	if (rs) {
		sim_write_data(ctl, byte);
		sim_work_for(ctl, sim->exec_ns + sim->chip->data_extra);
	} else {
		sim_count(sim, SIM_INSTRUCTIONS);
		sim_work_for(ctl, sim->chip->family->instruct(ctl, byte));
		sim_panel_update(ctl, false);
	}
}

static u8 sim_ram_byte(const struct sim_state *state)
{
	return (state->ram == SIM_CGRAM ? state->cgram : state->ddram)[state->address];
}

static bool sim_flag_is_set(const struct sim_controller *ctl)
{
	const struct sim_state *state = &ctl->state;
	const struct sim *sim = ctl->sim;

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

static u8 sim_status(const struct sim_controller *ctl)
{
	const struct sim_state *state = &ctl->state;
	u8 address = ctl->sim->now < state->address_at ? state->old_address : state->address;

	return address | (sim_flag_is_set(ctl) ? SIM_BUSY_FLAG : 0);
}

/* What a read would give now. */
u8 sim_peek(struct sim_controller *ctl, bool rs)
{
	struct sim *sim = ctl->sim;

	if (sim->faults.answers == SIM_ANSWERS_ZEROS || !sim_is_powered(sim))
		return 0x00;
	if (sim->faults.answers == SIM_ANSWERS_ONES)
		return 0xff;
	if (sim->faults.answers == SIM_ANSWERS_RANDOM)
		return prandom_u32_state(&sim->noise);
	if (!rs)
		return sim_status(ctl);

	/* Without a fresh address the result is undefined, so make it wrong. */
	return sim_ram_byte(&ctl->state) ^ (ctl->state.may_read ? 0x00 : 0xff);
}

void sim_finish_ram_read(struct sim_controller *ctl)
{
	struct sim *sim = ctl->sim;

	if (!ctl->state.may_read)
		sim_violation(sim, SIM_VIOLATIONS,
			      "read-address: no address was set before a RAM read");
	sim_log(ctl, 'r', sim_ram_byte(&ctl->state));
	sim_count(sim, SIM_RAM_READS);
	ctl->state.old_address = ctl->state.address;
	sim_step_address(ctl, ctl->state.decrement);
	sim_work_for(ctl, sim->exec_ns);
	sim_panel_update(ctl, false);
}
