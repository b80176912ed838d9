#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""The real readers of keys under "oledctl preview", with a keyboard that tmux types on."""

import os
import pathlib
import textwrap

from programs import ROOT, main, preview, python, same, terminal, wait_until

os.environ.update(LD_LIBRARY_PATH=f"{ROOT}/build/lib", PYTHONPATH=f"{ROOT}/tools/python")


def session(script):
    """The terminal is too narrow for dots, so the display's rows can be read as text."""
    pathlib.Path("inside").write_text(textwrap.dedent(script) + "\nsleep 600")
    return terminal(30, 24, "oledctl preview bash inside")


def wait_for_reader(pid_file):
    """A reader starts its thread when it has the keys."""
    def has_thread():
        pid = pathlib.Path(pid_file).read_text().strip() if os.path.exists(pid_file) else ""
        return pid and len(os.listdir(f"/proc/{pid}/task")) > 1
    wait_until(has_thread)


def test_oledctl_keys_names_each_key():
    with session("oledctl keys & echo $! >pid") as (tmux, shows):
        wait_for_reader("pid")
        tmux("send-keys", "Up", "Down", "Left", "Right", "Enter", "BSpace")
        shows("up\ndown\nleft\nright\nenter\nback")


def test_an_arrow_may_arrive_in_pieces_and_other_keys_reach_the_program():
    pathlib.Path("keys.py").write_text(textwrap.dedent("""
        import charoled, os, tty
        with charoled.Display().keys() as keys:
            tty.setcbreak(0)
            print("Press")
            for count in 1, 1, 5:
                print("Typed", bytes(os.read(0, 1)[0] for _ in range(count)))
            print("Got", keys.read(), next(keys))
        print("Line", input("Type"))
        """))
    with session("python3 keys.py") as (tmux, shows):
        shows("Press")
        # Each piece is sent only when the one before it has been read.
        for piece, text in ("\033", r"b'\x1b'"), ("[", "b'['"), ("A\033\033OB\033[5~", "[5~'"):
            tmux("send-keys", "-l", piece)
            shows(text)
        shows(r"b'\x1b\x1b[5~'", "Got up down", "Type")
        tmux("send-keys", "x", "Enter")
        shows("Line x")


def test_a_menu_takes_the_keys_from_the_pages_and_gives_them_back():
    os.mkfifo("go")
    script = """
        mkdir pages; for page in A B C; do echo Page $page >pages/$page; done
        oledctl pages --keys --time 3600 --dir pages none & echo $! >pid
        read <go
        echo "Chose $(oledctl menu One Two Three)"
        oledctl menu Yes No; echo "Status $?"
        """
    with session(script) as (tmux, shows):
        def press(*steps):
            for key, text in steps:
                tmux("send-keys", key)
                shows(text)

        wait_for_reader("pid")
        press(("Down", "Page B"), ("Enter", "Page C"), ("Left", "Page B"))
        pathlib.Path("go").write_text("\n")
        shows(">One")
        press(("Up", ">Three"), ("Right", ">One"), ("Down", ">Two"), ("Enter", "Chose Two"))
        shows(">Yes")
        press(("BSpace", "Status 1"))
        shows("Page B")
        press(("Up", "Page A"))


def test_a_reader_that_got_no_key_can_end():
    result = preview("sh", "-c", "timeout -s KILL 60 oledctl menu --timeout 0.05 Yes No; echo $?")
    same(result.stdout, "1\n")


def test_a_key_does_not_go_to_a_reader_that_has_just_ended():
    """The stopped server finds the closed reader and the key at the same moment."""
    pathlib.Path("keys.py").write_text(textwrap.dedent("""
        import charoled, fcntl, os, pathlib, signal, sys, termios, time
        server = int(sys.argv[1])
        def wait_for(condition):
            while not condition():
                time.sleep(0.01)
        display = charoled.Display()
        older, newer = display.keys(), display.keys()
        os.kill(server, signal.SIGSTOP)
        wait_for(lambda: "(stopped)" in pathlib.Path(f"/proc/{server}/status").read_text())
        newer.close()
        keyboard = os.open(f"/proc/{server}/fd/0", os.O_RDONLY | os.O_NOCTTY)
        pathlib.Path("stopped").touch()
        wait_for(lambda: any(fcntl.ioctl(keyboard, termios.FIONREAD, bytes(4))))
        os.kill(server, signal.SIGCONT)
        print("Got", older.read())
        """))
    with session("python3 keys.py $PPID") as (tmux, shows):
        wait_until(pathlib.Path("stopped").exists)
        tmux("send-keys", "Enter")
        shows("Got enter")


def test_signals_do_not_prolong_a_wait_for_a_key():
    result = preview(*python("""
        import charoled, itertools, signal, sys
        ticks = itertools.count()
        signal.signal(signal.SIGALRM, lambda *_: next(ticks) < 500 or sys.exit("still waiting"))
        with charoled.Display().keys() as keys:
            signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
            print(keys.read(0.2))
            signal.setitimer(signal.ITIMER_REAL, 0)
        """))
    same(result.stdout, "None\n")


def test_a_signal_handler_can_end_the_loop_over_the_keys():
    result = preview(*python("""
        import charoled, itertools, signal, sys
        keys, ticks = charoled.Display().keys(), itertools.count()
        signal.signal(signal.SIGALRM,
                      lambda *_: keys.close() if next(ticks) < 500 else sys.exit("still waiting"))
        signal.setitimer(signal.ITIMER_REAL, 0.05, 0.01)
        print(list(keys))
        signal.setitimer(signal.ITIMER_REAL, 0)
        """))
    same(result.stdout, "[]\n")


main(globals())
