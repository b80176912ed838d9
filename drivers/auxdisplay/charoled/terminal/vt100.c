// SPDX-License-Identifier: GPL-2.0-only
/* The vt100 dialect: text, control characters and the short escape sequences. */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "dialects.h"

#define SO	0x0e
#define SI	0x0f

#define LINE_DRAWING_FIRST	'_'

/* What the bytes from '_' to '~' show in the DEC line-drawing set. */
static const wchar_t line_drawing[] =
L" ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

/* Print the pending bytes. If @more may follow, keep an incomplete character. */
static void vt100_print_pending(struct charoled_screen *screen, struct charoled_writer *writer,
				bool more)
{
	while (writer->pending_len) {
		size_t used;
		u32 c;

		used = charoled_utf8_decode(writer->pending, writer->pending_len, more, &c);
		if (!used)
			return;

		writer->pending_len -= used;
		memmove(writer->pending, writer->pending + used, writer->pending_len);
		if (!charoled_is_control(c))
			charoled_print(screen, c);
	}
}

static void vt100_print_byte(struct charoled_screen *screen, struct charoled_writer *writer,
			     u8 byte)
{
	const struct charoled_text_cursor *cursor = &screen->cursor;

	if (!isascii(byte)) {
		writer->pending[writer->pending_len++] = byte;
		vt100_print_pending(screen, writer, true);
	} else if (cursor->line_drawing[cursor->charset] && byte >= LINE_DRAWING_FIRST) {
		charoled_put(screen, line_drawing[byte - LINE_DRAWING_FIRST]);
	} else {
		charoled_put(screen, byte);
	}
}

static void vt100_do_control(struct charoled_screen *screen, enum charoled_newline newline, u8 byte)
{
	switch (byte) {
	case 0 ... CHAROLED_GLYPHS - 1:
		if (screen->picture.user_glyphs & BIT(byte))
			charoled_put(screen, CHAROLED_RAW_BASE + byte);
		break;
	case '\b':
		charoled_move_left(screen, 1);
		break;
	case '\t':
		charoled_tab_forward(screen, 1);
		break;
	case '\n':
		if (newline == CHAROLED_NEWLINE_STRICT)
			charoled_index(screen);
		else
			charoled_line_feed(screen);
		break;
	case '\f':
		charoled_clear(screen);
		break;
	case '\r':
		charoled_move_to_column(screen, 0);
		break;
	case SO:
	case SI:
		screen->cursor.charset = byte == SO;
		break;
	}
}

static void vt100_do_plain_escape(struct charoled_screen *screen, u8 final)
{
	switch (final) {
	case '7':	/* DECSC */
		screen->saved_cursor = screen->cursor;
		break;
	case '8':	/* DECRC */
		charoled_restore_cursor(screen);
		break;
	case 'D':	/* IND */
		charoled_index(screen);
		break;
	case 'E':	/* NEL */
		charoled_index(screen);
		charoled_move_to_column(screen, 0);
		break;
	case 'H':	/* HTS */
		screen->tab_stops[screen->cursor.col] = true;
		break;
	case 'M':	/* RI */
		charoled_reverse_index(screen);
		break;
	case 'c':	/* RIS */
		charoled_screen_reset(screen);
		break;
	}
}

/* DECALN */
static void vt100_show_alignment_pattern(struct charoled_screen *screen)
{
	charoled_set_region(screen, 0, screen->picture.rows - 1);
	memset32(screen->picture.cells, 'E', screen->picture.rows * screen->picture.cols);
}

static void vt100_do_escape(struct charoled_screen *screen, u8 intermediate, u8 final)
{
	if (!intermediate)
		vt100_do_plain_escape(screen, final);
	else if (intermediate == '(' || intermediate == ')')
		screen->cursor.line_drawing[intermediate == ')'] = final == '0';
	else if (intermediate == '#' && final == '8')
		vt100_show_alignment_pattern(screen);
}

/* The character has ended early, so the pending bytes were not UTF-8 after all. */
void charoled_vt100_flush(struct charoled_screen *screen, struct charoled_writer *writer)
{
	vt100_print_pending(screen, writer, false);
}

void charoled_vt100_write(struct charoled_screen *screen, struct charoled_writer *writer,
			  const u8 *bytes, size_t len)
{
	while (len--) {
		u8 byte = *bytes++;

		if (writer->pending_len && isascii(byte))
			charoled_vt100_flush(screen, writer);

		switch (charoled_parser_feed(&writer->parser, byte)) {
		case CHAROLED_TOKEN_TEXT:
			vt100_print_byte(screen, writer, byte);
			break;
		case CHAROLED_TOKEN_CONTROL:
			vt100_do_control(screen, writer->newline, byte);
			break;
		case CHAROLED_TOKEN_ESCAPE:
			vt100_do_escape(screen, writer->parser.intermediate, byte);
			break;
		case CHAROLED_TOKEN_CSI:
			charoled_vt100_csi(&writer->parser, screen, byte);
			break;
		case CHAROLED_TOKEN_NONE:
			break;
		}
	}
}
