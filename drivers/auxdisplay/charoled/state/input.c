// SPDX-License-Identifier: GPL-2.0-only
/* What an open file does to the state: it writes, reads, becomes an alert, and closes. */

#include <linux/errno.h>
#include <linux/string.h>

#include "../uapi/linux/charoled.h"
#include "internal.h"

/* As long as a flash lasts on the kernel's /dev/lcd. */
#define FLASH_MS	4000

static struct charoled_terminal *terminal_of(struct charoled_state *state,
					     const struct charoled_client *client)
{
	return client->alert ? &client->alert->terminal : &state->layers.main;
}

/*
 * UTF-16 is known by its byte-order mark. On /dev/oledN that can only be at the start
 * of the file's first write, and the error stops the program. All programs that have the
 * tty open share one client, and none hears the error. So there every write is checked,
 * and the rest of the refused text, which is known by its zero bytes, is dropped too.
 */
static bool refuses_as_utf16(struct charoled_client *client,
			     const struct charoled_terminal *terminal, const u8 *bytes, size_t len)
{
	bool is_tty = client->writer.newline != CHAROLED_NEWLINE_PLAIN;

	if (terminal->dialect != CHAROLED_VT100 || (client->has_written && !is_tty))
		return false;

	client->is_in_utf16 = charoled_starts_as_utf16(bytes, len) ||
			      (is_tty && client->is_in_utf16 && memchr(bytes, '\0', len));

	return client->is_in_utf16;
}

/* Only the old dialects ask for these, and so only the main screen does. */
static void handle_requests(struct charoled_state *state, unsigned int events, s64 now)
{
	if (events & CHAROLED_EVENT_FLASH)
		state->timers.flash_ends_at = charoled_ms_after(now, FLASH_MS);
	if (events & CHAROLED_EVENT_RESTART)
		state->timers.wants_restart = true;
}

/* Returns the CHAROLED_EVENT_* bits of the write. */
static unsigned int apply_write(struct charoled_state *state, struct charoled_client *client,
				const u8 *bytes, size_t len, s64 now)
{
	struct charoled_terminal *terminal = terminal_of(state, client);
	bool had_backlight = terminal->screen.backlight;

	terminal->screen.events = 0;
	charoled_terminal_write(terminal, &client->writer, bytes, len);
	client->has_written = true;

	if (terminal->screen.backlight != had_backlight)
		state->dialect_turned_backlight_off = had_backlight;
	if (!client->alert) {
		state->layers.shows_boot_message = false;
		charoled_share_glyphs(&state->layers);
		handle_requests(state, terminal->screen.events, now);
	}

	return terminal->screen.events;
}

static void write_visible_screen(struct charoled_state *state, struct charoled_client *client,
				 const u8 *bytes, size_t len, s64 now)
{
	bool was_off = charoled_top_screen(&state->layers)->display_off;
	unsigned int events;

	state->before_write = *charoled_top_text(&state->layers);
	events = apply_write(state, client, bytes, len, now);

	if (events & CHAROLED_EVENT_CLEARED)
		charoled_note_clear(state, was_off, now);
	else if (events & CHAROLED_EVENT_ROW_ERASED)
		charoled_note_erased_row(state, now);
}

static void write_new_alert(struct charoled_state *state, struct charoled_client *client,
			    const u8 *bytes, size_t len, s64 now)
{
	charoled_stack_alert(&state->layers, client->alert);
	charoled_share_glyphs(&state->layers);
	apply_write(state, client, bytes, len, now);
	charoled_note_new_top(state, now);
}

/**
 * charoled_state_write() - apply one write to a client's screen
 * @state: the display
 * @client: the open file
 * @bytes: the input, which may end anywhere
 * @len: its length, which is not 0
 * @now: the time
 *
 * Return: 0, or -EILSEQ with nothing changed if the text is UTF-16.
 */
int charoled_state_write(struct charoled_state *state, struct charoled_client *client,
			 const u8 *bytes, size_t len, s64 now)
{
	if (refuses_as_utf16(client, terminal_of(state, client), bytes, len))
		return -EILSEQ;

	if (client->alert && !client->alert->is_stacked)
		write_new_alert(state, client, bytes, len, now);
	else if (client->alert == state->layers.top_alert)
		write_visible_screen(state, client, bytes, len, now);
	else
		apply_write(state, client, bytes, len, now);

	return 0;
}

/* Formats the client's own screen as UTF-8, whatever covers it, and returns the length. */
size_t charoled_state_read(struct charoled_state *state, const struct charoled_client *client,
			   char text[CHAROLED_TEXT_MAX])
{
	return charoled_picture_text(&terminal_of(state, client)->screen.picture, text);
}

/**
 * charoled_state_make_alert() - give a client a screen of its own
 * @state: the display
 * @client: the open file
 *
 * The alert appears with the client's next write.
 *
 * Return: 0, -EBUSY if there are too many alerts, or -ENOMEM.
 */
int charoled_state_make_alert(struct charoled_state *state, struct charoled_client *client)
{
	struct charoled_alert *alert;

	if (client->alert)
		return 0;
	if (state->layers.alert_count == CHAROLED_MAX_ALERTS)
		return -EBUSY;

	alert = state->config.alloc(sizeof(*alert));
	if (!alert)
		return -ENOMEM;

	charoled_terminal_init(&alert->terminal, state->config.rows, state->config.cols);
	alert->terminal.screen.slots = state->config.fonts.slots;
	alert->is_stacked = false;
	state->layers.alert_count++;

	/* A character that is half written belongs to the main screen. */
	charoled_terminal_close(&state->layers.main, &client->writer);
	*client = (struct charoled_client){ .alert = alert };

	return 0;
}

static void close_alert(struct charoled_state *state, struct charoled_alert *alert, s64 now)
{
	bool was_on_top = alert == state->layers.top_alert;

	charoled_unstack_alert(&state->layers, alert);
	state->layers.alert_count--;
	state->config.free(alert);

	if (was_on_top)
		charoled_note_new_top(state, now);
}

/* Must be called at the end of every client. Returns whether the state may have changed. */
bool charoled_state_close(struct charoled_state *state, struct charoled_client *client, s64 now)
{
	bool is_raw_tty = client->writer.newline == CHAROLED_NEWLINE_STRICT;

	if (client->alert) {
		close_alert(state, client->alert, now);
		return true;
	}
	if (state->has_shut_down || (!client->has_written && !is_raw_tty))
		return false;

	/*
	 * ONLCR is still off at the tty's last close, so the program probably crashed.
	 * Reset the terminal modes.
	 */
	if (is_raw_tty)
		charoled_terminal_reset_modes(&state->layers.main);
	charoled_terminal_close(&state->layers.main, &client->writer);

	return true;
}
