// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's files in debugfs. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"

void sim_control(struct sim *s, const char *fmt, ...)
{
	va_list args;
	int ret;

	va_start(args, fmt);
	ret = file_vwrite(sim_format("%s/control", s->dir), fmt, args);
	va_end(args);
	if (ret)
		sim_bail("%s: the command \"%s\" failed: %s", s->name, fmt, strerror(-ret));
}

void sim_zero(struct sim *s)
{
	sim_control(s, "zero");
}

const char *sim_report(struct sim *s, const char *file)
{
	const char *text = file_read(sim_format("%s/%s", s->dir, file));

	if (!text)
		sim_bail("cannot read %s/%s", s->dir, file);
	return text;
}

/* What follows "@name " on the first line that begins so, or NULL. */
static const char *find_line(const char *text, const char *name)
{
	size_t len = strlen(name);

	while (text && (strncmp(text, name, len) || text[len] != ' ')) {
		text = strchr(text, '\n');
		text = text ? text + 1 : NULL;
	}
	return text ? text + len + 1 : NULL;
}

long long sim_count(struct sim *s, const char *name)
{
	const char *value = find_line(sim_report(s, "counters"), name);

	if (!value)
		sim_bail("the simulator has no counter \"%s\"", name);
	return atoll(value);
}

/* Reads the next line that begins with @name, and moves @text on. */
static bool parse_bytes(const char **text, const char *name, u8 *bytes, int count, int mask)
{
	const char *hex = find_line(*text, name);

	if (!hex || (int)strspn(hex, "0123456789abcdef") != 2 * count)
		return false;
	for (int i = 0; i < count; i++, hex += 2)
		bytes[i] = strtoul((char[]){ hex[0], hex[1], '\0' }, NULL, 16) & mask;
	*text = hex;
	return true;
}

static bool parse_state(struct sim_panel *panel, const char **report)
{
	int powered, lit, backlight, len = 0;

	if (sscanf(*report,
		   "size %d %d powered %d lit %d backlight %d rom %31s cursor %d %d %15s address %*d shift %*d%n",
		   &panel->rows, &panel->cols, &powered, &lit, &backlight, panel->rom,
		   &panel->cursor_row, &panel->cursor_col, panel->cursor_style, &len) != 9)
		return false;
	*report += len;
	panel->powered = powered;
	panel->lit = lit;
	panel->backlight = backlight;
	return panel->rows > 0 && panel->rows <= SIM_MAX_ROWS &&
	       panel->cols > 0 && panel->cols <= SIM_MAX_COLS;
}

static bool parse_appearance(struct sim_panel *panel, const char *report)
{
	int dim, upside_down;

	if (sscanf(report,
		   " flaw %31s dim %d contrast %d upside-down %d duty %d colour %*d %*d %*d glyph-codes %x",
		   panel->flaw, &dim, &panel->contrast, &upside_down, &panel->duty,
		   &panel->glyph_codes) != 6)
		return false;
	if (!strcmp(panel->flaw, "none"))
		memset(panel->flaw, 0, sizeof(panel->flaw));
	panel->dim = dim;
	panel->upside_down = upside_down;
	return true;
}

static bool parse_ram(struct sim_panel *panel, const char *report)
{
	size_t slots = 0;

	for (int row = 0; row < panel->rows; row++)
		if (!parse_bytes(&report, "row", panel->codes[row], panel->cols, UINT8_MAX))
			return false;
	while (slots < ARRAY_SIZE(panel->cgram) &&
	       parse_bytes(&report, "cgram", panel->cgram[slots], SIM_DOT_ROWS, SIM_DOT_MASK))
		slots++;
	panel->controllers = slots / SIM_SLOTS;
	return slots && !(slots % SIM_SLOTS);
}

bool sim_panel_parse(struct sim_panel *panel, const char *report)
{
	memset(panel, 0, sizeof(*panel));
	return parse_state(panel, &report) && parse_appearance(panel, report) &&
	       parse_ram(panel, report);
}

struct sim_panel sim_look(struct sim *s)
{
	struct sim_panel panel;

	if (!sim_panel_parse(&panel, sim_report(s, "panel")))
		sim_bail("cannot understand %s/panel", s->dir);
	return panel;
}
