// SPDX-License-Identifier: GPL-2.0-only
/* CHAROLED_IOC_ALERT and visible_text. tests/kunit/layers_test.c has the rules of the stack. */

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "../../drivers/auxdisplay/charoled/uapi/linux/charoled.h"
#include "lib/cases.h"

static int open_alert(struct sim *s, const char *text)
{
	int fd = open(s->dev, O_RDWR);

	if (ioctl(fd, CHAROLED_IOC_ALERT) || !put(fd, text))
		sim_bail("no alert: %m");
	return fd;
}

static bool reads(int fd, const char *start)
{
	char text[SIM_TEXT_MAX] = "";

	return (pread(fd, text, sizeof(text) - 1, 0) > 0 && strstr(text, start) == text) ||
	       sim_complain("read \"%s\", expected \"%s\"", text, start);
}

static bool visible_text_is(struct sim *s, const char *first, const char *second)
{
	return attribute_is(s, "visible_text", sim_format("%-16s\n%-16s", first, second));
}

static bool covers_and_gives_back(struct sim *s)
{
	int alert;

	if (!sim_print(s, "old") || sim_set(s, "marquee2", "Title"))
		return false;

	alert = open_alert(s, "Door");
	return sim_print(s, "\fnew") && sim_shows(s, "Door") && reads(alert, "Door ") &&
	       reads(s->fd, "new ") && visible_text_is(s, "Door", "") &&
	       !close(alert) && sim_comes_to_show(s, "new\nTitle") &&
	       visible_text_is(s, "new", "Title") && sim_takes(s, "marquee2", "");
}

static bool fsync_waits_and_reports_errors(struct sim *s)
{
	int alert = open_alert(s, "Door");

	if (fsync(alert) || !sim_shows_now(s, "Door"))
		return false;

	sim_control(s, "fail 0 -1");
	if (!put(alert, "!") || !fails_with(fsync(alert), EIO))
		return false;

	sim_control(s, "heal");
	return sim_shows(s, "Door!") && !close(alert);
}

static bool ends_when_a_32_bit_program_is_killed(struct sim *s)
{
	pid_t child = fork();

	if (!child)
		_exit(execlp("alert32", "alert32", s->dev, "32 bits", NULL));

	return sim_print(s, "main") && sim_comes_to_show(s, "32 bits") && !kill(child, SIGKILL) &&
	       waitpid(child, NULL, 0) == child && sim_comes_to_show(s, "main");
}

static bool needs_the_right_to_write_or_read(struct sim *s)
{
	int reader = open(s->dev, O_RDONLY);
	struct stat attribute, device;

	if (stat(s->dev, &device) || stat(sim_format("%s/visible_text", s->sysfs), &attribute))
		return false;

	return fails_with(ioctl(reader, CHAROLED_IOC_ALERT), EBADF) && !close(reader) &&
	       (attribute.st_mode & 0777) == (device.st_mode & 0444);
}

static bool sixteen_outlast_an_unbind(struct sim *s)
{
	int alerts[CHAROLED_MAX_ALERTS], other = open(s->dev, O_WRONLY);
	bool ok;

	for (size_t i = 0; i < ARRAY_SIZE(alerts); i++)
		alerts[i] = open_alert(s, sim_format("%zu", i + 1));

	ok = sim_shows(s, "16") && fails_with(ioctl(other, CHAROLED_IOC_ALERT), EBUSY) &&
	     sim_unbind(s) && sim_bind(s) && fails_with(write(alerts[3], "x", 1), ENODEV) &&
	     fails_with(ioctl(other, CHAROLED_IOC_ALERT), ENODEV) && sim_print(s, "fresh");

	for (size_t i = 0; i < ARRAY_SIZE(alerts); i++)
		close(alerts[i]);
	return !close(other) && ok && sim_shows(s, "fresh");
}

static const struct display_case cases[] = {
	{ "it covers the display and gives it back", covers_and_gives_back, "ws0010 bus=spi" },
	{ "fsync waits for it and reports errors", fsync_waits_and_reports_errors },
	{ "it ends when a 32-bit program is killed", ends_when_a_32_bit_program_is_killed },
	{ "it needs the right to write, and visible_text to read",
	  needs_the_right_to_write_or_read },
	{ "sixteen outlast an unbind", sixteen_outlast_an_unbind },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
