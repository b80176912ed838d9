#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Nothing compiles the Python package against charoled.h, so this compares the two."""

import ctypes
import itertools
import re
import sys
from pathlib import Path

sys.path[:0] = ["tools/python", "tests/host/oledctl"]
import charoled  # noqa: E402
from charoled import _library  # noqa: E402
from harness import check, finish, same  # noqa: E402

HEADER = re.sub(r"/\*.*?\*/", "", Path("tools/lib/charoled.h").read_text("utf-8"), flags=re.DOTALL)
SCALARS = {
    "void": None,
    "int": ctypes.c_int,
    "unsigned int": ctypes.c_uint,
    "size_t": ctypes.c_size_t,
    "double": ctypes.c_double,
}


def ctype(declaration):
    """Return the type of "const char *text", "unsigned int row" and the like."""
    if re.fullmatch(r"(const )?char \*\w+", declaration):
        return ctypes.c_char_p
    return ctypes.c_void_p if "*" in declaration else SCALARS[declaration.rpartition(" ")[0]]


def declared(name):
    match = re.search(rf"^(.*\bcharoled_{name})\(([^;]*)\);", HEADER, re.MULTILINE)
    arguments = [] if match[2] == "void" else re.split(r",\s*", match[2])
    return ctype(match[1]), tuple(map(ctype, arguments))


def constant(name):
    return int(re.search(rf"\bCHAROLED_{name}[\s=]+(\w+)", HEADER)[1], 0)


def message_without_library():
    _library.SONAME = "libcharoled.so.missing"
    try:
        charoled.Display()
    except charoled.Error as error:
        return str(error)
    return ""


def frees_if_closed_at(instant):
    """A signal handler may run between any two instructions. Here a tracer plays its part."""
    freed, instants = [], itertools.count()
    handle = _library.Handle(ctypes.c_void_p(1), "page_free", "page")

    def trace(frame, event, argument):
        frame.f_trace_opcodes = True
        if next(instants) == instant:
            handle.close()
        return trace

    real_call, _library.call = _library.call, lambda name, pointer: freed.append(pointer.value)
    sys.settrace(trace)
    handle.close()
    sys.settrace(None)
    _library.call = real_call
    return freed


constants = {name: value for name, value in vars(_library).items()
             if name.isupper() and isinstance(value, int)}
version = re.match(r"charoled \((.*)\)", Path("tools/packaging/debian/changelog").read_text())[1]
print("TAP version 13")
check("the prototypes are the header's", same, _library.PROTOTYPES,
      {name: declared(name) for name in _library.PROTOTYPES})
check("so are the constants", same, constants, {name: constant(name) for name in constants})
check("the version is the project's", same, charoled.__version__, version)
check("without the library, the error says how to get it", same,
      "sudo make install" in message_without_library(), True)
check("a handle that a signal handler closes too is freed once", same,
      [frees_if_closed_at(instant) for instant in range(200)], [[1]] * 200)
finish()
