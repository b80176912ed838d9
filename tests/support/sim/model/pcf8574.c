// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCF8574. Its lines are quasi-bidirectional: a 0 pulls firmly low, a 1 only
 * weakly high. A read gives the level of each line, whoever pulls it low.
 */

#include <linux/limits.h>

#include "model.h"

/* Adds the lines that a short pulls low along with @low. */
static u8 sim_pcf_add_shorts(const struct sim *sim, u8 low)
{
	low |= sim->faults.grounded_lines;
	return low & sim->faults.bridged_lines ? low | sim->faults.bridged_lines : low;
}

static void sim_pcf_reset(struct sim *sim)
{
	sim->i2c.pcf_low = 0;
}

/* The module's own pull-ups hold a pin high whose line is cut. */
static void sim_pcf_write(struct sim *sim, unsigned int index, u8 byte)
{
	u8 low = sim_pcf_add_shorts(sim, ~byte) & ~sim->faults.cut_lines;

	sim->i2c.pcf_low = ~byte;
	sim_pins_set(sim, sim_expander_pins(sim, U8_MAX), 0, sim_expander_pins(sim, low));
}

static u8 sim_pcf_read(struct sim *sim)
{
	u32 pins = sim_expander_pins(sim, (u8)~sim->faults.cut_lines);
	u8 low = sim->i2c.pcf_low | sim_expander_lines(sim, pins & ~sim_pins_get(sim, pins));

	/* The base of an NPN transistor stays at 0.7 V while the backlight is on. */
	if (sim->backlight_npn)
		low |= sim_expander_lines(sim, SIM_BACKLIGHT);
	return ~sim_pcf_add_shorts(sim, low);
}

const struct sim_i2c_target sim_pcf8574 = {
	.reset = sim_pcf_reset,
	.write = sim_pcf_write,
	.read = sim_pcf_read,
};
