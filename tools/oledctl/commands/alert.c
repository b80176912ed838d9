// SPDX-License-Identifier: GPL-2.0-only
/* oledctl alert: cover the display for some seconds, and then give it back. */

#include <err.h>
#include <stdlib.h>

#include "display.h"
#include "input.h"

#define DEFAULT_SECONDS	5
#define MAX_SECONDS	(24 * 3600)

/* Returns the number of pages that @text takes. With @seconds above 0, shows each that long. */
static unsigned int lay_out_pages(struct charoled_display *alert, const char *text,
				  unsigned int flags, double seconds)
{
	struct charoled_page *page = new_page(alert);
	struct charoled_layout *layout;
	int result = CHAROLED_MORE;
	unsigned int count;

	check(charoled_layout_new(&layout, text, flags | CHAROLED_WRAP));
	for (count = 0; result & CHAROLED_MORE; count++) {
		for (unsigned int row = 1; row <= charoled_display_rows(alert); row++)
			result = check(charoled_page_add_layout(page, row, 1, 0, layout));
		if (seconds > 0) {
			show_page(alert, page);
			pause_for(seconds);
		}
	}
	charoled_page_free(page);
	charoled_layout_free(layout);
	return count;
}

static int run_alert(const struct arguments *arguments)
{
	double seconds = option_seconds(arguments, "time", MAX_SECONDS, DEFAULT_SECONDS);
	unsigned int flags = option_text_flags(arguments);
	const char *text = text_from_arguments(arguments, true);
	struct charoled_display *display = open_display(arguments, 0);
	struct charoled_display *alert;
	unsigned int pages;

	check(charoled_display_open_alert(display, &alert));
	warn_if_blanked(display);
	pages = lay_out_pages(alert, text, flags, 0);
	lay_out_pages(alert, text, flags, seconds / pages);
	charoled_display_close(alert);

	/* A script can rely on the old text being back when the command returns. */
	check(charoled_display_sync(display));
	return EXIT_SUCCESS;
}

const struct command alert_command = {
	.name = "alert",
	.summary = "cover the display with a message for a few seconds",
	.usage = "[OPTION]... TEXT...\n[OPTION]... [--file FILE]",
	.description =
		"Cover the display with a message, and wait until the time is up. The text of\n"
		"other programs then comes back. It also comes back if this command is killed.\n"
		"Text that needs several pages is shown page by page within that time.\n",
	.options = {
		OPTION_DISPLAY,
		{ "time", 't', "SECONDS", "how long the alert stays (default: 5)" },
		OPTION_ALIGN,
		OPTION_FILE,
		OPTION_NO_REORDER,
	},
	.operands = WORD_OPERANDS,
	.run = run_alert,
};
