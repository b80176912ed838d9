// SPDX-License-Identifier: GPL-2.0-only
/*
 * What programs and the log see of a bus that fails, and the tracepoint that shows it.
 * The host's test "wires" fails each transfer on each wiring.
 */

#include "lib/cases.h"
#include "lib/fixture.h"

#define TRACING		"/sys/kernel/tracing"
#define SPI		"ws0010 bus=spi size=8x1"
#define BACKPACK	"splc780d bus=backpack backlight=gpio size=8x1"

static struct fixture fixture;

/* Shows a first page, makes every transfer fail, and then writes new text. */
static bool break_bus(struct sim *s)
{
	fixture_start(&fixture, s, 1);
	if (!fixture_shows(&fixture))
		return false;

	sim_control(s, "fail 0 -1");
	fixture_change_text(&fixture);
	return true;
}

/*
 * This does not call fsync() at first, so the driver has to try again by itself. It may talk
 * to a controller that is out of step meanwhile, so timing violations are not counted.
 */
static bool recovers(struct sim *s)
{
	bool ok;

	sim_control(s, "heal");
	ok = fixture_comes_to_show(&fixture) && sim_sync_gives(s, 0);
	sim_zero(s);
	return ok;
}

static bool fsync_reports_the_error(struct sim *s)
{
	bool ok = break_bus(s);

	for (int i = 0; ok && i < 4; i++) {
		ok = sim_sync_gives(s, -EIO);
		fixture_change(&fixture);
	}
	return ok && !fixture_is_shown(&fixture) && driver_counted(s, "bus_errors", 4, LONG_MAX) &&
	       driver_counted(s, "repairs", 0, 0) && recovers(s) &&
	       driver_counted(s, "repairs", 1, 1);
}

static bool o_sync_reports_the_error(struct sim *s)
{
	int fd = open(s->dev, O_WRONLY | O_SYNC);
	bool reported = break_bus(s) && fails_with(write(fd, "\fkept", 5), EIO);

	close(fd);
	sim_control(s, "heal");
	return reported && sim_comes_to_show(s, "kept");
}

static bool reset_outlasts_the_error(struct sim *s)
{
	if (!break_bus(s) || sim_reset(s))
		return false;

	sim_control(s, "start pending=7 garbage");
	return recovers(s);
}

static bool unbind_does_not_wait(struct sim *s)
{
	if (!break_bus(s) || !sim_sync_gives(s, -EIO) || !sim_unbind(s))
		return false;

	sim_zero(s);
	return !sleep(10) && counted(s, "transfers", 0, 0);
}

/* With the expander's GPIO driver a byte takes four transfers. This fails each of them in turn. */
static bool expander_reports_its_nack(struct sim *s)
{
	bool ok = fixture_works(&fixture, s);

	for (int after = 0; ok && after < 4; after++) {
		sim_control(s, "fail %d -1", after);
		fixture_change_text(&fixture);
		ok = sim_sync_gives(s, -ENXIO) && recovers(s);
	}
	return ok;
}

/* The pause between tries grows to two seconds, and new text does not shorten it. */
static bool outage_is_retried_and_logged(struct sim *s)
{
	if (!fixture_works(&fixture, s))
		return false;

	kmsg_mark_after_rate_limit();
	sim_control(s, "unplug");
	fixture_change_text(&fixture);
	if (!sim_sync_gives(s, -ENXIO))
		return false;

	for (int i = 0; i < 40; i++) {
		fixture_change_text(&fixture);
		usleep(500000);
	}
	if (!driver_counted(s, "bus_errors", 10, 20) || !logged("bus error", 1))
		return false;

	sim_control(s, "replug");
	return recovers(s) && logged(s->device, 2) && logged("answers again", 1);
}

/* The text appears before its update has ended, so wait until the bus is idle. */
static bool cut_power(struct sim *s)
{
	if (!sim_sync_gives(s, 0))
		return false;

	sim_control(s, "unplug");
	sleep(2);
	sim_control(s, "replug");
	return true;
}

/*
 * No transfer fails, because the bus is idle during both outages. The driver must notice
 * the first when the same text is written again, and the second when the backlight is set.
 */
static bool unseen_outage_is_repaired(struct sim *s)
{
	return sim_prints_page(s, "12:34") && cut_power(s) && sim_print(s, "\r12:34") &&
	       sim_comes_to_show(s, "12:34") && cut_power(s) && sim_takes(s, "backlight", "0") &&
	       sim_shows(s, "12:34") && !sim_look(s).backlight;
}

/* This also empties the trace. */
static int switch_tracing(bool on)
{
	close(open(TRACING "/trace", O_WRONLY | O_TRUNC));
	return file_write(TRACING "/events/charoled/charoled_instruction/enable", "%d", on);
}

/* Checks that the trace @events of display @number match the simulator's @log line by line. */
static bool trace_matches_log(const char *events, int number, const char *log)
{
	char kind;
	int byte, len;

	for (; sscanf(log, "%*d %c %x%n", &kind, &byte, &len) == 2; log += len) {
		const char *wanted = sim_format("oled%d %s 0x%02x error=0", number,
						kind == 'd' ? "data" : "command", byte);

		events = strstr(events, "charoled_instruction: ");
		if (!events)
			return sim_complain("the trace ends before %s", wanted);
		events = strchr(events, ' ') + 1;
		if (strncmp(events, wanted, strlen(wanted)))
			return sim_complain("the trace has %.30s for %s", events, wanted);
	}
	return !strstr(events, "charoled_instruction: ");
}

static bool trace_has(const char *text)
{
	return strstr(file_read(TRACING "/trace"), text) ||
	       sim_complain("the trace lacks \"%s\"", text);
}

/* Tracing starts during the power-up wait, before the first instruction. */
static bool traces_each_instruction(struct sim *s)
{
	return !switch_tracing(true) && fixture_works(&fixture, s) &&
	       trace_matches_log(file_read(TRACING "/trace"), s->number, sim_report(s, "log")) &&
	       break_bus(s) && sim_sync_gives(s, -EIO) && trace_has("error=-5") &&
	       !switch_tracing(false);
}

static bool traces_nibbles(struct sim *s)
{
	return !switch_tracing(true) && sim_reset(s) &&
	       trace_has(sim_format("oled%d nibble 0x03 error=0", s->number)) &&
	       !switch_tracing(false);
}

static const struct display_case cases[] = {
	{ "fsync reports the error, and nothing is lost", fsync_reports_the_error, SPI },
	{ "O_SYNC reports the error", o_sync_reports_the_error },
	{ "a reset outlasts the error", reset_outlasts_the_error },
	{ "unbind does not wait for the bus", unbind_does_not_wait },
	{ "a NACK is reported", expander_reports_its_nack, "st7066u bus=i2c size=8x1" },
	{ "a NACK is reported", expander_reports_its_nack, "st7066u bus=i2c size=8x1 read-back" },
	{ "an outage is retried, and logged at its ends", outage_is_retried_and_logged, BACKPACK },
	{ "an outage between updates is repaired", unseen_outage_is_repaired, BACKPACK },
	{ "the tracepoint shows each instruction", traces_each_instruction, SPI },
	{ "the tracepoint shows each nibble", traces_nibbles, "st7066u size=8x1" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
