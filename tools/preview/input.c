// SPDX-License-Identifier: GPL-2.0-only
/* Copying standard input to the virtual display, as it arrives. */

#include <err.h>

#include "files.h"
#include "run/events.h"
#include "run/supervise.h"
#include "text/decoder.h"
#include "virtual.h"

#define READ_SIZE	4096

static struct charoled_client client;
static unsigned char pending[READ_SIZE];

/* Its unit_size is 0 until the encoding is known. */
static struct decoder decoder = { .next = pending };

/* Every byte-order mark of UTF-16 or UTF-32 starts with one of three bytes. */
static bool may_be_part_of_mark(void)
{
	return decoder.left < CHARACTER_BYTES && memchr("\xff\xfe\0", pending[0], 3);
}

/* A character that is cut off stays pending. */
static void write_converted(void)
{
	char text[2 * READ_SIZE];
	size_t length = 0;

	while (charoled_has_whole_character(&decoder))
		length += charoled_utf8_encode(charoled_next_character(&decoder), text + length);
	virtual_write(&client, text, length);

	memmove(pending, decoder.next, decoder.left);
	decoder.next = pending;
}

/*
 * The device does not take UTF-16 or UTF-32. But standard input is a user's text file, so
 * it is converted if it has a byte-order mark. All other input is written as it is.
 */
static void write_pending(bool at_end)
{
	if (!decoder.unit_size && !at_end && may_be_part_of_mark())
		return;
	if (!decoder.unit_size)
		charoled_find_byte_order_mark(&decoder);

	if (decoder.unit_size > 1) {
		write_converted();
	} else {
		virtual_write(&client, pending, decoder.left);
		decoder.left = 0;
	}
}

static void input_ready(struct watch *watch)
{
	ssize_t length = read(watch->fd, pending + decoder.left, READ_SIZE - decoder.left);

	if (length < 0 && errno == EAGAIN)
		return;
	if (length < 0)
		warn("cannot read standard input");
	else
		decoder.left += length;

	write_pending(length <= 0);
	if (length > 0)
		return;

	virtual_close(&client);
	events_remove(watch);
	supervise_stop(length ? EXIT_FAILURE : EXIT_SUCCESS);
}

void input_start(void)
{
	static struct watch input = { .ready = input_ready };

	input.fd = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
	if (input.fd < 0)
		err(EXIT_FAILURE, "cannot read standard input");
	events_add(&input);
}
