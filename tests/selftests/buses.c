// SPDX-License-Identifier: GPL-2.0-only
/* The same play on every controller, bus and width, with and without read-back. */

#include "lib/cases.h"
#include "lib/play.h"
#include "lib/wirings.h"

static const char *const wirings[] = {
	"nhd-0216szw bus=6800 width=4",
	"nhd-0216szw bus=6800 width=8",
	"nhd-0216szw bus=8080 width=4",
	"nhd-0216szw bus=8080 width=8",
	"nhd-0216szw bus=spi",
	"nhd-0216szw bus=spi8",
	"nhd-0216szw bus=spi-gpio",
	"nhd-0216szw bus=i2c",
	"nhd-0216xz bus=6800 width=4",
	"nhd-0216xz bus=6800 width=8",
	"nhd-0216xz bus=i2c",
	"nhd-0216sz bus=6800 width=4",
	"nhd-0216sz bus=6800 width=8",
	"nhd-0216sz bus=i2c",
};

static bool holds_spoilt_cell(struct sim *s)
{
	struct sim_glass glass;

	sim_look(s, &glass);
	return glass.codes[1][0] == '#';
}

/* A refresh is when the driver has most reason to read. */
static bool refresh_mends_a_cell(struct sim *s)
{
	sim_control(s, "ddram 0x40 %d", '#');
	return holds_spoilt_cell(s) && !sim_set(s, "refresh_interval", "1") &&
	       SIM_EVENTUALLY(!holds_spoilt_cell(s)) && !sim_set(s, "refresh_interval", "0") &&
	       play_stands(s) && sim_clean(s);
}

static bool never_reads(struct sim *s)
{
	return play_shows(s) && refresh_mends_a_cell(s) && !sim_set(s, "reset", "1") &&
	       play_stands(s) && sim_clean(s) && counted(s, "reads", 0, 0);
}

/* Only a driver that has read the RAM correctly knows that one cell is enough. */
static bool reads_ram(struct sim *s)
{
	sim_zero(s);
	return refresh_mends_a_cell(s) && counted(s, "ram_reads", 32, LLONG_MAX) &&
	       counted(s, "data_writes", 1, 1);
}

/* The next character lands in the wrong place, which only the counter can tell. */
static bool reads_counter(struct sim *s)
{
	sim_control(s, "stray 0xc2");
	return sim_print(s, "x") && !sim_sync(s) && sim_print(s, "\b°\b") && play_stands(s) &&
	       sim_clean(s);
}

static bool reads_back(struct sim *s)
{
	return play_shows(s) && within("repairs", sim_driver_count(s, "repairs"), 0, 0) &&
	       reads_ram(s) && reads_counter(s) && logged("read-back", 0);
}

/* The simulator works the bus time out from the bits and the clock that it is given. */
static bool frames_take(struct sim *s, int bits, int period_ns)
{
	const int cs_ns = 300;

	if (!starts_cleanly(s) || !shows_full_frame(s) || !sim_clean(s))
		return false;
	return within("ns a frame", sim_count(s, "bus_ns") / sim_count(s, "transfers"),
		      (bits - 1) * period_ns, bits * period_ns + cs_ns);
}

static int word_bits(const struct sim *s)
{
	return wired_with(s, "bus=spi8") ? 16 : 10;
}

static bool keeps_slow_clock(struct sim *s)
{
	return frames_take(s, word_bits(s), 10000);
}

static bool clamps_clock(struct sim *s)
{
	return frames_take(s, word_bits(s), 300);
}

static void test_spi(const char *bus)
{
	test_display("a slow clock is kept", keeps_slow_clock, "ws0010 bus=%s hz=100000", bus);
	test_display("a fast clock is clamped", clamps_clock, "ws0010 bus=%s hz=50000000", bus);
	test_display("so is the controller's own", clamps_clock,
		     "ws0010 bus=%s -spi-max-frequency", bus);
	test_display("reading at top speed", reads_back, "ws0010 bus=%s hz=50000000 read-back",
		     bus);
	test_display("second chip select", play_shows, "nhd-0420dzw bus=%s cs=1", bus);
}

int main(void)
{
	ksft_print_header();

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		test_display("never reads", never_reads, "%s rw", wirings[i]);
		test_display("reads back", reads_back, "%s read-back", wirings[i]);
	}
	test_display("R/W tied low", play_shows, "nhd-0420dzw bus=6800");
	test_display("/RD tied high", play_shows, "nhd-0420dzw bus=8080");
	test_display("SDO open", play_shows, "nhd-0420dzw bus=spi-gpio");
	test_spi("spi");
	test_spi("spi8");

	finish_cases();
}
