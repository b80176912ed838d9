// SPDX-License-Identifier: GPL-2.0-only
/*
 * Encodes UTF-8 text as a series of full pages on a 20x4 with the A00 ROM.
 * White space counts once, so that no cell is wasted.
 *
 * font-pages          prints the pages, their cells, and how many of those show '?'
 * font-pages COUNT    prints the first pages as a PBM image
 */

#include <err.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "dots.h"
#include "font/encode.h"
#include "font/font.h"

#define ROWS	4
#define COLS	20
#define CELLS	(ROWS * COLS)

static const struct charoled_font_choice a00 = {
	.fixed = &charoled_rom_a00,
	.slots = CHAROLED_GLYPHS,
};

static struct charoled_picture picture = { .rows = ROWS, .cols = COLS };
static struct charoled_frame frame = { .rom = &charoled_rom_a00 };

static bool next_page(void)
{
	static const struct charoled_char_counts still;
	struct charoled_frame last = frame;

	for (int i = 0; i < CELLS;) {
		wint_t ch = getwchar();

		if (ch == WEOF && !feof(stdin))
			errx(EXIT_FAILURE, "the text is not UTF-8");
		if (ch == WEOF)
			return false;
		if (ch > ' ')
			picture.cells[i++] = ch;
		else if (i && picture.cells[i - 1] != ' ')
			picture.cells[i++] = ' ';
	}
	charoled_encode(&picture, &still, &a00, &last, &frame);
	return true;
}

static void count_pages(void)
{
	unsigned long pages = 0, unknown = 0;

	for (; next_page(); pages++)
		for (int i = 0; i < CELLS; i++)
			unknown += frame.codes[i] == '?' && picture.cells[i] != '?';
	printf("%lu %lu %lu\n", pages, pages * CELLS, unknown);
}

/* The ROM's characters are drawn in the driver's font. */
static void draw_row(const u8 *codes)
{
	struct charoled_glyph cells[COLS] = { };

	for (int col = 0; col < COLS; col++)
		if (codes[col] < CHAROLED_FIRST_ROM_CODE)
			cells[col] = frame.slots[codes[col] - CHAROLED_SLOT_CODE];
		else
			charoled_font_glyph(charoled_rom_char(frame.rom, codes[col]), &cells[col]);
	dots_row(cells, COLS);
}

static void draw_pages(int count)
{
	static const struct charoled_glyph gap[COLS];

	dots_begin(count * (ROWS + 1), COLS);
	while (count--) {
		if (!next_page())
			errx(EXIT_FAILURE, "the text is too short");
		for (int row = 0; row < ROWS; row++)
			draw_row(&frame.codes[row * COLS]);
		dots_row(gap, COLS);
	}
}

int main(int argc, char **argv)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "there is no locale C.UTF-8");
	if (argc > 2 || (argc == 2 && atoi(argv[1]) < 1))
		errx(EXIT_FAILURE, "usage: font-pages [COUNT] <TEXT");

	if (argc == 2)
		draw_pages(atoi(argv[1]));
	else
		count_pages();
	return fflush(stdout) || ferror(stdout);
}
