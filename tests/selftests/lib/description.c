// SPDX-License-Identifier: GPL-2.0-only
/* Takes apart a description such as "nhd-0216xz bus=i2c backlight=gpio". */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

static const struct sim_module modules[] = {
	{ "nhd-0216szw", "newhaven", "ws0010", 16, 2 },
	{ "nhd-0420dzw", "newhaven", "ws0010", 20, 4 },
	{ "nhd-0216xz", "newhaven", "st7066u", 16, 2 },
	{ "nhd-0216sz", "newhaven", "splc780d", 16, 2 },
	{ "ws0010", "winstar", "ws0010" },
	{ "st7066u", "sitronix", "st7066u" },
	{ "splc780d", "sunplus", "splc780d" },
};

static const char *const buses[] = { "6800", "8080", "i2c", "spi", "spi8", "spi-gpio", NULL };
static const char *const backlights[] = { "none", "gpio", "gpio-low", "device", "pwm", NULL };

static const struct {
	const char *word;
	int header;
	int backpack;
} default_pins[PIN_COUNT] = {
	[PIN_RS] = { "rs", 20, 0 },
	[PIN_RW] = { "rw", 16, 1 },
	[PIN_ENABLE] = { "enable", 21, 2 },
	[PIN_SCK] = { "sck", 11 },
	[PIN_SDI] = { "sdi", 10 },
	[PIN_SDO] = { "sdo", 9 },
	[PIN_NCS] = { "ncs", 8 },
	[PIN_BL] = { "bl", 18, 3 },
	[PIN_VDD] = { "vdd", 17, 17 },
};

static const int header_data[] = { 22, 23, 24, 25, 6, 13, 19, 26 };
static const int backpack_data[] = { 4, 5, 6, 7 };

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

static const struct sim_module *parse_module(const char *word)
{
	for (size_t i = 0; word && i < ARRAY_SIZE(modules); i++)
		if (!strcmp(word, modules[i].name))
			return &modules[i];
	sim_bail("a description must begin with a module or a controller");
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
		{ "exec-us", &spec->exec_us },
		{ "third-row", &spec->third_row },
	};

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!strcmp(key, numbers[i].key))
			return numbers[i].field;
	for (int pin = 0; pin < PIN_COUNT; pin++)
		if (!strcmp(key, default_pins[pin].word))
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
		spec->bus = parse_choice(value, buses);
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
		*number_field(spec, key) = parse_number(value);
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

static bool needs_pin(const struct sim_spec *spec, enum sim_pin pin)
{
	bool parallel = spec->bus <= BUS_I2C;
	bool reads = spec->read_back || spec->rw;

	switch (pin) {
	case PIN_RS:
		return parallel;
	case PIN_RW:
		return parallel && (reads || spec->bus != BUS_6800);
	case PIN_ENABLE:
		return parallel && (reads || spec->bus != BUS_8080);
	case PIN_SDO:
		return spec->bus == BUS_SPI_GPIO && reads;
	case PIN_BL:
		return spec->backlight;
	case PIN_VDD:
		return spec->supply;
	default:
		return spec->bus == BUS_SPI_GPIO;
	}
}

static void choose_pins(struct sim_spec *spec)
{
	bool backpack = spec->bus == BUS_I2C;
	const int *data = header_data + ARRAY_SIZE(header_data) - spec->width;

	if (spec->width != 4 && (spec->width != 8 || backpack))
		sim_bail("this bus cannot have %d data lines", spec->width);
	if (spec->data[0] == SIM_NO_PIN)
		memcpy(spec->data, backpack ? backpack_data : data, spec->width * sizeof(*data));
	if (spec->bus > BUS_I2C)
		spec->width = 0;

	for (int pin = 0; pin < PIN_COUNT; pin++)
		if (spec->pins[pin] == SIM_NO_PIN && needs_pin(spec, pin))
			spec->pins[pin] = backpack ? default_pins[pin].backpack :
						     default_pins[pin].header;
}

void sim_spec_parse(struct sim_spec *spec, const char *description)
{
	char *rest, *word;

	*spec = (struct sim_spec){
		.width = 4, .data = { SIM_NO_PIN }, .address = 0x27, .hz = 2000000, .start = "cold",
	};
	for (int pin = 0; pin < PIN_COUNT; pin++)
		spec->pins[pin] = SIM_NO_PIN;
	snprintf(spec->words, sizeof(spec->words), "%s", description);

	spec->module = parse_module(strtok_r(spec->words, " ", &rest));
	spec->sized = !spec->module->cols;
	spec->cols = spec->module->cols ?: 16;
	spec->rows = spec->module->rows ?: 2;
	while ((word = strtok_r(NULL, " ", &rest)))
		parse_word(spec, word);
	choose_pins(spec);
}
