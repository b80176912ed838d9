// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The message that goes with an error number. Each thread has its own. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "charoled.h"
#include "message.h"

static __thread char message[2048];

int charoled_fail(int error, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	return -error;
}

void charoled_message_add(const char *format, ...)
{
	size_t length = strlen(message);
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message + length, sizeof(message) - length, format, arguments);
	va_end(arguments);
}

const char *charoled_error_message(void)
{
	return message;
}
