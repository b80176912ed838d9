# SPDX-License-Identifier: GPL-2.0-only
"""The ways to try an example. Each returns a function that is given the example's text."""

import contextlib
import os
import re
import signal
import subprocess
from pathlib import Path

import broker
from blocks import ROOT, example
from harness import check, eventually, get, oledctl, put, same, screen, shows

# date gives a fixed time, and mosquitto_sub takes one message from broker.py. playerctl would need
# a desktop with a music player. sudo fails, because no example may change this machine.
REPLACED_PROGRAMS = {
    "date": 'exec /usr/bin/date -d 12:34:56 "$@"',
    "mosquitto_sub": 'exec /usr/bin/mosquitto_sub -h 127.0.0.1 -p "${BROKER_PORT:?}" -C 1 "$@"',
    "playerctl": """printf '%s\\n' "$4" | sed 's/{{status}}/Paused/; s/{{position}}/5000000/
                    s/{{mpris:length}}/0/; s/{{artist}}/Björk/; s/{{title}}/Jóga/'; sleep 600""",
    "sudo": "exit 1",
}

# In Python, time.sleep() prints the display instead of waiting, and the time is fixed.
SITECUSTOMIZE = """\
import time
def sleep(seconds):
    with open("/sys/class/oled/oled0/visible_text", encoding="utf-8") as text:
        print(*map(str.rstrip, text), sep="|")
time.sleep = sleep
time.strftime = lambda form, real=time.strftime: real(form, (2026, 1, 1, 12, 34, 56, 3, 1, 0))
"""

MQTT_MESSAGES = {"lcd": "Post\033c is here", "lcd/top": "Garden", "lcd/bottom": "12°C"}


def enter(folder):
    """Makes the folder look like the top of the source on a machine that has charoled installed."""
    os.chdir(folder)
    Path("tools").symlink_to(ROOT / "tools")
    subprocess.run(["make", "-s", "-C", ROOT / "tools/lib", f"O={ROOT}/build/lib", "install",
                    f"PREFIX={folder}"], check=True)
    subprocess.run(["tic", "-x", "-o", "terminfo", "tools/terminfo/charoled.ti"], check=True)
    Path("man/man1").mkdir(parents=True)
    Path("man/man1/oledctl.1").symlink_to(ROOT / "tools/oledctl/oledctl.1")
    Path("bin").mkdir()
    for name, script in REPLACED_PROGRAMS.items():
        Path("bin", name).write_text(f"#!/bin/sh\n{script}\n")
        Path("bin", name).chmod(0o755)
    Path("bin/sitecustomize.py").write_text(SITECUSTOMIZE)
    for name in "LINES", "COLUMNS":
        os.environ.pop(name, None)
    os.environ.update(
        PATH=f"{folder}/bin:{ROOT}/build/oledctl:/usr/bin:{os.environ['PATH']}",
        PYTHONPATH=f"{folder}/bin:{ROOT}/tools/python:{ROOT}/tests/host/run",
        PYTHONPYCACHEPREFIX=f"{ROOT}/build/host/pycache",
        TERM="xterm", TERMINFO=f"{folder}/terminfo", MANPATH=f"{folder}/man",
        LD_LIBRARY_PATH=f"{folder}/lib", PKG_CONFIG_PATH=f"{folder}/lib/pkgconfig",
        BROKER_PORT=str(broker.start(MQTT_MESSAGES)))


def try_example(page, words, step):
    check(f"{page}: {words}", lambda: step(example(page, words)))


def reset_display():
    oledctl("clear")
    for slot in range(8):
        put(f"glyph{slot}", "")
    put("blank_timeout", 0)
    put("marquee_step_ms", 10000)


def bash(script):
    done = subprocess.run(["bash", "-ec", script], capture_output=True, text=True)
    same((done.returncode, done.stderr), (0, ""))
    return done.stdout


def typed(*rows, prints="", **attributes):
    """The commands succeed, and leave these rows on the display and these attributes."""
    def step(text):
        output = bash(text)
        assert prints in output, f"it printed {output!r}"
        eventually(shows, *rows)
        same({name: get(name) for name in attributes}, attributes)
    return step


def on_20x4(*top_rows):
    def step(text):
        screen = oledctl("preview", "--size", "20x4", "--", "bash", "-ec", text)
        same(tuple(screen.splitlines()[:len(top_rows)]), top_rows)
    return step


@contextlib.contextmanager
def running(script):
    with subprocess.Popen(["bash", "-ec", script], start_new_session=True) as process:
        try:
            yield
        finally:
            os.killpg(process.pid, signal.SIGKILL)


def interrupted(*rows, check=shows):
    """The commands show these rows while they run, and are then stopped."""
    def step(text):
        with running(text):
            eventually(check, *rows)
    return step


def repeated(then):
    """The example shows something only for a while, which a busy machine might miss."""
    def step(text):
        then(f"while :; do\n{text}done")
    return step


def matches(pattern):
    assert re.search(pattern, "\n".join(screen())), f"{screen()} does not match {pattern!r}"


def saved(name, then=None, command=None):
    """The example is a file. It is tried by a command, or else by a later example."""
    def step(text):
        Path(name).write_text(text)
        if then:
            then(command)
    return step


def python(*rows, **expected):
    return saved("example.py", typed(*rows, **expected), "python3 example.py")


def cleared(then):
    def step(text):
        reset_display()
        then(text)
    return step


def prints(*texts):
    """The commands succeed, and their output has each of these texts."""
    def step(text):
        output = bash(text)
        assert all(wanted in output for wanted in texts), f"it printed {output!r}"
    return step


def within(script, then):
    """The example is only a part of a command. It takes the place of {} in the script."""
    def step(text):
        then(script.replace("{}", text.strip()))
    return step


def in_source(then):
    """The example is typed at the top of the source, where charoled is not installed."""
    def step(text):
        then(f"cd '{ROOT}'; unset LD_LIBRARY_PATH PYTHONPATH MAKEFLAGS; PATH=/usr/bin\n{text}")
    return step
