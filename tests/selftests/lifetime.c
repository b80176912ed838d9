// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display is taken away while it is in use, and the kernel's fault injection
 * fails the allocations of probe and open in turn. Nothing may be left behind.
 *
 * guest-needs: kmemleak
 */

#include <sys/syscall.h>

#include "lib/cases.h"
#include "lib/users.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"
#define MAX_FAULTS	2000
/* Without the argument "all", only one in this many of probe's allocations is failed. */
#define STRIDE		11

static int fail_nth;

static bool gives_enodev(int fd)
{
	struct winsize size;
	char byte;

	return fails_with(write(fd, "x", 1), ENODEV) && fails_with(write(fd, "", 0), ENODEV) &&
	       fails_with(fsync(fd), ENODEV) && fails_with(read(fd, &byte, 1), ENODEV) &&
	       fails_with(lseek(fd, 0, SEEK_SET), ENODEV) &&
	       fails_with(ioctl(fd, TIOCGWINSZ, &size), ENODEV);
}

static int unload(const char *module)
{
	return syscall(SYS_delete_module, module, O_NONBLOCK) ? -errno : 0;
}

static bool remove_overlay(struct sim *s)
{
	sim_detach(s);
	return true;
}

/* An open file keeps the core module loaded, but not the bus's module. */
static bool unload_bus(struct sim *s)
{
	return !unload(sim_wired_with(s, "bus=spi") ? "charoled_spi" : "charoled_gpio") &&
	       unload("charoled") == -EWOULDBLOCK;
}

static bool load_buses(struct sim *s)
{
	return !system("modprobe -a charoled-gpio charoled-spi charoled-i2c") && sim_await(s);
}

static const struct removal {
	const char *name;
	bool (*remove)(struct sim *s);
	bool (*bring_back)(struct sim *s);
} removals[] = {
	{ "unbind", sim_unbind, sim_bind },
	{ "overlay removal", remove_overlay, sim_attach },
	{ "module unload", unload_bus, load_buses },
};

/* The new display takes the old number, and the old file must not reach it. */
static bool survives(struct sim *s, const struct removal *removal)
{
	int old = open(s->dev, O_RDWR), number = s->number;
	bool ok;

	ok = users_start(s) && write(old, "\303", 1) == 1;
	if (!removal->remove(s))
		ksft_exit_fail_msg("%s failed\n", removal->name);
	ok &= !sim_look(s).lit;
	ok &= users_wait_for_errors() && access(s->dev, F_OK) && gives_enodev(old);

	ok &= removal->bring_back(s) && s->number == number && gives_enodev(old);
	close(old);
	return ok && sim_print(s, "new") && sim_shows(s, "new");
}

/* The core's last reference is a file that outlived its display. */
static bool core_unloads(struct sim *s)
{
	if (unload("charoled_gpio") || unload("charoled_spi") || unload("charoled_i2c") ||
	    unload("charoled") != -EWOULDBLOCK)
		return false;

	close(s->fd);
	s->fd = -1;
	return !unload("charoled") && access("/sys/class/oled", F_OK) && load_buses(s) &&
	       sim_print(s, "again") && sim_shows(s, "again");
}

static void set_up_injection(void)
{
	fail_nth = open("/proc/self/fail-nth", O_RDWR);
	if (fail_nth < 0 || file_write(FAILSLAB "/ignore-gfp-wait", "N") ||
	    file_write(FAILSLAB "/verbose", "0") ||
	    file_write("/sys/kernel/debug/fail_usercopy/verbose", "0"))
		ksft_exit_fail_msg("the kernel has no fault injection\n");
}

static void arm(int nth)
{
	const char *text = sim_format("%d", nth);

	if (write(fail_nth, text, strlen(text)) < 0)
		ksft_exit_fail_msg("fail-nth: %m\n");
}

/*
 * Returns whether an allocation was failed. If none was, the pending fault may hit the
 * read of fail-nth, so a failed read also means "no".
 */
static bool disarm(void)
{
	char left[16] = "";
	bool injected = pread(fail_nth, left, sizeof(left) - 1, 0) > 0 && !atoi(left);

	if (write(fail_nth, "0", 1) < 0)
		arm(0);
	return injected;
}

static bool is_unwound(struct sim *s)
{
	struct sim_panel panel = sim_look(s);

	return (!panel.lit && !panel.powered && access(s->sysfs, F_OK) && access(s->dev, F_OK) &&
		access(sim_format("/sys/kernel/debug/charoled/oled%d", s->number), F_OK)) ||
	       sim_complain("something of %s is left", s->dev);
}

/*
 * Probe tolerates some failures, such as those in debugfs. If it leaks a display number or
 * a GPIO line, the last bind fails.
 */
static bool probe_unwinds(struct sim *s, int stride)
{
	int bind = open(sim_format("%s/bind", s->driver), O_WRONLY);
	int number = s->number, failures = 0, faults = 0;
	bool ok = sim_unbind(s), injected = true;

	for (int nth = 1; ok && injected && nth < MAX_FAULTS; nth += stride) {
		bool bound;

		arm(nth);
		bound = write(bind, s->device, strlen(s->device)) > 0;
		injected = disarm();
		faults += injected;
		failures += !bound;
		ok = (!bound || sim_unbind(s)) && is_unwound(s);
	}
	close(bind);

	ksft_print_msg("%d faults, %d of which made probe fail\n", faults, failures);
	return ok && !injected && failures && sim_bind(s) && s->number == number &&
	       sim_print(s, "whole") && sim_shows(s, "whole") && sim_clean(s);
}

static bool open_unwinds(struct sim *s)
{
	int failures = 0;
	bool injected = true;

	for (int nth = 1; injected && nth < MAX_FAULTS; nth++) {
		int fd;

		arm(nth);
		fd = open(s->dev, O_RDWR);
		failures += fd < 0 && errno == ENOMEM;
		injected = disarm();
		if (fd >= 0)
			close(fd);
	}
	return !injected && failures && sim_print(s, "whole") && sim_shows(s, "whole");
}

static void test_wiring(const char *description, int stride)
{
	struct sim *s = sim_plug("%s size=8x1 supply", description);

	for (size_t i = 0; i < ARRAY_SIZE(removals); i++)
		ksft_test_result(survives(s, &removals[i]), "%s: %s while in use\n", description,
				 removals[i].name);
	ksft_test_result(probe_unwinds(s, stride), "%s: probe unwinds\n", description);
	sim_unplug(s);
}

static const struct display_case cases[] = {
	{ "open unwinds", open_unwinds, "st7066u size=8x1" },
	{ "the core unloads once its files are closed", core_unloads, "st7066u size=8x1" },
	{ }
};

int main(int argc, char **argv)
{
	int stride = wants_all(argc, argv) ? 1 : STRIDE;

	ksft_print_header();
	set_up_injection();
	test_wiring("st7066u backlight=gpio", stride);
	test_wiring("ws0010 bus=spi backlight=device", stride);
	run_cases(cases);
	finish_cases();
}
