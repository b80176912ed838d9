/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Everything that users have asked of one display. Given the time, this folder says
 * what is to be shown, and when the next change is due.
 *
 * It is pure: it takes no lock, does no I/O and reads no clock. The caller makes one
 * call at a time, and passes the time as @now, in nanoseconds of a monotonic clock.
 * After a call that changes the state, the caller owes the display an update.
 */

#ifndef CHAROLED_STATE_H
#define CHAROLED_STATE_H

#include <linux/types.h>

#include "../font/encode.h"
#include "../terminal/terminal.h"

/* A time that never comes. */
#define CHAROLED_NEVER		((s64)(~0ULL >> 1))
/* The longest boot or shutdown message, in bytes. */
#define CHAROLED_MESSAGE_MAX	1024

/**
 * struct charoled_config - what the state has to know of a display
 * @rows: the height in cells
 * @cols: the width in cells
 * @fonts: the font tables and glyph slots that it has, and the table that is chosen
 * @has_backlight: a backlight can be switched
 * @backlight_starts_off: the default-backlight-off property
 * @has_contrast: an instruction sets the contrast
 * @contrast: the first value of the contrast attribute
 * @brightness: the level until the user sets one, or 0 if nothing can be dimmed
 * @blank_at_shutdown: the first value of that attribute
 * @boot_message: the text that is shown until the first write, or NULL
 * @shutdown_message: the first value of that attribute, or NULL
 * @alloc: returns memory for a marquee or an alert, or NULL
 * @free: releases what @alloc returned, and accepts NULL
 *
 * The two messages are read by charoled_state_init() only.
 */
struct charoled_config {
	unsigned int rows;
	unsigned int cols;
	struct charoled_font_choice fonts;
	bool has_backlight;
	bool backlight_starts_off;
	bool has_contrast;
	u8 contrast;
	u8 brightness;
	bool blank_at_shutdown;
	const char *boot_message;
	const char *shutdown_message;
	void *(*alloc)(size_t size);
	void (*free)(void *memory);
};

/* The attributes that are plain numbers. The brightness is 0 until the user sets it. */
struct charoled_settings {
	unsigned int blank;
	unsigned int blank_at_shutdown;
	unsigned int blank_timeout;
	unsigned int refresh_interval;
	unsigned int marquee_step_ms;
	unsigned int brightness;
	unsigned int contrast;
};

/**
 * struct charoled_alert - a screen that covers the main one
 * @terminal: its text, cursor and modes
 * @is_stacked: it has been written to, and so has its place in the stack
 * @below: the alert that it covers, or NULL
 */
struct charoled_alert {
	struct charoled_terminal terminal;
	bool is_stacked;
	struct charoled_alert *below;
};

/**
 * struct charoled_client - what belongs to one open file; all zeroes at open
 * @writer: its half-read character or escape sequence, and its kind of newline
 * @alert: its own screen, or NULL if it uses the main one
 * @has_written: a write has been accepted
 * @is_in_utf16: its last write was refused as UTF-16
 */
struct charoled_client {
	struct charoled_writer writer;
	struct charoled_alert *alert;
	bool has_written;
	bool is_in_utf16;
};

/**
 * struct charoled_layers - what can be visible, from the bottom up
 * @main: the screen that all ordinary files share; it also has the glyphs
 * @shows_boot_message: @boot_message still covers @main
 * @boot_message: that message as a picture
 * @marquees: one for each row
 * @top_alert: the newest alert that has been written to, or NULL
 * @alert_count: the number of alerts, including those that are not yet stacked
 */
struct charoled_layers {
	struct charoled_terminal main;
	bool shows_boot_message;
	struct charoled_picture boot_message;
	struct charoled_marquee marquees[CHAROLED_MAX_ROWS];
	struct charoled_alert *top_alert;
	unsigned int alert_count;
};

/**
 * struct charoled_clear_delay - keeps the old text up for a moment after a clear
 * @ends_at: when the delay ends, or 0 if none is running
 * @old_text: the text before the clear
 * @was_dark: the display was dark at the clear
 */
struct charoled_clear_delay {
	s64 ends_at;
	struct charoled_picture old_text;
	bool was_dark;
};

/**
 * struct charoled_activity - what blank_timeout counts from
 * @changed_at: when the visible text last changed
 * @text: the text since then
 * @rewrite_ends_at: until then, erased cells may yet get their old characters back;
 *	0 if nothing has been erased
 */
struct charoled_activity {
	s64 changed_at;
	struct charoled_picture text;
	s64 rewrite_ends_at;
};

/**
 * struct charoled_timers - the other reasons for an update
 * @stepped_at: when the marquees were last due to move; 0 while they stand still
 * @refreshed_at: when the controller was last refreshed or restarted
 * @flash_ends_at: when a flash of the backlight ends, or 0
 * @retry_at: when to repeat a failed update; 0 if the last one worked
 * @retry_ms: the pause before @retry_at
 * @bus_is_down: the last update could not reach the controller
 * @wants_restart: 1 if a restart of the controller has been asked for, otherwise 0
 * @was_awake: neither blank nor blank_timeout darkened the last update
 */
struct charoled_timers {
	s64 stepped_at;
	s64 refreshed_at;
	s64 flash_ends_at;
	s64 retry_at;
	unsigned int retry_ms;
	bool bus_is_down;
	unsigned int wants_restart;
	bool was_awake;
};

/**
 * struct charoled_state - one display; only the files of state/ use its members
 * @config: a copy, in which the font_table attribute changes the chosen table
 * @settings: the attributes that are plain numbers
 * @layers: the screens, the boot message and the marquees
 * @clear_delay: the old text that stays up just after a clear
 * @activity: the last change of the text, for blank_timeout
 * @timers: the times of marquee steps, refreshes, flashes and retries
 * @active_rom: the font table of the last update
 * @main_rom: the font table of the last update that no alert covered
 * @marquee_set_at: for each row, when its marquee was last given a text
 * @dialect_turned_backlight_off: a write did that, and not the attribute
 * @has_shut_down: charoled_state_shut_down() has been called
 * @shutdown_message: the attribute, as it was written
 * @before_write: the visible text before the write that is being applied; it is too
 *	large for the kernel's stack
 */
struct charoled_state {
	struct charoled_config config;
	struct charoled_settings settings;
	struct charoled_layers layers;
	struct charoled_clear_delay clear_delay;
	struct charoled_activity activity;
	struct charoled_timers timers;
	const struct charoled_rom *active_rom;
	const struct charoled_rom *main_rom;
	s64 marquee_set_at[CHAROLED_MAX_ROWS];
	bool dialect_turned_backlight_off;
	bool has_shut_down;
	char shutdown_message[CHAROLED_MESSAGE_MAX + 1];
	struct charoled_picture before_write;
};

/**
 * struct charoled_view - what one update is to show; it points to nothing in the state
 * @picture: the characters, for charoled_encode()
 * @counts: also for charoled_encode(): the characters that marquees will bring
 * @fonts: also for charoled_encode(): the font tables to choose from
 * @output: the settings with which to show it
 * @is_alert: @picture is an alert
 * @is_final: it has all that was written, and is no retry
 */
struct charoled_view {
	struct charoled_picture picture;
	struct charoled_char_counts counts;
	struct charoled_font_choice fonts;
	struct charoled_output output;
	bool is_alert;
	bool is_final;
};

/* How an update went. Text is not held up for the sake of a backlight. */
enum charoled_outcome {
	CHAROLED_UPDATED,
	CHAROLED_BACKLIGHT_FAILED,
	CHAROLED_BUS_FAILED,
};

/* state.c */
void charoled_state_init(struct charoled_state *state, const struct charoled_config *config);
void charoled_state_destroy(struct charoled_state *state);
void charoled_state_set_default_brightness(struct charoled_state *state, u8 brightness);
bool charoled_state_shut_down(struct charoled_state *state);

/* input.c */
int charoled_state_write(struct charoled_state *state, struct charoled_client *client,
			 const u8 *bytes, size_t len, s64 now);
size_t charoled_state_read(struct charoled_state *state, const struct charoled_client *client,
			   char text[CHAROLED_TEXT_MAX]);
int charoled_state_make_alert(struct charoled_state *state, struct charoled_client *client);
bool charoled_state_close(struct charoled_state *state, struct charoled_client *client, s64 now);

/* schedule.c */
void charoled_state_end_clear_delay(struct charoled_state *state);
bool charoled_state_awaits_retry(const struct charoled_state *state, s64 now);
void charoled_state_begin_update(struct charoled_state *state, struct charoled_view *view, s64 now);
void charoled_state_end_update(struct charoled_state *state, const struct charoled_view *view,
			       const struct charoled_rom *rom, enum charoled_outcome outcome,
			       s64 now);
s64 charoled_state_next_update(const struct charoled_state *state);

#endif
