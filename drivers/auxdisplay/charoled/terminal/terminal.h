/* SPDX-License-Identifier: GPL-2.0-only */
/* The public header of terminal/: a screen, and the dialects in which files write to it. */

#ifndef CHAROLED_TERMINAL_H
#define CHAROLED_TERMINAL_H

#include <linux/types.h>

#include "marquee.h"
#include "parser.h"
#include "screen.h"
#include "utf8.h"

enum charoled_dialect {
	CHAROLED_VT100,
	CHAROLED_CHARLCD,
	CHAROLED_PERTELIAN,
	CHAROLED_PERTELIAN_LATIN1,
	CHAROLED_DIALECTS
};

extern const char *const charoled_dialect_names[CHAROLED_DIALECTS];

/**
 * struct charoled_hd44780 - the state of the emulated HD44780, apart from the screen
 * @ram: its lines of display RAM, one after the other. The visible cells are valid only
 *	between charoled_hd44780_load() and charoled_hd44780_store().
 * @shift: how many columns the display is shifted to the left
 * @past_end: how many cells the address is past the last column of the cursor's row
 * @in_cgram: data goes to the glyphs, and not to @ram
 * @cgram_address: the glyph row that the next data byte goes to
 * @backwards: the address counts down
 * @auto_shift: each character shifts the display
 */
struct charoled_hd44780 {
	u32 ram[CHAROLED_MAX_CELLS];
	u8 shift;
	u8 past_end;
	bool in_cgram;
	u8 cgram_address;
	bool backwards;
	bool auto_shift;
};

/**
 * struct charoled_terminal - the state that the writers of one screen share
 * @screen: the text, the cursor and the glyphs
 * @dialect: how the written bytes are interpreted
 * @hd44780: the state of the charlcd and pertelian dialects
 */
struct charoled_terminal {
	struct charoled_screen screen;
	enum charoled_dialect dialect;
	struct charoled_hd44780 hd44780;
};

/* How a newline arrives. */
enum charoled_newline {
	CHAROLED_NEWLINE_PLAIN,		/* as it was written */
	CHAROLED_NEWLINE_CRLF,		/* from a tty, which has put a return before it */
	CHAROLED_NEWLINE_STRICT,	/* from a tty without ONLCR: it only moves down */
};

/* /dev/lcd gives up on a sequence after the ESC and 24 more bytes. */
#define CHAROLED_MAX_PENDING	25

/**
 * struct charoled_writer - a file's incomplete input; all zeroes at open
 * @newline: how this file's newlines arrive; set by the caller
 * @dialect: the dialect of the last write
 * @parser: an incomplete vt100 sequence
 * @pending: the start of a UTF-8 character, a charlcd sequence or a pertelian instruction
 * @pending_len: the number of bytes in @pending
 */
struct charoled_writer {
	enum charoled_newline newline;
	enum charoled_dialect dialect;
	struct charoled_parser parser;
	u8 pending[CHAROLED_MAX_PENDING + 1];
	u8 pending_len;
};

void charoled_terminal_init(struct charoled_terminal *terminal, unsigned int rows,
			    unsigned int cols);
void charoled_terminal_write(struct charoled_terminal *terminal, struct charoled_writer *writer,
			     const u8 *bytes, size_t len);
void charoled_terminal_close(struct charoled_terminal *terminal, struct charoled_writer *writer);
void charoled_terminal_show(struct charoled_terminal *terminal, const char *text, size_t len);
void charoled_terminal_set_dialect(struct charoled_terminal *terminal,
				   enum charoled_dialect dialect);
bool charoled_terminal_keeps_rom(const struct charoled_terminal *terminal);
void charoled_terminal_reset_modes(struct charoled_terminal *terminal);
void charoled_terminal_place_cursor(struct charoled_terminal *terminal, unsigned int row,
				    unsigned int col);
void charoled_terminal_set_cursor_style(struct charoled_terminal *terminal,
					enum charoled_cursor_style style);

#endif
