// SPDX-License-Identifier: GPL-2.0-only
/* The state at the start, with the boot message, and at the end, with the shutdown message. */

#include <linux/string.h>

#include "internal.h"
#include "values.h"

#define DEFAULT_MARQUEE_STEP_MS	300

static void init_main_screen(struct charoled_state *state)
{
	const struct charoled_config *config = &state->config;
	struct charoled_terminal *terminal = &state->layers.main;

	charoled_terminal_init(terminal, config->rows, config->cols);
	terminal->screen.slots = config->fonts.slots;
	terminal->screen.backlight = !config->backlight_starts_off;
}

/* The message is laid out on the main screen, which the caller then starts afresh. */
static void init_boot_message(struct charoled_state *state, const char *text)
{
	struct charoled_layers *layers = &state->layers;

	init_main_screen(state);
	charoled_terminal_show(&layers->main, text, charoled_without_line_ends(text, strlen(text)));
	layers->boot_message = layers->main.screen.picture;
	layers->shows_boot_message = true;
}

void charoled_state_init(struct charoled_state *state, const struct charoled_config *config)
{
	memset(state, 0, sizeof(*state));
	state->config = *config;
	state->settings.marquee_step_ms = DEFAULT_MARQUEE_STEP_MS;
	state->settings.contrast = config->contrast;
	state->settings.blank_at_shutdown = config->blank_at_shutdown;
	state->active_rom = config->fonts.fixed ? config->fonts.fixed : config->fonts.roms[0];
	state->main_rom = state->active_rom;

	if (config->shutdown_message)
		memcpy(state->shutdown_message, config->shutdown_message,
		       strnlen(config->shutdown_message, CHAROLED_MESSAGE_MAX));
	if (config->boot_message && *config->boot_message)
		init_boot_message(state, config->boot_message);
	init_main_screen(state);
	state->activity.text = *charoled_top_text(&state->layers);
}

static void remove_marquees(struct charoled_state *state)
{
	for (unsigned int row = 0; row < state->config.rows; row++) {
		state->config.free(state->layers.marquees[row].text);
		state->layers.marquees[row].text = NULL;
	}
}

/* Every client must have been closed. A state that is still all zeroes is accepted. */
void charoled_state_destroy(struct charoled_state *state)
{
	remove_marquees(state);
}

/* A backlight's level can also be changed through the backlight's own device. */
void charoled_state_set_default_brightness(struct charoled_state *state, u8 brightness)
{
	state->config.brightness = brightness;
}

/* Returns the length of the shutdown message, without what an editor adds around a text. */
size_t charoled_shutdown_text(const struct charoled_state *state, const char **text)
{
	*text = state->shutdown_message;
	*text += str_has_prefix(*text, CHAROLED_BYTE_ORDER_MARK);

	return charoled_without_line_ends(*text, strlen(*text));
}

static void show_shutdown_message(struct charoled_state *state, const char *text, size_t len)
{
	struct charoled_layers *layers = &state->layers;

	layers->top_alert = NULL;
	layers->shows_boot_message = false;
	remove_marquees(state);

	/* In another dialect the font table could not change to suit the message. */
	charoled_terminal_set_dialect(&layers->main, CHAROLED_VT100);
	charoled_terminal_show(&layers->main, text, len);
	state->settings.blank_timeout = 0;
}

/**
 * charoled_state_shut_down() - decide what stays on the display after a shutdown
 * @state: the display, to which no client may write afterwards
 *
 * A shutdown message replaces every layer, unless blank is set. Without one, the display
 * goes dark if the user asked for that, or if it has a blank_timeout, which nothing
 * would be left to count down.
 *
 * Return: true if the display is to be turned off after its last update.
 */
bool charoled_state_shut_down(struct charoled_state *state)
{
	const char *text;
	size_t len = charoled_shutdown_text(state, &text);

	state->has_shut_down = true;
	if (!len || state->settings.blank)
		return state->settings.blank_at_shutdown || state->settings.blank_timeout;

	show_shutdown_message(state, text, len);

	return false;
}
