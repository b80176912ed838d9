# SPDX-License-Identifier: GPL-2.0-only
"""The cases of the Python package that need a kernel, or a module's ROM and dots.

Each gets a simulated 20x4 LCD and an open display on it. tests/host/python has the others.
"""

import contextlib
import os
import signal
import subprocess
import sys
import threading

import charoled
from charoled.rplcd import CharLCD

SMILEY = (0, 10, 10, 0, 17, 17, 14, 0)


def simctl(*arguments):
    done = subprocess.run(["simctl", *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Board:
    def __init__(self, *description):
        names = dict(word.split("=") for word in simctl("plug", *description).split())
        self.name, self.folder, self.path = names["SIM"], names["SIM_DIR"], names["OLED"]

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        simctl("unplug", self.name)

    def __getattr__(self, command):
        """shows(), comes_to_show() and the rest are simctl's commands for this board."""
        return lambda *arguments: simctl(command.replace("_", "-"), self.name, *arguments)

    def control(self, command):
        with open(f"{self.folder}/control", "w") as file:
            file.write(command)


def same(found, wanted):
    assert found == wanted, f"wanted {wanted!r}, found {found!r}"


@contextlib.contextmanager
def raises(kind, text=""):
    try:
        yield
    except kind as error:
        assert text in str(error), f"no {text!r} in {str(error)!r}"
    else:
        raise AssertionError(f"no {kind.__name__}")


def descriptors(path):
    return [int(fd) for fd in os.listdir("/proc/self/fd")
            if os.path.realpath(f"/proc/self/fd/{fd}") == path]


def test_a_page_is_shown_and_stays_after_the_close(lcd, display):
    same(display.show("Kitchen", "21°C in Kraków", 3.5), True)
    display.close()
    number = int(lcd.path.removeprefix("/dev/oled"))
    assert number in charoled.list_displays()
    for which in (None, number, f"oled{number}", f"/dev/ttyOLED{number}"):
        with charoled.Display(which) as again:
            same((again.path, again.rows, again.columns), (lcd.path, 4, 20))
            same(again.read()[1], "21°C in Kraków      ")
    lcd.shows("Kitchen", "21°C in Kraków", "3.5")
    same(descriptors(lcd.path), [])
    with raises(ValueError, "closed"):
        display.show("late")


def test_a_page_takes_one_write_and_no_process(lcd, display):
    # In packet mode, a pipe keeps the writes apart.
    reader, writer = os.pipe2(os.O_DIRECT | os.O_NONBLOCK)
    [descriptor] = descriptors(lcd.path)
    os.dup2(writer, descriptor)
    children = []
    signal.signal(signal.SIGCHLD, lambda *signal_and_frame: children.append(1))
    display.show("one", "two", "three", "four")
    with display.page() as page:
        page.row(1, "five")
        page.row(2, "six", column=5, width=5)
        page.row(4, "seven")
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)

    for words in ((b"one", b"two", b"three", b"four"), (b"five", b"six", b"seven")):
        packet = os.read(reader, 4096)
        assert all(word in packet for word in words), packet
    with raises(BlockingIOError):
        os.read(reader, 4096)
    same(children, [])
    os.close(reader)
    os.close(writer)


def test_exceptions_say_what_to_do(lcd, display):
    assert issubclass(charoled.NoDisplayError, FileNotFoundError)
    with raises(charoled.NoDisplayError, "oledctl status"):
        charoled.Display(7)

    os.seteuid(65534)
    try:
        with raises(charoled.NoPermissionError, lcd.path):
            charoled.Display(lcd.path)
    finally:
        os.seteuid(0)

    with Board("splc780d", "bus=backpack") as backpack, charoled.Display(backpack.path) as other:
        backpack.control("unplug")
        other.show("kept")
        with raises(charoled.BusError, "answer"):
            other.sync()
        backpack.control("replug")
        backpack.comes_to_show("kept")
        backpack.unbind()
        with raises(charoled.RemovedError, "removed"):
            other.show("lost")


def test_threads_share_a_display_and_may_close_it(lcd, display):
    errors = []

    def count(row, last):
        try:
            for number in range(last + 1):
                display.row(row, f"row {row}: {number}")
                display.sync()
        except Exception as error:
            errors.append(str(error))

    def start(last):
        threads = [threading.Thread(target=count, args=(row, last)) for row in range(1, 5)]
        for thread in threads:
            thread.start()
        return threads

    for thread in start(9):
        thread.join()
    lcd.shows(*(f"row {row}: 9" for row in range(1, 5)))
    same(errors, [])

    threads = start(10**6)
    display.close()
    for thread in threads:
        thread.join()
    same(errors, ["the display is closed"] * 4)
    same(descriptors(lcd.path), [])


def test_a_close_waits_for_the_calls_in_progress(lcd, display):
    with display.page() as page:
        display.close()
        page.row(1, "still open")
    lcd.shows("still open")
    same(descriptors(lcd.path), [])


def test_the_i2c_address_chooses_the_display(lcd, display):
    with Board("splc780d", "bus=backpack", "address=0x3f", "size=16x1", "split-line") as second:
        client = os.readlink(second.path.replace("/dev", "/sys/class/oled") + "/device")
        port = int(os.path.basename(client).removesuffix("-003f"))
        CharLCD("PCF8574", 0x3F, port=port, cols=8, rows=2).write_string("A 16x1 as an 8x2")
        CharLCD("PCF8574", 0x27, port=port).write_string("first")
        second.shows("A 16x1 as an 8x2")
        lcd.shows("first")


def test_unicode_and_rom_codes(lcd, display):
    rplcd = CharLCD(charmap="A00")
    rplcd.write_string(f"21{chr(223)}C 21°C Straße\r\n{chr(255)}\033[2J\r\n")
    rplcd.write_string("Krako\u0301w 5 € ガ")
    same(rplcd.cursor_pos, (2, 13))
    rplcd.crlf()
    for code in (223, 0x7E, ord("A")):
        rplcd.write(code)
    lcd.shows("21°C 21°C Straße", "█ [2J", "Kraków 5 € カ゛", "°→A")


def test_glyphs(lcd, display):
    rplcd = CharLCD()
    rplcd.write_string("\x00\x01")
    rplcd.create_char(0, SMILEY)
    rplcd.command(0x48)
    for _ in range(8):
        rplcd.write(0xFF)
    rplcd.command(0xC0)
    rplcd.write(8)
    same(rplcd.cursor_pos, (1, 1))
    for row, column, shape in ((1, 1, SMILEY), (1, 2, [31] * 8), (2, 1, SMILEY)):
        lcd.shows_dots(row, column, *(f"{dots:x}" for dots in shape))
    with raises(AssertionError, "0 to 7"):
        rplcd.create_char(8, SMILEY)


# A case that fails ends the program with a traceback, and leaves the plan unfinished.
CASES = [function for name, function in globals().items() if name.startswith("test_")]
sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
print(f"TAP version 13\n1..{len(CASES)}")
with Board("st7066u", "size=20x4", "backlight=gpio") as lcd:
    for number, case in enumerate(CASES, 1):
        with charoled.Display(lcd.path) as display:
            display.clear()
            case(lcd, display)
        print("ok", number, case.__name__.removeprefix("test_").replace("_", " "))
