// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a Raspberry Pi's config.txt that can affect a display, for a report. */

#include <stdlib.h>

#include "input.h"
#include "lib/util.h"
#include "status/status.h"

static const char *const paths[] = { "/boot/firmware/config.txt", "/boot/config.txt", NULL };
static const char *const topics[] = { "charoled", "hd44780", "i2c", "spi", "pwm", NULL };

static bool names_a_topic(const char *line)
{
	for (const char *const *topic = topics; *topic; topic++)
		if (strstr(line, *topic))
			return true;
	return false;
}

/* A message may have commas, so the rest of its line is left out too. */
static void print_line(const char *line)
{
	const char *message = strstr(line, "message=");

	if (message)
		line = format_text("%.*smessage=(the rest is left out)", (int)(message - line),
				   line);
	print_escaped_line(INDENT, line);
}

/* A section's filter may be the board's serial number or a monitor's name, which are private. */
static const char *public_filter(const char *line)
{
	if (!strncasecmp(line, "[0x", 3))
		return "[a serial number]";
	if (!strncasecmp(line, "[EDID", 5))
		return "[a monitor]";
	return format_text("%.*s]", (int)strcspn(line, "]"), line);
}

/* The dtparam lines that follow a dtoverlay line belong to that overlay. */
static void print_relevant_lines(char *text)
{
	bool in_our_overlay = false;

	for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
		line += strspn(line, " \t");
		if (starts_with(line, "dtoverlay"))
			in_our_overlay = names_a_topic(line);

		if (*line == '[')
			print_line(public_filter(line));
		else if (starts_with(line, "include "))
			print_line(line);
		else if (starts_with(line, "dt") && (in_our_overlay || names_a_topic(line)))
			print_line(line);
	}
}

void print_boot_configuration(void)
{
	const char *const *path = paths;
	struct input file;
	char *text;

	while (*path && access(*path, F_OK))
		path++;
	if (!*path)
		return;

	printf("\n%s:\n", *path);
	if (access(*path, R_OK)) {
		puts(INDENT NEEDS_ROOT);
		return;
	}

	file = input_from_file(*path);
	if (charoled_decode_text(&text, file.bytes, file.length, *path, CHAROLED_DECODE_TRIM) < 0)
		printf(INDENT "%s\n", charoled_error_message());
	else
		print_relevant_lines(text);
}
