// SPDX-License-Identifier: GPL-2.0-only
/* Shows a frame, and refreshes the controller whenever it does not match its shadow. */

#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/minmax.h>

#include "../font/rom.h"
#include "chip.h"

/* If a frame needs this many repairs, the reads must be wrong, so the last try does not read. */
#define MAX_REPAIRS	3

static int charoled_send_to_each_chip(struct charoled_hardware *hw,
				      const struct charoled_sequence *sequence)
{
	int ret;

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		ret = charoled_send_sequence(chip, sequence);
		if (ret)
			return ret;
	}

	return 0;
}

static void charoled_warn_of_rom(struct charoled_hardware *hw, const struct charoled_rom *rom)
{
	if (!rom->needs_8bit_bus || !hw->bus->is_4bit || hw->warned_of_rom)
		return;

	dev_warn(hw->dev, "font table %s: Winstar does not allow it on a 4-bit bus\n", rom->name);
	hw->warned_of_rom = true;
}

/* A new font table changes every cell at once, so turn the display off first. */
static int charoled_set_rom(struct charoled_hardware *hw, const struct charoled_rom *rom)
{
	int ret;

	charoled_warn_of_rom(hw, rom);
	if (rom == hw->rom)
		return 0;

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		ret = charoled_send(chip, CHAROLED_CONTROL);
		if (ret)
			return ret;
	}

	hw->rom = rom;

	return charoled_send_to_each_chip(hw, &hw->profile->change_rom);
}

static int charoled_set_output(struct charoled_hardware *hw,
			       const struct charoled_output *output)
{
	if (output->brightness == hw->output.brightness && output->contrast == hw->output.contrast)
		return 0;

	hw->output = *output;

	return charoled_send_to_each_chip(hw, &hw->profile->adjust);
}

static int charoled_send_frame(struct charoled_hardware *hw, const struct charoled_frame *frame,
			       const struct charoled_output *output)
{
	int ret;

	ret = charoled_set_rom(hw, frame->rom);
	if (ret)
		return ret;

	ret = charoled_set_output(hw, output);
	if (ret)
		return ret;

	ret = charoled_send_changes(hw, frame, output->lit);
	if (ret)
		return ret;

	return charoled_keep_counter_off_zero(hw);
}

static bool charoled_uses_read_back(struct charoled_hardware *hw)
{
	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++)
		if (chip->pacing != CHAROLED_BY_FLAG)
			return false;

	return true;
}

static int charoled_draw(struct charoled_hardware *hw, const struct charoled_frame *frame,
			 const struct charoled_output *output, bool try_reading)
{
	int ret;

	if (hw->pending_repair != CHAROLED_NO_REPAIR) {
		/* The fault in the controller may have reset the backlight's switch too. */
		hw->backlight.known = false;
		hw->output = *output;
		ret = charoled_start_up(hw, frame, try_reading);
		if (ret)
			return ret;

		hw->pending_repair = CHAROLED_NO_REPAIR;
	}

	ret = charoled_send_frame(hw, frame, output);
	if (ret)
		hw->pending_repair = CHAROLED_REFRESH;
	else if (charoled_uses_read_back(hw))
		hw->unreadable = false;

	return ret;
}

static int charoled_draw_and_repair(struct charoled_hardware *hw,
				    const struct charoled_frame *frame,
				    const struct charoled_output *output)
{
	unsigned int repairs = 0;
	int ret;

	ret = charoled_draw(hw, frame, output, true);
	while (ret == -EBADE && repairs++ < MAX_REPAIRS) {
		hw->repairs++;
		ret = charoled_draw(hw, frame, output, repairs < MAX_REPAIRS);
	}

	return ret;
}

/* Makes the controller show @frame, after any repair that it needs or that @output asks for. */
int charoled_show(struct charoled_hardware *hw, const struct charoled_frame *frame,
		  const struct charoled_output *output)
{
	int ret;

	hw->pending_repair = max(hw->pending_repair, output->repair);
	ret = charoled_check_power(hw);
	if (!ret)
		ret = charoled_draw_and_repair(hw, frame, output);

	/*
	 * The last error may have been a loose plug, which cuts the power too. The bus
	 * works before the controller has powered up, so wait and then refresh again.
	 */
	if (!ret && hw->unreachable) {
		charoled_wait_for_power_up(hw);
		hw->pending_repair = CHAROLED_REFRESH;
		ret = charoled_draw_and_repair(hw, frame, output);
	}

	/* After a lost nibble, only its reset pin brings a US2066 back into step. */
	if (ret && hw->reset && hw->bus->is_4bit)
		hw->pending_repair = CHAROLED_RESTART;

	if (!ret && (hw->unreachable || output->repair == CHAROLED_RESTART))
		hw->repairs++;
	hw->unreachable = ret;

	return ret;
}
