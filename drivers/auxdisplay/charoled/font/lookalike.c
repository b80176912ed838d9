// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Characters that look the same in 5x8 dots, in any font table and in the driver's font. */

#include <linux/kernel.h>

#include "charmap.h"

static const struct charoled_charmap_line lookalikes[] = {
	/* Latin */
	{ L"~\x00a0¯µ·ßĐĸƉƏǝəɛʼˆˊ˚˜",
	  L"˜ ‾μ･βÐкÐӘәәε'^´°~" },
	/* Greek */
	{ L"\x037e΄Ά\x0387ΈΊΌΎΑΒΓΕΖΗΘΙΚΜΝΟΠΡΤΥΦΧΪΫβθκμ",
	  L";´Á·ÉÍÓÝABГEZHθIKMNOПPTYФXÏŸßΘкµ" },
	{ L"νοφόϐϒϕϲϳϴϵϹ",
	  L"voфóβΥφcjΘεC" },
	/* Cyrillic */
	{ L"ЀЁЅІЇЈАВГЕКМНОПРСТФХЬаекорсухѐёѕ",
	  L"ÈËSIÏJABΓEKMHOΠPCTΦXbaeκopcyxèës" },
	{ L"іїјћҪҫҮҺһӀӏӐӑӒӓӔӕӖӗӦӧӨӱԚԛԜԝ",
	  L"iïjħÇçYhhIlĂăÄäÆæĔĕÖöΘÿQqWw" },
	/* Spaces */
	{ L"\x2000\x2001\x2002\x2003\x2004\x2005\x2006\x2007\x2008\x2009\x200a",
	  L"           " },
	/* Punctuation */
	{ L"‐‑‒–—―‘’‚“”•\x202f′″⁄\x205f",
	  L"------'',\"\"· '\"/ " },
	/* Signs and symbols */
	{ L"₤\x2126\x212a\x212b↲∆∏∑−∕∖∗∙∣∼≪≫⋅⌚⌜⌝⌞⌟⎧",
	  L"£ΩKÅ↵ΔΠΣ-/\\*·|~«»·⏰┌┐└┘⎛" },
	{ L"⎩⎫⎭⎺⎽⏎⏱⏲⏳⏴⏵⏶⏷⏺─│╎═▉▋▎▔■□▮△▴",
	  L"⎝⎞⎠‾▁↵⏰⏰⌛◀▶▲▼●-|¦=▊▌▏‾█▯█Δ▲" },
	{ L"▸►▾◂◄◊◯☐☑☒☔☼♦♩♫⚪⚫⛈✅✔✕✖✘❅❆❌❎",
	  L"▶▶▼◀◀◇○□✓✗☂☀◆♪♬○●⚡✓✓✗✗✗❄❄✗✗" },
	{ L"❓❔❕❗❤➕➖➡⧵⩽⩾⬅⬆⬇⬤⭐",
	  L"?\?!!♥+-→\\≤≥←↑↓●★" },
	/* Japanese: the tables have the half-width forms */
	{ L"\x3000、。「」\x3099\x309a゛゜ァアィイゥウェエォオカキクケコ",
	  L" ､｡｢｣ﾞﾟﾞﾟｧｱｨｲｩｳｪｴｫｵｶｷｸｹｺ" },
	{ L"サシスセソタチッツテトナニヌネノハヒフヘホマミムメモャ",
	  L"ｻｼｽｾｿﾀﾁｯﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓｬ" },
	{ L"ヤュユョヨラリルレロワヲン・ーﬅ･￠￡￥",
	  L"ﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜｦﾝ･ｰﬆ·¢£¥" },
	/* Emoji */
	{ L"🌙🌜🌞🌟🌢🌤🌥🌦🌨🌩🌬🎙🎵🎶🎼🏁🏠🏡🏳🏴",
	  L"☾☾☀★💧⛅☁🌧❄⚡💨🎤♪♬♪⚑⌂⌂⚑⚑" },
	{ L"👦👧👨👩👪👶💖💗💙💚💛💜💦📀📆📞📡📧📩🔄",
	  L"👤👤👤👤👤👤♥♥♥♥♥♥💧💿📅☎🛜✉✉↻" },
	{ L"🔆🔐🔔🔼🔽🕰🖤🗝🗲🗸😊🙁🙂🚩🚫🛎🤍🧑🧒🧡",
	  L"☀🔒⍾▲▼⏰♥🔑⚡✓☺☹☺⚑⛔⍾♥👤👤♥" },
	{ L"🮂",
	  L"⎴" },
};

const struct charoled_charmap charoled_lookalikes = { lookalikes, ARRAY_SIZE(lookalikes) };
