// SPDX-License-Identifier: GPL-2.0-only
/* Finds the devices that the kernel already has, and unbinds and binds a display's drivers. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "device_tree.h"
#include "machine.h"
#include "present.h"

#define KERNELS_COMPATIBLE	"hit,hd44780"

/* The display to bind again when the program ends, or NULL. */
static const struct present *unbound;

static const char *client_folder(unsigned int bus, unsigned int address)
{
	return format_text("/sys/bus/i2c/devices/%u-%04x", bus, address);
}

static const char *driver_of(const char *device)
{
	return machine_resolve(format_text("%s/driver", device));
}

static const char *name_of(const char *client)
{
	return setup_printable(machine_read_line(format_text("%s/name", client)));
}

static bool is_display_node(const char *node)
{
	return node && (charoled_find_model(node_compatible(node)) ||
			!strcmp(node_compatible(node), KERNELS_COMPATIBLE));
}

static struct present *new_present(const char *device, const char *expander, const char *overlay)
{
	struct present *present = allocate(1, sizeof(*present));

	present->device = device;
	present->driver = driver_of(device);
	present->expander = expander;
	present->expander_driver = expander ? driver_of(expander) : NULL;
	present->node = node_of(device);
	present->overlay.name = overlay;
	if (present->node) {
		present->is_kernels = !strcmp(node_compatible(present->node), KERNELS_COMPATIBLE);
		node_describe(present->node, expander, &present->overlay);
	}
	return present;
}

/* Returns the I2C client that has the data lines of the display @node, or NULL. */
static const char *expander_of(const char *node)
{
	unsigned int wanted, phandle;

	if (!node_cell(node, "data-gpios", 0, &wanted))
		return NULL;
	for (char **client = machine_glob("/sys/bus/i2c/devices/*-00*"); *client; client++)
		if (node_cell(*client, "of_node/phandle", 0, &phandle) && phandle == wanted)
			return *client;
	return NULL;
}

static struct present *present_behind(const char *client)
{
	const char *name = name_of(client);
	const char *overlay = setup_matches(name, "mcp230@(08|17)") ?
			      format_text("charoled-%s", name) : "charoled-i2c";

	for (char **device = machine_glob("/sys/bus/platform/devices/*"); *device; device++) {
		const char *node = node_of(*device);

		if (is_display_node(node) && !strcmp(expander_of(node) ?: "", client))
			return new_present(*device, client, overlay);
	}
	return NULL;
}

/* Returns NULL if the address has no device, or one that is not a display. */
struct present *present_on_i2c(unsigned int bus, unsigned int address)
{
	const char *client = client_folder(bus, address);
	const struct charoled_model *model;
	struct present *present;

	if (!machine_has(client))
		return NULL;
	model = charoled_find_model(name_of(client));
	if (!model)
		return present_behind(client);

	present = new_present(client, NULL, "charoled-i2c");
	if (present->driver && strcmp(basename(present->driver), "charoled-i2c"))
		return NULL;
	if (present->node)
		return present;
	if (model->compatible) {
		overlay_set(&present->overlay, format_text("module=%s", model->name));
	} else {
		overlay_set_number(&present->overlay, "display_width", model->cols);
		overlay_set_number(&present->overlay, "display_height", model->rows);
	}
	return present;
}

/* Names the driver or the device that has this address, or returns NULL if it is free. */
const char *present_holder(unsigned int bus, unsigned int address)
{
	const char *client = client_folder(bus, address);
	const char *driver = driver_of(client);

	if (driver)
		return format_text("the driver %s", basename(driver));
	return machine_has(client) ? format_text("a device named %s", name_of(client)) : NULL;
}

/* Whether @node has the name or the pins that the plan's overlay would take. */
static bool is_in_the_way(const struct plan *plan, const char *node)
{
	unsigned int chip_select;

	if (plan->connection == CONNECTION_SPI)
		return node_cell(node, "reg", 0, &chip_select) &&
		       chip_select == overlay_number(&plan->overlay, "cs", 0);
	if (!strcmp(node_compatible(node), KERNELS_COMPATIBLE))
		return !expander_of(node);
	return !strcmp(basename(node), overlay_alias(&plan->overlay) ?: "display-parallel");
}

struct present *present_off_i2c(const struct plan *plan)
{
	const char *bus = plan->connection == CONNECTION_SPI ? "spi" : "platform";
	char **devices = machine_glob(format_text("/sys/bus/%s/devices/*", bus));

	for (; *devices; devices++) {
		const char *node = node_of(*devices);
		struct present *present;

		if (!is_display_node(node) || !is_in_the_way(plan, node))
			continue;
		present = new_present(*devices, NULL, plan->overlay.name);
		if (plan->config && plan->connection == CONNECTION_PARALLEL)
			node_describe_pins(node, &present->overlay);
		return present;
	}
	return NULL;
}

/* Returns a name such as "oled0", or NULL if our driver is not bound. */
const char *present_display_name(const struct present *present)
{
	char **displays = machine_glob(format_text("%s/oled/oled*", present->device));

	return *displays ? basename(*displays) : NULL;
}

const char *present_label(const struct present *present)
{
	const char *name = present_display_name(present);

	if (name)
		return format_text("already configured as %s", name);
	if (present->is_kernels)
		return "already configured for the kernel's hd44780 driver";
	return "already configured, but the driver has not started it";
}

static int tell_driver(const char *driver, const char *action, const char *device)
{
	return machine_write_attribute(format_text("%s/%s", driver, action), basename(device));
}

static void bind_again(void)
{
	if (unbound)
		present_bind(unbound);
}

/* Until present_bind() or present_forget(), any exit gives it its drivers back. */
void present_unbind(const struct present *present)
{
	unbound = present;
	atexit(bind_again);
	if (present->driver && tell_driver(present->driver, "unbind", present->device))
		err(EXIT_FAILURE, "cannot take %s from its driver", basename(present->device));
	if (present->expander_driver &&
	    tell_driver(present->expander_driver, "unbind", present->expander))
		err(EXIT_FAILURE, "cannot take %s from its driver", basename(present->expander));
}

/* Has the bus look for a driver, which also serves a display that never had one. */
static void probe(const char *device)
{
	machine_write_attribute(format_text("%s/subsystem/drivers_probe", device),
				basename(device));
}

/* Whether the probe succeeded shows in present_display_name(). */
void present_bind(const struct present *present)
{
	unbound = NULL;
	if (present->expander)
		probe(present->expander);
	probe(present->device);
}

/* Call when the device is gone, or another has its pins. */
void present_forget(void)
{
	unbound = NULL;
}
