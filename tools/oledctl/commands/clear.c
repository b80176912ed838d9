// SPDX-License-Identifier: GPL-2.0-only
/* oledctl clear: remove the text and the marquees. */

#include <stdlib.h>

#include "display.h"

static int run_clear(const struct arguments *arguments)
{
	struct charoled_display *display = open_display(arguments, 0);

	check(charoled_display_clear(display));
	check(charoled_display_sync(display));
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "remove all text from the display",
	.usage = "[OPTION]...",
	.description =
		"Remove the text and the marquees (scrolling lines), and undo what escape\n"
		"sequences have switched on. Settings and glyphs (your own characters) stay.\n",
	.options = { OPTION_DISPLAY },
	.run = run_clear,
};
