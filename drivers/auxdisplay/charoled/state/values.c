// SPDX-License-Identifier: GPL-2.0-only
/* Parses the values of sysfs attributes. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "values.h"

#define BLANKS		" \t\n\v\f\r"
#define WORD_SIZE	32
#define MAX_WORDS	CHAROLED_GLYPH_ROWS

/* skip_spaces() would also skip the byte 0xa0, which is part of many UTF-8 characters. */
static const char *skip_blanks(const char *text)
{
	return text + strspn(text, BLANKS);
}

/* Returns the number of words, or -EINVAL. With @commas, a comma may also separate two words. */
static int split_words(const char *text, size_t len, bool commas, char words[][WORD_SIZE])
{
	int count;

	if (strlen(text) != len)
		return -EINVAL;

	text = skip_blanks(text + str_has_prefix(text, CHAROLED_BYTE_ORDER_MARK));
	for (count = 0; *text; count++) {
		if (commas && count && *text == ',')
			text = skip_blanks(text + 1);

		len = strcspn(text, BLANKS ",");
		if (!len || len >= WORD_SIZE || count == MAX_WORDS)
			return -EINVAL;

		memcpy(words[count], text, len);
		words[count][len] = '\0';
		text = skip_blanks(text + len);
	}

	return count;
}

static bool is_number(const char *word, unsigned int min, unsigned int max, unsigned int *value)
{
	return !kstrtouint(word, 10, value) && *value >= min && *value <= max;
}

static int parse_dots(const char *word, u8 *dots)
{
	if (!strncasecmp(word, "0b", 2) && isdigit(word[2]))
		return kstrtou8(word + 2, 2, dots);

	/* 01110 could be binary, octal or decimal, so a bare leading zero is refused. */
	if (!isdigit(word[0]) || (word[0] == '0' && isdigit(word[1])))
		return -EINVAL;

	return kstrtou8(word, 0, dots);
}

/* Returns the index in @keywords. Unlike sysfs_match_string(), this ignores the case. */
int charoled_parse_keyword(const char *text, size_t len, const char *const *keywords,
			   unsigned int count)
{
	char words[MAX_WORDS][WORD_SIZE];

	if (split_words(text, len, false, words) != 1)
		return -EINVAL;

	for (unsigned int i = 0; i < count; i++)
		if (!strcasecmp(words[0], keywords[i]))
			return i;

	return -EINVAL;
}

/* A decimal number from @min to @max. */
int charoled_parse_number(const char *text, size_t len, unsigned int min, unsigned int max,
			  unsigned int *value)
{
	char words[MAX_WORDS][WORD_SIZE];
	unsigned int number;

	if (split_words(text, len, false, words) != 1 || !is_number(words[0], min, max, &number))
		return -EINVAL;

	*value = number;

	return 0;
}

/* Two decimal numbers, each from 1 to its own maximum. Returns 2, or 0 for an empty line. */
int charoled_parse_pair(const char *text, size_t len, unsigned int first_max,
			unsigned int second_max, unsigned int *first, unsigned int *second)
{
	char words[MAX_WORDS][WORD_SIZE];
	int count = split_words(text, len, false, words);

	if (count && (count != 2 || !is_number(words[0], 1, first_max, first) ||
		      !is_number(words[1], 1, second_max, second)))
		return -EINVAL;

	return count;
}

/* Returns 1 for a glyph, and 0 for an empty line. */
int charoled_parse_glyph(const char *text, size_t len, struct charoled_glyph *glyph)
{
	char words[MAX_WORDS][WORD_SIZE];
	int count = split_words(text, len, true, words);

	if (!count)
		return 0;
	if (count != CHAROLED_GLYPH_ROWS)
		return -EINVAL;

	for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
		if (parse_dots(words[row], &glyph->rows[row]) ||
		    glyph->rows[row] > CHAROLED_GLYPH_DOTS)
			return -EINVAL;

	return 1;
}
