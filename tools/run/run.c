// SPDX-License-Identifier: GPL-2.0-only
/* oledctl run: run a program that was written for an I2C backpack. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "advice.h"
#include "bus.h"
#include "chip/models.h"
#include "font/rom.h"
#include "oledctl/display.h"
#include "oledctl/input.h"
#include "program.h"
#include "server.h"
#include "supervise.h"

/* The limits of i2c-dev's device numbers, and of the addresses that I2C leaves to devices. */
#define MAX_BUS		0xfffff
#define MIN_ADDRESS	0x03
#define MAX_ADDRESS	0x77

#define LAYOUTS		"usual, lcm1602, mjkdz, lcdxio or no-rw"

static struct charoled_display *display;
static struct bus bus = { .number = DEFAULT_BUS, .addresses = DEFAULT_ADDRESSES };

/* The program's transfer has already returned, so the first error is printed instead. */
static int report(int result)
{
	if (result < 0 && !bus.mirror.error)
		warnx("%s", charoled_error_message());
	return result;
}

static int write_text(const char *bytes, size_t length)
{
	return report(charoled_display_write(display, bytes, length));
}

static int read_text(char *text, size_t size)
{
	return charoled_display_read(display, text, size);
}

static int get_attribute(const char *name, char *value, size_t size)
{
	return charoled_display_get_attribute(display, name, value, size);
}

static int set_attribute(const char *name, const char *value)
{
	return report(charoled_display_set_attribute(display, name, value));
}

static void move_backpack(unsigned int address)
{
	bus.addresses[0] = address;
	bus.addresses[1] = address;
}

/* If the display is itself on a backpack, the program was written for that address. */
static void use_own_address(void)
{
	const char *name = read_first_line(sysfs_path(display, "device/name"));
	const struct charoled_model *model = charoled_find_model(name);
	unsigned int address;

	if (model && (charoled_model_buses(model) & CHAROLED_BUS_BACKPACK) &&
	    find_i2c_address(display, &bus.number, &address))
		move_backpack(address);
}

static const struct backpack_layout *find_layout(const char *name)
{
	const struct backpack_layout *layout = name ? backpack_layout_find(name) : backpack_layouts;

	if (!layout || layout->expander != EXPANDER_PCF8574 || layout->enable2 != LAYOUT_NO_PIN)
		errx(EXIT_USAGE, "run cannot emulate the layout '%s'.\nUse " LAYOUTS ".", name);
	return layout;
}

/* The tables of all controllers, since a backpack can have an LCD or an OLED on it. */
static const struct charoled_rom *find_rom(const char *name)
{
	char *names = "";

	for (const struct charoled_model *model = charoled_models; model->name; model++) {
		for (unsigned int i = 0; i < model->profile->nr_roms; i++) {
			const struct charoled_rom *rom = model->profile->roms[i];

			if (!strcasecmp(name, rom->name))
				return rom;
			if (!strstr(names, format_text(" %s", rom->name)))
				names = format_text("%s %s", names, rom->name);
		}
	}
	errx(EXIT_USAGE, "there is no font table '%s'. Use one of these:\n %s", name, names);
}

static void connect_display(const struct arguments *arguments, const struct backpack_layout *layout,
			    const struct charoled_rom *rom)
{
	struct mirror_display target = {
		.write = write_text,
		.read = read_text,
		.get_attribute = get_attribute,
		.set_attribute = set_attribute,
	};

	display = open_display(arguments, 0);

	/* An empty page changes nothing, but is refused if the dialect is not vt100. */
	check(charoled_page_show(new_page(display)));
	warn_if_hidden(display, 1, charoled_display_rows(display));

	target.rows = charoled_display_rows(display);
	target.columns = charoled_display_columns(display);
	target.slots = charoled_display_glyph_slots(display);
	mirror_init(&bus.mirror, &target, layout, rom);
}

static void start_session(void)
{
	server_start();
	bus_serve(&bus);
}

static int64_t poll_session(int64_t now)
{
	int64_t update_at = mirror_poll(&bus.mirror, now), advice_at = advice_poll(&bus, now);

	return MIN(update_at, advice_at);
}

static bool finish_session(void)
{
	advice_give(&bus);
	if (!bus.mirror.has_started)
		return true;
	mirror_flush(&bus.mirror);
	return report(charoled_display_sync(display)) >= 0 && !bus.mirror.error;
}

static int run_program(const struct arguments *arguments)
{
	const struct backpack_layout *layout = find_layout(option_value(arguments, "layout"));
	const char *font_table = option_value(arguments, "font-table");
	const struct charoled_rom *rom = font_table ? find_rom(font_table) : &charoled_rom_a00;
	unsigned int number = option_number(arguments, "bus", 0, MAX_BUS, 0);
	unsigned int address = option_number(arguments, "address", MIN_ADDRESS, MAX_ADDRESS, 0);

	if (!arguments->operands[0])
		errx(EXIT_USAGE, "run needs a command. For example: oledctl run -- python3 lcd.py");
	program_check("run", arguments->operands[0]);
	connect_display(arguments, layout, rom);

	use_own_address();
	if (option_given(arguments, "bus"))
		bus.number = number;
	if (address)
		move_backpack(address);

	supervise(&(struct session){
		.arguments = arguments->operands,
		.serves_orphans = true,
		.start = start_session,
		.poll = poll_session,
		.finish = finish_session,
	});
}

const struct command run_command = {
	.name = "run",
	.summary = "run a program that was written for an I2C backpack",
	.usage = "[OPTION]... -- COMMAND [ARGUMENT]...",
	.description =
		"Run a program that drives an LCD's I2C backpack (a PCF8574) through /dev/i2c-N.\n"
		"It gets an emulated backpack, whose text appears on the display. If the display\n"
		"has a backpack itself, the emulated one has the same bus and address. Otherwise\n"
		"it is at 0x27 and 0x3f on bus 1. Every other address goes to the real bus.\n"
		"\n"
		"Example: oledctl run -- python3 clock.py\n",
	.options = {
		OPTION_DISPLAY,
		{ "bus", 0, "N", "the bus on which the program expects the backpack" },
		{ "address", 0, "ADDRESS", "the address that the program uses, like 0x26" },
		{ "layout", 0, "NAME", "its wiring: " LAYOUTS },
		{ "font-table", 0, "NAME", "the LCD font that the program expects (default: a00)" },
	},
	.operands = PROGRAM_OPERANDS,
	.run = run_program,
};
