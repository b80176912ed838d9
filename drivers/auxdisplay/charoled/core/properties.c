// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the device properties that all buses share. */

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../bus.h"
#include "../chip/hardware.h"
#include "../compat.h"
#include "../font/rom.h"
#include "../state/state.h"
#include "properties.h"

/* Far above any controller's time, and still within the busy flag's time limit. */
#define MAX_INSTRUCTION_US	10000
/* Three or four rows share two lines of 40 cells. */
#define MAX_TALL_COLS		20U

/* A property that takes one of a few numbers. */
struct choice {
	const char *name;
	const char *in_words;
	u32 values[3];
	unsigned int count;
};

static const struct choice supplies = {
	"vdd-microvolt", "3300000 or 5000000", { CHAROLED_3V3, CHAROLED_5V }, 2
};

static const struct choice slot_counts = { "glyph-slots", "0, 6 or 8", { 0, 6, 8 }, 3 };
static const struct choice rotations = { "rotation", "0 or 180", { 0, 180 }, 2 };

/**
 * charoled_get_model() - find the module that a device is
 * @dev: the bus device, whose match data is the model's name
 * @name: its name on that bus, which counts if no firmware node describes it
 * @buses: the CHAROLED_BUS_* that the caller drives
 *
 * Every bus matches every module, so that a node on the wrong bus gets an error.
 *
 * Return: the model, or NULL after logging the reason.
 */
const struct charoled_model *charoled_get_model(struct device *dev, const char *name, u8 buses)
{
	const struct charoled_model *model;

	name = device_get_match_data(dev) ?: name;
	model = charoled_find_model(name);
	if (!model || !(charoled_model_buses(model) & buses)) {
		dev_err(dev, "compatible: %s is not a module for this bus\n", name);
		return NULL;
	}

	return model;
}
EXPORT_SYMBOL_GPL(charoled_get_model);

/* @value holds the default. If that is below @min, the property is required. */
static int charoled_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name)) {
		if (*value < min)
			return dev_err_probe(dev, -EINVAL, "%s: missing\n", name);
	} else if (device_property_count_u32(dev, name) != 1 ||
		   device_property_read_u32(dev, name, value)) {
		return dev_err_probe(dev, -EINVAL, "%s: must be one number\n", name);
	}

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: is %u, must be %u to %u\n",
				     name, *value, min, max);

	return 0;
}

static int charoled_read_choice(struct device *dev, const struct choice *choice, u32 *value)
{
	int ret = charoled_read_number(dev, choice->name, 0, U32_MAX, value);

	if (ret)
		return ret;

	for (unsigned int i = 0; i < choice->count; i++)
		if (*value == choice->values[i])
			return 0;

	return dev_err_probe(dev, -EINVAL, "%s: is %u, must be %s\n", choice->name, *value,
			     choice->in_words);
}

/* Refuses a property that this controller cannot use, so that it is not ignored in silence. */
static int charoled_check_support(struct device *dev, const struct charoled_profile *profile)
{
	static const char *const names[] = {
		"read-back", "internal-buffer-width", "reset-gpios", "vdd-microvolt", "rotation",
		"sequential-segments", "bias-divisor", "follower-ratio", "default-contrast",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++)
		if (device_property_present(dev, names[i]) &&
		    match_string(profile->properties, -1, names[i]) < 0)
			return dev_err_probe(dev, -EINVAL, "%s: does not apply to the %s\n",
					     names[i], profile->name);

	return 0;
}

/* "read-back = <0>" would turn reading on, and "backlight = <&gpio 18 0>" wait for ever. */
static int charoled_check_lengths(struct device *dev)
{
	static const char *const flags[] = {
		"read-back", "split-line", "default-backlight-off", "sequential-segments",
		"blank-at-shutdown",
	};
	static const char *const phandles[] = { "backlight", "vdd-supply" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++)
		if (device_property_count_u8(dev, flags[i]) > 0)
			return dev_err_probe(dev, -EINVAL, "%s: takes no value\n", flags[i]);

	for (i = 0; i < ARRAY_SIZE(phandles); i++)
		if (device_property_present(dev, phandles[i]) &&
		    device_property_count_u32(dev, phandles[i]) != 1)
			return dev_err_probe(dev, -EINVAL, "%s: needs one phandle\n", phandles[i]);

	return 0;
}

static int charoled_read_size(struct charoled_hardware *hw, const struct charoled_model *model)
{
	u32 rows = model->rows, cols = model->cols;
	struct device *dev = hw->dev;
	int ret;

	ret = charoled_read_number(dev, "display-height-chars", 1, hw->profile->max_rows, &rows);
	if (ret)
		return ret;

	ret = charoled_read_number(dev, "display-width-chars", 1, CHAROLED_MAX_COLS, &cols);
	if (ret)
		return ret;

	if (hw->bus->two_enables && rows != 4)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: is %u, but two enable lines drive 4 rows\n",
				     rows);

	hw->panel.rows = rows;
	hw->panel.cols = cols;
	hw->panel.two_chips = hw->bus->two_enables;

	return 0;
}

/* Finds where in display RAM each row starts. */
static int charoled_read_layout(struct charoled_hardware *hw)
{
	const struct charoled_profile *profile = hw->profile;
	u32 widest = min_not_zero((u32)profile->row_stride, MAX_TALL_COLS);
	struct charoled_panel *panel = &hw->panel;
	u32 third_row = panel->cols;
	int ret;

	panel->split = device_property_read_bool(hw->dev, "split-line");
	if (panel->split && (panel->rows != 1 || panel->cols % 2))
		return dev_err_probe(hw->dev, -EINVAL, "split-line: needs one row of even width\n");
	if (charoled_chip_rows(panel) <= 2)
		return 0;

	if (panel->cols > widest)
		return dev_err_probe(hw->dev, -EINVAL,
				     "display-width-chars, display-height-chars: %ux%u needs two controllers, with an enable line each; one drives up to 40x2 or %ux%u\n",
				     panel->cols, panel->rows, widest, profile->max_rows);

	ret = charoled_read_number(hw->dev, "internal-buffer-width", panel->cols,
				   profile->line_cells - panel->cols, &third_row);
	panel->third_row = third_row;
	panel->row_stride = profile->row_stride;

	return ret;
}

static int charoled_read_timings(struct device *dev, const struct charoled_profile *profile,
				 struct charoled_timings *timings)
{
	int ret;

	*timings = profile->timings;
	ret = charoled_read_number(dev, "instruction-time-us", 1, MAX_INSTRUCTION_US,
				   &timings->ordinary);

	/* One oscillator times every instruction, so a slow module is slow at these too. */
	if (timings->ordinary > profile->timings.ordinary) {
		timings->home = timings->home * timings->ordinary / profile->timings.ordinary;
		timings->clear = timings->clear * timings->ordinary / profile->timings.ordinary;
	}

	return ret;
}

static int charoled_read_options(struct device *dev, const struct charoled_model *model,
				 struct charoled_options *options)
{
	const struct charoled_drive *drive;
	int ret;

	options->microvolt = CHAROLED_3V3;
	options->supply_on_gpio = model->supply_on_gpio;
	options->slots = CHAROLED_GLYPHS;
	options->sequential_segments = device_property_read_bool(dev, "sequential-segments");

	ret = charoled_read_choice(dev, &supplies, &options->microvolt);
	if (ret)
		return ret;

	ret = charoled_read_choice(dev, &slot_counts, &options->slots);
	if (ret)
		return ret;

	ret = charoled_read_choice(dev, &rotations, &options->rotation);
	if (ret || !model->profile->has_contrast)
		return ret;

	drive = &model->drive[options->microvolt == CHAROLED_5V];
	if (!drive->bias_divisor)
		return dev_err_probe(dev, -EINVAL, "vdd-microvolt: this module needs 3.3 V\n");

	options->bias_divisor = drive->bias_divisor;
	options->follower_ratio = drive->follower_ratio;
	options->contrast = drive->contrast;

	ret = charoled_read_number(dev, "bias-divisor", 4, 5, &options->bias_divisor);
	if (ret)
		return ret;

	ret = charoled_read_number(dev, "follower-ratio", 0, 7, &options->follower_ratio);
	if (ret)
		return ret;

	return charoled_read_number(dev, "default-contrast", 0, 63, &options->contrast);
}

static int charoled_read_fonts(struct device *dev, const struct charoled_profile *profile,
			       struct charoled_font_choice *fonts)
{
	const char *name;
	unsigned int i;

	fonts->roms = profile->roms;
	fonts->count = profile->rom_is_fixed ? 1 : profile->nr_roms;

	if (!device_property_present(dev, "font-table"))
		return 0;
	if (device_property_read_string(dev, "font-table", &name))
		return dev_err_probe(dev, -EINVAL, "font-table: must be a string\n");
	if (!profile->rom_is_fixed && !strcasecmp(name, "auto"))
		return 0;

	for (i = 0; i < profile->nr_roms; i++) {
		if (strcasecmp(name, profile->roms[i]->name))
			continue;
		if (profile->rom_is_fixed)
			fonts->roms += i;
		else
			fonts->fixed = profile->roms[i];
		return 0;
	}

	return dev_err_probe(dev, -EINVAL, "font-table: the %s has no table \"%*pE\"\n",
			     profile->name, (int)strlen(name), name);
}

/* Leaves @text alone if the property is absent. */
static int charoled_read_message(struct device *dev, const char *name, const char **text)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_string_array_count(dev, name) != 1 ||
	    device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s: must be one string\n", name);
	if (strlen(*text) > CHAROLED_MESSAGE_MAX)
		return dev_err_probe(dev, -EINVAL, "%s: is longer than %d bytes\n", name,
				     CHAROLED_MESSAGE_MAX);

	return 0;
}

static int charoled_read_config(const struct charoled_hardware *hw,
				struct charoled_config *config)
{
	int ret;

	config->rows = hw->panel.rows;
	config->cols = hw->panel.cols;
	config->has_contrast = hw->profile->has_contrast;
	config->contrast = hw->options.contrast;
	config->blank_at_shutdown = device_property_read_bool(hw->dev, "blank-at-shutdown");
	config->fonts.has_4bit_bus = hw->bus->is_4bit;
	config->fonts.slots = hw->options.slots;

	ret = charoled_read_fonts(hw->dev, hw->profile, &config->fonts);
	if (ret)
		return ret;

	ret = charoled_read_message(hw->dev, "boot-message", &config->boot_message);
	if (ret)
		return ret;

	return charoled_read_message(hw->dev, "shutdown-message", &config->shutdown_message);
}

/**
 * charoled_read_properties() - check a device's properties, and fill in what they say
 * @hw: the hardware, of which the device and the bus are set
 * @model: the module
 * @config: gets what the state needs to know, except for the backlight
 *
 * Return: 0, or a negative errno after logging the reason.
 */
int charoled_read_properties(struct charoled_hardware *hw, const struct charoled_model *model,
			     struct charoled_config *config)
{
	struct device *dev = hw->dev;
	int ret;

	hw->profile = model->profile;

	ret = charoled_check_lengths(dev);
	if (ret)
		return ret;

	ret = charoled_check_support(dev, hw->profile);
	if (ret)
		return ret;

	ret = charoled_read_size(hw, model);
	if (ret)
		return ret;

	ret = charoled_read_layout(hw);
	if (ret)
		return ret;

	ret = charoled_read_timings(dev, hw->profile, &hw->panel.timings);
	if (ret)
		return ret;

	ret = charoled_read_options(dev, model, &hw->options);
	if (ret)
		return ret;

	return charoled_read_config(hw, config);
}
