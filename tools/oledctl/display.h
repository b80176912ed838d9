/* SPDX-License-Identifier: GPL-2.0-only */
/* What the commands share in their use of libcharoled. What fails here ends the program. */

#ifndef OLEDCTL_DISPLAY_H
#define OLEDCTL_DISPLAY_H

#include <charoled.h>

#include "command.h"

/* display.c */
int check(int result);
struct charoled_display *open_display(const struct arguments *arguments, unsigned int flags);
struct charoled_page *new_page(struct charoled_display *display);
void show_page(struct charoled_display *display, struct charoled_page *page);
void pause_for(double seconds);
char *sysfs_path(struct charoled_display *display, const char *name);
const char *follow_link(struct charoled_display *display, const char *name);
bool find_i2c_address(struct charoled_display *display, unsigned int *bus, unsigned int *address);
char **list_attributes(struct charoled_display *display, int access);
const char *read_attribute(struct charoled_display *display, const char *name);
bool attribute_is(struct charoled_display *display, const char *name, const char *value);
bool wake_if_dark(struct charoled_display *display);
void warn_if_blanked(struct charoled_display *display);
void warn_if_hidden(struct charoled_display *display, unsigned int row, unsigned int count);

/* picture.c */
void print_picture(struct charoled_display *display);
void print_escaped_line(const char *indent, const char *text);
void print_setting(const char *indent, const char *name, const char *value);

#endif
