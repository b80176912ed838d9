/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The functions that the files of chip/ share. They return the bus's error,
 * or -EBADE if a read shows that a chip does not match its shadow.
 */

#ifndef CHAROLED_CHIP_H
#define CHAROLED_CHIP_H

#include <linux/ktime.h>

#include "hardware.h"

static inline struct charoled_chip *charoled_last_chip(struct charoled_hardware *hw)
{
	return &hw->chips[hw->panel.two_chips];
}

/* backlight.c */
int charoled_backlight_get(struct charoled_hardware *hw);
bool charoled_backlight_dims(const struct charoled_backlight *backlight);
int charoled_backlight_set(struct charoled_backlight *backlight, bool on, u8 brightness);

/* pacing.c */
void charoled_sleep_until(ktime_t deadline);
void charoled_pause(struct charoled_chip *chip, unsigned int us);
int charoled_send(struct charoled_chip *chip, u16 instruction);
int charoled_send_changes(struct charoled_hardware *hw, const struct charoled_frame *frame,
			  bool lit);
int charoled_read_ram(struct charoled_chip *chip, u8 address);
int charoled_check_counter(struct charoled_chip *chip);
int charoled_stop_reading(struct charoled_chip *chip);
int charoled_idle_bus(struct charoled_hardware *hw);

/* power.c */
int charoled_power_get(struct charoled_hardware *hw);
int charoled_cold_start(struct charoled_hardware *hw);
int charoled_power_off(struct charoled_hardware *hw);
void charoled_wait_for_power_up(struct charoled_hardware *hw);

/* power_check.c */
int charoled_check_power(struct charoled_hardware *hw);
int charoled_test_counter(struct charoled_hardware *hw);
int charoled_keep_counter_off_zero(struct charoled_hardware *hw);

/* show.c */
int charoled_show(struct charoled_hardware *hw, const struct charoled_frame *frame,
		  const struct charoled_output *output);

/* startup.c */
int charoled_send_sequence(struct charoled_chip *chip, const struct charoled_sequence *sequence);
int charoled_start_up(struct charoled_hardware *hw, const struct charoled_frame *frame,
		      bool try_reading);

#endif
