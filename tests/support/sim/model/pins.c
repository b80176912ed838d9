// SPDX-License-Identifier: GPL-2.0-only
/* The module's connector: every change that the host makes to a pin comes through here. */

#include <linux/minmax.h>

#include "model.h"

/* The inputs that the host holds high while VDD is off. They would power the module. */
u32 sim_fed_pins(const struct sim *sim)
{
	if (sim->levels & SIM_VDD)
		return 0;
	return sim->levels & (sim->driven | sim->wiring.weak) & SIM_INPUTS;
}

/* Call before the pins change, and before the counter is read. */
void sim_count_feeding(struct sim *sim)
{
	if (sim_fed_pins(sim))
		sim->meter.count[SIM_FED_NS] += sim->now - sim->fed_counted;
	sim->fed_counted = sim->now;
}

static void sim_power_changes(struct sim *sim)
{
	struct sim_controller *ctl;

	sim_reset(sim, sim->now + sim->chip->power_up);
	for (ctl = sim->controllers; ctl < sim_controllers_end(sim); ctl++)
		sim_parallel_init(ctl);
	sim_serial_init(sim);
	if (sim_is_powered(sim))
		sim_count(sim, SIM_POWER_CYCLES);
}

static void sim_reset_changes(struct sim *sim)
{
	s64 awake_at = sim->controllers[0].state.awake_at;

	sim_reset(sim, max(awake_at, sim->now + sim->chip->reset_wait));
	if (!(sim->levels & SIM_NRESET)) {
		sim->reset_fell = sim->now;
		return;
	}
	sim_require(sim, "reset-pulse", sim->reset_fell, sim->chip->reset_pulse);
	sim_count(sim, SIM_RESETS);
}

/* Changes @pins at one instant. Those not in @driven go to their resting level. */
void sim_pins_set(struct sim *sim, u32 pins, u32 levels, u32 driven)
{
	u32 old_levels = sim->levels, old_driven = sim->driven, changed;
	struct sim_controller *ctl;

	sim_count_feeding(sim);
	levels = (levels & driven) | (sim->wiring.rest & ~driven);
	sim->levels = (old_levels & ~pins) | (levels & pins);
	sim->driven = (old_driven & ~pins) | (driven & pins);
	changed = sim->levels ^ old_levels;
	if (!changed && sim->driven == old_driven)
		return;

	sim_count(sim, SIM_EDGES);
	if (changed & SIM_VDD)
		sim_power_changes(sim);
	if (changed & SIM_NRESET)
		sim_reset_changes(sim);
	if (changed & (SIM_BACKLIGHT | SIM_NCOLOURS))
		sim_backlight_update(sim);
	if (sim_is_serial(sim))
		sim_serial_change(sim, old_levels);
	else if (sim_is_parallel(sim))
		for (ctl = sim->controllers; ctl < sim_controllers_end(sim); ctl++)
			sim_parallel_change(ctl, old_levels, old_driven);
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

/*
 * Injects a strobe that the host did not send. A serial or I2C chip ignores its clock
 * until it is selected, so on those buses the next strobe is doubled instead.
 */
void sim_pins_glitch(struct sim *sim)
{
	if (sim_is_parallel(sim))
		sim_parallel_glitch(&sim->controllers[sim->target]);
	else
		sim->faults.repeat_in = 1;
}

/* The module and its I2C chips lose their power together, and come back cold. */
void sim_pins_plug(struct sim *sim, bool plugged)
{
	u32 pins = sim_expander_pins(sim, ~0UL);

	if (plugged != sim->unplugged)
		return;

	sim_count_feeding(sim);
	sim->unplugged = !plugged;
	sim->levels = (sim->levels & ~pins) | (sim->wiring.rest & pins);
	sim->driven &= ~pins;
	sim_i2c_reset(sim);
	sim_power_changes(sim);
	sim_backlight_update(sim);
}
