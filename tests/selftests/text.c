// SPDX-License-Identifier: GPL-2.0-only
/*
 * Encodings, font tables and glyphs, from the system call to the panel. The host's tests
 * try every escape and alphabet; these cases check that the driver connects that code.
 */

#include "lib/cases.h"

#define WS0010_TABLES	"english-japanese western-european-1 english-russian western-european-2"
#define RUSSIAN		"Съешь же ещё этих мя\nгких французских бул\nок, да выпей же чаю."
/* Only the table western-european-2 has these. */
#define GREEK		"γδζηλξτψω"

/* The last letter in Latin-1 could start a UTF-8 sequence, so it waits for the close. */
static bool shows_latin1(struct sim *s)
{
	return !file_write(s->dev, "30\260C\r\ncaf\351") && sim_comes_to_show(s, "30°C\ncafé");
}

static bool refuses_utf16(struct sim *s)
{
	kmsg_mark_after_rate_limit();
	for (int i = 0; i < 50; i++)
		if (!equals("write", file_write(s->dev, "\xff\xfeH%c", 0), -EILSEQ))
			return false;

	return sim_shows(s, "") && within("log lines", kmsg_count("UTF-16"), 1, 10);
}

/* Both the controller and sysfs must say so. */
static bool table_is(struct sim *s, const char *name)
{
	struct sim_panel panel = sim_synced(s);

	return (!strcmp(panel.rom, name) || sim_complain("the module has %s", panel.rom)) &&
	       attribute_is(s, "font_table_active", name);
}

/* A change of table darkens the display, so text that the table can show causes none. */
static bool auto_changes_when_it_must(struct sim *s)
{
	if (!sim_prints_page(s, RUSSIAN) || !table_is(s, "english-russian"))
		return false;

	sim_zero(s);
	return sim_prints_page(s, "plain") && counted(s, "dark_periods", 0, 0) &&
	       sim_prints_page(s, GREEK) && table_is(s, "western-european-2");
}

static bool four_bits_avoid_western_tables(struct sim *s)
{
	return sim_print(s, GREEK) && table_is(s, "english-japanese") && logged("Winstar", 0) &&
	       sim_takes(s, "font_table", "western-european-1") && sim_prints_page(s, "æøå") &&
	       sim_takes(s, "font_table", "western-european-2") && sim_shows(s, "æøå") &&
	       logged("Winstar", 1);
}

static bool starts_in_russian(struct sim *s)
{
	return attribute_is(s, "font_table", "english-russian") && table_is(s, "english-russian");
}

/* The tables differ in these characters. The text has to outlive each change of table. */
static bool shows_in_tables(struct sim *s, const char *tables)
{
	static const char text[] = "$5 [ok] {a|b} @_\n\\^~ 21°C Größe";
	bool ok = attribute_is(s, "font_table_available", sim_format("auto %s", tables)) &&
		  sim_print(s, text);
	char *rest = strdupa(tables), *table;

	while (ok && (table = strsep(&rest, " ")))
		ok = sim_takes(s, "font_table", table) && sim_shows(s, text) && table_is(s, table);
	return ok;
}

static bool has_ws0010_tables(struct sim *s)
{
	return shows_in_tables(s, WS0010_TABLES);
}

static bool has_us2066_tables(struct sim *s)
{
	return shows_in_tables(s, "rom-a rom-b rom-c");
}

static bool has_only_its_rom(struct sim *s)
{
	return shows_in_tables(s, sim_synced(s).rom);
}

static bool all_eight_glyphs_show(struct sim *s)
{
	for (int n = 0; n < SIM_SLOTS; n++)
		if (sim_set(s, sim_format("glyph%d", n), "31 0 0 0 0 0 0 %d", n) ||
		    !sim_print(s, "%c\xef\x80%c", n, 0x80 + n))
			return false;

	for (int col = 0; col < 2 * SIM_SLOTS; col++) {
		const u8 dots[SIM_DOT_ROWS] = { 31, [7] = col / 2 };

		if (!sim_shows_dots(s, 1, col + 1, dots))
			return false;
	}
	return sim_print(s, "\nę漢") && sim_shows_codes(s, 2, 1, "e?") &&
	       sim_takes(s, "glyph7", "") && sim_takes(s, "glyph6", "") &&
	       sim_prints_page(s, "ęż");
}

static bool has_no_slots(struct sim *s)
{
	return !sim_get(s, "glyph0") && sim_print(s, "żółć") && sim_shows(s, "zólc") &&
	       counted(s, "cgram_writes", 0, 0);
}

static const struct display_case cases[] = {
	{ "Latin-1 shows whole when the file is closed", shows_latin1, "nhd-0420dzw width=8" },
	{ "UTF-16 is refused, with a reason", refuses_utf16 },
	{ "auto changes the table only when it must", auto_changes_when_it_must },
	{ "all eight glyphs show, and give their slots back", all_eight_glyphs_show },
	{ "text shows without slots", has_no_slots, "aqm1602 slots=0" },
	{ "auto avoids the Western tables, and a choice warns once", four_bits_avoid_western_tables,
	  "nhd-0216szw" },
	{ "the property is the first value", starts_in_russian,
	  "ws0010 +font-table=english-russian" },
	{ "each table shows", has_ws0010_tables, "nhd-0216szw bus=spi" },
	{ "each table shows", has_us2066_tables, "nhd-0216cw bus=native" },
	{ "its ROM shows", has_only_its_rom, "nhd-c0216cz" },
	{ "its ROM shows", has_only_its_rom, "st7066u rom=a02" },
	{ "its ROM shows", has_only_its_rom, "st7066u rom=0b" },
	{ "its ROM shows", has_only_its_rom, "st7066u rom=cyrillic" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
