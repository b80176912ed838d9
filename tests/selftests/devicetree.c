// SPDX-License-Identifier: GPL-2.0-only
/* The probe refuses a wrong node, and says what is wrong with it. */

#include "lib/cases.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"
#define BACKPACK	"st7066u bus=backpack "

static const struct {
	const char *message;
	const char *node;
} mistakes[] = {
	{ "data-gpios", "nhd-0216szw -data-gpios" },
	{ "data-gpios", "nhd-0216szw +data-gpios=&gpio,6,0,&gpio,13,0,&gpio,19,0" },
	{ "data-gpios", "nhd-0216szw +data-gpios=6,13,19,26" },
	{ "data-gpios", "nhd-0216szw +data-gpios=&gpio,6,0,&gpio,6,0,&gpio,19,0,&gpio,26,0" },
	{ "rs-gpios", "nhd-0216szw -rs-gpios" },
	{ "rs-gpios", "nhd-0216szw +rs-gpios=&gpio,21,0" },
	{ "enable-gpios", "nhd-0216szw -enable-gpios" },
	{ "enable-gpios", "nhd-0216szw -enable-gpios +en-gpios=&gpio,21,0" },
	{ "enable-gpios", "nhd-0216szw bus=8080 +enable-gpios=&gpio,5,0" },
	{ "rw-gpios", "nhd-0216szw bus=8080 +rw-gpios=&gpio,5,0" },
	{ "rw-gpios", "nhd-0216szw +read-back" },
	{ "rd-gpios", "nhd-0216szw bus=8080 +read-back" },
	{ "rd-gpios", "nhd-0216szw +rd-gpios=&gpio,5,1" },
	{ "rd-gpios", "nhd-0216szw bus=8080 rw +rd-gpios=&gpio,21,0" },
	{ "wr-gpios", "nhd-0216szw bus=8080 +wr-gpios=&gpio,16,0" },
	{ "wr-gpios", "nhd-0216szw bus=8080 +compatible=newhaven,nhd-0216xz" },
	{ "compatible", "nhd-0216szw bus=spi +compatible=newhaven,nhd-0216sz" },
	{ "read-back", "nhd-0216szw rw +read-back=0" },
	{ "display-width-chars", "ws0010 -display-width-chars" },
	{ "display-height-chars", "st7066u -display-height-chars" },
	{ "display-width-chars", "st7066u +display-width-chars=0" },
	{ "display-width-chars", "st7066u +display-width-chars=41" },
	{ "display-width-chars", "st7066u +display-width-chars=sixteen" },
	{ "display-width-chars", "nhd-0420dzw +display-width-chars=24" },
	{ "display-height-chars", "st7066u +display-width-chars=2 +display-height-chars=16" },
	{ "display-height-chars: 40x4 needs two controllers",
	  "st7066u +display-width-chars=40 +display-height-chars=4" },
	{ "internal-buffer-width", "st7066u size=20x4 +internal-buffer-width=16" },
	{ "internal-buffer-width", "st7066u size=20x4 +internal-buffer-width=40" },
	{ "split-line", "nhd-0216xz +split-line" },
	{ "split-line", "st7066u size=16x1 +split-line=0" },
	{ "split-line", "st7066u size=15x1 +split-line" },
	{ "font-table", "nhd-0216xz +font-table=english-russian" },
	{ "font-table", "nhd-0216szw +font-table=a02" },
	{ "font-table", "nhd-0216szw +font-table=2" },
	{ "instruction-time-us", "nhd-0216szw +instruction-time-us=0" },
	{ "instruction-time-us", "nhd-0216szw +instruction-time-us=600000" },
	{ "backlight-gpios", "nhd-0216xz +backlight-gpios=&gpio,20,0" },
	{ "backlight-gpios", "nhd-0216xz backlight=device +backlight-gpios=&gpio,5,0" },
	{ "backlight", "nhd-0216xz +backlight=&gpio,18,0" },
	{ "vdd-supply", "nhd-0216szw +vdd-supply=&gpio,17,0" },
	{ "display-height-chars", "st7066u size=40x4 +display-height-chars=2" },
	{ "display-height-chars", "aqm1602 +display-height-chars=3" },
	{ "display-width-chars", "dogm163 +display-width-chars=20" },
	{ "rs-gpios", "nhd-c0216cz -rs-gpios" },
	{ "read-back", "us2066 rw +read-back" },
	{ "rotation", "us2066 +rotation=90" },
	{ "rotation", "nhd-0216szw +rotation=180" },
	{ "glyph-slots", "us2066 +glyph-slots=7" },
	{ "vdd-microvolt", "nhd-c0216cz +vdd-microvolt=5000000" },
	{ "boot-message: must be one string", "nhd-0216xz +boot-message=1" },
	{ "shutdown-message: must be one string", "nhd-0216xz +shutdown-message=1" },
	{ "default-contrast", "dogm162 +default-contrast=64" },
	{ "backpack-data-pins: must be 4 numbers", BACKPACK "+backpack-data-pins=4,5,6" },
	{ "backpack-data-pins: P5 is taken", BACKPACK "+backpack-data-pins=4,5,5,7" },
	{ "backpack-rs-pin: is 8, must be 0 to 7", BACKPACK "+backpack-rs-pin=8" },
	{ "backpack-rs-pin: must be 1 number", BACKPACK "+backpack-rs-pin" },
	{ "backpack-rw-pin: is 9, must be 0 to 8", BACKPACK "+backpack-rw-pin=9" },
	{ "backpack-enable-pins: must be", BACKPACK "+backpack-enable-pins=1,2,3" },
	{ "backpack-backlight-pin: P2 is taken by backpack-enable-pins",
	  BACKPACK "+backpack-backlight-pin=2" },
	{ "backpack-backlight-active-low: must be", BACKPACK "+backpack-backlight-active-low" },
	{ "read-back: needs backpack-rw-pin", BACKPACK "rw=none +read-back" },
	{ "backpack-rs-pin: the AiP31068 needs no backpack", "aip31068 +backpack-rs-pin=0" },
	{ "runs at 400000 Hz, but the ST7036 takes at most 300000", "nhd-c0220biz hz=400000" },
	{ "cannot make transfers of 2 bytes", "st7032 max-write=1" },
	{ "no answer at address 0x27", BACKPACK "address=0x3f +reg=0x27" },
	{ "no answer at address 0x3d", "us2066 bus=native +reg=0x3d" },
};

/* The driver core adds a line of its own to the driver's one, unless the device is absent. */
static bool is_refused(struct sim *s, const char *message)
{
	int lines = strstr(message, "no answer") ? 1 : 2;

	return SIM_EVENTUALLY(kmsg_count("charoled-") >= lines) && logged(message, 1) &&
	       logged("charoled-", lines) && counted(s, "strobes", 0, 0) && sim_clean(s);
}

/* The kernel cannot tell a line that no chip has from one whose chip comes later. */
static bool is_deferred(struct sim *s, const char *message)
{
	return SIM_EVENTUALLY(strstr(file_read(DEFERRED) ?: "", message));
}

static void test_node(const char *node, bool (*check)(struct sim *s, const char *message),
		      const char *message)
{
	struct sim *s = sim_board("%s", node);

	kmsg_mark();
	sim_add_node(s);
	ksft_test_result(check(s, message) && access("/sys/class/oled/oled0", F_OK), "%s\n", node);
	sim_unplug(s);
}

int main(void)
{
	ksft_print_header();
	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++)
		test_node(mistakes[i].node, is_refused, mistakes[i].message);
	test_node("nhd-0216szw +rs-gpios=&gpio,99,0", is_deferred, "rs-gpios");
	finish_cases();
}
