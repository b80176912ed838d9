// SPDX-License-Identifier: GPL-2.0-only
/* A picture that keeps changing, in ways that are hard for the slots and the planner. */

#include <linux/string.h>

#include "checks.h"
#include "terminal/terminal.h"

/* The tables that one controller has. */
static const struct family {
	unsigned int count;
	const struct charoled_rom *roms[4];
} families[] = {
	{ 4, { &charoled_rom_english_japanese, &charoled_rom_western_european_1,
	       &charoled_rom_english_russian, &charoled_rom_western_european_2 } },
	{ 3, { &charoled_rom_us2066_a, &charoled_rom_us2066_b, &charoled_rom_us2066_c } },
	{ 1, { &charoled_rom_a00 } },
	{ 1, { &charoled_rom_a02 } },
	{ 1, { &charoled_rom_ascii } },
};

static u32 draw_char(const struct fixture *fixture, struct input *in)
{
	/* A few more shapes than there are slots, so that the slots keep changing owners. */
	static const wchar_t few[] =
		L"▁▂▃▄▅▆▇ąęłśż↑↓ЖЯЩфab  \xf000\xf007";
	static const struct {
		u32 first;
		u32 count;
	} ranges[] = {
		{ ' ', 1 }, { ' ', 95 }, { 'a', 3 }, { 0xa0, 0xe0 }, { 0x104, 12 }, { 0x104, 12 },
		{ '0', 10 }, { 0x1ea0, 90 }, { 0x1f500, 20 },
		{ 0x391, 57 }, { 0x410, 64 }, { 0x2500, 0xa0 }, { 0x30a1, 90 },
		{ CHAROLED_RAW_BASE, 16 }, { CHAROLED_RAW_BASE, CHAROLED_RAW_CODES },
		{ 0xa0, 0x3000 }, { 0xa0, 0x110000 - 0xa0 },
	};
	unsigned int i;

	if (fixture->few_shapes)
		return few[draw(in, ARRAY_SIZE(few) - 1)];

	i = draw(in, ARRAY_SIZE(ranges));
	return ranges[i].first + draw(in, ranges[i].count);
}

unsigned int cell_count(const struct fixture *fixture)
{
	return fixture->picture.rows * fixture->picture.cols;
}

static void write_run(struct fixture *fixture, struct input *in)
{
	unsigned int at = draw(in, cell_count(fixture));

	for (unsigned int left = 1 + draw(in, 12); left; left--)
		fixture->picture.cells[at++ % cell_count(fixture)] = draw_char(fixture, in);
}

static void move_left(struct fixture *fixture, struct input *in)
{
	struct charoled_picture *picture = &fixture->picture;

	for (unsigned int row = 0; row < picture->rows; row++) {
		u32 *cells = &picture->cells[row * picture->cols];

		memmove(cells, cells + 1, (picture->cols - 1) * sizeof(*cells));
		cells[picture->cols - 1] = draw_char(fixture, in);
	}
}

/* Two characters change places wherever they are. */
static void exchange(struct fixture *fixture, struct input *in)
{
	u32 *cells = fixture->picture.cells;
	u32 one = cells[draw(in, cell_count(fixture))], other = draw_char(fixture, in);

	for (unsigned int i = 0; i < cell_count(fixture); i++)
		if (cells[i] == one || cells[i] == other)
			cells[i] ^= one ^ other;
}

static void clear(struct fixture *fixture, struct input *in)
{
	memset32(fixture->picture.cells, ' ', cell_count(fixture));
}

static void change_glyph(struct fixture *fixture, struct input *in)
{
	unsigned int slot = draw(in, CHAROLED_GLYPHS);

	fixture->picture.user_glyphs ^= draw(in, 2) << slot;
	draw_glyph(in, &fixture->picture.glyphs[slot]);
}

static void move_cursor(struct fixture *fixture, struct input *in)
{
	struct charoled_picture *picture = &fixture->picture;

	picture->cursor.row = draw(in, picture->rows);
	picture->cursor.col = draw(in, picture->cols);
	picture->cursor.style = draw(in, CHAROLED_CURSOR_BOTH + 1);
}

static void (*const edits[])(struct fixture *fixture, struct input *in) = {
	write_run, write_run, write_run, move_left, move_left, exchange, clear, change_glyph,
	change_glyph, move_cursor,
};

void fixture_start(struct fixture *fixture, struct input *in)
{
	static const u8 slots[] = { 8, 8, 8, 8, 6, 0 };
	/* Most fixtures are on a WS0010. */
	const struct family *family = &families[draw(in, 2) ? draw(in, ARRAY_SIZE(families)) : 0];
	struct size size = draw_size(in);
	struct charoled_terminal terminal;

	charoled_terminal_init(&terminal, size.rows, size.cols);
	*fixture = (struct fixture){
		.picture = terminal.screen.picture,
		.choice.roms = family->roms,
		.choice.count = family->count,
		.choice.slots = DRAW_FROM(in, slots),
		.choice.has_4bit_bus = draw(in, 2),
		.few_shapes = draw(in, 2),
		.frame.rom = family->roms[draw(in, family->count)],
	};
}

/* Make a few edits, as between two runs of the worker, and encode the result. */
void fixture_advance(struct fixture *fixture, struct input *in)
{
	struct charoled_font_choice *choice = &fixture->choice;
	/* Now and then, a long run of moves to the left. */
	unsigned int count = fixture->moves_left ? 0 : 1 + draw(in, 3);

	if (fixture->moves_left) {
		fixture->moves_left--;
		move_left(fixture, in);
	} else if (draw(in, 32) == 31) {
		fixture->moves_left = draw(in, 48);
	} else if (draw(in, 16) == 15) {
		choice->fixed = draw(in, 2) ? choice->roms[draw(in, choice->count)] : NULL;
	}

	while (count--)
		DRAW_FROM(in, edits)(fixture, in);
	fixture->picture.user_glyphs &= BIT(choice->slots) - 1;

	fixture->last = fixture->frame;
	charoled_encode(&fixture->picture, &(struct charoled_char_counts){}, choice,
			&fixture->last, &fixture->frame);
}
