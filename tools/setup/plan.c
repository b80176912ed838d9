// SPDX-License-Identifier: GPL-2.0-only
/* Reads and changes the overlay line that describes the display. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ask.h"
#include "font/rom.h"
#include "machine.h"
#include "plan.h"

#define DEFAULT_COLUMNS		16
#define DEFAULT_ROWS		2
/* Three or four rows share two lines of 40 cells, unless there are two controllers. */
#define MAX_TALL_COLUMNS	20

#define LAYOUT_PARAMETERS	"@(pin_@(rs|rw|en|en2|d[4-7]|bl)|bl_active_low)"
#define SIZE_PARAMETERS		"@(display_width|display_height|split_line)"
#define CONTROLLER_PARAMETERS	"@(5v|bias|buffer_width|contrast|follower|font_table|" \
	"instruction_time|pin_reset|read_back|rgb|sequential_segments|upside_down)"
/* These mean the same on every I2C overlay. */
#define COMMON_PARAMETERS	"@(addr|bus|i2c-path|backlight|blank_at_shutdown|*_message|" \
	"oled?|display_*|split_line|font_table)"

static const char *const expander_overlays[] = {
	[EXPANDER_PCF8574] = "charoled-i2c",
	[EXPANDER_MCP23008] = "charoled-mcp23008",
	[EXPANDER_MCP23017] = "charoled-mcp23017",
};

/* "hd44780" means any clone, so it gets the model with the longest times. */
const struct charoled_model *module_model(const char *module)
{
	const struct charoled_model *model = charoled_find_model(module);

	return model && model->compatible ? model : charoled_find_model("splc780d");
}

unsigned int module_buses(const char *module)
{
	return charoled_model_buses(module_model(module));
}

bool module_has_own_i2c(const char *module)
{
	return module_buses(module) & CHAROLED_BUS_I2C;
}

/* A controller's name, unlike a module's, tells neither the size nor the ROM. */
bool module_is_bare_controller(const char *module)
{
	const struct charoled_model *model = module_model(module);

	return !model->cols || !strcasecmp(module, model->profile->name) ||
	       !strcmp(module, "ssd1311");
}

const char *described_module(const struct overlay *overlay)
{
	return overlay_get(overlay, "module") ?:
	       overlay_connection(overlay->name) == CONNECTION_I2C ? "hd44780" : "nhd-0216szw";
}

const struct charoled_model *described_model(const struct overlay *overlay)
{
	return module_model(described_module(overlay));
}

struct display_size described_size(const struct overlay *overlay)
{
	const struct charoled_model *model = described_model(overlay);

	return (struct display_size){
		.columns = overlay_number(overlay, "display_width", model->cols ?: DEFAULT_COLUMNS),
		.rows = overlay_number(overlay, "display_height", model->rows ?: DEFAULT_ROWS),
		.split_line = overlay_number(overlay, "split_line", 0),
	};
}

bool described_has_expander(const struct overlay *overlay)
{
	return overlay_connection(overlay->name) == CONNECTION_I2C &&
	       (module_buses(described_module(overlay)) & CHAROLED_BUS_BACKPACK);
}

/* The overlay's defaults are the first layout with its expander. */
static const struct backpack_layout *default_layout(const struct overlay *overlay)
{
	for (const struct backpack_layout *layout = backpack_layouts; layout->name; layout++)
		if (!strcmp(overlay->name, expander_overlays[layout->expander]))
			return layout;
	return backpack_layouts;
}

static unsigned int described_pin(const struct overlay *overlay, const char *name,
				  unsigned int usual)
{
	return overlay_get(overlay, name) ? overlay_number(overlay, name, LAYOUT_NO_PIN) : usual;
}

/* As in the driver, R/W and the backlight lose their default pin if another signal uses it. */
static unsigned int pin_if_free(const struct backpack_layout *layout, unsigned int pin)
{
	for (unsigned int i = 0; i < LAYOUT_DATA_PINS; i++)
		if (pin == layout->data[i])
			return LAYOUT_NO_PIN;
	if (pin == layout->rs || pin == layout->enable || pin == layout->enable2)
		return LAYOUT_NO_PIN;
	return pin;
}

struct backpack_layout described_layout(const struct overlay *overlay)
{
	struct backpack_layout layout = *default_layout(overlay);

	if (layout.expander == EXPANDER_MCP23017)
		return layout;
	layout.rs = described_pin(overlay, "pin_rs", layout.rs);
	layout.enable = described_pin(overlay, "pin_en", layout.enable);
	layout.enable2 = described_pin(overlay, "pin_en2", layout.enable2);
	for (unsigned int i = 0; i < LAYOUT_DATA_PINS; i++)
		layout.data[i] = described_pin(overlay, format_text("pin_d%u", 4 + i),
					       layout.data[i]);
	layout.rw = described_pin(overlay, "pin_rw", pin_if_free(&layout, layout.rw));
	layout.backlight = described_pin(overlay, "pin_bl", pin_if_free(&layout, layout.backlight));
	layout.backlight_active_low = overlay_number(overlay, "bl_active_low", 0);
	return layout;
}

static const char *default_font_table(const struct overlay *overlay)
{
	const struct charoled_profile *profile = described_model(overlay)->profile;

	return profile->rom_is_fixed ? profile->roms[0]->name : "auto";
}

const char *described_font_table(const struct overlay *overlay)
{
	return overlay_get(overlay, "font_table") ?: default_font_table(overlay);
}

static bool works_alike(const struct backpack_layout *a, const struct backpack_layout *b)
{
	return backpack_layout_has_pins_of(a, b) && a->backlight == b->backlight &&
	       a->backlight_active_low == b->backlight_active_low;
}

/* Compares only the parameters that setup detects or asks for, since it changes no others. */
bool described_alike(const struct overlay *a, const struct overlay *b)
{
	struct backpack_layout a_layout = described_layout(a), b_layout = described_layout(b);
	struct display_size a_size = described_size(a), b_size = described_size(b);

	if (described_has_expander(a) && !works_alike(&a_layout, &b_layout))
		return false;
	return described_model(a) == described_model(b) && a_size.columns == b_size.columns &&
	       a_size.rows == b_size.rows && a_size.split_line == b_size.split_line &&
	       !strcasecmp(described_font_table(a), described_font_table(b)) &&
	       overlay_number(a, "instruction_time", 0) == overlay_number(b, "instruction_time", 0);
}

static bool has_size(const struct charoled_model *model, struct display_size size)
{
	return model->cols == size.columns && model->rows == size.rows;
}

/* Returns the name for new_device, or NULL if none has this controller, layout and size. */
const char *described_device_name(const struct overlay *overlay)
{
	const struct charoled_model *model = described_model(overlay), *other;
	struct backpack_layout layout = described_layout(overlay);
	struct display_size size = described_size(overlay);

	if (overlay_connection(overlay->name) != CONNECTION_I2C || size.split_line ||
	    !works_alike(&layout, backpack_layouts))
		return NULL;
	if (has_size(model, size))
		return model->name;
	if (described_has_expander(overlay) && model->profile->rom_is_fixed) {
		other = charoled_find_model(format_text("hd44780-%ux%u", size.columns, size.rows));
		return other ? other->name : NULL;
	}
	/* The name of a chip-on-glass module also sets the voltage for its own panel. */
	for (other = charoled_models; other->name && !model->profile->has_contrast; other++)
		if (other->profile == model->profile && has_size(other, size))
			return other->name;
	return NULL;
}

/* Returns the module that the user has named, or else the one in the overlay line. */
const char *plan_module(const struct plan *plan)
{
	return plan->module ?: described_module(&plan->overlay);
}

void plan_set_expander(struct plan *plan, enum expander expander)
{
	if (strcmp(plan->overlay.name, expander_overlays[expander]))
		overlay_remove(&plan->overlay, "!(" COMMON_PARAMETERS ")");
	plan->overlay.name = expander_overlays[expander];
}

/* Also removes the old controller's parameters, which the driver would refuse for a new one. */
void plan_set_module(struct plan *plan, const char *module)
{
	struct overlay *overlay = &plan->overlay;
	const struct charoled_model *model = module_model(module);
	bool is_on_i2c = plan->connection == CONNECTION_I2C;

	if (model->profile->roms[0] != described_model(overlay)->profile->roms[0] ||
	    model->profile->buses != described_model(overlay)->profile->buses)
		overlay_remove(overlay, CONTROLLER_PARAMETERS);
	if (model != described_model(overlay) && !module_is_bare_controller(module))
		overlay_remove(overlay, SIZE_PARAMETERS);
	if (is_on_i2c && module_has_own_i2c(module)) {
		plan_set_expander(plan, EXPANDER_PCF8574);
		overlay_remove(overlay, LAYOUT_PARAMETERS);
	}

	if (is_on_i2c && !strcmp(module, "hd44780"))
		overlay_remove(overlay, "module");
	else
		overlay_set(overlay, format_text("module=%s", module));

	/* Both parameters name the node after an address, and the later one wins. */
	if (is_on_i2c && overlay_get(overlay, "module")) {
		overlay_remove(overlay, "addr");
		overlay_set(overlay, format_text("addr=0x%02x", plan->consent->address));
	}
}

static void set_pin(struct overlay *overlay, const char *name, unsigned int pin, unsigned int usual)
{
	if (pin == usual)
		return;
	if (pin == LAYOUT_NO_PIN)
		overlay_set(overlay, format_text("%s=none", name));
	else
		overlay_set_number(overlay, name, pin);
}

/* Call plan_set_expander() first. The plate's pins are fixed. */
void plan_set_layout(struct plan *plan, const struct backpack_layout *layout)
{
	struct overlay *overlay = &plan->overlay;
	const struct backpack_layout *usual = default_layout(overlay);

	if (layout->expander == EXPANDER_MCP23017)
		return;
	overlay_remove(overlay, LAYOUT_PARAMETERS);
	set_pin(overlay, "pin_rs", layout->rs, usual->rs);
	set_pin(overlay, "pin_rw", layout->rw, usual->rw);
	set_pin(overlay, "pin_en", layout->enable, usual->enable);
	set_pin(overlay, "pin_en2", layout->enable2, usual->enable2);
	for (unsigned int i = 0; i < LAYOUT_DATA_PINS; i++)
		set_pin(overlay, format_text("pin_d%u", 4 + i), layout->data[i], usual->data[i]);
	set_pin(overlay, "pin_bl", layout->backlight, usual->backlight);
	if (layout->backlight_active_low)
		overlay_set(overlay, "bl_active_low");
}

static void check_size(const struct overlay *overlay, struct display_size size)
{
	const struct charoled_profile *profile = described_model(overlay)->profile;
	bool has_two_enables = overlay_get(overlay, "pin_en2");

	if (size.rows > profile->max_rows)
		errx(EXIT_USAGE, "the %s drives at most %u rows", profile->name,
		     profile->max_rows);
	if (has_two_enables && size.rows != 4)
		errx(EXIT_USAGE, "a module with two enable lines has 4 rows");
	if (!has_two_enables && size.rows > 2 && size.columns > MAX_TALL_COLUMNS)
		errx(EXIT_USAGE, "a %ux%u needs two enable lines, and this one has one",
		     size.columns, size.rows);
}

void plan_set_size(struct plan *plan, struct display_size size)
{
	struct overlay *overlay = &plan->overlay;

	check_size(overlay, size);
	overlay_remove(overlay, SIZE_PARAMETERS);
	if (module_is_bare_controller(described_module(overlay)) ||
	    !has_size(described_model(overlay), size)) {
		overlay_set_number(overlay, "display_width", size.columns);
		overlay_set_number(overlay, "display_height", size.rows);
	}
	if (size.split_line)
		overlay_set(overlay, "split_line");
}

void plan_set_font_table(struct plan *plan, const char *name)
{
	const struct charoled_profile *profile = described_model(&plan->overlay)->profile;
	const char *names = "";

	overlay_remove(&plan->overlay, "font_table");
	if (!strcasecmp(name, default_font_table(&plan->overlay)))
		return;
	for (unsigned int i = 0; i < profile->nr_roms; i++) {
		const char *table = profile->roms[i]->name;

		if (!strcasecmp(name, table)) {
			overlay_set(&plan->overlay, format_text("font_table=%s", table));
			return;
		}
		names = format_text("%s %s", names, table);
	}
	errx(EXIT_USAGE, "this module has no font table '%s'; it has%s",
	     setup_printable(name), names);
}
