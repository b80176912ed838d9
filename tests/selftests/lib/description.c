// SPDX-License-Identifier: GPL-2.0-only
/* Parses a description such as "nhd-0216xz bus=i2c backlight=gpio". */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "description.h"

static const char *const backlights[] = { "none", "gpio", "gpio-low", "device", "pwm", NULL };

static const char *const pin_words[PIN_COUNT] = {
	[PIN_RS] = "rs",
	[PIN_RW] = "rw",
	[PIN_ENABLE] = "enable",
	[PIN_ENABLE2] = "enable2",
	[PIN_SCK] = "sck",
	[PIN_SDI] = "sdi",
	[PIN_SDO] = "sdo",
	[PIN_NCS] = "ncs",
	[PIN_BL] = "bl",
	[PIN_RESET] = "reset",
	[PIN_VDD] = "vdd",
};

static int parse_choice(const char *value, const char *const *choices)
{
	for (int i = 0; choices[i]; i++)
		if (!strcmp(value, choices[i]))
			return i;
	sim_bail("a description cannot have the value \"%s\"", value);
}

static int parse_number(const char *value)
{
	char *end;
	int number = strtol(value, &end, 0);

	if (end == value || *end)
		sim_bail("a description has \"%s\" for a number", value);
	return number;
}

static enum sim_bus parse_bus(const char *value)
{
	for (int bus = 0; bus < BUS_COUNT; bus++)
		if (!strcmp(value, sim_buses[bus].word))
			return bus;
	sim_bail("a description cannot have the bus \"%s\"", value);
}

static bool parse_flag(struct sim_spec *spec, const char *word)
{
	const struct {
		const char *word;
		bool *flag;
	} flags[] = {
		{ "split-line", &spec->split_line },
		{ "read-back", &spec->read_back },
		{ "rw", &spec->rw },
		{ "supply", &spec->supply },
		{ "reset", &spec->reset },
		{ "5v", &spec->five_volts },
		{ "sequential-segments", &spec->sequential_segments },
		{ "hz-unknown", &spec->hz_unknown },
		{ "smbus", &spec->smbus },
		{ "pi", &spec->pi },
	};

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		if (!strcmp(word, flags[i].word))
			return *flags[i].flag = true;
	return false;
}

static int *number_field(struct sim_spec *spec, const char *key)
{
	const struct {
		const char *key;
		int *field;
	} numbers[] = {
		{ "width", &spec->width },
		{ "address", &spec->address },
		{ "cs", &spec->cs },
		{ "hz", &spec->hz },
		{ "max-write", &spec->max_write },
		{ "leds", &spec->leds },
		{ "slots", &spec->slots },
		{ "open-lines", &spec->open_lines },
		{ "exec-us", &spec->exec_us },
		{ "third-row", &spec->third_row },
	};

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!strcmp(key, numbers[i].key))
			return numbers[i].field;
	for (int pin = 0; pin < PIN_COUNT; pin++)
		if (!strcmp(key, pin_words[pin]))
			return &spec->pins[pin];
	sim_bail("a description cannot have \"%s=\"", key);
}

static void parse_data_pins(struct sim_spec *spec, char *list)
{
	for (spec->width = 0; list && spec->width < (int)ARRAY_SIZE(spec->data); spec->width++)
		spec->data[spec->width] = parse_number(strsep(&list, ","));
}

static void parse_size(struct sim_spec *spec, const char *value)
{
	if (sscanf(value, "%dx%d", &spec->cols, &spec->rows) != 2)
		sim_bail("a description has \"%s\" for a size", value);
	spec->sized = true;
}

static void parse_setting(struct sim_spec *spec, const char *key, char *value)
{
	if (!strcmp(key, "bus"))
		spec->bus = parse_bus(value);
	else if (!strcmp(key, "backlight"))
		spec->backlight = parse_choice(value, backlights);
	else if (!strcmp(key, "size"))
		parse_size(spec, value);
	else if (!strcmp(key, "data"))
		parse_data_pins(spec, value);
	else if (!strcmp(key, "rom"))
		spec->rom = value;
	else if (!strcmp(key, "start"))
		spec->start = value;
	else
		*number_field(spec, key) = strcmp(value, "none") ? parse_number(value) : SIM_NO_PIN;
}

static void parse_word(struct sim_spec *spec, char *word)
{
	char *value = word;

	if (strchr("+-", *word) && spec->edit_count < (int)ARRAY_SIZE(spec->edits)) {
		spec->edits[spec->edit_count++] = word;
		return;
	}

	strsep(&value, "=");
	if (value)
		parse_setting(spec, word, value);
	else if (!parse_flag(spec, word))
		sim_bail("a description cannot have the word \"%s\"", word);
}

void sim_spec_parse(struct sim_spec *spec, const char *description)
{
	char *rest, *word;

	*spec = (struct sim_spec){
		.width = 4, .data = { SIM_USUAL_PIN }, .open_lines = -1, .slots = SIM_SLOTS,
		.start = "cold",
	};
	for (int pin = 0; pin < PIN_COUNT; pin++)
		spec->pins[pin] = SIM_USUAL_PIN;
	snprintf(spec->words, sizeof(spec->words), "%s", description);

	spec->module = sim_module_find(strtok_r(spec->words, " ", &rest));
	if (!spec->module)
		sim_bail("a description must begin with a module or a controller");
	spec->bus = spec->module->bus ?: spec->module->controller->bus;
	spec->sized = !spec->module->cols;
	spec->cols = spec->module->cols ?: 16;
	spec->rows = spec->module->rows ?: 2;
	while ((word = strtok_r(NULL, " ", &rest)))
		parse_word(spec, word);
	sim_spec_complete(spec);
}
