// SPDX-License-Identifier: GPL-2.0-only
/* The device-tree nodes of a board, and of the parts around its module. */

#include <string.h>

#include "description.h"
#include "tree.h"

#define PWM_PERIOD_NS		1000000
#define PLATE_RED_LINE		6

static const char *const pin_properties[PIN_COUNT] = {
	[PIN_RS] = "rs-pin",
	[PIN_RW] = "rw-pin",
	[PIN_ENABLE] = "enable-pin",
	[PIN_ENABLE2] = "enable2-pin",
	[PIN_SCK] = "sck-pin",
	[PIN_SDI] = "sdi-pin",
	[PIN_SDO] = "sdo-pin",
	[PIN_NCS] = "ncs-pin",
	[PIN_RESET] = "reset-pin",
	[PIN_VDD] = "vdd-pin",
};

static void add_bus_cells(struct sim_tree *tree)
{
	tree_cell(tree, "#address-cells", 1);
	tree_cell(tree, "#size-cells", 0);
}

static void add_gpio_cells(struct sim_tree *tree)
{
	tree_flag(tree, "gpio-controller");
	tree_cell(tree, "#gpio-cells", 2);
}

static void describe_module(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_string(tree, "controller", spec->module->controller->model);
	tree_cell(tree, "columns", spec->cols);
	tree_cell(tree, "rows", spec->rows);
	tree_cell(tree, "glyph-slots", spec->slots);
	tree_string(tree, "start", spec->start);
	tree_flag_if(tree, "split-line", spec->split_line);
	tree_flag_if(tree, "five-volts", spec->five_volts);
	tree_flag_if(tree, "sequential-segments", spec->sequential_segments);
	tree_flag_if(tree, "supply-on-gpio", spec->module->supply_on_gpio);
	tree_cell_unless(tree, "third-row", spec->third_row, 0);
	tree_cell_unless(tree, "panel-mv", spec->module->panel_mv, 0);
	tree_cell_unless(tree, "exec-us", spec->exec_us, 0);
	tree_cell_unless(tree, "open-lines", spec->open_lines, -1);
	if (spec->rom)
		tree_string(tree, "rom", spec->rom);
}

static void describe_backlight(struct sim_tree *tree, const struct sim_spec *spec)
{
	if (spec->bus == BUS_MCP23017) {
		tree_cell(tree, "red-pin", PLATE_RED_LINE);
		tree_cell(tree, "green-pin", PLATE_RED_LINE + 1);
		tree_cell(tree, "blue-pin", PLATE_RED_LINE + 2);
		/* The plate's clone has a plain backlight on a further pin. */
		if (spec->pins[PIN_BL] == PLATE_RED_LINE)
			return;
	}
	tree_cell_unless(tree, sim_spec_lights_from_host(spec) ? "host-backlight-pin" :
			 "backlight-pin", spec->pins[PIN_BL], SIM_NO_PIN);
	tree_flag_if(tree, "backlight-active-low", spec->backlight == BACKLIGHT_GPIO_LOW);
	tree_cell_unless(tree, "leds-address", spec->leds, 0);
}

static void describe_wiring(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_string(tree, "bus", sim_buses[spec->bus].model);
	for (int i = 0; i < spec->width; i++)
		tree_cell(tree, "data-pins", spec->data[i]);
	for (int pin = 0; pin < PIN_COUNT; pin++)
		if (pin_properties[pin])
			tree_cell_unless(tree, pin_properties[pin], spec->pins[pin], SIM_NO_PIN);
	tree_flag_if(tree, "bytes-only", spec->bus == BUS_SPI8);
	tree_cell(tree, "chip-select", spec->cs);
	tree_cell(tree, "address", spec->address);
}

/* On a Pi, these spidev nodes occupy the chip selects until an overlay disables them. */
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

static void add_i2c_adapter(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_cell(tree, "i2c-hz", spec->hz);
	tree_flag_if(tree, "smbus-only", spec->smbus);
	tree_cell_unless(tree, "max-write", spec->max_write, 0);

	tree_child(tree, "i2c");
	add_bus_cells(tree);
	tree_cell(tree, "phandle", 2);
	if (!spec->hz_unknown)
		tree_cell(tree, "clock-frequency", spec->hz);
	tree_up(tree);
}

static void add_spi_controller(struct sim_tree *tree, const struct sim_spec *spec)
{
	tree_child(tree, "spi");
	add_bus_cells(tree);
	tree_cell(tree, "phandle", 3);
	if (spec->pi)
		add_spidevs(tree, 4);
	tree_up(tree);
}

/* Returns 0 or -errno; -EEXIST if the name is taken. */
int sim_add_board_node(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	tree_begin(&tree, "/", name);
	tree_string(&tree, "compatible", "charoled,sim");
	add_gpio_cells(&tree);
	describe_module(&tree, spec);
	describe_wiring(&tree, spec);
	describe_backlight(&tree, spec);
	if (spec->pi || spec->backlight == BACKLIGHT_PWM)
		tree_cell(&tree, "#pwm-cells", 3);
	if (spec->pi || sim_spec_is_on_i2c(spec))
		add_i2c_adapter(&tree, spec);
	if (spec->pi || spec->bus == BUS_SPI || spec->bus == BUS_SPI8)
		add_spi_controller(&tree, spec);
	return tree_apply(sim_format("%s/", name), tree.fdt);
}

static void begin_part(struct sim_tree *tree, const char *name, const char *part,
		       const char *compatible)
{
	tree_begin(tree, "/", sim_format("%s-%s", part, name));
	tree_string(tree, "compatible", compatible);
}

u32 sim_part_phandle(const char *name, const char *part)
{
	return tree_phandle(sim_format("/%s-%s", part, name));
}

u32 sim_board_phandle(const char *name)
{
	return tree_phandle(sim_format("/%s", name));
}

/* The GPIO chip that the module is on. */
u32 sim_port_phandle(const char *name, const struct sim_spec *spec)
{
	if (sim_buses[spec->bus].expander)
		return tree_phandle(sim_format("/%s/i2c/gpio@%x", name, spec->address));
	return sim_board_phandle(name);
}

static void add_pi_labels(const char *name)
{
	static const char *const labels[][2] = {
		{ "gpio", "" }, { "pwm", "" }, { "spi", "/spi" }, { "spi0", "/spi" },
		{ "spidev0", "/spi/spidev@0" }, { "spidev1", "/spi/spidev@1" },
		{ "i2c1", "/i2c" }, { "i2c_arm", "/i2c" },
	};
	struct sim_tree tree;

	tree_begin(&tree, "/", "__symbols__");
	/*
	 * If this node were enabled, it would become a device, and the kernel would take
	 * its property "gpio" for a reference to a GPIO line.
	 */
	tree_string(&tree, "status", "disabled");
	for (size_t i = 0; i < ARRAY_SIZE(labels); i++)
		tree_string(&tree, labels[i][0], sim_format("/%s%s", name, labels[i][1]));
	tree_apply_part(&tree, name, "labels");
}

static void add_expander(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	tree_begin(&tree, sim_format("/%s/i2c", name), sim_format("gpio@%x", spec->address));
	tree_string(&tree, "compatible", sim_buses[spec->bus].expander);
	tree_cell(&tree, "reg", spec->address);
	add_gpio_cells(&tree);
	tree_apply_part(&tree, name, "expander");
}

static void add_spi_gpio(const char *name, const struct sim_spec *spec)
{
	u32 chip = sim_board_phandle(name);
	struct sim_tree tree;

	begin_part(&tree, name, "spi", "spi-gpio");
	add_bus_cells(&tree);
	tree_gpio(&tree, "sck-gpios", chip, spec->pins[PIN_SCK], GPIO_ACTIVE_HIGH);
	tree_gpio(&tree, "mosi-gpios", chip, spec->pins[PIN_SDI], GPIO_ACTIVE_HIGH);
	tree_gpio(&tree, "miso-gpios", chip, spec->pins[PIN_SDO], GPIO_ACTIVE_HIGH);
	tree_gpio(&tree, "cs-gpios", chip, spec->pins[PIN_NCS], GPIO_ACTIVE_LOW);
	tree_cell(&tree, "num-chipselects", 1);
	tree_apply_part(&tree, name, "spi");
}

static void add_regulator(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	begin_part(&tree, name, "regulator", "regulator-fixed");
	tree_string(&tree, "regulator-name", sim_format("vdd-%s", name));
	tree_gpio(&tree, "gpio", sim_board_phandle(name), spec->pins[PIN_VDD], GPIO_ACTIVE_HIGH);
	tree_flag(&tree, "enable-active-high");
	/* The supply has to be on already, or the module would lose its starting state. */
	if (strcmp(spec->start, "cold"))
		tree_flag(&tree, "regulator-boot-on");
	tree_apply_part(&tree, name, "regulator");
}

static void add_gpio_backlight(const char *name, const struct sim_spec *spec)
{
	struct sim_tree tree;

	begin_part(&tree, name, "backlight", "gpio-backlight");
	tree_gpio(&tree, "gpios", sim_port_phandle(name, spec), spec->pins[PIN_BL],
		  spec->bus == BUS_MCP23017 ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	tree_flag(&tree, "default-on");
	tree_apply_part(&tree, name, "backlight");
}

/* The backlight starts at full brightness, and its level is the duty cycle in percent. */
static void add_pwm_backlight(const char *name)
{
	struct sim_tree tree;

	begin_part(&tree, name, "backlight", "pwm-backlight");
	tree_edit(&tree, sim_format("+pwms=&gpio,0,%d,0", PWM_PERIOD_NS), sim_board_phandle(name));
	tree_edit(&tree, "+brightness-levels=0,100", 0);
	tree_cell(&tree, "num-interpolated-steps", 100);
	tree_cell(&tree, "default-brightness-level", 100);
	tree_apply_part(&tree, name, "backlight");
}

/* They are /sys/class/leds/pca963x:simN:COLOUR. */
static void add_leds(const char *name, const struct sim_spec *spec)
{
	static const char *const colours[] = { "blue", "green", "red" };
	struct sim_tree tree;

	tree_begin(&tree, sim_format("/%s/i2c", name), sim_format("leds@%x", spec->leds));
	tree_string(&tree, "compatible", "nxp,pca9633");
	tree_cell(&tree, "reg", spec->leds);
	add_bus_cells(&tree);
	for (size_t i = 0; i < ARRAY_SIZE(colours); i++) {
		tree_child(&tree, sim_format("led@%zu", i));
		tree_cell(&tree, "reg", i);
		tree_string(&tree, "label", sim_format("%s:%s", name, colours[i]));
		tree_up(&tree);
	}
	tree_apply_part(&tree, name, "leds");
}

void sim_add_part_nodes(const char *name, const struct sim_spec *spec)
{
	/* With "pi", the test applies one of the shipped overlays, which has its own parts. */
	if (spec->pi) {
		add_pi_labels(name);
		return;
	}

	if (sim_buses[spec->bus].expander)
		add_expander(name, spec);
	if (spec->bus == BUS_SPI_GPIO)
		add_spi_gpio(name, spec);
	if (spec->supply)
		add_regulator(name, spec);
	if (spec->backlight == BACKLIGHT_DEVICE)
		add_gpio_backlight(name, spec);
	if (spec->backlight == BACKLIGHT_PWM)
		add_pwm_backlight(name);
	if (spec->leds)
		add_leds(name, spec);
}
