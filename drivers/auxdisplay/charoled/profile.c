// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers' times, fonts and start-up sequences, from Newhaven's module
 * datasheets and Winstar's for the WS0010. Where they differ, the longer time
 * stands here.
 */

#include <linux/export.h>
#include <linux/kernel.h>

#include "bus.h"
#include "instruction.h"
#include "profile.h"
#include "rom.h"

/* Character mode with the panel's converter off and on; other chips move the cursor. */
#define WS0010_POWER_OFF	0x13
#define WS0010_POWER_ON		0x17

/*
 * Five zero nibbles make the next one the second half of a byte, so the 2 is
 * Home in 4-bit mode and selects that mode in the other.
 *
 * On a wide bus the empty instruction absorbs the extra clock with which
 * spi-gpio starts, and three Function Sets undo a stray switch to 4-bit mode.
 *
 * No instruction-time-us shortens the datasheet's 600 us here.
 */
static const struct charoled_step ws0010_wake[] = {
	{ 0, 0x0, 600 },
	{ CHAROLED_IF_NARROW, 0x0, 600 },
	{ CHAROLED_IF_NARROW, 0x0, 600 },
	{ CHAROLED_IF_NARROW, 0x0, 600 },
	{ CHAROLED_IF_NARROW, 0x0, 600 },
	{ CHAROLED_IF_NARROW, 0x2, 600 },
	{ CHAROLED_IF_WIDE, CHAROLED_FUNCTION, 600 },
	{ CHAROLED_IF_WIDE, CHAROLED_FUNCTION, 600 },
	{ CHAROLED_IF_WIDE, CHAROLED_FUNCTION, 600 },
};

/*
 * Winstar wants the font table chosen with the display off. The 10 ms for the
 * converter to settle come from field reports; no datasheet gives a figure.
 */
static const struct charoled_step ws0010_setup[] = {
	{ 0, CHAROLED_FUNCTION },
	{ CHAROLED_IF_RESTART, CHAROLED_CONTROL },
	{ CHAROLED_IF_RESTART, CHAROLED_FUNCTION },
	{ CHAROLED_IF_RESTART, WS0010_POWER_OFF, 10000 },
	{ 0, WS0010_POWER_ON, 10000 },
	{ CHAROLED_IF_RESTART, CHAROLED_CLEAR },
	{ 0, CHAROLED_HOME },
	{ 0, CHAROLED_ENTRY_INCREMENT },
};

/* "Initializing by instruction", with Newhaven's waits of 5 ms and 160 us. */
static const struct charoled_step lcd_wake[] = {
	{ CHAROLED_IF_NARROW, 0x3, 5000 },
	{ CHAROLED_IF_NARROW, 0x3, 160 },
	{ CHAROLED_IF_NARROW, 0x3, 160 },
	{ CHAROLED_IF_NARROW, 0x2, 160 },
	{ CHAROLED_IF_WIDE, CHAROLED_FUNCTION, 5000 },
	{ CHAROLED_IF_WIDE, CHAROLED_FUNCTION, 160 },
	{ CHAROLED_IF_WIDE, CHAROLED_FUNCTION, 160 },
};

static const struct charoled_step lcd_setup[] = {
	{ 0, CHAROLED_FUNCTION },
	{ CHAROLED_IF_RESTART, CHAROLED_CONTROL },
	{ CHAROLED_IF_RESTART, CHAROLED_CLEAR },
	{ 0, CHAROLED_HOME },
	{ 0, CHAROLED_ENTRY_INCREMENT },
};

static const struct charoled_rom *const ws0010_roms[] = {
	&charoled_rom_english_japanese,
	&charoled_rom_western_european_1,
	&charoled_rom_english_russian,
	&charoled_rom_western_european_2,
};

static const struct charoled_rom *const lcd_roms[] = {
	&charoled_rom_a00,
	&charoled_rom_a02,
};

static const struct charoled_profile ws0010 = {
	.name = "WS0010",
	.has_8080_and_serial = true,
	.line_cells = 64,
	.roms = ws0010_roms,
	.nr_roms = ARRAY_SIZE(ws0010_roms),
	.power_up_ms = 500,
	.costs = { .ordinary = 600, .home = 600, .clear = 6200 },
	.clear_flag_us = 2000,
	.strobe_pulse_ns = 250,
	.strobe_cycle_ns = 500,
	.address_setup_ns = 20,
	.wake = { ws0010_wake, ARRAY_SIZE(ws0010_wake) },
	.setup = { ws0010_setup, ARRAY_SIZE(ws0010_setup) },
};

/*
 * The LCDs' datasheet times hold at 270 kHz, but the oscillator may run at
 * 190 kHz: 37 us become 53, 43 become 62, and 1.53 ms become 2.2. The counter
 * follows the flag by 1.5 oscillator periods (the HD44780's tADD).
 */
static const struct charoled_profile st7066u = {
	.name = "ST7066U",
	.has_one_line_mode = true,
	.line_cells = CHAROLED_LINE_CELLS,
	.roms = lcd_roms,
	.nr_roms = ARRAY_SIZE(lcd_roms),
	.rom_is_fixed = true,
	.power_up_ms = 40,
	.costs = { .ordinary = 53, .home = 2200, .clear = 2200 },
	.counter_settle_ns = 7900,
	.strobe_pulse_ns = 140,	/* the margin also covers the 300 of Newhaven's example */
	.strobe_cycle_ns = 1200,
	.wake = { lcd_wake, ARRAY_SIZE(lcd_wake) },
	.setup = { lcd_setup, ARRAY_SIZE(lcd_setup) },
};

/* This one also needs half an oscillator period after its flag falls. */
static const struct charoled_profile splc780d = {
	.name = "SPLC780D",
	.has_one_line_mode = true,
	.line_cells = CHAROLED_LINE_CELLS,
	.roms = lcd_roms,
	.nr_roms = ARRAY_SIZE(lcd_roms),
	.rom_is_fixed = true,
	.power_up_ms = 40,
	.costs = { .ordinary = 62, .home = 2200, .clear = 2200 },
	.flag_settle_ns = 2700,
	.counter_settle_ns = 7900,
	.strobe_pulse_ns = 450,
	.strobe_cycle_ns = 1000,
	.address_setup_ns = 60,
	.wake = { lcd_wake, ARRAY_SIZE(lcd_wake) },
	.setup = { lcd_setup, ARRAY_SIZE(lcd_setup) },
};

const struct charoled_model charoled_models[] = {
	[CHAROLED_NHD_0216SZW] = { &ws0010, .rows = 2, .cols = 16 },
	[CHAROLED_NHD_0420DZW] = { &ws0010, .rows = 4, .cols = 20 },
	[CHAROLED_NHD_0216XZ] = { &st7066u, .rows = 2, .cols = 16 },
	[CHAROLED_NHD_0216SZ] = { &splc780d, .rows = 2, .cols = 16 },
	[CHAROLED_WS0010] = { &ws0010 },
	[CHAROLED_ST7066U] = { &st7066u },
	[CHAROLED_SPLC780D] = { &splc780d },
};
EXPORT_SYMBOL_GPL(charoled_models);
