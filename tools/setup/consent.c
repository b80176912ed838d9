// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's agreement that one address on one bus may be written to. Relay boards
 * have the same chips and addresses as backpacks, and a write switches their relays.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ask.h"
#include "existing.h"
#include "machine.h"
#include "steps.h"

static const char voltage_warning[] =
	"\n"
	"A backpack that runs on 5 V needs an I2C level shifter. Without one it puts\n"
	"5 V on SDA and SCL, and a Raspberry Pi's pins are made for 3.3 V.\n";

/* Refuses an address that another driver or device uses, whatever the user says. */
static void check_address(unsigned int bus, unsigned int address)
{
	const char *holder = existing_holder(bus, address);

	if (holder && !existing_on_i2c(bus, address))
		errx(EXIT_FAILURE, "%s uses 0x%02x on bus %u, so setup leaves it alone", holder,
		     address, bus);
	fputs(voltage_warning, stdout);
}

static void grant(struct plan *plan, unsigned int bus, unsigned int address)
{
	struct i2c_consent *consent = allocate(1, sizeof(*consent));

	*consent = (struct i2c_consent){ bus, address };
	plan->consent = consent;
	plan->connection = CONNECTION_I2C;
}

void consent_by_asking(struct plan *plan, unsigned int bus, unsigned int address)
{
	check_address(bus, address);
	puts("\nTo test the display, setup must write to it. Relay boards have the same\n"
	     "addresses. If this is one, answer no, because a write switches its relays.");
	if (!ask_consent(format_text("Write to 0x%02x on bus %u?", address, bus),
			 format_text("--bus %u --address 0x%02x", bus, address)))
		errx(EXIT_FAILURE, "nothing was written, so the display is not set up.\n"
		     "If this is your display, run setup again and type y at that question.");
	grant(plan, bus, address);
}

/* The question has no default, so --yes does not answer it. */
unsigned int choose_bus(const struct plan *plan, const struct bus_list *buses)
{
	struct ask_menu menu = { .question = "Which bus is the display on?", .flag = "--bus" };

	if (!buses->count)
		errx(EXIT_FAILURE, "there is no I2C bus%s", plan->config ? "" :
		     "; turn one on in the board's settings, or plug in the adapter");
	if (buses->count == 1)
		return buses->numbers[0];
	for (const unsigned int *bus = buses->numbers; bus < buses->numbers + buses->count; bus++)
		ask_menu_add(&menu, setup_printable(format_text("i2c-%u %s", *bus, bus_name(*bus))),
			     bus, false);
	return *(const unsigned int *)ask_menu(&menu);
}

/*
 * On a Raspberry Pi, an address alone means the header's bus. If another bus has a
 * device at that address, the user may mean either.
 */
static bool header_bus_is_meant(const struct plan *plan, const struct bus_list *buses)
{
	struct bus_list others = { };

	for (unsigned int i = 0; i < buses->count; i++)
		if (buses->numbers[i] != PI_HEADER_BUS)
			others.numbers[others.count++] = buses->numbers[i];
	if (others.count == buses->count)
		errx(EXIT_FAILURE, "the header's I2C bus is off; for another one, give --bus");
	return !scan_buses(&others, plan->options->address);
}

void consent_from_options(struct plan *plan, const struct bus_list *buses)
{
	const struct setup_options *options = plan->options;
	unsigned int bus = PI_HEADER_BUS;

	if (options->bus >= 0 || !plan->config || !header_bus_is_meant(plan, buses))
		bus = choose_bus(plan, buses);
	check_address(bus, options->address);
	grant(plan, bus, options->address);
}
