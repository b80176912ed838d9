#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""The Python package, charoled.rplcd and now-playing.py, on a virtual display of 20x4."""

import contextlib
import os
import subprocess
import sys

os.environ.update(LD_LIBRARY_PATH="build/lib", PYTHONPATH="tools/python")
sys.path += ["tests/host/oledctl", "tools/python"]
import charoled  # noqa: E402
from charoled.rplcd import CharLCD, cleared, cursor  # noqa: E402
from harness import check, eventually, finish, get, put, same, shows, start  # noqa: E402

start("--module", "hd44780", "--size", "20x4")
put("marquee_step_ms", 10000)

LONG_TITLE = "Nina Simone - Feeling Good"
FULL_ROW = "abcdefghijklmnopqrst"
BELL = [4, 14, 14, 14, 31, 0, 4, 0]


@contextlib.contextmanager
def raises(kind, text=""):
    try:
        yield
    except kind as error:
        assert text in str(error), f"no {text!r} in {str(error)!r}"
    else:
        raise AssertionError(f"no {kind.__name__}")


def test_text_stays_text(display):
    display.show("\033[2J\f", "a\0b", "two\r\nlines\n", os.fsdecode(b"caf\xe9") + "\ud800")
    shows("^[[2J^L", "a^@b", "two lines", "café\ufffd")


def test_text_shows_the_same_however_it_was_saved(display):
    text = "Déjà vu\n5 €\n"
    display.show(text)
    shows("Déjà vu", "5 €")
    clean = display.read()
    variants = [text.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "cp1252")]
    variants += ["\ufeff" + text, text.replace("\n", "\r\n"), "De\u0301ja\u0300 vu\r5 €"]
    for variant in variants:
        display.show("stale")
        display.show(variant)
        same((variant, display.read()), (variant, clean))
    same(charoled.text_width("De\u0301ja\u0300"), 4)


def test_wrapping_aligning_and_cutting(display):
    same(display.show("The door of the garage is open", wrap=True, align="right"), True)
    same(display.row(3, "centre", align="centre"), True)
    same(display.row(4, "too long", column=3, width=3), False)
    shows("     The door of the", "      garage is open", "       centre", "  too")
    same(display.show(1, 2, 3, 4, 5), False)


def test_a_bar_and_big_digits(display):
    display.bar(1, 0.42, label="Vol")
    display.bar(2, 7, column=11)
    shows("Vol ██████▋", "          ██████████")
    display.show()
    display.big(3, "1.0", column=2)
    rows = display.read()
    same([row[0] + row[12:] for row in rows], [" " * 9] * 4)
    assert "█" in rows[2] and "█" in rows[3], rows


def test_a_title_scrolls_until_its_row_is_replaced(display):
    same(display.row(1, LONG_TITLE, scroll=True), True)
    same(get("marquee1"), LONG_TITLE)
    display.row(1, "")
    shows("")


def test_a_mistake_changes_nothing(display):
    display.show("as it was")
    for text, mistake in (
        ("1 to 4", lambda: display.row(5, "x")),
        ("1 to 4", lambda: display.row(0, "x")),
        ("no row -1", lambda: display.row(-1, "x")),
        ("no row 4294967297", lambda: display.row(2**32 + 1, "x")),
        ("one column", lambda: display.row(1, "x", width=0)),
        ("'middle'", lambda: display.show("x", align="middle")),
        ("not both", lambda: display.show("x", wrap=True, scroll=True)),
        ("0 to 1", lambda: display.bar(1, float("nan"))),
        ("", lambda: display.big(1, "123456789")),
        ("0 to 31", lambda: display.set_glyph(0, [256] * 8)),
        ("underline", lambda: display.set("cursor_style", "round")),
        ("NUL", lambda: display.get("rows\0")),
    ):
        with raises(ValueError, text):
            mistake()
    with raises(ZeroDivisionError), display.page() as page:
        page.row(1, "half a page")
        page.bar(2, 1 / 0)
    with raises(ValueError, "closed"):
        page.row(1, "late")
    shows("as it was")


def test_attributes_and_glyphs(display):
    assert {"backlight", "marquee4"} <= set(display.attributes())
    display.set("backlight", False)
    bell = display.set_glyph(1, BELL)
    box = display.set_glyph(2, "#####\n" + "#...#\n" * 6 + "#####\n")
    display.show(bell + box)
    shows("\uf001\uf002")
    same(get("glyph2"), "0x1f" + " 0x11" * 6 + " 0x1f")
    same((display.get("backlight"), get("backlight")), ("0", "0"))
    display.set("backlight", True)
    same((display.get_glyph(1), display.get_glyph(3)), (BELL, None))
    display.write("\f\033[2;3Hraw")
    shows("", "  raw")
    with raises(charoled.Error, "colour"):
        display.get("colour")


def test_an_alert_covers_the_display_until_it_ends(display):
    display.row(1, LONG_TITLE, scroll=True)
    with contextlib.suppress(ZeroDivisionError), display.alert("Door open") as alert:
        display.show("newest")
        alert.bar(4, 0.5)
        shows("Door open", "", "", "██████████")
        raise ZeroDivisionError
    shows("newest")

    alert = display.alert("The door of the garage is open")
    shows("The door of the", "garage is open")
    del alert
    shows("newest")


def test_both_of_rplcds_constructors_are_accepted(display):
    display.row(1, "an old marquee that is too long", scroll=True)
    same(CharLCD("PCF8574", 0x27).lcd, (4, 20, 8))
    shows("")
    same(CharLCD("MCP23017", 0x20, {"gpio_bank": "A"}, 1, 16, 2).lcd.cols, 16)
    same(CharLCD(10, 15, 18, 16, [21, 22, 23, 24], None, "active_low", True, 8, 1).lcd, (1, 8, 8))
    same(CharLCD(numbering_mode=11, pin_rs=7, pin_e=8, pins_data=[1, 2, 3, 4], rows=2).lcd.rows, 2)
    with raises(TypeError, "'colums'"):
        CharLCD(i2c_expander="PCF8574", address=0x27, colums=16)


def test_line_breaks(display):
    for text, rows, position in (
        ("ab\ncd\rE", ("ab", "E cd"), (1, 1)),
        (FULL_ROW + "\r\nA\n\rB", (FULL_ROW, "A", "B"), (2, 1)),
        (FULL_ROW + "\nA", (FULL_ROW, "", "A"), (2, 1)),
        (FULL_ROW * 4 + "AB", ("AB" + FULL_ROW[2:], *[FULL_ROW] * 3), (0, 2)),
    ):
        rplcd = CharLCD()
        rplcd.write_string(text)
        shows(*rows)
        same(rplcd.cursor_pos, position)

    # The controller's memory goes on from row 1 to row 3.
    rplcd = CharLCD(auto_linebreaks=False)
    rplcd.write_string(FULL_ROW + "uv")
    rplcd.crlf()
    rplcd.write_string("A")
    shows(FULL_ROW, "A", "uv")


def test_the_cursor_the_backlight_and_hiding_the_text(display):
    rplcd = CharLCD(backlight_enabled=False)
    with cursor(rplcd, 1, 2):
        rplcd.write_string("text")
    rplcd._set_cursor_mode("line")
    same((get("cursor_position"), get("cursor_style")), ("2 7", "underline"))
    same(get("backlight"), "0")

    rplcd._set_backlight_enabled(True)
    rplcd.display_enabled = False
    rplcd.write_string("!")
    shows("")
    same(get("backlight"), "1")
    rplcd.display_enabled = True
    rplcd.cursor_mode = "blink"
    shows("", "  text!")
    same((get("cursor_position"), get("cursor_style")), ("2 8", "blink"))

    for name, value in (("cursor_pos", (4, 0)), ("cursor_pos", 3), ("cursor_mode", "block")):
        with raises(ValueError):
            setattr(rplcd, name, value)
    rplcd.close(clear=True)
    shows("")


def test_shifts_and_writing_backwards(display):
    rplcd = CharLCD()
    rplcd.write_string("one\r\ntwo")
    rplcd.shift_display(-1)
    shows("ne", "wo", " " * 19 + "o", " " * 19 + "t")

    with cleared(rplcd):
        rplcd.text_align_mode = "right"
        rplcd.write_string("\rabc")
    shows(" " * 17 + "cba")

    rplcd = CharLCD()
    rplcd.cursor_pos = (0, 10)
    rplcd.write_shift_mode = "display"
    rplcd.write_string("a b")
    shows("       a b")
    rplcd.home()
    shows("          a b")


def test_other_cells_are_left_to_other_programs(display):
    rplcd = CharLCD(cols=16, rows=2)
    display.row(2, "another's")
    rplcd.write_string("mine")
    shows("mine", "another's")


def now_playing():
    return subprocess.Popen([sys.executable, "-B", "tools/examples/now-playing.py"],
                            stdin=subprocess.PIPE, bufsize=0)


def test_now_playing_takes_any_title(display):
    with now_playing() as player:
        player.stdin.write(b"\xef\xbb\xbfPlaying|1|2|Caf\xe9\r\n")
        eventually(shows, "Café", "▶ 0:00 ██████▍")
        player.stdin.write(b"Playing|" + b"9" * 400 + b"|1|\0\xff\r" + b"long" * 2000 + b"\n\n")
        player.stdin.write("Playing|83000000|332000000|Björk\033 - Jóga\n".encode())
        eventually(shows, "Björk  - Jóga", "▶ 1:23 ███▏")
        player.stdin.write(b"Paused|5000000||A title | too long for twenty columns\n")
        eventually(shows, "A title | too long f", "⏸ 0:05")
    same(player.returncode, 0)
    shows("", "⏸ 0:05")


def test_now_playing_reads_utf_16_and_ends_its_marquee_when_it_is_stopped(display):
    with now_playing() as player:
        player.stdin.write("Paused|0|0|Jóga, which is too long for a row\r\n".encode("utf-16"))
        eventually(shows, "Jóga, which is too l", "⏸ 0:00")
        player.terminate()
        same(player.wait(), 0)
    shows("", "⏸ 0:00")


for name, test in list(globals().items()):
    if name.startswith("test_"):
        with charoled.Display() as opened:
            opened.clear()
            check(name.removeprefix("test_").replace("_", " "), test, opened)
finish()
