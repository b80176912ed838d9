// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's platform driver: one device is one board. */

#include <linux/debugfs.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "board.h"

struct dentry *sim_debugfs_root;

void sim_lock(struct sim *sim)
	__acquires(&sim_board(sim)->lock)
{
	struct sim_board *board = sim_board(sim);
	unsigned long flags;

	spin_lock_irqsave(&board->lock, flags);
	board->irq_flags = flags;
	board->locked_at = ktime_get_ns();

	/* An SPI or I2C message runs ahead of the real clock; time never goes back. */
	if (!sim->frozen)
		sim->now = max(sim->now, board->locked_at);
}

void sim_unlock(struct sim *sim)
	__releases(&sim_board(sim)->lock)
{
	struct sim_board *board = sim_board(sim);

	sim->meter.count[SIM_CPU_NS] += ktime_get_ns() - board->locked_at;
	spin_unlock_irqrestore(&board->lock, board->irq_flags);
}

static int sim_start_module(struct sim *sim)
{
	const char *start = "cold";
	char words[SIM_COMMAND_MAX];
	int ret;

	device_property_read_string(sim_dev(sim), "start", &start);
	strscpy(words, start);

	sim_lock(sim);
	ret = sim_switch_on(sim, words);
	sim_unlock(sim);
	return ret ? dev_err_probe(sim_dev(sim), ret, "start is wrong\n") : 0;
}

static int sim_probe(struct platform_device *pdev)
{
	static int (*const steps[])(struct sim *sim) = {
		sim_read_properties, sim_start_module, sim_debugfs_add, sim_gpio_add, sim_pwm_add,
		sim_spi_add, sim_i2c_add, sim_reboot_add,
	};
	struct sim_board *board = devm_kzalloc(&pdev->dev, sizeof(*board), GFP_KERNEL);
	int ret = 0;

	if (!board)
		return -ENOMEM;

	board->dev = &pdev->dev;
	spin_lock_init(&board->lock);
	platform_set_drvdata(pdev, &board->sim);

	for (size_t i = 0; !ret && i < ARRAY_SIZE(steps); i++)
		ret = steps[i](&board->sim);
	return ret;
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "charoled,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "charoled-sim",
		.of_match_table = sim_of_match,
		.pm = &sim_pm_ops,
	},
	.probe = sim_probe,
};

static int __init sim_module_init(void)
{
	int ret;

	sim_debugfs_root = debugfs_create_dir("charoled-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove(sim_debugfs_root);
	else
		sim_overlays_init(sim_debugfs_root);
	return ret;
}
module_init(sim_module_init);

static void __exit sim_module_exit(void)
{
	sim_overlays_exit();
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_module_exit);

MODULE_AUTHOR("The charoled developers");
MODULE_DESCRIPTION("Character OLED and LCD modules, simulated at their pins");
MODULE_LICENSE("GPL");
