// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 100 kHz I2C adapter with a PCF8574. The expander's lines are
 * quasi-bidirectional: a 0 pulls firmly low, a 1 only weakly high.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define SIM_I2C_BIT_US		10
/* Eight bits and the acknowledge; a start or a stop counts as one more. */
#define SIM_I2C_BYTE_BITS	9

static void sim_i2c_take_time(struct sim *sim, unsigned int bits)
{
	usleep_range(bits * SIM_I2C_BIT_US, bits * SIM_I2C_BIT_US + 1);

	sim_enter(sim);
	sim->meter.count[SIM_BUS_NS] += bits * SIM_I2C_BIT_US * NSEC_PER_USEC;
	sim_leave(sim);
}

static u32 sim_expander_pins(const struct sim *sim, unsigned long lines)
{
	unsigned int line;
	u32 pins = 0;

	for_each_set_bit(line, &lines, BITS_PER_BYTE)
		pins |= sim->wiring.expander_pins[line];
	return pins;
}

static void sim_expander_write(struct sim *sim, u8 byte)
{
	sim_pins_set(sim, sim_expander_pins(sim, U8_MAX), 0, sim_expander_pins(sim, (u8)~byte));
}

static u8 sim_expander_read(struct sim *sim)
{
	u32 low = sim_expander_pins(sim, U8_MAX);
	u8 byte = 0;

	low &= ~sim_pins_get(sim, low);
	for (unsigned int line = 0; line < BITS_PER_BYTE; line++)
		if (!(sim->wiring.expander_pins[line] & low))
			byte |= BIT(line);
	return byte;
}

static bool sim_i2c_acknowledges(struct sim *sim, const struct i2c_msg *msg)
{
	bool ack = sim->wiring.bus == SIM_BUS_I2C && msg->addr == sim->wiring.i2c_address;

	sim_enter(sim);
	if (ack && !(msg->flags & I2C_M_RD))
		ack = !sim_transfer_fails(sim);
	sim_leave(sim);
	return ack;
}

/* The lines change, or are sampled, when the byte's time is over. */
static int sim_i2c_message(struct sim *sim, struct i2c_msg *msg)
{
	unsigned int overhead = SIM_I2C_BYTE_BITS + 2;

	if (!sim_i2c_acknowledges(sim, msg)) {
		sim_i2c_take_time(sim, overhead);
		return -ENXIO;
	}

	for (unsigned int i = 0; i < msg->len; i++) {
		sim_i2c_take_time(sim, SIM_I2C_BYTE_BITS + (i ? 0 : overhead));
		sim_enter(sim);
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim_expander_read(sim);
		else
			sim_expander_write(sim, msg->buf[i]);
		sim_leave(sim);
	}
	return 0;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	for (int i = 0; i < count; i++) {
		int ret = sim_i2c_message(i2c_get_adapdata(adapter), &msgs[i]);

		if (ret)
			return ret;
	}
	return count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

/*
 * While an overlay is applied, the I2C core takes each new child of an adapter's
 * parent for a client, unless it is marked as having its device already.
 */
static void sim_claim_children(struct sim *sim)
{
	for_each_child_of_node_scoped(dev_of_node(sim->dev), child)
		of_node_set_flag(child, OF_POPULATED);
}

int sim_i2c_add(struct sim *sim)
{
	struct device_node *node __free(device_node) =
		of_get_child_by_name(dev_of_node(sim->dev), "i2c");
	struct i2c_adapter *adapter;

	if (!node)
		return 0;

	adapter = devm_kzalloc(sim->dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	sim_claim_children(sim);
	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_i2c_algorithm;
	adapter->dev.parent = sim->dev;
	device_set_node(&adapter->dev, of_fwnode_handle(node));
	strscpy(adapter->name, dev_name(sim->dev));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
