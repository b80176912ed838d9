// SPDX-License-Identifier: GPL-2.0-only
/* A module's backlight: a switch on a GPIO line or on the bus, or a backlight device. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../compat.h"
#include "chip.h"

#define MAX_BRIGHTNESS	100

int charoled_backlight_get(struct charoled_hardware *hw)
{
	struct charoled_backlight *backlight = &hw->backlight;
	struct device *dev = hw->dev;

	if (device_property_present(dev, "backlight") &&
	    device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL, "backlight: conflicts with backlight-gpios\n");

	backlight->starts_off = device_property_read_bool(dev, "default-backlight-off");
	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", backlight->starts_off ?
						  GPIOD_OUT_LOW : GPIOD_OUT_HIGH);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio), "backlight-gpios: unusable\n");

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device), "backlight: unusable\n");

	if (hw->bus->has_backlight && !charoled_backlight_exists(backlight))
		backlight->bus = hw->bus;

	return 0;
}

bool charoled_backlight_dims(const struct charoled_backlight *backlight)
{
	return IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) && backlight->device &&
	       backlight->device->props.max_brightness > 1;
}

/* The level that the module has until the user sets one; 0 if it cannot be dimmed. */
u8 charoled_hardware_brightness(const struct charoled_hardware *hw)
{
	const struct backlight_device *device = hw->backlight.device;

	if (!charoled_backlight_dims(&hw->backlight))
		return hw->profile->default_brightness;

	return max(DIV_ROUND_CLOSEST_ULL((u64)device->props.brightness * MAX_BRIGHTNESS,
					 device->props.max_brightness), 1ULL);
}

/* Rounds up, so that the lowest level is not off. */
static int charoled_backlight_dim(struct backlight_device *device, u8 brightness)
{
	u64 level = (u64)device->props.max_brightness * brightness;

	return backlight_device_set_brightness(device, DIV_ROUND_UP_ULL(level, MAX_BRIGHTNESS));
}

static int charoled_backlight_switch(struct charoled_backlight *backlight, bool on)
{
	if (backlight->gpio)
		return gpiod_set_value_cansleep(backlight->gpio, on);
	if (backlight->bus)
		return backlight->bus->ops->set_backlight(backlight->bus, on);

	return on ? backlight_enable(backlight->device) : backlight_disable(backlight->device);
}

/* A @brightness of 0 leaves the level as it is. */
int charoled_backlight_set(struct charoled_backlight *backlight, bool on, u8 brightness)
{
	int ret = 0;

	if (!charoled_backlight_dims(backlight))
		brightness = 0;
	if (backlight->known && backlight->on == on && backlight->brightness == brightness)
		return 0;

	if (on && brightness)
		ret = charoled_backlight_dim(backlight->device, brightness);
	if (!ret)
		ret = charoled_backlight_switch(backlight, on);

	backlight->known = !ret;
	backlight->on = on;
	backlight->brightness = brightness;

	return ret;
}
