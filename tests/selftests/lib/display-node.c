// SPDX-License-Identifier: GPL-2.0-only
/* The device-tree node that the driver binds to. It omits properties that have their default. */

#include <string.h>

#include "description.h"
#include "tree.h"

#define BACKPACK_NO_PIN		8

static void begin_parallel_display(struct sim_tree *tree, const char *name,
				   const struct sim_spec *spec, u32 port)
{
	bool is_8080 = spec->bus == BUS_8080;
	int strobes = is_8080 ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;

	tree_begin(tree, "/", sim_format("display-%s", name));
	for (int i = 0; i < spec->width; i++)
		tree_gpio(tree, "data-gpios", port, spec->data[i], GPIO_ACTIVE_HIGH);
	tree_gpio(tree, "rs-gpios", port, spec->pins[PIN_RS], GPIO_ACTIVE_HIGH);
	tree_gpio(tree, is_8080 ? "wr-gpios" : "rw-gpios", port, spec->pins[PIN_RW], strobes);
	tree_gpio(tree, is_8080 ? "rd-gpios" : "enable-gpios", port, spec->pins[PIN_ENABLE],
		  strobes);
	tree_gpio(tree, "enable-gpios", port, spec->pins[PIN_ENABLE2], strobes);
}

static void begin_spi_display(struct sim_tree *tree, const char *name,
			      const struct sim_spec *spec, u32 port)
{
	tree_begin(tree, sim_format(spec->bus == BUS_SPI_GPIO ? "/spi-%s" : "/%s/spi", name),
		   sim_format("display-%s@%d", name, spec->cs));
	tree_cell(tree, "reg", spec->cs);
	tree_cell(tree, "spi-max-frequency", spec->hz);
	tree_gpio(tree, "rs-gpios", port, spec->pins[PIN_RS], GPIO_ACTIVE_HIGH);
}

static void begin_i2c_display(struct sim_tree *tree, const char *name, const struct sim_spec *spec)
{
	tree_begin(tree, sim_format("/%s/i2c", name),
		   sim_format("display-%s@%x", name, spec->address));
	tree_cell(tree, "reg", spec->address);
}

static void add_backpack_pin(struct sim_tree *tree, const char *property, int line,
			     enum sim_pin pin)
{
	tree_cell_unless(tree, property, line == SIM_NO_PIN ? BACKPACK_NO_PIN : line,
			 sim_buses[BUS_BACKPACK].pinout->pins[pin]);
}

static void describe_backpack(struct sim_tree *tree, const struct sim_spec *spec)
{
	const int *pins = spec->pins;

	if (memcmp(spec->data, &sim_buses[BUS_BACKPACK].pinout->data[4], 4 * sizeof(*pins)))
		for (int i = 0; i < spec->width; i++)
			tree_cell(tree, "backpack-data-pins", spec->data[i]);
	add_backpack_pin(tree, "backpack-rs-pin", pins[PIN_RS], PIN_RS);
	add_backpack_pin(tree, "backpack-rw-pin", pins[PIN_RW], PIN_RW);
	add_backpack_pin(tree, "backpack-backlight-pin",
			 sim_spec_lights_from_host(spec) ? SIM_NO_PIN : pins[PIN_BL], PIN_BL);
	if (spec->backlight == BACKLIGHT_GPIO_LOW)
		tree_cell(tree, "backpack-backlight-active-low", 1);

	if (pins[PIN_ENABLE2] == SIM_NO_PIN) {
		add_backpack_pin(tree, "backpack-enable-pins", pins[PIN_ENABLE], PIN_ENABLE);
	} else {
		tree_cell(tree, "backpack-enable-pins", pins[PIN_ENABLE]);
		tree_cell(tree, "backpack-enable-pins", pins[PIN_ENABLE2]);
	}
}

static void describe_display(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_string(tree, "compatible",
		    sim_format("%s,%s", spec->module->vendor, spec->module->name));
	if (spec->sized) {
		tree_cell(tree, "display-width-chars", spec->cols);
		tree_cell(tree, "display-height-chars", spec->rows);
	}
	tree_cell_unless(tree, "internal-buffer-width", spec->third_row, 0);
	tree_cell_unless(tree, "glyph-slots", spec->slots, SIM_SLOTS);
	tree_flag_if(tree, "split-line", spec->split_line);
	tree_flag_if(tree, "read-back", spec->read_back);
	tree_flag_if(tree, "sequential-segments", spec->sequential_segments);
	if (spec->five_volts)
		tree_cell(tree, "vdd-microvolt", 5000000);
	if (spec->rom)
		tree_string(tree, "font-table", spec->rom);
}

static void refer_to_parts(struct sim_tree *tree, const char *name, const struct sim_spec *spec,
			   u32 port)
{
	int polarity = spec->backlight == BACKLIGHT_GPIO_LOW ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;

	if (spec->backlight >= BACKLIGHT_DEVICE)
		tree_cell(tree, "backlight", sim_part_phandle(name, "backlight"));
	else if (spec->backlight && spec->bus != BUS_BACKPACK)
		tree_gpio(tree, "backlight-gpios", port, spec->pins[PIN_BL], polarity);
	if (spec->pins[PIN_RESET] != SIM_NO_PIN)
		tree_gpio(tree, "reset-gpios", sim_board_phandle(name), spec->pins[PIN_RESET],
			  GPIO_ACTIVE_LOW);
	if (spec->supply)
		tree_cell(tree, "vdd-supply", sim_part_phandle(name, "regulator"));
}

void sim_add_display_node(const char *name, const struct sim_spec *spec)
{
	u32 port = sim_port_phandle(name, spec);
	struct sim_tree tree;

	if (spec->bus == BUS_BACKPACK || spec->bus == BUS_NATIVE)
		begin_i2c_display(&tree, name, spec);
	else if (sim_spec_is_parallel(spec))
		begin_parallel_display(&tree, name, spec, port);
	else
		begin_spi_display(&tree, name, spec, port);
	if (spec->bus == BUS_BACKPACK)
		describe_backpack(&tree, spec);
	describe_display(&tree, spec);
	refer_to_parts(&tree, name, spec, port);
	for (int i = 0; i < spec->edit_count; i++)
		tree_edit(&tree, spec->edits[i], port);
	tree_apply_part(&tree, name, "display");
}
