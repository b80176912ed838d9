/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The characters that a controller has built in. */

#ifndef CHAROLED_ROM_H
#define CHAROLED_ROM_H

#include <linux/nls.h>
#include <linux/types.h>

/* The codes below this one show CGRAM. */
#define CHAROLED_FIRST_ROM_CODE	0x10

/* Characters at consecutive codes. */
struct charoled_rom_run {
	u8 first;
	const wchar_t *chars;
};

/**
 * struct charoled_rom - one font table
 * @name: what sysfs and the device tree call it
 * @select: its number, for a controller that has several; else 0
 * @needs_8bit_bus: Winstar's datasheet does not allow it on a 4-bit bus
 * @katakana: 0xa1 to 0xdf have the half-width ｡ to ﾟ, as in JIS X 0201
 * @not_ascii: the codes from 0x20 to 0x7e that show something other than ASCII
 * @runs: its other characters; ends with an empty run, and may be NULL. Empty and
 *	unidentified codes are left out. The first match counts.
 * @clipped: characters of @runs that are not used, because a part that matters
 *	is cut off or missing; may be NULL
 * @base: a table that this one adds to; may be NULL
 */
struct charoled_rom {
	const char *name;
	u8 select;
	bool needs_8bit_bus;
	bool katakana;
	const wchar_t *not_ascii;
	const struct charoled_rom_run *runs;
	const wchar_t *clipped;
	const struct charoled_rom *base;
};

/* The HD44780 and its clones. "ascii" is what the other four agree on. */
extern const struct charoled_rom charoled_rom_a00;
extern const struct charoled_rom charoled_rom_a02;
extern const struct charoled_rom charoled_rom_0b;
extern const struct charoled_rom charoled_rom_cyrillic;
extern const struct charoled_rom charoled_rom_ascii;

/* The WS0010. */
extern const struct charoled_rom charoled_rom_english_japanese;
extern const struct charoled_rom charoled_rom_western_european_1;
extern const struct charoled_rom charoled_rom_english_russian;
extern const struct charoled_rom charoled_rom_western_european_2;

/* The US2066 and SSD1311. */
extern const struct charoled_rom charoled_rom_us2066_a;
extern const struct charoled_rom charoled_rom_us2066_b;
extern const struct charoled_rom charoled_rom_us2066_c;

/* The ST7032-0D and ST7036-0A. */
extern const struct charoled_rom charoled_rom_st7032;

/* Whether @ch is its own code in every table: ASCII but for $ @ [ \ ] ^ _ ` { | } and ~. */
static inline bool charoled_rom_is_common(u32 ch)
{
	if (ch >= 'a')
		return ch <= 'z';
	return ch >= ' ' && ch <= 'Z' && ch != '$' && ch != '@';
}

/* The lowest code that shows @ch or its look-alike; 0 if there is none. */
u8 charoled_rom_code(const struct charoled_rom *rom, u32 ch);

/* The character that @code shows; 0 if it is empty, unidentified or CGRAM. */
u32 charoled_rom_char(const struct charoled_rom *rom, u8 code);

#endif
