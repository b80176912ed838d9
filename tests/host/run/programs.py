# SPDX-License-Identifier: GPL-2.0-only
"""For the tests that start "oledctl preview" themselves, once for each program that they try."""

import contextlib
import os
import pathlib
import subprocess
import sys
import tempfile
import textwrap

HERE = pathlib.Path(__file__).resolve().parent
ROOT = pathlib.Path.cwd()
sys.path.append(str(HERE.parent / "oledctl"))

from harness import check, eventually, finish, same  # noqa: E402

# Debian's Python has Debian's modules, so /usr/bin comes first.
os.environ.update(PATH=f"{ROOT}/build/oledctl:/usr/bin:/usr/sbin:{os.environ['PATH']}",
                  PYTHONPATH=str(HERE), PYTHONDONTWRITEBYTECODE="1", LC_ALL="C.UTF-8")


def python(program):
    return ["python3", "-c", textwrap.dedent(program)]


def call(*command, stdin=b""):
    """Gives the result, with its output as text."""
    result = subprocess.run(command, input=stdin, capture_output=True)
    result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
    return result


def preview(*command, options=(), stdin=b"", status=0):
    """Adds .screen, the rows without their padding, and takes those out of .stdout."""
    result = call("oledctl", "preview", "--save", "screen", *options, "--", *command, stdin=stdin)
    same((result.returncode, result.stderr), (status, result.stderr))
    screen = pathlib.Path("screen").read_text()
    assert result.stdout.endswith(screen)
    result.stdout = result.stdout.removesuffix(screen)
    result.screen = [row.rstrip() for row in screen.splitlines()]
    return result


def bash(script, **keywords):
    return preview("bash", "-ec", script, **keywords)


def wait_until(condition):
    eventually(lambda: same(bool(condition()), True))


@contextlib.contextmanager
def terminal(columns, lines, script):
    def tmux(*arguments):
        return call("env", "-u", "TMUX", "tmux", "-u", "-f", "/dev/null", "-S", "tmux",
                    *arguments).stdout

    def has(texts):
        pane = tmux("capture-pane", "-p")
        assert all(text in pane for text in texts), f"{texts} is not in\n{pane}"

    pathlib.Path("script").write_text(script + "\nsleep 600")
    tmux("new-session", "-d", "-x", str(columns), "-y", str(lines), "bash script")
    try:
        yield tmux, lambda *texts: eventually(has, texts)
    finally:
        tmux("kill-server")


def in_empty_folder(test):
    """This also checks that the server's temporary folder is removed."""
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        os.chdir(folder)
        os.environ["TMPDIR"] = folder
        test()
        wait_until(lambda: not list(pathlib.Path().glob("charoled-*")))


def main(namespace):
    print("TAP version 13")
    for name, test in namespace.items():
        if name.startswith("test_"):
            check(name.removeprefix("test_").replace("_", " "), in_empty_folder, test)
    finish()
