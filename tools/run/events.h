/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for descriptors and for the time. Times are nanoseconds of CLOCK_MONOTONIC. */

#ifndef RUN_EVENTS_H
#define RUN_EVENTS_H

#include "lib/util.h"

#define MILLISECONDS(count)	((count) * NSEC_PER_MSEC)
#define NEVER			INT64_MAX

/**
 * struct watch - a descriptor that is waited for
 * @fd: the descriptor
 * @ready: is called when it can be read or has hung up, and must not block
 * @catch_up: is called by events_catch_up() in the same case; may be NULL
 */
struct watch {
	int fd;
	void (*ready)(struct watch *watch);
	void (*catch_up)(struct watch *watch);
};

/* These signals are blocked, and are read from the descriptor instead. The list ends with 0. */
int open_signals(const int *signals);

/* Returns the next signal that has arrived at such a descriptor, or 0. */
int take_signal(int fd);

/* A callback may add and remove any watch. Removing one closes its descriptor. */
void events_add(struct watch *watch);
void events_remove(struct watch *watch);

void events_wait(int64_t until);

/* Applies the writes that programs have made without waiting for an answer. */
void events_catch_up(const struct watch *except);

#endif
