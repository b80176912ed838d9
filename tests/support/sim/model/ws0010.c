// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010, at the slowest figures of Winstar and Newhaven. Its serial frames:
 *
 *	write:	RS 0 D7..D0			more data bytes may follow
 *	read:	RS 1 eight dummy bits D7..D0	more RAM bytes may follow
 */

#include "model.h"

#define WS_CLEAR		0x01
#define WS_MODE_MASK		0xf3
#define WS_MODE			0x13
#define WS_FUNCTION_MASK	0xe0
#define WS_FUNCTION		0x20
#define WS_RUSSIAN_TABLE	2

static u32 sim_ws_instruct(struct sim_controller *ctl, u8 byte)
{
	struct sim_ws0010_state *ws = &ctl->state.ws0010;

	/* Newhaven's sheets: "Does not change DDRAM address." */
	if (byte == WS_CLEAR) {
		ctl->state.shift = 0;
		sim_blank_ram(ctl);
		return ctl->sim->clear_ns;
	}
	if ((byte & WS_MODE_MASK) == WS_MODE) {
		ws->graphics = byte & BIT(3);
		ws->converter_off = !(byte & BIT(2));
		return ctl->sim->exec_ns;
	}
	if ((byte & WS_FUNCTION_MASK) == WS_FUNCTION)
		ws->font_table = byte & GENMASK(1, 0);
	return sim_hd44780_instruct(ctl, byte);
}

/* The graphics RAM is not modelled. */
static bool sim_ws_intercept_data(struct sim_controller *ctl, u8 byte)
{
	return ctl->state.ws0010.graphics;
}

static void sim_ws_set_start_state(struct sim_controller *ctl, unsigned long words)
{
	struct sim_ws0010_state *ws = &ctl->state.ws0010;

	ws->graphics = words & BIT(SIM_START_GRAPHICS);
	ws->converter_off = words & BIT(SIM_START_FAINT);
	if (words & BIT(SIM_START_GARBAGE))
		ws->font_table = WS_RUSSIAN_TABLE;
}

/*
 * The sheet's PWR stops only the DC-DC converter, not the panel's drive, and
 * LCDproc runs these modules so for its lower brightness.
 */
static void sim_ws_adjust_view(const struct sim_controller *ctl, struct sim_view *view)
{
	static const char *const tables[] = {
		"english-japanese", "western-european-1", "english-russian", "western-european-2",
	};
	const struct sim_ws0010_state *ws = &ctl->state.ws0010;

	view->rom = tables[ws->font_table];
	view->dim = ws->converter_off;
	if (ws->graphics) {
		view->lit = false;
		view->flaw = "graphics";
	}
}

static const struct sim_family ws_family = {
	.instruct = sim_ws_instruct,
	.intercept_data = sim_ws_intercept_data,
	.set_start_state = sim_ws_set_start_state,
	.adjust_view = sim_ws_adjust_view,
};

static const struct sim_field ws_header, ws_payload, ws_dummy, ws_answer;

static const struct sim_field *sim_ws_end_header(struct sim_controller *ctl)
{
	struct sim_serial *bus = &ctl->sim->serial;

	bus->rs = bus->bits & BIT(1);
	return bus->bits & BIT(0) ? &ws_dummy : &ws_payload;
}

static const struct sim_field *sim_ws_end_payload(struct sim_controller *ctl)
{
	struct sim_serial *bus = &ctl->sim->serial;

	sim_serial_write(ctl, bus->rs, bus->bits);
	return bus->rs ? &ws_payload : &ws_header;
}

static const struct sim_field *sim_ws_end_dummy(struct sim_controller *ctl)
{
	struct sim_serial *bus = &ctl->sim->serial;

	sim_count(ctl->sim, SIM_READS);
	bus->ignored = bus->rs ? !sim_is_ready(ctl, bus->frame_began) :
				 !sim_is_awake(ctl, bus->frame_began);
	bus->answer = sim_peek(ctl, bus->rs);
	return &ws_answer;
}

static const struct sim_field *sim_ws_end_answer(struct sim_controller *ctl)
{
	struct sim_serial *bus = &ctl->sim->serial;

	bus->frame_began = 0;
	if (!bus->rs)
		return &ws_header;
	if (!bus->ignored)
		sim_finish_ram_read(ctl);
	bus->answer = sim_peek(ctl, true);
	return &ws_answer;
}

static const struct sim_field ws_header = { .bits = 2, .end = sim_ws_end_header };
static const struct sim_field ws_payload = { .bits = 8, .end = sim_ws_end_payload };
static const struct sim_field ws_dummy = { .bits = 8, .end = sim_ws_end_dummy };
static const struct sim_field ws_answer = { .bits = 8, .answers = true, .end = sim_ws_end_answer };

const struct sim_chip sim_ws0010 = {
	.name = "ws0010",
	.family = &ws_family,
	.glyph_codes = 0xffff,
	.lines = 2,
	.line_cells = 64,
	.resyncs = true,
	.power_up = SIM_MS(500),
	.clear = SIM_US(6200),
	.home = SIM_US(600),
	.ordinary = SIM_US(600),
	.flag_blind = SIM_MS(2),
	.parallel = {
		.pulse = 250,
		.address_setup = 20,
		.address_hold = 0,
		.data_setup = 40,
		.data_hold = 20,
		.access = 180,
	},
	.serial = {
		.first = &ws_header,
		.cycle = 300,
		.low = 100,
		.high = 100,
		.cs_setup = 150,
		.cs_hold = 150,
		.sdi_setup = 100,
		.sdi_hold = 100,
		.access = 80,
	},
};
