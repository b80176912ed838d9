// SPDX-License-Identifier: GPL-2.0-only
/*
 * The three controllers. Where sources disagree the slowest figure counts, and
 * the LCDs' execution times are those of a 190 kHz oscillator.
 */

#include <linux/array_size.h>
#include <linux/build_bug.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chips.h"

#define US(n)	((n) * NSEC_PER_USEC)
#define MS(n)	((n) * NSEC_PER_MSEC)

static const struct sim_chip sim_chips[] = {
	{
		.name = "ws0010",
		.oled = true,
		.line_cells = 64,
		.power_up = MS(500),
		.clear = US(6200),
		.home = US(600),
		.ordinary = US(600),
		.flag_blind = MS(2),
		.cycle = 500,
		.pulse = 250,
		.address_setup = 20,
		.address_hold = 0,
		.data_setup = 40,
		.data_hold = 20,
		.access = 180,
	}, {
		.name = "st7066u",
		.line_cells = 40,
		.open_lines = 0xf,
		.power_up = MS(40),
		.wake = { MS(5), US(160), US(160) },
		.clear = US(2200),
		.home = US(2200),
		.ordinary = US(53),
		.cycle = 1200,
		.pulse = 300,
		.address_setup = 0,
		.address_hold = 10,
		.data_setup = 40,
		.data_hold = 10,
		.access = 100,
	}, {
		.name = "splc780d",
		.line_cells = 40,
		.open_lines = 0xf,
		.power_up = MS(40),
		.wake = { MS(5), US(160), US(160) },
		.clear = US(2200),
		.home = US(2200),
		.ordinary = US(62),
		.flag_lead = 2632,	/* half a period at 190 kHz */
		.cycle = 1000,
		.pulse = 450,
		.address_setup = 60,
		.address_hold = 20,
		.data_setup = 195,
		.data_hold = 10,
		.access = 360,
	},
};

const struct sim_chip *sim_chip_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(sim_chips); i++)
		if (!strcmp(name, sim_chips[i].name))
			return &sim_chips[i];
	return NULL;
}
