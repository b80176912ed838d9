// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes, through sysfs and down to the module. The KUnit suite
 * charoled-attributes has the values that each accepts.
 */

#include <glob.h>
#include <sys/stat.h>

#include "lib/cases.h"

#define MESSAGE_MAX	1024

static bool refuses_bad_input(struct sim *s, const char *name)
{
	return (sim_set(s, name, "1%cx", '\0') == -EINVAL &&
		sim_set(s, name, "1%01100d", 0) == -EINVAL) ||
	       sim_complain("%s took a NUL or a very long number", name);
}

/* The list comes from sysfs, so that it includes every new attribute. */
static bool each_refuses_bad_input(struct sim *s)
{
	int writable = 0;
	glob_t found;
	bool ok = !glob(sim_format("%s/*", s->sysfs), 0, NULL, &found) && starts_cleanly(s);

	for (char **path = found.gl_pathv; ok && *path; path++) {
		struct stat st;

		if (lstat(*path, &st) || !S_ISREG(st.st_mode) || !(st.st_mode & 0200) ||
		    !strcmp(basename(*path), "uevent"))
			continue;

		ok = refuses_bad_input(s, basename(*path));
		writable++;
	}
	globfree(&found);
	return ok && within("attributes", writable, 20, INT_MAX) && sim_shows(s, "") &&
	       counted(s, "edges", 0, 0) && sim_set(s, "rows", "1") == -EACCES &&
	       sim_set(s, "columns", "8") == -EACCES && sim_set(s, "lit", "1") == -EACCES;
}

/* bash writes each line with a write() of its own. */
static bool shutdown_message_takes_lines(struct sim *s)
{
	int fd = open(sim_format("%s/shutdown_message", s->sysfs), O_WRONLY | O_TRUNC);

	return put(fd, "Off\n") && put(fd, "Unplug\n") && !close(fd) &&
	       attribute_is(s, "shutdown_message", "Off\nUnplug") && sim_shows(s, "") &&
	       !sim_set(s, "shutdown_message", "%0*d", MESSAGE_MAX, 0) &&
	       sim_set(s, "shutdown_message", "1%0*d", MESSAGE_MAX, 0) == -EINVAL &&
	       strspn(sim_get(s, "shutdown_message"), "0") == MESSAGE_MAX;
}

static bool has_only_what_the_module_has(struct sim *s)
{
	return sim_get(s, "glyph5") && !sim_get(s, "glyph6") && sim_get(s, "marquee2_columns") &&
	       !sim_get(s, "marquee3") && !sim_get(s, "marquee3_columns") &&
	       !sim_get(s, "backlight") && !sim_get(s, "brightness") &&
	       sim_takes(s, "dialect", "charlcd") && sim_print(s, "\033[LG61f1f;a\006b") &&
	       sim_shows(s, "a b");
}

/* The brightness and the contrast last through blanking, a refresh, a reset and a suspend. */
static bool keeps_its_levels(struct sim *s)
{
	struct sim_panel before = sim_synced(s), after;

	if (!sim_prints_page(s, "21°C") || !sim_takes(s, "blank", "1") || sim_synced(s).lit ||
	    !sim_takes(s, "blank", "0") || !sim_refresh(s) || !sim_reset(s) ||
	    !sim_suspend_and_resume() || !sim_shows(s, "21°C"))
		return false;

	after = sim_look(s);
	return equals("contrast", after.contrast, before.contrast) &&
	       equals("dim", after.dim, before.dim) && equals("duty", after.duty, before.duty);
}

static bool sets_contrast(struct sim *s, const char *attribute, const char *value, int contrast)
{
	return sim_takes(s, attribute, value) &&
	       equals("contrast", sim_synced(s).contrast, contrast);
}

/* The controller takes the low four bits and the high two in different instructions. */
static bool has_contrast(struct sim *s)
{
	return attribute_is(s, "contrast", "32") && sets_contrast(s, "contrast", "0", 0) &&
	       sets_contrast(s, "contrast", "63", 63) && sets_contrast(s, "contrast", "31", 31) &&
	       keeps_its_levels(s);
}

static bool dims_by_contrast(struct sim *s)
{
	return attribute_is(s, "brightness", "50") && sim_synced(s).contrast == 0x7f &&
	       !sim_get(s, "contrast") && sets_contrast(s, "brightness", "100", 0xff) &&
	       sets_contrast(s, "brightness", "20", 0x33) && keeps_its_levels(s);
}

static bool dims_by_converter(struct sim *s)
{
	return attribute_is(s, "brightness", "100") &&
	       sim_takes(s, "brightness", "50") && !sim_synced(s).dim &&
	       sim_takes(s, "brightness", "49") && sim_synced(s).dim && keeps_its_levels(s) &&
	       sim_takes(s, "brightness", "100") && !sim_synced(s).dim;
}

/* Setting the brightness does not turn on a backlight that is off. */
static bool dims_by_pwm(struct sim *s)
{
	return sim_takes(s, "backlight", "0") && sim_takes(s, "brightness", "1") &&
	       equals("duty", sim_synced(s).duty, 0) && sim_takes(s, "backlight", "1") &&
	       equals("duty", sim_synced(s).duty, 1) && sim_takes(s, "brightness", "30") &&
	       equals("duty", sim_synced(s).duty, 30) && keeps_its_levels(s);
}

static const struct display_case cases[] = {
	{ "each refuses bad input, and sends nothing", each_refuses_bad_input,
	  "nhd-0216szw backlight=gpio" },
	{ "shutdown_message takes a line at a time, up to a limit", shutdown_message_takes_lines },
	{ "a display has only those that suit it", has_only_what_the_module_has, "st7032 slots=6" },
	{ "contrast", has_contrast, "aqm1602" },
	{ "brightness", dims_by_contrast, "us2066 bus=spi8" },
	{ "brightness", dims_by_converter, "ws0010 width=8" },
	{ "brightness", dims_by_pwm, "st7066u backlight=pwm" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
