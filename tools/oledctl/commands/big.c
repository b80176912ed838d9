// SPDX-License-Identifier: GPL-2.0-only
/* oledctl big: digits two rows high. */

#include <err.h>
#include <stdlib.h>
#include <uninorm.h>
#include <unistr.h>

#include "display.h"
#include "input.h"
#include "lib/util.h"

#define BIG_ROWS	2

/* Characters such as ⅕ are spelled out with digits, so they count as numbers too. */
static bool has_number(const char *text)
{
	size_t length;
	uint8_t *plain = u8_normalize(UNINORM_NFKC, (const uint8_t *)text, strlen(text) + 1, NULL,
				      &length);

	return !plain || strpbrk((char *)plain, "-" DIGITS);
}

static int run_big(const struct arguments *arguments)
{
	unsigned int flags = option_text_flags(arguments) | CHAROLED_KEEP_MARQUEE;
	unsigned int row = option_row(arguments);
	const char *text = text_from_words(arguments->operands);
	struct charoled_display *display;
	struct charoled_page *page;

	if (!has_number(text))
		errx(EXIT_USAGE, "big needs a number. For example: oledctl big 12:34");

	display = open_display(arguments, 0);
	page = new_page(display);
	check(charoled_page_add_big(page, row, 1, 0, text, flags));
	show_page(display, page);
	warn_if_hidden(display, row, BIG_ROWS);
	return EXIT_SUCCESS;
}

const struct command big_command = {
	.name = "big",
	.summary = "show a number in digits two rows high",
	.usage = "[OPTION]... NUMBER",
	.description =
		"Show a number such as 12:34 or -5.5°C in digits that are two rows high and three\n"
		"columns wide. Other characters keep their size.\n",
	.options = {
		OPTION_DISPLAY,
		{ "row", 'r', "ROW", "the upper of the two rows (default: 1, the top)" },
		OPTION_ALIGN,
	},
	.operands = WORD_OPERANDS,
	.run = run_big,
};
