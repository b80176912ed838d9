// SPDX-License-Identifier: GPL-2.0-only
/* The cost of an update that changes nothing, while four long marquees are shown. */

#include <limits.h>
#include <unistd.h>

#include "bench.h"

#define CHARACTERS	1000
#define ROUNDS		5

/* Each marquee has the @count characters from @first on, over and over. */
static void set_marquees(struct sim *s, unsigned int first, unsigned int count)
{
	for (int row = 1; row <= s->rows; row++) {
		char text[3 * CHARACTERS + 1], *end = text;

		for (int i = 0; i < CHARACTERS; i++)
			end = put_utf8(end, first + (row * CHARACTERS + i) % count);
		if (sim_set(s, sim_format("marquee%d", row), "%s", text))
			sim_bail("%s refuses a marquee", s->name);
	}
}

/* The least of a few rounds, so that no step of the marquees is among them. */
static double time_update(struct sim *s, unsigned int first, unsigned int count)
{
	long long least = LLONG_MAX;

	set_marquees(s, first, count);
	for (int round = 0; round < ROUNDS; round++) {
		long long start = now_ns(), time;

		if (write(s->fd, "\r", 1) != 1 || fsync(s->fd))
			sim_bail("%s: %m", s->name);
		time = now_ns() - start;
		least = time < least ? time : least;
	}
	return least;
}

/* An OLED, because the driver has four font tables to choose from there. */
static void measure_marquees(void)
{
	struct sim *s = open_display("simoled");
	double ascii = time_update(s, 'a', 26);

	report_figure("update under 4 x 1000 hanzi: against ASCII",
		      time_update(s, 0x4e00, 4000) / ascii, AT_MOST, 10, "x");
	report_figure("update under 4 x 1000 Cyrillic: against ASCII",
		      time_update(s, 0x0410, 64) / ascii, NO_GOAL, 0, "x");

	for (int row = 1; row <= s->rows; row++)
		sim_set(s, sim_format("marquee%d", row), "\n");
}

BENCH_PART(measure_marquees)
