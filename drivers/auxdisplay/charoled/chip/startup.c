// SPDX-License-Identifier: GPL-2.0-only
/* Brings a controller into a known state from any other. */

#include <linux/dev_printk.h>
#include <linux/errno.h>

#include "chip.h"

static bool charoled_step_applies(const struct charoled_hardware *hw,
				  const struct charoled_step *step)
{
	if (step->when & (hw->bus->is_4bit ? CHAROLED_UNLESS_4BIT : CHAROLED_IF_4BIT))
		return false;

	return !(step->when & CHAROLED_IF_RESTART) || hw->pending_repair == CHAROLED_RESTART;
}

int charoled_send_sequence(struct charoled_chip *chip, const struct charoled_sequence *sequence)
{
	const struct charoled_hardware *hw = chip->hw;
	int ret;

	for (unsigned int i = 0; i < sequence->count; i++) {
		const struct charoled_step *step = &sequence->steps[i];

		if (!charoled_step_applies(hw, step))
			continue;

		ret = charoled_send(chip, step->instruction | (step->bits ? step->bits(hw) : 0));
		if (step->slow)
			charoled_pause(chip, hw->panel.timings.clear);
		/* Sleep here, because with read-back the busy flag overrides charoled_pause(). */
		charoled_sleep_until(ktime_add_us(ktime_get(), step->wait_us));
		if (ret)
			return ret;
	}

	return 0;
}

/*
 * A refresh moves the address counter, and a visible cursor would follow it. A chip that
 * is out of step misreads this instruction, but the wake-up sequence then corrects that.
 */
static int charoled_hide_cursor(struct charoled_chip *chip)
{
	u8 control = chip->shadow.control;

	if (chip->hw->pending_repair != CHAROLED_REFRESH || !(control & CHAROLED_CONTROL_CURSOR))
		return 0;

	return charoled_send(chip, control & ~CHAROLED_CONTROL_CURSOR);
}

static int charoled_set_modes(struct charoled_chip *chip, enum charoled_pacing pacing)
{
	const struct charoled_hardware *hw = chip->hw;
	int ret;

	ret = charoled_stop_reading(chip);
	if (ret)
		return ret;

	/* The controller may have paired the last nibbles wrongly, and be executing a Clear. */
	charoled_pause(chip, hw->panel.timings.clear);
	ret = charoled_hide_cursor(chip);
	charoled_shadow_forget(&chip->shadow);
	if (ret)
		return ret;

	ret = charoled_send_sequence(chip, &hw->profile->wake);
	if (ret)
		return ret;

	chip->pending = 0;
	chip->pacing = pacing;

	return charoled_send_sequence(chip, &hw->profile->setup);
}

static int charoled_read_shadow(struct charoled_chip *chip, u8 slots)
{
	const struct charoled_panel *panel = &chip->hw->panel;
	int ret = 0;

	for (unsigned int i = 0; !ret && i < charoled_chip_rows(panel) * panel->cols; i++)
		ret = charoled_read_ram(chip, charoled_cell_address(panel, i / panel->cols,
								    i % panel->cols));

	for (unsigned int i = 0; !ret && i < CHAROLED_GLYPHS * CHAROLED_GLYPH_ROWS; i++)
		if (slots & BIT(i / CHAROLED_GLYPH_ROWS))
			ret = charoled_read_ram(chip, CHAROLED_SET_CGRAM + i);

	return ret;
}

static int charoled_start_reading(struct charoled_chip *chip, u8 slots)
{
	static const u8 test_addresses[] = { 0x25, 0x4a };
	int ret;

	ret = charoled_set_modes(chip, CHAROLED_BY_BOTH);
	if (ret)
		return ret;

	/* Both are valid in one-line and in two-line mode, and they share no set bit. */
	for (unsigned int i = 0; i < sizeof(test_addresses); i++) {
		ret = charoled_send(chip, CHAROLED_SET_DDRAM | test_addresses[i]);
		if (ret)
			return ret;

		ret = charoled_check_counter(chip);
		if (ret)
			return ret;
	}

	chip->pacing = CHAROLED_BY_FLAG;

	return chip->hw->pending_repair == CHAROLED_REFRESH ? charoled_read_shadow(chip, slots) : 0;
}

/* If reads have worked until now, the module may be recovering from a power dip. Try twice. */
static int charoled_try_to_read(struct charoled_chip *chip, u8 slots)
{
	int ret = charoled_start_reading(chip, slots);

	if (ret != -EBADE || chip->hw->unreadable)
		return ret;

	charoled_wait_for_power_up(chip->hw);

	return charoled_start_reading(chip, slots);
}

static int charoled_start_chip(struct charoled_chip *chip, u8 slots, bool try_reading)
{
	struct charoled_hardware *hw = chip->hw;

	if (hw->bus->may_read) {
		int ret = try_reading ? charoled_try_to_read(chip, slots) : -EBADE;

		if (ret != -EBADE)
			return ret;
		if (!hw->unreadable)
			dev_warn(hw->dev, "read-back: no valid answer, so timed waits are used\n");
		hw->unreadable = true;
	}

	return charoled_set_modes(chip, CHAROLED_BY_CLOCK);
}

/**
 * charoled_start_up() - do the repair that a controller needs
 * @hw: the module
 * @frame: the frame that it is about to show
 * @try_reading: false to use timed waits even if the controller can be read
 *
 * A refresh sends nothing that would be visible on a healthy display. After a
 * refresh or a restart, the shadow marks each value that has not been read as unknown.
 *
 * Return: 0, the bus's error or -EBADE.
 */
int charoled_start_up(struct charoled_hardware *hw, const struct charoled_frame *frame,
		      bool try_reading)
{
	int ret;

	if (hw->pending_repair == CHAROLED_RESTART) {
		hw->rom = frame->rom;
		ret = charoled_cold_start(hw);
		if (ret)
			return ret;
	}

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		ret = charoled_start_chip(chip, frame->used_slots, try_reading);
		if (ret)
			return ret;
	}

	return charoled_test_counter(hw);
}
