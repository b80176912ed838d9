// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip like the Raspberry Pi's: it never sleeps, and sets many lines at once. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "board.h"

struct sim_gpio {
	struct gpio_chip chip;
	struct sim *sim;
	/* Both are protected by the board's lock. */
	DECLARE_BITMAP(outputs, SIM_GPIO_LINES);
	DECLARE_BITMAP(values, SIM_GPIO_LINES);
};

static void sim_gpio_drive(struct sim_gpio *gpio, unsigned int line, bool output, bool value)
{
	struct sim *sim = gpio->sim;
	u32 pin = sim->wiring.gpio_pins[line];

	__assign_bit(line, gpio->outputs, output);
	__assign_bit(line, gpio->values, value);
	sim_pins_set(sim, pin, value ? pin : 0, output ? pin : 0);
}

static int sim_gpio_configure(struct gpio_chip *chip, unsigned int line, bool output, bool value)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	sim_lock(gpio->sim);
	sim_gpio_drive(gpio, line, output, value);
	sim_unlock(gpio->sim);
	return 0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_configure(chip, line, false, false);
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_configure(chip, line, true, value);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	return test_bit(line, gpio->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	sim_lock(gpio->sim);
	sim_gpio_drive(gpio, line, test_bit(line, gpio->outputs), value);
	sim_unlock(gpio->sim);
}

static void sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	struct sim *sim = gpio->sim;
	u32 pins = 0, levels = 0;
	unsigned int line;

	sim_lock(sim);
	bitmap_replace(gpio->values, gpio->values, bits, mask, SIM_GPIO_LINES);
	for_each_and_bit(line, mask, gpio->outputs, SIM_GPIO_LINES) {
		pins |= sim->wiring.gpio_pins[line];
		if (test_bit(line, bits))
			levels |= sim->wiring.gpio_pins[line];
	}
	sim_pins_set(sim, pins, levels, pins);
	sim_unlock(sim);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	struct sim *sim = gpio->sim;
	u32 pin = sim->wiring.gpio_pins[line];
	bool value;

	sim_lock(sim);
	value = pin ? sim_pins_get(sim, pin) : test_bit(line, gpio->values);
	sim_unlock(sim);
	return value;
}

int sim_gpio_add(struct sim *sim)
{
	struct sim_gpio *gpio = devm_kzalloc(sim_dev(sim), sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;

	gpio->sim = sim;
	gpio->chip.label = dev_name(sim_dev(sim));
	gpio->chip.parent = sim_dev(sim);
	gpio->chip.owner = THIS_MODULE;
	gpio->chip.base = -1;
	gpio->chip.ngpio = SIM_GPIO_LINES;
	gpio->chip.direction_input = sim_gpio_direction_input;
	gpio->chip.direction_output = sim_gpio_direction_output;
	gpio->chip.get_direction = sim_gpio_get_direction;
	gpio->chip.set = sim_gpio_set;
	gpio->chip.set_multiple = sim_gpio_set_multiple;
	gpio->chip.get = sim_gpio_get;
	return devm_gpiochip_add_data(sim_dev(sim), &gpio->chip, gpio);
}
