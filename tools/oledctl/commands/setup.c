// SPDX-License-Identifier: GPL-2.0-only
/* oledctl setup: its options. The work is done in tools/setup. */

#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "command.h"
#include "picture.h"
#include "setup/machine.h"
#include "setup/scan.h"

/* 0x is required: i2cdetect prints 0x39 as "39", and that is also 0x27 in decimal. */
static unsigned int parse_address(const char *word)
{
	unsigned int address = strtoul(word, NULL, 16);

	if (!setup_matches(word, "0x?(00)[0-9a-f][0-9a-f]"))
		errx(EXIT_USAGE, "'%s' is not an address. Write it like 0x27.", word);
	if (!is_display_address(address))
		errx(EXIT_USAGE, "no display has the address %s.\n"
		     "Give one from 0x20 to 0x27, or from 0x38 to 0x3f.", word);
	return address;
}

static struct display_size parse_size(const char *word)
{
	struct display_size size = { .split_line = setup_matches(word, "*-split") };

	if (setup_matches(word, "[1-9]?([0-9])x[1-9]?(-split)")) {
		size.columns = atoi(word);
		size.rows = atoi(strpbrk(word, "xX") + 1);
	}
	if (!size.columns || size.columns > CHAROLED_MAX_COLS || size.rows > CHAROLED_MAX_ROWS ||
	    (size.split_line && (size.rows != 1 || size.columns % 2)))
		errx(EXIT_USAGE, "'%s' is not a size. Give columns and rows, like 16x2 or 20x4.",
		     word);
	return size;
}

static void choose_module(struct setup_options *options, const struct charoled_model *model)
{
	/* A name such as hd44780-20x4 is an I2C device's, and gives only the size. */
	options->module = model->compatible ? model->name : "hd44780";
	if (strcmp(options->module, model->name) && !options->size.columns)
		options->size = (struct display_size){ model->cols, model->rows, false };
}

static void parse_layout(struct setup_options *options, const char *word)
{
	const char *names = "";

	options->layout = backpack_layout_find(word);
	if (options->layout) {
		options->connection = CONNECTION_I2C;
	} else if (setup_matches(word, "@(parallel|spi)")) {
		options->connection = setup_matches(word, "spi") ? CONNECTION_SPI :
								   CONNECTION_PARALLEL;
	} else {
		for (const struct backpack_layout *each = backpack_layouts; each->name; each++)
			names = format_text("%s%s, ", names, each->name);
		errx(EXIT_USAGE, "there is no layout '%s'. Use one of these:\n  %sparallel, spi",
		     word, names);
	}
}

static void check_combination(const struct setup_options *options)
{
	bool names_i2c = options->address || options->bus >= 0;

	if (names_i2c && options->connection != CONNECTION_I2C)
		errx(EXIT_USAGE, "--bus and --address are only for a display on I2C.\n"
		     "Leave them out, or choose another --layout.");
	if (options->layout && options->module &&
	    !(module_buses(options->module) & CHAROLED_BUS_BACKPACK))
		errx(EXIT_USAGE, "the %s has no backpack, and so no layout. Leave out --layout.",
		     options->module);
	if (options->undo && (options->connection || options->module || options->size.columns ||
			      options->font_table))
		errx(EXIT_USAGE, "--undo goes only with --dry-run and --yes. Leave out the rest.");
	if (!options->dry_run && geteuid())
		errx(EXIT_FAILURE, "setup needs root. Run it with sudo.");
}

static int run_setup(const struct arguments *arguments)
{
	/* The handlers that run at exit use it. */
	static struct setup_options options = { .bus = -1 };

	if (option_given(arguments, "bus"))
		options.bus = option_number(arguments, "bus", 0, SHRT_MAX, 0);
	if (option_given(arguments, "address"))
		options.address = parse_address(option_value(arguments, "address"));
	if (options.address || options.bus >= 0)
		options.connection = CONNECTION_I2C;
	if (option_given(arguments, "size"))
		options.size = parse_size(option_value(arguments, "size"));
	if (option_given(arguments, "module"))
		choose_module(&options, option_module(arguments, NULL));
	if (option_given(arguments, "layout"))
		parse_layout(&options, option_value(arguments, "layout"));
	options.font_table = option_value(arguments, "font-table");
	options.yes = option_given(arguments, "yes");
	options.dry_run = option_given(arguments, "dry-run");
	options.undo = option_given(arguments, "undo");
	check_combination(&options);
	return setup_run(&options);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a display, test it and configure it",
	.usage = "[OPTION]...\n--undo [--dry-run]",
	.description =
		"Find a display, test it, show text on it and configure it for every boot. It\n"
		"asks for what the options do not say, and writes to no I2C device until you\n"
		"have agreed to its address. It needs root.\n",
	.options = {
		{ "bus", 0, "N", "look only on this I2C bus" },
		{ "address", 0, "A", "let setup write to this I2C address, such as 0x27" },
		{ "module", 0, "NAME", "the module, such as nhd-0216szw or hd44780" },
		{ "size", 0, "COLUMNSxROWS", "the size, such as 20x4" },
		{ "layout", 0, "NAME", "how a backpack is wired, or else parallel or spi" },
		{ "font-table", 0, "NAME", "an LCD's font: a00, a02, 0b, cyrillic or ascii" },
		{ "yes", 0, NULL, "take the default answers, and store the result" },
		{ "dry-run", 0, NULL, "print the configuration, but do not store it" },
		{ "undo", 0, NULL, "take back what setup has stored" },
	},
	.run = run_setup,
};
