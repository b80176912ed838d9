// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010's serial bus, sampled as SCL rises:
 *
 *	write:	RS 0 D7..D0			more data bytes may follow
 *	read:	RS 1 eight dummy bits D7..D0	more RAM bytes may follow
 */

#include "sim.h"

/* Newhaven's serial timing table, in nanoseconds. */
#define SIM_SCL_CYCLE		300
#define SIM_SCL_PULSE		100
#define SIM_CS_SETUP		150
#define SIM_CS_HOLD		150
#define SIM_SDI_SETUP		100
#define SIM_SDI_HOLD		100
#define SIM_SDO_ACCESS		80

#define SIM_HEADER_BITS		2

static enum sim_field sim_end_header(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	bus->rs = bus->bits & BIT(1);
	return bus->bits & BIT(0) ? SIM_DUMMY : SIM_PAYLOAD;
}

/* The chip must be ready from the first bit of a frame. */
static enum sim_field sim_end_payload(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	if (sim_accepts(sim, bus->frame_began, bus->rs, bus->bits))
		sim_execute(sim, bus->rs, bus->bits);
	bus->frame_began = 0;
	return bus->rs ? SIM_PAYLOAD : SIM_HEADER;
}

static enum sim_field sim_end_dummy(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	sim_count(sim, SIM_READS);
	bus->ignored = bus->rs ? !sim_is_ready(sim, bus->frame_began) :
				 !sim_is_awake(sim, bus->frame_began);
	bus->answer = sim_peek(sim, bus->rs);
	return SIM_ANSWER;
}

static enum sim_field sim_end_answer(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	bus->frame_began = 0;
	if (!bus->rs)
		return SIM_HEADER;
	if (!bus->ignored)
		sim_finish_ram_read(sim);
	bus->answer = sim_peek(sim, true);
	return SIM_ANSWER;
}

static const struct {
	u8 bits;
	enum sim_field (*end)(struct sim *sim);
} sim_fields[] = {
	[SIM_HEADER] = { SIM_HEADER_BITS, sim_end_header },
	[SIM_PAYLOAD] = { BITS_PER_BYTE, sim_end_payload },
	[SIM_DUMMY] = { BITS_PER_BYTE, sim_end_dummy },
	[SIM_ANSWER] = { BITS_PER_BYTE, sim_end_answer },
};

static void sim_take_bit(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	if (!bus->frame_began)
		bus->frame_began = sim->now;
	bus->bits = bus->bits << 1 | (sim->levels & SIM_SDI ? 1 : 0);
	if (++bus->count == sim_fields[bus->field].bits) {
		bus->count = 0;
		bus->field = sim_fields[bus->field].end(sim);
	}
}

/* A chip that is not selected takes no notice, so the noise waits for a frame. */
void sim_serial_glitch(struct sim *sim)
{
	sim->faults.repeat_in = 1;
}

static void sim_clock_rises(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	sim_require(sim, "scl-low", bus->fell, SIM_SCL_PULSE);
	sim_require(sim, "scl-cycle", bus->rose, SIM_SCL_CYCLE);
	sim_require(sim, "sdi-setup", bus->data_changed, SIM_SDI_SETUP);
	bus->rose = sim->now;
	for (unsigned int copies = sim_strobe_copies(sim); copies; copies--)
		sim_take_bit(sim);
}

static void sim_clock_falls(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	sim_require(sim, "scl-high", bus->rose, SIM_SCL_PULSE);
	bus->fell = sim->now;
	bus->sdo = bus->field == SIM_ANSWER && (bus->answer << bus->count & BIT(7));
}

/* Either edge of /CS drops the bits of an unfinished frame. */
static void sim_select_changes(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	if (sim->levels & SIM_NCS)
		sim_require(sim, "cs-hold", bus->rose, SIM_CS_HOLD);
	else
		bus->selected = sim->now;
	bus->field = SIM_HEADER;
	bus->count = 0;
	bus->frame_began = 0;
	bus->sdo = false;
}

void sim_serial_change(struct sim *sim, u32 old_levels)
{
	struct sim_serial *bus = &sim->serial;
	u32 changed = old_levels ^ sim->levels;

	if (changed & SIM_NCS)
		sim_select_changes(sim);
	if (changed & SIM_SDI) {
		sim_require(sim, "sdi-hold", bus->rose, SIM_SDI_HOLD);
		bus->data_changed = sim->now;
	}
	if (!(changed & SIM_SCL) || (sim->levels & SIM_NCS))
		return;

	sim_require(sim, "cs-setup", bus->selected, SIM_CS_SETUP);
	if (sim->levels & SIM_SCL)
		sim_clock_rises(sim);
	else
		sim_clock_falls(sim);
}

u32 sim_serial_sample(struct sim *sim)
{
	struct sim_serial *bus = &sim->serial;

	if (bus->field == SIM_ANSWER)
		sim_require(sim, "access", bus->fell, SIM_SDO_ACCESS);
	return bus->sdo ? SIM_SDO : 0;
}
