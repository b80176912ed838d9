#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Checks libcharoled's text layout against the driver's terminal and font."""

import random
import subprocess
import textwrap
from unicodedata import category, decomposition, normalize

from harness import check, finish, same

COLUMNS = 8
ZERO_WIDTH = ("Mn", "Me", "Cf")
# Hangul's syllables and the ideographs are all alike.
CHARACTERS = [
    chr(c) for c in (*range(0x20, 0x3410), *range(0xA000, 0xAC10), *range(0xD7A0, 0x20010),
                     *range(0xE0000, 0xE0200))
    if category(chr(c)) not in ("Cc", "Cn", "Co", "Cs", "Zl", "Zp")
]
# The font has these, but their letters read better in a cell each.
CRAMPED = "ﬀﬃﬄﬅﬆ"
EMOJI = ["👍🏽", "🇩🇪", "🇩🇪🇫🇷", "👨‍👩‍👧", "👩🏽‍🚀", "❤️‍🔥", "🏳️‍🌈", "1️⃣", "☝🏿", "🙂‍↔️", "🎵‍a",
         "🏴\U000e0067\U000e0062\U000e0065\U000e006e\U000e0067\U000e007f"]


def ask(command, lines):
    answers = subprocess.run(
        f"build/host/{command}".split(), check=True, stdout=subprocess.PIPE,
        input="".join(line + "\n" for line in lines).encode(),
    ).stdout.decode().split("\n")[:-1]
    assert answers and len(answers) == (len(lines) or len(answers))
    return answers


def spelled(texts):
    """For each, the cells that the library counts and what it sends."""
    return [(int(cells), sent) for cells, sent in
            (answer.split(" ", 1) for answer in ask("ask-library cells", texts))]


def on_screen(texts):
    return [row.rstrip(" ") for row in ask("show text", texts)]


def is_several(c):
    tag, *codes = decomposition(c).split() or [""]
    parts = "".join(chr(int(code, 16)) for code in codes)
    return (tag.startswith("<") and parts[0] != " "
            and sum(category(part) not in ZERO_WIDTH for part in normalize("NFC", parts)) > 1)


def cells_agree():
    short = [pair for pair in spelled([f"[{c}]" for c in CHARACTERS]) if pair[0] <= COLUMNS]
    return [f"{sent!a} is counted as {cells}, and shows as {row!a}"
            for (cells, sent), row in zip(short, on_screen([sent for _, sent in short]))
            if cells != len(row)]


def screens_agree():
    """What is not spelled out shows as it would have without the library."""
    letters = [c for c in CHARACTERS if "\xc0" <= c < "\u0530" or "\u3041" <= c <= "\u30fe"]
    texts = [f"[{normalize('NFD', c)}]" for c in letters if not is_several(c)]
    texts += [f"[{emoji}]" for emoji in EMOJI]
    through = on_screen([sent for _, sent in spelled(texts)])
    return [f"{text!a} shows as {got!a}, not {wanted!a}"
            for text, got, wanted in zip(texts, through, on_screen(texts)) if got != wanted]


def the_longest_spelling_is_whole():
    texts = ["\ufdfa" * 9, "1⅕" * 9, "\t" * 9 + "x"]
    wanted = [18 * 9, 5 * 9 + 8, 8 * 9 + 1]
    return [pair for pair, cells in zip(spelled(texts), wanted) if pair[0] != cells]


def only_what_the_font_lacks_is_spelled_out():
    drawn = {chr(int(c)) for c in ask("ask-font", [])[0].split()} - set(CRAMPED)
    several = [c for c in CHARACTERS if is_several(c) and normalize("NFC", c) == c]
    return [f"{c} ({ord(c):04x}) is sent as {sent}"
            for c, (_, sent) in zip(several, spelled(several)) if (sent == c) != (c in drawn)]


def wrapping_is_pythons():
    dice = random.Random(1)
    texts = [" ".join("x" * dice.randint(1, 16) for _ in range(dice.randint(1, 12)))
             for _ in range(500)]
    return [text for text, rows in zip(texts, ask("ask-library wrap 16", texts))
            if rows.split("\t")[:-1] != textwrap.wrap(text, 16)]


def wrapping_loses_nothing():
    dice = random.Random(2)
    alphabet = "ab1 \u00a0אב(ガ\u200f\u202e\u202c\u2067\u2069\u200b\u05b8"
    texts = ["".join(dice.choices(alphabet, k=dice.randint(0, 40))) for _ in range(1000)]

    def letters(text):
        return sorted(c for c in text.replace(")", "(") if c in "ab1אב(ガ")

    return [f"{text!a} in {width} columns: {rows!a}" for width in (2, 7)
            for text, rows in zip(texts, ask(f"ask-library wrap {width}", texts))
            if letters(rows) != letters(text)
            or any(len(row) + row.count("ガ") > width for row in rows.split("\t"))]


print("TAP version 13")
for find_faults in (cells_agree, screens_agree, only_what_the_font_lacks_is_spelled_out,
                    the_longest_spelling_is_whole, wrapping_is_pythons, wrapping_loses_nothing):
    check(find_faults.__name__, lambda: same(find_faults()[:20], []))
finish()
