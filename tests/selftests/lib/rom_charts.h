/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What each code of each ROM shows: the tests' own record, which shares nothing
 * with the driver's tables. The shapes are model-labelled from the makers'
 * drawings; Documentation/controllers.rst credits those and the published
 * mappings that they were compared with.
 */

#ifndef SELFTESTS_ROM_CHARTS_H
#define SELFTESTS_ROM_CHARTS_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define CHART_FIRST_CODE	0x10
#define CHART_UNKNOWN		0xfffd	/* � */

/*
 * @lines has the codes from 0x10 on, sixteen to a line. Each of @serves is a
 * shape, followed by other characters that it may be read as.
 */
struct rom_chart {
	const char *name;
	const char *other_name;
	const wchar_t *lines[15];
	const wchar_t *serves[20];
};

/* These readings apply to every ROM. */
static const wchar_t *const every_rom_serves[] = {
	L" \u00a0\u2002\u2003\u2007\u2009\u202f\u3000", L"\"“”″", L"'ʼ‘’′", L"*∗",
	L",‚", L"-‐‑‒–—−", L"/⁄∕", L"AΑА", L"BΒВ", L"CС", L"EΕЕ",
	L"HΗН", L"IΙІ", L"JЈ", L"KΚК\u212a", L"MΜМ", L"NΝ", L"OΟО", L"PΡР", L"SЅ",
	L"TΤТ", L"XΧХ", L"YΥҮ", L"ZΖ", L"\\∖⧵", L"^ˆ", L"aа", L"bЬ", L"cс", L"eе",
	L"iі", L"jј", L"oοо", L"pр", L"sѕ", L"vν", L"xх", L"yу", L"|∣│", L"~˜∼",
	L"¢￠", L"£₤￡", L"¥￥", L"«≪", L"°˚", L"´ˊ", L"·\u0387•∙⋅",
	L"»≫", L"Å\u212b", L"ËЁ", L"ÏΪЇ", L"ÐĐ", L"ßβ", L"ëё", L"ïї", L"˜~",
	L"ΓГ", L"Δ∆◿", L"Θϴ", L"ΠП∏", L"Σ∑", L"Υϒ", L"ΦФ", L"Ω\u2126",
	L"βß", L"εɛϵ", L"θΘϴ", L"μµ", L"ГΓ", L"ПΠ", L"ФΦ", L"‾¯", L"↵↲⏎",
	L"≤⩽", L"≥⩾", L"█■▮", L"▶▸►", L"▼▾", L"◀◂◄", L"｡。",
	L"｢「", L"｣」", L"､、", L"･·\u0387•∙⋅・", L"ｦヲ", L"ｧァ",
	L"ｨィ", L"ｩゥ", L"ｪェ", L"ｫォ", L"ｬャ", L"ｭュ", L"ｮョ", L"ｯッ",
	L"ｰー", L"ｱア", L"ｲイ", L"ｳウ", L"ｴエ", L"ｵオ", L"ｶカ", L"ｷキ",
	L"ｸク", L"ｹケ", L"ｺコ", L"ｻサ", L"ｼシ", L"ｽス", L"ｾセ", L"ｿソ",
	L"ﾀタ", L"ﾁチ", L"ﾂツ", L"ﾃテ", L"ﾄト", L"ﾅナ", L"ﾆニ", L"ﾇヌ",
	L"ﾈネ", L"ﾉノ", L"ﾊハ", L"ﾋヒ", L"ﾌフ", L"ﾍヘ", L"ﾎホ", L"ﾏマ",
	L"ﾐミ", L"ﾑム", L"ﾒメ", L"ﾓモ", L"ﾔヤ", L"ﾕユ", L"ﾖヨ", L"ﾗラ",
	L"ﾘリ", L"ﾙル", L"ﾚレ", L"ﾛロ", L"ﾜワ", L"ﾝン", L"ﾞ\u3099゛",
	L"ﾟ˚\u309a゜",

	/* Judgements beyond those that came with the charts. */
	L" \u2000\u2001\u2004\u2005\u2006\u2008\u200a\u205f", L"!❕❗", L"+➕", L"-―─➖",
	L";\u037e", L"=═", L"?❓❔", L"CϹ", L"IӀ", L"QԚ", L"WԜ", L"Yϒ", L"cϲ", L"hҺһ",
	L"jϳ", L"lӏ", L"qԛ", L"wԝ", L"¦∣│╎", L"´΄", L"·・･", L"ÁΆ", L"ÄӒ",
	L"ÆӔ", L"ÇҪ", L"ÈЀ", L"ÉΈ", L"ÍΊ", L"ÐƉ", L"ÓΌ", L"ÖӦ", L"ÝΎ", L"ßϐ",
	L"äӓ", L"æӕ", L"çҪҫ", L"èѐ", L"óό", L"öӧ", L"ÿӱ", L"ĂӐ", L"˜∼",
	L"Δ△", L"ΘθӨ", L"βϐ", L"θӨ", L"κĸ", L"П∏", L"кĸ", L"‾⎺▔", L"⁰˚",
	L"←⬅", L"↑⬆", L"→➡", L"↓⬇", L"⌂🏠🏡", L"□☐", L"▲⏶🔼",
	L"▶⏵", L"▼⏷🔽", L"◀⏴", L"○⚪", L"●⏺⚫⬤",
	L"♥💖💗💙💚💛💜🖤🤍🧡", L"♪♩🎵🎼", L"♫🎶", L"♬🎶",
	L"✓☑✅🗸",
	NULL
};

static const struct rom_chart rom_charts[] = {
	{
		.name = "a00",
		.lines = {
			L"����������������",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[¥]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}→←",
			L"����������������",
			L"����������������",
			L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
			L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
			L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
			L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
			L"αäβεμσρg√�jˣ¢£ñö",
			L"pqθ∞ΩüΣπ�y千万円÷�█",
		},
		.serves = {
			L"x×", L"£Ⱡ", L"ﾟ°",
		},
	},
	{
		.name = "a02",
		.lines = {
			L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[\\]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}~⌂",
			L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
			L"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
			L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
			L"°±²³₧µ¶·ω¹º»¼½¾¿",
			L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
			L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
			L"àáâãäåæçèéêëìíîï",
			L"ðñòóôõö÷øùúûüýþÿ",
		},
		.serves = {
			L"µμ", L"ØΦФ", L"øφϕ", L"Θθ", L"⏸‖", L"▲▴", L"●•",
			L"♥❤", L"♬♫",
		},
	},
	{
		.name = "cyrillic",
		.lines = {
			L"����������������",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[�]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz���↵�",
			L"����������������",
			L"����������������",
			L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
			L"ЮЯбвгёжзийклмнпт",
			L"чшъыьэюя«»„”№¿ƒ£",
			L"���‼���ⅠⅡ↑↓⇤⇥��·",
			L"ДЦЩдфцщ´¨˜éçĳ🔔◌○",
			L"¼⅓½¾���������§¶█",
		},
		.serves = {
			L"кκ", L"фφϕ", L"○◯",
		},
	},
	{
		.name = "english-japanese",
		.lines = {
			L"אבגדהוזחטיךכלםמן",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[¥]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}→←",
			L"נסעףפץצקרשת�����",
			L"����������������",
			L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
			L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
			L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
			L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
			L"αäβεμσρg√�jˣ¢£ñö",
			L"pqθ∞ΩüΣπ�y千万円÷�█",
		},
		.serves = {
			L"x×", L"£Ⱡ", L"ﾟ°",
		},
	},
	{
		.name = "western-european-1",
		.lines = {
			L"����������������",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[¥]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}→←",
			L"ÛÙÚÜûùúÔÒÓºôòóö¿",
			L"ÊÈÉËêèéëÅÄåâàáä�",
			L"ªîìíï¡Ññ�������Æ",
			L"§±ĳ↑↓↵ƒ£⇥⤈⤉⤓¶½⅓¼",
			L"øĿÐßç�¤⛶µØÿÃ¢ãÕõ",
			L"˙¨°`´˜÷«»ŀ\\×®©™≡",
			L"α⅓½¼⅔¾ρg↕�j▯�ЯЮШ",
			L"pqθ∞ΩβΣ�ФyБ�ЙЦЪ█",
		},
		.serves = {
			L"µμ", L"ÅȦ", L"åȧ", L"çÇ", L"Йй", L"Шш", L"Юю", L"Яя",
			L"™🆃", L"≡Ξ", L"▯□☐",
		},
	},
	{
		.name = "english-russian",
		.lines = {
			L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[¢]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz���↵�",
			L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
			L"àáâãäåæçèéêëìíîï",
			L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
			L"ЮЯбвгёжзийклмнпт",
			L"чшъыьэюя«»„”№¿ƒ£",
			L"���‼���ⅠⅡ↑↓⇤⇥��·",
			L"ДЦЩдфцщ´¨˜éçĳ🔔◌○",
			L"¼⅓½¾���������§¶█",
		},
		.serves = {
			L"Ôô", L"Õõ", L"кκ", L"фφϕ", L"○◯",
		},
	},
	{
		.name = "western-european-2",
		.other_name = "0b",
		.lines = {
			L"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[\\]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}~Δ",
			L"ÇüéâäàåçêëèïîìÄÅ",
			L"ÉæÆôöòûùÿÖÜñÑªº¿",
			L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
			L"˙¨°`´½¼×÷≤≥«»≠√‾",
			L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
			L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
			L"βγδεζηθικλμνξπρσ",
			L"τυχψω▼▶◀𝐑↤𝐅⇥▯▬🆂🅿",
		},
		.serves = {
			L"`‘", L"åȧ", L"Δ△", L"Φφϕ", L"εє∈", L"κк", L"₌‗",
			L"⎛⎧", L"⎝⎩", L"⎞⎫", L"⎠⎭", L"┌⌜", L"┐⌝",
			L"└⌞", L"┘⌟", L"▬━", L"▯□☐",
		},
	},
	{
		.name = "rom-a",
		.lines = {
			L"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█",
			L" !\"#¤%&'()*+,-./",
			L"0123456789:;<=>?",
			L"¡ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZÄÖÑÜ§",
			L"¿abcdefghijklmno",
			L"pqrstuvwxyzäöñüà",
			L"⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ",
			L"♪♫🔔♥◆�｢｣“”()αεδ∞",
			L"@£$¥èéùìòÇ�Øø�Åå",
			L"⌂¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
			L"ΓΛΠΥ_ÈÊêçğŞşİı~◇",
			L"�����ƒ█▊▋▍▎₧□·↑→",
			L"↓←ÁÍÓÚÝáíóúýÔôŮů",
			L"ČĚŘŠŽčěřšž[\\]{¦}",
		},
		.serves = {
			L"¦|", L"ŞȘ", L"şș", L"Θθ", L"Ψψ", L"⁰°", L"▊▉", L"▎▏",
			L"▲▴", L"◆♦", L"◇◊", L"♥❤", L"♫♬",
		},
	},
	{
		.name = "rom-b",
		.lines = {
			L"▶◀⏫⏬£¿¡♪��✓�����",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[\\]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}~¦",
			L"АБВГДЕЖЗИЙКЛМНОП",
			L"РСТУФХЦЧШЩЪЫЬЭЮЯ",
			L"ĂĄĆČĎĚĘĞğıİłŃŇŐŘ",
			L"ŚŞşŠŢŤŮŰŹŻŽ�����",
			L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
			L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
			L"àáâãäåæçèéêëìíîï",
			L"ðñòóôõö÷øùúûüýþÿ",
		},
		.serves = {
			L"Ćć", L"Čč", L"Őő", L"Śś", L"ŞȘ", L"şș", L"Šš", L"ŢȚ",
			L"Ůů", L"Űű", L"Źź", L"Żż", L"Žž", L"✓✔",
		},
	},
	{
		.name = "rom-c",
		.lines = {
			L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[¥]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}→←",
			L"ÇüéâäàåçêëèïîìÄÅ",
			L"ÉæÆôöòûùÿÖÜñÑªº¿",
			L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
			L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
			L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
			L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
			L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
			L"˙¨°`´½¼×÷��«»≠√‾",
		},
		.serves = {
			L"åȧ", L"Φφϕ",
		},
	},
	{
		.name = "st7032",
		.lines = {
			L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[¥]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz{|}→←",
			L"ÇüéâäàåçêëèïîìÄÅ",
			L"ÉæÆôöòûùÿÖÜñÑªº¿",
			L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
			L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
			L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
			L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
			L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
			L"˙¨°`´½¼×÷≤≥«»≠√‾",
		},
		.serves = {
			L"åȧ", L"Φφϕ",
		},
	},
	{
		.name = "ascii",
		.lines = {
			L"����������������",
			L" !\"#$%&'()*+,-./",
			L"0123456789:;<=>?",
			L"@ABCDEFGHIJKLMNO",
			L"PQRSTUVWXYZ[�]^_",
			L"`abcdefghijklmno",
			L"pqrstuvwxyz�����",
			L"����������������",
			L"����������������",
			L"����������������",
			L"����������������",
			L"����������������",
			L"����������������",
			L"����������������",
			L"����������������",
		},
	},
};

/* NULL if there is none. */
static inline const struct rom_chart *find_chart(const char *name)
{
	for (size_t i = 0; i < sizeof(rom_charts) / sizeof(*rom_charts); i++)
		if (!strcmp(name, rom_charts[i].name) ||
		    !strcmp(name, rom_charts[i].other_name ?: ""))
			return &rom_charts[i];
	return NULL;
}

/* 0 if @code is blank, unidentified or CGRAM. */
static inline wchar_t chart_shape(const struct rom_chart *chart, unsigned int code)
{
	wchar_t shape = code < CHART_FIRST_CODE ? 0 : chart->lines[code / 16 - 1][code % 16];

	return shape == CHART_UNKNOWN ? 0 : shape;
}

static inline bool listed_as_serving(const wchar_t *const *groups, wchar_t shape, wchar_t ch)
{
	for (; *groups; groups++)
		for (int i = 1; (*groups)[0] == shape && (*groups)[i]; i++)
			if ((*groups)[i] == ch)
				return true;
	return false;
}

static inline bool chart_serves(const struct rom_chart *chart, unsigned int code, wchar_t ch)
{
	wchar_t shape = chart_shape(chart, code);

	return shape && (shape == ch || listed_as_serving(chart->serves, shape, ch) ||
			 listed_as_serving(every_rom_serves, shape, ch));
}

#endif
