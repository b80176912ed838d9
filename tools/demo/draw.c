// SPDX-License-Identifier: GPL-2.0-only
/*
 * draw blocks|svg	copy standard input, and draw the dots that the guest's "look" prints
 * draw live FILE	draw only the dots from FILE, with each picture over the last
 * draw height COLUMNS ROWS TERMINAL-COLUMNS TERMINAL-LINES
 *			print the height of the live picture of a display of that size
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "../preview/render.h"

#define HOME_AND_ERASE	"\033[H\033[J"

/* The dots get smaller before the guest's shell gets fewer lines than this. */
#define SHELL_LINES	10

/* Returns NULL at the end of the input. The line lasts until the next call. */
static const char *read_line(void)
{
	static size_t size;
	static char *line;
	ssize_t length = getline(&line, &size, stdin);

	if (length < 0)
		return NULL;
	while (length && (line[length - 1] == '\n' || line[length - 1] == '\r'))
		line[--length] = '\0';
	return line;
}

/* A serial port sends a stray byte or two as it is set up, so the mark may not start its line. */
static bool starts_picture(const char *line)
{
	const char *mark = strrchr(line, '<');

	return mark && !strcmp(mark, "<dots>");
}

static void read_dots(struct dots *dots)
{
	const char *line;

	*dots = (struct dots){ };
	while ((line = read_line()) && strcmp(line, "</dots>") && dots->height < MAX_DOTS_HEIGHT) {
		size_t length = strnlen(line, MAX_DOTS_WIDTH);

		memcpy(dots->at[dots->height++], line, length);
		dots->width = MAX(dots->width, length);
	}
}

static const struct style *fit(const struct dots *dots, int columns, int lines)
{
	const struct style *style = render_fit(dots, columns, MAX(lines, 0));

	return style ? style : &style_braille;
}

static void draw(const char *mode, const struct dots *dots)
{
	struct winsize size = { };

	if (!strcmp(mode, "svg")) {
		render_svg(stdout, dots);
	} else if (!strcmp(mode, "live")) {
		ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
		fputs(HOME_AND_ERASE, stdout);
		render_dots(stdout, dots, fit(dots, size.ws_col, size.ws_row), COLOURS_OLED, "\n");
	} else {
		render_dots(stdout, dots, &style_blocks, NULL, "\n");
		putchar('\n');
	}
}

static void print_height(char **numbers)
{
	struct dots dots = {
		.width = atoi(numbers[0]) * CELL_WIDTH - 1,
		.height = atoi(numbers[1]) * CELL_HEIGHT - 1,
	};
	const struct style *style = fit(&dots, atoi(numbers[2]), atoi(numbers[3]) - SHELL_LINES);

	printf("%u\n", render_lines(style, &dots));
}

static void copy_input(const char *mode)
{
	const char *line;
	struct dots dots;

	while ((line = read_line())) {
		if (starts_picture(line)) {
			read_dots(&dots);
			draw(mode, &dots);
		} else if (strcmp(mode, "live")) {
			fprintf(strcmp(mode, "svg") ? stdout : stderr, "%s\n", line);
		}
		fflush(stdout);
	}
}

int main(int argc, char **argv)
{
	if (argc == 6 && !strcmp(argv[1], "height")) {
		print_height(argv + 2);
	} else if (argc == 3 && !strcmp(argv[1], "live")) {
		puts("Booting an emulated Raspberry Pi 3... (Ctrl-A X quits)");
		if (!freopen(argv[2], "r", stdin))
			err(EXIT_FAILURE, "%s", argv[2]);
		copy_input(argv[1]);
	} else if (argc == 2) {
		copy_input(argv[1]);
	} else {
		errx(EXIT_FAILURE, "the top of draw.c says how to call it");
	}
	return EXIT_SUCCESS;
}
