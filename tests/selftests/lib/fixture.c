// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random text, glyphs, font table and cursor, all of which a repair must restore. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fixture.h"

#define FIXED_CELLS	2
#define MAX_RUN		4

#define ANY_INDEX(fixture, array)	fixture_random(fixture, ARRAY_SIZE(array))

/* These all look different, and the free slots can hold those that any font table lacks. */
static const char *const letters[] = {
	" ", "0", "7", "@", "A", "Q", "Z", "g", "w", "\\", "ä", "ß", "Ж", "€",
};

static const char *const styles[] = { "off", "underline", "blink", "both" };

static const char *const ws0010_fonts[] = {
	"english-japanese", "western-european-1", "english-russian", "western-european-2",
};

static const char *const us2066_fonts[] = { "rom-a", "rom-b", "rom-c" };

int fixture_random(struct fixture *fixture, int limit)
{
	return rand_r(&fixture->seed) % limit;
}

static void must(struct fixture *fixture, bool done)
{
	if (!done)
		sim_bail("%s refused a fixture", fixture->sim->dev);
}

static int random_column(struct fixture *fixture)
{
	return FIXED_CELLS + fixture_random(fixture, fixture->sim->cols - FIXED_CELLS);
}

static void send_row(struct fixture *fixture, int row)
{
	char text[SIM_TEXT_MAX], *end = text;

	for (int col = 0; col < fixture->sim->cols; col++)
		end = stpcpy(end, fixture->cells[row][col]);
	must(fixture, sim_print(fixture->sim, "\033[%dH%s\033[%d;%dH", row + 1, text, fixture->row,
				fixture->col));
}

void fixture_change_text(struct fixture *fixture)
{
	int row = fixture_random(fixture, fixture->sim->rows);
	int first = random_column(fixture);

	for (int col = first; col < first + MAX_RUN && col < fixture->sim->cols; col++) {
		const char *old = fixture->cells[row][col];

		while (fixture->cells[row][col] == old)
			fixture->cells[row][col] = letters[ANY_INDEX(fixture, letters)];
	}
	send_row(fixture, row);
}

static void change_glyph(struct fixture *fixture)
{
	char text[4 * SIM_DOT_ROWS], *end = text;

	for (int row = 0; row < SIM_DOT_ROWS; row++) {
		fixture->glyph[row] = fixture_random(fixture, SIM_DOT_MASK + 1);
		end += sprintf(end, "%s%d", row ? " " : "", fixture->glyph[row]);
	}
	must(fixture, !sim_set(fixture->sim, "glyph0", "%s", text));
}

static void change_font(struct fixture *fixture)
{
	const char *available = sim_get(fixture->sim, "font_table_available");

	if (strstr(available, ws0010_fonts[0]))
		fixture->font = ws0010_fonts[ANY_INDEX(fixture, ws0010_fonts)];
	else if (strstr(available, us2066_fonts[0]))
		fixture->font = us2066_fonts[ANY_INDEX(fixture, us2066_fonts)];
	else
		fixture->font = strstr(available, "a00") ? "a00" : "st7032";
	must(fixture, !sim_set(fixture->sim, "font_table", "%s", fixture->font));
}

static void change_cursor(struct fixture *fixture)
{
	fixture->row = 1 + fixture_random(fixture, fixture->sim->rows);
	fixture->col = 1 + random_column(fixture);
	must(fixture, !sim_set(fixture->sim, "cursor_position", "%d %d",
			       fixture->row, fixture->col));
	fixture->style = styles[ANY_INDEX(fixture, styles)];
	must(fixture, !sim_set(fixture->sim, "cursor_style", "%s", fixture->style));
}

void fixture_change(struct fixture *fixture)
{
	static void (*const changes[])(struct fixture *fixture) = {
		fixture_change_text, fixture_change_text, change_glyph, change_font, change_cursor,
	};

	changes[ANY_INDEX(fixture, changes)](fixture);
}

void fixture_start(struct fixture *fixture, struct sim *s, unsigned int seed)
{
	*fixture = (struct fixture){ .sim = s, .seed = seed };
	for (int row = 0; row < s->rows; row++)
		for (int col = 0; col < s->cols; col++)
			fixture->cells[row][col] = letters[ANY_INDEX(fixture, letters)];
	fixture->cells[0][0] = "\uf000";
	fixture->cells[0][1] = "ő";

	change_glyph(fixture);
	change_font(fixture);
	change_cursor(fixture);
	for (int row = 0; row < s->rows; row++)
		send_row(fixture, row);
}

static void text_of(const struct fixture *fixture, char *text)
{
	for (int row = 0; row < fixture->sim->rows; row++) {
		text = stpcpy(text, row ? "\n" : "");
		for (int col = 0; col < fixture->sim->cols; col++)
			text = stpcpy(text, fixture->cells[row][col]);
	}
}

static bool has_cursor(const struct fixture *fixture, const struct sim_panel *panel)
{
	return !strcmp(panel->cursor_style, fixture->style) &&
	       (!strcmp(fixture->style, "off") ||
		(panel->cursor_row == fixture->row && panel->cursor_col == fixture->col));
}

bool fixture_is_shown(const struct fixture *fixture)
{
	bool is_rotated = sim_wired_with(fixture->sim, "+rotation=180");
	struct sim_panel panel = sim_look(fixture->sim);
	char text[SIM_TEXT_MAX];

	text_of(fixture, text);
	return panel.lit && !panel.dim && panel.upside_down == is_rotated &&
	       sim_panel_is(&panel, text) && !strcmp(panel.rom, fixture->font) &&
	       !memcmp(panel.cgram[0], fixture->glyph, SIM_DOT_ROWS) && has_cursor(fixture, &panel);
}

/* Prints what differs. The fsync() in these checks may repair it, so this fails in any case. */
static bool print_difference(const struct fixture *fixture)
{
	struct sim *s = fixture->sim;
	char text[SIM_TEXT_MAX];

	text_of(fixture, text);
	if (sim_shows(s, text) && sim_shows_dots(s, 1, 1, fixture->glyph))
		sim_shows_cursor(s, fixture->row, fixture->col, fixture->style);
	return sim_complain("%s (%s): its fixture, in %s, is not shown", s->name,
			    s->description, fixture->font);
}

bool fixture_shows(const struct fixture *fixture)
{
	return (!sim_sync(fixture->sim) && fixture_is_shown(fixture)) || print_difference(fixture);
}

bool fixture_comes_to_show(const struct fixture *fixture)
{
	return SIM_EVENTUALLY(fixture_is_shown(fixture)) || print_difference(fixture);
}

bool fixture_works(struct fixture *fixture, struct sim *s)
{
	fixture_start(fixture, s, 1);
	if (!fixture_shows(fixture))
		return false;

	fixture_change_text(fixture);
	change_glyph(fixture);
	change_cursor(fixture);
	return fixture_shows(fixture) && sim_clean(s);
}
