// SPDX-License-Identifier: GPL-2.0-only
/* Asks which display is to be set up: one that was found on I2C, or a module from the list. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "machine.h"
#include "steps.h"

#define I2C_BUSES	(CHAROLED_BUS_I2C | CHAROLED_BUS_BACKPACK)

static const char nothing_found[] =
	"\n"
	"Nothing answers on I2C. If your display has a backpack, press Ctrl-C and check\n"
	"its power, SDA and SCL. A display on GPIO pins or SPI cannot be detected, nor\n"
	"can some on I2C, such as Grove's. For those, go on.";

/* These head the list. They are Newhaven's five modules, sold under four names. */
static const struct first_module {
	const char *name;
	const char *sold_as;
} first_modules[] = {
	{ "nhd-0216szw", "Newhaven NHD-0216SZW-BG5 or -BY5, a 16x2 OLED" },
	{ "nhd-0420dzw", "Newhaven NHD-0420DZW-AY5, a 20x4 OLED" },
	{ "nhd-0216xz", "Newhaven NHD-0216XZ-FSW-GBW, a 16x2 LCD" },
	{ "nhd-0216sz", "Newhaven NHD-0216SZ-NSW-BBW-3V, a 16x2 LCD" },
	{ "hd44780", "any other LCD with 16 pins, such as a 1602A or 2004A" },
	{ }
};

static const struct connection_choice {
	enum connection connection;
	unsigned int buses;
	const char *label;
} connections[] = {
	{ CONNECTION_PARALLEL, CHAROLED_BUS_6800, "parallel  RS, E and DB4 to DB7 on GPIO pins" },
	{ CONNECTION_SPI, CHAROLED_BUS_SPI, "spi       the serial bus, on SPI0" },
	{ CONNECTION_I2C, I2C_BUSES, "i2c       SDA and SCL, directly or through a backpack" },
	{ }
};

static unsigned int buses_for(enum connection connection)
{
	const struct connection_choice *choice = connections;

	while (choice->label && choice->connection != connection)
		choice++;
	return choice->label ? choice->buses : ~0U;
}

static bool is_first_module(const char *name)
{
	for (const struct first_module *module = first_modules; module->name; module++)
		if (!strcmp(module->name, name))
			return true;
	return false;
}

static void add_module(struct ask_menu *menu, const char *name, const char *text, bool preferred)
{
	ask_menu_add(menu, format_text("%-13s %s", name, text), name, preferred);
}

static const char *describe_model(const struct charoled_model *model)
{
	if (!strcmp(model->name, "aip31068"))
		return "a Grove, Waveshare or DFRobot LCD1602";
	if (module_is_bare_controller(model->name))
		return "any module with this controller";
	return format_text("%ux%u, with the %s", model->cols, model->rows, model->profile->name);
}

static const char *choose_module(enum connection connection)
{
	struct ask_menu menu = { .question = "Which module is it?", .flag = "--module" };
	unsigned int buses = buses_for(connection);

	for (const struct first_module *module = first_modules; module->name; module++)
		if (module_buses(module->name) & buses)
			add_module(&menu, module->name, module->sold_as, false);
	for (const struct charoled_model *model = charoled_models; model->name; model++)
		if (model->compatible && !is_first_module(model->name) &&
		    (charoled_model_buses(model) & buses))
			add_module(&menu, model->name, describe_model(model), false);
	return ask_menu(&menu);
}

/* Asks for the module when the chip cannot be read, or when a read could lock it. */
const char *choose_i2c_module(const struct plan *plan, bool may_be_backpack)
{
	struct ask_menu menu = { .flag = "--module" };
	const char *old = plan->is_inherited ? described_module(&plan->overlay) : "";

	menu.question = format_text("Which module is at 0x%02x?", plan->consent->address);
	for (const struct charoled_model *model = charoled_models; model->name; model++)
		if (charoled_model_buses(model) & CHAROLED_BUS_I2C)
			add_module(&menu, model->name, describe_model(model),
				   !strcmp(model->name, old));
	if (may_be_backpack)
		add_module(&menu, "hd44780", "an LCD with a PCF8574A backpack",
			   !strcmp(old, "hd44780"));
	return ask_menu(&menu);
}

/* A module with I2C of its own, or a nameless LCD, is most often on I2C. */
static enum connection choose_connection(const char *module)
{
	struct ask_menu menu = {
		.question = "How is it connected?",
		.flag = "--address, --layout parallel or --layout spi",
	};
	bool prefers_i2c = module_has_own_i2c(module) || !strcmp(module, "hd44780");
	const struct connection_choice *choice;

	for (choice = connections; choice->label; choice++)
		if (module_buses(module) & choice->buses)
			ask_menu_add(&menu, choice->label, choice, !menu.count ||
				     (prefers_i2c && choice->connection == CONNECTION_I2C));
	choice = menu.count == 1 ? menu.values[0] : ask_menu(&menu);
	return choice->connection;
}

/* The kernel names an I2C device by its bus and address, as in "1-0027". */
static const char *describe_device(const char *name)
{
	unsigned int bus, address;

	if (sscanf(name, "%u-%x", &bus, &address) == 2)
		return format_text("at 0x%02x on bus %u", address, bus);
	return format_text("as the device %s", name);
}

static void list_configured_displays(void)
{
	for (char **display = machine_glob("/sys/class/oled/oled*"); *display; display++) {
		const char *device = machine_resolve(format_text("%s/device", *display));

		if (device)
			printf("%s is already configured, %s.\n", basename(*display),
			       describe_device(basename(device)));
	}
}

/* Returns NULL if the user's display is none of those that answer. */
static const struct candidate *choose_candidate(const struct plan *plan,
						const struct bus_list *buses)
{
	struct ask_menu menu = { .question = "Which is your display?", .flag = "--address" };
	const struct candidate *candidate = scan_buses(buses, 0);

	if (!candidate) {
		if (buses->count)
			puts(nothing_found);
		return NULL;
	}
	for (; candidate; candidate = candidate->next)
		ask_menu_add(&menu, format_text("0x%02x on bus %u: %s", candidate->address,
						candidate->bus, candidate->label),
			     candidate, false);
	ask_menu_add(&menu, plan->module ? "none of these" :
		     "none of these: it is on GPIO pins or SPI, or it has the address 0x3e",
		     NULL, false);
	return ask_menu(&menu);
}

/* A module with I2C of its own may not answer a read, but it has a usual address. */
static void choose_usual_address(struct plan *plan, const struct bus_list *buses)
{
	unsigned int address = module_model(plan->module)->profile->i2c_address;

	if (!address)
		errx(EXIT_FAILURE, "on I2C this module needs a backpack, and you chose none.\n"
		     "If yours was not listed, check its power, SDA and SCL. setup does not\n"
		     "search the address 0x3e, so for that one give --address 0x3e.");
	consent_by_asking(plan, choose_bus(plan, buses), address);
}

static void choose_module_and_connection(struct plan *plan)
{
	if (!plan->module)
		plan->module = choose_module(plan->connection);
	if (!plan->connection)
		plan->connection = choose_connection(plan->module);
	if (!(module_buses(plan->module) & buses_for(plan->connection)))
		errx(EXIT_USAGE, "the module %s cannot be connected that way", plan->module);
}

void choose_display(struct plan *plan)
{
	const struct candidate *candidate = NULL;
	struct bus_list buses;

	list_configured_displays();
	if (plan->module || (plan->connection && plan->connection != CONNECTION_I2C)) {
		choose_module_and_connection(plan);
		if (plan->connection != CONNECTION_I2C)
			return;
	}

	scan_find_buses(plan, &buses);
	if (plan->options->address) {
		consent_from_options(plan, &buses);
		return;
	}
	if (!plan->module || module_model(plan->module)->profile->i2c_address != I2C_GROVE_ADDRESS)
		candidate = choose_candidate(plan, &buses);
	if (candidate) {
		consent_by_asking(plan, candidate->bus, candidate->address);
		return;
	}

	choose_module_and_connection(plan);
	if (plan->connection == CONNECTION_I2C)
		choose_usual_address(plan, &buses);
}
