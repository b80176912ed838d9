#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""The command line of oledctl, its help and completion, and get and set."""

import re
import subprocess
from pathlib import Path

from harness import case, check, finish, get, oledctl, put, run, same, says, shows, start, write

start("--module", "nhd-c0216cz")

COMMANDS = re.findall(r"^COMMAND\((\w+)\)", Path("tools/oledctl/commands/list.h").read_text(), re.M)
HELP = {command: oledctl(command, "--help") for command in COMMANDS}


def options_of(command):
    return re.findall(r"^  (?:-., |    )(--[\w-]+)", HELP[command], re.M)


@case
def _():
    """--help lists every command, and each has help of its own that fits a terminal"""
    same(re.findall(r"^  ([a-z]+) ", oledctl("--help"), re.M), COMMANDS)
    for command, text in HELP.items():
        assert text.startswith(f"Usage: oledctl {command} "), command
        same(oledctl("help", command), text)
        same([line for line in text.splitlines() if len(line) > 80], [])


@case
def _():
    """the man page has every command and option"""
    page = Path("tools/oledctl/oledctl.1").read_text().replace("\\-", "-")
    same([name for name in COMMANDS if not re.search(rf'^\.SS "?{name}\b', page, re.M)], [])
    same([option for name in COMMANDS for option in options_of(name) if option not in page], [])


@case
def _():
    """--version, wherever it stands"""
    version = re.search(r"\((.*)\)", Path("tools/packaging/debian/changelog").read_text())[1]
    for arguments in ["--version"], ["print", "-V"], ["-h", "-V"]:
        same(oledctl(*arguments), f"oledctl (charoled) {version}\n")


def prints_on_row_2(arguments):
    write("\f")
    oledctl(*arguments.split())
    shows("", "x")


for arguments in ("-r 2 print x", "-d0 --row=2 -- print x", "print x -r2 -d oled0",
                  "print -d /dev/oled0 -r1 -r2 x", "--a left --d 0 --r 2 --n --s print x",
                  "print --ro 2 --w --p 1 x"):
    check(f"oledctl {arguments}", prints_on_row_2, arguments)

for name, message, *arguments in (
    ("no command", "Usage:"),
    ("an unknown command", "no command 'wipe'", "wipe"),
    ("an unknown command before a known one", "no command 'wipe'", "wipe", "print", "x"),
    ("a stray argument", "takes only options", "test", "1"),
    ("a missing value", "--row needs a value", "print", "x", "--row"),
    ("a value for a switch", "--wrap takes no value", "print", "--wrap=1", "x"),
    ("an unknown option", "put -- before it", "print", "-Z"),
    ("another command's option", "print takes no --free", "print", "--free", "x"),
    ("the same before the command", "status takes no -r", "-r", "2", "status"),
    ("set with no value", "takes 0 or 1", "set", "blank"),
    ("set with no name", "needs a name", "set"),
    ("get with two names", "one name", "get", "rows", "columns"),
):
    check(name, says, 2, message, *arguments)

write("\f")
for name, message, *arguments in (
    ("a display that is not there", "no display '7'", "get", "-d7"),
    ("a position off the display", "from 1 1 to 2 16", "set", "cursor_position", "3", "1"),
    ("more than sysfs takes at once", "refused", "set", "blank", "1" + " " * 4096 + "x"),
    ("a wrong name", "  blank_timeout  ", "get", "blanc"),
    ("a path for a name", "not an attribute", "set", "../oled0/blank", "1"),
    ("one that is only read", "not an attribute that can be set", "set", "rows", "4"),
    ("one that is only written", "not an attribute that can be read", "get", "reset"),
):
    check(name, says, 1, message, *arguments)


@case
def _():
    """the words of a value are joined, and it may be empty"""
    oledctl("set", "marquee1", "-5", "°C")
    shows("-5 °C")
    same(oledctl("get", "marquee1"), "-5 °C\n")
    oledctl("set", "marquee1", "")
    shows()


@case
def _():
    """off and on are 0 and 1 for a switch, and text for a marquee"""
    for word, value in ("on", "1"), ("Off", "0"), ("yes", "1"), ("false", "0"):
        oledctl("set", "blank", word)
        same(get("blank"), value)
    oledctl("set", "marquee1", "off")
    shows("off")


@case
def _():
    """get alone gives one line for each attribute"""
    put("shutdown_message", "Good\nbye")
    assert "\nrows 2\nshutdown_message Good\\nbye\n" in re.sub(" +", " ", oledctl("get"))
    same(oledctl("get", "shutdown_message"), "Good\nbye\n")


@case
def _():
    """the values of every attribute are known"""
    for name in ["reset"] + re.findall(r"^\w+", oledctl("get"), re.M):
        message = run("set", name)[2]
        assert re.search("It takes|can be set", message) and "manual" not in message, message


def takes_range(name, least, most):
    for value in most, least:
        oledctl("set", name, str(value))
    for value in least - 1, most + 1:
        says(1, f"takes {least} to {most}", "set", name, str(value))


check("the range of contrast", takes_range, "contrast", 0, 63)
check("the range of marquee_step_ms", takes_range, "marquee_step_ms", 50, 10000)


def completes(wanted, *words):
    """The last word is the one under the cursor."""
    script = """. tools/oledctl/oledctl.bash
                compopt() { echo "$*"; }
                COMP_WORDS=(oledctl "$@") COMP_CWORD=$#
                $(complete -p oledctl | cut -d " " -f 3)
                echo "${COMPREPLY[*]}" """
    offered = subprocess.run(["bash", "-c", script, "-", *words], stdout=subprocess.PIPE, text=True)
    same(offered.stdout.split(), wanted)


def takes_words(name):
    """The error message and the completion have the same values, and the driver takes each."""
    message = run("set", name, "wrong")[2]
    words = re.split(",? (?:or )?", re.search("takes (?:one of: )?(.*)", message)[1])
    completes(words, "set", name, "")
    for word in reversed(words):
        oledctl("set", name, word)
        same(get(name), word)


for name in "cursor_style", "dialect", "font_table":
    check(f"the values of {name}", takes_words, name)

for name, wanted, *words in (
    ("commands", COMMANDS, ""),
    ("options", options_of("print") + ["--version"], "print", "--"),
    ("another command's options", ["--time"], "alert", "--t"),
    ("an option's values", ["centre"], "print", "--align", "=", "c"),
    ("straight after =", ["1", "2"], "print", "--row", "="),
    ("columns", ["16"], "print", "--column", "16"),
    ("displays", ["oled0"], "-d", ""),
    ("attributes", ["columns", "contrast"], "-d", "0", "get", "co"),
    ("for set, only the writable ones", ["refresh_interval", "reset"], "set", "r"),
    ("of the chosen display", [], "-d", "7", "get", ""),
    ("glyph slots", ["0"], "glyph", "-d", "0", "0"),
    ("files", ["-o", "default"], "glyph", "0", ""),
):
    check(f"completion of {name}", completes, wanted, *words)
finish()
