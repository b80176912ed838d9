// SPDX-License-Identifier: GPL-2.0-only
/* Shows how to connect a module on GPIO pins or SPI, which cannot be detected. */

#include <err.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "machine.h"
#include "wiring.h"

#define MAX_TALL_COLUMNS	20
#define SECOND_CHIP_SELECT	7

/* Patterns for is_for_module(). */
#define LCD		"@(ST7066U|SPLC780D)/*"
#define OLED		"WS0010/*"
#define SIXTEEN_PINS	"@(ST7066U|SPLC780D|WS0010)/*"
#define SLIM_OLED	"US2066/*"
#define CHIP_ON_GLASS	"ST703?/*"

/* The header pin of each GPIO. */
static const unsigned char header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* The overlays' default GPIO for each signal. */
static const struct default_gpio {
	const char *parameter;
	unsigned int gpio;
} default_gpios[] = {
	{ "pin_rs", 20 }, { "pin_en", 21 }, { "pin_d4", 6 }, { "pin_d5", 13 }, { "pin_d6", 19 },
	{ "pin_d7", 26 }, { "pin_scl", 11 }, { "pin_sdi", 10 }, { "pin_cs", 8 }, { }
};

struct wire {
	const char *modules;	/* a pattern for "CONTROLLER/module" */
	const char *pin;	/* on the module; empty if makers differ */
	const char *signal;
	const char *goes_to;	/* the parameter that has its GPIO, or else a description */
};

static const struct wire parallel_wires[] = {
	{ SIXTEEN_PINS, "1", "VSS", "ground, header pin 6" },
	{ "*/nhd-0216sz", "2", "VDD", "3.3 V, header pin 1" },
	{ "@(ST7066U|SPLC780D|WS0010)/!(nhd-0216sz)", "2", "VDD", "5 V, header pin 2" },
	{ LCD, "3", "V0", "the wiper of a 10 kΩ potentiometer between VDD and ground" },
	{ SIXTEEN_PINS, "4", "RS", "pin_rs" },
	{ SIXTEEN_PINS, "5", "R/W", "ground, header pin 39" },
	{ SIXTEEN_PINS, "6", "E", "pin_en" },
	{ SIXTEEN_PINS, "11", "DB4", "pin_d4" },
	{ SIXTEEN_PINS, "12", "DB5", "pin_d5" },
	{ SIXTEEN_PINS, "13", "DB6", "pin_d6" },
	{ SIXTEEN_PINS, "14", "DB7", "pin_d7" },
	{ LCD, "15", "LED+", "VDD, through a resistor unless the module has one" },
	{ LCD, "16", "LED-", "ground" },
	{ OLED, "", "3, 15, 16", "nothing" },
	{ SLIM_OLED, "", "VSS, R/W, /CS", "ground, header pin 6" },
	{ SLIM_OLED, "", "VDD, BS0, BS2", "3.3 V, header pin 1" },
	{ SLIM_OLED, "", "BS1, REGVDD", "ground" },
	{ SLIM_OLED, "", "RS or D/C", "pin_rs" },
	{ SLIM_OLED, "", "E", "pin_en" },
	{ SLIM_OLED, "", "DB4", "pin_d4" },
	{ SLIM_OLED, "", "DB5", "pin_d5" },
	{ SLIM_OLED, "", "DB6", "pin_d6" },
	{ SLIM_OLED, "", "DB7", "pin_d7" },
	{ SLIM_OLED, "", "/RES", "pin_reset" },
	{ }
};

static const struct wire spi_wires[] = {
	{ OLED, "", "the jumpers", "serial, as the manual's page on wiring shows" },
	{ "@(WS0010|US2066)/*", "1", "VSS", "ground, header pin 6" },
	{ OLED, "2", "VDD", "5 V, header pin 2" },
	{ OLED, "12", "SCL", "pin_scl" },
	{ OLED, "14", "SDI", "pin_sdi" },
	{ "*/nhd-0420dzw", "15", "/CS", "pin_cs" },
	{ "WS0010/!(nhd-0420dzw)", "16", "/CS", "pin_cs" },
	{ SLIM_OLED, "2", "VDD", "3.3 V, header pin 1" },
	{ SLIM_OLED, "7", "SCL", "pin_scl" },
	{ SLIM_OLED, "8", "SDI", "pin_sdi" },
	{ SLIM_OLED, "15", "/CS", "pin_cs" },
	{ SLIM_OLED, "16", "/RES", "3.3 V" },
	{ SLIM_OLED, "", "all others but 9", "ground" },
	{ CHIP_ON_GLASS, "", "VSS, PSB", "ground, header pin 6" },
	{ CHIP_ON_GLASS, "", "VDD, /RES", "3.3 V, header pin 1" },
	{ CHIP_ON_GLASS, "", "RS", "pin_rs" },
	{ CHIP_ON_GLASS, "", "/CS", "pin_cs" },
	{ CHIP_ON_GLASS, "", "SCL", "pin_scl" },
	{ CHIP_ON_GLASS, "", "SDI", "pin_sdi" },
	{ CHIP_ON_GLASS, "", "VOUT", "1 µF to VDD" },
	{ CHIP_ON_GLASS, "", "C1+", "1 µF to C1-" },
	{ }
};

static const char voltage_warning[] =
	"\n"
	"Beware of 5 V. The board's pins take 3.3 V, and a 5 V module that is read can\n"
	"destroy them: tie R/W to ground, and leave SDO open. An OLED at 5 V does not\n"
	"see 3.3 V as high, so its signals must pass through a 74AHCT541.\n";

unsigned int wiring_gpio(const struct overlay *overlay, const char *parameter)
{
	const struct default_gpio *usual = default_gpios;

	if (!strcmp(parameter, "pin_cs") && overlay_number(overlay, "cs", 0))
		return SECOND_CHIP_SELECT;
	while (usual->parameter && strcmp(usual->parameter, parameter))
		usual++;
	return overlay_number(overlay, parameter, usual->gpio);
}

/* Compares the signals that every module has. */
bool wiring_has_same_pins(const struct overlay *a, const struct overlay *b)
{
	for (const struct default_gpio *signal = default_gpios; signal->parameter; signal++)
		if (wiring_gpio(a, signal->parameter) != wiring_gpio(b, signal->parameter))
			return false;
	return true;
}

static bool is_for_module(const struct overlay *overlay, const char *pattern)
{
	return setup_matches(format_text("%s/%s", described_model(overlay)->profile->name,
					 described_module(overlay)), pattern);
}

static void add_pin(struct overlay *overlay, const char *parameter, unsigned int gpio)
{
	if (!overlay_get(overlay, parameter))
		overlay_set_number(overlay, parameter, gpio);
}

/* Adds the pins that this module needs and the overlay has no default for, as in the manual. */
void wiring_add_pins(struct plan *plan)
{
	struct display_size size = plan->options->size;
	struct overlay *overlay = &plan->overlay;

	if (plan->connection == CONNECTION_SPI && is_for_module(overlay, CHIP_ON_GLASS))
		add_pin(overlay, "pin_rs", 25);
	if (plan->connection != CONNECTION_PARALLEL)
		return;
	if (is_for_module(overlay, SLIM_OLED))
		add_pin(overlay, "pin_reset", 4);
	else if (size.rows > 2 && size.columns > MAX_TALL_COLUMNS)
		add_pin(overlay, "pin_en2", 25);
}

static void print_wire(const struct plan *plan, const struct wire *wire)
{
	/* A 40x4 has 18 pins, in another order. */
	const char *pin = overlay_get(&plan->overlay, "pin_en2") ? "" : wire->pin;
	const char *goes_to = wire->goes_to;

	if (setup_matches(goes_to, "pin_*")) {
		unsigned int gpio = wiring_gpio(&plan->overlay, goes_to);

		goes_to = format_text("GPIO %u", gpio);
		if (gpio < ARRAY_SIZE(header_pins))
			goes_to = format_text("%s, header pin %u", goes_to, header_pins[gpio]);
	}
	printf("  %3s  %-16s  %s\n", pin, wire->signal, goes_to);
}

/* Prints the wiring and asks the user to confirm it. No pin may be driven before that. */
void wiring_confirm(const struct plan *plan)
{
	const struct wire *wire = plan->connection == CONNECTION_SPI ? spi_wires : parallel_wires;
	const struct overlay *overlay = &plan->overlay;

	puts("\nOn a Raspberry Pi, connect it like this:\n\n  Pin  Signal            Goes to");
	for (; wire->modules; wire++)
		if (is_for_module(overlay, wire->modules))
			print_wire(plan, wire);
	if (overlay_get(overlay, "pin_en2"))
		print_wire(plan, &(struct wire){ "*", "", "E2", "pin_en2" });
	if (plan->is_inherited)
		printf("\nAny other pins stay as in dtoverlay=%s\n",
		       setup_printable(overlay_text(overlay)));
	else if (plan->connection == CONNECTION_PARALLEL)
		puts("\nAn audio HAT also uses GPIO 19 to 21. The manual has another wiring.");
	fputs(voltage_warning, stdout);

	if (plan->config && !plan->options->dry_run &&
	    !ask_yes_no("Is it wired like this?", true, "--yes"))
		errx(EXIT_FAILURE, "switch the power off, wire the module, and run setup again");
}
