# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""The functions and constants of libcharoled, as charoled.h declares them."""

from __future__ import annotations

import ctypes
import errno
import functools
import operator
import threading
from ctypes import c_char_p, c_double, c_int, c_size_t, c_uint, c_void_p

from ._errors import Error, exception_for

SONAME = "libcharoled.so.1"

GLYPH_ROWS = 8
VALUE_SIZE = 4097

# enum charoled_text_flags
ALIGN_LEFT = 0x01
ALIGN_CENTRE = 0x02
ALIGN_RIGHT = 0x04
WRAP = 0x08
SCROLL = 0x10

# enum charoled_result
CUT = 0x1
MORE = 0x2

_FIELD = (c_void_p, c_uint, c_uint, c_uint)

# The name without "charoled_", the type of the result, and the types of the arguments.
PROTOTYPES: dict[str, tuple[type | None, tuple[type, ...]]] = {
    "error_message": (c_char_p, ()),
    "list_displays": (c_int, (c_void_p, c_size_t)),
    "display_open": (c_int, (c_void_p, c_char_p, c_uint)),
    "display_open_alert": (c_int, (c_void_p, c_void_p)),
    "display_close": (None, (c_void_p,)),
    "display_name": (c_char_p, (c_void_p,)),
    "display_path": (c_char_p, (c_void_p,)),
    "display_rows": (c_uint, (c_void_p,)),
    "display_columns": (c_uint, (c_void_p,)),
    "display_glyph_slots": (c_uint, (c_void_p,)),
    "display_show": (c_int, (c_void_p, c_char_p, c_uint)),
    "display_clear": (c_int, (c_void_p,)),
    "display_write": (c_int, (c_void_p, c_void_p, c_size_t)),
    "display_sync": (c_int, (c_void_p,)),
    "display_read": (c_int, (c_void_p, c_char_p, c_size_t)),
    "display_list_attributes": (c_int, (c_void_p, c_char_p, c_size_t)),
    "display_get_attribute": (c_int, (c_void_p, c_char_p, c_char_p, c_size_t)),
    "display_set_attribute": (c_int, (c_void_p, c_char_p, c_char_p)),
    "display_set_glyph": (c_int, (c_void_p, c_uint, c_void_p)),
    "display_get_glyph": (c_int, (c_void_p, c_uint, c_void_p)),
    "page_new": (c_int, (c_void_p, c_void_p)),
    "page_free": (None, (c_void_p,)),
    "page_add_text": (c_int, (*_FIELD, c_char_p, c_uint)),
    "page_add_bar": (c_int, (*_FIELD, c_double, c_char_p, c_uint)),
    "page_add_big": (c_int, (*_FIELD, c_char_p, c_uint)),
    "page_show": (c_int, (c_void_p,)),
    "keys_open": (c_int, (c_void_p, c_char_p)),
    "keys_close": (None, (c_void_p,)),
    "keys_read": (c_int, (c_void_p, c_int)),
    "keys_fd": (c_int, (c_void_p,)),
    "key_name": (c_char_p, (c_int,)),
    "text_width": (c_int, (c_char_p,)),
    "decode_text": (c_int, (c_void_p, c_void_p, c_size_t, c_char_p, c_uint)),
    "decode_glyph": (c_int, (c_void_p, c_void_p, c_size_t, c_char_p)),
}


@functools.cache
def _load() -> ctypes.CDLL:
    """Load the library at its first use, so that importing the package never fails."""
    try:
        library = ctypes.CDLL(SONAME)
    except OSError as error:
        raise Error(
            errno.ELIBACC,
            f"{error}\nThe library comes with the driver: run 'sudo make install' in charoled's "
            "source, or install the package libcharoled1.",
        ) from None
    for name, (result, arguments) in PROTOTYPES.items():
        function = getattr(library, f"charoled_{name}")
        function.restype = result
        function.argtypes = arguments
    return library


def call(name: str, *arguments: object, retry: bool = True) -> int:
    """Call a function that returns a number or nothing, and raise its error if it fails.

    A call that a signal interrupts is made again. Without *retry*, it returns 0 instead.
    """
    function = getattr(_load(), f"charoled_{name}")
    result: int = function(*arguments) or 0
    # Python has run the signal's handler by the time of the next try.
    while result == -errno.EINTR:
        result = function(*arguments) if retry else 0
    if result < 0:
        raise exception_for(-result, call_for_string("error_message"))
    return result


def call_for_string(name: str, *arguments: object) -> str:
    """Call a function that returns a string."""
    result: bytes = getattr(_load(), f"charoled_{name}")(*arguments)
    return result.decode(errors="replace")


def free(pointer: object) -> None:
    """Free memory that the library has allocated. The C library is among its dependencies."""
    _load().free(pointer)


def unsigned(value: int, what: str) -> int:
    """Check a number for an unsigned argument, which ctypes would silently wrap round."""
    number = operator.index(value)
    if c_uint(number).value != number:
        raise ValueError(f"there is no {what} {number}; it is negative or far too large")
    return number


class Handle:
    """One of the library's objects, which is freed when it is closed and no longer in use.

    ``with handle as pointer`` marks a use. Another thread, or a signal handler, can
    therefore close the handle at any time.
    """

    def __init__(self, pointer: c_void_p, destructor: str, what: str) -> None:
        self._pointer = pointer
        self._destructor = destructor
        self._what = what
        # Protects the two fields below. A signal handler may take it a second time.
        self._lock = threading.RLock()
        self._users = 0
        self.closed = False

    def __enter__(self) -> c_void_p:
        with self._lock:
            self._users += 1
            if self.closed:
                self.__exit__()
                raise ValueError(f"the {self._what} is closed")
        return self._pointer

    def __exit__(self, *exception: object) -> None:
        with self._lock:
            self._users -= 1
            self._free_if_unused()

    def close(self) -> None:
        with self._lock:
            self.closed = True
            self._free_if_unused()

    def _free_if_unused(self) -> None:
        if self.closed and not self._users:
            # This is one step, so that a signal handler cannot free the object as well.
            destructor = vars(self).pop("_destructor", None)
            if destructor:
                call(destructor, self._pointer)

    def __del__(self) -> None:
        self.close()
