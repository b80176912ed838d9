// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO pins that the device tree gives to a display. */

#include <endian.h>
#include <ftw.h>
#include <stdlib.h>

#include "input.h"
#include "lib/util.h"
#include "status/status.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define MAX_CELLS	64
#define MAX_PINS	32

/* The header of a Raspberry Pi has GPIO 0 to 27. */
#define HEADER_GPIOS	28
#define NO_GPIO		(-1)

/* The GPIO at each position of that header, from position 1. The others are power and ground. */
static const signed char gpio_at_position[] = {
	NO_GPIO, NO_GPIO, 2, NO_GPIO, 3, NO_GPIO, 4, 14, NO_GPIO, 15,
	17, 18, 27, NO_GPIO, 22, 23, NO_GPIO, 24, 10, NO_GPIO,
	9, 25, 11, 8, NO_GPIO, 7, 0, 1, 5, NO_GPIO,
	6, 12, 13, NO_GPIO, 19, 16, 26, 20, NO_GPIO, 21,
};

/* The controllers that drive the header: on a Pi 0 to 3, a Pi 4 and a Pi 5. */
static const char *const header_controllers[] = {
	"brcm,bcm2835-gpio", "brcm,bcm2711-gpio", "raspberrypi,rp1-gpio", NULL
};

struct pin {
	const char *signal;
	const char *controller;		/* the folder of its node */
	unsigned int number;
};

struct pins {
	struct pin pin[MAX_PINS];
	unsigned int count;
};

/* Returns how many cells the property has. */
static unsigned int read_cells(const char *path, uint32_t cells[MAX_CELLS])
{
	int length = read_small_file(path, (char *)cells, MAX_CELLS * sizeof(*cells));
	unsigned int count = length > 0 ? length / sizeof(*cells) : 0;

	for (unsigned int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

/* Returns the first cell of a property, or 0 if it has none. */
static uint32_t read_cell(const char *node, const char *property)
{
	uint32_t cells[MAX_CELLS];

	return read_cells(format_text("%s/%s", node, property), cells) ? cells[0] : 0;
}

/* nftw() passes no data to its callback. */
static uint32_t wanted_phandle;
static const char *found_node;

static int check_node(const char *path, const struct stat *file, int type, struct FTW *place)
{
	uint32_t cells[MAX_CELLS];

	(void)file;
	if (type != FTW_F || strcmp(path + place->base, "phandle") || !read_cells(path, cells) ||
	    cells[0] != wanted_phandle)
		return 0;
	found_node = format_text("%.*s", place->base - 1, path);
	return 1;
}

/* Returns the folder of the node, or NULL. The last answer is kept, as most pins share it. */
static const char *find_node(uint32_t phandle)
{
	if (phandle != wanted_phandle) {
		wanted_phandle = phandle;
		found_node = NULL;
		nftw(DEVICE_TREE, check_node, 16, FTW_PHYS);
	}
	return found_node;
}

/* Each entry is a controller's phandle and then its cells. A phandle of 0 is an empty entry. */
static void add_property(struct pins *pins, const char *signal, const char *path)
{
	uint32_t cells[MAX_CELLS];
	size_t count = read_cells(path, cells);

	for (size_t i = 0; i + 1 < count && pins->count < MAX_PINS; i++) {
		const char *controller;

		if (!cells[i])
			continue;
		controller = find_node(cells[i]);
		if (!controller)
			return;
		pins->pin[pins->count++] = (struct pin) { signal, controller, cells[i + 1] };
		i += read_cell(controller, "#gpio-cells") % MAX_CELLS;
	}
}

static void add_node(struct pins *pins, const char *node)
{
	for (char **path = list_paths(format_text("%s/*-gpios", node)); *path; path++) {
		const char *property = basename(*path);
		int length = strlen(property) - strlen("-gpios");

		add_property(pins, format_text("%.*s", length, property), *path);
	}
}

/* The parent node has the pins of the bus, and the regulator has the pin that switches power. */
static void find_pins(struct pins *pins, const char *node)
{
	uint32_t supply = read_cell(node, "vdd-supply");

	pins->count = 0;
	add_node(pins, node);
	add_node(pins, format_text("%s/..", node));
	if (supply && find_node(supply))
		add_property(pins, "vdd", format_text("%s/gpio", find_node(supply)));
}

static bool is_on_pi_controller(const struct pin *pin)
{
	const char *compatible = read_first_line(format_text("%s/compatible", pin->controller));

	for (const char *const *name = header_controllers; *name; name++)
		if (!strcmp(compatible, *name))
			return true;
	return false;
}

/* Prints a line such as "data 23 17 18 22, enable 24, rs 25" for each controller. */
void print_pins(const char *node)
{
	const char *list = "";
	struct pins pins;

	find_pins(&pins, node);
	for (const struct pin *pin = pins.pin, *end = pin + pins.count; pin < end; pin++) {
		if (!*list || pin->signal != pin[-1].signal)
			list = format_text("%s%s%s", list, *list ? ", " : "", pin->signal);
		list = format_text("%s %u", list, pin->number);
		if (pin + 1 < end && !strcmp(pin->controller, pin[1].controller))
			continue;

		print_setting(INDENT, "pins", is_on_pi_controller(pin) ?
			      format_text("%s (GPIO numbers)", list) :
			      format_text("%s (on %s)", list, basename(pin->controller)));
		list = "";
	}
}

static void translate_position(const struct pin *pin)
{
	printf(INDENT INDENT "%s: position %u ", pin->signal, pin->number);
	if (!pin->number || pin->number > sizeof(gpio_at_position))
		puts("does not exist");
	else if (gpio_at_position[pin->number - 1] == NO_GPIO)
		puts("is power or ground");
	else
		printf("is GPIO %d\n", gpio_at_position[pin->number - 1]);
}

/* If one number is a position on the header, the others probably are too. */
void warn_of_header_positions(const char *node)
{
	const struct pin *outside = NULL;
	struct pins pins;

	find_pins(&pins, node);
	for (unsigned int i = 0; i < pins.count && !outside; i++)
		if (pins.pin[i].number >= HEADER_GPIOS && is_on_pi_controller(&pins.pin[i]))
			outside = &pins.pin[i];
	if (!outside)
		return;

	printf(INDENT "Warning: GPIO %u is not on the 40-pin header. %s\n", outside->number,
	       "Unless this is a Compute\n"
	       INDENT "Module, the board itself uses it. The pin_ parameters take GPIO numbers.\n"
	       INDENT "If you gave header positions, correct them in config.txt and reboot:");
	for (unsigned int i = 0; i < pins.count; i++)
		if (is_on_pi_controller(&pins.pin[i]))
			translate_position(&pins.pin[i]);
}
