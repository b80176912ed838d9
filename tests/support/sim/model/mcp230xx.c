// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCP23008, and the MCP23017 with its registers in pairs, as after a reset.
 * Buttons close lines to ground. Interrupts are not modelled.
 */

#include <linux/array_size.h>
#include <linux/build_bug.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "model.h"

enum {
	MCP_IODIR = 0x0,
	MCP_IPOL = 0x1,
	MCP_GPPU = 0x6,
	MCP_GPIO = 0x9,
	MCP_OLAT = 0xa,
};

static u16 sim_mcp_both_ports(const struct sim *sim, unsigned int reg)
{
	return sim->i2c.mcp[reg][1] << 8 | sim->i2c.mcp[reg][0];
}

/* Returns the register that the pointer is at, and moves the pointer on. */
static unsigned int sim_mcp_next_register(struct sim *sim, unsigned int *port)
{
	unsigned int ports = sim->wiring.bus == SIM_BUS_MCP23017 ? 2 : 1;
	unsigned int pointer = sim->i2c.mcp_pointer % (ports * ARRAY_SIZE(sim->i2c.mcp));

	sim->i2c.mcp_pointer = pointer + 1;
	*port = pointer % ports;
	return pointer / ports;
}

static void sim_mcp_reset(struct sim *sim)
{
	memset(sim->i2c.mcp, 0, sizeof(sim->i2c.mcp));
	memset(sim->i2c.mcp[MCP_IODIR], U8_MAX, sizeof(sim->i2c.mcp[MCP_IODIR]));
}

static void sim_mcp_write(struct sim *sim, unsigned int index, u8 byte)
{
	unsigned int reg, port;

	if (!index) {
		sim->i2c.mcp_pointer = byte;
		return;
	}

	reg = sim_mcp_next_register(sim, &port);
	sim->i2c.mcp[reg == MCP_GPIO ? MCP_OLAT : reg][port] = byte;
	sim_pins_set(sim, sim_expander_pins(sim, U16_MAX),
		     sim_expander_pins(sim, sim_mcp_both_ports(sim, MCP_OLAT)),
		     sim_expander_pins(sim, (u16)~sim_mcp_both_ports(sim, MCP_IODIR)));
}

/* An open input that lacks its pull-up reads as low, like a button that is held. */
static u16 sim_mcp_levels(struct sim *sim)
{
	u32 pins = sim_expander_pins(sim, U16_MAX);
	u16 inputs = sim_mcp_both_ports(sim, MCP_IODIR);
	u16 open = ~(sim_expander_lines(sim, pins) | sim->i2c.buttons);
	u16 high = sim_expander_lines(sim, sim_pins_get(sim, pins)) |
		   (open & sim_mcp_both_ports(sim, MCP_GPPU));

	return (inputs & (high ^ sim_mcp_both_ports(sim, MCP_IPOL))) |
	       (~inputs & sim_mcp_both_ports(sim, MCP_OLAT));
}

static u8 sim_mcp_read(struct sim *sim)
{
	unsigned int port, reg = sim_mcp_next_register(sim, &port);

	return reg == MCP_GPIO ? sim_mcp_levels(sim) >> 8 * port : sim->i2c.mcp[reg][port];
}

const struct sim_i2c_target sim_mcp230xx = {
	.reset = sim_mcp_reset,
	.write = sim_mcp_write,
	.read = sim_mcp_read,
};
