// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The attributes marqueeN and marqueeN_columns. */

#include <stdio.h>
#include <stdlib.h>

#include "display/display.h"

#define TEXT_OF(row)	(charoled_format("marquee%u", row).text)
#define COLUMNS_OF(row)	(charoled_format("marquee%u_columns", row).text)

/* Returns the length of the text, which is 0 if the row has no marquee. */
int charoled_get_marquee_text(struct charoled_display *display, unsigned int row,
			      char text[CHAROLED_VALUE_SIZE])
{
	return charoled_display_get_attribute(display, TEXT_OF(row), text, CHAROLED_VALUE_SIZE);
}

int charoled_get_marquee_columns(struct charoled_display *display, unsigned int row,
				 struct column_range *columns)
{
	char value[NAME_SIZE];
	unsigned int first, last;
	int ret = charoled_display_get_attribute(display, COLUMNS_OF(row), value, sizeof(value));

	if (ret < 0)
		return ret;

	*columns = (struct column_range) { 1, display->columns };
	if (sscanf(value, "%u %u", &first, &last) == 2 && first && first <= last &&
	    last <= display->columns)
		*columns = (struct column_range) { first, last - first + 1 };
	return 0;
}

/* Writes only if the columns differ, so that plain text works where /sys is read-only. */
static int set_marquee_columns(struct charoled_display *display, unsigned int row,
			       struct column_range columns)
{
	struct column_range old;
	char value[NAME_SIZE];
	int ret = charoled_get_marquee_columns(display, row, &old);

	if (ret || (old.first == columns.first && old.width == columns.width))
		return ret;

	snprintf(value, sizeof(value), "%u %u", columns.first, columns.first + columns.width - 1);
	return charoled_display_set_attribute(display, COLUMNS_OF(row), value);
}

int charoled_start_marquee(struct charoled_display *display, unsigned int row,
			   struct column_range columns, const char *text)
{
	int ret = set_marquee_columns(display, row, columns);

	if (ret)
		return ret;
	return charoled_display_set_attribute(display, TEXT_OF(row), text);
}

/* The columns are reset too, or they would confine the row's next marquee. */
int charoled_end_marquee(struct charoled_display *display, unsigned int row)
{
	char text[CHAROLED_VALUE_SIZE];
	int ret = charoled_get_marquee_text(display, row, text);

	if (ret > 0)
		ret = charoled_display_set_attribute(display, TEXT_OF(row), "");
	if (ret)
		return ret;
	return set_marquee_columns(display, row, (struct column_range) { 1, display->columns });
}
