// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs parsers accept exactly what a regular expression for each value does. */

#include <errno.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "checks.h"
#include "state/values.h"

#define UNTOUCHED	0xaa
#define TEXT_MAX	128
#define WORD_MAX	31

#define BLANK	"[ \t\n\v\f\r]"
#define START	"^(\xef\xbb\xbf)?" BLANK "*"
#define END	BLANK "*$"
#define NUMBER	"(\\+?[0-9]+)"
#define DOTS	"(0|[1-9][0-9]*|0x[0-9a-f]+|0b[01]+)"
#define NEXT	"(" BLANK "+|" BLANK "*," BLANK "*)" DOTS

enum kind { KEYWORD, NUMERIC, PAIR, EMPTY, GLYPH, KINDS };

static const char *const patterns[KINDS] = {
	[KEYWORD] = START "(off|blink)" END,
	[NUMERIC] = START NUMBER END,
	[PAIR] = START NUMBER BLANK "+" NUMBER END,
	[EMPTY] = START "$",
	[GLYPH] = START DOTS NEXT NEXT NEXT NEXT NEXT NEXT NEXT END,
};

/* @buf is a copy of @text of the exact size, so that ASan sees a parser run past its end. */
struct value {
	char *buf;
	size_t len;
	char text[TEXT_MAX + 1];
	regmatch_t groups[2 * CHAROLED_GLYPH_ROWS + 1];
};

static bool matches(struct value *value, enum kind kind)
{
	static regex_t compiled[KINDS];

	if (!compiled[kind].re_nsub)
		assert(!regcomp(&compiled[kind], patterns[kind], REG_EXTENDED | REG_ICASE));

	/* Finding the groups is slow, so first see whether there are any. */
	return strlen(value->text) == value->len &&
	       !regexec(&compiled[kind], value->text, 0, NULL, 0) &&
	       !regexec(&compiled[kind], value->text, ARRAY_SIZE(value->groups), value->groups, 0);
}

/* Out of every range if it has too many digits, even if they are zeroes. */
static unsigned long long number_in(const struct value *value, unsigned int group)
{
	const regmatch_t *match = &value->groups[group];
	const char *word = value->text + match->rm_so;

	if (match->rm_eo - match->rm_so > WORD_MAX)
		return -1;
	if (!strncasecmp(word, "0b", 2))
		return strtoull(word + 2, NULL, 2);
	return strtoull(word, NULL, strncasecmp(word, "0x", 2) ? 10 : 16);
}

static bool within(const struct value *value, unsigned int group, unsigned int min,
		   unsigned int max)
{
	return number_in(value, group) >= min && number_in(value, group) <= max;
}

static void check_keyword(struct value *value)
{
	static const char *const words[] = { "off", "blink" };
	int result = charoled_parse_keyword(value->buf, value->len, words, ARRAY_SIZE(words));

	if (matches(value, KEYWORD))
		assert(result == !strncasecmp(value->text + value->groups[2].rm_so, "b", 1));
	else
		assert(result == -EINVAL);
}

static void check_number(struct value *value)
{
	unsigned int number = UNTOUCHED;
	int result = charoled_parse_number(value->buf, value->len, 2, 10000, &number);

	if (matches(value, NUMERIC) && within(value, 2, 2, 10000))
		assert(!result && number == number_in(value, 2));
	else
		assert(result == -EINVAL && number == UNTOUCHED);
}

static void check_pair(struct value *value)
{
	unsigned int row, col;
	int result = charoled_parse_pair(value->buf, value->len, 4, 20, &row, &col);

	if (matches(value, PAIR) && within(value, 2, 1, 4) && within(value, 3, 1, 20))
		assert(result == 2 && row == number_in(value, 2) && col == number_in(value, 3));
	else
		assert(result == (matches(value, EMPTY) ? 0 : -EINVAL));
}

static void check_glyph(struct value *value)
{
	bool good = matches(value, GLYPH);
	struct charoled_glyph glyph;
	int result;

	for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
		good = good && within(value, 2 + 2 * row, 0, CHAROLED_GLYPH_DOTS);

	result = charoled_parse_glyph(value->buf, value->len, &glyph);
	for (unsigned int row = 0; good && row < CHAROLED_GLYPH_ROWS; row++)
		assert(glyph.rows[row] == number_in(value, 2 + 2 * row));

	if (good)
		assert(result == 1);
	else
		assert(result == (matches(value, EMPTY) ? 0 : -EINVAL));
}

/* Mostly well formed, so that the checks get past the first word. */
static size_t draw_words(struct input *in, char *text)
{
	static const char *const odd[] = {
		"off", "BLINK", "32", "+3", "-1", "010", "0x", "0b2", "0x20", "4294967298", ",",
		"\xef\xbb\xbf", "",
	};
	static const char *const usual[] = { "0", "1", "4", "20", "31", "0x0e", "0X1F", "0b01110" };
	static const char *const gaps[] = { " ", " ", " ", "\t", "\r\n", ",", " , " };
	static const unsigned int counts[] = { 0, 1, 1, 2, 2, 7, 8, 8, 9 };
	size_t len = 0;

	for (unsigned int left = DRAW_FROM(in, counts); left; left--) {
		len += sprintf(text + len, "%s",
			       draw(in, 8) ? DRAW_FROM(in, usual) : DRAW_FROM(in, odd));
		len += sprintf(text + len, "%s", DRAW_FROM(in, gaps));
	}

	return len;
}

void check_values(struct input *in)
{
	struct value value = {};

	if (draw(in, 2)) {
		value.len = draw_words(in, value.text);
	} else {
		value.len = min_t(size_t, in->left, TEXT_MAX);
		memcpy(value.text, in->next, value.len);
	}

	value.buf = memcpy(malloc(value.len + 1), value.text, value.len + 1);
	check_keyword(&value);
	check_number(&value);
	check_pair(&value);
	check_glyph(&value);
	free(value.buf);
}
