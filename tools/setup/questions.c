// SPDX-License-Identifier: GPL-2.0-only
/* No controller can tell the size of its display or which ROM it has, so the user is asked. */

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "ask.h"
#include "lcd_roms.h"
#include "machine.h"
#include "steps.h"

static const struct display_size sizes[] = {
	{ 16, 2, false }, { 20, 4, false }, { 8, 2, false }, { 20, 2, false }, { 24, 2, false },
	{ 40, 2, false }, { 16, 4, false }, { 8, 1, false }, { 16, 1, false }, { 16, 1, true },
	{ 20, 1, false }, { 40, 1, false }, { 16, 3, false }, { }
};

static const struct display_size two_controllers = { 40, 4, false };

static bool size_is_open(const struct plan *plan)
{
	return !plan->options->size.columns && !overlay_get(&plan->overlay, "pin_en2") &&
	       module_is_bare_controller(described_module(&plan->overlay));
}

/* Only the HD44780's relatives come with a choice of ROMs, one to a chip. */
static bool rom_is_open(const struct plan *plan)
{
	const struct charoled_profile *profile = described_model(&plan->overlay)->profile;

	return !plan->options->font_table &&
	       profile->roms == module_model("hd44780")->profile->roms &&
	       module_is_bare_controller(described_module(&plan->overlay));
}

bool has_open_questions(const struct plan *plan)
{
	return size_is_open(plan) || rom_is_open(plan);
}

static const char *size_label(const struct display_size *size, bool with_ruler)
{
	const char *name = format_text("%ux%u%s", size->columns, size->rows,
				       size->split_line ? "-split" : "");
	const char *rows = format_text("%u row%s", size->rows, size->rows > 1 ? "s" : "");

	if (!with_ruler)
		return format_text("%-10s %s of %u characters%s", name, rows, size->columns,
				   size->split_line ? ", wired as two halves" : "");
	if (size->split_line)
		return format_text("%-10s %s, which counts to %u twice", name, rows,
				   size->columns / 2);
	return format_text("%-10s %s; the last number at the top is %u", name, rows, size->columns);
}

static bool is_same_size(const struct display_size *a, const struct display_size *b)
{
	return a->columns == b->columns && a->rows == b->rows && a->split_line == b->split_line;
}

static struct display_size ask_size(const struct plan *plan, const struct screen *screen)
{
	struct ask_menu menu = { .question = "What size is the display?", .flag = "--size" };
	const struct charoled_profile *profile = described_model(&plan->overlay)->profile;
	struct display_size old = described_size(&plan->overlay);

	if (screen)
		screen->show(screen->display, RULER);
	for (const struct display_size *size = sizes; size->columns; size++)
		if (size->rows == 3 ? profile->max_rows == 3 : size->rows <= profile->max_rows)
			ask_menu_add(&menu, size_label(size, screen), size,
				     is_same_size(size, &old));
	if (!menu.preferred)
		ask_menu_add(&menu, size_label(&old, screen), &old, true);
	return *(const struct display_size *)ask_menu(&menu);
}

static const char *ask_rom(const struct plan *plan, const struct screen *screen)
{
	struct ask_menu menu = {
		.question = "Which character set (ROM) does it have?",
		.flag = "--font-table",
	};

	if (screen) {
		screen->show(screen->display, lcd_rom_codes);
		menu.question = "Which five characters does the display show?";
	}
	for (const struct lcd_rom *rom = lcd_roms; rom->name; rom++)
		ask_menu_add(&menu, format_text("%-9s %s", rom->name, screen ? rom->shows : ""),
			     rom->name,
			     !strcasecmp(rom->name, described_font_table(&plan->overlay)));
	return ask_menu(&menu);
}

/* @screen shows the patterns that make the questions easy. It is NULL if there is none. */
void ask_size_and_rom(struct plan *plan, const struct screen *screen)
{
	const struct setup_options *options = plan->options;

	if (size_is_open(plan))
		plan_set_size(plan, ask_size(plan, screen));
	else if (options->size.columns)
		plan_set_size(plan, options->size);
	else if (overlay_get(&plan->overlay, "pin_en2") && described_size(&plan->overlay).rows != 4)
		plan_set_size(plan, two_controllers);

	if (rom_is_open(plan))
		plan_set_font_table(plan, ask_rom(plan, screen));
	else if (options->font_table)
		plan_set_font_table(plan, options->font_table);
}
