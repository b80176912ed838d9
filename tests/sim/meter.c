// SPDX-License-Identifier: GPL-2.0-only
/* The clock, the record of what happened, and the countdowns to faults. */

#include <linux/minmax.h>
#include <linux/sprintf.h>
#include <linux/stdarg.h>
#include <linux/timekeeping.h>

#include "sim.h"

void sim_enter(struct sim *sim)
	__acquires(&sim->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim->irq_flags = flags;
	sim->entered = ktime_get_ns();

	/* An SPI message runs ahead of the real clock; time never goes back. */
	if (!sim->frozen)
		sim->now = max(sim->now, sim->entered);
}

void sim_leave(struct sim *sim)
	__releases(&sim->lock)
{
	sim->meter.count[SIM_CPU_NS] += ktime_get_ns() - sim->entered;
	spin_unlock_irqrestore(&sim->lock, sim->irq_flags);
}

void sim_blame(struct sim *sim, enum sim_counter counter, const char *fmt, ...)
{
	va_list args;

	sim_count(sim, counter);
	va_start(args, fmt);
	vsnprintf(sim->meter.reason, sizeof(sim->meter.reason), fmt, args);
	va_end(args);
}

void sim_log(struct sim *sim, char kind, u8 byte)
{
	struct sim_log_entry *entry = &sim->meter.log[sim->meter.logged++ % SIM_LOG_SIZE];

	entry->time = sim->now;
	entry->kind = kind;
	entry->byte = byte;
}

static bool sim_countdown_ends(unsigned int *left)
{
	return *left && !--*left;
}

/* Counts a strobe, and says how many times the controller sees it. */
unsigned int sim_strobe_copies(struct sim *sim)
{
	sim_count(sim, SIM_STROBES);
	return 1 + sim_countdown_ends(&sim->faults.repeat_in) -
	       sim_countdown_ends(&sim->faults.lose_in);
}

/* Counts an SPI message or an I2C write, and says whether it is to fail. */
bool sim_transfer_fails(struct sim *sim)
{
	struct sim_faults *faults = &sim->faults;

	sim_count(sim, SIM_TRANSFERS);
	if (faults->good_transfers) {
		faults->good_transfers--;
		return false;
	}
	if (!faults->bad_transfers)
		return false;
	if (faults->bad_transfers > 0)
		faults->bad_transfers--;
	sim_count(sim, SIM_FAILED_TRANSFERS);
	return true;
}
