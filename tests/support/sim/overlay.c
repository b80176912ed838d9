// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets tests apply and remove overlays, for which the kernel has no interface.
 *
 *	apply	takes a tag, a NUL and a flattened tree, in one write
 *	remove	takes a prefix, and removes the overlays whose tags begin with it
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

#define SIM_OVERLAY_MAX		SZ_64K

struct sim_overlay {
	struct list_head link;
	int id;
	char tag[64];
};

/* Newest first, which is the order to remove them in. */
static LIST_HEAD(sim_overlays);
/* Protects sim_overlays. */
static DEFINE_MUTEX(sim_overlays_lock);

static bool sim_tag_is_taken(const char *tag)
{
	struct sim_overlay *overlay;

	list_for_each_entry(overlay, &sim_overlays, link)
		if (!strcmp(overlay->tag, tag))
			return true;
	return false;
}

static int sim_overlay_apply(const char *tag, const void *blob, size_t size)
{
	struct sim_overlay *overlay __free(kfree) = kzalloc(sizeof(*overlay), GFP_KERNEL);
	/* libfdt wants it aligned. */
	void *tree __free(kfree) = kmemdup(blob, size, GFP_KERNEL);
	int ret;

	if (!overlay || !tree)
		return -ENOMEM;
	if (strscpy(overlay->tag, tag) < 0)
		return -EINVAL;

	guard(mutex)(&sim_overlays_lock);
	if (sim_tag_is_taken(tag))
		return -EEXIST;

	ret = of_overlay_fdt_apply(tree, size, &overlay->id, NULL);
	if (ret) {
		/* It may have been applied in part. */
		of_overlay_remove(&overlay->id);
		return ret;
	}
	list_add(&no_free_ptr(overlay)->link, &sim_overlays);
	return 0;
}

static int sim_overlays_remove(const char *prefix)
{
	struct sim_overlay *overlay, *next;

	guard(mutex)(&sim_overlays_lock);
	list_for_each_entry_safe(overlay, next, &sim_overlays, link) {
		int ret;

		if (!strstarts(overlay->tag, prefix))
			continue;
		ret = of_overlay_remove(&overlay->id);
		if (ret)
			return ret;
		list_del(&overlay->link);
		kfree(overlay);
	}
	return 0;
}

static int sim_handle_apply(char *data, size_t len)
{
	size_t tag_size = strlen(data) + 1;

	if (tag_size >= len)
		return -EINVAL;
	return sim_overlay_apply(data, data + tag_size, len - tag_size);
}

static int sim_handle_remove(char *data, size_t len)
{
	return sim_overlays_remove(strim(data));
}

static ssize_t sim_overlay_write(struct file *file, const char __user *buf, size_t len,
				 loff_t *pos)
{
	char *data __free(kfree) = len <= SIM_OVERLAY_MAX ? memdup_user_nul(buf, len) :
							    ERR_PTR(-EFBIG);
	int (*handle)(char *data, size_t len) = file->private_data;
	int ret;

	if (IS_ERR(data))
		return PTR_ERR(data);

	ret = handle(data, len);
	return ret ? ret : len;
}

static const struct file_operations sim_overlay_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_overlay_write,
};

void sim_overlays_init(struct dentry *root)
{
	debugfs_create_file("apply", 0200, root, sim_handle_apply, &sim_overlay_fops);
	debugfs_create_file("remove", 0200, root, sim_handle_remove, &sim_overlay_fops);
}

void sim_overlays_exit(void)
{
	WARN_ON(sim_overlays_remove(""));
}
