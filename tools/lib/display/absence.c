// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Why a display is missing or silent: the overlay, the module, the probe or the address. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "chip/models.h"
#include "display/display.h"

#define NO_ANSWER	"no answer at address"
#define PHANDLE_BYTES	4

static const struct bus {
	const char *name;
	const char *driver;	/* its module has the same name */
} buses[] = {
	{ "platform", "charoled-gpio" },
	{ "spi", "charoled-spi" },
	{ "i2c", "charoled-i2c" },
	{ }
};

static bool has_line_ending(const char *uevent, const char *start, const char *value)
{
	return strstr(uevent, charoled_format("%s%s\n", start, value).text);
}

/* On every bus, the uevent file has a line for each compatible string of a device. */
static bool has_compatible(const char *uevent, const void *compatible)
{
	return has_line_ending(uevent, "=", compatible);
}

static bool is_ours_and_unbound(const char *uevent, const void *unused)
{
	if (strstr(uevent, "DRIVER="))
		return false;

	for (const struct charoled_model *model = charoled_models; model->name; model++) {
		if (model->compatible && has_compatible(uevent, model->compatible))
			return true;
		if (!strstr(uevent, "OF_COMPATIBLE") &&
		    has_line_ending(uevent, "MODALIAS=i2c:", model->name))
			return true;
	}
	return false;
}

static bool has_phandle(const char *contents, const void *phandle)
{
	return !memcmp(contents, phandle, PHANDLE_BYTES);
}

/* Finds the first device on @bus whose @file @matches, and gives its name in @device. */
static bool find_device(char device[NAME_MAX], const char *bus, const char *file,
			bool (*matches)(const char *contents, const void *key), const void *key)
{
	char pattern[NAME_MAX], contents[CHAROLED_VALUE_SIZE] = "";
	int name_offset = sprintf(pattern, "/sys/bus/%s/devices/", bus);
	bool found = false;
	glob_t paths;

	sprintf(pattern + name_offset, "*/%s", file);
	if (glob(pattern, 0, NULL, &paths))
		return false;

	for (char **path = paths.gl_pathv; *path && !found; path++) {
		const char *name = *path + name_offset;

		found = read_small_file(*path, contents, sizeof(contents)) > 0 &&
			matches(contents, key);
		snprintf(device, NAME_MAX, "%.*s", (int)strcspn(name, "/"), name);
	}
	globfree(&paths);
	return found;
}

/*
 * Returns the line of @log that says why the last probe of @device failed, or NULL
 * if it did not fail. The driver logs its reason first. For most errors the driver
 * core then adds a line that has only the error's number.
 */
static const char *find_probe_error(char *log, const struct bus *bus, const char *device)
{
	const char *reason = NULL, *previous = NULL;
	struct short_text prefix = charoled_format("%s %s: ", bus->driver, device);

	while (log) {
		const char *line = strstr(strsep(&log, "\n"), prefix.text);
		const char *text;

		if (!line)
			continue;
		text = line + strlen(prefix.text);
		if (starts_with(text, "registered as"))
			reason = NULL;
		else if (starts_with(text, "error -") || starts_with(text, NO_ANSWER))
			reason = line;
		else if (starts_with(text, "probe "))
			reason = previous ? previous : line;
		previous = starts_with(text, "registered as") ? NULL : line;
	}
	return reason;
}

/* An I2C device is named after its adapter and its address, as in 1-0027. */
static unsigned int i2c_address(const char *device)
{
	const char *dash = strchr(device, '-');

	return dash ? strtoul(dash + 1, NULL, 16) : 0;
}

static void advise_on_address(const char *device)
{
	charoled_message_add("Check the power, SDA and SCL. To find the right address, run\n");
	charoled_message_add("  sudo apt install i2c-tools\n  sudo modprobe i2c-dev\n");
	charoled_message_add("  sudo i2cdetect -y %d\n", atoi(device));
	charoled_message_add("and put what it shows after 0x, as in %s.\n",
			     "dtoverlay=charoled-i2c,addr=0x3f");
	charoled_message_add("Or let 'sudo oledctl setup' find it.");
}

static void explain_probe_error(const char *reason, const char *device)
{
	charoled_message_add("the probe failed. The kernel says:\n  %s\n", reason);
	if (strstr(reason, NO_ANSWER))
		advise_on_address(device);
	else
		charoled_message_add("Correct the overlay's parameters or the wiring, and reboot.");
}

static void explain_unbind(const struct bus *bus, const char *device)
{
	charoled_message_add("%s is not bound to its driver, and no failed probe is logged.\n",
			     device);
	charoled_message_add("If it was unbound, bind it again with\n");
	charoled_message_add("  echo %s | sudo tee /sys/bus/%s/drivers/%s/bind\n", device,
			     bus->name, bus->driver);
	charoled_message_add("If that fails, 'sudo dmesg' says what it is waiting for.");
}

static void explain_without_log(const struct bus *bus, const char *device)
{
	charoled_message_add("%s is not bound to its driver.\n", device);
	if (strcmp(bus->name, "i2c")) {
		charoled_message_add("Either it was unbound or its probe failed; %s",
				     "'sudo oledctl status' says which.");
		return;
	}
	charoled_message_add("Unless it was unbound, its probe failed, %s 0x%02x;\n",
			     "most likely with " NO_ANSWER, i2c_address(device));
	charoled_message_add("'sudo oledctl status' says for certain.\n");
	advise_on_address(device);
}

static void explain_unbound(const struct bus *bus, const char *device)
{
	const char *reason;
	char *log;

	if (access(charoled_format("/sys/bus/%s/drivers/%s", bus->name, bus->driver).text, F_OK)) {
		charoled_message_add("the module is not loaded.\nRun 'sudo modprobe %s'. %s\n%s",
				     bus->driver, "If it is not found, it was not built for",
				     "this kernel: install the kernel's headers and run 'sudo dkms autoinstall'.");
		return;
	}

	log = read_kernel_log();
	reason = find_probe_error(log, bus, device);
	if (reason)
		explain_probe_error(reason, device);
	else if (log)
		explain_unbind(bus, device);
	else
		explain_without_log(bus, device);
	free(log);
}

/* Returns false if every display that the device tree describes has its driver. */
static bool explain_first_unbound(void)
{
	char device[NAME_MAX];

	for (const struct bus *bus = buses; bus->name; bus++) {
		if (find_device(device, bus->name, "uevent", is_ours_and_unbound, NULL)) {
			explain_unbound(bus, device);
			return true;
		}
	}
	return false;
}

int charoled_find_unbound_display(void)
{
	charoled_fail(0, "%s", "");
	return explain_first_unbound();
}

/* Whether the GPIO lines of the platform device @device are pins of an I2C expander. */
static bool is_on_backpack(const char *device)
{
	char path[PATH_MAX], phandle[PHANDLE_BYTES + 1], expander[NAME_MAX];

	snprintf(path, sizeof(path), "/sys/bus/platform/devices/%s/of_node/data-gpios", device);
	return read_small_file(path, phandle, sizeof(phandle)) == PHANDLE_BYTES &&
	       find_device(expander, "i2c", "of_node/phandle", has_phandle, phandle);
}

/* Raspberry Pi has two overlays for the kernel's hd44780 driver, with different replacements. */
static void explain_stock_overlay(const char *device)
{
	bool backpack = is_on_backpack(device);

	charoled_message_add("the loaded overlay is for the kernel's own hd44780 driver.\n");
	charoled_message_add("In /boot/firmware/config.txt, change dtoverlay=%s to\n",
			     backpack ? "hd44780-i2c-lcd" : "hd44780-lcd");
	charoled_message_add("dtoverlay=%s, keep its parameters, and reboot.\n",
			     backpack ? "charoled-i2c" : "charoled");
	charoled_message_add("Or let 'sudo oledctl setup' change it.");
}

void charoled_explain_absence(void)
{
	char device[NAME_MAX];

	if (explain_first_unbound())
		return;
	if (find_device(device, "platform", "uevent", has_compatible, "hit,hd44780")) {
		explain_stock_overlay(device);
		return;
	}
	charoled_message_add("no overlay for one is loaded.\n%s\n%s\n%s",
			     "Run 'sudo oledctl setup' to find and configure it, or do this by hand:",
			     "Add dtoverlay=charoled (or charoled-i2c, charoled-spi, charoled-spi-gpio)",
			     "to /boot/firmware/config.txt and reboot.");
}

/* Gives the last part of the path that the link @name in the display's folder leads to. */
static const char *follow_link(const struct charoled_display *display, const char *name,
			       char target[PATH_MAX])
{
	if (!realpath(charoled_attribute_path(display, name).text, target))
		return "";
	return basename(target);
}

/* A wrong address can show up here: with a supply or a reset line, the probe does not test it. */
void charoled_explain_bus_error(const struct charoled_display *display, int error)
{
	char target[PATH_MAX];
	bool on_i2c = !strcmp(follow_link(display, "device/subsystem", target), "i2c");
	const char *device = follow_link(display, "device", target);

	if (on_i2c && (error == ENXIO || error == EREMOTEIO || error == EIO)) {
		charoled_message_add(NO_ANSWER " 0x%02x.\n", i2c_address(device));
		advise_on_address(device);
	} else {
		errno = error;
		charoled_message_add("%m; check its wiring and 'sudo dmesg'");
	}
}
