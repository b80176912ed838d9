/* SPDX-License-Identifier: GPL-2.0-only */
/* Uses a display in every way at once: writers, fsync, read, attributes and the timers. */

#ifndef SELFTESTS_USERS_H
#define SELFTESTS_USERS_H

#include "sim.h"

bool users_start(struct sim *s);		/* returns when all are running */
bool users_wait_for_errors(void);		/* waits until all have met an error */

#endif
