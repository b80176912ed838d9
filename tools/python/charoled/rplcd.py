# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""RPLCD's ``CharLCD`` on a charoled display, for programs that were written for RPLCD.

Only the import line changes, for I2C and GPIO alike. As in RPLCD, rows and columns count
from 0.
"""

from __future__ import annotations

import contextlib
import operator
import os
import re
import threading
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ._display import Display, list_displays
from ._hd44780 import GLYPHS, Controller, cell_for_code
from ._library import GLYPH_ROWS
from ._text import text_width

__all__ = ["CharLCD", "LCDConfig", "cleared", "cursor"]

# The parameters of RPLCD's two constructors, in their order.
_LAYOUT = ("cols", "rows", "dotsize", "charmap", "auto_linebreaks")
_I2C_PARAMETERS = (
    "i2c_expander", "address", "expander_params", "port", *_LAYOUT, "backlight_enabled",
)
_GPIO_PARAMETERS = (
    "numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
    "backlight_mode", "backlight_enabled", *_LAYOUT, "compat_mode",
)

# A line break of two characters, one of one character, or the text between line breaks.
_TOKEN = re.compile(r"\r\n|\n\r|[\r\n]|[^\r\n]+")

# A voiced kana takes two cells, and the second one is the spacing form of its mark.
_VOICING_MARKS = {"\u3099": "\u309b", "\u309a": "\u309c"}


class LCDConfig(NamedTuple):
    """The size that the program gave to :class:`CharLCD`."""

    rows: int
    cols: int
    dotsize: int


def _name_arguments(positional: tuple[Any, ...], keywords: dict[str, Any]) -> dict[str, Any]:
    """Return the arguments by name. Only the I2C constructor starts with a string."""
    names = _I2C_PARAMETERS if positional and isinstance(positional[0], str) else _GPIO_PARAMETERS
    if len(positional) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} positional arguments")
    arguments = dict(zip(names, positional))
    for name in keywords:
        if name in arguments:
            raise TypeError(f"CharLCD() got multiple values for argument {name!r}")
        if name not in _I2C_PARAMETERS + _GPIO_PARAMETERS:
            raise TypeError(f"CharLCD() got an unexpected keyword argument {name!r}")
    return {**arguments, **keywords}


def _display_at(port: object, address: object) -> int | None:
    """Return the number of the display at an I2C address, if there is one."""
    if isinstance(address, int):
        for number in list_displays():
            device = os.path.realpath(f"/sys/class/oled/oled{number}/device")
            if os.path.basename(device) == f"{port}-{address:04x}":
                return number
    return None


def _split_into_cells(text: str) -> list[str]:
    """Return the text of each cell. An accent or a joined emoji stays with what it follows."""
    cells: list[str] = []
    for character in unicodedata.normalize("NFC", text):
        parts = unicodedata.normalize("NFD", character)
        if ord(character) < GLYPHS or character == "\xff":
            cells.append(cell_for_code(ord(character)))
        elif unicodedata.category(character) in ("Cc", "Cs", "Zl", "Zp"):
            cells.append(" ")
        elif character.isascii():
            cells.append(character)
        elif parts[-1] in _VOICING_MARKS:
            cells.extend([*parts[:-1], _VOICING_MARKS[parts[-1]]])
        elif cells and text_width(cells[-1] + character) == 1:
            cells[-1] += character
        elif text_width(character):
            cells.append(character)
    return cells


def _check_choice(value: str, name: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


class CharLCD:
    """A display with the interface of RPLCD 1.4. Making one clears the display.

    The arguments are those of ``RPLCD.i2c.CharLCD`` or of ``RPLCD.gpio.CharLCD``. Of these,
    *cols*, *rows*, *auto_linebreaks* and *backlight_enabled* count. The driver knows the
    wiring and the character set, so the others are accepted and ignored.

    *display* chooses a display as :class:`charoled.Display` does. The default is the one at
    the I2C *port* and *address* if there is one, and otherwise the first.
    """

    lcd: LCDConfig
    """The size that the program asked for, which is 20x4 by default."""
    auto_linebreaks: bool
    """Whether a full row continues on the next one. After the last row comes the first."""

    def __init__(self, *args: Any, display: int | str | None = None, **kwargs: Any) -> None:
        arguments = _name_arguments(args, kwargs)
        self.lcd = LCDConfig(
            arguments.get("rows", 4), arguments.get("cols", 20), arguments.get("dotsize", 8)
        )
        if not (1 <= self.lcd.rows <= 4 and self.lcd.cols >= 1):
            raise ValueError(f"rows must be 1 to 4 and cols at least 1, not {self.lcd[:2]}")
        self.auto_linebreaks = arguments.get("auto_linebreaks", True)

        if display is None:
            display = _display_at(arguments.get("port", 1), arguments.get("address"))
        self._display = Display(display)
        self._has_backlight = "backlight" in self._display.attributes()
        # Protects the controller and the two fields after it.
        self._lock = threading.RLock()
        self._controller = Controller(self._display, self.lcd.rows, self.lcd.cols)
        self._cursor = (0, 0)
        self._just_wrapped = False

        self._display.clear()
        self.backlight_enabled = arguments.get("backlight_enabled", True)

    @contextlib.contextmanager
    def _changing(self) -> Iterator[Controller]:
        with self._lock:
            yield self._controller
            self._controller.update()

    def _move(self, row: int, column: int) -> None:
        self._cursor = (row, column)
        self._controller.move_to(row, column)

    def _first_column(self) -> int:
        return 0 if self._controller.step > 0 else self.lcd.cols - 1

    def _put(self, cell: str) -> None:
        row, column = self._cursor
        column += self._controller.step
        self._controller.put(cell)
        self._cursor = (row, column)
        self._just_wrapped = self.auto_linebreaks and column in (-1, self.lcd.cols)
        if self._just_wrapped:
            self._move((row + 1) % self.lcd.rows, self._first_column())

    def _put_text(self, text: str) -> None:
        cells = _split_into_cells(text)
        for cell, following in zip(cells, cells[1:] + [""]):
            # Programs write chr(223) for a degree sign. That is also ß, which follows a letter.
            if cell == "ß":
                in_word = self._controller.previous_cell().isalpha() and following not in ("C", "F")
                cell = "ß" if in_word else "°"
            self._put(cell)

    def _break_line(self, controls: str) -> None:
        if self._just_wrapped and len(controls) == 2:
            return
        row, column = self._cursor
        if "\r" in controls:
            column = self._first_column()
        if "\n" in controls:
            row = (row + 1) % self.lcd.rows
        self._move(row, column)

    def write_string(self, value: Iterable[str]) -> None:
        r"""Write any Unicode text at the cursor.

        ``\n`` moves down and keeps the column, and ``\r`` moves to the start of the row.
        After an automatic line break, ``\r\n`` and ``\n\r`` are ignored. ``\x00`` to ``\x07``
        show the glyphs, and other control characters are blanks. ``chr(255)`` is a full
        block. ``chr(223)`` is a degree sign, except that in a word it is the letter ß.
        """
        text = "".join(value)
        with self._changing():
            for token in _TOKEN.findall(text):
                if token[0] in "\r\n":
                    self._break_line(token)
                else:
                    self._put_text(token)

    def write(self, value: int) -> None:
        """Write one code of the module's character set, or 0 to 7 for a glyph."""
        code = operator.index(value) & 0xFF
        with self._changing() as controller:
            if not controller.put_glyph_row(code):
                self._put(cell_for_code(code))

    def command(self, value: int) -> None:
        """Carry out an HD44780 instruction. Function Set does nothing."""
        with self._changing() as controller:
            before = controller.position
            controller.execute(operator.index(value) & 0xFF)
            if controller.position != before or before == 0:
                self._cursor = controller.cursor_cell(self.lcd.rows)

    def cr(self) -> None:
        r"""Write ``\r``."""
        self.write_string("\r")

    def lf(self) -> None:
        r"""Write ``\n``."""
        self.write_string("\n")

    def crlf(self) -> None:
        r"""Write ``\r\n``."""
        self.write_string("\r\n")

    def clear(self) -> None:
        """Remove all text, and do what :meth:`home` does."""
        self.command(0x01)

    def home(self) -> None:
        """Move the cursor to the top left, and undo all shifts."""
        self.command(0x02)

    def shift_display(self, amount: int) -> None:
        """Move all text to the right, or with a negative amount to the left."""
        with self._changing() as controller:
            controller.shift(operator.index(amount))

    def create_char(self, location: int, bitmap: Iterable[int]) -> None:
        """Define glyph 0 to 7 from eight rows of five dots. The cursor stays where it is.

        :raises AssertionError: for a wrong location or number of rows, as RPLCD does.
        """
        rows = list(bitmap)
        if location not in range(GLYPHS):
            raise AssertionError(f"the location must be 0 to 7, not {location!r}")
        if len(rows) != GLYPH_ROWS:
            raise AssertionError(f"a glyph must have {GLYPH_ROWS} rows, not {len(rows)}")
        with self._lock:
            self._controller.set_glyph(location, rows)

    def close(self, clear: bool = False) -> None:
        """Clear the display if asked to. Like RPLCD's class for I2C, this one stays usable."""
        if clear:
            self.clear()

    # Programs call these getters and setters by RPLCD's names, although they look private.

    def _get_cursor_pos(self) -> tuple[int, int]:
        return self._cursor

    def _set_cursor_pos(self, value: Iterable[int]) -> None:
        try:
            row, column = map(operator.index, value)
        except (TypeError, ValueError):
            raise ValueError(f"cursor_pos must be a pair (row, column), not {value!r}") from None
        if self.auto_linebreaks and not (0 <= row < self.lcd.rows and 0 <= column < self.lcd.cols):
            raise ValueError(
                f"cursor_pos {(row, column)} is not on a display of {self.lcd.rows} rows and "
                f"{self.lcd.cols} columns; both count from 0"
            )
        with self._changing():
            self._move(row, column)

    cursor_pos = property(
        _get_cursor_pos, _set_cursor_pos, doc="The row and the column of the cursor."
    )

    def _get_cursor_mode(self) -> str:
        if self._controller.blink:
            return "blink"
        return "line" if self._controller.underline else "hide"

    def _set_cursor_mode(self, value: str) -> None:
        _check_choice(value, "cursor_mode", ("hide", "line", "blink"))
        with self._changing() as controller:
            controller.underline = value == "line"
            controller.blink = value == "blink"

    cursor_mode = property(
        _get_cursor_mode, _set_cursor_mode, doc='``"hide"``, ``"line"`` or ``"blink"``.'
    )

    def _get_text_align_mode(self) -> str:
        return "left" if self._controller.step > 0 else "right"

    def _set_text_align_mode(self, value: str) -> None:
        _check_choice(value, "text_align_mode", ("left", "right"))
        with self._lock:
            self._controller.step = 1 if value == "left" else -1

    text_align_mode = property(
        _get_text_align_mode,
        _set_text_align_mode,
        doc='``"left"``, or ``"right"`` to write from right to left.',
    )

    def _get_write_shift_mode(self) -> str:
        return "display" if self._controller.shift_on_write else "cursor"

    def _set_write_shift_mode(self, value: str) -> None:
        _check_choice(value, "write_shift_mode", ("cursor", "display"))
        with self._lock:
            self._controller.shift_on_write = value == "display"

    write_shift_mode = property(
        _get_write_shift_mode,
        _set_write_shift_mode,
        doc='What moves when text is written: ``"cursor"`` or ``"display"``.',
    )

    def _get_display_enabled(self) -> bool:
        return self._controller.enabled

    def _set_display_enabled(self, value: bool) -> None:
        with self._changing() as controller:
            controller.enabled = bool(value)

    display_enabled = property(
        _get_display_enabled,
        _set_display_enabled,
        doc="Whether the text is shown. It is kept either way.",
    )

    def _get_backlight_enabled(self) -> bool:
        return self._backlight

    def _set_backlight_enabled(self, value: bool) -> None:
        self._backlight = bool(value)
        if self._has_backlight:
            self._display.set("backlight", self._backlight)

    backlight_enabled = property(
        _get_backlight_enabled,
        _set_backlight_enabled,
        doc="Whether the backlight is on. Without a backlight, this changes nothing.",
    )


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Move the cursor at the start of a ``with`` block."""
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clear the display at the start of a ``with`` block."""
    lcd.clear()
    yield
