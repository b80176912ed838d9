// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Converting between bytes and Unicode. This uses neither iconv() nor mbrtowc(): they
 * need files that an initramfs lacks, and the result must not depend on the locale.
 */

#include <stdlib.h>
#include <string.h>
#include <unistr.h>

#include "text/decoder.h"

#define HIGH_SURROGATE	0xd800

/* Returns the code unit that is @index units ahead, or 0 past the end. */
static unsigned long peek(const struct decoder *decoder, size_t index)
{
	unsigned int size = decoder->unit_size;
	unsigned long unit = 0;

	if ((index + 1) * size > decoder->left)
		return 0;
	for (unsigned int i = 0; i < size; i++)
		unit = unit << 8 |
		       decoder->next[index * size + (decoder->big_endian ? i : size - 1 - i)];
	return unit;
}

static wchar_t take(struct decoder *decoder, size_t units, wchar_t c)
{
	decoder->next += units * decoder->unit_size;
	decoder->left -= units * decoder->unit_size;
	return c;
}

static wchar_t next_from_bytes(struct decoder *decoder)
{
	u32 c;
	size_t length = charoled_utf8_decode(decoder->next, decoder->left, false, &c);

	if (length == 1 && *decoder->next >= 0x80 && !decoder->guessed_line)
		decoder->guessed_line = decoder->line;
	return take(decoder, length, c);
}

/* u16_mbtouc() and u32_mbtouc() give U+FFFD for an invalid unit. */
static wchar_t next_from_units(struct decoder *decoder)
{
	const uint16_t pair[] = { peek(decoder, 0), peek(decoder, 1) };
	const uint32_t single = peek(decoder, 0);
	ucs4_t c;
	int units = decoder->unit_size == 2 ? u16_mbtouc(&c, pair, 2) : u32_mbtouc(&c, &single, 1);

	return take(decoder, units, c);
}

/* Without a mark, this leaves the decoder set for UTF-8. */
bool charoled_find_byte_order_mark(struct decoder *decoder)
{
	for (decoder->unit_size = 4; decoder->unit_size > 1; decoder->unit_size /= 2) {
		for (int order = 0; order < 2; order++) {
			decoder->big_endian = order;
			if (peek(decoder, 0) == BYTE_ORDER_MARK)
				return true;
		}
	}
	return false;
}

/* Whether most units are ASCII, letters of the alphabets up to Arabic, or kana. */
static bool is_mostly_letters(const struct decoder *decoder)
{
	size_t units = 0, letters = 0;

	for (size_t i = 0; i < decoder->left / decoder->unit_size; i++) {
		unsigned long unit = peek(decoder, i);

		units += !!unit;
		letters += (unit && unit < 0x700) || (unit >= L'ぁ' && unit <= L'ヿ');
	}
	return 2 * letters > units;
}

/*
 * UTF-16 with no byte-order mark is recognised by the zero bytes in its spaces, newlines
 * and Latin letters. But UTF-8 may end in a NUL too, as device-tree strings do.
 */
static bool is_unmarked_utf16(const struct decoder *decoder)
{
	const unsigned char *bytes = decoder->next;
	size_t length = decoder->left;

	if (length % 2 || !memchr(bytes, 0, length))
		return false;
	if (is_mostly_letters(decoder))
		return true;

	while (length && !bytes[length - 1])
		length--;
	return u8_check(bytes, length) && (memchr(bytes, 0, length) || bytes[length - 1] == '\n');
}

void charoled_detect_encoding(struct decoder *decoder)
{
	size_t zeroes[2] = { };

	if (charoled_find_byte_order_mark(decoder))
		return;
	for (size_t i = 0; i < decoder->left; i++)
		zeroes[i % 2] += !decoder->next[i];

	decoder->big_endian = zeroes[0] > zeroes[1];
	decoder->unit_size = 2;
	if (!is_unmarked_utf16(decoder))
		decoder->unit_size = 1;
}

static void drop_final_nuls(struct decoder *decoder)
{
	while (decoder->left && decoder->left % decoder->unit_size == 0 &&
	       !peek(decoder, decoder->left / decoder->unit_size - 1))
		decoder->left -= decoder->unit_size;
}

/* A file that was converted to CR LF twice has CR CR LF. */
static bool newline_follows(const struct decoder *decoder)
{
	return peek(decoder, peek(decoder, 0) == '\r') == '\n';
}

/* Whether the next character is all there, if more bytes may still arrive. */
bool charoled_has_whole_character(const struct decoder *decoder)
{
	u32 c;

	if (decoder->left < decoder->unit_size)
		return false;
	if (decoder->unit_size == 1)
		return charoled_utf8_decode(decoder->next, decoder->left, true, &c);
	return decoder->left >= CHARACTER_BYTES || (peek(decoder, 0) & 0xfc00) != HIGH_SURROGATE;
}

/* Returns 0 for a NUL, or if less than a unit is left. */
wchar_t charoled_next_character(struct decoder *decoder)
{
	if (decoder->left < decoder->unit_size)
		return 0;
	return decoder->unit_size == 1 ? next_from_bytes(decoder) : next_from_units(decoder);
}

/*
 * Decodes until @spare bytes or fewer are left, and makes every line ending one '\n'.
 * Returns false if it meets something that is not text.
 */
static bool decode(struct decoder *decoder, wchar_t *text, size_t spare)
{
	while (decoder->left > spare) {
		wchar_t c = charoled_next_character(decoder);

		if (!c)
			return false;
		if (c == BYTE_ORDER_MARK || (c == DOS_END_OF_FILE && !decoder->left))
			continue;
		if (c == '\r' && newline_follows(decoder))
			continue;
		*text = wcschr(L"\r\u2028\u2029", c) ? '\n' : c;
		decoder->line += *text++ == '\n';
	}
	return true;
}

/* Decodes a string that was passed to the library. */
wchar_t *charoled_widen(const char *text)
{
	struct decoder decoder = {
		.next = (const unsigned char *)text, .left = strlen(text), .unit_size = 1,
	};
	wchar_t *wide = calloc(decoder.left + 1, sizeof(*wide));

	if (wide)
		decode(&decoder, wide, 0);
	return wide;
}

/* The same for a single row: line endings are dropped at the end, and are spaces elsewhere. */
wchar_t *charoled_widen_line(const char *text)
{
	wchar_t *wide = charoled_widen(text);

	for (size_t i = wide ? wcslen(wide) : 0; i--;)
		if (wide[i] == '\n')
			wide[i] = wide[i + 1] ? ' ' : '\0';
	return wide;
}

/* Nobody sees the blanks that end a file's lines, so they must not affect the alignment. */
static void trim_lines(wchar_t *text)
{
	wchar_t *kept = text;

	while (*text) {
		size_t blanks = wcsspn(text, BLANKS);

		if (text[blanks] && text[blanks] != '\n') {
			wmemmove(kept, text, blanks);
			kept += blanks;
		}
		text += blanks;
		if (*text)
			*kept++ = *text++;
	}
	*kept = '\0';
}

/* As charoled_decode_text(), but it gives wide characters. */
int charoled_decode_file(wchar_t **text, const void *bytes, size_t length, const char *name,
			 unsigned int flags)
{
	struct decoder decoder = { .next = bytes, .left = length, .line = 1 };
	bool truncated = flags & CHAROLED_DECODE_TRUNCATED;

	*text = calloc(length + 1, sizeof(**text));
	if (!*text)
		return out_of_memory();

	charoled_detect_encoding(&decoder);
	if (!truncated)
		drop_final_nuls(&decoder);
	if (!decode(&decoder, *text, truncated ? CHARACTER_BYTES - 1 : 0)) {
		free(*text);
		*text = NULL;
		return charoled_fail(EILSEQ, "%s is not text; save it as UTF-8, with no NUL inside",
				     name);
	}

	if (flags & CHAROLED_DECODE_TRIM)
		trim_lines(*text);
	return decoder.guessed_line;
}

/* Writes a string in UTF-8, and returns its length: CHAROLED_UTF8_MAX * @length at most. */
size_t charoled_narrow(char *bytes, const wchar_t *text, size_t length)
{
	size_t used = 0;

	for (size_t i = 0; i < length; i++)
		used += charoled_utf8_encode(text[i], bytes + used);
	bytes[used] = '\0';
	return used;
}

int charoled_decode_text(char **text, const void *bytes, size_t length, const char *name,
			 unsigned int flags)
{
	wchar_t *wide;
	int ret = charoled_decode_file(&wide, bytes, length, name, flags);

	*text = NULL;
	if (ret < 0)
		return ret;

	*text = calloc(wcslen(wide) + 1, CHAROLED_UTF8_MAX);
	if (*text)
		charoled_narrow(*text, wide, wcslen(wide));
	free(wide);
	return *text ? ret : out_of_memory();
}
