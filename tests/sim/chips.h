/* SPDX-License-Identifier: GPL-2.0-only */
/* What the datasheets say of each controller. All times are in nanoseconds. */

#ifndef SIM_CHIPS_H
#define SIM_CHIPS_H

#include <linux/types.h>

#define SIM_WAKE_STEPS	3

/**
 * struct sim_chip - one kind of controller, at its slowest
 * @name: the value of the "controller" property
 * @oled: it has the WS0010's extra instructions and its quirks
 * @line_cells: the length of a line of display RAM
 * @open_lines: what D0..D3 read as when nothing is wired to them
 * @power_up: the wait after VDD rises
 * @wake: the first Function Sets after power-up take this long
 * @clear: the time of Clear
 * @home: the time of Home
 * @ordinary: the time of every other instruction, and of data
 * @flag_lead: the busy flag falls this long before the chip is ready
 * @flag_blind: the busy flag reads as ready for this long after Clear
 * @cycle: from the start of one strobe to the start of the next
 * @pulse: the length of a strobe
 * @address_setup: RS and R/W are steady for this long before a strobe
 * @address_hold: and for this long after it
 * @data_setup: data is steady for this long before a write latches
 * @data_hold: and for this long after it
 * @access: from the start of a read strobe until the data is valid
 */
struct sim_chip {
	const char *name;
	bool oled;
	u8 line_cells;
	u8 open_lines;
	u32 power_up;
	u32 wake[SIM_WAKE_STEPS];
	u32 clear;
	u32 home;
	u32 ordinary;
	u32 flag_lead;
	u32 flag_blind;
	u32 cycle;
	u32 pulse;
	u32 address_setup;
	u32 address_hold;
	u32 data_setup;
	u32 data_hold;
	u32 access;
};

const struct sim_chip *sim_chip_find(const char *name);

#endif
