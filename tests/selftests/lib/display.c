// SPDX-License-Identifier: GPL-2.0-only
/* The driver's public interface, as a test uses it. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "files.h"

bool sim_write(struct sim *s, const void *buf, size_t len)
{
	ssize_t written = write(s->fd, buf, len);

	if (written < 0)
		return sim_complain("%s: write: %m", s->dev);
	return (size_t)written == len ||
	       sim_complain("%s: wrote %zd bytes of %zu", s->dev, written, len);
}

bool sim_print(struct sim *s, const char *fmt, ...)
{
	va_list args;
	char *text;
	bool ok;
	int len;

	/* The length counts: "%c" may put a NUL in the text. */
	va_start(args, fmt);
	len = vasprintf(&text, fmt, args);
	va_end(args);
	if (len < 0)
		sim_bail("out of memory");

	ok = sim_write(s, text, len);
	free(text);
	return ok;
}

int sim_sync(struct sim *s)
{
	return fsync(s->fd) ? -errno : 0;
}

int sim_set(struct sim *s, const char *attr, const char *fmt, ...)
{
	va_list args;
	int ret;

	va_start(args, fmt);
	ret = file_vwrite(sim_format("%s/%s", s->sysfs, attr), fmt, args);
	va_end(args);
	return ret;
}

const char *sim_get(struct sim *s, const char *attr)
{
	return file_read(sim_format("%s/%s", s->sysfs, attr));
}

long sim_driver_count(struct sim *s, const char *name)
{
	const char *path = sim_format("/sys/kernel/debug/charoled/oled%d/%s", s->number, name);
	const char *text = file_read(path);

	if (!text)
		sim_bail("cannot read %s", path);
	return atol(text);
}

int sim_open_tty(struct sim *s)
{
	return open(sim_format("/dev/ttyOLED%d", s->number), O_RDWR | O_NOCTTY);
}

bool sim_reset(struct sim *s)
{
	return !sim_set(s, "reset", "1") && !sim_sync(s);
}

bool sim_refresh(struct sim *s)
{
	bool done;

	/* After this second, an interval of one second makes a refresh due at once. */
	sleep(1);
	done = !sim_set(s, "refresh_interval", "1") && !sim_sync(s);
	return !sim_set(s, "refresh_interval", "0") && done;
}

/* pm_test runs every driver's callbacks, and resumes just before the CPU would stop. */
bool sim_suspend_and_resume(void)
{
	return !file_write("/sys/module/suspend/parameters/pm_test_delay", "0") &&
	       !file_write("/sys/power/pm_test", "platform") &&
	       !file_write("/sys/power/state", "freeze") &&
	       !file_write("/sys/power/pm_test", "none");
}
