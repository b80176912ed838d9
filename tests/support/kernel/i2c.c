// SPDX-License-Identifier: GPL-2.0-only
/* The I2C core, between the board's one adapter and its one client. */

#include "clock.h"
#include "i2c.h"

static struct i2c_adapter *adapter;

int devm_i2c_add_adapter(struct device *dev, struct i2c_adapter *new_adapter)
{
	adapter = new_adapter;
	return 0;
}

struct device *i2c_bind(struct device_node *node)
{
	struct i2c_client *client = calloc(1, sizeof(*client));
	struct i2c_driver *driver = container_of(driver_for(&client->dev, node, I2C_BUS),
						 struct i2c_driver, driver);

	client->adapter = adapter;
	device_property_read_u32(&client->dev, "reg", &client->addr);
	return device_after_probe(&client->dev, driver->probe(client));
}

bool i2c_check_functionality(struct i2c_adapter *host, u32 needs)
{
	return !(needs & ~host->algo->functionality(host));
}

/* Returns @count or a negative errno. */
static int transfer(struct i2c_client *client, u16 flags, void *bytes, int count)
{
	struct i2c_msg message = { client->addr, flags, count, bytes };
	int ret;

	if (adapter->quirks && count > adapter->quirks->max_write_len)
		fail("%d bytes are more than the adapter takes", count);

	clock_note_access();
	ret = adapter->algo->master_xfer(adapter, &message, 1);
	return ret < 0 ? ret : count;
}

int i2c_master_send(struct i2c_client *client, const void *bytes, int count)
{
	return transfer(client, 0, (void *)bytes, count);
}

static int smbus(struct i2c_client *client, char direction, u8 command, int size,
		 union i2c_smbus_data *data)
{
	u8 bytes[] = { command, data->byte };
	int ret;

	if (adapter->algo->smbus_xfer) {
		clock_note_access();
		return adapter->algo->smbus_xfer(adapter, client->addr, 0, direction, command, size,
						 data);
	}

	if (size == I2C_SMBUS_WORD_DATA) {
		ret = transfer(client, 0, &command, 1);
		if (ret >= 0)
			ret = transfer(client, I2C_M_RD, bytes, sizeof(bytes));
		data->word = get_unaligned_le16(bytes);
		return min(ret, 0);
	}

	if (direction == I2C_SMBUS_READ)
		ret = transfer(client, I2C_M_RD, &data->byte, 1);
	else
		ret = transfer(client, 0, bytes, size == I2C_SMBUS_BYTE ? 1 : 2);
	return min(ret, 0);
}

int i2c_smbus_read_byte(struct i2c_client *client)
{
	union i2c_smbus_data data = {};
	int ret = smbus(client, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data);

	return ret ? ret : data.byte;
}

int i2c_smbus_read_word_data(struct i2c_client *client, u8 command)
{
	union i2c_smbus_data data = {};
	int ret = smbus(client, I2C_SMBUS_READ, command, I2C_SMBUS_WORD_DATA, &data);

	return ret ? ret : data.word;
}

int i2c_smbus_write_byte(struct i2c_client *client, u8 byte)
{
	return smbus(client, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, &(union i2c_smbus_data){});
}

int i2c_smbus_write_byte_data(struct i2c_client *client, u8 command, u8 byte)
{
	return smbus(client, I2C_SMBUS_WRITE, command, I2C_SMBUS_BYTE_DATA,
		     &(union i2c_smbus_data){ .byte = byte });
}
