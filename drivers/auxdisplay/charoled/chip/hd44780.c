// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The HD44780's relatives, from the datasheets of Newhaven's LCD modules and the AiP31068. */

#include <linux/kernel.h>

#include "../font/rom.h"
#include "hardware.h"

/*
 * The datasheets allow Clear and Home 2.2 ms, but users have measured up to 2.9 ms.
 * Both instructions are rare, so a wide margin costs little.
 */
#define CLEAR_US	4500

static u8 hd44780_function_bits(const struct charoled_hardware *hw)
{
	bool eight_lines = hw->profile->buses & CHAROLED_BUS_6800 && !hw->bus->is_4bit;

	return (eight_lines ? CHAROLED_FUNCTION_8_BITS : 0) | charoled_lines_bit(hw);
}

/*
 * "Initializing by instruction", with Newhaven's waits of 5 ms and 160 us. If a
 * nibble 0 was waiting for its second half, the first step makes a Home of it.
 */
static const struct charoled_step hd44780_wake[] = {
	{ CHAROLED_NIBBLE | 0x30, .when = CHAROLED_IF_4BIT, .wait_us = 5000, .slow = true },
	{ CHAROLED_NIBBLE | 0x30, .when = CHAROLED_IF_4BIT, .wait_us = 160 },
	{ CHAROLED_NIBBLE | 0x30, .when = CHAROLED_IF_4BIT, .wait_us = 160 },
	{ CHAROLED_NIBBLE | 0x20, .when = CHAROLED_IF_4BIT, .wait_us = 160 },
	{ CHAROLED_FUNCTION, hd44780_function_bits, CHAROLED_UNLESS_4BIT, .wait_us = 5000,
	  .slow = true },
	{ CHAROLED_FUNCTION, hd44780_function_bits, CHAROLED_UNLESS_4BIT, .wait_us = 160 },
	{ CHAROLED_FUNCTION, hd44780_function_bits, CHAROLED_UNLESS_4BIT, .wait_us = 160 },
};

static const struct charoled_step hd44780_setup[] = {
	{ CHAROLED_FUNCTION, hd44780_function_bits },
	{ CHAROLED_CONTROL, .when = CHAROLED_IF_RESTART },
	{ CHAROLED_CLEAR, .when = CHAROLED_IF_RESTART },
	{ CHAROLED_HOME },
	{ CHAROLED_ENTRY_INCREMENT },
};

static const struct charoled_rom *const hd44780_roms[] = {
	&charoled_rom_a00,
	&charoled_rom_a02,
	&charoled_rom_0b,
	&charoled_rom_cyrillic,
	&charoled_rom_ascii,
};

static const char *const hd44780_properties[] = { "read-back", "internal-buffer-width", NULL };

#define HD44780_LIKE						\
	.max_rows = 4,						\
	.line_cells = CHAROLED_LINE_CELLS,			\
	.roms = hd44780_roms,					\
	.nr_roms = ARRAY_SIZE(hd44780_roms),			\
	.rom_is_fixed = true,					\
	.setup = { hd44780_setup, ARRAY_SIZE(hd44780_setup) }

/*
 * The datasheets' times hold at 270 kHz, but the oscillator may run at
 * 190 kHz: 37 us become 53, and 43 become 62. The address counter follows the
 * busy flag by 1.5 oscillator periods (the HD44780's tADD).
 */
const struct charoled_profile charoled_st7066u = {
	HD44780_LIKE,
	.name = "ST7066U",
	.buses = CHAROLED_BUS_6800 | CHAROLED_BUS_BACKPACK,
	.properties = hd44780_properties,
	.power_up_ms = 40,
	.timings = { .ordinary = 53, .home = CLEAR_US, .clear = CLEAR_US },
	.counter_settle_ns = 7900,
	.strobe_pulse_ns = 300,	/* as in Newhaven's example; its table says 140 */
	.wake = { hd44780_wake, ARRAY_SIZE(hd44780_wake) },
};

/* The SPLC780D also needs half an oscillator period after its busy flag falls. */
const struct charoled_profile charoled_splc780d = {
	HD44780_LIKE,
	.name = "SPLC780D",
	.buses = CHAROLED_BUS_6800 | CHAROLED_BUS_BACKPACK,
	.properties = hd44780_properties,
	.power_up_ms = 40,
	.timings = { .ordinary = 62, .home = CLEAR_US, .clear = CLEAR_US },
	.flag_settle_ns = 2700,
	.counter_settle_ns = 7900,
	.strobe_pulse_ns = 450,
	.address_setup_ns = 60,
	.wake = { hd44780_wake, ARRAY_SIZE(hd44780_wake) },
};

static const char *const hd44780_write_only_properties[] = { "internal-buffer-width", NULL };

/* The AiP31068 has only I2C, so it needs no wake-up to select a bus width. */
const struct charoled_profile charoled_aip31068 = {
	HD44780_LIKE,
	.name = "AiP31068",
	.buses = CHAROLED_BUS_I2C,
	.properties = hd44780_write_only_properties,
	.power_up_ms = 15,
	.timings = { .ordinary = 62, .home = CLEAR_US, .clear = CLEAR_US },
	.i2c_address = 0x3e,
	.i2c_max_hz = 400000,
};
