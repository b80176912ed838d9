// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The attributes glyph0 to glyph7. */

#include <stdio.h>
#include <stdlib.h>

#include "display/display.h"

#define VALUE_SIZE	(CHAROLED_GLYPH_ROWS * sizeof("0x1f "))

static int check_slot(const struct charoled_display *display, unsigned int slot)
{
	if (!display->slots)
		return charoled_fail(ERANGE, "%s has no glyph slots: its glyph-slots property is 0",
				     display->name);
	if (slot >= display->slots)
		return charoled_fail(ERANGE, "%s has no glyph slot %u; choose one from 0 to %u",
				     display->name, slot, display->slots - 1);
	return 0;
}

int charoled_display_set_glyph(struct charoled_display *display, unsigned int slot,
			       const uint8_t *rows)
{
	int ret = check_slot(display, slot);
	char value[VALUE_SIZE] = "";
	int length = 0;

	if (ret)
		return ret;

	for (int i = 0; rows && i < CHAROLED_GLYPH_ROWS; i++)
		length += sprintf(value + length, "%s%u", i ? " " : "", rows[i]);
	return charoled_display_set_attribute(display, charoled_format("glyph%u", slot).text,
					      value);
}

int charoled_display_get_glyph(struct charoled_display *display, unsigned int slot, uint8_t *rows)
{
	int ret = check_slot(display, slot);
	char value[VALUE_SIZE], *next = value;

	if (ret)
		return ret;

	ret = charoled_display_get_attribute(display, charoled_format("glyph%u", slot).text, value,
					     sizeof(value));
	if (ret < 0)
		return ret;

	for (int i = 0; i < CHAROLED_GLYPH_ROWS; i++)
		rows[i] = strtoul(next, &next, 16);
	return ret > 0;
}
