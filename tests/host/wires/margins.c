// SPDX-License-Identifier: GPL-2.0-only
/*
 * The times that the driver promises beyond the datasheets, for which the model has
 * no rule. The linker puts the __wrap functions before the model's.
 */

#include "../../support/sim/model/model.h"
#include "board.h"

/* A Pi 5's PCIe link can bunch writes together. */
#define PULSE_MARGIN_NS		500
/* For the module's capacitors to drain, before the power returns or /RD goes low. */
#define DRAIN_NS		SIM_MS(100)
/* For a WS0010's converter to settle, once it is switched off or on. */
#define CONVERTER_NS		SIM_MS(10)
#define CONVERTER_OFF		0x13
#define CONVERTER_ON		0x17
/* For the converter of a US2066 module, from power to the first instruction. */
#define US2066_POWER_UP_NS	SIM_MS(20)

/* The first strobes wake a chip at the datasheet's pace, whatever instruction-time-us says. */
static const struct {
	const struct sim_chip *chip;
	unsigned int strobes[2];	/* on four data lines, and on eight */
	s64 apart_ns;
} wakes[] = {
	{ &sim_ws0010, { 6, 4 }, SIM_US(600) },
	{ &sim_st7066u, { 4, 3 }, SIM_US(160) },
	{ &sim_splc780d, { 4, 3 }, SIM_US(160) },
};

typeof(sim_pins_set) __real_sim_pins_set;
typeof(sim_log) __real_sim_log;

static struct {
	unsigned int strobes;
	s64 asserted;
	s64 released;
	s64 power_cut;
	s64 powered;
	s64 converter_switched[SIM_MAX_CONTROLLERS];
} seen;

void margins_start(void)
{
	seen = (typeof(seen)){};
}

static void require(struct sim *sim, const char *what, s64 since, s64 least)
{
	if (sim->now - since < least)
		fail("%s: %lld ns, needs %lld", what, sim->now - since, least);
}

static bool is_strobed(const struct sim *sim, u32 levels)
{
	if (sim->wiring.bus == SIM_BUS_8080)
		return ~levels & (SIM_E | SIM_RW);
	return levels & (SIM_E | SIM_E2);
}

static void watch_wake(struct sim *sim)
{
	bool wide = sim->wiring.wired & BIT(0);

	for (size_t i = 0; i < ARRAY_SIZE(wakes); i++)
		if (sim->chip == wakes[i].chip && seen.strobes <= wakes[i].strobes[wide])
			require(sim, "wake-up", seen.released, wakes[i].apart_ns);
}

static void watch_strobe(struct sim *sim, u32 before)
{
	if (is_strobed(sim, before) == is_strobed(sim, sim->levels))
		return;

	if (is_strobed(sim, before)) {
		require(sim, "pulse with its margin", seen.asserted,
			sim->chip->parallel.pulse + PULSE_MARGIN_NS);
		seen.released = sim->now;
	} else {
		watch_wake(sim);
		seen.asserted = sim->now;
		seen.strobes++;
	}
}

static void watch_power(struct sim *sim)
{
	if (sim->levels & SIM_VDD) {
		require(sim, "power off", seen.power_cut, DRAIN_NS);
		seen.powered = sim->now;
	} else {
		seen.power_cut = sim->now;
	}
}

void __wrap_sim_pins_set(struct sim *sim, u32 pins, u32 levels, u32 driven)
{
	u32 before = sim->levels;

	__real_sim_pins_set(sim, pins, levels, driven);
	if ((before ^ sim->levels) & SIM_VDD)
		watch_power(sim);
	else if (sim_is_powered(sim) && !sim_has_expander(sim))
		watch_strobe(sim, before);
	else if (sim->wiring.bus == SIM_BUS_8080 && before & ~sim->levels & SIM_E)
		require(sim, "/RD high without power", seen.power_cut, DRAIN_NS);
}

void __wrap_sim_log(struct sim_controller *ctl, char kind, u8 byte)
{
	struct sim *sim = ctl->sim;
	s64 *switched = &seen.converter_switched[ctl - sim->controllers];

	__real_sim_log(ctl, kind, byte);
	require(sim, "converter", *switched, CONVERTER_NS);
	if (sim->chip == &sim_us2066)
		require(sim, "power on", seen.powered, US2066_POWER_UP_NS);
	if (sim->chip == &sim_ws0010 && kind == 'i' &&
	    (byte == CONVERTER_OFF || byte == CONVERTER_ON))
		*switched = sim->now;
}
