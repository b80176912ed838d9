/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the driver's portable files use of <linux/bitops.h> in user space. */

#ifndef HOST_LINUX_BITOPS_H
#define HOST_LINUX_BITOPS_H

#include <linux/bits.h>

#define __ffs(word)	__builtin_ctzl(word)
#define hweight8(word)	__builtin_popcount((unsigned char)(word))
#define hweight64(word)	__builtin_popcountll(word)

static inline int fls(unsigned int word)
{
	return word ? 32 - __builtin_clz(word) : 0;
}

#endif
