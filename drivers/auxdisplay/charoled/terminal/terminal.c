// SPDX-License-Identifier: GPL-2.0-only
/* Passes each write to the current dialect. */

#include <linux/string.h>

#include "dialects.h"

const char *const charoled_dialect_names[CHAROLED_DIALECTS] = {
	[CHAROLED_VT100] = "vt100",
	[CHAROLED_CHARLCD] = "charlcd",
	[CHAROLED_PERTELIAN] = "pertelian",
	[CHAROLED_PERTELIAN_LATIN1] = "pertelian-latin1",
};

/**
 * struct dialect - how a dialect differs from the others
 * @feed_hd44780: passes a byte to the emulated HD44780; NULL for a VT100
 * @sends_rom_codes: its programs send the codes of one font table, which must not change
 */
struct dialect {
	void (*feed_hd44780)(struct charoled_terminal *terminal, struct charoled_writer *writer,
			     u8 byte);
	bool sends_rom_codes;
};

static const struct dialect dialects[CHAROLED_DIALECTS] = {
	[CHAROLED_VT100] = { },
	[CHAROLED_CHARLCD] = { .feed_hd44780 = charoled_charlcd_feed, .sends_rom_codes = true },
	[CHAROLED_PERTELIAN] = { .feed_hd44780 = charoled_pertelian_feed },
	[CHAROLED_PERTELIAN_LATIN1] = { .feed_hd44780 = charoled_pertelian_feed },
};

static bool dialect_is_vt100(enum charoled_dialect dialect)
{
	return !dialects[dialect].feed_hd44780;
}

/* A VT100 has no sequence that turns the display on or ends a shift, so this does both. */
static void terminal_leave_hd44780(struct charoled_terminal *terminal)
{
	terminal->screen.display_off = false;
	charoled_hd44780_unshift(terminal);
}

static void terminal_write_vt100(struct charoled_terminal *terminal, struct charoled_writer *writer,
				 const u8 *bytes, size_t len)
{
	terminal_leave_hd44780(terminal);
	charoled_vt100_write(&terminal->screen, writer, bytes, len);
}

/* A tty adds a return before each line feed. charlcd would then erase the whole row. */
static bool terminal_is_added_return(const struct charoled_writer *writer, const u8 *bytes,
				     size_t len)
{
	return writer->newline == CHAROLED_NEWLINE_CRLF && len > 1 && bytes[0] == '\r' &&
	       bytes[1] == '\n';
}

static void terminal_write_hd44780(struct charoled_terminal *terminal,
				   struct charoled_writer *writer, const u8 *bytes, size_t len)
{
	terminal->screen.cursor.scroll_pending = false;

	charoled_hd44780_load(terminal);
	for (; len; bytes++, len--)
		if (!terminal_is_added_return(writer, bytes, len))
			dialects[terminal->dialect].feed_hd44780(terminal, writer, *bytes);
	charoled_hd44780_store(terminal);
}

/* The terminal starts blank and in the vt100 dialect. */
void charoled_terminal_init(struct charoled_terminal *terminal, unsigned int rows,
			    unsigned int cols)
{
	struct charoled_screen *screen = &terminal->screen;

	memset(terminal, 0, sizeof(*terminal));
	screen->picture.rows = rows;
	screen->picture.cols = cols;
	screen->slots = CHAROLED_GLYPHS;
	screen->backlight = true;
	charoled_screen_reset(screen);
	charoled_hd44780_clear(terminal);
	screen->events = 0;
}

/**
 * charoled_terminal_write() - apply one write to the screen
 * @terminal: the terminal
 * @writer: the file's state; a change of dialect ends its incomplete input
 * @bytes: the input, which may end anywhere
 * @len: its length, which is not 0
 */
void charoled_terminal_write(struct charoled_terminal *terminal, struct charoled_writer *writer,
			     const u8 *bytes, size_t len)
{
	if (writer->dialect != terminal->dialect)
		charoled_terminal_close(terminal, writer);
	writer->dialect = terminal->dialect;

	if (dialect_is_vt100(terminal->dialect))
		terminal_write_vt100(terminal, writer, bytes, len);
	else
		terminal_write_hd44780(terminal, writer, bytes, len);

	charoled_hd44780_draw_cursor(terminal);
}

/* End a file's input. The bytes of an incomplete character are shown as Windows-1252. */
void charoled_terminal_close(struct charoled_terminal *terminal, struct charoled_writer *writer)
{
	if (dialect_is_vt100(writer->dialect) && writer->pending_len) {
		terminal_leave_hd44780(terminal);
		charoled_vt100_flush(&terminal->screen, writer);
	}

	writer->parser = (struct charoled_parser){};
	writer->pending_len = 0;
	charoled_hd44780_draw_cursor(terminal);
}

/* Replace all text by @text, whatever the dialect and the modes. */
void charoled_terminal_show(struct charoled_terminal *terminal, const char *text, size_t len)
{
	struct charoled_writer writer = {};

	terminal_write_vt100(terminal, &writer, (const u8 *)"\033c", 2);
	terminal_write_vt100(terminal, &writer, (const u8 *)text, len);
	charoled_terminal_close(terminal, &writer);
}

void charoled_terminal_set_dialect(struct charoled_terminal *terminal,
				   enum charoled_dialect dialect)
{
	/* The new dialect's programs do not know that the old one turned the display off. */
	if (dialect != terminal->dialect)
		terminal->screen.display_off = false;

	terminal->dialect = dialect;
}

/* Whether the font table must not change, as the screen has or will get untranslated codes. */
bool charoled_terminal_keeps_rom(const struct charoled_terminal *terminal)
{
	const struct charoled_picture *picture = &terminal->screen.picture;

	return dialects[terminal->dialect].sends_rom_codes ||
	       charoled_has_rom_codes(picture->cells, picture->rows * picture->cols);
}

/* Reset the terminal modes after a program has crashed. Only the vt100 dialect has modes. */
void charoled_terminal_reset_modes(struct charoled_terminal *terminal)
{
	if (dialect_is_vt100(terminal->dialect))
		charoled_screen_soft_reset(&terminal->screen);

	charoled_hd44780_draw_cursor(terminal);
}

/* @row and @col count from 0 and from the corner of the display, whatever the modes. */
void charoled_terminal_place_cursor(struct charoled_terminal *terminal, unsigned int row,
				    unsigned int col)
{
	charoled_hd44780_unshift(terminal);
	charoled_move_absolute(&terminal->screen, row, col);
	charoled_hd44780_draw_cursor(terminal);
}

void charoled_terminal_set_cursor_style(struct charoled_terminal *terminal,
					enum charoled_cursor_style style)
{
	charoled_screen_set_cursor_style(&terminal->screen, style);
	charoled_hd44780_draw_cursor(terminal);
}
