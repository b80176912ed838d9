// SPDX-License-Identifier: GPL-2.0-only
/* The goals for a display that is left alone, and for one that is flooded. */

#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define IDLE_SECONDS	60

static void stay_idle(struct sim *lcd)
{
	watch_wake_ups();
	measure(lcd, one_digit);
	if (!count_wake_ups())
		sim_bail("the trace misses the driver's wake-ups");

	sim_zero(lcd);
	watch_wake_ups();
	sleep(IDLE_SECONDS);
	report_figure("an idle minute: wake-ups", count_wake_ups(), AT_MOST, 0, "");
	report_figure("an idle minute: changes at the pins", sim_count(lcd, "edges"),
		      AT_MOST, 0, "");
}

/* Gives the time until the text is right, and adds the kernel's growth to @kib. */
static double flood(struct sim *lcd, const char *load, size_t size, long long *kib)
{
	size_t rows = size / LOG_LINE_SIZE;
	char *text = malloc(size);
	struct result result;

	if (!text || !sim_print(lcd, "\033[H"))
		sim_bail("cannot prepare %s", load);
	fill_rows(text, rows, COLS, 0);

	*kib -= kernel_memory_kib();
	result = measure_once(lcd, text, text + (rows - ROWS) * LOG_LINE_SIZE);
	*kib += kernel_memory_kib();

	free(text);
	return print_row(load, "charoled", result).of[VISIBLE];
}

static void flood_twice(struct sim *lcd)
{
	long long kib = 0;
	double small = flood(lcd, "1 MB of text", 1000000, &kib);
	double large = flood(lcd, "10 MB of text", 10000000, &kib);

	report_figure("10 MB: time against 1 MB", large / small, AT_MOST, 10.5, "x");
	report_figure("1 MB and 10 MB: growth of kernel memory", kib, AT_MOST, 0, " KiB");
}

static void measure_resources(void)
{
	struct sim *lcd = open_display("simlcd");

	stay_idle(lcd);
	flood_twice(lcd);
}

BENCH_PART(measure_resources)
