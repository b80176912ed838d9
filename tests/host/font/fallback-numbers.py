#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""A fallback never changes a number. Python's unicodedata says what the numbers are."""

import re
import subprocess
import sys
from itertools import product
from unicodedata import category, decomposition, digit, normalize

# Surroundings for a character, which takes the place of the underscore.
CONTEXTS = ("_7", "7_", "7_8", "_.7", "7._", "_:7", "7,_", "７_", "_𝟕", "7_８", "²_", "_₂",
            "①_", "_❶")
# The characters that take one cell, so not Hangul jamo or voiced kana.
CHARACTERS = [
    c for c in map(chr, range(0xA0, 0x1FC00))
    if category(c)[0] not in "CM" and category(c) not in ("Zl", "Zp")
    and not re.search("[\u1160-\u11ff\ud7b0-\ud7ff]", c)
    and normalize("NFD", c)[-1] not in "\u3099\u309a"
]


def show(lines):
    shown = subprocess.run(
        ["build/host/show", "codes"], check=True, stdout=subprocess.PIPE, text=True,
        encoding="utf-8", input="".join(line + "\n" for line in lines),
    ).stdout.splitlines()
    assert len(shown) == len(lines) > 0
    return zip(lines, shown)


def style(c):
    """Digits make one number only if they have one style. Any other numeral stands alone."""
    if category(c) == "Nd":
        return "plain"
    tag = decomposition(c).partition(" ")[0]
    return tag if tag in ("<super>", "<sub>") else object()


def is_separator(c):
    # A low quotation mark looks like a comma in any font, and a circumflex like a caret.
    return normalize("NFKC", c) in (".", ",", ":", "^", "‚", "ˆ")


def faults(sent, shown):
    """Each number on the display has the digits of one number that was sent, in order."""
    for number in re.finditer(r"\.?\d+([.,:^]\d+)*", shown):
        pairs = list(zip(sent[number.start():], number.group()))
        digits = [(was, now) for was, now in pairs if now.isdigit()]
        if any(digit(was, None) != int(now) for was, now in digits):
            yield "a digit was not sent"
        elif len({style(was) for was, _ in digits}) > 1:
            yield "two numbers became one"
        elif not all(now.isdigit() or is_separator(was) for was, now in pairs):
            yield "a separator was not sent"


def main():
    # Only a character with a fallback can do harm. Letters have more of them inside a word.
    alone = show(CHARACTERS)
    in_word = show([c + c for c in CHARACTERS])
    risky = sorted({sent[0] for sent, shown in (*alone, *in_word) if shown[0] != "?"})
    numerals = [c for c in risky if digit(c, None) == 1]
    tests = {
        "each character beside numbers":
            [context.replace("_", c) for c in risky for context in CONTEXTS],
        "each pair of numerals":
            [a + between + b for a, between, b in product(numerals, ("", ".", "…"), numerals)],
    }

    failed = False
    print(f"TAP version 13\n1..{len(tests)}")
    for number, (name, lines) in enumerate(tests.items(), 1):
        found = [f"# {sent} shows as {shown.strip()}: {fault}"
                 for sent, shown in show(lines) for fault in faults(sent, shown)]
        print(*found[:20], f"{'not ok' if found else 'ok'} {number} {name} ({len(lines)} cases)",
              sep="\n")
        failed |= bool(found)
    return failed


if __name__ == "__main__":
    sys.exit(main())
