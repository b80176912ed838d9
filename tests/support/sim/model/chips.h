/* SPDX-License-Identifier: GPL-2.0-only */
/* What the datasheets say of each controller. All times are in nanoseconds. */

#ifndef SIM_CHIPS_H
#define SIM_CHIPS_H

#include <linux/types.h>

#define SIM_WAKE_STEPS	3

struct sim_family;
struct sim_field;

/**
 * struct sim_parallel_times - a controller's 6800 or 8080 bus
 * @pulse: the length of a strobe
 * @address_setup: RS and R/W are steady for this long before a strobe
 * @address_hold: and for this long after it
 * @data_setup: data is steady for this long before a write latches
 * @data_hold: and for this long after it
 * @access: from the start of a read strobe until the data is valid
 */
struct sim_parallel_times {
	u32 pulse;
	u32 address_setup;
	u32 address_hold;
	u32 data_setup;
	u32 data_hold;
	u32 access;
};

/**
 * struct sim_serial_port - a controller's serial bus, sampled as SCL rises
 * @first: the field that a frame begins with; NULL if there is no such bus
 * @restart: the field that follows five high bits anywhere, if those restart a frame
 * @cycle: from one rise of SCL to the next
 * @low: SCL is low for this long
 * @high: and high for this long
 * @cs_setup: from the fall of /CS to the first edge of SCL
 * @cs_hold: from the last rise of SCL to the rise of /CS
 * @sdi_setup: SDI is steady for this long before SCL rises
 * @sdi_hold: and for this long after it
 * @rs_setup: the RS pin is steady for this long before the clock that samples it
 * @rs_hold: and for this long after it
 * @access: from the fall of SCL until SDO is valid
 */
struct sim_serial_port {
	const struct sim_field *first;
	const struct sim_field *restart;
	u32 cycle;
	u32 low;
	u32 high;
	u32 cs_setup;
	u32 cs_hold;
	u32 sdi_setup;
	u32 sdi_hold;
	u32 rs_setup;
	u32 rs_hold;
	u32 access;
};

/**
 * struct sim_chip - one kind of controller, at its slowest
 * @name: the value of the "controller" property
 * @family: its instruction set
 * @rom: its usual ROM, unless it chooses among several
 * @glyph_codes: bit N is set if the code N can show CGRAM
 * @lines: how many rows can have a line of display RAM to themselves
 * @line_cells: the length of a line in two-line mode
 * @open_lines: what D0..D3 read as when nothing is wired to them
 * @resyncs: five zero nibbles resynchronise its 4-bit bus
 * @fixed_width: pins choose the width of its bus, and no instruction does
 * @power_up: the wait after VDD rises
 * @reset_pulse: /RES is low for this long
 * @reset_wait: the wait after /RES rises
 * @wake: the first Function Sets after power-up take this long, if not 0
 * @clear: the time of Clear
 * @home: the time of Home
 * @ordinary: the time of every other instruction
 * @data_extra: data takes this much longer
 * @flag_lead: the busy flag falls this long before the chip is ready
 * @flag_blind: the busy flag reads as ready for this long after Clear
 * @i2c_hz: the fastest clock of its own I2C, at 3.3 V and at 5 V
 * @part_id: what every second status read on its own I2C gives; 0 if it cannot be read
 * @parallel: see above
 * @serial: see above
 */
struct sim_chip {
	const char *name;
	const struct sim_family *family;
	const char *rom;
	u16 glyph_codes;
	u8 lines;
	u8 line_cells;
	u8 open_lines;
	bool resyncs;
	bool fixed_width;
	u32 power_up;
	u32 reset_pulse;
	u32 reset_wait;
	u32 wake[SIM_WAKE_STEPS];
	u32 clear;
	u32 home;
	u32 ordinary;
	u32 data_extra;
	u32 flag_lead;
	u32 flag_blind;
	u32 i2c_hz[2];
	u8 part_id;
	struct sim_parallel_times parallel;
	struct sim_serial_port serial;
};

#define SIM_US(n)	((n) * 1000)
#define SIM_MS(n)	((n) * 1000000)

/* Each is defined in its family's file. */
extern const struct sim_chip sim_st7066u, sim_splc780d, sim_aip31068;
extern const struct sim_chip sim_ws0010;
extern const struct sim_chip sim_us2066;
extern const struct sim_chip sim_st7032, sim_st7036;

const struct sim_chip *sim_chip_find(const char *name);

#endif
