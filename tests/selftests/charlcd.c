// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends the same bytes to the charlcd dialect and to the kernel's hd44780 driver, and
 * compares the two panels. The argument is the number of random streams for each size.
 */

#include "lib/cases.h"

#define LCD		"\033[L"
#define FLASH_S		4
#define RANDOM_STREAMS	15
#define RANDOM_STEPS	6

/* @x is the column of the cursor of /dev/lcd, counted from 0. */
struct pair {
	struct sim *ours;
	struct sim *kernels;
	int lcd;
	int x;
};

struct stream {
	size_t len;
	char bytes[256];
};

static bool same_cell(const struct sim_panel *a, const struct sim_panel *b, int row, int col)
{
	int in_a = a->codes[row][col], in_b = b->codes[row][col];

	if (in_a >= 2 * SIM_SLOTS || in_b >= 2 * SIM_SLOTS)
		return in_a == in_b;

	return !memcmp(a->cgram[in_a % SIM_SLOTS], b->cgram[in_b % SIM_SLOTS], SIM_DOT_ROWS);
}

static bool cursor_shows(const struct sim_panel *panel)
{
	return panel->cursor_row && strcmp(panel->cursor_style, "off");
}

static bool same_cursor(const struct sim_panel *a, const struct sim_panel *b)
{
	if (!cursor_shows(a) || !cursor_shows(b))
		return cursor_shows(a) == cursor_shows(b);

	return a->cursor_row == b->cursor_row && a->cursor_col == b->cursor_col &&
	       !strcmp(a->cursor_style, b->cursor_style);
}

static bool same_panel(struct pair *pair)
{
	struct sim_panel ours, kernels;
	bool same;

	if (sim_sync(pair->ours))
		return false;

	ours = sim_look(pair->ours);
	kernels = sim_look(pair->kernels);
	same = ours.lit == kernels.lit && ours.backlight == kernels.backlight;
	for (int i = 0; i < ours.rows * ours.cols; i++)
		same &= same_cell(&ours, &kernels, i / ours.cols, i % ours.cols);

	/* Past the end of a row, the kernel leaves its cursor in one of two places. */
	return same && (!ours.lit || pair->x == ours.cols || same_cursor(&ours, &kernels));
}

static bool agree(struct pair *pair, const char *bytes, size_t len)
{
	if (!sim_write(pair->ours, bytes, len) || write(pair->lcd, bytes, len) != len)
		return sim_complain("a write failed");
	if (same_panel(pair))
		return true;

	printf("# sent: ");
	for (size_t i = 0; i < len; i++)
		printf(bytes[i] >= ' ' && bytes[i] <= '~' ? "%c" : "\\%03hho", bytes[i]);
	putchar('\n');
	sim_complain("charoled:\n%s", sim_report(pair->ours, "panel"));
	return sim_complain("hd44780:\n%s", sim_report(pair->kernels, "panel"));
}

static bool agree_on(struct pair *pair, const char *text)
{
	return agree(pair, text, strlen(text));
}

static void add_byte(struct stream *stream, int byte)
{
	stream->bytes[stream->len++] = byte;
}

static __printf(2, 3) void add(struct stream *stream, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	stream->len += vsprintf(stream->bytes + stream->len, fmt, args);
	va_end(args);
}

static void add_text(struct pair *pair, struct stream *stream)
{
	for (int left = 1 + random() % 12; left; left--) {
		int byte = random() % 2 ? 'a' + random() % 26 : random() % 256;

		add_byte(stream, byte && strchr("\b\f\n\r\033", byte) ? '\t' : byte);
		pair->x += pair->x < pair->ours->cols;
	}
}

static void add_new_line(struct pair *pair, struct stream *stream)
{
	static const char *const ways[] = { "\n", "\n", "\r", "\033[H", "\033[1mlost\n" };

	add(stream, "%s", random() % 24 ? ways[random() % ARRAY_SIZE(ways)] : "\f");
	pair->x = 0;
}

/*
 * After a full row the kernel steps back one cell too far, unless the row ends
 * where its buffer does: on four rows or 40 columns. charoled does not copy that.
 */
static void add_step(struct pair *pair, struct stream *stream)
{
	int cols = pair->ours->cols;

	if (random() % 3 == 0) {
		add(stream, LCD "r");
		pair->x += pair->x < cols;
	} else if (pair->x < cols || pair->ours->rows == 4 || cols == 40) {
		add(stream, random() % 2 ? "\b" : LCD "l");
		pair->x -= pair->x > 0;
	}
}

static void add_position(struct pair *pair, struct stream *stream)
{
	pair->x = random() % pair->ours->cols;
	add(stream, LCD "x%d%s", pair->x, random() % 2 ? ";" LCD : "");
	add(stream, "y%ld;", random() % pair->ours->rows);
}

static void add_code(struct pair *pair, struct stream *stream)
{
	static const char codes[] = "DDDdCcBb+-kLLRR";

	add(stream, LCD "%c", codes[random() % strlen(codes)]);
}

static void add_glyph(struct pair *pair, struct stream *stream)
{
	add(stream, LCD "G%ld", random() % (SIM_SLOTS + 1));
	for (int rows = random() % (SIM_DOT_ROWS + 1); rows; rows--)
		add(stream, "%02lx", random() % 256);
	add_byte(stream, ';');
}

/* An undefined glyph is blank with charoled, but shows old CGRAM with the kernel's driver. */
static bool define_glyphs(struct pair *pair)
{
	struct stream stream = {};

	for (int slot = 0; slot < SIM_SLOTS; slot++)
		add(&stream, LCD "G%d1f0e041b11150a%02x;", slot, slot);

	return agree(pair, stream.bytes, stream.len);
}

static void plug_pair(struct pair *pair, const char *size)
{
	pair->ours = sim_plug("st7066u size=%s backlight=gpio", size);
	pair->kernels = sim_board("st7066u size=%s backlight=gpio start=ready %s", size,
				  "+compatible=hit,hd44780");
	sim_add_node(pair->kernels);

	/* The kernel's driver flashes the backlight when it starts. */
	sleep(FLASH_S + 1);
	pair->lcd = open("/dev/lcd", O_WRONLY);
	if (pair->lcd < 0 || sim_set(pair->ours, "dialect", "charlcd") ||
	    !agree_on(pair, LCD "+") || !define_glyphs(pair))
		sim_bail("cannot set up the two displays");
}

static void unplug_pair(struct pair *pair)
{
	close(pair->lcd);
	sim_unplug(pair->kernels);
	sim_unplug(pair->ours);
}

static bool agree_on_what_programs_send(struct pair *pair)
{
	static const char *const streams[] = {
		"\fHello\nworld",
		"\033[2J21\337C \344s \\~{|}\377",
		"\033[H\001\002\013\017\tend" LCD "k",
		"\rA line that is far too long for any of these displays\nnext",
		"\n1\n2\n3\n4\n5",
		"\rabc\b\bX" LCD "l" LCD "l" LCD "rY" LCD "C" LCD "B",
		LCD "x12y0;12:00" LCD "x3;x" LCD "x;" LCD "x1yy2;y" LCD "c",
		LCD "L" LCD "L" LCD "Lshifted\rby three",
		LCD "R" LCD "R" LCD "R" LCD "R" LCD "b",
		"\f\002" LCD "G21f001f;" LCD "G91f;" LCD "G;a",
		"\033[0mswallowed for 24 bytes, then shown",
		LCD "d\rwritten in the dark" LCD "-",
		LCD "D" LCD "+\r" LCD "f",
		LCD "I\033[Hrestarted\002",
	};

	for (size_t i = 0; i < ARRAY_SIZE(streams); i++)
		if (!agree_on(pair, streams[i]))
			return false;

	return true;
}

static bool agree_on_backlight(struct pair *pair, bool on)
{
	return sim_look(pair->ours).backlight == on && same_panel(pair);
}

static bool agree_on_a_flash(struct pair *pair)
{
	return agree_on(pair, LCD "-" LCD "*") && !sleep(FLASH_S - 1) &&
	       agree_on_backlight(pair, true) && !sleep(2) && agree_on_backlight(pair, false);
}

static bool agree_on_random_streams(struct pair *pair, int count)
{
	static void (*const steps[])(struct pair *pair, struct stream *stream) = {
		add_text, add_text, add_new_line, add_step, add_step, add_position, add_code,
		add_code, add_glyph,
	};
	bool same = agree_on(pair, "\r");

	while (same && count--) {
		struct stream stream = {};

		for (int i = 0; i < RANDOM_STEPS; i++)
			steps[random() % ARRAY_SIZE(steps)](pair, &stream);
		same = agree(pair, stream.bytes, stream.len);
	}
	return same;
}

int main(int argc, char **argv)
{
	static const char *const sizes[] = { "16x1", "16x2", "20x4", "40x2" };
	int count = argc > 1 ? atoi(argv[1]) : RANDOM_STREAMS;

	ksft_print_header();
	if (count < 1)
		sim_bail("the argument must be a number of streams");

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		struct pair pair = {};

		plug_pair(&pair, sizes[i]);
		ksft_test_result(agree_on_what_programs_send(&pair), "%s: what programs send\n",
				 sizes[i]);
		ksft_test_result(agree_on_a_flash(&pair), "%s: a flash\n", sizes[i]);
		ksft_test_result(agree_on_random_streams(&pair, count) && sim_clean(pair.ours),
				 "%s: %d random streams\n", sizes[i], count);
		unplug_pair(&pair);
	}
	finish_cases();
}
