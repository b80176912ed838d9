// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Sitronix's ST7032 and ST7036, which generate the panel's voltage themselves. */

#include <linux/kernel.h>

#include "../font/rom.h"
#include "hardware.h"

/* A Function Set selects the instruction table in any state, so no wake-up is needed. */
#define TABLE_0		(CHAROLED_FUNCTION | CHAROLED_FUNCTION_8_BITS)
#define TABLE_1		(TABLE_0 | BIT(0))

/* In table 1. */
#define BIAS		CHAROLED_EXT(0x14)
#define BIAS_QUARTER	BIT(3)
#define BIAS_THREE_ROWS	BIT(0)
#define POWER		CHAROLED_EXT(0x50)
#define POWER_BOOSTER	BIT(2)
#define FOLLOWER_ON	CHAROLED_EXT(0x68)
#define CONTRAST_LOW	CHAROLED_EXT(0x70)

static u8 st7032_bias_bits(const struct charoled_hardware *hw)
{
	return (hw->options.bias_divisor == 4 ? BIAS_QUARTER : 0) |
	       (hw->panel.rows == 3 ? BIAS_THREE_ROWS : 0);
}

static u8 st7032_contrast_bits(const struct charoled_hardware *hw)
{
	return hw->output.contrast & 0xf;
}

/* The booster is for 3.5 V or less. The icons stay off, as their RAM is never written. */
static u8 st7032_power_bits(const struct charoled_hardware *hw)
{
	return (hw->options.microvolt == CHAROLED_5V ? 0 : POWER_BOOSTER) |
	       hw->output.contrast >> 4;
}

static u8 st7032_ratio_bits(const struct charoled_hardware *hw)
{
	return hw->options.follower_ratio;
}

/* The first step may be lost to spi-gpio's extra first clock. The follower needs 200 ms. */
static const struct charoled_step st7032_setup[] = {
	{ TABLE_0, charoled_lines_bit },
	{ TABLE_1, charoled_lines_bit },
	{ CHAROLED_CONTROL, .when = CHAROLED_IF_RESTART },
	{ BIAS, st7032_bias_bits },
	{ CONTRAST_LOW, st7032_contrast_bits },
	{ POWER, st7032_power_bits },
	{ FOLLOWER_ON, st7032_ratio_bits, .wait_us = 200000 },
	{ TABLE_0, charoled_lines_bit },
	{ CHAROLED_CLEAR, .when = CHAROLED_IF_RESTART },
	{ CHAROLED_HOME },
	{ CHAROLED_ENTRY_INCREMENT },
};

static const struct charoled_step st7032_adjust[] = {
	{ TABLE_1, charoled_lines_bit },
	{ CONTRAST_LOW, st7032_contrast_bits },
	{ POWER, st7032_power_bits },
	{ TABLE_0, charoled_lines_bit },
};

static const struct charoled_rom *const st7032_roms[] = {
	&charoled_rom_st7032,
	&charoled_rom_ascii,
};

static const char *const st7032_properties[] = {
	"reset-gpios", "vdd-microvolt", "bias-divisor", "follower-ratio", "default-contrast", NULL
};

/*
 * The datasheets' 26.3 us and 1.08 ms hold at 380 kHz, but the oscillator may run
 * at 350 kHz. SCL has to be low for 160 ns, which is half its cycle here; the
 * hold of /CS covers that of RS.
 */
#define ST703X_LIKE									\
	.buses = CHAROLED_BUS_SPI | CHAROLED_BUS_I2C,					\
	.properties = st7032_properties,						\
	.line_cells = CHAROLED_LINE_CELLS,						\
	.roms = st7032_roms,								\
	.nr_roms = ARRAY_SIZE(st7032_roms),						\
	.rom_is_fixed = true,								\
	.has_contrast = true,								\
	.power_up_ms = 40,								\
	.after_reset_us = 40000,							\
	.timings = { .ordinary = 29, .home = 1173, .clear = 1173 },			\
	.serial = { CHAROLED_RS_LINE, .cycle_ns = 320, .cs_setup_ns = 20, .cs_hold_ns = 350 }, \
	.setup = { st7032_setup, ARRAY_SIZE(st7032_setup) },				\
	.adjust = { st7032_adjust, ARRAY_SIZE(st7032_adjust) }

const struct charoled_profile charoled_st7032 = {
	ST703X_LIKE,
	.name = "ST7032",
	.max_rows = 2,
	.i2c_address = 0x3e,
	.i2c_max_hz = 400000,
};

const struct charoled_profile charoled_st7036 = {
	ST703X_LIKE,
	.name = "ST7036",
	.max_rows = 3,
	.row_stride = 0x10,
	.i2c_address = 0x3c,
	.i2c_max_hz = 300000,
};
