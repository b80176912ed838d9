// SPDX-License-Identifier: GPL-2.0-only
/* The ways in which known boards connect an I2C expander to an LCD. */

#include <string.h>
#include <strings.h>

#include "layouts.h"

#define NONE	LAYOUT_NO_PIN

/* After the expander come RS, R/W, E, E2, DB4 to DB7, the backlight and its polarity. */
const struct backpack_layout backpack_layouts[] = {
	{ "usual", "YwRobot, DFRobot, SainSmart, Funduino, SYDZ", EXPANDER_PCF8574,
	  0, 1, 2, NONE, { 4, 5, 6, 7 }, 3, false },
	{ "lcm1602", "LCM1602", EXPANDER_PCF8574,
	  0, 1, 2, NONE, { 4, 5, 6, 7 }, 3, true },
	{ "mjkdz", "mjkdz, GY-I2CLCD", EXPANDER_PCF8574,
	  6, 5, 4, NONE, { 0, 1, 2, 3 }, 7, true },
	/* This must come before lcdxio, because its second controller answers as that layout. */
	{ "40x4-rw", "a 40x4 with E1 on P7 and E2 on P6", EXPANDER_PCF8574,
	  4, 5, 7, 6, { 0, 1, 2, 3 }, NONE, false },
	{ "lcdxio", "LCDXIO, LCDproc's default", EXPANDER_PCF8574,
	  4, 5, 6, NONE, { 0, 1, 2, 3 }, 7, true },
	{ "no-rw", "the usual pins, with R/W at ground", EXPANDER_PCF8574,
	  0, NONE, 2, NONE, { 4, 5, 6, 7 }, 3, false },
	{ "40x4", "a 40x4 with E1 on P1 and E2 on P2", EXPANDER_PCF8574,
	  0, NONE, 1, 2, { 4, 5, 6, 7 }, 3, false },
	{ "adafruit", "Adafruit's backpack", EXPANDER_MCP23008,
	  1, NONE, 2, NONE, { 3, 4, 5, 6 }, 7, false },
	{ "wide-hk", "WIDE.HK", EXPANDER_MCP23008,
	  4, 5, 7, NONE, { 0, 1, 2, 3 }, 6, false },
	/* Only the blue part of the plate's backlight is on port B. */
	{ "plate", "Adafruit's plate with five buttons", EXPANDER_MCP23017,
	  7, 6, 5, NONE, { 4, 3, 2, 1 }, 0, true },
	{ }
};

/* Returns NULL if no layout has this name. */
const struct backpack_layout *backpack_layout_find(const char *name)
{
	for (const struct backpack_layout *layout = backpack_layouts; layout->name; layout++)
		if (!strcasecmp(name, layout->name))
			return layout;
	return NULL;
}

/* Compares the pins that are needed to show text, which leaves out R/W and the backlight. */
bool backpack_layout_has_pins_of(const struct backpack_layout *a, const struct backpack_layout *b)
{
	return a->expander == b->expander && a->rs == b->rs && a->enable == b->enable &&
	       a->enable2 == b->enable2 && !memcmp(a->data, b->data, sizeof(a->data));
}
