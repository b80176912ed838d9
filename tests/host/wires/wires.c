// SPDX-License-Identifier: GPL-2.0-only
/* Runs every scenario on every wiring, or on those that match: wires [-x] [REGEX] */

#include <regex.h>
#include <setjmp.h>

#include "board.h"
#include "scenarios.h"

static const char *const wirings[] = {
	"ws0010 bus=6800 width=4",
	"ws0010 bus=6800 width=4 read-back",
	"ws0010 bus=6800 width=8",
	"ws0010 bus=6800 width=8 read-back",
	"ws0010 bus=8080 width=4",
	"ws0010 bus=8080 width=4 read-back",
	"ws0010 bus=8080 width=8",
	"ws0010 bus=8080 width=8 read-back",
	"ws0010 bus=spi hz=50000000",
	"ws0010 bus=spi hz=50000000 read-back",
	"ws0010 bus=spi8 hz=50000000",
	"ws0010 bus=spi8 hz=50000000 read-back",
	"st7066u bus=6800 width=4",
	"st7066u bus=6800 width=4 read-back",
	"st7066u bus=6800 width=8",
	"st7066u bus=6800 width=8 read-back",
	"splc780d bus=6800 width=4",
	"splc780d bus=6800 width=4 read-back",
	"splc780d bus=6800 width=8",
	"splc780d bus=6800 width=8 read-back",
	"splc780d bus=6800 width=4 size=40x4",
	"st7066u bus=6800 width=8 size=40x4 read-back",
	"us2066 bus=6800 width=4 reset",
	"us2066 bus=6800 width=8",
	"us2066 bus=8080 width=4 reset",
	"us2066 bus=8080 width=8 size=20x4 5v",
	"us2066 bus=spi hz=50000000 reset",
	"st7032 bus=spi hz=50000000 reset",
	"dogm163 bus=spi hz=50000000 5v",
	"ws0010 bus=backpack",
	"ws0010 bus=backpack hz=400000 read-back",
	"st7066u bus=backpack hz=400000 smbus",
	"st7066u bus=backpack hz=1000000 hz-unknown",
	"st7066u bus=backpack hz=400000 size=40x4",
	"splc780d bus=backpack read-back",
	"splc780d bus=backpack hz=400000",
	"splc780d bus=backpack hz=1000000 max-write=7",
	"us2066 bus=native",
	"us2066 bus=native hz=400000 slots=6 reset",
	"widehk-2004 bus=native smbus",
	"st7032 bus=native hz=400000",
	"st7032 bus=native hz=400000 hz-unknown reset",
	"st7036 bus=native hz=300000 reset",
	"st7036 bus=native hz=400000 5v smbus",
	"aip31068 bus=native",
	"aip31068 bus=native hz=400000 max-write=5",
	NULL
};

static jmp_buf end_of_case;
static unsigned int count, failed;
static bool stop_at_failure;

void fail(const char *fmt, ...)
{
	va_list args;

	printf("# %s\n# ", board_history);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	longjmp(end_of_case, 1);
}

static bool passes(const struct scenario *scenario, const char *wiring)
{
	if (setjmp(end_of_case))
		return false;

	scenario->run(&(struct setting){ wiring, .host_stalls = false });
	scenario->run(&(struct setting){ wiring, .host_stalls = true });
	return true;
}

static bool matches(const char *wiring, const char *pattern)
{
	regex_t regex;
	bool found;

	if (!pattern)
		return true;
	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		return false;

	found = !regexec(&regex, wiring, 0, NULL, 0);
	regfree(&regex);
	return found;
}

static void run_scenarios(const struct scenario *scenario, const char *chosen)
{
	for (; scenario->name; scenario++) {
		for (const char *const *wiring = scenario->wirings ?: wirings; *wiring; wiring++) {
			bool ok;

			if (failed && stop_at_failure)
				return;
			if (!matches(*wiring, scenario->only) || !matches(*wiring, chosen))
				continue;
			ok = passes(scenario, *wiring);
			printf("%s %u %s: %s\n", ok ? "ok" : "not ok", ++count, *wiring,
			       scenario->name);
			failed += !ok;
		}
	}
}

int main(int argc, char **argv)
{
	const char *chosen;

	stop_at_failure = argc > 1 && !strcmp(argv[1], "-x");
	chosen = argv[1 + stop_at_failure];

	puts("TAP version 13");
	run_scenarios(scenarios, chosen);
	run_scenarios(module_scenarios, chosen);
	run_scenarios(repair_scenarios, chosen);
	printf("1..%u\n", count);
	return failed || !count ? EXIT_FAILURE : EXIT_SUCCESS;
}
