// SPDX-License-Identifier: GPL-2.0-only
/* Sends instructions, and waits for the controller between them. */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/hrtimer.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "chip.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* Waking from a sleep takes about this long, so a wait of under twice that is a busy loop. */
#define WAKE_UP_NS	6000
/* How long the busy flag may outlast the timed wait: three times a WS0010's Clear. */
#define FLAG_TIMEOUT_US	20000

/* The deadline is absolute, so that the time spent on the bus is part of the wait. */
void charoled_sleep_until(ktime_t deadline)
{
	ktime_t wake_at = ktime_sub_ns(deadline, WAKE_UP_NS);

	while (ktime_sub(wake_at, ktime_get()) > WAKE_UP_NS) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&wake_at, HRTIMER_MODE_ABS);
	}

	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

/* Delays the next instruction until at least @us from now. */
void charoled_pause(struct charoled_chip *chip, unsigned int us)
{
	chip->ready_at = max(chip->ready_at, ktime_add_us(ktime_get(), us));
}

static u32 charoled_chip_time_us(const struct charoled_chip *chip, u16 instruction)
{
	return charoled_time_us(&chip->hw->panel.timings, instruction);
}

/* Starts the wait for @instruction, which has just been sent. */
static void charoled_start_timing(struct charoled_chip *chip, u16 instruction)
{
	chip->sent_at = ktime_get();
	chip->ready_at = ktime_add_us(chip->sent_at, charoled_chip_time_us(chip, instruction));
	chip->pending = instruction;
}

static void charoled_record_sent(struct charoled_chip *chip, u16 instruction, int error)
{
	bool nibble = instruction & CHAROLED_NIBBLE;

	charoled_shadow_apply(&chip->shadow, instruction);
	trace_charoled_instruction(chip->hw->id, instruction & CHAROLED_DATA,
				   nibble ? (u8)instruction >> 4 : instruction, nibble, error);
}

/* Every use of the bus starts with this, so that it reaches the right half of a 40x4. */
static struct charoled_bus *charoled_select_chip(struct charoled_chip *chip)
{
	chip->hw->bus->chip = chip != chip->hw->chips;

	return chip->hw->bus;
}

/*
 * The first poll should come just after the busy flag clears. If the chip was still busy
 * at @busy_at, poll 1/64 later than that next time. Otherwise try 1/1024 earlier.
 */
static void charoled_adjust_first_poll(struct charoled_chip *chip, ktime_t busy_at)
{
	s64 busy_ns = ktime_sub(busy_at, chip->sent_at);

	if (busy_at)
		chip->first_poll_ns = min_t(s64, busy_ns + (busy_ns >> 6),
					    chip->hw->panel.timings.ordinary * NSEC_PER_USEC);
	else
		chip->first_poll_ns -= chip->first_poll_ns >> 10;
}

/*
 * Returns 0 once the busy flag is clear, and sets @busy_at to the last time that it was set.
 * The pause between two polls is an eighth of the time that the chip has been busy.
 */
static int charoled_poll_busy_flag(struct charoled_chip *chip, ktime_t *busy_at)
{
	ktime_t poll_at = ktime_add_ns(chip->sent_at, chip->first_poll_ns);
	ktime_t limit = ktime_add_us(chip->ready_at, FLAG_TIMEOUT_US);
	struct charoled_bus *bus = chip->hw->bus;
	int ret;

	if (chip->pending == CHAROLED_CLEAR)
		poll_at = ktime_add_us(poll_at, chip->hw->profile->clear_flag_us);

	ret = bus->ops->prepare_read ? bus->ops->prepare_read(bus) : 0;
	if (ret)
		return ret;

	for (;;) {
		ktime_t now;

		charoled_sleep_until(poll_at);
		now = ktime_get();
		ret = bus->ops->read(bus, false, CHAROLED_BUSY);
		if (ret < 0 || !(ret & CHAROLED_BUSY))
			return min(ret, 0);
		if (ktime_after(now, limit))
			return -EBADE;

		*busy_at = now;
		poll_at = ktime_add_ns(now, ktime_sub(now, chip->sent_at) >> 3);
	}
}

static int charoled_wait_for_flag(struct charoled_chip *chip)
{
	bool ordinary = chip->pending != CHAROLED_CLEAR && chip->pending != CHAROLED_HOME;
	ktime_t busy_at = 0;
	int ret;

	ret = charoled_poll_busy_flag(chip, &busy_at);
	if (ret)
		return ret;

	chip->flag_seen |= !!busy_at;
	chip->needs_polling |= busy_at && ordinary;
	if (chip->hw->profile->flag_settle_ns)
		ndelay(chip->hw->profile->flag_settle_ns);
	chip->pending = 0;
	if (ordinary)
		charoled_adjust_first_poll(chip, busy_at);

	return 0;
}

static int charoled_wait_until_ready(struct charoled_chip *chip)
{
	int ret = 0;

	if (chip->pacing != CHAROLED_BY_CLOCK && chip->pending)
		ret = charoled_wait_for_flag(chip);
	if (chip->pacing != CHAROLED_BY_FLAG || !chip->flag_seen)
		charoled_sleep_until(chip->ready_at);

	return ret;
}

/* Sends at least the first of @count instructions. Returns how many, or the bus's error. */
static int charoled_send_run(struct charoled_chip *chip, const u16 *run, unsigned int count)
{
	struct charoled_bus *bus = charoled_select_chip(chip);
	int ret;

	/* Set the lines up during the wait, unless polling needs them. */
	if (bus->ops->prepare && chip->pacing == CHAROLED_BY_CLOCK && !(*run & CHAROLED_NIBBLE)) {
		ret = bus->ops->prepare(bus, *run);
		if (ret)
			return ret;
	}

	ret = charoled_wait_until_ready(chip);
	if (ret)
		return ret;

	if (bus->ops->write)
		ret = bus->ops->write(bus, *run);
	else
		ret = bus->ops->write_run(bus, run, count, chip->hw->panel.timings.ordinary);

	/* Even after an error, the first instruction may have arrived. */
	count = max(ret, 1);
	charoled_start_timing(chip, run[count - 1]);
	for (unsigned int i = 0; i < count; i++)
		charoled_record_sent(chip, run[i], min(ret, 0));

	return ret < 0 ? ret : count;
}

/* A nibble gets the ordinary wait. If it may complete a Clear, the caller has to add a pause. */
int charoled_send(struct charoled_chip *chip, u16 instruction)
{
	int ret = charoled_send_run(chip, &instruction, 1);

	return min(ret, 0);
}

/* Reads a byte of RAM into the shadow. */
int charoled_read_ram(struct charoled_chip *chip, u8 address)
{
	struct charoled_bus *bus = charoled_select_chip(chip);
	int ret;

	if (!charoled_shadow_points_at(&chip->shadow, address)) {
		ret = charoled_send(chip, address);
		if (ret)
			return ret;
	}

	ret = charoled_wait_until_ready(chip);
	if (ret)
		return ret;

	ret = bus->ops->read(bus, true, U8_MAX);
	if (ret < 0)
		return ret;

	/* A read takes the time of a write, and moves the counter as one does. */
	charoled_start_timing(chip, CHAROLED_DATA | ret);
	charoled_shadow_apply(&chip->shadow, CHAROLED_DATA | ret);
	if (bus->read_overruns)
		chip->shadow.address = CHAROLED_UNKNOWN;

	return 0;
}

/* Compares the address counter with the shadow, if read-back is in use. */
int charoled_check_counter(struct charoled_chip *chip)
{
	struct charoled_bus *bus = charoled_select_chip(chip);
	int status;

	if (chip->pacing == CHAROLED_BY_CLOCK)
		return 0;

	status = charoled_wait_until_ready(chip);
	if (status)
		return status;

	ndelay(chip->hw->profile->counter_settle_ns);
	status = bus->ops->read(bus, false, U8_MAX);
	if (status < 0)
		return status;

	if (status & CHAROLED_BUSY || !charoled_shadow_counter_agrees(&chip->shadow, status))
		return -EBADE;

	return 0;
}

/* A run of instructions ends after a Clear or Home, and before each check of the counter. */
static unsigned int charoled_run_length(const struct charoled_chip *chip)
{
	const u16 *run = chip->plan.instructions + chip->sent;
	unsigned int length = 1;

	/* On I2C a poll takes longer than an instruction, so poll only a chip that is slow. */
	if (!chip->hw->bus->ops->write_run || chip->needs_polling)
		return 1;

	while (chip->sent + length < chip->plan.count &&
	       charoled_chip_time_us(chip, run[length - 1]) == chip->hw->panel.timings.ordinary &&
	       (chip->pacing == CHAROLED_BY_CLOCK || run[length] & CHAROLED_DATA))
		length++;

	return length;
}

/* Checks the address counter before anything but data, which could reset it and hide an error. */
static int charoled_send_next(struct charoled_chip *chip)
{
	const u16 *next = chip->plan.instructions + chip->sent;
	int ret;

	ret = *next & CHAROLED_DATA ? 0 : charoled_check_counter(chip);
	if (ret)
		return ret;

	ret = charoled_send_run(chip, next, charoled_run_length(chip));
	if (ret < 0)
		return ret;

	chip->sent += ret;

	return 0;
}

/* Returns the chip that is ready first among those with instructions left, or NULL. */
static struct charoled_chip *charoled_next_chip(struct charoled_hardware *hw)
{
	struct charoled_chip *next = NULL;

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++)
		if (chip->sent < chip->plan.count && (!next || chip->ready_at < next->ready_at))
			next = chip;

	return next;
}

/* Plans @frame and sends the plans. With two chips, it sends to one while the other is busy. */
int charoled_send_changes(struct charoled_hardware *hw, const struct charoled_frame *frame,
			  bool lit)
{
	struct charoled_chip *next;
	int ret;

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		charoled_plan(&chip->plan, &hw->panel, chip - hw->chips, &chip->shadow, frame, lit);
		chip->sent = 0;
	}

	while ((next = charoled_next_chip(hw))) {
		ret = charoled_send_next(next);
		if (ret)
			return ret;
	}

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		ret = charoled_check_counter(chip);
		if (ret)
			return ret;
	}

	return 0;
}

/* Returns to timed waits, and leaves the bus set for writing with its strobes released. */
int charoled_stop_reading(struct charoled_chip *chip)
{
	struct charoled_bus *bus = charoled_select_chip(chip);

	chip->pacing = CHAROLED_BY_CLOCK;
	chip->flag_seen = false;
	chip->needs_polling = false;
	chip->first_poll_ns = 0;

	return bus->ops->prepare ? bus->ops->prepare(bus, 0) : 0;
}

/* Releases the strobes of each chip, even after an error on the first. The text stays. */
int charoled_idle_bus(struct charoled_hardware *hw)
{
	int ret = 0;

	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++) {
		int chip_ret = charoled_stop_reading(chip);

		if (chip_ret)
			ret = chip_ret;
	}

	return ret;
}
