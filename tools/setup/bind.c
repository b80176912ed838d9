// SPDX-License-Identifier: GPL-2.0-only
/* Makes the kernel drive the display now: through dtoverlay on a Raspberry Pi, else new_device. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "device_tree.h"
#include "existing.h"
#include "machine.h"
#include "steps.h"
#include "wiring.h"

/* A probe that waits for an expander's driver finishes in the background. */
#define PROBE_TIMEOUT_US	3000000
#define PROBE_POLL_US		50000

/* The display that was added and may still be taken back, or NULL. */
static const struct plan *added;

/* dtoverlay reports whether the overlay applied, and not whether the probe succeeded. */
static const char *wait_for_new_display(char **old)
{
	int64_t deadline = machine_now_us() + PROBE_TIMEOUT_US;

	do {
		for (char **display = machine_glob("/sys/class/oled/oled*"); *display; display++) {
			char **known = old;

			while (*known && strcmp(*known, *display))
				known++;
			if (!*known && machine_wait_for(format_text("/dev/%s", basename(*display))))
				return basename(*display);
		}
		machine_sleep(PROBE_POLL_US);
	} while (machine_now_us() < deadline);

	errx(EXIT_FAILURE, "the driver could not start the display, so nothing was stored.\n"
	     "'sudo dmesg | grep charoled' gives the reason.");
}

static void load_driver(const struct plan *plan)
{
	const char *module = "charoled_gpio";

	if (plan->connection == CONNECTION_SPI)
		module = "charoled_spi";
	else if (!strcmp(plan->overlay.name, "charoled-i2c"))
		module = "charoled_i2c";
	if (!machine_has(format_text("/sys/module/%s", module)) && !MACHINE_RUN("modprobe", module))
		errx(EXIT_FAILURE, "the driver is not installed for this kernel.\n"
		     "Run 'sudo make install' in its source, or 'sudo dkms autoinstall'.");
}

static int write_bus_attribute(const struct plan *plan, const char *attribute, const char *name)
{
	const struct i2c_consent *consent = plan->consent;

	return machine_write_attribute(format_text("%s/%s", bus_folder(consent->bus), attribute),
				       format_text("%s%s0x%02x", name, *name ? " " : "",
						   consent->address));
}

static bool apply_overlay(const struct plan *plan)
{
	const char *command[OVERLAY_MAX_PARAMETERS + 3] = { "dtoverlay", plan->overlay.name };
	struct overlay overlay = plan->overlay;

	/* The RGB backlight has another address, and the user has not agreed to writes there. */
	overlay_remove(&overlay, "rgb");
	/* An alias works only at boot, and the old line may have left a node with that name. */
	if (!strcmp(overlay.name, "charoled-i2c"))
		overlay_remove(&overlay, "oled?");
	memcpy(command + 2, overlay.parameters, overlay.count * sizeof(*command));
	return machine_run(command, NULL);
}

void bind_take_back(void)
{
	const struct plan *plan = added;

	added = NULL;
	if (plan && plan->config)
		MACHINE_RUN("dtoverlay", "-r", plan->overlay.name);
	else if (plan)
		write_bus_attribute(plan, "delete_device", "");
}

/* Keeps the display that was added. If setup exits before this call, it is removed again. */
void bind_keep(void)
{
	if (added)
		existing_forget();
	added = NULL;
}

static const char *add_display(const struct plan *plan)
{
	const char *name = described_device_name(&plan->overlay);
	char **old = machine_glob("/sys/class/oled/oled*");

	if (plan->config) {
		if (!apply_overlay(plan))
			return NULL;
	} else if (!name) {
		return NULL;
	} else if (write_bus_attribute(plan, "new_device", name)) {
		err(EXIT_FAILURE, "cannot add %s to bus %u", name, plan->consent->bus);
	}
	added = plan;
	atexit(bind_take_back);
	return wait_for_new_display(old);
}

/* Adds the display for a moment, to show patterns. @plan must last until bind_take_back(). */
const char *bind_for_trial(const struct plan *plan)
{
	if (plan->existing)
		return NULL;
	load_driver(plan);
	return add_display(plan);
}

enum origin {
	FROM_BOOT,
	FROM_LAST_OVERLAY,
	FROM_EARLIER_OVERLAY,
};

/* "dtoverlay -l" prints lines such as "1:  charoled-i2c  addr=0x27 bl_active_low=true". */
static enum origin find_origin(const struct plan *plan)
{
	const char *const command[] = { "dtoverlay", "-l", NULL };
	enum origin origin = FROM_BOOT;
	char *lines;

	if (!plan->config || !machine_run(command, &lines))
		return FROM_BOOT;
	while (lines) {
		char *line = strsep(&lines, "\n"), *rest, *word;
		struct overlay overlay = { };

		if (!setup_matches(line, "+([0-9]):+( )[! ]*"))
			continue;
		overlay.name = strtok_r(strchr(line, ':') + 1, " ", &rest);
		while ((word = strtok_r(NULL, " ", &rest)))
			if (overlay_takes(word))
				overlay_set(&overlay, word);
		if (describes_same_place(plan, &overlay))
			origin = FROM_LAST_OVERLAY;
		else if (origin != FROM_BOOT)
			origin = FROM_EARLIER_OVERLAY;
	}
	return origin;
}

/* Removes the old device. Returns NULL, or the reason why that needs a reboot. */
static const char *remove_existing(const struct plan *plan)
{
	const struct existing *existing = plan->existing;

	if (!existing->node) {
		if (write_bus_attribute(plan, "delete_device", ""))
			return "the board's firmware or another driver made the old device";
		existing_forget();
		return NULL;
	}
	/* The kernel's node can stay: unbound, it uses no pins, and our node has another name. */
	if (existing->is_kernels && !existing->expander)
		return NULL;

	switch (find_origin(plan)) {
	case FROM_BOOT:
		return "the old settings were loaded at boot, and cannot be changed until the next";
	case FROM_EARLIER_OVERLAY:
		return "removing the old overlay would restart the devices of later overlays";
	case FROM_LAST_OVERLAY:
		break;
	}
	if (!MACHINE_RUN("dtoverlay", "-r"))
		return "the old overlay cannot be removed";
	existing_forget();
	return NULL;
}

static bool is_right_already(const struct plan *plan)
{
	const struct existing *existing = plan->existing;

	if (plan->connection == CONNECTION_PARALLEL &&
	    !wiring_has_same_pins(&plan->overlay, &existing->overlay))
		return false;
	return existing->node && !existing->is_kernels &&
	       described_alike(&plan->overlay, &existing->overlay);
}

/* Ubuntu keeps its overlays one folder further down. */
static void require_overlay_file(const struct plan *plan)
{
	if (!*machine_glob(format_text("%s/{,*/}overlays/%s.dtbo", plan->config->folder,
				       plan->overlay.name)))
		errx(EXIT_FAILURE, "the overlay %s is not installed in %s/overlays",
		     plan->overlay.name, plan->config->folder);
}

const char *bind_display(struct plan *plan)
{
	const char *name;

	load_driver(plan);
	if (plan->existing && is_right_already(plan)) {
		char **old = machine_glob("/sys/class/oled/oled*");

		existing_bind(plan->existing);
		return wait_for_new_display(old);
	}
	if (!plan->config && !described_device_name(&plan->overlay))
		return NULL;
	if (plan->existing)
		plan->reboot_reason = remove_existing(plan);
	if (plan->reboot_reason)
		return NULL;

	name = add_display(plan);
	if (!name) {
		require_overlay_file(plan);
		plan->reboot_reason = "this system cannot load the overlay while it runs";
	}
	return name;
}
