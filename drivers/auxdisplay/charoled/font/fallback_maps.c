// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fallbacks for characters whose own shape cannot be shown. A fallback may lose an
 * accent, a weight, the case or the alphabet, but never the meaning: there is none
 * for ≠, ≤, € or ½. Those for Greek and Cyrillic are what people type on Latin keys.
 */

#include <linux/kernel.h>

#include "internal.h"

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
	/* Box drawing; the corners and crossings are ranges in fallback.c */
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
