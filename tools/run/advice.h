/* SPDX-License-Identifier: GPL-2.0-only */
/* Telling the user why a program's text does not arrive. */

#ifndef RUN_ADVICE_H
#define RUN_ADVICE_H

#include "bus.h"

/* The program has tried to open this real device. */
void advice_note_path(const char *path);

/* Gives the advice once the program has had time to start. Returns when to call again. */
int64_t advice_poll(const struct bus *bus, int64_t now);

/* Prints at most once, and only if the program has used another device but not the backpack. */
void advice_give(const struct bus *bus);

#endif
