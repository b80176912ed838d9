/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The message that goes with an error number. Each thread has its own. */

#ifndef LIBCHAROLED_MESSAGE_H
#define LIBCHAROLED_MESSAGE_H

#include <errno.h>

/* Starts a new message, and returns -@error. */
int charoled_fail(int error, const char *format, ...) __attribute((format(printf, 2, 3)));
void charoled_message_add(const char *format, ...) __attribute((format(printf, 1, 2)));

static inline int out_of_memory(void)
{
	charoled_fail(ENOMEM, "out of memory");
	return -ENOMEM;
}

#endif
