// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032 and ST7036. Function Set chooses an instruction table, and table 1
 * sets the voltage for the panel. A serial frame is D7..D0, with RS on a pin.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "model.h"

#define ST_FUNCTION_MASK	0xe0
#define ST_FUNCTION		0x20
#define ST_DISPLAY_ON_MASK	0xfc
#define ST_DISPLAY_ON		0x0c

#define ST_ROW_CELLS		16
#define ST_MAX_CONTRAST		63
#define ST_MIDDLE_RATIO		5
#define ST_FOLLOWER_SETTLES	SIM_MS(200)

/* The vendors' settings for any one panel lie within this of each other. */
#define ST_TOLERANCE_PERCENT	20

static bool sim_st_has_three_rows(const struct sim_controller *ctl)
{
	return ctl->sim->chip->lines == 3 && ctl->sim->wiring.rows == 3;
}

/* The pin N3 gives three lines. */
static void sim_st_set_lines(struct sim_controller *ctl, bool n)
{
	ctl->state.st7032.n = n;
	if (sim_st_has_three_rows(ctl))
		sim_set_lines(ctl, 3, ST_ROW_CELLS, ST_ROW_CELLS);
	else
		sim_set_two_lines(ctl, n);
}

static void sim_st_function_set(struct sim_controller *ctl, u8 byte)
{
	struct sim_st7032_state *st = &ctl->state.st7032;

	sim_st_set_lines(ctl, byte & BIT(3));
	st->tall = byte & BIT(2);
	st->table = byte & GENMASK(1, 0);
	/* The last table is for the heights of three lines. */
	if (st->table >= ctl->sim->chip->lines)
		sim_violation(ctl->sim, SIM_VIOLATIONS, "reserved: table %u is for tests",
			      st->table);
}

static void sim_st_power(struct sim_controller *ctl, u8 byte)
{
	struct sim_st7032_state *st = &ctl->state.st7032;

	st->booster = byte & BIT(2);
	st->contrast = (byte & GENMASK(1, 0)) << 4 | (st->contrast & 0x0f);
	if (st->booster && ctl->sim->wiring.five_volts)
		sim_violation(ctl->sim, SIM_VIOLATIONS, "booster: on at 5 V");
}

static void sim_st_follower(struct sim_controller *ctl, u8 byte)
{
	struct sim_st7032_state *st = &ctl->state.st7032;

	if (!st->follower)
		st->follower_on_at = ctl->sim->now;
	st->follower = byte & BIT(3);
	st->ratio = byte & GENMASK(2, 0);
}

static void sim_st_table_1(struct sim_controller *ctl, u8 byte)
{
	struct sim_st7032_state *st = &ctl->state.st7032;

	switch (byte >> 4) {
	case 0x1:
		st->quarter_bias = byte & BIT(3);
		st->fx = byte & BIT(0);
		break;
	case 0x4:
		sim_set_address(ctl, SIM_ICON_RAM, byte & 0x0f);
		break;
	case 0x5:
		sim_st_power(ctl, byte);
		break;
	case 0x6:
		sim_st_follower(ctl, byte);
		break;
	case 0x7:
		st->contrast = (st->contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

/* The tables differ only where the HD44780 has its shifts and CGRAM addresses. */
static u32 sim_st_instruct(struct sim_controller *ctl, u8 byte)
{
	struct sim_st7032_state *st = &ctl->state.st7032;
	bool in_table = fls(byte) == 5 || fls(byte) == 7;

	if ((byte & ST_DISPLAY_ON_MASK) == ST_DISPLAY_ON && st->follower && !ctl->state.display_on)
		sim_require(ctl->sim, "follower", st->follower_on_at, ST_FOLLOWER_SETTLES);

	if ((byte & ST_FUNCTION_MASK) == ST_FUNCTION)
		sim_st_function_set(ctl, byte);
	else if (!in_table || !st->table)
		return sim_hd44780_instruct(ctl, byte);
	else if (st->table == 1)
		sim_st_table_1(ctl, byte);
	return ctl->sim->exec_ns;
}

/* The icons are not modelled. */
static bool sim_st_intercept_data(struct sim_controller *ctl, u8 byte)
{
	return ctl->state.ram == SIM_ICON_RAM;
}

static void sim_st_reset(struct sim_controller *ctl)
{
	ctl->state.st7032.contrast = 0x20;
	ctl->state.st7032.ratio = 2;
	ctl->state.st7032.fx = sim_st_has_three_rows(ctl);
	sim_st_set_lines(ctl, false);
}

/* V0 = VDD * gain * (contrast + 36) / 100, as far as the booster's output allows. */
static u32 sim_st_v0_mv(const struct sim_controller *ctl)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_st7032_state *st = &ctl->state.st7032;
	u32 vdd = ctl->sim->wiring.five_volts ? 5000 : 3300;

	if (!st->follower)
		return 0;
	return min(vdd * gain_percent[st->ratio] * (st->contrast + 36) / 10000,
		   st->booster ? 2 * vdd : vdd);
}

/*
 * With a bias of 1/b and a duty of 1/n, a dot that is on gets an RMS voltage of
 * V0 * sqrt((b * b + n - 1) / n) / b. EA's settings for 3.3 V and for 5 V agree
 * on it to 2%.
 */
static u32 sim_st_dot_mv(const struct sim_controller *ctl)
{
	static const u16 permille[2][2] = { { 311, 343 }, { 280, 316 } };
	bool three = sim_st_has_three_rows(ctl);

	return sim_st_v0_mv(ctl) * permille[three][ctl->state.st7032.quarter_bias] / 1000;
}

static void sim_st_set_start_state(struct sim_controller *ctl, unsigned long words)
{
	struct sim_st7032_state *st = &ctl->state.st7032;

	sim_st_set_lines(ctl, !(words & BIT(SIM_START_TALL)) || sim_st_has_three_rows(ctl));
	st->tall = words & BIT(SIM_START_TALL);
	st->table = words & BIT(SIM_START_EXTENDED) ? 1 : 0;
	st->booster = !ctl->sim->wiring.five_volts;
	st->follower = true;
	st->follower_on_at = ctl->sim->now - ST_FOLLOWER_SETTLES;
	st->ratio = words & BIT(SIM_START_FAINT) ? 0 : ST_MIDDLE_RATIO;
	st->contrast = 0;
	while (st->ratio && st->contrast < ST_MAX_CONTRAST &&
	       sim_st_dot_mv(ctl) < ctl->sim->wiring.panel_mv)
		st->contrast++;
	if (words & BIT(SIM_START_GARBAGE)) {
		ctl->state.ram = SIM_ICON_RAM;
		st->fx = !st->fx;
	}
}

static void sim_st_adjust_view(const struct sim_controller *ctl, struct sim_view *view)
{
	const struct sim_st7032_state *st = &ctl->state.st7032;
	u32 percent = 100 * sim_st_dot_mv(ctl) / ctl->sim->wiring.panel_mv;
	bool three = sim_st_has_three_rows(ctl);

	view->contrast = st->contrast;
	if (percent < 100 - ST_TOLERANCE_PERCENT || percent > 100 + ST_TOLERANCE_PERCENT) {
		view->lit = false;
		view->flaw = percent < 100 ? "faint" : "black";
	} else if (st->tall) {
		view->flaw = "tall";
	} else if (ctl->sim->chip->lines == 3 && (st->fx != three || (three && !st->n))) {
		view->flaw = "duty";
	}
}

static const struct sim_family st_family = {
	.instruct = sim_st_instruct,
	.intercept_data = sim_st_intercept_data,
	.reset = sim_st_reset,
	.set_start_state = sim_st_set_start_state,
	.adjust_view = sim_st_adjust_view,
};

static const struct sim_field st_byte;

static const struct sim_field *sim_st_end_byte(struct sim_controller *ctl)
{
	struct sim *sim = ctl->sim;

	sim_require(sim, "address-setup", sim->serial.rs_changed, sim->chip->serial.rs_setup);
	sim->serial.rs_sampled = sim->now;
	sim_serial_write(ctl, sim->levels & SIM_RS, sim->serial.bits);
	return &st_byte;
}

static const struct sim_field st_byte = { .bits = 8, .end = sim_st_end_byte };

/* The sheets' 1.08 ms and 26.3 us hold at 380 kHz, and the oscillator may run at 350. */
#define ST_COMMON_FIGURES			\
	.family = &st_family,			\
	.rom = "st7032",			\
	.glyph_codes = 0x00ff,			\
	.line_cells = 40,			\
	.power_up = SIM_MS(40),			\
	.reset_pulse = SIM_US(100),		\
	.reset_wait = SIM_MS(40),		\
	.clear = 1172572,			\
	.home = 1172572,			\
	.ordinary = 28555,			\
	.serial = {				\
		.first = &st_byte,		\
		.cycle = 200,			\
		.low = 160,			\
		.high = 20,			\
		.cs_setup = 20,			\
		.cs_hold = 350,			\
		.sdi_setup = 10,		\
		.sdi_hold = 20,			\
		.rs_setup = 10,			\
		.rs_hold = 250,			\
	}

const struct sim_chip sim_st7032 = {
	.name = "st7032",
	.lines = 2,
	.i2c_hz = { 400000, 400000 },
	ST_COMMON_FIGURES,
};

const struct sim_chip sim_st7036 = {
	.name = "st7036",
	.lines = 3,
	.i2c_hz = { 300000, 400000 },
	ST_COMMON_FIGURES,
};
