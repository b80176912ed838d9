/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* An open display, and its attributes. */

#ifndef LIBCHAROLED_DISPLAY_H
#define LIBCHAROLED_DISPLAY_H

#include <limits.h>
#include <pthread.h>
#include <stdbool.h>

#include "charoled.h"
#include "message.h"
#include "picture.h"
#include "util.h"

#define CLASS_DIR	"/sys/class/oled"
#define NAME_SIZE	32

/**
 * struct charoled_display - a display or an alert; no field changes after it is opened
 * @name: oledN
 * @path: the path of its device
 * @fd: the device, or -1 if only the attributes were asked for
 * @is_alert: whether @fd has a screen of its own
 * @rows: the height
 * @columns: the width
 * @slots: the number of glyph attributes
 * @lock: held while the text and the marquees are changed, which takes several system
 *	calls, so that the changes of two threads do not mix
 */
struct charoled_display {
	char name[NAME_SIZE];
	char path[PATH_MAX];
	int fd;
	bool is_alert;
	unsigned int rows;
	unsigned int columns;
	unsigned int slots;
	pthread_mutex_t lock;
};

/* Some of a row's columns, counted from 1. */
struct column_range {
	unsigned int first;
	unsigned int width;
};

/* A path or a name that is returned by value, so that it needs no buffer. */
struct short_text {
	char text[2 * NAME_MAX];
};

/* absence.c; these add to the current message which step of the installation is missing. */
void charoled_explain_absence(void);
void charoled_explain_bus_error(const struct charoled_display *display, int error);

/* access.c; these start a message for the errno @error, and return the library's error. */
int charoled_fail_to_open(const char *path, int error);
int charoled_fail_at_attribute(const char *path, int error);

/* find.c */
int charoled_find_display(struct charoled_display *display, const char *which);

/* display.c */
int charoled_check_present(const struct charoled_display *display);
int charoled_check_dialect(struct charoled_display *display);

/* attribute.c */
struct short_text charoled_format(const char *format, ...) __attribute((format(printf, 1, 2)));
struct short_text charoled_attribute_path(const struct charoled_display *display, const char *name);

/* marquee.c */
int charoled_get_marquee_text(struct charoled_display *display, unsigned int row,
			      char text[CHAROLED_VALUE_SIZE]);
int charoled_get_marquee_columns(struct charoled_display *display, unsigned int row,
				 struct column_range *columns);
int charoled_start_marquee(struct charoled_display *display, unsigned int row,
			   struct column_range columns, const char *text);
int charoled_end_marquee(struct charoled_display *display, unsigned int row);

#endif
