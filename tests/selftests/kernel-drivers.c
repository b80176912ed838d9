// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator under the kernel's own drivers; charoled takes no part here. The host's
 * test "simulator" checks each rule of the model.
 */

#include "lib/cases.h"

/* Checks that the last timing violation was of this @kind, or for "" that there was none. */
static bool reports_violation(struct sim *s, const char *kind)
{
	const char *reason = sim_report(s, "violation");

	if (!*kind)
		return sim_clean(s);
	if (strncmp(reason, kind, strlen(kind)) || reason[strlen(kind)] != ':')
		return sim_complain("wanted a violation of \"%s\", found \"%s\"", kind, reason);
	return counted(s, "violations", 1, LLONG_MAX);
}

static void test_spi_controller(void)
{
	static const struct {
		const char *name;
		const char *violation;
		const char *mode_hz_setup_hold;
	} messages[] = {
		{ "a right frame", "", "3,3333333,150,150" },
		{ "the wrong mode", "spi-mode", "0,1000000,150,150" },
		{ "a fast clock", "scl-cycle", "3,3400000,150,150" },
		{ "a short /CS set-up", "cs-setup", "3,1000000,149,150" },
		{ "a short /CS hold", "cs-hold", "3,1000000,150,149" },
	};
	struct sim *s = sim_board("ws0010 bus=spi start=8bit");
	const char *path = strdupa(sim_format("%s/spi_send", s->dir));

	for (size_t i = 0; i < ARRAY_SIZE(messages); i++) {
		usleep(10000);
		sim_zero(s);
		ksft_test_result(!file_write(path, "%s,0x241", messages[i].mode_hz_setup_hold) &&
				 reports_violation(s, messages[i].violation) &&
				 sim_shows_codes(s, 1, 6, "A"),
				 "the SPI controller: %s\n", messages[i].name);
	}
	sim_unplug(s);
}

/* The kernel's driver waits only 20 ms after power-up, so the module starts as if already on. */
static struct sim *plug_hd44780(const char *description, const char *text)
{
	struct sim *s = sim_board("%s start=ready +compatible=hit,hd44780", description);

	sim_add_node(s);
	if (!SIM_EVENTUALLY(!file_write("/dev/lcd", "\f%s", text)))
		sim_bail("hd44780 does not take \"%s\"", description);
	return s;
}

static void test_hd44780(int width)
{
	static const char text[] = "The kernel's\nhd44780 driver\nfills all\nfour rows";
	static const char *const lcds[] = { "st7066u", "splc780d" };
	char description[64];
	struct sim_panel panel;
	struct sim *s;

	for (size_t i = 0; i < ARRAY_SIZE(lcds); i++) {
		sprintf(description, "%s size=20x4 width=%d", lcds[i], width);
		s = plug_hd44780(description, text);
		ksft_test_result(sim_shows(s, text) && sim_clean(s),
				 "hd44780 is right on %s\n", description);
		sim_unplug(s);
	}

	sprintf(description, "ws0010 size=20x4 width=%d", width);
	s = plug_hd44780(description, text);
	panel = sim_look(s);
	ksft_test_result(reports_violation(s, "busy") && !sim_panel_is(&panel, text),
			 "hd44780 is too fast for %s\n", description);
	sim_unplug(s);
}

int main(void)
{
	ksft_print_header();
	test_hd44780(4);
	test_hd44780(8);
	test_spi_controller();
	finish_cases();
}
