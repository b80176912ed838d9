// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Checking that there are glyph slots for a bar or for big digits. Both are made of
 * Unicode blocks, which the driver gives slots before any other character. So only
 * the user's glyphs and the other blocks on the screen compete with them.
 */

#include <stdlib.h>

#include "chip/models.h"
#include "font/rom.h"
#include "page/page.h"

#define FULL_BLOCK	0x2588

/* Unicode's block elements, and two strokes of big digits. */
#define FIRST_BLOCK	0x2580
#define LAST_BLOCK	0x259f
#define STROKES		L"\U0001fb82〓"
#define BLOCKS		(LAST_BLOCK - FIRST_BLOCK + 1 + 2)

static const struct charoled_rom *find_rom(const char *name)
{
	for (const struct charoled_model *model = charoled_models; model->name; model++)
		for (unsigned int i = 0; i < model->profile->nr_roms; i++)
			if (!strcmp(model->profile->roms[i]->name, name))
				return model->profile->roms[i];
	return NULL;
}

/* Returns 1 if the active font table has @shape, 0 if it does not, or an error. */
int charoled_font_table_has(struct charoled_display *display, wchar_t shape)
{
	const struct charoled_rom *rom;
	char active[NAME_SIZE];
	int ret = charoled_display_get_attribute(display, "font_table_active", active,
						 sizeof(active));

	if (ret < 0)
		return ret;

	rom = find_rom(active);
	return rom && charoled_rom_code(rom, shape);
}

/* A block that has a good fallback does not count, because the driver can take its slot. */
static bool holds_its_slot(wchar_t c)
{
	if (wcschr(L"▁░▒▓", c))
		return false;
	return (c >= FIRST_BLOCK && c <= LAST_BLOCK) || wcschr(STROKES, c);
}

/* Adds the blocks of @text that @set lacks. */
static void collect(wchar_t *set, const wchar_t *text, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (holds_its_slot(text[i]) && !wcschr(set, text[i]))
			wcsncat(set, &text[i], 1);
}

/* Adds the blocks that will be on the screen beside the @count rows of @field. */
static int collect_screen(wchar_t *set, const struct charoled_page *page, const struct field *field,
			  unsigned int count)
{
	struct charoled_display *display = page->display;
	u8 bytes[CHAROLED_VALUE_SIZE];
	int ret = charoled_display_read(display, (char *)bytes, sizeof(bytes));
	size_t next = 0, length = ret;

	if (ret < 0)
		return ret;

	for (unsigned int row = 1; row <= display->rows; row++, next++) {
		const struct page_row *new = &page->rows[row - 1];
		bool in_field = row >= field->row && row < field->row + count;
		uint64_t replaced = in_field ? column_mask(field->columns) : 0;

		for (unsigned int i = 0; i < display->columns && next < length; i++) {
			wchar_t cell;
			u32 old;

			next += charoled_utf8_decode(bytes + next, length - next, false, &old);
			cell = new->drawn >> i & 1 ? new->cells[i] : (wchar_t)old;
			if (!(replaced >> i & 1))
				collect(set, &cell, 1);
		}
	}
	return 0;
}

/* An alert covers the marquees, so they need no slots while it is shown. */
static int collect_marquees(wchar_t *set, struct charoled_display *display)
{
	for (unsigned int row = 1; row <= display->rows && !display->is_alert; row++) {
		char text[CHAROLED_VALUE_SIZE];
		int ret = charoled_get_marquee_text(display, row, text);
		wchar_t *wide;

		if (ret < 0)
			return ret;

		wide = charoled_widen(text);
		if (!wide)
			return out_of_memory();
		collect(set, wide, wcslen(wide));
		free(wide);
	}
	return 0;
}

static int count_glyphs(struct charoled_display *display)
{
	int glyphs = 0;

	for (unsigned int slot = 0; slot < display->slots; slot++) {
		uint8_t rows[CHAROLED_GLYPH_ROWS];
		int defined = charoled_display_get_glyph(display, slot, rows);

		if (defined < 0)
			return defined;
		glyphs += defined;
	}
	return glyphs;
}

static int slots_for(const wchar_t *set, bool rom_has_block)
{
	return wcslen(set) - (rom_has_block && wcschr(set, FULL_BLOCK));
}

/*
 * Returns 0 if @shapes can be drawn in @field and the rows below it, @count rows in all.
 * If not, it returns -ENOSPC with a message that starts with @problem.
 */
int charoled_check_slots(const struct charoled_page *page, const struct field *field,
			 unsigned int count, const wchar_t *shapes, const char *problem)
{
	struct charoled_display *display = page->display;
	int rom_has_block = charoled_font_table_has(display, FULL_BLOCK);
	int slots = display->slots, glyphs, missing, ret;
	wchar_t set[BLOCKS + 1] = L"";

	if (rom_has_block < 0)
		return rom_has_block;

	collect(set, shapes, wcslen(shapes));
	if (slots_for(set, rom_has_block) > slots)
		return charoled_fail(ENOSPC, "%s; %s has %d slots in all", problem, display->name,
				     slots);

	ret = collect_screen(set, page, field, count);
	if (ret)
		return ret;

	ret = collect_marquees(set, display);
	if (ret)
		return ret;

	glyphs = count_glyphs(display);
	if (glyphs < 0)
		return glyphs;

	missing = slots_for(set, rom_has_block) + glyphs - slots;
	if (missing <= 0)
		return 0;
	if (missing > glyphs)
		return charoled_fail(ENOSPC,
				     "%s; bars and blocks on other rows use them, so clear those",
				     problem);
	return charoled_fail(ENOSPC, "%s; free %d with 'oledctl glyph SLOT --free'", problem,
			     missing);
}
