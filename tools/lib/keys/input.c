// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Keys that come from the kernel's input layer: buttons, an encoder or a keyboard. */

#include <linux/input.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "charoled.h"
#include "keys/source.h"
#include "message.h"
#include "util.h"

#define EVENTS_AT_ONCE		64
#define PRESSED			1
#define RELEASE_WAIT_MS		1000
#define RELEASE_POLL_MS		10

/* The overlay charoled-keys sends the first code of each key, and the plate the second. */
static const unsigned short key_codes[][4] = {
	[CHAROLED_KEY_UP] = { BTN_0, KEY_UP },
	[CHAROLED_KEY_DOWN] = { BTN_1, KEY_DOWN },
	[CHAROLED_KEY_LEFT] = { BTN_2, KEY_LEFT },
	[CHAROLED_KEY_RIGHT] = { BTN_3, KEY_RIGHT },
	[CHAROLED_KEY_ENTER] = { BTN_4, KEY_ENTER, KEY_KPENTER, KEY_OK },
	[CHAROLED_KEY_BACK] = { BTN_5, KEY_BACKSPACE, KEY_ESC, KEY_BACK },
};

/* The queue does not block. If a program has left 64 kB of keys unread, this one is lost. */
void charoled_key_pressed(int queue, int key)
{
	unsigned char byte = key;

	if (write(queue, &byte, 1) < 0)
		return;
}

static void pass_on_press(int queue, unsigned short code)
{
	for (int key = CHAROLED_KEY_UP; key <= CHAROLED_KEY_BACK; key++)
		for (size_t i = 0; i < sizeof(*key_codes) / sizeof(**key_codes); i++)
			if (code != KEY_RESERVED && code == key_codes[key][i])
				charoled_key_pressed(queue, key);
}

static void pass_on_steps(int queue, int steps)
{
	for (int i = 0; i < abs(steps); i++)
		charoled_key_pressed(queue, steps > 0 ? CHAROLED_KEY_DOWN : CHAROLED_KEY_UP);
}

/* Raspberry Pi's own rotary-encoder overlay reports its steps as REL_X. */
static int handle_event(struct key_source *source, int queue, const struct input_event *event)
{
	if (event->type == EV_REL && (event->code == REL_DIAL || event->code == REL_X))
		pass_on_steps(queue, event->value);
	if (event->type != EV_KEY)
		return 0;

	if (event->code == KEY_LEFTCTRL || event->code == KEY_RIGHTCTRL)
		source->control_is_down = event->value;
	if (event->value != PRESSED)
		return 0;

	/* The console gets nothing from a grabbed keyboard, so its user needs a way out. */
	if (event->code == KEY_C && source->control_is_down)
		return charoled_fail(ECANCELED, "Ctrl-C was pressed on %s", source->path);

	pass_on_press(queue, event->code);
	return 0;
}

static int read_events(struct key_source *source, int queue)
{
	struct input_event events[EVENTS_AT_ONCE];
	ssize_t length = read(source->fd, events, sizeof(events));
	int ret = 0;

	if (length < 0 && errno == EAGAIN)
		return 0;
	if (length <= 0)
		return charoled_fail(ENODEV, "%s has been removed", source->path);

	for (size_t i = 0; i < length / sizeof(*events) && !ret; i++)
		ret = handle_event(source, queue, &events[i]);
	return ret;
}

/* Events that arrived before the grab were meant for another reader. */
static int grab(struct key_source *source)
{
	struct input_event events[EVENTS_AT_ONCE];

	while (read(source->fd, events, sizeof(events)) > 0)
		;
	source->control_is_down = false;
	return ioctl(source->fd, EVIOCGRAB, 1) ? -errno : 0;
}

static void ungrab(struct key_source *source)
{
	ioctl(source->fd, EVIOCGRAB, 0);
}

static bool any_key_is_down(int fd)
{
	unsigned char down[KEY_CNT / 8] = { }, none[sizeof(down)] = { };

	return ioctl(fd, EVIOCGKEY(sizeof(down)), down) >= 0 && memcmp(down, none, sizeof(down));
}

/* If a grab began or ended while a key was down, the console would see that key repeat. */
void charoled_wait_for_key_release(const struct key_source *source)
{
	if (!source->types_text)
		return;

	for (int ms = 0; ms < RELEASE_WAIT_MS && any_key_is_down(source->fd); ms += RELEASE_POLL_MS)
		usleep(RELEASE_POLL_MS * 1000);
}

const struct key_source_type charoled_input_keys = {
	.take = grab,
	.give_up = ungrab,
	.read = read_events,
};

/* "oledctl preview" sends the same events, and itself gives them to the newest reader. */
const struct key_source_type charoled_preview_keys = {
	.read = read_events,
};
