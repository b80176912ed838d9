// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a reboot leaves on the panel. The simulator pauses a real reboot once all devices
 * are shut down, and the guest ends when that pause does. The KUnit suite charoled-layers
 * has the rules that choose between the text, the shutdown message and darkness.
 *
 * guest-needs: alone
 */

#include <sys/reboot.h>

#include "../../drivers/auxdisplay/charoled/uapi/linux/charoled.h"
#include "lib/cases.h"

#define LAST_TEXT	"Goodbye\nfor now"
#define PAUSE_S		60

static const char *const descriptions[] = {
	"nhd-0420dzw bus=spi8 supply",
	"nhd-0216xz read-back backlight=gpio",
	"nhd-0216sz bus=i2c",
};

#define DISPLAYS	ARRAY_SIZE(descriptions)

/* The child must not hold the runner's pipe open. */
static void begin_reboot(void)
{
	if (file_write("/sys/module/charoled_sim/parameters/reboot_pause_s", "%d", PAUSE_S))
		ksft_exit_fail_msg("the simulator cannot pause a reboot\n");

	if (!fork()) {
		close_range(0, ~0U, 0);
		reboot(RB_AUTOBOOT);
		_exit(KSFT_FAIL);
	}
	if (!kmsg_wait("the reboot pauses"))
		ksft_exit_fail_msg("no reboot\n");
}

/* The PCF857x driver's own shutdown raises all lines at once, which is a violation. */
static bool is_clean(struct sim *s)
{
	return counted(s, "violations", 0, sim_wired_with(s, "bus=i2c")) &&
	       counted(s, "clashes", 0, 0);
}

static bool keeps(struct sim *s, const char *text, bool backlight)
{
	return sim_shows_now(s, text) && equals("backlight", sim_look(s).backlight, backlight) &&
	       is_clean(s);
}

static bool keeps_last_text(struct sim *s)
{
	return keeps(s, LAST_TEXT, sim_wired_with(s, "backlight=gpio"));
}

static bool has_gone_dark(struct sim *s)
{
	return sim_is_dark(s) && sim_look(s).powered != sim_wired_with(s, "supply") && is_clean(s);
}

/* The board is kept, because removing it at the exit would have to wait for the reboot. */
static struct sim *plug_lit(const char *description)
{
	struct sim *s = sim_plug("%s", description);

	sim_keep(s);
	if (!sim_prints_page(s, "lit"))
		sim_bail("cannot light %s", s->dev);
	return s;
}

int main(void)
{
	struct sim *lasting[DISPLAYS], *timed[DISPLAYS], *blanked, *with_message;
	bool ready;

	ksft_print_header();
	ksft_set_plan(3 * DISPLAYS + 2);

	blanked = plug_lit("nhd-0216xz backlight=gpio +blank-at-shutdown");
	with_message = plug_lit("st7066u bus=backpack backlight=gpio +default-backlight-off");
	ready = sim_takes(with_message, "shutdown_message", "Powered off") &&
		!ioctl(with_message->fd, CHAROLED_IOC_ALERT) &&
		sim_prints_page(with_message, "Shutting down");
	sim_control(with_message, "nack 30");

	for (size_t i = 0; i < DISPLAYS; i++) {
		lasting[i] = plug_lit(descriptions[i]);
		timed[i] = plug_lit(descriptions[i]);
		ready &= sim_takes(timed[i], "blank_timeout", "600");
	}

	/* The reset and the clear delay keep the text unsent until the reboot starts. */
	for (size_t i = 0; i < DISPLAYS; i++)
		ready &= sim_takes(lasting[i], "reset", "1") &&
			 sim_print(lasting[i], "\f" LAST_TEXT);
	if (!ready)
		sim_bail("cannot prepare the displays");
	begin_reboot();

	for (size_t i = 0; i < DISPLAYS; i++) {
		const char *name = descriptions[i];

		ksft_test_result(keeps_last_text(lasting[i]), "%s: the last write stays\n", name);
		ksft_test_result(has_gone_dark(timed[i]), "%s: dark with blank_timeout\n", name);
		/* The Raspberry Pi's SPI controller removes its devices as it shuts down. */
		ksft_test_result(sim_unbind(lasting[i]) && keeps_last_text(lasting[i]),
				 "%s: it stays through a removal that follows\n", name);
	}

	ksft_test_result(has_gone_dark(blanked), "dark with blank-at-shutdown\n");
	ksft_test_result(keeps(with_message, "Powered off", false) &&
			 counted(with_message, "failed_transfers", 1, 1),
			 "the message survives an alert and a NACK, and the backlight stays off\n");
	ksft_finished();
}
