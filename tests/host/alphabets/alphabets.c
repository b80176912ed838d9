// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pages in many alphabets go through the terminal and the encoder of a 20x4. The codes
 * are read with the tests' own charts, so that a mistake in the driver's tables shows.
 */

#include <err.h>
#include <linux/kernel.h>
#include <locale.h>
#include <stdio.h>

#include "../../kunit/all_roms.h"
#include "../../selftests/lib/rom_charts.h"
#include "font/encode.h"
#include "font/font.h"
#include "terminal/terminal.h"

#define ROWS	4
#define COLS	20

/* Shapes that have no fallback and are in no ROM: they take all slots, or all but one. */
#define SEVEN	"€☀☁☂♠♣☾"
#define EIGHT	SEVEN "⚙"

#define RUSSIAN_PANGRAM	"Съешь же ещё этих мя\nгких французских бул\nок, да выпей же чаю."

/* Without @shown, the page must show whole. Latin letters in @shown are the ROM's. */
struct page {
	const char *name;
	const char *sent;
	const char *shown;
};

static const struct page a00_pages[] = {
	{ "a Russian page",
	  "Сейчас играет:\nЧайковский\nЩелкунчик\nВальс цветов",
	  "Ceйчac игpaeT:\nчaйкoBcкий\nЩeлкyHчик\nBaлbc цBeToB" },
	{ "the cases share a slot", "Жжж\n" SEVEN, "жжж\n" SEVEN },
	{ "Ukrainian and Serbian without slots",
	  "Україно\nћуп\n" EIGHT, "YKpaiHo\nhyπ\n" EIGHT },
	{ "Greek without slots",
	  "Ξεσκεπάζω την ψυχή\n" EIGHT, "3εσkεπαzw tnv yuxn\n" EIGHT },
	{ "Kazakh", "Қайырлы таң", "Қайырлы таң" },
	{ "more Kazakh", "Ән, өнер", "Ән, өнер" },
	{ "Kazakh without slots",
	  "Қайырлы таң\nӘн, өнер\n" EIGHT, "Kauipli TaH\nAH, oHep\n" EIGHT },
	{ "Vietnamese", "Nhiệt độ phòng", "Nhiệt độ phòng" },
	{ "emoji", "🎵 ⭐ ✅ 🌡 🔋 🔒", "♪ ★ ✓ 🌡 🔋 🔒" },
	{ "emoji sequences", "👍🏽 🇩🇪 👨\u200d👩\u200d👧.", "👍 ⚑ 👤." },
	{ "styled letters", "𝐋𝐨𝐟𝐢 ﬁne ①", "Lofi ﬁne 1" },
	{ "no digit for a letter beside a number",
	  "5 часов, 1 из 5, 5б\n" EIGHT, "5 hacoB, 1 uz 5, 5b\n" EIGHT },
	{ "a drawing takes the slots of letters",
	  "дджжллффцыюя\n█▂〓🮂▌", "дджжллффciuR\n█▂〓🮂▌" },
	{ "Cyrillic letters that look Latin", "РОСА", "POCA" },
	{ "shapes without a fallback get slots first",
	  "ąćęłńśźż\\€♪", "ąćęłńszz\\€♪" },
	{ }
};

/* The encoder chooses among the WS0010's tables. */
static const struct page pangrams[] = {
	{ "German", "Zwölf Boxkämpfer\njagen Viktor über\nden großen Deich" },
	{ "French", "Dès Noël, où un\nzéphyr haï me vêt de\nglaçons würmiens" },
	{ "Spanish", "El pingüino añoraba\n¿kilómetros, frío?\n¡Sí, a su cachorro!" },
	{ "Danish", "Høj bly gom vandt\nfræk sexquiz på wc" },
	{ "Icelandic", "Kæmi ný öxi hér\nykist þjófum nú bæði\nvíl og ádrepa" },
	{ "Polish", "Pchnąć w tę łódź\njeża lub ośm skrzyń" },
	{ "Czech", "Příliš žluťoučký kůň" },
	{ "Hungarian", "Árvíztűrő\ntükörfúrógép" },
	{ "Turkish", "Pijamalı hasta yağız\nşoföre çabucak\ngüvendi" },
	{ "Romanian", "Încă vând whisky și\ntequila, preț fix" },
	{ "Ukrainian", "Чуєш їх, доцю, га?\nКумедна ж ти, прощай\n"
		       "ся без ґольфів!" },
	{ "Greek", "Ξεσκεπάζω την\nψυχοφθόρα βδελυγμία" },
	{ "Russian", RUSSIAN_PANGRAM },
	{ "katakana", "イロハニホヘト チリヌルヲ" },
	{ "hiragana", "いろはにほへとちりぬるを",
	  "イロハニホヘトチリヌルヲ" },
	{ "lines and bars", "┌─┬┐ ▁▃▅█\n└─┴┘" },
	{ "signs", "≈≠≤≥ € ♥♪✓▶⏸" },
	{ }
};

static const struct page pages_for_every_rom[] = {
	{ "ASCII", " !\"#$%&'()*+,-./0123\n456789:;<=>?@ABCDEFG\nHIJKLMNOPQRSTUVWXYZ[\nabcdxyz" },
	{ "signs that some ROMs lack", "]^_`\\~¥{|}" },
	{ "German", "21°C Größe" },
	{ "Danish and Polish", "æøå koń być" },
	{ "kana", "ガス ｶﾞｽ", "カ゛ス カ゛ス" },
	{ "characters that no ROM has", "“Việt” Ａ漢😀", "“Việt” A??" },
	{ }
};

static const struct {
	const struct charoled_rom *rom;
	struct page page;
} pages_without_slots[] = {
	{ CYRILLIC, { "Russian", RUSSIAN_PANGRAM } },
	{ RUSSIAN, { "a unit keeps its meaning", "Ток утечки:\n5 μA",
		     "Ток утечки:\n5 uA" } },
	{ JAPANESE, { "units and numbers keep their meaning", "5 мВт 7 нм 9 пФ\n10² 5…9",
		      "5 mBT 7 nm 9 pF\n10? 5_9" } },
};

static unsigned int cases, failures;

static bool cell_shows(const struct charoled_frame *frame, u8 code, u32 ch)
{
	struct charoled_glyph glyph;

	if (code >= CHART_FIRST_CODE)
		return chart_serves(find_chart(frame->rom->name), code, ch);
	return charoled_font_glyph(ch, &glyph) &&
	       !memcmp(&glyph, &frame->slots[code - CHAROLED_SLOT_CODE], sizeof(glyph));
}

static bool frame_shows(const struct charoled_frame *frame, const char *text)
{
	wchar_t wide[ROWS * (COLS + 1) + 1] = { }, *next = wide;

	if (mbstowcs(wide, text, ARRAY_SIZE(wide) - 1) == (size_t)-1)
		errx(EXIT_FAILURE, "a page is not UTF-8");

	for (int cell = 0; cell < ROWS * COLS; cell++) {
		u32 ch = *next && *next != '\n' ? *next++ : ' ';

		if (!cell_shows(frame, frame->codes[cell], ch)) {
			printf("# row %d, column %d has the code 0x%02x of %s, and not %lc\n",
			       cell / COLS + 1, cell % COLS + 1, frame->codes[cell],
			       frame->rom->name, ch);
			return false;
		}
		if (cell % COLS == COLS - 1 && *next == '\n')
			next++;
	}
	return !*next;
}

static void test_page(const struct page *page, const struct charoled_font_choice *fonts)
{
	const struct charoled_frame blank = { .rom = fonts->fixed ?: fonts->roms[0] };
	struct charoled_terminal terminal;
	struct charoled_char_counts counts = { };
	struct charoled_frame frame;
	bool ok;

	charoled_terminal_init(&terminal, ROWS, COLS);
	charoled_terminal_show(&terminal, page->sent, strlen(page->sent));
	charoled_encode(&terminal.screen.picture, &counts, fonts, &blank, &frame);

	ok = frame_shows(&frame, page->shown ?: page->sent);
	printf("%s %u %s: %s\n", ok ? "ok" : "not ok", ++cases, frame.rom->name, page->name);
	failures += !ok;
}

static void test_pages(const struct page *pages, struct charoled_font_choice fonts)
{
	fonts.slots = CHAROLED_GLYPHS;
	for (; pages->name; pages++)
		test_page(pages, &fonts);
}

int main(void)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "there is no locale C.UTF-8");

	puts("TAP version 13");
	test_pages(a00_pages, (struct charoled_font_choice){ .fixed = A00 });
	test_pages(pangrams, (struct charoled_font_choice){ all_roms(), WS0010_ROMS });
	for (int i = 0; i < ALL_ROMS; i++)
		test_pages(pages_for_every_rom,
			   (struct charoled_font_choice){ .fixed = all_roms()[i] });
	for (size_t i = 0; i < ARRAY_SIZE(pages_without_slots); i++)
		test_page(&pages_without_slots[i].page,
			  &(struct charoled_font_choice){ .fixed = pages_without_slots[i].rom });

	printf("1..%u\n", cases);
	return !!failures;
}
