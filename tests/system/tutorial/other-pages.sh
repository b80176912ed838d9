# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets $work
#
# The examples of the other pages that need sudo, systemd or a reboot. run.sh calls these
# functions once the tutorial has set the display up.

TEST_PATTERN=(1äöüABCDEFGHIJK1 2LMNOPQRSTUVWXY2)

# A Ctrl-C is lost if it comes while the shell is starting a program. Then press it again.
interrupt()
{
	press C-c
	TIME_LIMIT=30 await 'pi> ' && return
	press C-c
	await 'pi> '
}

# printed_lines TEXT: the last command has printed each of its lines.
printed_lines()
{
	local line

	while IFS= read -r line; do
		printed "$line"
	done <<<"$1"
}

# Follows "Trying a module" in setup.rst. run.sh has already run its first step, oledctl setup,
# and does its reboot later.
tries_a_module_before_the_reboot()
{
	run_example setup 'oledctl test'
	printed "|${TEST_PATTERN[0]}|"
	shows "${TEST_PATTERN[@]}"
	run_example setup '--wrap'
	shows 'Kraków 21°C ▁▃▅▇'
	enter_example setup 'oledctl pages'
	shows_address
	interrupt
	shows ''
	# This lets pi read the journal from the next login on.
	run 'sudo usermod -aG systemd-journal pi'
}

tries_a_module_after_the_reboot()
{
	run_example setup 'oledctl test'
	shows "${TEST_PATTERN[@]}"
	run_example setup 'status --report'
	printed 'Raspberry Pi 3'
	printed 'dtoverlay=charoled-i2c'
	printed 'registered as oled0, 16x2'
	[[ $(<"$work/printed") != *192.0.2.10* ]]
}

status_is_as_printed()
{
	local block

	block=$(example oledctl '$ oledctl status')
	run "oledctl glyph 2 1 2 4 8 16 8 4 2; printf '\\f21°C\\n\\002' >/dev/oled0"
	run "$(sed -n 's/^\$ //p' <<<"$block")"
	printed_lines "$(grep -vE '^\$|\.\.\.' <<<"$block")"
	run 'oledctl clear; oledctl glyph 2 --free'
}

# The guest has no apt, and already has the package that the first line installs.
finds_the_address()
{
	local commands driver=/sys/bus/i2c/drivers/charoled-i2c

	commands=$(example wiring 'i2cdetect' | sed '1{/^sudo apt install i2c-tools$/d}')
	run "echo 1-0027 | sudo tee $driver/unbind"
	run "$commands"
	printed '20: -- -- -- -- -- -- -- 27 --'
	run "echo 1-0027 | sudo tee $driver/bind; sudo udevadm settle"
	run "${commands##*$'\n'}"
	printed '20: -- -- -- -- -- -- -- UU --'
}

troubleshoots()
{
	run_example troubleshooting 'sudo dmesg'
	printed 'oled0: 16x2'
	printed 'registered as oled0, 16x2'
	shows "${TEST_PATTERN[@]}"
	run 'oledctl set reset 1'
	run_example troubleshooting 'grep -r'
	printed 'oled0/repairs:1'
	run 'sudo modprobe -r charoled-gpio; test ! -e /sys/bus/platform/drivers/charoled-gpio'
	run_example troubleshooting 'sudo modprobe'
	run 'test -e /sys/bus/platform/drivers/charoled-gpio'
	run "$(example wiring-extras 'modinfo' | sed s/NAME/pinctrl-mcp23s08/)"
	printed 'pinctrl-mcp23s08.ko'
}

# after_new_login COMMANDS: run them with the groups that pi would get at a login now.
after_new_login()
{
	run "sudo setpriv --reuid pi --regid pi --init-groups bash -c ${1@Q}"
}

cures_permission_denied()
{
	run '! echo Hello > /dev/oled9'
	printed '/dev/oled9: Permission denied'

	run 'oledctl clear; sudo gpasswd -d pi video'
	after_new_login "! $(example troubleshooting 'sudo echo Hello')"
	printed '/dev/oled0: Permission denied'
	after_new_login "$(example troubleshooting 'sudo tee')"
	shows Hello
	run_example troubleshooting 'usermod'
	after_new_login 'echo again > /dev/oled0'
	shows Hello again

	run 'sudo chgrp root /dev/oled0'
	run_example troubleshooting 'udevadm trigger'
	run 'sudo udevadm settle'
	run_example troubleshooting 'ls -l'
	printed 'root video'
}

shows_the_journal()
{
	run "printf 'Error: \\033c\\nDisk error\\n' | systemd-cat -p warning; echo All well | systemd-cat"
	enter_example programs 'journalctl -f'
	shows_like 'Error: ^?c' 'Disk error'
	interrupt
	run 'oledctl clear'
	# The emulator reports its display with a delay. Wait for the clear, or the next check
	# would match the previous program's text.
	shows_like '' ''
	enter_example programs 'follow-journal.sh'
	shows_like 'Error: ^?c' 'Disk error'
	interrupt
}

runs_a_clock_as_a_service()
{
	save clock.service "$(example programs '[Unit]')"
	run 'oledctl clear; sudo cp clock.service /etc/systemd/system'
	run_example programs 'enable --now clock'
	shows_like '??:??:??' ''
	run 'test -L /etc/systemd/system/dev-ttyOLED0.device.wants/clock.service'
	run 'sudo systemctl disable --now clock'
}

# This uses the old_driver.py that runs_an_old_program_through_sudo() has saved.
runs_an_old_program_as_a_service()
{
	save /home/pi/clock.py 'import old_driver; old_driver.on_smbus().text(0, "Old clock")'
	run 'cp old_driver.py ~; oledctl clear; ! sudo python3 ~/clock.py'
	printed "$(example existing-programs 'OSError')"
	save old.service "$(printf '%s\n' '[Service]' User=pi Type=oneshot &&
		example existing-programs 'ExecStart')"
	run 'sudo cp old.service /etc/systemd/system; sudo systemctl start old'
	shows 'Old clock'
}

# The service is showing the pages host and cpu.
adds_and_removes_a_page()
{
	run_example status-pages 'Garden'
	shows_like Garden '12?C'
	run_example status-pages 'rm /run'
	shows_like 'CPU*' 'Load*'
	eventually display_matches '[rG]*'
	display_matches 'raspberrypi*'
}

stores_the_printed_lines()
{
	run_example setup '--bus 1'
	run 'cat /boot/firmware/config.txt'
	printed_lines "$(example setup '# BEGIN')"
}
