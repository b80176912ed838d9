// SPDX-License-Identifier: GPL-2.0-only
/*
 * Compares the strict mode (CSI 20 l) with libvterm on seeded random sequences:
 * vterm [SEQUENCES [SEED]]. vterm_steps.c lists where the two are known to differ.
 */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vterm.h"

#define DEFAULT_SEQUENCES	100000
#define MOST_STEPS		16

void send_to(struct pair *pair, unsigned int whom, const char *format, ...)
{
	size_t room = sizeof(pair->sent) - pair->sent_len;
	char *text = pair->sent + pair->sent_len;
	va_list args;
	size_t len;

	va_start(args, format);
	len = vsnprintf(text, room, format, args);
	va_end(args);
	assert(len < room);

	if (whom & THEIRS)
		vterm_input_write(pair->vterm, text, len);
	if (whom & OURS) {
		charoled_terminal_write(&pair->terminal, &pair->writer, (const u8 *)text, len);
		pair->sent_len += len;
	}
}

vterm_pos_t their_cursor(const struct pair *pair)
{
	vterm_pos_t cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(pair->vterm), &cursor);
	return cursor;
}

static struct charoled_picture their_picture(const struct pair *pair)
{
	struct charoled_picture picture = { .rows = pair->rows, .cols = pair->cols };
	void *screen = vterm_obtain_screen(pair->vterm);

	for (int i = 0; i < pair->rows * pair->cols; i++) {
		vterm_pos_t at = { .row = i / pair->cols, .col = i % pair->cols };
		vterm_cell_t cell;

		vterm_screen_get_cell(screen, at, &cell);
		picture.cells[i] = cell.chars[0] ?: ' ';
	}

	picture.cursor.row = their_cursor(pair).row;
	picture.cursor.col = their_cursor(pair).col;
	return picture;
}

static void print_picture(const char *name, const struct charoled_picture *picture)
{
	char text[CHAROLED_TEXT_MAX + 1] = "";

	charoled_picture_text(picture, text);
	printf("# %s, cursor at %d;%d\n", name, picture->cursor.row + 1, picture->cursor.col + 1);
	for (char *row = strtok(text, "\n"); row; row = strtok(NULL, "\n"))
		printf("#   |%s|\n", row);
}

static bool agree(const struct pair *pair)
{
	const struct charoled_picture *ours = &pair->terminal.screen.picture;
	struct charoled_picture theirs = their_picture(pair);

	if (!memcmp(ours->cells, theirs.cells, sizeof(theirs.cells)) &&
	    ours->cursor.row == theirs.cursor.row && ours->cursor.col == theirs.cursor.col)
		return true;

	printf("# sent: ");
	for (size_t i = 0; i < pair->sent_len; i++)
		printf(pair->sent[i] < ' ' ? "\\x%02x" : "%c", pair->sent[i]);
	putchar('\n');
	print_picture("charoled", ours);
	print_picture("libvterm", &theirs);
	return false;
}

static bool run_sequence(struct pair *pair)
{
	u8 choices[MOST_STEPS * 16];

	pair->in = input_random(choices, sizeof(choices));
	pair->sent_len = 0;
	start_sequence(pair);
	for (int left = 1 + draw(&pair->in, MOST_STEPS); left; left--)
		take_step(pair);

	/* A last character shows a pending wrap, the modes and the character set. */
	if (draw(&pair->in, 2))
		send_to(pair, BOTH, "q");

	return agree(pair);
}

static bool compare(struct size size, long sequences)
{
	struct pair pair = { .rows = size.rows, .cols = size.cols };
	bool same = true;

	charoled_terminal_init(&pair.terminal, size.rows, size.cols);
	pair.vterm = vterm_new(size.rows, size.cols);
	vterm_set_utf8(pair.vterm, true);
	vterm_screen_reset(vterm_obtain_screen(pair.vterm), true);

	while (same && sequences--)
		same = run_sequence(&pair);

	vterm_free(pair.vterm);
	return same;
}

int main(int argc, char **argv)
{
	static const struct size sizes[] = { { 2, 16 }, { 4, 20 }, { 2, 40 } };
	long sequences = argc > 1 ? atol(argv[1]) : DEFAULT_SEQUENCES;
	bool failed = false;

	if (sequences < 1) {
		fprintf(stderr, "usage: %s [SEQUENCES [SEED]]\n", argv[0]);
		return EXIT_FAILURE;
	}

	srandom(argc > 2 ? atoi(argv[2]) : 1);
	printf("TAP version 13\n1..%zu\n", ARRAY_SIZE(sizes));
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		bool same = compare(sizes[i], sequences);

		printf("%s %zu %ld sequences at %ux%u\n", same ? "ok" : "not ok", i + 1, sequences,
		       sizes[i].cols, sizes[i].rows);
		failed |= !same;
	}

	return failed;
}
