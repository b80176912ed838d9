// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel buses, 6800 and 8080, on GPIO lines.
 *
 * With /WR and /RD flagged active low, the two buses work alike. The host asserts
 * a strobe, and the transfer ends when the host releases it.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../bus.h"
#include "../chip/models.h"
#include "../compat.h"

/* Added to the E pulse for a Pi 5, whose PCIe link can bunch writes together. */
#define PULSE_MARGIN_NS	500
/*
 * How long a strobe stays released. No datasheet gives this, but a slow level
 * shifter merges two close pulses. This also covers every hold time. Together with
 * the pulse it covers the longest E cycle, which is the ST7066U's 1200 ns.
 */
#define RELEASE_NS	1000
/* Lets a module's capacitors drain once its supply is cut. */
#define DRAIN_MS	100

/* A line's place in &charoled_gpio.lines is its bit in an instruction. A 4-bit bus has D4..D7. */
#define RS_LINE		8
#define STROBE_LINE	9
#define HIGH_NIBBLE	0xf0

enum direction {
	UNKNOWN,
	WRITING,
	READING,
};

/**
 * struct charoled_gpio - a parallel bus
 * @bus: what the core sees
 * @first_line: the lowest data line, which is 0 or 4
 * @lines: D0 to D7, RS, and the selected E or /WR; set together, which is one
 *	transfer on an I2C expander
 * @strobes: E and a 40x4's second E, or /WR and /RD; the second may be NULL
 * @is_8080: they are /WR and /RD
 * @rw: R/W, if it is wired
 * @slow: the lines are on an expander, where each change is a slow transfer
 * @profile: the controller's times
 * @just_released: a strobe has ended, and the wait of RELEASE_NS is still to come
 * @direction: who may drive the data lines; unknown after an error
 * @levels: the levels of those of @lines that are driven
 */
struct charoled_gpio {
	struct charoled_bus bus;
	unsigned int first_line;
	struct gpio_desc *lines[STROBE_LINE + 1];
	struct gpio_desc *strobes[2];
	bool is_8080;
	struct gpio_desc *rw;
	bool slow;
	const struct charoled_profile *profile;
	bool just_released;
	enum direction direction;
	unsigned long levels;
};

static struct charoled_gpio *to_charoled_gpio(struct charoled_bus *bus)
{
	return container_of(bus, struct charoled_gpio, bus);
}

/* Waits for the length of a pulse. The caller releases the strobe next. */
static void charoled_gpio_wait_pulse(struct charoled_gpio *gpio)
{
	ndelay(gpio->profile->strobe_pulse_ns + PULSE_MARGIN_NS);
	gpio->just_released = true;
}

/* Waits RELEASE_NS only before the next change of a line, while the controller is busy anyway. */
static void charoled_gpio_end_cycle(struct charoled_gpio *gpio)
{
	if (gpio->just_released)
		ndelay(RELEASE_NS);
	gpio->just_released = false;
}

/* Sets, in one call, the lines from the first that changes to the last. */
static int charoled_gpio_set_levels(struct charoled_gpio *gpio, unsigned long levels)
{
	unsigned long changed = levels ^ gpio->levels;
	unsigned int first;

	if (!changed)
		return 0;

	gpio->levels = levels;
	first = __ffs(changed);
	levels >>= first;
	if (changed == BIT(first))
		return gpiod_set_value_cansleep(gpio->lines[first], levels & 1);

	return gpiod_set_array_value_cansleep(__fls(changed) - first + 1, &gpio->lines[first],
					      NULL, &levels);
}

/* Samples the data lines in @mask, and perhaps the others. */
static int charoled_gpio_get_levels(struct charoled_gpio *gpio, u8 mask)
{
	unsigned long levels = 0;
	int ret;

	if (!mask)
		return 0;

	if (is_power_of_2(mask)) {
		ret = gpiod_get_value_cansleep(gpio->lines[__ffs(mask)]);
		return ret > 0 ? mask : ret;
	}

	ret = gpiod_get_array_value_cansleep(RS_LINE - gpio->first_line,
					     &gpio->lines[gpio->first_line], NULL, &levels);

	return ret ? ret : levels << gpio->first_line;
}

static int charoled_gpio_note_result(struct charoled_gpio *gpio, int ret)
{
	if (ret < 0)
		gpio->direction = UNKNOWN;

	return ret;
}

/* An error may have left a strobe asserted. */
static int charoled_gpio_release_strobes(struct charoled_gpio *gpio)
{
	int ret = 0;

	for (unsigned int i = 0; !ret && i < ARRAY_SIZE(gpio->strobes); i++)
		ret = gpiod_set_value_cansleep(gpio->strobes[i], 0);
	ndelay(RELEASE_NS);

	return ret;
}

/* The module lets go of the data lines before the host takes them. */
static int charoled_gpio_turn_to_write(struct charoled_gpio *gpio, unsigned long levels)
{
	int ret;

	ret = gpio->direction == UNKNOWN ? charoled_gpio_release_strobes(gpio) : 0;
	if (!ret)
		ret = gpiod_set_value_cansleep(gpio->rw, 0);
	for (unsigned int i = gpio->first_line; !ret && i <= RS_LINE; i++)
		ret = gpiod_direction_output(gpio->lines[i], !!(levels & BIT(i)));

	gpio->direction = WRITING;
	gpio->levels = levels;

	return ret;
}

/* The host lets go of the data lines before the module may take them. */
static int charoled_gpio_turn_to_read(struct charoled_gpio *gpio)
{
	int ret;

	ret = gpio->direction == UNKNOWN ? charoled_gpio_release_strobes(gpio) : 0;
	for (unsigned int i = gpio->first_line; !ret && i < RS_LINE; i++)
		ret = gpiod_direction_input(gpio->lines[i]);
	if (ret)
		return ret;

	gpio->direction = READING;

	return gpiod_set_value_cansleep(gpio->rw, 1);
}

/* Sets RS and R/W for a write. Unlike the data, they must settle before the strobe. */
static int charoled_gpio_set_up_write(struct charoled_gpio *gpio, unsigned long levels)
{
	int ret;

	charoled_gpio_end_cycle(gpio);
	if (gpio->direction != WRITING)
		ret = charoled_gpio_turn_to_write(gpio, levels);
	else if ((levels ^ gpio->levels) & BIT(RS_LINE))
		ret = charoled_gpio_set_levels(gpio, levels);
	else
		return 0;

	ndelay(gpio->profile->address_setup_ns);

	return ret;
}

static int charoled_gpio_set_up_read(struct charoled_gpio *gpio, bool rs)
{
	unsigned long levels = rs << RS_LINE;
	int ret;

	charoled_gpio_end_cycle(gpio);
	if (gpio->direction == READING && gpio->levels == levels)
		return 0;

	if (gpio->direction != READING) {
		ret = charoled_gpio_turn_to_read(gpio);
		if (ret)
			return ret;
	}

	ret = gpiod_set_value_cansleep(gpio->lines[RS_LINE], rs);
	gpio->levels = levels;
	ndelay(gpio->profile->address_setup_ns);

	return ret;
}

static int charoled_gpio_strobe_out(struct charoled_gpio *gpio, unsigned long levels)
{
	int ret;

	ret = charoled_gpio_set_up_write(gpio, levels);
	if (ret)
		return ret;

	gpio->lines[STROBE_LINE] = gpio->strobes[gpio->bus.chip];
	ret = charoled_gpio_set_levels(gpio, levels | BIT(STROBE_LINE));
	if (ret)
		return ret;

	charoled_gpio_wait_pulse(gpio);

	return charoled_gpio_set_levels(gpio, levels);
}

static int charoled_gpio_strobe_in(struct charoled_gpio *gpio, bool rs, u8 mask)
{
	struct gpio_desc *strobe = gpio->strobes[gpio->is_8080 ? 1 : gpio->bus.chip];
	int ret, data;

	ret = charoled_gpio_set_up_read(gpio, rs);
	if (ret)
		return ret;

	ret = gpiod_set_value_cansleep(strobe, 1);
	if (ret)
		return ret;

	charoled_gpio_wait_pulse(gpio);
	data = charoled_gpio_get_levels(gpio, mask);
	ret = gpiod_set_value_cansleep(strobe, 0);

	return ret ? ret : data;
}

static int charoled_gpio_prepare(struct charoled_bus *bus, u16 instruction)
{
	struct charoled_gpio *gpio = to_charoled_gpio(bus);
	unsigned long levels = instruction & GENMASK(RS_LINE, gpio->first_line);
	int ret;

	ret = charoled_gpio_set_up_write(gpio, levels);
	/* On an expander, setting the data along with the strobe saves a transfer. */
	if (!ret && !gpio->slow)
		ret = charoled_gpio_set_levels(gpio, levels);

	return charoled_gpio_note_result(gpio, ret);
}

static int charoled_gpio_write(struct charoled_bus *bus, u16 instruction)
{
	struct charoled_gpio *gpio = to_charoled_gpio(bus);
	int ret;

	ret = charoled_gpio_strobe_out(gpio, instruction & GENMASK(RS_LINE, gpio->first_line));
	if (!ret && bus->is_4bit && !(instruction & CHAROLED_NIBBLE))
		ret = charoled_gpio_strobe_out(gpio, (instruction & CHAROLED_DATA) |
						     (instruction << 4 & HIGH_NIBBLE));

	return charoled_gpio_note_result(gpio, ret);
}

static int charoled_gpio_prepare_read(struct charoled_bus *bus)
{
	struct charoled_gpio *gpio = to_charoled_gpio(bus);

	return charoled_gpio_note_result(gpio, charoled_gpio_set_up_read(gpio, false));
}

static int charoled_gpio_read(struct charoled_bus *bus, bool rs, u8 mask)
{
	struct charoled_gpio *gpio = to_charoled_gpio(bus);
	int high, low;

	if (!bus->is_4bit)
		return charoled_gpio_note_result(gpio, charoled_gpio_strobe_in(gpio, rs, mask));

	high = charoled_gpio_strobe_in(gpio, rs, mask & HIGH_NIBBLE);
	low = high < 0 ? high : charoled_gpio_strobe_in(gpio, rs, mask << 4);

	return charoled_gpio_note_result(gpio, low < 0 ? low : high | low >> 4);
}

/*
 * A low /RD is a read, in which a powered module drives VDD onto the host's pins. So
 * this is done only with read-back, and even then only after VDD has had time to fall.
 */
static int charoled_gpio_lower_rd(struct charoled_gpio *gpio)
{
	int ret;

	msleep(DRAIN_MS);
	ret = charoled_gpio_turn_to_read(gpio);
	if (ret)
		return ret;

	return gpiod_set_value_cansleep(gpio->strobes[1], 1);
}

/* The strobes of an 8080 bus are low when they are asserted. */
static int charoled_gpio_pull_low(struct charoled_bus *bus, bool low)
{
	struct charoled_gpio *gpio = to_charoled_gpio(bus);
	int ret;

	ret = charoled_gpio_set_up_write(gpio, 0);
	if (!ret && low)
		ret = charoled_gpio_set_levels(gpio, gpio->is_8080 << STROBE_LINE);
	if (!ret && low && gpio->is_8080 && bus->may_read)
		ret = charoled_gpio_lower_rd(gpio);
	if (low)
		gpio->direction = UNKNOWN;

	return charoled_gpio_note_result(gpio, ret);
}

static const struct charoled_bus_ops charoled_gpio_ops = {
	.prepare = charoled_gpio_prepare,
	.prepare_read = charoled_gpio_prepare_read,
	.write = charoled_gpio_write,
	.read = charoled_gpio_read,
	.pull_low = charoled_gpio_pull_low,
};

static int charoled_gpio_get_line(struct device *dev, const char *name, unsigned int index,
				  enum gpiod_flags flags, struct gpio_desc **line)
{
	*line = devm_gpiod_get_index(dev, name, index, flags);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "%s-gpios: missing or unusable\n", name);

	return 0;
}

/* Without the active-low flag the idle level would be a strobe, so check before driving. */
static int charoled_gpio_get_8080_strobe(struct device *dev, const char *name,
					 struct gpio_desc **line)
{
	int ret;

	ret = charoled_gpio_get_line(dev, name, 0, GPIOD_ASIS, line);
	if (ret)
		return ret;
	if (!gpiod_is_active_low(*line))
		return dev_err_probe(dev, -EINVAL, "%s-gpios: must be flagged active low\n", name);

	ret = gpiod_direction_output(*line, 0);
	if (ret)
		return dev_err_probe(dev, ret, "%s-gpios: cannot be driven\n", name);

	return 0;
}

static int charoled_gpio_get_8080_lines(struct device *dev, struct charoled_gpio *gpio)
{
	bool has_rd = device_property_present(dev, "rd-gpios");
	int ret;

	if (!(gpio->profile->buses & CHAROLED_BUS_8080))
		return dev_err_probe(dev, -EINVAL, "wr-gpios: the %s has no 8080 bus\n",
				     gpio->profile->name);
	if (device_property_present(dev, "enable-gpios") ||
	    device_property_present(dev, "rw-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "wr-gpios: an 8080 bus has no enable-gpios or rw-gpios\n");
	if (gpio->bus.may_read && !has_rd)
		return dev_err_probe(dev, -EINVAL, "read-back: needs rd-gpios\n");

	ret = charoled_gpio_get_8080_strobe(dev, "wr", &gpio->strobes[0]);
	if (ret || !has_rd)
		return ret;

	return charoled_gpio_get_8080_strobe(dev, "rd", &gpio->strobes[1]);
}

static int charoled_gpio_get_6800_lines(struct device *dev, struct charoled_gpio *gpio)
{
	bool has_rw = device_property_present(dev, "rw-gpios");
	int enables = gpiod_count(dev, "enable");
	int ret;

	if (device_property_present(dev, "rd-gpios"))
		return dev_err_probe(dev, -EINVAL, "rd-gpios: needs wr-gpios, for an 8080 bus\n");
	if (gpio->bus.may_read && !has_rw)
		return dev_err_probe(dev, -EINVAL, "read-back: needs rw-gpios\n");
	if (enables > 2)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: needs 1 or 2 lines, has %d\n",
				     enables);

	gpio->bus.two_enables = enables == 2;
	for (unsigned int i = 0; i <= gpio->bus.two_enables; i++) {
		ret = charoled_gpio_get_line(dev, "enable", i, GPIOD_OUT_LOW, &gpio->strobes[i]);
		if (ret)
			return ret;
	}

	return 0;
}

/* The strobes come first, because the module may be driving the data lines. */
static int charoled_gpio_get_lines(struct device *dev, struct charoled_gpio *gpio)
{
	int ret;

	if (gpio->is_8080)
		ret = charoled_gpio_get_8080_lines(dev, gpio);
	else
		ret = charoled_gpio_get_6800_lines(dev, gpio);
	if (ret)
		return ret;

	gpio->lines[STROBE_LINE] = gpio->strobes[0];
	ndelay(RELEASE_NS);

	if (device_property_present(dev, "rw-gpios")) {
		ret = charoled_gpio_get_line(dev, "rw", 0, GPIOD_OUT_LOW, &gpio->rw);
		if (ret)
			return ret;
	}

	ret = charoled_gpio_get_line(dev, "rs", 0, GPIOD_OUT_LOW, &gpio->lines[RS_LINE]);
	for (unsigned int i = gpio->first_line; !ret && i < RS_LINE; i++)
		ret = charoled_gpio_get_line(dev, "data", i - gpio->first_line, GPIOD_OUT_LOW,
					     &gpio->lines[i]);

	return ret;
}

static int charoled_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct charoled_model *model;
	struct charoled_gpio *gpio;
	int width, ret;

	model = charoled_get_model(dev, pdev->name, CHAROLED_BUS_6800 | CHAROLED_BUS_8080);
	if (!model)
		return -EINVAL;

	width = gpiod_count(dev, "data");
	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios: needs 4 or 8 lines, has %d\n",
				     max(width, 0));

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus.ops = &charoled_gpio_ops;
	gpio->bus.is_4bit = width == 4;
	gpio->bus.may_read = device_property_read_bool(dev, "read-back");
	gpio->first_line = RS_LINE - width;
	gpio->is_8080 = device_property_present(dev, "wr-gpios");
	gpio->profile = model->profile;

	ret = charoled_gpio_get_lines(dev, gpio);
	if (ret)
		return ret;

	gpio->slow = gpiod_cansleep(gpio->lines[gpio->first_line]);
	gpio->direction = WRITING;

	return charoled_probe(dev, model, &gpio->bus);
}

static void charoled_gpio_shutdown(struct platform_device *pdev)
{
	charoled_shutdown(&pdev->dev);
}

static const struct of_device_id charoled_gpio_of_match[] = {
#define CHAROLED_MODEL(name, string, ...) { .compatible = string, .data = name },
#include "../chip/model_list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, charoled_gpio_of_match);

static struct platform_driver charoled_gpio_driver = {
	.driver = {
		.name = "charoled-gpio",
		.of_match_table = charoled_gpio_of_match,
		.pm = pm_sleep_ptr(&charoled_pm_ops),
	},
	.probe = charoled_gpio_probe,
	.shutdown = charoled_gpio_shutdown,
};
module_platform_driver(charoled_gpio_driver);

MODULE_DESCRIPTION("Character OLED and LCD modules on GPIO lines");
MODULE_LICENSE("GPL");
