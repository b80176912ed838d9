# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Turns the callers' text and layout options into the library's strings and flags."""

from __future__ import annotations

import ctypes
import re
from collections.abc import Sequence
from typing import Literal

from . import _library

Alignment = Literal["left", "centre", "center", "right"]

_ALIGNMENTS = {
    None: 0,
    "left": _library.ALIGN_LEFT,
    "centre": _library.ALIGN_CENTRE,
    "center": _library.ALIGN_CENTRE,
    "right": _library.ALIGN_RIGHT,
}

# The surrogates that do not stand for a byte, as those from os.fsdecode() do.
_STRAY_SURROGATE = re.compile("[\ud800-\udc7f\udd00-\udfff]")
_LINE_ENDING = re.compile(b"\r\n?|\n|\xe2\x80[\xa8\xa9]|\xc2\x85")


def _decode_file(data: bytes) -> bytes:
    text = ctypes.c_char_p()
    _library.call("decode_text", ctypes.byref(text), data, len(data), b"the text", 0)
    try:
        return text.value or b""
    finally:
        _library.free(text)


def encode(text: object) -> bytes:
    """Return any object as a C string."""
    if isinstance(text, (bytes, bytearray, memoryview)):
        return _decode_file(bytes(text))
    # A NUL would end the string, so it gets the form that the library gives other controls.
    string = _STRAY_SURROGATE.sub("\ufffd", str(text)).replace("\0", "^@")
    return string.encode(errors="surrogateescape")


def encode_lines(lines: Sequence[object]) -> bytes:
    """Return the arguments of show() as one C string. Each of several stays one line."""
    if len(lines) == 1:
        return encode(lines[0])
    return b"\n".join(_LINE_ENDING.sub(b" ", encode(line).rstrip(b"\r\n")) for line in lines)


def flags(align: Alignment | None, *, wrap: bool = False, scroll: bool = False) -> int:
    """Return the layout options as bits of enum charoled_text_flags."""
    if align not in _ALIGNMENTS:
        raise ValueError(f"align must be 'left', 'centre' or 'right', not {align!r}")
    return _ALIGNMENTS[align] | (_library.WRAP if wrap else 0) | (_library.SCROLL if scroll else 0)


def text_width(text: object) -> int:
    """Return the number of cells that one line of text takes, which ``len()`` does not tell."""
    return _library.call("text_width", encode(text))
