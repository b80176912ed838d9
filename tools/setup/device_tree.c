// SPDX-License-Identifier: GPL-2.0-only
/* Translates between a display's node in the device tree and an overlay line. */

#include <stdio.h>
#include <string.h>

#include "device_tree.h"
#include "machine.h"
#include "scan.h"
#include "wiring.h"

#define CELL_SIZE	4
/* A GPIO is given as its controller, its number and its flags. */
#define GPIO_CELLS	3
#define PLATE_PORT_B	8
#define MAX_DATA_LINES	8

struct number_property {
	const char *parameter;
	const char *name;
	unsigned int cell;
};

static const struct number_property number_properties[] = {
	{ "display_width", "display-width-chars", 0 },
	{ "display_height", "display-height-chars", 0 },
	{ "instruction_time", "instruction-time-us", 0 },
	{ "pin_rs", "backpack-rs-pin", 0 },
	{ "pin_rw", "backpack-rw-pin", 0 },
	{ "pin_en", "backpack-enable-pins", 0 },
	{ "pin_en2", "backpack-enable-pins", 1 },
	{ "pin_d4", "backpack-data-pins", 0 },
	{ "pin_d5", "backpack-data-pins", 1 },
	{ "pin_d6", "backpack-data-pins", 2 },
	{ "pin_d7", "backpack-data-pins", 3 },
	{ "pin_bl", "backpack-backlight-pin", 0 },
	{ "bl_active_low", "backpack-backlight-active-low", 0 },
	{ }
};

/* The pins of the parallel bus, besides the data lines. */
static const struct number_property parallel_properties[] = {
	{ "pin_rs", "rs-gpios", 1 },
	{ "pin_rw", "rw-gpios", 1 },
	{ "pin_en", "enable-gpios", 1 },
	{ "pin_en2", "enable-gpios", 1 + GPIO_CELLS },
	{ "pin_wr", "wr-gpios", 1 },
	{ "pin_rd", "rd-gpios", 1 },
	{ "pin_reset", "reset-gpios", 1 },
	{ "pin_bl", "backlight-gpios", 1 },
	{ "bl_active_low", "backlight-gpios", 2 },
	{ }
};

/* Returns NULL if the device has no node. */
const char *node_of(const char *device)
{
	return machine_resolve(format_text("%s/of_node", device));
}

/* The path within the device tree, such as "/soc/i2c@7e804000". */
const char *node_path(const char *node)
{
	return node + strlen(DEVICE_TREE_ROOT);
}

const char *node_compatible(const char *node)
{
	return machine_read_line(format_text("%s/compatible", node));
}

bool node_cell(const char *node, const char *property, unsigned int index, unsigned int *value)
{
	size_t size;
	const char *bytes = machine_read(format_text("%s/%s", node, property), &size);

	if (!bytes || size < (index + 1) * CELL_SIZE)
		return false;
	*value = 0;
	for (unsigned int i = 0; i < CELL_SIZE; i++)
		*value = *value << 8 | (unsigned char)bytes[index * CELL_SIZE + i];
	return true;
}

static void read_numbers(const char *node, const struct number_property *property,
			 struct overlay *overlay)
{
	unsigned int value;

	for (; property->name; property++)
		if (node_cell(node, property->name, property->cell, &value))
			overlay_set_number(overlay, property->parameter, value);
}

/* Adds to @overlay the parameters that described_alike() compares. */
void node_describe(const char *node, bool has_gpio_expander, struct overlay *overlay)
{
	const struct charoled_model *model = charoled_find_model(node_compatible(node));
	const char *font_table = machine_read_line(format_text("%s/font-table", node));
	bool is_any_lcd = !model || model == module_model("hd44780");

	overlay_set(overlay, format_text("module=%s", is_any_lcd ? "hd44780" : model->name));
	read_numbers(node, number_properties, overlay);
	if (has_gpio_expander && strcmp(overlay->name, "charoled-mcp23017"))
		node_describe_pins(node, overlay);
	if (*font_table)
		overlay_set(overlay, format_text("font_table=%s", setup_printable(font_table)));
	if (machine_has(format_text("%s/split-line", node)))
		overlay_set(overlay, "split_line");
}

/* Adds the pins of a display on the parallel bus, which are a Pi's or a GPIO expander's. */
void node_describe_pins(const char *node, struct overlay *overlay)
{
	unsigned int pins[MAX_DATA_LINES], count = 0;

	read_numbers(node, parallel_properties, overlay);
	while (count < MAX_DATA_LINES &&
	       node_cell(node, "data-gpios", 1 + count * GPIO_CELLS, &pins[count]))
		count++;
	/* The last data line is DB7, whether there are four or eight. */
	for (unsigned int i = 0; i < count; i++)
		overlay_set_number(overlay, format_text("pin_d%u", MAX_DATA_LINES - count + i),
				   pins[i]);
}

static void print_common_properties(const struct overlay *overlay)
{
	struct display_size size = described_size(overlay);

	printf("\t\tcompatible = \"%s\";\n", described_model(overlay)->compatible);
	printf("\t\tdisplay-width-chars = <%u>;\n", size.columns);
	printf("\t\tdisplay-height-chars = <%u>;\n", size.rows);
	if (size.split_line)
		puts("\t\tsplit-line;");
	if (overlay_get(overlay, "font_table"))
		printf("\t\tfont-table = \"%s\";\n", described_font_table(overlay));
	if (overlay_get(overlay, "instruction_time"))
		printf("\t\tinstruction-time-us = <%u>;\n",
		       overlay_number(overlay, "instruction_time", 0));
}

static void print_backpack_pins(const struct backpack_layout *layout)
{
	const unsigned int *data = layout->data;

	printf("\t\tbackpack-rs-pin = <%u>;\n", layout->rs);
	printf("\t\tbackpack-rw-pin = <%u>;\n", layout->rw);
	if (layout->enable2 == LAYOUT_NO_PIN)
		printf("\t\tbackpack-enable-pins = <%u>;\n", layout->enable);
	else
		printf("\t\tbackpack-enable-pins = <%u %u>;\n", layout->enable, layout->enable2);
	printf("\t\tbackpack-data-pins = <%u %u %u %u>;\n", data[0], data[1], data[2], data[3]);
	printf("\t\tbackpack-backlight-pin = <%u>;\n", layout->backlight);
	printf("\t\tbackpack-backlight-active-low = <%d>;\n", layout->backlight_active_low);
}

/* Prints @pins as GPIO lines of @chip, which numbers them from @first. */
static void print_gpios(const char *name, const char *chip, unsigned int first,
			const unsigned int *pins, unsigned int count)
{
	printf("\t\t%s-gpios = ", name);
	for (unsigned int i = 0; i < count; i++)
		printf("<&%s %u 0>%s", chip, first + pins[i], i + 1 < count ? ", " : ";\n");
}

static void print_mcp_nodes(const struct plan *plan, const struct backpack_layout *layout)
{
	bool is_plate = layout->expander == EXPANDER_MCP23017;
	unsigned int first = is_plate ? PLATE_PORT_B : 0;

	printf("\texpander: gpio@%x {\n", plan->consent->address);
	printf("\t\tcompatible = \"microchip,%s\";\n", is_plate ? "mcp23017" : "mcp23008");
	printf("\t\treg = <%#x>;\n", plan->consent->address);
	puts("\t\tgpio-controller;\n\t\t#gpio-cells = <2>;\n\t};\n};\n\n&{/} {\n\tdisplay {");
	print_common_properties(&plan->overlay);
	print_gpios("rs", "expander", first, &layout->rs, 1);
	if (layout->rw != LAYOUT_NO_PIN)
		print_gpios("rw", "expander", first, &layout->rw, 1);
	print_gpios("enable", "expander", first, &layout->enable, 1);
	print_gpios("data", "expander", first, layout->data, LAYOUT_DATA_PINS);
	if (!is_plate)
		print_gpios("backlight", "expander", first, &layout->backlight, 1);
}

static void print_i2c_node(const struct plan *plan)
{
	struct backpack_layout layout = described_layout(&plan->overlay);
	const char *bus = node_of(bus_folder(plan->consent->bus));

	if (bus)
		printf("&{%s} {\n", node_path(bus));
	else
		printf("&i2c%u {\n", plan->consent->bus);
	if (layout.expander != EXPANDER_PCF8574) {
		print_mcp_nodes(plan, &layout);
		return;
	}
	printf("\tdisplay@%x {\n", plan->consent->address);
	print_common_properties(&plan->overlay);
	printf("\t\treg = <%#x>;\n", plan->consent->address);
	if (described_has_expander(&plan->overlay))
		print_backpack_pins(&layout);
}

static void print_parallel_node(const struct overlay *overlay)
{
	unsigned int enable[] = { wiring_gpio(overlay, "pin_en"), wiring_gpio(overlay, "pin_en2") };
	unsigned int rs = wiring_gpio(overlay, "pin_rs"), data[LAYOUT_DATA_PINS];

	for (unsigned int i = 0; i < LAYOUT_DATA_PINS; i++)
		data[i] = wiring_gpio(overlay, format_text("pin_d%u", 4 + i));
	puts("&{/} {\n\tdisplay {");
	print_common_properties(overlay);
	puts("\t\t/* Put in your board's GPIO controller and lines. */");
	print_gpios("rs", "gpio", 0, &rs, 1);
	print_gpios("enable", "gpio", 0, enable, overlay_get(overlay, "pin_en2") ? 2 : 1);
	print_gpios("data", "gpio", 0, data, LAYOUT_DATA_PINS);
}

static void print_spi_node(const struct overlay *overlay)
{
	unsigned int rs = wiring_gpio(overlay, "pin_rs");

	puts("/* Put in your board's SPI controller, chip select and GPIO line. */");
	puts("&spi0 {\n\tdisplay@0 {");
	print_common_properties(overlay);
	puts("\t\treg = <0>;\n\t\tspi-max-frequency = <1000000>;");
	if (overlay_get(overlay, "pin_rs"))
		print_gpios("rs", "gpio", 0, &rs, 1);
}

void node_print(const struct plan *plan)
{
	putchar('\n');
	if (plan->connection == CONNECTION_I2C)
		print_i2c_node(plan);
	else if (plan->connection == CONNECTION_PARALLEL)
		print_parallel_node(&plan->overlay);
	else
		print_spi_node(&plan->overlay);
	puts("\t};\n};");
}
