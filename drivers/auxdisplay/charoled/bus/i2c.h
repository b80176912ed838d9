/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the I2C module share. */

#ifndef CHAROLED_I2C_H
#define CHAROLED_I2C_H

#include <linux/i2c.h>

#include "../bus.h"

/* With its address, a transfer of this length holds the bus for 5.9 ms at 100 kHz. */
#define CHAROLED_I2C_MAX_LEN	64

#define CHAROLED_DATA_PINS	4
#define CHAROLED_ENABLE_PINS	2

/**
 * struct charoled_i2c - an I2C device, and the limits of its adapter
 * @bus: what the core sees
 * @client: the device
 * @hz: the bus's clock; 0 if nothing says
 * @byte_ns: the least time that a byte takes; 0 if the clock may be any
 * @max_len: the most bytes for one transfer
 * @smbus: the adapter has only SMBus's transfers
 * @probed: a transfer has been tried
 */
struct charoled_i2c {
	struct charoled_bus bus;
	struct i2c_client *client;
	u32 hz;
	u32 byte_ns;
	unsigned int max_len;
	bool smbus;
	bool probed;
};

/**
 * struct charoled_pins - each signal's bit in the port; 0 if it is not wired
 * @data: D4 to D7
 * @enable: E, and a 40x4's second one
 * @rs: RS
 * @rw: R/W, or the spare pin that is held low in case it is R/W
 * @backlight: the backlight's switch
 * @spare: the pins that carry nothing
 * @backlight_active_low: a low level turns the backlight on
 */
struct charoled_pins {
	u8 data[CHAROLED_DATA_PINS];
	u8 enable[CHAROLED_ENABLE_PINS];
	u8 rs;
	u8 rw;
	u8 backlight;
	u8 spare;
	bool backlight_active_low;
};

/* i2c_transfer.c */
int charoled_i2c_init(struct charoled_i2c *i2c, struct i2c_client *client, bool backpack);
unsigned int charoled_i2c_bytes_for(const struct charoled_i2c *i2c, unsigned int us);
int charoled_i2c_send(struct charoled_i2c *i2c, const u8 *bytes, unsigned int len);
int charoled_i2c_receive(struct charoled_i2c *i2c);

/* i2c_pins.c */
int charoled_pins_read(struct device *dev, struct charoled_pins *pins);
const char *charoled_pins_find_property(struct device *dev);

/* i2c_backpack.c and i2c_native.c */
int charoled_backpack_probe(struct i2c_client *client, const struct charoled_model *model);
int charoled_native_probe(struct i2c_client *client, const struct charoled_model *model);

#endif
