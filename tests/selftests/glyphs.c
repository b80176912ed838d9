// SPDX-License-Identifier: GPL-2.0-only
/* The user's glyphs and the automatic ones, judged at the glass. */

#include <errno.h>
#include <linux/types.h>
#include <stdio.h>
#include <string.h>

#include "kselftest_harness.h"
#include "lib/sim.h"

/* Eight letters that no font table has, and eight more. */
#define POLISH	"ąćęłńśźż"
#define CZECH	"čďěňřšťů"

#define BATTERY	"0x0e 0x1b 0x11 0x11 0x1f 0x1f 0x1f 0x1f"
#define RAMP	"0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x08"

#define CLEAR		0x01
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80

static const __u8 battery[8] = { 0x0e, 0x1b, 0x11, 0x11, 0x1f, 0x1f, 0x1f, 0x1f };
static const __u8 ramp[8] = { 1, 2, 3, 4, 5, 6, 7, 8 };

/* A 16x2's glass, played forward through the instruction log. */
struct replay {
	struct sim_glass glass;
	unsigned int address;
	bool in_cgram;
};

static void replay_step(struct replay *replay, char kind, unsigned int byte)
{
	unsigned int address = replay->address;

	if (kind == 'd') {
		if (replay->in_cgram)
			replay->glass.cgram[address / 8 % 8][address % 8] = byte & 0x1f;
		else if (address % 0x40 < 40)
			replay->glass.codes[address / 0x40][address % 0x40] = byte;
		replay->address++;
	} else if (byte >= SET_CGRAM) {
		replay->in_cgram = byte < SET_DDRAM;
		replay->address = byte - (replay->in_cgram ? SET_CGRAM : SET_DDRAM);
	} else if (byte == CLEAR) {
		memset(replay->glass.codes, ' ', sizeof(replay->glass.codes));
		replay->address = 0;
		replay->in_cgram = false;
	}
}

static bool same_cell(const struct sim_glass *a, const struct sim_glass *b, int row, int col)
{
	__u8 in_a = a->codes[row][col], in_b = b->codes[row][col];

	if (in_a < 0x10 && in_b < 0x10)
		return !memcmp(a->cgram[in_a % 8], b->cgram[in_b % 8], sizeof(a->cgram[0]));
	return in_a == in_b;
}

/* Whether @now has the dots of @before in every cell where @after has them. */
static bool unchanged_cells_hold(const struct sim_glass *before, const struct sim_glass *now,
				 const struct sim_glass *after)
{
	for (int row = 0; row < before->rows; row++)
		for (int col = 0; col < before->cols; col++)
			if (same_cell(before, after, row, col) && !same_cell(before, now, row, col))
				return false;
	return true;
}

static void start_watching(struct sim *sim, struct sim_glass *before)
{
	sim_sync(sim);
	sim_look(sim, before);
	sim_zero(sim);
}

/* No cell that ends as it began has looked different in between. */
static bool nothing_flickered(struct sim *sim, const struct sim_glass *before)
{
	struct replay replay = { .glass = *before, .address = before->address };
	struct sim_glass after;
	unsigned int byte;
	int length;
	char kind;

	sim_sync(sim);
	sim_look(sim, &after);
	for (const char *log = sim_log(sim);
	     sscanf(log, "%*u %c %x%n", &kind, &byte, &length) == 2; log += length) {
		replay_step(&replay, kind, byte);
		if (!unchanged_cells_hold(before, &replay.glass, &after)) {
			ksft_print_msg("a cell flickered at \"%c %02x\"\n", kind, byte);
			return false;
		}
	}
	/* The replay must itself arrive at the real glass. */
	return unchanged_cells_hold(&after, &replay.glass, &after);
}

FIXTURE(glyphs) {
	struct sim *sim;
};

FIXTURE_SETUP(glyphs)
{
	self->sim = sim_plug("nhd-0216szw");
}

FIXTURE_TEARDOWN(glyphs)
{
	EXPECT_TRUE(sim_clean(self->sim));
	sim_unplug(self->sim);
}

TEST_F(glyphs, all_eight_by_byte_and_by_character)
{
	struct sim *sim = self->sim;
	char name[16];

	for (int n = 0; n < 8; n++) {
		snprintf(name, sizeof(name), "glyph%d", n);
		EXPECT_STREQ("", sim_get(sim, name));
		EXPECT_EQ(0, sim_set(sim, name, "31 0 0 0 0 0 0 %d", n));
		sim_print(sim, "%c\xef\x80%c", n, 0x80 + n);
	}
	for (int col = 0; col < 16; col++) {
		const __u8 dots[8] = { 31, [7] = col / 2 };

		EXPECT_TRUE(sim_shows_dots(sim, 1, col + 1, dots));
	}
	sim_print(sim, "\nę漢");
	EXPECT_TRUE(sim_shows_codes(sim, 2, 1, "e?"));
}

TEST_F(glyphs, defining_one_leaves_the_cursor)
{
	struct sim *sim = self->sim;

	sim_print(sim, "\033[?25h\xef\x80\x83\033[2;5H");
	ASSERT_EQ(0, sim_sync(sim));
	ASSERT_EQ(0, sim_set(sim, "glyph3", BATTERY));
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, battery));
	EXPECT_TRUE(sim_shows_cursor(sim, 2, 5, "underline"));
	sim_print(sim, "X");
	EXPECT_TRUE(sim_shows_codes(sim, 2, 1, "    X "));
}

TEST_F(glyphs, redefined_everywhere_and_blank_when_freed)
{
	struct sim *sim = self->sim;

	ASSERT_EQ(0, sim_set(sim, "glyph2", BATTERY));
	sim_print(sim, "\2a\n b\2");
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, battery));

	ASSERT_EQ(0, sim_set(sim, "glyph2", RAMP));
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, ramp));
	EXPECT_TRUE(sim_shows_dots(sim, 2, 3, ramp));

	ASSERT_EQ(0, sim_set(sim, "glyph2", "\n"));
	EXPECT_STREQ("", sim_get(sim, "glyph2"));
	sim_print(sim, "\2" POLISH);
	EXPECT_TRUE(sim_shows(sim, " a\n b " POLISH));
}

TEST_F(glyphs, rows_in_any_notation_and_refusals)
{
	static const char *const bad[] = {
		"1 2 3 4 5 6 7", "1 2 3 4 5 6 7 8 9", "1 2 3 4 5 6 7 32", "1 2 3 4 5 6 7 -1",
		"01110 2 3 4 5 6 7 8", "1 2 3 4 5 6 7 0x", "1 2 3 4 5 6 7 0b2", "heart",
	};
	struct sim *sim = self->sim;

	ASSERT_EQ(0, sim_set(sim, "glyph1", "0x0e,0b11011, 17 0x11 31,31 , 0x1F 0b11111\n"));
	sim_print(sim, "\1");
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, battery));

	sim_zero(sim);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, sim_set(sim, "glyph1", "%s", bad[i]));
	EXPECT_STREQ(BATTERY, sim_get(sim, "glyph1"));
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, battery));
	EXPECT_EQ(0, sim_count(sim, "strobes"));
}

TEST_F(glyphs, nine_letters_beside_a_glyph)
{
	struct sim *sim = self->sim;

	ASSERT_EQ(0, sim_set(sim, "glyph0", BATTERY));
	sim_write(sim, "\0", 1);
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, battery));

	sim_print(sim, POLISH "ő");
	EXPECT_TRUE(sim_shows(sim, "\xef\x80\x80ąćęłńśźzo"));
	EXPECT_TRUE(sim_shows_dots(sim, 1, 1, battery));

	/* Each stand-in gives way as a slot comes free. */
	sim_print(sim, "\033[1;2H ");
	EXPECT_TRUE(sim_shows(sim, "\xef\x80\x80 ćęłńśźżo"));
	ASSERT_EQ(0, sim_set(sim, "glyph0", "\n"));
	EXPECT_TRUE(sim_shows(sim, "  ćęłńśźżő"));
}

TEST_F(glyphs, characters_without_a_standin_come_first)
{
	sim_print(self->sim, POLISH "\\€♪");
	EXPECT_TRUE(sim_shows(self->sim, "ąćęłńszz\\€♪"));
}

TEST_F(glyphs, moving_text_draws_nothing)
{
	struct sim *sim = self->sim;

	sim_print(sim, POLISH);
	ASSERT_TRUE(sim_shows(sim, POLISH));
	sim_zero(sim);
	sim_print(sim, "\fżźśńłęćą\nőőő" POLISH);
	EXPECT_TRUE(sim_shows(sim, "żźśńłęćą\nooo" POLISH));
	EXPECT_EQ(0, sim_count(sim, "cgram_writes"));
}

TEST_F(glyphs, no_slot_is_redrawn_under_an_unchanged_cell)
{
	static const char *const second_rows[] = {
		"ńśźż", "čďěň", "ąřšť", CZECH, "ůąčź", "",
	};
	struct sim *sim = self->sim;
	struct sim_glass before;

	sim_print(sim, "ąćęł");
	for (size_t i = 0; i < ARRAY_SIZE(second_rows); i++) {
		start_watching(sim, &before);
		sim_print(sim, "\033[2H%s\033[K", second_rows[i]);
		EXPECT_TRUE(nothing_flickered(sim, &before));
	}
	EXPECT_TRUE(sim_shows(sim, "ąćęł"));
}

TEST_F(glyphs, evicted_letter_moves_unseen)
{
	struct sim *sim = self->sim;
	struct sim_glass before;
	char name[16];

	sim_print(sim, "ąćęłńś\n");
	for (int col = 0; col < 2; col++) {
		int slot;

		/* The glyph's cell first, so that its definition is the only change. */
		start_watching(sim, &before);
		slot = before.codes[0][col] % 8;
		sim_print(sim, "\xef\x80%c", 0x80 + slot);
		start_watching(sim, &before);

		snprintf(name, sizeof(name), "glyph%d", slot);
		ASSERT_EQ(0, sim_set(sim, name, RAMP));
		EXPECT_TRUE(nothing_flickered(sim, &before));
		EXPECT_TRUE(sim_shows_dots(sim, 2, col + 1, ramp));
	}
	sim_print(sim, "\033[2K");
	EXPECT_TRUE(sim_shows(sim, "ąćęłńś"));
}

TEST_HARNESS_MAIN
