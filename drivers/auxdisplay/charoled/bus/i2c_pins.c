// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the properties that say how a backpack is wired. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat.h"
#include "i2c.h"

#define NO_PIN		8
#define ACTIVE_LOW	"backpack-backlight-active-low"

/**
 * struct pin_property - a property that gives pins
 * @name: its name
 * @offset: where its bits go in &struct charoled_pins
 * @min_count: the fewest pins, which is also the length of @usual
 * @max_count: the most pins
 * @optional: it may be NO_PIN; if it is absent, its usual pin is used only if that is free
 * @usual: its pins on the common backpack
 */
struct pin_property {
	const char *name;
	size_t offset;
	u8 min_count;
	u8 max_count;
	bool optional;
	u32 usual[CHAROLED_DATA_PINS];
};

#define PINS(member)	offsetof(struct charoled_pins, member)

static const struct pin_property pin_properties[] = {
	{ "backpack-data-pins", PINS(data), 4, CHAROLED_DATA_PINS, false, { 4, 5, 6, 7 } },
	{ "backpack-rs-pin", PINS(rs), 1, 1, false, { 0 } },
	{ "backpack-enable-pins", PINS(enable), 1, CHAROLED_ENABLE_PINS, false, { 2 } },
	{ "backpack-rw-pin", PINS(rw), 1, 1, true, { 1 } },
	{ "backpack-backlight-pin", PINS(backlight), 1, 1, true, { 3 } },
};

/* Returns how many @numbers it has read, or a negative errno. */
static int charoled_pins_read_numbers(struct device *dev, const struct pin_property *prop,
				      u32 *numbers)
{
	int count;

	memcpy(numbers, prop->usual, sizeof(prop->usual));
	if (!device_property_present(dev, prop->name))
		return prop->min_count;

	count = device_property_count_u32(dev, prop->name);
	if (count < prop->min_count || count > prop->max_count ||
	    device_property_read_u32_array(dev, prop->name, numbers, count))
		return dev_err_probe(dev, -EINVAL, "%s: must be %u number%s\n", prop->name,
				     prop->min_count,
				     prop->min_count < prop->max_count ? ", or 2 for a 40x4" :
				     prop->min_count > 1 ? "s" : "");

	return count;
}

static bool charoled_pins_is_default(struct device *dev, const struct pin_property *prop)
{
	return prop->optional && !device_property_present(dev, prop->name);
}

/* @owners has, for each pin, the name of the property that has claimed it so far. */
static int charoled_pins_claim(struct device *dev, const struct pin_property *prop,
			       const char **owners, struct charoled_pins *pins)
{
	u32 last = prop->optional ? NO_PIN : NO_PIN - 1;
	u8 *bits = (u8 *)pins + prop->offset;
	u32 numbers[CHAROLED_DATA_PINS];
	int count;

	count = charoled_pins_read_numbers(dev, prop, numbers);
	for (int i = 0; i < count; i++) {
		u32 pin = numbers[i];

		if (pin > last)
			return dev_err_probe(dev, -EINVAL, "%s: is %u, must be 0 to %u\n",
					     prop->name, pin, last);
		if (pin == NO_PIN || (owners[pin] && charoled_pins_is_default(dev, prop)))
			continue;
		if (owners[pin])
			return dev_err_probe(dev, -EINVAL, "%s: P%u is taken by %s\n",
					     prop->name, pin, owners[pin]);

		owners[pin] = prop->name;
		bits[i] = BIT(pin);
		pins->spare &= ~BIT(pin);
	}

	return min(count, 0);
}

static int charoled_pins_read_polarity(struct device *dev, struct charoled_pins *pins)
{
	u32 active_low = 0;

	if (device_property_present(dev, ACTIVE_LOW) &&
	    (device_property_count_u32(dev, ACTIVE_LOW) != 1 ||
	     device_property_read_u32(dev, ACTIVE_LOW, &active_low) || active_low > 1))
		return dev_err_probe(dev, -EINVAL, ACTIVE_LOW ": must be <0> or <1>\n");

	pins->backlight_active_low = active_low;

	return 0;
}

/*
 * A spare pin is held high, and with R/W high the module would show nothing. So if
 * no pin is given for R/W, hold low the spare pin that could be it. Beside a backlight
 * pin there is only one. Otherwise the other spare pin may switch the backlight, and
 * every known backpack has R/W next to RS, on the side of E.
 */
static void charoled_pins_guess_rw(struct charoled_pins *pins)
{
	u8 beside_rs = pins->enable[0] > pins->rs ? pins->rs << 1 : pins->rs >> 1;

	pins->rw = pins->backlight ? pins->spare : pins->spare & beside_rs;
	pins->spare &= ~pins->rw;
}

int charoled_pins_read(struct device *dev, struct charoled_pins *pins)
{
	const char *owners[NO_PIN] = { };
	int ret = 0;

	*pins = (struct charoled_pins){ .spare = U8_MAX };
	for (unsigned int i = 0; !ret && i < ARRAY_SIZE(pin_properties); i++)
		if (!charoled_pins_is_default(dev, &pin_properties[i]))
			ret = charoled_pins_claim(dev, &pin_properties[i], owners, pins);
	for (unsigned int i = 0; !ret && i < ARRAY_SIZE(pin_properties); i++)
		if (charoled_pins_is_default(dev, &pin_properties[i]))
			ret = charoled_pins_claim(dev, &pin_properties[i], owners, pins);
	if (ret)
		return ret;

	if (!pins->rw) {
		if (device_property_read_bool(dev, "read-back"))
			return dev_err_probe(dev, -EINVAL, "read-back: needs backpack-rw-pin\n");
		charoled_pins_guess_rw(pins);
	}

	return charoled_pins_read_polarity(dev, pins);
}

/* The name of one of these properties that @dev has, or NULL. */
const char *charoled_pins_find_property(struct device *dev)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(pin_properties); i++)
		if (device_property_present(dev, pin_properties[i].name))
			return pin_properties[i].name;

	return device_property_present(dev, ACTIVE_LOW) ? ACTIVE_LOW : NULL;
}
