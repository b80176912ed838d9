// SPDX-License-Identifier: GPL-2.0-only
/* Files, messages and waiting. */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "files.h"

/* The pause grows by a millisecond each time, which adds up to ten seconds. */
#define PAUSE_TRIES	142
#define NS_PER_S	1000000000LL

static void say(const char *prefix, const char *fmt, va_list args)
{
	fputs(prefix, stdout);
	vprintf(fmt, args);
	putchar('\n');
	fflush(stdout);
}

bool sim_complain(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say("# ", fmt, args);
	va_end(args);
	return false;
}

void sim_bail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say("Bail out! ", fmt, args);
	va_end(args);
	_exit(EXIT_FAILURE);
}

const char *sim_format(const char *fmt, ...)
{
	static __thread char texts[8][256];
	static __thread unsigned int next;
	char *text = texts[next++ % ARRAY_SIZE(texts)];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(*texts), fmt, args);
	va_end(args);
	return text;
}

bool sim_pause(int *tries)
{
	if (++*tries > PAUSE_TRIES)
		return false;
	usleep(*tries * 1000);
	return true;
}

long long sim_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

void sim_sleep_until(long long ns)
{
	struct timespec then = { ns / NS_PER_S, ns % NS_PER_S };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &then, NULL);
}

ssize_t file_load(const char *path, void *buf, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t len = 0, got;

	if (fd < 0)
		return -1;
	while ((got = read(fd, buf + len, size - len)) > 0)
		len += got;
	close(fd);
	return got < 0 ? -1 : len;
}

const char *file_read(const char *path)
{
	static __thread char texts[4][32768];
	static __thread unsigned int next;
	char *text = texts[next++ % ARRAY_SIZE(texts)];
	ssize_t len = file_load(path, text, sizeof(*texts) - 1);

	if (len < 0)
		return NULL;
	if (len && text[len - 1] == '\n')
		len--;
	text[len] = '\0';
	return text;
}

int file_store(const char *path, int flags, const void *buf, size_t len)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC | flags, 0600);
	ssize_t written;
	int ret;

	if (fd < 0)
		return -errno;
	written = write(fd, buf, len);
	ret = written < 0 ? -errno : 0;
	close(fd);
	if (ret)
		return ret;

	return (size_t)written == len ? 0 : -EMSGSIZE;
}

int file_vwrite(const char *path, const char *fmt, va_list args)
{
	char *text;
	int len = vasprintf(&text, fmt, args);
	int ret;

	if (len < 0)
		return -ENOMEM;
	ret = file_store(path, 0, text, len);
	free(text);
	return ret;
}

int file_write(const char *path, const char *fmt, ...)
{
	va_list args;
	int ret;

	va_start(args, fmt);
	ret = file_vwrite(path, fmt, args);
	va_end(args);
	return ret;
}

/* @name has underscores, as in /sys/module. */
void sim_load_module(const char *name)
{
	char *const argv[] = { "modprobe", (char *)name, NULL };
	int status;
	pid_t pid;

	if (!access(sim_format("/sys/module/%s", name), F_OK))
		return;
	if (posix_spawnp(&pid, *argv, NULL, NULL, argv, environ) ||
	    waitpid(pid, &status, 0) < 0 || status)
		sim_bail("cannot load %s", name);
}
