#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Programs under "oledctl preview", with and without a terminal."""

import pathlib
import re
import shutil
import subprocess
import xml.etree.ElementTree

from programs import ROOT, bash, call, main, preview, python, same, terminal
from harness import running, send_byte_by_byte

ARROW_GLYPH = "oledctl set glyph0 4 14 31 4 4 4 4 0; printf '\\0' >/dev/oled0"
ARROW_DOTS = ["..#..", ".###.", "#####", "..#..", "..#..", "..#..", "..#..", "....."]


def test_a_shell_uses_the_device_and_the_attributes():
    result = bash(r"""
        test -c /dev/oled0 -a -f /sys/class/oled/oled0/rows -a ! -e /dev/oled1
        echo Kitchen >/dev/oled0
        /bin/echo -n 21°C >>/dev/oled0
        sync /dev/oled0
        ls /sys/class/oled
        cd /sys/class/oled/oled0
        echo 1 12 >cursor_position; printf Ж >/dev/oled0
        grep . rows columns; sed -n 1p /dev/oled0; read -r line <font_table_active; echo "$line"
        echo glyph* back* bright*
        printf 'Safe to\nunplug\n' >shutdown_message; cat shutdown_message
        echo 1 2>/dev/null >rows || echo 1 2>/dev/null >/sys/class/oled/oled0/absent || echo No
        echo 7 >blank""")
    same(result.screen, ["Kitchen    Ж", "21°C"])
    same(result.stdout.splitlines(), [
        "oled0", "rows:2", "columns:16", "Kitchen    Ж    ", "english-japanese",
        " ".join(f"glyph{n}" for n in range(8)) + " back* brightness", "Safe to", "unplug", "No"])
    same(result.stderr, "oledctl: the program's write to /sys/class/oled/oled0/blank was refused: "
                        "Invalid argument\n")


def test_python_gets_errors_sizes_and_alerts():
    result = preview(*python("""
        import errno, fcntl, os, pathlib
        visible = pathlib.Path("/sys/class/oled/oled0/visible_text")
        def error_of(path, data):
            try:
                pathlib.Path(path).write_bytes(data)
            except OSError as error:
                return errno.errorcode[error.errno]
        print(error_of("/sys/class/oled/oled0/blank", b"7"),
              *(error_of("/dev/oled0", "A".encode(name)) for name in ("utf-16", "utf-32")))
        with open("/dev/oled0", "r+b", buffering=0) as display:
            print(*os.get_terminal_size(display.fileno()), display.read().split())
            print(display.write(b"x" * 300000 + b"\\fUnder"))
            display.seek(0)
            print(display.read().split())
        with open("/dev/oled0", "w") as alert:
            fcntl.ioctl(alert, 0xc701)
            print("Alert", file=alert, flush=True)
            print(visible.read_text().split())
        print(visible.read_text().split())
        """), options=("--size", "20x4"))
    same(result.stdout.splitlines(),
         ["EINVAL EILSEQ EILSEQ", "20 4 []", "300006", "[b'Under']", "['Alert']", "['Under']"])


def test_a_read_sees_the_writes_that_the_library_could_not():
    result = preview(*python("""
        import os, signal
        writer, reader = os.open("/dev/oled0", os.O_WRONLY), os.open("/dev/oled0", os.O_RDONLY)
        os.kill(os.getppid(), signal.SIGSTOP)
        for number in range(101):
            os.writev(writer, [b"\\f%d" % number])
        os.kill(os.getppid(), signal.SIGCONT)
        print(os.read(reader, 3))
        """))
    same(result.stdout, "b'100'\n")


def test_the_tty_is_a_terminal():
    result = bash(r"""
        stty size </dev/ttyOLED0
        echo one >/dev/ttyOLED0; echo two >/dev/oled0; cat /dev/oled0
        exec 3>/dev/ttyOLED0
        test -t 3
        printf '\fa\n' >&3; stty -onlcr <&3; printf 'b\nc\033[?25h' >&3
        oledctl get cursor_style; exec 3>&-; oledctl get cursor_style""")
    same(result.stdout.split(), ["2", "16", "one", "two", "underline", "off"])
    same(result.screen, ["b", " c"])


def test_oledctl_marquees_and_blanking_work():
    result = bash("""
        cd /sys/class/oled/oled0
        oledctl set marquee_step_ms 50
        oledctl -d /dev/oled0 print --scroll abcdefghijklmnopqrstuvwxyz
        until grep -q z visible_text; do sleep 0.1; done
        oledctl clear; oledctl print Dark; oledctl set blank_timeout 1
        until grep -q 0 lit; do sleep 0.3; done""", options=("--module", "NHD-0420DZW-AY5"))
    same(result.screen, ["Dark", "", "", ""])


def test_standard_input_is_shown_however_it_was_saved():
    text = "old\r\n" * 2000 + "Kraków\r\n21°C\r\n"
    same(preview(stdin=text.encode("cp1252")).screen, ["Kraków", "21°C"])
    for encoding in "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be":
        same(preview(stdin=f"\ufeff{text}".encode(encoding)).screen, ["Kraków", "21°C"])
        with running("preview", stdout=subprocess.PIPE) as slow:
            send_byte_by_byte(slow, "\ufeffé🎵!".encode(encoding))
            same(slow.communicate()[0].decode().split(), ["é🎵!"])
    same(preview(stdin=b"\xff").screen, ["ÿ", ""])


def test_the_picture_is_saved_as_svg():
    same(call("oledctl", "preview", "--save", "a.SVG", "sh", "-c", ARROW_GLYPH).returncode, 0)
    dark, lit = (set(re.findall(r"M(\d+) (\d+)", path.get("d")))
                 for path in xml.etree.ElementTree.parse("a.SVG").findall("{*}path"))
    same(lit, {(str(24 + 6 * x), str(24 + 6 * y))
               for y, row in enumerate(ARROW_DOTS) for x, dot in enumerate(row) if dot == "#"})
    same(len(dark | lit), 16 * 2 * 5 * 8)


def test_wrong_options_are_refused():
    for arguments, status, advice in (
            (["--module", "nhd-9999"], 2, "nhd-0420dzw"), (["--size", "41x2"], 2, "40x4"),
            (["--size", "16x0"], 2, "COLUMNSxROWS"), (["--size", "16x2x"], 2, "COLUMNSxROWS"),
            (["--module", "st7032", "--size", "20x4"], 2, "40x2"),
            (["--save", "absent/file"], 1, "No such"), (["--save", "/dev/full"], 1, "No space")):
        result = call("oledctl", "preview", *arguments)
        same((result.returncode, advice in result.stderr), (status, True))


def test_a_terminal_has_the_picture_above_the_output():
    script = f"""
        trap : INT; stty -g >before
        oledctl preview -- bash -c "{ARROW_GLYPH}; clear; seq 100; read a; echo got \\$a; sleep 600"
        echo status $?; stty -g | cmp - before && echo restored; read; seq 200 300"""
    with terminal(100, 24, script) as (tmux, shows):
        shows("│  ▄█▄  ", "│ ▀▀█▀▀ ", "─┘\n89\n", "\n100\n")
        tmux("send-keys", "ab", "BSpace", "c", "Enter")
        shows("got ac")
        tmux("resize-window", "-x", "80", "-y", "24")
        shows("│ ⠴⡷⠄")
        tmux("resize-window", "-x", "30", "-y", "24")
        shows("┌" + "─" * 18 + "┐")
        tmux("send-keys", "C-c")
        shows("status 130", "restored", "┌")
        tmux("send-keys", "Enter")
        shows("278\n", "300\n")


def test_a_redraw_does_not_split_the_programs_output():
    script = r"""oledctl preview -- bash -c '
        printf "caf\303"; oledctl print One; read -s; printf "\251\n\033["; oledctl print Two
        read -s; printf "H\033[2CX"; sleep 600'"""
    with terminal(30, 24, script) as (tmux, shows):
        shows("One", "caf")
        tmux("send-keys", "Enter")
        shows("Two", "café")
        tmux("send-keys", "Enter")
        shows("┘\ncaXé\n")


def test_the_tools_work_from_a_prefix_with_a_space():
    for name, folder in ("oledctl", "bin"), ("libcharoled-preload.so", "lib/charoled"):
        pathlib.Path("my tools", folder).mkdir(parents=True)
        shutil.copy(ROOT / "build/oledctl" / name, f"my tools/{folder}")
    result = call("my tools/bin/oledctl", "preview", "sh", "-c", "echo Moved >/dev/oled0")
    same((result.stdout.split(), result.stderr), (["Moved"], ""))


main(globals())
