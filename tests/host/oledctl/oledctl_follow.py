#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""The commands that go on running: oledctl print --follow, and alert."""

import re
import time
from pathlib import Path

from harness import (case, check, eventually, finish, get, oledctl, put, running, same, says,
                     send_byte_by_byte, shows, start, write)

start("--module", "nhd-0216szw")
put("marquee_step_ms", 10000)


def follows(stdin, *rows, options=()):
    write("\fone\ntwo")
    oledctl("print", "--follow", *options, stdin=stdin)
    shows(*rows)


check("no input changes nothing", follows, "", "one", "two")
check("the first line is at the top", follows, "a\n", "a")
check("older lines move up", follows, "a\nb\nc\n", "b", "c")
check("an empty line takes a row", follows, "a\r\rb", "", "b")
check("but not at the end", follows, "a\nb\n\n \n", "a", "b")
check("on one row it clears the row", follows, "a\n\n", "", "two", options=["-r1"])
check("a long line is cut", follows, "x" * 99 + "\nb\n", "x" * 16, "b")
check("escapes are shown", follows, "\033[2J\n", "^[[2J")
check("--row", follows, "a\nb\n", "b", "two", options=["-r1"])
check("--column", follows, "a\nb\nc\n", "one b", "two c", options=["-c5"])
check("--wrap", follows, "Light showers expected\nb\n", "expected", "b", options=["-w"])
check("--wrap keeps the start of a line that is too long", follows,
      "Light showers expected tomorrow afternoon\n", "Light showers", "expected", options=["-w"])
check("a guess at the encoding is reported", says, 0, "line 2 of standard input is not UTF-8",
      "print", "-F", stdin=b"a\n3\260C\n")
check("and is shown", shows, "a", "3°C")


@case
def _():
    """--scroll starts and ends the marquee"""
    follows("Nina Simone - Feeling Good\n", "Nina Simone - Fe", "two", options=["-sr1"])
    same(get("marquee1"), "Nina Simone - Feeling Good")
    oledctl("print", "-Fsr1", stdin="Sinnerman\n")
    shows("Sinnerman", "two")


def arrives_at_once(ending):
    write("\f")
    with running("print", "--follow") as command:
        for line, rows in ("a", ["a"]), ("b", ["a", "b"]), ("c", ["b", "c"]):
            command.stdin.write(f"{line}{ending}".encode())
            eventually(shows, *rows)


for ending in "\n", "\r", "\r\n", "\r\r\n", "\u2028":
    check(f"a line that ends with {ending!a} shows before the input ends", arrives_at_once, ending)
check("NUL ends a line too", follows, "first\0second\0third\0", "second", "third")


def arrives_byte_by_byte(encoding):
    write("\f")
    with running("print", "--follow") as command:
        send_byte_by_byte(command, "é€\r\n🎵!\r\n".encode(encoding))
        eventually(shows, "é€", "🎵!")


for encoding in "utf-8", "utf-16", "utf-32":
    check(f"{encoding}, one byte at a time", arrives_byte_by_byte, encoding)


def peak_kilobytes(command):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{command.pid}/status").read_text())[1])


@case
def _():
    """memory stays constant with a line of 8 MB and with 200,000 lines"""
    with running("print", "--follow") as command:
        command.stdin.write(b"x" * 20000 + b"\nready\n")
        eventually(shows, "x" * 16, "ready")
        before = peak_kilobytes(command)
        with open(command.stdin.fileno(), "wb", closefd=False) as pipe:
            pipe.write(b"a line\n" * 200000 + b"y" * 8000000 + b"\nlast\n")
        eventually(shows, "y" * 16, "last")
        assert peak_kilobytes(command) - before < 512


@case
def _():
    """an alert covers text and marquees, and a kill gives back the newest page"""
    oledctl("print", "-s", "Nina Simone - Feeling Good")
    with running("alert", "--time=3600", "-a", "centre", "The door is open again"):
        eventually(shows, "The door is open", "     again")
        oledctl("print", "-r2", "newest")
        shows("The door is open", "     again")
    eventually(shows, "Nina Simone - Fe", "newest")


@case
def _():
    """the newest alert is on top, and the one below returns when its time is up"""
    with running("alert", "-t3600", "below"):
        eventually(shows, "below")
        began = time.monotonic()
        oledctl("alert", "-t0.1", "above")
        assert time.monotonic() - began >= 0.1
        shows("below")


@case
def _():
    """an alert reads a pipe, and its text stays text"""
    with running("alert", "-t3600") as command:
        command.stdin.write("\033[2J21°C\r\n".encode("utf-16"))
        command.stdin.close()
        eventually(shows, "^[[2J21°C")


@case
def _():
    """the pages of a long alert share its time"""
    with running("alert", "-t3600", "first\n\n" + "last\n\n" * 18000):
        eventually(shows, "last")


@case
def _():
    """an alert works in any dialect"""
    put("dialect", "charlcd")
    oledctl("alert", "-t0.01", "Hello")
    put("dialect", "vt100")


check("a time of 0", says, 2, "like 2 or 0.5", "alert", "--time=0", "x")
finish()
