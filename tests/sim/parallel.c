// SPDX-License-Identifier: GPL-2.0-only
/* The 6800 and 8080 buses: strobes, their timing, and who drives the data lines. */

#include "sim.h"

static enum sim_access sim_access_of(const struct sim *sim, u32 levels)
{
	if (sim->wiring.bus == SIM_BUS_8080) {
		if (!(levels & SIM_E))
			return SIM_READING;
		return levels & SIM_RW ? SIM_IDLE : SIM_WRITING;
	}
	if (!(levels & SIM_E))
		return SIM_IDLE;
	return levels & SIM_RW ? SIM_READING : SIM_WRITING;
}

/* An expander powers up with E high; the chip has not seen that strobe begin. */
void sim_parallel_init(struct sim *sim)
{
	sim->parallel.access = sim_access_of(sim, sim->levels);
	sim->parallel.copies = 0;
}

static void sim_deliver(struct sim *sim, enum sim_access access, u32 levels)
{
	u8 open_lines = sim->open_lines & ~sim->wiring.wired;

	if (access == SIM_READING)
		sim_nibbles_read(sim, levels & SIM_RS);
	else
		sim_nibbles_write(sim, levels & SIM_RS, (levels & SIM_DATA) | open_lines);
}

/* Noise is not the host's doing: it gets in at any time, and delays nothing. */
static void sim_deliver_noise(struct sim *sim, enum sim_access access, u32 levels)
{
	s64 ready_at = sim->state.ready_at;

	sim->state.ready_at = 0;
	sim_deliver(sim, access, levels);
	sim->state.ready_at = ready_at;
}

void sim_parallel_glitch(struct sim *sim)
{
	bool reading = sim->wiring.bus != SIM_BUS_8080 && (sim->levels & SIM_RW);

	sim_deliver_noise(sim, reading ? SIM_READING : SIM_WRITING, sim->levels);
}

static void sim_begin_strobe(struct sim *sim)
{
	struct sim_parallel *bus = &sim->parallel;

	sim_require(sim, "cycle", bus->began, sim->chip->cycle);
	sim_require(sim, "address-setup", bus->address_changed, sim->chip->address_setup);
	bus->began = sim->now;
	bus->copies = sim_strobe_copies(sim);
	if (bus->access == SIM_READING) {
		sim_count(sim, SIM_READS);
		bus->answer = sim_nibbles_peek(sim, sim->levels & SIM_RS);
	}
}

static void sim_check_latch(struct sim *sim, u32 driven)
{
	u32 floating = sim->wiring.wired & SIM_DATA & ~driven;

	sim_require(sim, "data-setup", sim->parallel.data_changed, sim->chip->data_setup);
	sim->parallel.latched = sim->now;
	/* An expander's high level is never firm, and need not be. */
	if (floating && sim->wiring.bus != SIM_BUS_I2C)
		sim_blame(sim, SIM_BREACHES, "floating: data lines %#x in a write", floating);
}

/* It latches the lines as they were, whatever changes with it. */
static void sim_end_strobe(struct sim *sim, u32 levels, u32 driven)
{
	struct sim_parallel *bus = &sim->parallel;

	if (!bus->copies)
		return;

	sim_require(sim, "pulse", bus->began, sim->chip->pulse);
	bus->ended = sim->now;
	if (bus->access == SIM_WRITING)
		sim_check_latch(sim, driven);
	sim_deliver(sim, bus->access, levels);
	if (bus->copies > 1)
		sim_deliver_noise(sim, bus->access, levels);
	bus->copies = 0;
}

static void sim_note_lines(struct sim *sim, u32 changed, bool in_strobe)
{
	u32 address = sim->wiring.bus == SIM_BUS_8080 ? SIM_RS : SIM_RS | SIM_RW;
	struct sim_parallel *bus = &sim->parallel;

	if (changed & address) {
		if (in_strobe)
			sim_blame(sim, SIM_BREACHES, "address-hold: changed during a strobe");
		else
			sim_require(sim, "address-hold", bus->ended, sim->chip->address_hold);
		bus->address_changed = sim->now;
	}
	if (changed & SIM_DATA) {
		sim_require(sim, "data-hold", bus->latched, sim->chip->data_hold);
		bus->data_changed = sim->now;
	}
}

static const char *sim_clash_reason(const struct sim *sim, u32 risen)
{
	bool is_8080 = sim->wiring.bus == SIM_BUS_8080;

	if (is_8080 && !(sim->levels & (SIM_RW | SIM_E)))
		return "/WR and /RD are both low";
	if (!(sim->driven & SIM_DATA))
		return NULL;
	if (sim->parallel.access == SIM_READING)
		return "the host drives the data lines during a read";
	if (!is_8080 && (risen & SIM_RW))
		return "the host drives the data lines as R/W rises";
	return NULL;
}

static void sim_check_clash(struct sim *sim, u32 risen)
{
	const char *reason = sim_clash_reason(sim, risen);

	if (reason && !sim->parallel.clashing)
		sim_blame(sim, SIM_CLASHES, "clash: %s", reason);
	sim->parallel.clashing = reason;
}

/* Lines that change along with a strobe have had no set-up or hold time at all. */
void sim_parallel_change(struct sim *sim, u32 old_levels, u32 old_driven)
{
	enum sim_access access = sim_access_of(sim, sim->levels);
	struct sim_parallel *bus = &sim->parallel;
	u32 changed = old_levels ^ sim->levels;
	bool in_strobe = bus->copies && access != SIM_IDLE;
	bool turns = access != bus->access;

	if (turns)
		sim_end_strobe(sim, old_levels, old_driven);
	sim_note_lines(sim, changed, in_strobe);
	bus->access = access;
	if (turns && access != SIM_IDLE)
		sim_begin_strobe(sim);
	sim_check_clash(sim, changed & sim->levels);
}

/* The data lines as the host finds them. */
u32 sim_parallel_sample(struct sim *sim)
{
	struct sim_parallel *bus = &sim->parallel;

	if (bus->access != SIM_READING || !bus->copies)
		return sim->levels & SIM_DATA;
	sim_require(sim, "access", bus->began, sim->chip->access);
	return bus->answer;
}
