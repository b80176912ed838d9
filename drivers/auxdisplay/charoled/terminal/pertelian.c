// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pertelian dialect: 0xFE and an HD44780 instruction, or else a data byte.
 *
 * The cursor is the emulated controller's address counter.
 */

#include <linux/bits.h>

#include "../font/rom.h"
#include "dialects.h"

#define PREFIX		0xfe

/* The highest bit that is set names the instruction. Function Set, bit 5, is ignored. */
#define SET_DDRAM	BIT(7)
#define SET_CGRAM	BIT(6)
#define MOVE		BIT(4)
#define CONTROL		BIT(3)
#define ENTRY		BIT(2)
#define BACKLIGHT	BIT(1)	/* in the place of Return Home */
#define CLEAR		BIT(0)

#define MOVE_DISPLAY	BIT(3)
#define MOVE_RIGHT	BIT(2)
#define CONTROL_ON	BIT(2)
#define CONTROL_CURSOR	BIT(1)
#define CONTROL_BLINK	BIT(0)
#define ENTRY_FORWARDS	BIT(1)
#define ENTRY_SHIFTS	BIT(0)
#define BACKLIGHT_ON	BIT(0)

#define SECOND_LINE	0x40
#define CGRAM_BYTES	(CHAROLED_GLYPHS * CHAROLED_GLYPH_ROWS)

#define LCDPROC_RIGHT_ARROW	0x1a
#define LCDPROC_LEFT_ARROW	0x1b
#define SOFT_HYPHEN		0xad
#define DEGREE_SIGN		0xb0
#define LEFT_ARROW		0x2190
#define RIGHT_ARROW		0x2192

/* The index in the emulated RAM for a DDRAM address. */
static unsigned int pertelian_ram_index(const struct charoled_picture *picture, u8 address)
{
	unsigned int line = address / SECOND_LINE, index = address % SECOND_LINE;

	/* The usual 16x1 is an 8x2, with its rows side by side. */
	if (picture->rows == 1)
		return picture->cols == 16 && line ? picture->cols / 2 + index : address;

	/* Where each row has a line of its own, rows 3 and 4 still follow rows 1 and 2. */
	if (index >= CHAROLED_LINE_CELLS && line + 2 < charoled_hd44780_lines(picture))
		index += CHAROLED_LINE_CELLS;

	return line * CHAROLED_LINE_CELLS + index;
}

static void pertelian_step(struct charoled_terminal *terminal, bool forwards)
{
	struct charoled_hd44780 *chip = &terminal->hd44780;
	int distance = forwards ? 1 : -1;

	if (chip->in_cgram)
		chip->cgram_address = (chip->cgram_address + CGRAM_BYTES + distance) % CGRAM_BYTES;
	else
		charoled_hd44780_set_index(terminal,
					   charoled_hd44780_get_index(terminal) + distance);
}

static void pertelian_control(struct charoled_screen *screen, u8 flags)
{
	unsigned int underline = flags & CONTROL_CURSOR ? CHAROLED_CURSOR_UNDERLINE : 0;
	unsigned int blink = flags & CONTROL_BLINK ? CHAROLED_CURSOR_BLINK : 0;

	screen->display_off = !(flags & CONTROL_ON);
	charoled_screen_set_cursor_style(screen, underline | blink);
}

static void pertelian_execute(struct charoled_terminal *terminal, u8 byte)
{
	struct charoled_hd44780 *chip = &terminal->hd44780;
	struct charoled_screen *screen = &terminal->screen;

	switch (byte) {
	case SET_DDRAM ... 2 * SET_DDRAM - 1:
		chip->in_cgram = false;
		charoled_hd44780_set_index(terminal,
					   pertelian_ram_index(&screen->picture, byte - SET_DDRAM));
		break;
	case SET_CGRAM ... 2 * SET_CGRAM - 1:
		chip->in_cgram = true;
		chip->cgram_address = byte - SET_CGRAM;
		break;
	case MOVE ... 2 * MOVE - 1:
		if (byte & MOVE_DISPLAY)
			charoled_hd44780_shift(terminal, byte & MOVE_RIGHT);
		else
			pertelian_step(terminal, byte & MOVE_RIGHT);
		break;
	case CONTROL ... 2 * CONTROL - 1:
		pertelian_control(screen, byte);
		break;
	case ENTRY ... 2 * ENTRY - 1:
		chip->backwards = !(byte & ENTRY_FORWARDS);
		chip->auto_shift = byte & ENTRY_SHIFTS;
		break;
	case BACKLIGHT ... 2 * BACKLIGHT - 1:
		screen->backlight = byte & BACKLIGHT_ON;
		break;
	case CLEAR:
		chip->in_cgram = false;
		chip->backwards = false;
		charoled_hd44780_clear(terminal);
		break;
	}
}

static void pertelian_write_cgram(struct charoled_screen *screen, unsigned int address, u8 dots)
{
	unsigned int slot = address / CHAROLED_GLYPH_ROWS;
	struct charoled_glyph glyph = screen->picture.glyphs[slot];

	glyph.rows[address % CHAROLED_GLYPH_ROWS] = dots & CHAROLED_GLYPH_DOTS;
	charoled_screen_set_glyph(screen, slot, &glyph);
}

static u32 pertelian_a00_char(u8 code)
{
	/* The datasheet has a mark for kana at 0xdf, but programs mean a degree sign. */
	if (code == 0xdf)
		return DEGREE_SIGN;

	return charoled_rom_char(&charoled_rom_a00, code) ?: ' ';
}

static u32 pertelian_latin1_char(u8 code)
{
	u32 c = charoled_from_windows_1252(code);

	switch (code) {
	case LCDPROC_RIGHT_ARROW:
		return RIGHT_ARROW;
	case LCDPROC_LEFT_ARROW:
		return LEFT_ARROW;
	case SOFT_HYPHEN:
		return '-';
	}

	return charoled_is_control(c) ? ' ' : c;
}

static u32 pertelian_char(const struct charoled_terminal *terminal, u8 code)
{
	if (code < CHAROLED_GLYPH_CODES)
		return CHAROLED_RAW_BASE + code % CHAROLED_GLYPHS;

	if (terminal->dialect == CHAROLED_PERTELIAN_LATIN1)
		return pertelian_latin1_char(code);

	return pertelian_a00_char(code);
}

static void pertelian_write_data(struct charoled_terminal *terminal, u8 byte)
{
	struct charoled_hd44780 *chip = &terminal->hd44780;

	if (chip->in_cgram) {
		pertelian_write_cgram(&terminal->screen, chip->cgram_address, byte);
	} else {
		chip->ram[charoled_hd44780_get_index(terminal)] = pertelian_char(terminal, byte);
		if (chip->auto_shift)
			charoled_hd44780_shift(terminal, chip->backwards);
	}

	pertelian_step(terminal, !chip->backwards);
}

void charoled_pertelian_feed(struct charoled_terminal *terminal, struct charoled_writer *writer,
			     u8 byte)
{
	if (writer->pending_len) {
		writer->pending_len = 0;
		pertelian_execute(terminal, byte);
	} else if (byte == PREFIX) {
		writer->pending[writer->pending_len++] = byte;
	} else {
		pertelian_write_data(terminal, byte);
	}
}
