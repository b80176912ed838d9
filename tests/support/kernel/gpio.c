// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lines of the board's one GPIO chip, and the regulator on one of them.
 * Each call is a transfer that the board can make fail, as on an expander.
 */

#include "../sim/model/model.h"
#include "clock.h"
#include "gpio.h"

#define MAX_LINES	8

struct specifier {
	u32 chip;
	u32 line;
	u32 active_low;
};

struct regulator {
	unsigned int line;
};

static struct gpio_chip *chip;
static struct regulator vdd;

int devm_gpiochip_add_data(struct device *dev, struct gpio_chip *new_chip, void *data)
{
	chip = new_chip;
	return 0;
}

static bool transfer_fails(void)
{
	clock_note_access();
	return sim_transfer_fails(chip->parent->driver_data);
}

/* Returns how many there are. */
static int read_specifiers(struct device *dev, const char *property, struct specifier *list)
{
	int cells = device_property_count_u32(dev, property);

	if (cells < 0)
		return -ENOENT;
	device_property_read_u32_array(dev, property, (u32 *)list, cells);
	return cells * sizeof(u32) / sizeof(*list);
}

static int read_lines(struct device *dev, const char *name, struct specifier *list)
{
	char property[32];

	snprintf(property, sizeof(property), "%s-gpios", name);
	return read_specifiers(dev, property, list);
}

int gpiod_count(struct device *dev, const char *name)
{
	struct specifier list[MAX_LINES];

	return read_lines(dev, name, list);
}

struct gpio_desc *devm_gpiod_get_index(struct device *dev, const char *name, unsigned int index,
				       enum gpiod_flags flags)
{
	struct gpio_desc *desc = device_allocate(dev, sizeof(*desc));
	struct specifier list[MAX_LINES];

	if (read_lines(dev, name, list) <= (int)index)
		return ERR_PTR(-ENOENT);

	desc->line = list[index].line;
	desc->active_low = list[index].active_low;
	if (flags != GPIOD_ASIS && gpiod_direction_output(desc, flags == GPIOD_OUT_HIGH))
		return ERR_PTR(-EIO);
	return desc;
}

struct gpio_desc *devm_gpiod_get_optional(struct device *dev, const char *name,
					  enum gpiod_flags flags)
{
	return gpiod_count(dev, name) > 0 ? devm_gpiod_get(dev, name, flags) : NULL;
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	return transfer_fails() ? -EIO : chip->direction_input(chip, desc->line);
}

int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	if (transfer_fails())
		return -EIO;
	return chip->direction_output(chip, desc->line, !!value != desc->active_low);
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values)
{
	if (transfer_fails())
		return -EIO;
	for (unsigned int i = 0; i < count; i++)
		__assign_bit(i, values, chip->get(chip, descs[i]->line) != descs[i]->active_low);
	return 0;
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values)
{
	unsigned long mask = 0, bits = 0;

	if (transfer_fails())
		return -EIO;
	for (unsigned int i = 0; i < count; i++) {
		mask |= BIT(descs[i]->line);
		__assign_bit(descs[i]->line, &bits, test_bit(i, values) != descs[i]->active_low);
	}
	chip->set_multiple(chip, &mask, &bits);
	return 0;
}

int gpiod_get_value_cansleep(struct gpio_desc *desc)
{
	unsigned long value = 0;
	int ret = gpiod_get_array_value_cansleep(1, &desc, NULL, &value);

	return ret ? ret : value;
}

int gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	unsigned long values = !!value;

	return desc ? gpiod_set_array_value_cansleep(1, &desc, NULL, &values) : 0;
}

/* A "regulator-fixed" with no delays of its own. */
void regulator_add(struct device_node *node)
{
	struct device dev = { .of_node = node };
	struct specifier enable;

	read_specifiers(&dev, "gpio", &enable);
	vdd.line = enable.line;
	chip->direction_output(chip, vdd.line, device_property_present(&dev, "regulator-boot-on"));
}

struct regulator *regulator_get_optional(struct device *dev, const char *name)
{
	return &vdd;
}

int regulator_is_enabled(struct regulator *supply)
{
	return chip->get(chip, supply->line);
}

int regulator_enable(struct regulator *supply)
{
	clock_note_access();
	return chip->direction_output(chip, supply->line, true);
}

int regulator_disable(struct regulator *supply)
{
	clock_note_access();
	return chip->direction_output(chip, supply->line, false);
}
