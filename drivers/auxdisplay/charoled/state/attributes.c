// SPDX-License-Identifier: GPL-2.0-only
/* The table of attributes, and those that describe the module or hold a setting. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "internal.h"
#include "values.h"

#define MAX_SECONDS	0x7fffffff

static const char *const automatic = "auto";

static int font_table_show(const struct charoled_state *state,
			   const struct charoled_attribute *attr, char *buf, s64 now)
{
	const struct charoled_rom *fixed = state->config.fonts.fixed;

	return sprintf(buf, "%s\n", fixed ? fixed->name : automatic);
}

static int font_table_store(struct charoled_state *state, const struct charoled_attribute *attr,
			    struct charoled_store *store)
{
	struct charoled_font_choice *fonts = &state->config.fonts;

	for (unsigned int i = 0; i < fonts->count; i++) {
		if (!charoled_parse_keyword(store->text, store->len, &fonts->roms[i]->name, 1)) {
			fonts->fixed = fonts->roms[i];
			return 0;
		}
	}
	if (charoled_parse_keyword(store->text, store->len, &automatic, 1))
		return -EINVAL;

	fonts->fixed = NULL;

	return 0;
}

static int font_table_available_show(const struct charoled_state *state,
				     const struct charoled_attribute *attr, char *buf, s64 now)
{
	const struct charoled_font_choice *fonts = &state->config.fonts;
	int len = sprintf(buf, "%s", automatic);

	for (unsigned int i = 0; i < fonts->count; i++)
		len += sprintf(buf + len, " %s", fonts->roms[i]->name);

	return len + sprintf(buf + len, "\n");
}

static int font_table_active_show(const struct charoled_state *state,
				  const struct charoled_attribute *attr, char *buf, s64 now)
{
	const struct charoled_rom *fixed = state->config.fonts.fixed;

	return sprintf(buf, "%s\n", fixed ? fixed->name : state->active_rom->name);
}

static int dialect_show(const struct charoled_state *state, const struct charoled_attribute *attr,
			char *buf, s64 now)
{
	return sprintf(buf, "%s\n", charoled_dialect_names[state->layers.main.dialect]);
}

static int dialect_store(struct charoled_state *state, const struct charoled_attribute *attr,
			 struct charoled_store *store)
{
	int dialect = charoled_parse_keyword(store->text, store->len, charoled_dialect_names,
					     CHAROLED_DIALECTS);

	if (dialect < 0)
		return dialect;

	charoled_terminal_set_dialect(&state->layers.main, dialect);

	return 0;
}

static int lit_show(const struct charoled_state *state, const struct charoled_attribute *attr,
		    char *buf, s64 now)
{
	return sprintf(buf, "%d\n", charoled_is_lit(state, now));
}

static int backlight_show(const struct charoled_state *state, const struct charoled_attribute *attr,
			  char *buf, s64 now)
{
	return sprintf(buf, "%d\n", state->layers.main.screen.backlight);
}

static int backlight_store(struct charoled_state *state, const struct charoled_attribute *attr,
			   struct charoled_store *store)
{
	unsigned int on;
	int ret;

	ret = charoled_parse_number(store->text, store->len, 0, 1, &on);
	if (ret)
		return ret;

	state->layers.main.screen.backlight = on;
	state->dialect_turned_backlight_off = false;

	return 0;
}

static int number_show(const struct charoled_state *state, const struct charoled_attribute *attr,
		       char *buf, s64 now)
{
	const unsigned int *value = (const void *)state + attr->index;

	return sprintf(buf, "%u\n", *value);
}

static int number_store(struct charoled_state *state, const struct charoled_attribute *attr,
			struct charoled_store *store)
{
	unsigned int *value = (void *)state + attr->index;

	return charoled_parse_number(store->text, store->len, attr->min, attr->max, value);
}

/* Writing blank or blank_timeout starts the countdown of blank_timeout again. */
static int blanking_store(struct charoled_state *state, const struct charoled_attribute *attr,
			  struct charoled_store *store)
{
	int ret = number_store(state, attr, store);

	if (!ret)
		state->activity.changed_at = store->now;

	return ret;
}

static int brightness_show(const struct charoled_state *state,
			   const struct charoled_attribute *attr, char *buf, s64 now)
{
	unsigned int chosen = state->settings.brightness;

	return sprintf(buf, "%u\n", chosen ? chosen : state->config.brightness);
}

static bool has_backlight(const struct charoled_state *state, const struct charoled_attribute *attr)
{
	return state->config.has_backlight;
}

static bool can_dim(const struct charoled_state *state, const struct charoled_attribute *attr)
{
	return state->config.brightness;
}

static bool has_contrast(const struct charoled_state *state, const struct charoled_attribute *attr)
{
	return state->config.has_contrast;
}

static bool has_slot(const struct charoled_state *state, const struct charoled_attribute *attr)
{
	return attr->index < state->config.fonts.slots;
}

static bool has_row(const struct charoled_state *state, const struct charoled_attribute *attr)
{
	return attr->index < state->config.rows;
}

/* An attribute that stands for an unsigned int of the state, and the values that it takes. */
#define NUMBER(_member)			.index = offsetof(struct charoled_state, _member)
#define SETTING(_member, _min, _max)	NUMBER(settings._member), .min = (_min), .max = (_max)

#define GLYPH(_name, _slot) \
	{ _name, 0644, charoled_glyph_show, charoled_glyph_store, has_slot, (_slot) }
#define MARQUEE(_name, _row) \
	{ _name, 0644, charoled_marquee_show, charoled_marquee_store, has_row, (_row) }
#define MARQUEE_COLUMNS(_name, _row) \
	{ _name, 0644, charoled_marquee_columns_show, charoled_marquee_columns_store, has_row, \
	  (_row) }

const struct charoled_attribute charoled_attributes[CHAROLED_ATTRIBUTES] = {
	{ "rows", 0444, number_show, NUMBER(config.rows) },
	{ "columns", 0444, number_show, NUMBER(config.cols) },
	{ "font_table", 0644, font_table_show, font_table_store },
	{ "font_table_available", 0444, font_table_available_show },
	{ "font_table_active", 0444, font_table_active_show },
	{ "dialect", 0644, dialect_show, dialect_store },
	{ "reset", 0200, NULL, number_store, NUMBER(timers.wants_restart), .min = 1, .max = 1 },
	{ "refresh_interval", 0644, number_show, number_store,
	  SETTING(refresh_interval, 0, MAX_SECONDS) },

	{ "lit", 0444, lit_show },
	{ "blank", 0644, number_show, blanking_store, SETTING(blank, 0, 1) },
	{ "blank_timeout", 0644, number_show, blanking_store,
	  SETTING(blank_timeout, 0, MAX_SECONDS) },
	{ "blank_at_shutdown", 0644, number_show, number_store,
	  SETTING(blank_at_shutdown, 0, 1) },
	{ "backlight", 0644, backlight_show, backlight_store, has_backlight },
	{ "brightness", 0644, brightness_show, number_store, can_dim,
	  SETTING(brightness, 1, 100) },
	{ "contrast", 0644, number_show, number_store, has_contrast, SETTING(contrast, 0, 63) },

	/* This is as private as /dev/oledN. The udev rule opens both to the group video. */
	{ "visible_text", 0400, charoled_visible_text_show },
	{ "shutdown_message", 0644, charoled_shutdown_message_show, charoled_shutdown_message_store,
	  .uses_offset = true },
	{ "cursor_position", 0644, charoled_cursor_position_show, charoled_cursor_position_store },
	{ "cursor_style", 0644, charoled_cursor_style_show, charoled_cursor_style_store },
	GLYPH("glyph0", 0), GLYPH("glyph1", 1), GLYPH("glyph2", 2), GLYPH("glyph3", 3),
	GLYPH("glyph4", 4), GLYPH("glyph5", 5), GLYPH("glyph6", 6), GLYPH("glyph7", 7),
	MARQUEE("marquee1", 0), MARQUEE_COLUMNS("marquee1_columns", 0),
	MARQUEE("marquee2", 1), MARQUEE_COLUMNS("marquee2_columns", 1),
	MARQUEE("marquee3", 2), MARQUEE_COLUMNS("marquee3_columns", 2),
	MARQUEE("marquee4", 3), MARQUEE_COLUMNS("marquee4_columns", 3),
	{ "marquee_step_ms", 0644, number_show, number_store,
	  SETTING(marquee_step_ms, 50, 10000) },
};
