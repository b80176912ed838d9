// SPDX-License-Identifier: GPL-2.0-only
/* oledctl menu: let the keys choose an item, on an alert that covers the display. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "input.h"

#define MAX_SECONDS	(24 * 3600)
#define MARKER		">"

/**
 * struct menu - an open menu
 * @alert: the screen that it is drawn on
 * @items: the items in UTF-8
 * @count: how many there are
 * @chosen: the item with the marker, from 0
 * @top: the item on the first row
 * @step: how far the chosen item has scrolled
 * @step_ms: the time between two such steps
 */
struct menu {
	struct charoled_display *alert;
	char **items;
	unsigned int count;
	unsigned int chosen;
	unsigned int top;
	unsigned int step;
	int step_ms;
};

static void read_items(struct menu *menu, char **words)
{
	while (words[menu->count])
		menu->count++;
	if (!menu->count)
		errx(EXIT_USAGE, "menu needs at least one item. For example: oledctl menu Yes No");

	menu->items = allocate(menu->count, sizeof(*menu->items));
	for (unsigned int i = 0; i < menu->count; i++)
		menu->items[i] = text_from_words((char *[]){ words[i], NULL });
}

/* Returns whether the chosen item is too long for its row, and so scrolls. */
static bool draw_menu(const struct menu *menu)
{
	struct charoled_page *page = new_page(menu->alert);
	bool scrolls = false;

	for (unsigned int row = 1; row <= charoled_display_rows(menu->alert); row++) {
		unsigned int item = menu->top + row - 1;
		bool is_chosen = item == menu->chosen;
		const char *text = item < menu->count ? menu->items[item] : "";

		check(charoled_page_add_text(page, row, 1, 1, is_chosen ? MARKER : "", 0));
		if (check(charoled_page_add_scroll_step(page, row, 2, 0, text,
							is_chosen ? menu->step : 0, 0)))
			scrolls |= is_chosen;
	}
	check(charoled_page_show(page));
	charoled_page_free(page);
	return scrolls;
}

/* The marker wraps round, so that one button for moving is enough. */
static void move_marker(struct menu *menu, bool forward)
{
	unsigned int rows = charoled_display_rows(menu->alert);

	menu->chosen = (menu->chosen + (forward ? 1 : menu->count - 1)) % menu->count;
	menu->step = 0;
	if (menu->chosen < menu->top)
		menu->top = menu->chosen;
	else if (menu->chosen >= menu->top + rows)
		menu->top = menu->chosen - rows + 1;
}

/*
 * Returns the next key, or 0 after @timeout_ms unless that is negative. A long item scrolls
 * meanwhile. It stops after a minute, so that blank_timeout can run out.
 */
static int wait_for_key(struct menu *menu, struct charoled_keys *keys, int timeout_ms)
{
	for (int waited_ms = 0; draw_menu(menu) && waited_ms < 60000; waited_ms += menu->step_ms) {
		int key;

		if (timeout_ms >= 0 && timeout_ms <= menu->step_ms)
			break;

		key = check(charoled_keys_read(keys, menu->step_ms));
		if (key)
			return key;
		if (timeout_ms >= 0)
			timeout_ms -= menu->step_ms;
		menu->step++;
	}
	return check(charoled_keys_read(keys, timeout_ms));
}

/* Returns whether an item was chosen. Each key starts the timeout again. */
static bool choose_item(struct menu *menu, struct charoled_keys *keys, int timeout_ms)
{
	for (;;) {
		int key = wait_for_key(menu, keys, timeout_ms);

		if (key && wake_if_dark(menu->alert))
			continue;
		if (!key || key == CHAROLED_KEY_BACK || key == CHAROLED_KEY_ENTER)
			return key == CHAROLED_KEY_ENTER;

		move_marker(menu, key == CHAROLED_KEY_DOWN || key == CHAROLED_KEY_RIGHT);
	}
}

static int run_menu(const struct arguments *arguments)
{
	double seconds = option_seconds(arguments, "timeout", MAX_SECONDS, -1);
	struct charoled_display *display;
	struct charoled_keys *keys;
	struct menu menu = { };
	bool is_chosen;

	read_items(&menu, arguments->operands);
	display = open_display(arguments, 0);
	check(charoled_keys_open(&keys, option_value(arguments, "device")));
	check(charoled_display_open_alert(display, &menu.alert));
	warn_if_blanked(display);
	menu.step_ms = atoi(read_attribute(display, "marquee_step_ms"));

	is_chosen = choose_item(&menu, keys, seconds < 0 ? -1 : seconds * 1000);
	charoled_display_close(menu.alert);
	charoled_keys_close(keys);
	if (!is_chosen)
		return EXIT_FAILURE;

	/* The script compares this with what it passed, so it is printed byte for byte. */
	puts(arguments->operands[menu.chosen]);
	return EXIT_SUCCESS;
}

const struct command menu_command = {
	.name = "menu",
	.summary = "show a menu, and print the item that is chosen with the keys",
	.usage = "[OPTION]... ITEM...",
	.description =
		"Cover the display with a list. Up and down, or left and right, move the marker.\n"
		"Enter prints the marked item. The back key and the timeout print nothing, and\n"
		"give exit status 1. The display and the keys then return to the program that\n"
		"had them before.\n",
	.options = {
		OPTION_DISPLAY,
		{ "timeout", 't', "SECONDS", "give up after this long without a key" },
		OPTION_KEY_DEVICE,
	},
	.operands = WORD_OPERANDS,
	.run = run_menu,
};
