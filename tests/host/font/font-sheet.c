// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints every shape of the driver's font as a PBM image, in Unicode's order.
 * Each line is labelled with its first code point.
 */

#include <stdio.h>
#include <stdlib.h>

#include "../../kunit/font_chars.h"
#include "dots.h"

#define LABEL_CELLS	6
#define LINE_SHAPES	32
#define LINE_CELLS	(LABEL_CELLS + LINE_SHAPES)
#define MOST_SHAPES	4096

static int compare_chars(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

static unsigned int list_chars(u32 *list)
{
	unsigned int count = 0;

	for (unsigned int i = 0; font_chars(i); i++)
		for (const wchar_t *chars = font_chars(i); *chars;)
			list[count++] = charoled_next_char(&chars);
	qsort(list, count, sizeof(*list), compare_chars);
	return count;
}

static void print_line(const u32 *chars)
{
	struct charoled_glyph cells[LINE_CELLS] = { };
	char label[16];

	snprintf(label, sizeof(label), "%04X  ", chars[0]);
	for (int i = 0; i < LABEL_CELLS; i++)
		charoled_font_glyph(label[i], &cells[i]);
	for (int i = 0; i < LINE_SHAPES; i++)
		charoled_font_glyph(chars[i], &cells[LABEL_CELLS + i]);
	dots_row(cells, LINE_CELLS);
}

int main(void)
{
	static u32 chars[MOST_SHAPES];
	unsigned int lines = (list_chars(chars) + LINE_SHAPES - 1) / LINE_SHAPES;

	dots_begin(lines, LINE_CELLS);
	for (unsigned int line = 0; line < lines; line++)
		print_line(&chars[line * LINE_SHAPES]);
	return fflush(stdout) || ferror(stdout);
}
