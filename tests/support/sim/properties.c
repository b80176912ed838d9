// SPDX-License-Identifier: GPL-2.0-only
/* Reads which module a board has, and how it is wired, from the device tree. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "board.h"

static int sim_bad_property(struct sim *sim, const char *property)
{
	return dev_err_probe(sim_dev(sim), -EINVAL, "%s is missing or wrong\n", property);
}

static int sim_read_module(struct sim *sim)
{
	static const char *const buses[] = {
		[SIM_BUS_6800] = "6800",
		[SIM_BUS_8080] = "8080",
		[SIM_BUS_SPI] = "spi",
		[SIM_BUS_SPI_GPIO] = "spi-gpio",
		[SIM_BUS_NATIVE_I2C] = "native",
		[SIM_BUS_PCF8574] = "i2c",
		[SIM_BUS_MCP23008] = "mcp23008",
		[SIM_BUS_MCP23017] = "mcp23017",
	};
	struct device *dev = sim_dev(sim);
	int bus = device_property_match_property_string(dev, "bus", buses, ARRAY_SIZE(buses));
	const struct sim_chip *chip;
	const char *controller = "";

	if (bus < 0)
		return sim_bad_property(sim, "bus");
	device_property_read_string(dev, "controller", &controller);
	chip = sim_chip_find(controller);
	if (!chip)
		return sim_bad_property(sim, "controller");

	sim_init(sim, chip, bus);
	return 0;
}

static int sim_read_options(struct sim *sim)
{
	struct sim_wiring *wiring = &sim->wiring;
	struct device *dev = sim_dev(sim);
	u32 value;

	device_property_read_string(dev, "rom", &wiring->rom);
	device_property_read_u32(dev, "glyph-slots", &wiring->glyph_slots);
	device_property_read_u32(dev, "panel-mv", &wiring->panel_mv);
	device_property_read_u32(dev, "address", &wiring->i2c_address);
	device_property_read_u32(dev, "i2c-hz", &wiring->i2c_hz);
	device_property_read_u32(dev, "leds-address", &wiring->leds_address);
	device_property_read_u32(dev, "chip-select", &wiring->chip_select);
	wiring->five_volts = device_property_read_bool(dev, "five-volts");
	wiring->sequential_segments = device_property_read_bool(dev, "sequential-segments");
	wiring->supply_on_gpio = device_property_read_bool(dev, "supply-on-gpio");
	wiring->backlight_active_low = device_property_read_bool(dev, "backlight-active-low");
	sim->backlight_npn = device_property_read_bool(dev, "backlight-npn");
	if (!device_property_read_u32(dev, "exec-us", &value))
		sim->exec_ns = value * NSEC_PER_USEC;
	if (!device_property_read_u32(dev, "open-lines", &value))
		sim->open_lines = value & 0xf;

	if (!wiring->panel_mv)
		return sim_bad_property(sim, "panel-mv");
	return wiring->i2c_hz ? 0 : sim_bad_property(sim, "i2c-hz");
}

static int sim_read_data_pins(struct sim *sim)
{
	int count = device_property_count_u32(sim_dev(sim), "data-pins");
	u32 lines[BITS_PER_BYTE];

	if (!sim_is_parallel(sim))
		return 0;
	if ((count != 4 && count != 8) ||
	    device_property_read_u32_array(sim_dev(sim), "data-pins", lines, count))
		return sim_bad_property(sim, "data-pins");

	for (int i = 0; i < count; i++)
		if (!sim_connect(sim, sim_has_expander(sim), lines[i],
				 BIT(BITS_PER_BYTE - count + i)))
			return sim_bad_property(sim, "data-pins");
	return 0;
}

static int sim_read_other_pins(struct sim *sim)
{
	static const struct {
		const char *property;
		u32 pin;
		bool bypasses_expander;
	} pins[] = {
		{ "rs-pin", SIM_RS },
		{ "rw-pin", SIM_RW },
		{ "enable-pin", SIM_E },
		{ "enable2-pin", SIM_E2 },
		{ "sck-pin", SIM_SCL },
		{ "sdi-pin", SIM_SDI },
		{ "sdo-pin", SIM_SDO },
		{ "ncs-pin", SIM_NCS },
		{ "backlight-pin", SIM_BACKLIGHT },
		{ "red-pin", SIM_NRED },
		{ "green-pin", SIM_NGREEN },
		{ "blue-pin", SIM_NBLUE },
		{ "host-backlight-pin", SIM_BACKLIGHT, true },
		{ "reset-pin", SIM_NRESET, true },
		{ "vdd-pin", SIM_VDD, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		bool expander = sim_has_expander(sim) && !pins[i].bypasses_expander;
		u32 line;

		if (!device_property_read_u32(sim_dev(sim), pins[i].property, &line) &&
		    !sim_connect(sim, expander, line, pins[i].pin))
			return sim_bad_property(sim, pins[i].property);
	}
	return 0;
}

static int sim_read_size(struct sim *sim)
{
	struct sim_wiring *wiring = &sim->wiring;
	struct device *dev = sim_dev(sim);
	bool split = device_property_read_bool(dev, "split-line");
	u32 third_row;

	device_property_read_u32(dev, "rows", &wiring->rows);
	if (!wiring->rows || wiring->rows > (split ? 1 : SIM_MAX_ROWS))
		return sim_bad_property(sim, "rows");
	device_property_read_u32(dev, "columns", &wiring->cols);
	if (!wiring->cols || wiring->cols > SIM_MAX_COLS)
		return sim_bad_property(sim, "columns");
	if (device_property_read_u32(dev, "third-row", &third_row))
		third_row = wiring->cols;

	sim_wire_panel(sim, split, third_row);
	return 0;
}

int sim_read_properties(struct sim *sim)
{
	static int (*const steps[])(struct sim *sim) = {
		sim_read_module, sim_read_options, sim_read_data_pins, sim_read_other_pins,
		sim_read_size,
	};
	int ret = 0;

	for (size_t i = 0; !ret && i < ARRAY_SIZE(steps); i++)
		ret = steps[i](sim);
	return ret;
}
