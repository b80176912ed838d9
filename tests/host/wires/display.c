// SPDX-License-Identifier: GPL-2.0-only
/* The driver's side: takes the place of core/, and makes frames for chip/ to show. */

#include "bus.h"
#include "chip/chip.h"
#include "core/properties.h"
#include "display.h"
#include "state/state.h"

struct charoled_frame frame;
struct charoled_output output;
struct charoled_cursor cursor;

static struct charoled_hardware hw;
static struct charoled_config config;

int charoled_probe(struct device *dev, const struct charoled_model *model,
		   struct charoled_bus *bus)
{
	int ret;

	hw = (struct charoled_hardware){ .dev = dev, .bus = bus };
	config = (struct charoled_config){};
	ret = charoled_read_properties(&hw, model, &config);
	if (ret)
		return ret;

	cursor = (struct charoled_cursor){ .style = CHAROLED_CURSOR_OFF };
	output = (struct charoled_output){ .lit = true, .contrast = hw.options.contrast };
	return charoled_hardware_init(&hw);
}

void charoled_shutdown(struct device *dev)
{
}

/* The backlight needs the kernel's backlight class, so only the selftests have one. */
int charoled_backlight_get(struct charoled_hardware *module)
{
	return 0;
}

bool charoled_backlight_dims(const struct charoled_backlight *backlight)
{
	return false;
}

int charoled_backlight_set(struct charoled_backlight *backlight, bool on, u8 brightness)
{
	return 0;
}

bool display_try_to_bind(void)
{
	struct device_node *node = node_named("display");

	last_log_message[0] = '\0';
	if (node_parent(node) == node_named("spi"))
		return spi_bind(node);
	if (node_parent(node) == node_named("i2c"))
		return i2c_bind(node);
	return platform_bind(node);
}

void display_bind(void)
{
	if (!display_try_to_bind())
		fail("the probe fails: %s", last_log_message);
}

void display_power_off(void)
{
	if (charoled_power_off(&hw))
		fail("the power cannot be cut");
}

void display_unbind(void)
{
	display_power_off();
	device_unbind(hw.dev);
}

static void write_letters(unsigned int count)
{
	for (unsigned int cell = 0; cell < count; cell++)
		frame.codes[cell] = 'A' + cell % ('Z' - 'A' + 1);
}

/* In the first cells and the last, so that both halves of a 40x4 have each. */
static void draw_glyphs(unsigned int cells, unsigned int seed)
{
	for (unsigned int slot = 0; slot < config.fonts.slots; slot++) {
		for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
			frame.slots[slot].rows[row] = seed * slot * row & CHAROLED_GLYPH_DOTS;
		frame.used_slots |= BIT(slot);
		frame.codes[slot] = CHAROLED_SLOT_CODE + slot;
		frame.codes[cells - 1 - slot] = CHAROLED_SLOT_CODE + slot;
	}
}

static void make_frame(enum page page)
{
	const struct charoled_font_choice *fonts = &config.fonts;
	unsigned int cells = hw.panel.rows * hw.panel.cols;

	frame = (struct charoled_frame){
		.rom = fonts->roms[page == OTHER_TABLE ? 2 % fonts->count : 0],
		.cursor = cursor,
	};
	memset(frame.codes, ' ', sizeof(frame.codes));
	if (page != BLANK)
		write_letters(page == WORD ? 2 : cells);
	if (page >= GLYPHS)
		draw_glyphs(cells, page);
}

int display_show(enum page page, enum charoled_repair repair)
{
	make_frame(page);
	output.repair = repair;
	return charoled_show(&hw, &frame, &output);
}

/* The last update before a shutdown. */
int display_stop(enum page page)
{
	make_frame(page);
	output.repair = CHAROLED_NO_REPAIR;
	return charoled_hardware_stop(&hw, &frame, &output, false);
}

unsigned int display_repairs(void)
{
	return hw.repairs;
}
