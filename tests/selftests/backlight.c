// SPDX-License-Identifier: GPL-2.0-only
/* Each kind of switch for a backlight. attributes.c dims one, and overlays.sh has more wirings. */

#include "lib/cases.h"
#include "lib/tree.h"

#define GPIO_OPEN_DRAIN	6
#define ALL_EIGHT_PINS	"size=40x4 data=0,1,2,3 rs=4 rw=5 enable2=6 enable=7 read-back"

static bool backlight_is(struct sim *s, bool on)
{
	return equals("backlight pin", sim_synced(s).backlight, on) &&
	       attribute_is(s, "backlight", on ? "1" : "0");
}

/* On a backpack, every write of a character sets the backlight's line too. */
static bool switches(struct sim *s)
{
	return backlight_is(s, true) && !sim_get(s, "brightness") &&
	       sim_takes(s, "backlight", "0") && sim_prints_page(s, "21°C ż") &&
	       backlight_is(s, false) && sim_takes(s, "backlight", "1") && backlight_is(s, true) &&
	       sim_shows(s, "21°C ż");
}

static bool is_absent(struct sim *s)
{
	return sim_prints_page(s, "text") && attribute_is(s, "backlight", "absent");
}

/* It does not flash during a probe, text, a reset, a removal or a second probe. */
static bool stays_dark(struct sim *s)
{
	return sim_prints_page(s, FULL_PAGE) && sim_reset(s) && sim_unbind(s) && sim_bind(s) &&
	       backlight_is(s, false) && counted(s, "backlight_ons", 0, 0) &&
	       sim_takes(s, "backlight", "1") && backlight_is(s, true);
}

/* The expander powers up with the backlight on, so it never has to be turned on again. */
static bool stays_lit(struct sim *s)
{
	return sim_prints_page(s, FULL_PAGE) && sim_reset(s) && backlight_is(s, true) &&
	       counted(s, "backlight_ons", 0, 0);
}

/* After three seconds of errors, the pause between two tries is two seconds. */
static bool text_does_not_wait(struct sim *s, struct sim *other)
{
	if (!starts_cleanly(s))
		return false;

	sim_control(other, "fail 0 -1");
	if (!sim_takes(s, "backlight", "0") || !sim_sync(s) || sleep(3) ||
	    !sim_print(s, "prompt") || usleep(20000) || !sim_shows_now(s, "prompt"))
		return false;

	sim_control(other, "heal");
	return !sleep(3) && !sim_look(other).backlight && sim_sync_gives(s, 0);
}

/*
 * A second display has its backlight on the expander of @other. The line is an open
 * drain, because older kernels report errors only for such a line.
 */
static bool failure_holds_no_text_back(struct sim *other)
{
	u32 expander = tree_phandle(sim_format("/%s/i2c/gpio@27", other->name));
	struct sim *s;
	bool ok;

	sim_detach(other);
	s = sim_plug("st7066u +backlight-gpios=%u,3,%d", expander, GPIO_OPEN_DRAIN);
	ok = text_does_not_wait(s, other);
	sim_unplug(s);
	return ok;
}

static const struct display_case cases[] = {
	{ "it switches", switches,
	  "splc780d bus=backpack size=40x4 backlight=gpio -backpack-rw-pin" },
	{ "it switches", switches,
	  "st7066u bus=i2c data=6,0,5,3 enable=7 rw=4 rs=1 bl=2 backlight=gpio" },
	{ "it switches", switches, "nhd-0216sz backlight=gpio-low" },
	{ "it switches", switches, "nhd-0216xz backlight=device" },
	{ "no pin is left for it", is_absent,
	  "st7066u bus=backpack " ALL_EIGHT_PINS " -backpack-backlight-pin" },
	{ "no flash", stays_dark, "st7066u backlight=gpio +default-backlight-off" },
	{ "no flash", stays_dark, "st7066u bus=backpack backlight=gpio +default-backlight-off" },
	{ "no flash", stays_dark,
	  "st7066u bus=backpack backlight=gpio-low +default-backlight-off" },
	{ "no flicker", stays_lit, "st7066u bus=backpack backlight=gpio" },
	{ "a failing one holds no text back, and is tried again", failure_holds_no_text_back,
	  "st7066u bus=i2c backlight=gpio" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
