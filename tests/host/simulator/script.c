// SPDX-License-Identifier: GPL-2.0-only
/* Plays scripts on a board's pins and its I2C bus. script.h describes their syntax. */

#include "../../support/sim/model/model.h"
#include "../wires/board.h"
#include "script.h"

#define AMPLE_NS	10000000
#define MAX_MESSAGE	32
#define CONTROL_RS	0x40

static const struct pin {
	const char *name;
	unsigned int lines;
	unsigned int first;
} pins[] = {
	{ "d", 8, 0 }, { "rs", 1, 20 }, { "rw", 1, 16 }, { "e", 1, 21 }, { "vdd", 1, 17 },
	{ "sck", 1, 11 }, { "sdi", 1, 10 }, { "sdo", 1, 9 }, { "ncs", 1, 8 },
	{ "e2", 1, 12 }, { "res", 1, 27 },
};

static struct sim *sim;
static long limit_ns;
/* The waits since the last "[". */
static long elapsed_ns;

static void play(const char *script);

static void command(const char *words)
{
	char *text = strdupa(words);

	for (char *gap = text; (gap = strchr(gap, '_'));)
		*gap = ' ';
	board_control("%s", text);
}

static void expect_answer(long found, const char *value)
{
	if (*value && found != strtol(value, NULL, 0))
		fail("the answer is %#lx, and not %s", found, value);
}

static void pass_time(long ns)
{
	sim->now += ns;
	elapsed_ns += ns;
}

static void drive(const struct pin *pin, const char *value)
{
	unsigned long bits = strtoul(value, NULL, 0);

	for (unsigned int i = 0; i < pin->lines; i++) {
		u32 mask = sim->wiring.gpio_pins[pin->first + i];

		sim_pins_set(sim, mask, bits & BIT(i) ? mask : 0, *value == 'z' ? 0 : mask);
	}
}

static unsigned long sample(const struct pin *pin)
{
	unsigned long bits = 0;

	for (unsigned int i = 0; i < pin->lines; i++)
		if (sim_pins_get(sim, sim->wiring.gpio_pins[pin->first + i]))
			bits |= BIT(i);
	return bits;
}

static void touch_pin(const char *word)
{
	size_t len = strcspn(word, "=?");

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		if (strlen(pins[i].name) != len || strncmp(word, pins[i].name, len))
			continue;
		if (word[len] == '?')
			expect_answer(sample(&pins[i]), word + len + 1);
		else
			drive(&pins[i], word + len + 1);
		return;
	}
	fail("a script has the word \"%s\"", word);
}

static void clock_in(bool bit)
{
	play(bit ? "+500 sck=0 sdi=1 +500 sck=1" : "+500 sck=0 sdi=0 +500 sck=1");
}

static void transfer(bool read, u8 *bytes, unsigned int len, bool must_work)
{
	s64 began = sim->now;
	int ret = sim_i2c_message(sim, sim->wiring.i2c_address, read, bytes, len);

	sim_count_bus_time(sim, began);
	if (must_work == !!ret)
		fail("an I2C message gives %d", ret);
}

static void write_i2c(const char *hex, bool must_work)
{
	u8 bytes[MAX_MESSAGE];
	int len = 0;

	while (len < MAX_MESSAGE && sscanf(hex + 2 * len, "%2hhx", &bytes[len]) == 1)
		len++;
	transfer(false, bytes, len, must_work);
}

static void read_i2c(const char *value)
{
	u8 byte;

	transfer(true, &byte, 1, true);
	expect_answer(byte, value);
}

static void send_byte(bool rs, u8 byte)
{
	if (!sim_is_serial(sim)) {
		transfer(false, (u8[]){ rs ? CONTROL_RS : 0, byte }, 2, true);
		return;
	}

	play(rs ? "rs=1 ncs=0" : "rs=0 ncs=0");
	for (int bit = 7; bit >= 0; bit--)
		clock_in(byte >> bit & 1);
	play("+500 ncs=1");
}

static void send_bytes(bool rs, const char *hex)
{
	u8 byte;

	for (; sscanf(hex, "%2hhx", &byte) == 1; hex += 2) {
		send_byte(rs, byte);
		pass_time(AMPLE_NS);
	}
}

static void play_word(const char *word)
{
	switch (*word) {
	case ',':
		pass_time(AMPLE_NS);
		break;
	case '+':
		pass_time(atol(word + 1));
		break;
	case '[':
		elapsed_ns = 0;
		break;
	case ']':
		pass_time(limit_ns - elapsed_ns);
		break;
	case ':':
		while (*++word)
			clock_in(*word == '1');
		break;
	case '!':
		command(word + 1);
		break;
	case '@':
	case '~':
		write_i2c(word + 1, *word == '@');
		break;
	case '<':
		read_i2c(word + 1);
		break;
	case '>':
	case '=':
		send_bytes(*word == '=', word + 1);
		break;
	default:
		touch_pin(word);
	}
}

static void play(const char *script)
{
	char *words = strdupa(script), *word;

	while ((word = strtok_r(words, " ", &words)))
		play_word(word);
}

void script_play(const char *script, long limit)
{
	limit_ns = limit;
	play(script);
}

void script_plug(const char *description)
{
	char words[128];

	snprintf(words, sizeof(words), "%s vdd=17", description);
	board_plug_bare(words);
	sim = board_sim();
}

void script_unplug(void)
{
	board_control("zero");
	board_unplug();
}
