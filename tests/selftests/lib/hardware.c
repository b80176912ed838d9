// SPDX-License-Identifier: GPL-2.0-only
/* The modules and buses that a description may name, and their usual wiring. */

#include <string.h>

#include "description.h"

#define STANDARD_I2C_HZ	100000

static const struct sim_controller_kind
	ws0010 = { "ws0010", BUS_6800, 0, 2000000 },
	st7066u = { "st7066u", BUS_6800, 0, 2000000 },
	splc780d = { "splc780d", BUS_6800, 0, 2000000 },
	us2066 = { "us2066", BUS_6800, 0x3c, 1000000 },
	st7032 = { "st7032", BUS_NATIVE, 0x3e, 2000000, true },
	st7036 = { "st7036", BUS_NATIVE, 0x3c, 2000000, true },
	aip31068 = { "aip31068", BUS_NATIVE, 0x3e, 2000000 };

/* A panel's voltage is the one that its vendor's start-up bytes give. */
static const struct sim_module modules[] = {
	{ "ws0010", "winstar", &ws0010 },
	{ "nhd-0216szw", "newhaven", &ws0010, 16, 2 },
	{ "nhd-0420dzw", "newhaven", &ws0010, 20, 4 },
	{ "st7066u", "sitronix", &st7066u },
	{ "nhd-0216xz", "newhaven", &st7066u, 16, 2 },
	{ "splc780d", "sunplus", &splc780d },
	{ "nhd-0216sz", "newhaven", &splc780d, 16, 2 },
	{ "us2066", "wisechip", &us2066 },
	{ "ssd1311", "solomon", &us2066 },
	{ "nhd-0216cw", "newhaven", &us2066, 16, 2 },
	{ "nhd-0220cw", "newhaven", &us2066, 20, 2 },
	{ "nhd-0420cw", "newhaven", &us2066, 20, 4 },
	{ "widehk-1602", "widehk", &us2066, 16, 2, .bus = BUS_NATIVE, .supply_on_gpio = true },
	{ "widehk-2004", "widehk", &us2066, 20, 4, .bus = BUS_NATIVE, .supply_on_gpio = true },
	{ "st7032", "sitronix", &st7032 },
	{ "nhd-c0216ciz", "newhaven", &st7032, 16, 2, 1540 },
	{ "nhd-c0216cz", "newhaven", &st7032, 16, 2, 1740, BUS_SPI },
	{ "aqm1602", "zettler", &st7032, 16, 2, 1400 },
	{ "st7036", "sitronix", &st7036 },
	{ "nhd-c0220biz", "newhaven", &st7036, 20, 2, 1740 },
	{ "dogm162", "displayvisions", &st7036, 16, 2, 1540, BUS_SPI },
	{ "dogm163", "displayvisions", &st7036, 16, 3, 1500, BUS_SPI },
	{ "aip31068", "icore", &aip31068 },
};

static const struct sim_pinout header = {
	.data = { 22, 23, 24, 25, 6, 13, 19, 26 },
	.pins = {
		[PIN_RS] = 20, [PIN_RW] = 16, [PIN_ENABLE] = 21, [PIN_ENABLE2] = 12,
		[PIN_SCK] = 11, [PIN_SDI] = 10, [PIN_SDO] = 9, [PIN_NCS] = 8,
		[PIN_BL] = 18, [PIN_RESET] = 27, [PIN_VDD] = 17,
	},
};

static const struct sim_pinout backpack = {
	.data = { [4] = 4, 5, 6, 7 },
	.pins = { [PIN_RS] = 0, [PIN_RW] = 1, [PIN_ENABLE] = 2, [PIN_BL] = 3 },
	.address = 0x27,
};

static const struct sim_pinout backpack_40x4 = {
	.data = { [4] = 4, 5, 6, 7 },
	.pins = {
		[PIN_RS] = 0, [PIN_RW] = SIM_NO_PIN, [PIN_ENABLE] = 1, [PIN_ENABLE2] = 2,
		[PIN_BL] = 3,
	},
	.address = 0x27,
};

static const struct sim_pinout adafruit_backpack = {
	.data = { [4] = 3, 4, 5, 6 },
	.pins = { [PIN_RS] = 1, [PIN_RW] = SIM_NO_PIN, [PIN_ENABLE] = 2, [PIN_BL] = 7 },
	.address = 0x20,
};

/* The backlight's line is the red one; green and blue follow it. */
static const struct sim_pinout adafruit_plate = {
	.data = { [4] = 12, 11, 10, 9 },
	.pins = {
		[PIN_RS] = 15, [PIN_RW] = 14, [PIN_ENABLE] = 13, [PIN_ENABLE2] = 5, [PIN_BL] = 6,
	},
	.address = 0x20,
};

const struct sim_bus_kind sim_buses[BUS_COUNT] = {
	[BUS_6800] = { "6800", "6800", "charoled_gpio", NULL, &header },
	[BUS_8080] = { "8080", "8080", "charoled_gpio", NULL, &header },
	[BUS_I2C] = { "i2c", "i2c", "charoled_gpio", "nxp,pcf8574", &backpack },
	[BUS_BACKPACK] = { "backpack", "i2c", "charoled_i2c", NULL, &backpack },
	[BUS_MCP23008] = { "mcp23008", "mcp23008", "charoled_gpio", "microchip,mcp23008",
			   &adafruit_backpack },
	[BUS_MCP23017] = { "mcp23017", "mcp23017", "charoled_gpio", "microchip,mcp23017",
			   &adafruit_plate },
	[BUS_NATIVE] = { "native", "native", "charoled_i2c", NULL, &header },
	[BUS_SPI] = { "spi", "spi", "charoled_spi", NULL, &header },
	[BUS_SPI8] = { "spi8", "spi", "charoled_spi", NULL, &header },
	[BUS_SPI_GPIO] = { "spi-gpio", "spi-gpio", "charoled_spi", NULL, &header },
};

const struct sim_module *sim_module_find(const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(modules); i++)
		if (!strcmp(name, modules[i].name))
			return &modules[i];
	return NULL;
}

static bool is_40x4(const struct sim_spec *spec)
{
	return spec->cols == SIM_MAX_COLS && spec->rows == SIM_MAX_ROWS;
}

static bool needs_pin(const struct sim_spec *spec, enum sim_pin pin)
{
	bool parallel = sim_spec_is_parallel(spec);
	bool reads = spec->read_back || spec->rw;

	switch (pin) {
	case PIN_RS:
		return parallel || (spec->bus >= BUS_SPI && spec->module->controller->spi_has_rs);
	case PIN_RW:
		return parallel && (reads || spec->bus != BUS_6800);
	case PIN_ENABLE:
		return parallel && (reads || spec->bus != BUS_8080);
	case PIN_ENABLE2:
		return parallel && is_40x4(spec);
	case PIN_SDO:
		return spec->bus == BUS_SPI_GPIO && reads;
	case PIN_BL:
		return spec->backlight && spec->backlight != BACKLIGHT_PWM;
	case PIN_RESET:
		return spec->reset;
	case PIN_VDD:
		return spec->supply;
	default:
		return spec->bus == BUS_SPI_GPIO;
	}
}

static void choose_pins(struct sim_spec *spec, const struct sim_pinout *usual)
{
	if (spec->width != 4 && (spec->width != 8 || sim_spec_is_on_i2c(spec)))
		sim_bail("this bus cannot have %d data lines", spec->width);
	if (spec->data[0] == SIM_USUAL_PIN)
		memcpy(spec->data, usual->data + ARRAY_SIZE(usual->data) - spec->width,
		       spec->width * sizeof(*usual->data));
	if (!sim_spec_is_parallel(spec))
		spec->width = 0;

	for (int pin = 0; pin < PIN_COUNT; pin++) {
		bool on_host = pin > PIN_BL || (pin == PIN_BL && sim_spec_lights_from_host(spec));

		if (spec->pins[pin] == SIM_USUAL_PIN)
			spec->pins[pin] = needs_pin(spec, pin) ?
					  (on_host ? &header : usual)->pins[pin] : SIM_NO_PIN;
	}
}

/* Chooses the usual pins, address and clock where the description gives none. */
void sim_spec_complete(struct sim_spec *spec)
{
	const struct sim_controller_kind *controller = spec->module->controller;
	const struct sim_pinout *usual = sim_buses[spec->bus].pinout;

	choose_pins(spec, usual == &backpack && is_40x4(spec) ? &backpack_40x4 : usual);
	if (!spec->address)
		spec->address = usual->address ?: controller->address;
	if (!spec->hz)
		spec->hz = spec->bus >= BUS_SPI ? controller->spi_hz : STANDARD_I2C_HZ;
	if (spec->bus == BUS_MCP23017 && spec->backlight == BACKLIGHT_GPIO)
		spec->backlight = BACKLIGHT_GPIO_LOW;
}
