// SPDX-License-Identifier: GPL-2.0-only
/* Makes the display last across boots: in config.txt, or else in a udev rule. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "device_tree.h"
#include "existing.h"
#include "machine.h"
#include "steps.h"

#define UDEV_FOLDER	"/etc/udev"
#define UDEV_RULE	UDEV_FOLDER "/rules.d/61-charoled-setup.rules"

static bool may_store(const struct plan *plan)
{
	if (plan->options->dry_run)
		return false;
	putchar('\n');
	if (ask_yes_no("Make this change?", true, "--yes"))
		return true;
	puts("Nothing was stored, so this setup lasts only until the next boot.");
	return false;
}

static bool store_in_config(struct plan *plan)
{
	/* Any other bus comes from an overlay of its own, which must be loaded before ours. */
	bool put_last = plan->consent && plan->consent->bus != PI_HEADER_BUS;

	if (plan->keeps_old_line) {
		printf("\nYou kept the old line, so nothing is stored. That line should say:\n%s",
		       overlay_config_lines(&plan->overlay, "\n"));
		return false;
	}
	if (!config_edit_block(plan->config, &plan->overlay, put_last)) {
		printf("\n%s has these lines already:\n%s", plan->config->files->path,
		       overlay_config_lines(&plan->overlay, "\n"));
		return true;
	}
	if (!may_store(plan))
		return false;
	config_save(plan->config);
	return true;
}

static void print_node(const struct plan *plan, const char *reason)
{
	printf("\n%s\nPut this node in the board's device tree or in an overlay, and reboot:\n",
	       reason);
	node_print(plan);
}

static bool store_in_udev_rule(const struct plan *plan, const char *device_name)
{
	const char *rule = udev_rule_text(plan->consent, device_name);
	const char *old;
	size_t size;

	if (!rule || !machine_has(UDEV_FOLDER)) {
		print_node(plan, rule ? "This system has no udev to add the display at each boot." :
			   "Another bus differs from this one only by its number, which may change.");
		return false;
	}
	old = machine_read(UDEV_RULE, &size);
	if (old && !strcmp(old, rule)) {
		printf("\n%s has this rule already:\n%s", UDEV_RULE, rule);
		return true;
	}
	printf("\n%s %s:\n%s", old ? "The new contents of" : "The new file", UDEV_RULE, rule);
	if (!may_store(plan))
		return false;
	machine_replace(UDEV_RULE, rule, strlen(rule));
	printf("Wrote %s.\n", UDEV_RULE);
	return true;
}

static bool store_without_config(const struct plan *plan)
{
	const char *device_name = described_device_name(&plan->overlay);
	const struct existing *existing = plan->existing;
	bool is_stored;

	if (existing && existing->node) {
		is_stored = !existing->is_kernels &&
			    described_alike(&plan->overlay, &existing->overlay);
		if (is_stored)
			puts("\nThe device tree describes it already.");
		else
			print_node(plan, format_text("The node %s must be replaced.",
						     node_path(existing->node)));
		return is_stored;
	}
	if (!device_name) {
		print_node(plan, "This wiring and size can be described only in the device tree.");
		return false;
	}

	is_stored = store_in_udev_rule(plan, device_name);
	if (overlay_get(&plan->overlay, "font_table") ||
	    overlay_get(&plan->overlay, "instruction_time"))
		print_node(plan, "Only the device tree can give a ROM or an instruction time,\n"
			   "so some text may be wrong until the display is described there.");
	return is_stored;
}

/* Shows what is to be stored, and returns whether the next boot will have the display. */
bool store_display(struct plan *plan)
{
	return plan->config ? store_in_config(plan) : store_without_config(plan);
}

void store_undo(const struct plan *plan)
{
	bool dry_run = plan->options->dry_run;
	bool has_lines = plan->config && config_edit_undo(plan->config);
	bool has_rule = machine_has(UDEV_RULE);
	bool has_service;

	if (has_lines && !dry_run)
		config_save(plan->config);
	if (has_rule && !dry_run)
		machine_remove(UDEV_RULE);
	if (has_rule)
		printf("%s %s.\n", dry_run ? "Would remove" : "Removed", UDEV_RULE);
	has_service = service_undo(dry_run);

	if (!has_lines && !has_rule && !has_service)
		puts("setup has stored nothing, so there is nothing to undo.");
	else if (!dry_run)
		puts("A display that is running now stays until the next boot.");
}
