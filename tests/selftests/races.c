// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writers on two cores, to the device and to the tty, race with unbind and with
 * the bind that follows. KASAN and lockdep are as much a part of the test as
 * the checks in this program.
 *
 * guest-needs: smp
 */

#include <pthread.h>
#include <stdatomic.h>

#include "lib/cases.h"

#define WRITERS		8

static int rounds;
static pthread_barrier_t bound, writing;
static atomic_int refused;
static atomic_bool finished;

/* Each write ends in half a UTF-8 character, which the close has to flush. */
static bool writes(int fd, unsigned int step)
{
	const char *text = step % 4 ? "\251\n\303" : "\f\303";

	return write(fd, text, strlen(text)) > 0;
}

static void *race(void *path)
{
	for (int round = 0; round < rounds; round++) {
		int fd;

		pthread_barrier_wait(&bound);
		fd = open(path, O_WRONLY | O_NOCTTY | (round % 3 ? 0 : O_SYNC));
		pthread_barrier_wait(&writing);

		/* The pause leaves the cores some time for the removal. */
		for (unsigned int step = fd; writes(fd, step); step++)
			usleep(5000);
		refused += errno == (strstr(path, "tty") ? EIO : ENODEV);
		close(fd);
	}
	return NULL;
}

/* This makes the tty's hang-up race with an open, a last close and the next display's open. */
static void *keep_reopening(void *path)
{
	while (!finished) {
		int fd = open(path, O_WRONLY | O_NOCTTY);

		if (fd >= 0) {
			writes(fd, 0);
			close(fd);
		}
		usleep(40000);
	}
	return NULL;
}

/* The unbind usually comes during the start-up, and in every fourth round during an update. */
static bool survives_races(struct sim *s)
{
	char *path = strdupa(s->dev), *tty = strdupa(sim_format("/dev/ttyOLED%d", s->number));
	pthread_t writers[WRITERS + 1];

	pthread_barrier_init(&bound, NULL, WRITERS + 1);
	pthread_barrier_init(&writing, NULL, WRITERS + 1);
	for (int i = 0; i <= WRITERS; i++)
		if (pthread_create(&writers[i], NULL, i < WRITERS ? race : keep_reopening,
				   i % 4 ? path : tty))
			sim_bail("cannot start a writer");

	for (int round = 0; round < rounds; round++) {
		if (round % 4 == 0 && sim_sync(s))
			sim_bail("no start-up in round %d", round);
		pthread_barrier_wait(&bound);
		pthread_barrier_wait(&writing);
		if (!sim_unbind(s) || !sim_bind(s))
			sim_bail("in round %d", round);
	}

	finished = true;
	for (int i = 0; i <= WRITERS; i++)
		pthread_join(writers[i], NULL);
	return within("writers that got an error", refused, WRITERS * rounds, WRITERS * rounds) &&
	       sim_print(s, "\033ccalm") && sim_shows(s, "calm");
}

static const struct display_case cases[] = {
	{ "eight writers race with unbind", survives_races, "st7066u size=8x1" },
	{ }
};

int main(int argc, char **argv)
{
	rounds = wants_all(argc, argv) ? 200 : 60;
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
