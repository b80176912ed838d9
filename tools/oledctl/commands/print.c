// SPDX-License-Identifier: GPL-2.0-only
/* oledctl print: text on some rows, cut off, wrapped, scrolling or as a log. */

#include <err.h>
#include <stdlib.h>

#include "commands/print.h"
#include "input.h"
#include "picture.h"

#define DEFAULT_PAGE_TIME	3
#define MAX_PAGE_TIME		3600

/* Fills one row, and returns whether any text is left. */
static bool add_row(const struct print_area *area, unsigned int row, struct charoled_layout *layout)
{
	int result = check(charoled_page_add_layout(area->page, row, area->column, area->width,
						    layout));
	unsigned int width = area->width;

	if (!width)
		width = charoled_display_columns(area->display) - area->column + 1;

	if ((result & CHAROLED_CUT) && (area->flags & CHAROLED_SCROLL))
		warnx("row %u is cut, because only 1000 characters can scroll. Shorten the line.",
		      row);
	else if (result & CHAROLED_CUT)
		warnx("row %u is cut at %u columns. To show all of it, add --wrap or --scroll.",
		      row, width);
	return result & CHAROLED_MORE;
}

/* Each line takes a row, and the rows below the last line stay as they are. */
static void print_lines(const struct print_area *area, struct charoled_layout *layout)
{
	unsigned int count = 0;
	bool more;

	do
		more = add_row(area, area->row + count++, layout);
	while (more && count < area->rows);

	if (more)
		warnx("the text goes on below row %u, so its last lines are left out.\n"
		      "Add --wrap to show it page by page, or use 'tail -n %u' to show its end.",
		      charoled_display_rows(area->display), count);
	show_page(area->display, area->page);
	warn_if_area_hidden(area, count);
}

/* This waits after the last of several pages too, or the next command would erase it unread. */
static void print_pages(const struct print_area *area, struct charoled_layout *layout,
			double seconds)
{
	bool more = true;

	for (unsigned int number = 0; more; number++) {
		for (unsigned int i = 0; i < area->rows; i++)
			more = add_row(area, area->row + i, layout);
		show_page(area->display, area->page);
		if (!number)
			warn_if_area_hidden(area, area->rows);
		if (number || more)
			pause_for(seconds);
	}
}

void warn_if_area_hidden(const struct print_area *area, unsigned int rows)
{
	if (area->flags & CHAROLED_SCROLL)
		warn_if_blanked(area->display);
	else
		warn_if_hidden(area->display, area->row, rows);
}

static void check_combination(const struct arguments *arguments)
{
	bool wrap = option_given(arguments, "wrap");
	bool follow = option_given(arguments, "follow");

	if (wrap && option_given(arguments, "scroll"))
		errx(EXIT_USAGE, "print takes either --wrap or --scroll, not both. Leave one out.");
	if (!wrap && option_given(arguments, "page-time"))
		errx(EXIT_USAGE, "--page-time needs --wrap, because only --wrap makes pages.");
	if (follow && option_given(arguments, "page-time"))
		errx(EXIT_USAGE, "--follow makes no pages. Leave out --page-time.");
	if (follow && arguments->operands[0])
		errx(EXIT_USAGE, "--follow takes no text. Give it a pipe or --file instead.");
}

static struct print_area parse_area(const struct arguments *arguments)
{
	bool partial = option_given(arguments, "column") || option_given(arguments, "width");
	struct print_area area = {
		.row = option_row(arguments),
		.column = option_number(arguments, "column", 1, CHAROLED_MAX_COLS, 1),
		.width = option_number(arguments, "width", 1, CHAROLED_MAX_COLS, 0),
		.flags = option_text_flags(arguments),
	};

	/* Only --scroll with --column or --width may move a marquee to other columns. */
	if (!partial || !(area.flags & CHAROLED_SCROLL))
		area.flags |= CHAROLED_KEEP_MARQUEE;
	return area;
}

/* The area reaches to the bottom. A row that is too low is left for the library to refuse. */
static void open_area(struct print_area *area, const struct arguments *arguments)
{
	unsigned int rows;

	area->display = open_display(arguments, 0);
	area->page = new_page(area->display);
	rows = charoled_display_rows(area->display);
	area->rows = area->row <= rows ? rows - area->row + 1 : 1;
}

static int run_print(const struct arguments *arguments)
{
	double page_time = option_seconds(arguments, "page-time", MAX_PAGE_TIME, DEFAULT_PAGE_TIME);
	struct print_area area = parse_area(arguments);
	bool wrap = area.flags & CHAROLED_WRAP;
	struct charoled_layout *layout;

	check_combination(arguments);
	if (option_given(arguments, "follow")) {
		const char *file = option_value(arguments, "file");

		open_area(&area, arguments);
		if (option_given(arguments, "row"))
			area.rows = 1;
		return follow_file(&area, file ? file : "-");
	}

	check(charoled_layout_new(&layout, text_from_arguments(arguments, wrap), area.flags));
	open_area(&area, arguments);
	if (wrap)
		print_pages(&area, layout, page_time);
	else
		print_lines(&area, layout);
	return EXIT_SUCCESS;
}

const struct command print_command = {
	.name = "print",
	.summary = "put text on a row, or show a file or a pipe",
	.usage = "[OPTION]... TEXT...\n[OPTION]... [--file FILE]",
	.description =
		"Put text on a row, and clear the rest of the row. With no TEXT, read a file or\n"
		"standard input; each line takes a row. Control characters are shown, not obeyed.\n"
		"Put -- before text that may start with a dash.\n",
	.options = {
		OPTION_DISPLAY,
		OPTION_ROW,
		{ "column", 'c', "COLUMN", "change the row only from this column on" },
		{ "width", 0, "CELLS", "change only this many columns" },
		OPTION_ALIGN,
		OPTION_FILE,
		{ "follow", 'F', NULL, "show new lines as they arrive (in --row, if given)" },
		{ "wrap", 'w', NULL, "break lines at spaces, and show them page by page" },
		{ "page-time", 0, "SECONDS", "how long each page stays (default: 3)" },
		{ "scroll", 's', NULL, "let a line that is too long scroll" },
		OPTION_NO_REORDER,

		/* Scripts may shorten --wrap to --w, and --width must not make that ambiguous. */
		{ "w", 'w', NULL, NULL },
	},
	.operands = WORD_OPERANDS,
	.run = run_print,
};
