// SPDX-License-Identifier: GPL-2.0-only
/* Searching the kernel's log. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "sim.h"

/* The kernel's DEFAULT_RATELIMIT_INTERVAL. */
#define RATE_LIMIT_S	5

static int kmsg_fd = -1;

/* The lines since the mark, each ended by a NUL. */
static FILE *kmsg_stream;
static char *kmsg_lines;
static size_t kmsg_size;

static void kmsg_open(void)
{
	kmsg_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	kmsg_stream = kmsg_stream ?: open_memstream(&kmsg_lines, &kmsg_size);
	if (kmsg_fd < 0 || !kmsg_stream)
		sim_bail("/dev/kmsg: %m");
}

/* A record is "FIELDS;TEXT\n", followed by further lines that are ignored here. */
static void kmsg_drain(void)
{
	char record[8192];
	ssize_t len;

	/* EPIPE means that some records were overwritten. */
	while ((len = read(kmsg_fd, record, sizeof(record))) > 0 || (len < 0 && errno == EPIPE)) {
		const char *text = len > 0 ? memchr(record, ';', len) : NULL;

		if (text)
			fprintf(kmsg_stream, "%.*s%c", (int)strcspn(text + 1, "\n"), text + 1, 0);
	}
	fflush(kmsg_stream);
}

void kmsg_mark(void)
{
	/* Open the file again, so that a forked process does not share its offset. */
	if (kmsg_fd >= 0)
		close(kmsg_fd);
	kmsg_open();
	lseek(kmsg_fd, 0, SEEK_END);
	rewind(kmsg_stream);
}

/* An earlier test may have used up the lines that the rate limit allows in this interval. */
void kmsg_mark_after_rate_limit(void)
{
	sleep(RATE_LIMIT_S + 1);
	kmsg_mark();
}

int kmsg_count(const char *needle)
{
	int count = 0;

	if (kmsg_fd < 0)
		kmsg_open();
	kmsg_drain();
	for (size_t at = 0; at < kmsg_size; at += strlen(kmsg_lines + at) + 1)
		count += !!strstr(kmsg_lines + at, needle);
	return count;
}

bool kmsg_wait(const char *needle)
{
	return SIM_EVENTUALLY(kmsg_count(needle)) ||
	       sim_complain("the kernel did not say \"%s\"", needle);
}
