// SPDX-License-Identifier: GPL-2.0-only
/*
 * The charlcd dialect: the language of the kernel's /dev/lcd.
 *
 * Rows do not wrap and the screen does not scroll. The cursor can be just past
 * the end of a row, where text is dropped. Its wrap_pending flag records that.
 */

#include <linux/ctype.h>
#include <linux/kstrtox.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "dialects.h"

#define ESC	0x1b

static unsigned int charlcd_column(const struct charoled_screen *screen)
{
	return screen->cursor.col + screen->cursor.wrap_pending;
}

static void charlcd_go_to(struct charoled_screen *screen, unsigned int row, unsigned int col)
{
	charoled_move_absolute(screen, row, col);
	screen->cursor.wrap_pending = col >= screen->picture.cols;
}

static void charlcd_step_left(struct charoled_screen *screen)
{
	if (charlcd_column(screen))
		charlcd_go_to(screen, screen->cursor.row, charlcd_column(screen) - 1);
}

static void charlcd_step_right(struct charoled_screen *screen)
{
	charlcd_go_to(screen, screen->cursor.row, charlcd_column(screen) + 1);
}

/* Codes that mean the same in every ROM are stored as ASCII, so that read() returns text. */
static u32 charlcd_character(u8 code)
{
	bool universal = code >= ' ' && code <= 'z' && code != '\\';

	return universal ? code : CHAROLED_RAW_BASE + code;
}

/* Write @c to @count cells from the cursor on, unless the cursor is past the end of the row. */
static void charlcd_fill(struct charoled_terminal *terminal, u32 c, unsigned int count)
{
	if (!terminal->screen.cursor.wrap_pending)
		memset32(&terminal->hd44780.ram[charoled_hd44780_get_index(terminal)], c, count);
}

static void charlcd_erase_line(struct charoled_terminal *terminal)
{
	charlcd_fill(terminal, ' ', terminal->screen.picture.cols - terminal->screen.cursor.col);
}

static void charlcd_kill_line(struct charoled_terminal *terminal)
{
	charlcd_erase_line(terminal);
	terminal->screen.events |= CHAROLED_EVENT_ROW_ERASED;
}

static void charlcd_do_byte(struct charoled_terminal *terminal, u8 byte)
{
	struct charoled_screen *screen = &terminal->screen;

	switch (byte) {
	case '\b':
		charlcd_step_left(screen);
		charlcd_fill(terminal, ' ', 1);
		break;
	case '\f':
		charoled_hd44780_clear(terminal);
		break;
	case '\n':
		charlcd_erase_line(terminal);
		charlcd_go_to(screen, (screen->cursor.row + 1) % screen->picture.rows, 0);
		break;
	case '\r':
		charlcd_go_to(screen, screen->cursor.row, 0);
		break;
	default:
		charlcd_fill(terminal, byte == '\t' ? ' ' : charlcd_character(byte), 1);
		charlcd_step_right(screen);
	}
}

static void charlcd_restart(struct charoled_terminal *terminal)
{
	struct charoled_screen *screen = &terminal->screen;

	charoled_hd44780_clear(terminal);
	screen->display_off = false;
	screen->backlight = false;
	screen->events |= CHAROLED_EVENT_RESTART;
	charoled_screen_set_cursor_style(screen, CHAROLED_CURSOR_BOTH);
}

static void charlcd_switch_cursor(struct charoled_screen *screen, enum charoled_cursor_style part,
				  bool on)
{
	unsigned int others = screen->cursor_style & ~part;

	charoled_screen_set_cursor_style(screen, on ? others | part : others);
}

/* The codes that turn something on or off. Returns false if @code is not one. */
static bool charlcd_do_switch(struct charoled_screen *screen, char code)
{
	if (code == 'D' || code == 'd')
		screen->display_off = code == 'd';
	else if (code == 'C' || code == 'c')
		charlcd_switch_cursor(screen, CHAROLED_CURSOR_UNDERLINE, code == 'C');
	else if (code == 'B' || code == 'b')
		charlcd_switch_cursor(screen, CHAROLED_CURSOR_BLINK, code == 'B');
	else if (code == '+' || code == '-')
		screen->backlight = code == '+';
	else	/* The font's height and the number of lines are fixed by the module. */
		return code && strchr("FfNn", code);

	return true;
}

/* The other codes of one letter. Returns false if @code is not one. */
static bool charlcd_do_action(struct charoled_terminal *terminal, char code)
{
	struct charoled_screen *screen = &terminal->screen;

	if (code == 'l')
		charlcd_step_left(screen);
	else if (code == 'r')
		charlcd_step_right(screen);
	else if (code == 'L' || code == 'R')
		charoled_hd44780_shift(terminal, code == 'R');
	else if (code == 'k')
		charlcd_kill_line(terminal);
	else if (code == 'I')
		charlcd_restart(terminal);
	else if (code == '*')
		screen->events |= CHAROLED_EVENT_FLASH;
	else
		return false;

	return true;
}

/* No header declares hex2bin() on all kernels: 6.1 has it in kernel.h, and 7.x only in hex.h. */
static bool charlcd_read_hex_byte(const char *text, u8 *byte)
{
	return isxdigit(text[0]) && isxdigit(text[1]) &&
	       !kstrtou8((char []){ text[0], text[1], '\0' }, 16, byte);
}

/* A slot's digit, then two hex digits a row. Rows that are left out keep their dots. */
static void charlcd_define_glyph(struct charoled_screen *screen, const char *text)
{
	unsigned int slot = *text++ - '0';
	struct charoled_glyph glyph;
	u8 dots;

	if (slot >= CHAROLED_GLYPHS)
		return;

	glyph = screen->picture.glyphs[slot];
	for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++, text += 2) {
		if (!charlcd_read_hex_byte(text, &dots))
			break;
		glyph.rows[row] = dots & CHAROLED_GLYPH_DOTS;
	}

	charoled_screen_set_glyph(screen, slot, &glyph);
}

/* Any number of xN and yN, which count from 0, and a semicolon. Other text is ignored. */
static void charlcd_do_goto(struct charoled_screen *screen, const char *text)
{
	unsigned int x = charlcd_column(screen), y = screen->cursor.row;

	while ((*text == 'x' || *text == 'y') && isdigit(text[1])) {
		unsigned int *value = *text++ == 'x' ? &x : &y;

		/* kstrtouint() needs a NUL after the number, and sscanf() would let it wrap. */
		for (*value = 0; isdigit(*text); text++)
			*value = min_t(u32, *value * 10 + *text - '0', U16_MAX);
	}
	if (*text != ';')
		return;

	/* /dev/lcd uses two bits of y. Text for a row that is not there is dropped. */
	y %= CHAROLED_MAX_ROWS;
	charlcd_go_to(screen, y, y < screen->picture.rows ? x : screen->picture.cols);
}

/* @text is what followed the ESC, and @last is its last byte. Returns whether it was complete. */
static bool charlcd_do_sequence(struct charoled_terminal *terminal, const char *text, u8 last)
{
	if (!strcmp(text, "[2J"))
		charoled_hd44780_clear(terminal);
	else if (!strcmp(text, "[H"))
		charlcd_go_to(&terminal->screen, 0, 0);
	else if (last == ';' && strstarts(text, "[LG"))
		charlcd_define_glyph(&terminal->screen, text + 3);
	else if (last == ';' && (strstarts(text, "[Lx") || strstarts(text, "[Ly")))
		charlcd_do_goto(&terminal->screen, text + 2);
	else if (strstarts(text, "[L"))
		return charlcd_do_switch(&terminal->screen, text[2]) ||
		       charlcd_do_action(terminal, text[2]);
	else
		return false;

	return true;
}

/* As in /dev/lcd, an unknown sequence ends only at a newline or at the maximum length. */
void charoled_charlcd_feed(struct charoled_terminal *terminal, struct charoled_writer *writer,
			   u8 byte)
{
	terminal->hd44780.past_end = 0;

	if (byte == '\n' || (!writer->pending_len && byte != ESC)) {
		writer->pending_len = 0;
		charlcd_do_byte(terminal, byte);
		return;
	}

	writer->pending[writer->pending_len++] = byte;
	writer->pending[writer->pending_len] = '\0';
	if (charlcd_do_sequence(terminal, (const char *)writer->pending + 1, byte) ||
	    writer->pending_len == CHAROLED_MAX_PENDING)
		writer->pending_len = 0;
}
