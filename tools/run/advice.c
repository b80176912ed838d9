// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling the user why a program's text does not arrive. Many programs use GPIO pins or
 * other addresses as well as the backpack, so advice is given only if the backpack is unused.
 */

#include <err.h>
#include <stdio.h>

#include "advice.h"
#include "events.h"

/* After it has used another device, the program has this long to use the backpack. */
#define ADVICE_DELAY	MILLISECONDS(5000)

/* Adafruit's plate and backpack have an MCP23017 and an MCP23008 here. */
#define ADAFRUIT_ADDRESS	0x20

#define SEE_MANUAL	"See \"Bringing your program over\" in the manual."

static int other_bus = -1;
static bool uses_gpio;
static int64_t due_at;
static bool is_given;

void advice_note_path(const char *path)
{
	if (*path && sscanf(path, "/dev/i2c-%d", &other_bus) != 1)
		uses_gpio = true;
}

static bool is_needed(const struct bus *bus)
{
	return !is_given && !bus->mirror.has_started &&
	       (bus->other_address || other_bus >= 0 || uses_gpio);
}

void advice_give(const struct bus *bus)
{
	if (!is_needed(bus))
		return;
	is_given = true;

	warnx("the program has not used the emulated backpack at 0x%02x on bus %u.",
	      bus->addresses[0], bus->number);
	if (bus->other_address)
		fprintf(stderr,
			"It used 0x%02x. If it expects its backpack there, add --address 0x%02x.\n",
			bus->other_address, bus->other_address);
	else if (other_bus >= 0)
		fprintf(stderr,
			"It opened bus %d. If it expects its display there, add --bus %d.\n",
			other_bus, other_bus);
	else
		fputs("It uses GPIO pins, but 'oledctl run' emulates only an I2C backpack.\n",
		      stderr);
	if (bus->other_address == ADAFRUIT_ADDRESS)
		fputs("If it expects Adafruit's plate or backpack, 'oledctl run' cannot help.\n",
		      stderr);
	fputs(SEE_MANUAL "\n", stderr);
}

int64_t advice_poll(const struct bus *bus, int64_t now)
{
	if (!is_needed(bus))
		return NEVER;
	if (!due_at)
		due_at = now + ADVICE_DELAY;
	if (now < due_at)
		return due_at;
	advice_give(bus);
	return NEVER;
}
