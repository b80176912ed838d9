// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: all that the host does to it comes through here. */

#include "sim.h"

void sim_pins_init(struct sim *sim)
{
	sim->levels = sim->wiring.rest;
	sim_parallel_init(sim);
	sim_power_on(sim);
}

static void sim_power_changes(struct sim *sim)
{
	sim_power_on(sim);
	if (sim_is_powered(sim))
		sim_count(sim, SIM_POWER_CYCLES);
}

/* Changes @pins at one instant. Those not in @driven go to their resting level. */
void sim_pins_set(struct sim *sim, u32 pins, u32 levels, u32 driven)
{
	u32 old_levels = sim->levels;
	u32 old_driven = sim->driven;

	levels = (levels & driven) | (sim->wiring.rest & ~driven);
	sim->levels = (old_levels & ~pins) | (levels & pins);
	sim->driven = (old_driven & ~pins) | (driven & pins);
	if (sim->levels == old_levels && sim->driven == old_driven)
		return;

	sim_count(sim, SIM_EDGES);
	if ((sim->levels ^ old_levels) & SIM_VDD)
		sim_power_changes(sim);
	if (sim_is_serial(sim))
		sim_serial_change(sim, old_levels);
	else
		sim_parallel_change(sim, old_levels, old_driven);
}

/* The levels of @pins, with the module's own outputs where the host has let go. */
u32 sim_pins_get(struct sim *sim, u32 pins)
{
	u32 outputs = pins & ~sim->driven & (SIM_DATA | SIM_SDO);
	u32 levels = sim->levels & ~outputs;

	if (outputs & SIM_DATA)
		levels |= sim_parallel_sample(sim) & outputs;
	if (outputs & SIM_SDO)
		levels |= sim_serial_sample(sim);
	return levels & pins;
}

/* One strobe that the host did not send. */
void sim_pins_glitch(struct sim *sim)
{
	if (sim_is_serial(sim))
		sim_serial_glitch(sim);
	else
		sim_parallel_glitch(sim);
}
