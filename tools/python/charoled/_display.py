# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Displays and alerts."""

from __future__ import annotations

import contextlib
import ctypes
import os
from collections.abc import Iterable, Iterator
from typing import TypeVar

from . import _library, _text
from ._errors import NoDisplayError
from ._keys import Keys
from ._page import Page
from ._text import Alignment

_Self = TypeVar("_Self", bound="Screen")

# The character that shows glyph 0. The other glyphs follow it.
GLYPH_BASE = 0xF000


def list_displays() -> list[int]:
    """Return N for each /dev/oledN, lowest first. The list may be empty."""
    size = 8
    while True:
        numbers = (ctypes.c_uint * size)()
        try:
            count = _library.call("list_displays", numbers, size)
        except NoDisplayError:
            return []
        if count <= size:
            return numbers[:count]
        size = count


def _c_string(string: str) -> bytes:
    encoded = os.fsencode(string)
    if b"\0" in encoded:
        raise ValueError(f"a name or a path cannot contain a NUL, but {string!r} does")
    return encoded


class Screen:
    """Something to draw on: a :class:`Display` or an :class:`Alert`. It is a context manager.

    A method that draws changes the screen with one ``write()``, and returns without
    waiting for the module. The driver sends only the cells that changed.
    """

    rows: int
    """The height in cells."""
    columns: int
    """The width in cells."""
    path: str
    """The device, such as ``"/dev/oled0"``."""

    def __init__(self, pointer: ctypes.c_void_p, what: str) -> None:
        self._handle = _library.Handle(pointer, "display_close", what)
        self.rows = _library.call("display_rows", pointer)
        self.columns = _library.call("display_columns", pointer)
        self.path = _library.call_for_string("display_path", pointer)

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        state = " closed" if self._handle.closed else ""
        return f"<charoled.{type(self).__name__} {self.path} {self.columns}x{self.rows}{state}>"

    def show(
        self,
        *lines: object,
        align: Alignment | None = None,
        wrap: bool = False,
        scroll: bool = False,
    ) -> bool:
        """Replace everything on the screen, and return whether all of the text will be seen.

        Give one argument for each row, or one text of several lines. A line that is too
        long is cut, unless *wrap* continues it on the next row or *scroll* makes it a
        marquee. *align* is ``"left"``, ``"centre"`` or ``"right"``.
        """
        flags = _text.flags(align, wrap=wrap, scroll=scroll)
        result = self._call("display_show", _text.encode_lines(lines), flags)
        return not result & (_library.CUT | _library.MORE)

    def row(
        self,
        row: int,
        text: object,
        *,
        column: int = 1,
        width: int | None = None,
        align: Alignment | None = None,
        scroll: bool = False,
    ) -> bool:
        """Replace a row, or a part of it, with text. See :meth:`Page.row`."""
        with self.page() as page:
            return page.row(row, text, column=column, width=width, align=align, scroll=scroll)

    def bar(
        self,
        row: int,
        fraction: float,
        *,
        label: object = None,
        column: int = 1,
        width: int | None = None,
    ) -> None:
        """Replace a row, or a part of it, with a progress bar. See :meth:`Page.bar`."""
        with self.page() as page:
            page.bar(row, fraction, label=label, column=column, width=width)

    def big(
        self,
        row: int,
        text: object,
        *,
        column: int = 1,
        width: int | None = None,
        align: Alignment | None = None,
    ) -> None:
        """Replace two rows, or a part of them, with big digits. See :meth:`Page.big`."""
        with self.page() as page:
            page.big(row, text, column=column, width=width, align=align)

    @contextlib.contextmanager
    def page(self) -> Iterator[Page]:
        """Collect changes in a ``with`` block, and show them together at its end.

        If the block raises an exception, none of them is shown.
        """
        with self._handle as display:
            page = Page(display)
            try:
                yield page
                page._show()
            finally:
                page._close()

    def clear(self) -> None:
        """Remove the text and the marquees, and reset the terminal modes.

        Settings and glyphs stay.
        """
        self._call("display_clear")

    def write(self, data: str | bytes) -> None:
        """Send text to the device as it is, so that its escape sequences are obeyed."""
        if isinstance(data, str):
            data = data.encode(errors="surrogateescape")
        self._call("display_write", bytes(memoryview(data)), len(data))

    def read(self) -> list[str]:
        """Return the rows of this screen, without marquees and without alerts that cover it."""
        return self._call_for_text("display_read").splitlines()

    def sync(self) -> None:
        """Wait until the module shows everything so far, or raise :exc:`BusError`."""
        self._call("display_sync")

    def close(self) -> None:
        """Close the screen. A display keeps its text, marquees and glyphs; an alert ends."""
        self._handle.close()

    def _call(self, name: str, *arguments: object) -> int:
        with self._handle as display:
            return _library.call(name, display, *arguments)

    def _call_for_text(self, name: str, *arguments: object) -> str:
        """Call a function whose last arguments are a buffer for a string, and its size."""
        buffer = ctypes.create_string_buffer(_library.VALUE_SIZE)
        self._call(name, *arguments, buffer, len(buffer))
        return buffer.value.decode(errors="replace")


class Alert(Screen):
    """A screen that covers a display until it is closed; :meth:`Display.alert` makes one.

    It also ends when nothing refers to it any more, and when the program dies.
    It has no marquees, so ``scroll=True`` cannot scroll on it.
    """


class Display(Screen):
    """A display. Opening it changes nothing on it.

    *which* is a number, a name such as ``"oled1"``, or the path of its device or tty.
    The default is the display with the lowest number.

    :raises NoDisplayError: if there is no such display.
    :raises NoPermissionError: if the user may not use it.
    """

    name: str
    """The name in ``/sys/class/oled``, such as ``"oled0"``."""
    glyph_slots: int
    """The number of glyphs that the module can hold."""

    def __init__(self, which: int | str | os.PathLike[str] | None = None) -> None:
        if isinstance(which, int):
            which = str(which)
        pointer = ctypes.c_void_p()
        name = None if which is None else _c_string(os.fspath(which))
        _library.call("display_open", ctypes.byref(pointer), name, 0)
        super().__init__(pointer, "display")
        self.name = _library.call_for_string("display_name", pointer)
        self.glyph_slots = _library.call("display_glyph_slots", pointer)

    def alert(self, *lines: object, align: Alignment | None = None, wrap: bool = True) -> Alert:
        """Cover the display with text until the returned alert is closed.

        The arguments are those of :meth:`~Screen.show`. Without any, the alert appears when
        it is first drawn on. All programs go on drawing underneath, this one included, and
        their newest text returns afterwards.
        """
        pointer = ctypes.c_void_p()
        self._call("display_open_alert", ctypes.byref(pointer))
        alert = Alert(pointer, "alert")
        try:
            if lines:
                alert.show(*lines, align=align, wrap=wrap)
        except BaseException:
            alert.close()
            raise
        return alert

    def keys(self, device: str | os.PathLike[str] | None = None) -> Keys:
        """Take the keys, as in ``for key in display.keys()``, until the result is closed.

        The keys are those of the overlay ``charoled-keys`` and of Adafruit's plate, unless
        *device* names an input device such as a keyboard. The newest reader gets them, and
        presses are collected while the program is busy.
        """
        return Keys(None if device is None else _c_string(os.fspath(device)))

    def attributes(self) -> list[str]:
        """Return the names of the attributes that this display has."""
        return self._call_for_text("display_list_attributes").split()

    def get(self, name: str) -> str:
        """Return the value of an attribute, such as ``"visible_text"``."""
        return self._call_for_text("display_get_attribute", _c_string(name))

    def set(self, name: str, value: object) -> None:
        """Change an attribute, such as ``"backlight"`` or ``"blank_timeout"``.

        ``True`` and ``False`` are 1 and 0. ``None`` and ``""`` end a marquee or remove a message.
        """
        if isinstance(value, bool):
            value = int(value)
        text = _text.encode("" if value is None else value)
        self._call("display_set_attribute", _c_string(name), text)

    def set_glyph(self, slot: int, shape: Iterable[int] | str | None) -> str:
        """Define the glyph in a slot, from 0, and return the character that shows it.

        *shape* is eight numbers from 0 to 31, top row first, or a string of dot art such as
        ``oledctl glyph`` reads. ``None`` frees the slot for the driver's own font.
        """
        rows = None if shape is None else _glyph_rows(shape)
        self._call("display_set_glyph", _library.unsigned(slot, "glyph slot"), rows)
        return chr(GLYPH_BASE + slot)

    def get_glyph(self, slot: int) -> list[int] | None:
        """Return the eight rows of a glyph, or ``None`` if its slot is free."""
        rows = ctypes.create_string_buffer(_library.GLYPH_ROWS)
        defined = self._call("display_get_glyph", _library.unsigned(slot, "glyph slot"), rows)
        return list(rows.raw) if defined else None


def _glyph_rows(shape: Iterable[int] | str) -> bytes:
    if isinstance(shape, str):
        art = _text.encode(shape)
        buffer = ctypes.create_string_buffer(_library.GLYPH_ROWS)
        _library.call("decode_glyph", buffer, art, len(art), b"the glyph")
        return buffer.raw
    rows = list(shape)
    if len(rows) != _library.GLYPH_ROWS or not all(0 <= row <= 31 for row in rows):
        raise ValueError(f"a glyph must be {_library.GLYPH_ROWS} numbers from 0 to 31, not {rows}")
    return bytes(rows)
