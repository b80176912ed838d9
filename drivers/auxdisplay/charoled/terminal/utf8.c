// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * UTF-8 decoding and encoding. The kernel's utf8_to_utf32(), utf32_to_utf8() and
 * code pages need CONFIG_NLS, which a kernel may lack. Also, a write may end in
 * mid-character, and the older kernels' decoder takes that for an invalid byte.
 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "utf8.h"

/* Where Windows-1252 is not Latin-1. Its five gaps stay control characters. */
static const u16 windows_1252[0x20] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,	/* € ‚ƒ„…†‡ */
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,	/* ˆ‰Š‹Œ Ž */
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,	/*  ‘’“”•–— */
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,	/* ˜™š›œ žŸ */
};

/*
 * The length of a character whose first byte is at most @last_lead, and the range of
 * its second byte. That rules out overlong forms, surrogates and values past U+10FFFF.
 */
static const struct utf8_form {
	u8 last_lead, len, second_min, second_max;
} utf8_forms[] = {
	{ 0xc1, 1 },
	{ 0xdf, 2, 0x80, 0xbf },
	{ 0xe0, 3, 0xa0, 0xbf },
	{ 0xec, 3, 0x80, 0xbf },
	{ 0xed, 3, 0x80, 0x9f },
	{ 0xef, 3, 0x80, 0xbf },
	{ 0xf0, 4, 0x90, 0xbf },
	{ 0xf3, 4, 0x80, 0xbf },
	{ 0xf4, 4, 0x80, 0x8f },
	{ 0xff, 1 },
};

/* UTF-16 is recognized by its byte-order mark, which would otherwise be read as ÿþ or þÿ. */
bool charoled_starts_as_utf16(const u8 *bytes, size_t len)
{
	return len >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2));
}

u32 charoled_from_windows_1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/**
 * charoled_utf8_decode() - read one character, as Windows-1252 if it is not UTF-8
 * @bytes: the input
 * @len: its length, at least 1
 * @more: whether more input may follow
 * @c: receives the character
 *
 * Return: the number of bytes used, or 0 if that depends on what follows.
 */
size_t charoled_utf8_decode(const u8 *bytes, size_t len, bool more, u32 *c)
{
	const struct utf8_form *form = utf8_forms;
	u32 value;

	while (bytes[0] > form->last_lead)
		form++;

	*c = charoled_from_windows_1252(bytes[0]);
	value = bytes[0] & (0x7f >> form->len);
	for (size_t i = 1; i < form->len; i++) {
		if (i == len)
			return more ? 0 : 1;
		if (!charoled_utf8_continues(bytes[i]) ||
		    bytes[1] < form->second_min || bytes[1] > form->second_max)
			return 1;

		value = value << 6 | (bytes[i] & 0x3f);
	}

	if (form->len > 1)
		*c = value;
	return form->len;
}

/* Returns the length, at most CHAROLED_UTF8_MAX. No NUL is added. */
size_t charoled_utf8_encode(u32 c, char *buf)
{
	static const u8 lead_bits[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t tail = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	for (size_t i = tail; i > 0; i--, c >>= 6)
		buf[i] = 0x80 | (c & 0x3f);

	buf[0] = lead_bits[tail] | c;
	return tail + 1;
}

/* A line for each row. Returns the length, at most CHAROLED_TEXT_MAX. */
size_t charoled_picture_text(const struct charoled_picture *picture, char *buf)
{
	const u32 *cell = picture->cells;
	size_t len = 0;

	for (unsigned int row = 0; row < picture->rows; row++) {
		for (unsigned int col = 0; col < picture->cols; col++)
			len += charoled_utf8_encode(*cell++, buf + len);
		buf[len++] = '\n';
	}

	return len;
}

/* The length of a text without the newline and any blank lines at its end. Spaces are kept. */
size_t charoled_without_line_ends(const char *buf, size_t len)
{
	size_t end = len;

	/* The kernel's isspace() also accepts 0xa0, which can be part of a UTF-8 character. */
	while (len && isascii(buf[len - 1]) && isspace(buf[len - 1])) {
		len--;
		if (buf[len] == '\n' || buf[len] == '\r')
			end = len;
	}

	return end;
}
