// SPDX-License-Identifier: GPL-2.0-only
/* Each kind of fault with each kind of repair, and what reading the controller adds. */

#include "../../support/sim/model/model.h"
#include "board.h"
#include "scenarios.h"

#define OLED_INSTRUCTION_NS	600000

/* The driver may talk to a chip that is out of step, so violations count only afterwards. */
static void repair_fault(const struct setting *setting, const char *fault,
			 enum charoled_repair repair)
{
	plug(setting, "");
	show(GLYPHS);
	board_control("%s", fault);
	display_show(OTHER_GLYPHS, CHAROLED_NO_REPAIR);
	if (display_show(OTHER_GLYPHS, repair))
		fail("the repair fails");
	board_expect_panel(&frame, true);

	/* A wrong mode may not show until more is written. */
	board_control("zero");
	show(LETTERS);
	last_log_message[0] = '\0';
	unplug();
}

static void every_fault(const struct setting *setting)
{
	static const char *const faults[] = {
		"lose-strobe 3",
		"extra-strobe 4",
		"stray 0x0f",	/* cursor on */
		"stray 0x18",	/* display shift */
		"stray 0x08",	/* display off */
		"stray 0x01",	/* Clear */
		"stray 0x05",	/* decrement, and shift on every write */
		"stray 0x1b",	/* OLED: graphics mode, converter off */
		"stray 0x23",	/* four bits, one line, the last font table */
		"stray 0x31",	/* eight bits, one line, the second table */
		"ddram 9 0x23",
		"cgram 3 0x15",
		"dip",
	};
	/* No instruction brings a US2066's nibbles back into step. */
	bool needs_reset = wired_with(setting, "us2066") && wired_with(setting, "width=4");

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		repair_fault(setting, faults[i], CHAROLED_RESTART);
		if (!needs_reset || !strstr(faults[i], "-strobe"))
			repair_fault(setting, faults[i], CHAROLED_REFRESH);
	}
}

/*
 * The nibbles that resynchronise an LCD take it out of two-line mode and back,
 * which is far quicker than its liquid crystal.
 */
static unsigned int unavoidable_changes(const struct setting *setting)
{
	bool is_lcd = wired_with(setting, "st7066u") || wired_with(setting, "splc780d");

	return is_lcd && !wired_with(setting, "width=8") ? 2 * board_sim()->controller_count : 0;
}

static void refresh_and_count(void)
{
	board_control("zero");
	show_after(CHAROLED_REFRESH, GLYPHS);
}

/* A cursor goes out and comes back, and is seen nowhere else meanwhile. */
static void refresh_is_unseen(const struct setting *setting)
{
	plug(setting, "");
	show(GLYPHS);
	refresh_and_count();
	board_expect_count(SIM_INSTRUCTIONS, 1, U32_MAX);
	board_expect_count(SIM_CLEARS, 0, 0);
	board_expect_count(SIM_DARK_PERIODS, 0, 0);
	board_expect_count(SIM_CHANGES, 0, unavoidable_changes(setting));

	cursor = (struct charoled_cursor){ 1, 3, CHAROLED_CURSOR_UNDERLINE };
	show(GLYPHS);
	refresh_and_count();
	board_expect_count(SIM_CHANGES, 2, 2 + unavoidable_changes(setting));
	expect_repairs(0);
	unplug();
}

/* R/W is wired, but the module may run on 5 V, and must then never drive the lines. */
static void never_reads(const struct setting *setting)
{
	plug(setting, "rw");
	show(GLYPHS);
	show_after(CHAROLED_REFRESH, GLYPHS);
	show_after(CHAROLED_RESTART, LETTERS);
	board_expect_count(SIM_READS, 0, 0);
	unplug();
}

static void refresh_rewrites_what_differs(const struct setting *setting)
{
	plug(setting, "");
	show(GLYPHS);
	board_control("ddram 9 0x23");
	board_control("cgram 5 0x15");
	refresh_and_count();
	board_expect_count(SIM_DATA_WRITES, 2, 2);
	board_expect_count(SIM_CGRAM_WRITES, 1, 1);
	unplug();
}

static void wrong_counter_starts_a_repair(const struct setting *setting)
{
	/* Cursor right, decrement, and a reset by the supply. */
	static const char *const faults[] = { "stray 0x14", "stray 0x04", "dip" };

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		plug(setting, "");
		cursor = (struct charoled_cursor){ 0, 2, CHAROLED_CURSOR_UNDERLINE };
		show(WORD);
		board_control("ddram 1 0x23");
		board_control("%s", faults[i]);
		display_show(LETTERS, CHAROLED_NO_REPAIR);
		board_expect_panel(&frame, true);
		expect_repairs(1);
		board_control("zero");
		show(GLYPHS);
		unplug();
	}
}

/* After one warning, the driver neither reads in ordinary updates nor warns again. */
static void expect_timed_waits(void)
{
	if (!strstr(last_log_message, "read-back"))
		fail("the driver does not say that it has stopped reading");
	last_log_message[0] = '\0';

	board_control("zero");
	show(GLYPHS);
	board_expect_count(SIM_READS, 0, 0);
	show_after(CHAROLED_RESTART, WORD);
	unplug();
}

static void bad_answers(const struct setting *setting)
{
	static const char *const answers[] = { "busy", "ones", "zeros", "random" };

	for (size_t i = 0; i < ARRAY_SIZE(answers); i++) {
		plug(setting, "");
		board_control("answers %s", answers[i]);
		show(WORD);
		expect_timed_waits();

		/* Until the driver notices, a false "ready" can make it write too early. */
		plug(setting, "");
		show(WORD);
		board_control("answers %s", answers[i]);
		display_show(LETTERS, CHAROLED_NO_REPAIR);
		board_expect_panel(&frame, true);
		board_expect_count(SIM_CLASHES, 0, 0);
		expect_timed_waits();
	}
}

/* The address counter is right, so nothing shows that anything is wrong. */
static void flag_never_rises(const struct setting *setting)
{
	plug(setting, "");
	board_control("answers ready");
	show(GLYPHS);
	show_after(CHAROLED_RESTART, LETTERS);
	unplug();
}

static void expect_quick_frame(const struct setting *setting, const char *words)
{
	s64 start;

	plug(setting, words);
	show(GLYPHS);
	show(BLANK);
	start = ktime_get_ns();
	show(LETTERS);
	if (!setting->host_stalls && ktime_get_ns() - start > 32 * OLED_INSTRUCTION_NS / 2)
		fail("32 cells take %lld ns", ktime_get_ns() - start);
	unplug();
}

static void quick_module_speeds_up(const struct setting *setting)
{
	expect_quick_frame(setting, "exec-us=100 read-back");
	expect_quick_frame(setting, "exec-us=100 +instruction-time-us=100");
}

static void longer_instruction_time(const struct setting *setting)
{
	plug(setting, "exec-us=1500 +instruction-time-us=1500");
	show(GLYPHS);
	show(WORD);
	unplug();
}

const struct scenario repair_scenarios[] = {
	{ "a refresh of a healthy display is not seen", refresh_is_unseen },
	{ "it never reads without read-back", never_reads, "(ws0010|st7066u|splc780d).*width=.$" },
	{ "a refresh rewrites only what differs", refresh_rewrites_what_differs, "read-back" },
	{ "a wrong counter starts a repair", wrong_counter_starts_a_repair, "read-back" },
	{ "bad answers lead to timed waits", bad_answers, "read-back" },
	{ "a busy flag that never rises", flag_never_rises, "read-back" },
	{ "a quick module gets its text sooner", quick_module_speeds_up, "ws0010.*width=.$" },
	{ "a longer instruction time", longer_instruction_time, "(width=.|spi hz=[0-9]+)$" },
	{ "a refresh and a reset repair each fault", every_fault },
	{ }
};
