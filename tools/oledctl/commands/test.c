// SPDX-License-Identifier: GPL-2.0-only
/* oledctl test: a pattern that shows wrong wiring, a wrong size or a wrong ROM. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "input.h"
#include "lcd_roms.h"

#define SAMPLE_CELLS	3

/* A wrong character is easy to spot in the alphabet, which also uses data bits 0 to 6. */
static const char sequence[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopqrstuvwxyz";

static const char advice[] =
	"\n"
	"If it does not:\n"
	"  Nothing, or a row of blocks   check power, contrast, RS, E, and R/W to ground\n"
	"  Wrong or jumbled letters      check the order of the data lines\n"
	"  A row does not begin and end  the size is wrong: run 'sudo oledctl setup'\n"
	"    with its number             again, or set module=, or display_width=\n"
	"                                and display_height=, in config.txt\n"
	"  Only the three letters after  the ROM is not %s: on an LCD,\n"
	"    the first 1 are wrong       run 'oledctl test --rom'\n";

/* Three letters of @table that come out wrong if the module has another ROM. */
static const char *rom_sample(const char *table)
{
	bool russian = !strcmp(table, "english-russian") || !strcmp(table, "cyrillic");

	return russian ? "БЖЯ" : "äöü";
}

/* Each row starts and ends with its number. The first also has a sample of the ROM. */
static char *make_pattern(unsigned int rows, unsigned int columns, const char *table)
{
	char *pattern = allocate(rows + 1, columns + sizeof("äöü\n")), *end = pattern;
	unsigned int next = 0;

	for (unsigned int row = 1; row <= rows; row++) {
		unsigned int cells = row == 1 ? 1 + SAMPLE_CELLS : 1;

		end += sprintf(end, "%u%s", row, row == 1 ? rom_sample(table) : "");
		for (; cells + 1 < columns; cells++)
			*end++ = sequence[next++ % strlen(sequence)];
		end += sprintf(end, "%u\n", row);
	}
	return pattern;
}

static void show(struct charoled_display *display, const char *text)
{
	check(charoled_display_show(display, text, CHAROLED_KEEP_MARQUEE));
	check(charoled_display_sync(display));
}

static void test_pattern(struct charoled_display *display)
{
	const char *table = format_text("%s", read_attribute(display, "font_table_active"));

	show(display, make_pattern(charoled_display_rows(display),
				   charoled_display_columns(display), table));
	printf("%s should now show exactly this, from edge to edge:\n",
	       charoled_display_name(display));
	print_picture(display);
	printf(advice, table);
}

static const struct lcd_rom *assumed_rom(struct charoled_display *display)
{
	for (const struct lcd_rom *rom = lcd_roms; rom->name; rom++)
		if (attribute_is(display, "font_table_active", rom->name))
			return rom;
	errx(EXIT_FAILURE, "%s needs no ROM test, because its controller has these tables:\n  %s",
	     charoled_display_name(display),
	     read_attribute(display, "font_table_available") + strlen("auto "));
}

static void test_rom(struct charoled_display *display)
{
	const struct lcd_rom *assumed = assumed_rom(display);

	show(display, lcd_rom_codes);
	printf("%s now shows five codes of its ROM. Which are they?\n\n",
	       charoled_display_name(display));
	puts("  It shows   Add to the dtoverlay line");
	for (const struct lcd_rom *rom = lcd_roms; rom->name; rom++)
		printf("  %s      font_table=%s%s\n", rom->shows, rom->name,
		       rom == assumed ? "   (in use now)" : "");
	puts("\nThe line is in /boot/firmware/config.txt. Reboot after a change.");
}

static int run_test(const struct arguments *arguments)
{
	struct charoled_display *display = open_display(arguments, 0);

	if (option_given(arguments, "rom"))
		test_rom(display);
	else
		test_pattern(display);
	warn_if_hidden(display, 1, charoled_display_rows(display));
	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.summary = "show a pattern that reveals mistakes in wiring, size or font",
	.usage = "[OPTION]...",
	.description =
		"Fill the display with a pattern. Then print what it should look like, and what\n"
		"each kind of difference means.\n",
	.options = {
		OPTION_DISPLAY,
		{ "rom", 0, NULL, "find out which font (character ROM) an LCD has" },
	},
	.run = run_test,
};
