/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Small helpers for strings, files and the clock. */

#ifndef LIBCHAROLED_UTIL_H
#define LIBCHAROLED_UTIL_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <time.h>
#include <unistd.h>

#define DIGITS		"0123456789"
#define NSEC_PER_MSEC	INT64_C(1000000)
#define NSEC_PER_SEC	INT64_C(1000000000)

/* The actions of syslog(2). */
#define LOG_READ_ALL	3
#define LOG_SIZE	10

/* Without O_NOCTTY, a session leader that opens a tty makes it its controlling terminal. */
#define OPEN_FLAGS	(O_CLOEXEC | O_NOCTTY)

static inline bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

static inline bool is_decimal(const char *text)
{
	return *text && !text[strspn(text, DIGITS)];
}

/* Reads a sysfs file as a string. Returns its length, or an error and an empty string. */
static inline int read_small_file(const char *path, char *buffer, size_t size)
{
	int fd = open(path, O_RDONLY | OPEN_FLAGS);
	int length;

	buffer[0] = '\0';
	if (fd < 0)
		return -errno;

	length = read(fd, buffer, size - 1);
	if (length < 0)
		length = -errno;
	else
		buffer[length] = '\0';
	close(fd);
	return length;
}

/* Returns a new string, or NULL if this user may not read the log. */
static inline char *read_kernel_log(void)
{
	int size = klogctl(LOG_SIZE, NULL, 0);
	char *log = size > 0 ? calloc(size + 1, 1) : NULL;

	if (log && klogctl(LOG_READ_ALL, log, size) < 0) {
		free(log);
		return NULL;
	}
	return log;
}

static inline int64_t clock_ns(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

static inline int64_t now_ns(void)
{
	return clock_ns(CLOCK_MONOTONIC);
}

static inline struct timespec to_timespec(int64_t ns)
{
	return (struct timespec){ .tv_sec = ns / NSEC_PER_SEC, .tv_nsec = ns % NSEC_PER_SEC };
}

#endif
