// SPDX-License-Identifier: GPL-2.0-only
/* The selftests' library as a command, for lib/sim.sh and for the demo. */

#include <argz.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/sim.h"

static char *join(char **words, char separator)
{
	size_t len;
	char *text;

	if (argz_create(words, &text, &len))
		sim_bail("out of memory");
	argz_stringify(text, len, separator);
	return text ?: "";
}

/* Keeps the board for later commands, and describes it as shell assignments. */
static bool keep(struct sim *s, bool ok)
{
	sim_keep(s);
	if (ok)
		printf("SIM=%s SIM_DIR=%s OLED=%s OLED_SYS=%s\n", s->name, s->dir, s->dev,
		       s->sysfs);
	return ok;
}

static bool do_plug(char **args)
{
	return keep(sim_plug("%s", join(args, ' ')), true);
}

static bool do_board(char **args)
{
	return keep(sim_board("%s", join(args, ' ')), true);
}

static bool do_use(char **args)
{
	return keep(sim_find(args[0]), true);
}

static bool do_add_node(char **args)
{
	struct sim *s = sim_find(args[0]);

	sim_add_node(s);
	return keep(s, true);
}

static bool do_await(char **args)
{
	struct sim *s = sim_find(args[0]);

	return keep(s, sim_await(s));
}

static bool do_attach(char **args)
{
	struct sim *s = sim_find(args[0]);

	return keep(s, args[1] ? sim_attach_dtbo(s, args[1]) : sim_attach(s));
}

static bool do_unbind(char **args)
{
	struct sim *s = sim_find(args[0]);

	return keep(s, sim_unbind(s));
}

static bool do_bind(char **args)
{
	struct sim *s = sim_find(args[0]);

	return keep(s, sim_bind(s));
}

static bool do_unplug(char **args)
{
	if (args[0])
		sim_unplug(sim_find(args[0]));
	else
		sim_unplug_all();
	return true;
}

static bool do_shows(char **args)
{
	return sim_shows(sim_find(args[0]), join(args + 1, '\n'));
}

static bool do_comes_to_show(char **args)
{
	return sim_comes_to_show(sim_find(args[0]), join(args + 1, '\n'));
}

/* Returns the number of bytes. */
static int parse_hex(char **words, u8 *bytes, int max)
{
	int count;

	for (count = 0; words[count]; count++) {
		char *end;
		unsigned long byte = strtoul(words[count], &end, 16);

		if (count == max || end == words[count] || *end || byte > UINT8_MAX)
			sim_bail("cannot compare with \"%s\"", words[count]);
		bytes[count] = byte;
	}
	return count;
}

static bool do_shows_codes(char **args)
{
	u8 codes[SIM_MAX_COLS + 1] = { };

	if (memchr(codes, 0, parse_hex(args + 3, codes, SIM_MAX_COLS)))
		sim_bail("cannot compare with the code 0");
	return sim_shows_codes(sim_find(args[0]), atoi(args[1]), atoi(args[2]), (char *)codes);
}

static bool do_shows_dots(char **args)
{
	u8 dots[SIM_DOT_ROWS];

	parse_hex(args + 3, dots, SIM_DOT_ROWS);
	return sim_shows_dots(sim_find(args[0]), atoi(args[1]), atoi(args[2]), dots);
}

static bool do_shows_cursor(char **args)
{
	return sim_shows_cursor(sim_find(args[0]), atoi(args[1]), atoi(args[2]), args[3]);
}

static bool do_clean(char **args)
{
	return sim_clean(sim_find(args[0]));
}

/* The board "-" is a copy of a board's panel file, on standard input. */
static struct sim_panel read_panel(const char *board)
{
	struct sim_panel panel;
	char report[2048] = "";

	if (strcmp(board, "-"))
		return sim_look(sim_find(board));
	if (!fread(report, 1, sizeof(report) - 1, stdin) || !sim_panel_parse(&panel, report))
		sim_bail("the input is not a board's panel file");
	return panel;
}

static bool do_text(char **args)
{
	struct sim_panel panel = read_panel(args[0]);
	char text[SIM_TEXT_MAX];

	sim_panel_text(&panel, text);
	return fputs(text, stdout) >= 0;
}

/* A blinking cursor is drawn in the phase in which it fills its cell. */
static u8 visible_dots(const struct sim_panel *panel, int row, int col, int line)
{
	bool has_cursor = row == panel->cursor_row && col == panel->cursor_col &&
			  strcmp(panel->cursor_style, "off");
	u8 dots[SIM_DOT_ROWS];

	if (!panel->lit)
		return 0;
	if (has_cursor && (line == SIM_DOT_ROWS - 1 || strcmp(panel->cursor_style, "underline")))
		return UINT8_MAX;
	sim_panel_dots(panel, row, col, dots);
	return dots[line];
}

static void print_dot_line(const struct sim_panel *panel, int row, int line)
{
	for (int col = 1; col <= panel->cols; col++) {
		u8 dots = visible_dots(panel, row, col, line);

		for (int bit = SIM_DOT_COLS - 1; bit >= 0; bit--)
			putchar(dots >> bit & 1 ? '#' : '.');
		putchar(col < panel->cols ? ' ' : '\n');
	}
}

static bool do_dots(char **args)
{
	struct sim_panel panel = read_panel(args[0]);

	for (int row = 1; row <= panel.rows; row++) {
		if (row > 1)
			putchar('\n');
		for (int line = 0; line < SIM_DOT_ROWS; line++)
			print_dot_line(&panel, row, line);
	}
	return true;
}

static const struct command {
	const char *name;
	bool (*run)(char **args);
	int min_args;
	const char *usage;
} commands[] = {
	{ "plug", do_plug, 1, "WORD..." },
	{ "board", do_board, 1, "WORD..." },
	{ "use", do_use, 1, "BOARD" },
	{ "add-node", do_add_node, 1, "BOARD" },
	{ "await", do_await, 1, "BOARD" },
	{ "attach", do_attach, 1, "BOARD [FILE.dtbo]" },
	{ "unbind", do_unbind, 1, "BOARD" },
	{ "bind", do_bind, 1, "BOARD" },
	{ "unplug", do_unplug, 0, "[BOARD]" },
	{ "shows", do_shows, 1, "BOARD ROW..." },
	{ "comes-to-show", do_comes_to_show, 1, "BOARD ROW..." },
	{ "shows-codes", do_shows_codes, 4, "BOARD ROW COLUMN HEX..." },
	{ "shows-dots", do_shows_dots, 3 + SIM_DOT_ROWS, "BOARD ROW COLUMN HEX..." },
	{ "shows-cursor", do_shows_cursor, 4, "BOARD ROW COLUMN STYLE" },
	{ "clean", do_clean, 1, "BOARD" },
	{ "text", do_text, 1, "BOARD|-" },
	{ "dots", do_dots, 1, "BOARD|-" },
	{ }
};

int main(int argc, char **argv)
{
	const struct command *command;

	for (command = commands; command->name; command++)
		if (argc - 2 >= command->min_args && !strcmp(argv[1], command->name))
			return command->run(argv + 2) ? EXIT_SUCCESS : EXIT_FAILURE;

	fputs("Usage:\n", stderr);
	for (command = commands; command->name; command++)
		fprintf(stderr, "  simctl %s %s\n", command->name, command->usage);
	return 2;
}
