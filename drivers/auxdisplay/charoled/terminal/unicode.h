/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* How characters become cells, whichever way Unicode lets them be spelled. */

#ifndef CHAROLED_UNICODE_H
#define CHAROLED_UNICODE_H

#include <linux/types.h>

#define CHAROLED_CELLS_PER_CHAR	2

/**
 * struct charoled_cluster - a run of code points that a reader sees as one character
 * @c: the code point that represents them
 * @joining: it ends in a zero-width joiner
 */
struct charoled_cluster {
	u32 c;
	bool joining;
};

static inline bool charoled_is_control(u32 c)
{
	return c < 0x20 || (c >= 0x7f && c < 0xa0);
}

bool charoled_is_voicing_mark(u32 c);
u32 charoled_canonical(u32 c);
u32 charoled_compose(u32 base, u32 accent);
unsigned int charoled_to_cells(u32 c, u32 cells[CHAROLED_CELLS_PER_CHAR]);
bool charoled_join(struct charoled_cluster *cluster, u32 c);

#endif
