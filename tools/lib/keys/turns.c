// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * How readers hand a device to each other. Only one can grab it: the newest.
 *
 * Each reader holds a read lock on one byte of the device node, whose offset is its start time.
 * The kernel drops that lock if the reader dies. A reader gives way while there is a lock
 * beyond its own, and checks again whenever inotify reports that someone closed the node.
 * So there is no lock file to create, and only those who may read the keys can take part.
 */

#include <sys/inotify.h>

#include "keys/source.h"
#include "message.h"
#include "util.h"

/* inotify reports the close to the other readers, which then check the locks. */
static void notify_readers(const struct key_source *source)
{
	close(open(source->path, O_RDONLY | O_NONBLOCK | OPEN_FLAGS));
}

int charoled_join_readers(struct key_sources *sources, struct key_source *source)
{
	struct flock lock = { .l_type = F_RDLCK, .l_start = sources->started_at, .l_len = 1 };

	if (fcntl(source->fd, F_OFD_SETLK, &lock) ||
	    inotify_add_watch(sources->watch, source->path, IN_CLOSE) < 0)
		return charoled_fail(errno, "cannot lock or watch %s: %m", source->path);

	notify_readers(source);
	return 0;
}

/* Closing the descriptor would not be enough if the child of a fork() still had it. */
void charoled_leave_readers(const struct key_source *source)
{
	fcntl(source->fd, F_OFD_SETLK, &(struct flock){ .l_type = F_UNLCK });
	notify_readers(source);
}

static bool has_newer_reader(const struct key_sources *sources, const struct key_source *source)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = sources->started_at + 1 };

	return !fcntl(source->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

/* Takes the device or gives it up. Returns -EBUSY if an older reader still holds it. */
int charoled_take_turn(const struct key_sources *sources, struct key_source *source)
{
	bool is_our_turn;
	int ret = 0;

	if (!source->type->take)
		return 0;

	is_our_turn = !has_newer_reader(sources, source);
	if (is_our_turn && !source->is_taken)
		ret = source->type->take(source);
	else if (!is_our_turn && source->is_taken)
		source->type->give_up(source);

	source->is_taken = is_our_turn && !ret;
	return ret;
}
