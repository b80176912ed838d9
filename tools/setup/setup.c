// SPDX-License-Identifier: GPL-2.0-only
/* The steps of oledctl setup, in order. */

#include <charoled.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "existing.h"
#include "machine.h"
#include "steps.h"
#include "wiring.h"

/* Both lines fit the narrowest display. */
#define WELCOME		"Hello!\nIt works"
/* Moves the cursor to the start of the line after the second. */
#define BELOW_TWO_LINES	"\033[2H\n"

static const struct display_size widest = { 40, 2, false }, tallest = { 20, 4, false };

/*
 * Leaves the cursor below the text, so that the user's first echo does not overwrite a part
 * of it. Waits until the text is on the module, so that a bus error is reported.
 */
static void show_text(const char *name, const char *text)
{
	struct charoled_display *display;

	if (charoled_display_open(&display, name, 0) < 0 ||
	    charoled_display_show(display, text, 0) < 0 ||
	    charoled_display_write(display, BELOW_TWO_LINES, strlen(BELOW_TWO_LINES)) < 0 ||
	    charoled_display_sync(display) < 0)
		errx(EXIT_FAILURE, "%s", charoled_error_message());
	charoled_display_close(display);
}

static void show_pattern(void *name, const char *text)
{
	show_text(name, format_text("%s\n%s\n%s\n%s", text, text, text, text));
}

/* Unbinds any driver that has the display. Returns whether setup can now use the device. */
static bool release_existing_display(const struct plan *plan)
{
	const struct existing *existing = plan->existing;

	if (!existing || (!existing->driver && !existing->expander_driver))
		return true;
	printf("\nThis display is %s.\n", existing_label(existing));
	if (plan->options->dry_run) {
		puts("--dry-run leaves it with its driver, so it is not tested.");
		return false;
	}
	puts("To test it, setup must take it from the driver and from any program that uses it.");
	if (!ask_yes_no("Set it up again?", true, "--yes"))
		errx(EXIT_FAILURE, "nothing was changed");
	existing_unbind(existing);
	return true;
}

/* Binds the module at its largest size for a moment, to show the patterns on it. */
static void ask_through_driver(struct plan *plan)
{
	const struct charoled_profile *profile = described_model(&plan->overlay)->profile;
	bool has_four_lines = overlay_get(&plan->overlay, "pin_en2") ||
			      (profile->row_stride && profile->max_rows == 4);
	bool shows_patterns = ask_user_is_watching() && !plan->options->dry_run;
	struct screen screen = { show_pattern, NULL };
	static struct plan trial;

	if (shows_patterns)
		service_pause();
	if (shows_patterns && has_open_questions(plan)) {
		trial = *plan;
		plan_set_size(&trial, has_four_lines ? tallest : widest);
		screen.display = (void *)bind_for_trial(&trial);
	}
	ask_size_and_rom(plan, screen.display ? &screen : NULL);
	bind_take_back();
}

static void describe_without_probing(struct plan *plan)
{
	struct backpack_layout layout = described_layout(&plan->overlay);

	if (plan->options->layout)
		layout = *plan->options->layout;
	plan_set_expander(plan, layout.expander);
	plan_set_layout(plan, &layout);
	plan_set_module(plan, plan_module(plan));
}

/* Returns whether the LCD was examined through a backpack, and so needs no further check. */
static bool describe_display(struct plan *plan)
{
	bool is_examined = false;

	if (plan->connection != CONNECTION_I2C) {
		plan_set_module(plan, plan->module);
		wiring_add_pins(plan);
		wiring_confirm(plan);
		release_existing_display(plan);
	} else if (release_existing_display(plan)) {
		is_examined = examine_i2c_device(plan);
	} else {
		describe_without_probing(plan);
	}
	if (!is_examined)
		ask_through_driver(plan);
	return is_examined;
}

static void check_test_pattern(const char *name)
{
	putchar('\n');
	if (!MACHINE_RUN(MACHINE_SELF, "test", "--display", name) ||
	    !ask_yes_no("\nDoes the display show exactly that?", true, "--yes"))
		errx(EXIT_FAILURE, "nothing was stored. Correct the fault, and run setup again.");
}

static const char *start_display(struct plan *plan, bool is_examined)
{
	const char *name = bind_display(plan);

	if (!name)
		return NULL;
	if (!is_examined && ask_user_is_watching())
		check_test_pattern(name);
	show_text(name, WELCOME);
	bind_keep();
	printf("\nThe driver has started, and the display says hello. After setup, try:\n"
	       "  echo Kitchen > /dev/%s\n", name);
	return name;
}

int setup_run(const struct setup_options *options)
{
	/* The handlers that run at exit use it. */
	static struct plan plan;
	const char *name = NULL;
	bool is_examined, is_stored;

	/* Messages must keep their order with those on stderr, in a log too. */
	setlinebuf(stdout);
	ask_init(options->yes);
	plan = (struct plan){
		.options = options,
		.config = config_read(),
		.connection = options->connection,
		.module = options->module,
	};
	if (options->undo) {
		store_undo(&plan);
		return EXIT_SUCCESS;
	}

	choose_display(&plan);
	carry_over(&plan);
	is_examined = describe_display(&plan);
	if (!options->dry_run)
		name = start_display(&plan, is_examined);
	is_stored = store_display(&plan);
	if (options->dry_run)
		return EXIT_SUCCESS;

	if (plan.reboot_reason)
		printf("\nThe new settings need a reboot, because\n%s.\n", plan.reboot_reason);
	if (is_stored)
		service_offer(name);
	return name || is_stored ? EXIT_SUCCESS : EXIT_FAILURE;
}
