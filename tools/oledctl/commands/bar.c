// SPDX-License-Identifier: GPL-2.0-only
/* oledctl bar: a progress bar that moves by single dots. */

#include <err.h>
#include <stdlib.h>

#include "display.h"
#include "input.h"
#include "lib/util.h"

/* Takes plain decimals only; strtod() alone would take "nan" and "0x10" too. */
static bool take_number(const char **text, double *number)
{
	const char *start = *text + strspn(*text, " \t");
	size_t length = strspn(start, DIGITS ".");
	char *end;

	*number = strtod(start, &end);
	*text = end + strspn(end, " \t\r\n");
	return length && end == start + length;
}

/* More than 100% is allowed, because a volume or a processor's load can reach that. */
static double parse_fraction(const char *value)
{
	const char *rest = value;
	double part, whole = 100;
	bool valid = take_number(&rest, &part);

	if (*rest == '%') {
		rest++;
	} else if (*rest == '/') {
		rest++;
		valid &= take_number(&rest, &whole);
	}
	if (!valid || *rest || !whole)
		errx(EXIT_USAGE, "'%s' is not a percentage or a fraction.\n"
		     "Write it like 42, 42.5%% or 3/8.", value);
	return part / whole;
}

static int run_bar(const struct arguments *arguments)
{
	unsigned int flags = option_text_flags(arguments) | CHAROLED_KEEP_MARQUEE;
	unsigned int row = option_row(arguments);
	struct charoled_display *display;
	struct charoled_page *page;
	const char *label;
	double fraction;

	if (!arguments->operands[0])
		errx(EXIT_USAGE, "bar needs a value. For example: oledctl bar 42%%");
	fraction = parse_fraction(arguments->operands[0]);
	label = text_from_words(arguments->operands + 1);

	display = open_display(arguments, 0);
	page = new_page(display);
	if (check(charoled_page_add_bar(page, row, 1, 0, fraction, label, flags)) & CHAROLED_COARSE)
		warnx("%s", charoled_error_message());
	show_page(display, page);
	warn_if_hidden(display, row, 1);
	return EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.summary = "show a progress bar",
	.usage = "[OPTION]... VALUE [LABEL]...",
	.description =
		"Fill a row with a progress bar that moves by single dots, after the label if\n"
		"there is one. Write VALUE like 42, 42.5% or 3/8.\n",
	.options = { OPTION_DISPLAY, OPTION_ROW, OPTION_NO_REORDER },
	.operands = WORD_OPERANDS,
	.run = run_bar,
};
