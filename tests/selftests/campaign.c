// SPDX-License-Identifier: GPL-2.0-only
/*
 * campaign [SEED [FAULTS]]: random faults on every wiring, while text, glyphs,
 * font table and cursor change. One reset or refresh must mend each.
 * "make test" runs a few, and "make campaign" a thousand.
 */

#include <limits.h>

#include "lib/cases.h"
#include "lib/scene.h"
#include "lib/wirings.h"

#define DEFAULT_SEED	1
#define DEFAULT_FAULTS	40
/* Each takes about a second of the hour that a guest may run. */
#define MAX_FAULTS	3000
/* Far enough to fall anywhere in an update, a font change or a start-up. */
#define MAX_DELAY	60

static long injected, harmful;

static bool can_fail(const struct sim *s)
{
	return wired_with(s, "bus=spi") || wired_with(s, "bus=spi8") || wired_with(s, "bus=i2c");
}

static const char *random_fault(struct scene *scene)
{
	static const char *const answers[] = { "busy", "ready", "ones", "zeros", "random" };
	int delay = scene_random(scene, MAX_DELAY);
	int byte = scene_random(scene, 256);

	switch (scene_random(scene, 9)) {
	case 0:
		return sim_format("extra-strobe %d", delay);
	case 1:
		return sim_format("stray %#x", byte);
	case 2:
		/* The instructions that set modes are the lowest. */
		return sim_format("stray %#x", byte >> scene_random(scene, 4) >> 2);
	case 3:
		return sim_format("ddram %#x %#x", delay % 2 * 0x40 + delay / 2 % 8, byte);
	case 4:
		return sim_format("cgram %d %#x", delay % (2 * SIM_DOT_ROWS), byte);
	case 5:
		return byte % 2 ? "dip" : "start cold";
	case 6:
		if (can_fail(scene->sim))
			return sim_format("fail %d %d", delay, 1 + byte % 3);
		break;
	case 7:
		if (wired_with(scene->sim, "read-back"))
			return sim_format("answers %s", answers[byte % ARRAY_SIZE(answers)]);
		break;
	}
	return sim_format("lose-strobe %d", 1 + delay);
}

/* Keeps the bus busy until the fault has struck, now and then with a repair. */
static void inject(struct scene *scene, const char *fault)
{
	struct sim *s = scene->sim;

	sim_control(s, "%s", fault);
	if (!scene_random(scene, 10))
		sim_reset(s);
	do {
		scene_change(scene);
		sim_sync(s);
	} while (sim_count(s, "faults_pending"));
	sim_control(s, "heal");

	injected++;
	harmful += !scene_is_on_glass(scene);
}

static bool is_mended(struct scene *scene)
{
	bool by_reset = !scene_random(scene, 3);
	char fault[64];

	snprintf(fault, sizeof(fault), "%s", random_fault(scene));
	inject(scene, fault);
	return ((by_reset ? sim_reset : sim_refresh)(scene->sim) && scene_shows(scene)) ||
	       sim_complain("fault %ld: a %s did not mend \"%s\"", injected,
			    by_reset ? "reset" : "refresh", fault);
}

static void test_wiring(const char *description, long faults, unsigned int *seed)
{
	static const char *const sizes[] = { "8x2", "16x2", "8x1", "8x4", "8x2" };
	struct sim *s = sim_plug("%s size=%s", description,
				 sizes[rand_r(seed) % ARRAY_SIZE(sizes)]);
	struct scene scene;
	bool ok = true;

	scene_start(&scene, s, rand_r(seed));
	for (long i = 0; i < faults; i++)
		ok &= is_mended(&scene);
	ksft_test_result(ok, "%s: %ld faults\n", s->description, faults);
	sim_unplug(s);
}

/* A wiring that takes longer to emulate gets fewer of the faults. */
static int share_of(int index)
{
	const char *description = wiring(index);
	bool slow = has_word(description, "bus=i2c") || has_word(description, "bus=spi-gpio");

	return (slow ? 1 : 4) * (has_word(description, "read-back") ? 1 : 4);
}

static void test_wirings(long faults, unsigned int seed)
{
	long shares = 0, dealt = 0;

	for (int i = 0; i < WIRINGS; i++)
		shares += share_of(i);

	for (int i = 0; i < WIRINGS; i++) {
		dealt += share_of(i);
		if (faults * dealt / shares > injected)
			test_wiring(wiring(i), faults * dealt / shares - injected, &seed);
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

	ksft_print_msg("%ld faults, of which %ld spoilt the glass\n", injected, harmful);
	ksft_test_result(harmful >= injected / 5, "the faults do harm\n");
	finish_cases();
}
