// SPDX-License-Identifier: GPL-2.0-only
/* The goals for four data lines on GPIO pins. */

#include "bench.h"

#define NS_PER_US	1e3

/* Gives how many times better each time is; the counts stay charoled's. */
static struct result compare(const char *load, struct sim *mainline, struct sim *s,
			     make_load_fn *make_load)
{
	struct result theirs = time_mainline(load, mainline, make_load);
	struct result ours = time_display("", s, make_load);

	for (int figure = 0; figure < INSTRUCTIONS; figure++)
		ours.of[figure] = theirs.of[figure] / ours.of[figure];
	return ours;
}

static void compare_with_mainline(void)
{
	struct sim *mainline = open_mainline("simkernel"), *lcd = open_display("simlcd");
	struct result gain = compare("20x4, ST7066U", mainline, lcd, every_cell);

	report_figure("20x4: visible sooner", gain.of[VISIBLE], AT_LEAST, 3.1, "x");
	report_figure("20x4: less CPU time", gain.of[CPU], AT_LEAST, 10, "x");
	report_figure("20x4: shorter in write()", gain.of[IN_WRITE], AT_LEAST, 200, "x");

	gain = compare("one digit of a page", mainline, lcd, one_digit);
	report_figure("one digit: visible sooner", gain.of[VISIBLE], AT_LEAST, 70, "x");
	report_figure("one digit: instructions", gain.of[INSTRUCTIONS], AT_MOST, 2, "");

	gain = compare("100-line log", mainline, lcd, long_log);
	report_figure("log: visible sooner", gain.of[VISIBLE], AT_LEAST, 60, "x");
	close_mainline(mainline);
}

/* A frame is 80 characters and two addresses. */
static void compare_with_waits(const char *load, const char *board, int wait_us, enum bound bound,
			       double percent)
{
	struct result result = time_display(load, open_display(board), every_cell);
	double ideal = (ROWS * COLS + 2) * wait_us * NS_PER_US;

	report_figure(sim_format("%s: over 82 x %d us", load, wait_us),
		      100 * (result.of[FINISHED] / ideal - 1), bound, percent, "%");
}

static void feed_two_controllers(void)
{
	struct result one = time_display("40x2, ST7066U", open_display("sim40x2"), every_cell);
	struct result two = time_display("40x4, ST7066U", open_display("sim40x4"), every_cell);

	report_figure("40x4: time against 40x2", two.of[VISIBLE] / one.of[VISIBLE],
		      AT_MOST, 1.25, "x");
}

static void measure_gpio(void)
{
	compare_with_mainline();
	compare_with_waits("20x4, OLED", "simoled", 600, AT_MOST, 3);
	compare_with_waits("20x4, LCD, read-back", "simreadlcd", 37, NO_GOAL, 0);
	compare_with_waits("20x4, OLED, read-back", "simreadoled", 100, AT_MOST, 25);
	feed_two_controllers();
}

BENCH_PART(measure_gpio)
