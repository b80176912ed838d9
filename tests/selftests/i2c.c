// SPDX-License-Identifier: GPL-2.0-only
/* A display on I2C: its transfers, its share of the bus, and an address that is wrong. */

#include <linux/i2c-dev.h>

#include "lib/cases.h"

#define LONGEST_TRANSFER_NS		6000000
/* This allows for the debug kernel's overhead, and for the sensor's own transfer. */
#define SLACK_NS	1500000
#define POWER_CHECK_NS	400000
#define SENSOR_ADDRESS	0x48
#define SAMPLES		3
#define WRITES_PER_BYTE	4

/* The display has been idle for a second, so the check for a power cut adds one short read. */
static bool ticks_in_one_transfer(struct sim *s)
{
	if (!sim_print(s, "12:34:56") || !sim_shows(s, "12:34:56"))
		return false;

	sleep(1);
	sim_zero(s);
	return sim_print(s, "\r12:34:57") && sim_shows(s, "12:34:57") &&
	       counted(s, "transfers", 1, 1) &&
	       counted(s, "bus_ns", 1, sim_count(s, "longest_ns") + POWER_CHECK_NS);
}

/* Reads from an absent sensor during an update, and returns the longest wait for the bus. */
static long long longest_wait(struct sim *s, int sensor, char letter)
{
	long long longest = 0;
	char frame[81] = "";

	memset(frame, letter, sizeof(frame) - 1);
	sim_zero(s);
	if (!sim_print(s, "\033[H%s", frame))
		return 0;

	for (int tries = 0; tries < 1000 && sim_count(s, "data_writes") < 80; tries++) {
		long long wait = -sim_now();

		if (read(sensor, &letter, 1) >= 0 || errno != ENXIO)
			return 0;
		wait += sim_now();
		longest = wait > longest ? wait : longest;
	}
	return longest;
}

/*
 * The update takes five transfers of the greatest length, so the sensor must wait for part
 * of one.
 */
static bool shares_the_bus(struct sim *s)
{
	int sensor = open(sim_format("/dev/i2c-%d", atoi(s->device)), O_RDWR);
	long long least = LLONG_MAX;

	if (sensor < 0 || ioctl(sensor, I2C_SLAVE, SENSOR_ADDRESS) || !starts_cleanly(s))
		return sim_complain("cannot reach the bus: %m");

	for (int i = 0; i < SAMPLES; i++) {
		long long wait = longest_wait(s, sensor, 'A' + i);

		least = wait < least && !sim_sync(s) ? wait : least;
	}
	close(sensor);
	return within("a sensor's wait", least, LONGEST_TRANSFER_NS / 4,
		      LONGEST_TRANSFER_NS + SLACK_NS);
}

/* RS may have to change before the first byte too, so that counts as a change. */
static int count_rs_changes(const char *log)
{
	char last = '\0', kind;
	int changes = 0, len;

	for (; sscanf(log, "%*d %c %*x%n", &kind, &len) == 1; log += len) {
		changes += kind != last;
		last = kind;
	}
	return changes;
}

/* With bus=i2c, the expander is a GPIO chip and the display is wired to its lines. */
static bool sets_lines_together(struct sim *s)
{
	long long bytes;

	if (!starts_cleanly(s) || !sim_print(s, FULL_PAGE) || !sim_shows(s, FULL_PAGE))
		return false;

	bytes = sim_count(s, "data_writes") + sim_count(s, "instructions");
	return counted(s, "transfers", bytes,
		       WRITES_PER_BYTE * bytes + count_rs_changes(sim_report(s, "log")));
}

/* A controller that is held in reset cannot answer the probe. */
static bool logs_no_answer_once(struct sim *s)
{
	return sim_sync_gives(s, -ENXIO) && sim_sync_gives(s, -ENXIO) &&
	       logged("no answer at address 0x3d", 1);
}

static const struct display_case cases[] = {
	{ "one digit takes one transfer", ticks_in_one_transfer, "splc780d bus=backpack" },
	{ "one digit takes one transfer", ticks_in_one_transfer, "aip31068" },
	{ "a sensor gets its turn", shares_the_bus, "splc780d bus=backpack size=20x4" },
	{ "an expander's lines are set together", sets_lines_together,
	  "st7066u bus=i2c data=6,0,5,3 enable=7 rw=4 rs=1" },
	{ "a wrong address is logged once", logs_no_answer_once,
	  "us2066 bus=native reset +reg=0x3d" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
