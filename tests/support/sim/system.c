// SPDX-License-Identifier: GPL-2.0-only
/* Shows the panel at two moments when no program could look: in suspend and in a reboot. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/pm.h>
#include <linux/reboot.h>

#include "board.h"

static unsigned int reboot_pause_s;
module_param(reboot_pause_s, uint, 0644);
MODULE_PARM_DESC(reboot_pause_s, "Seconds to hold a reboot once all devices are shut down");

static int sim_pause_reboot(struct sys_off_data *data)
{
	if (reboot_pause_s) {
		pr_info("charoled-sim: the reboot pauses\n");
		ssleep(xchg(&reboot_pause_s, 0));
	}
	return NOTIFY_DONE;
}

int sim_reboot_add(struct sim *sim)
{
	return devm_register_sys_off_handler(sim_dev(sim), SYS_OFF_MODE_RESTART_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, sim_pause_reboot, NULL);
}

static int sim_log_suspend(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	sim_lock(sim);
	sim_log(sim->controllers, 's',
		sim_is_powered(sim) << 2 | sim_backlight_is_on(sim) << 1 | sim_panel_is_lit(sim));
	sim_unlock(sim);
	return 0;
}

const struct dev_pm_ops sim_pm_ops = {
	.suspend_noirq = sim_log_suspend,
};
