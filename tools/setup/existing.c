// SPDX-License-Identifier: GPL-2.0-only
/* Finds the devices that the kernel already has, and unbinds and binds a display's drivers. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "device_tree.h"
#include "existing.h"
#include "machine.h"

#define KERNELS_COMPATIBLE	"hit,hd44780"

/* The display to bind again when the program ends, or NULL. */
static const struct existing *unbound;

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

static struct existing *new_existing(const char *device, const char *expander, const char *overlay)
{
	struct existing *existing = allocate(1, sizeof(*existing));

	existing->device = device;
	existing->driver = driver_of(device);
	existing->expander = expander;
	existing->expander_driver = expander ? driver_of(expander) : NULL;
	existing->node = node_of(device);
	existing->overlay.name = overlay;
	if (existing->node) {
		existing->is_kernels = !strcmp(node_compatible(existing->node), KERNELS_COMPATIBLE);
		node_describe(existing->node, expander, &existing->overlay);
	}
	return existing;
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

static struct existing *existing_behind(const char *client)
{
	const char *name = name_of(client);
	const char *overlay = setup_matches(name, "mcp230@(08|17)") ?
			      format_text("charoled-%s", name) : "charoled-i2c";

	for (char **device = machine_glob("/sys/bus/platform/devices/*"); *device; device++) {
		const char *node = node_of(*device);

		if (is_display_node(node) && !strcmp(expander_of(node) ?: "", client))
			return new_existing(*device, client, overlay);
	}
	return NULL;
}

/* Returns NULL if the address has no device, or one that is not a display. */
struct existing *existing_on_i2c(unsigned int bus, unsigned int address)
{
	const char *client = client_folder(bus, address);
	const struct charoled_model *model;
	struct existing *existing;

	if (!machine_has(client))
		return NULL;
	model = charoled_find_model(name_of(client));
	if (!model)
		return existing_behind(client);

	existing = new_existing(client, NULL, "charoled-i2c");
	if (existing->driver && strcmp(basename(existing->driver), "charoled-i2c"))
		return NULL;
	if (existing->node)
		return existing;
	if (model->compatible) {
		overlay_set(&existing->overlay, format_text("module=%s", model->name));
	} else {
		overlay_set_number(&existing->overlay, "display_width", model->cols);
		overlay_set_number(&existing->overlay, "display_height", model->rows);
	}
	return existing;
}

/* Names the driver or the device that has this address, or returns NULL if it is free. */
const char *existing_holder(unsigned int bus, unsigned int address)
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

struct existing *existing_off_i2c(const struct plan *plan)
{
	const char *bus = plan->connection == CONNECTION_SPI ? "spi" : "platform";
	char **devices = machine_glob(format_text("/sys/bus/%s/devices/*", bus));

	for (; *devices; devices++) {
		const char *node = node_of(*devices);
		struct existing *existing;

		if (!is_display_node(node) || !is_in_the_way(plan, node))
			continue;
		existing = new_existing(*devices, NULL, plan->overlay.name);
		if (plan->config && plan->connection == CONNECTION_PARALLEL)
			node_describe_pins(node, &existing->overlay);
		return existing;
	}
	return NULL;
}

/* Returns a name such as "oled0", or NULL if our driver is not bound. */
const char *existing_display_name(const struct existing *existing)
{
	char **displays = machine_glob(format_text("%s/oled/oled*", existing->device));

	return *displays ? basename(*displays) : NULL;
}

const char *existing_label(const struct existing *existing)
{
	const char *name = existing_display_name(existing);

	if (name)
		return format_text("already configured as %s", name);
	if (existing->is_kernels)
		return "already configured for the kernel's hd44780 driver";
	return "already configured, but the driver has not started it";
}

static int unbind_device(const char *driver, const char *device)
{
	return machine_write_attribute(format_text("%s/unbind", driver), basename(device));
}

static void bind_again(void)
{
	if (unbound)
		existing_bind(unbound);
}

/* If setup exits before existing_bind() or existing_forget(), the drivers are bound again. */
void existing_unbind(const struct existing *existing)
{
	unbound = existing;
	atexit(bind_again);
	if (existing->driver && unbind_device(existing->driver, existing->device))
		err(EXIT_FAILURE, "cannot take %s from its driver", basename(existing->device));
	if (existing->expander_driver &&
	    unbind_device(existing->expander_driver, existing->expander))
		err(EXIT_FAILURE, "cannot take %s from its driver", basename(existing->expander));
}

/* Asks the bus to find a driver. Unlike "bind", this needs no driver's name. */
static void probe(const char *device)
{
	machine_write_attribute(format_text("%s/subsystem/drivers_probe", device),
				basename(device));
}

/* Afterwards, existing_display_name() tells whether the probe succeeded. */
void existing_bind(const struct existing *existing)
{
	unbound = NULL;
	if (existing->expander)
		probe(existing->expander);
	probe(existing->device);
}

/* Cancels the binding at exit, because the device is gone or another one has its pins. */
void existing_forget(void)
{
	unbound = NULL;
}
