// SPDX-License-Identifier: GPL-2.0-only
/* A test's choices, drawn from bytes that the fuzzer or a seed supplies. */

#include <stdlib.h>

#include "input.h"
#include "picture.h"

/* The bytes follow from srandom()'s seed. */
struct input input_random(u8 *buf, size_t len)
{
	for (size_t i = 0; i < len; i++)
		buf[i] = random();

	return (struct input){ buf, len };
}

/* A number below @choices; 0 once the input has run out. */
unsigned int draw(struct input *in, unsigned int choices)
{
	unsigned int value = 0;

	for (unsigned int range = choices - 1; range && in->left; range >>= 8, in->left--)
		value = value << 8 | *in->next++;

	return value % choices;
}

struct input draw_bytes(struct input *in, size_t max)
{
	struct input bytes = { in->next, min(max, in->left) };

	in->next += bytes.left;
	in->left -= bytes.left;
	return bytes;
}

/* Any size that one controller can drive, however odd. */
struct size draw_size(struct input *in)
{
	unsigned int rows = 1 + draw(in, CHAROLED_MAX_ROWS);
	unsigned int widest = rows > 2 ? CHAROLED_MAX_COLS / 2 : CHAROLED_MAX_COLS;

	return (struct size){ rows, widest - draw(in, widest) };
}
