#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Finds the examples in the user's pages, and the tests that run them.

    blocks.py DIRECTORY   saves the examples there, for example.sh
    blocks.py --list      prints each example with the tests that run it

An example is a block, or a command inside a sentence or a table. A test asks for one by its
page and some of its words, with example() from this file or from example.sh.
"""

import functools
import re
import shutil
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]

# A code directive or a paragraph that ends in "::", and then the lines that are indented further.
RST_BLOCK = re.compile(r"^( *)(?:\.\. (?:code|code-block|sourcecode|parsed-literal)::.*"
                       r"(?:\n +:.*)*|(?! |\.\. ).*::)\n\n+"
                       r"(?P<text>(?P<margin>\1 +).*\n(?:(?P=margin).*\n|\n)*)", re.M)
RST_INCLUDE = re.compile(r"^ *\.\. literalinclude:: (.*)", re.M)
RST_LITERAL = re.compile(r"``(.+?)``(?!`)", re.S)
MARKDOWN_BLOCK = re.compile(r"^ *```\w*\n(?P<text>.*?)^ *```", re.M | re.S)
MARKDOWN_LITERAL = re.compile(r"`(.+?)`", re.S)
MAN_BLOCK = re.compile(r"^\.EX\n(.*?)^\.EE", re.M | re.S)
MAN_ESCAPES = {r"\-": "-", r"\(aq": "'", r"\(de": "°", r"\e": "\\"}

# A lower-case word or a path, and then an argument, but not an assignment.
COMMAND = re.compile(r"[./]*[a-z][-\w./]* (?!= )")

# A call such as: example README 'git clone', or try_example("README", "git clone", ...)
CALL = re.compile(r"""example(?: +|\(")(README|[-a-z]+)(?: +|", )(['"])(.+?)\2""")


def user_pages():
    index = (ROOT / "Documentation/index.rst").read_text().partition("For contributors")[0]
    names = ["index", *re.findall(r"^   ([-\w]+)$", index, re.M)]
    return {"README": ROOT / "README.md", "man": ROOT / "tools/oledctl/oledctl.1"} | {
        name: ROOT / f"Documentation/{name}.rst" for name in names}


def parse(path):
    """Returns the page's blocks and its commands in sentences and tables.

    It leaves out the blocks of lines for config.txt, because "make lint" applies all of those.
    """
    text = path.read_text()
    if path.suffix == ".1":
        for escape, character in MAN_ESCAPES.items():
            text = text.replace(escape, character)
        return MAN_BLOCK.findall(text), []
    block, literal = ((MARKDOWN_BLOCK, MARKDOWN_LITERAL) if path.suffix == ".md" else
                      (RST_BLOCK, RST_LITERAL))
    blocks = [textwrap.dedent(match["text"]).strip() + "\n" for match in block.finditer(text)]
    blocks += [(path.parent / name).read_text() for name in RST_INCLUDE.findall(text)]
    prose = block.sub(lambda match: match[0].replace(match["text"], ""), text).replace("```", "")
    literals = [" ".join(words.split()) + "\n" for words in literal.findall(prose)]
    return ([text for text in blocks if not text.startswith("dtoverlay=")],
            [text for text in literals if COMMAND.match(text)])


@functools.cache
def examples(page):
    blocks, commands = parse(user_pages()[page])
    return list(dict.fromkeys(blocks + commands))


def example(page, words):
    """Returns the page's example that is exactly these words, or else the only one with them."""
    if words + "\n" in examples(page):
        return words + "\n"
    found = [text for text in examples(page) if words in text]
    if len(found) != 1:
        raise LookupError(f"{page} has {len(found)} examples with the words {words!r}")
    return found[0]


def calls():
    """Yields the file, the page and the words of each call in a test that asks for an example."""
    for folder in "tests", "tools":
        for path in sorted((ROOT / folder).rglob("*")):
            if path.suffix in ("", ".py", ".sh") and path.is_file():
                for line in path.read_text(errors="replace").splitlines():
                    if "example" in line and not line.lstrip().startswith("#"):
                        for page, _, words in CALL.findall(line):
                            yield str(path.relative_to(ROOT)), page, words


def inventory():
    """Returns the page, the text and the set of tests for each example.

    The same text on another page counts. So does a longer example that contains a command of a
    sentence word for word, because a sentence often names a command without its arguments.
    """
    asked = []
    for test, page, words in calls():
        try:
            asked.append((test, example(page, words)))
        except LookupError as error:
            raise LookupError(f"{test} asks for an example, but {error}") from None
    result = []
    for page, path in user_pages().items():
        blocks, _ = parse(path)
        for text in examples(page):
            tests = {test for test, other in asked if other == text}
            if not tests and text not in blocks:
                command = re.compile(rf"(?<![-\w]){re.escape(text.strip())}(?![-\w])")
                tests = {test for test, other in asked if command.search(other)}
            result.append((page, text, tests))
    return result


def save(directory):
    for page in user_pages():
        shutil.rmtree(directory / page, ignore_errors=True)
        (directory / page).mkdir(parents=True)
        for number, text in enumerate(examples(page), 1):
            (directory / page / str(number)).write_text(text)


def main(arguments):
    if arguments == ["--list"]:
        for page, text, tests in inventory():
            print(f"{page:18}{text.splitlines()[0][:58]:60}{' '.join(sorted(tests)) or 'NO TEST'}")
    elif len(arguments) == 1 and not arguments[0].startswith("-"):
        save(Path(arguments[0]))
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(sys.argv[1:])
