# SPDX-License-Identifier: GPL-2.0-only
"""Nothing is written without consent. Machine.setup() checks that in every run too."""

from boards import Board, only
from machine import STOCK, Machine
from person import Person, agreeing

CROWD = ["relays 0x20", "sensor 0x38", "pixel-oled 0x3c"]


def test_the_list_has_a_hint_for_each_device_and_writes_nothing():
    for options in ("", "--yes", "--dry-run", "--yes --bus 1 --size 16x2 --layout usual",
                    "--yes --module hd44780"):
        machine = Machine({1: Board(commands=CROWD)})
        run = machine.setup(options)
        assert run.status == 2 and run.says("Answer it with --address")
        for hint in ("0x20 on bus 1: all its pins are high, as on an idle RELAY BOARD",
                     "0x27 on bus 1: probably an LCD backpack", "0x38 on bus 1: probably a sensor",
                     "0x3c on bus 1: a character OLED or a pixel OLED"):
            assert run.says(hint)
        assert run.seen[1]["bystander_writes"] == 0 and machine.read() == STOCK


def test_a_lone_relay_board_is_not_taken_for_the_display():
    run = Machine({1: only("relays 0x27")}).setup("--yes")
    assert run.status == 2 and run.seen[1]["bystander_writes"] == 0


def test_only_a_typed_yes_is_consent():
    for options in ("", "--yes"):
        for answers in ([""], ["n"], ["ye", "1", " No "], ["\x04"]):
            # Neither Enter nor 13 chooses from the list, so setup asks again.
            typed = ["", "13", "1", *answers]
            run = Machine({1: Board()}).setup(options, lambda prompt, seen: typed.pop(0))
            assert run.status == 1 and not typed and run.says("5 V")
            assert run.output.count("Please type a number from the list") == 2
            assert run.says("run setup again and type y") == (answers != ["\x04"])


def test_an_address_is_for_one_bus():
    boards = {1: Board(), 3: only("relays 0x27")}
    run = Machine(boards).setup("--address 0x27 --yes")
    assert run.status == 2 and run.says("Answer it with --bus")
    assert Machine(boards).setup("--address 0x27 --bus 1 --yes", writes_to=[(1, 0x27)]).status == 0
    assert Machine(boards).setup(user=agreeing(0x27), writes_to=[(1, 0x27)]).status == 0


def test_an_address_does_not_move_to_the_bus_where_something_answers():
    for config in (STOCK, None):
        run = Machine({1: only(), 3: only("relays 0x27")}, config).setup("--address 0x27 --yes")
        assert run.status == 2 and run.says("Answer it with --bus")
    machine = Machine({3: only("relays 0x27")})
    machine.missing.add("dtparam")
    assert machine.setup("--address 0x27 --yes").says("give --bus")


def test_an_address_alone_means_the_header_on_a_pi():
    machine = Machine({0: only("relays 0x20"), 1: Board()})
    assert machine.setup("--address 0x27 --yes", writes_to=[(1, 0x27)]).status == 0


def test_a_relay_board_that_is_named_by_mistake_is_left_as_it_was():
    run = Machine({1: only("relays 0x27")}).setup("--address 0x27 --yes", writes_to=[(1, 0x27)])
    assert run.status == 1 and run.says("No LCD answers") and run.seen[1]["closed_relays"] == 0


def test_a_sensor_is_spared_even_if_it_is_named():
    run = Machine({1: only("sensor 0x38")}).setup("--address 0x38 --yes")
    assert run.status == 1 and run.says("reads like a sensor")


def test_an_address_that_something_else_holds_is_not_even_read():
    for driver, holder in (("pcf857x", "the driver pcf857x"), (None, "a device named pcf8574")):
        machine = Machine({1: only("relays 0x27")})
        machine.probe(machine.add_client(1, 0x27, "pcf8574", driver))
        for options in ("--yes", "--address 0x27 --yes"):
            run = machine.setup(options)
            assert run.status and run.says(holder) and 0x27 not in run.seen[1]["read"]
            assert not machine.commands


def test_a_monitors_bus_is_left_alone():
    machine = Machine({1: Board(), 20: only("relays 0x3a"), 21: only("relays 0x3a")}, i2c_on=False)
    machine.add_bus(20, "i915 gmbus dpb")
    machine.add_bus(21, "fef09500.i2c")
    machine.link("sys/class/drm/card1-HDMI-A-2/ddc", "sys/devices/platform/soc/fe821.i2c/i2c-21")
    run = machine.setup("--yes")
    assert run.says("0x27 on bus 1") and not run.seen[20]["read"] + run.seen[21]["read"]


def test_a_grove_lcd_is_never_read():
    grove = Board("native", 0x3e, chip="aip31068")
    run = Machine({1: grove}).setup("--address 0x3e --yes")
    assert run.status == 2 and run.says("Answer it with --module")
    run = Machine({1: grove}).setup("--module aip31068 --yes")
    assert run.status == 2 and run.says("Answer it with --bus 1 --address 0x3e")

    machine = Machine({1: grove})
    person = Person({"Which module": "aip31068 +a Grove", "Write to 0x3e on bus 1": "y",
                     "What size": "16x2", "five characters": "a00", "exactly that": "y"})
    run = machine.setup(user=person, writes_to=[(1, 0x3e)])
    assert run.status == 0 and 0x3e not in run.seen[1]["read"]
    assert "module=aip31068,addr=0x3e" in machine.stored_lines()


def test_a_backpack_at_0x3e_is_read_once_the_user_says_what_it_is():
    machine = Machine({1: Board(address=0x3e)})
    run = machine.setup("--address 0x3e", Person({"Which module is at": "hd44780"}), [(1, 0x3e)])
    assert run.status == 0 and run.says("RAM test passed")


def test_the_chip_of_an_rgb_backlight_is_stored_but_not_driven():
    machine = Machine({1: Board("native", 0x3e, chip="aip31068")},
                      "dtoverlay=charoled-i2c,module=aip31068,rgb=0x62\n")
    assert machine.setup("--address 0x3e --yes", writes_to=[(1, 0x3e)]).status == 0
    assert "rgb=0x62" in machine.stored_lines() and "rgb" not in " ".join(machine.commands)


def test_a_configured_display_is_listed_and_unbound_only_with_consent():
    machine = Machine({1: Board()})
    machine.load("charoled-i2c")
    run = machine.setup("--yes")
    assert run.says("oled0 is already configured, at 0x27 on bus 1.")
    assert run.says("0x27 on bus 1: already configured as oled0")
    assert machine.setup("--address 0x27").says("Answer it with --yes")
    assert machine.setup(user=agreeing(0x27, up_again="n")).status == 1
    run = machine.setup("--address 0x27 --dry-run --yes --size 20x4")
    assert run.status == 0 and run.says("not tested") and run.says("display_height=4")
    assert not machine.commands and machine.displays() == ["oled0"]


def test_with_no_terminal_each_open_question_names_its_flag():
    options = "--address 0x27"
    for flag, value in (("--size", "16x2"), ("--font-table", "a00"), ("--yes", "")):
        machine = Machine({1: Board()})
        run = machine.setup(options, writes_to=[(1, 0x27)])
        assert run.status == 2 and run.says(f"Answer it with {flag}.") and machine.read() == STOCK
        options += f" {flag} {value}"


def test_i2c_is_turned_on_if_it_is_off():
    machine = Machine({1: Board()}, i2c_on=False)
    run = machine.setup(user=agreeing(0x27, Turn_it_on=""), writes_to=[(1, 0x27)])
    assert run.status == 0 and machine.commands[:2] == ["dtparam i2c_arm=on", "modprobe i2c-dev"]


def test_a_dry_run_turns_nothing_on():
    machine = Machine({1: Board()}, i2c_on=False)
    run = machine.setup("--address 0x27 --dry-run --yes")
    assert run.status == 1 and run.says("sudo dtparam i2c_arm=on") and not machine.commands
    machine.add_bus(1)
    run = machine.setup("--address 0x27 --dry-run --yes")
    assert run.status == 1 and run.says("sudo modprobe i2c-dev") and not machine.commands
