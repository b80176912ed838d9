/* SPDX-License-Identifier: GPL-2.0-only */
/* Devices, their drivers and their properties. */

#ifndef WIRES_DEVICE_H
#define WIRES_DEVICE_H

#include "basics.h"

#define THIS_MODULE			NULL
#define MODULE_AUTHOR(...)
#define MODULE_DESCRIPTION(...)
#define MODULE_LICENSE(...)
#define MODULE_DEVICE_TABLE(...)
#define module_exit(...)
#define module_init(function) \
	__attribute((constructor)) static void load_module(void) { function(); }
#define module_driver(name, add) \
	__attribute((constructor)) static void load_module(void) { add(&(name)); }

#define debugfs_create_dir(...)	NULL
#define debugfs_remove(...)
#define pm_sleep_ptr(...)			NULL
#define system_state				0
#define SYSTEM_RUNNING				0

#define kernel_ulong_t	unsigned long

struct dev_pm_ops { };

/* A node is a place in the flattened tree. */
struct device_node;

struct device {
	struct device *parent;
	struct device_node *of_node;
	const void *match_data;
	void *driver_data;
	struct action *actions;
};

struct of_device_id {
	const char *compatible;
	const void *data;
};

enum bus_kind {
	PLATFORM_BUS,
	SPI_BUS,
	I2C_BUS,
};

struct device_driver {
	const char *name;
	const struct of_device_id *of_match_table;
	const struct dev_pm_ops *pm;
	enum bus_kind bus;
	struct device_driver *next;
};

struct platform_device {
	struct device dev;
	const char *name;
};

struct platform_driver {
	struct device_driver driver;
	int (*probe)(struct platform_device *pdev);
	void (*shutdown)(struct platform_device *pdev);
};

#define platform_driver_register(outer)		driver_add(&(outer)->driver, PLATFORM_BUS)
#define platform_driver_unregister(...)
#define module_platform_driver(name)		module_driver(name, platform_driver_register)
#define platform_set_drvdata(pdev, data)	((pdev)->dev.driver_data = (data))

#define dev_name(...)				"sim"
#define device_set_node(dev, node)		((dev)->of_node = (node))
#define device_get_match_data(dev)		((dev)->match_data)

#define devm_kzalloc(dev, size, ...)		device_allocate(dev, size)
#define dev_err					dev_warn
#define dev_err_ratelimited			dev_warn
#define dev_info_ratelimited(...)		((void)0)
#define dev_warn(dev, ...)			dev_err_probe(dev, 0, __VA_ARGS__)

/* device.c */
extern char last_log_message[256];

int driver_add(struct device_driver *driver, enum bus_kind bus);
struct device_driver *driver_for(struct device *dev, struct device_node *node, enum bus_kind bus);
struct device *device_after_probe(struct device *dev, int error);
struct device *platform_bind(struct device_node *node);
void device_unbind(struct device *dev);
int devm_add_action_or_reset(struct device *dev, void (*run)(void *), void *data);
void *device_allocate(struct device *dev, size_t size);
int dev_err_probe(struct device *dev, int error, const char *fmt, ...);

#define of_fwnode_handle(node)			(node)
#define of_device_is_available(...)		true

#define device_property_read_bool		device_property_present
/* A simulated node has at most one string in a property. */
#define device_property_string_array_count	device_property_present
#define device_property_present(dev, name)	(device_property_count_u8(dev, name) >= 0)
#define device_property_read_u32(dev, name, value) \
	device_property_read_u32_array(dev, name, value, 1)

/* property.c */
void tree_empty(void);
struct device_node *node_named(const char *start);
struct device_node *node_parent(struct device_node *node);
struct device_node *of_get_child_by_name(struct device_node *node, const char *name);
int device_property_count_u8(struct device *dev, const char *name);
int device_property_count_u32(struct device *dev, const char *name);
int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, int count);
int device_property_read_string(struct device *dev, const char *name, const char **value);
int device_property_match_property_string(struct device *dev, const char *name,
					  const char *const *choices, size_t count);

#endif
