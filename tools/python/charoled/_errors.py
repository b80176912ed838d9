# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""The exceptions, and which of the library's error numbers raises which."""

import errno


class Error(OSError):
    """The display cannot do what was asked. The message says why, and what to do about it.

    ``errno`` is the error number of the C library.
    """

    def __str__(self) -> str:
        return self.strerror or super().__str__()


class NoDisplayError(Error, FileNotFoundError):
    """There is no display, or none with that name."""


class NoPermissionError(Error, PermissionError):
    """The user may not use the display, usually for not being in the group ``video``."""


class RemovedError(Error):
    """The display has been removed. Close it, and open it again when it is back."""


class BusError(Error):
    """The module does not answer on its bus. The driver keeps the text and tries again."""


_CLASSES: dict[int, type[Error]] = {
    errno.ENOENT: NoDisplayError,
    errno.EACCES: NoPermissionError,
    errno.EROFS: NoPermissionError,
    errno.ENODEV: RemovedError,
    errno.EIO: BusError,
}

# A traceback names a class by its module, and users know these by the package.
for _class in Error, *_CLASSES.values():
    _class.__module__ = "charoled"

_BAD_ARGUMENTS = (errno.EINVAL, errno.ERANGE, errno.EILSEQ, errno.EMSGSIZE)


def exception_for(number: int, message: str) -> Exception:
    """Return the exception for an error number and a message of the library."""
    if number in _BAD_ARGUMENTS:
        return ValueError(message)
    return _CLASSES.get(number, Error)(number, message)
