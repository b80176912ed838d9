// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Putting a page on a display that other programs may be using. */

#include <stdio.h>

#include "page/page.h"

/*
 * The cursor and the modes belong to the display. Save them, turn off origin mode
 * and line drawing, and restore them afterwards.
 */
#define SAVE_CURSOR	"\0337\033[?6l\033(B\017"
#define RESTORE_CURSOR	"\0338"
#define MOVE_CURSOR	"\033[%u;%uH"
#define INSERT_MODE_OFF	"\033[4l"
#define FULL_RESET	"\033c"

/* The driver applies this many bytes at once. The worst page takes under half of them. */
#define ATOMIC_WRITE	4096

/*
 * Insert mode cannot be saved. It does no harm if the new cells reach the right edge,
 * because the old ones are then all pushed off the row.
 */
static size_t format_row(char *bytes, const struct charoled_page *page, unsigned int number)
{
	const struct page_row *row = &page->rows[number - 1];
	unsigned int columns = page->display->columns;
	size_t length = 0;

	for (unsigned int first = 0, end; first < columns; first = end + 1) {
		end = first;
		while (row->drawn >> end & 1)
			end++;
		if (end == first)
			continue;

		length += sprintf(bytes + length, "%s" MOVE_CURSOR,
				  end < columns ? INSERT_MODE_OFF : "", number, first + 1);
		length += charoled_narrow(bytes + length, row->cells + first, end - first);
	}
	return length;
}

static int write_cells(const struct charoled_page *page)
{
	char bytes[ATOMIC_WRITE] = SAVE_CURSOR;
	size_t length = strlen(SAVE_CURSOR);

	for (unsigned int row = 1; row <= page->display->rows; row++)
		length += format_row(bytes + length, page, row);
	if (length == strlen(SAVE_CURSOR))
		return 0;

	length += sprintf(bytes + length, RESTORE_CURSOR);
	return charoled_display_write(page->display, bytes, length);
}

static int start_marquees(const struct charoled_page *page)
{
	int ret = 0;

	for (unsigned int i = 0; i < page->display->rows && !ret; i++)
		if (page->rows[i].marquee_columns.width)
			ret = charoled_start_marquee(page->display, i + 1,
						     page->rows[i].marquee_columns,
						     page->rows[i].marquee);
	return ret;
}

static int uncover_cells(struct charoled_display *display, unsigned int row, uint64_t cells)
{
	char text[CHAROLED_VALUE_SIZE];
	struct column_range columns;
	int ret = charoled_get_marquee_text(display, row, text);

	if (ret <= 0)
		return ret;

	ret = charoled_get_marquee_columns(display, row, &columns);
	if (ret || !(column_mask(columns) & cells))
		return ret;
	return charoled_end_marquee(display, row);
}

/* The marquees belong to the screen under an alert, so an alert leaves them alone. */
static int end_marquees(const struct charoled_page *page)
{
	int ret = 0;

	for (unsigned int i = 0; i < page->display->rows && !page->display->is_alert && !ret; i++)
		if (page->rows[i].uncovered && !page->rows[i].marquee_columns.width)
			ret = uncover_cells(page->display, i + 1, page->rows[i].uncovered);
	return ret;
}

/* Marquees end last, so that the old text under them never shows. */
static int show_locked(const struct charoled_page *page)
{
	int ret = charoled_check_dialect(page->display);

	if (ret)
		return ret;

	ret = start_marquees(page);
	if (ret)
		return ret;

	ret = write_cells(page);
	if (ret)
		return ret;
	return end_marquees(page);
}

int charoled_page_show(struct charoled_page *page)
{
	int ret;

	pthread_mutex_lock(&page->display->lock);
	ret = show_locked(page);
	pthread_mutex_unlock(&page->display->lock);

	memset(page->rows, 0, sizeof(page->rows));
	return ret;
}

/* Shows @page unless filling it gave the error @result. */
static int show_if_filled(struct charoled_page *page, int result)
{
	int ret = result < 0 ? 0 : charoled_page_show(page);

	return ret ? ret : result;
}

static int add_every_row(struct charoled_page *page, const char *text, unsigned int flags)
{
	struct charoled_layout *layout;
	int ret = charoled_layout_new(&layout, text, flags);
	int cut = 0;

	for (unsigned int row = 1; row <= page->display->rows && ret >= 0; row++) {
		cut |= ret & CHAROLED_CUT;
		ret = charoled_page_add_layout(page, row, 1, 0, layout);
	}
	charoled_layout_free(layout);
	return ret < 0 ? ret : ret | cut;
}

int charoled_display_show(struct charoled_display *display, const char *text, unsigned int flags)
{
	struct charoled_page page = { .display = display };

	return show_if_filled(&page, add_every_row(&page, text, flags));
}

int charoled_display_print(struct charoled_display *display, unsigned int row, const char *text,
			   unsigned int flags)
{
	struct charoled_page page = { .display = display };

	return show_if_filled(&page, charoled_page_add_text(&page, row, 1, 0, text, flags));
}

static int clear_locked(struct charoled_display *display)
{
	int ret = charoled_check_dialect(display);

	if (ret)
		return ret;

	ret = charoled_display_write(display, FULL_RESET, strlen(FULL_RESET));
	for (unsigned int row = 1; row <= display->rows && !display->is_alert && !ret; row++)
		ret = charoled_end_marquee(display, row);
	return ret;
}

int charoled_display_clear(struct charoled_display *display)
{
	int ret;

	pthread_mutex_lock(&display->lock);
	ret = clear_locked(display);
	pthread_mutex_unlock(&display->lock);
	return ret;
}
