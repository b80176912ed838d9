// SPDX-License-Identifier: GPL-2.0-only
/* The memory that one display takes: what the kernel allocates when it is bound. */

#include <unistd.h>

#include "bench.h"

/* By then RCU has freed what it was given. */
#define GRACE_SECONDS	10

static void measure_memory(void)
{
	struct sim *s = open_display("sim40x4");
	struct memory_use use;

	if (!sim_unbind(s))
		sim_bail("cannot unbind %s", s->name);
	sleep(GRACE_SECONDS);

	watch_allocations();
	if (file_write(sim_format("%s/bind", s->driver), "%s", s->device))
		sim_bail("cannot bind %s", s->name);
	sleep(GRACE_SECONDS);
	use = count_allocations();

	/* A 40x4 has 160 cells of four bytes. */
	if (use.requested < 640)
		sim_bail("the trace misses the driver's allocations");

	report_figure("a display: the driver's memory", use.requested / 1e3, AT_MOST, 16, " kB");
	report_figure("a display: as the allocator rounds that", use.rounded / 1e3, NO_GOAL, 0,
		      " kB");
	report_figure("a display: with sysfs, tty and GPIO objects", use.all / 1e3, NO_GOAL, 0,
		      " kB");
}

BENCH_PART(measure_memory)
