// SPDX-License-Identifier: GPL-2.0-only
/* Reads config.txt as the firmware does: with its filters, includes and dtparam scopes. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "config_txt.h"
#include "machine.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"
#define COMPATIBLE	"/proc/device-tree/compatible"
/* Every Raspberry Pi has such a chip, and so has a board with a Compute Module. */
#define PI_CHIP		"brcm,bcm2"

/* The sections that a board reads, by its compatible. The first match counts. */
static const struct board {
	const char *compatible;
	const char *filters;
} boards[] = {
	{ "raspberrypi,500*", "@(pi5|pi500)" },
	{ "raspberrypi,5-compute*", "@(pi5|cm5)" },
	{ "raspberrypi,5*", "pi5" },
	{ "raspberrypi,400*", "@(pi4|pi400)" },
	{ "raspberrypi,4-compute-module-s*", "@(pi4|cm4s)" },
	{ "raspberrypi,4-compute*", "@(pi4|cm4)" },
	{ "raspberrypi,4*", "pi4" },
	{ "raspberrypi,3-compute*", "@(pi3|cm3)" },
	{ "raspberrypi,3*-plus*", "@(pi3|pi3+)" },
	{ "raspberrypi,3*", "pi3" },
	{ "raspberrypi,2*", "pi2" },
	{ "raspberrypi,model-zero-2*", "@(pi0|pi0w|pi02)" },
	{ "raspberrypi,model-zero-w*", "@(pi0|pi0w)" },
	{ "raspberrypi,model-zero*", "pi0" },
	{ "raspberrypi,compute*", "@(pi1|cm1)" },
	{ "raspberrypi,*", "pi1" },
	{ "*", "*" },
};

/* What the firmware remembers from line to line, across includes too. */
struct filters {
	bool any;		/* there has been a filter since the last [all] */
	bool other_board;
	bool never;		/* [none] or [tryboot] */
};

struct reader {
	struct config *config;
	const char *board_filters;
	struct filters filters;
	unsigned int skipped_includes;	/* how many of the open includes a filter hides */
	struct config_entry *scope;	/* the entry that dtparam lines now add to */
	bool seen_overlay;
};

static void read_file(struct reader *reader, const char *path);

static const char *find_board_filters(void)
{
	const char *compatible = machine_read_line(COMPATIBLE);
	const struct board *board = boards;

	while (!setup_matches(compatible, board->compatible))
		board++;
	return board->filters;
}

static void split_lines(struct config_file *file)
{
	const char *bytes = file->bytes;
	size_t at = strncmp(bytes, BYTE_ORDER_MARK, 3) ? 0 : 3;
	size_t most = 1;

	for (size_t i = 0; i < file->size; i++)
		most += bytes[i] == '\n' || bytes[i] == '\r';
	file->lines = allocate(most, sizeof(*file->lines));
	file->newline = "\n";
	while (at < file->size) {
		struct config_line *line = &file->lines[file->line_count++];
		int length = strcspn(bytes + at, "\r\n");
		const char *ending = bytes + at + length;
		int ending_length = strncmp(ending, "\r\n", 2) ? !!*ending : 2;

		line->start = at;
		line->end = at + length;
		line->next = line->end + ending_length;
		line->text = format_text("%.*s", length, bytes + at);
		if (ending_length)
			file->newline = format_text("%.*s", ending_length, ending);
		at = line->next;
	}
}

static char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && strchr(BLANKS, text[length - 1]))
		text[--length] = '\0';
	return text + strspn(text, BLANKS);
}

/* A copy of the line without its comment and the blanks around it. */
static char *statement_of(const struct config_line *line)
{
	char *text = format_text(" %s", line->text);

	for (char *c = text + 1; *c; c++) {
		if (*c == '#' && strchr(BLANKS, c[-1])) {
			*c = '\0';
			break;
		}
	}
	return trim(text);
}

/* A filter that depends on a pin, a monitor or a serial number is taken to match. */
static void read_filter(struct reader *reader, const char *name)
{
	struct filters *filters = &reader->filters;

	filters->any = true;
	if (setup_matches(name, "all"))
		*filters = (struct filters){ };
	else if (setup_matches(name, "@(pi|cm)[0-9]*"))
		filters->other_board = !setup_matches(name, reader->board_filters);
	else if (setup_matches(name, "@(none|tryboot)"))
		filters->never = true;
}

static bool line_applies(const struct reader *reader)
{
	return !reader->skipped_includes && !reader->filters.other_board && !reader->filters.never;
}

/* A file that a filter hides is still read, because --undo must find its marked lines. */
static void read_include(struct reader *reader, const char *name)
{
	char *path = format_text("%s/%s", reader->config->folder, name);
	struct filters before = reader->filters;
	bool is_skipped = !line_applies(reader);

	if (!machine_has(path))
		return;
	reader->skipped_includes += is_skipped;
	read_file(reader, path);
	reader->skipped_includes -= is_skipped;
	if (is_skipped)
		reader->filters = before;
}

static void read_parameters(struct config_entry *entry, struct config_line *line, char *list)
{
	while (list) {
		char *parameter = trim(strsep(&list, ","));

		if (!*parameter)
			continue;
		if (overlay_takes(parameter)) {
			overlay_set(&entry->overlay, parameter);
			line->entry = entry;
			continue;
		}
		entry->has_board_parameters = true;
		line->board_parameters = line->board_parameters ?
			format_text("%s,%s", line->board_parameters, parameter) : parameter;
	}
}

static void read_overlay(struct reader *reader, struct config_line *line, char *value,
			 const char *place)
{
	struct config_entry *entry, **last = &reader->config->entries;
	char *name = trim(strsep(&value, ",:"));

	reader->scope = NULL;
	if (overlay_connection(name) == CONNECTION_UNKNOWN) {
		reader->seen_overlay = true;
		return;
	}

	entry = allocate(1, sizeof(*entry));
	entry->overlay.name = name;
	entry->place = place;
	entry->follows_overlay = reader->seen_overlay;
	while (*last)
		last = &(*last)->next;
	*last = entry;
	reader->scope = entry;
	line->entry = entry;
	line->is_overlay = true;
	read_parameters(entry, line, value);
}

static char *place_of(const struct config_file *file, const struct config_line *line)
{
	return format_text("%s, line %td", setup_printable(file->path), line - file->lines + 1);
}

static void read_statement(struct reader *reader, struct config_file *file,
			   struct config_line *line)
{
	char *value = statement_of(line);
	const char *key;

	if (*value == '[') {
		value++;
		read_filter(reader, strsep(&value, "]"));
		return;
	}
	if (setup_matches(value, "include[ \t]*")) {
		read_include(reader, trim(value + strlen("include")));
		return;
	}

	key = trim(strsep(&value, "="));
	if (!value || !line_applies(reader))
		return;
	if (setup_matches(key, "@(dtoverlay|device_tree_overlay)"))
		read_overlay(reader, line, value, place_of(file, line));
	else if (setup_matches(key, "@(dtparam|device_tree_param)?(s)") && reader->scope)
		read_parameters(reader->scope, line, value);
}

/* Replacing the block would lose any line in it that setup did not write. */
static void check_block(const struct config_file *file)
{
	unsigned int overlays = 0;

	for (struct config_line *line = file->block_begin + 1; line < file->block_end; line++) {
		const char *text = trim(format_text("%s", line->text));
		bool is_ours = line->entry && !line->board_parameters;

		overlays += line->is_overlay;
		if (overlays > 1 || (!is_ours && *text && strcmp(text, "[all]")))
			errx(EXIT_FAILURE, "%s: setup did not write this line.\n"
			     "Move it below '%s', and try again.", place_of(file, line),
			     MARKER_END);
		if (line->is_overlay)
			line->entry->is_own = true;
	}
}

static void reject_marker(const struct config_file *file, const struct config_line *line)
{
	errx(EXIT_FAILURE, "%s: a BEGIN or END line is missing, or there are two blocks.\n"
	     "Remove the lines from '%s' to '%s' by hand.", place_of(file, line), MARKER_BEGIN,
	     MARKER_END);
}

static void read_marker(struct reader *reader, struct config_file *file, struct config_line *line)
{
	const char *text = trim(format_text("%s", line->text));

	if (!strncmp(text, MARKER_BEGIN, strlen(MARKER_BEGIN))) {
		if (file->block_begin)
			reject_marker(file, line);
		file->block_begin = line;
		file->block_ends_filter = reader->filters.any;
	} else if (!strcmp(text, MARKER_END)) {
		if (!file->block_begin || file->block_end)
			reject_marker(file, line);
		file->block_end = line;
		check_block(file);
	}
}

static void read_file(struct reader *reader, const char *path)
{
	struct config_file *file, **last = &reader->config->files;

	for (; *last; last = &(*last)->next)
		if (!strcmp(machine_resolve((*last)->path) ?: "", machine_resolve(path) ?: path))
			return;

	file = allocate(1, sizeof(*file));
	file->path = path;
	file->bytes = machine_read(path, &file->size);
	if (!file->bytes)
		err(EXIT_FAILURE, "%s", setup_printable(path));
	if (strlen(file->bytes) != file->size)
		errx(EXIT_FAILURE, "%s has NUL bytes, so the firmware cannot read it all.\n"
		     "If it was saved as UTF-16, save it as UTF-8.", setup_printable(path));
	*last = file;

	split_lines(file);
	for (size_t i = 0; i < file->line_count; i++) {
		read_marker(reader, file, &file->lines[i]);
		read_statement(reader, file, &file->lines[i]);
	}
	if (file->block_begin && !file->block_end)
		reject_marker(file, file->block_begin);
}

/* Some boards, such as the Tinker Board, have a /boot/config.txt in a format of their own. */
static bool is_other_board(void)
{
	size_t size;
	const char *names = machine_read(COMPATIBLE, &size);

	return names && !memmem(names, size, PI_CHIP, strlen(PI_CHIP));
}

/* Returns NULL on a machine whose displays config.txt does not describe. */
struct config *config_read(void)
{
	struct config *config = allocate(1, sizeof(*config));
	struct reader reader = { .config = config, .board_filters = find_board_filters() };
	char *path;

	/* Where both exist, /boot/config.txt is only a note that the file has moved. */
	config->folder = machine_has("/boot/firmware/config.txt") ? "/boot/firmware" : "/boot";
	path = format_text("%s/config.txt", config->folder);
	if (!machine_has(path) || is_other_board())
		return NULL;
	read_file(&reader, path);

	/* Debian regenerates the file for each kernel, and its kernel cannot load overlays. */
	return strstr(config->files->bytes, "/etc/default/raspi-firmware") ? NULL : config;
}
