// SPDX-License-Identifier: GPL-2.0-only
/* Finds a backpack's layout, tests its LCD, and asks about what cannot be read. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ask.h"
#include "lcd.h"
#include "machine.h"
#include "steps.h"

/*
 * Only Clear is slow enough to time through a backpack. It takes 41 times as long as an
 * ordinary instruction on an HD44780, and 35 times on an SPLC780D. FASTEST_RATIO decides
 * whether the controller is slow. SLOWEST_RATIO gives the wait, which errs on the safe side.
 */
#define FASTEST_RATIO	41
#define SLOWEST_RATIO	35

static const char *const expander_names[] = {
	[EXPANDER_PCF8574] = "a PCF8574",
	[EXPANDER_MCP23008] = "an MCP23008",
	[EXPANDER_MCP23017] = "an MCP23017",
};

static const char no_lcd[] =
	"No LCD answers behind this chip. Check that the LCD is soldered to the\n"
	"backpack at all 16 pins, the right way round, and that this is not a relay\n"
	"board or some other device.";

static const char nothing_visible_tested[] =
	"The LCD's RAM test passed, so the wiring is good. The cause is the contrast\n"
	"screw or the backlight jumper. Turn the screw on the backpack slowly from one\n"
	"end to the other, and check that the jumper on its edge is in place.";

static const char nothing_visible_untested[] =
	"Turn the contrast screw slowly from one end to the other. If that does not\n"
	"help, check the solder joints, or try another --layout.";

static bool answers_as(struct lcd *lcd, const struct backpack_layout *layout)
{
	if (layout->rw == LAYOUT_NO_PIN)
		return false;
	lcd_open(lcd, lcd->device, layout);
	return lcd_answers(lcd);
}

/* Returns the first layout that has these pins. With @exactly, its backlight agrees too. */
static const struct backpack_layout *find_in_table(const struct backpack_layout *wanted,
						   bool exactly)
{
	for (const struct backpack_layout *layout = backpack_layouts; layout->name; layout++)
		if (backpack_layout_has_pins_of(layout, wanted) &&
		    (!exactly || (layout->rw == wanted->rw &&
				  layout->backlight_active_low == wanted->backlight_active_low)))
			return layout;
	return NULL;
}

/* Returns whether an LCD answers. If so, @lcd has its pins. */
static bool detect_pins(const struct plan *plan, struct lcd *lcd, enum expander expander)
{
	struct backpack_layout old = described_layout(&plan->overlay);

	if (!find_in_table(&old, false) && answers_as(lcd, &old) && !lcd_find_fault(lcd))
		return true;
	for (const struct backpack_layout *layout = backpack_layouts; layout->name; layout++)
		if (layout->expander == expander && answers_as(lcd, layout))
			return true;
	return false;
}

static const struct backpack_layout *choose_write_only_layout(struct lcd *lcd,
							      enum expander expander)
{
	struct ask_menu menu = { .question = "Which layout does it have?", .flag = "--layout" };

	for (const struct backpack_layout *layout = backpack_layouts; layout->name; layout++)
		if (layout->expander == expander && layout->rw == LAYOUT_NO_PIN)
			ask_menu_add(&menu, format_text("%-6s %s", layout->name, layout->boards),
				     layout, false);
	/* The device may be a relay board, so restore the levels that its pins had. */
	if (expander == EXPANDER_PCF8574)
		i2c_send(lcd->device, lcd->device->first_byte);
	lcd_close(lcd);
	warnx("%s", no_lcd);
	if (!menu.count)
		exit(EXIT_FAILURE);
	puts("An LCD cannot answer if its R/W pin is tied to ground. For such an LCD, the\n"
	     "option is --layout no-rw or --layout 40x4.");
	if (!ask_user_is_watching() || !ask_yes_no("Is yours wired that way?", false, "--layout"))
		exit(EXIT_FAILURE);
	return ask_menu(&menu);
}

/* Returns whether the LCD can be read. */
static bool find_layout(const struct plan *plan, struct lcd *lcd, enum expander expander)
{
	const struct backpack_layout *named = plan->options->layout;
	struct backpack_layout old = described_layout(&plan->overlay);

	if (named && named->expander != expander)
		errx(EXIT_FAILURE, "the layout %s is for %s", named->name,
		     expander_names[named->expander]);
	if (named && named->rw == LAYOUT_NO_PIN) {
		lcd_open(lcd, lcd->device, named);
		return false;
	}
	if (!detect_pins(plan, lcd, expander)) {
		/* An LCD without R/W cannot answer. That includes the MCP23008's default layout. */
		lcd_open(lcd, lcd->device, !named && old.rw == LAYOUT_NO_PIN ? &old :
			 choose_write_only_layout(lcd, expander));
		return false;
	}
	if (named && !backpack_layout_has_pins_of(named, &lcd->layout))
		errx(EXIT_FAILURE, "the LCD answers with the layout %s, not %s", lcd->layout.name,
		     named->name);
	if (named)
		lcd->layout = *named;
	return true;
}

static bool backlight_is_lit(struct lcd *lcd)
{
	lcd_set_pins(lcd, 0, false);
	return ask_yes_no("Is the backlight on now?", true, "--layout");
}

/*
 * An NPN transistor pulls the backlight's pin low, and is on at a high level. Otherwise there
 * is usually a PNP transistor, which is on at a low level. It could also be a FET, so ask.
 */
static void find_backlight_polarity(const struct plan *plan, struct lcd *lcd)
{
	struct backpack_layout old = described_layout(&plan->overlay);
	bool *active_low = &lcd->layout.backlight_active_low;
	bool is_known = plan->is_inherited && backpack_layout_has_pins_of(&old, &lcd->layout);

	if (plan->options->layout || lcd->layout.expander != EXPANDER_PCF8574)
		return;
	if (is_known)
		lcd->layout.backlight = old.backlight;
	if (lcd->layout.backlight == LAYOUT_NO_PIN)
		return;
	if (lcd_backlight_pin_is_pulled_low(lcd)) {
		*active_low = false;
		return;
	}

	*active_low = is_known ? old.backlight_active_low : true;
	if (!ask_user_is_watching()) {
		printf("The backlight seems to be on at a %s level. If it is dark, run setup\n"
		       "on a terminal without --yes, or give --layout.\n",
		       *active_low ? "low" : "high");
		return;
	}
	if (backlight_is_lit(lcd))
		return;
	*active_low = !*active_low;
	if (backlight_is_lit(lcd))
		return;
	*active_low = !*active_low;
	puts("The backlight does not come on. If the module has one, check its jumper.");
}

static void report_layout(const struct backpack_layout *layout)
{
	const struct backpack_layout *same = find_in_table(layout, true);
	const struct backpack_layout *similar = find_in_table(layout, false);

	if (same)
		printf("The backpack has the pin layout '%s' (%s).\n", same->name, same->boards);
	else if (similar)
		printf("The backpack has the pin layout '%s', with an active-%s backlight.\n",
		       similar->name, layout->backlight_active_low ? "low" : "high");
	else
		puts("The backpack has the pin layout that was configured before.");
}

static void test_speed(struct plan *plan, struct lcd *lcd)
{
	const struct charoled_profile *profile = described_model(&plan->overlay)->profile;
	unsigned int wait = overlay_number(&plan->overlay, "instruction_time",
					   profile->timings.ordinary);
	struct lcd_clear_time clear = lcd_time_clear(lcd);

	if (clear.at_most_us >= LCD_LONGEST_CLEAR_US)
		errx(EXIT_FAILURE, "the LCD stays busy after it is cleared. Check its supply.");
	printf("The LCD's RAM test passed, so its wiring is good.\n"
	       "It takes about %.1f ms to clear its screen.\n",
	       (clear.at_least_us + clear.at_most_us) / 2000.0);
	if (clear.at_least_us <= wait * FASTEST_RATIO)
		return;

	wait = (clear.at_most_us + SLOWEST_RATIO - 1) / SLOWEST_RATIO;
	overlay_set_number(&plan->overlay, "instruction_time", wait);
	printf("The controller is slow, so setup adds instruction_time=%u.\n", wait);
	if (!plan->module)
		puts("If the module is an OLED, run setup again with --module ws0010.");
}

static void show_on_lcd(void *lcd, const char *text)
{
	lcd_show(lcd, text);
}

static void confirm_visible(struct lcd *lcd, bool was_tested)
{
	lcd_show(lcd, RULER);
	if (ask_yes_no("Does the display show dots and numbers?", true, "--yes"))
		return;
	puts(was_tested ? nothing_visible_tested : nothing_visible_untested);
	if (!ask_yes_no("Does it show them now?", true, "--yes"))
		errx(EXIT_FAILURE, "nothing was stored");
}

void examine_backpack(struct plan *plan, const struct i2c_writer *device, enum expander expander)
{
	struct lcd lcd = { .device = device };
	const struct screen screen = { show_on_lcd, &lcd };
	bool is_readable;

	printf("The chip at 0x%02x on bus %u is %s.\n", plan->consent->address, plan->consent->bus,
	       expander_names[expander]);
	is_readable = find_layout(plan, &lcd, expander);
	if (is_readable) {
		const char *fault = lcd_find_fault(&lcd);

		if (fault)
			errx(EXIT_FAILURE, "the LCD failed its test. %s\n"
			     "Check the solder joints between the backpack and the LCD.", fault);
		test_speed(plan, &lcd);
		find_backlight_polarity(plan, &lcd);
	} else {
		puts("The LCD's R/W pin is tied to ground, so it cannot be tested.");
		lcd_start(&lcd);
	}
	report_layout(&lcd.layout);
	plan_set_layout(plan, &lcd.layout);

	if (ask_user_is_watching())
		confirm_visible(&lcd, is_readable);
	ask_size_and_rom(plan, ask_user_is_watching() ? &screen : NULL);
	lcd_close(&lcd);
}
