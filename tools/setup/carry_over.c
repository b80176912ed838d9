// SPDX-License-Identifier: GPL-2.0-only
/* Starts the plan's overlay line from the one that already describes this display, if any. */

#include <stdio.h>
#include <string.h>

#include "ask.h"
#include "device_tree.h"
#include "existing.h"
#include "machine.h"
#include "steps.h"

/* The parameter "bus" takes the numbers up to this. The others are given by their path. */
#define LAST_ALIASED_BUS	6
#define PCF8574_ADDRESS		0x27
#define MCP230XX_ADDRESS	0x20
#define ALIASES			4

static const char *alias_target(const char *alias)
{
	return machine_read_line(format_text(DEVICE_TREE_ROOT "/aliases/%s", alias));
}

static unsigned int described_address(const struct overlay *overlay)
{
	unsigned int usual = setup_matches(overlay->name, "charoled-mcp*") ? MCP230XX_ADDRESS :
			     described_model(overlay)->profile->i2c_address ?: PCF8574_ADDRESS;

	return overlay_number(overlay, "addr", usual);
}

static bool describes_bus(const struct overlay *overlay, unsigned int bus)
{
	const char *path = overlay_get(overlay, "i2c-path");
	const char *node = node_of(bus_folder(bus));

	if (!path)
		return overlay_number(overlay, "bus", PI_HEADER_BUS) == bus;
	return node && !strcmp(*path == '/' ? path : alias_target(path), node_path(node));
}

/*
 * Returns whether @overlay is for the display that is being set up. On I2C the address tells.
 * On GPIO pins and SPI it is, unless it has both an alias and its own enable or chip select.
 */
bool describes_same_place(const struct plan *plan, const struct overlay *overlay)
{
	if (overlay_connection(overlay->name) != plan->connection)
		return false;
	if (plan->consent)
		return describes_bus(overlay, plan->consent->bus) &&
		       described_address(overlay) == plan->consent->address;
	return !overlay_alias(overlay) ||
	       !(overlay_get(overlay, "pin_en") || overlay_number(overlay, "cs", 0));
}

/* Finds a line whose display never started, as after an earlier try with the wrong address. */
static bool describes_absent_display(const struct plan *plan, const struct overlay *overlay)
{
	const struct existing *existing;

	if (!plan->consent || overlay_connection(overlay->name) != CONNECTION_I2C ||
	    !describes_bus(overlay, plan->consent->bus))
		return false;
	existing = existing_on_i2c(plan->consent->bus, described_address(overlay));
	return existing && !existing->driver;
}

static bool ask_about(const struct plan *plan, const struct config_entry *entry, const char *news,
		      const char *question, bool preferred)
{
	printf("\n%s %s:\n  dtoverlay=%s\n", entry->place, news,
	       setup_printable(overlay_text(&entry->overlay)));
	return plan->options->dry_run ? preferred : ask_yes_no(question, preferred, "--yes");
}

static void review_entry(struct plan *plan, struct config_entry *entry)
{
	if (describes_same_place(plan, &entry->overlay)) {
		if (!entry->is_own) {
			entry->is_replaced = ask_about(plan, entry, "describes this display too",
						       "Keep its settings, and comment the line out?",
						       true);
			plan->keeps_old_line |= !entry->is_replaced;
		}
		if (entry->is_own || entry->is_replaced) {
			/* As in the firmware, a later line adds to an earlier one. */
			plan->overlay.name = entry->overlay.name;
			for (unsigned int i = 0; i < entry->overlay.count; i++)
				overlay_set(&plan->overlay, entry->overlay.parameters[i]);
			overlay_convert(&plan->overlay);
			plan->is_inherited = true;
		}
	} else if (!entry->is_own && describes_absent_display(plan, &entry->overlay)) {
		entry->is_replaced = ask_about(plan, entry, "describes a display that is not there",
					       "Comment it out?", false);
	}
}

static void set_i2c_place(struct plan *plan)
{
	unsigned int bus = plan->consent->bus;
	const char *node = node_of(bus_folder(bus));

	overlay_set(&plan->overlay, format_text("addr=0x%02x", plan->consent->address));
	overlay_remove(&plan->overlay, "@(bus|i2c-path)");
	if (bus == PI_HEADER_BUS || !node)
		return;
	if (bus <= LAST_ALIASED_BUS && !strcmp(alias_target(format_text("i2c%u", bus)),
					       node_path(node)))
		overlay_set_number(&plan->overlay, "bus", bus);
	else
		overlay_set(&plan->overlay, format_text("i2c-path=%s", node_path(node)));
}

void carry_over(struct plan *plan)
{
	plan->overlay.name = overlay_for(plan->connection);
	/* No overlay can reach a bus that is not in the device tree, such as a USB adapter's. */
	if (plan->consent && !node_of(bus_folder(plan->consent->bus)))
		plan->config = NULL;
	for (struct config_entry *entry = plan->config ? plan->config->entries : NULL; entry;
	     entry = entry->next)
		review_entry(plan, entry);

	plan->existing = plan->consent ?
			existing_on_i2c(plan->consent->bus, plan->consent->address) :
			existing_off_i2c(plan);
	if (plan->existing && !plan->is_inherited) {
		plan->overlay = plan->existing->overlay;
		plan->is_inherited = true;
	}
	if (plan->consent)
		set_i2c_place(plan);
}

static bool stays(const struct config_entry *entry)
{
	return !entry->is_own && !entry->is_replaced;
}

static bool alias_is_taken(const struct config *config, const char *alias)
{
	for (const struct config_entry *entry = config->entries; entry; entry = entry->next)
		if (stays(entry) && overlay_get(&entry->overlay, alias))
			return true;
	return machine_has(format_text("/sys/class/oled/%s", alias));
}

/* Two displays behind MCP230xx expanders would get the same node name, unless one has an alias. */
void avoid_name_clash(struct plan *plan)
{
	bool clashes = false;

	if (!plan->config || !setup_matches(plan->overlay.name, "charoled-mcp*") ||
	    overlay_alias(&plan->overlay))
		return;
	for (const struct config_entry *entry = plan->config->entries; entry; entry = entry->next)
		clashes |= stays(entry) && setup_matches(entry->overlay.name, "charoled-mcp*") &&
			   !overlay_alias(&entry->overlay) &&
			   !describes_same_place(plan, &entry->overlay);
	for (int number = 0; clashes && number < ALIASES; number++) {
		const char *alias = format_text("oled%d", number);

		clashes = alias_is_taken(plan->config, alias);
		if (!clashes)
			overlay_set(&plan->overlay, alias);
	}
}
