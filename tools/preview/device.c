// SPDX-License-Identifier: GPL-2.0-only
/* /dev/oled0 and its attributes. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/sysmacros.h>

#include "files.h"
#include "run/folder.h"
#include "run/server.h"
#include "uapi/linux/charoled.h"
#include "virtual.h"

#define ATTRIBUTE_FOLDER	"/sys/class/oled/oled0"

static int device_open(struct served_file *file)
{
	file->data = calloc(1, sizeof(struct charoled_client));
	return file->data ? 0 : -ENOMEM;
}

static void device_release(struct served_file *file)
{
	if (is_writable(file))
		virtual_close(file->data);
	free(file->data);
}

static int device_show(struct served_file *file, char text[SERVED_TEXT_SIZE])
{
	return virtual_read(file->data, text);
}

static int device_sync(struct served_file *file)
{
	virtual_sync();
	return 0;
}

static int device_write(struct served_file *file, uint8_t *bytes, size_t length)
{
	int result = virtual_write(file->data, bytes, length);

	if (file->flags & O_DSYNC)
		virtual_sync();
	return result;
}

static int64_t device_ioctl(struct served_file *file, unsigned int number, uint64_t value,
			    struct payload *payload)
{
	struct winsize size = { virtual_config()->rows, virtual_config()->cols };

	switch (number) {
	case CHAROLED_IOC_ALERT:
		return is_writable(file) ? virtual_make_alert(file->data) : -EBADF;
	case TIOCGWINSZ:
		memcpy(payload->bytes, &size, sizeof(size));
		payload->reply_length = sizeof(size);
		return 0;
	default:
		return -ENOTTY;
	}
}

static const struct served_operations device_operations = {
	.open = device_open,
	.release = device_release,
	.show = device_show,
	.write = device_write,
	.sync = device_sync,
	.ioctl = device_ioctl,
};

static int attribute_show(struct served_file *file, char text[SERVED_TEXT_SIZE])
{
	const struct charoled_attribute *attribute = file->node->data;

	return attribute->show ? virtual_show(attribute, text) : 0;
}

static int attribute_write(struct served_file *file, uint8_t *bytes, size_t length)
{
	int result = length ? virtual_store(file->node->data, bytes, length, file->offset) : 0;

	if (result > 0)
		file->offset += result;
	return result;
}

static const struct served_operations attribute_operations = {
	.show = attribute_show,
	.write = attribute_write,
	.sync = device_sync,
};

/* Given a path, libcharoled finds the display through its device number in /sys/dev/char. */
static void add_number_link(void)
{
	char path[PATH_MAX];
	struct stat device;

	if (stat(SUBSTITUTE_DEVICE, &device))
		return;
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u", major(device.st_rdev),
		 minor(device.st_rdev));
	folder_add_link(path, "../../class/oled/oled0");
}

void device_serve(void)
{
	server_add_file("/dev/oled0", 0600, &device_operations, NULL);
	for (unsigned int i = 0; i < CHAROLED_ATTRIBUTES; i++) {
		const struct charoled_attribute *attribute = &charoled_attributes[i];
		char path[PATH_MAX];

		snprintf(path, sizeof(path), ATTRIBUTE_FOLDER "/%s", attribute->name);
		if (virtual_find_attribute(attribute->name))
			server_add_file(path, attribute->mode, &attribute_operations,
					(void *)attribute);
	}

	/* Otherwise a write to an attribute that is absent would create a file. */
	chmod(folder_path(ATTRIBUTE_FOLDER), 0555);
	add_number_link();
}
