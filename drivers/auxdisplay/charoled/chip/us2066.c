// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* WiseChip's US2066 and Solomon's SSD1311, from their datasheets and Newhaven's start-up. */

#include <linux/kernel.h>

#include "../font/rom.h"
#include "hardware.h"

/* The Function Set with RE leads to the second instruction set, and SD from there to a third. */
#define SET_RE		(CHAROLED_FUNCTION | BIT(1))
#define CLEAR_RE	CHAROLED_FUNCTION
#define SET_SD		CHAROLED_EXT(0x79)
#define CLEAR_SD	CHAROLED_EXT(0x78)

/* With RE set. The last two take a parameter, as data. */
#define DIRECTIONS	CHAROLED_EXT(0x04)
#define ROW_MODE	CHAROLED_EXT(0x08)
#define DOT_SCROLL	CHAROLED_EXT(0x80)
#define REGULATOR	CHAROLED_EXT(0x71)
#define FONT		CHAROLED_EXT(0x72)
#define AS_DATA		CHAROLED_EXT(CHAROLED_DATA)

/* With SD set. Each takes a parameter, as an instruction. */
#define FADE		CHAROLED_EXT(0x23)
#define CONTRAST	CHAROLED_EXT(0x81)
#define CLOCK		CHAROLED_EXT(0xd5)
#define PHASES		CHAROLED_EXT(0xd9)
#define SEG_WIRING	CHAROLED_EXT(0xda)
#define VCOMH		CHAROLED_EXT(0xdb)
#define VSL_AND_GPIO	CHAROLED_EXT(0xdc)
#define PARAMETER(byte)	CHAROLED_EXT(byte)

/* The N bit is set for two or four rows, and clear for one or three. */
static u8 us2066_even_rows(const struct charoled_hardware *hw)
{
	return hw->panel.rows == 3 ? 0 : charoled_lines_bit(hw);
}

static u8 us2066_many_rows(const struct charoled_hardware *hw)
{
	return hw->panel.rows > 2;
}

/* BDC and BDS; upright is as on Newhaven's modules. */
static u8 us2066_directions(const struct charoled_hardware *hw)
{
	return hw->options.rotation ? BIT(0) : BIT(1);
}

/* RO is the font table, and OP the number of slots. */
static u8 us2066_font(const struct charoled_hardware *hw)
{
	static const u8 op[CHAROLED_GLYPHS + 1] = { [8] = 0, [6] = 2, [0] = 3 };

	return hw->rom->select << 2 | op[hw->options.slots];
}

static u8 us2066_seg_wiring(const struct charoled_hardware *hw)
{
	return hw->options.sequential_segments ? 0x00 : 0x10;
}

/* The GPIO pin is a high output, or else floats as after a reset. */
static u8 us2066_gpio_bits(const struct charoled_hardware *hw)
{
	return hw->options.supply_on_gpio ? 0x03 : 0x00;
}

static u8 us2066_contrast(const struct charoled_hardware *hw)
{
	return (hw->output.brightness ?: hw->profile->default_brightness) * 0xff / 100;
}

/*
 * The first step may be lost to spi-gpio's extra first clock, and the second may be
 * taken as a parameter. If RE is clear, these only set a CGRAM address.
 */
static const struct charoled_step us2066_wake[] = {
	{ CLEAR_SD }, { CLEAR_SD }, { CLEAR_SD },
};

/*
 * Newhaven's order and values, with added steps that end fading and scrolling. The
 * regulator stays on, as after a reset, because 5 V needs it and at 3.3 V a pin disables it.
 */
static const struct charoled_step us2066_setup[] = {
	{ SET_RE, us2066_even_rows },
	{ REGULATOR }, { AS_DATA | 0x5c },
	{ CLEAR_RE, us2066_even_rows },
	{ CHAROLED_CONTROL, .when = CHAROLED_IF_RESTART },
	{ SET_RE, us2066_even_rows },
	{ SET_SD },
	{ CLOCK }, { PARAMETER(0x70) },
	{ CLEAR_SD },
	{ ROW_MODE, us2066_many_rows },
	{ DIRECTIONS, us2066_directions },
	{ FONT }, { AS_DATA, us2066_font },
	{ SET_SD },
	{ SEG_WIRING }, { PARAMETER(0), us2066_seg_wiring },
	{ VSL_AND_GPIO }, { PARAMETER(0), us2066_gpio_bits },
	{ CONTRAST }, { PARAMETER(0), us2066_contrast },
	{ PHASES }, { PARAMETER(0xf1) },
	{ VCOMH }, { PARAMETER(0x40) },
	{ FADE }, { PARAMETER(0x00) },
	{ CLEAR_SD },
	{ DOT_SCROLL },
	{ CLEAR_RE, us2066_even_rows },
	{ CHAROLED_CLEAR, .when = CHAROLED_IF_RESTART },
	{ CHAROLED_HOME },
	{ CHAROLED_ENTRY_INCREMENT },
};

/* The datasheet asks for a Clear afterwards. */
static const struct charoled_step us2066_change_rom[] = {
	{ SET_RE, us2066_even_rows },
	{ FONT }, { AS_DATA, us2066_font },
	{ CLEAR_RE, us2066_even_rows },
	{ CHAROLED_CLEAR },
};

static const struct charoled_step us2066_adjust[] = {
	{ SET_RE, us2066_even_rows },
	{ SET_SD },
	{ CONTRAST }, { PARAMETER(0), us2066_contrast },
	{ CLEAR_SD },
	{ CLEAR_RE, us2066_even_rows },
};

static const struct charoled_rom *const us2066_roms[] = {
	&charoled_rom_us2066_a,
	&charoled_rom_us2066_b,
	&charoled_rom_us2066_c,
};

static const char *const us2066_properties[] = {
	"reset-gpios", "vdd-microvolt", "rotation", "sequential-segments", NULL
};

/*
 * Neither datasheet gives execution times. These are the longest that drivers
 * proven on real modules use: Newhaven's 2 ms for Clear, and the HD44780's 37 us. The
 * datasheets want 1 ms after power; Newhaven waits 20, for the module's converter.
 */
const struct charoled_profile charoled_us2066 = {
	.name = "US2066",
	.buses = CHAROLED_BUS_6800 | CHAROLED_BUS_8080 | CHAROLED_BUS_SPI | CHAROLED_BUS_I2C,
	.properties = us2066_properties,
	.max_rows = 4,
	.row_stride = 0x20,
	.line_cells = CHAROLED_LINE_CELLS,
	.roms = us2066_roms,
	.nr_roms = ARRAY_SIZE(us2066_roms),
	.default_brightness = 50,
	.power_up_ms = 20,
	.after_reset_us = 100,
	.timings = { .ordinary = 37, .home = 2000, .clear = 2000 },
	.strobe_pulse_ns = 55,
	.address_setup_ns = 13,
	.serial = { CHAROLED_START_BYTE, .cycle_ns = 1000, .cs_setup_ns = 60, .cs_hold_ns = 20 },
	.i2c_address = 0x3c,
	.i2c_max_hz = 400000,
	.i2c_part_id = 0x21,
	.wake = { us2066_wake, ARRAY_SIZE(us2066_wake) },
	.setup = { us2066_setup, ARRAY_SIZE(us2066_setup) },
	.change_rom = { us2066_change_rom, ARRAY_SIZE(us2066_change_rom) },
	.adjust = { us2066_adjust, ARRAY_SIZE(us2066_adjust) },
};
