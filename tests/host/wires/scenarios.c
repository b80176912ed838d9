// SPDX-License-Identifier: GPL-2.0-only
/* What happens to a display on each wiring. */

#include "board.h"
#include "display.h"
#include "scenarios.h"

#define NIBBLES		16
#define CAN_TELL_OUTAGE	"backpack|(us2066|widehk.*) bus=native"

static void plug_board(const struct setting *setting, const char *more_words)
{
	char description[128];

	snprintf(description, sizeof(description), "%s %s", setting->wiring, more_words);
	board_plug(description, setting->host_stalls);
}

void plug(const struct setting *setting, const char *more_words)
{
	plug_board(setting, more_words);
	display_bind();
}

void unplug(void)
{
	if (*last_log_message)
		fail("the driver logs \"%s\"", last_log_message);
	display_unbind();
	board_unplug();
}

void show_after(enum charoled_repair repair, enum page page)
{
	int error = display_show(page, repair);

	board_expect_clean();
	if (error)
		fail("showing page %u fails: %s", page, strerror(-error));
	board_expect_panel(&frame, output.lit);
}

void show(enum page page)
{
	show_after(CHAROLED_NO_REPAIR, page);
}

void expect_repairs(unsigned int count)
{
	if (display_repairs() != count)
		fail("there were %u repairs, and not %u", display_repairs(), count);
}

static void show_frames(const struct setting *setting, const char *more_words)
{
	static const enum page pages[] = {
		LETTERS, GLYPHS, OTHER_GLYPHS, BLANK, OTHER_TABLE, LETTERS, BLANK, WORD,
	};

	plug(setting, more_words);
	for (size_t i = 0; i < ARRAY_SIZE(pages); i++)
		show(pages[i]);

	output.lit = false;
	show(WORD);
	output.lit = true;
	output.brightness = 30;
	output.contrast++;
	show(GLYPHS);

	expect_repairs(0);
	unplug();
}

static void frames(const struct setting *setting)
{
	show_frames(setting, "");
}

static void quick_module(const struct setting *setting)
{
	show_frames(setting, "exec-us=10 +instruction-time-us=10");
}

/* Slower than its datasheet, as only the busy flag can tell. */
static void slow_module(const struct setting *setting)
{
	plug(setting, "");
	show(LETTERS);
	board_control("exec-us 1500");
	show(GLYPHS);
	show(WORD);
	expect_repairs(0);
	unplug();
}

/* Starts up from the middle of a byte as well, where the first nibble completes a Home. */
static void show_with_slow_clear(const struct setting *setting, const char *more_words,
				 unsigned int clear_us)
{
	char words[128];

	snprintf(words, sizeof(words), "start=pending=0 %s", more_words);
	plug(setting, words);
	board_control("clear-us %u", clear_us);
	show(LETTERS);
	show(BLANK);
	show(WORD);
	show_after(CHAROLED_REFRESH, LETTERS);
	unplug();
}

/* An HD44780's Clear takes as long as 41 ordinary instructions. */
static void slow_clear(const struct setting *setting)
{
	show_with_slow_clear(setting, "", 4500);
	show_with_slow_clear(setting, "+instruction-time-us=10 exec-us=10", 4500);
	show_with_slow_clear(setting, "+instruction-time-us=100", 7000);
	show_with_slow_clear(setting, "+instruction-time-us=1000 exec-us=990", 41000);
}

/* The board has R/W on the expander and a backlight that is on, whatever the node says. */
static void unnamed_pins(const struct setting *setting)
{
	static const char *const boards[] = {
		"backlight=gpio +backpack-rw-pin=8",
		"backlight=gpio +backpack-backlight-pin=8",
		"backlight=gpio +backpack-rw-pin=8 +backpack-backlight-pin=8",
		"data=0,1,2,3 rs=4 rw=5 enable=6 bl=7 backlight=gpio-low -backpack-rw-pin",
		"data=0,1,2,3 rs=4 rw=5 enable=6 bl=7 backlight=gpio -backpack-rw-pin -backpack-backlight-pin",
		"data=0,1,2,3 rs=6 rw=5 enable=4 bl=7 backlight=gpio -backpack-rw-pin -backpack-backlight-pin",
		"data=6,0,5,3 rs=1 rw=4 enable=7 bl=2 backlight=gpio +backpack-rw-pin=8",
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		plug(setting, boards[i]);
		show(GLYPHS);
		board_expect_backlight();
		unplug();
	}
}

static void start_from(const struct setting *setting, const char *state, unsigned int open_lines)
{
	char words[64];

	snprintf(words, sizeof(words), "start=%s", state);
	plug(setting, words);
	board_control("open-lines %u", open_lines);
	show(WORD);
	unplug();
}

static void start_up(const struct setting *setting)
{
	static const char *const states[] = {
		"ready", "8bit", "8bit,shifted,decrementing", "graphics,garbage",
		"faint,tall,extended", "oled-set", "parameter", "rom-parameter",
		"fading,mirrored,scrolled,inverted",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++)
		start_from(setting, states[i], 0);
}

/* D0..D3 of a 4-bit bus are open, and in 8-bit mode they complete each nibble. */
static void start_up_in_nibbles(const struct setting *setting)
{
	char state[32];

	start_from(setting, "4bit,garbage", 0);
	for (unsigned int nibble = 0; nibble < NIBBLES; nibble++) {
		snprintf(state, sizeof(state), "pending=%u", nibble);
		start_from(setting, state, 0);
		start_from(setting, "8bit", nibble);
	}
}

/* A crash has left RS and the data lines high, in the middle of a strobe. */
static void start_up_in_a_strobe(const struct setting *setting)
{
	struct device earlier_boot = {};

	plug_board(setting, "start=8bit");
	earlier_boot.of_node = node_named("display");
	devm_gpiod_get(&earlier_boot, "rs", GPIOD_OUT_HIGH);
	for (unsigned int line = 0; line < BITS_PER_BYTE; line++)
		devm_gpiod_get_index(&earlier_boot, "data", line, GPIOD_OUT_HIGH);
	fsleep(USEC_PER_MSEC);
	devm_gpiod_get(&earlier_boot, "enable", GPIOD_OUT_HIGH);
	devm_gpiod_get(&earlier_boot, "wr", GPIOD_OUT_HIGH);
	fsleep(USEC_PER_MSEC);

	margins_start();
	display_bind();
	show(WORD);
	unplug();
}

static void refresh(const struct setting *setting)
{
	plug(setting, "");
	show(GLYPHS);
	show_after(CHAROLED_REFRESH, GLYPHS);

	board_control("ddram 9 0x23");
	board_control("cgram 9 0x15");
	board_control("stray 0x18");
	show_after(CHAROLED_REFRESH, GLYPHS);

	board_control("dip");
	show_after(CHAROLED_REFRESH, GLYPHS);
	show_after(CHAROLED_RESTART, WORD);
	unplug();
}

/* Injects a fault at each point of a short frame in turn. @fault has a %u for the point. */
static void sweep(const struct setting *setting, const char *fault, unsigned int first)
{
	for (unsigned int count = first, error = true; error; count++) {
		plug(setting, "");
		show(BLANK);
		board_control(fault, count);
		error = display_show(WORD, CHAROLED_NO_REPAIR);
		if (!error && count == first)
			fail("a bus error goes unreported");

		board_control("heal");
		show(WORD);
		unplug();
	}
}

static void failed_transfers(const struct setting *setting)
{
	sweep(setting, "fail %u 1", 0);
	sweep(setting, "fail %u -1", 0);
}

static void failed_bytes(const struct setting *setting)
{
	sweep(setting, "nack %u", 1);
	sweep(setting, "lose-ack %u", 1);
}

/* The kernel logs nothing for a probe that returns -ENXIO, so the driver has to say why. */
static void failed_probes(const struct setting *setting)
{
	for (unsigned int good = 0, bound = false; !bound; good++) {
		plug_board(setting, "");
		board_control("fail %u -1", good);
		bound = display_try_to_bind();
		if (bound && !good)
			fail("the probe succeeds on a dead bus");
		if (!bound && !*last_log_message)
			fail("the probe fails, and logs no reason");

		board_control("heal");
		if (!bound)
			display_bind();
		show(WORD);
		unplug();
	}
}

/* Nothing follows the last update, so it has to repair any one failed transfer itself. */
static void last_update(const struct setting *setting)
{
	for (unsigned int good = 0; good < 4; good++) {
		plug(setting, "");
		show(BLANK);
		board_control("fail %u 1", good);
		if (display_stop(LETTERS))
			fail("the last update gives up");
		board_expect_panel(&frame, true);
		board_control("heal");
		last_log_message[0] = '\0';
		unplug();
	}
}

static void last_update_on_a_dead_bus(const struct setting *setting)
{
	s64 start, ms;

	plug(setting, "");
	show(BLANK);
	board_control("fail 0 -1");
	start = ktime_get_ns();
	if (!display_stop(WORD))
		fail("a bus error goes unreported");

	ms = (ktime_get_ns() - start) / NSEC_PER_MSEC;
	if (ms < 140 || ms > 500)
		fail("it keeps trying for %lld ms, and not for 140 to 500", ms);
	board_control("heal");
	last_log_message[0] = '\0';
	unplug();
}

/* The driver cannot help talking to a controller that is still starting. */
static void show_after_power_cut(void)
{
	board_control("start cold");
	if (display_show(GLYPHS, CHAROLED_NO_REPAIR))
		fail("showing fails although the bus works");
	board_expect_panel(&frame, true);
	board_control("zero");
}

static void power_cut(const struct setting *setting)
{
	plug(setting, "");
	show(WORD);
	show_after_power_cut();
	unplug();
}

static void loose_plug(const struct setting *setting)
{
	plug(setting, "");
	show(WORD);
	board_control("fail 0 -1");
	display_show(LETTERS, CHAROLED_NO_REPAIR);
	board_control("heal");
	show_after_power_cut();
	last_log_message[0] = '\0';
	unplug();
}

static void cut_power_for(unsigned int ms)
{
	board_control("unplug");
	msleep(ms);
	board_control("replug");
}

/* No transfer fails, because the outage is over before the next update. */
static void outage_between(const struct setting *setting, enum page before, enum page after,
			   enum charoled_repair repair)
{
	plug(setting, "");
	show(before);
	cut_power_for(6);
	show_after(repair, after);
	msleep(MSEC_PER_SEC);
	show(before);
	expect_repairs(1);
	unplug();
}

/* LETTERS ends in the last cell, from which the address counter may wrap to 0. */
static void outages(const struct setting *setting)
{
	for (enum page before = BLANK; before <= OTHER_TABLE; before++) {
		outage_between(setting, before, LETTERS, CHAROLED_NO_REPAIR);
		outage_between(setting, before, before, CHAROLED_NO_REPAIR);
	}
	outage_between(setting, WORD, WORD, CHAROLED_REFRESH);
}

/* The address counter must not be read until a slow module has set it. */
static void outage_of_slow_module(const struct setting *setting)
{
	plug(setting, "+instruction-time-us=1000 exec-us=990");
	show(WORD);
	cut_power_for(50);
	show(LETTERS);
	unplug();
}

static void bounce(void)
{
	board_control("unplug");
	board_control("replug");
}

/* The power goes again while the driver waits for the controller to power up. */
static void bouncing_plug(const struct setting *setting)
{
	plug(setting, "");
	show(WORD);
	cut_power_for(50);
	clock_in_long_sleep = bounce;
	show(LETTERS);
	unplug();
}

/* With the cursor at home, a US2066's address counter is 0, as it is after an outage. */
static void outage_under_cursor(const struct setting *setting, unsigned int column_afterwards)
{
	plug(setting, "");
	cursor.style = CHAROLED_CURSOR_UNDERLINE;
	show(WORD);
	cut_power_for(50);
	cursor.col = column_afterwards;
	for (unsigned int second = 0; second < 2; second++) {
		msleep(MSEC_PER_SEC);
		display_show(WORD, CHAROLED_NO_REPAIR);
	}
	board_expect_panel(&frame, true);
	unplug();
}

/* If the next update moves the cursor, the counter no longer shows the outage. */
static void outage_with_cursor_at_home(const struct setting *setting)
{
	outage_under_cursor(setting, 0);
	outage_under_cursor(setting, 3);
}

/* Whatever its reads give, a module that has power gets its text and no repairs. */
static void show_each_second(const struct setting *setting, const char *answers)
{
	plug(setting, "");
	board_control("answers %s", answers);
	for (enum page page = BLANK; page <= OTHER_TABLE; page++) {
		show(page);
		msleep(MSEC_PER_SEC);
		show(page);
	}
	expect_repairs(0);
	if (board_reads() && !wired_with(setting, "us2066") && !wired_with(setting, "wide"))
		fail("a controller that may not be read was read");
	unplug();
}

static void no_outage(const struct setting *setting)
{
	show_each_second(setting, "true");
	show_each_second(setting, "zeros");
	show_each_second(setting, "ones");
}

static void cycle_power(const struct setting *setting, const char *more_words)
{
	plug(setting, more_words);
	show(LETTERS);
	show_after(CHAROLED_RESTART, GLYPHS);

	display_power_off();
	board_expect_unfed();
	show(LETTERS);

	show(BLANK);
	display_unbind();
	display_bind();
	show(WORD);
	unplug();
}

static void power_cycles(const struct setting *setting)
{
	cycle_power(setting, "");
	cycle_power(setting, "supply");
	cycle_power(setting, "supply start=8bit");
}

/* The long ones come last, since remove_waits.py stops at the first failure. */
const struct scenario scenarios[] = {
	{ "frames", frames },
	{ "a quick module", quick_module },
	{ "a slow module", slow_module, "(width|spi).*read-back" },
	{ "a loose plug", loose_plug },
	{ "the last update", last_update, "spi|backpack|native" },
	{ "the last update on a dead bus", last_update_on_a_dead_bus, "spi" },
	{ "a power cut", power_cut, "read-back" },
	{ "an outage between updates", outages, CAN_TELL_OUTAGE },
	{ "an outage with the cursor at home", outage_with_cursor_at_home, CAN_TELL_OUTAGE },
	{ "an outage of a slow module", outage_of_slow_module, CAN_TELL_OUTAGE },
	{ "a bouncing plug", bouncing_plug, "backpack" },
	{ "no outage", no_outage, "native|backpack hz=400000$" },
	{ "a slow Clear", slow_clear, "st7066u|splc780d|aip31068" },
	{ "pins that the node does not name", unnamed_pins, "backpack hz=400000$" },
	{ "start-up in a strobe", start_up_in_a_strobe, "bus=(6800|8080)" },
	{ "power cycles", power_cycles },
	{ "refresh", refresh },
	{ "a failed probe says why", failed_probes, "6800|8080|backpack|native|reset" },
	{ "failed bytes", failed_bytes, "backpack|native" },
	{ "failed transfers", failed_transfers },
	{ "start-up", start_up },
	{ "start-up in nibbles", start_up_in_nibbles, "width|backpack" },
	{ }
};
