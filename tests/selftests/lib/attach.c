// SPDX-License-Identifier: GPL-2.0-only
/* Binding the driver to a board's display, and unbinding it. */

#include <dirent.h>
#include <fcntl.h>
#include <libfdt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "description.h"
#include "files.h"
#include "tree.h"

#define OLED_CLASS	"/sys/class/oled"

/* Returns the last component of the target of a display's sysfs link, or "". */
static const char *link_name(const char *oled, const char *link)
{
	char target[PATH_MAX];
	ssize_t len = readlink(sim_format(OLED_CLASS "/%s/%s", oled, link), target,
			       sizeof(target) - 1);

	target[len < 0 ? 0 : len] = '\0';
	return sim_format("%s", basename(target));
}

static bool is_on_board(const struct sim *s, const char *oled)
{
	const char *node = link_name(oled, "device/of_node");
	char board[32];

	if (sscanf(node, "display-%31[^@]", board) == 1 && !strncmp(board, "sim", 3))
		return !strcmp(board, s->name);
	return s->foreign && *node;
}

static bool find_number(struct sim *s)
{
	DIR *class = opendir(OLED_CLASS);
	struct dirent *entry;
	bool found = false;

	if (!class)
		return false;
	while (!found && (entry = readdir(class)))
		found = sscanf(entry->d_name, "oled%d", &s->number) == 1 &&
			is_on_board(s, entry->d_name);
	closedir(class);
	return found;
}

static bool open_display(struct sim *s)
{
	if (!find_number(s))
		return false;

	snprintf(s->dev, sizeof(s->dev), "/dev/oled%d", s->number);
	snprintf(s->sysfs, sizeof(s->sysfs), OLED_CLASS "/oled%d", s->number);
	s->fd = open(s->dev, O_RDWR | O_CLOEXEC);
	return s->fd >= 0;
}

static void close_display(struct sim *s)
{
	if (s->fd >= 0)
		close(s->fd);
	s->fd = -1;
	s->attached = false;
}

bool sim_await(struct sim *s)
{
	const char *oled;

	close_display(s);
	if (!SIM_EVENTUALLY(open_display(s)))
		return sim_complain("%s: no display appeared (%s)", s->name, s->description);

	oled = basename(s->sysfs);
	snprintf(s->device, sizeof(s->device), "%s", link_name(oled, "device"));
	snprintf(s->driver, sizeof(s->driver), "/sys/bus/%s/drivers/%s",
		 link_name(oled, "device/subsystem"), link_name(oled, "device/driver"));
	s->attached = true;
	return true;
}

void sim_add_node(struct sim *s)
{
	struct sim_spec spec;

	sim_spec_parse(&spec, s->description);
	s->foreign = false;
	sim_add_display_node(s->name, &spec);
}

static void load_driver(const struct sim *s)
{
	struct sim_spec spec;

	sim_spec_parse(&spec, s->description);
	sim_load_module(sim_buses[spec.bus].driver);
}

bool sim_attach(struct sim *s)
{
	load_driver(s);
	sim_add_node(s);
	return sim_await(s);
}

bool sim_attach_dtbo(struct sim *s, const char *path)
{
	u64 fdt[SIM_TREE_MAX / sizeof(u64)];
	ssize_t size = file_load(path, fdt, sizeof(fdt));
	int ret;

	if (size < (ssize_t)FDT_V17_SIZE || fdt_check_header(fdt) || fdt_totalsize(fdt) > size)
		return sim_complain("%s is not an overlay", path);

	load_driver(s);
	ret = tree_apply(sim_format("%s/display", s->name), fdt);
	if (ret)
		return sim_complain("cannot apply %s: %s", path, strerror(-ret));
	s->foreign = true;
	return sim_await(s);
}

void sim_detach(struct sim *s)
{
	close_display(s);
	tree_remove(sim_format("%s/display", s->name));
}

static bool write_driver_file(const struct sim *s, const char *what)
{
	int ret = file_write(sim_format("%s/%s", s->driver, what), "%s", s->device);

	return !ret || sim_complain("cannot %s %s: %s", what, s->device, strerror(-ret));
}

bool sim_unbind(struct sim *s)
{
	close_display(s);
	return write_driver_file(s, "unbind");
}

bool sim_bind(struct sim *s)
{
	return write_driver_file(s, "bind") && sim_await(s);
}
