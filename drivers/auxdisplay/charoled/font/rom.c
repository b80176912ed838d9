// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Looking up characters and codes in the font tables. */

#include "charmap.h"
#include "rom.h"

#define KATAKANA_CHAR	0xff61
#define KATAKANA_CODE	0xa1
#define KATAKANA_COUNT	63u

static bool rom_has_ascii(const struct charoled_rom *rom, u32 ch)
{
	return ch >= ' ' && ch <= '~' && charoled_char_index(rom->not_ascii, ch) < 0;
}

static u8 rom_listed_code(const struct charoled_rom *rom, u32 ch)
{
	if (rom->clipped && charoled_char_index(rom->clipped, ch) >= 0)
		return 0;
	if (rom->katakana && ch - KATAKANA_CHAR < KATAKANA_COUNT)
		return ch - KATAKANA_CHAR + KATAKANA_CODE;

	for (const struct charoled_rom_run *run = rom->runs; run && run->chars; run++) {
		int i = charoled_char_index(run->chars, ch);

		if (i >= 0)
			return run->first + i;
	}
	return 0;
}

static u32 rom_listed_char(const struct charoled_rom *rom, u8 code)
{
	if (rom->katakana && code >= KATAKANA_CODE && code < KATAKANA_CODE + KATAKANA_COUNT)
		return code - KATAKANA_CODE + KATAKANA_CHAR;

	for (const struct charoled_rom_run *run = rom->runs; run && run->chars; run++) {
		u32 ch = code >= run->first ? charoled_nth_char(run->chars, code - run->first) : 0;

		if (ch)
			return ch;
	}
	return 0;
}

static u8 rom_own_code(const struct charoled_rom *rom, u32 ch)
{
	u8 code = rom_has_ascii(rom, ch) ? ch : 0;

	for (; rom && !code; rom = rom->base)
		code = rom_listed_code(rom, ch);
	return code;
}

u8 charoled_rom_code(const struct charoled_rom *rom, u32 ch)
{
	for (int tries = 0; ch && tries < CHAROLED_LOOKALIKE_TRIES; tries++) {
		u8 code = rom_own_code(rom, ch);

		if (code)
			return code;
		ch = charoled_charmap_find(&charoled_lookalikes, ch);
	}
	return 0;
}

u32 charoled_rom_char(const struct charoled_rom *rom, u8 code)
{
	u32 ch = rom_has_ascii(rom, code) ? code : 0;

	for (; rom && !ch; rom = rom->base)
		ch = rom_listed_char(rom, code);
	return ch;
}
