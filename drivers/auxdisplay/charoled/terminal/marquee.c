// SPDX-License-Identifier: GPL-2.0-only
/* A line of text that covers a row or a part of it, and scrolls if it is too long for that. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "marquee.h"
#include "unicode.h"
#include "utf8.h"

struct marquee_reader {
	const u8 *next;
	const u8 *end;
};

/* A voiced kana is one character here, although its mark has a cell. */
static bool marquee_extend_cluster(struct charoled_cluster *cluster, u32 c)
{
	u32 base = cluster->c;

	if (charoled_join(cluster, c))
		return true;

	cluster->c = charoled_compose(base, c);
	return cluster->c != base;
}

/* Read a character with its accents and other marks. Returns false at the end of the text. */
static bool marquee_read_char(struct marquee_reader *reader, u32 *result)
{
	struct charoled_cluster cluster = {};
	u32 cells[CHAROLED_CELLS_PER_CHAR];
	bool found = false;

	while (reader->next < reader->end) {
		size_t used;
		u32 c;

		used = charoled_utf8_decode(reader->next, reader->end - reader->next, false, &c);
		if (found && !marquee_extend_cluster(&cluster, c))
			break;
		if (!found && charoled_to_cells(c, cells)) {
			cluster.c = charoled_canonical(c);
			found = true;
		}
		reader->next += used;
	}

	*result = cluster.c;
	return found;
}

static struct marquee_reader marquee_reader_init(const char *buf, size_t len)
{
	const u8 *line = (const u8 *)buf;

	return (struct marquee_reader){ line, line + charoled_without_line_ends(buf, len) };
}

/**
 * charoled_marquee_size() - check a text from sysfs, and measure it
 * @buf: one line, which is read as the screen reads text
 * @len: its length in bytes
 *
 * Return: the size of its &struct charoled_marquee_text, 0 if it is empty, or -EINVAL.
 */
int charoled_marquee_size(const char *buf, size_t len)
{
	struct marquee_reader reader = marquee_reader_init(buf, len);
	u32 c, cells[CHAROLED_CELLS_PER_CHAR];
	unsigned int chars = 0, width = 0;

	if (len > CHAROLED_MARQUEE_BYTES || charoled_starts_as_utf16(reader.next, len))
		return -EINVAL;

	while (marquee_read_char(&reader, &c)) {
		if (++chars > CHAROLED_MARQUEE_MAX || charoled_is_control(c))
			return -EINVAL;

		width += charoled_to_cells(c, cells);
	}

	return chars ? sizeof(struct charoled_marquee_text) + (width + chars) * sizeof(u32) : 0;
}

/* Fill in @text, which has the size that charoled_marquee_size() gave for @buf. */
void charoled_marquee_parse(struct charoled_marquee_text *text, const char *buf, size_t len)
{
	struct marquee_reader reader = marquee_reader_init(buf, len);
	u32 c;

	memset(text, 0, sizeof(*text));
	while (marquee_read_char(&reader, &c))
		text->width += charoled_to_cells(c, text->cells + text->width);

	reader = marquee_reader_init(buf, len);
	while (marquee_read_char(&reader, &c))
		text->cells[text->width + text->len++] = c;

	text->glyphs = charoled_glyphs_in(text->cells, text->width);
	text->has_rom_codes = charoled_has_rom_codes(text->cells, text->width);
	charoled_count_text(&text->counts, text->cells, text->width);
}

static bool marquee_is_same_text(const struct charoled_marquee_text *a,
				 const struct charoled_marquee_text *b)
{
	if (!a || !b)
		return a == b;

	return a->len == b->len && a->width == b->width &&
	       !memcmp(a->cells, b->cells, (a->width + a->len) * sizeof(u32));
}

/**
 * charoled_marquee_swap() - give a marquee a new text
 * @marquee: the row's marquee
 * @text: the new text, or NULL for none; receives the one that the caller must free
 *
 * Return: whether the text changed. If it is the same, it keeps its scroll position.
 */
bool charoled_marquee_swap(struct charoled_marquee *marquee, struct charoled_marquee_text **text)
{
	if (marquee_is_same_text(marquee->text, *text))
		return false;

	swap(marquee->text, *text);
	marquee->step = 0;
	return true;
}

/* Returns the length: at most 4 bytes a character, and a newline. */
size_t charoled_marquee_text(const struct charoled_marquee *marquee, char *buf)
{
	const struct charoled_marquee_text *text = marquee->text;
	size_t len = 0;

	for (unsigned int i = 0; text && i < text->len; i++)
		len += charoled_utf8_encode(text->cells[text->width + i], buf + len);

	buf[len++] = '\n';
	return len;
}

/* Cover the columns @first to @last. If they differ from before, the text starts again. */
void charoled_marquee_place(struct charoled_marquee *marquee, unsigned int cols,
			    unsigned int first, unsigned int last)
{
	if (marquee->left != first || marquee->right != cols - 1 - last)
		marquee->step = 0;

	marquee->left = first;
	marquee->right = cols - 1 - last;
}

/* How many cells it covers, from column @marquee->left on. */
static unsigned int marquee_cell_count(const struct charoled_marquee *marquee, unsigned int cols)
{
	return marquee->text ? cols - marquee->left - marquee->right : 0;
}

bool charoled_marquee_scrolls(const struct charoled_marquee *marquee, unsigned int cols)
{
	return marquee->text && marquee->text->width > marquee_cell_count(marquee, cols);
}

static unsigned int marquee_loop_width(const struct charoled_marquee *marquee)
{
	return marquee->text->width + CHAROLED_MARQUEE_GAP;
}

void charoled_marquee_step(struct charoled_marquee *marquee, unsigned int cols)
{
	if (charoled_marquee_scrolls(marquee, cols))
		marquee->step = (marquee->step + 1) %
				(CHAROLED_MARQUEE_REST + marquee_loop_width(marquee));
}

/* Blank the cells of @row that the marquee covers, and hide the cursor if it is on one. */
void charoled_marquee_erase(const struct charoled_marquee *marquee,
			    struct charoled_picture *picture, unsigned int row)
{
	unsigned int count = marquee_cell_count(marquee, picture->cols);
	struct charoled_cursor *cursor = &picture->cursor;

	memset32(&picture->cells[row * picture->cols + marquee->left], ' ', count);
	if (cursor->row == row && cursor->col >= marquee->left &&
	    cursor->col < marquee->left + count)
		cursor->style = CHAROLED_CURSOR_OFF;
}

static void marquee_draw(const struct charoled_marquee *marquee, struct charoled_picture *picture,
			 unsigned int row)
{
	const struct charoled_marquee_text *text = marquee->text;
	unsigned int count = marquee_cell_count(marquee, picture->cols);
	unsigned int moved = max(marquee->step - CHAROLED_MARQUEE_REST, 0);
	u32 *cells = &picture->cells[row * picture->cols + marquee->left];

	charoled_marquee_erase(marquee, picture, row);
	for (unsigned int i = 0; i < count && i < text->width; i++) {
		unsigned int at = (moved + i) % marquee_loop_width(marquee);

		if (at < text->width)
			cells[i] = text->cells[at];
	}
}

/* The fixed text is counted first, because a long marquee can fill @counts. */
static void marquee_count_page(const struct charoled_marquee *marquees,
			       const struct charoled_picture *picture,
			       struct charoled_char_counts *counts)
{
	unsigned int cols = picture->cols;

	for (unsigned int row = 0; row < picture->rows; row++) {
		const struct charoled_marquee *marquee = &marquees[row];
		const u32 *cells = &picture->cells[row * cols];

		charoled_count_text(counts, cells, marquee->text ? marquee->left : cols);
		if (marquee->text)
			charoled_count_text(counts, cells + cols - marquee->right, marquee->right);
	}

	for (unsigned int row = 0; row < picture->rows; row++)
		if (marquees[row].text)
			charoled_add_counts(counts, &marquees[row].text->counts);
}

/**
 * charoled_marquees_draw() - draw the marquees over a picture
 * @marquees: one for each row of @picture
 * @picture: the text that lies under them
 * @counts: if a marquee scrolls, receives the character counts of all the text, visible or
 *	not, for charoled_encode(). Otherwise it is emptied. It may be NULL.
 */
void charoled_marquees_draw(const struct charoled_marquee *marquees,
			    struct charoled_picture *picture, struct charoled_char_counts *counts)
{
	bool scrolls = false;

	for (unsigned int row = 0; row < picture->rows; row++) {
		scrolls |= charoled_marquee_scrolls(&marquees[row], picture->cols);
		if (marquees[row].text)
			marquee_draw(&marquees[row], picture, row);
	}

	if (!counts)
		return;

	counts->len = 0;
	if (scrolls)
		marquee_count_page(marquees, picture, counts);
}
