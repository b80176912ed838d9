// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2066, which Solomon sells as the SSD1311. The bits RE, IS and SD choose
 * among its instruction sets. Where the sheets are silent, the model does what
 * would trouble a driver most. Its serial frame:
 *
 *	11111 R/W RS 0   D0..D3 0000   D4..D7 0000	more bytes may follow
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/stddef.h>

#include "model.h"

#define US_CLEAR		0x01
#define US_FUNCTION_MASK	0xe0
#define US_FUNCTION		0x20
#define US_SET_GENERATOR	0x72
#define US_SET_SD		0x78	/* with SD in its lowest bit */
#define US_SET_CONTRAST		0x81

#define US_SIX_DOTS		BIT(2)
#define US_INVERTING_CURSOR	BIT(1)
#define US_NW			BIT(0)

/* BDC and BDS on Newhaven's panels. */
#define US_UPRIGHT		2
#define US_UPSIDE_DOWN		1
#define US_MIRRORED		3

#define US_ALTERNATING		0x10
#define US_SWAPPED_HALVES	0x20
#define US_FADES		0x20
#define US_PULSES		0x30
#define US_EXTERNAL_VSL		0x80
#define US_GPIO_HIGH		0x03
#define US_ALL_ROWS		0xf
#define US_BLINK_BITS		0xc0
#define US_ROM_C_NO_GLYPHS	0x0b

#define US_ROW_STRIDE		0x20
#define US_ROW_CELLS		20

static const struct us_setting {
	u8 instruction;
	bool sd;
	u8 reset;
	size_t offset;
} us_settings[] = {
	{ 0x71, false, 0x5c, offsetof(struct sim_us2066_state, regulator) },
	{ US_SET_GENERATOR, false, 0x00, offsetof(struct sim_us2066_state, generator) },
	{ US_SET_CONTRAST, true, 0x7f, offsetof(struct sim_us2066_state, contrast) },
	{ 0xd5, true, 0x70, offsetof(struct sim_us2066_state, clock) },
	{ 0xd9, true, 0x78, offsetof(struct sim_us2066_state, phases) },
	{ 0xda, true, 0x10, offsetof(struct sim_us2066_state, segments) },
	{ 0xdb, true, 0x20, offsetof(struct sim_us2066_state, vcomh) },
	{ 0xdc, true, 0x00, offsetof(struct sim_us2066_state, vsl) },
	{ 0x23, true, 0x00, offsetof(struct sim_us2066_state, fade) },
};

static const struct us_setting *sim_us_find_setting(const struct sim_us2066_state *us,
						    u8 instruction)
{
	for (size_t i = 0; i < ARRAY_SIZE(us_settings); i++)
		if (us_settings[i].instruction == instruction && us_settings[i].sd == us->sd)
			return &us_settings[i];
	return NULL;
}

static u8 *sim_us_register(struct sim_us2066_state *us, const struct us_setting *setting)
{
	return (u8 *)us + setting->offset;
}

/* The next byte is the parameter, even if its RS is not the one that the sheet names. */
static bool sim_us_takes_parameter(struct sim_controller *ctl, bool rs, u8 byte)
{
	struct sim_us2066_state *us = &ctl->state.us2066;
	const struct us_setting *setting = sim_us_find_setting(us, us->awaited);

	if (!setting)
		return false;
	/* With the wrong RS the result is undefined, so store a wrong value. */
	*sim_us_register(us, setting) = rs == setting->sd ? ~byte : byte;
	us->awaited = 0;
	return true;
}

static void sim_us_set_lines(struct sim_controller *ctl)
{
	const struct sim_us2066_state *us = &ctl->state.us2066;

	if (us->extended & US_NW)
		sim_set_lines(ctl, us->n ? 4 : 3, US_ROW_STRIDE, US_ROW_CELLS);
	else
		sim_set_two_lines(ctl, us->n);
}

static void sim_us_function_set(struct sim_controller *ctl, u8 byte)
{
	struct sim_us2066_state *us = &ctl->state.us2066;

	us->n = byte & BIT(3);
	us->re = byte & BIT(1);
	*(us->re ? &us->blinks : &us->tall) = byte & BIT(2);
	*(us->re ? &us->inverted : &us->is) = byte & BIT(0);
	sim_us_set_lines(ctl);
}

/* RE is 1 and SD is 0. There is no Home in this set. */
static void sim_us_extended(struct sim_controller *ctl, u8 byte)
{
	struct sim_us2066_state *us = &ctl->state.us2066;

	switch (fls(byte)) {
	case 3:
		us->directions = byte & GENMASK(1, 0);
		break;
	case 4:
		us->extended = byte & GENMASK(2, 0);
		sim_us_set_lines(ctl);
		break;
	case 5:
		if (!us->is)
			us->shifts_rows = byte & BIT(0);
		else if (!us->shifts_rows)
			us->scrolling_rows = byte & US_ALL_ROWS;
		break;
	case 8:
		us->scroll = byte & GENMASK(5, 0);
		break;
	}
}

/* Users report that a display shift survives Clear. */
static u32 sim_us_clear(struct sim_controller *ctl)
{
	sim_set_address(ctl, SIM_DDRAM, 0);
	ctl->state.decrement = false;
	sim_blank_ram(ctl);
	return ctl->sim->clear_ns;
}

/* SD is 0. Shifts and CGRAM addresses need IS to be 0 too. */
static u32 sim_us_fundamental(struct sim_controller *ctl, u8 byte)
{
	struct sim_us2066_state *us = &ctl->state.us2066;

	if (byte == US_CLEAR)
		return sim_us_clear(ctl);
	if ((byte & US_FUNCTION_MASK) == US_FUNCTION)
		sim_us_function_set(ctl, byte);
	else if (us->re)
		sim_us_extended(ctl, byte);
	else if (!us->is || (fls(byte) != 5 && fls(byte) != 7))
		return sim_hd44780_instruct(ctl, byte);
	return ctl->sim->exec_ns;
}

/* While SD is 1, whatever is not in that set is ignored. */
static u32 sim_us_instruct(struct sim_controller *ctl, u8 byte)
{
	struct sim_us2066_state *us = &ctl->state.us2066;

	if (sim_us_takes_parameter(ctl, false, byte))
		return ctl->sim->exec_ns;
	if (us->re && (byte & ~BIT(0)) == US_SET_SD)
		us->sd = byte & BIT(0);
	else if (us->re && sim_us_find_setting(us, byte))
		us->awaited = byte;
	else if (!us->sd)
		return sim_us_fundamental(ctl, byte);
	return ctl->sim->exec_ns;
}

static bool sim_us_intercept_data(struct sim_controller *ctl, u8 byte)
{
	return sim_us_takes_parameter(ctl, true, byte) || ctl->state.us2066.sd;
}

/* No sheet says that a reset clears display RAM. Pins choose the directions. */
static void sim_us_reset(struct sim_controller *ctl)
{
	struct sim_us2066_state *us = &ctl->state.us2066;

	for (size_t i = 0; i < ARRAY_SIZE(us_settings); i++)
		*sim_us_register(us, &us_settings[i]) = us_settings[i].reset;
	us->directions = US_MIRRORED;
	us->scrolling_rows = US_ALL_ROWS;
	us->extended = US_NW;
	us->n = true;
	sim_us_set_lines(ctl);
	prandom_bytes_state(&ctl->sim->noise, ctl->state.ddram, sizeof(ctl->state.ddram));
}

static u8 sim_us_panel_segments(const struct sim_controller *ctl)
{
	return ctl->sim->wiring.sequential_segments ? 0 : US_ALTERNATING;
}

static void sim_us_set_instruction_set(struct sim_us2066_state *us, unsigned long words)
{
	if (words & BIT(SIM_START_PARAMETER))
		us->awaited = US_SET_CONTRAST;
	else if (words & BIT(SIM_START_ROM_PARAMETER))
		us->awaited = US_SET_GENERATOR;
	us->sd = us->awaited ? us->awaited == US_SET_CONTRAST : words & BIT(SIM_START_OLED_SET);
	us->is = words & BIT(SIM_START_EXTENDED);
	us->re = us->is || us->sd || us->awaited;
}

static void sim_us_set_start_state(struct sim_controller *ctl, unsigned long words)
{
	struct sim_us2066_state *us = &ctl->state.us2066;

	us->segments = sim_us_panel_segments(ctl);
	us->directions = words & BIT(SIM_START_MIRRORED) ? US_MIRRORED : US_UPRIGHT;
	us->tall = words & BIT(SIM_START_TALL);
	us->inverted = words & BIT(SIM_START_INVERTED);
	us->scroll = words & BIT(SIM_START_SCROLLED) ? 2 : 0;
	us->fade = words & BIT(SIM_START_FADING) ? US_PULSES : 0;
	if (words & BIT(SIM_START_FAINT))
		us->contrast = 0;
	if (words & BIT(SIM_START_GARBAGE)) {
		us->generator = US_ROM_C_NO_GLYPHS;
		us->segments ^= US_ALTERNATING | US_SWAPPED_HALVES;
		us->extended = US_SIX_DOTS | US_INVERTING_CURSOR;
		us->blinks = true;
	}
	sim_us_set_lines(ctl);
	sim_us_set_instruction_set(us, words);
}

static bool sim_us_shows_blinking_glyph(const struct sim_controller *ctl)
{
	if (!ctl->state.us2066.blinks)
		return false;
	for (unsigned int row = 0; row < SIM_CGRAM_SIZE; row++)
		if ((ctl->state.cgram[row] & US_BLINK_BITS) &&
		    sim_panel_shows_slot(ctl, row / SIM_GLYPH_ROWS))
			return true;
	return false;
}

/* A divided clock flickers, and the other values are invalid or need parts that modules lack. */
static bool sim_us_drives_badly(const struct sim_us2066_state *us)
{
	return (us->clock & 0x0f) || !(us->phases & 0xf0) || us->vcomh > 0x40 ||
	       (us->vsl & US_EXTERNAL_VSL);
}

static const char *sim_us_flaw(const struct sim_controller *ctl)
{
	const struct sim_us2066_state *us = &ctl->state.us2066;
	const struct {
		const char *name;
		bool present;
	} flaws[] = {
		{ "segments", (us->segments & (US_ALTERNATING | US_SWAPPED_HALVES)) !=
			      sim_us_panel_segments(ctl) },
		{ "mirrored", us->directions != US_UPRIGHT && us->directions != US_UPSIDE_DOWN },
		{ "tall", us->tall },
		{ "inverted", us->inverted },
		{ "six-dots", us->extended & US_SIX_DOTS },
		{ "inverting-cursor", us->extended & US_INVERTING_CURSOR },
		{ "scrolled", us->scroll && us->scrolling_rows && !us->shifts_rows },
		{ "fading", us->fade & US_FADES },
		{ "invalid-rom", (us->generator >> 2 & 3) == 3 },
		{ "drive", sim_us_drives_badly(us) },
		{ "blinking", sim_us_shows_blinking_glyph(ctl) },
	};

	for (size_t i = 0; i < ARRAY_SIZE(flaws); i++)
		if (flaws[i].present)
			return flaws[i].name;
	return NULL;
}

static void sim_us_adjust_view(const struct sim_controller *ctl, struct sim_view *view)
{
	static const char *const roms[] = { "rom-a", "rom-b", "rom-c", "rom-a" };
	static const u16 glyph_codes[] = { 0xffff, 0x00ff, 0x003f, 0x0000 };
	const struct sim_us2066_state *us = &ctl->state.us2066;

	view->rom = roms[us->generator >> 2 & 3];
	view->glyph_codes &= glyph_codes[us->generator & 3];
	view->contrast = us->contrast;
	view->upside_down = us->directions == US_UPSIDE_DOWN;
	view->flaw = sim_us_flaw(ctl);
	if (ctl->sim->wiring.five_volts && !us->regulator) {
		view->lit = false;
		view->flaw = "regulator";
	}
	if (ctl->sim->wiring.supply_on_gpio && (us->vsl & US_GPIO_HIGH) != US_GPIO_HIGH) {
		view->lit = false;
		view->flaw = "panel-supply";
	}
}

static const struct sim_family us_family = {
	.instruct = sim_us_instruct,
	.intercept_data = sim_us_intercept_data,
	.reset = sim_us_reset,
	.set_start_state = sim_us_set_start_state,
	.adjust_view = sim_us_adjust_view,
};

static const struct sim_field us_idle, us_mode, us_payload;

static const struct sim_field *sim_us_end_idle(struct sim_controller *ctl)
{
	return &us_idle;
}

/* R/W, RS and the end bit. A start byte may be sent while the chip is busy. */
static const struct sim_field *sim_us_end_mode(struct sim_controller *ctl)
{
	struct sim_serial *bus = &ctl->sim->serial;

	bus->rs = bus->bits & BIT(1);
	bus->frame_began = 0;
	if (bus->bits & BIT(2))
		sim_count(ctl->sim, SIM_READS);
	else if (bus->bits & BIT(0))
		sim_violation(ctl->sim, SIM_VIOLATIONS, "frame: the start byte ends high");
	else
		return &us_payload;
	return &us_idle;
}

static const struct sim_field *sim_us_end_payload(struct sim_controller *ctl)
{
	struct sim_serial *bus = &ctl->sim->serial;
	u8 byte = 0;

	for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit++)
		if (bus->bits & (bit < 4 ? 0x8000 : 0x0800) >> bit)
			byte |= BIT(bit);
	if (bus->bits & 0x0f0f)
		sim_violation(ctl->sim, SIM_VIOLATIONS, "frame: %#06x lacks its zeros", bus->bits);
	sim_serial_write(ctl, bus->rs, byte);
	return &us_payload;
}

static const struct sim_field us_idle = { .bits = 1, .end = sim_us_end_idle };
static const struct sim_field us_mode = { .bits = 3, .end = sim_us_end_mode };
static const struct sim_field us_payload = { .bits = 16, .end = sim_us_end_payload };

/* No sheet gives execution times: these are the longest that a proven driver allows. */
const struct sim_chip sim_us2066 = {
	.name = "us2066",
	.family = &us_family,
	.glyph_codes = 0xffff,
	.lines = 4,
	.line_cells = 40,
	.fixed_width = true,
	.power_up = SIM_MS(1),
	.reset_pulse = SIM_US(3),
	.reset_wait = SIM_US(97),	/* 100 us from its fall */
	.clear = SIM_US(1520),
	.home = SIM_US(1520),
	.ordinary = SIM_US(37),
	.i2c_hz = { 400000, 400000 },
	.part_id = 0x21,
	.parallel = {
		.pulse = 55,
		.address_setup = 13,
		.address_hold = 17,
		.data_setup = 35,
		.data_hold = 18,
		.access = 200,
	},
	.serial = {
		.first = &us_idle,
		.restart = &us_mode,
		.cycle = 1000,
		.low = 400,
		.high = 400,
		.cs_setup = 60,
		.cs_hold = 20,
		.sdi_setup = 200,
	},
};
