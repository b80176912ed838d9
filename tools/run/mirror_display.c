// SPDX-License-Identifier: GPL-2.0-only
/* Translating between an HD44780's memory and a display's characters, glyphs and attributes. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "font/rom.h"
#include "mirror.h"
#include "terminal/utf8.h"

/* In the ROM, 0xdf is a voicing mark for kana, but programs use it as a degree sign. */
#define KANA_RING		0xff9f
#define DEGREE_SIGN		0x00b0

/* Four rows are two lines of 40 cells, cut in half. */
#define HALF_LINE		20
#define NO_GLYPH		(-1)

/* The modes belong to the display. Turn off origin mode, line drawing and insert mode. */
#define SAVE_CURSOR		"\0337"
#define PLAIN_MODES		"\033[?6l\033(B\017\033[4l"
#define RESTORE_CURSOR		"\0338"
#define MOVE_CURSOR		"\033[%u;%uH"
#define LONGEST_CELL		(sizeof("\033[4;40H") + 4)

#define VALUE_SIZE		64

static const char *const cursor_styles[] = { "off", "underline", "blink", "both" };

static unsigned int cell_count(const struct mirror *mirror)
{
	return mirror->display.rows * mirror->display.columns;
}

/* The address that a cell shows, as on an HD44780 module of the display's size. */
static int address_of(const struct mirror *mirror, const struct hd44780 *chip, unsigned int cell)
{
	unsigned int rows = mirror->display.rows, columns = mirror->display.columns;
	unsigned int row = cell / columns, column = cell % columns;

	/* The usual 16x1 is an 8x2 with its rows side by side. */
	if (rows == 1 && columns == 16 && chip->two_lines)
		return hd44780_shown_address(chip, column / 8, column % 8);
	if (rows <= 2)
		return hd44780_shown_address(chip, row, column);
	if (rows == 4 && columns <= HALF_LINE)
		return hd44780_shown_address(chip, row % 2, row / 2 * columns + column);

	/* No single HD44780 drives three rows or a 40x4. These show a 20x4's top left part. */
	if (column >= HALF_LINE)
		return HD44780_NO_ADDRESS;
	return hd44780_shown_address(chip, row % 2, row / 2 * HALF_LINE + column);
}

/* Which glyph or slot a character stands for, if any. */
static int glyph_of(uint32_t character)
{
	if (character - CHAROLED_RAW_BASE >= CHAROLED_FIRST_ROM_CODE)
		return NO_GLYPH;
	return character % HD44780_GLYPHS;
}

static uint32_t character_of(const struct mirror *mirror, uint8_t code)
{
	uint32_t character;

	if (code < CHAROLED_FIRST_ROM_CODE)
		return CHAROLED_RAW_BASE + code % HD44780_GLYPHS;

	character = charoled_rom_char(mirror->rom, code);
	if (!character)
		return mirror->has_same_rom ? CHAROLED_RAW_BASE + code : ' ';
	return character == KANA_RING ? DEGREE_SIGN : character;
}

static uint8_t code_of(const struct mirror *mirror, uint32_t character)
{
	uint8_t code = charoled_rom_code(mirror->rom, character);

	if (character - CHAROLED_RAW_BASE < CHAROLED_RAW_CODES)
		return character - CHAROLED_RAW_BASE;
	return code ? code : '?';
}

static uint32_t character_at(const struct mirror *mirror, const struct hd44780 *chip, int address)
{
	if (address == HD44780_NO_ADDRESS || !chip->display_on)
		return ' ';
	if (mirror->cells[address].inherited)
		return mirror->cells[address].inherited;
	return character_of(mirror, chip->ddram[address]);
}

bool mirror_is_blank(const struct mirror *mirror, const struct hd44780 *chip)
{
	for (unsigned int cell = 0; cell < cell_count(mirror); cell++)
		if (character_at(mirror, chip, address_of(mirror, chip, cell)) != ' ')
			return false;
	return true;
}

static void inherit_text(struct mirror *mirror)
{
	struct hd44780 *chip = &mirror->backpack.chip;
	char text[CHAROLED_TEXT_MAX + 1] = "";
	const uint8_t *next = (uint8_t *)text;

	mirror->display.read(text, sizeof(text));
	for (unsigned int cell = 0; cell < cell_count(mirror); cell++) {
		int address = address_of(mirror, chip, cell);
		uint32_t character = ' ';

		next += *next == '\n';
		if (*next)
			next += charoled_utf8_decode(next, strlen((char *)next), false, &character);
		mirror->sent[cell] = address == HD44780_NO_ADDRESS ? ' ' : character;
		if (address == HD44780_NO_ADDRESS)
			continue;

		chip->ddram[address] = code_of(mirror, character);
		mirror->cells[address].inherited = character;
	}

	/* An earlier run had to leave its visible glyphs defined, so this run frees them. */
	mirror->own_slots = charoled_glyphs_in(mirror->sent, cell_count(mirror));
}

static const char *glyph_attribute(unsigned int slot)
{
	static char name[sizeof("glyph0")];

	snprintf(name, sizeof(name), "glyph%c", '0' + slot);
	return name;
}

static void inherit_glyph(struct mirror *mirror, unsigned int slot)
{
	char value[VALUE_SIZE], *next = value;

	if (mirror->display.get_attribute(glyph_attribute(slot), value, sizeof(value)) <= 0)
		return;
	for (unsigned int row = 0; row < HD44780_GLYPH_ROWS; row++)
		mirror->slots[slot][row] = strtoul(next, &next, 0);
	memcpy(&mirror->backpack.chip.cgram[slot * HD44780_GLYPH_ROWS], mirror->slots[slot],
	       HD44780_GLYPH_ROWS);
	mirror->defined_slots |= 1 << slot;
}

/* Returns false if the display has no such attribute. */
static bool attribute_is(const struct mirror *mirror, const char *name, const char *wanted)
{
	char value[VALUE_SIZE];

	return mirror->display.get_attribute(name, value, sizeof(value)) >= 0 &&
	       !strcmp(value, wanted);
}

/* Some scripts do not initialise the controller, so it starts with what the display shows. */
void mirror_inherit(struct mirror *mirror)
{
	struct hd44780 *chip = &mirror->backpack.chip;
	bool is_dark = attribute_is(mirror, "backlight", "0");

	mirror->backlight = !is_dark;
	mirror->has_backlight = is_dark || attribute_is(mirror, "backlight", "1");
	mirror->has_same_rom = attribute_is(mirror, "font_table_active", mirror->rom->name);
	backpack_init(&mirror->backpack, mirror->backpack.layout, mirror->backlight);

	for (unsigned int style = CHAROLED_CURSOR_UNDERLINE; style <= CHAROLED_CURSOR_BOTH; style++)
		if (attribute_is(mirror, "cursor_style", cursor_styles[style]))
			mirror->cursor_style = style;
	chip->underline = mirror->cursor_style & CHAROLED_CURSOR_UNDERLINE;
	chip->blink = mirror->cursor_style & CHAROLED_CURSOR_BLINK;

	inherit_text(mirror);
	for (unsigned int slot = 0; slot < mirror->display.slots; slot++)
		inherit_glyph(mirror, slot);
}

static void note_result(struct mirror *mirror, int result)
{
	if (result < 0 && !mirror->error)
		mirror->error = result;
}

static void set_attribute(struct mirror *mirror, const char *name, const char *value)
{
	note_result(mirror, mirror->display.set_attribute(name, value));
}

static void define_slot(struct mirror *mirror, unsigned int slot, const uint8_t *rows)
{
	uint8_t dots[HD44780_GLYPH_ROWS];
	char value[VALUE_SIZE], *end = value;

	for (unsigned int row = 0; row < HD44780_GLYPH_ROWS; row++) {
		dots[row] = rows[row] & CHAROLED_GLYPH_DOTS;
		end += sprintf(end, "%s%u", row ? " " : "", dots[row]);
	}
	if ((mirror->defined_slots >> slot & 1) && !memcmp(mirror->slots[slot], dots, sizeof(dots)))
		return;

	set_attribute(mirror, glyph_attribute(slot), value);
	memcpy(mirror->slots[slot], dots, sizeof(dots));
	mirror->defined_slots |= 1 << slot;
	mirror->own_slots |= 1 << slot;
}

/*
 * Defines the glyphs that @characters show. Each takes the slot of its own number. If the
 * display has too few slots for that, it takes a spare one, and its characters are changed.
 */
static void define_glyphs(struct mirror *mirror, const struct hd44780 *chip, uint32_t *characters)
{
	unsigned int glyphs = charoled_glyphs_in(characters, cell_count(mirror));
	unsigned int spare = ((1 << mirror->display.slots) - 1) & ~glyphs;
	uint32_t replacements[HD44780_GLYPHS] = { };

	for (unsigned int glyph = 0; glyph < HD44780_GLYPHS; glyph++) {
		int slot = glyph < mirror->display.slots ? (int)glyph : ffs(spare) - 1;

		if (!(glyphs >> glyph & 1) || slot < 0)
			continue;
		spare &= ~(1 << slot);
		define_slot(mirror, slot, &chip->cgram[glyph * HD44780_GLYPH_ROWS]);
		replacements[glyph] = CHAROLED_RAW_BASE + slot;
	}

	for (unsigned int cell = 0; cell < cell_count(mirror); cell++) {
		int glyph = glyph_of(characters[cell]);

		if (glyph != NO_GLYPH)
			characters[cell] = replacements[glyph] ? replacements[glyph] : '?';
	}
}

static void free_hidden_glyphs(struct mirror *mirror)
{
	unsigned int shown = charoled_glyphs_in(mirror->sent, cell_count(mirror));
	unsigned int hidden = mirror->own_slots & ~shown;

	for (unsigned int slot = 0; slot < mirror->display.slots; slot++)
		if (hidden >> slot & 1)
			set_attribute(mirror, glyph_attribute(slot), "");
	mirror->own_slots &= ~hidden;
	mirror->defined_slots &= ~hidden;
}

static char *put_move(const struct mirror *mirror, char *end, unsigned int cell)
{
	unsigned int columns = mirror->display.columns;

	return end + sprintf(end, MOVE_CURSOR, 1 + cell / columns, 1 + cell % columns);
}

/* Returns the cell that the cursor is drawn in, or -1. */
static int cursor_cell(const struct mirror *mirror, const struct hd44780 *chip)
{
	if (!chip->display_on || chip->in_cgram || !(chip->underline || chip->blink))
		return -1;
	for (unsigned int cell = 0; cell < cell_count(mirror); cell++)
		if (address_of(mirror, chip, cell) == chip->address)
			return cell;
	return -1;
}

/* Only the cells that the program has changed are written, so others can share the display. */
static void send_text(struct mirror *mirror, const struct hd44780 *chip, const uint32_t *characters,
		      bool keep_erased)
{
	char message[(MIRROR_MAX_CELLS + 3) * LONGEST_CELL];
	char *start = stpcpy(message, SAVE_CURSOR PLAIN_MODES), *end = start;
	int cursor = cursor_cell(mirror, chip);

	for (unsigned int cell = 0; cell < cell_count(mirror); cell++) {
		int address = address_of(mirror, chip, cell);
		const struct mirror_cell *state = address < 0 ? NULL : &mirror->cells[address];

		if (state && state->erased && keep_erased)
			continue;
		if (characters[cell] == mirror->sent[cell] && !(state && state->changed))
			continue;
		end = put_move(mirror, end, cell);
		end += charoled_utf8_encode(characters[cell], end);
		mirror->sent[cell] = characters[cell];
	}

	if (cursor < 0 && end == start)
		return;
	end = cursor < 0 ? stpcpy(end, RESTORE_CURSOR) : put_move(mirror, end, cursor);
	note_result(mirror, mirror->display.write(message, end - message));
}

static void send_cursor_style(struct mirror *mirror, const struct hd44780 *chip)
{
	unsigned int style = CHAROLED_CURSOR_OFF;

	if (cursor_cell(mirror, chip) >= 0)
		style = (chip->underline ? CHAROLED_CURSOR_UNDERLINE : 0) |
			(chip->blink ? CHAROLED_CURSOR_BLINK : 0);
	if (style != mirror->cursor_style)
		set_attribute(mirror, "cursor_style", cursor_styles[style]);
	mirror->cursor_style = style;
}

static void send_backlight(struct mirror *mirror)
{
	bool is_lit = backpack_is_lit(&mirror->backpack);

	if (mirror->has_backlight && is_lit != mirror->backlight)
		set_attribute(mirror, "backlight", is_lit ? "1" : "0");
	mirror->backlight = is_lit;
}

/* With @keep_erased, the cells that were cleared and not yet written keep what they show. */
void mirror_send(struct mirror *mirror, const struct hd44780 *chip, bool keep_erased)
{
	uint32_t characters[MIRROR_MAX_CELLS] = { };

	for (unsigned int cell = 0; cell < cell_count(mirror); cell++)
		characters[cell] = character_at(mirror, chip, address_of(mirror, chip, cell));

	define_glyphs(mirror, chip, characters);
	send_text(mirror, chip, characters, keep_erased);
	free_hidden_glyphs(mirror);
	send_cursor_style(mirror, chip);
	send_backlight(mirror);

	for (unsigned int address = 0; address < HD44780_DDRAM_SIZE; address++)
		mirror->cells[address].changed &= keep_erased && mirror->cells[address].erased;
}
