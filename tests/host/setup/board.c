// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts simulated boards together, on these commands:
 *
 *	board BUS CHIP KIND ADDRESS HZ SMBUS ACTIVE_LOW	KIND is an enum sim_bus
 *	pin LINE BIT					BIT is that of the module's pin
 *	on COLUMNS ROWS SPLIT START
 *	stuck						every transfer times out
 *	late NS						every seventh transfer starts this late
 *
 * Any other goes to the last board as one of the simulator's own.
 */

#include <err.h>
#include <stdlib.h>

#include "../../support/sim/model/model.h"
#include "board.h"

#define BUSES		32
#define ADDRESSES	128
/* What a transfer costs besides its time on the wire. */
#define SYSCALL_NS	30000
#define TIMEOUT_NS	1000000000

struct board {
	struct sim sim;
	bool smbus_only;
	bool is_stuck;
	unsigned int late_ns;
	unsigned int transfers;
	unsigned int messages[2][ADDRESSES];	/* writes, and reads */
};

static struct board *boards[BUSES], *last;

/* The modules have had power for a second. */
long long board_now_ns = 1000000000;

static unsigned int next_number(char **line)
{
	return strtoul(strsep(line, " "), NULL, 0);
}

static void add_board(char *line)
{
	const struct sim_chip *chip;

	last = calloc(1, sizeof(*last));
	boards[next_number(&line)] = last;
	chip = sim_chip_find(strsep(&line, " "));
	sim_init(&last->sim, chip, next_number(&line));
	last->sim.wiring.i2c_address = next_number(&line);
	last->sim.wiring.i2c_hz = next_number(&line);
	last->smbus_only = next_number(&line);
	last->sim.wiring.backlight_active_low = next_number(&line);
}

static void connect_pin(char *line)
{
	unsigned int expander_line = next_number(&line);

	if (!sim_connect(&last->sim, true, expander_line, BIT(next_number(&line))))
		errx(EXIT_FAILURE, "line %u is taken", expander_line);
}

static void switch_on(char *line)
{
	struct sim *sim = &last->sim;

	sim->wiring.cols = next_number(&line);
	sim->wiring.rows = next_number(&line);
	sim_wire_panel(sim, next_number(&line), sim->wiring.cols);
	if (sim_switch_on(sim, line))
		errx(EXIT_FAILURE, "no such starting state");
}

void board_command(char *line)
{
	char *words = strchr(line, ' ');

	if (!strncmp(line, "board ", 6))
		add_board(words + 1);
	else if (!strncmp(line, "pin ", 4))
		connect_pin(words + 1);
	else if (!strncmp(line, "on ", 3))
		switch_on(words + 1);
	else if (!strncmp(line, "late ", 5))
		last->late_ns = atoi(words);
	else if (!strcmp(line, "stuck"))
		last->is_stuck = true;
	else if (sim_control(&last->sim, line))
		errx(EXIT_FAILURE, "the simulator has no command %s", line);
}

bool board_is_smbus_only(unsigned int bus)
{
	return boards[bus] && boards[bus]->smbus_only;
}

int board_message(unsigned int bus, unsigned int address, bool read, unsigned char *bytes,
		  unsigned int length)
{
	struct board *board = boards[bus];
	int ret;

	if (!board)
		return -ENXIO;
	if (board->is_stuck) {
		board_now_ns += TIMEOUT_NS;
		return -ETIMEDOUT;
	}
	board->messages[read][address]++;
	board->sim.now = board_now_ns + SYSCALL_NS + (++board->transfers % 7 ? 0 : board->late_ns);
	ret = sim_i2c_message(&board->sim, address, read, bytes, length);
	board_now_ns = board->sim.now;
	return ret;
}

static void report_addresses(FILE *file, const char *name, const unsigned int *messages)
{
	fprintf(file, "'%s': [", name);
	for (unsigned int address = 0; address < ADDRESSES; address++)
		if (messages[address])
			fprintf(file, "%u, ", address);
	fputs("], ", file);
}

static void report_rows(FILE *file, const struct sim *sim)
{
	u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS];

	sim_panel_codes(sim, codes);
	fputs("'rows': [", file);
	for (unsigned int row = 0; sim_panel_is_lit(sim) && row < sim->wiring.rows; row++) {
		fputs("b'", file);
		for (unsigned int column = 0; column < sim->wiring.cols; column++)
			fprintf(file, "\\x%02x", codes[row][column]);
		fputs("', ", file);
	}
	fputs("], ", file);
}

/* Prints what each board shows and has seen, as a Python dictionary on one line. */
void board_report(FILE *file)
{
	fprintf(file, "{'ns': %lld, ", board_now_ns);
	for (unsigned int bus = 0; bus < BUSES; bus++) {
		const struct board *board = boards[bus];

		if (!board)
			continue;
		fprintf(file, "%u: {", bus);
		report_addresses(file, "written", board->messages[false]);
		report_addresses(file, "read", board->messages[true]);
		report_rows(file, &board->sim);
		fprintf(file, "'closed_relays': %u, ", board->sim.bystanders.closed_relays);
		fprintf(file, "'clashes': %llu, 'violations': %llu, ",
			(unsigned long long)board->sim.meter.count[SIM_CLASHES],
			(unsigned long long)board->sim.meter.count[SIM_VIOLATIONS]);
		fprintf(file, "'backlight': %d, 'bystander_writes': %llu}, ",
			sim_backlight_is_on(&board->sim),
			(unsigned long long)board->sim.meter.count[SIM_BYSTANDER_WRITES]);
	}
	fputc('}', file);
}
