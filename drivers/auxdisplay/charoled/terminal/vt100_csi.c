// SPDX-License-Identifier: GPL-2.0-only
/* The vt100 dialect's control sequences, those that start with ESC [. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "dialects.h"

#define MODE_IRM	4
#define MODE_LNM	20
#define MODE_DECOM	6
#define MODE_DECAWM	7
#define MODE_DECTCEM	25

#define LAST_FINAL	'~'

#define TBC_HERE	0
#define TBC_ALL		3

/* A count or a position: 0 and nothing both mean 1. */
static unsigned int csi_number(const struct charoled_parser *csi, unsigned int i)
{
	return csi->params[i] ?: 1;
}

static void csi_next_line(struct charoled_screen *screen, unsigned int count)
{
	charoled_move_down(screen, count);
	charoled_move_to_column(screen, 0);
}

static void csi_previous_line(struct charoled_screen *screen, unsigned int count)
{
	charoled_move_up(screen, count);
	charoled_move_to_column(screen, 0);
}

static void csi_go_to_column(struct charoled_screen *screen, unsigned int col)
{
	charoled_move_to_column(screen, col - 1);
}

static void csi_go_to_row(struct charoled_screen *screen, unsigned int row)
{
	charoled_move_to(screen, row - 1, screen->cursor.col);
}

/* The sequences that take one number, by final byte. */
static void (*const csi_actions[LAST_FINAL + 1])(struct charoled_screen *screen, unsigned int n) = {
	['@'] = charoled_insert_cells,	/* ICH */
	['A'] = charoled_move_up,	/* CUU */
	['B'] = charoled_move_down,	/* CUD */
	['C'] = charoled_move_right,	/* CUF */
	['D'] = charoled_move_left,	/* CUB */
	['E'] = csi_next_line,		/* CNL */
	['F'] = csi_previous_line,	/* CPL */
	['G'] = csi_go_to_column,	/* CHA */
	['I'] = charoled_tab_forward,	/* CHT */
	['L'] = charoled_insert_rows,	/* IL */
	['M'] = charoled_delete_rows,	/* DL */
	['P'] = charoled_delete_cells,	/* DCH */
	['S'] = charoled_scroll_up,	/* SU */
	['T'] = charoled_scroll_down,	/* SD */
	['X'] = charoled_erase_cells,	/* ECH */
	['Z'] = charoled_tab_back,	/* CBT */
	['`'] = csi_go_to_column,	/* HPA */
	['b'] = charoled_repeat,	/* REP */
	['d'] = csi_go_to_row,		/* VPA */
};

static void csi_set_ansi_mode(struct charoled_screen *screen, unsigned int mode, bool on)
{
	if (mode == MODE_IRM)
		screen->insert = on;
	else if (mode == MODE_LNM)
		screen->newline = on;
}

static void csi_set_dec_mode(struct charoled_screen *screen, unsigned int mode, bool on)
{
	switch (mode) {
	case MODE_DECOM:
		screen->cursor.origin = on;
		charoled_move_to(screen, 0, 0);
		break;
	case MODE_DECAWM:
		screen->autowrap = on;
		screen->cursor.wrap_pending &= on;
		break;
	case MODE_DECTCEM:
		screen->cursor_style = on ? screen->visible_style : CHAROLED_CURSOR_OFF;
		break;
	}
}

static void csi_set_modes(const struct charoled_parser *csi, struct charoled_screen *screen,
			  bool on)
{
	for (unsigned int i = 0; i <= csi->last_param && i < CHAROLED_MAX_PARAMS; i++) {
		if (!csi->marker)
			csi_set_ansi_mode(screen, csi->params[i], on);
		else if (csi->marker == '?')
			csi_set_dec_mode(screen, csi->params[i], on);
	}
}

static void csi_clear_tab_stops(struct charoled_screen *screen, unsigned int which)
{
	if (which == TBC_HERE)
		screen->tab_stops[screen->cursor.col] = false;
	else if (which == TBC_ALL)
		memset(screen->tab_stops, 0, sizeof(screen->tab_stops));
}

/* Shapes 1 and 2 are xterm's blocks. A hidden cursor stays hidden. */
static void csi_choose_cursor(struct charoled_screen *screen, unsigned int shape)
{
	bool block = shape == 1 || shape == 2;

	screen->visible_style = block ? CHAROLED_CURSOR_BLINK : CHAROLED_CURSOR_UNDERLINE;
	if (screen->cursor_style != CHAROLED_CURSOR_OFF)
		screen->cursor_style = screen->visible_style;
}

static void csi_do_plain(const struct charoled_parser *csi, struct charoled_screen *screen,
			 u8 final)
{
	unsigned int first = csi->params[0];

	if (csi_actions[final])
		csi_actions[final](screen, csi_number(csi, 0));
	else if (final == 'H' || final == 'f')			/* CUP, HVP */
		charoled_move_to(screen, csi_number(csi, 0) - 1, csi_number(csi, 1) - 1);
	else if (final == 'J' && first <= CHAROLED_WHOLE)	/* ED */
		charoled_erase_display(screen, first);
	else if (final == 'K' && first <= CHAROLED_WHOLE)	/* EL */
		charoled_erase_row(screen, first);
	else if (final == 'g')					/* TBC */
		csi_clear_tab_stops(screen, first);
	else if (final == 'r')					/* DECSTBM */
		charoled_set_region(screen, csi_number(csi, 0) - 1,
				    (csi->params[1] ?: screen->picture.rows) - 1);
	else if (final == 's')
		screen->saved_cursor = screen->cursor;
	else if (final == 'u')
		charoled_restore_cursor(screen);
}

static void csi_do_intermediate(const struct charoled_parser *csi,
				struct charoled_screen *screen, u8 final)
{
	if (csi->intermediate == ' ' && (final == '@' || final == 'A'))	/* SL, SR */
		charoled_scroll_sideways(screen, final == 'A', csi_number(csi, 0));
	else if (csi->intermediate == ' ' && final == 'q')		/* DECSCUSR */
		csi_choose_cursor(screen, csi->params[0]);
	else if (csi->intermediate == '!' && final == 'p')		/* DECSTR */
		charoled_screen_soft_reset(screen);
}

void charoled_vt100_csi(const struct charoled_parser *csi, struct charoled_screen *screen,
			u8 final)
{
	if (!csi->intermediate && (final == 'h' || final == 'l'))
		csi_set_modes(csi, screen, final == 'h');
	else if (csi->marker)
		return;
	else if (csi->intermediate)
		csi_do_intermediate(csi, screen, final);
	else
		csi_do_plain(csi, screen, final);
}
