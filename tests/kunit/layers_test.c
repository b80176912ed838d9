// SPDX-License-Identifier: GPL-2.0-only
/* state/: what covers what. Alerts, the boot and shutdown messages, and what clients write. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "state_fixture.h"

#define RUSSIAN	"Выключен\nЖди щелч"

static struct charoled_client *new_client(struct fixture *f)
{
	struct charoled_client *client = kunit_kzalloc(f->test, sizeof(*client), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(f->test, client);

	return client;
}

/* It is not yet stacked if @text is NULL. */
static struct charoled_client *new_alert(struct fixture *f, const char *text)
{
	struct charoled_client *client = new_client(f);

	KUNIT_ASSERT_EQ(f->test, charoled_state_make_alert(&f->state, client), 0);
	if (text)
		write_as(f, client, text);

	return client;
}

static void an_alert_covers_the_text_until_it_is_closed(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert = new_alert(f, NULL);

	write_text(f, "old\033[4h\033(0\033[?25h");
	EXPECT_SHOWN(f, "old|");
	write_as(f, alert, "\fdoor");
	EXPECT_SHOWN(f, "door|");
	KUNIT_EXPECT_EQ(test, f->view.picture.cursor.style, CHAROLED_CURSOR_OFF);
	KUNIT_EXPECT_EQ(test, charoled_state_make_alert(&f->state, alert), 0);

	write_text(f, "\033c\nnew");
	EXPECT_SHOWN(f, "door|");
	KUNIT_EXPECT_STREQ(test, get(f, "visible_text"), "door|");
	KUNIT_EXPECT_STREQ(test, get(f, "cursor_position"), "2 4");
	KUNIT_EXPECT_STREQ(test, read_as(f, &f->client), "|new");
	KUNIT_EXPECT_STREQ(test, read_as(f, alert), "door|");

	close_client(f, alert);
	EXPECT_SHOWN(f, "|new");
	KUNIT_EXPECT_EQ(test, fixture_allocations, 0);
}

static void alerts_stack_in_the_order_of_their_first_writes(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *top = new_alert(f, NULL), *unused = new_alert(f, NULL);
	struct charoled_client *bottom = new_alert(f, "1"), *middle = new_alert(f, "2");

	write_as(f, top, "3");
	write_as(f, bottom, "\fone");
	close_client(f, middle);
	close_client(f, unused);
	EXPECT_SHOWN(f, "3|");
	close_client(f, top);
	EXPECT_SHOWN(f, "one|");
}

static void there_can_be_16_alerts(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *first = new_alert(f, "first");

	KUNIT_EXPECT_LE(test, sizeof(struct charoled_alert), 8192);
	for (int i = 1; i < 16; i++)
		new_alert(f, NULL);
	KUNIT_EXPECT_EQ(test, charoled_state_make_alert(&f->state, &f->client), -EBUSY);
	KUNIT_EXPECT_EQ(test, charoled_state_make_alert(&f->state, first), 0);
	close_client(f, first);

	fixture_out_of_memory = true;
	KUNIT_EXPECT_EQ(test, charoled_state_make_alert(&f->state, &f->client), -ENOMEM);
	write_text(f, "main");
	fixture_out_of_memory = false;
	close_client(f, new_alert(f, "last"));
	EXPECT_SHOWN(f, "main|");
}

static void an_alert_has_a_clear_delay_too(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert = new_alert(f, "item 1");

	write_as(f, alert, "\f");
	EXPECT_SHOWN(f, "item 1|");
	close_client(f, alert);
	EXPECT_SHOWN(f, "|");
}

static void marquees_wait_under_an_alert(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert;

	set(f, "marquee1", "0123456789");
	pass_ms(f, 5 * 300);
	alert = new_alert(f, "door");
	EXPECT_SHOWN(f, "door|");
	KUNIT_EXPECT_EQ(test, charoled_state_next_update(&f->state), CHAROLED_NEVER);
	close_client(f, alert);
	EXPECT_SHOWN(f, "12345678|");
	pass_ms(f, 300);
	EXPECT_SHOWN(f, "23456789|");
}

static void only_the_alert_restarts_blank_timeout(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert;

	set(f, "blank_timeout", "2");
	pass_ms(f, 2000);
	alert = new_alert(f, "door");
	EXPECT_SHOWN(f, "door|");
	pass_ms(f, 1000);
	write_text(f, "\fnew");
	set(f, "marquee2", "Title");
	pass_ms(f, 1000);
	EXPECT_SHOWN(f, "dark");
	write_as(f, alert, "!");
	EXPECT_SHOWN(f, "door!|");

	set(f, "blank", "1");
	new_alert(f, "no");
	EXPECT_SHOWN(f, "dark");
}

static void an_alert_ignores_the_dialect(struct kunit *test)
{
	static const char *const dialects[][2] = {
		{ "charlcd", "a\033[Ld" }, { "pertelian", "a\376\010" },
	};
	struct fixture *f = test->priv;

	for (int i = 0; i < ARRAY_SIZE(dialects); i++) {
		struct charoled_client *alert;

		set(f, "dialect", dialects[i][0]);
		write_text(f, dialects[i][1]);
		alert = new_alert(f, "\033[2;2H21°C");
		EXPECT_SHOWN(f, "| 21°C");
		close_client(f, alert);
		EXPECT_SHOWN(f, "dark");
	}
}

static void an_alert_lights_a_backlight_that_a_dialect_turned_off(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert;

	set(f, "dialect", "charlcd");
	write_text(f, "\033[L-");
	alert = new_alert(f, "door");
	KUNIT_EXPECT_TRUE(test, f->view.output.backlight);
	close_client(f, alert);
	KUNIT_EXPECT_FALSE(test, f->view.output.backlight);

	set(f, "backlight", "0");
	new_alert(f, "door");
	KUNIT_EXPECT_FALSE(test, f->view.output.backlight);
}

static void the_font_table_returns_after_an_alert(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert;

	set(f, "dialect", "charlcd");
	write_text(f, "\261");
	alert = new_alert(f, RUSSIAN);
	KUNIT_EXPECT_STREQ(test, get(f, "font_table_active"), "english-russian");
	close_client(f, alert);
	KUNIT_EXPECT_STREQ(test, get(f, "font_table_active"), "english-japanese");
	KUNIT_EXPECT_EQ(test, f->frame.codes[0], 0261);
}

static void alerts_share_the_glyphs(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "glyph1", "1 1 1 1 1 1 1 1");
	new_alert(f, "\001");
	EXPECT_SHOWN(f, GLYPH1 "|");
	KUNIT_EXPECT_EQ(test, f->frame.slots[1].rows[0], 1);
	set(f, "glyph1", "2 2 2 2 2 2 2 2");
	KUNIT_EXPECT_EQ(test, f->frame.slots[1].rows[0], 2);
	set(f, "dialect", "charlcd");
	write_text(f, "\033[LG10303030303030303;");
	KUNIT_EXPECT_EQ(test, f->frame.slots[1].rows[0], 3);
}

static void the_boot_message_lasts_until_the_main_screen_is_used(struct kunit *test)
{
	struct fixture *f = test->priv;

	fixture_start(f, "Hello\nworld\n\n");
	close_client(f, new_alert(f, "door"));
	EXPECT_SHOWN(f, "Hello|world");
	KUNIT_EXPECT_STREQ(test, get(f, "visible_text"), "Hello|world");
	KUNIT_EXPECT_STREQ(test, read_as(f, &f->client), "|");
	write_text(f, "x");
	EXPECT_SHOWN(f, "x|");

	fixture_start(f, "Hello");
	set(f, "marquee2", "Title");
	EXPECT_SHOWN(f, "|Title");
}

static void the_shutdown_message_replaces_every_layer(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct charoled_client *alert = new_alert(f, "door"), *half = new_client(f);

	write_as(f, half, "\303");
	set(f, "marquee1", "Title");
	set(f, "dialect", "charlcd");
	write_text(f, "\261\033[Ld");
	set(f, "blank_timeout", "1");
	set(f, "blank_at_shutdown", "1");
	set(f, "shutdown_message", "\357\273\277" RUSSIAN "\r\n");
	pass_ms(f, 2000);

	KUNIT_EXPECT_FALSE(test, charoled_state_shut_down(&f->state));
	charoled_state_end_clear_delay(&f->state);
	close_client(f, half);
	close_client(f, alert);
	pass_ms(f, 2000);
	EXPECT_SHOWN(f, "Выключен|Жди щелч");
	KUNIT_EXPECT_PTR_EQ(test, f->frame.rom, &charoled_rom_english_russian);
	KUNIT_EXPECT_EQ(test, fixture_allocations, 0);
}

static void what_makes_the_display_go_dark_at_shutdown(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_FALSE(test, charoled_state_shut_down(&f->state));

	fixture_start(f, NULL);
	set(f, "blank_timeout", "600");
	KUNIT_EXPECT_TRUE(test, charoled_state_shut_down(&f->state));

	fixture_start(f, NULL);
	set(f, "blank_at_shutdown", "1");
	pass_ms(f, 86400000);
	EXPECT_SHOWN(f, "|");
	KUNIT_EXPECT_TRUE(test, charoled_state_shut_down(&f->state));

	fixture_start(f, NULL);
	set(f, "shutdown_message", "Off");
	set(f, "blank", "1");
	charoled_state_shut_down(&f->state);
	update(f);
	EXPECT_SHOWN(f, "dark");
}

static int write_bytes(struct fixture *f, const char *bytes, size_t len)
{
	return charoled_state_write(&f->state, &f->client, (const u8 *)bytes, len, f->now);
}

static void utf16_is_refused(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, write_bytes(f, "\377\376a", 4), -EILSEQ);
	KUNIT_EXPECT_EQ(test, write_bytes(f, "\376\377\0a", 4), -EILSEQ);
	write_text(f, "1");
	write_text(f, "\377\376");
	EXPECT_SHOWN(f, "1ÿþ|");

	/* On the tty, that can be any program's write, and the rest of the text follows. */
	f->client.writer.newline = CHAROLED_NEWLINE_CRLF;
	KUNIT_EXPECT_EQ(test, write_bytes(f, "\377\376a", 4), -EILSEQ);
	KUNIT_EXPECT_EQ(test, write_bytes(f, "b\0c", 4), -EILSEQ);
	write_text(f, "2");
	KUNIT_EXPECT_EQ(test, write_bytes(f, "3", 2), 0);
	update(f);
	EXPECT_SHOWN(f, "1ÿþ23|");

	set(f, "dialect", "pertelian");
	KUNIT_EXPECT_EQ(test, write_bytes(f, "\376\377", 2), 0);
}

static void a_marquee_keeps_its_text_after_an_error(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "marquee1", "Title");
	KUNIT_EXPECT_EQ(test, set(f, "marquee1", "two\nlines"), -EINVAL);
	KUNIT_EXPECT_NOT_NULL(test, f->advice);
	fixture_out_of_memory = true;
	KUNIT_EXPECT_EQ(test, set(f, "marquee1", "Other"), -ENOMEM);
	EXPECT_SHOWN(f, "Title|");

	charoled_state_destroy(&f->state);
	KUNIT_EXPECT_EQ(test, fixture_allocations, 0);
}

static void a_marquee_line_that_is_replaced_at_once_is_reported(struct kunit *test)
{
	struct fixture *f = test->priv;

	set(f, "marquee1", "Artist\n");
	KUNIT_EXPECT_NULL(test, f->advice);
	KUNIT_EXPECT_EQ(test, set(f, "marquee1", "Title\n"), 0);
	KUNIT_EXPECT_NOT_NULL(test, f->advice);
	EXPECT_SHOWN(f, "Title|");

	pass_ms(f, 100);
	set(f, "marquee1", "Next\n");
	KUNIT_EXPECT_NULL(test, f->advice);
	set(f, "marquee1", "\n");
	KUNIT_EXPECT_NULL(test, f->advice);
	set(f, "marquee1", "Again\n");
	KUNIT_EXPECT_NULL(test, f->advice);
}

static struct kunit_case layers_cases[] = {
	KUNIT_CASE(an_alert_covers_the_text_until_it_is_closed),
	KUNIT_CASE(alerts_stack_in_the_order_of_their_first_writes),
	KUNIT_CASE(there_can_be_16_alerts),
	KUNIT_CASE(an_alert_has_a_clear_delay_too),
	KUNIT_CASE(marquees_wait_under_an_alert),
	KUNIT_CASE(only_the_alert_restarts_blank_timeout),
	KUNIT_CASE(an_alert_ignores_the_dialect),
	KUNIT_CASE(an_alert_lights_a_backlight_that_a_dialect_turned_off),
	KUNIT_CASE(the_font_table_returns_after_an_alert),
	KUNIT_CASE(alerts_share_the_glyphs),
	KUNIT_CASE(the_boot_message_lasts_until_the_main_screen_is_used),
	KUNIT_CASE(the_shutdown_message_replaces_every_layer),
	KUNIT_CASE(what_makes_the_display_go_dark_at_shutdown),
	KUNIT_CASE(utf16_is_refused),
	KUNIT_CASE(a_marquee_keeps_its_text_after_an_error),
	KUNIT_CASE(a_marquee_line_that_is_replaced_at_once_is_reported),
	{}
};

static struct kunit_suite layers_suite = {
	.name = "charoled-layers",
	.init = fixture_init,
	.test_cases = layers_cases,
};

kunit_test_suite(layers_suite);
