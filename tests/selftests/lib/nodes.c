// SPDX-License-Identifier: GPL-2.0-only
/* The device-tree nodes of a board, of the parts around its module, and of its display. */

#include <string.h>

#include "internal.h"

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
#define PWM_PERIOD_NS		10000000

static const char *const pin_properties[PIN_COUNT] = {
	[PIN_RS] = "rs-pin",
	[PIN_RW] = "rw-pin",
	[PIN_ENABLE] = "enable-pin",
	[PIN_SCK] = "sck-pin",
	[PIN_SDI] = "sdi-pin",
	[PIN_SDO] = "sdo-pin",
	[PIN_NCS] = "ncs-pin",
	[PIN_BL] = "backlight-pin",
	[PIN_VDD] = "vdd-pin",
};

static const char *const sim_buses[] = {
	[BUS_6800] = "6800",
	[BUS_8080] = "8080",
	[BUS_I2C] = "i2c",
	[BUS_SPI] = "spi",
	[BUS_SPI8] = "spi",
	[BUS_SPI_GPIO] = "spi-gpio",
};

static bool on_spi_controller(const struct sim_spec *spec)
{
	return spec->bus == BUS_SPI || spec->bus == BUS_SPI8;
}

static void be_bus(struct sim_tree *tree)
{
	tree_cell(tree, "#address-cells", 1);
	tree_cell(tree, "#size-cells", 0);
}

static void be_gpio_chip(struct sim_tree *tree)
{
	tree_flag(tree, "gpio-controller");
	tree_cell(tree, "#gpio-cells", 2);
}

static void add_gpio(struct sim_tree *tree, const char *name, u32 chip, int line, int flags)
{
	if (line == SIM_NO_PIN)
		return;
	tree_cell(tree, name, chip);
	tree_cell(tree, name, line);
	tree_cell(tree, name, flags);
}

static void describe_module(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_string(tree, "controller", spec->module->controller);
	tree_cell(tree, "columns", spec->cols);
	tree_cell(tree, "rows", spec->rows);
	tree_string(tree, "start", spec->start);
	if (spec->split_line)
		tree_flag(tree, "split-line");
	if (spec->third_row)
		tree_cell(tree, "third-row", spec->third_row);
	if (spec->rom)
		tree_string(tree, "rom", spec->rom);
	if (spec->exec_us)
		tree_cell(tree, "exec-us", spec->exec_us);
}

static void describe_wiring(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_string(tree, "bus", sim_buses[spec->bus]);
	for (int i = 0; i < spec->width; i++)
		tree_cell(tree, "data-pins", spec->data[i]);
	for (int pin = 0; pin < PIN_COUNT; pin++)
		if (spec->pins[pin] != SIM_NO_PIN)
			tree_cell(tree, pin_properties[pin], spec->pins[pin]);
	if (spec->backlight == BACKLIGHT_GPIO_LOW)
		tree_flag(tree, "backlight-active-low");
	if (spec->bus == BUS_SPI8)
		tree_flag(tree, "bytes-only");
	tree_cell(tree, "chip-select", spec->cs);
	tree_cell(tree, "address", spec->address);
}

/* On a Pi these hold the chip selects, until an overlay disables them. */
static void add_spidevs(struct sim_tree *tree, u32 first_phandle)
{
	for (int cs = 0; cs < 2; cs++) {
		tree_child(tree, sim_format("spidev@%d", cs));
		tree_string(tree, "compatible", "charoled,sim-spidev");
		tree_string(tree, "status", "okay");
		tree_cell(tree, "reg", cs);
		tree_cell(tree, "phandle", first_phandle + cs);
		tree_up(tree);
	}
}

static void add_buses(struct sim_tree *tree, const struct sim_spec *spec)
{
	if (spec->pi || spec->bus == BUS_I2C) {
		tree_child(tree, "i2c");
		be_bus(tree);
		tree_cell(tree, "phandle", 2);
		tree_up(tree);
	}
	if (spec->pi || on_spi_controller(spec)) {
		tree_child(tree, "spi");
		be_bus(tree);
		tree_cell(tree, "phandle", 3);
		if (spec->pi)
			add_spidevs(tree, 4);
		tree_up(tree);
	}
}

/* Returns 0 or -errno; -EEXIST if the name is taken. */
int sim_add_board_node(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	tree_begin(&tree, "/", name);
	tree_string(&tree, "compatible", "charoled,sim");
	be_gpio_chip(&tree);
	describe_module(&tree, spec);
	describe_wiring(&tree, spec);
	add_buses(&tree, spec);
	return tree_apply(sim_format("%s/", name), tree.fdt);
}

static void apply_part(struct sim_tree *tree, const char *name, const char *part)
{
	int ret = tree_apply(sim_format("%s/%s", name, part), tree->fdt);

	if (ret)
		sim_bail("%s: cannot add its %s: %s", name, part, strerror(-ret));
}

static void begin_part(struct sim_tree *tree, const char *name, const char *part,
		       const char *compatible)
{
	tree_begin(tree, "/", sim_format("%s-%s", part, name));
	tree_string(tree, "compatible", compatible);
}

static u32 part_phandle(const char *name, const char *part)
{
	return tree_phandle(sim_format("/%s-%s", part, name));
}

static u32 board_phandle(const char *name)
{
	return tree_phandle(sim_format("/%s", name));
}

/* The GPIO chip that the module is on. */
static u32 port_phandle(const char *name, const struct sim_spec *spec)
{
	if (spec->bus == BUS_I2C)
		return tree_phandle(sim_format("/%s/i2c/gpio@%x", name, spec->address));
	return board_phandle(name);
}

static void add_pi_labels(const char *name)
{
	static const char *const labels[][2] = {
		{ "gpio", "" }, { "spi", "/spi" }, { "spi0", "/spi" },
		{ "spidev0", "/spi/spidev@0" }, { "spidev1", "/spi/spidev@1" },
		{ "i2c1", "/i2c" }, { "i2c_arm", "/i2c" },
	};
	struct sim_tree tree;

	tree_begin(&tree, "/", "__symbols__");
	/* Or it would become a device, and its label "gpio" be read as a GPIO. */
	tree_string(&tree, "status", "disabled");
	for (size_t i = 0; i < ARRAY_SIZE(labels); i++)
		tree_string(&tree, labels[i][0], sim_format("/%s%s", name, labels[i][1]));
	apply_part(&tree, name, "labels");
}

static void add_expander(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	tree_begin(&tree, sim_format("/%s/i2c", name), sim_format("gpio@%x", spec->address));
	tree_string(&tree, "compatible", "nxp,pcf8574");
	tree_cell(&tree, "reg", spec->address);
	be_gpio_chip(&tree);
	apply_part(&tree, name, "expander");
}

static void add_spi_gpio(const char *name, const struct sim_spec *spec)
{
	u32 chip = board_phandle(name);
	struct sim_tree tree;

	begin_part(&tree, name, "spi", "spi-gpio");
	be_bus(&tree);
	add_gpio(&tree, "sck-gpios", chip, spec->pins[PIN_SCK], GPIO_ACTIVE_HIGH);
	add_gpio(&tree, "mosi-gpios", chip, spec->pins[PIN_SDI], GPIO_ACTIVE_HIGH);
	add_gpio(&tree, "miso-gpios", chip, spec->pins[PIN_SDO], GPIO_ACTIVE_HIGH);
	add_gpio(&tree, "cs-gpios", chip, spec->pins[PIN_NCS], GPIO_ACTIVE_LOW);
	tree_cell(&tree, "num-chipselects", 1);
	apply_part(&tree, name, "spi");
}

static void add_regulator(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	begin_part(&tree, name, "regulator", "regulator-fixed");
	tree_string(&tree, "regulator-name", sim_format("vdd-%s", name));
	add_gpio(&tree, "gpio", board_phandle(name), spec->pins[PIN_VDD], GPIO_ACTIVE_HIGH);
	tree_flag(&tree, "enable-active-high");
	/* Any other state would be lost with the power. */
	if (strcmp(spec->start, "cold"))
		tree_flag(&tree, "regulator-boot-on");
	apply_part(&tree, name, "regulator");
}

static void add_gpio_backlight(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	begin_part(&tree, name, "backlight", "gpio-backlight");
	add_gpio(&tree, "gpios", port_phandle(name, spec), spec->pins[PIN_BL], GPIO_ACTIVE_HIGH);
	tree_flag(&tree, "default-on");
	apply_part(&tree, name, "backlight");
}

/* It starts at full brightness, where the pin stays high. */
static void add_pwm_backlight(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	begin_part(&tree, name, "pwm", "pwm-gpio");
	add_gpio(&tree, "gpios", port_phandle(name, spec), spec->pins[PIN_BL], GPIO_ACTIVE_HIGH);
	tree_cell(&tree, "#pwm-cells", 3);
	apply_part(&tree, name, "pwm");

	begin_part(&tree, name, "backlight", "pwm-backlight");
	tree_edit(&tree, sim_format("+pwms=&gpio,0,%d,0", PWM_PERIOD_NS),
		  part_phandle(name, "pwm"));
	tree_edit(&tree, "+brightness-levels=0,1,2", 0);
	tree_cell(&tree, "default-brightness-level", 2);
	apply_part(&tree, name, "backlight");
}

void sim_add_part_nodes(const char *name, const struct sim_spec *spec)
{
	/* A ready overlay brings its own parts. */
	if (spec->pi) {
		add_pi_labels(name);
		return;
	}

	if (spec->bus == BUS_I2C)
		add_expander(name, spec);
	if (spec->bus == BUS_SPI_GPIO)
		add_spi_gpio(name, spec);
	if (spec->supply)
		add_regulator(name, spec);
	if (spec->backlight == BACKLIGHT_DEVICE)
		add_gpio_backlight(name, spec);
	if (spec->backlight == BACKLIGHT_PWM)
		add_pwm_backlight(name, spec);
}

static void begin_serial_display(struct sim_tree *tree, const char *name,
				 const struct sim_spec *spec)
{
	tree_begin(tree, sim_format(on_spi_controller(spec) ? "/%s/spi" : "/spi-%s", name),
		   sim_format("display-%s@%d", name, spec->cs));
	tree_cell(tree, "reg", spec->cs);
	tree_cell(tree, "spi-max-frequency", spec->hz);
}

static void begin_parallel_display(struct sim_tree *tree, const char *name,
				   const struct sim_spec *spec, u32 port)
{
	bool is_8080 = spec->bus == BUS_8080;
	int strobes = is_8080 ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;

	tree_begin(tree, "/", sim_format("display-%s", name));
	for (int i = 0; i < spec->width; i++)
		add_gpio(tree, "data-gpios", port, spec->data[i], GPIO_ACTIVE_HIGH);
	add_gpio(tree, "rs-gpios", port, spec->pins[PIN_RS], GPIO_ACTIVE_HIGH);
	add_gpio(tree, is_8080 ? "wr-gpios" : "rw-gpios", port, spec->pins[PIN_RW], strobes);
	add_gpio(tree, is_8080 ? "rd-gpios" : "enable-gpios", port, spec->pins[PIN_ENABLE],
		 strobes);
}

static void describe_display(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_string(tree, "compatible",
		    sim_format("%s,%s", spec->module->vendor, spec->module->name));
	if (spec->sized) {
		tree_cell(tree, "display-width-chars", spec->cols);
		tree_cell(tree, "display-height-chars", spec->rows);
	}
	if (spec->third_row)
		tree_cell(tree, "internal-buffer-width", spec->third_row);
	if (spec->split_line)
		tree_flag(tree, "split-line");
	if (spec->read_back)
		tree_flag(tree, "read-back");
	if (spec->rom)
		tree_string(tree, "font-table", spec->rom);
}

static void refer_to_parts(struct sim_tree *tree, const char *name, const struct sim_spec *spec,
			   u32 port)
{
	int polarity = spec->backlight == BACKLIGHT_GPIO_LOW ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;

	if (spec->backlight >= BACKLIGHT_DEVICE)
		tree_cell(tree, "backlight", part_phandle(name, "backlight"));
	else if (spec->backlight)
		add_gpio(tree, "backlight-gpios", port, spec->pins[PIN_BL], polarity);
	if (spec->supply)
		tree_cell(tree, "vdd-supply", part_phandle(name, "regulator"));
}

void sim_add_display_node(const char *name, const struct sim_spec *spec)
{
	u32 port = port_phandle(name, spec);
	struct sim_tree tree;

	if (spec->width)
		begin_parallel_display(&tree, name, spec, port);
	else
		begin_serial_display(&tree, name, spec);
	describe_display(&tree, spec);
	refer_to_parts(&tree, name, spec, port);
	for (int i = 0; i < spec->edit_count; i++)
		tree_edit(&tree, spec->edits[i], port);
	apply_part(&tree, name, "display");
}
