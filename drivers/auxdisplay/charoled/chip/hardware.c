// SPDX-License-Identifier: GPL-2.0-only
/* Updates the controller and the backlight together, and deals with their errors. */

#include <linux/delay.h>
#include <linux/dev_printk.h>
#include <linux/err.h>
#include <linux/errno.h>

#include "chip.h"

/* The pauses between tries of the last update. They are just long enough for a loose contact. */
#define FIRST_PAUSE_MS	20
#define LAST_PAUSE_MS	80

/**
 * charoled_hardware_init() - claim a module's supply, reset pin and backlight
 * @hw: all zeroes, but for its device, its bus and what the properties say
 *
 * Return: 0 or a negative errno.
 */
int charoled_hardware_init(struct charoled_hardware *hw)
{
	int ret;

	hw->pending_repair = CHAROLED_RESTART;
	hw->bus->clear_us = hw->panel.timings.clear;
	hw->panel.first_slot_code = hw->profile->first_slot_code;
	hw->panel.glyph_filler = hw->profile->glyph_filler;
	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		chip->hw = hw;
		chip->shadow.line_end = hw->panel.row_stride ? 0 : CHAROLED_LINE_CELLS;
	}

	ret = charoled_power_get(hw);
	if (ret)
		return ret;

	return charoled_backlight_get(hw);
}

static int charoled_update_both(struct charoled_hardware *hw, const struct charoled_frame *frame,
				const struct charoled_output *output)
{
	struct charoled_output for_controller = *output;
	bool was_reachable = !hw->unreachable;
	int ret, light_ret;

	if (charoled_backlight_dims(&hw->backlight))
		for_controller.brightness = 0;

	ret = charoled_show(hw, frame, &for_controller);
	if (!ret && was_reachable && output->repair == CHAROLED_REFRESH)
		hw->refreshes++;
	light_ret = charoled_backlight_set(&hw->backlight, output->backlight, output->brightness);

	/*
	 * While the text does not change, the backlight may be all that notices an unplugged
	 * module. When it works again, the controller may have lost its power too.
	 */
	if (hw->backlight_failed && !light_ret && was_reachable && !ret) {
		hw->unreachable = true;
		for_controller.repair = CHAROLED_REFRESH;
		ret = charoled_show(hw, frame, &for_controller);
		light_ret = charoled_backlight_set(&hw->backlight, output->backlight,
						   output->brightness);
	}
	hw->backlight_failed = light_ret;

	return ret ? ret : light_ret;
}

/**
 * charoled_hardware_update() - make the module show a frame
 * @hw: the module
 * @frame: what to show
 * @output: how to show it
 *
 * After an error, the next call repairs whatever the error may have damaged.
 *
 * Return: 0 or the bus's error.
 */
int charoled_hardware_update(struct charoled_hardware *hw, const struct charoled_frame *frame,
			     const struct charoled_output *output)
{
	bool failed_before = hw->unreachable || hw->backlight_failed;
	int ret = charoled_update_both(hw, frame, output);

	/* Inside the driver, -EBADE asks for a repair. If it gets this far, none has worked. */
	if (ret == -EBADE)
		ret = -EIO;
	if (ret)
		hw->bus_errors++;

	/* An unplugged module fails every retry, so log only the first failure and the recovery. */
	if (ret && !failed_before)
		dev_err_ratelimited(hw->dev, "bus error%s: %pe\n",
				    hw->unreachable ? "" : " at the backlight", ERR_PTR(ret));
	else if (!ret && failed_before)
		dev_info_ratelimited(hw->dev, "the display answers again\n");

	return ret;
}

/**
 * charoled_hardware_stop() - show the last frame, and leave the bus idle
 * @hw: the module
 * @frame: what to show
 * @output: how to show it
 * @power_off: turn off the display, the backlight and the supply
 *
 * Nothing will repair the display afterwards, so a failed update is tried a few times.
 *
 * Return: 0 or the bus's error in the last try.
 */
int charoled_hardware_stop(struct charoled_hardware *hw, const struct charoled_frame *frame,
			   const struct charoled_output *output, bool power_off)
{
	struct charoled_output last = *output;
	int ret;

	if (power_off) {
		last.lit = false;
		last.backlight = false;
	}

	ret = charoled_hardware_update(hw, frame, &last);
	last.repair = CHAROLED_NO_REPAIR;
	for (unsigned int ms = FIRST_PAUSE_MS; ret && ms <= LAST_PAUSE_MS; ms *= 2) {
		msleep(ms);
		ret = charoled_hardware_update(hw, frame, &last);
	}

	if (power_off)
		charoled_power_off(hw);
	else
		charoled_idle_bus(hw);

	return ret;
}
