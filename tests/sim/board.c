// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's platform driver: one device is one board. */

#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "sim.h"

/* The same garbage and nonsense in every run. */
#define SIM_NOISE_SEED	44780

static struct dentry *sim_debugfs_root;

static int sim_switch_on(struct sim *sim)
{
	const char *start = "cold";
	char words[80];
	u32 exec_us;
	int ret;

	device_property_read_string(sim->dev, "start", &start);
	strscpy(words, start);
	sim->exec_ns = sim->chip->ordinary;
	if (!device_property_read_u32(sim->dev, "exec-us", &exec_us))
		sim->exec_ns = exec_us * NSEC_PER_USEC;
	sim->open_lines = sim->chip->open_lines;
	prandom_seed_state(&sim->noise, SIM_NOISE_SEED);

	sim_enter(sim);
	sim_pins_init(sim);
	ret = sim_start(sim, words);
	sim_leave(sim);
	return ret ? dev_err_probe(sim->dev, ret, "start is wrong\n") : 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim *sim = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);

	if (!sim)
		return -ENOMEM;

	sim->dev = &pdev->dev;
	platform_set_drvdata(pdev, sim);
	spin_lock_init(&sim->lock);
	return sim_wiring_read(sim) ?: sim_switch_on(sim) ?:
	       sim_debugfs_add(sim, sim_debugfs_root) ?:
	       sim_gpio_add(sim) ?: sim_spi_add(sim) ?: sim_i2c_add(sim) ?: sim_reboot_add(sim);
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

static int __init sim_init(void)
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
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_overlays_exit();
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_exit);

MODULE_AUTHOR("The charoled developers");
MODULE_DESCRIPTION("Character OLED and LCD modules, simulated at their pins");
MODULE_LICENSE("GPL");
