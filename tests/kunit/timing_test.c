// SPDX-License-Identifier: GPL-2.0-only
/* state/ on a fake clock: the clear delay, blanking, marquees, refreshes and retries. */

#include <linux/kernel.h>

#include "state_fixture.h"

static const char *const clears[] = { "\f", "\033c", "\033[2J\033[H", "\033[H\033[J" };

static void an_idle_display_needs_no_update(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "\fidle");
	set(f, "marquee2", "short");
	pass_ms(f, 20);
	EXPECT_SHOWN(f, "idle|short");
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), CHAROLED_NEVER);
}

static void the_old_text_stays_for_20_ms_after_a_clear(struct kunit *test)
{
	struct fixture *f = test->priv;

	for (int i = 0; i < ARRAY_SIZE(clears); i++) {
		write_text(f, "\fold");
		pass_ms(f, 20);
		write_text(f, clears[i]);
		pass_ms(f, 10);
		write_text(f, "new");
		pass_ms(f, 9);
		EXPECT_SHOWN(f, "old|");
		KUNIT_EXPECT_FALSE(test, f->view.is_final);
		pass_ms(f, 1);
		EXPECT_SHOWN(f, "new|");
		KUNIT_EXPECT_TRUE(test, f->view.is_final);
	}
}

static void fsync_ends_the_clear_delay(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "\fnew");
	charoled_state_end_clear_delay(&f->state);
	update(f);
	EXPECT_SHOWN(f, "new|");
}

static void a_fast_loop_of_clears_shows_each_page(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "\fone");
	pass_ms(f, 5);
	write_text(f, "\f");
	write_text(f, "\ftwo");
	EXPECT_SHOWN(f, "one|");
	pass_ms(f, 5);
	write_text(f, "\fthree");
	EXPECT_SHOWN(f, "two|");
}

static void hidden_text_does_not_appear_during_the_delay(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "marquee1", "Title");
	write_text(f, "hidden\nkept");
	write_text(f, "\fnew");
	set(f, "marquee1", "\n");
	EXPECT_SHOWN(f, "|kept");

	set(f, "blank", "1");
	write_text(f, "\fhidden");
	write_text(f, "\fblank");
	set(f, "blank", "0");
	EXPECT_SHOWN(f, "blank|");

	set(f, "dialect", "charlcd");
	write_text(f, "\033[Ld\fhidden");
	write_text(f, "\foff\033[LD");
	EXPECT_SHOWN(f, "off|");
}

static void blank_timeout_counts_from_the_last_change(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "blank_timeout", "10");
	pass_ms(f, 6000);
	write_text(f, "a");
	pass_ms(f, 9000);
	write_text(f, "\ra\033[2;2H");
	pass_ms(f, 999);
	EXPECT_SHOWN(f, "a|");
	pass_ms(f, 1);
	EXPECT_SHOWN(f, "dark");
	KUNIT_EXPECT_FALSE(test, f->view.output.backlight);
	KUNIT_EXPECT_STREQ(test, get(f, "lit"), "0");
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), CHAROLED_NEVER);

	set(f, "blank", "0");
	EXPECT_SHOWN(f, "a|");
}

static void lit_sees_new_text_before_the_worker_does(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "blank_timeout", "1");
	pass_ms(f, 1000);
	charoled_state_write(&f->state, &f->client, (const u8 *)"x", 1, f->now);
	KUNIT_EXPECT_STREQ(test, get(f, "lit"), "1");
	EXPECT_SHOWN(f, "dark");
}

static void only_a_visible_glyph_is_a_change(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, GLYPH0);
	set(f, "marquee2", GLYPH1);
	set(f, "blank_timeout", "1");
	pass_ms(f, 1000);
	set(f, "glyph2", "1 1 1 1 1 1 1 1");
	KUNIT_EXPECT_FALSE(test, f->view.output.lit);
	set(f, "glyph1", "1 1 1 1 1 1 1 1");
	KUNIT_EXPECT_TRUE(test, f->view.output.lit);
	pass_ms(f, 1000);
	set(f, "glyph0", "1 1 1 1 1 1 1 1");
	KUNIT_EXPECT_TRUE(test, f->view.output.lit);
}

/* Erases with @erase, and writes the page "Hot|42" in three steps, @pause_ms apart. */
static void rewrite_slowly(struct fixture *f, const char *erase, unsigned int pause_ms)
{
	static const char *const steps[] = { "\033[HHot", "\033[2H4", "2" };

	write_text(f, erase);
	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		pass_ms(f, pause_ms);
		write_text(f, steps[i]);
	}
	pass_ms(f, 500);
}

static void a_slow_rewrite_of_the_same_page_is_no_change(struct kunit *test)
{
	static const char *const erases[] = {
		"\f", "\033c", "\033[2J", "\033[H\033[J", "\f\f", "\033[2H\033[K",
		"\033[H\033[2K\033[2H\033[2K",
	};
	static const unsigned int pauses_ms[] = { 0, 15, 25, 700, 3000 };
	struct fixture *f = test->priv;

	rewrite_slowly(f, "\f", 0);
	set(f, "blank_timeout", "1");
	pass_ms(f, 1000);

	for (int i = 0; i < ARRAY_SIZE(erases) * ARRAY_SIZE(pauses_ms); i++) {
		unsigned int pause_ms = pauses_ms[i % ARRAY_SIZE(pauses_ms)];
		unsigned int erase = i / ARRAY_SIZE(pauses_ms);

		rewrite_slowly(f, erases[erase], pause_ms);
		KUNIT_EXPECT_FALSE_MSG(test, f->view.output.lit, "erase %u, %u ms", erase,
				       pause_ms);
	}
}

static void a_rewrite_with_new_text_is_a_change(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "Hot\n41");
	set(f, "blank_timeout", "1");
	pass_ms(f, 1000);
	rewrite_slowly(f, "\f", 100);
	EXPECT_SHOWN(f, "Hot|42");
}

static void a_page_that_stays_shorter_is_a_change(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "Hot\nALARM");
	set(f, "blank_timeout", "1");
	write_text(f, "\fHot");
	pass_ms(f, 9999);
	EXPECT_SHOWN(f, "dark");
	pass_ms(f, 1);
	EXPECT_SHOWN(f, "Hot|");

	/* The next clear also shows that the page was finished. */
	pass_ms(f, 1000);
	write_text(f, "\fHo");
	pass_ms(f, 1000);
	write_text(f, "\fHo");
	EXPECT_SHOWN(f, "Ho|");

	/* Erasing the end of a row that has text is a complete change. */
	pass_ms(f, 1000);
	write_text(f, "\rH\033[K");
	EXPECT_SHOWN(f, "H|");
}

static void text_that_returns_after_a_long_blank_is_a_change(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "Door");
	set(f, "blank_timeout", "1");
	pass_ms(f, 1000);
	for (int second = 0; second < 15; second++) {
		write_text(f, "\f");
		pass_ms(f, 1000);
		EXPECT_SHOWN(f, "dark");
	}
	write_text(f, "Door");
	EXPECT_SHOWN(f, "Door|");
}

static void a_marquee_rests_steps_and_stops_in_the_dark(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "marquee1", "0123456789");
	set(f, "blank_timeout", "2");
	pass_ms(f, 5 * 300 - 1);
	EXPECT_SHOWN(f, "01234567|");
	pass_ms(f, 1);
	EXPECT_SHOWN(f, "12345678|");
	set(f, "marquee1", "0123456789\n");
	pass_ms(f, 60000);
	EXPECT_SHOWN(f, "dark");
	KUNIT_EXPECT_STREQ(test, get(f, "visible_text"), "23456789|");
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), CHAROLED_NEVER);
}

static void a_late_step_does_not_delay_the_next(struct kunit *test)
{
	struct fixture *f = test->priv;
	s64 start = f->now;

	set(f, "marquee1", "0123456789");
	f->now += 400000000;
	update(f);
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), start + 600000000);
	f->now += 2000000000;
	update(f);
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), f->now + 300000000);
}

static void a_flash_lasts_four_seconds(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "backlight", "0");
	set(f, "dialect", "charlcd");
	write_text(f, "\033[L*");
	pass_ms(f, 3999);
	KUNIT_EXPECT_TRUE(test, f->view.output.backlight);
	pass_ms(f, 1);
	KUNIT_EXPECT_FALSE(test, f->view.output.backlight);
}

static void refreshes_count_from_the_last_repair(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "refresh_interval", "2");
	KUNIT_EXPECT_EQ(test, f->view.output.repair, CHAROLED_REFRESH);
	pass_ms(f, 1000);
	set(f, "reset", "1");
	KUNIT_EXPECT_EQ(test, f->view.output.repair, CHAROLED_RESTART);
	f->updates = 0;
	pass_ms(f, 1999);
	KUNIT_EXPECT_EQ(test, f->updates, 0);
	pass_ms(f, 1);
	KUNIT_EXPECT_EQ(test, f->view.output.repair, CHAROLED_REFRESH);
}

static void the_pause_after_a_bus_error_doubles_up_to_2_s(struct kunit *test)
{
	static const unsigned int pauses_ms[] = { 20, 40, 80, 160, 320, 640, 1280, 2000, 2000 };
	struct fixture *f = test->priv;

	f->outcome = CHAROLED_BUS_FAILED;
	set(f, "marquee1", "0123456789");
	f->updates = 0;
	for (int i = 0; i < ARRAY_SIZE(pauses_ms); i++) {
		pass_ms(f, pauses_ms[i] - 1);
		write_text(f, "x");
		KUNIT_EXPECT_EQ(test, f->updates, i);
		pass_ms(f, 1);
		KUNIT_EXPECT_EQ(test, f->updates, i + 1);
		KUNIT_EXPECT_FALSE(test, f->view.is_final);
	}

	f->outcome = CHAROLED_UPDATED;
	set(f, "reset", "1");
	KUNIT_EXPECT_EQ(test, f->view.output.repair, CHAROLED_RESTART);
	KUNIT_EXPECT_FALSE(test, charoled_state_awaits_retry(&f->state, f->now));
}

static void text_does_not_wait_for_a_failed_backlight(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->outcome = CHAROLED_BACKLIGHT_FAILED;
	write_text(f, "a");
	write_text(f, "b");
	EXPECT_SHOWN(f, "ab|");
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), f->now + 40000000);
}

static struct kunit_case timing_cases[] = {
	KUNIT_CASE(an_idle_display_needs_no_update),
	KUNIT_CASE(the_old_text_stays_for_20_ms_after_a_clear),
	KUNIT_CASE(fsync_ends_the_clear_delay),
	KUNIT_CASE(a_fast_loop_of_clears_shows_each_page),
	KUNIT_CASE(hidden_text_does_not_appear_during_the_delay),
	KUNIT_CASE(blank_timeout_counts_from_the_last_change),
	KUNIT_CASE(lit_sees_new_text_before_the_worker_does),
	KUNIT_CASE(only_a_visible_glyph_is_a_change),
	KUNIT_CASE(a_slow_rewrite_of_the_same_page_is_no_change),
	KUNIT_CASE(a_rewrite_with_new_text_is_a_change),
	KUNIT_CASE(a_page_that_stays_shorter_is_a_change),
	KUNIT_CASE(text_that_returns_after_a_long_blank_is_a_change),
	KUNIT_CASE(a_marquee_rests_steps_and_stops_in_the_dark),
	KUNIT_CASE(a_late_step_does_not_delay_the_next),
	KUNIT_CASE(a_flash_lasts_four_seconds),
	KUNIT_CASE(refreshes_count_from_the_last_repair),
	KUNIT_CASE(the_pause_after_a_bus_error_doubles_up_to_2_s),
	KUNIT_CASE(text_does_not_wait_for_a_failed_backlight),
	{}
};

static struct kunit_suite timing_suite = {
	.name = "charoled-timing",
	.init = fixture_init,
	.test_cases = timing_cases,
};

kunit_test_suite(timing_suite);
