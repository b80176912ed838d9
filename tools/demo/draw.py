#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw the dots that the guest's "look" prints, for a terminal or as SVG."""

import argparse
import itertools
import signal
import sys
from collections.abc import Callable, Iterable, Iterator

# A string for each line of dots: "#" is lit, "." dark, and " " the gap between cells.
Dots = list[str]

AMBER = "\033[38;5;220m"
PLAIN = "\033[m"
HOME_AND_ERASE = "\033[H\033[J"


def tiles(dots: Dots, width: int, height: int) -> Iterator[list[int]]:
    """Cut the picture into rows of tiles, each a bit mask in reading order."""
    def lit(x: int, y: int) -> bool:
        return y < len(dots) and dots[y][x:x + 1] == "#"

    places = list(enumerate(itertools.product(range(height), range(width))))
    for top in range(0, len(dots), height):
        yield [sum(lit(left + x, top + y) << bit for bit, (y, x) in places)
               for left in range(0, len(dots[0]), width)]


def framed(lines: list[str]) -> str:
    rule = "─" * (len(lines[0]) + 2)
    return "\n".join([f"┌{rule}┐", *(f"│ {line} │" for line in lines), f"└{rule}┘"])


def blocks(dots: Dots) -> str:
    return framed(["".join(" ▀▄█"[tile] for tile in row) for row in tiles(dots, 1, 2)])


def braille(dots: Dots) -> str:
    def character(tile: int) -> str:
        unicode_bits = (0, 3, 1, 4, 2, 5, 6, 7)
        return chr(0x2800 + sum((tile >> i & 1) << bit for i, bit in enumerate(unicode_bits)))

    return framed(["".join(map(character, row)) for row in tiles(dots, 2, 4)])


def svg(dots: Dots) -> str:
    pitch, margin = 6, 24

    def squares(kind: str) -> str:
        return "\n".join("".join(f"M{margin + x * pitch} {margin + y * pitch}h5v5h-5z"
                                 for x, dot in enumerate(line) if dot == kind)
                         for y, line in enumerate(dots))

    width, height = (count * pitch - 1 + 2 * margin for count in (len(dots[0]), len(dots)))
    size = f'width="{width}" height="{height}"'
    return f"""\
<!-- SPDX-License-Identifier: GPL-2.0-only -->
<!-- Made by "make picture" from the simulator's dots. -->
<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">
<rect {size} rx="10" fill="#0c0b09"/>
<path fill="#201c12" d="{squares(".")}"/>
<path fill="#ffd23c" d="{squares("#")}"/>
</svg>"""


STYLES: dict[str, Callable[[Dots], str]] = {"blocks": blocks, "braille": braille, "svg": svg}


def parse(stream: Iterable[str]) -> Iterator[Dots | str]:
    """Give each picture, and each line between them."""
    lines = (line.rstrip("\r\n") for line in stream)
    for line in lines:
        # A serial port sends a stray byte or two as it is set up.
        if line.endswith("<dots>"):
            yield list(itertools.takewhile(lambda dots: dots != "</dots>", lines))
        else:
            yield line


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--live", action="store_true", help="draw each picture over the last")
    parser.add_argument("style", choices=STYLES)
    parser.add_argument("source", nargs="?", default="/dev/stdin")
    args = parser.parse_args()

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if args.live:
        print("Booting an emulated Raspberry Pi 3... (Ctrl-A X quits)", flush=True)
    with open(args.source, encoding="utf-8", errors="replace", newline="\n") as source:
        for item in parse(source):
            if isinstance(item, str):
                stream, text = sys.stderr if args.style == "svg" else sys.stdout, item + "\n"
            elif args.live:
                stream, text = sys.stdout, HOME_AND_ERASE + AMBER + STYLES[args.style](item) + PLAIN
            else:
                stream, text = sys.stdout, STYLES[args.style](item) + "\n"
            stream.buffer.write(text.encode())
            stream.flush()


if __name__ == "__main__":
    main()
