#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Runs the examples of the README and the user's pages in order, on a virtual 16x2 display.

A page or an example that this file does not know fails the test.
"""

import re
import socket
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "oledctl"))

from blocks import ROOT, parse, user_pages  # noqa: E402
from harness import check, eventually, finish, same, shows, start  # noqa: E402
from steps import (bash, cleared, enter, interrupted, matches, on_20x4, python,  # noqa: E402
                   repeated, reset_display, run_by, running, saved, service, typed)

OUTPUT = ("# BEGIN", "#!", "/ {")
GUEST = "tests/selftests/manual.sh"
PACKAGE = "tests/system/package/inside.sh"
INSTALLS = run_by(PACKAGE, 'make -C "$ROOT" install')
STATUS_SERVICE = run_by("tests/system/package/guest/checks", "charoled-status")
SHOWS_HOST = interrupted(re.escape(socket.gethostname().partition(".")[0][:8]), check=matches)
OLD_PROGRAM = "import old_driver\nold_driver.on_smbus().text(0, 'An old program')\n"


def is_make_target(example):
    target = example.split()[1]
    assert f"make {target} " in bash(f"make -s -C '{ROOT}' help"), f"there is no target {target}"


def previews(example):
    """The tutorial also needs oledctl and the Python package in that shell."""
    Path("typed").write_text("echo Hello > /dev/oled0; oledctl print --column 7 from\n"
                             "python3 -c 'import charoled\n"
                             "charoled.Display().row(2, \"Python\")'\n")
    output = bash(f"exec <typed 2>&1; cd '{ROOT}'\n"
                  f"unset LD_LIBRARY_PATH PYTHONPATH; PATH=/usr/bin; {example}")
    same(output.split()[-3:], ["Hello", "from", "Python"])


def clones(example):
    """Only the reader knows the repository's address, so this tries the words around it."""
    same(example.splitlines()[:3], ["sudo apt install git make", "git clone URL charoled",
                                    "cd charoled"])


def installs(example):
    clones(example)
    INSTALLS(example.replace("make install", 'make -C "$ROOT" install'))


def sets_up(example):
    """This only checks the words, because the tests of tools/setup run the command."""
    words = re.search(r"^sudo oledctl setup\b.*", example, re.M)[0]
    assert "Find a display" in bash(words.removeprefix("sudo ") + " --help")


def installs_and_shows_text(example):
    INSTALLS(example.replace("make install", 'make -C "$ROOT" install'))
    sets_up(example)
    typed("21°C")(example.partition("setup\n")[2])


def runs_old_program(example):
    Path("my-old-program.py").write_text(OLD_PROGRAM)
    cleared(typed("An old program"))(example)


def sets_service_options(example):
    options = re.search('OPTIONS=(.*)"', example)[1]
    assert "$OPTIONS" in (ROOT / "tools/pages/charoled-status.service").read_text()
    cleared(SHOWS_HOST)(f"oledctl pages {options}")


def in_own_folder(example):
    Path("pages").mkdir(exist_ok=True)
    bash(example.replace("/run/charoled/pages", "pages"))


def adds_page(example):
    in_own_folder(example)
    cleared(interrupted("Garden", "12°C"))("oledctl pages --dir pages none")


def removes_page(example):
    reset_display()
    with running("oledctl pages --dir pages --time 3600 none"):
        eventually(shows, "Garden", "12°C")
        in_own_folder(example)
        eventually(matches, r"\A(?!Garden)")


def is_kitchen_c(example):
    assert (ROOT / "tools/examples/kitchen.c").read_text().expandtabs().endswith(example)
    saved("kitchen.c", typed("Kitchen", "21°C"), "cc -Wall kitchen.c && ./a.out")(example)


def merges_overlay(example):
    bash(f"dtc -q -@ -o board.dtb '{ROOT}/tests/system/overlays/base.dts'\n{example}")
    assert "newhaven,nhd-0216szw" in bash("dtc -q merged.dtb")


def compiles_as_device_tree(example):
    Path("board.dts").write_text(f"/dts-v1/; / {{ gpio: gpio {{ }}; {example} }};")
    assert "vdd-supply = <0x" in bash("dtc -q -O dts board.dts")


def joins_a_kernel_tree(example):
    bash("mkdir -p linux/drivers/auxdisplay && cd linux\n"
         f"ln -s '{ROOT}/drivers/auxdisplay/charoled' drivers/auxdisplay\n{example}")
    kconfig = Path("linux/drivers/auxdisplay/Kconfig").read_text().split('"')[1]
    folder = Path("linux/drivers/auxdisplay/Makefile").read_text().split()[-1]
    assert "config CHAROLED\n" in Path("linux", kconfig).read_text()
    assert Path("linux/drivers/auxdisplay", folder, "Makefile").exists()


# For each page, either a step for each of its examples, or the test that runs them all.
PAGES = {
    "README": [
        clones,
        previews,
        installs_and_shows_text,
        is_make_target,
        repeated(interrupted("The door is open")),
        python("Nina Simone - Fe", "▶ █████▊"),
        runs_old_program,
        STATUS_SERVICE,
    ],
    "index": [typed("21°C")],
    "first-steps": [
        installs,
        sets_up,
        typed("Kitchen", "21°C"),
        typed("21°C", "Kraków ♥ 5 €"),
        typed("21°C", "Kraków ♥ 5 €", prints="|Kraków ♥ 5 €    |"),
        typed("    Washing", "█████████▋"),
        typed("The washing will", "█████████▋"),
        typed(),
        typed("\uf001 Tea is ready", glyph1="0x0a 0x0a 0x00 0x1e 0x13 0x13 0x1e 0x00"),
        saved("tea.py"),
        typed("Tea is ready", prints="Brewing|████████\n"),
        STATUS_SERVICE,
        STATUS_SERVICE,
    ],
    "wiring": GUEST,
    "wiring-extras": "tests/selftests/overlays.sh",
    "installing": [
        installs,
        sets_up,
        run_by("tests/system/package/programs.sh", "pip install", "wheel/*.whl"),
        run_by("tests/system/package/programs.sh", "pip install", "#subdirectory=tools/python"),
        run_by("tests/system/package/boot-partition.sh", "arm_64bit=0"),
        run_by(PACKAGE, "/deb/*.deb"),
        joins_a_kernel_tree,
    ],
    "setup": [sets_up, run_by("tests/selftests/setup.sh", "setup --bus 1", "--yes")],
    "programs": [
        typed("Kitchen", "21°C"),
        typed("Kitchen", "12:34"),
        typed("Kitchen", "12:34:56"),
        python("Nina Simone - Fe", "Vol █████", prints="Kitchen|21°C\nDoor open|\n"),
        python("\U0001fb82█  〓〓█·〓〓█ █▂█\uf000", "▂█▂ █▂▂·▂▂█   █", blank_timeout="600"),
        python("Kitchen", "21°C"),
        python("Kraków", "21°C"),
        cleared(is_kitchen_c),
        interrupted(r"^Tea\n0:0\d", check=matches),
        cleared(saved("example.js", typed("Kitchen 21°C", "Feeling Good"), "node example.js")),
        cleared(typed("Post^[c is here")),
        typed("Garden", "12°C"),
        typed("Error: ^[c", "Disk error"),
        on_20x4("┌──────────────────┐", "│ Backup done      │"),
        interrupted("12:34:56"),
        cleared(typed(prints="2 16\n16\n")),
        service("12:34:56"),
        cleared(interrupted("A title too long", "▶ 1:23 ██▏")),
        interrupted("Björk - Jóga", "⏸ 0:05"),
        cleared(typed("Error: ^[c", "Disk error")),
    ],
    "status-pages": [
        SHOWS_HOST,
        STATUS_SERVICE,
        cleared(interrupted(r"Load +\d", check=matches)),
        sets_service_options,
        adds_page,
        removes_page,
    ],
    "existing-programs": "tests/host/run/preview-programs.py",
    "troubleshooting": GUEST,
    "oledctl": "tests/host/oledctl/oledctl_manual.py",
    "device": [
        typed("Kitchen", "21°C", prints="Kitchen         \n21°C            \n"),
        typed("Kitchen", "21°C", shutdown_message="Powered off\nSafe to unplug"),
        typed("Kitchen", "21°C", prints="2 16\n"),
    ],
    "sysfs": GUEST,
    "escapes": GUEST,
    "characters": GUEST,
    "dialects": GUEST,
    "overlays": [merges_overlay],
    "recovery": [typed(refresh_interval="60", blank_timeout="600"), compiles_as_device_tree],
}


def is_run_by(test, page):
    source = (ROOT / test).read_text()
    assert page.name in source or f"open_page {page.stem}\n" in source


def try_page(page):
    found = [text for text in parse(page)[0] if not text.startswith(OUTPUT)]
    steps = PAGES.get(page.stem, [])
    if isinstance(steps, str):
        check(f"{page.name} is run by {steps}", is_run_by, steps, page)
        return
    check(f"{page.name} has {len(steps)} examples", same, len(found), len(steps))
    reset_display()
    for example, step in zip(found, steps):
        check(f"{page.name}: {example.splitlines()[0].partition('#')[0] or 'C'}", step, example)


start("--module", "nhd-0216szw")
with tempfile.TemporaryDirectory() as folder:
    enter(folder)
    for page in user_pages().values():
        try_page(page)
finish()
