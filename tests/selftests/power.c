// SPDX-License-Identifier: GPL-2.0-only
/* When a display is dark: blank, blank_timeout, its supply, unbinding and suspend. */

#include "lib/cases.h"
#include "lib/fixture.h"

#define WITH_SUPPLY	"ws0010 bus=spi supply backlight=device start=4bit,garbage size=8x2"
#define WITHOUT_SUPPLY	"splc780d backlight=gpio size=8x2"

static struct fixture fixture;

static bool is_awake(struct sim *s)
{
	return fixture_shows(&fixture) && equals("backlight", sim_look(s).backlight, true);
}

static bool blanks(struct sim *s)
{
	bool dark = sim_takes(s, "blank", "1") && sim_sync_gives(s, 0) && sim_is_dark(s);

	sim_zero(s);
	return dark;
}

static bool has_cut_its_supply(struct sim *s)
{
	return equals("powered", sim_look(s).powered, !sim_wired_with(s, "supply"));
}

/* An earlier boot has left the supply on. */
static bool only_probe_and_reset_cycle_the_supply(struct sim *s)
{
	return fixture_works(&fixture, s) && counted(s, "power_cycles", 1, 1) && sim_refresh(s) &&
	       counted(s, "power_cycles", 1, 1) && sim_reset(s) &&
	       counted(s, "power_cycles", 2, 2) && is_awake(s);
}

/* Neither new text nor a repair lights it, and the text is there afterwards. */
static bool blank_keeps_it_dark(struct sim *s)
{
	if (!fixture_works(&fixture, s) || !blanks(s))
		return false;

	for (int i = 0; i < 4; i++)
		fixture_change(&fixture);
	if (!sim_refresh(s) || !sim_is_dark(s) || !counted(s, "changes", 0, 0))
		return false;

	/* This instruction switches the display on. */
	sim_control(s, "stray 0x0c");
	if (!sim_refresh(s) || !sim_is_dark(s))
		return false;

	sim_zero(s);
	return sim_reset(s) && sim_is_dark(s) && counted(s, "dark_periods", 0, 0) &&
	       sim_takes(s, "blank", "0") && is_awake(s);
}

/* Nothing but the timer wakes the worker here, and without a timer the bus is idle. */
static bool timers_refresh_and_blank(struct sim *s)
{
	if (!fixture_works(&fixture, s) || !sim_reset(s) ||
	    !sim_takes(s, "refresh_interval", "10") || !sim_takes(s, "blank_timeout", "15"))
		return false;

	sim_control(s, "dip");
	if (sleep(14) || !fixture_is_shown(&fixture) || sleep(2) || !sim_is_dark(s) ||
	    !sim_takes(s, "refresh_interval", "0") || !sim_takes(s, "blank_timeout", "0") ||
	    !is_awake(s))
		return false;

	sim_zero(s);
	return !sleep(30) && counted(s, "strobes", 0, 0) && counted(s, "transfers", 0, 0);
}

/* At a suspend the simulator logs whether the module was powered (4), backlit (2) and lit (1). */
static bool was_dark_in_suspend(struct sim *s)
{
	return strstr(sim_report(s, "log"), sim_wired_with(s, "supply") ? " s 00" : " s 04") ||
	       sim_complain("the display was not dark during the suspend");
}

static bool resume_restores(struct sim *s)
{
	if (!fixture_works(&fixture, s))
		return false;

	sim_zero(s);
	sim_control(s, "cgram 0 %d", fixture.glyph[0] ^ 1);
	fixture_change_text(&fixture);
	return sim_suspend_and_resume() && fixture_comes_to_show(&fixture) && is_awake(s) &&
	       was_dark_in_suspend(s);
}

static bool resume_keeps_blank_and_timers(struct sim *s)
{
	long before = sim_driver_count(s, "refreshes");

	return sim_takes(s, "refresh_interval", "2") && blanks(s) && sim_suspend_and_resume() &&
	       SIM_EVENTUALLY(sim_driver_count(s, "refreshes") >= before + 3) && sim_is_dark(s) &&
	       counted(s, "dark_periods", 0, 0);
}

/*
 * A new probe cannot know for how long the supply has been off, so it must leave it off at
 * first.
 */
static bool unbind_goes_dark(struct sim *s)
{
	return sim_unbind(s) && sim_is_dark(s) && has_cut_its_supply(s) && sim_bind(s) &&
	       !usleep(50000) && has_cut_its_supply(s) && sim_shows(s, "");
}

/* Even the shortest power-up wait is still running when the device can be written. */
static bool probe_does_not_wait(struct sim *s)
{
	return sim_print(s, "early") && counted(s, "instructions", 0, 0) && sim_shows(s, "early");
}

/* Without read-back, /RD has to stay high even so, or a 5 V module might drive the lines. */
static bool inputs_do_not_feed_it(struct sim *s)
{
	int high = sim_wired_with(s, "bus=8080");

	return sim_prints_page(s, "ooo") && sim_unbind(s) && counted(s, "fed_inputs", high, high) &&
	       sim_bind(s) && sim_prints_page(s, "on");
}

static const struct display_case cases[] = {
	{ "only probe and reset cycle the supply", only_probe_and_reset_cycle_the_supply,
	  WITH_SUPPLY },
	{ "blank keeps it dark", blank_keeps_it_dark },
	{ "suspend goes dark, and resume restores", resume_restores },
	{ "unbind goes dark, and a new bind leaves the supply off at first", unbind_goes_dark },
	{ "probe does not wait for the controller", probe_does_not_wait, WITHOUT_SUPPLY },
	{ "blank keeps it dark", blank_keeps_it_dark },
	{ "the timers refresh it and blank it", timers_refresh_and_blank },
	{ "unbind goes dark", unbind_goes_dark },
	{ "resume keeps blank, and restarts the timers", resume_keeps_blank_and_timers },
	{ "it is suspended before its expander, and resumed after it", resume_restores,
	  "st7066u bus=i2c backlight=gpio size=8x1" },
	{ "no input feeds a module whose supply is cut", inputs_do_not_feed_it,
	  "st7066u bus=i2c supply size=8x2" },
	{ "only /RD feeds it", inputs_do_not_feed_it, "ws0010 bus=8080 rw supply size=8x2" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
