// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every character in every font table: the driver's tables against the tests'
 * own charts, and the fallbacks that remain when there is no slot.
 */

#include <linux/kernel.h>
#include <stdio.h>
#include <wchar.h>

#include "../../kunit/all_roms.h"
#include "../../selftests/lib/rom_charts.h"
#include "font/font.h"
#include "safest.h"

#define LONGEST_CHAIN	6

/* The next code point, or 0 at the end. It skips the big blocks that no table covers. */
static u32 next_char(u32 ch)
{
	static const u32 gaps[][2] = {
		{ 0x5400, 0xa700 }, { 0xa800, 0xfb00 }, { 0x10100, 0x1d400 }, { 0x1fc00, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(gaps); i++)
		if (ch == gaps[i][0])
			return gaps[i][1];
	return ch + 1;
}

/* Shapes that are cut off, or would not line up with the font's. */
static const wchar_t *unused_shapes(const char *rom)
{
	if (!strcmp(rom, "western-european-1"))
		return L"⅔↕▯ФБЦЪ";
	if (!strcmp(rom, "western-european-2") || !strcmp(rom, "0b"))
		return L"⎲⎳∫χ";
	return strcmp(rom, "rom-a") ? L"" : L"▊▋▍▎";
}

static bool print_mismatch(const struct charoled_rom *rom, u32 ch, u8 code)
{
	printf("# %s: U+%04X, code 0x%02x\n", rom->name, ch, code);
	return false;
}

static bool codes_are_named_alike(const struct charoled_rom *rom, const struct rom_chart *chart)
{
	bool ok = true;

	for (unsigned int code = 0; code <= 0xff; code++)
		if (charoled_rom_char(rom, code) != chart_shape(chart, code))
			ok = print_mismatch(rom, charoled_rom_char(rom, code), code);
	return ok;
}

static bool no_code_is_wrong(const struct charoled_rom *rom, const struct rom_chart *chart)
{
	bool ok = true;

	for (u32 ch = ' '; ch; ch = next_char(ch)) {
		u8 code = charoled_rom_code(rom, ch);

		if (code && (!chart_serves(chart, code, ch) || charoled_is_never_shown(ch)))
			ok = print_mismatch(rom, ch, code);
		if (charoled_rom_is_common(ch) && chart_shape(chart, ch) != ch)
			ok = print_mismatch(rom, ch, ch);
	}
	return ok;
}

static bool lowest_code_is_used(const struct charoled_rom *rom, const struct rom_chart *chart)
{
	bool ok = true;

	for (unsigned int code = CHART_FIRST_CODE; code <= 0xff; code++) {
		u32 ch = chart_shape(chart, code);
		u8 used = charoled_rom_code(rom, ch);

		if (!ch)
			continue;
		if (wcschr(unused_shapes(rom->name), ch) ? used :
		    !used || (used > code && used != ch))
			ok = print_mismatch(rom, ch, used);
	}
	return ok;
}

static bool is_greek_or_cyrillic_letter(u32 ch)
{
	static const u16 ranges[][2] = {
		{ 0x0386, 0x0386 }, { 0x0388, 0x038a }, { 0x038c, 0x038c }, { 0x038e, 0x03a1 },
		{ 0x03a3, 0x03ce }, { 0x1f00, 0x1f15 }, { 0x1f60, 0x1f7d }, { 0x1f80, 0x1fb4 },
		{ 0x0400, 0x0481 }, { 0x048a, 0x04ff },
	};

	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		if (ch >= ranges[i][0] && ch <= ranges[i][1])
			return true;
	return false;
}

/* The exceptions are Ω, which any letter would turn into another unit, and Ӕ. */
static bool letters_need_no_slot(const struct charoled_rom *rom, const struct rom_chart *chart)
{
	static const wchar_t exempt[] = L"ΩΏᾨᾩᾪᾫᾬᾭᾮᾯὨὩὪὫὬὭὮὯӔӕ";
	bool ok = true;

	for (u32 ch = ' '; ch; ch = next_char(ch)) {
		u8 code = is_greek_or_cyrillic_letter(ch) ? safest_code(rom, ch) : 0;

		if ((code == '?' && !wcschr(exempt, ch)) || (code >= '0' && code <= '9'))
			ok = print_mismatch(rom, ch, code);
	}
	return ok;
}

static bool chains_end(void)
{
	for (u32 ch = ' '; ch; ch = next_char(ch)) {
		for (u8 contexts = 0; contexts <= CHAROLED_ANY_CONTEXT; contexts++) {
			u32 form = ch;

			for (int steps = 0; form && steps <= LONGEST_CHAIN; steps++)
				form = charoled_fallback(form, contexts).ch;
			if (form) {
				printf("# U+%04X\n", ch);
				return false;
			}
		}
	}
	return true;
}

static bool uncounted_scripts_have_nothing(void)
{
	for (u32 ch = ' '; ch < 0x21000; ch++) {
		if (charoled_is_never_shown(ch) && (charoled_font_shape(ch) ||
						    charoled_fallback(ch, 0).ch)) {
			printf("# U+%04X\n", ch);
			return false;
		}
	}
	return true;
}

static const struct {
	const char *name;
	bool (*holds)(const struct charoled_rom *rom, const struct rom_chart *chart);
} checks[] = {
	{ "each code has the chart's character", codes_are_named_alike },
	{ "no character gets a wrong code", no_code_is_wrong },
	{ "each shape is used, at its lowest code", lowest_code_is_used },
	{ "each Greek and Cyrillic letter has a fallback that is no digit", letters_need_no_slot },
};

static unsigned int cases, failures;

static void report(bool ok, const char *subject, const char *claim)
{
	printf("%s %u %s: %s\n", ok ? "ok" : "not ok", ++cases, subject, claim);
	failures += !ok;
}

int main(void)
{
	puts("TAP version 13");
	report(chains_end(), "fallbacks", "every chain ends");
	report(uncounted_scripts_have_nothing(), "uncounted scripts", "no shape and no fallback");
	for (int i = 0; i < ALL_ROMS; i++) {
		const struct charoled_rom *rom = all_roms()[i];
		const struct rom_chart *chart = find_chart(rom->name);

		for (size_t j = 0; j < ARRAY_SIZE(checks); j++)
			report(chart && checks[j].holds(rom, chart), rom->name, checks[j].name);
	}
	printf("1..%u\n", cases);
	return !!failures;
}
