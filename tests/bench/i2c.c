// SPDX-License-Identifier: GPL-2.0-only
/* The goals for I2C, where the wire sets the limit. */

#include <string.h>

#include "bench.h"

/* Nine clocks at 100 kHz. */
#define BYTE_NS		90e3
#define PERCENT_OVER	10

/* Each character, and the address of each of two lines of RAM, is four bytes. */
static int backpack_bytes(const struct sim *s)
{
	return 4 * (s->rows * s->cols + 2);
}

/* A row is a transfer: the device's address, the row's, two control bytes and the characters. */
static int native_bytes(const struct sim *s)
{
	return s->rows * (4 + s->cols);
}

static struct result compare_with_wire(const char *load, struct sim *s, int bytes)
{
	struct result result = time_display(load, s, every_cell);

	report_figure(sim_format("%s: over %d bytes", load, bytes),
		      100 * (result.of[VISIBLE] / (bytes * BYTE_NS) - 1), AT_MOST, PERCENT_OVER,
		      "%");
	return result;
}

static void compare_on_backpacks(const char *size, bool with_digit)
{
	struct sim *mainline = open_mainline(sim_format("simkernel%s", size));
	struct sim *s = open_display(sim_format("simpack%s", size));
	const char *load = strdupa(sim_format("%s, backpack", size));
	struct result theirs = time_mainline(load, mainline, every_cell);
	struct result ours = compare_with_wire(load, s, backpack_bytes(s));

	report_figure(sim_format("%s: visible sooner", load),
		      theirs.of[VISIBLE] / ours.of[VISIBLE], NO_GOAL, 0, "x");
	if (with_digit) {
		time_mainline("one digit, backpack", mainline, one_digit);
		ours = time_display("", s, one_digit);
		report_figure("one digit, backpack: transfers", ours.of[TRANSFERS], AT_MOST, 1, "");
	}
	close_mainline(mainline);
}

static void compare_on_own_bus(const char *load, const char *board)
{
	struct sim *s = open_display(board);

	compare_with_wire(load, s, native_bytes(s));
}

/* Here the controllers set the pace, and the goal is to break none of their times. */
static void run_in_fast_mode(void)
{
	static const char *const boards[][2] = {
		{ "16x2, backpack, 400 kHz", "simfast16x2" },
		{ "20x4, backpack, 400 kHz", "simfast20x4" },
		{ "20x4, US2066, 400 kHz", "simfastus2066" },
		{ "16x2, ST7032, 400 kHz", "simfastst7032" },
		{ "16x2, AiP31068, 400 kHz", "simfastaip" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		time_display(boards[i][0], open_display(boards[i][1]), every_cell);
}

static void measure_i2c(void)
{
	struct sim *muxed = open_display("simmux");

	compare_on_backpacks("16x2", false);
	compare_on_backpacks("20x4", true);
	compare_with_wire("16x2, backpack behind a mux", muxed, backpack_bytes(muxed));
	compare_on_own_bus("20x4, US2066", "simus2066");
	compare_on_own_bus("16x2, ST7032", "simst7032");
	compare_on_own_bus("20x2, ST7036", "simst7036");
	compare_on_own_bus("16x2, AiP31068", "simaip");
	run_in_fast_mode();
}

BENCH_PART(measure_i2c)
