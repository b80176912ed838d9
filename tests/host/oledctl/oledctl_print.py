#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""oledctl print and clear, on a display of 20x4."""

import os
import subprocess
import time
import unicodedata

from harness import (OLEDCTL, SYSFS, case, check, eventually, finish, get, oledctl, put, running,
                     same, says, shows, start, write)

start("--module", "nhd-0420dzw")
put("marquee_step_ms", 10000)

TITLE = "Nina Simone - Feeling Good"
CAFE = "café “5€”"


def fill():
    write("\033cone\ntwo\nthree\nfour")


def draws(row, *arguments, stdin=b""):
    """Only row 2 changes."""
    fill()
    oledctl("print", "--row", "2", *arguments, stdin=stdin)
    shows("one", row, "three", "four")


def warns(message, stdin, *rows):
    fill()
    says(0, message, "print", "-r3", "-aright", stdin=stdin)
    shows("one", "two", *(row.rjust(20) for row in rows), *["four"][len(rows) - 1:])


for name, row, *arguments in (
    ("arguments are joined", "Hello, world", "Hello,", "world"),
    ("the rest of the row is cleared", "t", "t"),
    ("empty text clears the row", "", ""),
    ("centre", "        mid", "--align", "centre", "mid"),
    ("center, after the text", "        four", "four", "--align=center"),
    ("a full row does not wrap", "12345678901234567890", "12345678901234567890"),
    ("a negative number is no option", "-5°C", "-5°C"),
    ("text after -- is no option", "--help -f", "--", "--help", "-f"),
    ("a command's name is text", "status", "status"),
    ("a tab", "a       b", "a\tb"),
    ("a voiced kana is two cells", "カ゛ス".rjust(20), "-a", "right", "ガス"),
    ("an emoji sequence is one", "<👍🏳👨>".rjust(20), "-a", "right", "<👍🏽🇩🇪👨‍👩‍👧>"),
    ("what stands for several is spelled out", "IV 5kg 3m² 1 1/5", "Ⅳ 5㎏ 3㎡ 1⅕"),
    ("but not what the driver draws", "½²µ°…ﬁ℃ｱ".rjust(20), "-a", "right", "½²µ°…ﬁ℃ｱ"),
    ("Hebrew reads from the right edge", "בוט רקוב".rjust(20), "בוקר טוב"),
    ("its numbers do not, and its brackets turn", "(21°C) םח םוי".rjust(20), "יום חם (21°C)"),
    ("its vowel points take no cell", "םולש".rjust(20), "שָׁלוֹם"),
    ("in a Latin line it stays at the left", "Now: בוט רקוב", "Now: בוקר טוב"),
    ("a mark sets the direction", "בוט FM".rjust(20), "\u200fFM טוב"),
    ("--align wins", "בוט רקוב", "-a", "left", "בוקר טוב"),
    ("--no-reorder", "בוקר טוב", "--no-reorder", "בוקר טוב"),
    ("a glyph has no direction", "בוט \uf001".rjust(20), "\uf001 טוב"),
    ("escapes are shown, not obeyed", "^[[2J^[c", "\033[2J\033c"),
    ("and so are control characters", "a^Lb^Hc^Nd^A", "a\fb\bc\016d\1"),
    ("and C1 controls", "?2J??0;x", "\x9b2J\x85\x9d0;x"),
    ("--column keeps what is before it", "twX", "--column", "3", "X"),
    ("--width keeps what is after it", "Xwo", "--width", "1", "X"),
    ("and clears what the text leaves", "t o", "-c2", "--width=1", ""),
    ("text is aligned within them", "two    mid", "-c5", "--width=9", "-a", "centre", "mid"),
    ("the last column", "two" + "!".rjust(17), "-c20", "!"),
):
    check(name, draws, row, *arguments)

for name, stdin in (
    ("UTF-8", CAFE + "\n"),
    ("a byte-order mark", CAFE.encode("utf-8-sig")),
    ("CR LF", CAFE + "\r\n"),
    ("CR CR LF", CAFE + "\r\r\n"),
    ("trailing blanks", CAFE + " \t\n"),
    ("NFD", unicodedata.normalize("NFD", CAFE)),
    ("invisible characters", "ca\xadfé \u200b“5€”"),
    ("UTF-16LE", f"\ufeff{CAFE}\r\n".encode("utf-16-le")),
    ("UTF-16BE", f"\ufeff{CAFE}".encode("utf-16-be")),
    ("unmarked UTF-16", CAFE.encode("utf-16-le")),
    ("UTF-32", CAFE.encode("utf-32")),
    ("a final NUL", CAFE + "\0"),
    ("NULs for padding", CAFE + "\0" * 4),
    ("a final NUL in UTF-16", f"{CAFE}\0".encode("utf-16-le")),
    ("DOS's end of file", CAFE + "\x1a"),
):
    for option in "--file=-", "--follow":
        check(f"{option} with {name}", draws, CAFE.rjust(20), "-a", "right", option, stdin=stdin)

check("a file over 64 KiB may be cut in a character", draws, "é", stdin="é" + " " * 65533 + "é")
check("a surrogate pair", draws, "𠀀!".rjust(20), "-aright", stdin="𠀀!".encode("utf-16"))
check("UTF-16 whose only NUL is its last byte", draws, "мир", stdin="мир\n".encode("utf-16-le"))
check("Windows-1252 is a guess, and is said to be", warns, "line 2 of standard input is not",
      "é\r\n".encode() + CAFE.encode("cp1252"), "é", CAFE)
check("an overlong ESC is not obeyed", warns, "not UTF-8", b"\300\233c", "À›c")
check("long text is cut, with a pointer to --scroll", warns, "--scroll", TITLE, TITLE[:20])
check("a voiced kana is not cut in half", warns, "cut at 20", "x" * 19 + "ガ", "x" * 19)
check("long Hebrew loses its end", warns, "cut at 20", "אבגדהוזחטיכלמנסעפצקרשת",
      "רקצפעסנמלכיטחזוהדגבא")
check("spare lines are left out, and nothing scrolls", warns, "left out", "1\n2\n3\n", "1", "2")


@case
def _():
    """each line takes a row, and empty lines at the end take none"""
    fill()
    oledctl("print", stdin="a\r\n\r\nc\r\n\r\n")
    shows("a", "", "c", "four")


@case
def _():
    """a Latin-1 argument"""
    fill()
    says(0, "iconv -f", "print", b"3\260C")
    shows("3°C", "two", "three", "four")


@case
def _():
    """text is cut at --width, even in insert mode"""
    write("\033c0123456789\033[4h")
    says(0, "cut at 3 columns", "print", "-c3", "--width=3", "abcd")
    shows("01abc56789")


def shares(before, after, *rows):
    """Another program writes before and after oledctl."""
    write("\033c" + before)
    oledctl("print", "quiz")
    write(after)
    shows("quiz", *rows)


check("another program's cursor stays", shares, "\033[3;2Ha", "b", "", " ab")
check("and its pending wrap", shares, "\033[2;20Ha", "b", "a".rjust(20), "b")
check("and its pending scroll", shares, "\033[3;4r\033[3Ha\nb\n", "c", "", "b", "c")
check("and its origin mode", shares, "\033[3;4r\033[?6h", "\033[Ha", "", "a")
check("and its line drawing", shares, "\033[2H\033)0\016", "q", "─")
check("and its insert mode", shares, "old text\033[2Hb\r\033[4h", "a", "ab")


def wraps(text, *rows, options=()):
    """A single page is not waited for, or this would take an hour."""
    fill()
    oledctl("print", "--wrap", "--page-time=3600", *options, text)
    shows(*rows)


for name, *arguments in (
    ("words stay whole", "Light showers expected tomorrow afternoon",
     "Light showers", "expected tomorrow", "afternoon"),
    ("a word may end at the edge", "Twenty letters, just so", "Twenty letters, just", "so"),
    ("one longer than a row is broken", "A Donaudampfschifffahrtskapitän",
     "A", "Donaudampfschifffahr", "tskapitän"),
    ("a no-break space holds", "Rain expected, 125\xa0mm", "Rain expected,", "125\xa0mm"),
    ("unless a word would be broken", "Light\xa0showers\xa0expected",
     "Light\xa0showers", "expected"),
    ("lines stay lines", "a\n\n  b", "a", "", "  b"),
    ("cells are counted, not characters", "ガス" * 4 + " ガスガスガ", "カ゛ス" * 4, "カ゛スカ゛スカ゛"),
    ("a row of Latin keeps the direction of its Hebrew line", "בוקר טוב לכל העולם Radio 88 FM!",
     "  םלועה לכל בוט רקוב", "        !Radio 88 FM"),
    ("no text clears the rows", ""),
):
    check(f"--wrap: {name}", wraps, *arguments)
check("--wrap from a row down, and aligned", wraps, "Light showers   expected  ",
      "one", "two", "       Light showers", "          expected", options=("-r3", "-aright"))
check("--wrap within columns", wraps, "Light rain today",
      "one    Light rain", "two    today", "three", "four", options=("-c8", "--width=10"))


@case
def _():
    """--wrap shows the first page first"""
    fill()
    with running("print", "-w", "--page-time=3600", "-r4", TITLE):
        eventually(shows, "one", "two", "three", "Nina Simone -")


@case
def _():
    """each page has its time, and the last stays"""
    began = time.monotonic()
    oledctl("print", "-w", "--page-time=0.1", "-r4", TITLE)
    assert time.monotonic() - began >= 0.2
    shows("one", "two", "three", "Feeling Good")


def scrolls(text, marquee, row, *options):
    oledctl("print", "-s", "-r2", *options, text)
    same(get("marquee2"), marquee)
    shows("one", row, "three", "four")


fill()
check("a long line scrolls", scrolls, TITLE, TITLE, TITLE[:20])
check("a line that fits is plain text", scrolls, "x" * 20, "", "x" * 20)
check("a marquee is spelled as a row is", scrolls, "Ⅳ\t\033[2J12345678",
      "IV      ^[[2J12345678", "IV      ^[[2J1234567")
check("and reordered", scrolls, "בוקר טוב לכל העולם 2026", "2026 םלועה לכל בוט רקוב",
      "2026 םלועה לכל בוט ר")
check("it takes 1,000 characters of four bytes", scrolls, "𝐋" * 1000, "𝐋" * 1000, "𝐋" * 20)
check("and is cut there", says, 0, "1000 characters", "print", "-s", "-r2", "𝐋" * 1001)
check("a marquee in the way", says, 0, f"echo > {SYSFS}/marquee2", "print", "-r2", "new")
put("marquee2_columns", "5 18")
check("text beside a marquee gives no warning", oledctl, "print", "-r2", "07: " + "." * 14 + "<>")
check("a long line keeps to its columns", scrolls, TITLE, TITLE, f"07: {TITLE[:14]}<>")
check("and so does a short one", scrolls, "Sinnerman", "     Sinnerman", "07:      Sinnerman<>",
      "-aright")
check("--column moves the marquee", scrolls, TITLE, TITLE, "07Nina............<>",
      "-c3", "--width=4")
check("and a line that fits there ends it", scrolls, "ab", "", "07ab  ............<>",
      "-c3", "--width=4")


@case
def _():
    """clear removes text, marquees and modes, and keeps settings and glyphs"""
    oledctl("print", "-s", "-c5", TITLE)
    put("glyph0", "1 2 3 4 5 6 7 8")
    write("\033[3;4r\033[?6h\033(0")
    oledctl("clear")
    shows()
    write("q")
    shows("q")
    same((get("marquee1_columns"), get("marquee_step_ms"), get("glyph0")[:4]),
         ("1 20", "10000", "0x01"))


fill()
for name, status, message, *arguments in (
    ("a row that is not there", 1, "from 1 to 4", "-r5", "x"),
    ("a column that is not there", 1, "from 1 to 20", "-c21", "x"),
    ("a width past the edge", 1, "a width of 6 from column 15", "-c15", "--width=7", "x"),
    ("a wrong row for --follow, before any input", 1, "from 1 to 4", "--follow", "-r5"),
    ("row 0", 2, "top row is 1", "-r0", "x"),
    ("a row that is no number", 2, "not a row", "-r2x", "x"),
    ("column 0", 2, "from 1 to 40", "-c0", "x"),
    ("a negative width", 2, "from 1 to 40", "--width=-1", "x"),
    ("a wrong alignment", 2, "left, centre or right", "-a", "middle", "x"),
    ("text and a file", 2, "not both", "-f", "-", "x"),
    ("text and --follow", 2, "takes no text", "--follow", "x"),
    ("--wrap and --scroll", 2, "not both", "-ws", "x"),
    ("--page-time alone", 2, "only --wrap", "--page-time=1", "x"),
    ("a missing file", 1, "Check the path", "-f", "tests/missing"),
    ("a directory", 1, "Is a directory", "-f", "tests"),
    ("a directory for --follow", 1, "Is a directory", "-Ff", "tests"),
    ("a binary file", 1, "is not text", "-f", OLEDCTL),
    *((f"a page time of '{seconds}'", 2, "like 2 or 0.5", "-w", "--page-time", seconds, "x")
      for seconds in ("0", "-1", "1,5", "nan", "1e9", "")),
):
    check(name, says, status, message, "print", *arguments)
check("a NUL inside", says, 1, "no NUL inside", "print", stdin="raspberrypi,5-model-b\0brcm,bc\0")


@case
def _():
    """a terminal for input"""
    master, slave = os.openpty()
    done = subprocess.run([OLEDCTL, "print"], stdin=slave, stderr=subprocess.PIPE)
    assert done.returncode == 2 and b"needs text" in done.stderr


for dialect, *arguments in (("charlcd", "print", "x"), ("pertelian", "print", "-s", TITLE),
                            ("charlcd", "clear")):
    put("dialect", dialect)
    check(f"{arguments[0]} in the {dialect} dialect", says, 1,
          f"{dialect} dialect. To draw on it, run\n  echo vt100 > {SYSFS}/dialect", *arguments)
put("dialect", "vt100")
check("none of those changed the screen", shows, "one", "two", "three", "four")

put("blank", 1)
check("a blanked display", says, 0, f"echo 0 > {SYSFS}/blank", "print", "x")
finish()
