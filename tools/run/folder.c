// SPDX-License-Identifier: GPL-2.0-only
/* The server's private folder. */

#include <err.h>
#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/un.h>
#include <unistd.h>

#include "folder.h"
#include "protocol.h"

#define OPEN_FOLDERS	8

/* Short enough for the socket's address. */
static char folder[sizeof(((struct sockaddr_un *)0)->sun_path) - sizeof(SOCKET_NAME)];

/* The library compares the name with one from /proc, which has no symbolic links in it. */
static bool create_in(const char *parent)
{
	char resolved[PATH_MAX];

	return parent && realpath(parent, resolved) &&
	       snprintf(folder, sizeof(folder), "%s/charoled-XXXXXX", resolved) <
	       (int)sizeof(folder) && mkdtemp(folder);
}

static int unlock_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	if (type == FTW_D)
		chmod(path, 0700);
	return 0;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	remove(path);
	return 0;
}

static void remove_folder(void)
{
	nftw(folder, unlock_entry, OPEN_FOLDERS, FTW_PHYS | FTW_MOUNT);
	nftw(folder, remove_entry, OPEN_FOLDERS, FTW_PHYS | FTW_MOUNT | FTW_DEPTH);
}

/* With ProtectSystem=strict, /dev/shm may be the only place where a service can write. */
void folder_create(void)
{
	if (!create_in(getenv("TMPDIR")) && !create_in("/tmp") && !create_in("/dev/shm"))
		errx(EXIT_FAILURE, "cannot make a temporary folder: %m.\n"
		     "Set TMPDIR to a folder that you may write to.");
	atexit(remove_folder);
}

const char *folder_path(const char *path)
{
	static char whole[sizeof(folder) + PATH_MAX];

	snprintf(whole, sizeof(whole), "%s%s", folder, path);
	return whole;
}

static const char *make_parents(const char *path)
{
	char parent[PATH_MAX];

	for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		snprintf(parent, sizeof(parent), "%.*s", (int)(slash - path), path);
		if (mkdir(folder_path(parent), 0755) && errno != EEXIST)
			err(EXIT_FAILURE, "cannot create %s", folder_path(parent));
	}
	return folder_path(path);
}

void folder_add_placeholder(const char *path, mode_t mode)
{
	const char *whole = make_parents(path);

	if (mknod(whole, S_IFREG, 0) || chmod(whole, mode | PLACEHOLDER_MARK))
		err(EXIT_FAILURE, "cannot create %s", whole);
}

void folder_add_link(const char *path, const char *target)
{
	const char *whole = make_parents(path);

	if (symlink(target, whole))
		err(EXIT_FAILURE, "cannot create %s", whole);
}
