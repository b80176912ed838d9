// SPDX-License-Identifier: GPL-2.0-only
/* Uses a display in every way at once: writers, the tty, fsync, read, attributes and the timers. */

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "users.h"

#define WRITERS		4
#define MAX_USERS	16

static struct user {
	pthread_t thread;
	int (*act)(int fd, unsigned int step);
	int fd;
	atomic_uint steps;
	int error;
} users[MAX_USERS];

static int count;

static int writes(int fd, unsigned int step)
{
	return dprintf(fd, "%s%d\303", step % 8 ? "\251\n" : "\f", fd) < 0 ? -1 : 0;
}

static int syncs(int fd, unsigned int step)
{
	return fsync(fd);
}

static int drains(int fd, unsigned int step)
{
	struct termios modes;

	if (writes(fd, step) || tcgetattr(fd, &modes))
		return -1;

	modes.c_oflag ^= ONLCR;
	return tcsetattr(fd, TCSADRAIN, &modes);
}

static int reads(int fd, unsigned int step)
{
	char text[SIM_TEXT_MAX];

	return pread(fd, text, sizeof(text), 0);
}

static int reads_counter(int fd, unsigned int step)
{
	char digit;

	return read(fd, &digit, 1);
}

static int toggles(int fd, unsigned int step)
{
	return pwrite(fd, step % 2 ? "1" : "0", 1, 0);
}

static int sets(int fd, unsigned int step)
{
	return pwrite(fd, "1", 1, 0);
}

static void *user_thread(void *data)
{
	struct user *user = data;

	while (user->act(user->fd, user->steps) >= 0) {
		user->steps++;
		usleep(user->act == syncs ? 0 : 10000);
	}
	user->error = errno;
	return NULL;
}

static void add_user(const char *path, int mode, int (*act)(int fd, unsigned int step))
{
	struct user *user = &users[count++];

	*user = (struct user){ .act = act, .fd = open(path, mode | O_CLOEXEC | O_NOCTTY) };
	if (user->fd < 0 || pthread_create(&user->thread, NULL, user_thread, user))
		sim_bail("cannot use %s", path);
}

static bool all_are_running(void)
{
	for (int i = 0; i < count; i++)
		if (!users[i].steps)
			return false;
	return true;
}

bool users_start(struct sim *s)
{
	if (sim_sync(s) || sim_set(s, "marquee_step_ms", "50") ||
	    sim_set(s, "marquee1", "A title that is too long for its row"))
		return sim_complain("%s does not work", s->dev);

	for (int i = 0; i < WRITERS; i++)
		add_user(s->dev, O_WRONLY, writes);
	add_user(sim_format("/dev/ttyOLED%d", s->number), O_WRONLY, drains);
	add_user(s->dev, O_RDONLY, syncs);
	add_user(s->dev, O_RDONLY, reads);
	add_user(sim_format("%s/blank", s->sysfs), O_WRONLY, toggles);
	add_user(sim_format("%s/blank_timeout", s->sysfs), O_WRONLY, sets);
	add_user(sim_format("%s/refresh_interval", s->sysfs), O_WRONLY, sets);
	add_user(sim_format("%s/glyph0", s->sysfs), O_RDONLY, reads);
	add_user(sim_format("/sys/kernel/debug/charoled/oled%d/repairs", s->number), O_RDONLY,
		 reads_counter);

	return SIM_EVENTUALLY(all_are_running()) || sim_complain("a user of %s is stuck", s->dev);
}

/* After the removal a file gives ENODEV, except that debugfs and a tty give EIO. */
bool users_wait_for_errors(void)
{
	bool ok = true;

	while (count) {
		struct user *user = &users[--count];
		bool gets_eio = user->act == reads_counter || user->act == drains;

		pthread_join(user->thread, NULL);
		close(user->fd);
		if (user->error != (gets_eio ? EIO : ENODEV))
			ok = sim_complain("user %d got \"%s\"", count, strerror(user->error));
	}
	return ok;
}
