// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on each of the kernel's buses, all plugged in together. The host's test
 * "wires" has every controller, size and starting state on every bus.
 */

#include "lib/cases.h"
#include "lib/fixture.h"

#define AFTER_A_REBOOT	"start=pending=5,shifted,decrementing,graphics,garbage"

static const char *const displays[] = {
	"nhd-0216szw rw " AFTER_A_REBOOT,
	"ws0010 bus=8080 width=8 size=8x2 read-back",
	"st7066u size=40x4 width=8",
	"st7066u bus=i2c size=8x1 read-back",
	"splc780d bus=backpack size=20x4 " AFTER_A_REBOOT,
	"st7066u bus=backpack size=8x1 smbus",
	"st7032 size=8x2 smbus",
	"ws0010 bus=spi size=8x2 cs=1 read-back",
	"ws0010 bus=spi8 size=8x2 read-back",
	"ws0010 bus=spi-gpio size=8x1 read-back",
	"nhd-c0216cz reset supply",
	"nhd-0420cw bus=native reset supply",
};

static struct fixture fixtures[ARRAY_SIZE(displays)];

static bool tells_size(struct sim *s)
{
	return size_is(s->fd, s->cols, s->rows) &&
	       attribute_is(s, "rows", sim_format("%d", s->rows)) &&
	       attribute_is(s, "columns", sim_format("%d", s->cols));
}

/* With read-back, the driver must find the one wrong cell and rewrite only that. */
static bool refresh_repairs(struct fixture *fixture)
{
	struct sim *s = fixture->sim;

	sim_control(s, "ddram 2 %d", '#');
	sim_zero(s);
	if (fixture_is_shown(fixture) || !sim_refresh(s) || !fixture_shows(fixture) ||
	    !driver_counted(s, "refreshes", 1, 1) || !driver_counted(s, "repairs", 0, 0))
		return false;

	return sim_wired_with(s, "read-back") ? counted(s, "data_writes", 1, 1) :
						counted(s, "ram_reads", 0, 0);
}

static bool reset_repairs(struct fixture *fixture)
{
	struct sim *s = fixture->sim;

	/* This shifts the display. */
	sim_control(s, "stray 0x18");
	return sim_reset(s) && fixture_shows(fixture) && driver_counted(s, "repairs", 1, 1) &&
	       driver_counted(s, "bus_errors", 0, 0) && sim_clean(s);
}

/* Nothing waits between the writes, so all of the buses are busy together. */
static bool all_work_at_once(void)
{
	bool ok = true;

	for (size_t i = 0; i < ARRAY_SIZE(fixtures); i++)
		fixture_change_text(&fixtures[i]);
	for (size_t i = 0; i < ARRAY_SIZE(fixtures); i++)
		ok &= fixture_shows(&fixtures[i]) && equals("number", fixtures[i].sim->number, i);
	return ok;
}

static bool all_resume(void)
{
	bool ok = sim_suspend_and_resume();

	for (size_t i = 0; i < ARRAY_SIZE(fixtures); i++)
		ok &= fixture_shows(&fixtures[i]) && sim_clean(fixtures[i].sim);
	return ok;
}

int main(void)
{
	ksft_print_header();
	kmsg_mark();
	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		struct sim *s = sim_plug("%s", displays[i]);

		ksft_test_result(fixture_works(&fixtures[i], s) && tells_size(s),
				 "text, glyphs and cursor show: %s\n", s->description);
		ksft_test_result(refresh_repairs(&fixtures[i]) && reset_repairs(&fixtures[i]),
				 "a refresh and a reset repair it: %s\n", s->description);
	}
	ksft_test_result(all_work_at_once(), "all work at once, numbered from 0\n");
	ksft_test_result(all_resume(), "all come back from a suspend\n");
	ksft_test_result(logged("read-back", 0), "none has stopped reading\n");
	for (size_t i = ARRAY_SIZE(fixtures); i--;)
		sim_unplug(fixtures[i].sim);
	finish_cases();
}
