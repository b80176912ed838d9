// SPDX-License-Identifier: GPL-2.0-only
/* Files, programs and the clock. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <libgen.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lib/util.h"
#include "machine.h"

#define NS_PER_US		1000
#define MAX_FILE_SIZE		(1024 * 1024)
#define WAIT_TIMEOUT_US		2000000
#define WAIT_POLL_US		20000
#define TEMPORARY_SUFFIX	".oledctl-new"

static const char *root = "";

/* A copy of someone else's text that cannot control the terminal. */
char *setup_printable(const char *text)
{
	char *copy = format_text("%s", text);

	for (char *c = copy; *c; c++)
		if (iscntrl((unsigned char)*c) && *c != '\t')
			*c = '?';
	return copy;
}

/* @pattern is a shell pattern, in which @(a|b) matches either. Case does not matter. */
bool setup_matches(const char *text, const char *pattern)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH | FNM_CASEFOLD);
}

/* Makes every path relative to @folder. It must not contain a symbolic link. */
void machine_set_root(const char *folder)
{
	root = folder;
}

static char *rooted(const char *path)
{
	return format_text("%s%s", root, path);
}

int machine_open(const char *path, int flags)
{
	return open(rooted(path), flags | O_CLOEXEC, 0644);
}

bool machine_has(const char *path)
{
	return !access(rooted(path), F_OK);
}

/* The kernel and udev make a device's files in the background. Returns whether @path came. */
bool machine_wait_for(const char *path)
{
	int64_t deadline = machine_now_us() + WAIT_TIMEOUT_US;

	while (!machine_has(path) && machine_now_us() < deadline)
		machine_sleep(WAIT_POLL_US);
	return machine_has(path);
}

/* Follows symbolic links. Returns NULL if there is no such file. */
char *machine_resolve(const char *path)
{
	char *real = realpath(rooted(path), NULL);

	return real && !strncmp(real, root, strlen(root)) ? real + strlen(root) : NULL;
}

/* The list ends with NULL. */
char **machine_glob(const char *pattern)
{
	glob_t found = { };
	char **paths;

	glob(rooted(pattern), GLOB_BRACE, NULL, &found);
	paths = allocate(found.gl_pathc + 1, sizeof(*paths));
	for (size_t i = 0; i < found.gl_pathc; i++)
		paths[i] = found.gl_pathv[i] + strlen(root);
	return paths;
}

/* Reads @fd to its end and closes it. A NUL follows the bytes. */
static char *read_all(int fd, size_t *size)
{
	char *bytes = NULL, chunk[4096];
	FILE *stream = open_memstream(&bytes, size);
	ssize_t count;
	int error;

	if (!stream)
		err(EXIT_FAILURE, NULL);
	while ((count = read(fd, chunk, sizeof(chunk))) > 0 && ftell(stream) < MAX_FILE_SIZE)
		if (!fwrite(chunk, count, 1, stream))
			err(EXIT_FAILURE, NULL);
	error = count > 0 ? EFBIG : errno;
	if (fclose(stream))
		err(EXIT_FAILURE, NULL);
	close(fd);
	errno = error;
	return count ? NULL : bytes;
}

/* Returns the whole file, or NULL with errno set. */
char *machine_read(const char *path, size_t *size)
{
	int fd = machine_open(path, O_RDONLY | O_NONBLOCK);

	return fd < 0 ? NULL : read_all(fd, size);
}

/* Returns a file's first line or first string, which is empty if there is no such file. */
char *machine_read_line(const char *path)
{
	size_t size;
	char *text = machine_read(path, &size) ?: allocate(1, 1);

	text[strcspn(text, "\n")] = '\0';
	return text;
}

/* Returns 0, or -1 with errno set. */
int machine_write_attribute(const char *path, const char *value)
{
	int fd = machine_open(path, O_WRONLY);
	ssize_t written;

	if (fd < 0)
		return -1;
	written = write(fd, value, strlen(value));
	close(fd);
	return written < 0 ? -1 : 0;
}

static bool write_all(int fd, const char *bytes, size_t size)
{
	while (size) {
		ssize_t written = write(fd, bytes, size);

		if (written < 0)
			return false;
		bytes += written;
		size -= written;
	}
	return true;
}

/* FAT has no owners or modes, and refuses to change them. */
static bool copy_permissions(const char *path, int fd)
{
	struct stat old;

	if (stat(rooted(path), &old))
		return errno == ENOENT;
	if (fchown(fd, old.st_uid, old.st_gid) && errno != EPERM)
		return false;
	return !fchmod(fd, old.st_mode & ALLPERMS) || errno == EPERM;
}

static bool write_copy(const char *copy, const char *original, const char *bytes, size_t size)
{
	int fd;

	/* A run that was killed may have left one behind. */
	unlink(rooted(copy));
	fd = machine_open(copy, O_WRONLY | O_CREAT | O_EXCL);
	return fd >= 0 && copy_permissions(original, fd) && write_all(fd, bytes, size) &&
	       !fsync(fd) && !close(fd);
}

/* The lock keeps two runs from sharing a temporary file. Closing the folder releases it. */
static int lock_folder(const char *folder)
{
	int fd;

	mkdir(rooted(folder), 0755);
	fd = machine_open(folder, O_RDONLY | O_DIRECTORY);
	if (fd < 0 || flock(fd, LOCK_EX))
		err(EXIT_FAILURE, "%s", folder);
	return fd;
}

/*
 * Gives a file new contents, or ends the program. Wherever it stops, the file is
 * either the old one or the new one, because only the rename changes it.
 */
void machine_replace(const char *path, const char *bytes, size_t size)
{
	const char *target = machine_resolve(path) ?: path;
	char *temporary = format_text("%s" TEMPORARY_SUFFIX, target);
	char *folder = dirname(format_text("%s", target));
	int folder_fd = lock_folder(folder);

	if (!write_copy(temporary, target, bytes, size) ||
	    rename(rooted(temporary), rooted(target))) {
		int error = errno;

		unlink(rooted(temporary));
		warnx("cannot write %s: %s. The file is as it was.", path, strerror(error));
		if (error == EROFS)
			warnx("run 'sudo mount -o remount,rw %s', and try again", folder);
		exit(EXIT_FAILURE);
	}
	if (fsync(folder_fd))
		err(EXIT_FAILURE, "%s was replaced, but may not be on the disk yet", path);
	close(folder_fd);
}

void machine_remove(const char *path)
{
	if (unlink(rooted(path)) && errno != ENOENT)
		err(EXIT_FAILURE, "cannot remove %s", path);
}

/*
 * Runs a program without a shell, and returns whether it succeeded. If @output is
 * not NULL, it receives what the program prints.
 */
bool machine_run(const char *const *arguments, char **output)
{
	posix_spawn_file_actions_t actions;
	int ends[2], status, error;
	size_t size;
	pid_t pid;

	fflush(stdout);
	posix_spawn_file_actions_init(&actions);
	if (output) {
		if (pipe2(ends, O_CLOEXEC))
			err(EXIT_FAILURE, "pipe");
		posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	}
	error = posix_spawnp(&pid, arguments[0], &actions, NULL, (char *const *)arguments, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (output) {
		close(ends[1]);
		*output = read_all(ends[0], &size) ?: allocate(1, 1);
	}
	if (error) {
		warnx("cannot run %s: %s", arguments[0], strerror(error));
		return false;
	}
	return TEMP_FAILURE_RETRY(waitpid(pid, &status, 0)) == pid && !status;
}

int64_t machine_now_us(void)
{
	return now_ns() / NS_PER_US;
}

void machine_sleep_until(int64_t time_us)
{
	struct timespec time = to_timespec(time_us * NS_PER_US);

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR)
		;
}

void machine_sleep(int64_t duration_us)
{
	machine_sleep_until(machine_now_us() + duration_us);
}
