// SPDX-License-Identifier: GPL-2.0-only
/* What the driver waits for between instructions: the busy flag, or the clock. */

#include <stdlib.h>
#include <string.h>

#include "lib/cases.h"
#include "lib/play.h"

#define OLED_INSTRUCTION_NS	600000
/* Well over each controller's default wait, with a backpack's bus time on top. */
#define SLOW_US			1500

static const char *const readable[] = {
	"ws0010 bus=6800", "ws0010 bus=8080 width=8", "ws0010 bus=spi", "ws0010 bus=spi8",
	"ws0010 bus=spi-gpio", "st7066u width=8", "splc780d", "st7066u bus=i2c",
};

static const char *const bad_answers[] = { "busy", "ones", "zeros", "random" };

static bool slow_down(struct sim *s)
{
	if (!starts_cleanly(s))
		return false;
	sim_control(s, "exec-us %d", SLOW_US);
	return true;
}

static bool waits_for_flag(struct sim *s)
{
	return slow_down(s) && play_shows(s) && logged("read-back", 0);
}

/* Shows that it is the flag, and no luck, that passes the case above. */
static bool outruns_slow_model(struct sim *s)
{
	return slow_down(s) && sim_print(s, "too fast") && !sim_sync(s) &&
	       counted(s, "breaches", 1, LLONG_MAX);
}

static long long shortest_gap_ns(const char *log)
{
	long long shortest = LLONG_MAX, last = atoll(log);

	while ((log = strchr(log, '\n')) && *++log) {
		long long now = atoll(log);

		if (now - last < shortest)
			shortest = now - last;
		last = now;
	}
	return shortest;
}

/* A timed wait could never be this short, however quick the guest. */
static bool beats_default_wait(struct sim *s)
{
	return starts_cleanly(s) && shows_full_frame(s) && sim_clean(s) &&
	       within("shortest gap", shortest_gap_ns(sim_log(s)), 0, OLED_INSTRUCTION_NS - 1);
}

/* After the one line, ordinary writes neither read nor complain. */
static bool has_fallen_back(struct sim *s)
{
	if (!play_shows(s) || !logged("read-back", 1))
		return false;
	sim_zero(s);
	return play_shows(s) && counted(s, "reads", 0, 0) && !sim_set(s, "reset", "1") &&
	       play_stands(s) && sim_clean(s) && logged("read-back", 1) && logged("error", 0);
}

static void test_bad_from_start(const char *wiring, const char *answers)
{
	struct sim *s = sim_board("%s read-back", wiring);

	sim_control(s, "answers %s", answers);
	kmsg_mark();
	ksft_test_result(sim_attach(s) && has_fallen_back(s), "answers %s from the start: %s\n",
			 answers, wiring);
	sim_unplug(s);
}

/* Until the driver notices, a false "ready" can make it breach through no fault of its own. */
static bool falls_back_later(struct sim *s, const char *answers)
{
	if (!starts_cleanly(s))
		return false;

	kmsg_mark();
	sim_control(s, "answers %s", answers);
	if (!shows_full_frame(s) || !counted(s, "clashes", 0, 0))
		return false;
	sim_zero(s);
	return has_fallen_back(s);
}

static void test_bad_later(const char *wiring, const char *answers)
{
	struct sim *s = sim_plug("%s read-back", wiring);

	ksft_test_result(falls_back_later(s, answers), "answers %s later: %s\n", answers, wiring);
	sim_unplug(s);
}

/* The counter is right, so nothing shows that anything is wrong. */
static bool distrusts_low_flag(struct sim *s)
{
	sim_control(s, "answers ready");
	return play_shows(s) && !sim_set(s, "reset", "1") && play_stands(s) && sim_clean(s);
}

static void test_read_back(size_t i)
{
	const char *wiring = readable[i];

	test_display("waits for the flag", waits_for_flag, "%s read-back", wiring);
	/* Each wiring gets two kinds of bad answer, and each kind four wirings. */
	test_bad_from_start(wiring, bad_answers[i % ARRAY_SIZE(bad_answers)]);
	test_bad_later(wiring, bad_answers[(i + 1) % ARRAY_SIZE(bad_answers)]);
}

static void test_instruction_time(const char *wiring)
{
	test_display("a longer instruction time", play_shows,
		     "%s exec-us=%d +instruction-time-us=%d", wiring, SLOW_US, SLOW_US);
}

int main(void)
{
	ksft_print_header();

	for (size_t i = 0; i < ARRAY_SIZE(readable); i++)
		test_read_back(i);
	test_display("a flag that never rises", distrusts_low_flag, "ws0010 read-back");
	test_display("timed waits breach a slow model", outruns_slow_model, "ws0010 rw");
	test_display("timed waits breach a slow model", outruns_slow_model, "st7066u bus=i2c");
	test_display("the flag speeds up", beats_default_wait, "ws0010 exec-us=100 read-back");

	test_display("a shorter instruction time", beats_default_wait,
		     "ws0010 exec-us=100 +instruction-time-us=100");
	test_instruction_time("ws0010");
	test_instruction_time("ws0010 bus=spi");
	test_instruction_time("st7066u");
	test_instruction_time("splc780d width=8");

	finish_cases();
}
