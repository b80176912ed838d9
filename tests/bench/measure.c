// SPDX-License-Identifier: GPL-2.0-only
/* Times one write, from the system call to the visible change. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define ROUNDS		15
/* Long enough for any instruction to end, and out of step with the scheduler's tick. */
#define REST_US		10300

static void check_text(struct sim *s, const char *text)
{
	struct sim_panel panel = sim_look(s);

	if (!panel.lit || !sim_panel_is(&panel, text))
		sim_bail("%s shows\n%s\nin place of\n%s", s->name, sim_report(s, "text"), text);
	if (!sim_clean(s))
		sim_bail("%s: there was a timing violation", s->name);
}

struct result measure_once(struct sim *s, const char *bytes, const char *expected)
{
	long long idle, start, written, end;
	size_t len = strlen(bytes);

	usleep(REST_US);
	sim_zero(s);
	idle = idle_ns();

	start = now_ns();
	if (write(s->fd, bytes, len) != (ssize_t)len)
		sim_bail("%s: write: %m", s->name);
	written = now_ns();
	/* hd44780 has no fsync, and needs none. */
	if (fsync(s->fd) && errno != EINVAL)
		sim_bail("%s: fsync: %m", s->name);
	end = now_ns();

	idle = idle_ns() - idle;
	check_text(s, expected);

	return (struct result){ {
		[VISIBLE] = sim_count(s, "changed_ns") - start,
		[FINISHED] = sim_count(s, "ready_ns") - start,
		[CPU] = end - start - idle - sim_count(s, "cpu_ns"),
		[IN_WRITE] = written - start,
		[INSTRUCTIONS] = sim_count(s, "instructions") + sim_count(s, "data_writes"),
		[TRANSFERS] = sim_count(s, "transfers"),
		[SIMULATOR] = sim_count(s, "cpu_ns"),
	} };
}

static int compare(const void *a, const void *b)
{
	double difference = *(const double *)a - *(const double *)b;

	return (difference > 0) - (difference < 0);
}

/* The median of each figure. An untimed round comes first, as a starting point. */
struct result measure(struct sim *s, make_load_fn *make_load)
{
	double samples[FIGURES][ROUNDS];
	struct result result;
	struct load load;

	for (int round = 0; round <= ROUNDS; round++) {
		make_load(&load, s, round);
		result = measure_once(s, load.bytes, load.expected);
		for (int figure = 0; round && figure < FIGURES; figure++)
			samples[figure][round - 1] = result.of[figure];
	}

	for (int figure = 0; figure < FIGURES; figure++) {
		qsort(samples[figure], ROUNDS, sizeof(double), compare);
		result.of[figure] = samples[figure][ROUNDS / 2];
	}
	return result;
}
