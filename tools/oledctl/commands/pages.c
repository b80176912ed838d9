// SPDX-License-Identifier: GPL-2.0-only
/* oledctl pages: show status pages and text files in turn. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "pages/pages.h"

#define DEFAULT_FOLDER	"/run/charoled/pages"
#define DEFAULT_SECONDS	5
#define MAX_SECONDS	(7 * 24 * 3600)

static void add_builtin(struct pages_options *options, const struct builtin_page *page)
{
	if (options->builtin_count == MAX_BUILTIN_PAGES)
		errx(EXIT_USAGE, "there are too many pages. Name at most %d.", MAX_BUILTIN_PAGES);
	options->builtins[options->builtin_count++] = page;
}

static void choose_builtins(struct pages_options *options, char **names)
{
	const struct builtin_page *page;

	if (!*names)
		for (page = builtin_pages; page->name; page++)
			add_builtin(options, page);

	for (; *names; names++) {
		for (page = builtin_pages; page->name && strcmp(page->name, *names); page++)
			;
		if (page->name)
			add_builtin(options, page);
		else if (strcmp(*names, "none"))
			errx(EXIT_USAGE, "there is no page '%s'. Choose from %s", *names,
			     "host, cpu, memory, disk, clock and none.");
	}
}

static int run_pages(const struct arguments *arguments)
{
	struct pages_options options = {
		.page_ms = 1000 * option_seconds(arguments, "time", MAX_SECONDS, DEFAULT_SECONDS),
		.awake_ms = 1000 * option_seconds(arguments, "blank-after", MAX_SECONDS, 0),
		.folder = option_value(arguments, "dir"),
		.key_device = option_value(arguments, "device"),
		.reads_keys = option_given(arguments, "keys") || option_given(arguments, "device"),
	};

	choose_builtins(&options, arguments->operands);
	if (!options.folder)
		options.folder = DEFAULT_FOLDER;
	else if (access(options.folder, R_OK | X_OK))
		errx(EXIT_FAILURE, "cannot read the folder %s: %m. Check the path after --dir.",
		     options.folder);

	show_pages_in_turn(open_display(arguments, 0), &options);
	return EXIT_SUCCESS;
}

const struct command pages_command = {
	.name = "pages",
	.summary = "show status pages and text files in turn",
	.usage = "[OPTION]... [PAGE]...",
	.description =
		"Show pages in turn until you press Ctrl-C. The built-in pages are host, cpu,\n"
		"memory, disk and clock. Name some to get only those, or give the word none to\n"
		"leave them all out. Each text file in the folder follows as a page of its own,\n"
		"in the order of the file names.\n",
	.options = {
		OPTION_DISPLAY,
		{ "time", 't', "SECONDS", "how long a page stays (default: 5)" },
		{ "dir", 0, "FOLDER", "the text files (default: " DEFAULT_FOLDER ")" },
		{ "keys", 0, NULL, "let the keys turn the pages" },
		{ "blank-after", 0, "SECONDS", "go dark after this long without a key" },
		OPTION_KEY_DEVICE,
	},
	.operands = WORD_OPERANDS,
	.run = run_pages,
};
