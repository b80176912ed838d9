#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""oledctl glyph, bar and big, on a display of 16x4."""

from harness import case, check, finish, get, oledctl, put, same, says, shows, start, write

start("--module", "st7066u", "--size", "16x4")

# This glyph has no symmetry, so a mirrored or shifted reading shows.
ROWS = (24, 30, 31, 28, 16, 16, 18, 0)
VALUE = " ".join(f"{row:#04x}" for row in ROWS)
ART = "##...\n####.\n#####\n###..\n#....\n#....\n#..#.\n.....\n"
BINARY = ", ".join(f"{row:#07b}" for row in ROWS)
HEX = VALUE.replace(" ", ", ")
BYTES = repr(bytes(ROWS))


def defines(*arguments, stdin=b""):
    put("glyph3", "0 0 0 0 0 0 0 31")
    oledctl("glyph", "3", *arguments, stdin=stdin)
    same(get("glyph3"), VALUE)


for name, source in (
    ("dot art", ART),
    ("dot art of seven rows, indented, with CR LF and a BOM",
     "\ufeff\r\n XX___\r\n XXXX_\r\n XXXXX\r\n XXX__\r\n X____\r\n X____\r\n X__X_"),
    ("dot art with spaces for dark dots", "██\n████\n█████\n███\n█\n█\n█  █\n"),
    ("dot art in ones and zeroes", "1 1 0 0 0\n11110\n11111\n11100\n10000\n10000\n10010\n"),
    ("P1", "P1\n# by an editor\n5 8\n1 1 0 0 0\n11110 11111\n1110010000\n10000 10010 00000\n"),
    ("P4, with its spare bits set", b"P4\n# 1 2\n5 8\n\307\360\370\340\200\200\220\0"),
    ("P4 of seven rows", b"P4 5 7 \300\360\370\340\200\200\220"),
    ("an Arduino sketch", """#include <LiquidCrystal.h>
     LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2); // RS, E = {4}
     byte flag[8] = {\n  B11000, /* 1, 2 */\n  B11110, B11111, B11100, B10000, B10000, B10010,
     B00000,\n};\nvoid setup() { lcd.createChar(0, flag); }"""),
    ("an array in 0b, 0x and decimal", "{0b11000,0B11110,0x1F,0X1c,16,16,18,0}"),
    ("an array in a Markdown fence", f"```json\n{list(ROWS)}\n```\n"),
    ("a Python tuple", f"bell = ({BINARY})"),
    ("a tuple on several lines", "bell = (\n    " + BINARY.replace(" ", "  # a row\n    ") + "\n)"),
    ("a tuple with no brackets", f"bell = {BINARY}"),
    ("a list with a type", f"bell: list[int] = [{HEX}]"),
    ("a list in a list", f"font = [\n[{HEX}],\n]"),
    ("a list of strings", f"bell = {[f'{row:05b}' for row in ROWS]}"),
    ("bytearray()", f"bytearray([{HEX}])"),
    ("bytes() with a name", f"bell = bytes(({HEX}))"),
    ("a bytes literal", f"bell = {BYTES}"),
    ("a bytes literal in bytearray()", f"bytearray({BYTES})".replace("'", '"')),
    ("RPLCD's create_char()", f"lcd.create_char(0, ({BINARY}))"),
    ("MicroPython's custom_char()", f"lcd.custom_char(0, bytearray([{HEX}]))"),
    ("a whole Python program", f"""from RPLCD.gpio import CharLCD
     lcd = CharLCD(pin_rs=15, pins_data=[21, 22, 23, 24])
     bell = ({BINARY})
     lcd.create_char(0, bell)
     lcd.write_string('\\x00')"""),
):
    check(name, defines, "-", stdin=source)
check("an array as an argument", defines, f"{{ {HEX} }}")
check("bytes as an argument", defines, BYTES)
check("the attribute's value as arguments", defines, *VALUE.split())


@case
def _():
    """bytes that Python prints by name"""
    oledctl("glyph", "2", repr(bytes((0, 9, 10, 13, 4, 4, 4, 4))))
    same(get("glyph2"), "0x00 0x09 0x0a 0x0d 0x04 0x04 0x04 0x04")
    oledctl("glyph", "2", "--free")
    says(1, "is free", "glyph", "2")


@case
def _():
    """a glyph is printed as dot art, alone or with all the others"""
    same(oledctl("glyph", "3"), ART)
    assert f"glyph 2: free\nglyph 3:\n{ART}glyph 4: free" in oledctl("glyph")


for name, message, source in (
    ("nothing", "use --free", "\n"),
    ("art that is too wide", "line 2: 6 dots wide", ".....\n..##..\n"),
    ("art that is too narrow", "line 1: 4 dots wide", ".##.\n"),
    ("a stray character", "'%' is not a dot", "..%..\n"),
    ("a spreadsheet's empty cells", "line 2: a tab", "#\n\t#\t\t#\n"),
    ("too few rows", "only 3 of 8", "1, 2, 3"),
    ("too many rows", "more than 8", "{1, 2, 3, 4, 5, 6, 7, 8, 9}"),
    ("two arrays", "one glyph at a time", f"a[] = {{{HEX}}}; b[] = {{{HEX}}};"),
    ("two tuples", "one glyph at a time", f"a = ({HEX})\nb = ({HEX})"),
    ("a row over 31", "'0x20' is wider", "0x20,0,0,0,0,0,0,0"),
    ("a byte over 31", "'\\x20' is wider", BYTES.replace("x18", "x20")),
    ("bytes with no closing quote", "like \\x0e", BYTES[:-1]),
    ("a bare leading zero", "binary, octal or decimal", "010,0,0,0,0,0,0,0"),
    ("a row that is no number", "'B01210' is not a row", "B01210,0,0,0,0,0,0,0"),
    ("an image of another size", "is 8x8; crop", "P4 8 8 12345678"),
    ("a short P4", "do not match", "P4 5 8 1234567"),
    ("a short P1", "do not match", "P1 5 8 11000"),
    ("a PNG", "convert it", b"\211PNG\r\n"),
):
    check(name, says, 1, message, "glyph", "3", "-f-", stdin=source)
check("a slot that is not there", says, 2, "from 0 to 7", "glyph", "8", HEX)
check("a file and --free", says, 2, "not both", "glyph", "3", "--free", HEX)
check("a missing file", says, 1, "Check the path", "glyph", "3", "tests/missing")
check("none of those changed the glyph", same, get("glyph3"), VALUE)
put("glyph3", "")


def draws(arguments, *rows):
    write("\f")
    oledctl(*arguments.split())
    shows(*rows)


for value, row in (("0", ""), ("6/80", "█▏"), ("7/80", "█▍"), ("8/80", "█▋"), ("9/80", "█▊"),
                   ("35", "█████▋"), ("42.5%", "██████▊"), ("99.9", "█" * 15 + "▊"),
                   ("80/80", "█" * 16), ("101", "█" * 16), ("5/4", "█" * 16),
                   ("50% Vol", "Vol ██████")):
    check(f"a bar of {value}", draws, f"bar -r2 {value}", "", row)
for value in "-1", "1/0", "0/0", "nan", "1e1", "4,5", "":
    check(f"a bar of '{value}'", says, 2, "Write it like 42", "bar", value)
check("a bar with no value", says, 2, "needs a value", "bar")
check("a label that fills the row", says, 1, "keep it to 14", "bar", "1", "x" * 15)

# The full block, and strokes that are up, down or both.
STROKES = str.maketrans("FUDB", "█\U0001fb82▂〓")
for arguments, *rows in (
    ("0123", "FUF UF  BBF BBF", "FDF DFD FDD DDF"),
    ("45:67", "FDF FBB·FBB UUF", "  F DDF·FDF   F"),
    ("-a right -8.9°C", "     D FBF FBF°", "       FDF.DDF C"),
    ("01234", "FUFUF BBFBBFFDF", "FDFDFDFDDDDF  F"),
):
    check(f"big {arguments}", draws, f"big {arguments}", *(row.translate(STROKES) for row in rows))
check("a number that is too wide", says, 1, "shorten it", "big", "123456")
check("no number", says, 2, "needs a number", "big", "hello")
check("the bottom row", says, 1, "start higher", "big", "-r4", "1")


@case
def _():
    """big refuses beside six other blocks, but can share one of them"""
    write("\f\n\n▃▄▅▆▇▀")
    says(1, "blocks on other rows", "big", "1")
    shows("", "", "▃▄▅▆▇▀")
    write("\f\n\n▂▃▄▅▆▇")
    oledctl("big", "8")
    shows("█〓█", "█▂█", "▂▃▄▅▆▇")


@case
def _():
    """a bar beside a marquee's eight blocks moves by whole cells"""
    write("\f")
    put("marquee1", "▂▃▄▅▆▇▀▐")
    says(0, "whole cells", "bar", "-r2", "14/80")
    shows("▂▃▄▅▆▇▀▐", "██")
    put("marquee1", "")


@case
def _():
    """the user's glyphs keep their slots"""
    for slot in range(7):
        put(f"glyph{slot}", VALUE)
    says(1, "free 2 with 'oledctl glyph SLOT --free'", "big", "1")
    draws("bar 14/80", "██▊")
    put("glyph7", VALUE)
    says(0, "whole cells", "bar", "14/80")
    shows("██")


finish()
