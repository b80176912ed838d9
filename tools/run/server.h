/* SPDX-License-Identifier: GPL-2.0-only */
/* Serving files to the preloaded library; see protocol.h. There is one server in a process. */

#ifndef RUN_SERVER_H
#define RUN_SERVER_H

#include <stdbool.h>

#include "events.h"
#include "protocol.h"

/* The text of a file, as in sysfs, is at most this long. */
#define SERVED_TEXT_SIZE	4096

/**
 * struct served_file - an open file
 * @watch: its socket
 * @node: the file that was opened, or NULL before the request that names it
 * @flags: those of open()
 * @offset: the file's position; during a write, the position of that write
 * @substitute: open() may set this to a descriptor that the program gets instead
 * @data: for the operations' own use
 * @text_length: the length of @text, or 0 before the first read
 * @text: the text as it was when reading began
 */
struct served_file {
	struct watch watch;
	const struct served_node *node;
	int flags;
	int64_t offset;
	int substitute;
	void *data;
	size_t text_length;
	char text[SERVED_TEXT_SIZE];
};

/* An ioctl's payload, which the reply's replaces. */
struct payload {
	uint8_t *bytes;
	size_t length;
	size_t reply_length;
};

/*
 * Each operation is optional, and returns a negative error number if it fails. A file has
 * either show(), which gives all its text at once and makes it seekable, or read().
 */
struct served_operations {
	int (*open)(struct served_file *file);
	void (*release)(struct served_file *file);
	int (*show)(struct served_file *file, char text[SERVED_TEXT_SIZE]);
	int (*read)(struct served_file *file, uint8_t *bytes, size_t length);
	int (*write)(struct served_file *file, uint8_t *bytes, size_t length);
	int (*sync)(struct served_file *file);
	int64_t (*ioctl)(struct served_file *file, unsigned int number, uint64_t value,
			 struct payload *payload);
};

struct served_node {
	struct served_node *next;
	const struct served_operations *operations;
	void *data;
	mode_t mode;
	char path[];
};

/* Makes the folder and listens in it. */
void server_start(void);

/* @path is the name that programs use, such as "/dev/i2c-1". */
void server_add_file(const char *path, mode_t mode, const struct served_operations *operations,
		     void *data);

bool is_writable(const struct served_file *file);

#endif
