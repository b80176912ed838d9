/* SPDX-License-Identifier: GPL-2.0-only */
/* Uses a display in every way at once: writers, fsync, read, attributes and the timers. */

#ifndef SELFTESTS_CROWD_H
#define SELFTESTS_CROWD_H

#include "sim.h"

bool crowd_gather(struct sim *s);		/* returns when all are at work */
bool crowd_is_turned_away(void);		/* waits until all have met an error */

#endif
