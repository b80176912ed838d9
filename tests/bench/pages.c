// SPDX-License-Identifier: GPL-2.0-only
/* The CPU time of "oledctl pages", beside that of the shell script status-page.sh. */

#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

/* Four rounds of the five pages. */
#define SECONDS	100

static double milliseconds(const struct timeval *time)
{
	return 1000.0 * time->tv_sec + time->tv_usec / 1000.0;
}

/* Counts the program and its children, from its start. The driver's own work is left out. */
static double cpu_ms_per_minute(const char *command)
{
	struct rusage usage;
	pid_t child = fork();
	int status;

	if (!child)
		_exit(execlp("sh", "sh", "-c", sim_format("exec %s", command), NULL));

	sleep(SECONDS);
	if (waitpid(child, &status, WNOHANG) || kill(child, SIGKILL) ||
	    wait4(child, &status, 0, &usage) < 0)
		sim_bail("\"%s\" has ended by itself", command);

	return (milliseconds(&usage.ru_utime) + milliseconds(&usage.ru_stime)) * 60 / SECONDS;
}

static void measure_pages(void)
{
	struct sim *s = open_display("simlcd");
	double script = cpu_ms_per_minute(sim_format("sh /bin/status-page.sh %s", s->dev));
	double pages = cpu_ms_per_minute(sim_format("oledctl pages --display %s", s->dev));

	report_figure("status-page.sh: CPU time in a minute", script, NO_GOAL, 0, "ms");
	report_figure("oledctl pages: CPU time in a minute", pages, NO_GOAL, 0, "ms");
	report_figure("oledctl pages: against status-page.sh", 100 * pages / script, AT_MOST, 5,
		      "%");
}

BENCH_PART(measure_pages)
