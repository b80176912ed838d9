// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A reader of keys. A thread watches the devices and puts each press into a pipe. A thread
 * is needed, because the keys must be handed over and the plate must be polled even while
 * the program is busy, for example while it waits for "oledctl menu".
 */

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>

#include "charoled.h"
#include "keys/source.h"
#include "message.h"
#include "util.h"

/*
 * inotify reports a close just before the kernel drops the closer's lock and grab. So after
 * each report, the locks are checked every RETRY_MS for SETTLE_MS.
 */
#define RETRY_MS	20
#define SETTLE_MS	1000
/* How long a new reader waits for the previous one to give the keys up. */
#define HANDOVER_MS	3000

/**
 * struct charoled_keys - one reader
 * @sources: its devices, which belong to the thread while that runs
 * @finds_devices: it reads the overlays' devices, including any that appear later
 * @queue: a pipe with a byte for each press; the thread closes its end when it stops
 * @stop: an eventfd that asks the thread to stop
 * @thread: the thread
 * @owner: the process that the thread runs in
 * @is_running: the thread has been started
 * @error: why the thread stopped; it is set before the pipe is closed
 * @message: the text for @error
 */
struct charoled_keys {
	struct key_sources sources;
	bool finds_devices;
	int queue[2];
	int stop;
	pthread_t thread;
	pid_t owner;
	bool is_running;
	int error;
	char message[256];
};

/* Returns a device that this reader should get but another program still holds, or NULL. */
static const struct key_source *take_turns(struct key_sources *sources)
{
	const struct key_source *busy = NULL;

	for (unsigned int i = 0; i < sources->count; i++) {
		int ret = charoled_take_turn(sources, &sources->list[i]);

		sources->list[i].is_removed = ret == -ENODEV;
		if (ret && ret != -ENODEV)
			busy = &sources->list[i];
	}
	return busy;
}

/* Returns an error if the reader cannot go on. */
static int read_sources(struct charoled_keys *keys)
{
	struct key_sources *sources = &keys->sources;
	int ret = 0;

	for (unsigned int i = sources->count; i--;) {
		struct key_source *source = &sources->list[i];

		ret = source->is_taken ? source->type->read(source, keys->queue[1]) : 0;
		if (source->is_removed)
			ret = charoled_fail(ENODEV, "%s has been removed", source->path);
		if (ret)
			charoled_remove_keys(sources, source);
	}
	return sources->count ? 0 : ret;
}

/* Fills in @fds from index 2 on, and returns how long to wait in milliseconds, or -1. */
static int prepare_wait(const struct key_sources *sources, struct pollfd *fds, int timeout_ms)
{
	for (unsigned int i = 0; i < sources->count; i++) {
		const struct key_source *source = &sources->list[i];
		int poll_ms = source->is_taken ? source->type->poll_ms : 0;

		fds[2 + i].fd = source->is_taken && !poll_ms ? source->fd : -1;
		fds[2 + i].events = POLLIN;
		if (poll_ms && (timeout_ms < 0 || poll_ms < timeout_ms))
			timeout_ms = poll_ms;
	}
	return timeout_ms;
}

/* Returns whether a device may have appeared, or got its permissions. */
static bool read_notifications(int watch)
{
	struct inotify_event events[256];
	bool may_have_appeared = false;
	ssize_t length;

	while ((length = read(watch, events, sizeof(events))) > 0) {
		const struct inotify_event *event = events;

		for (; (char *)event < (char *)events + length;
		     event = (void *)(event->name + event->len))
			may_have_appeared |= event->mask & (IN_CREATE | IN_ATTRIB);
	}
	return may_have_appeared;
}

static int watch_sources(struct charoled_keys *keys)
{
	struct pollfd fds[2 + MAX_KEY_SOURCES] = {
		{ keys->stop, POLLIN }, { keys->sources.watch, POLLIN },
	};
	int64_t settled_at = 0;

	while (!fds[0].revents) {
		bool is_waiting = take_turns(&keys->sources);
		int timeout_ms = is_waiting ? SETTLE_MS : -1;
		int ret = read_sources(keys);

		if (ret)
			return ret;

		if (now_ns() < settled_at)
			timeout_ms = RETRY_MS;
		timeout_ms = prepare_wait(&keys->sources, fds, timeout_ms);
		poll(fds, 2 + keys->sources.count, timeout_ms);

		if (!fds[1].revents)
			continue;
		settled_at = now_ns() + SETTLE_MS * NSEC_PER_MSEC;
		if (read_notifications(keys->sources.watch) && keys->finds_devices)
			charoled_add_display_keys(&keys->sources);
	}
	return 0;
}

static void *run_thread(void *data)
{
	struct charoled_keys *keys = data;

	keys->error = watch_sources(keys);
	snprintf(keys->message, sizeof(keys->message), "%.255s", charoled_error_message());
	close(keys->queue[1]);
	return NULL;
}

/* The program's signal handlers must not run in the thread. */
static int start_thread(struct charoled_keys *keys)
{
	sigset_t all, old;
	int error;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &old);
	error = pthread_create(&keys->thread, NULL, run_thread, keys);
	pthread_sigmask(SIG_SETMASK, &old, NULL);

	keys->is_running = !error;
	return error ? charoled_fail(error, "cannot start a thread: %s", strerror(error)) : 0;
}

static int add_sources(struct charoled_keys *keys, const char *device)
{
	int ret;

	if (device)
		return charoled_add_named_keys(&keys->sources, device);
	if (!charoled_add_preview_keys(&keys->sources))
		return 0;

	keys->finds_devices = true;
	inotify_add_watch(keys->sources.watch, "/dev/input", IN_CREATE | IN_ATTRIB);
	ret = charoled_add_display_keys(&keys->sources);
	if (ret || keys->sources.count)
		return ret;

	return charoled_fail(ENOENT, "%s\n%s\n%s",
			     "there are no keys. Describe your buttons in config.txt, for example with",
			     "  dtoverlay=charoled-keys,pin_up=17,pin_down=27,pin_enter=22",
			     "and reboot. To use a keyboard, name its device.");
}

static int wait_for_handover(struct key_sources *sources)
{
	const struct key_source *busy;

	for (int ms = 0; (busy = take_turns(sources)); ms += RETRY_MS) {
		if (ms >= HANDOVER_MS)
			return charoled_fail(EBUSY,
					     "%s does not hand over %s. See 'sudo fuser -v %s'.",
					     "a program that is stopped or does not use libcharoled",
					     busy->path, busy->path);
		usleep(RETRY_MS * 1000);
	}
	return 0;
}

static int start_reader(struct charoled_keys *keys, const char *device)
{
	int ret;

	keys->sources.started_at = now_ns();
	keys->sources.watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	keys->stop = eventfd(0, EFD_CLOEXEC);
	if (keys->sources.watch < 0 || keys->stop < 0 || pipe2(keys->queue, O_NONBLOCK | O_CLOEXEC))
		return charoled_fail(errno, "cannot read keys: %m");

	ret = add_sources(keys, device);
	if (ret)
		return ret;

	ret = wait_for_handover(&keys->sources);
	return ret ? ret : start_thread(keys);
}

int charoled_keys_open(struct charoled_keys **result, const char *device)
{
	struct charoled_keys *keys = calloc(1, sizeof(*keys));
	int ret;

	*result = NULL;
	if (!keys)
		return out_of_memory();

	keys->owner = getpid();
	keys->queue[0] = -1;
	keys->queue[1] = -1;
	ret = start_reader(keys, device);
	if (ret)
		charoled_keys_close(keys);
	else
		*result = keys;
	return ret;
}

void charoled_keys_close(struct charoled_keys *keys)
{
	/* The child of a fork() shares the descriptors, and would stop its parent's reader. */
	if (!keys || keys->owner != getpid())
		return;

	if (keys->is_running) {
		eventfd_write(keys->stop, 1);
		pthread_join(keys->thread, NULL);
	} else {
		close(keys->queue[1]);
	}

	while (keys->sources.count)
		charoled_remove_keys(&keys->sources, keys->sources.list);
	close(keys->queue[0]);
	close(keys->stop);
	close(keys->sources.watch);
	free(keys);
}

int charoled_keys_fd(const struct charoled_keys *keys)
{
	return keys->queue[0];
}

int charoled_keys_read(struct charoled_keys *keys, int timeout_ms)
{
	struct pollfd queue = { keys->queue[0], POLLIN };
	unsigned char key;
	ssize_t length;

	if (poll(&queue, 1, timeout_ms) < 0)
		return charoled_fail(errno, "waiting for a key: %m");

	length = read(queue.fd, &key, 1);
	if (!length)
		return charoled_fail(-keys->error, "%s", keys->message);
	return length > 0 ? key : 0;
}

const char *charoled_key_name(int key)
{
	static const char *const names[] = {
		[CHAROLED_KEY_UP] = "up", [CHAROLED_KEY_DOWN] = "down",
		[CHAROLED_KEY_LEFT] = "left", [CHAROLED_KEY_RIGHT] = "right",
		[CHAROLED_KEY_ENTER] = "enter", [CHAROLED_KEY_BACK] = "back",
	};

	return key >= CHAROLED_KEY_UP && key <= CHAROLED_KEY_BACK ? names[key] : NULL;
}
