// SPDX-License-Identifier: GPL-2.0-only
/* Binds devices to their drivers, and manages their resources. */

#include "device.h"

struct action {
	void (*run)(void *data);
	void *data;
	struct action *next;
};

/* The last message in the kernel's log. */
char last_log_message[];

static struct device_driver *drivers;

int driver_add(struct device_driver *driver, enum bus_kind bus)
{
	driver->bus = bus;
	driver->next = drivers;
	drivers = driver;
	return 0;
}

/* Makes @dev, which is allocated, the device of @node until it is unbound. */
struct device_driver *driver_for(struct device *dev, struct device_node *node, enum bus_kind bus)
{
	const char *compatible = "";

	dev->of_node = node;
	device_property_read_string(dev, "compatible", &compatible);
	for (struct device_driver *driver = drivers; driver; driver = driver->next) {
		for (const struct of_device_id *id = driver->of_match_table; id->compatible; id++) {
			dev->match_data = id->data;
			if (driver->bus == bus && !strcmp(id->compatible, compatible))
				return driver;
		}
	}
	fail("no driver on this bus knows %s", compatible);
}

/* Returns @dev, or frees it and returns NULL if its probe has failed. */
struct device *device_after_probe(struct device *dev, int error)
{
	if (error)
		device_unbind(dev);
	return error ? NULL : dev;
}

struct device *platform_bind(struct device_node *node)
{
	struct platform_device *pdev = calloc(1, sizeof(*pdev));
	struct device_driver *driver = driver_for(&pdev->dev, node, PLATFORM_BUS);
	int ret = container_of(driver, struct platform_driver, driver)->probe(pdev);

	return device_after_probe(&pdev->dev, ret);
}

/* Every kind of device begins with its struct device, so this frees it whole. */
void device_unbind(struct device *dev)
{
	while (dev->actions) {
		struct action *action = dev->actions;

		dev->actions = action->next;
		action->run(action->data);
		free(action);
	}
	free(dev);
}

int devm_add_action_or_reset(struct device *dev, void (*run)(void *), void *data)
{
	struct action *action = malloc(sizeof(*action));

	*action = (struct action){ run, data, dev->actions };
	dev->actions = action;
	return 0;
}

void *device_allocate(struct device *dev, size_t size)
{
	void *memory = calloc(1, size);

	devm_add_action_or_reset(dev, free, memory);
	return memory;
}

int dev_err_probe(struct device *dev, int error, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(last_log_message, sizeof(last_log_message), fmt, args);
	va_end(args);
	last_log_message[strcspn(last_log_message, "\n")] = '\0';
	return error;
}
