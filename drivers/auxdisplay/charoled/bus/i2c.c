// SPDX-License-Identifier: GPL-2.0-only
/* Modules on I2C: a controller's own bus, or a PCF8574 backpack if it has none. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../bus.h"
#include "../chip/models.h"
#include "../compat.h"
#include "i2c.h"

static int charoled_i2c_probe(struct i2c_client *client)
{
	const struct charoled_model *model;

	model = charoled_get_model(&client->dev, client->name,
				   CHAROLED_BUS_I2C | CHAROLED_BUS_BACKPACK);
	if (!model)
		return -EINVAL;

	if (model->profile->buses & CHAROLED_BUS_I2C)
		return charoled_native_probe(client, model);

	return charoled_backpack_probe(client, model);
}

static void charoled_i2c_shutdown(struct i2c_client *client)
{
	charoled_shutdown(&client->dev);
}

static const struct of_device_id charoled_i2c_of_match[] = {
#define CHAROLED_MODEL(name, string, ...) { .compatible = string, .data = name },
#include "../chip/model_list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, charoled_i2c_of_match);

static const struct i2c_device_id charoled_i2c_ids[] = {
#define CHAROLED_MODEL(name, ...) { name },
#define CHAROLED_I2C_NAME CHAROLED_MODEL
#include "../chip/model_list.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, charoled_i2c_ids);

static struct i2c_driver charoled_i2c_driver = {
	.driver = {
		.name = "charoled-i2c",
		.of_match_table = charoled_i2c_of_match,
		.pm = pm_sleep_ptr(&charoled_pm_ops),
	},
	.id_table = charoled_i2c_ids,
	.CHAROLED_I2C_PROBE = charoled_i2c_probe,
	.shutdown = charoled_i2c_shutdown,
};
module_i2c_driver(charoled_i2c_driver);

MODULE_DESCRIPTION("Character OLED and LCD modules on I2C");
MODULE_LICENSE("GPL");
