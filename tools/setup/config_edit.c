// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes config.txt. An edit copies the old bytes, and skips or inserts some on
 * the way, so everything else stays as it was. --undo removes exactly the bytes
 * that were inserted.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "config_txt.h"
#include "machine.h"

/* Not ".bak", which is the name of raspi-config's temporary file. */
#define BACKUP_SUFFIX	".oledctl-backup"

struct edit {
	struct config_file *file;
	FILE *output;
	size_t done;		/* this much of the old file has been copied or skipped */
	const char *summary;	/* the changed lines, for the user */
};

static void edit_begin(struct edit *edit, struct config_file *file)
{
	*edit = (struct edit){ .file = file, .summary = "" };
	edit->output = open_memstream(&file->edited, &file->edited_size);
	if (!edit->output)
		err(EXIT_FAILURE, NULL);
}

static void copy_up_to(struct edit *edit, size_t offset)
{
	if (offset <= edit->done)
		return;
	fwrite(edit->file->bytes + edit->done, 1, offset - edit->done, edit->output);
	edit->done = offset;
}

static void note_lines(struct edit *edit, char sign, const char *text)
{
	char *rest = format_text("%s", text);

	while (rest) {
		const char *line = strsep(&rest, "\r\n");

		if (*line)
			edit->summary = format_text("%s  %c %s\n", edit->summary, sign,
						    setup_printable(line));
	}
}

static void insert(struct edit *edit, size_t offset, const char *text)
{
	copy_up_to(edit, offset);
	fputs(text, edit->output);
	note_lines(edit, '+', text);
}

static void cut(struct edit *edit, size_t start, size_t end)
{
	copy_up_to(edit, start);
	note_lines(edit, '-', format_text("%.*s", (int)(end - start), edit->file->bytes + start));
	edit->done = end;
}

static bool edit_end(struct edit *edit)
{
	struct config_file *file = edit->file;

	copy_up_to(edit, file->size);
	if (ferror(edit->output) || fclose(edit->output))
		err(EXIT_FAILURE, NULL);
	if (!strcmp(file->edited, file->bytes)) {
		file->edited = NULL;
		return false;
	}
	printf("\nThe change to %s:\n%s", setup_printable(file->path), edit->summary);
	return true;
}

static void rewrite_line(struct edit *edit, const struct config_line *line, const char *text)
{
	cut(edit, line->start, line->end);
	insert(edit, line->end, text);
}

static void add_line_below(struct edit *edit, const struct config_line *line, const char *text)
{
	const char *newline = edit->file->newline;

	insert(edit, line->end, format_text("%s" MARKER_ADDED "%s%s", newline, newline, text));
}

/*
 * Comments a line out. A dtparam line below it, such as "audio=on", would then apply to the
 * previous overlay, so an empty dtoverlay line ends that overlay's scope. If there is no
 * previous overlay it is left out, because the firmware would then skip a HAT's overlay.
 */
static void disable_line(struct edit *edit, const struct config_line *line)
{
	const struct config_entry *entry = line->entry;

	rewrite_line(edit, line, format_text(MARKER_DISABLED "%s", line->text));
	if (line->is_overlay && entry->has_board_parameters && entry->follows_overlay)
		add_line_below(edit, line, "dtoverlay=");
	if (line->board_parameters)
		add_line_below(edit, line, format_text("dtparam=%s", line->board_parameters));
}

/* setup added a line ending before the block. Remove it too, unless that joins two lines. */
static void remove_block(struct edit *edit)
{
	const struct config_file *file = edit->file;
	const struct config_line *begin = file->block_begin, *end = file->block_end;
	const char *rest = file->bytes + end->next;
	size_t start = begin->start;

	if (begin > file->lines && (!*begin[-1].text || !*rest))
		start = begin[-1].end;
	cut(edit, start, end->next);
	if (file->block_ends_filter && rest[strspn(rest, " \t\r\n")])
		insert(edit, end->next, format_text("[all]%s", file->newline));
}

static char *block_text(const struct overlay *overlay, const char *newline)
{
	return format_text(MARKER_BEGIN " (it rewrites these lines)%s[all]%s%s" MARKER_END "%s",
			   newline, newline, overlay_config_lines(overlay, newline), newline);
}

/* Returns whether the file has the new block in the place of the old one. */
static bool edit_lines(struct edit *edit, const struct overlay *overlay, bool may_stay)
{
	const struct config_file *file = edit->file;
	const struct config_line *end = file->lines + file->line_count;

	for (const struct config_line *line = file->lines; line < end; line++) {
		if (line == file->block_begin) {
			line = file->block_end;
			if (!may_stay) {
				remove_block(edit);
				continue;
			}
			cut(edit, file->block_begin->start, line->next);
			insert(edit, line->next, block_text(overlay, file->newline));
		} else if (line->entry && (line->entry->is_replaced || line->entry->is_own)) {
			disable_line(edit, line);
		}
	}
	return file->block_begin && may_stay;
}

/*
 * Puts @overlay in setup's block, and comments out the entries that are marked
 * as replaced. With @put_last, a block that exists moves to the end of the file.
 */
bool config_edit_block(struct config *config, const struct overlay *overlay, bool put_last)
{
	bool changed = false;

	for (struct config_file *file = config->files; file; file = file->next) {
		bool is_main = file == config->files;
		struct edit edit;

		edit_begin(&edit, file);
		if (!edit_lines(&edit, overlay, is_main && !put_last) && is_main)
			insert(&edit, file->size, format_text("%s%s", file->newline,
							      block_text(overlay, file->newline)));
		changed |= edit_end(&edit);
	}
	return changed;
}

static void undo_lines(struct edit *edit)
{
	const struct config_file *file = edit->file;
	const struct config_line *end = file->lines + file->line_count;

	for (const struct config_line *line = file->lines; line < end; line++) {
		if (line == file->block_begin) {
			remove_block(edit);
			line = file->block_end;
		} else if (!strncmp(line->text, MARKER_DISABLED, strlen(MARKER_DISABLED))) {
			rewrite_line(edit, line, line->text + strlen(MARKER_DISABLED));
		} else if (!strcmp(line->text, MARKER_ADDED) && line > file->lines &&
			   line + 1 < end && !strncmp(line[1].text, "dt", 2)) {
			cut(edit, line[-1].end, line[1].end);
			line++;
		}
	}
}

bool config_edit_undo(struct config *config)
{
	bool changed = false;

	for (struct config_file *file = config->files; file; file = file->next) {
		struct edit edit;

		edit_begin(&edit, file);
		undo_lines(&edit);
		changed |= edit_end(&edit);
	}
	return changed;
}

/* Another program may have changed the file while setup waited for an answer. */
static void check_unchanged(const struct config_file *file)
{
	size_t size;
	const char *bytes = machine_read(file->path, &size);

	if (!bytes || size != file->size || memcmp(bytes, file->bytes, size))
		errx(EXIT_FAILURE, "something else has changed %s meanwhile; run setup again",
		     setup_printable(file->path));
}

/* Every backup is on the disk before the first file changes. */
void config_save(const struct config *config)
{
	const struct config_file *file;

	for (file = config->files; file; file = file->next) {
		if (!file->edited)
			continue;
		check_unchanged(file);
		machine_replace(format_text("%s" BACKUP_SUFFIX, file->path), file->bytes,
				file->size);
	}
	for (file = config->files; file; file = file->next) {
		const char *path = setup_printable(file->path);

		if (!file->edited)
			continue;
		machine_replace(file->path, file->edited, file->edited_size);
		printf("Changed %s.\nThe old file is %s" BACKUP_SUFFIX ".\n", path, path);
	}
}
