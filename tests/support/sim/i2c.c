// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter. It works out when each byte of a transfer arrives, with no
 * pause between them, and then sleeps until the stop.
 */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/unaligned.h>

#include "board.h"

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
};

static void sim_sleep_until(ktime_t end)
{
	while (ktime_before(ktime_get(), end)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	s64 began, end;
	int ret = 0;

	sim_lock(sim);
	began = sim->now;
	for (struct i2c_msg *msg = msgs; !ret && msg < msgs + count; msg++)
		ret = sim_i2c_message(sim, msg->addr, msg->flags & I2C_M_RD, msg->buf, msg->len);
	sim_count_bus_time(sim, began);
	end = sim->frozen ? 0 : sim->now;
	sim_unlock(sim);

	sim_sleep_until(end);
	return ret ? ret : count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

/* A quick command has no byte, and the others their command and up to two more. */
static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	bool read = read_write == I2C_SMBUS_READ, has_data = size > I2C_SMBUS_BYTE;
	u8 bytes[3] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .buf = bytes, .len = read ? 1 : size },
		{ .addr = addr, .flags = I2C_M_RD, .buf = bytes + 1, .len = size - has_data },
	};
	int ret;

	if (size > I2C_SMBUS_WORD_DATA)
		return -EOPNOTSUPP;
	if (has_data && !read)
		put_unaligned_le16(size == I2C_SMBUS_WORD_DATA ? data->word : data->byte,
				   bytes + 1);

	ret = sim_i2c_xfer(adapter, &msgs[read && !has_data], read && has_data ? 2 : 1);
	if (read && size == I2C_SMBUS_WORD_DATA)
		data->word = get_unaligned_le16(bytes + 1);
	else if (read && size != I2C_SMBUS_QUICK)
		data->byte = bytes[1];
	return min(ret, 0);
}

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
	       I2C_FUNC_SMBUS_WORD_DATA;
}

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

int sim_i2c_add(struct sim *sim)
{
	struct device *dev = sim_dev(sim);
	struct device_node *node __free(device_node) = of_get_child_by_name(dev->of_node, "i2c");
	bool smbus = device_property_read_bool(dev, "smbus-only");
	struct sim_adapter *i2c;
	u32 max_write;

	if (!of_device_is_available(node))
		return 0;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	if (!device_property_read_u32(dev, "max-write", &max_write)) {
		i2c->quirks.max_write_len = max_write;
		i2c->adapter.quirks = &i2c->quirks;
	}
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = smbus ? &sim_smbus_algorithm : &sim_i2c_algorithm;
	/* The I2C core takes any node that an overlay adds to an adapter's parent for a client. */
	i2c->adapter.dev.parent = dev->parent;
	device_set_node(&i2c->adapter.dev, of_fwnode_handle(node));
	strscpy(i2c->adapter.name, dev_name(dev));
	i2c_set_adapdata(&i2c->adapter, sim);
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
