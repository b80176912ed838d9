// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's side: plugs a board in, and checks what is on its panel. */

#include "../../support/sim/board.h"
#include "../../support/sim/reports.h"
#include "board.h"
#include "font/rom.h"
#include "frame.h"

/* Start the clock well after 0, which the model takes to mean "long ago". */
#define BOOT_NS		(10 * NSEC_PER_SEC)
#define GLYPH_CODES	0x10

char board_history[];

static struct sim *sim;

/* The parts of the simulator that only a guest has a use for. */
const struct dev_pm_ops sim_pm_ops;

int sim_debugfs_add(struct sim *board)
{
	return 0;
}

int sim_reboot_add(struct sim *board)
{
	return 0;
}

int sim_spi_sender_add(struct sim *board, struct spi_controller *host)
{
	return 0;
}

static void plug_board(const char *description, bool with_display, bool host_stalls)
{
	static s64 boot = BOOT_NS;
	struct device *dev;

	snprintf(board_history, sizeof(board_history), "%s%s", description,
		 host_stalls ? ", on a host that stalls" : "");
	tree_empty();
	add_nodes(description, with_display);

	clock_start(&boot, false);
	dev = platform_bind(node_named("sim"));
	if (!dev)
		fail("the board's probe fails: %s", last_log_message);
	sim = dev->driver_data;
	sim->frozen = true;
	clock_start(&sim->now, host_stalls);
	if (node_named("regulator"))
		regulator_add(node_named("regulator"));
}

void board_plug(const char *description, bool host_stalls)
{
	margins_start();
	plug_board(description, true, host_stalls);
}

void board_plug_bare(const char *description)
{
	plug_board(description, false, false);
}

void board_unplug(void)
{
	board_expect_clean();
	device_unbind(sim_dev(sim));
}

void board_control(const char *fmt, ...)
{
	size_t used = strlen(board_history);
	char command[64];
	va_list args;

	va_start(args, fmt);
	vsnprintf(command, sizeof(command), fmt, args);
	va_end(args);

	snprintf(board_history + used, sizeof(board_history) - used, "; %s", command);
	if (sim_control(sim, command))
		fail("the board refuses that command");
}

struct sim *board_sim(void)
{
	return sim;
}

void board_expect_count(int counter, unsigned long long min, unsigned long long max)
{
	u64 count = sim->meter.count[counter];

	if (count < min || count > max)
		fail("%s is %llu, expected %llu to %llu", sim_counter_names[counter], count, min,
		     max);
}

unsigned int board_reads(void)
{
	return sim->meter.count[SIM_READS];
}

void board_expect_clean(void)
{
	if (sim->meter.count[SIM_VIOLATIONS] || sim->meter.count[SIM_CLASHES])
		fail("%s", sim->meter.reason);
}

void board_expect_backlight(void)
{
	if (!sim_backlight_is_on(sim))
		fail("the backlight is off");
}

/* /CS and SCL belong to the SPI controller, and the driver cannot bring them low. */
void board_expect_unfed(void)
{
	u32 pins = sim_fed_pins(sim) & ~(SIM_NCS | SIM_SCL | SIM_SDI);

	if (pins)
		fail("the pins %#x feed a module without power", pins);
}

static bool shows_glyph(const struct sim_controller *ctl, u8 code,
			const struct charoled_glyph *glyph)
{
	const u8 *rows = &ctl->state.cgram[code % SIM_SLOTS * SIM_GLYPH_ROWS];

	for (unsigned int row = 0; row < SIM_GLYPH_ROWS; row++)
		if ((rows[row] & SIM_GLYPH_DOTS) != glyph->rows[row])
			return false;
	return code < GLYPH_CODES && ctl->view.glyph_codes & BIT(code);
}

static bool shows(unsigned int row, u8 code, const struct charoled_frame *frame, u8 wanted)
{
	if (wanted >= GLYPH_CODES)
		return code == wanted;
	return shows_glyph(&sim->controllers[sim->wiring.segments[row].controller], code,
			   &frame->slots[wanted - CHAROLED_SLOT_CODE]);
}

static void expect_output(const struct charoled_frame *frame, bool lit)
{
	const char *rom = sim->controllers[0].view.rom;

	if (sim_panel_is_lit(sim) != lit)
		fail("the panel is %s", lit ? "dark" : "lit");
	if (sim_panel_flaw(sim))
		fail("the panel has the flaw %s", sim_panel_flaw(sim));
	if (strcmp(rom, frame->rom->name))
		fail("the font table is %s, not %s", rom, frame->rom->name);
}

void board_expect_panel(const struct charoled_frame *frame, bool lit)
{
	u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS];
	const u8 *wanted = frame->codes;

	expect_output(frame, lit);
	sim_panel_codes(sim, codes);
	for (unsigned int row = 0; row < sim->wiring.rows; row++)
		for (unsigned int col = 0; col < sim->wiring.cols; col++, wanted++)
			if (!shows(row, codes[row][col], frame, *wanted))
				fail("row %u, column %u shows %#x wrongly for %#x", row + 1,
				     col + 1, codes[row][col], *wanted);
}
