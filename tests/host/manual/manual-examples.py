#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Runs the manual's examples that need no kernel and no root, on a virtual 16x2 display.

Each page begins with an empty display. Its examples then follow in the page's order, and each
finds the display as the one before left it.
"""

import re
import socket
import sys
import tempfile
import textwrap
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "oledctl"))

from blocks import ROOT, example  # noqa: E402
from harness import finish, same, start  # noqa: E402
from steps import (bash, cleared, enter, in_source, interrupted, matches, on_20x4,  # noqa: E402
                   prints, python, repeated, reset_display, saved, try_example, typed, within)

SHOWS_HOST = interrupted(re.escape(socket.gethostname().partition(".")[0][:8]), check=matches)
OLD_PROGRAM = "import old_driver\nold_driver.on_smbus().text(0, 'Kitchen')\n"
BIG_12_34 = "\U0001fb82█  〓〓█·〓〓█ █▂█", "▂█▂ █▂▂·▂▂█   █"
HEART = "0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00"
HEART_ART = ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n"


def starts_preview(commands, *last_words):
    """The commands are typed into the shell that the example starts."""
    def check_last_screen(script):
        Path("typed").write_text(commands)
        output = bash(f"exec <typed 2>&1\n{script}")
        same(output.split()[-len(last_words):], list(last_words))
    return in_source(check_last_screen)


def runs_one_test(text):
    """This is itself one of the tests of "make check", so that gets a list with another one."""
    test = Path("readme-example.sh").resolve()
    test.write_text("#!/bin/sh\necho 'TAP version 13'; echo 1..1; echo ok 1\n")
    test.chmod(0o755)
    script = f"unset TEST; MAKEFLAGS=HOST_TESTS={test} {text.strip()} 2>&1"
    in_source(prints("1 passed, 0 failed"))(script)


def readme():
    Path("my-old-program.py").write_text(OLD_PROGRAM)
    try_example("README", "make preview", starts_preview(example("README", "echo Hello"), "Hello"))
    try_example("README", "make check", runs_one_test)
    try_example("README", "oledctl alert", repeated(interrupted("The door is open")))
    try_example("README", "import charoled", python("Nina Simone - Fe", "▶ █████▊"))
    try_example("README", "oledctl clear", typed())
    try_example("README", "my-old-program.py", typed("Kitchen"))
    try_example("README", "make help", in_source(prints("make install ", "make check ")))
    try_example("index", "echo", cleared(typed("21°C")))


def first_steps():
    uses_tools = ("oledctl get font_table_active | oledctl print\n"
                  "python3 -c 'import charoled; charoled.Display().row(2, \"Python\")'")
    try_example("first-steps", "make preview", starts_preview(uses_tools, "a00", "Python"))
    try_example("first-steps", "echo Kitchen", typed("Kitchen", "21°C"))
    try_example("first-steps", "Kraków", typed("21°C", "Kraków ♥ 5 €"))
    try_example("first-steps", "oledctl status", prints("|Kraków ♥ 5 €    |"))
    try_example("first-steps", "oledctl bar", typed("    Washing", "█████████▋"))
    try_example("first-steps", "--scroll", typed("The washing will", "█████████▋"))
    try_example("first-steps", "oledctl clear", typed())
    try_example("first-steps", "oledctl glyph",
                typed("\uf001 Tea is ready", glyph1="0x0a 0x0a 0x00 0x1e 0x13 0x13 0x1e 0x00"))
    try_example("first-steps", "import charoled", saved("tea.py"))
    try_example("first-steps", "python3 tea.py", typed("Tea is ready", prints="Brewing|████████\n"))


def is_kitchen_c(text):
    assert (ROOT / "tools/examples/kitchen.c").read_text().expandtabs().endswith(text)
    saved("kitchen.c", typed("Kitchen", "21°C"), "cc -Wall kitchen.c && ./a.out")(text)


def replaces_import(new_line):
    old_line = example("programs", "from RPLCD import")
    program = old_line + 'i2c.CharLCD("PCF8574", 0x27, cols=16, rows=2).write_string("Ported")'
    cleared(python("Ported"))(program.replace(old_line, new_line))


def is_not_held_back(command):
    """The program's output is shown while its input is still open."""
    return cleared(within(f"(echo First; sleep 600) | {command} | oledctl print --follow",
                          interrupted("First")))


def programs():
    try_example("programs", "echo Kitchen", typed("Kitchen", "21°C"))
    try_example("programs", "date +%H:%M", typed("Kitchen", "12:34"))
    try_example("programs", "[2H", typed("Kitchen", "12:34:56"))
    try_example("programs", "display.alert",
                python("Nina Simone - Fe", "Vol █████", prints="Kitchen|21°C\nDoor open|\n"))
    try_example("programs", "display.page()",
                python(BIG_12_34[0] + "\uf000", BIG_12_34[1], blank_timeout="600"))
    try_example("programs", "display = open(", python("Kitchen", "21°C"))
    try_example("programs", "lcd.write_string", python("Kraków", "21°C"))
    try_example("programs", "rplcd as i2c", replaces_import)
    try_example("programs", "#include", cleared(is_kitchen_c))
    try_example("programs", "./countdown", interrupted(r"^Tea\n0:0\d", check=matches))
    try_example("programs", "writeFileSync",
                cleared(saved("a.js", typed("Kitchen 21°C", "Feeling Good"), "node a.js")))
    try_example("programs", "-t lcd |", cleared(typed("Post^[c is here")))
    try_example("programs", "lcd/top", typed("Garden", "12°C"))
    try_example("programs", "grep --line-buffered", is_not_held_back("{} ."))
    try_example("programs", "python3 -u", is_not_held_back("{} -c 'while 1: print(input())'"))
    try_example("programs", "stdbuf -oL", is_not_held_back("{} cut -c 1-16"))
    try_example("programs", "dialog", on_20x4("┌──────────────────┐", "│ Backup done      │"))
    try_example("programs", "watch -t date", interrupted("12:34:56"))
    try_example("programs", "tput cnorm",
                cleared(within("{} >/dev/oled0", typed(cursor_style="underline"))))
    try_example("programs", "Playing|", cleared(interrupted("A title too long", "▶ 1:23 ██▏")))
    try_example("programs", "playerctl", interrupted("Björk - Jóga", "⏸ 0:05"))


def status_pages():
    try_example("status-pages", "oledctl pages", SHOWS_HOST)
    try_example("status-pages", "cpu clock", cleared(interrupted(r"Load +\d", check=matches)))


def existing_programs():
    Path("clock.py").write_text(OLD_PROGRAM)
    try_example("existing-programs", "oledctl run -- python3 clock.py", typed("Kitchen"))
    try_example("existing-programs", "python3 -c", typed("21°C"))
    try_example("existing-programs", "--size 20x4 -- python3", prints("Kitchen".ljust(20) + "\n"))
    try_example("existing-programs", "| cat", prints("Kraków 21°C"))
    try_example("existing-programs", "def test_",
                saved("test_a.py", prints("1 passed"), "python3 -m pytest --basetemp=t test_a.py"))


def without_waiting(then):
    return lambda text: then("sleep() { :; }\n" + re.sub(r"-time \d+", "-time 0.01", text))


def oledctl_text():
    Path("russian.txt").write_text("Привет", encoding="cp1251")
    try_example("oledctl", "oledctl --help", prints("  setup ", "  preview "))
    try_example("oledctl", "oledctl print --help", prints("--row=ROW"))
    try_example("oledctl", "man oledctl", prints("-r, --row=ROW"))
    pattern = example("oledctl", "|1äöü")
    try_example("oledctl", "oledctl test", prints(textwrap.indent(pattern, "  ")))
    try_example("oledctl", "--align right 21°C", typed("Kitchen", "            21°C"))
    try_example("oledctl", "--width 5", typed("Kitchen      45%", "12:30       21°C"))
    try_example("oledctl", "oledctl print ''", typed("", "12:30       21°C"))
    try_example("oledctl", "Thursday", typed("    Thursday", "  24 December"))
    try_example("oledctl", "CP1251",
                lambda text: typed("Привет", "  24 December")(text.replace("FILE", "russian.txt")))
    try_example("oledctl", "for step in", without_waiting(typed("Rinsing", "Spinning")))
    try_example("oledctl", "Light showers", typed("Light showers in", "the afternoon"))
    try_example("oledctl", "Nina Simone", typed("Nina Simone - Fe", "the afternoon"))
    try_example("oledctl", "Sinnerman", typed("Nina Simone - Fe", "07: Sinnerman, l"))
    try_example("oledctl", "oledctl clear", typed())


def scrolls(title):
    return typed(title[:16], marquee1=title)


def oledctl_other_commands():
    Path("heart.pbm").write_text("P1 5 8\n" + HEART_ART.replace(".", "0").replace("#", "1"))
    try_example("oledctl", "oledctl alert", without_waiting(typed("Kitchen")))
    try_example("oledctl", "oledctl bar", typed("██████▊", "Copy ████"))
    try_example("oledctl", "oledctl big 12:34", typed(*BIG_12_34))
    try_example("oledctl", "-8.5°C", typed("▂ █〓█ █〓〓°", "  █▂█.▂▂█ C"))
    try_example("oledctl", "<<'END'", typed("I \uf001 Linux", glyph1=HEART))
    try_example("oledctl", "heart.pbm", cleared(typed(glyph1=HEART)))
    try_example("oledctl", "{0,10,31", cleared(typed(glyph1=HEART)))
    try_example("oledctl", "oledctl glyph 1", prints(HEART_ART))
    try_example("oledctl", "oledctl glyph", prints(".#.#."))
    try_example("oledctl", "--free", typed(glyph1=""))
    try_example("oledctl", "oledctl set", typed(prints="600\n", blank_timeout="600"))
    try_example("oledctl", "uconv", scrolls(example("oledctl", "zhou jie").strip()))
    try_example("oledctl", "kakasi", typed(example("oledctl", "yoru ni").strip()))
    try_example("oledctl", "uconv", lambda text: typed("aiyu - bomnal")(
        re.sub("'.*?'", "'아이유 - 봄날'", text, count=1)))


def man_page():
    Path("motd").write_text("Debian comes with no warranty, to the extent permitted by law.")
    try_example("man", "Kitchen", typed("    Kitchen", "            21°C"))
    try_example("man", "alert", without_waiting(typed("    Kitchen", "            21°C")))
    try_example("man", "bar", typed("    Kitchen", "Copy ████"))
    try_example("man", "big", typed(*BIG_12_34, blank_timeout="600"))
    try_example("man", "motd", lambda text: without_waiting(typed("by law."))(
        text.replace("/etc/motd", "motd")))
    try_example("man", "glyph", typed("I \uf001 Linux", glyph1=HEART))
    try_example("man", "mosquitto_sub", typed("Post^[c is here"))


def joins_a_kernel_tree(text):
    bash("mkdir -p linux/drivers/auxdisplay && cd linux\n"
         f"ln -s '{ROOT}/drivers/auxdisplay/charoled' drivers/auxdisplay\n{text}")
    kconfig = Path("linux/drivers/auxdisplay/Kconfig").read_text().split('"')[1]
    folder = Path("linux/drivers/auxdisplay/Makefile").read_text().split()[-1]
    assert "config CHAROLED\n" in Path("linux", kconfig).read_text()
    assert Path("linux/drivers/auxdisplay", folder, "Makefile").exists()


def other_pages():
    try_example("installing", "obj-y", joins_a_kernel_tree)
    try_example("device", "sync /dev/oled0", prints("Kitchen         \n21°C            \n"))
    try_example("device", "Powered off",
                typed("Kitchen", "21°C", shutdown_message="Powered off\nSafe to unplug"))
    try_example("device", "stty size", prints("2 16\n"))
    try_example("device", "tput cols", prints("16\n"))
    try_example("recovery", "033c", typed())
    try_example("recovery", "refresh_interval", typed(refresh_interval="60", blank_timeout="600"))
    try_example("troubleshooting", "iconv",
                within(r"printf '\377\376H\0i\0' | {} >/dev/oled0", typed("Hi")))


start("--module", "nhd-0216szw")
with tempfile.TemporaryDirectory() as folder:
    enter(folder)
    for try_page in (readme, first_steps, programs, status_pages, existing_programs, oledctl_text,
                     oledctl_other_commands, man_page, other_pages):
        reset_display()
        try_page()
finish()
