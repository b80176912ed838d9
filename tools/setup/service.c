// SPDX-License-Identifier: GPL-2.0-only
/* Offers the status pages, which a systemd service shows on oled0. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "machine.h"
#include "steps.h"

#define SERVICE		"charoled-status.service"
#define SERVICE_DISPLAY	"/sys/class/oled/oled0"
#define RUNTIME_UNITS	"/run/systemd/system"
#define UNIT_FOLDERS	"{/etc,/usr/local/lib,/usr/lib,/lib}/systemd/system"
/* This file has the service's option. It also tells --undo that setup enabled the service. */
#define DROP_IN		"/etc/systemd/system/" SERVICE ".d/oledctl-setup.conf"

static const char offer[] =
	"\n"
	"The service " SERVICE " shows this machine's address, temperature\n"
	"and load from boot on. Leave it off if a program of yours is to use the display.\n";

static bool is_enabled(void)
{
	return *machine_glob("/etc/systemd/system/*.wants/" SERVICE);
}

static void resume_service(void)
{
	MACHINE_RUN("systemctl", "--quiet", "--runtime", "unmask", SERVICE);
	if (machine_has(SERVICE_DISPLAY))
		MACHINE_RUN("systemctl", "start", SERVICE);
}

/*
 * The service starts whenever oled0 appears, and would overwrite the patterns. This
 * prevents that until the program ends. If oled0 exists now, it is another display.
 */
void service_pause(void)
{
	if (!is_enabled() || !machine_has(RUNTIME_UNITS) || machine_has(SERVICE_DISPLAY))
		return;
	/* A mask that the user has set must stay. */
	if (!machine_has(RUNTIME_UNITS "/" SERVICE) &&
	    MACHINE_RUN("systemctl", "--quiet", "--runtime", "mask", SERVICE))
		atexit(resume_service);
}

/* @display_name is NULL if the display comes only with the next boot. */
void service_offer(const char *display_name)
{
	const char *drop_in;
	bool has_keys;

	if (!ask_user_is_watching() || is_enabled() || !machine_has(RUNTIME_UNITS) ||
	    !*machine_glob(UNIT_FOLDERS "/" SERVICE) || strcmp(display_name ?: "oled0", "oled0"))
		return;

	fputs(offer, stdout);
	if (!ask_yes_no("Enable it?", false, "--yes"))
		return;
	has_keys = ask_yes_no("Use buttons to turn its pages? Other programs then lose them.",
			      false, "--yes");
	drop_in = format_text("# Written by oledctl setup. \"oledctl setup --undo\" removes it.\n"
			      "[Service]\nEnvironment=KEYS=%s\n", has_keys ? "--keys" : "");
	machine_replace(DROP_IN, drop_in, strlen(drop_in));
	if (!MACHINE_RUN("systemctl", "daemon-reload") ||
	    !MACHINE_RUN("systemctl", "enable", SERVICE) ||
	    (display_name && !MACHINE_RUN("systemctl", "restart", SERVICE)))
		warnx("the service did not start; see 'systemctl status %s'", SERVICE);
}

/* Returns whether setup had enabled it. */
bool service_undo(bool dry_run)
{
	if (!machine_has(DROP_IN))
		return false;
	printf("%s %s.\n", dry_run ? "Would disable" : "Disabling", SERVICE);
	if (dry_run)
		return true;
	MACHINE_RUN("systemctl", "disable", SERVICE);
	MACHINE_RUN("systemctl", "stop", SERVICE);
	machine_remove(DROP_IN);
	MACHINE_RUN("systemctl", "daemon-reload");
	return true;
}
