// SPDX-License-Identifier: GPL-2.0-only
/* Reads which module a board has, and how it is wired, from the device tree. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_BACKPACK_ADDRESS	0x27

static int sim_refuse(struct sim *sim, const char *property)
{
	return dev_err_probe(sim->dev, -EINVAL, "%s is missing or wrong\n", property);
}

static int sim_read_module(struct sim *sim)
{
	static const char *const buses[] = {
		[SIM_BUS_6800] = "6800",
		[SIM_BUS_8080] = "8080",
		[SIM_BUS_I2C] = "i2c",
		[SIM_BUS_SPI] = "spi",
		[SIM_BUS_SPI_GPIO] = "spi-gpio",
	};
	int bus = device_property_match_property_string(sim->dev, "bus", buses, ARRAY_SIZE(buses));
	const char *controller = "";

	if (bus < 0)
		return sim_refuse(sim, "bus");
	sim->wiring.bus = bus;

	device_property_read_string(sim->dev, "controller", &controller);
	sim->chip = sim_chip_find(controller);
	return sim->chip ? 0 : sim_refuse(sim, "controller");
}

/* Rows start at 0x00, 0x40, width and 0x40 + width. */
static int sim_read_size(struct sim *sim)
{
	struct sim_wiring *wiring = &sim->wiring;
	bool split = device_property_read_bool(sim->dev, "split-line");
	u32 rows = 0, cols = 0, third_row;

	device_property_read_u32(sim->dev, "rows", &rows);
	if (!rows || rows > (split ? 1 : SIM_MAX_ROWS))
		return sim_refuse(sim, "rows");
	device_property_read_u32(sim->dev, "columns", &cols);
	if (!cols || cols > SIM_MAX_COLS)
		return sim_refuse(sim, "columns");
	if (device_property_read_u32(sim->dev, "third-row", &third_row))
		third_row = cols;

	wiring->rows = rows;
	wiring->cols = cols;
	wiring->segment_count = split ? 2 : rows;
	for (unsigned int i = 0; i < wiring->segment_count; i++)
		wiring->segments[i] = (struct sim_segment){
			.row = split ? 0 : i,
			.col = split ? i * cols / 2 : 0,
			.cells = split ? cols / 2 : cols,
			.line = i % 2,
			.offset = i / 2 * third_row,
		};
	return 0;
}

/* On a backpack everything but the supply goes through the expander. */
static int sim_connect(struct sim *sim, const char *property, u32 line, u32 pin)
{
	struct sim_wiring *wiring = &sim->wiring;
	bool expander = wiring->bus == SIM_BUS_I2C && pin != SIM_VDD;
	u32 *pins = expander ? wiring->expander_pins : wiring->gpio_pins;

	if (line >= (expander ? BITS_PER_BYTE : SIM_GPIO_LINES) || pins[line])
		return sim_refuse(sim, property);

	pins[line] = pin;
	wiring->wired |= pin;
	if (expander)
		wiring->rest |= pin;
	return 0;
}

static int sim_read_data_pins(struct sim *sim)
{
	int count = device_property_count_u32(sim->dev, "data-pins");
	u32 lines[BITS_PER_BYTE];
	int ret = 0;

	if (sim_is_serial(sim))
		return 0;
	if ((count != 4 && count != 8) ||
	    device_property_read_u32_array(sim->dev, "data-pins", lines, count))
		return sim_refuse(sim, "data-pins");

	for (int i = 0; i < count && !ret; i++)
		ret = sim_connect(sim, "data-pins", lines[i], BIT(BITS_PER_BYTE - count + i));
	return ret;
}

static int sim_read_other_pins(struct sim *sim)
{
	static const struct {
		const char *property;
		u32 pin;
	} pins[] = {
		{ "rs-pin", SIM_RS },
		{ "rw-pin", SIM_RW },
		{ "enable-pin", SIM_E },
		{ "sck-pin", SIM_SCL },
		{ "sdi-pin", SIM_SDI },
		{ "sdo-pin", SIM_SDO },
		{ "ncs-pin", SIM_NCS },
		{ "backlight-pin", SIM_BACKLIGHT },
		{ "vdd-pin", SIM_VDD },
	};
	int ret = 0;
	u32 line;

	for (size_t i = 0; i < ARRAY_SIZE(pins) && !ret; i++)
		if (!device_property_read_u32(sim->dev, pins[i].property, &line))
			ret = sim_connect(sim, pins[i].property, line, pins[i].pin);
	return ret;
}

static void sim_read_options(struct sim *sim)
{
	struct sim_wiring *wiring = &sim->wiring;

	wiring->rom = "a00";
	device_property_read_string(sim->dev, "rom", &wiring->rom);
	wiring->i2c_address = SIM_BACKPACK_ADDRESS;
	device_property_read_u32(sim->dev, "address", &wiring->i2c_address);
	device_property_read_u32(sim->dev, "chip-select", &wiring->chip_select);
	wiring->backlight_active_low = device_property_read_bool(sim->dev, "backlight-active-low");

	/* Resistors keep an undriven module powered, idle and unlit. */
	wiring->rest |= SIM_VDD | SIM_NCS | (wiring->wired & SIM_DATA);
	if (wiring->bus == SIM_BUS_8080)
		wiring->rest |= SIM_RW | SIM_E;
	if (wiring->backlight_active_low)
		wiring->rest |= SIM_BACKLIGHT;
}

int sim_wiring_read(struct sim *sim)
{
	int ret = sim_read_module(sim) ?: sim_read_size(sim) ?: sim_read_data_pins(sim) ?:
		  sim_read_other_pins(sim);

	if (!ret)
		sim_read_options(sim);
	return ret;
}
