// SPDX-License-Identifier: GPL-2.0-only
/* Copying standard input to the virtual display, as it arrives. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "run/events.h"
#include "run/supervise.h"
#include "virtual.h"

#define READ_SIZE	4096
#define NO_CONVERTER	((iconv_t)-1)

static struct charoled_client client;

/* The device refuses UTF-16, but here it is a user's text file, and so is converted. */
static iconv_t converter = NO_CONVERTER;
static char pending[READ_SIZE];
static size_t pending_length;

/* A character that is cut off stays pending, and half of a surrogate pair is dropped. */
static void write_utf16(void)
{
	char text[2 * READ_SIZE], *end = text, *next = pending;
	size_t room = sizeof(text);

	while (iconv(converter, &next, &pending_length, &end, &room) == (size_t)-1 &&
	       errno == EILSEQ) {
		next += sizeof(uint16_t);
		pending_length -= sizeof(uint16_t);
	}
	memmove(pending, next, pending_length);
	virtual_write(&client, text, end - text);
}

static void write_pending(void)
{
	if (converter == NO_CONVERTER && virtual_write(&client, pending, pending_length) >= 0) {
		pending_length = 0;
		return;
	}
	if (converter == NO_CONVERTER)
		converter = iconv_open("UTF-8", "UTF-16");
	if (converter == NO_CONVERTER)
		err(EXIT_FAILURE, "cannot convert standard input from UTF-16");
	write_utf16();
}

static void input_ready(struct watch *watch)
{
	ssize_t length = read(watch->fd, pending + pending_length, READ_SIZE - pending_length);

	if (length > 0) {
		pending_length += length;
		write_pending();
		return;
	}
	if (length < 0 && errno == EAGAIN)
		return;
	if (length < 0)
		warn("standard input");
	virtual_close(&client);
	events_remove(watch);
	supervise_stop(length ? EXIT_FAILURE : EXIT_SUCCESS);
}

void input_start(void)
{
	static struct watch input = { .ready = input_ready };

	input.fd = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
	if (input.fd < 0)
		err(EXIT_FAILURE, "standard input");
	events_add(&input);
}
