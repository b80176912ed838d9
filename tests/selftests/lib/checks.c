// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the panel. Each says what it saw when it fails. */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "sim.h"

static void print_rows(const char *label, const char *text)
{
	do {
		int len = strcspn(text, "\n");

		sim_complain("%-7s|%.*s|", label, len, text);
		text += len + !!text[len];
		label = "";
	} while (*text);
}

static bool print_panel(struct sim *s, const struct sim_panel *panel)
{
	const char *violation = sim_report(s, "violation");
	char text[SIM_TEXT_MAX];

	sim_panel_text(panel, text);
	print_rows("panel", text);
	if (*panel->flaw)
		sim_complain("flaw: %s", panel->flaw);
	return sim_complain("%s (%s): %s, %s, cursor %d %d %s%s%s", s->name, s->description,
			    panel->lit ? "lit" : "dark", panel->rom, panel->cursor_row,
			    panel->cursor_col, panel->cursor_style,
			    *violation ? ", last violation " : "", violation);
}

/* Calls fsync() and takes a snapshot. Returns whether the panel is lit and has no flaw. */
static bool look_after_fsync(struct sim *s, struct sim_panel *panel)
{
	int ret = s->fd < 0 ? 0 : sim_sync(s);

	*panel = sim_look(s);
	if (ret)
		return sim_complain("%s: fsync: %s", s->dev, strerror(-ret));
	return panel->lit && !*panel->flaw;
}

static bool expect_text(struct sim *s, const struct sim_panel *panel, bool is_lit, const char *text)
{
	if (is_lit && sim_panel_is(panel, text))
		return true;
	print_rows("wanted", text);
	return print_panel(s, panel);
}

bool sim_shows(struct sim *s, const char *text)
{
	struct sim_panel panel;

	return expect_text(s, &panel, look_after_fsync(s, &panel), text);
}

bool sim_prints_page(struct sim *s, const char *text)
{
	return sim_print(s, "\f%s", text) && sim_shows(s, text);
}

bool sim_shows_now(struct sim *s, const char *text)
{
	struct sim_panel panel = sim_look(s);

	return expect_text(s, &panel, panel.lit, text);
}

bool sim_comes_to_show(struct sim *s, const char *text)
{
	struct sim_panel panel;

	SIM_EVENTUALLY((panel = sim_look(s), panel.lit && sim_panel_is(&panel, text)));
	return expect_text(s, &panel, panel.lit, text);
}

static void require_cells(const struct sim *s, int row, int col, int count)
{
	if (row < 1 || row > s->rows || col < 1 || col - 1 + count > s->cols)
		sim_bail("%s has no %d cells at row %d, column %d", s->name, count, row, col);
}

static void print_bytes(const char *label, const u8 *bytes, int count)
{
	char hex[3 * SIM_MAX_COLS + 1] = "";

	for (int i = 0; i < count; i++)
		sprintf(hex + 3 * i, " %02x", bytes[i]);
	sim_complain("%-6s%s", label, hex);
}

static bool print_difference(struct sim *s, const struct sim_panel *panel, const void *wanted,
			     const u8 *found, int count)
{
	print_bytes("wanted", wanted, count);
	print_bytes("found", found, count);
	return print_panel(s, panel);
}

bool sim_shows_codes(struct sim *s, int row, int col, const char *codes)
{
	int count = strlen(codes);
	const u8 *found;
	struct sim_panel panel;

	require_cells(s, row, col, count);
	found = &panel.codes[row - 1][col - 1];
	return (look_after_fsync(s, &panel) && !memcmp(found, codes, count)) ||
	       print_difference(s, &panel, codes, found, count);
}

bool sim_shows_dots(struct sim *s, int row, int col, const u8 dots[SIM_DOT_ROWS])
{
	u8 found[SIM_DOT_ROWS];
	struct sim_panel panel;
	bool ok;

	require_cells(s, row, col, 1);
	ok = look_after_fsync(s, &panel) && sim_panel_glyph(&panel, row, col);
	sim_panel_dots(&panel, row, col, found);
	return (ok && !memcmp(found, dots, SIM_DOT_ROWS)) ||
	       print_difference(s, &panel, dots, found, SIM_DOT_ROWS);
}

bool sim_shows_cursor(struct sim *s, int row, int col, const char *style)
{
	struct sim_panel panel;

	if (look_after_fsync(s, &panel) && !strcmp(panel.cursor_style, style) &&
	    (!strcmp(style, "off") || (panel.cursor_row == row && panel.cursor_col == col)))
		return true;
	sim_complain("wanted cursor %d %d %s", row, col, style);
	return print_panel(s, &panel);
}

bool sim_clean(struct sim *s)
{
	long long violations = sim_count(s, "violations"), clashes = sim_count(s, "clashes");

	return (!violations && !clashes) ||
	       sim_complain("%s (%s): %lld violations, %lld clashes; the last was %s", s->name,
			    s->description, violations, clashes, sim_report(s, "violation"));
}

struct sim_panel sim_synced(struct sim *s)
{
	struct sim_panel panel;

	look_after_fsync(s, &panel);
	return panel;
}

bool sim_is_dark(struct sim *s)
{
	struct sim_panel panel = sim_look(s);

	if (!panel.lit && !panel.backlight)
		return true;
	sim_complain("wanted it dark, and the backlight is %s", panel.backlight ? "on" : "off");
	return print_panel(s, &panel);
}

bool sim_sync_gives(struct sim *s, int error)
{
	int ret = sim_sync(s);

	return ret == error || sim_complain("%s: fsync gave %d, not %d", s->dev, ret, error);
}

bool sim_takes(struct sim *s, const char *attr, const char *value)
{
	int ret = sim_set(s, attr, "%s\n", value);

	return !ret || sim_complain("%s refused \"%s\": %s", attr, value, strerror(-ret));
}
