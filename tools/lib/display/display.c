// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Opening a display or an alert, and the system calls on its device. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "display/display.h"
#include "uapi/linux/charoled.h"

static int fail_removed(const struct charoled_display *display)
{
	return charoled_fail(ENODEV, "%s has been removed; open it again when it is back",
			     display->name);
}

/* Reports errno after a failed call on the device. */
static int fail_device(const struct charoled_display *display, const char *action)
{
	if (errno == ENODEV)
		return fail_removed(display);
	if (errno == EBADF)
		return charoled_fail(EBADF, "cannot %s %s: it was not opened for that", action,
				     display->name);
	return charoled_fail(errno, "cannot %s %s: %m; see 'sudo dmesg'", action, display->name);
}

/* The open device is asked if there is one, because a new display may have the same name. */
int charoled_check_present(const struct charoled_display *display)
{
	struct winsize size;

	if (display->fd < 0 && access(charoled_attribute_path(display, "rows").text, F_OK))
		return fail_removed(display);
	if (display->fd >= 0 && ioctl(display->fd, TIOCGWINSZ, &size) && errno == ENODEV)
		return fail_removed(display);
	return 0;
}

/* Changing the dialect here, however briefly, would garble the program that needs it. */
int charoled_check_dialect(struct charoled_display *display)
{
	char dialect[NAME_SIZE];
	int ret;

	if (display->is_alert)
		return 0;

	ret = charoled_display_get_attribute(display, "dialect", dialect, sizeof(dialect));
	if (ret < 0)
		return ret;
	if (strcmp(dialect, "vt100"))
		return charoled_fail(EPROTO,
				     "%s has the %s dialect. To draw on it, run\n  echo vt100 > %s",
				     display->name, dialect,
				     charoled_attribute_path(display, "dialect").text);
	return 0;
}

/* Returns 0 if the attribute is not a number from 1 to @max. */
static unsigned int read_dimension(struct charoled_display *display, const char *name, int max)
{
	char value[NAME_SIZE];
	int number;

	read_small_file(charoled_attribute_path(display, name).text, value, sizeof(value));
	number = atoi(value);
	return number > 0 && number <= max ? number : 0;
}

static int read_size(struct charoled_display *display)
{
	display->rows = read_dimension(display, "rows", CHAROLED_MAX_ROWS);
	display->columns = read_dimension(display, "columns", CHAROLED_MAX_COLS);
	if (!display->rows || !display->columns)
		return charoled_fail(ENODEV, "%s has no usable size; see 'sudo dmesg'",
				     display->name);

	for (; display->slots < CHAROLED_GLYPHS; display->slots++) {
		struct short_text name = charoled_format("glyph%u", display->slots);

		if (access(charoled_attribute_path(display, name.text).text, F_OK))
			break;
	}
	return 0;
}

static int open_device(struct charoled_display *display, int mode)
{
	display->fd = open(display->path, mode | OPEN_FLAGS);
	if (display->fd < 0)
		return charoled_fail_to_open(display->path, errno);
	return 0;
}

static int set_up_display(struct charoled_display *display, const char *which, unsigned int flags)
{
	int ret;

	if (flags & ~(CHAROLED_OPEN_READ_ONLY | CHAROLED_OPEN_ATTRIBUTES_ONLY))
		return charoled_fail(EINVAL, "%#x is not a valid set of open flags", flags);

	ret = charoled_find_display(display, which);
	if (ret)
		return ret;

	ret = read_size(display);
	if (ret || (flags & CHAROLED_OPEN_ATTRIBUTES_ONLY))
		return ret;

	return open_device(display, flags & CHAROLED_OPEN_READ_ONLY ? O_RDONLY : O_RDWR);
}

static int set_up_alert(struct charoled_display *alert, const struct charoled_display *display)
{
	int ret = charoled_check_present(display);

	if (ret)
		return ret;

	memcpy(alert->name, display->name, sizeof(alert->name));
	memcpy(alert->path, display->path, sizeof(alert->path));
	alert->rows = display->rows;
	alert->columns = display->columns;
	alert->slots = display->slots;
	alert->is_alert = true;

	ret = open_device(alert, O_RDWR);
	if (ret || !ioctl(alert->fd, CHAROLED_IOC_ALERT))
		return ret;

	if (errno == EBUSY)
		return charoled_fail(EBUSY, "%s already has %d alerts; end one of them first",
				     alert->name, CHAROLED_MAX_ALERTS);
	if (errno == ENOTTY)
		return charoled_fail(EOPNOTSUPP, "the driver that is loaded has no alerts; %s",
				     "reboot to load the one that came with this library");
	return fail_device(alert, "show an alert on");
}

/* Opens an alert on @covered, or the display @which if that is NULL. */
static int open_handle(struct charoled_display **result, const struct charoled_display *covered,
		       const char *which, unsigned int flags)
{
	struct charoled_display *display = calloc(1, sizeof(*display));
	int ret;

	*result = NULL;
	if (!display)
		return out_of_memory();

	display->fd = -1;
	pthread_mutex_init(&display->lock, NULL);
	ret = covered ? set_up_alert(display, covered) : set_up_display(display, which, flags);
	if (ret)
		charoled_display_close(display);
	else
		*result = display;
	return ret;
}

int charoled_display_open(struct charoled_display **result, const char *which, unsigned int flags)
{
	return open_handle(result, NULL, which, flags);
}

int charoled_display_open_alert(struct charoled_display *display, struct charoled_display **result)
{
	return open_handle(result, display, NULL, 0);
}

void charoled_display_close(struct charoled_display *display)
{
	if (!display)
		return;
	if (display->fd >= 0)
		close(display->fd);
	pthread_mutex_destroy(&display->lock);
	free(display);
}

const char *charoled_display_name(const struct charoled_display *display)
{
	return display->name;
}

const char *charoled_display_path(const struct charoled_display *display)
{
	return display->path;
}

unsigned int charoled_display_rows(const struct charoled_display *display)
{
	return display->rows;
}

unsigned int charoled_display_columns(const struct charoled_display *display)
{
	return display->columns;
}

unsigned int charoled_display_glyph_slots(const struct charoled_display *display)
{
	return display->slots;
}

int charoled_display_write(struct charoled_display *display, const void *bytes, size_t length)
{
	for (size_t done = 0; done < length;) {
		ssize_t written = write(display->fd, (const char *)bytes + done, length - done);

		if (written < 0 && errno != EINTR)
			return fail_device(display, "write to");
		if (written > 0)
			done += written;
	}
	return 0;
}

int charoled_display_sync(struct charoled_display *display)
{
	int error;

	if (!fsync(display->fd))
		return 0;
	if (errno == ENODEV || errno == EBADF)
		return fail_device(display, "wait for");
	if (errno == EINTR)
		return charoled_fail(EINTR, "a signal ended the wait for %s", display->name);

	error = errno;
	charoled_fail(EIO, "%s does not answer: ", display->name);
	charoled_explain_bus_error(display, error);
	return -EIO;
}

int charoled_display_read(struct charoled_display *display, char *text, size_t size)
{
	ssize_t length = pread(display->fd, text, size, 0);

	if (length < 0)
		return fail_device(display, "read");
	if ((size_t)length == size)
		return charoled_fail(EMSGSIZE, "the screen does not fit into %zu bytes", size);

	text[length] = '\0';
	return length;
}
