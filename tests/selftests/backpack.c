// SPDX-License-Identifier: GPL-2.0-only
/* PCF8574 backpacks, and backlights on them and on GPIO pins. */

#include <string.h>

#include "lib/cases.h"
#include "lib/play.h"

#define WRITES_PER_BYTE		4
#define FRAME_LIMIT_NS		50000000

static const char *const backpacks[] = {
	"backlight=gpio",
	"address=0x3f backlight=gpio-low",
	"address=0x20 data=0,1,2,3 enable=4 rw=5 rs=6 bl=7 backlight=gpio-low",
	"address=0x38 data=6,0,5,3 enable=7 rw=4 rs=1 bl=2 backlight=gpio",
};

static bool backlight_is(struct sim *s, bool on)
{
	struct sim_glass glass;

	if (sim_sync(s))
		return false;
	sim_look(s, &glass);
	return within("backlight pin", glass.backlight, on, on);
}

/* On a backpack every write of a character sets the backlight's line too. */
static bool switches_backlight(struct sim *s)
{
	return backlight_is(s, true) && attribute_is(s, "backlight", "1") &&
	       !sim_set(s, "backlight", "0") && backlight_is(s, false) &&
	       attribute_is(s, "backlight", "0") && play_shows(s) && backlight_is(s, false) &&
	       !sim_set(s, "backlight", "1") && backlight_is(s, true) &&
	       attribute_is(s, "backlight", "1") && play_stands(s) && sim_clean(s);
}

static bool refuses_bad_values(struct sim *s)
{
	static const char *const values[] = { "2", "-1", "bright", "0 1", "\n" };

	for (size_t i = 0; i < ARRAY_SIZE(values); i++)
		if (sim_set(s, "backlight", "%s", values[i]) != -EINVAL)
			return sim_complain("\"%s\" was not refused", values[i]);
	return backlight_is(s, true) && attribute_is(s, "backlight", "1");
}

static bool has_no_attribute(struct sim *s)
{
	return play_shows(s) && attribute_is(s, "backlight", "absent");
}

/* The first transfer may need a change too. */
static int rs_changes(const char *log)
{
	char last = '\0';
	int changes = 0;

	for (; log; log = strchr(log + 1, '\n')) {
		char kind;

		if (sscanf(log, "%*d %c", &kind) == 1 && kind != last) {
			changes++;
			last = kind;
		}
	}
	return changes;
}

/* The simulator works the bus time out from the bits sent, at 100 kHz. */
static bool sends_frame_cheaply(struct sim *s)
{
	long long bytes;

	if (!starts_cleanly(s) || !shows_full_frame(s) || !sim_clean(s))
		return false;

	bytes = sim_count(s, "data_writes") + sim_count(s, "instructions");
	ksft_print_msg("%lld bytes, %lld bus writes, %lld us on the bus\n", bytes,
		       sim_count(s, "transfers"), sim_count(s, "bus_ns") / 1000);
	return counted(s, "transfers", bytes, WRITES_PER_BYTE * bytes + rs_changes(sim_log(s))) &&
	       counted(s, "bus_ns", 1, FRAME_LIMIT_NS - 1);
}

static void test_backpack(const char *backpack)
{
	test_display("text and backlight", switches_backlight, "splc780d bus=i2c %s", backpack);
	test_display("cost of a frame", sends_frame_cheaply, "st7066u bus=i2c %s", backpack);
}

int main(void)
{
	ksft_print_header();

	for (size_t i = 0; i < ARRAY_SIZE(backpacks); i++)
		test_backpack(backpacks[i]);
	test_display("reading through scattered pins", switches_backlight,
		     "st7066u bus=i2c read-back %s", backpacks[ARRAY_SIZE(backpacks) - 1]);

	test_display("backlight-gpios", switches_backlight, "nhd-0216xz backlight=gpio");
	test_display("backlight-gpios", switches_backlight, "nhd-0216sz backlight=gpio-low");
	test_display("backlight phandle", switches_backlight, "nhd-0216xz backlight=device");
	test_display("backlight phandle", switches_backlight, "nhd-0216xz backlight=pwm");
	test_display("bad values", refuses_bad_values, "nhd-0216xz backlight=gpio");
	test_display("no backlight, no attribute", has_no_attribute, "nhd-0216xz");
	test_display("no backlight, no attribute", has_no_attribute, "nhd-0216szw bus=spi");

	finish_cases();
}
