/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* UTF-8 decoding and encoding. */

#ifndef CHAROLED_UTF8_H
#define CHAROLED_UTF8_H

#include <linux/types.h>

#include "../picture.h"

#define CHAROLED_UTF8_MAX	4
#define CHAROLED_TEXT_MAX	(CHAROLED_UTF8_MAX * CHAROLED_MAX_CELLS + CHAROLED_MAX_ROWS)

static inline bool charoled_utf8_continues(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

bool charoled_starts_as_utf16(const u8 *bytes, size_t len);
u32 charoled_from_windows_1252(u8 byte);
size_t charoled_utf8_decode(const u8 *bytes, size_t len, bool more, u32 *c);
size_t charoled_utf8_encode(u32 c, char *buf);
size_t charoled_picture_text(const struct charoled_picture *picture, char *buf);
size_t charoled_without_line_ends(const char *buf, size_t len);

#endif
