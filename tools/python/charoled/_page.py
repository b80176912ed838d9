# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""A set of changes that appear together."""

from __future__ import annotations

import ctypes
import threading

from . import _library, _text
from ._text import Alignment


class Page:
    """Changes that appear together, at the end of the ``with`` block of :meth:`Screen.page`.

    Each method replaces a field: the *width* cells of *row* that start at *column*.
    Without a width, the field reaches to the right edge. The other cells keep what they
    show, and a marquee that covers part of a field ends.
    """

    def __init__(self, display: ctypes.c_void_p) -> None:
        pointer = ctypes.c_void_p()
        _library.call("page_new", ctypes.byref(pointer), display)
        self._handle = _library.Handle(pointer, "page_free", "page")
        # The library lets one thread at a time use a page.
        self._lock = threading.RLock()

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
        """Fill a field with one line of text, and return whether all of it will be seen.

        *align* is ``"left"``, ``"centre"`` or ``"right"``. With *scroll*, a text that is
        too long becomes the row's marquee, which the driver scrolls even after the program
        has ended. Showing the same text again does not disturb the scrolling.
        """
        flags = _text.flags(align, scroll=scroll)
        return not self._add("text", row, column, width, _text.encode(text), flags) & _library.CUT

    def bar(
        self,
        row: int,
        fraction: float,
        *,
        label: object = None,
        column: int = 1,
        width: int | None = None,
    ) -> None:
        """Fill a field with a label and a progress bar that moves by single dots.

        A *fraction* of 0 or less is an empty bar, and 1 or more a full one.
        """
        text = None if label is None else _text.encode(label)
        self._add("bar", row, column, width, float(fraction), text, 0)

    def big(
        self,
        row: int,
        text: object,
        *,
        column: int = 1,
        width: int | None = None,
        align: Alignment | None = None,
    ) -> None:
        """Fill a field and the one below it with a number in big digits, such as ``"12:34"``.

        A digit is three columns wide. A number is never cut: if it does not fit, this
        raises :exc:`ValueError`.
        """
        self._add("big", row, column, width, _text.encode(text), _text.flags(align))

    def _add(self, kind: str, row: int, column: int, width: int | None, *rest: object) -> int:
        # To the library, a width of 0 reaches to the right edge.
        if width == 0:
            raise ValueError("width must be at least one column, or None to reach the right edge")
        field = (
            _library.unsigned(row, "row"),
            _library.unsigned(column, "column"),
            _library.unsigned(width or 0, "width"),
        )
        with self._lock, self._handle as page:
            return _library.call(f"page_add_{kind}", page, *field, *rest)

    def _show(self) -> None:
        with self._lock, self._handle as page:
            _library.call("page_show", page)

    def _close(self) -> None:
        with self._lock:
            self._handle.close()
