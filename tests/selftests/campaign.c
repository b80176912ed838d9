// SPDX-License-Identifier: GPL-2.0-only
/*
 * campaign [SEED [FAULTS]]: random faults on every wiring, while text, glyphs,
 * font table and cursor change. One reset or refresh must repair each.
 * "make test" runs a few, and "make campaign" a thousand.
 */

#include "lib/cases.h"
#include "lib/fixture.h"

#define DEFAULT_SEED	1
#define DEFAULT_FAULTS	40
/* Each fault takes about a second on the guest's clock, and a guest may run for an hour. */
#define MAX_FAULTS	3000
/*
 * A fault is delayed by up to this many strobes or transfers, so that it can hit any part
 * of an update, a font change or a start-up.
 */
#define MAX_DELAY	60
/* A short run would spend its time on plugging, so it takes only the first wirings. */
#define SAMPLED_WIRINGS	21

/*
 * Every controller on every bus that it has. A wiring that names no size gets a random
 * one. The LCDs with a serial bus of their own name it, because none has four rows.
 */
static const char *const wirings[] = {
	"ws0010 width=4",
	"ws0010 width=8",
	"ws0010 bus=8080 width=4",
	"ws0010 bus=8080 width=8 read-back",
	"ws0010 bus=spi",
	"ws0010 bus=spi8 read-back",
	"ws0010 bus=spi-gpio",
	"ws0010 bus=backpack",
	"st7066u width=4 read-back",
	"st7066u width=8",
	"st7066u bus=i2c",
	"splc780d width=4",
	"splc780d width=8",
	"splc780d bus=backpack",
	"us2066 bus=native",
	"us2066 bus=spi 5v +rotation=180",
	"us2066 width=4 reset",
	"st7032 bus=native size=8x2",
	"st7032 bus=spi reset size=16x2",
	"st7036 bus=spi size=16x3",
	"aip31068 bus=native size=16x2",
	"ws0010 width=4 read-back",
	"ws0010 width=8 read-back",
	"ws0010 bus=8080 width=4 read-back",
	"ws0010 bus=8080 width=8",
	"ws0010 bus=spi read-back",
	"ws0010 bus=spi8",
	"ws0010 bus=spi-gpio read-back",
	"ws0010 bus=backpack read-back",
	"st7066u width=4",
	"st7066u width=8 read-back",
	"st7066u bus=i2c read-back",
	"splc780d width=4 read-back",
	"splc780d width=8 read-back",
	"splc780d bus=backpack read-back",
	"st7066u bus=backpack hz=400000",
	"st7066u bus=backpack hz=400000 read-back",
	"st7066u bus=backpack smbus",
	"us2066 bus=native hz=400000 reset",
	"us2066 bus=spi-gpio sequential-segments",
	"us2066 width=8",
	"us2066 bus=8080 width=4 reset",
	"us2066 bus=8080 width=8",
	"st7032 bus=native hz=400000 slots=6 size=8x2",
	"st7032 bus=spi-gpio size=8x2",
	"st7036 bus=native reset size=20x2",
	"st7036 bus=spi8 5v size=8x2",
	"aip31068 bus=native hz=400000 size=8x2",
	"st7066u width=8 size=40x4",
	"st7066u width=4 size=40x4 read-back",
	"splc780d bus=backpack size=40x4",
	"st7066u bus=backpack size=40x4 data=0,1,2,3 rs=4 rw=5 enable2=6 enable=7",
	"splc780d bus=mcp23008",
	"splc780d bus=mcp23017",
};

static long injected, harmful;

/* Whether charoled makes the I2C transfers itself, and not the GPIO driver of an expander. */
static bool drives_i2c_itself(const struct sim *s)
{
	return sim_wired_with(s, "bus=backpack") || sim_wired_with(s, "bus=native");
}

static bool can_fail(const struct sim *s)
{
	return sim_wired_with(s, "bus=spi") || sim_wired_with(s, "bus=spi8") ||
	       sim_wired_with(s, "bus=i2c") || drives_i2c_itself(s);
}

/* The simulator sets these states directly, because one stray byte cannot cause most of them. */
static const char *random_state(struct fixture *fixture)
{
	static const char *const states[] = {
		"garbage", "faint", "tall", "extended", "oled-set", "parameter", "rom-parameter",
		"fading", "mirrored", "scrolled", "inverted",
	};

	return sim_format("start %s", states[fixture_random(fixture, ARRAY_SIZE(states))]);
}

static const char *random_bus_error(struct fixture *fixture, int delay)
{
	switch (drives_i2c_itself(fixture->sim) ? fixture_random(fixture, 4) : 0) {
	case 0:
		return sim_format("fail %d %d", delay, 1 + fixture_random(fixture, 3));
	case 1:
		return sim_format("nack %d", 1 + delay);
	case 2:
		return sim_format("lose-ack %d", 1 + delay);
	default:
		return "unplug";
	}
}

static const char *random_fault(struct fixture *fixture)
{
	static const char *const answers[] = { "busy", "ready", "ones", "zeros", "random" };
	int delay = fixture_random(fixture, MAX_DELAY);
	int byte = fixture_random(fixture, 256);

	switch (fixture_random(fixture, drives_i2c_itself(fixture->sim) ? 12 : 10)) {
	case 0:
		return sim_format("extra-strobe %d", delay);
	case 1:
		return sim_format("stray %#x", byte);
	case 2:
		/* Prefer low bytes, which are the instructions that set modes. */
		return sim_format("stray %#x", byte >> fixture_random(fixture, 4) >> 2);
	case 3:
		return sim_format("ddram %#x %#x", delay % 2 * 0x40 + delay / 2 % 8, byte);
	case 4:
		return sim_format("cgram %d %#x", delay % (2 * SIM_DOT_ROWS), byte);
	case 5:
		return byte % 2 ? "dip" : "start cold";
	case 6:
		return random_state(fixture);
	case 7:
		if (sim_wired_with(fixture->sim, "read-back"))
			return sim_format("answers %s", answers[byte % ARRAY_SIZE(answers)]);
		break;
	case 8:
		break;
	default:
		if (can_fail(fixture->sim))
			return random_bus_error(fixture, delay);
	}
	return sim_format("lose-strobe %d", 1 + delay);
}

/* Keeps changing the display until the fault has happened. One time in ten, it hits a reset. */
static void inject(struct fixture *fixture, const char *fault)
{
	struct sim *s = fixture->sim;

	sim_control(s, "controller %d", 1 + fixture_random(fixture, 2));
	sim_control(s, "%s", fault);
	if (!fixture_random(fixture, 10))
		sim_reset(s);
	do {
		fixture_change(fixture);
		sim_sync(s);
	} while (sim_count(s, "faults_pending"));
	sim_control(s, "heal");
	sim_control(s, "replug");

	injected++;
	harmful += !fixture_is_shown(fixture);
}

/* No instruction brings a US2066's nibbles back into step. */
static bool needs_reset(const struct sim *s, const char *fault)
{
	return sim_wired_with(s, "us2066") && sim_wired_with(s, "width=4") &&
	       strstr(fault, "-strobe");
}

static bool is_repaired(struct fixture *fixture, int contrast)
{
	bool by_reset = !fixture_random(fixture, 3);
	struct sim *s = fixture->sim;
	char fault[64];

	snprintf(fault, sizeof(fault), "%s", random_fault(fixture));
	by_reset |= needs_reset(s, fault);
	inject(fixture, fault);
	if ((by_reset ? sim_reset : sim_refresh)(s) && fixture_shows(fixture) &&
	    equals("contrast", sim_look(s).contrast, contrast))
		return true;

	sim_reset(s);
	return sim_complain("fault %ld: a %s did not repair \"%s\"", injected,
			    by_reset ? "reset" : "refresh", fault);
}

static void test_wiring(const char *wiring, const char *size, long faults, unsigned int seed)
{
	struct sim *s = sim_plug("%s%s", wiring, strstr(wiring, " size=") ? "" : size);
	struct fixture fixture;
	int contrast;
	bool ok;

	fixture_start(&fixture, s, seed);
	ok = fixture_shows(&fixture);
	contrast = sim_look(s).contrast;
	for (long i = 0; i < faults; i++)
		ok &= is_repaired(&fixture, contrast);
	ksft_test_result(ok, "%s: %ld faults\n", s->description, faults);
	sim_unplug(s);
}

/* A wiring that takes longer to emulate gets fewer of the faults. */
static int share_of(const char *wiring)
{
	static const struct {
		const char *word;
		int cost;
	} costs[] = {
		{ "bus=i2c", 4 }, { "bus=spi-gpio", 4 }, { "bus=mcp23008", 4 },
		{ "bus=mcp23017", 4 }, { "size=40x4", 4 }, { "read-back", 2 },
	};
	int share = 16;

	for (size_t i = 0; i < ARRAY_SIZE(costs); i++)
		if (strstr(wiring, costs[i].word))
			share /= costs[i].cost;
	return share;
}

static void test_wirings(long faults, unsigned int seed)
{
	static const char *const sizes[] = {
		" size=8x2", " size=16x2", " size=8x1", " size=8x4", " size=8x2",
	};
	int used = faults < 2 * ARRAY_SIZE(wirings) ? SAMPLED_WIRINGS : ARRAY_SIZE(wirings);
	long shares = 0, shares_so_far = 0;

	for (int i = 0; i < used; i++)
		shares += share_of(wirings[i]);

	for (int i = 0; i < used; i++) {
		const char *size = sizes[rand_r(&seed) % ARRAY_SIZE(sizes)];
		long count;

		shares_so_far += share_of(wirings[i]);
		count = faults * shares_so_far / shares - injected;
		if (count)
			test_wiring(wirings[i], size, count, rand_r(&seed));
	}
}

static long argument(int argc, char **argv, int index, long min, long max, long fallback)
{
	char *end;
	long value;

	if (index >= argc)
		return fallback;
	value = strtol(argv[index], &end, 10);
	if (end == argv[index] || *end || value < min || value > max)
		sim_bail("\"%s\" is no number from %ld to %ld", argv[index], min, max);
	return value;
}

int main(int argc, char **argv)
{
	unsigned int seed = argument(argc, argv, 1, 0, INT_MAX, DEFAULT_SEED);
	long wanted = argument(argc, argv, 2, 1, MAX_FAULTS, DEFAULT_FAULTS);

	ksft_print_header();
	ksft_print_msg("seed %u\n", seed);
	test_wirings(wanted, seed);

	ksft_print_msg("%ld faults, of which %ld garbled the display\n", injected, harmful);
	ksft_test_result(harmful >= injected / 5, "the faults do harm\n");
	finish_cases();
}
