// SPDX-License-Identifier: GPL-2.0-only
/* oledctl preview: a virtual display in the terminal. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "files.h"
#include "oledctl/input.h"
#include "run/mirror.h"
#include "run/program.h"
#include "run/server.h"
#include "run/supervise.h"
#include "virtual.h"
#include "window.h"

#define DEFAULT_MODULE	"nhd-0216szw"

/* The size of a bare controller's display, unless --size gives another. */
#define DEFAULT_COLUMNS	16
#define DEFAULT_ROWS	2

static bool has_program;
static bool has_window;
static struct mirror *mirror;
static const char *save_path;
static FILE *save_file;

static void create_display(const struct charoled_model *model, const char *size)
{
	unsigned int columns = model->cols ? model->cols : DEFAULT_COLUMNS;
	unsigned int rows = model->rows ? model->rows : DEFAULT_ROWS;
	unsigned int max_rows = model->profile->max_rows;
	char extra;

	if (size && (sscanf(size, "%3u%*1[xX]%3u%c", &columns, &rows, &extra) != 2 || !columns ||
		     columns > CHAROLED_MAX_COLS || !rows || rows > max_rows))
		errx(EXIT_USAGE, "'%s' is not a size that the %s can have.\n"
		     "Give COLUMNSxROWS, up to %ux%u.",
		     size, model->name, CHAROLED_MAX_COLS, max_rows);
	virtual_init(model, columns, rows);
}

static void start_session(void)
{
	if (has_program) {
		server_start();
		device_serve();
		tty_serve();
		keys_serve();
		mirror = i2c_serve();
	} else {
		input_start();
	}
	if (has_window)
		window_open(has_program);
}

static int64_t poll_session(int64_t now)
{
	int64_t backpack_at = mirror ? mirror_poll(mirror, now) : NEVER;
	int64_t display_at = virtual_poll(now);
	int64_t window_at = has_window ? window_poll(now) : NEVER;

	return MIN(MIN(backpack_at, display_at), window_at);
}

static bool save_screen(void)
{
	const char *suffix = strrchr(save_path, '.');
	struct dots dots;

	virtual_dots(&dots, true);
	if (suffix && !strcasecmp(suffix, ".svg"))
		render_svg(save_file, &dots);
	else
		fputs(virtual_text(), save_file);

	if (!ferror(save_file) && !fclose(save_file))
		return true;
	warn("cannot save the screen in %s", save_path);
	return false;
}

static bool print_screen(void)
{
	if (fputs(virtual_text(), stdout) >= 0 && !fflush(stdout))
		return true;
	warn("cannot write to standard output");
	return false;
}

static bool finish_session(void)
{
	bool is_shown = true;

	if (mirror)
		mirror_flush(mirror);
	virtual_sync();

	if (has_window)
		window_close();
	else
		is_shown = print_screen();
	return (!save_file || save_screen()) && is_shown;
}

static int run_preview(const struct arguments *arguments)
{
	create_display(option_module(arguments, DEFAULT_MODULE), option_value(arguments, "size"));
	has_program = arguments->operands[0];
	has_window = isatty(STDOUT_FILENO);
	if (has_program)
		program_check("preview", arguments->operands[0]);

	/* The name is copied, because the server overwrites its command line. */
	if (option_given(arguments, "save")) {
		save_path = format_text("%s", option_value(arguments, "save"));
		save_file = fopen(save_path, "we");
		if (!save_file)
			errx(EXIT_FAILURE, "cannot create %s: %m. Check the path after --save.",
			     save_path);
	}

	supervise(&(struct session){
		.arguments = arguments->operands,
		.start = start_session,
		.prepare_child = has_window ? window_attach_program : NULL,
		.poll = poll_session,
		.finish = finish_session,
	});
}

const struct command preview_command = {
	.name = "preview",
	.summary = "show a virtual display in the terminal; it needs no driver",
	.usage = "[OPTION]... -- COMMAND [ARGUMENT]...\n[OPTION]... < FILE",
	.description =
		"Run a command with a virtual /dev/oled0, /dev/ttyOLED0, /sys/class/oled/oled0\n"
		"and I2C backpack, and draw the display in the terminal. With no command, show\n"
		"standard input. If the output is not a terminal, print the last screen as text.\n"
		"While a program reads the display's keys, use the arrows, Enter and Backspace.\n"
		"\n"
		"Example: oledctl preview --size 20x4 -- python3 clock.py\n",
	.options = {
		{ "module", 0, "NAME", "the module to emulate (default: " DEFAULT_MODULE ")" },
		{ "size", 0, "COLUMNSxROWS", "the size, such as 20x4 (default: the module's)" },
		{ "save", 0, "FILE", "save the last screen: as text, or *.svg as a picture" },
	},
	.operands = PROGRAM_OPERANDS,
	.run = run_preview,
};
