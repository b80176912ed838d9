// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that have to do with the text: the cursor, glyphs, marquees and messages. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "internal.h"
#include "values.h"

/* A marquee that is replaced sooner than this was never readable. */
#define REPLACED_AT_ONCE_MS	20

static const char bad_marquee_advice[] =
	"refused: write one line of UTF-8, up to 1000 characters, with no tab or escape";
static const char lost_line_advice[] =
	"was given two lines but shows only one: join them, or use oledctl print --scroll";

static const char *const cursor_styles[] = {
	[CHAROLED_CURSOR_OFF] = "off",
	[CHAROLED_CURSOR_UNDERLINE] = "underline",
	[CHAROLED_CURSOR_BLINK] = "blink",
	[CHAROLED_CURSOR_BOTH] = "both",
};

int charoled_cursor_position_show(const struct charoled_state *state,
				  const struct charoled_attribute *attr, char *buf, s64 now)
{
	const struct charoled_cursor *cursor = &state->layers.main.screen.picture.cursor;

	return sprintf(buf, "%u %u\n", cursor->row + 1, cursor->col + 1);
}

int charoled_cursor_position_store(struct charoled_state *state,
				   const struct charoled_attribute *attr,
				   struct charoled_store *store)
{
	unsigned int row, col;

	if (charoled_parse_pair(store->text, store->len, state->config.rows, state->config.cols,
				&row, &col) != 2)
		return -EINVAL;

	charoled_terminal_place_cursor(&state->layers.main, row - 1, col - 1);

	return 0;
}

int charoled_cursor_style_show(const struct charoled_state *state,
			       const struct charoled_attribute *attr, char *buf, s64 now)
{
	return sprintf(buf, "%s\n", cursor_styles[state->layers.main.screen.cursor_style]);
}

int charoled_cursor_style_store(struct charoled_state *state, const struct charoled_attribute *attr,
				struct charoled_store *store)
{
	int style = charoled_parse_keyword(store->text, store->len, cursor_styles,
					   ARRAY_SIZE(cursor_styles));

	if (style < 0)
		return style;

	charoled_terminal_set_cursor_style(&state->layers.main, style);

	return 0;
}

int charoled_glyph_show(const struct charoled_state *state, const struct charoled_attribute *attr,
			char *buf, s64 now)
{
	const struct charoled_picture *picture = &state->layers.main.screen.picture;
	int len = 0;

	if (picture->user_glyphs & BIT(attr->index))
		for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
			len += sprintf(buf + len, "%s0x%02x", row ? " " : "",
				       picture->glyphs[attr->index].rows[row]);

	return len + sprintf(buf + len, "\n");
}

int charoled_glyph_store(struct charoled_state *state, const struct charoled_attribute *attr,
			 struct charoled_store *store)
{
	struct charoled_glyph glyph;
	int defined = charoled_parse_glyph(store->text, store->len, &glyph);

	if (defined < 0)
		return defined;

	charoled_screen_set_glyph(&state->layers.main.screen, attr->index, defined ? &glyph : NULL);
	charoled_share_glyphs(&state->layers);

	return 0;
}

int charoled_marquee_show(const struct charoled_state *state, const struct charoled_attribute *attr,
			  char *buf, s64 now)
{
	return charoled_marquee_text(&state->layers.marquees[attr->index], buf);
}

/*
 * bash writes a text of two lines with two write() calls. That cannot be told from a
 * program which streams titles into the open file, so the second line has to win. The
 * most that can be done is to tell the user.
 */
static void check_for_lost_line(struct charoled_state *state, unsigned int row,
				struct charoled_store *store)
{
	bool has_text = state->layers.marquees[row].text;
	s64 *set_at = &state->marquee_set_at[row];

	if (has_text && *set_at && store->now < charoled_ms_after(*set_at, REPLACED_AT_ONCE_MS))
		store->advice = lost_line_advice;

	*set_at = has_text && store->text[store->len - 1] == '\n' ? store->now : 0;
}

int charoled_marquee_store(struct charoled_state *state, const struct charoled_attribute *attr,
			   struct charoled_store *store)
{
	int size = charoled_marquee_size(store->text, store->len);
	struct charoled_marquee_text *text = NULL;

	if (size < 0) {
		store->advice = bad_marquee_advice;
		return size;
	}

	if (size) {
		text = state->config.alloc(size);
		if (!text)
			return -ENOMEM;
		charoled_marquee_parse(text, store->text, store->len);
	}

	if (charoled_marquee_swap(&state->layers.marquees[attr->index], &text)) {
		check_for_lost_line(state, attr->index, store);
		state->layers.shows_boot_message = false;
		if (!state->layers.top_alert)
			state->activity.changed_at = store->now;
	}
	state->config.free(text);

	return 0;
}

int charoled_marquee_columns_show(const struct charoled_state *state,
				  const struct charoled_attribute *attr, char *buf, s64 now)
{
	const struct charoled_marquee *marquee = &state->layers.marquees[attr->index];

	return sprintf(buf, "%u %u\n", marquee->left + 1, state->config.cols - marquee->right);
}

/* An empty line stands for the whole row. */
int charoled_marquee_columns_store(struct charoled_state *state,
				   const struct charoled_attribute *attr,
				   struct charoled_store *store)
{
	unsigned int cols = state->config.cols, first = 1, last = cols;

	if (charoled_parse_pair(store->text, store->len, cols, cols, &first, &last) < 0 ||
	    first > last)
		return -EINVAL;

	charoled_marquee_place(&state->layers.marquees[attr->index], cols, first - 1, last - 1);

	return 0;
}

int charoled_shutdown_message_show(const struct charoled_state *state,
				   const struct charoled_attribute *attr, char *buf, s64 now)
{
	const char *text;
	int len = charoled_shutdown_text(state, &text);

	return sprintf(buf, "%.*s\n", len, text);
}

/* bash writes a text a line at a time, so each write continues at the file's offset. */
int charoled_shutdown_message_store(struct charoled_state *state,
				    const struct charoled_attribute *attr,
				    struct charoled_store *store)
{
	char *message = state->shutdown_message;

	if (store->offset > strlen(message) || store->offset + store->len > CHAROLED_MESSAGE_MAX ||
	    memchr(store->text, '\0', store->len) ||
	    charoled_starts_as_utf16((const u8 *)store->text, store->len)) {
		store->advice = "refused: write up to 1024 bytes of UTF-8";
		return -EINVAL;
	}

	memcpy(message + store->offset, store->text, store->len);
	message[store->offset + store->len] = '\0';

	return 0;
}

int charoled_visible_text_show(const struct charoled_state *state,
			       const struct charoled_attribute *attr, char *buf, s64 now)
{
	struct charoled_picture picture = *charoled_visible_text(state, now);

	if (!state->layers.top_alert)
		charoled_marquees_draw(state->layers.marquees, &picture, NULL);

	return charoled_picture_text(&picture, buf);
}
