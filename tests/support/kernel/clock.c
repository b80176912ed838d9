// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's time, on a clock that only waiting advances. */

#include "clock.h"

/* Any wait that is longer should leave the processor to others. */
#define LONGEST_SPIN_NS		(20 * NSEC_PER_USEC)
#define MAX_CLOCK_READS		1000

#define STALL_ONE_IN		16
#define STALL_BITS		20

static struct {
	s64 *now;
	bool stalls;
	unsigned int seed;
	unsigned int clock_reads;	/* since the last wait or use of the bus */
	s64 spun;		/* since the last sleep or use of the bus */
} host;

void (*clock_in_long_sleep)(void);

/* From here on @now is the time. If @stalls is set, it also jumps forward at random. */
void clock_start(s64 *now, bool stalls)
{
	host = (typeof(host)){ .now = now, .stalls = stalls };
}

/* An interrupt, of up to a millisecond. */
static void may_stall(void)
{
	if (host.stalls && !(rand_r(&host.seed) % STALL_ONE_IN))
		*host.now += rand_r(&host.seed) % (2 << rand_r(&host.seed) % STALL_BITS);
}

void clock_note_access(void)
{
	host.clock_reads = 0;
	host.spun = 0;
	may_stall();
}

s64 ktime_get_ns(void)
{
	return *host.now;
}

ktime_t ktime_get(void)
{
	ktime_t now;

	if (++host.clock_reads > MAX_CLOCK_READS)
		fail("the driver watches the clock without waiting");

	may_stall();
	now = *host.now;
	may_stall();
	return now;
}

void clock_spin(s64 ns)
{
	if (ns <= 0)
		return;

	*host.now += ns;
	host.clock_reads = 0;
	host.spun += ns;
	if (host.spun > LONGEST_SPIN_NS)
		fail("the driver spins for %lld ns", host.spun);
}

void clock_sleep_until(ktime_t time)
{
	if (clock_in_long_sleep && time - *host.now > 10 * NSEC_PER_MSEC) {
		*host.now = time - NSEC_PER_MSEC;
		clock_in_long_sleep();
		clock_in_long_sleep = NULL;
	}

	*host.now = max(*host.now, time);
	host.clock_reads = 0;
	host.spun = 0;
}
