# SPDX-License-Identifier: GPL-2.0-only
"""People at the terminal, and what a right result looks like."""

import re

from boards import MCP23008, MCP23017, PCF8574
from machine import overlay

OVERLAYS = {PCF8574: "charoled-i2c", MCP23008: "charoled-mcp23008", MCP23017: "charoled-mcp23017"}


def choice(prompt, label):
    """The number of the first choice that matches."""
    found = re.search(rf"^ *(\d+)\) {label}", prompt, re.MULTILINE)
    assert found, f"no choice {label}"
    return found[1]


class Person:
    """Answers each question as the first matching key of @answers says, or else looks at the
    display on @bus. For a menu, an answer is the start of a choice. A list is used in turn."""

    def __init__(self, answers=None, bus=1):
        self.answers = answers or {}
        self.bus = bus
        self.asked = []

    def __call__(self, prompt, seen):
        is_menu = re.search(r"Choose 1 to .*: $", prompt)
        question = prompt.split("\n\n")[-1] if is_menu else prompt.splitlines()[-1]
        self.asked.append(question)
        assert len(self.asked) < 30, "the questions do not end"
        for key, answer in self.answers.items():
            if key in question:
                answer = answer.pop(0) if isinstance(answer, list) else answer
                answer = answer() if callable(answer) else answer
                return choice(question, answer) if is_menu and answer else answer
        return self.look(question, seen.get(self.bus))

    def look(self, question, display):
        if "backlight on now" in question:
            return "y" if display["backlight"] else "n"
        if "dots and numbers" in question:
            return "y" if display["rows"] and display["rows"][0].startswith(b"...4...8") else "n"
        if "What size" in question:
            top, rows = display["rows"][0].decode(), len(display["rows"])
            if top == "...4...8...4...8":
                return choice(question, r"\S+ +1 row, which counts to 8 twice")
            return choice(question, rf"\S+ +{rows} rows?; .* is {top.split('.')[-1]}$")
        if "five characters" in question:
            # These codes are αäμρ∞ in the chart of the ROM A00.
            assert display["rows"][0].startswith(b"\xe0\xe1\xe4\xe6\xf3 "), display
            return choice(question, r"\S+ +αäμρ∞")
        if "Make this change?" in question:
            return "y"
        raise AssertionError(f"an unexpected question: {question}")

    def was_asked(self, text):
        return any(text in question for question in self.asked)


def agreeing(address, bus=1, **more):
    """Someone who picks this address from the list and agrees to it."""
    return Person({"Which is your display": f"{address:#x} on bus {bus}",
                   f"Write to {address:#x} on bus {bus}?": "y",
                   **{key.replace("_", " "): answer for key, answer in more.items()}}, bus)


def store(machine, options=""):
    """Sets up the display at 0x27 on bus 1, with no question."""
    return machine.setup(f"--address 0x27 --yes {options}", writes_to=[(1, 0x27)])


def node_pins(node, kind):
    """The expander's line for each signal, by the defaults of the device-tree binding."""
    if kind == PCF8574:
        data = node.cells("backpack-data-pins") or [4, 5, 6, 7]
        enable = node.cells("backpack-enable-pins") or [2]
        rs, rw, bl = (node.cells(f"backpack-{name}-pin") or [usual]
                      for name, usual in (("rs", 0), ("rw", 1), ("backlight", 3)))
    else:
        data, enable, rs, rw, bl = (node.cells(f"{name}-gpios")[1::3]
                                    for name in ("data", "enable", "rs", "rw", "backlight"))
    return dict([*zip(("d4", "d5", "d6", "d7"), data), *zip(("e", "e2"), enable),
                 *zip(["rs"], rs), *zip(["rw"], rw), *zip(["bl"], bl)])


def check_node_fits(node, board):
    """The display's node describes the board as it is soldered."""
    wiring = board.wiring
    pins = node_pins(node, wiring.kind)
    for signal in set(wiring.pins.split()) - {"-"}:
        assert pins.get(signal) == wiring.line(signal), f"{signal} is wrong in {pins}"
    if wiring.kind == PCF8574 and wiring.light != "none":
        is_active_low = node.cells("backpack-backlight-active-low") == [1]
        assert is_active_low == (wiring.light == "pnp"), "the backlight is wrong"
    size = node.cells("display-width-chars") + node.cells("display-height-chars")
    assert size == board.dimensions, size
    assert ("split-line" in node.properties) == board.size.endswith("-split")


def check_line_fits(line, board):
    """So does the node that the real overlay makes of this line."""
    tree = overlay(line)
    check_node_fits(tree.display, board)
    assert line.split(",")[0] == OVERLAYS[board.wiring.kind], line
    assert [board.address] in (node.cells("reg") for node in tree.root.walk()), line
