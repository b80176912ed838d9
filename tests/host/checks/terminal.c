// SPDX-License-Identifier: GPL-2.0-only
/* The dialects keep the screen consistent, and do not care how a stream is split. */

#include "checks.h"
#include "terminal/screen.h"
#include "terminal/terminal.h"

static void assert_consistent(const struct charoled_terminal *terminal)
{
	const struct charoled_screen *screen = &terminal->screen;
	const struct charoled_picture *picture = &screen->picture;
	const struct charoled_text_cursor *cursor = &screen->cursor;

	assert_cells_are_printable(picture);
	assert(picture->cursor.row < picture->rows && picture->cursor.col < picture->cols);
	assert(picture->cursor.style == screen->cursor_style || !picture->cursor.style);
	assert(screen->visible_style != CHAROLED_CURSOR_OFF);
	assert(screen->top <= screen->bottom && screen->bottom < picture->rows);
	assert(cursor->row < picture->rows && cursor->col < picture->cols);
	assert(!cursor->wrap_pending || cursor->col == picture->cols - 1);
	assert(!terminal->hd44780.past_end || cursor->col == picture->cols - 1);
	assert(!(picture->user_glyphs >> screen->slots));
	assert(!cursor->scroll_pending || (cursor->row == screen->bottom && !cursor->wrap_pending));

	for (unsigned int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
			assert(picture->glyphs[slot].rows[row] <= CHAROLED_GLYPH_DOTS);
}

static void assert_same(const struct charoled_screen *a, const struct charoled_screen *b)
{
	assert(!memcmp(&a->picture, &b->picture, sizeof(a->picture)));
	assert(!memcmp(&a->cursor, &b->cursor, sizeof(a->cursor)));
	assert(!memcmp(&a->saved_cursor, &b->saved_cursor, sizeof(a->saved_cursor)));
	assert(a->events == b->events && a->cursor_style == b->cursor_style);
	assert(a->display_off == b->display_off && a->backlight == b->backlight);
}

static void draw_terminal(struct input *in, struct charoled_terminal *terminal)
{
	struct charoled_screen *screen = &terminal->screen;
	unsigned int rows = 1 + draw(in, CHAROLED_MAX_ROWS);

	charoled_terminal_init(terminal, rows, CHAROLED_MAX_COLS - draw(in, CHAROLED_MAX_COLS));
	screen->slots = draw(in, 4) ? CHAROLED_GLYPHS : 6;
	if (draw(in, 2))
		charoled_screen_set_glyph(screen, 1, &(struct charoled_glyph){});
}

/* The octal digits of @cuts give the lengths of the writes, and are used in a cycle. */
static void write_in_pieces(struct charoled_terminal *terminal, const struct stream *stream,
			    u32 cuts)
{
	struct charoled_writer writer = {};
	struct input rest = { stream->bytes, stream->len };

	for (; rest.left; cuts = cuts >> 3 | cuts << 29) {
		struct input piece = draw_bytes(&rest, 1 + cuts % 8);

		charoled_terminal_write(terminal, &writer, piece.next, piece.left);
	}
	charoled_terminal_close(terminal, &writer);
}

/* Whatever came before, @reset leaves a blank screen that takes text. */
static void assert_recovers(struct charoled_terminal terminal, struct charoled_writer writer,
			    const char *reset)
{
	const struct charoled_picture *picture = &terminal.screen.picture;

	charoled_terminal_write(&terminal, &writer, (const u8 *)reset, strlen(reset));
	charoled_terminal_write(&terminal, &writer, (const u8 *)"q", 1);
	for (int i = 0; i < picture->rows * picture->cols; i++)
		assert(picture->cells[i] == (i ? ' ' : 'q'));
}

static void check_dialect(struct input *in, enum charoled_dialect dialect, const char *reset)
{
	struct charoled_writer writer = {};
	struct charoled_terminal whole, split;
	u32 cuts = draw(in, 1 << 24);
	struct stream stream;

	draw_terminal(in, &whole);
	charoled_terminal_set_dialect(&whole, dialect);
	split = whole;
	draw_stream(in, STREAM_MAX, &stream);

	charoled_terminal_write(&whole, &writer, stream.bytes, stream.len);
	assert_consistent(&whole);
	assert_recovers(whole, writer, reset);

	charoled_terminal_close(&whole, &writer);
	write_in_pieces(&split, &stream, cuts);
	assert_same(&whole.screen, &split.screen);
}

void check_vt100(struct input *in)
{
	check_dialect(in, CHAROLED_VT100, "\033c");
}

void check_charlcd(struct input *in)
{
	check_dialect(in, CHAROLED_CHARLCD, "\n\f");
}

/* The first byte ends an instruction, if one was begun. */
void check_pertelian(struct input *in)
{
	check_dialect(in, CHAROLED_PERTELIAN + draw(in, 2), " \xfe\x06\xfe\x01");
}

static void write_something(struct input *in, struct charoled_terminal *terminal,
			    struct charoled_writer *writer)
{
	struct stream stream;

	draw_stream(in, draw(in, 32), &stream);
	writer->newline = draw(in, CHAROLED_NEWLINE_STRICT + 1);
	charoled_terminal_write(terminal, writer, stream.bytes, stream.len);
}

static void change_a_setting(struct input *in, struct charoled_terminal *terminal)
{
	const struct charoled_picture *picture = &terminal->screen.picture;
	struct charoled_glyph glyph;
	unsigned int row, col;

	switch (draw(in, 3)) {
	case 0:
		row = draw(in, picture->rows);
		col = draw(in, picture->cols);
		charoled_terminal_place_cursor(terminal, row, col);
		assert(picture->cursor.row == row && picture->cursor.col == col);
		break;
	case 1:
		charoled_terminal_set_cursor_style(terminal, draw(in, CHAROLED_CURSOR_BOTH + 1));
		break;
	default:
		draw_glyph(in, &glyph);
		row = draw(in, 2 * CHAROLED_GLYPHS);
		charoled_screen_set_glyph(&terminal->screen, row / 2, row % 2 ? &glyph : NULL);
	}
}

/* Two files and sysfs take turns, and the dialect changes between their writes. */
void check_shared_screen(struct input *in)
{
	struct charoled_writer writers[2] = {};
	struct charoled_terminal terminal;

	draw_terminal(in, &terminal);
	while (in->left) {
		struct charoled_writer *writer = &writers[draw(in, 2)];
		unsigned int action = draw(in, 8);

		if (action == 7) {
			charoled_terminal_set_dialect(&terminal, draw(in, CHAROLED_DIALECTS));
		} else if (action == 6) {
			change_a_setting(in, &terminal);
		} else if (action == 5) {
			charoled_terminal_close(&terminal, writer);
			*writer = (struct charoled_writer){};
		} else {
			write_something(in, &terminal, writer);
		}
		assert_consistent(&terminal);
	}
}

/* REP shortens a large count. The result must be that of writing every character. */
void check_repeat(struct input *in)
{
	static const u32 characters[] = { '*', 0x0416 /* Ж */, 0x30ac /* ガ */ };
	unsigned int count = 1 + draw(in, 512);
	u32 c = DRAW_FROM(in, characters);
	struct charoled_terminal repeated, typed;
	struct stream stream;

	draw_terminal(in, &repeated);
	draw_stream(in, 100, &stream);
	write_in_pieces(&repeated, &stream, 0);
	charoled_print(&repeated.screen, c);
	typed = repeated;

	charoled_repeat(&repeated.screen, count);
	while (count--)
		charoled_print(&typed.screen, c);
	assert_same(&repeated.screen, &typed.screen);
}
