#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Old programs under "oledctl run". Its display is the virtual one of "oledctl preview"."""

import os
import pathlib
import signal
import subprocess

from programs import call, main, preview, python, same

# No computer has this bus, so a transfer to another address reaches no real device.
BUS = "9999"
RUN = ("oledctl", "run", "--bus", BUS)
PRELUDE = f"""
import ctypes, errno, fcntl, os, signal, sys, time
from old_driver import *
BUS, DEVICE, I2C_SLAVE = {BUS}, "/dev/i2c-{BUS}", 0x703

def error_of(function, *arguments):
    try:
        function(*arguments)
    except OSError as error:
        return errno.errorcode[error.errno]

def open_backpack():
    fd = os.open(DEVICE, os.O_RDWR)
    fcntl.ioctl(fd, I2C_SLAVE, 0x27)
    return fd
"""


def old(program):
    command = python(program)
    return [*command[:-1], PRELUDE + command[-1]]


def run(program, *options, before="", after="", module="hd44780-20x4", status=0):
    script = f'{before}\n"$@"; status=$?\n{after}\nexit $status'
    return preview("sh", "-c", script, "sh", *RUN, *options, "--", *old(program),
                   options=("--module", module), status=status)


def test_rom_codes_are_right_on_another_rom():
    program = r"""on_smbus(BUS, 0x3f).text(1, "21\xdfC \xff\x7e\x5c\xe4\xe1")"""
    same(run(program, module="nhd-0420cw").screen, ["", "21°C █→¥μä", "", ""])
    program = r"""on_smbus(BUS).text(0, "\x80\xb0\xe9\\")"""
    same(run(program, "--font-table", "A02").screen[0], "Б°é\\")


def test_every_kind_of_transfer_reaches_the_pins():
    result = run("""
        from smbus2 import SMBus, i2c_msg
        bus, fd, pins = SMBus(BUS), open_backpack(), []
        libc = ctypes.CDLL(None)
        libc.fdopen.restype = ctypes.c_void_p
        stream = ctypes.c_void_p(libc.fdopen(fd, b"w"))
        ways = [
            lambda p: [bus.write_byte(0x27, byte) for byte in p],
            lambda p: [bus.write_byte_data(0x27, *p[i:i + 2]) for i in (0, 2, 4)],
            lambda p: [bus.write_word_data(0x27, p[i], p[i + 1] | p[i + 2] << 8) for i in (0, 3)],
            lambda p: [bus.process_call(0x27, p[i], p[i + 1] | p[i + 2] << 8) for i in (0, 3)],
            lambda p: bus.write_i2c_block_data(0x27, p[0], p[1:]),
            lambda p: bus.write_block_data(0x27, 8, [8, 8] + p),
            lambda p: bus.i2c_rdwr(i2c_msg.write(0x27, p[:2]), i2c_msg.write(0x3f, p[2:])),
            lambda p: os.write(fd, bytes(p)),
            lambda p: os.writev(fd, [bytes(p[:1]), bytes(p[1:])]),
            lambda p: (libc.fwrite(bytes(p), 1, 6, stream), libc.fflush(stream)),
            lambda p: bus.write_i2c_block_data(0x27, p[0], p[1:]),
        ]
        for letter, way in zip(b"abcdefghijk", ways):
            Lcd(pins.append, start=False).send(letter, RS)
            way(pins[-6:])
        bus.write_quick(0x27)
        """)
    same(result.screen[0], "abcdefghijk")


def test_reading_back():
    result = run("""
        from smbus2 import SMBus, i2c_msg
        bus, fd = SMBus(BUS), open_backpack()
        def by_message():
            first, second = i2c_msg.read(0x27, 2), i2c_msg.read(0x3f, 1)
            bus.i2c_rdwr(first, i2c_msg.write(0x27, []), second)
            assert bytes(first) == 2 * bytes(second)
            return bytes(second)[0]
        lcd = on_smbus(BUS, start=False)
        lcd.send(0xc0)
        for get in lambda: bus.read_byte(0x27), lambda: os.read(fd, 1)[0], by_message:
            print(hex(lcd.receive(get, RS)), hex(lcd.receive(get)))
        print(bus.read_byte_data(0x27, 0x18), bus.read_word_data(0x27, 8),
              bus.read_i2c_block_data(0x27, 0x28, 2))
        """, before=r"printf '\n21°' >/dev/oled0")
    same(result.stdout, "0x32 0x41\n0x31 0x42\n0xdf 0x43\n24 2056 [40, 40]\n")


def test_wrong_calls_get_the_errors_of_i2c_dev():
    result = run("""
        import struct
        from smbus2 import SMBus, i2c_msg
        bus, fd = SMBus(BUS), open_backpack()
        def smbus(direction, size, block):
            data = ctypes.create_string_buffer(block, 34)
            fcntl.ioctl(fd, 0x720, struct.pack("BBIP", direction, 0, size, ctypes.addressof(data)))
        print(error_of(fcntl.ioctl, fd, I2C_SLAVE, 0x80), error_of(fcntl.ioctl, fd, 0x7ff, 0),
              error_of(fcntl.ioctl, fd, 0x705, 0), error_of(smbus, 2, 1, b""),
              error_of(smbus, 0, 9, b""), error_of(smbus, 0, 8, b"\\xff"),
              error_of(bus.i2c_rdwr, *[i2c_msg.read(0x27, 1)] * 43),
              error_of(bus.i2c_rdwr, i2c_msg.read(0x27, 8193)),
              error_of(bus.read_byte, 0x48), error_of(os.lseek, fd, 0, 0),
              error_of(os.write, os.open(DEVICE, os.O_RDONLY), b"x"))
        print([error_of(fcntl.ioctl, fd, setting, 0) for setting in (0x701, 0x702, 0x704, 0x708)])
        print(os.write(fd, bytes(range(256)) * 400))
        on_smbus(BUS).text(0, "Still here")
        """)
    same(result.stdout.splitlines(), [
        "EINVAL ENOTTY EFAULT EINVAL EINVAL EINVAL EINVAL EINVAL ENXIO ESPIPE EBADF",
        "[None, None, None, None]", "8192"])
    same(result.screen[0], "Still here")


def test_threads_and_children_share_a_descriptor():
    result = run("""
        import subprocess, threading
        fd, wrong = open_backpack(), []
        os.set_blocking(fd, False)
        def read_many(length):
            wrong.extend(1 for _ in range(100) if len(os.read(fd, length)) != length)
        def write_row(row):
            pins = []
            Lcd(pins.append, start=False).text(row, f"Row {row}")
            os.write(fd, bytes(pins))
        if not os.fork():
            read_many(5)
            write_row(0)
            os._exit(len(wrong))
        threads = [threading.Thread(target=read_many, args=[n]) for n in (1, 2, 3)]
        threads += [threading.Thread(target=write_row, args=[n]) for n in (1, 2)]
        [thread.start() for thread in threads], [thread.join() for thread in threads]
        assert not os.wait()[1] and not wrong
        pins = []
        Lcd(pins.append, start=False).text(3, "After exec")
        subprocess.run(["cat"], input=bytes(pins), stdout=os.dup(fd), check=True)
        """)
    same(result.screen, ["Row 0", "Row 1", "Row 2", "After exec"])


def test_i2c_tools_find_and_drive_the_backpack():
    result = preview(*RUN, "--address", "0x26", "--", "sh", "-ec", f"""
        test -c /dev/i2c-{BUS}
        i2cdetect -y {BUS} | grep -oE ' [0-9a-f]{{2}} '
        for pins in 0x4d 0x49 0x8d 0x89; do i2cset -y {BUS} 0x26 $pins; done
        i2ctransfer -y {BUS} w4@0x26 0x6d 0x69 0x9d 0x99
        i2cget -y {BUS} 0x26""")
    same((result.stdout, result.screen[0], result.stderr), (" 26 \n0x99\n", "Hi", ""))


def test_another_layout():
    result = run("""
        fd = open_backpack()
        Lcd(lambda p: os.write(fd, bytes([p >> 4 | (p & RS) << 6 | (p & ENABLE) << 2 | 0x80]))
            ).text(0, "mjkdz")
        """, "--layout", "mjkdz", after="oledctl get backlight")
    same((result.screen[0], result.stdout), ("mjkdz", "0\n"))


def test_a_script_without_a_start_up_keeps_the_text():
    result = run("""
        lcd = on_smbus(BUS, start=False)
        lcd.text(1, "Mine")
        lcd.send(0x1c)
        lcd.put(0)
        """, before=r"printf 'Привет\n123456\033[4h\033(0' >/dev/oled0",
                 after="oledctl get backlight", module="hd44780")
    same((result.screen, result.stdout), ([" Привет", " Mine56"], "0\n"))


def test_glyphs_give_their_slots_back():
    pathlib.Path("show.py").write_text(old("""
        lcd = on_smbus(BUS)
        lcd.glyph(2, [0xff] + [4] * 7), lcd.glyph(3, [1] * 8)
        lcd.text(0, "\\x0a")
        lcd.send(0x0f)
        """)[-1])
    glyphs = "cat /sys/class/oled/oled0/glyph[235] /sys/class/oled/oled0/cursor_style"
    # The second run's start-up moves the cursor, and hides it at a moment that may be shown.
    position = "cat /sys/class/oled/oled0/cursor_position"
    result = run("on_smbus(BUS)", after=glyphs, before=f"""
        oledctl set glyph5 5 5 5 5 5 5 5 5; {' '.join(RUN)} -- python3 show.py
        {glyphs}; {position}""")
    users = " ".join(["0x05"] * 8)
    same(result.stdout.splitlines(), ["0x1f" + " 0x04" * 7, "", users, "both", "1 2",
                                      "", "", users, "off"])


def test_status_streams_and_last_page_pass_through():
    result = preview("sh", "-c", '"$@"; echo $?; cat /dev/oled0', "sh", *RUN, *old("""
        print(input(), flush=True), print("error", file=sys.stderr, flush=True)
        on_smbus(BUS).text(0, "Last")
        os._exit(7)
        """), stdin=b"input\n")
    same((result.stdout.split(), result.stderr), (["input", "7", "Last"], "error\n"))

    result = run("on_smbus(BUS).text(0, 'Killed'); os.kill(os.getpid(), 9)", status=128 + 9)
    same(result.screen[0], "Killed")
    preview(*RUN, "sh", "-c", "kill -TERM $$", status=-signal.SIGTERM)
    assert "No such file" in preview(*RUN, "./absent", status=127).stderr
    assert "denied" in preview(*RUN, "/", status=126).stderr


def test_a_signal_arrives_once_whoever_sends_it():
    """SIGTERM ends each round. It has the higher number, so it never overtakes SIGUSR1."""
    pathlib.Path("counter.py").write_text(old("""
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM, signal.SIGUSR1])
        print(os.getppid(), flush=True)
        while True:
            print(signal.sigwait([signal.SIGTERM, signal.SIGUSR1]).name, flush=True)
        """)[-1])
    result = preview(*old(f"""
        import subprocess
        run = subprocess.Popen({RUN} + ("python3", "counter.py"), stdout=subprocess.PIPE,
                               text=True, start_new_session=True)
        server = int(run.stdout.readline())
        def end_round():
            run.send_signal(signal.SIGTERM)
            print(run.stdout.readline(), end="")
        def while_oledctl_stalls(group, number):
            run.send_signal(signal.SIGSTOP)
            os.waitpid(run.pid, os.WUNTRACED)
            os.killpg(group, number)
            time.sleep(0.6)
            run.send_signal(signal.SIGCONT)
        def after_one_to_the_server_alone(pid, number):
            os.kill(server, number)
            end_round(), end_round()
            time.sleep(0.6)
            os.kill(pid, number)
        for kill in os.kill, os.killpg, while_oledctl_stalls, after_one_to_the_server_alone:
            kill(run.pid, signal.SIGUSR1)
            print(run.stdout.readline(), end="")
            end_round()
        run.kill()
        print(repr(run.stdout.read()))
        """))
    same(result.stdout.split(),
         ["SIGUSR1", "SIGTERM"] * 3 + ["SIGTERM"] * 2 + ["SIGUSR1", "SIGTERM", "''"])


def test_a_daemon_is_served_after_the_command_returns():
    os.mkfifo("go")
    result = run("""
        if not os.fork():
            os.setsid(), os.closerange(0, 100)
            open("go").read()
            on_smbus(BUS).text(0, "Daemon")
        """, after="echo >go; until grep -q Daemon /dev/oled0; do sleep 0.05; done")
    same(result.screen[0], "Daemon")


def test_a_program_that_cannot_be_served_is_explained():
    same(run("open_backpack()").stderr, "")
    same(run("import smbus; error_of(open, '/dev/gpiochip-absent'); on_smbus(BUS)").stderr, "")
    assert "GPIO pins" in run("error_of(open, '/dev/gpiochip-absent')").stderr
    assert "add --bus 9998" in run("error_of(on_smbus, 9998)").stderr
    assert "add --address 0x26" in run("error_of(on_smbus, BUS, 0x26)").stderr
    assert "Adafruit's plate" in run("error_of(on_smbus, BUS, 0x20)").stderr

    subprocess.run(["gcc", "-static", "-o", "static", "-xc", "-"], check=True,
                   input=b"int main(void) { return 3; }")
    assert "is linked statically" in preview(*RUN, "./static", status=3).stderr


def test_wrong_usage_is_refused():
    for arguments, advice in (
            (["--", "/usr/bin/sudo", "true"], "sudo oledctl run -- COMMAND"),
            ([], "needs a command"),
            (["--address", "0x80", "true"], "from 0x03 to 0x77"),
            (["--layout", "plate", "true"], "usual, lcm1602"),
            (["--font-table", "a01", "true"], " a00 a02")):
        result = call("oledctl", "run", *arguments)
        same((result.returncode, advice in result.stderr), (2, True))
    assert "echo vt100" in run("", before="oledctl set dialect charlcd", status=1).stderr


main(globals())
