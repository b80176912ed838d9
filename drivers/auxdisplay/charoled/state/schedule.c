// SPDX-License-Identifier: GPL-2.0-only
/* What an update shows, and when the next one is due although nobody writes. */

#include <linux/minmax.h>

#include "internal.h"

#define MIN_RETRY_MS	20U
#define MAX_RETRY_MS	2000U

static s64 next_refresh(const struct charoled_state *state)
{
	return charoled_seconds_after(state->timers.refreshed_at, state->settings.refresh_interval);
}

static s64 next_marquee_step(const struct charoled_state *state)
{
	if (!state->timers.stepped_at)
		return CHAROLED_NEVER;

	return charoled_ms_after(state->timers.stepped_at, state->settings.marquee_step_ms);
}

/* A late step does not delay the following ones, unless it is a whole step late. */
static void step_marquees(struct charoled_state *state, s64 now)
{
	for (unsigned int row = 0; row < state->config.rows; row++)
		charoled_marquee_step(&state->layers.marquees[row], state->config.cols);

	state->timers.stepped_at = next_marquee_step(state);
	if (now >= next_marquee_step(state))
		state->timers.stepped_at = now;
}

/* Marquees stand still while nobody can see them. */
static void move_marquees(struct charoled_state *state, bool lit, s64 now)
{
	if (!lit || !charoled_layers_scroll(&state->layers))
		state->timers.stepped_at = 0;
	else if (!state->timers.stepped_at)
		state->timers.stepped_at = now;
	else if (now >= next_marquee_step(state))
		step_marquees(state, now);
}

/* An alert overrules the program that it covers, but not the user's own setting. */
static bool wants_backlight(const struct charoled_state *state)
{
	return state->layers.main.screen.backlight || state->timers.flash_ends_at ||
	       (state->layers.top_alert && state->dialect_turned_backlight_off);
}

static void choose_lighting(struct charoled_state *state, struct charoled_view *view, s64 now)
{
	struct charoled_timers *timers = &state->timers;

	if (now >= timers->flash_ends_at)
		timers->flash_ends_at = 0;
	timers->was_awake = charoled_is_awake(state, now);

	view->output.lit = charoled_is_lit(state, now);
	view->output.backlight = timers->was_awake && wants_backlight(state);
	view->output.brightness = state->settings.brightness;
	view->output.contrast = state->settings.contrast;
}

static void choose_text(const struct charoled_state *state, struct charoled_view *view, s64 now)
{
	view->is_alert = state->layers.top_alert;
	view->picture = *charoled_visible_text(state, now);
	view->counts.len = 0;
	if (!view->is_alert)
		charoled_marquees_draw(state->layers.marquees, &view->picture, &view->counts);

	view->fonts = state->config.fonts;
	if (!view->fonts.fixed && charoled_layers_need_main_rom(&state->layers))
		view->fonts.fixed = state->main_rom;
}

/* For fsync() and the last update: the page is complete, so it need not be waited for. */
void charoled_state_end_clear_delay(struct charoled_state *state)
{
	state->clear_delay.ends_at = 0;
}

/* After a bus error, new text waits for the retry. A restart does not. */
bool charoled_state_awaits_retry(const struct charoled_state *state, s64 now)
{
	const struct charoled_timers *timers = &state->timers;

	return timers->bus_is_down && now < timers->retry_at && !timers->wants_restart;
}

/* Fills in @view with what is to be shown at @now. */
void charoled_state_begin_update(struct charoled_state *state, struct charoled_view *view, s64 now)
{
	charoled_check_for_change(state, now);
	choose_lighting(state, view, now);
	move_marquees(state, view->output.lit, now);
	choose_text(state, view, now);

	view->is_final = !state->timers.bus_is_down && !state->clear_delay.ends_at;
	view->output.repair = now >= next_refresh(state) ? CHAROLED_REFRESH : CHAROLED_NO_REPAIR;
	if (state->timers.wants_restart)
		view->output.repair = CHAROLED_RESTART;
	state->timers.wants_restart = false;
}

/* Records how the update of @view went, and that it used the font table @rom. */
void charoled_state_end_update(struct charoled_state *state, const struct charoled_view *view,
			       const struct charoled_rom *rom, enum charoled_outcome outcome,
			       s64 now)
{
	struct charoled_timers *timers = &state->timers;

	state->active_rom = rom;
	if (!view->is_alert)
		state->main_rom = rom;
	if (view->output.repair != CHAROLED_NO_REPAIR)
		timers->refreshed_at = now;

	timers->bus_is_down = outcome == CHAROLED_BUS_FAILED;
	if (outcome == CHAROLED_UPDATED) {
		timers->retry_ms = 0;
		timers->retry_at = 0;
	} else {
		timers->retry_ms = clamp(2 * timers->retry_ms, MIN_RETRY_MS, MAX_RETRY_MS);
		timers->retry_at = charoled_ms_after(now, timers->retry_ms);
	}
}

/* A time of 0 is not set. */
static s64 earlier_of(s64 time, s64 optional)
{
	return optional ? min(time, optional) : time;
}

/* Returns when the next update is due if nothing else changes, or CHAROLED_NEVER. */
s64 charoled_state_next_update(const struct charoled_state *state)
{
	const struct charoled_timers *timers = &state->timers;
	s64 next = min(next_refresh(state), next_marquee_step(state));

	if (timers->bus_is_down)
		return timers->retry_at;

	next = earlier_of(next, timers->retry_at);
	next = earlier_of(next, timers->flash_ends_at);
	if (timers->was_awake)
		next = min(next, charoled_blanks_at(state));

	/* The text is not compared during a clear delay, so a rewrite cannot end before that. */
	if (state->clear_delay.ends_at)
		return min(next, state->clear_delay.ends_at);
	if (state->settings.blank_timeout)
		next = earlier_of(next, state->activity.rewrite_ends_at);

	return next;
}
