// SPDX-License-Identifier: GPL-2.0-only
/* The device tree, to which the selftests' library applies its overlays as in a guest. */

#include <libfdt.h>

#include "device.h"

#define SYSFS_TREE	"/sys/firmware/devicetree/base"

static u64 tree[1024];

static struct device_node *node_at(int offset)
{
	return offset < 0 ? NULL : (void *)tree + offset;
}

static int offset_of(struct device_node *node)
{
	return (void *)node - (void *)tree;
}

void tree_empty(void)
{
	fdt_create_empty_tree(tree, sizeof(tree));
}

/* The library's one write: a tag and an overlay. Nodes move, so none may be in use. */
int file_store(const char *path, int flags, const void *request, size_t size)
{
	size_t tag_size = strlen(request) + 1;
	typeof(tree) overlay;

	memcpy(overlay, request + tag_size, size - tag_size);
	return fdt_overlay_apply(tree, overlay) ? -EINVAL : 0;
}

/* The library's one read: a node's phandle, from sysfs. */
ssize_t file_load(const char *path, void *phandle, size_t size)
{
	const char *node = path + strlen(SYSFS_TREE);
	int offset = fdt_path_offset_namelen(tree, node, strrchr(node, '/') - node);

	fdt32_st(phandle, fdt_get_phandle(tree, offset));
	return offset < 0 ? -ENOENT : size;
}

struct device_node *node_named(const char *start)
{
	int offset = 0;

	while (offset >= 0 && !strstarts(fdt_get_name(tree, offset, NULL), start))
		offset = fdt_next_node(tree, offset, NULL);
	return node_at(offset);
}

struct device_node *node_parent(struct device_node *node)
{
	return node_at(fdt_parent_offset(tree, offset_of(node)));
}

struct device_node *of_get_child_by_name(struct device_node *node, const char *name)
{
	return node_at(fdt_subnode_offset(tree, offset_of(node), name));
}

static const void *property(struct device *dev, const char *name, int *size)
{
	return fdt_getprop(tree, offset_of(dev->of_node), name, size);
}

int device_property_count_u8(struct device *dev, const char *name)
{
	int size;

	return property(dev, name, &size) ? size : -EINVAL;
}

int device_property_count_u32(struct device *dev, const char *name)
{
	int size = device_property_count_u8(dev, name);

	return size < 0 ? size : size / sizeof(u32);
}

int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, int count)
{
	const fdt32_t *cells = property(dev, name, NULL);

	if (device_property_count_u32(dev, name) < count)
		return -EINVAL;
	while (count--)
		values[count] = fdt32_ld(&cells[count]);
	return 0;
}

int device_property_read_string(struct device *dev, const char *name, const char **value)
{
	const char *text = property(dev, name, NULL);

	if (!text)
		return -EINVAL;
	*value = text;
	return 0;
}

int device_property_match_property_string(struct device *dev, const char *name,
					  const char *const *choices, size_t count)
{
	const char *value;
	int ret = device_property_read_string(dev, name, &value);

	return ret ? ret : match_string(choices, count, value);
}
