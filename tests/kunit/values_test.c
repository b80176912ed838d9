// SPDX-License-Identifier: GPL-2.0-only
/* The values of sysfs attributes. */

#include <kunit/test.h>
#include <linux/string.h>

#include "script.h"
#include "state/values.h"

#define UNTOUCHED	77

static int keyword(const char *text)
{
	static const char *const words[] = { "off", "western-european-1" };

	return charoled_parse_keyword(text, strlen(text), words, ARRAY_SIZE(words));
}

static void values_keyword(struct kunit *test)
{
	static const char *const bad[] = { "", "\n", "of", "offf", "off off", "off,", "öff" };

	KUNIT_EXPECT_EQ(test, keyword("off"), 0);
	KUNIT_EXPECT_EQ(test, keyword(BOM " Western-EUROPEAN-1\t\r\n"), 1);
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, keyword(bad[i]), -EINVAL, "\"%s\"", bad[i]);
}

static void expect_number(struct kunit *test, const char *text, size_t len, unsigned int wanted)
{
	unsigned int value = UNTOUCHED;
	int result = charoled_parse_number(text, len, 50, 10000, &value);

	KUNIT_EXPECT_EQ_MSG(test, result, wanted == UNTOUCHED ? -EINVAL : 0, "\"%s\"", text);
	KUNIT_EXPECT_EQ(test, value, wanted);
}

static void values_number(struct kunit *test)
{
	static const char *const bad[] = {
		"", "49", "10001", "-60", "0x40", "60.5", "1,000", "6 0", "60ms", "4294967356",
	};

	expect_number(test, "50", 2, 50);
	expect_number(test, " 10000\r\n", 8, 10000);
	expect_number(test, "0100", 4, 100);
	expect_number(test, "60\0", 3, UNTOUCHED);
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		expect_number(test, bad[i], strlen(bad[i]), UNTOUCHED);
}

static int parse_pair(const char *text, unsigned int *row, unsigned int *col)
{
	return charoled_parse_pair(text, strlen(text), 2, 16, row, col);
}

static void values_pair(struct kunit *test)
{
	static const char *const bad[] = { "1", "0 1", "1 0", "3 1", "1 17", "1 1 1", "1,1" };
	unsigned int row, col;

	KUNIT_EXPECT_EQ(test, parse_pair("2  16\n", &row, &col), 2);
	KUNIT_EXPECT_EQ(test, parse_pair("\n", &row, &col), 0);
	KUNIT_EXPECT_EQ(test, row, 2);
	KUNIT_EXPECT_EQ(test, col, 16);
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, parse_pair(bad[i], &row, &col), -EINVAL, "%s", bad[i]);
}

static int parse_glyph(const char *text, struct charoled_glyph *glyph)
{
	return charoled_parse_glyph(text, strlen(text), glyph);
}

static void values_glyph(struct kunit *test)
{
	static const char *const bad[] = {
		"1 2 3 4 5 6 7", "1 2 3 4 5 6 7 8 9", "32 2 3 4 5 6 7 8", "010 2 3 4 5 6 7 8",
		"00 2 3 4 5 6 7 8", "0x 2 3 4 5 6 7 8", "0b2 2 3 4 5 6 7 8", "1,,2 3 4 5 6 7 8",
		"-1 2 3 4 5 6 7 8", "1 2 3 4 5 6 7 0x100", ",",
	};
	static const u8 dots[] = { 14, 14, 14, 0, 31, 31, 31, 10 };
	struct charoled_glyph glyph;

	KUNIT_EXPECT_EQ(test, parse_glyph("0x0e 0b01110,14, 0\r\n0X1F 0B11111 31 10\n", &glyph), 1);
	KUNIT_EXPECT_MEMEQ(test, glyph.rows, dots, sizeof(dots));
	KUNIT_EXPECT_EQ(test, parse_glyph("\r\n", &glyph), 0);
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, parse_glyph(bad[i], &glyph), -EINVAL, "\"%s\"", bad[i]);
}

static struct kunit_case values_cases[] = {
	KUNIT_CASE(values_keyword),
	KUNIT_CASE(values_number),
	KUNIT_CASE(values_pair),
	KUNIT_CASE(values_glyph),
	{}
};

static struct kunit_suite values_suite = {
	.name = "charoled-values",
	.test_cases = values_cases,
};

kunit_test_suite(values_suite);
