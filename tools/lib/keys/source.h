/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* One device that has keys: an input device, or the GPIO lines of Adafruit's plate. */

#ifndef LIBCHAROLED_KEYS_SOURCE_H
#define LIBCHAROLED_KEYS_SOURCE_H

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

#define MAX_KEY_SOURCES	8

struct key_source;

/**
 * struct key_source_type - how one kind of device is read
 * @take: claims the keys for this reader alone; returns 0, -EBUSY or another error
 * @give_up: undoes @take
 * @read: passes each new press to charoled_key_pressed(); returns 0 or an error
 * @poll_ms: how often @read must be called, or 0 if the descriptor becomes readable
 *
 * Without @take and @give_up, readers do not take turns, and the device is always taken.
 */
struct key_source_type {
	int (*take)(struct key_source *source);
	void (*give_up)(struct key_source *source);
	int (*read)(struct key_source *source, int queue);
	int poll_ms;
};

/**
 * struct key_source - an open device
 * @type: its kind
 * @path: its device node
 * @fd: that node, which also carries this reader's lock
 * @is_taken: this reader has its keys now
 * @is_removed: the device went away while another reader had it
 * @is_plate: it is the plate, in either of its two forms
 * @types_text: its keys reach the console whenever it is not taken
 * @lines: the plate's GPIO lines, while they are taken
 * @pressed: a bit for each of those lines that was pressed at the last poll
 * @control_is_down: a Ctrl key of a keyboard is held down
 */
struct key_source {
	const struct key_source_type *type;
	char path[PATH_MAX];
	int fd;
	bool is_taken;
	bool is_removed;
	bool is_plate;
	bool types_text;
	int lines;
	uint64_t pressed;
	bool control_is_down;
};

/**
 * struct key_sources - all devices of one reader
 * @list: the devices
 * @count: how many there are
 * @watch: an inotify descriptor, which reports whenever any program closes one of them
 * @started_at: when the reader started; the reader that started last has the keys
 */
struct key_sources {
	struct key_source list[MAX_KEY_SOURCES];
	unsigned int count;
	int watch;
	int64_t started_at;
};

/* input.c */
extern const struct key_source_type charoled_input_keys, charoled_preview_keys;
void charoled_key_pressed(int queue, int key);
void charoled_wait_for_key_release(const struct key_source *source);

/* plate.c */
extern const struct key_source_type charoled_plate_keys;

/* turns.c */
int charoled_join_readers(struct key_sources *sources, struct key_source *source);
void charoled_leave_readers(const struct key_source *source);
int charoled_take_turn(const struct key_sources *sources, struct key_source *source);

/* find.c */
int charoled_add_named_keys(struct key_sources *sources, const char *path);
int charoled_add_preview_keys(struct key_sources *sources);
int charoled_add_display_keys(struct key_sources *sources);
void charoled_remove_keys(struct key_sources *sources, struct key_source *source);

#endif
