/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef WIRES_SCENARIOS_H
#define WIRES_SCENARIOS_H

#include "display.h"

struct setting {
	const char *wiring;
	bool host_stalls;
};

struct scenario {
	const char *name;
	void (*run)(const struct setting *setting);
	const char *only;	/* if set, a pattern for the wirings that it suits */
	const char *const *wirings;	/* if set, these replace the usual list; ends with NULL */
};

static inline bool wired_with(const struct setting *setting, const char *word)
{
	return strstr(setting->wiring, word);
}

/* Each ends with a NULL name. */
extern const struct scenario scenarios[], module_scenarios[], repair_scenarios[];

/* The steps that most scenarios take. Each fails the case if the display goes wrong. */
void plug(const struct setting *setting, const char *more_words);
void unplug(void);
void show(enum page page);
void show_after(enum charoled_repair repair, enum page page);
void expect_repairs(unsigned int count);

#endif
