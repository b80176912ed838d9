// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows each line of the input on a display of 8x1 cells.
 *
 * show text    prints what read() would give
 * show codes   prints the codes in the font table "ascii" with no slots, so that
 *              every character is ASCII or its fallback
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "terminal/terminal.h"

#define COLS	8

static void print_text(const struct charoled_picture *picture)
{
	char text[CHAROLED_TEXT_MAX];

	fwrite(text, 1, charoled_picture_text(picture, text), stdout);
}

static void print_codes(const struct charoled_picture *picture)
{
	static const struct charoled_font_choice choice = { .fixed = &charoled_rom_ascii };
	static const struct charoled_char_counts no_marquee;
	static const struct charoled_frame last;
	struct charoled_frame frame;

	charoled_encode(picture, &no_marquee, &choice, &last, &frame);
	printf("%.*s\n", COLS, frame.codes);
}

int main(int argc, char **argv)
{
	bool codes = argc == 2 && !strcmp(argv[1], "codes");
	struct charoled_terminal terminal;
	char *line = NULL;
	size_t size = 0;
	ssize_t len;

	if (!codes && (argc != 2 || strcmp(argv[1], "text")))
		errx(EXIT_FAILURE, "usage: show text|codes <FILE");

	charoled_terminal_init(&terminal, 1, COLS);
	while ((len = getline(&line, &size, stdin)) > 0) {
		charoled_terminal_show(&terminal, line, len);
		(codes ? print_codes : print_text)(&terminal.screen.picture);
	}

	return fflush(stdout) || ferror(stdout);
}
