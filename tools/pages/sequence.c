// SPDX-License-Identifier: GPL-2.0-only
/* The order of the pages. A page with more lines than the display has rows is several screens. */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "pages/sequence.h"

/* A longer file would keep the other pages waiting. */
#define MAX_SCREENS	4

static unsigned int count_pages(const struct sequence *sequence)
{
	return sequence->options->builtin_count + sequence->folder.count;
}

static const struct builtin_page *builtin_at(const struct sequence *sequence, unsigned int page)
{
	return page < sequence->options->builtin_count ? sequence->options->builtins[page] : NULL;
}

static const struct page_file *file_at(const struct sequence *sequence, unsigned int page)
{
	return &sequence->folder.files[page - sequence->options->builtin_count];
}

static bool has_text(const struct sequence *sequence, unsigned int page)
{
	return page < count_pages(sequence) &&
	       (builtin_at(sequence, page) || file_at(sequence, page)->text);
}

/* @room holds the result if the current page is a built-in one. */
static const char *current_text(const struct sequence *sequence, struct page_text *room)
{
	const struct builtin_page *builtin = builtin_at(sequence, sequence->page);
	struct readings readings = { };

	if (!has_text(sequence, sequence->page))
		return "";
	if (!builtin)
		return file_at(sequence, sequence->page)->text;

	*room = (struct page_text){ .rows = sequence->rows, .columns = sequence->columns };
	builtin->read(&readings);
	builtin->lay_out(room, &readings);
	return room->text;
}

static const char *skip_lines(const char *text, unsigned int count)
{
	for (; count && *text; count--) {
		text = strchrnul(text, '\n');
		text += !!*text;
	}
	return text;
}

/* Empty lines at the end do not count. */
static unsigned int count_screens(const struct sequence *sequence, const char *text)
{
	unsigned int count = 0;

	do {
		text = skip_lines(text, sequence->rows);
		count++;
	} while (count < MAX_SCREENS && text[strspn(text, "\n")]);
	return count;
}

static unsigned int count_current_screens(const struct sequence *sequence)
{
	struct page_text room;

	return count_screens(sequence, current_text(sequence, &room));
}

/* Goes to the first page that has text, looking from @page on in steps of @step. */
static void go_to_page(struct sequence *sequence, unsigned int page, unsigned int step)
{
	unsigned int count = count_pages(sequence);

	sequence->screen = 0;
	sequence->file_name[0] = '\0';
	for (unsigned int tries = 0; tries < count; tries++, page += step) {
		sequence->page = page % count;
		if (has_text(sequence, sequence->page))
			break;
	}

	if (has_text(sequence, sequence->page) && !builtin_at(sequence, sequence->page))
		snprintf(sequence->file_name, sizeof(sequence->file_name), "%s",
			 file_at(sequence, sequence->page)->name);
}

/* Finds the current page after folder_update(). If it is gone, moves on and returns true. */
bool sequence_find_place(struct sequence *sequence)
{
	unsigned int page = sequence->options->builtin_count;

	if (builtin_at(sequence, sequence->page))
		return false;

	while (page < count_pages(sequence) &&
	       strcmp(file_at(sequence, page)->name, sequence->file_name) < 0)
		page++;
	sequence->page = page;
	if (has_text(sequence, page) && !strcmp(file_at(sequence, page)->name, sequence->file_name))
		return false;

	go_to_page(sequence, page, 1);
	return true;
}

void sequence_turn(struct sequence *sequence, bool forward)
{
	unsigned int back = count_pages(sequence) - 1;

	if (forward && sequence->screen + 1 < count_current_screens(sequence)) {
		sequence->screen++;
	} else if (forward) {
		go_to_page(sequence, sequence->page + 1, 1);
	} else if (sequence->screen) {
		sequence->screen--;
	} else {
		go_to_page(sequence, sequence->page + back, back);
		sequence->screen = count_current_screens(sequence) - 1;
	}
}

/* Whether a turn might lead to another screen. A built-in page can grow at any time. */
bool sequence_can_turn(const struct sequence *sequence)
{
	return sequence->options->builtin_count || count_pages(sequence) > 1 ||
	       count_current_screens(sequence) > 1;
}

/* Gets the current screen. Returns the milliseconds after which it is stale, or 0 for never. */
int sequence_get_screen(const struct sequence *sequence, char text[SCREEN_TEXT_SIZE])
{
	const struct builtin_page *builtin = builtin_at(sequence, sequence->page);
	struct page_text room;
	const char *all = current_text(sequence, &room);
	unsigned int screen = MIN(sequence->screen, count_screens(sequence, all) - 1);
	const char *start = skip_lines(all, screen * sequence->rows);

	snprintf(text, SCREEN_TEXT_SIZE, "%.*s", (int)(skip_lines(start, sequence->rows) - start),
		 start);
	return builtin ? builtin->refresh_ms : 0;
}
