// SPDX-License-Identifier: GPL-2.0-only
/* Every size and named module, and what a frame costs on each kind of SPI and I2C adapter. */

#include "../../support/sim/model/model.h"
#include "board.h"
#include "scenarios.h"

/* The longest that a transfer may keep other devices off an I2C bus. */
#define LONGEST_TRANSFER_NS	6000000
#define CS_DELAYS_NS		300

/* Reading back also checks the driver's idea of the address counter at each row's end. */
static const char *const sizes[] = {
	"ws0010 size=8x1", "st7066u size=8x1 read-back",
	"ws0010 size=8x2", "splc780d width=8 size=8x2 read-back",
	"ws0010 size=16x1", "st7066u size=16x1 read-back",
	"ws0010 size=16x1 split-line", "splc780d width=8 size=16x1 split-line read-back",
	"ws0010 size=16x4", "splc780d width=8 size=16x4 read-back",
	"ws0010 size=20x2", "st7066u size=20x2 read-back",
	"ws0010 size=20x4", "splc780d width=8 size=20x4 read-back",
	"ws0010 size=24x2", "st7066u size=24x2 read-back",
	"ws0010 size=40x2", "splc780d width=8 size=40x2 read-back",
	"st7066u size=40x4 read-back", "splc780d size=40x4 width=8",
	"st7066u bus=backpack size=40x4 data=0,1,2,3 rs=4 rw=5 enable2=6 enable=7",
	"nhd-0216xz size=20x4", "nhd-0420dzw size=16x4 -display-height-chars",
	"st7066u size=16x4 third-row=20", "ws0010 size=20x4 third-row=32",
	"st7066u size=16x2 +internal-buffer-width=40",
	NULL
};

static const char *const modules[] = {
	"nhd-0216szw", "nhd-0420dzw", "nhd-0420dzw bus=8080", "nhd-0420dzw bus=spi8 cs=1",
	"nhd-0216xz", "nhd-0216sz width=8",
	"nhd-0216cw bus=native", "nhd-0216cw bus=spi8 5v", "nhd-0216cw bus=6800 width=8",
	"nhd-0220cw bus=8080 width=4 reset", "nhd-0220cw bus=native",
	"nhd-0420cw bus=spi8 +rotation=180", "nhd-0420cw bus=native reset",
	"nhd-0420cw bus=8080 width=8",
	"ssd1311 bus=6800 width=4 reset size=20x3", "ssd1311 bus=native", "ssd1311 bus=spi8",
	"us2066 bus=native sequential-segments", "us2066 bus=6800 width=4",
	"nhd-c0216ciz reset", "nhd-c0216cz reset", "aqm1602", "aqm1602 5v", "nhd-c0220biz",
	"dogm162", "dogm162 5v", "dogm163", "dogm163 5v",
	"dogm162 5v +compatible=sitronix,st7032 +bias-divisor=4 +follower-ratio=1 +default-contrast=36",
	"st7032 bus=native", "st7036 bus=native", "st7036 bus=spi8",
	"widehk-1602", "widehk-2004", "aip31068", "aip31068 rom=cyrillic size=20x4",
	NULL
};

static void expect_cursor_at(unsigned int row, unsigned int col)
{
	const struct sim *sim = board_sim();
	const struct sim_controller *ctl = &sim->controllers[sim->controller_count > 1 && row > 1];
	unsigned int found_row, found_col;

	cursor = (struct charoled_cursor){ row, col, CHAROLED_CURSOR_UNDERLINE };
	show(LETTERS);
	if (!ctl->state.cursor_style ||
	    !sim_panel_find(ctl, ctl->state.address, &found_row, &found_col) ||
	    found_row != row || found_col != col)
		fail("the cursor is not in row %u, column %u", row + 1, col + 1);
}

/* The cursor goes to both ends of each row, and to both sides of a split line's break. */
static void every_cell(const struct setting *setting)
{
	const struct sim *sim;

	plug(setting, "");
	sim = board_sim();
	show(GLYPHS);
	for (unsigned int row = 0; row < sim->wiring.rows; row++) {
		expect_cursor_at(row, 0);
		expect_cursor_at(row, sim->wiring.cols / 2 - 1);
		expect_cursor_at(row, sim->wiring.cols / 2);
		expect_cursor_at(row, sim->wiring.cols - 1);
	}

	if (sim->controllers[0].view.upside_down != wired_with(setting, "+rotation=180"))
		fail("the text is the wrong way up");
	/* EA gives a bias of 1/4 for its DOGM modules at 5 V, and 1/5 at 3.3 V. */
	if (wired_with(setting, "dogm") &&
	    sim->controllers[0].state.st7032.quarter_bias != wired_with(setting, "5v"))
		fail("the bias is wrong");
	expect_repairs(0);
	unplug();
}

/* Changes every cell of a blank display, and counts only that. */
static void show_full_frame(const struct setting *setting, const char *more_words)
{
	plug(setting, more_words);
	show(BLANK);
	board_control("zero");
	show(LETTERS);
}

static void expect_clock(const struct setting *setting, const char *words, u64 period_ns)
{
	unsigned int bits = wired_with(setting, "spi8") ? 16 : 10;
	u64 transfers;

	show_full_frame(setting, words);
	transfers = board_sim()->meter.count[SIM_TRANSFERS];
	board_expect_count(SIM_BUS_NS, transfers * (bits - 1) * period_ns,
			   transfers * (bits * period_ns + CS_DELAYS_NS));
	unplug();
}

static void spi_clock(const struct setting *setting)
{
	expect_clock(setting, "hz=100000", 10000);
	expect_clock(setting, "hz=50000000", 300);
	expect_clock(setting, "-spi-max-frequency", 300);
}

/* The most transfers, and bytes with the addresses, for every cell of a blank 16x2. */
static const struct {
	const char *wiring;
	unsigned int transfers;
	unsigned int bytes;
} i2c_costs[] = {
	{ "splc780d bus=backpack", 3, 138 },
	{ "splc780d bus=backpack hz=400000", 4, 200 },
	{ "st7066u bus=backpack hz=1000000", 5, 290 },
	{ "st7066u bus=backpack hz=20000", 14, 150 },
	{ "st7066u bus=backpack hz=1000000 hz-unknown", 33, 168 },
	{ "st7066u bus=backpack hz=400000 smbus", 135, 270 },
	{ "st7066u bus=backpack hz=400000 max-write=16", 12, 190 },
	{ "st7066u bus=backpack max-write=3", 66, 201 },
	{ "ws0010 bus=backpack", 6, 310 },
	{ "ws0010 bus=backpack hz=400000", 33, 168 },
	{ "nhd-0216cw bus=native", 2, 40 },
	{ "ssd1311 bus=native hz=400000 reset", 2, 70 },
	{ "nhd-c0216ciz reset", 2, 38 },
	{ "aqm1602 hz=400000", 2, 68 },
	{ "st7032 hz=400000 hz-unknown", 33, 99 },
	{ "st7032 smbus", 33, 99 },
	{ "st7032 max-write=8", 7, 48 },
	{ "nhd-c0220biz size=16x2", 2, 38 },
	{ "st7036 hz=300000", 2, 38 },
	{ "st7036 hz=400000 5v", 2, 68 },
	{ "aip31068", 2, 38 },
	{ "aip31068 hz=400000", 33, 99 },
};

static void i2c_cost(const struct setting *setting)
{
	for (size_t i = 0; i < ARRAY_SIZE(i2c_costs); i++) {
		show_full_frame(&(struct setting){ i2c_costs[i].wiring, setting->host_stalls }, "");
		board_expect_count(SIM_TRANSFERS, 1, i2c_costs[i].transfers);
		board_expect_count(SIM_WIRE_BYTES, 1, i2c_costs[i].bytes);
		show(GLYPHS);
		board_expect_count(SIM_LONGEST_NS, 1, LONGEST_TRANSFER_NS);
		unplug();
	}
}

const struct scenario module_scenarios[] = {
	{ "every cell of this size", every_cell, .wirings = sizes },
	{ "every cell of this module", every_cell, .wirings = modules },
	{ "the SPI clock is the node's, up to the controller's limit", spi_clock,
	  .wirings = (const char *const[]){ "ws0010 bus=spi", "ws0010 bus=spi8", NULL } },
	{ "the cost of a frame", i2c_cost, .wirings = (const char *const[]){ "I2C", NULL } },
	{ }
};
