/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A profile describes one type of controller, as data. */

#ifndef CHAROLED_PROFILE_H
#define CHAROLED_PROFILE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "plan.h"

struct charoled_hardware;

/* The buses that a controller has. */
#define CHAROLED_BUS_6800	BIT(0)
#define CHAROLED_BUS_8080	BIT(1)
#define CHAROLED_BUS_SPI	BIT(2)
#define CHAROLED_BUS_I2C	BIT(3)
/* A PCF8574 on I2C, which drives a 4-bit 6800 bus. */
#define CHAROLED_BUS_BACKPACK	BIT(4)

/* The conditions of a step. A step without any is always taken. */
#define CHAROLED_IF_4BIT	BIT(0)
#define CHAROLED_UNLESS_4BIT	BIT(1)
#define CHAROLED_IF_RESTART	BIT(2)

/**
 * struct charoled_step - one step of a sequence
 * @instruction: as in instruction.h
 * @bits: optional; returns the instruction's bits that depend on the display
 * @when: CHAROLED_IF_*
 * @slow: the controller may take it for a Clear or a Home, so wait as for those
 * @wait_us: the shortest wait afterwards, if the execution time is not enough
 */
struct charoled_step {
	u16 instruction;
	u8 (*bits)(const struct charoled_hardware *hw);
	u8 when;
	bool slow;
	u32 wait_us;
};

struct charoled_sequence {
	const struct charoled_step *steps;
	unsigned int count;
};

/* How a serial bus tells instructions from data. */
enum charoled_serial_form {
	CHAROLED_TEN_BITS,
	CHAROLED_START_BYTE,
	CHAROLED_RS_LINE,
};

/**
 * struct charoled_serial - a controller's SPI bus, which is in mode 3
 * @form: what a frame looks like
 * @cycle_ns: the shortest clock cycle
 * @cs_setup_ns: from the fall of /CS to the first clock
 * @cs_hold_ns: from the last clock to the rise of /CS
 */
struct charoled_serial {
	enum charoled_serial_form form;
	unsigned int cycle_ns;
	unsigned int cs_setup_ns;
	unsigned int cs_hold_ns;
};

/**
 * struct charoled_profile - a controller
 * @name: its name in messages
 * @buses: CHAROLED_BUS_*
 * @properties: the controller-specific properties that it accepts; ends with NULL
 * @max_rows: the most rows that it drives
 * @row_stride: from row to row when there are over two; 0 if they are interleaved
 * @line_cells: the most cells that a line of its display RAM can have
 * @first_slot_code: the code that shows slot 0
 * @glyph_filler: bits to set in every glyph row, beside its dots
 * @roms: its font tables, the default first
 * @nr_roms: how many
 * @rom_is_fixed: a chip is made with just one of @roms
 * @default_brightness: the level, of 100, at which it starts; 0 if it cannot dim
 * @has_contrast: an instruction sets the voltage of its panel
 * @power_up_ms: from power to the first instruction
 * @after_reset_us: from the release of its reset pin to the first instruction
 * @timings: execution times, at the slowest oscillator
 * @clear_flag_us: how long after Clear the busy flag cannot be trusted
 * @flag_settle_ns: from the fall of the busy flag to the next instruction
 * @counter_settle_ns: from the fall of the busy flag to a valid address counter
 * @strobe_pulse_ns: the E pulse, which outlasts data set-up and read access
 * @address_setup_ns: from RS and R/W to the rise of E
 * @serial: its SPI bus
 * @i2c_address: the usual address of its own I2C bus
 * @i2c_max_hz: the fastest clock of its own I2C bus, at 3.3 V
 * @i2c_part_id: what it sends in turn with its address counter; 0 if its I2C cannot be read
 * @wake: makes it accept instructions, from any state, without using the busy flag
 * @setup: sets every other mode; only its CHAROLED_IF_RESTART steps are visible
 * @change_rom: selects another font table, while the display is off
 * @adjust: sets another brightness or contrast
 */
struct charoled_profile {
	const char *name;
	u8 buses;
	const char *const *properties;
	u8 max_rows;
	u8 row_stride;
	u8 line_cells;
	u8 first_slot_code;
	u8 glyph_filler;
	const struct charoled_rom *const *roms;
	unsigned int nr_roms;
	bool rom_is_fixed;
	u8 default_brightness;
	bool has_contrast;
	unsigned int power_up_ms;
	unsigned int after_reset_us;
	struct charoled_timings timings;
	unsigned int clear_flag_us;
	unsigned int flag_settle_ns;
	unsigned int counter_settle_ns;
	unsigned int strobe_pulse_ns;
	unsigned int address_setup_ns;
	struct charoled_serial serial;
	u8 i2c_address;
	u32 i2c_max_hz;
	u8 i2c_part_id;
	struct charoled_sequence wake;
	struct charoled_sequence setup;
	struct charoled_sequence change_rom;
	struct charoled_sequence adjust;
};

#endif
