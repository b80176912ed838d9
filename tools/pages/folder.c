// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps the pages of a folder up to date. "command > page" leaves the file empty or
 * half-written for a while. So a file is read only after inotify has reported its close,
 * and the old text stays until then.
 */

#include <charoled.h>
#include <dirent.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "lib/util.h"
#include "pages/folder.h"

/* The rest of a longer file is ignored. */
#define MAX_FILE_BYTES	4096
/* "echo a > page; echo b >> page" closes the file twice, so wait this long for more. */
#define QUIET_MS	200
/* A file that keeps changing is read this long after it was first closed. */
#define MAX_DELAY_MS	1000
/* How often to look for a folder that does not exist. */
#define SEARCH_MS	5000

#define WATCHED_EVENTS	(IN_CREATE | IN_MODIFY | IN_CLOSE_WRITE | IN_ATTRIB | IN_MOVE | \
			 IN_DELETE | IN_MOVE_SELF | IN_ONLYDIR | IN_EXCL_UNLINK)

/*
 * Whoever may write to the folder could link to a file that only we may read. So a symbolic
 * link is never shown, and a hard link only if everybody may read it.
 */
static bool is_safe_to_show(const struct stat *file)
{
	return S_ISREG(file->st_mode) && (file->st_nlink == 1 || (file->st_mode & 0004));
}

/* Returns the number of bytes. The name may be replaced between the two checks. */
static ssize_t read_start_of_file(const char *path, char bytes[MAX_FILE_BYTES])
{
	struct stat file;
	ssize_t length;
	int fd;

	if (lstat(path, &file) || !is_safe_to_show(&file))
		return 0;

	fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | OPEN_FLAGS);
	if (fd < 0)
		return 0;

	length = fstat(fd, &file) || !is_safe_to_show(&file) ? 0 : read(fd, bytes, MAX_FILE_BYTES);
	close(fd);
	return length;
}

/* Returns NULL if the file is missing, empty or not text. */
static char *read_page(const struct page_folder *folder, const char *name)
{
	char path[PATH_MAX], bytes[MAX_FILE_BYTES], *text;
	unsigned int flags = CHAROLED_DECODE_TRIM;
	ssize_t length;

	snprintf(path, sizeof(path), "%s/%s", folder->path, name);
	length = read_start_of_file(path, bytes);
	if (length == MAX_FILE_BYTES)
		flags |= CHAROLED_DECODE_TRUNCATED;
	if (length <= 0 || charoled_decode_text(&text, bytes, length, name, flags) < 0)
		return NULL;

	if (text[strspn(text, "\n")])
		return text;
	free(text);
	return NULL;
}

/* Finds or adds the entry for @name. Returns NULL if there is no room. */
static struct page_file *file_named(struct page_folder *folder, const char *name)
{
	struct page_file *file = folder->files, *end = file + folder->count;

	while (file < end && strcmp(file->name, name) < 0)
		file++;
	if (file < end && !strcmp(file->name, name))
		return file;
	if (folder->count == MAX_PAGE_FILES)
		return NULL;

	memmove(file + 1, file, (end - file) * sizeof(*file));
	folder->count++;
	*file = (struct page_file){ .name = strdup(name), .read_at = NEVER, .closed_at = NEVER };
	if (!file->name)
		err(EXIT_FAILURE, NULL);
	return file;
}

static void note_change(struct page_folder *folder, const char *name, uint32_t event, int64_t now)
{
	struct page_file *file = *name == '.' ? NULL : file_named(folder, name);

	if (!file)
		return;

	if (event != IN_ATTRIB)
		file->is_open = event == IN_MODIFY;
	file->changes++;
	file->read_at = file->is_open ? NEVER : now + QUIET_MS;
	if (!file->is_open)
		file->closed_at = MIN(file->closed_at, now);
}

static void note_every_file(struct page_folder *folder, int64_t now)
{
	DIR *directory = opendir(folder->path);
	const struct dirent *entry;

	for (unsigned int i = 0; i < folder->count; i++)
		note_change(folder, folder->files[i].name, IN_CREATE, now);
	if (!directory)
		return;

	while ((entry = readdir(directory)))
		if (entry->d_type == DT_REG || entry->d_type == DT_UNKNOWN)
			note_change(folder, entry->d_name, IN_CREATE, now);
	closedir(directory);
}

static void handle_event(struct page_folder *folder, const struct inotify_event *event, int64_t now)
{
	if (event->mask & IN_MOVE_SELF)
		inotify_rm_watch(folder->inotify, event->wd);
	if (event->mask & IN_IGNORED)
		folder->is_watched = false;

	if (event->mask & (IN_IGNORED | IN_Q_OVERFLOW))
		note_every_file(folder, now);
	else if (event->len)
		note_change(folder, event->name, event->mask, now);
}

/* One read() at a time, so that a busy writer cannot keep us here. */
static void read_events(struct page_folder *folder, int64_t now)
{
	struct inotify_event events[1024];
	ssize_t length = read(folder->inotify, events, sizeof(events));

	for (const struct inotify_event *event = events; (char *)event - (char *)events < length;
	     event = (const void *)(event->name + event->len))
		handle_event(folder, event, now);
}

static bool is_due(const struct page_file *file, int64_t now)
{
	return file->read_at != NEVER &&
	       (now >= file->read_at || now >= file->closed_at + MAX_DELAY_MS);
}

/*
 * The next writer may have begun while the file was read, and then the text is dropped.
 * An empty file counts only after QUIET_MS without a change, because inotify reports a
 * truncation a moment after it happens.
 */
static void reload(struct page_folder *folder, struct page_file *file, int64_t now)
{
	char *text = read_page(folder, file->name);
	unsigned int changes = file->changes;
	const char *name = file->name;

	read_events(folder, now);
	file = file_named(folder, name);
	if (file->changes != changes || (!text && now < file->read_at)) {
		free(text);
		return;
	}

	free(file->text);
	file->text = text;
	file->read_at = NEVER;
	file->closed_at = NEVER;
}

static void drop_unused_entries(struct page_folder *folder)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < folder->count; i++) {
		struct page_file *file = &folder->files[i];

		if (file->text || file->is_open || file->read_at != NEVER)
			folder->files[kept++] = *file;
		else
			free(file->name);
	}
	folder->count = kept;
}

/* Takes in the changes so far. Returns when to call again if inotify reports no more. */
int64_t folder_update(struct page_folder *folder, int64_t now)
{
	int64_t next = NEVER;

	read_events(folder, now);
	if (!folder->is_watched) {
		folder->is_watched =
			inotify_add_watch(folder->inotify, folder->path, WATCHED_EVENTS) >= 0;
		if (folder->is_watched)
			note_every_file(folder, now);
		else
			next = now + SEARCH_MS;
	}

	for (unsigned int i = 0; i < folder->count; i++)
		if (is_due(&folder->files[i], now))
			reload(folder, &folder->files[i], now);
	drop_unused_entries(folder);

	for (unsigned int i = 0; i < folder->count; i++)
		next = MIN(next, folder->files[i].read_at);
	return next;
}

/* The files that are there at the start are read at once. */
void folder_init(struct page_folder *folder, int64_t now)
{
	folder->inotify = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (folder->inotify < 0)
		errx(EXIT_FAILURE, "cannot watch %s for changes: %m.\n"
		     "Try raising fs.inotify.max_user_instances with sysctl.", folder->path);

	folder_update(folder, now - QUIET_MS);
	folder_update(folder, now);
}
