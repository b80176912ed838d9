// SPDX-License-Identifier: GPL-2.0-only
/* A display's overlay with its parameters. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "machine.h"
#include "overlay.h"

/* The firmware ignores the rest of a longer line. Older versions stop at the second figure. */
#define MAX_LINE_LENGTH		98
#define SAFE_LINE_LENGTH	78

/* The first overlay for each connection is the one that a new line starts with. */
static const struct display_overlay {
	const char *name;
	enum connection connection;
} display_overlays[] = {
	{ "charoled", CONNECTION_PARALLEL },
	{ "charoled-i2c", CONNECTION_I2C },
	{ "charoled-mcp23008", CONNECTION_I2C },
	{ "charoled-mcp23017", CONNECTION_I2C },
	{ "charoled-spi", CONNECTION_SPI },
	{ "charoled-spi-gpio", CONNECTION_SPI },
	{ "hd44780-i2c-lcd", CONNECTION_I2C },
	{ "hd44780-lcd", CONNECTION_PARALLEL },
	{ }
};

/* The parameters of those overlays. The firmware passes any other to the board's own tree. */
static const char *const display_parameters[] = {
	"5v", "8080", "8bit", "addr", "backlight", "bias", "bl_active_low", "blank_at_shutdown",
	"boot_message", "buffer_width", "bus", "contrast", "cs", "display_height", "display_width",
	"follower", "font_table", "glyph_slots", "gpio_bl", "i2c-path", "instruction_time",
	"module", "oled[0-3]", "pin_*", "read_back", "rgb", "sequential_segments",
	"shutdown_message", "speed", "split_line", "upside_down", "vdd_active_low", NULL
};

/* Returns CONNECTION_UNKNOWN if the overlay is not for a display. */
enum connection overlay_connection(const char *name)
{
	const struct display_overlay *overlay = display_overlays;

	while (overlay->name && strcmp(overlay->name, name))
		overlay++;
	return overlay->connection;
}

const char *overlay_for(enum connection connection)
{
	const struct display_overlay *overlay = display_overlays;

	while (overlay->connection != connection)
		overlay++;
	return overlay->name;
}

static char *name_of(const char *parameter)
{
	return format_text("%.*s", (int)strcspn(parameter, "="), parameter);
}

bool overlay_takes(const char *parameter)
{
	const char *name = name_of(parameter);

	for (const char *const *pattern = display_parameters; *pattern; pattern++)
		if (setup_matches(name, *pattern))
			return true;
	return false;
}

/* Turns an overlay for the kernel's hd44780 driver into ours, which has the same parameters. */
void overlay_convert(struct overlay *overlay)
{
	if (!strcmp(overlay->name, "hd44780-i2c-lcd"))
		overlay->name = "charoled-i2c";
	if (!strcmp(overlay->name, "hd44780-lcd")) {
		overlay->name = "charoled";
		overlay_set(overlay, "module=hd44780");
	}
}

/* Returns @overlay->count if there is no such parameter. */
static unsigned int find_parameter(const struct overlay *overlay, const char *name)
{
	unsigned int i = 0;

	while (i < overlay->count && strcmp(name_of(overlay->parameters[i]), name))
		i++;
	return i;
}

void overlay_set(struct overlay *overlay, const char *parameter)
{
	unsigned int i = find_parameter(overlay, name_of(parameter));

	if (i == OVERLAY_MAX_PARAMETERS)
		errx(EXIT_FAILURE, "the overlay %s has too many parameters", overlay->name);
	overlay->parameters[i] = parameter;
	if (i == overlay->count)
		overlay->count++;
}

void overlay_set_number(struct overlay *overlay, const char *name, unsigned int value)
{
	overlay_set(overlay, format_text("%s=%u", name, value));
}

/* Removes the parameters whose names match; see setup_matches(). */
void overlay_remove(struct overlay *overlay, const char *pattern)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < overlay->count; i++)
		if (!setup_matches(name_of(overlay->parameters[i]), pattern))
			overlay->parameters[kept++] = overlay->parameters[i];
	overlay->count = kept;
}

/* Returns the value, "on" for a name alone, or NULL if the parameter is not given. */
const char *overlay_get(const struct overlay *overlay, const char *name)
{
	unsigned int i = find_parameter(overlay, name);
	const char *equals;

	if (i == overlay->count)
		return NULL;
	equals = strchr(overlay->parameters[i], '=');
	return equals ? equals + 1 : "on";
}

/* Reads a number or a truth value as the firmware does. Any other word counts as @unset. */
unsigned int overlay_number(const struct overlay *overlay, const char *name, unsigned int unset)
{
	const char *value = overlay_get(overlay, name);
	unsigned long number;
	char *end;

	if (!value)
		return unset;
	if (setup_matches(value, "@(on|yes|true|y)"))
		return 1;
	if (setup_matches(value, "@(off|no|false|n)"))
		return 0;
	number = strtoul(value, &end, 0);
	return end == value || *end ? unset : number;
}

/* Returns the parameter that fixes the display's number, such as "oled1", or NULL. */
const char *overlay_alias(const struct overlay *overlay)
{
	for (unsigned int i = 0; i < overlay->count; i++)
		if (setup_matches(name_of(overlay->parameters[i]), "oled[0-3]"))
			return name_of(overlay->parameters[i]);
	return NULL;
}

char *overlay_text(const struct overlay *overlay)
{
	char *text = format_text("%s", overlay->name);

	for (unsigned int i = 0; i < overlay->count; i++)
		text = format_text("%s,%s", text, overlay->parameters[i]);
	return text;
}

/* A dtoverlay line, continued in dtparam lines if it is long. Each ends with @newline. */
char *overlay_config_lines(const struct overlay *overlay, const char *newline)
{
	char *line = format_text("dtoverlay=%s", overlay->name);
	const char *finished = "";

	for (unsigned int i = 0; i < overlay->count; i++) {
		const char *parameter = overlay->parameters[i];

		if (strlen(line) + 1 + strlen(parameter) <= SAFE_LINE_LENGTH) {
			line = format_text("%s,%s", line, parameter);
			continue;
		}
		finished = format_text("%s%s%s", finished, line, newline);
		line = format_text("dtparam=%s", parameter);
		if (strlen(line) > MAX_LINE_LENGTH)
			errx(EXIT_FAILURE, "%s is too long: a line of config.txt has %d characters",
			     setup_printable(name_of(parameter)), MAX_LINE_LENGTH);
	}
	return format_text("%s%s%s", finished, line, newline);
}
