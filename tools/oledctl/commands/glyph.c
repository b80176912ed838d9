// SPDX-License-Identifier: GPL-2.0-only
/* oledctl glyph: define, show and free the user's glyphs. */

#include <err.h>
#include <stdlib.h>

#include "display.h"
#include "input.h"
#include "lib/util.h"

#define LEFTMOST_DOT	0x10

static unsigned int parse_slot(struct charoled_display *display, const char *word)
{
	unsigned int slots = charoled_display_glyph_slots(display);

	if (!slots)
		errx(EXIT_FAILURE, "%s has no glyph slots, because its glyph-slots property is 0.\n"
		     "To define glyphs, raise that in the overlay or the device tree.",
		     charoled_display_name(display));
	if (!word || !is_decimal(word) || word[1] || (unsigned int)atoi(word) >= slots)
		errx(EXIT_USAGE, "glyph needs a slot from 0 to %u first.\n"
		     "For example: oledctl glyph 0 heart.txt", slots - 1);
	return atoi(word);
}

static void set_glyph(struct charoled_display *display, unsigned int slot, const uint8_t *rows)
{
	check(charoled_display_set_glyph(display, slot, rows));
	check(charoled_display_sync(display));
}

static void print_dot_art(const uint8_t *rows)
{
	for (int i = 0; i < CHAROLED_GLYPH_ROWS; i++) {
		for (unsigned int dot = LEFTMOST_DOT; dot; dot >>= 1)
			putchar(rows[i] & dot ? '#' : '.');
		putchar('\n');
	}
}

static void print_every_glyph(struct charoled_display *display)
{
	for (unsigned int slot = 0; slot < charoled_display_glyph_slots(display); slot++) {
		uint8_t rows[CHAROLED_GLYPH_ROWS];
		bool defined = check(charoled_display_get_glyph(display, slot, rows));

		printf("glyph %u:%s\n", slot, defined ? "" : " free");
		if (defined)
			print_dot_art(rows);
	}
}

static void print_glyph(struct charoled_display *display, unsigned int slot)
{
	uint8_t rows[CHAROLED_GLYPH_ROWS];

	if (!check(charoled_display_get_glyph(display, slot, rows)))
		errx(EXIT_FAILURE, "slot %u is free, so there is no glyph to print.\n"
		     "To define one, add the name of a file, or - for standard input.", slot);
	print_dot_art(rows);
}

/* What follows the slot is the name of a file, or the pasted glyph itself. */
static struct input read_source(const struct arguments *arguments)
{
	const char *file = option_value(arguments, "file");
	char *const *words = arguments->operands + 1;

	if (file)
		return input_from_file(file);
	if (words[1] || (access(words[0], F_OK) && strpbrk(words[0], ",{\\\n")))
		return input_from_words(words);
	return input_from_file(words[0]);
}

static void define_glyph(struct charoled_display *display, unsigned int slot,
			 const struct arguments *arguments)
{
	struct input source = read_source(arguments);
	uint8_t rows[CHAROLED_GLYPH_ROWS];
	int line = check(charoled_decode_glyph(rows, source.bytes, source.length, source.name));

	warn_of_guessed_encoding(source.name, line);
	set_glyph(display, slot, rows);
}

static int run_glyph(const struct arguments *arguments)
{
	const char *slot = arguments->operands[0];
	bool frees = option_given(arguments, "free");
	int actions = frees + option_given(arguments, "file") + (slot && arguments->operands[1]);
	struct charoled_display *display;

	if (actions > 1)
		errx(EXIT_USAGE, "glyph takes one file or --free, not both. Leave one out.");

	display = open_display(arguments, CHAROLED_OPEN_READ_ONLY);
	if (frees)
		set_glyph(display, parse_slot(display, slot), NULL);
	else if (actions)
		define_glyph(display, parse_slot(display, slot), arguments);
	else if (slot || !charoled_display_glyph_slots(display))
		print_glyph(display, parse_slot(display, slot));
	else
		print_every_glyph(display);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.summary = "define, print or remove a character of your own",
	.usage = "[OPTION]... SLOT FILE\n[OPTION]... SLOT ARRAY\n[OPTION]... SLOT --free\n"
		 "[OPTION]... [SLOT]",
	.description =
		"A glyph is a character of 5x8 dots that you draw. The display keeps it in a\n"
		"SLOT from 0 to 7, and the character U+F000 + SLOT shows it. Give a drawing made\n"
		"of # and ., a PBM image, or an array copied from an Arduino or Python program.\n"
		"With only a slot, print that glyph. With no slot, print them all.\n",
	.options = {
		OPTION_DISPLAY,
		OPTION_FILE,
		{ "free", 0, NULL, "remove the glyph, so the driver can use its slot" },
	},
	.operands = WORD_OPERANDS,
	.run = run_glyph,
};
