// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notices that a module on I2C has been without power.
 *
 * A transfer during the outage fails, which causes a refresh. After an outage between
 * two updates, a backpack's pins are all high, and a US2066's address counter is 0.
 * The next write would change both, so they are checked before every update.
 */

#include <linux/ktime.h>
#include <linux/minmax.h>

#include "chip.h"

/* A module's capacitors bridge a shorter outage, so updates this close need no check. */
#define SHORTEST_OUTAGE_US	5000
/* While its address counter cannot show an outage, a controller is refreshed this often. */
#define UNCHECKED_REFRESH_US	1500000
/* A plug that is going in may make and break contact a few times. */
#define MAX_BOUNCES		3
/* An address in every line mode, which is neither 0 nor a part ID. */
#define NONZERO_ADDRESS		0x0a

static void charoled_note_outage(struct charoled_hardware *hw)
{
	/* The outage has turned the cursor off, so the refresh must not try to hide it. */
	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++)
		chip->shadow.control &= ~CHAROLED_CONTROL_CURSOR;

	hw->pending_repair = CHAROLED_REFRESH;
	hw->repairs++;
	charoled_wait_for_power_up(hw);
}

static int charoled_check_expander(struct charoled_hardware *hw)
{
	for (unsigned int i = 0; i < MAX_BOUNCES; i++) {
		int ret = hw->bus->ops->lost_power(hw->bus);

		if (ret <= 0)
			return ret;

		charoled_note_outage(hw);
		charoled_sleep_until(hw->chips[0].ready_at);
	}

	return 0;
}

/*
 * A US2066 sends its address counter and its part ID in turn, each below the busy flag.
 * Sources differ on which comes first, and on whether a dummy byte leads.
 */
static int charoled_read_counter(struct charoled_hardware *hw)
{
	int pair;

	charoled_sleep_until(hw->chips[0].ready_at);
	pair = hw->bus->ops->read_status_pair(hw->bus);
	if (pair < 0)
		return pair;

	pair &= ~(CHAROLED_BUSY << 8 | CHAROLED_BUSY);

	return pair >> 8 == hw->profile->i2c_part_id ? pair & 0xff : pair >> 8;
}

static int charoled_check_for_reset(struct charoled_hardware *hw, ktime_t now)
{
	int counter;

	/*
	 * A cursor in the first cell keeps the counter at 0, so it proves nothing. The update
	 * that moves the cursor away would also hide an outage from all later checks.
	 */
	if (hw->chips[0].shadow.address == CHAROLED_SET_DDRAM)
		hw->check_was_skipped = true;
	if (hw->check_was_skipped) {
		if (ktime_after(now, ktime_add_us(hw->started_at, UNCHECKED_REFRESH_US)))
			hw->pending_repair = CHAROLED_REFRESH;
		return 0;
	}

	counter = charoled_read_counter(hw);
	if (counter < 0)
		return counter;
	if (!counter)
		charoled_note_outage(hw);

	return 0;
}

/* Asks for a refresh, through @hw->pending_repair, if the power has been off or the bus fails. */
int charoled_check_power(struct charoled_hardware *hw)
{
	ktime_t last_contact = max(hw->checked_at, hw->chips[0].sent_at);
	ktime_t now = ktime_get();
	int ret = 0;

	/* After a bus error and in a restart, the update waits for the power-up time anyway. */
	if (hw->unreachable || hw->pending_repair == CHAROLED_RESTART ||
	    ktime_before(now, ktime_add_us(last_contact, SHORTEST_OUTAGE_US)))
		return 0;

	hw->checked_at = now;
	if (hw->bus->ops->lost_power)
		ret = charoled_check_expander(hw);
	else if (hw->counter_works)
		ret = charoled_check_for_reset(hw, now);
	if (ret)
		hw->pending_repair = CHAROLED_REFRESH;

	return ret;
}

/*
 * Finds out, at the end of a start-up, whether the address counter can be read. If not,
 * the display must still work, so that is no error. The next start-up tries again.
 */
int charoled_test_counter(struct charoled_hardware *hw)
{
	int ret;

	hw->started_at = ktime_get();
	hw->check_was_skipped = false;

	/* Read only a controller that allows it. A read can lock up an AiP31068, and its bus. */
	if (!hw->bus->ops->read_status_pair || !hw->profile->i2c_part_id || hw->counter_works)
		return 0;

	ret = charoled_send(hw->chips, CHAROLED_SET_DDRAM | NONZERO_ADDRESS);
	if (ret)
		return ret;

	hw->counter_works = charoled_read_counter(hw) == NONZERO_ADDRESS;

	return 0;
}

/* After an update, moves the address counter away from 0, unless a cursor would move too. */
int charoled_keep_counter_off_zero(struct charoled_hardware *hw)
{
	const struct charoled_shadow *shadow = &hw->chips[0].shadow;

	if (!hw->counter_works || shadow->control & CHAROLED_CONTROL_CURSOR ||
	    !charoled_shadow_counter_may_be_zero(shadow))
		return 0;

	return charoled_send(hw->chips, CHAROLED_SET_DDRAM | NONZERO_ADDRESS);
}
