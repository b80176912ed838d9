/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C core, between the board's one adapter and its one client. */

#ifndef WIRES_I2C_H
#define WIRES_I2C_H

#include <linux/i2c.h>

#include "device.h"

#define I2C_MAX_STANDARD_MODE_FREQ	100000
#define I2C_MAX_FAST_MODE_FREQ		400000

struct i2c_adapter;

struct i2c_algorithm {
	int (*master_xfer)(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count);
	int (*smbus_xfer)(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data);
	u32 (*functionality)(struct i2c_adapter *adapter);
};

struct i2c_adapter_quirks {
	u16 max_write_len;
};

struct i2c_adapter {
	struct device dev;
	void *owner;
	const struct i2c_algorithm *algo;
	const struct i2c_adapter_quirks *quirks;
	char name[48];
};

struct i2c_client {
	struct device dev;
	struct i2c_adapter *adapter;
	const char *name;
	u32 addr;
};

struct i2c_device_id {
	const char *name;
	kernel_ulong_t driver_data;
};

struct i2c_driver {
	struct device_driver driver;
	const struct i2c_device_id *id_table;
	int (*probe)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
};

#define i2c_add_driver(outer)			driver_add(&(outer)->driver, I2C_BUS)
#define module_i2c_driver(name)			module_driver(name, i2c_add_driver)
#define i2c_get_adapdata(adapter)		((adapter)->dev.driver_data)
#define i2c_set_adapdata(adapter, data)		((adapter)->dev.driver_data = (data))
#define i2c_parent_is_i2c_adapter(...)		NULL

int devm_i2c_add_adapter(struct device *dev, struct i2c_adapter *adapter);
struct device *i2c_bind(struct device_node *node);
bool i2c_check_functionality(struct i2c_adapter *adapter, u32 needs);
int i2c_master_send(struct i2c_client *client, const void *bytes, int count);
int i2c_smbus_read_byte(struct i2c_client *client);
int i2c_smbus_read_word_data(struct i2c_client *client, u8 command);
int i2c_smbus_write_byte(struct i2c_client *client, u8 byte);
int i2c_smbus_write_byte_data(struct i2c_client *client, u8 command, u8 byte);

#endif
