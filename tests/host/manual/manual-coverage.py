#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Fails if no test runs one of the manual's examples, or if the manual misquotes the driver's log.

"blocks.py --list" prints which test runs each example.
"""

import re
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "oledctl"))

from blocks import ROOT, inventory, parse, user_pages  # noqa: E402
from harness import case, finish, same  # noqa: E402

# No test can run these from inside another one. .ci/run makes them, and "make lint" the manual.
MADE_BY_CI = {"make test", "make bench", "make docs"}

# A page names these without telling the reader to type them.
ONLY_NAMED = {"deferred probe pending", "dtoverlay -r", "stty -F", "bus error"}

LOG_CALL = re.compile(r'\bdev_(?:err|warn|info)\w*\([^;"]*((?:"(?:[^"\\]|\\.)*"\s*)+)')


def log_patterns():
    """Yields a regular expression for each format with which the driver logs."""
    for path in (ROOT / "drivers").rglob("*.c"):
        for literals in LOG_CALL.findall(path.read_text()):
            text = "".join(re.findall(r'"((?:[^"\\]|\\.)*)"', literals))
            text = text.removesuffix(r"\n").removesuffix(" (%pe)")
            words = re.split(r"%(?:\*?p\w|\d*[a-z])", text)
            # A format such as "%s %s" would match anything.
            if re.search(r"[a-z]{3}", "".join(words)):
                yield ".*".join(map(re.escape, words))


LOG_LINE = re.compile("|".join(log_patterns()))
print("TAP version 13")


@case
def every_example_is_run():
    """a test runs each block, and each command in a sentence or a table"""
    missing = [f"{page}: {text.splitlines()[0]}" for page, text, tests in inventory()
               if not tests and text.strip() not in MADE_BY_CI | ONLY_NAMED
               and not LOG_LINE.fullmatch(text.strip())]
    assert not missing, "\n".join(["no test asks for these; see blocks.py:", *missing])


@case
def log_is_quoted_correctly():
    """each message that troubleshooting.rst quotes from the log is one of the driver's"""
    page = user_pages()["troubleshooting"].read_text()
    section = page.partition("Other messages in the log")[2].partition("Counters and tracing")[0]
    quotes = (re.findall(r"log\s+says\s+``(.+?)``", page, re.S) +
              re.findall(r"^``(.+)``$", section, re.M))
    assert len(quotes) > 8, "the quotes were not found"
    same([quote for quote in quotes if not LOG_LINE.fullmatch(" ".join(quote.split()))], [])


def parsed(name, text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_text(text)
        return parse(Path(folder, name))


@case
def every_kind_of_example_is_found():
    """the examples are found in each form that a page can give them"""
    same(parsed("page.rst", "Type ``one\nword``, not ``name`` or ``a = b``::\n\n    two\n\n"
                            "* In a list::\n\n     three\n\n      indented\n\n"
                            "  And ``./four x``.\n\n"
                            ".. code-block:: text\n   :caption: A\n\n   five\n\n"
                            ".. code:: sh\n\n   six\n\n.. warning::\n\n   Prose.\n\n"
                            "::\n\n   dtoverlay=charoled\n"),
         (["two\n", "three\n\n indented\n", "five\n", "six\n"], ["one word\n", "./four x\n"]))
    same(parsed("page.md", "Type `one word`.\n\n```sh\ntwo `x y`\n```\n\n```\nthree\n```\n"),
         (["two `x y`\n", "three\n"], ["one word\n"]))


finish()
