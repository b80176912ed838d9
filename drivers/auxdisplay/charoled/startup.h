/* SPDX-License-Identifier: GPL-2.0-only */
/* Brings a controller into a known state from any other. */

#ifndef CHAROLED_STARTUP_H
#define CHAROLED_STARTUP_H

#include <linux/types.h>

struct charoled_controller;
struct charoled_frame;

int charoled_start_up(struct charoled_controller *ctl, const struct charoled_frame *frame,
		      bool try_reading);
int charoled_supply_get(struct charoled_controller *ctl);
int charoled_power_off(struct charoled_controller *ctl);
void charoled_wait_for_power_up(struct charoled_controller *ctl);

#endif
