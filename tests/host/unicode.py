#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Compares the driver's Unicode tables with Python's."""

import subprocess
import sys
from itertools import permutations
from unicodedata import category, normalize, ucd_3_2_0

COLUMNS = 8
ZERO_WIDTH = ("Mn", "Me", "Cf")
SPACING = {0x3099: 0x309B, 0x309A: 0x309C}
# Latin, Greek, Cyrillic, Vietnamese, signs and kana.
BLOCKS = (range(0x20, 0x530), range(0x1E00, 0x3100))
CHARACTERS = [
    chr(c) for block in BLOCKS for c in block
    if category(chr(c)) not in ("Cc", "Cn", "Zl", "Zp") + ZERO_WIDTH
]


def cells(text):
    """Composed, with no loose accent, and voiced kana in two cells."""
    result = ""
    for c in normalize("NFC", text):
        if "\u3041" <= c <= "\u30ff":
            result += normalize("NFD", c).translate(SPACING)
        elif category(c) not in ZERO_WIDTH:
            result += c
    return result


def encoded(text):
    return text.encode(), cells(text)


def as_written():
    return [encoded(c) for c in CHARACTERS if c != "\u2adc"]


def decomposed():
    return [encoded(normalize("NFD", c)) for c in CHARACTERS]


def decomposed_in_the_last_column():
    return [
        encoded("." * (COLUMNS - 1) + normalize("NFD", c))
        for c in CHARACTERS if len(cells(c)) == 1
    ]


def accents_in_any_order():
    pairs = (
        base + chr(accent) for base in CHARACTERS if base.isalpha()
        for accent in range(0x300, 0x346)
    )
    return [encoded(p) for p in pairs if len(normalize("NFC", p)) == 1]


def vietnamese_in_any_order():
    """Keyboards put the tone before, after or on the vowel's own mark."""
    letters = map(chr, range(0x1EA0, 0x1EFA))
    return [
        ((base + "".join(order)).encode(), letter)
        for letter in letters for base, *marks in [normalize("NFD", letter)]
        for order in permutations(marks)
        if normalize("NFC", base + "".join(order)) == letter
    ]


def widths():
    """Only codes whose category has stood since 2002, so any Python agrees."""
    return [
        (f"[{c}]".encode(), "[]" if category(c) in ZERO_WIDTH else f"[{c}]")
        for c in map(chr, range(0xA0, 0xE0200))
        if category(c) == ucd_3_2_0.category(c)
        and category(c) not in ("Cn", "Cs", "Zl", "Zp")
        and not "\u1160" <= c <= "\u11ff" and not "\u3041" <= c <= "\u30ff"
        and normalize("NFC", c) == c
    ]


def windows_1252():
    lines = (b"[%c]" % byte for byte in range(0x80, 0x100))
    return [(line, cells(line.decode("cp1252", "ignore"))) for line in lines]


def faults(cases):
    shown = subprocess.run(
        ["build/host/show", "text"], check=True, stdout=subprocess.PIPE,
        input=b"".join(sent + b"\n" for sent, _ in cases),
    ).stdout.decode().split("\n")[:-1]
    assert len(shown) == len(cases) > 0
    return [
        f"{sent} shows as {got!a}, not {wanted!a}"
        for (sent, wanted), got in zip(cases, shown)
        if got != wanted.ljust(COLUMNS)
    ]


def main():
    tests = (as_written, decomposed, decomposed_in_the_last_column,
             accents_in_any_order, vietnamese_in_any_order, widths, windows_1252)
    failed = False
    print(f"TAP version 13\n1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        cases = test()
        found = faults(cases)
        for fault in found[:10]:
            print("#", fault)
        print("not ok" if found else "ok", number, test.__name__,
              f"({len(cases)} cases)")
        failed |= bool(found)
    return failed


if __name__ == "__main__":
    sys.exit(main())
