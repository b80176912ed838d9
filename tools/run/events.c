// SPDX-License-Identifier: GPL-2.0-only
/* The server's event loop. */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/signalfd.h>

#include "events.h"

/* Indexed by descriptor. */
static struct watch **watches;
static int watch_limit;

int open_signals(const int *signals)
{
	sigset_t set;
	int fd;

	sigemptyset(&set);
	while (*signals)
		sigaddset(&set, *signals++);
	sigprocmask(SIG_BLOCK, &set, NULL);

	fd = signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot watch for signals");
	return fd;
}

int take_signal(int fd)
{
	struct signalfd_siginfo info;

	return read(fd, &info, sizeof(info)) == sizeof(info) ? info.ssi_signo : 0;
}

void events_add(struct watch *watch)
{
	if (watch->fd >= watch_limit) {
		watches = reallocarray(watches, watch->fd + 1, sizeof(*watches));
		if (!watches)
			err(EXIT_FAILURE, NULL);
	}
	while (watch_limit <= watch->fd)
		watches[watch_limit++] = NULL;
	watches[watch->fd] = watch;
}

void events_remove(struct watch *watch)
{
	watches[watch->fd] = NULL;
	close(watch->fd);
	watch->fd = -1;
}

static void dispatch(const struct timespec *timeout, bool catching_up, const struct watch *except)
{
	struct pollfd *polled = calloc(watch_limit + 1, sizeof(*polled));
	nfds_t count = 0;

	if (!polled)
		err(EXIT_FAILURE, NULL);
	for (int fd = 0; fd < watch_limit; fd++)
		if (watches[fd] && watches[fd] != except && (!catching_up || watches[fd]->catch_up))
			polled[count++] = (struct pollfd){ .fd = fd, .events = POLLIN };

	if (count || !catching_up)
		ppoll(polled, count, timeout, NULL);

	for (nfds_t i = 0; i < count; i++) {
		struct watch *watch = polled[i].revents ? watches[polled[i].fd] : NULL;

		if (watch && !catching_up)
			watch->ready(watch);
		else if (watch && watch->catch_up)
			watch->catch_up(watch);
	}
	free(polled);
}

void events_wait(int64_t until)
{
	int64_t left = until - now_ns();
	struct timespec timeout = to_timespec(MAX(left, 0));

	dispatch(until == NEVER ? NULL : &timeout, false, NULL);
}

void events_catch_up(const struct watch *except)
{
	dispatch(&(struct timespec){ }, true, except);
}
