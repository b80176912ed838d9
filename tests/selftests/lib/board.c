// SPDX-License-Identifier: GPL-2.0-only
/* Making, finding and removing boards. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "description.h"
#include "files.h"
#include "tree.h"

#define SIM_MAX_BOARDS	256

/* The process that is to unplug each "simN" when it exits, or 0. */
static pid_t owners[SIM_MAX_BOARDS];

static const char *kept_path(const char *name)
{
	return sim_format("/tmp/.charoled-%s", name);
}

static void remove_board(const char *name)
{
	unlink(kept_path(name));
	tree_remove(sim_format("%s/", name));
}

static void remove_own_boards(void)
{
	for (int i = SIM_MAX_BOARDS - 1; i >= 0; i--)
		if (owners[i] && owners[i] == getpid())
			remove_board(sim_format("sim%d", i));
}

static void own(int index)
{
	static bool registered;

	if (!registered)
		registered = !atexit(remove_own_boards);
	owners[index] = getpid();
}

static void disown(const struct sim *s)
{
	unsigned int index;

	if (sscanf(s->name, "sim%u", &index) == 1 && index < SIM_MAX_BOARDS)
		owners[index] = 0;
}

static struct sim *sim_new(const char *name)
{
	struct sim *s = calloc(1, sizeof(*s));
	struct sim_panel panel;

	if (!s)
		sim_bail("out of memory");
	snprintf(s->name, sizeof(s->name), "%s", name);
	snprintf(s->dir, sizeof(s->dir), SIM_DEBUGFS "/%s", name);
	s->number = -1;
	s->fd = -1;
	panel = sim_look(s);
	s->rows = panel.rows;
	s->cols = panel.cols;
	return s;
}

/* Returns the lowest N for which "simN" was free. */
static int add_board(const struct sim_spec *spec)
{
	for (int i = 0; i < SIM_MAX_BOARDS; i++) {
		int ret = -EEXIST;

		if (access(sim_format(SIM_DEBUGFS "/sim%d", i), F_OK))
			ret = sim_add_board_node(strdupa(sim_format("sim%d", i)), spec);
		if (!ret)
			return i;
		if (ret != -EEXIST)
			sim_bail("cannot add a board: %s", strerror(-ret));
	}
	sim_bail("too many boards");
}

static struct sim *sim_vboard(const char *fmt, va_list args)
{
	char description[sizeof(((struct sim *)NULL)->description)];
	struct sim_spec spec;
	struct sim *s;
	int index;

	if (vsnprintf(description, sizeof(description), fmt, args) >= (int)sizeof(description))
		sim_bail("a description is too long");
	sim_spec_parse(&spec, description);
	sim_load_module("charoled_sim");

	index = add_board(&spec);
	own(index);
	s = sim_new(sim_format("sim%d", index));
	memcpy(s->description, description, sizeof(description));
	sim_add_part_nodes(s->name, &spec);
	return s;
}

struct sim *sim_board(const char *fmt, ...)
{
	struct sim *s;
	va_list args;

	va_start(args, fmt);
	s = sim_vboard(fmt, args);
	va_end(args);
	return s;
}

struct sim *sim_plug(const char *fmt, ...)
{
	struct sim *s;
	va_list args;

	va_start(args, fmt);
	s = sim_vboard(fmt, args);
	va_end(args);
	if (!sim_attach(s))
		sim_bail("cannot plug in \"%s\"", s->description);
	return s;
}

void sim_keep(struct sim *s)
{
	if (file_store(kept_path(s->name), O_CREAT, s, sizeof(*s)))
		sim_bail("cannot write %s", kept_path(s->name));
	disown(s);
}

struct sim *sim_find(const char *name)
{
	struct sim *s = sim_new(name);

	if (file_load(kept_path(name), s, sizeof(*s)) < 0)
		s->foreign = true;
	s->fd = s->attached ? open(s->dev, O_RDWR | O_CLOEXEC) : -1;
	return s;
}

void sim_unplug(struct sim *s)
{
	if (!s)
		return;
	if (s->fd >= 0)
		close(s->fd);
	remove_board(s->name);
	disown(s);
	free(s);
}

void sim_unplug_all(void)
{
	if (!access(SIM_DEBUGFS, F_OK))
		tree_remove("");
	memset(owners, 0, sizeof(owners));
}

bool sim_wired_with(const struct sim *s, const char *word)
{
	return strstr(sim_format(" %s ", s->description), sim_format(" %s ", word));
}
