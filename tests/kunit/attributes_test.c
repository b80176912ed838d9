// SPDX-License-Identifier: GPL-2.0-only
/* state/: what each attribute accepts, and what it does to the display. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "state_fixture.h"

#define DOTS		"0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x08"
#define RUSSIAN		"БГДЖЗИЙЛ\nПУФЦЧШЩЭ"
#define ROM_DEGREE	"\357\203\237"

#define EXPECT_VALUE(f, name, value)	KUNIT_EXPECT_STREQ(test, get(f, name), value)
#define EXPECT_TABLE(f, table)		KUNIT_EXPECT_STREQ(test, (f)->frame.rom->name, table)

static const struct attribute_values {
	const char *name;
	const char *good;
	const char *bad[6];
} attribute_values[] = {
	{ "backlight", "0", { "2", "-1", "on", "\n" } },
	{ "blank", "1", { "2", "1 1", "yes", "\n" } },
	{ "blank_at_shutdown", "1", { "2", "-1", "on", "\n" } },
	{ "blank_timeout", "5000", { "-1", "1.5", "5s", "4294967296", "\n" } },
	{ "brightness", "30", { "0", "101", "-1", "50%", "\n" } },
	{ "contrast", "63", { "64", "-1", "\n" } },
	{ "cursor_position", "2 7", { "0 1", "3 1", "1 9", "1", "1 1 1", "\n" } },
	{ "cursor_style", "both", { "block", "of", "off off", "1", "\n" } },
	{ "dialect", "charlcd", { "vt", "vt1000", "0", "\n" } },
	{ "font_table", "english-russian", { "english", "a00", "auto auto", "\n" } },
	{ "glyph7", DOTS, { "1 2 3 4 5 6 7", DOTS " 9", "0 0 0 0 0 0 0 32" } },
	{ "marquee2", "Fits", { "a\tb", "a\nb", "\033[1mb" } },
	{ "marquee2_columns", "2 8", { "0 4", "5 4", "1 9", "3", "1 2 3", "1-4" } },
	{ "marquee_step_ms", "50", { "49", "10001", "0x64", "\n" } },
	{ "refresh_interval", "5000", { "-1", "never", "99999999999", "\n" } },
	{ "reset", NULL, { "0", "2", "now", "\n" } },
	{ "shutdown_message", "Off", { "\xff\xfe\xa4\x30" } },
};

/* Each takes a value with a BOM and CR LF, and keeps it when it refuses a bad one. */
static void attributes_refuse_bad_values(struct kunit *test)
{
	struct fixture *f = test->priv;
	char saved[64];

	for (int i = 0; i < ARRAY_SIZE(attribute_values); i++) {
		const struct attribute_values *v = &attribute_values[i];

		snprintf(saved, sizeof(saved), "\357\273\277%s\r\n", v->good ? v->good : "1");
		KUNIT_EXPECT_EQ_MSG(test, set(f, v->name, saved), 0, "%s", v->name);
		for (int j = 0; j < ARRAY_SIZE(v->bad) && v->bad[j]; j++)
			KUNIT_EXPECT_EQ_MSG(test, set(f, v->name, v->bad[j]), -EINVAL, "%s: \"%s\"",
					    v->name, v->bad[j]);
		KUNIT_EXPECT_NE(test, f->view.output.repair, CHAROLED_RESTART);
		if (v->good)
			EXPECT_VALUE(f, v->name, v->good);
	}
}

static void the_attributes_and_the_escapes_share_one_cursor(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "cursor_style", "BOTH");
	set(f, "cursor_position", "2 7");
	write_text(f, "ab\033[?25l");
	EXPECT_SHOWN(f, "|      ab");
	EXPECT_VALUE(f, "cursor_position", "2 8");
	EXPECT_VALUE(f, "cursor_style", "off");
	write_text(f, "\033[?25h");
	KUNIT_EXPECT_EQ(test, f->view.picture.cursor.style, CHAROLED_CURSOR_BOTH);

	/* A pending scroll hides the cursor, but does not change the setting. */
	write_text(f, "\n");
	EXPECT_VALUE(f, "cursor_style", "both");
}

static void a_marquee_covers_only_its_columns(struct kunit *test)
{
	struct fixture *f = test->priv;

	write_text(f, "7:.....*\033[1;2H\033[?25h");
	set(f, "marquee_step_ms", "50");
	set(f, "marquee1_columns", "3 6");
	set(f, "marquee1", "Feeling");
	set(f, "marquee2", "Nina Simone");
	pass_ms(f, 5 * 50);
	set(f, "marquee1_columns", "3 6");
	EXPECT_SHOWN(f, "7:eeli.*|ina Simo");
	KUNIT_EXPECT_EQ(test, f->view.picture.cursor.style, CHAROLED_CURSOR_UNDERLINE);
	write_text(f, "\033[C");
	KUNIT_EXPECT_EQ(test, f->view.picture.cursor.style, CHAROLED_CURSOR_OFF);

	set(f, "marquee1_columns", "\n");
	EXPECT_VALUE(f, "marquee1_columns", "1 8");
	write_text(f, "\033c");
	pass_ms(f, 20);
	EXPECT_SHOWN(f, "Feeling|ina Simo");
}

static void a_chosen_table_or_a_rom_code_overrules_auto(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "font_table", "English-Japanese");
	write_text(f, RUSSIAN "\033[H" ROM_DEGREE);
	EXPECT_TABLE(f, "english-japanese");

	/* The code keeps the table even while a marquee covers it. */
	set(f, "marquee1", "БГДЖЗИЙЛ");
	set(f, "font_table", "AUTO");
	EXPECT_TABLE(f, "english-japanese");
	write_text(f, "\r ");
	EXPECT_TABLE(f, "english-russian");
	set(f, "font_table", "english-japanese");
	EXPECT_TABLE(f, "english-japanese");
}

static void only_a_change_of_dialect_turns_the_display_on_again(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "dialect", "pertelian");
	write_text(f, "kept\376\010");
	set(f, "dialect", "pertelian");
	EXPECT_VALUE(f, "lit", "0");
	set(f, "dialect", "vt100");
	set(f, "backlight", "0");
	EXPECT_VALUE(f, "lit", "1");
	EXPECT_SHOWN(f, "kept|");
}

static struct kunit_case attributes_cases[] = {
	KUNIT_CASE(attributes_refuse_bad_values),
	KUNIT_CASE(the_attributes_and_the_escapes_share_one_cursor),
	KUNIT_CASE(a_marquee_covers_only_its_columns),
	KUNIT_CASE(a_chosen_table_or_a_rom_code_overrules_auto),
	KUNIT_CASE(only_a_change_of_dialect_turns_the_display_on_again),
	{}
};

static struct kunit_suite attributes_suite = {
	.name = "charoled-attributes",
	.init = fixture_init,
	.test_cases = attributes_cases,
};

kunit_test_suite(attributes_suite);
