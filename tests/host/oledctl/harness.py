# SPDX-License-Identifier: GPL-2.0-only
"""Checks with TAP output, and a virtual display from "oledctl preview" to run them on."""

import contextlib
import fcntl
import os
import subprocess
import sys
import termios
import time
import traceback
from pathlib import Path

OLEDCTL = Path("build/oledctl/oledctl").resolve()
SYSFS = Path("/sys/class/oled/oled0")
count = failures = 0


def start(*preview_options):
    """Runs this script again inside the preview, and returns only there."""
    if "OLEDCTL_TEST_INSIDE" in os.environ:
        print("TAP version 13")
        return
    environment = dict(os.environ, OLEDCTL_TEST_INSIDE="1", LC_ALL="C.UTF-8",
                       PATH=f"{OLEDCTL.parent}:{os.environ['PATH']}")
    done = subprocess.run(
        [OLEDCTL, "preview", *preview_options, "--", sys.executable, "-B", sys.argv[0]],
        env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, encoding="utf-8")
    # The preview prints the last screen after the script's own output.
    results, plan, rest = done.stdout.partition("\n1..")
    print(results + plan + rest.split("\n")[0])
    sys.exit(done.returncode)


def check(name, function, *arguments, **keywords):
    global count, failures
    count += 1
    try:
        function(*arguments, **keywords)
        print("ok", count, name)
    except Exception:
        failures += 1
        for line in traceback.format_exc().splitlines():
            print("#", line)
        print("not ok", count, name)


def case(function):
    """A decorator that runs a function as one test, with its docstring for a name."""
    check(function.__doc__, function)


def finish():
    print(f"1..{count}")
    sys.exit(failures > 0)


def same(found, wanted):
    assert found == wanted, f"wanted {wanted!r}, found {found!r}"


def eventually(function, *arguments):
    deadline = time.monotonic() + 60
    while time.monotonic() < deadline:
        try:
            return function(*arguments)
        except AssertionError:
            time.sleep(0.01)
    return function(*arguments)


def write(text):
    with open("/dev/oled0", "wb", buffering=0) as device:
        device.write(text.encode())


def get(name):
    return (SYSFS / name).read_text().removesuffix("\n")


def put(name, value):
    with open(SYSFS / name, "wb", buffering=0) as attribute:
        attribute.write(f"{value}\n".encode())


def screen():
    """fsync() ends the short delay that follows a write which clears the screen."""
    with open("/dev/oled0") as device:
        os.fsync(device)
    return [row.rstrip(" ") for row in get("visible_text").split("\n")]


def shows(*rows):
    found = screen()
    same(found, [*rows] + [""] * (len(found) - len(rows)))


def run(*arguments, stdin=b""):
    done = subprocess.run([OLEDCTL, *arguments], capture_output=True,
                          input=stdin.encode() if isinstance(stdin, str) else stdin)
    return done.returncode, done.stdout.decode(), done.stderr.decode(errors="replace")


@contextlib.contextmanager
def running(*arguments, **keywords):
    """The command runs, with a pipe for its input, until the block ends."""
    with subprocess.Popen([OLEDCTL, *arguments], stdin=subprocess.PIPE, bufsize=0,
                          **keywords) as command:
        try:
            yield command
        finally:
            command.kill()


def send_byte_by_byte(command, data):
    """The command has to read each byte before it gets the next."""
    for byte in data:
        command.stdin.write(bytes([byte]))
        eventually(lambda: same(fcntl.ioctl(command.stdin, termios.FIONREAD, bytes(4)), bytes(4)))


def oledctl(*arguments, stdin=b""):
    """The command succeeds with no warning. Returns what it printed."""
    status, output, errors = run(*arguments, stdin=stdin)
    same((status, errors), (0, ""))
    return output


def says(status, message, *arguments, stdin=b""):
    found, _, errors = run(*arguments, stdin=stdin)
    assert found == status and message in errors, f"exit status {found}: {errors}"
