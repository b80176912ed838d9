// SPDX-License-Identifier: GPL-2.0-only
/* The I2C wire: which chip answers, when each byte arrives, and lost acknowledges. */

#include <linux/errno.h>

#include "model.h"

/* Eight bits and the acknowledge; a start or a stop takes one more. */
#define SIM_I2C_BYTE_BITS	9

static const struct sim_i2c_target *const sim_module_targets[] = {
	[SIM_BUS_NATIVE_I2C] = &sim_native_i2c,
	[SIM_BUS_PCF8574] = &sim_pcf8574,
	[SIM_BUS_MCP23008] = &sim_mcp230xx,
	[SIM_BUS_MCP23017] = &sim_mcp230xx,
};

/* The module's pins on these lines of an expander. */
u32 sim_expander_pins(const struct sim *sim, unsigned long lines)
{
	u32 pins = 0;

	for (unsigned int line = 0; line < SIM_EXPANDER_LINES; line++)
		if (lines & BIT(line))
			pins |= sim->wiring.expander_pins[line];
	return pins;
}

/* The lines of an expander that carry these pins of the module. */
u16 sim_expander_lines(const struct sim *sim, u32 pins)
{
	u16 lines = 0;

	for (unsigned int line = 0; line < SIM_EXPANDER_LINES; line++)
		if (pins & sim->wiring.expander_pins[line])
			lines |= BIT(line);
	return lines;
}

void sim_i2c_reset(struct sim *sim)
{
	sim_pcf8574.reset(sim);
	sim_mcp230xx.reset(sim);
	sim_pca9633.reset(sim);
}

static void sim_i2c_clock(struct sim *sim, unsigned int bits)
{
	sim->now += bits * (SIM_MS(1000) / sim->wiring.i2c_hz);
}

static void sim_i2c_clock_byte(struct sim *sim)
{
	sim_i2c_clock(sim, SIM_I2C_BYTE_BITS);
	sim_count(sim, SIM_WIRE_BYTES);
}

/* Returns the chip that acknowledges @address, if one does. */
static const struct sim_i2c_target *sim_i2c_address(struct sim *sim, u16 address, bool read)
{
	const struct sim_i2c_target *target = sim_module_targets[sim->wiring.bus];
	const struct sim_i2c_target *bystander = sim_address_bystander(sim, address, read);

	sim_i2c_clock_byte(sim);
	if (bystander)
		return bystander;
	if (sim->unplugged)
		return NULL;
	if (address && address == sim->wiring.leds_address)
		return &sim_pca9633;
	if (!target || address != sim->wiring.i2c_address || (!read && sim_transfer_fails(sim)))
		return NULL;
	return !target->answers || target->answers(sim, read) ? target : NULL;
}

/* A byte takes effect with its acknowledge. Returns whether the host sees that. */
static bool sim_i2c_write(struct sim *sim, const struct sim_i2c_target *target,
			  unsigned int index, u8 byte)
{
	bool refused = sim_countdown_ends(&sim->faults.nack_in);
	bool unheard = sim_countdown_ends(&sim->faults.lose_ack_in);

	sim_i2c_clock_byte(sim);
	if (!refused && target->write)
		target->write(sim, index, byte);
	if (refused || unheard)
		sim_count(sim, SIM_FAILED_TRANSFERS);
	return !refused && !unheard;
}

/* Plays one message from its start to its stop, and moves the time on. */
int sim_i2c_message(struct sim *sim, u16 address, bool read, u8 *buf, unsigned int len)
{
	const struct sim_i2c_target *target;
	int ret;

	sim_i2c_clock(sim, 1);
	target = sim_i2c_address(sim, address, read);
	ret = target ? 0 : -ENXIO;
	for (unsigned int i = 0; !ret && i < len; i++) {
		if (read) {
			sim_i2c_clock_byte(sim);
			buf[i] = target->read(sim);
		} else if (!sim_i2c_write(sim, target, i, buf[i])) {
			ret = -EREMOTEIO;
		}
	}
	sim_i2c_clock(sim, 1);
	return ret;
}
