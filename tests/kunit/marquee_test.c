// SPDX-License-Identifier: GPL-2.0-only
/* The marquee. */

#include <linux/string.h>

#include "script.h"
#include "terminal/marquee.h"

#define COLS	6
#define PAGE	4096

static int marquee_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, 2 * sizeof(struct charoled_marquee), GFP_KERNEL);
	return test->priv ? 0 : -ENOMEM;
}

/* Returns 1 if the text changed, 0 if it did not, or an error. */
static int set_bytes(struct kunit *test, const char *buf, size_t len)
{
	struct charoled_marquee_text *text = NULL;
	int size = charoled_marquee_size(buf, len);

	if (size < 0)
		return size;
	if (size) {
		text = kunit_kzalloc(test, size, GFP_KERNEL);
		KUNIT_ASSERT_NOT_NULL(test, text);
		charoled_marquee_parse(text, buf, len);
	}

	return charoled_marquee_swap(test->priv, &text);
}

static int set(struct kunit *test, const char *text)
{
	return set_bytes(test, text, strlen(text));
}

static char *new_page(struct kunit *test)
{
	char *page = kunit_kzalloc(test, PAGE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, page);
	return page;
}

static const char *get(struct kunit *test)
{
	char *page = new_page(test);

	charoled_marquee_text(test->priv, page);
	return page;
}

/* Take @steps, and show the marquee over the first of two rows of text. */
static const char *after(struct kunit *test, unsigned int steps)
{
	struct session *s = session_open(test, CHAROLED_VT100, 2, COLS);
	struct charoled_char_counts counts;

	session_send(s, "hidden\n2");
	while (steps--)
		charoled_marquee_step(test->priv, COLS);
	charoled_marquees_draw(test->priv, &s->terminal.screen.picture, &counts);
	return trimmed_text(test, &s->terminal.screen.picture);
}

static void marquee_that_fits_stands_still(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, set(test, " été!!\r\n"), 1);
	KUNIT_EXPECT_FALSE(test, charoled_marquee_scrolls(test->priv, COLS));
	KUNIT_EXPECT_STREQ(test, after(test, 7), " été!!\n2");

	KUNIT_EXPECT_EQ(test, set(test, " "), 1);
	KUNIT_EXPECT_STREQ(test, after(test, 0), "\n2");

	KUNIT_EXPECT_EQ(test, set(test, "\n"), 1);
	KUNIT_EXPECT_STREQ(test, after(test, 0), "hidden\n2");
	KUNIT_EXPECT_STREQ(test, get(test), "\n");
}

static void marquee_rests_scrolls_and_repeats(struct kunit *test)
{
	set(test, "abcdefg");
	KUNIT_EXPECT_TRUE(test, charoled_marquee_scrolls(test->priv, COLS));
	for (int round = 0; round < 2; round++) {
		KUNIT_EXPECT_STREQ(test, after(test, 4), "abcdef\n2");
		KUNIT_EXPECT_STREQ(test, after(test, 1), "bcdefg\n2");
		KUNIT_EXPECT_STREQ(test, after(test, 5), "g    a\n2");
		KUNIT_EXPECT_STREQ(test, after(test, 5), "abcdef\n2");
	}
}

static void marquee_same_text_scrolls_on(struct kunit *test)
{
	set(test, "ガbcdéf");
	KUNIT_EXPECT_STREQ(test, after(test, 5), "゛bcdéf\n2");
	KUNIT_EXPECT_EQ(test, set(test, BOM "カ" DAKUTEN "bcde" ACUTE "f\r\n"), 0);
	KUNIT_EXPECT_STREQ(test, after(test, 1), "bcdéf\n2");
	KUNIT_EXPECT_STREQ(test, get(test), "ガbcdéf\n");

	KUNIT_EXPECT_EQ(test, set(test, "1234567\xe9"), 1);
	KUNIT_EXPECT_STREQ(test, after(test, 0), "123456\n2");
	KUNIT_EXPECT_STREQ(test, get(test), "1234567é\n");
}

static void marquee_drops_blank_lines_after_it(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, set(test, " voil\xe0 \xa0\r\n\n \t\n "), 1);
	KUNIT_EXPECT_STREQ(test, get(test), " voilà \xc2\xa0\n");
}

static void marquee_refuses_controls_and_utf16(struct kunit *test)
{
	static const char *const bad[] = {
		"a\nb", "\na", "a\tb", "a\t\n", "a\rb", CSI "1m", "\001", "\177", "\xc2\x85",
		"\xff\xfe\xa4\x30", "\xfe\xff\x30\xa4",
	};

	set(test, "kept");
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, set(test, bad[i]), -EINVAL, "value %d", i);

	KUNIT_EXPECT_EQ(test, set_bytes(test, "\0" ACUTE, 3), -EINVAL);
	KUNIT_EXPECT_STREQ(test, get(test), "kept\n");
}

static void marquee_counts_characters(struct kunit *test)
{
	char *text = new_page(test);

	for (int i = 0; i < CHAROLED_MARQUEE_MAX; i++)
		strlcat(text, "e" ACUTE, PAGE);
	KUNIT_EXPECT_EQ(test, set(test, text), 1);

	strlcat(text, "x", PAGE);
	KUNIT_EXPECT_EQ(test, set(test, text), -EINVAL);
	KUNIT_EXPECT_EQ(test, strlen(get(test)), CHAROLED_MARQUEE_MAX * strlen("é") + 1);
}

static void marquee_reaches_its_last_character(struct kunit *test)
{
	char *text = new_page(test);

	for (int i = 1; i < CHAROLED_MARQUEE_MAX; i++)
		strlcat(text, "ガ", PAGE);
	strlcat(text, "パ", PAGE);
	KUNIT_EXPECT_EQ(test, set(test, text), 1);
	KUNIT_EXPECT_STREQ(test, after(test, CHAROLED_MARQUEE_REST + 2 * CHAROLED_MARQUEE_MAX - 4),
			   "カ゛ハ゜\n2");
}

/* sysfs passes on the rest of a longer value as if it were the next. */
static void marquee_refuses_a_full_page(struct kunit *test)
{
	char *text = new_page(test);

	memset(text, '\n', PAGE);
	text[0] = 'x';
	KUNIT_EXPECT_EQ(test, set_bytes(test, text, PAGE), -EINVAL);
	KUNIT_EXPECT_EQ(test, set_bytes(test, text, PAGE - 1), 1);
}

static void marquee_keeps_to_its_columns(struct kunit *test)
{
	charoled_marquee_place(test->priv, COLS, 1, 3);
	KUNIT_EXPECT_STREQ(test, after(test, 0), "hidden\n2");
	set(test, "12");
	KUNIT_EXPECT_STREQ(test, after(test, 9), "h12 en\n2");
	set(test, "1234");
	KUNIT_EXPECT_STREQ(test, after(test, 6), "h34 en\n2");
	charoled_marquee_place(test->priv, COLS, 1, 4);
	KUNIT_EXPECT_STREQ(test, after(test, 0), "h1234n\n2");
}

/* Braille is counted, so the encoder relies on the counts, but it has no shapes. */
static void marquee_leaves_the_slots_to_other_rows(struct kunit *test)
{
	struct charoled_font_choice choice = { .fixed = &charoled_rom_a00, .slots = 8 };
	struct charoled_frame *frames = kunit_kzalloc(test, 2 * sizeof(*frames), GFP_KERNEL);
	struct session *s = session_open(test, CHAROLED_VT100, 2, COLS);
	struct charoled_char_counts counts;
	char *text = new_page(test);
	size_t len = 0;

	KUNIT_ASSERT_NOT_NULL(test, frames);
	for (u32 braille = 0x2800; braille < 0x2800 + 100; braille++)
		len += charoled_utf8_encode(braille, text + len);
	set(test, text);
	session_send(s, "\n5 €");

	charoled_marquees_draw(test->priv, &s->terminal.screen.picture, &counts);
	charoled_encode(&s->terminal.screen.picture, &counts, &choice, &frames[0], &frames[1]);
	KUNIT_EXPECT_EQ(test, frames[1].codes[COLS + 2], CHAROLED_SLOT_CODE + CHAROLED_GLYPHS - 1);
}

static struct kunit_case marquee_cases[] = {
	KUNIT_CASE(marquee_that_fits_stands_still),
	KUNIT_CASE(marquee_rests_scrolls_and_repeats),
	KUNIT_CASE(marquee_same_text_scrolls_on),
	KUNIT_CASE(marquee_drops_blank_lines_after_it),
	KUNIT_CASE(marquee_refuses_controls_and_utf16),
	KUNIT_CASE(marquee_counts_characters),
	KUNIT_CASE(marquee_reaches_its_last_character),
	KUNIT_CASE(marquee_refuses_a_full_page),
	KUNIT_CASE(marquee_keeps_to_its_columns),
	KUNIT_CASE(marquee_leaves_the_slots_to_other_rows),
	{}
};

static struct kunit_suite marquee_suite = {
	.name = "charoled-marquee",
	.init = marquee_init,
	.test_cases = marquee_cases,
};

kunit_test_suite(marquee_suite);
