// SPDX-License-Identifier: GPL-2.0-only
/*
 * The steps that random sequences are made of.
 *
 * Each "Exception" is a place where libvterm departs from a VT102, or from the
 * later terminal that brought the sequence. The driver follows the terminal. To
 * keep comparing, libvterm is sent what has the same effect on it; where nothing
 * has, the case is left out here and tests/kunit/escapes_test.c covers it.
 */

#include <stdio.h>
#include <string.h>

#include "vterm.h"

#define CSI	"\033["

static int pick(struct pair *pair, int choices)
{
	return draw(&pair->in, choices);
}

/* Mostly small, often near an edge, now and then far beyond it. */
static int parameter(struct pair *pair)
{
	const int limits[] = { 2, 3, 6, 6, pair->cols + 3, pair->cols + 3, 300 };

	return pick(pair, DRAW_FROM(&pair->in, limits));
}

/* A parameter of 0 is left out half of the time, which means the same. */
static void send_csi(struct pair *pair, unsigned int whom, int n, const char *final)
{
	send_to(pair, whom, pick(pair, 2) ? CSI "%d%s" : CSI "%.0d%s", n, final);
}

/*
 * Exception: libvterm ends a pending wrap only when the cursor really moves.
 * DEC's terminals end it on any move, erasure, insertion or deletion.
 */
static void end_wrap(struct pair *pair, unsigned int whom)
{
	if (their_cursor(pair).col == pair->cols - 1)
		send_to(pair, whom, CSI "D" CSI "C");
}

static bool in_region(const struct pair *pair)
{
	return their_cursor(pair).row >= pair->top && their_cursor(pair).row <= pair->bottom;
}

/*
 * Exception: libvterm leaves _ alone in the line-drawing set and draws y and z
 * slanted, so those are left out.
 */
static void ascii_text(struct pair *pair)
{
	static const char letters[] = "`abcdefghijklmnopqrstuvwx{|}~ !#09;AZ[\\^";
	int len = 1 + pick(pair, pick(pair, 3) ? 6 : pair->cols + 1);

	send_to(pair, BOTH, "%.*s", len, letters + pick(pair, strlen(letters)));
}

static void other_text(struct pair *pair)
{
	static const char *const words[] = { "é", "Жук", "→", "°€", "ｶ", "𝄞" };

	send_to(pair, BOTH, "%s", DRAW_FROM(&pair->in, words));
}

static void keeps_wrap(struct pair *pair)
{
	static const char *const finals[] = { "S", "T", "I" };

	if (pick(pair, 2))
		send_to(pair, BOTH, "\t");
	else
		send_csi(pair, BOTH, parameter(pair), DRAW_FROM(&pair->in, finals));
}

static void short_move(struct pair *pair)
{
	static const char *const moves[] = { "\r", "\n", "\n", "\b", "\033D", "\033E", "\033M" };

	end_wrap(pair, THEIRS);
	send_to(pair, BOTH, "%s", DRAW_FROM(&pair->in, moves));
}

static void counted_move(struct pair *pair)
{
	static const char *const finals[] = { "C", "D", "G", "`", "d", "Z", "X" };

	end_wrap(pair, THEIRS);
	send_csi(pair, BOTH, parameter(pair), DRAW_FROM(&pair->in, finals));
}

static void position(struct pair *pair)
{
	int row = parameter(pair), col = parameter(pair);

	end_wrap(pair, THEIRS);
	send_to(pair, BOTH, CSI "%.0d;%.0d%c", row, col, pick(pair, 2) ? 'H' : 'f');
}

/* Exception: libvterm moves through the margins, unless in origin mode. */
static void vertical_move(struct pair *pair)
{
	static const char *const finals[] = { "A", "F", "B", "E" };
	int which = pick(pair, ARRAY_SIZE(finals)), n = parameter(pair);
	int row = their_cursor(pair).row;
	int room = which < 2 ? row - pair->top : pair->bottom - row;

	end_wrap(pair, THEIRS);
	send_csi(pair, OURS, n, finals[which]);
	if (room)
		send_csi(pair, THEIRS, room > 0 ? min(n, room) : n, finals[which]);
	else if (which % 2)
		send_to(pair, THEIRS, "\r");
}

static void erase(struct pair *pair)
{
	int extent = pick(pair, 3);

	end_wrap(pair, THEIRS);
	send_csi(pair, BOTH, extent, pick(pair, 3) ? "K" : "J");
}

/* Exception: libvterm ignores ICH and DCH outside the scrolling region. */
static void edit_cells(struct pair *pair)
{
	int n = parameter(pair);

	if (!in_region(pair))
		return;

	end_wrap(pair, THEIRS);
	send_csi(pair, BOTH, n, pick(pair, 2) ? "@" : "P");
}

/* Exception: libvterm's IL and DL do not go to column 1. */
static void edit_rows(struct pair *pair)
{
	int n = parameter(pair);

	send_csi(pair, BOTH, n, pick(pair, 2) ? "L" : "M");
	if (in_region(pair))
		send_to(pair, THEIRS, "\r");
}

/*
 * Exception: libvterm has no SL and SR. DECDC and DECIC do the same from
 * column 1 of the scrolling region.
 */
static void scroll_sideways(struct pair *pair)
{
	int n = parameter(pair), col = their_cursor(pair).col;
	bool left = pick(pair, 2);

	if (!in_region(pair))
		return;

	end_wrap(pair, BOTH);
	send_csi(pair, OURS, n, left ? " @" : " A");
	send_to(pair, THEIRS, "\r" CSI "%d'%c" CSI "%dG", n, left ? '~' : '}', col + 1);
}

/* Exception: libvterm's REP neither wraps nor inserts, so it gets the characters. */
static void repeat(struct pair *pair)
{
	char stars[300];
	int n = parameter(pair);

	memset(stars, '*', sizeof(stars));
	send_to(pair, BOTH, "*");
	send_csi(pair, OURS, n, "b");
	send_to(pair, THEIRS, "%.*s", n ?: 1, stars);
}

/*
 * Exception: libvterm takes a region of one row, resets the region when given
 * a worse one, and does not always go home. A VT102 ignores both, or goes home.
 */
static void set_region(struct pair *pair)
{
	int top = pick(pair, pair->rows + 1), bottom = pick(pair, pair->rows + 2);
	int first = top ? top - 1 : 0, last = (bottom ? min(bottom, pair->rows) : pair->rows) - 1;

	send_to(pair, first < last ? BOTH : OURS, CSI "%.0d;%.0dr", top, bottom);
	if (first < last) {
		send_to(pair, THEIRS, CSI "H");
		pair->top = first;
		pair->bottom = last;
	}
}

static void set_mode(struct pair *pair)
{
	static const char *const modes[] = { "4h", "4l", "?6h", "?6l", "?7h", "?7l", "?25h" };
	const char *mode = DRAW_FROM(&pair->in, modes);

	if (mode[1] == '6' || !strcmp(mode, "?7l"))
		end_wrap(pair, THEIRS);
	send_to(pair, BOTH, CSI "%s", mode);
}

static void set_charset_or_tabs(struct pair *pair)
{
	static const char *const settings[] = {
		"\033(0", "\033(B", "\033)0", "\033)B", "\016", "\017", "\033H", CSI "g", CSI "3g",
	};

	send_to(pair, BOTH, "%s", DRAW_FROM(&pair->in, settings));
}

static void ignored_sequence(struct pair *pair)
{
	static const char *const sequences[] = {
		CSI "m", CSI "1;31m", CSI "38;5;208m", CSI "38:2:1:2:3m", CSI "?2004h", CSI "?1l",
		CSI "2 q", CSI "1\030", "\033=", "\033]0;title\a", "\033]2;title\033\\",
		"\033P1$r0m\033\\", "\a", "\177",
	};

	send_to(pair, BOTH, "%s", DRAW_FROM(&pair->in, sequences));
}

/*
 * Exception: libvterm saves no pending wrap, origin mode or character set, so
 * they do not change here. It takes CSI s for DECSLRM and has no CSI u.
 */
static void save_and_restore(struct pair *pair)
{
	bool ansi = pick(pair, 2);

	end_wrap(pair, BOTH);
	send_to(pair, OURS, ansi ? CSI "s" : "\0337");
	send_to(pair, THEIRS, "\0337");
	position(pair);
	ascii_text(pair);
	end_wrap(pair, THEIRS);
	send_to(pair, OURS, ansi ? CSI "u" : "\0338");
	send_to(pair, THEIRS, "\0338");
}

/* A reset turns the newline mode on, which is the driver's own choice. */
static void after_reset(struct pair *pair)
{
	send_to(pair, BOTH, CSI "20l");
	pair->top = 0;
	pair->bottom = pair->rows - 1;
}

/*
 * Exception: libvterm's DECALN keeps the region and the cursor, and version 0.1
 * ignores DECSTR. That \f clears is the driver's own choice.
 */
static void reset_screen(struct pair *pair)
{
	end_wrap(pair, BOTH);
	switch (pick(pair, 3)) {
	case 0:
		send_to(pair, BOTH, "\033#8");
		send_to(pair, THEIRS, CSI "r" CSI "H");
		after_reset(pair);
		break;
	case 1:
		send_to(pair, OURS, CSI "!p");
		send_to(pair, THEIRS, "\0337" CSI "4l" CSI "?6l" CSI "?7h" CSI "r\0338");
		send_to(pair, THEIRS, "\033(B\033)B\017");
		after_reset(pair);
		break;
	default:
		send_to(pair, OURS, "\f");
		send_to(pair, THEIRS, CSI "2J" CSI "H");
	}
}

/* Half of the sequences start on a full screen, where every edit shows. */
void start_sequence(struct pair *pair)
{
	send_to(pair, BOTH, "\033c");
	after_reset(pair);
	if (pick(pair, 2)) {
		send_to(pair, BOTH, "%.*s", pair->rows * pair->cols,
			"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/abcdefghijklmnopqrstuvwxyz!#$%&()<=>?@[]");
		position(pair);
	}
}

void take_step(struct pair *pair)
{
	static void (*const steps[])(struct pair *pair) = {
		ascii_text, ascii_text, ascii_text, ascii_text, other_text, keeps_wrap, short_move,
		short_move, counted_move, counted_move, position, vertical_move, erase, edit_cells,
		edit_rows, scroll_sideways, repeat, set_region, set_mode, set_mode,
		set_charset_or_tabs, ignored_sequence, save_and_restore, reset_screen,
	};

	DRAW_FROM(&pair->in, steps)(pair);
}
