// SPDX-License-Identifier: GPL-2.0-only
/* Works out which module is at the address that the user has agreed to. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "identify.h"
#include "machine.h"
#include "steps.h"

static bool is_us2066(const char *module)
{
	return !strcmp(module_model(module)->profile->name, "US2066");
}

static const char *place_of(const struct plan *plan)
{
	return format_text("0x%02x on bus %u", plan->consent->address, plan->consent->bus);
}

static void refuse_other_module(const struct plan *plan, bool fits, const char *found)
{
	if (!fits)
		errx(EXIT_FAILURE, "%s is %s, so it cannot be the module %s", place_of(plan),
		     found, plan->module);
}

static void found_expander(struct plan *plan, const struct i2c_writer *device,
			   enum expander expander)
{
	const char *module = plan_module(plan);

	refuse_other_module(plan, !plan->module || !module_has_own_i2c(module), "a backpack");
	plan_set_expander(plan, expander);
	plan_set_module(plan, module_has_own_i2c(module) ? "hd44780" : module);
	avoid_name_clash(plan);
	examine_backpack(plan, device, expander);
}

static void found_us2066(struct plan *plan)
{
	const char *module = plan_module(plan);

	refuse_other_module(plan, !plan->module || is_us2066(module), "a US2066");
	printf("%s is a character OLED with a US2066 or SSD1311.\n", place_of(plan));
	plan_set_module(plan, is_us2066(module) ? module : "us2066");
	if (module_is_bare_controller(described_module(&plan->overlay)))
		puts("A Wide.HK board stays dark until it is named. For one of those, run setup\n"
		     "with --module widehk-1602 or --module widehk-2004.");
}

static void found_pixel_oled(struct plan *plan)
{
	warnx("%s seems to be a pixel OLED, with an SSD1306 or SH1106.\n"
	      "Those are not supported: charoled drives only character displays.\n"
	      "The kernel's own driver for them is ssd130x, or ssd1307fb.", place_of(plan));
	if (!plan->module || !ask_user_is_watching() ||
	    !ask_yes_no(format_text("Treat it as the %s all the same?", plan->module), false, ""))
		exit(EXIT_FAILURE);
	plan_set_module(plan, plan->module);
}

static void found_write_only(struct plan *plan)
{
	const char *module = plan->module ?: choose_i2c_module(plan, false);

	refuse_other_module(plan, module_has_own_i2c(module), "a chip that cannot be read");
	plan_set_module(plan, module);
}

/* Only the driver can switch on a module whose reset or supply is on a GPIO pin. */
static void found_nothing(struct plan *plan)
{
	if (!overlay_get(&plan->overlay, "pin_reset") && !overlay_get(&plan->overlay, "pin_vdd"))
		errx(EXIT_FAILURE, "nothing answers at %s.\n"
		     "Check the power, SDA and SCL, or run setup without --address to search.",
		     place_of(plan));
	plan_set_module(plan, plan_module(plan));
}

/* Returns whether it is safe and useful to read the device. If not, this sets the module. */
static bool may_read(struct plan *plan)
{
	bool is_grove_address = plan->consent->address == I2C_GROVE_ADDRESS;

	if (is_grove_address && !plan->module && !plan->options->layout)
		plan->module = choose_i2c_module(plan, true);
	if (!plan->module || !module_has_own_i2c(plan->module) ||
	    (is_us2066(plan->module) && !is_grove_address))
		return true;
	plan_set_module(plan, plan->module);
	return false;
}

/* Returns whether it is a backpack, in which case the size and the ROM are known too. */
bool examine_i2c_device(struct plan *plan)
{
	const struct i2c_consent *consent = plan->consent;
	enum expander expander = EXPANDER_PCF8574;
	struct i2c_writer *device;
	enum chip_kind kind;

	if (!may_read(plan))
		return false;
	if (scan_reads_like_a_sensor(consent->bus, consent->address))
		errx(EXIT_FAILURE, "%s reads like a sensor, so nothing was written to it",
		     place_of(plan));

	putchar('\n');
	device = i2c_writer_open(consent);
	kind = identify_chip(device, &expander);
	switch (kind) {
	case CHIP_EXPANDER:
		found_expander(plan, device, expander);
		break;
	case CHIP_US2066:
		found_us2066(plan);
		break;
	case CHIP_PIXEL_OLED:
		found_pixel_oled(plan);
		break;
	case CHIP_WRITE_ONLY:
		found_write_only(plan);
		break;
	case CHIP_ABSENT:
		found_nothing(plan);
		break;
	case CHIP_UNKNOWN:
		errx(EXIT_FAILURE, "%s is not a display or a backpack that setup knows",
		     place_of(plan));
	}
	i2c_reader_close(&device->reader);
	return kind == CHIP_EXPANDER;
}
