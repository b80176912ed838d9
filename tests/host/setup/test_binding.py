# SPDX-License-Identifier: GPL-2.0-only
"""Binding the display now, modules that cannot be detected, and machines without config.txt."""

import fnmatch
import re
import signal

from boards import Board, only
from machine import STOCK, Machine, firmware, overlay
from person import Person, agreeing, check_line_fits, check_node_fits, store

RULE = "etc/udev/rules.d/61-charoled-setup.rules"
DROP_IN = "etc/systemd/system/charoled-status.service.d/oledctl-setup.conf"
AT_27 = [(1, 0x27)]
WIRED = {"Is it wired": "y", "exactly that": "y"}


def test_a_display_from_an_earlier_run_is_replaced_without_a_reboot():
    for name in ("usual", "adafruit"):
        machine = Machine({1: Board(name, size="20x4")})
        store(machine)
        run = store(machine, "--size 20x4")
        assert run.status == 0 and not run.says("reboot") and machine.displays() == ["oled0"]
        assert [",".join(words) for words, _ in machine.loaded] == [machine.stored_lines()]
        check_line_fits(machine.stored_lines(), machine.boards[1])


def test_the_overlays_of_other_devices_are_not_reloaded():
    machine = Machine({1: Board()})
    store(machine)
    machine.loaded.append((("w1-gpio",), []))
    run = store(machine, "--size 20x4")
    assert run.says("need a reboot, because removing the old overlay would restart")
    assert len(machine.loaded) == 2 and machine.displays() == ["oled0"]


def test_a_node_from_boot_that_must_change_needs_a_reboot():
    for options, board in (("--size 20x4", Board()), ("--font-table a02", Board()),
                           ("", Board("mjkdz")), ("", Board("adafruit"))):
        machine = Machine({1: board}, "dtoverlay=charoled-i2c\n")
        machine.load("charoled-i2c")
        run = store(machine, options)
        assert run.status == 0 and run.says("need a reboot, because the old settings were loaded")
        assert not machine.loaded and not machine.shown and machine.displays() == ["oled0"]
        assert "BEGIN" in machine.read()


def test_a_node_from_boot_that_is_right_is_bound_again():
    for name, line in (("usual", "charoled-i2c"), ("adafruit", "charoled-mcp23008,addr=0x27"),
                       ("lcm1602", "charoled-i2c,bl_active_low,font_table=a02,display_height=4"),
                       ("plate", "charoled-mcp23017,addr=0x27")):
        machine = Machine({1: Board(name)}, f"dtoverlay={line}\n")
        machine.load(line)
        run = store(machine)
        assert run.status == 0 and not run.says("reboot") and machine.shown and not machine.loaded


def test_a_display_that_was_plugged_in_after_boot_is_bound():
    for config in ("dtoverlay=charoled-i2c,display_width=20,display_height=4\n", None):
        machine = Machine({1: Board(address=0x7f)}, config)
        machine.load("charoled-i2c,display_width=20,display_height=4")
        machine.boards[1] = Board(size="20x4")
        assert machine.setup("--yes").says("0x27 on bus 1: already configured, but the driver")
        run = store(machine)
        assert run.status == 0 and machine.displays() == ["oled0"] and not run.says("reboot")


def test_the_kernels_own_driver_on_a_backpack_gets_its_display_back_until_the_reboot():
    machine = Machine({1: Board()}, "dtoverlay=hd44780-i2c-lcd\n")
    machine.load_kernels_hd44780(0x27)
    assert machine.setup("--yes").says("0x27 on bus 1: already configured for the kernel's hd44780")
    run = store(machine)
    assert run.status == 0 and run.says("RAM test passed") and run.says("need a reboot")
    assert [command.split("/")[-1] for command in machine.commands if "<" in command] == [
        "unbind < auxdisplay", "unbind < 1-0027", "drivers_probe < 1-0027",
        "drivers_probe < auxdisplay"]


def test_the_kernels_own_driver_on_gpio_pins_is_replaced_at_once():
    machine = Machine({}, "dtoverlay=hd44780-lcd,pin_rs=25,display_width=20\n"
                          "dtparam=display_height=4,pin_bl=12\n")
    machine.load_kernels_hd44780()
    run = machine.setup("--module hd44780 --layout parallel --yes")
    assert run.status == 0 and run.says("4 RS GPIO 25, header pin 22") and not run.says("reboot")
    assert machine.stored_lines() == ("charoled,pin_rs=25,pin_bl=12,module=hd44780,"
                                      "display_width=20,display_height=4")
    assert not machine.has("sys/bus/platform/devices/auxdisplay/driver") and machine.shown


def test_the_pins_of_a_running_display_that_config_txt_lacks_are_stored():
    for pins in ("pin_rs=25,pin_en=24,pin_d4=23,pin_d7=22,pin_bl=12,bl_active_low",
                 "8bit,pin_d0=16,pin_d5=12,pin_rw=4", "pin_wr=5,pin_rd=4",
                 "pin_en2=25,display_width=40,display_height=4"):
        machine = Machine()
        machine.load(f"charoled,module=ws0010,{pins}")
        run = machine.setup("--module ws0010 --layout parallel --yes")
        assert run.status == 0 and not run.says("reboot") and machine.shown
        stored, running = (overlay(line).display for line in (
            machine.stored_lines(), f"charoled,module=ws0010,{pins}"))
        for name in ("rs", "rw", "enable", "wr", "rd", "data", "backlight"):
            assert stored.cells(f"{name}-gpios") == running.cells(f"{name}-gpios"), name


def test_pins_that_were_corrected_in_config_txt_since_the_boot_need_a_reboot():
    for pins, is_changed in (("pin_rs=24", True), ("pin_rs=25,pin_d6=5", True),
                             ("pin_rs=25", False)):
        machine = Machine({}, f"dtoverlay=charoled,{pins}\n")
        machine.load("charoled,pin_rs=25")
        run = machine.setup("--module nhd-0216szw --layout parallel --yes")
        assert run.status == 0 and run.says("need a reboot") == is_changed


def test_a_display_gets_its_driver_back_if_setup_stops():
    def interrupt():
        machine.process.send_signal(signal.SIGINT)
        return "y"

    for answers in ({"dots_and_numbers": "\x04"}, {"dots_and_numbers": interrupt}):
        machine = Machine({1: Board()})
        machine.load("charoled-i2c")
        run = machine.setup(user=agreeing(0x27, up_again="y", **answers), writes_to=AT_27)
        assert run.status == 1 and machine.displays() == ["oled0"] and machine.read() == STOCK


def test_a_probe_that_fails_stores_nothing_and_leaves_no_overlay():
    machine = Machine({1: Board()})
    run = machine.setup("--address 0x3e --module aqm1602 --yes", writes_to=[(1, 0x3e)])
    assert run.status == 1 and run.says("could not start the display")
    assert machine.read() == STOCK and not machine.loaded


def test_a_system_that_lacks_something_says_what():
    machine = Machine({1: Board()})
    machine.missing = {"modprobe"}
    assert store(machine).says("driver is not installed") and machine.read() == STOCK
    machine.missing = {"dtoverlay"}
    assert store(machine).says("overlay charoled-i2c is not installed") and machine.read() == STOCK
    machine.write("boot/firmware/current/overlays/charoled-i2c.dtbo")
    run = store(machine)
    assert run.status == 0 and run.says("need a reboot, because this system cannot load")


def test_other_buses_of_a_pi_are_named_by_number_or_by_path_below_their_overlay():
    for bus, alias, parameter in ((3, True, "bus=3"), (22, False, "i2c-path=/soc/i2c@22")):
        machine = Machine({1: Board(), bus: Board(address=0x3f)}, i2c_on=False)
        machine.add_bus(bus, alias=alias)
        store(machine, "--bus 1")
        machine.write("boot/firmware/config.txt", machine.read() + "dtoverlay=i2c-gpio\n")
        for _ in range(2):
            run = machine.setup(f"--bus {bus} --address 0x3f --yes", writes_to=[(bus, 0x3f)])
            assert run.status == 0 and parameter in machine.stored_lines().split(",")
            assert machine.read().index("i2c-gpio") < machine.read().index("BEGIN")


def test_a_second_display_behind_an_mcp23008_gets_a_number():
    machine = Machine({1: Board("adafruit")}, "dtoverlay=charoled-mcp23017\n")
    machine.load("charoled-mcp23017")
    assert store(machine).status == 0 and "oled1" in machine.stored_lines()


def test_the_list_of_modules_starts_with_newhavens_and_the_pins_come_before_the_driver():
    def confirm():
        assert not machine.loaded
        return "y"

    machine = Machine({1: Board()})
    person = Person({"Which is your": "none", "Which module": "nhd-0420dzw",
                     "connected": "parallel", "Is it wired": confirm, "exactly that": "y"})
    run = machine.setup(user=person)
    assert re.findall(r"\d\) (nhd-\w+)", run.output)[:4] == [
        "nhd-0216szw", "nhd-0420dzw", "nhd-0216xz", "nhd-0216sz"]
    assert run.output.index("Beware of 5 V") < run.output.index("Is it wired")
    assert run.says("must pass through a 74AHCT541")
    assert "/proc/self/exe test --display oled0" in machine.commands
    assert run.status == 0 and machine.stored_lines() == "charoled,module=nhd-0420dzw"


def test_an_oled_on_gpio_pins_is_reached_whatever_is_on_i2c():
    """These are the ways that step 3 of the tutorial describes."""
    for board, i2c_on, first_answers in (
            (only(), False, {"Turn it on": "n"}), (only(), False, {"Turn it on": "y"}),
            (only(), True, {}), (only("sensor 0x38"), True, {"Which is your": "none of these"})):
        machine = Machine({1: board}, i2c_on=i2c_on)
        person = Person({**first_answers, "Which module": "nhd-0216szw", "connected": "",
                         **WIRED})
        run = machine.setup(user=person)
        assert run.status == 0 and machine.stored_lines() == "charoled,module=nhd-0216szw"
        assert all(map(person.was_asked, first_answers)) and machine.displays() == ["oled0"]


def test_the_owner_of_a_backpack_that_does_not_answer_is_told_what_to_check():
    machine = Machine({1: only()})
    run = machine.setup(user=Person({"Which module": "hd44780", "connected": ""}))
    assert run.says("If your display has a backpack, press Ctrl-C and check its power")
    assert run.status == 1 and run.says("needs a backpack") and machine.read() == STOCK


def test_the_pins_that_are_shown_are_those_that_the_overlay_drives():
    header = {4: 7, 6: 31, 8: 24, 10: 19, 11: 23, 13: 33, 19: 35, 20: 38, 21: 40, 25: 22, 26: 37}
    for options in ("nhd-0216szw", "nhd-0216xz", "nhd-0216sz", "nhd-0420cw --layout parallel",
                    "hd44780 --layout parallel --size 40x4", "nhd-0420dzw --layout spi",
                    "us2066 --layout spi", "dogm163", "nhd-c0216cz"):
        machine = Machine()
        run = machine.setup(f"--yes --module {options}")
        shown = {signal: (int(gpio), int(pin)) for signal, gpio, pin in re.findall(
            r"^.{7}(\S+).* GPIO (\d+), header pin (\d+)", run.output, re.MULTILINE)}
        node = overlay(machine.stored_lines()).display
        driven = {"SCL": 11, "SDI": 10, "/CS": 8} if "reg" in node.properties else {}
        for name, signals in (("data", "DB4 DB5 DB6 DB7"), ("rs", "RS"), ("enable", "E E2"),
                              ("reset", "/RES")):
            driven.update(zip(signals.split(), node.cells(f"{name}-gpios")[1::3]))
        assert shown == {signal: (gpio, header[gpio]) for signal, gpio in driven.items()}
        assert run.says("2 VDD 5 V") == options.startswith(("nhd-0216szw", "nhd-0216xz",
                                                            "nhd-0420dzw"))


def test_a_nameless_lcd_on_gpio_pins_shows_the_patterns_through_the_driver():
    machine = Machine()
    person = Person({**WIRED, "What size": "20x4", "five characters": "cyrillic"})
    assert machine.setup("--module hd44780 --layout parallel", person).status == 0
    assert [text.split("\n")[0][:8] for text in machine.shown] == [
        "...4...8", "\uf0e0\uf0e1\uf0e4\uf0e6\uf0f3", "Hello!"]
    assert [",".join(words) for words, _ in machine.loaded] == [machine.stored_lines()] == [
        "charoled,module=hd44780,display_width=20,display_height=4,font_table=cyrillic"]


def test_a_wrong_test_pattern_or_wiring_stores_nothing():
    for answers in ({"Is it wired": "n"}, {**WIRED, "exactly that": "n"}):
        machine = Machine()
        run = machine.setup("--module nhd-0216xz --layout parallel", Person(answers))
        assert run.status == 1 and machine.read() == STOCK and not machine.loaded


def other_machine(board, parent="platform/soc/1c2ac00.i2c", name="mv64xxx_i2c adapter",
                  config=None):
    machine = Machine({5: board}, config, i2c_on=False)
    machine.write("etc/udev/udev.conf")
    machine.add_bus(5, name, parent)
    return machine


def rule_matches(machine, path, name):
    keys = dict(re.findall(r'([\w{}]+)=="([^"]*)"', machine.read(RULE)))
    return (fnmatch.fnmatchcase(f"/devices/{path}", keys["DEVPATH"])
            and fnmatch.fnmatchcase(name, keys["ATTR{name}"]))


def test_without_overlays_a_device_name_is_bound_and_kept_in_a_udev_rule():
    boards = {f"hd44780-{size}": Board(size=size) for size in ("8x2", "20x4", "40x2", "16x4")}
    boards["nhd-0420cw"] = Board("native", 0x3c, "20x4", "us2066")
    for name, board in boards.items():
        machine = other_machine(board)
        for size in ("16x2", board.size):
            run = machine.setup(f"--address {board.address:#x} --size {size} --yes",
                                writes_to=[(5, board.address)])
        assert run.status == 0 and machine.displays() == ["oled0"]
        assert machine.commands[-1].endswith(f"i2c-5/new_device < {name} {board.address:#x}")
        assert f'ATTR{{new_device}}="{name} {board.address:#x}"' in machine.read(RULE)
        assert machine.setup("--undo").status == 0 and not machine.has(RULE)


def test_the_config_txt_of_another_makers_board_is_left_alone():
    for compatible, is_pi in (("asus,rk3288-tinker\0rockchip,rk3288\0", False),
                              ("kunbus,revpi-core\0brcm,bcm2837\0", True)):
        machine = Machine({1: Board()}, None)
        machine.write("proc/device-tree/compatible", compatible)
        machine.write("boot/config.txt", "intf:i2c1=on\n")
        machine.write("etc/udev/udev.conf")
        assert store(machine).status == 0 and machine.has(RULE) != is_pi
        assert (machine.read("boot/config.txt") != "intf:i2c1=on\n") == is_pi


def test_the_rule_follows_its_adapter_to_another_number_and_matches_no_other():
    usb = "pci0000:00/0000:00:14.0/usb{0}/{0}-{1}/{0}-{1}:1.0".format
    for first, later, other in (
            (("platform/soc/1c2ac00.i2c", "mv64xxx"), ("platform/soc/1c2ac00.i2c", "mv64xxx"),
             ("platform/soc/1c2b000.i2c", "mv64xxx")),
            ((usb(1, 2), "i2c-tiny-usb at bus 001 device 005"),
             (usb(3, 2), "i2c-tiny-usb at bus 003 device 011"),
             (usb(1, 12), "i2c-tiny-usb at bus 001 device 005")),
            ((usb(1, 2) + "/0003:10C4:EA90.0001", "CP2112 SMBus Bridge on hidraw0"),
             (usb(1, 2) + "/0003:10C4:EA90.000A", "CP2112 SMBus Bridge on hidraw3"),
             (usb(1, 2) + "/0003:10C4:EA90.0001/i2c-5", "i2c-5-mux (chan_id 0)")),
            (("platform/i2c/i2c-1", "i2c-1-mux (chan_id 2)"),
             ("platform/i2c/i2c-4", "i2c-4-mux (chan_id 2)"),
             ("platform/i2c/i2c-1", "i2c-1-mux (chan_id 3)")),
            (("platform/x", 'a "b" [c]|*'), ("platform/x", 'a "b" [c]|*'), ("platform/x", "a"))):
        machine = other_machine(Board(), *first, config=STOCK)
        assert machine.setup("--bus 5 --address 0x27 --yes", writes_to=[(5, 0x27)]).status == 0
        assert rule_matches(machine, f"{later[0]}/i2c-12", later[1]) and machine.read() == STOCK
        assert not rule_matches(machine, f"{other[0]}/i2c-5", other[1])


def test_no_rule_is_written_for_a_bus_that_has_a_twin():
    machine = other_machine(Board())
    machine.add_bus(6, "mv64xxx_i2c adapter", "platform/soc/1c2ac00.i2c")
    run = machine.setup("--bus 5 --address 0x27 --yes", writes_to=[(5, 0x27)])
    assert run.says("differs from this one only by its number") and not machine.has(RULE)


def printed_node(run):
    """Compiles the node that was printed, and returns the display's."""
    source = run.output[run.output.index("and reboot:") + 11:]
    blob = firmware.dtc("-q", source=f"/dts-v1/; /plugin/; {source}".encode())
    return next(node for node in firmware.Node(firmware.libfdt.Fdt(blob), 0).walk()
                if "display-width-chars" in node.properties)


def test_what_no_device_name_expresses_is_printed_as_a_node():
    for board in (Board("mjkdz"), Board("lcm1602"), Board(size="24x2"), Board(size="16x1-split"),
                  Board("40x4-rw", size="40x4"), Board("adafruit"), Board("wide-hk"),
                  Board("plate")):
        machine = other_machine(board)
        run = machine.setup(f"--address 0x27 --size {board.size} --yes", writes_to=[(5, 0x27)])
        assert run.status == 1 and not machine.has(RULE) and not machine.displays()
        check_node_fits(printed_node(run), board)
    run = Machine(config=None).setup("--module dogm163 --yes")
    assert printed_node(run).text("compatible") == "displayvisions,dogm163"
    run = Machine(config=None).setup("--module nhd-0216xz --yes")
    assert printed_node(run).cells("data-gpios")[1::3] == [6, 13, 19, 26]


def test_another_rom_is_bound_by_name_and_printed_as_a_node_too():
    machine = other_machine(Board())
    run = machine.setup("--address 0x27 --font-table a02 --yes", writes_to=[(5, 0x27)])
    assert run.status == 0 and machine.has(RULE) and printed_node(run).text("font-table") == "a02"


def test_the_status_service_is_offered_and_taken_back():
    for enable, keys, option in (("", "", None), ("y", "", ""), ("y", "y", "--keys")):
        machine = Machine({1: Board()})
        machine.write("run/systemd/system/x")
        machine.write("etc/systemd/system/default.target")
        machine.write("usr/local/lib/systemd/system/charoled-status.service")
        machine.setup(user=agreeing(0x27, Enable_it=enable, Use_buttons=keys), writes_to=AT_27)
        assert ("systemctl enable charoled-status.service" in machine.commands) == bool(enable)
        assert not enable or machine.read(DROP_IN).endswith(f"Environment=KEYS={option}\n")
        machine.setup("--undo")
        assert ("systemctl disable charoled-status.service" in machine.commands) == bool(enable)
        assert not machine.has(DROP_IN)


def test_a_status_service_that_is_enabled_does_not_cover_the_test_pattern():
    service = "charoled-status.service"
    mask, unmask = (f"systemctl --quiet --runtime {verb} {service}" for verb in ("mask", "unmask"))
    test = "/proc/self/exe test --display oled0"
    for is_right, other_display, expected in (
            ("y", False, [mask, "dtoverlay charoled", test, unmask, f"systemctl start {service}"]),
            ("n", False, [mask, "dtoverlay charoled", test, "dtoverlay -r charoled", unmask]),
            ("y", True, ["dtoverlay charoled", test.replace("oled0", "oled1")])):
        machine = Machine({1: Board()})
        machine.write("run/systemd/system/x")
        machine.write(f"etc/systemd/system/dev-oled0.device.wants/{service}")
        if other_display:
            machine.load("charoled-i2c")
        machine.setup("--module nhd-0216xz --layout parallel",
                      Person({**WIRED, "exactly that": is_right}))
        assert [command.removesuffix(" module=nhd-0216xz") for command in machine.commands
                if not command.startswith("modprobe")] == expected
