// SPDX-License-Identifier: GPL-2.0-only
/*
 * A udev rule that adds the display whenever its I2C adapter appears. Bus numbers
 * change from boot to boot, so it knows the adapter by its path and its name.
 */

#include <err.h>
#include <fnmatch.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "machine.h"
#include "steps.h"

/* These match numbers that change between boots. The first group of each is the number. */
static const char *const changing_numbers[] = {
	"i2c-([0-9]+)",
	"/usb([0-9]+)/",
	"/([0-9]+)-[0-9]",			/* the bus of a USB port or an I2C client */
	":[0-9A-F]{4}\\.([0-9A-F]{4})/",	/* a HID device */
	"hidraw([0-9]+)",
	" at bus ([0-9]+ device [0-9]+)",	/* the name of i2c-tiny-usb and its relatives */
	"\\.([0-9]+)\\.auto/",
	NULL
};

static char *replace_with_star(char *text, const char *expression)
{
	regmatch_t match[2];
	regex_t regex;

	if (regcomp(&regex, expression, REG_EXTENDED))
		errx(EXIT_FAILURE, "cannot compile %s", expression);
	while (!regexec(&regex, text, 2, match, 0))
		text = format_text("%.*s*%s", (int)match[1].rm_so, text, text + match[1].rm_eo);
	regfree(&regex);
	return text;
}

/* Makes a udev pattern, with a question mark for each character that is special in a rule. */
static char *pattern_for(const char *text)
{
	char *pattern = setup_printable(text);

	for (char *c = pattern; *c; c++)
		if (strchr("\"\\*[]|", *c))
			*c = '?';
	for (const char *const *expression = changing_numbers; *expression; expression++)
		pattern = replace_with_star(pattern, *expression);
	return pattern;
}

static const char *device_path(const char *adapter)
{
	return (machine_resolve(adapter) ?: "/sys") + strlen("/sys");
}

/* Returns NULL if the rule would also match another adapter, which the consent does not cover. */
const char *udev_rule_text(const struct i2c_consent *consent, const char *device_name)
{
	const char *path = pattern_for(device_path(bus_folder(consent->bus)));
	const char *name = pattern_for(bus_name(consent->bus));
	unsigned int matches = 0;

	for (char **adapter = machine_glob("/sys/bus/i2c/devices/i2c-[0-9]*"); *adapter; adapter++)
		matches += !fnmatch(path, device_path(*adapter), 0) &&
			   !fnmatch(name, machine_read_line(format_text("%s/name", *adapter)), 0);
	if (matches != 1)
		return NULL;

	return format_text("# Written by oledctl setup. \"oledctl setup --undo\" removes it.\n"
			   "ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNEL==\"i2c-*\", \\\n"
			   "\tDEVPATH==\"%s\", \\\n"
			   "\tATTR{name}==\"%s\", \\\n"
			   "\tATTR{new_device}=\"%s 0x%02x\"\n",
			   path, name, device_name, consent->address);
}
