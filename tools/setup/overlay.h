/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's overlay with its parameters, as in "charoled-i2c,addr=0x27". */

#ifndef SETUP_OVERLAY_H
#define SETUP_OVERLAY_H

#include <stdbool.h>

#include "setup.h"

#define OVERLAY_MAX_PARAMETERS	64

struct overlay {
	const char *name;
	unsigned int count;
	/* Each is "name=value", or a name alone. No name occurs twice. */
	const char *parameters[OVERLAY_MAX_PARAMETERS];
};

enum connection overlay_connection(const char *name);
const char *overlay_for(enum connection connection);
bool overlay_takes(const char *parameter);
void overlay_convert(struct overlay *overlay);

void overlay_set(struct overlay *overlay, const char *parameter);
void overlay_set_number(struct overlay *overlay, const char *name, unsigned int value);
void overlay_remove(struct overlay *overlay, const char *pattern);
const char *overlay_get(const struct overlay *overlay, const char *name);
unsigned int overlay_number(const struct overlay *overlay, const char *name, unsigned int unset);
const char *overlay_alias(const struct overlay *overlay);
char *overlay_text(const struct overlay *overlay);
char *overlay_config_lines(const struct overlay *overlay, const char *newline);

#endif
