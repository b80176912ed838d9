// SPDX-License-Identifier: GPL-2.0-only
/* The goal for "oledctl run": the bus traffic of an old clock that rewrites its whole page. */

#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define SECONDS		60
#define LAST_PAGE	"Time:   12:34:59\nKitchen:    21°C"

static double bytes_per_page(struct sim *s, const char *prefix, int bus)
{
	sim_zero(s);
	if (system(sim_format("%s old-clock /dev/i2c-%d %d", prefix, bus, SECONDS)) ||
	    !sim_shows(s, LAST_PAGE))
		sim_bail("the old clock failed");
	return (double)sim_count(s, "wire_bytes") / SECONDS;
}

static void measure_old_program(void)
{
	struct sim *s = open_display("simpack16x2");
	int bus = atoi(s->device);
	const char *prefix = strdupa(sim_format("oledctl run -d %s --", s->dev));
	double under_run = bytes_per_page(s, prefix, bus);
	double alone;

	/* On its own, the clock needs the kernel's i2c-dev and the display's address. */
	if (system("insmod /i2c-dev.ko*") || !sim_unbind(s))
		sim_bail("cannot free the backpack");
	alone = bytes_per_page(s, "", bus);
	if (!sim_bind(s))
		sim_bail("cannot bind the backpack again");

	report_figure("old clock, alone: bytes a page", alone, NO_GOAL, 0, "");
	report_figure("old clock, oledctl run: bytes a page", under_run, NO_GOAL, 0, "");
	report_figure("old clock, oledctl run: less traffic", alone / under_run, AT_LEAST, 20, "x");
}

BENCH_PART(measure_old_program)
