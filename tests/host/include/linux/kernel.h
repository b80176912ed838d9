/* SPDX-License-Identifier: GPL-2.0-only */
/* What the pure stages use of <linux/kernel.h>, for a host build. */

#ifndef HOST_LINUX_KERNEL_H
#define HOST_LINUX_KERNEL_H

#include <linux/bits.h>
#include <linux/kstrtox.h>
#include <linux/minmax.h>
#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int hex2bin(u8 *bytes, const char *hex, size_t count)
{
	for (; count--; hex += 2) {
		if (!isxdigit(hex[0]) || !isxdigit(hex[1]))
			return -EINVAL;

		*bytes++ = strtoul((char[]){ hex[0], hex[1], '\0' }, NULL, 16);
	}

	return 0;
}

#endif
