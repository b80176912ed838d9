/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Reading characters from bytes in UTF-8, UTF-16, UTF-32 or Windows-1252. */

#ifndef LIBCHAROLED_DECODER_H
#define LIBCHAROLED_DECODER_H

#include "text/text.h"

#define BYTE_ORDER_MARK	0xfeff
#define DOS_END_OF_FILE	0x1a
#define BLANKS		L" \t\u00a0"
#define CHARACTER_BYTES	4	/* at most, in any of the encodings */

struct decoder {
	const unsigned char *next;
	size_t left;
	unsigned int unit_size;		/* 1, 2 or 4 bytes */
	bool big_endian;
	unsigned int line;		/* the caller counts the lines */
	unsigned int guessed_line;	/* the first that is not UTF-8, or 0 */
};

bool charoled_find_byte_order_mark(struct decoder *decoder);
void charoled_detect_encoding(struct decoder *decoder);
bool charoled_has_whole_character(const struct decoder *decoder);
wchar_t charoled_next_character(struct decoder *decoder);

#endif
