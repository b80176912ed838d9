// SPDX-License-Identifier: GPL-2.0-only
/* The virtual display. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "font/font.h"
#include "run/events.h"
#include "virtual.h"

/* The driver applies this much of a write at once. */
#define CHUNK_SIZE	4096

/* Under this level a WS0010 is dim. */
#define DIM_BRIGHTNESS	50

static struct charoled_config config;
static struct charoled_state state;
static struct charoled_view view;
static struct charoled_frame frame;
static bool needs_update;

static void update(void)
{
	struct charoled_frame last_frame = frame;
	int64_t now = now_ns();

	charoled_state_begin_update(&state, &view, now);
	charoled_encode(&view.picture, &view.counts, &view.fonts, &last_frame, &frame);
	charoled_state_end_update(&state, &view, frame.rom, CHAROLED_UPDATED, now);
	needs_update = false;
}

/* The module is wired as the overlays assume: on four data lines, with a backlight if an LCD. */
void virtual_init(const struct charoled_model *model, unsigned int columns, unsigned int rows)
{
	const struct charoled_profile *profile = model->profile;

	config = (struct charoled_config){
		.rows = rows,
		.cols = columns,
		.fonts = {
			.roms = profile->roms,
			.count = profile->rom_is_fixed ? 1 : profile->nr_roms,
			.has_4bit_bus = true,
			.slots = CHAROLED_GLYPHS,
		},
		.has_backlight = !profile->default_brightness,
		.has_contrast = profile->has_contrast,
		.contrast = model->drive[0].contrast,
		.brightness = profile->default_brightness,
		.alloc = malloc,
		.free = free,
	};
	charoled_state_init(&state, &config);
	frame.rom = profile->roms[0];
	update();
}

const struct charoled_config *virtual_config(void)
{
	return &config;
}

int virtual_write(struct charoled_client *client, const void *bytes, size_t length)
{
	for (size_t done = 0; done < length; done += CHUNK_SIZE) {
		int error = charoled_state_write(&state, client, (const u8 *)bytes + done,
						 MIN(length - done, CHUNK_SIZE), now_ns());

		if (error)
			return error;
		needs_update = true;
	}
	return length;
}

int virtual_read(const struct charoled_client *client, char text[CHAROLED_TEXT_MAX])
{
	return charoled_state_read(&state, client, text);
}

int virtual_make_alert(struct charoled_client *client)
{
	return charoled_state_make_alert(&state, client);
}

void virtual_close(struct charoled_client *client)
{
	charoled_state_close(&state, client, now_ns());
	needs_update = true;
}

void virtual_sync(void)
{
	charoled_state_end_clear_delay(&state);
	update();
}

const struct charoled_attribute *virtual_find_attribute(const char *name)
{
	for (unsigned int i = 0; i < CHAROLED_ATTRIBUTES; i++) {
		const struct charoled_attribute *attribute = &charoled_attributes[i];

		if (!strcmp(attribute->name, name))
			return !attribute->exists || attribute->exists(&state, attribute) ?
			       attribute : NULL;
	}
	return NULL;
}

int virtual_show(const struct charoled_attribute *attribute, char value[CHAROLED_VALUE_MAX])
{
	return attribute->show(&state, attribute, value, now_ns());
}

/* Like sysfs, this takes at most a page, and ends the value with a NUL. */
int virtual_store(const struct charoled_attribute *attribute, const void *value, size_t length,
		  size_t offset)
{
	char text[CHAROLED_VALUE_MAX + 1] = "";
	struct charoled_store store = {
		.text = text,
		.len = MIN(length, CHAROLED_VALUE_MAX),
		.offset = offset,
		.now = now_ns(),
	};
	int error;

	memcpy(text, value, store.len);
	error = attribute->store(&state, attribute, &store);

	/* The driver puts this in the kernel's log. */
	if (store.advice)
		warnx("%s %s", attribute->name, store.advice);
	needs_update = true;
	return error ? error : (int)store.len;
}

int64_t virtual_poll(int64_t now)
{
	if (needs_update || now >= charoled_state_next_update(&state))
		update();
	return charoled_state_next_update(&state);
}

/* The makers' own shapes are not in the project, so a ROM code is drawn in the driver's font. */
static struct charoled_glyph glyph_of(u8 code)
{
	struct charoled_glyph glyph = { { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f } };

	if (code < CHAROLED_FIRST_ROM_CODE)
		return frame.slots[code % CHAROLED_GLYPHS];
	charoled_font_glyph(charoled_rom_char(frame.rom, code), &glyph);
	return glyph;
}

static struct charoled_glyph cell_dots(unsigned int row, unsigned int column, bool blink_is_on)
{
	struct charoled_glyph glyph = glyph_of(frame.codes[row * config.cols + column]);

	if (!view.output.lit)
		return (struct charoled_glyph){ };
	if (row != frame.cursor.row || column != frame.cursor.col)
		return glyph;

	if (frame.cursor.style & CHAROLED_CURSOR_UNDERLINE)
		glyph.rows[CHAROLED_GLYPH_ROWS - 1] = CHAROLED_GLYPH_DOTS;
	if ((frame.cursor.style & CHAROLED_CURSOR_BLINK) && blink_is_on)
		memset(glyph.rows, CHAROLED_GLYPH_DOTS, sizeof(glyph.rows));
	return glyph;
}

static void draw_cell(struct dots *dots, unsigned int left, unsigned int top,
		      struct charoled_glyph glyph)
{
	for (unsigned int y = 0; y < CELL_HEIGHT - 1; y++)
		for (unsigned int x = 0; x < CELL_WIDTH - 1; x++)
			dots->at[top + y][left + x] =
				glyph.rows[y] & 0x10 >> x ? DOT_LIT : DOT_DARK;
}

void virtual_dots(struct dots *dots, bool blink_is_on)
{
	*dots = (struct dots){
		.width = config.cols * CELL_WIDTH - 1,
		.height = config.rows * CELL_HEIGHT - 1,
	};
	for (unsigned int row = 0; row < config.rows; row++)
		for (unsigned int column = 0; column < config.cols; column++)
			draw_cell(dots, column * CELL_WIDTH, row * CELL_HEIGHT,
				  cell_dots(row, column, blink_is_on));
}

bool virtual_blinks(void)
{
	return view.output.lit && (frame.cursor.style & CHAROLED_CURSOR_BLINK);
}

bool virtual_is_lit(void)
{
	return view.output.lit;
}

const char *virtual_colours(void)
{
	if (config.has_backlight)
		return view.output.backlight ? COLOURS_LIT_LCD : COLOURS_UNLIT_LCD;
	if (view.output.brightness && view.output.brightness < DIM_BRIGHTNESS)
		return COLOURS_DIM_OLED;
	return COLOURS_OLED;
}

const char *virtual_text(void)
{
	static char text[CHAROLED_VALUE_MAX + 1];

	text[virtual_show(virtual_find_attribute("visible_text"), text)] = '\0';
	return text;
}
