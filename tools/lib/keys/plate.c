// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The buttons of Adafruit's plate, on a kernel without gpio-keys-polled, such as Raspberry
 * Pi's. This uses the GPIO character device directly, because libgpiod has one interface
 * in Debian 12 and an incompatible one in Debian 13.
 */

#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "charoled.h"
#include "keys/source.h"
#include "message.h"
#include "util.h"

/* The plate has no interrupt wire. A contact stops bouncing well within this time. */
#define POLL_MS		40
#define BUTTONS		5

static const int key_of_line[BUTTONS] = {
	CHAROLED_KEY_ENTER, CHAROLED_KEY_RIGHT, CHAROLED_KEY_DOWN, CHAROLED_KEY_UP,
	CHAROLED_KEY_LEFT,
};

static int request_lines(struct key_source *source)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4 },
		.num_lines = BUTTONS,
		.consumer = "charoled",
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW,
	};

	if (ioctl(source->fd, GPIO_V2_GET_LINE_IOCTL, &request))
		return -errno;

	/* A button that is down already was pressed for the previous reader. */
	source->pressed = UINT64_MAX;
	source->lines = request.fd;
	return 0;
}

static void release_lines(struct key_source *source)
{
	close(source->lines);
}

/* An error on the I2C bus is ignored, because the next poll tries again. */
static int read_lines(struct key_source *source, int queue)
{
	struct gpio_v2_line_values values = { .mask = (1 << BUTTONS) - 1 };

	if (ioctl(source->lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return errno == ENODEV ? charoled_fail(ENODEV, "the plate has been removed") : 0;

	for (int line = 0; line < BUTTONS; line++)
		if ((values.bits & ~source->pressed) >> line & 1)
			charoled_key_pressed(queue, key_of_line[line]);
	source->pressed = values.bits;
	return 0;
}

const struct key_source_type charoled_plate_keys = {
	.take = request_lines,
	.give_up = release_lines,
	.read = read_lines,
	.poll_ms = POLL_MS,
};
