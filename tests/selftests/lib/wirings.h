/* SPDX-License-Identifier: GPL-2.0-only */
/* Every controller on every bus that it has. */

#ifndef SELFTESTS_WIRINGS_H
#define SELFTESTS_WIRINGS_H

#include "sim.h"

/* The first half has each pair of controller and bus; the second, with read-back reversed. */
#define WIRINGS		28

const char *wiring(int index);			/* a description for sim_plug() */
bool has_word(const char *description, const char *word);

static inline bool wired_with(const struct sim *s, const char *word)
{
	return has_word(s->description, word);
}

/* "make test" has time for only a sample of some tests. The argument "all" asks for the rest. */
bool wants_all(int argc, char **argv);

#endif
