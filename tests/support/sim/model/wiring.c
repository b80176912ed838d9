// SPDX-License-Identifier: GPL-2.0-only
/* Builds a module from its description, and switches it on. */

#include <linux/array_size.h>
#include <linux/build_bug.h>
#include <linux/string.h>

#include "model.h"

/* A fixed seed gives the same random RAM and random answers in every run. */
#define SIM_NOISE_SEED		44780

#define SIM_BACKPACK_ADDRESS	0x27
#define SIM_STANDARD_I2C_HZ	100000
#define SIM_USUAL_PANEL_MV	1540

static const struct sim_chip *const sim_chips[] = {
	&sim_st7066u, &sim_splc780d, &sim_aip31068, &sim_ws0010, &sim_us2066, &sim_st7032,
	&sim_st7036,
};

const struct sim_chip *sim_chip_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(sim_chips); i++)
		if (!strcmp(name, sim_chips[i]->name))
			return sim_chips[i];
	return NULL;
}

/* @sim is all zeros. */
void sim_init(struct sim *sim, const struct sim_chip *chip, enum sim_bus bus)
{
	sim->chip = chip;
	sim->exec_ns = chip->ordinary;
	sim->clear_ns = chip->clear;
	sim->home_ns = chip->home;
	sim->open_lines = chip->open_lines;
	sim->wiring.bus = bus;
	sim->wiring.rom = chip->rom;
	sim->wiring.glyph_slots = SIM_SLOTS;
	sim->wiring.panel_mv = SIM_USUAL_PANEL_MV;
	sim->wiring.i2c_address = SIM_BACKPACK_ADDRESS;
	sim->wiring.i2c_hz = SIM_STANDARD_I2C_HZ;
	sim->controller_count = 1;
	for (unsigned int i = 0; i < SIM_MAX_CONTROLLERS; i++) {
		sim->controllers[i].sim = sim;
		sim->controllers[i].enable = SIM_E << i;
	}
	prandom_seed_state(&sim->noise, SIM_NOISE_SEED);
}

static u32 sim_line_count(const struct sim *sim, bool expander)
{
	if (!expander)
		return SIM_GPIO_LINES;
	return sim->wiring.bus == SIM_BUS_MCP23017 ? SIM_EXPANDER_LINES : BITS_PER_BYTE;
}

/* Fails if the line does not exist, or is taken. */
bool sim_connect(struct sim *sim, bool expander, u32 line, u32 pin)
{
	struct sim_wiring *wiring = &sim->wiring;
	u32 *pins = expander ? wiring->expander_pins : wiring->gpio_pins;

	if (line >= sim_line_count(sim, expander) || pins[line])
		return false;

	pins[line] = pin;
	wiring->wired |= pin;
	if (expander && wiring->bus == SIM_BUS_PCF8574)
		wiring->weak |= pin;
	if (pin == SIM_E2)
		sim->controller_count = 2;
	return true;
}

/* Rows beyond the chip's lines go on from @third_row, or belong to a second controller. */
void sim_wire_panel(struct sim *sim, bool split_line, u32 third_row)
{
	struct sim_wiring *wiring = &sim->wiring;
	unsigned int lines = sim->chip->lines;
	bool twin = sim->controller_count > 1;

	wiring->segment_count = split_line ? 2 : wiring->rows;
	for (unsigned int i = 0; i < wiring->segment_count; i++)
		wiring->segments[i] = (struct sim_segment){
			.controller = twin ? i / lines : 0,
			.row = split_line ? 0 : i,
			.col = split_line ? i * wiring->cols / 2 : 0,
			.cells = split_line ? wiring->cols / 2 : wiring->cols,
			.line = i % lines,
			.offset = twin ? 0 : i / lines * third_row,
		};
}

/* Resistors keep an undriven module powered, idle and unlit. */
static u32 sim_resting_levels(const struct sim_wiring *wiring)
{
	u32 rest = SIM_VDD | SIM_NCS | SIM_NRESET | SIM_NCOLOURS | (wiring->wired & SIM_DATA);

	if (wiring->bus == SIM_BUS_8080)
		rest |= SIM_RW | SIM_E;
	if (wiring->backlight_active_low)
		rest |= SIM_BACKLIGHT;
	return rest | wiring->weak;
}

int sim_switch_on(struct sim *sim, char *start)
{
	struct sim_controller *ctl;

	if (sim->wiring.bus == SIM_BUS_NATIVE_I2C)
		sim->wiring.weak |= SIM_SCL | SIM_SDI;
	sim->wiring.rest = sim_resting_levels(&sim->wiring);
	sim->levels = sim->wiring.rest;
	for (ctl = sim->controllers; ctl < sim_controllers_end(sim); ctl++)
		sim_parallel_init(ctl);
	sim_serial_init(sim);
	sim_i2c_reset(sim);
	sim->was_backlit = sim_backlight_is_on(sim);
	return sim_start(sim, start);
}
