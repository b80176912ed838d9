// SPDX-License-Identifier: GPL-2.0-only
/* A board's files. Each is made under the lock, so it shows a single moment. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "board.h"
#include "reports.h"

struct sim_report_file {
	struct sim *sim;
	const struct sim_report *report;
};

static int sim_report_show(struct seq_file *file, void *unused)
{
	const struct sim_report_file *source = file->private;
	struct sim *sim = source->sim;

	/* Not sim_lock(): reading a report must not add to cpu_ns. */
	spin_lock_irq(&sim_board(sim)->lock);
	if (!sim->frozen)
		sim->now = max_t(s64, sim->now, ktime_get_ns());
	sim_count_feeding(sim);
	source->report->print(file, sim);
	spin_unlock_irq(&sim_board(sim)->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_report);

static ssize_t sim_control_write(struct file *file, const char __user *buf, size_t len,
				 loff_t *pos)
{
	char *line __free(kfree) = memdup_user_nul(buf, umin(len, SIM_COMMAND_MAX));
	struct sim *sim = file->private_data;
	int ret;

	if (IS_ERR(line))
		return PTR_ERR(line);
	if (strlen(line) != len)
		return -EINVAL;

	sim_lock(sim);
	ret = sim_control(sim, strim(line));
	sim_unlock(sim);
	return ret ? ret : len;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

static void sim_debugfs_remove(void *entry)
{
	debugfs_remove(entry);
}

/* Removes @entry with the board, before whatever was set up earlier. */
int sim_debugfs_own(struct sim *sim, struct dentry *entry)
{
	if (IS_ERR(entry))
		return dev_err_probe(sim_dev(sim), PTR_ERR(entry), "cannot work without debugfs\n");
	return devm_add_action_or_reset(sim_dev(sim), sim_debugfs_remove, entry);
}

int sim_debugfs_add(struct sim *sim)
{
	struct sim_report_file *files;
	struct dentry *dir;

	files = devm_kcalloc(sim_dev(sim), ARRAY_SIZE(sim_reports), sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	dir = debugfs_create_dir(fwnode_get_name(dev_fwnode(sim_dev(sim))), sim_debugfs_root);
	sim_board(sim)->dir = dir;
	debugfs_create_file("control", 0200, dir, sim, &sim_control_fops);
	for (size_t i = 0; i < ARRAY_SIZE(sim_reports); i++) {
		files[i].sim = sim;
		files[i].report = &sim_reports[i];
		debugfs_create_file(sim_reports[i].name, 0444, dir, &files[i], &sim_report_fops);
	}
	return sim_debugfs_own(sim, dir);
}
