// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fallbacks for characters whose own shape cannot be shown. A fallback may lose an
 * accent, a weight, the case or the alphabet, but never the meaning: there is none
 * for ≠, ≤, € or ½. Those for Greek and Cyrillic are what people type on Latin keys.
 */

#include <linux/kernel.h>

#include "internal.h"

/*
 * The characters @first to @last become the @count characters from @to on, which repeat
 * if there are fewer. That does not apply in the contexts @excluded.
 */
struct fallback_range {
	u32 first;
	u32 last;
	u16 to;
	u8 count;
	u8 excluded;
};

#define LETTERS		26
#define FIRST_STYLED	0x1d400
#define LAST_STYLED	0x1d6a3

static const struct fallback_range ranges[] = {
	{ 0x2460, 0x2468, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ① */
	{ 0x24b6, 0x24cf, 'A', LETTERS },	/* Ⓐ */
	{ 0x24d0, 0x24e9, 'a', LETTERS },	/* ⓐ */
	{ 0x250c, 0x254b, '+', 1 },		/* ┌ to ╋ */
	{ 0x2552, 0x2570, '+', 1 },		/* ╒ to ╰ */
	{ 0x2776, 0x277e, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ❶ */
	{ 0x2780, 0x2788, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ➀ */
	{ 0x278a, 0x2792, '1', 9, CHAROLED_BESIDE_DIGIT },	/* ➊ */
	{ 0x3041, 0x3096, 0x30a1, 86 },		/* hiragana as katakana */
	{ 0xff01, 0xff5e, '!', 94 },		/* full-width ASCII */
	{ 0x1d7ce, 0x1d7ff, '0', 10 },		/* 𝟎, in five styles */
	{ 0x1f130, 0x1f149, 'A', LETTERS },	/* 🄰 */
	{ 0x1f150, 0x1f169, 'A', LETTERS },	/* 🅐 */
	{ 0x1f170, 0x1f189, 'A', LETTERS },	/* 🅰 */
	{ 0x1f1e6, 0x1f1ff, 'A', LETTERS },	/* half a flag */
	{ 0x1f550, 0x1f567, 0x23f0, 1 },	/* clock faces as ⏰ */
	{ }
};

static const struct charoled_charmap_line plainer[] = {
	/* Latin-1 */
	{ L"¡¦ª«´º»ÀÁÂÃÄÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚ",
	  L"!|a\"'o\"AAAAACEEEEIIIIDNOOOOOxOUU" },
	{ L"ÛÜÝßàáâãäåçèéêëìíîïðñòóôõöøùúûüý",
	  L"UUYsaaaaaaceeeeiiiidnoooooouuuuy" },
	{ L"ÿ",
	  L"y" },
	/* Latin Extended-A */
	{ L"ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğ",
	  L"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg" },
	{ L"ĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĴĵĶķĸĹĺĻļĽľĿŀŁ",
	  L"GgGgHhHhIiIiIiIiIiJjKkkLlLlLlLlL" },
	{ L"łŃńŅņŇňŉŊŋŌōŎŏŐőŔŕŖŗŘřŚśŜŝŞşŠšŢţ",
	  L"lNnNnNnnNnOoOoOoRrRrRrSsSsSsSsTt" },
	{ L"ŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ",
	  L"TtTtUuUuUuUuUuUuWwYyYZzZzZzs" },
	/* Latin Extended-B and beyond */
	{ L"ƀƁƂƃƇƈƊƋƌƏƑƒƓƗƘƙƚƝƞƟƠơƤƥƫƬƭƮƯưƲƳ",
	  L"bBBbCcDDdEFfGIKklNnOOoPptTtTUuVY" },
	{ L"ƴƵƶǍǎǏǐǑǒǓǔǕǖǗǘǙǚǛǜǞǟǠǡǢǣǤǥǦǧǨǩǪ",
	  L"yZzAaIiOoUuUuUuUuUuAaAaÆæGgGgKkO" },
	{ L"ǫǬǭǮǯǰǴǵǸǹǺǻǼǽǾǿȀȁȂȃȄȅȆȇȈȉȊȋȌȍȎȏ",
	  L"oOoƷʒjGgNnAaÆæØøAaAaEeEeIiIiOoOo" },
	{ L"ȐȑȒȓȔȕȖȗȘșȚțȞȟȠȡȤȥȦȧȨȩȪȫȬȭȮȯȰȱȲȳ",
	  L"RrRrUuUuSsTtHhNdZzAaEeOoOoOoOoYy" },
	{ L"ȴȵȶȷȺȻȼȽȾȿɀɃɆɇɈɉɋɌɍɎɏəɢɪɴʀʏʙʜʟ",
	  L"lntjACcLTszBEeJjqRrYyeGINRYBHL" },
	/* Greek */
	{ L"ͻͼͽΆΈΉΊΌΎΏΐΪΫάέήίΰαεικρςτυχϊϋόύώ",
	  L"cccΑΕΗΙΟΥΩιΙΥαεηιυaeikpσtuxιυουω" },
	{ L"ϑϓϔϖϘϙϚϛϜϝϞϟϰϱϷϸϺϻϼϽϾϿ",
	  L"θϒϒπQqCςFfQqκρÞþMMρCCC" },
	/* Cyrillic */
	{ L"ЀЁЃЇЌЍЎЙУЩйщѐёѓїќѝўѠѡѢѣѤѥѦѧѨѩѪѫѬ",
	  L"ЕЕГІКИУИYШишеегікиуWωЕеЭэЯяЯяУуУ" },
	{ L"ѭѮѯѰѱѲѳѴѵѶѷѸѹѺѻѼѽѾѿҀҁҊҋҌҍҎҏҐґҔҕҜ",
	  L"уЗзΨψФфVvѴѵУуОоѠѡѠѡСсЙйЬьРрГгГгК" },
	{ L"ҝҞҟҤҥҦҧҨҩҬҭҴҵҸҹҼҽҾҿӁӂӃӄӅӆӇӈӉӊӋӌӍ",
	  L"кКкНнПпОоТтЦцЧчЕеЕеЖжКкЛлНнНнЧчМ" },
	{ L"ӎӐӑӒӓӖӗӚӛӜӝӞӟӠӡӢӣӤӥӦӧӪӫӬӭӮӯӰӱӲӳӴ",
	  L"мАаАаЕеӘәЖжЗзЗзИиИиОоӨөЭэУуУуУуЧ" },
	{ L"ӵӶӷӸӹӺӻӼӽӾӿԐԑԒԓԞԟԠԡԢԣԤԥԦԧԨԩԮԯ",
	  L"чГгЫыГгХхХхЗзЛлКкЛлНнПпҺһНнЛл" },
	/* Small capitals */
	{ L"ᴀᴄᴅᴇᴊᴋᴍᴏᴘᴛᴜᴠᴡᴢ",
	  L"ACDEJKMOPTUVWZ" },
	/* Latin Extended Additional */
	{ L"ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏḐḑḒḓḔḕḖḗḘḙḚ",
	  L"AaBbBbBbCcDdDdDdDdDdEeEeEeE" },
	{ L"ḛḜḝḞḟḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯḰḱḲḳḴḵ",
	  L"eEeFfGgHhHhHhHhHhIiIiKkKkKk" },
	{ L"ḶḷḸḹḺḻḼḽḾḿṀṁṂṃṄṅṆṇṈṉṊṋṌṍṎṏṐ",
	  L"LlLlLlLlMmMmMmNnNnNnNnOoOoO" },
	{ L"ṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟṠṡṢṣṤṥṦṧṨṩṪṫ",
	  L"oOoPpPpRrRrRrRrSsSsSsSsSsTt" },
	{ L"ṬṭṮṯṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿẀẁẂẃẄẅẆ",
	  L"TtTtTtUuUuUuUuUuVvVvWwWwWwW" },
	{ L"ẇẈẉẊẋẌẍẎẏẐẑẒẓẔẕẖẗẘẙẚẛẞ",
	  L"wWwXxXxYyZzZzZzhtwyaſS" },
	/* Vietnamese loses its tone first */
	{ L"ẠạẢảẤấẦầẨẩẪẫẬậẮắẰằẲẳẴẵẶặẸẹẺ",
	  L"AaAaÂâÂâÂâÂâÂâĂăĂăĂăĂăĂăEeE" },
	{ L"ẻẼẽẾếỀềỂểỄễỆệỈỉỊịỌọỎỏỐốỒồỔổ",
	  L"eEeÊêÊêÊêÊêÊêIiIiOoOoÔôÔôÔô" },
	{ L"ỖỗỘộỚớỜờỞởỠỡỢợỤụỦủỨứỪừỬửỮữỰ",
	  L"ÔôÔôƠơƠơƠơƠơƠơUuUuƯưƯưƯưƯưƯ" },
	{ L"ựỲỳỴỵỶỷỸỹ",
	  L"ưYyYyYyYy" },
	/* Polytonic Greek */
	{ L"ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἐἑἒἓἔἕἘἙἚἛἜ",
	  L"ααααααααΑΑΑΑΑΑΑΑεεεεεεΕΕΕΕΕ" },
	{ L"ἝἠἡἢἣἤἥἦἧἨἩἪἫἬἭἮἯἰἱἲἳἴἵἶἷἸἹ",
	  L"ΕηηηηηηηηΗΗΗΗΗΗΗΗιιιιιιιιΙΙ" },
	{ L"ἺἻἼἽἾἿὀὁὂὃὄὅὈὉὊὋὌὍὐὑὒὓὔὕὖὗὙ",
	  L"ΙΙΙΙΙΙοοοοοοΟΟΟΟΟΟυυυυυυυυΥ" },
	{ L"ὛὝὟὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯὰάὲέὴήὶί",
	  L"ΥΥΥωωωωωωωωΩΩΩΩΩΩΩΩααεεηηιι" },
	{ L"ὸόὺύὼώᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔ",
	  L"οουυωωααααααααΑΑΑΑΑΑΑΑηηηηη" },
	{ L"ᾕᾖᾗᾘᾙᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯ",
	  L"ηηηΗΗΗΗΗΗΗΗωωωωωωωωΩΩΩΩΩΩΩΩ" },
	{ L"ᾰᾱᾲᾳᾴᾶᾷᾸᾹᾺΆᾼῂῃῄῆῇῈΈῊΉῌῐῑῒΐῖ",
	  L"αααααααΑΑΑΑΑηηηηηΕΕΗΗΗιιιιι" },
	{ L"ῗῘῙῚΊῠῡῢΰῤῥῦῧῨῩῪΎῬῲῳῴῶῷῸΌῺΏ",
	  L"ιΙΙΙΙυυυυρρυυΥΥΥΥΡωωωωωΟΟΩΩ" },
	{ L"ῼ",
	  L"Ω" },
	/* Punctuation and signs */
	{ L"‗‛„‟•‣․⁃ℂ℃℉ℊℋℌℍℎℐℑℒℓℕℙℚℛℜℝℤ",
	  L"_'\"\"*-.-CCFgHHHhIILlNPQRRRZ" },
	{ L"ℨℬℭℯℰℱℳℴℹⅠⅤⅩ↓⎺⎻⎼⎽",
	  L"ZBCeEFMoiIVXv----" },
	/* Box drawing; the corners and crossings are among the ranges */
	{ L"─━│┃┄┅┆┇┈┉┊┋╌╍╎╏═║╱╲╳╴╵╶╷╸╹",
	  L"--||--||--||--||=|/\\X-|-|-|" },
	{ L"╺╻╼╽╾╿",
	  L"-|-|-|" },
	/* Symbols */
	{ L"▁░▒▓■▼◇★☆♡♬⚠✓✗❄⟨⟩",
	  L"_####v◆*★♥♪!√x*()" },
	/* Japanese, and the rest */
	{ L"〈〉【】〜ヮヰヱヵヶꜰꜱ🔂",
	  L"()[]~ワイエカケFS🔁" },
};

const struct charoled_charmap charoled_plainer_forms = { plainer, ARRAY_SIZE(plainer) };

const struct charoled_fallback_rule charoled_fallback_rules[] = {
	/* 5→10 is not 5>10. */
	{ L"‹›←→▶◀",
	  L"<><>><", CHAROLED_LOSS_SLIGHT, CHAROLED_AFTER_DIGIT },
	/* 。5 is not .5. */
	{ L"。｡",
	  L"..", CHAROLED_LOSS_SLIGHT, CHAROLED_BEFORE_DIGIT },
	/* 10² is not 102, and 5…10 is not 5.10. */
	{ L"²³¹…⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉⓪⓿",
	  L"231.0456789012345678900", CHAROLED_LOSS_SLIGHT, CHAROLED_BESIDE_DIGIT },
	/* 10▲5 is not 10^5, and 1、2 is not 1,2. */
	{ L"↑▲△、､",
	  L"^^^,,", CHAROLED_LOSS_SLIGHT, CHAROLED_BETWEEN_DIGITS },
	/* 5 Å is not 5 A. */
	{ L"Åп",
	  L"Aπ", CHAROLED_LOSS_SLIGHT, CHAROLED_AS_SYMBOL },
	/* 5 ч is not 5 4, 5 Ω is not 5 W, and пФ is not nF. */
	{ L"ΘΞΠΩθξπБГЗПЧбгзч",
	  L"83nW83n6r3n46r34", CHAROLED_LOSS_FAIR, CHAROLED_AS_SYMBOL },
	/* Letters that look similar */
	{ L"ÅβγδζημωЄЉЊЋЏИШЪЭимншъэєљњћџҒғҖҗ",
	  L"abydznuwEЛНhUNWbEumnwbeeлнhuГгЖж", CHAROLED_LOSS_FAIR },
	{ L"ҘҙҚқҠҡҢңүҰұҲҳҶҷӘәӨө…№",
	  L"ЗзКкКкНнуҮүХхЧчАаОо_N", CHAROLED_LOSS_FAIR },
	/* Letters that sound similar */
	{ L"°ΓΔΘΛΞΠΣΦΨθλξπσφψЂБГДЖЗЛПФЦЧЫЮЯб",
	  L"*GDQLXPSFYqlxpsfyDbGDJZLPFChIURb", CHAROLED_LOSS_POOR },
	{ L"гджзлпфцчыюяђ",
	  L"gdjzlpfchiuRd", CHAROLED_LOSS_POOR },
	{ L"█",
	  L"#", CHAROLED_LOSS_DRAWING },
	{ }
};

const struct charoled_fallback_rule charoled_other_cases[] = {
	/* An accent is a smaller loss than the case, so most letters with one are not here. */
	{ L"ÆÞæþĲĳŒœЂЄЉЊЋЏБДЖЗИЙЛФЦЧШЩЪ",
	  L"æþÆÞĳĲœŒђєљњћџбджзийлфцчшщъ", CHAROLED_LOSS_SLIGHT },
	{ L"ЫЭЮЯбвджзийклтфцчшщъыьэюяђє",
	  L"ыэюяБВДЖЗИЙКЛТФЦЧШЩЪЫЬЭЮЯЂЄ", CHAROLED_LOSS_SLIGHT },
	{ L"љњћџҒғҖҗҘҙҚқҠҡҢңүҰұҲҳҶҷӘәӨ",
	  L"ЉЊЋЏғҒҗҖҙҘқҚҡҠңҢҮұҰҳҲҷҶәӘө", CHAROLED_LOSS_SLIGHT },
	/* мВт is not МВт, and нм is not Нм. */
	{ L"ΓΔΘΛΞΠΦΨγδθλξπφψГПгмнп",
	  L"γδθλξπφψΓΔΘΛΞΠΦΨгпГМНП",
	  CHAROLED_LOSS_SLIGHT, CHAROLED_AS_SYMBOL },
	{ }
};

static u32 fallback_in_ranges(u32 ch, u8 contexts)
{
	/* 𝐀, 𝐴, 𝒜 and ten more styles, each in both cases. */
	if (ch >= FIRST_STYLED && ch <= LAST_STYLED) {
		unsigned int letter = (ch - FIRST_STYLED) % (2 * LETTERS);

		return letter < LETTERS ? 'A' + letter : 'a' + letter - LETTERS;
	}

	for (const struct fallback_range *range = ranges; range->to && range->first <= ch; range++)
		if (ch <= range->last && !(range->excluded & contexts))
			return range->to + (ch - range->first) % range->count;
	return 0;
}

static struct charoled_fallback fallback_in_rules(const struct charoled_fallback_rule *rule, u32 ch,
						  u8 contexts)
{
	for (; rule->from; rule++) {
		u32 found = charoled_translate(rule->from, rule->to, ch);

		if (found && !(rule->excluded & contexts))
			return (struct charoled_fallback){ found, rule->loss };
	}
	return (struct charoled_fallback){ };
}

static struct charoled_fallback fallback_own(u32 ch, u8 contexts)
{
	u32 plain = fallback_in_ranges(ch, contexts);

	if (!plain)
		plain = charoled_charmap_find(&charoled_plainer_forms, ch);
	if (plain)
		return (struct charoled_fallback){ plain, CHAROLED_LOSS_SLIGHT };

	return fallback_in_rules(charoled_fallback_rules, ch, contexts);
}

struct charoled_fallback charoled_fallback(u32 ch, u8 contexts)
{
	struct charoled_fallback fallback = fallback_own(ch, contexts);

	if (fallback.ch)
		return fallback;

	ch = charoled_charmap_find(&charoled_lookalikes, ch);
	return ch ? fallback_own(ch, contexts) : fallback;
}

u32 charoled_other_case(u32 ch, u8 contexts)
{
	return fallback_in_rules(charoled_other_cases, ch, contexts).ch;
}
