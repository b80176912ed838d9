// SPDX-License-Identifier: GPL-2.0-only
/* The benchmark. Runs in the guest that the script "bench" boots. */

#include <stdio.h>
#include <unistd.h>

#include "bench.h"

#define SETTLE_SECONDS	40
#define MAX_PARTS	32

static void (*parts[MAX_PARTS])(void);
static int part_count;

void add_part(void (*run)(void))
{
	if (part_count == MAX_PARTS)
		sim_bail("the benchmark has too many parts");
	parts[part_count++] = run;
}

/* The scripts *.sh have run on the host, and the script "bench" has kept their figures. */
static void report_host_figures(void)
{
	FILE *file = fopen("/figures", "r");
	char unit[16], what[80];
	double value, goal;
	int bound;

	if (!file)
		sim_bail("/figures: %m");
	while (fscanf(file, "%lf %d %lf %15s %79[^\n]", &value, &bound, &goal, unit, what) == 5)
		report_figure(what, value, bound, goal, unit);
	if (!feof(file))
		sim_bail("a script has printed a line that is no figure");
	fclose(file);
}

int main(void)
{
	/* The boot, and the displays' start, would count as CPU time. */
	sleep(SETTLE_SECONDS);

	begin_report();
	for (int i = 0; i < part_count; i++)
		parts[i]();
	report_host_figures();
	return !end_report();
}
