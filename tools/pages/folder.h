/* SPDX-License-Identifier: GPL-2.0-only */
/* The text files in a folder, each kept as it was when its writer last finished with it. */

#ifndef OLEDCTL_PAGES_FOLDER_H
#define OLEDCTL_PAGES_FOLDER_H

#include "run/events.h"

#define MAX_PAGE_FILES	64

/**
 * struct page_file - one name in the folder
 * @name: the name
 * @text: its contents in UTF-8, or NULL if it cannot be shown
 * @is_open: it has been written to and not yet closed
 * @changes: counts the changes that inotify has reported
 * @closed_at: when it was first closed after it was last read, or NEVER
 * @read_at: when to read it again, or NEVER
 */
struct page_file {
	char *name;
	char *text;
	bool is_open;
	unsigned int changes;
	int64_t closed_at;
	int64_t read_at;
};

/**
 * struct page_folder - a folder; set @path, and leave the rest zero, before folder_init()
 * @path: where it is
 * @inotify: becomes readable when folder_update() has work to do
 * @is_watched: the folder exists and is being watched
 * @files: its files, sorted by name
 * @count: how many there are
 */
struct page_folder {
	const char *path;
	int inotify;
	bool is_watched;
	struct page_file files[MAX_PAGE_FILES];
	unsigned int count;
};

/* These times are milliseconds on a monotonic clock, or NEVER. */
void folder_init(struct page_folder *folder, int64_t now);
int64_t folder_update(struct page_folder *folder, int64_t now);

#endif
