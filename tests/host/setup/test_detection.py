# SPDX-License-Identifier: GPL-2.0-only
"""Finding out what is at an address, and what is wrong with it."""

import itertools
import re

from boards import PCF8574, WIRINGS, Board, only
from machine import STOCK, Machine
from person import Person, agreeing, check_line_fits

LAYOUTS = ("usual", "sydz", "lcm1602", "mjkdz", "lcdxio", "lcdxio-unlit", "adafruit", "wide-hk",
           "plate")
SIZES = ("16x2", "20x4", "8x2", "40x2", "16x4", "20x2", "16x1", "16x1-split", "24x2")
STARTS = ("cold", "ready", "8bit", "4bit", "4bit,shifted,decrementing", "8bit,garbage",
          "4bit,garbage", *(f"pending={nibble}" for nibble in range(16)))
NEIGHBOURS = ["relays 0x26", "sensor 0x38", "pixel-oled 0x3d"]
SECOND = 10**9


def addresses_of(name):
    return (0x27, 0x3f, 0x20, 0x3c) if WIRINGS[name].kind == PCF8574 else (0x20, 0x27, 0x21)


def dry_run(board, options="--size 16x2 --font-table a00"):
    """Returns the run and the line that it printed. The simulator's clock starts at 1 s."""
    machine = Machine({1: board})
    run = machine.setup(f"--address {board.address:#x} --dry-run {options}",
                        writes_to=[(1, board.address)])
    assert machine.read() == STOCK and not machine.commands
    assert run.seen["ns"] - SECOND < 2 * SECOND, run.seen
    return run, ",".join(re.findall(r"^  \+ dt\w+=(.*)", run.output, re.MULTILINE))


def test_every_layout_from_every_starting_state_in_a_whole_dialogue():
    for name in LAYOUTS:
        for start, address, size, chip in zip(STARTS, itertools.cycle(addresses_of(name)),
                                              itertools.cycle(SIZES),
                                              itertools.cycle(("splc780d", "st7066u") * 2 + (
                                                  "splc780d",))):
            board = Board(name, address, size, chip, start, commands=NEIGHBOURS)
            machine = Machine({1: board})
            run = machine.setup(user=agreeing(address), writes_to=[(1, address)])
            assert run.status == 0 and run.seen[1]["bystander_writes"] == 0
            assert run.says("RAM test passed") == (name != "adafruit")
            assert "instruction_time" not in machine.stored_lines()
            check_line_fits(machine.stored_lines(), board)
            assert machine.displays() == ["oled0"] and machine.shown == ["Hello!\nIt works"]
            Machine.clean_up()


def test_layouts_are_found_with_no_question_at_any_speed_and_on_smbus():
    for name, (hz, smbus_only) in itertools.product(
            set(LAYOUTS) - {"sydz"}, ((50000, False), (400000, False), (100000, True))):
        board = Board(name, 0x21, hz=hz, smbus_only=smbus_only)
        run, line = dry_run(board)
        assert run.status == 0 and "instruction_time" not in line
        check_line_fits(line, board)


def test_the_usual_backpack_gets_a_short_line_and_its_name():
    run, line = dry_run(Board(address=0x3f, size="20x4"), "--size 20x4 --font-table A02")
    assert line == "charoled-i2c,addr=0x3f,display_width=20,display_height=4,font_table=a02"
    assert run.says("is a PCF8574") and run.says("layout 'usual'")


def test_the_usual_backpack_never_drives_a_line_against_its_lcd():
    seen = dry_run(Board(start="4bit"))[0].seen[1]
    # To identify the expander, setup raises all its pins at once. The LCD takes that for a
    # read without a set-up time or a hold time.
    assert (seen["clashes"], seen["violations"]) == (0, 2)


def test_a_backlight_with_a_fet_is_a_guess_that_a_layout_overrides():
    run, line = dry_run(Board("sydz"))
    assert "bl_active_low" in line and run.says("If it is dark")
    check_line_fits(dry_run(Board("sydz"), "--layout usual --yes")[1], Board("sydz"))


def test_a_layout_that_the_lcd_contradicts_is_refused():
    run, line = dry_run(Board("mjkdz"), "--layout usual --yes")
    assert run.status == 1 and run.says("answers with the layout mjkdz, not usual") and not line
    run, line = dry_run(Board("adafruit"), "--layout usual --yes")
    assert run.status == 1 and run.says("is an MCP23008") and not line


def test_a_40x4_is_detected_if_it_can_be_read():
    board = Board("40x4-rw", size="40x4")
    check_line_fits(dry_run(board, "--yes")[1], board)


def test_a_backpack_that_cannot_be_read_is_chosen_by_name():
    for name, size in (("no-rw", "20x4"), ("40x4", "40x4")):
        board = Board(name, size=size)
        machine = Machine({1: board})
        person = agreeing(0x27, wired_that_way="y", Which_layout=name)
        assert machine.setup(user=person, writes_to=[(1, 0x27)]).status == 0
        check_line_fits(machine.stored_lines(), board)
        check_line_fits(dry_run(board, f"--layout {name} --size {size} --yes")[1], board)


def test_a_layout_of_ones_own_is_taken_from_the_old_line():
    board = Board("home-made")
    machine = Machine({1: board}, "dtoverlay=charoled-i2c,pin_en=0,pin_rs=2\n"
                                  "dtparam=pin_d4=7,pin_d5=6,pin_d6=5,pin_d7=4\n")
    run = machine.setup("--address 0x27 --yes", writes_to=[(1, 0x27)])
    assert run.says("RAM test passed")
    check_line_fits(machine.stored_lines(), board)


def check_fault(name, command, message, starts=("cold", "4bit", "pending=0", "8bit,garbage")):
    for start in starts:
        run, line = dry_run(Board(name, start=start, commands=[command]))
        assert run.status == 1 and run.says(message) and not line, (name, start, run.output)


def each_data_line():
    for name, number in itertools.product(("usual", "mjkdz", "lcdxio"), (4, 5, 6, 7)):
        pin = WIRINGS[name].line(f"d{number}")
        yield name, pin, f"DB{number} (P{pin})"


def test_an_open_data_line_is_named():
    for name, pin, label in each_data_line():
        check_fault(name, f"cut-lines {1 << pin}", f"test. {label} is open")


def test_a_data_line_that_is_shorted_to_ground_is_named():
    for name, pin, label in each_data_line():
        check_fault(name, f"ground-lines {1 << pin}", f"test. {label} stays low", ("cold", "4bit"))


def test_two_data_lines_that_touch_are_named():
    for (name, pin, label), (other_name, other_pin, other_label) in itertools.combinations(
            each_data_line(), 2):
        if name == other_name:
            check_fault(name, f"bridge-lines {1 << pin | 1 << other_pin}",
                        f"test. {label} and {other_label} are shorted together", ("cold",))


def test_faults_of_rs_are_named():
    check_fault("usual", "ground-lines 1", "RS (P0) stays low")
    check_fault("usual", "cut-lines 1", "RS (P0) is probably open", ("cold", "4bit"))


def test_an_expander_with_no_lcd_is_named():
    for name, lines in (("usual", 0xf7), ("usual", 0x04), ("mjkdz", 0x7f)):
        check_fault(name, f"cut-lines {lines}", "No LCD answers behind this chip")


def test_nonsense_from_the_lcd_fails_the_test():
    check_fault("usual", "answers random", "the LCD failed its test", ("cold",))
    check_fault("usual", "answers busy", "stays busy", ("cold",))


def test_a_wire_that_comes_loose_is_reported():
    check_fault("usual", "fail 40 -1", "has stopped answering", ("cold",))


def test_a_slow_controller_gets_an_instruction_time_that_covers_it():
    for (clear, ordinary), hz, late in itertools.product(((2900, 71), (4100, 116), (9000, 254)),
                                                         (100000, 400000), (0, 400000)):
        commands = [f"clear-us {clear}", f"exec-us {ordinary}", f"late {late}"]
        run, line = dry_run(Board(hz=hz, commands=commands))
        assert run.says("The controller is slow")
        assert ordinary <= int(re.search(r"instruction_time=(\d+)", line)[1]) <= 1.4 * ordinary


def test_a_busy_machine_does_not_make_a_controller_slow():
    for late in (300000, 1000000, 3000000):
        run, line = dry_run(Board(commands=[f"late {late}"]))
        assert run.status == 0 and "instruction_time" not in line


def test_an_oled_behind_a_backpack_is_suspected_and_can_be_named():
    run, line = dry_run(Board(chip="ws0010"))
    assert run.says("--module ws0010")
    run, line = dry_run(Board(chip="ws0010"), "--module NHD-0216SZW")
    assert line == "charoled-i2c,module=nhd-0216szw,addr=0x27"


def test_a_blank_display_with_good_ram_is_blamed_on_contrast_or_the_jumper():
    for later, status in (("y", 0), ("n", 1)):
        machine = Machine({1: Board()})
        run = machine.setup(user=agreeing(0x27, dots_and_numbers="n", them_now=later),
                            writes_to=[(1, 0x27)])
        assert run.says("the wiring is good. The cause is the contrast screw or the backlight")
        assert run.status == status and (machine.read() == STOCK) == bool(status)


def test_a_us2066_is_recognised():
    for address, start in itertools.product((0x3c, 0x3d), ("cold", "8bit,garbage", "8bit,extended",
                                                           "8bit,parameter")):
        run, line = dry_run(Board("native", address, "20x4", "us2066", start), "--size 20x4")
        assert line == (f"charoled-i2c,module=us2066,addr={address:#x},display_width=20,"
                        "display_height=4")


def test_the_owner_of_a_nameless_us2066_learns_that_wide_hks_boards_must_be_named():
    board = Board("native", 0x3c, chip="us2066")
    assert dry_run(board, "--yes")[0].says("--module widehk-1602")
    run, line = dry_run(board, "--module widehk-1602")
    assert line == "charoled-i2c,module=widehk-1602,addr=0x3c" and not run.says("stays dark")


def test_a_pixel_oled_is_not_supported():
    for options in ("", "--module us2066"):
        machine = Machine({1: only("pixel-oled 0x3c")})
        run = machine.setup(f"--address 0x3c --yes {options}", writes_to=[(1, 0x3c)])
        assert run.status == 1 and run.says("pixel OLED") and run.says("not supported")
        assert machine.read() == STOCK and not machine.commands


def test_a_module_that_cannot_be_read_is_asked_for():
    machine = Machine({1: Board("native", 0x3c, "20x2", "st7036")})
    run = machine.setup("--address 0x3c --yes", writes_to=[(1, 0x3c)])
    assert run.status == 2 and run.says("Answer it with --module")
    person = Person({"Which module is at 0x3c": "nhd-c0220biz", "exactly that": "y"})
    assert machine.setup("--address 0x3c", person, [(1, 0x3c)]).status == 0
    assert machine.stored_lines() == "charoled-i2c,module=nhd-c0220biz,addr=0x3c"


def test_nothing_at_the_address_is_reported():
    run = Machine({1: Board()}).setup("--address 0x3f --yes", writes_to=[(1, 0x3f)])
    assert run.status == 1 and run.says("nothing answers at 0x3f on bus 1")


def test_a_stuck_bus_costs_one_timeout():
    run = Machine({1: only("stuck")}).setup()
    assert run.says("Bus 1 does not respond") and run.seen["ns"] - SECOND < 2 * SECOND


def test_bad_options_are_refused_before_anything_happens():
    for options, message in (
            ("--address 27", "like 0x27"), ("--address 0x48", "no display has the address"),
            ("--size 16", "is not a size"), ("--size 41x2", "is not a size"),
            ("--size 16x5", "is not a size"), ("--size 16x2-split", "is not a size"),
            ("--module 1602", "nhd-0216szw"), ("--layout x", "mjkdz"), ("--bus -1", "--bus"),
            ("--layout spi --address 0x27", "only for a display on I2C"),
            ("--module aqm1602 --layout usual", "has no backpack"),
            ("--module dogm162 --address 0x3c", "cannot be connected that way"),
            ("--undo --size 16x2", "--undo goes only with")):
        machine = Machine({1: Board()}, i2c_on=False)
        run = machine.setup(f"{options} --yes")
        assert run.status == 2 and run.says(message) and not machine.commands
    machine.user = 1000
    assert machine.setup("--yes").says("needs root")


def test_a_size_or_rom_that_the_module_cannot_have_is_refused():
    for options, message in (("--size 40x4 --yes", "needs two enable lines"),
                             ("--font-table a03 --yes", "it has a00 a02")):
        run, line = dry_run(Board(), options)
        assert run.status == 2 and run.says(message) and not line
