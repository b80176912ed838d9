// SPDX-License-Identifier: GPL-2.0-only
/* I2C transfers that suit the adapter, and that are short enough to share the bus. */

#include <linux/device.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "i2c.h"

/* Eight bits and the acknowledge. */
#define BYTE_CLOCKS	9
/* An SMBus adapter is given a byte, or a command and a byte. */
#define SMBUS_MAX_LEN	2
/* A lower clock-frequency was probably meant in kHz, so it counts as unknown. */
#define MIN_HZ		1000

/* A mux has no clock of its own. */
static u32 charoled_i2c_clock_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz < MIN_HZ ? 0 : hz;
}

/*
 * Other devices get the bus between two transfers. On a slow clock, shorten the
 * transfers so that those devices wait no longer than at 100 kHz.
 */
static unsigned int charoled_i2c_max_len_at(u32 hz)
{
	if (!hz || hz >= I2C_MAX_STANDARD_MODE_FREQ)
		return CHAROLED_I2C_MAX_LEN;

	return CHAROLED_I2C_MAX_LEN * hz / I2C_MAX_STANDARD_MODE_FREQ;
}

/**
 * charoled_i2c_init() - find out what an adapter can do
 * @i2c: to be filled in
 * @client: the device
 * @backpack: it is a PCF8574, whose shortest transfer is one byte. A controller
 *	needs two: a control byte and an instruction.
 *
 * Return: 0 or a negative errno.
 */
int charoled_i2c_init(struct charoled_i2c *i2c, struct i2c_client *client, bool backpack)
{
	u32 smbus_needs = I2C_FUNC_SMBUS_WRITE_BYTE |
			  (backpack ? I2C_FUNC_SMBUS_READ_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE_DATA);
	struct i2c_adapter *adapter = client->adapter;
	unsigned int min_len = backpack ? 1 : 2;

	i2c->client = client;
	i2c->hz = charoled_i2c_clock_hz(adapter);
	i2c->byte_ns = i2c->hz ? BYTE_CLOCKS * (u32)(NSEC_PER_SEC / i2c->hz) : 0;
	i2c->smbus = !i2c_check_functionality(adapter, I2C_FUNC_I2C);
	i2c->max_len = i2c->smbus ? min_len : max(charoled_i2c_max_len_at(i2c->hz), min_len);
	if (adapter->quirks)
		i2c->max_len = min_not_zero(i2c->max_len, (u32)adapter->quirks->max_write_len);

	if (i2c->max_len < min_len ||
	    (i2c->smbus && !i2c_check_functionality(adapter, smbus_needs)))
		return dev_err_probe(&client->dev, -EINVAL,
				     "the adapter cannot make transfers of %u bytes\n", min_len);

	return 0;
}

/* How many bytes are sure to last @us. */
unsigned int charoled_i2c_bytes_for(const struct charoled_i2c *i2c, unsigned int us)
{
	return i2c->byte_ns ? DIV_ROUND_UP(us * (u32)NSEC_PER_USEC, i2c->byte_ns) : UINT_MAX;
}

/* If the first transfer fails, the device is absent. Adapters differ in the errno for that. */
static int charoled_i2c_check_presence(struct charoled_i2c *i2c, int ret)
{
	bool is_first = !i2c->probed;

	i2c->probed = true;
	if (ret >= 0 || !is_first)
		return ret;

	dev_err(&i2c->client->dev, "no answer at address 0x%02x (%pe)\n", i2c->client->addr,
		ERR_PTR(ret));

	return -ENXIO;
}

static int charoled_i2c_transfer(struct charoled_i2c *i2c, const u8 *bytes, unsigned int len)
{
	int ret;

	if (i2c->smbus && len == SMBUS_MAX_LEN)
		return i2c_smbus_write_byte_data(i2c->client, bytes[0], bytes[1]);
	if (i2c->smbus)
		return i2c_smbus_write_byte(i2c->client, bytes[0]);

	ret = i2c_master_send(i2c->client, bytes, len);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

/* More than &charoled_i2c.max_len bytes are cut into several transfers. */
int charoled_i2c_send(struct charoled_i2c *i2c, const u8 *bytes, unsigned int len)
{
	int ret = 0;

	for (unsigned int sent = 0; !ret && sent < len; sent += i2c->max_len)
		ret = charoled_i2c_transfer(i2c, bytes + sent, min(len - sent, i2c->max_len));

	return charoled_i2c_check_presence(i2c, ret);
}

/* Returns one byte, or a negative errno. */
int charoled_i2c_receive(struct charoled_i2c *i2c)
{
	return charoled_i2c_check_presence(i2c, i2c_smbus_read_byte(i2c->client));
}
