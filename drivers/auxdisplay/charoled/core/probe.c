// SPDX-License-Identifier: GPL-2.0-only
/* A display's life: probe, suspend, shutdown and removal. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/export.h>
#include <linux/kdev_t.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/xarray.h>

#include "../bus.h"
#include "display.h"
#include "properties.h"

/* The displays by number. Its lock also keeps one from being freed while it is looked up. */
static DEFINE_XARRAY_ALLOC(charoled_displays);
static const struct charoled_frontend *charoled_frontend;
static struct dentry *charoled_debugfs;

static unsigned int charoled_id(const struct charoled *display)
{
	return MINOR(display->dev.devt);
}

/* Returns the display with this number, for charoled_put_display() to release, or NULL. */
struct charoled *charoled_get_display(unsigned int id)
{
	struct charoled *display;

	xa_lock(&charoled_displays);
	display = xa_load(&charoled_displays, id);
	if (display)
		get_device(&display->dev);
	xa_unlock(&charoled_displays);

	return display;
}

void charoled_put_display(struct charoled *display)
{
	put_device(&display->dev);
}

static void charoled_release(struct device *dev)
{
	struct charoled *display = container_of(dev, struct charoled, dev);

	charoled_state_destroy(&display->state);
	mutex_destroy(&display->lock);
	kvfree(display);
}

static void charoled_devm_put(void *display)
{
	charoled_put_display(display);
}

static struct charoled *charoled_create(struct device *dev)
{
	struct charoled *display = kvzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	mutex_init(&display->lock);
	charoled_worker_init(display);

	device_initialize(&display->dev);
	display->dev.class = charoled_frontend->class;
	display->dev.parent = dev;
	display->dev.release = charoled_release;
	dev_set_drvdata(&display->dev, display);

	return devm_add_action_or_reset(dev, charoled_devm_put, display) ? NULL : display;
}

static void *charoled_alloc_for_state(size_t size)
{
	return kvmalloc(size, GFP_KERNEL_ACCOUNT);
}

static void charoled_free_for_state(void *memory)
{
	kvfree(memory);
}

static int charoled_configure(struct charoled *display, const struct charoled_model *model,
			      struct charoled_bus *bus)
{
	struct charoled_hardware *hw = &display->worker.hardware;
	struct charoled_config config = {
		.alloc = charoled_alloc_for_state,
		.free = charoled_free_for_state,
	};
	int ret;

	hw->dev = display->dev.parent;
	hw->bus = bus;
	ret = charoled_read_properties(hw, model, &config);
	if (ret)
		return ret;

	ret = charoled_hardware_init(hw);
	if (ret)
		return ret;

	config.has_backlight = charoled_backlight_exists(&hw->backlight);
	config.backlight_starts_off = hw->backlight.starts_off;
	config.brightness = charoled_hardware_brightness(hw);
	charoled_state_init(&display->state, &config);

	display->rows = config.rows;
	display->cols = config.cols;
	display->worker.frame.rom = config.fonts.fixed ? config.fonts.fixed : config.fonts.roms[0];

	return 0;
}

static void charoled_devm_turn_off(void *display)
{
	charoled_mark_removed(display);
	charoled_worker_stop(display, true);
}

static void charoled_devm_free_id(void *display)
{
	xa_erase(&charoled_displays, charoled_id(display));
}

/* Numbers up to the highest alias are kept for the displays that have an alias. */
static int charoled_assign_id(struct device *dev, struct charoled *display)
{
	int alias = of_alias_get_id(dev_of_node(dev), "oled");
	u32 first = max(of_alias_get_highest_id("oled") + 1, 0);
	struct xa_limit limit = XA_LIMIT(first, CHAROLED_MAX_DISPLAYS - 1);
	u32 id;
	int ret;

	if (alias >= CHAROLED_MAX_DISPLAYS)
		return dev_err_probe(dev, -EINVAL, "aliases: oled%d is out of range\n", alias);
	if (alias >= 0)
		limit = XA_LIMIT(alias, alias);

	ret = xa_alloc(&charoled_displays, &id, display, limit, GFP_KERNEL);
	if (ret)
		return dev_err_probe(dev, ret, "no free display number\n");

	display->dev.devt = MKDEV(charoled_frontend->major, id);
	display->worker.hardware.id = id;

	ret = devm_add_action_or_reset(dev, charoled_devm_free_id, display);
	if (ret)
		return ret;

	return dev_set_name(&display->dev, "oled%u", id);
}

static void charoled_devm_delete_device(void *data)
{
	struct charoled *display = data;

	debugfs_lookup_and_remove(dev_name(&display->dev), charoled_debugfs);
	device_del(&display->dev);
}

static int charoled_add_device(struct device *dev, struct charoled *display)
{
	struct charoled_hardware *hw = &display->worker.hardware;
	struct dentry *dir;
	int ret;

	ret = device_add(&display->dev);
	if (ret)
		return ret;

	dir = debugfs_create_dir(dev_name(&display->dev), charoled_debugfs);
	debugfs_create_u32("refreshes", 0444, dir, &hw->refreshes);
	debugfs_create_u32("repairs", 0444, dir, &hw->repairs);
	debugfs_create_u32("bus_errors", 0444, dir, &hw->bus_errors);

	return devm_add_action_or_reset(dev, charoled_devm_delete_device, display);
}

/* The display is marked first, so that the tty cannot be opened again after its hang-up. */
static void charoled_devm_remove_tty(void *display)
{
	charoled_frontend->flush_tty(charoled_id(display));
	charoled_mark_removed(display);
	charoled_frontend->remove_tty(charoled_id(display));
}

static int charoled_register(struct device *dev, struct charoled *display)
{
	int ret;

	ret = charoled_assign_id(dev, display);
	if (ret)
		return ret;

	ret = charoled_add_device(dev, display);
	if (ret)
		return ret;

	ret = charoled_frontend->add_tty(&display->dev, charoled_id(display));
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, charoled_devm_remove_tty, display);
}

/**
 * charoled_probe() - set up a display, which lasts until @dev is unbound
 * @dev: the bus device; its driver data becomes the core's
 * @model: the module that its compatible or name stands for
 * @bus: its wiring, which must last as long as the managed resources of @dev
 *
 * The controller is started in the background.
 *
 * Return: 0 or a negative errno.
 */
int charoled_probe(struct device *dev, const struct charoled_model *model,
		   struct charoled_bus *bus)
{
	struct charoled *display;
	int ret;

	display = charoled_create(dev);
	if (!display)
		return -ENOMEM;

	ret = charoled_configure(display, model, bus);
	if (ret)
		return ret;

	dev_set_drvdata(dev, display);
	ret = devm_add_action_or_reset(dev, charoled_devm_turn_off, display);
	if (ret)
		return ret;

	ret = charoled_register(dev, display);
	if (ret)
		return ret;

	charoled_worker_start(display);

	/* This line lets "oledctl status" tell a later unbind from a failed probe. */
	dev_info(dev, "registered as %s, %ux%u\n", dev_name(&display->dev), display->cols,
		 display->rows);

	return 0;
}
EXPORT_SYMBOL_GPL(charoled_probe);

/**
 * charoled_shutdown() - leave the shutdown message, the last text or nothing on the display
 * @dev: the bus device
 */
void charoled_shutdown(struct device *dev)
{
	struct charoled *display = dev_get_drvdata(dev);
	bool power_off;

	charoled_frontend->flush_tty(charoled_id(display));
	charoled_mark_removed(display);

	mutex_lock(&display->lock);
	power_off = charoled_state_shut_down(&display->state);
	mutex_unlock(&display->lock);

	charoled_worker_stop(display, power_off);
}
EXPORT_SYMBOL_GPL(charoled_shutdown);

static int charoled_suspend(struct device *dev)
{
	charoled_worker_stop(dev_get_drvdata(dev), true);

	return 0;
}

static int charoled_resume(struct device *dev)
{
	charoled_worker_start(dev_get_drvdata(dev));

	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(charoled_pm_ops, charoled_suspend, charoled_resume);

/* Displays can be probed after this. @frontend must last until charoled_core_exit(). */
int charoled_core_init(const struct charoled_frontend *frontend)
{
	int ret;

	ret = charoled_workqueue_create();
	if (ret)
		return ret;

	charoled_frontend = frontend;
	charoled_debugfs = debugfs_create_dir("charoled", NULL);

	return 0;
}

void charoled_core_exit(void)
{
	debugfs_remove(charoled_debugfs);
	charoled_workqueue_destroy();
}
