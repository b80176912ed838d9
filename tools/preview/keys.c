// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keyboard's arrows, Enter and Backspace as the display's keys. A program that opens
 * /dev/oled-keys reads the input events that the overlay's buttons would give.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#include "files.h"
#include "run/server.h"

/* Terminals send the arrows in one of two forms, depending on a mode. */
static const struct key {
	const char *typed;
	uint16_t code;
} keys[] = {
	{ "\033[A", BTN_0 }, { "\033OA", BTN_0 },
	{ "\033[B", BTN_1 }, { "\033OB", BTN_1 },
	{ "\033[D", BTN_2 }, { "\033OD", BTN_2 },
	{ "\033[C", BTN_3 }, { "\033OC", BTN_3 },
	{ "\r", BTN_4 }, { "\n", BTN_4 },
	{ "\177", BTN_5 }, { "\b", BTN_5 },
	{ }
};

struct reader {
	struct watch watch;
	struct reader *older;
};

/* The newest reader gets the keys. */
static struct reader *newest;

/* The last bytes that were typed, if they may be the start of a key's sequence. */
static char started[sizeof("\033[A")];
static size_t started_length;

/* How many of those, counted from their end, the program has not been given. */
static size_t held_length;

/* A reader never writes, so its socket becomes readable only when it is closed. */
static void reader_ready(struct watch *watch)
{
	struct reader *reader = (struct reader *)watch, **link = &newest;
	char byte;

	if (recv(watch->fd, &byte, sizeof(byte), MSG_DONTWAIT) < 0 && errno == EAGAIN)
		return;

	while (*link != reader)
		link = &(*link)->older;
	*link = reader->older;
	events_remove(watch);
	free(reader);
}

static int keys_open(struct served_file *file)
{
	struct reader *reader = malloc(sizeof(*reader));
	int pair[2];

	if (!reader || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair)) {
		free(reader);
		return -errno;
	}
	*reader = (struct reader){ { pair[0], reader_ready, reader_ready }, newest };
	newest = reader;
	events_add(&reader->watch);
	fcntl(pair[1], F_SETFL, file->flags & O_NONBLOCK);
	file->substitute = pair[1];
	return 0;
}

void keys_serve(void)
{
	static const struct served_operations operations = { .open = keys_open };

	server_add_file("/dev/oled-keys", 0400, &operations, NULL);
}

static void press(uint16_t code)
{
	struct input_event events[] = {
		{ .type = EV_KEY, .code = code, .value = 1 }, { .type = EV_SYN },
		{ .type = EV_KEY, .code = code, .value = 0 }, { .type = EV_SYN },
	};

	send(newest->watch.fd, events, sizeof(events), MSG_DONTWAIT | MSG_NOSIGNAL);
}

/* Returns a key whose sequence starts with the bytes in @started, or NULL. */
static const struct key *find_key(void)
{
	for (const struct key *key = keys; newest && key->typed; key++)
		if (strlen(key->typed) >= started_length &&
		    !memcmp(started, key->typed, started_length))
			return key;
	return NULL;
}

size_t keys_release(char *rest)
{
	size_t length = held_length;

	memcpy(rest, started + started_length - length, length);
	held_length = 0;
	return length;
}

static size_t take_byte(char byte, char *rest)
{
	const struct key *key;
	size_t length;

	started[started_length++] = byte;
	key = find_key();
	if (!key && started_length > 1) {
		/* The sequence was no key after all, but this byte may start one. */
		started_length--;
		length = keys_release(rest);
		started_length = 0;
		return length + take_byte(byte, rest + length);
	}

	held_length++;
	if (key && key->typed[started_length])
		return 0;
	if (key)
		press(key->code);
	else
		*rest = byte;
	started_length = 0;
	held_length = 0;
	return !key;
}

size_t keys_take(const char *typed, size_t length, char *rest)
{
	size_t kept = 0;

	for (size_t i = 0; i < length; i++)
		kept += take_byte(typed[i], rest + kept);
	return kept;
}
