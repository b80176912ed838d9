// SPDX-License-Identifier: GPL-2.0-only
/* What a display is, and how it is connected. */

#include "input.h"
#include "lib/util.h"
#include "status/status.h"

void print_heading(struct charoled_display *display)
{
	const char *name = charoled_display_name(display);
	const char *tty = format_text("ttyOLED%s", name + strlen("oled"));

	printf("%s: %ux%u\n", name, charoled_display_columns(display),
	       charoled_display_rows(display));
	print_setting(INDENT, "device", charoled_display_path(display));
	if (!access(format_text("/sys/class/tty/%s", tty), F_OK))
		print_setting(INDENT, "tty", format_text("/dev/%s", tty));
}

static const char *describe_bus(struct charoled_display *display)
{
	unsigned int bus, address;

	if (find_i2c_address(display, &bus, &address))
		return format_text("I2C %u, address 0x%02x", bus, address);
	if (!strcmp(follow_link(display, "device/subsystem"), "spi"))
		return format_text("SPI, %s", follow_link(display, "device"));
	return "GPIO";
}

void print_wiring(struct charoled_display *display)
{
	const char *compatible = read_first_line(sysfs_path(display, "device/of_node/compatible"));
	const char *name = read_first_line(sysfs_path(display, "device/name"));

	/* A display that was made through new_device has a name in place of a compatible. */
	if (*compatible)
		print_setting(INDENT, "compatible", compatible);
	else if (*name)
		print_setting(INDENT, "name", name);

	print_setting(INDENT, "bus", describe_bus(display));
	print_pins(sysfs_path(display, "device/of_node"));
}
