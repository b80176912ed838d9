// SPDX-License-Identifier: GPL-2.0-only
/* The benchmark's two tables: what was measured, and which goals that meets. */

#include <stdio.h>

#include "bench.h"

#define NS_PER_MS	1e6

/* The second table, which is held back until the first is complete. */
static FILE *verdicts;
static char *verdicts_text;
static size_t verdicts_size;
static int goals, goals_met;

void begin_report(void)
{
	verdicts = open_memstream(&verdicts_text, &verdicts_size);
	printf("\nEmulated: a Pi 3 at one instruction a nanosecond. Times in ms.\n\n");
	printf("%-30s %-8s %9s %9s %9s %5s %9s %9s\n", "Load", "Driver", "Visible", "CPU",
	       "write()", "Sent", "Transfers", "Simulator");
}

struct result print_row(const char *load, const char *driver, struct result result)
{
	printf("%-30s %-8s %9.3f %9.3f %9.3f %5.0f %9.0f %9.3f\n", load, driver,
	       result.of[VISIBLE] / NS_PER_MS, result.of[CPU] / NS_PER_MS,
	       result.of[IN_WRITE] / NS_PER_MS, result.of[INSTRUCTIONS], result.of[TRANSFERS],
	       result.of[SIMULATOR] / NS_PER_MS);
	fflush(stdout);
	return result;
}

void report_figure(const char *what, double value, enum bound bound, double goal, const char *unit)
{
	bool met = bound == AT_LEAST ? value >= goal : value <= goal;

	fprintf(verdicts, "%-54s %8.*f", what, value == (long)value ? 0 : 2, value);
	if (bound == NO_GOAL) {
		fprintf(verdicts, "%s\n", unit);
		return;
	}

	fprintf(verdicts, "%-4s %-10s %s\n", unit,
		sim_format("%s %g%s", bound == AT_LEAST ? ">=" : "<=", goal, unit),
		met ? "met" : "MISSED");
	goals++;
	goals_met += met;
}

/* Returns whether the run has passed. */
bool end_report(void)
{
	fclose(verdicts);
	printf("\n%-54s %8s     %-10s %s\n%s", "Goal", "Measured", "Wanted", "Verdict",
	       verdicts_text);
	printf("\n%d of %d goals met. The text was right, with no timing violation.\n",
	       goals_met, goals);
	return goals_met == goals;
}
