// SPDX-License-Identifier: GPL-2.0-only
/* The text that the benchmark writes. */

#include <stdio.h>
#include <string.h>

#include "bench.h"

/* Full rows of letters, each of which differs from the round before. */
void fill_rows(char *text, size_t rows, size_t cols, int round)
{
	size_t size = rows * (cols + 1);

	for (size_t i = 0; i < size; i++)
		text[i] = i % (cols + 1) == cols ? '\n' : 'A' + (i + round) % 26;
	text[size - 1] = '\0';
}

/* Appends @c, which is below U+10000, and a NUL. Returns the place of the NUL. */
char *put_utf8(char *text, unsigned int c)
{
	if (c < 0x80)
		return text + sprintf(text, "%c", c);
	if (c < 0x800)
		return text + sprintf(text, "%c%c", 0xc0 | c >> 6, 0x80 | c % 64);
	return text + sprintf(text, "%c%c%c", 0xe0 | c >> 12, 0x80 | c / 64 % 64, 0x80 | c % 64);
}

static char *start_at_home(struct load *load)
{
	return stpcpy(load->bytes, "\033[H");
}

void every_cell(struct load *load, const struct sim *s, int round)
{
	char *text = start_at_home(load);

	fill_rows(text, s->rows, s->cols, round);
	load->expected = text;
}

void one_digit(struct load *load, const struct sim *s, int round)
{
	char *text = start_at_home(load);

	sprintf(text, "raspberrypi  up 12 d\n"
		      "IP       192.0.2.117\n"
		      "CPU  7%%   RAM 212 MB\n"
		      "Mon 3 May   12:34:5%d", round % 10);
	load->expected = text;
}

/* hd44780 wraps to the top where charoled scrolls; after 25 pages the two agree. */
void long_log(struct load *load, const struct sim *s, int round)
{
	char *text = start_at_home(load);

	fill_rows(text, LOG_LINES, COLS, round);
	load->expected = text + (LOG_LINES - ROWS) * LOG_LINE_SIZE;
}
