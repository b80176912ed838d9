// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds and applies overlays of one node each. A node refers to an earlier one
 * by the phandle that the kernel gave it, so no overlay needs fixups.
 */

#include <ctype.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "tree.h"

static int must(int ret)
{
	if (ret < 0)
		sim_bail("cannot build an overlay: %s", fdt_strerror(ret));
	return ret;
}

static int current_node(struct sim_tree *tree)
{
	return must(fdt_path_offset(tree->fdt, *tree->path ? tree->path : "/"));
}

void tree_child(struct sim_tree *tree, const char *name)
{
	size_t len = strlen(tree->path);

	must(fdt_add_subnode(tree->fdt, current_node(tree), name));
	snprintf(tree->path + len, sizeof(tree->path) - len, "/%s", name);
}

void tree_up(struct sim_tree *tree)
{
	*strrchr(tree->path, '/') = '\0';
}

void tree_begin(struct sim_tree *tree, const char *parent, const char *name)
{
	must(fdt_create_empty_tree(tree->fdt, sizeof(tree->fdt)));
	*tree->path = '\0';
	tree_child(tree, "fragment@0");
	tree_string(tree, "target-path", parent);
	tree_child(tree, "__overlay__");
	tree_child(tree, name);
	/* The kernel adds an offset, which makes this phandle unique. */
	tree_cell(tree, "phandle", 1);
}

void tree_flag(struct sim_tree *tree, const char *name)
{
	must(fdt_setprop_empty(tree->fdt, current_node(tree), name));
}

void tree_string(struct sim_tree *tree, const char *name, const char *value)
{
	must(fdt_setprop_string(tree->fdt, current_node(tree), name, value));
}

void tree_cell(struct sim_tree *tree, const char *name, u32 value)
{
	must(fdt_appendprop_u32(tree->fdt, current_node(tree), name, value));
}

void tree_flag_if(struct sim_tree *tree, const char *name, bool set)
{
	if (set)
		tree_flag(tree, name);
}

void tree_cell_unless(struct sim_tree *tree, const char *name, int value, int omitted)
{
	if (value != omitted)
		tree_cell(tree, name, value);
}

/* Appends, unless @line is negative. */
void tree_gpio(struct sim_tree *tree, const char *name, u32 chip, int line, int flags)
{
	if (line < 0)
		return;
	tree_cell(tree, name, chip);
	tree_cell(tree, name, line);
	tree_cell(tree, name, flags);
}

static void tree_cells(struct sim_tree *tree, const char *name, char *list, u32 gpio)
{
	while (list) {
		const char *item = strsep(&list, ",");

		tree_cell(tree, name, strcmp(item, "&gpio") ? strtoul(item, NULL, 0) : gpio);
	}
}

/* @edit is -NAME, +NAME or +NAME=VALUE. */
void tree_edit(struct sim_tree *tree, const char *edit, u32 gpio)
{
	char *value = strdupa(edit + 1);
	const char *name = strsep(&value, "=");

	fdt_delprop(tree->fdt, current_node(tree), name);
	if (*edit == '-')
		return;
	if (!value)
		tree_flag(tree, name);
	else if (isdigit(*value) || *value == '&')
		tree_cells(tree, name, value, gpio);
	else
		tree_string(tree, name, value);
}

/* Returns 0 or -errno; -EEXIST if an overlay has that tag already. */
int tree_apply(const char *tag, const void *fdt)
{
	size_t tag_size = strlen(tag) + 1, size = tag_size + fdt_totalsize(fdt);
	char *request = alloca(size);

	memcpy(mempcpy(request, tag, tag_size), fdt, fdt_totalsize(fdt));
	return file_store(SIM_DEBUGFS "/apply", 0, request, size);
}

void tree_apply_part(struct sim_tree *tree, const char *board, const char *part)
{
	int ret = tree_apply(sim_format("%s/%s", board, part), tree->fdt);

	if (ret)
		sim_bail("%s: cannot add its %s: %s", board, part, strerror(-ret));
}

void tree_remove(const char *tag_prefix)
{
	int ret = file_write(SIM_DEBUGFS "/remove", "%s\n", tag_prefix);

	if (ret)
		sim_bail("cannot remove the overlays %s*: %s", tag_prefix, strerror(-ret));
}

u32 tree_phandle(const char *path)
{
	fdt32_t phandle;

	if (file_load(sim_format("/sys/firmware/devicetree/base%s/phandle", path), &phandle,
		      sizeof(phandle)) != sizeof(phandle))
		sim_bail("the node %s has no phandle", path);
	return fdt32_to_cpu(phandle);
}
