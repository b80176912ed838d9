// SPDX-License-Identifier: GPL-2.0-only
/*
 * The marquee with the real timer, as the panel shows it. The KUnit suites
 * charoled-marquee, charoled-timing and charoled-attributes have its rules.
 */

#include "lib/cases.h"

#define TITLE		"Feeling Good (Live)"
#define COMPOSER	"Чайковский"
#define WORK		"Щелкунчик, сюита из балета"
#define GAP		"    "
/* A round begins with this many steps that move nothing. */
#define REST		4
#define STEP_MS		300
#define NS_PER_MS	1000000LL

/* It looks half way between two steps, and calls no fsync(), which would wake the worker. */
static bool scrolls_while_a_clock_ticks(struct sim *s)
{
	int round = REST + strlen(TITLE GAP);
	bool ok = starts_cleanly(s) && attribute_is(s, "marquee_step_ms", "300");
	long long start = sim_now();

	ok &= sim_takes(s, "marquee1", TITLE);
	for (int step = 0; ok && step <= round + REST + 1; step++) {
		int moved = step % round > REST ? step % round - REST : 0;

		ok = sim_print(s, "\033[2H12:00:%02d", step);
		sim_sleep_until(start + (step * STEP_MS + STEP_MS / 2) * NS_PER_MS);
		ok &= sim_shows_now(s, sim_format("%.*s\n12:00:%02d", s->cols,
						  TITLE GAP TITLE + moved, step));
	}
	return ok && sim_takes(s, "marquee1", "");
}

static bool timer_runs(void)
{
	return !system("grep -q charoled /proc/timer_list");
}

static bool is_idle(struct sim *s)
{
	if (sim_sync(s))
		return false;

	sim_zero(s);
	usleep((REST + 2) * STEP_MS * 1000);
	return (!timer_runs() || sim_complain("a timer runs")) && counted(s, "edges", 0, 0);
}

static bool no_timer_when_it_fits_or_is_dark(struct sim *s)
{
	return sim_takes(s, "marquee1", "Sixteen letters!") && is_idle(s) &&
	       sim_takes(s, "marquee1", TITLE) && SIM_EVENTUALLY(timer_runs()) &&
	       sim_takes(s, "blank", "1") && is_idle(s);
}

/* Each bell takes four bytes, so the text nearly fills the page that sysfs passes on. */
static bool takes_1000_characters(struct sim *s)
{
	char text[sizeof("🔔") * 1000] = "Ring";

	for (int i = 0; i < 996; i++)
		strcat(text, "🔔");

	kmsg_mark_after_rate_limit();
	return sim_takes(s, "marquee2", text) && sim_set(s, "marquee2", "x%s", text) == -EINVAL &&
	       kmsg_wait("marquee2 refused") && attribute_is(s, "marquee2", text) &&
	       sim_shows(s, "\nRing🔔🔔🔔🔔🔔🔔🔔🔔🔔🔔🔔🔔");
}

/* A slot is drawn when its letter first comes by, so this counts in the second round. */
static bool slots_suit_the_whole_text(struct sim *s)
{
	const int cells = 52, round_us = (REST + cells + strlen(GAP)) * 100000;

	if (!starts_cleanly(s) || !sim_takes(s, "marquee_step_ms", "100") ||
	    !sim_takes(s, "marquee1", COMPOSER ": " WORK ". Вальс цветов") ||
	    usleep(round_us))
		return false;

	sim_zero(s);
	return !usleep(round_us) && counted(s, "data_writes", cells, LLONG_MAX) &&
	       counted(s, "cgram_writes", 0, 0);
}

static const struct display_case cases[] = {
	{ "it scrolls while a clock ticks", scrolls_while_a_clock_ticks, "nhd-0216szw" },
	{ "no timer runs when it fits or is dark", no_timer_when_it_fits_or_is_dark },
	{ "it takes 1,000 characters", takes_1000_characters, "nhd-0216xz rom=a02" },
	{ "the glyph slots suit the whole text", slots_suit_the_whole_text, "nhd-0216xz" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
