// SPDX-License-Identifier: GPL-2.0-only
/* A load on either driver, with its row in the report. */

#include <fcntl.h>
#include <unistd.h>

#include "bench.h"

#define DEVICES		"/sys/bus/platform/devices"
#define MAINLINE_DRIVER	"/sys/bus/platform/drivers/hd44780"

struct sim *open_display(const char *board)
{
	struct sim *s = sim_find(board);

	if (!sim_await(s) || sim_sync(s))
		sim_bail("%s does not start", board);
	return s;
}

struct sim *open_mainline(const char *board)
{
	struct sim *mainline = sim_find(board);

	if (file_write(sim_format(DEVICES "/display-%s/driver_override", mainline->name),
		       "hd44780") ||
	    file_write(MAINLINE_DRIVER "/bind", "display-%s", mainline->name))
		sim_bail("hd44780 does not bind to %s", mainline->name);

	mainline->fd = open("/dev/lcd", O_WRONLY);
	/* It starts with a blinking cursor, whose moves would count as changes. */
	if (mainline->fd < 0 || !sim_print(mainline, "\033[Lc\033[Lb"))
		sim_bail("/dev/lcd: %m");
	return mainline;
}

void close_mainline(struct sim *mainline)
{
	if (close(mainline->fd) ||
	    file_write(MAINLINE_DRIVER "/unbind", "display-%s", mainline->name))
		sim_bail("hd44780 does not let go of %s", mainline->name);
}

struct result time_display(const char *load, struct sim *s, make_load_fn *make_load)
{
	return print_row(load, "charoled", measure(s, make_load));
}

/* hd44780 sends everything every time, and its spinning is slow to emulate: once is enough. */
struct result time_mainline(const char *load, struct sim *mainline, make_load_fn *make_load)
{
	struct load bytes;

	make_load(&bytes, mainline, 0);
	return print_row(load, "hd44780", measure_once(mainline, bytes.bytes, bytes.expected));
}
