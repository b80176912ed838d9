/* SPDX-License-Identifier: GPL-2.0-only */
/* A test's choices, drawn from bytes that the fuzzer or a seed supplies. */

#ifndef HOST_INPUT_H
#define HOST_INPUT_H

#include <linux/kernel.h>
#include <linux/types.h>

struct input {
	const u8 *next;
	size_t left;
};

struct size {
	unsigned int rows;
	unsigned int cols;
};

struct input input_random(u8 *buf, size_t len);
unsigned int draw(struct input *in, unsigned int choices);
struct input draw_bytes(struct input *in, size_t max);
struct size draw_size(struct input *in);

#define DRAW_FROM(in, array) ({				\
	__auto_type array_ = &(array);			\
	(*array_)[draw(in, ARRAY_SIZE(*array_))];	\
})

#endif
