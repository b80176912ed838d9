/* SPDX-License-Identifier: GPL-2.0-only */
/* The sysfs attributes as a table. Documentation/ABI/testing/sysfs-class-oled describes them. */

#ifndef CHAROLED_ATTRIBUTES_H
#define CHAROLED_ATTRIBUTES_H

#include <linux/types.h>

/* The size of the buffer that an attribute's value is formatted in. */
#define CHAROLED_VALUE_MAX	4096
#define CHAROLED_ATTRIBUTES	36

struct charoled_state;

/**
 * struct charoled_store - one write to an attribute
 * @text: the bytes that were written, with a NUL after them
 * @len: their number
 * @offset: the file offset; only an attribute with @uses_offset looks at it
 * @now: the time
 * @advice: set if there is something to tell the user, after the attribute's name
 */
struct charoled_store {
	const char *text;
	size_t len;
	size_t offset;
	s64 now;
	const char *advice;
};

/**
 * struct charoled_attribute - one file in /sys/class/oled/oledN
 * @name: its name
 * @mode: its permissions
 * @show: formats the value, with a newline, and returns the length; NULL if write-only
 * @store: returns 0, or a negative errno with nothing changed; NULL if read-only
 * @exists: tells whether a display has the attribute; NULL if all do
 * @index: the glyph or the row, from 0, or the offset of a number in &struct charoled_state
 * @min: the lowest value of a number
 * @max: the highest value of a number
 * @uses_offset: a value may arrive in several writes
 */
struct charoled_attribute {
	const char *name;
	u16 mode;
	int (*show)(const struct charoled_state *state, const struct charoled_attribute *attr,
		    char *buf, s64 now);
	int (*store)(struct charoled_state *state, const struct charoled_attribute *attr,
		     struct charoled_store *store);
	bool (*exists)(const struct charoled_state *state, const struct charoled_attribute *attr);
	unsigned int index;
	unsigned int min;
	unsigned int max;
	bool uses_offset;
};

extern const struct charoled_attribute charoled_attributes[CHAROLED_ATTRIBUTES];

#endif
