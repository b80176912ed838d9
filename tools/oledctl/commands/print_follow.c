// SPDX-License-Identifier: GPL-2.0-only
/* oledctl print --follow: the newest lines of an input that may never end. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands/print.h"
#include "input.h"
#include "picture.h"

struct log {
	const struct print_area *area;
	const char *name;		/* of the input, for messages */
	char *lines[CHAROLED_MAX_ROWS];	/* the newest lines, oldest first */
	unsigned int count;
	unsigned int empty_lines;	/* those that wait for a line with text */
	bool changed;			/* since it was last drawn */
	bool drawn;
	bool warned_of_encoding;
	bool display_is_silent;
};

static void keep_line(struct log *log, const char *line)
{
	if (log->count == log->area->rows) {
		free(log->lines[0]);
		memmove(log->lines, log->lines + 1, --log->count * sizeof(*log->lines));
	}
	log->lines[log->count++] = format_text("%s", line);
	log->changed = true;
}

/*
 * Empty lines at the end would push the text off the display, so they wait until more
 * text follows. On a single row, an empty line is the way to clear it.
 */
static void add_line(struct log *log, const char *line)
{
	if (!*line && log->area->rows > 1) {
		log->empty_lines += log->empty_lines < CHAROLED_MAX_ROWS;
		return;
	}
	for (; log->empty_lines; log->empty_lines--)
		keep_line(log, "");
	keep_line(log, line);
}

/*
 * Lays @line out from row @first of the area, counted from 0, and returns how many rows
 * it takes. A row above the area is put on its top row, where a later one replaces it.
 */
static int lay_out(const struct print_area *area, struct charoled_page *page, const char *line,
		   int first)
{
	struct charoled_layout *layout;
	int row = first, result;

	check(charoled_layout_new(&layout, line, area->flags));
	do {
		result = check(charoled_page_add_layout(page, area->row + (row > 0 ? row : 0),
							area->column, area->width, layout));
		row++;
	} while ((result & CHAROLED_MORE) && row - first < (int)area->rows);

	charoled_layout_free(layout);
	return row - first;
}

/* Only a wrapped line can take several rows. One that would overfill the area loses its end. */
static int count_rows(const struct log *log)
{
	struct charoled_page *scratch = new_page(log->area->display);
	int rows = 0;

	for (unsigned int i = 0; i < log->count; i++)
		rows += lay_out(log->area, scratch, log->lines[i], 0);
	charoled_page_free(scratch);
	return rows;
}

/* The driver recovers from a fault on the bus, so that must not end the command. */
static void wait_for_display(struct log *log)
{
	int ret = charoled_display_sync(log->area->display);

	if (ret != -EIO)
		check(ret);
	else if (!log->display_is_silent)
		warnx("%s", charoled_error_message());
	log->display_is_silent = ret;
}

static void draw(struct log *log)
{
	const struct print_area *area = log->area;
	int spare = (int)area->rows - count_rows(log);
	int row = spare < 0 ? spare : 0;

	for (unsigned int i = 0; i < log->count; i++)
		row += lay_out(area, area->page, log->lines[i], row);
	while (row < (int)area->rows)
		row += lay_out(area, area->page, "", row);

	check(charoled_page_show(area->page));
	wait_for_display(log);
	if (!log->drawn)
		warn_if_area_hidden(area, area->rows);
	log->drawn = true;
	log->changed = false;
}

static int handle_line(const char *line, int guessed, void *data)
{
	struct log *log = data;

	if (guessed && !log->warned_of_encoding) {
		warn_of_guessed_encoding(log->name, guessed);
		log->warned_of_encoding = true;
	}

	if (line)
		add_line(log, line);
	else if (log->changed)
		draw(log);
	return 0;
}

/* Returns the exit status. */
int follow_file(const struct print_area *area, const char *path)
{
	struct log log = { .area = area };
	int fd = open_input(path, &log.name);

	/* Refuse a wrong row or column now, because the first line may take hours to come. */
	lay_out(area, area->page, "", 0);

	check(charoled_read_lines(fd, handle_line, &log));
	return log.display_is_silent ? EXIT_FAILURE : EXIT_SUCCESS;
}
