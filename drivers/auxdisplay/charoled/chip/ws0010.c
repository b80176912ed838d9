// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Winstar's WS0010, from its datasheet and those of Newhaven's OLED modules.
 * Where they differ, the longer time is used.
 */

#include <linux/kernel.h>

#include "../font/rom.h"
#include "hardware.h"

/* Character mode with the panel's converter off. Other chips take this for a cursor move. */
#define POWER_OFF	CHAROLED_EXT(0x13)
#define POWER_ON_BIT	BIT(2)

#define DIM_BELOW	50

static u8 ws0010_function_bits(const struct charoled_hardware *hw)
{
	return (hw->bus->is_4bit ? 0 : CHAROLED_FUNCTION_8_BITS) | CHAROLED_FUNCTION_TWO_LINES |
	       hw->rom->select;
}

/* Without its converter the panel is dim, as LCDproc's users report; no datasheet says so. */
static u8 ws0010_converter_bit(const struct charoled_hardware *hw)
{
	return hw->output.brightness && hw->output.brightness < DIM_BELOW ? 0 : POWER_ON_BIT;
}

/*
 * Five zero nibbles make the next one the second half of a byte, so the 2 is
 * Home in 4-bit mode and selects that mode in the other. In 8-bit mode, open
 * lines D0..D3 may turn each of the zeroes into a Clear.
 *
 * On any other bus the empty instruction absorbs the extra clock with which
 * spi-gpio starts, and three Function Sets undo a stray switch to 4-bit mode.
 *
 * No instruction-time-us shortens the datasheet's 600 us here.
 */
static const struct charoled_step ws0010_wake[] = {
	{ CHAROLED_NIBBLE | 0x00, .when = CHAROLED_IF_4BIT, .slow = true },
	{ CHAROLED_NIBBLE | 0x00, .when = CHAROLED_IF_4BIT, .slow = true },
	{ CHAROLED_NIBBLE | 0x00, .when = CHAROLED_IF_4BIT, .slow = true },
	{ CHAROLED_NIBBLE | 0x00, .when = CHAROLED_IF_4BIT, .slow = true },
	{ CHAROLED_NIBBLE | 0x00, .when = CHAROLED_IF_4BIT, .slow = true },
	{ CHAROLED_NIBBLE | 0x20, .when = CHAROLED_IF_4BIT, .wait_us = 600 },
	{ 0x00, .when = CHAROLED_UNLESS_4BIT, .wait_us = 600 },
	{ CHAROLED_FUNCTION, ws0010_function_bits, CHAROLED_UNLESS_4BIT, .wait_us = 600 },
	{ CHAROLED_FUNCTION, ws0010_function_bits, CHAROLED_UNLESS_4BIT, .wait_us = 600 },
	{ CHAROLED_FUNCTION, ws0010_function_bits, CHAROLED_UNLESS_4BIT, .wait_us = 600 },
};

/*
 * Winstar wants the font table chosen with the display off. The 10 ms for the
 * converter to settle come from field reports; no datasheet gives a figure.
 */
static const struct charoled_step ws0010_setup[] = {
	{ CHAROLED_FUNCTION, ws0010_function_bits },
	{ CHAROLED_CONTROL, .when = CHAROLED_IF_RESTART },
	{ CHAROLED_FUNCTION, ws0010_function_bits, CHAROLED_IF_RESTART },
	{ POWER_OFF, .when = CHAROLED_IF_RESTART, .wait_us = 10000 },
	{ POWER_OFF, ws0010_converter_bit, .wait_us = 10000 },
	{ CHAROLED_CLEAR, .when = CHAROLED_IF_RESTART },
	{ CHAROLED_HOME },
	{ CHAROLED_ENTRY_INCREMENT },
};

static const struct charoled_step ws0010_change_rom[] = {
	{ CHAROLED_FUNCTION, ws0010_function_bits },
};

static const struct charoled_step ws0010_adjust[] = {
	{ POWER_OFF, ws0010_converter_bit, .wait_us = 10000 },
};

static const struct charoled_rom *const ws0010_roms[] = {
	&charoled_rom_english_japanese,
	&charoled_rom_western_european_1,
	&charoled_rom_english_russian,
	&charoled_rom_western_european_2,
};

static const char *const ws0010_properties[] = { "read-back", "internal-buffer-width", NULL };

/*
 * Runs of zero nibbles in data are reported to resynchronise the bus too. To avoid
 * them, the slots use the codes 8..15, and an unused bit is set in each glyph row.
 *
 * The address counter follows the busy flag by a time that no datasheet gives,
 * so the HD44780's time is used.
 */
const struct charoled_profile charoled_ws0010 = {
	.name = "WS0010",
	.buses = CHAROLED_BUS_6800 | CHAROLED_BUS_8080 | CHAROLED_BUS_SPI | CHAROLED_BUS_BACKPACK,
	.properties = ws0010_properties,
	.max_rows = 4,
	.line_cells = 64,
	.first_slot_code = 0x08,
	.glyph_filler = BIT(6),
	.roms = ws0010_roms,
	.nr_roms = ARRAY_SIZE(ws0010_roms),
	.default_brightness = 100,
	.power_up_ms = 500,
	.timings = { .ordinary = 600, .home = 600, .clear = 6200 },
	.clear_flag_us = 2000,
	.counter_settle_ns = 7900,
	.strobe_pulse_ns = 250,
	.address_setup_ns = 20,
	.serial = { CHAROLED_TEN_BITS, .cycle_ns = 300, .cs_setup_ns = 150, .cs_hold_ns = 150 },
	.wake = { ws0010_wake, ARRAY_SIZE(ws0010_wake) },
	.setup = { ws0010_setup, ARRAY_SIZE(ws0010_setup) },
	.change_rom = { ws0010_change_rom, ARRAY_SIZE(ws0010_change_rom) },
	.adjust = { ws0010_adjust, ARRAY_SIZE(ws0010_adjust) },
};
