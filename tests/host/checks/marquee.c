// SPDX-License-Identifier: GPL-2.0-only
/* A marquee reads text as the screen does, and slides it past a cell at a time. */

#include <errno.h>
#include <stdlib.h>

#include "checks.h"
#include "terminal/marquee.h"
#include "terminal/terminal.h"

#define SYSFS_PAGE	4096

static struct charoled_picture draw_marquee(const struct charoled_marquee *marquee,
					    unsigned int cols)
{
	struct charoled_terminal terminal;
	struct charoled_char_counts counts;

	charoled_terminal_init(&terminal, 1, cols);
	charoled_marquees_draw(marquee, &terminal.screen.picture, &counts);
	return terminal.screen.picture;
}

static size_t first_line_length(const struct stream *text)
{
	size_t len = 0;

	while (len < text->len && text->bytes[len] != '\n' && text->bytes[len] != '\r')
		len++;

	return len;
}

static void assert_starts_like_the_screen(const struct charoled_marquee *marquee,
					  const struct stream *text, unsigned int cols)
{
	static const char no_wrap[] = "\033[?7l";
	struct charoled_picture picture = draw_marquee(marquee, cols);
	struct charoled_writer writer = {};
	struct charoled_terminal terminal;
	/* Without the wrap, the screen's last cell takes all the rest. */
	unsigned int comparable = cols - charoled_marquee_scrolls(marquee, cols);

	charoled_terminal_init(&terminal, 1, cols);
	charoled_terminal_write(&terminal, &writer, (const u8 *)no_wrap, strlen(no_wrap));
	charoled_terminal_write(&terminal, &writer, text->bytes, first_line_length(text));
	charoled_terminal_close(&terminal, &writer);
	assert(!memcmp(picture.cells, terminal.screen.picture.cells, comparable * sizeof(u32)));
}

static void assert_loops(struct charoled_marquee *marquee, unsigned int cols)
{
	unsigned int width = marquee->text ? marquee->text->width : 0;
	unsigned int steps = CHAROLED_MARQUEE_REST + width + CHAROLED_MARQUEE_GAP;
	const struct charoled_picture start = draw_marquee(marquee, cols);
	struct charoled_picture before = start, after = start;

	assert_cells_are_printable(&start);
	/* A longer text would only make the check slow. */
	if (width > cols + CHAROLED_MAX_COLS)
		return;

	for (unsigned int step = 0; step < steps; step++, before = after) {
		bool moves = charoled_marquee_scrolls(marquee, cols) &&
			     step >= CHAROLED_MARQUEE_REST;

		charoled_marquee_step(marquee, cols);
		after = draw_marquee(marquee, cols);
		assert(!memcmp(after.cells, before.cells + moves, (cols - moves) * sizeof(u32)));
	}
	assert(!memcmp(after.cells, start.cells, sizeof(start.cells)));
}

/* Most streams hold a control character, and would only ever be refused. */
static void drop_controls(struct stream *text)
{
	size_t kept = 0;

	for (size_t i = 0; i < text->len; i++)
		if (text->bytes[i] >= ' ')
			text->bytes[kept++] = text->bytes[i];

	text->len = kept;
}

/* The text gets exactly the memory that it asks for, so that AddressSanitizer sees an overrun. */
static int set_text(struct charoled_marquee *marquee, const char *buf, size_t len)
{
	int size = charoled_marquee_size(buf, len);
	struct charoled_marquee_text *text = size > 0 ? malloc(size) : NULL;
	bool changed;

	if (size < 0)
		return size;
	if (text)
		charoled_marquee_parse(text, buf, len);

	changed = charoled_marquee_swap(marquee, &text);
	free(text);
	return changed;
}

void check_marquee(struct input *in)
{
	unsigned int cols = 1 + draw(in, CHAROLED_MAX_COLS);
	struct charoled_marquee marquee = {};
	size_t max = draw(in, 8) ? 64 : SYSFS_PAGE;
	bool printable = draw(in, 4);
	char page[SYSFS_PAGE];
	struct stream text;

	draw_stream(in, max, &text);
	if (printable)
		drop_controls(&text);

	if (set_text(&marquee, (char *)text.bytes, text.len) == -EINVAL)
		return;

	assert(set_text(&marquee, page, charoled_marquee_text(&marquee, page)) == 0);
	assert_starts_like_the_screen(&marquee, &text, cols);
	assert_loops(&marquee, cols);
	free(marquee.text);
}
