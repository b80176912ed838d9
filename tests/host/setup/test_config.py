# SPDX-License-Identifier: GPL-2.0-only
"""config.txt: what changes, what does not, and that it is always whole."""

import errno
import itertools
import os

from boards import Board
from machine import CONFIG, STOCK, Machine, firmware
from person import agreeing, store

LINE = "dtoverlay=charoled-i2c,addr=0x27,display_width=16,display_height=2"
OFF = "# disabled by oledctl setup: "
ADDED = "# oledctl setup added the next line.\n"
BACKUP = CONFIG + ".oledctl-backup"


def block(*lines):
    return "\n".join(("", "# BEGIN oledctl setup (it rewrites these lines)", "[all]", *lines,
                      "# END oledctl setup", ""))


def check_edit(before, after, **machine_options):
    """The edit gives @after, a second run changes nothing, and --undo brings @before back."""
    machine = Machine({1: Board()}, before, **machine_options)
    assert store(machine).status == 0
    assert machine.read() == after, f"{machine.read()!r} is not {after!r}"
    assert machine.read(BACKUP) == before
    assert store(machine).says("has these lines already") and machine.read() == after
    assert machine.setup("--undo").status == 0
    assert machine.read() == before, f"{machine.read()!r} is not {before!r}"


def test_the_block_goes_under_all_and_every_other_byte_stays():
    for before in (STOCK, "", "\n", STOCK.rstrip(), STOCK + "\n\n", "\ufeff" + STOCK, "[none]\n",
                   "a=1\r\nb=2\n", "# café \x1b[2J\t \n" + "x" * 5000 + "\n",
                   "include missing.txt\ninclude config.txt\n"):
        check_edit(before, before + block(LINE))


def test_the_block_has_the_files_own_line_endings():
    for ending, before in itertools.product(("\r\n", "\r"), (STOCK, STOCK.rstrip())):
        check_edit(before.replace("\n", ending), (before + block(LINE)).replace("\n", ending))


def test_a_second_run_replaces_the_block_where_it_is():
    machine = Machine({1: Board()}, STOCK + block(LINE) + "gpu_mem=16\n")
    assert store(machine, "--size 20x4").status == 0
    assert machine.read() == STOCK + block(LINE.replace("=16", "=20").replace("t=2", "t=4")) + (
        "gpu_mem=16\n")


def test_undo_keeps_later_lines_under_all():
    for before, kept in ((STOCK, "[all]\n"), ("a=1\n", ""), ("[pi4]\n[all]\n", "")):
        machine = Machine({}, before + block(LINE) + "gpu_mem=16\n")
        machine.setup("--undo")
        assert machine.read() == before + kept + "gpu_mem=16\n"


def test_undo_with_nothing_stored_or_as_a_dry_run_writes_nothing():
    machine = Machine()
    assert machine.setup("--undo").says("nothing to undo")
    machine.write(CONFIG, STOCK + block(LINE))
    run = machine.setup("--undo --dry-run")
    assert run.says(f"- {LINE}") and not run.steps and not machine.has(BACKUP)


def test_a_conflicting_line_is_carried_over_with_its_dtparam_lines():
    new = block("dtoverlay=charoled-i2c,addr=0x27,display_width=20,display_height=4")
    for old in (["dtoverlay=hd44780-i2c-lcd,display_width=20", "dtparam=display_height=4"],
                ["dtoverlay=charoled-i2c,addr=39,display_width=0x14,display_height=4"],
                [" dtoverlay = charoled-i2c:display_width=20 # mine",
                 "\tdtparam=display_height=4 "],
                ["device_tree_overlay=charoled-mcp23008,addr=0x27,display_width=20,pin_rs=4",
                 "dtparams=display_height=4"]):
        for start, ending in (("", "\n"), ("\ufeff", "\r\n")):
            check_edit(start + "".join(line + ending for line in old),
                       start + ("".join(f"{OFF}{line}\n" for line in old) + new).replace(
                           "\n", ending))


def test_settings_that_setup_does_not_ask_about_are_kept_and_long_lines_are_split():
    old = (r"dtoverlay=charoled-i2c,oled1,boot_message=Starting\x20up\nplease\x20wait,backlight=off"
           "\n" r"dtparam=shutdown_message=Safe\x20to\x20unplug#1,read_back,pin_bl=3" "\n")
    machine = Machine({1: Board()}, old)
    for size in ("16x2", "20x4"):
        store(machine, f"--size {size}")
        assert set(machine.stored_lines().split(",")) >= set(
            old.replace("\ndtparam=", ",").replace(",pin_bl=3\n", "").split(",")[1:])


def test_the_boards_own_dtparams_go_on_reaching_the_board():
    old = "dtoverlay=hd44780-i2c-lcd\n"
    check_edit(f"{old}dtparam=audio=on\n", f"{OFF}{old}dtparam=audio=on\n" + block(LINE))
    check_edit(f"dtoverlay=vc4-kms-v3d\n{old}dtparam=audio=on,addr=0x27,spi=on",
               f"dtoverlay=vc4-kms-v3d\n{OFF}{old}{ADDED}dtoverlay=\n"
               f"{OFF}dtparam=audio=on,addr=0x27,spi=on\n{ADDED}dtparam=audio=on,spi=on"
               + block(LINE))
    rest = "dtoverlay=mcp23017\ndtparam=addr=0x21\n"
    check_edit(old + rest, OFF + old + rest + block(LINE))


def test_every_parameter_of_the_overlays_is_known_to_be_theirs():
    for name in ("charoled", "charoled-i2c", "charoled-spi", "charoled-spi-gpio",
                 "charoled-mcp23008", "charoled-mcp23017"):
        lines = "".join(f"dtparam={parameter}\n" for parameter in firmware.Overlay(name).parameters)
        machine = Machine({}, block(f"dtoverlay={name}\n{lines}"))
        assert machine.setup("--undo").status == 0 and machine.read() == ""


def test_lines_for_other_displays_and_other_boards_stay():
    for before in ("dtoverlay=charoled-i2c,oled1,addr=0x26\n", "dtoverlay=charoled-i2c,bus=3\n",
                   "dtoverlay=charoled-i2c,module=aqm1602\n", "dtoverlay=charoled\n",
                   "dtoverlay=hd44780-lcd\ndtparam=pin_rs=4\n", "dtoverlay=charoled-keys\n",
                   "#dtoverlay=charoled-i2c\n", "[pi5]\ndtoverlay=charoled-i2c\n",
                   "[none]\n[pi4]\ndtoverlay=charoled-i2c\n"):
        check_edit(before, before + block(LINE))
    for model, name in (("4-model-b", "pi4"), ("400", "PI4"), ("model-zero-2-w", "pi0"),
                        ("3-model-b-plus", "pi3+"), ("5-model-b", "gpio4=1")):
        check_edit(f"[pi1]\n[all]\n[{name}]\ndtoverlay=charoled-i2c\n",
                   f"[pi1]\n[all]\n[{name}]\n{OFF}dtoverlay=charoled-i2c\n" + block(LINE),
                   model=model)


def test_a_line_in_an_included_file_is_commented_out_there():
    before, included = "include user.txt\ndtparam=display_height=4\n", "dtoverlay=hd44780-i2c-lcd\n"
    machine = Machine({1: Board()}, before)
    machine.write("boot/firmware/user.txt", included)
    store(machine)
    assert machine.read("boot/firmware/user.txt") == OFF + included
    assert machine.stored_lines().endswith("display_height=4")
    machine.setup("--undo")
    assert (machine.read(), machine.read("boot/firmware/user.txt")) == (before, included)


def test_without_consent_no_line_changes():
    for before, answers in ((STOCK, {"Make_this": "n"}),
                            ("dtoverlay=charoled-i2c\n", {"Keep": "n"})):
        machine = Machine({1: Board()}, before)
        run = machine.setup(user=agreeing(0x27, **answers), writes_to=[(1, 0x27)])
        assert machine.read() == before and not run.steps and machine.displays() == ["oled0"]


def test_a_line_with_the_wrong_address_is_offered_for_removal():
    for answer, prefix in (("", ""), ("y", OFF)):
        machine = Machine({1: Board(address=0x3f)}, "dtoverlay=charoled-i2c\n")
        machine.load("charoled-i2c")
        machine.setup(user=agreeing(0x3f, Comment_it_out=answer), writes_to=[(1, 0x3f)])
        assert machine.read().startswith(f"{prefix}dtoverlay=charoled-i2c\n")
        assert machine.displays() == ["oled0"]


def test_a_file_that_cannot_be_edited_safely_is_refused_at_the_start():
    for before, message in (
            (STOCK.encode("utf-16"), "UTF-16"), (b"a=1\n\0\0\0", "NUL bytes"),
            (block(LINE).replace("# END", "#").encode(), "line 2: a BEGIN or END line is missing"),
            (b"# END oledctl setup\n", "line 1: a BEGIN or END line is missing"),
            (2 * block(LINE).encode(), "two blocks"), (b"#" * 2**21, "File too large"),
            (block(LINE, "gpu_mem=16").encode(), "line 5: setup did not write this line"),
            (block(LINE, "dtoverlay=charoled").encode(), "line 5: setup did not write this line")):
        machine = Machine({1: Board()}, before)
        for options in ("--address 0x27 --yes", "--undo"):
            run = machine.setup(options)
            assert run.status == 1 and run.says(message) and not run.steps


def test_a_change_that_is_made_during_the_question_is_not_lost():
    machine = Machine({1: Board()})
    person = agreeing(0x27, Make_this=lambda: machine.write(CONFIG, STOCK + "a=1\n") or "y")
    run = machine.setup(user=person, writes_to=[(1, 0x27)])
    assert run.status == 1 and machine.read() == STOCK + "a=1\n"


def test_an_older_system_a_link_and_the_mode_are_respected():
    machine = Machine({1: Board()}, None)
    machine.write("boot/real.txt", STOCK)
    (machine.root / "boot/real.txt").chmod(0o750)
    (machine.root / "boot/config.txt").symlink_to("real.txt")
    store(machine)
    assert machine.read("boot/real.txt") == STOCK + block(LINE)
    assert (machine.root / "boot/config.txt").is_symlink()
    assert (machine.root / "boot/real.txt").stat().st_mode & 0o777 == 0o750


def test_the_data_is_synced_before_the_rename_and_the_folder_after():
    steps = [name for name, _ in itertools.groupby(store(Machine({1: Board()})).steps)]
    assert steps == ["write", "fsync", "rename", "fsync"] * 2


def test_a_kill_or_a_full_disk_at_any_step_leaves_a_whole_file():
    old = STOCK + "[all]\ndtoverlay=hd44780-i2c-lcd\n"
    new = STOCK + f"[all]\n{OFF}dtoverlay=hd44780-i2c-lcd\n" + block(LINE)
    for (before, after, options), fault in itertools.product(
            ((old, new, "--address 0x27 --yes"), (new, old, "--undo")), ("kill", "full")):
        outcomes = []
        for failing_step in itertools.count():
            machine, steps = Machine({1: Board()}, before), itertools.count()

            def on_step():
                assert machine.read() in (before, after)
                if next(steps) < failing_step:
                    return 0
                if fault == "kill":
                    machine.process.kill()
                    machine.process.wait()
                return errno.ENOSPC

            machine.on_step = on_step
            run = machine.setup(options, writes_to=[(1, 0x27)])
            outcomes.append(machine.read())
            assert not machine.has(BACKUP) or machine.read(BACKUP) == before
            assert machine.read() == before or machine.has(BACKUP)
            if run.status == 0:
                break
            if fault == "full":
                assert run.says("No space left")
                assert set(os.listdir(machine.root / "boot/firmware")) <= {
                    "config.txt", "config.txt.oledctl-backup"}
            machine.on_step = lambda: 0
            assert machine.setup(options, writes_to=[(1, 0x27)]).status == 0
            assert machine.read() == after
        assert set(outcomes) == {before, after} and failing_step >= 9


def test_a_read_only_boot_partition_is_explained():
    machine = Machine({1: Board()})
    machine.on_step = lambda: errno.EROFS
    run = store(machine)
    assert run.status == 1 and run.says("mount -o remount,rw /boot/firmware")
    assert machine.read() == STOCK
