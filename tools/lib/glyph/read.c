// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Tells the forms of a glyph apart. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/glyph.h"

#define FENCE	"```"

static char to_ascii(wchar_t c)
{
	if (c < 0x7f)
		return c >= ' ' || isspace(c) ? c : '?';
	if (wcschr(L"█■●▓⬛", c))
		return '#';
	if (wcschr(L"·□○░⬜", c))
		return '.';
	/* Text that is copied from a web page often has these for spaces. */
	return wcschr(L"\u00a0\u2009\u200b\u202f\u3000", c) ? ' ' : '?';
}

static bool is_other_image(const char *bytes)
{
	static const char *const magics[] = {
		"P2", "P3", "P5", "P6", "P7", "\x89PNG", "GIF8", "BM", "\xff\xd8", NULL
	};

	for (const char *const *magic = magics; *magic; magic++)
		if (starts_with(bytes, *magic))
			return true;
	return false;
}

/* Code that is copied from a forum or a chat may bring its Markdown fence along. */
static char *inside_fence(char *text)
{
	char *opening = strstr(text, FENCE);
	char *start = opening ? strchr(opening, '\n') : NULL;
	char *closing = start ? strstr(start, FENCE) : NULL;

	if (!closing || strstr(closing + strlen(FENCE), FENCE))
		return text;
	*closing = '\0';
	return start + 1;
}

static int read_ascii(struct glyph *glyph, char *text)
{
	const char *start = text + strspn(text, " \t\n");

	if (!*start)
		return charoled_fail(EINVAL, "%s: nothing to read; to remove a glyph, use --free",
				     glyph->source);
	if (starts_with(start, "P1"))
		return charoled_read_pbm(glyph, start, strlen(start));
	if (charoled_is_dot_art(text))
		return charoled_read_dot_art(glyph, text);
	return charoled_read_array(glyph, text);
}

/* @copy has room for the text in ASCII, which is no longer than its encoded form. */
static int read_text(struct glyph *glyph, char *copy, size_t length)
{
	wchar_t *wide;
	int guessed_line = charoled_decode_file(&wide, copy, length, glyph->source, 0);
	size_t i;
	int ret;

	if (guessed_line < 0)
		return guessed_line;

	for (i = 0; wide[i]; i++)
		copy[i] = to_ascii(wide[i]);
	copy[i] = '\0';
	free(wide);

	ret = read_ascii(glyph, inside_fence(copy));
	return ret ? ret : guessed_line;
}

static int read_any_form(struct glyph *glyph, char *copy, size_t length)
{
	if (is_other_image(copy))
		return charoled_fail(EINVAL,
				     "%s is not a black-and-white PBM image; convert it, as in\n%s",
				     glyph->source, "  convert picture.png glyph.pbm");
	if (starts_with(copy, "P4"))
		return charoled_read_pbm(glyph, copy, length);
	return read_text(glyph, copy, length);
}

int charoled_decode_glyph(uint8_t *rows, const void *bytes, size_t length, const char *name)
{
	struct glyph glyph = { .source = name };
	char *copy = calloc(length + 1, 1);
	int ret;

	if (!copy)
		return out_of_memory();

	memcpy(copy, bytes, length);
	ret = read_any_form(&glyph, copy, length);
	free(copy);
	if (ret < 0)
		return ret;

	/* The underline cursor uses the eighth row, so many editors leave it out. */
	if (glyph.height < CHAROLED_GLYPH_ROWS - 1)
		return charoled_fail(EINVAL,
				     "%s: only %u of 8 rows; a glyph is 5 dots by 8, or by 7",
				     name, glyph.height);
	memcpy(rows, glyph.rows, sizeof(glyph.rows));
	return ret;
}
