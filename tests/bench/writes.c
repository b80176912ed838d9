// SPDX-License-Identifier: GPL-2.0-only
/*
 * A search for the write of 4096 bytes that keeps the display locked for longest.
 *
 * Each candidate sets some modes and then repeats one phrase. The phrases are every
 * byte, sequence and instruction of each dialect, and the characters that take a
 * path of their own. A short write ranks them, and the worst is timed at full length.
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define SAMPLE_BYTES	256
#define WRITE_BYTES	4096
#define FINALISTS	8
#define ROUNDS		3

#define CSI		"\033["
#define RESET		"\033c"

struct candidate {
	const char *dialect;
	const char *modes;
	char phrase[32];
	double ns;
};

static struct sim *display;
/* The slowest so far, in no order. */
static struct candidate finalists[FINALISTS];

static double time_write(const struct candidate *candidate, size_t len)
{
	static const char *dialect;
	size_t start = strlen(candidate->modes), period = strlen(candidate->phrase);
	char bytes[WRITE_BYTES];
	long long begun;

	if (dialect != candidate->dialect && sim_set(display, "dialect", "%s", candidate->dialect))
		sim_bail("there is no dialect %s", candidate->dialect);
	dialect = candidate->dialect;

	memcpy(bytes, candidate->modes, start);
	for (size_t i = start; i < len; i++)
		bytes[i] = candidate->phrase[(i - start) % period];

	/* The worker has the same core, so let it finish first. */
	if (fsync(display->fd))
		sim_bail("%s: fsync: %m", display->name);

	begun = now_ns();
	if (write(display->fd, bytes, len) != (ssize_t)len)
		sim_bail("%s: write: %m", display->name);
	return now_ns() - begun;
}

/* The least of a few rounds, so that interrupts count for little. */
static double time_full_write(const struct candidate *candidate)
{
	double least = time_write(candidate, WRITE_BYTES);

	for (int round = 1; round < ROUNDS; round++) {
		double ns = time_write(candidate, WRITE_BYTES);

		least = ns < least ? ns : least;
	}
	return least;
}

static void try_phrase(const char *dialect, const char *modes, const char *phrase)
{
	struct candidate candidate = { dialect, modes }, *fastest = finalists;

	snprintf(candidate.phrase, sizeof(candidate.phrase), "%s", phrase);
	candidate.ns = time_write(&candidate, SAMPLE_BYTES);

	for (int i = 1; i < FINALISTS; i++)
		if (finalists[i].ns < fastest->ns)
			fastest = &finalists[i];
	if (candidate.ns > fastest->ns)
		*fastest = candidate;
}

/* @format has one %c, for each byte from @first to @last. */
static void try_bytes(const char *dialect, const char *modes, const char *format, int first,
		      int last)
{
	for (int byte = first; byte <= last; byte++)
		try_phrase(dialect, modes, sim_format(format, byte));
}

static void search_sequences(const char *modes)
{
	try_bytes("vt100", modes, "%c", 1, ' ');
	try_bytes("vt100", modes, "\033%c", '0', '~');
	try_bytes("vt100", modes, CSI "%c", '@', '~');
	try_bytes("vt100", modes, CSI "99%c", '@', '~');
	try_bytes("vt100", modes, CSI " %c", '@', 'A');
	try_phrase("vt100", modes, "\033#8");
	try_phrase("vt100", modes, "\t\r");
	for (int count = 39; count < 400; count += 20)
		try_phrase("vt100", modes, sim_format(CSI "%db", count));
}

static void search_characters(const char *modes)
{
	static const char *const others[] = {
		"ガ", "ヾ", "ン", "\u3099", "漢", "😀", "\U0001f3fd",
		"\U0001f1e9", "😀\u200d", "\xf0\x9f\x98", "\xe2\x82",
	};
	char accent[4];

	try_bytes("vt100", modes, "%c", 0x80, 0xff);
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		try_phrase("vt100", modes, others[i]);
	for (unsigned int c = 0x0300; c <= 0x0345; c++) {
		put_utf8(accent, c);
		try_phrase("vt100", modes, accent);
	}
}

static void search(void)
{
	search_sequences(RESET CSI "4h" CSI "4Hガ");
	search_sequences(RESET CSI "?7l" CSI "4h" CSI "3g" CSI "4Hx");
	search_characters(RESET CSI "4h" CSI "4Hx");

	try_bytes("charlcd", "\n\f", "%c", 1, ' ');
	try_bytes("charlcd", "\n\f", CSI "L%c", '*', 'z');
	try_phrase("charlcd", "\n\f", CSI "LG01f1f1f1f1f1f1f1f;");

	try_bytes("pertelian", " \xfe\x01", "\xfe%c", 1, 0xff);
	try_bytes("pertelian", " \xfe\x01\xfe\x07", "%c", 0x7e, 0xff);
	try_phrase("pertelian", " \xfe\x40", "x");
	try_bytes("pertelian-latin1", " \xfe\x01\xfe\x07", "%c", 0x7e, 0x81);
}

static void print_escaped(const char *text)
{
	for (; *text; text++)
		printf(*text >= ' ' && *text <= '~' ? "%c" : "\\%03o", (u8)*text);
}

static void measure_writes(void)
{
	struct candidate ascii = { "vt100", RESET, "x" }, *slowest = finalists;

	display = open_display("sim40x4");
	/* A dark display gets no updates, which would be slow to emulate. */
	if (sim_set(display, "blank", "1"))
		sim_bail("cannot blank %s", display->name);

	search();
	for (int i = 0; i < FINALISTS; i++) {
		finalists[i].ns = time_full_write(&finalists[i]);
		if (finalists[i].ns > slowest->ns)
			slowest = &finalists[i];
	}
	ascii.ns = time_full_write(&ascii);
	sim_set(display, "blank", "0");

	printf("\n4096 bytes of ASCII take %.3f ms. The slowest write, in %s, takes %.3f ms: ",
	       ascii.ns / 1e6, slowest->dialect, slowest->ns / 1e6);
	print_escaped(slowest->modes);
	printf(" and then ");
	print_escaped(slowest->phrase);
	printf(" over and over.\n");
	report_figure("the slowest 4096-byte write: against ASCII", slowest->ns / ascii.ns, AT_MOST,
		      20, "x");
}

BENCH_PART(measure_writes)
