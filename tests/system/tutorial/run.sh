#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2317,SC2016 # check() calls the functions by name; the guest expands text
#
# make test-tutorial: start "make tutorial" on a terminal, and type the manual's examples into
# it. The emulator has run the tutorial's step 2 before it boots. Each step builds on the last.

. "$(dirname "$0")/../../support/rig/lib.sh"
. "$ROOT/tests/support/rig/report.sh"
. "$ROOT/tests/host/manual/example.sh"
. "$(dirname "$0")/terminal.sh"
. "$(dirname "$0")/other-pages.sh"

work=$BUILD/tutorial-test
EXAMPLES=$work/examples
export LC_ALL=C.UTF-8

# step TITLE FUNCTION: after a failure, nobody knows what the shell is doing, so the test ends.
step()
{
	check "$@"
	! grep -q '^not ok' "$work/results" || summarise
}

starts()
{
	start_emulator "$(example first-steps 'make tutorial')"
	run 'grep "url = file:" .git/config; test ! -e /dev/oled0; test ! -e /dev/i2c-1'
	eventually display_matches dark
}

# The README has the tutorial's steps 2 and 3, and then an echo.
readme_has_the_same_steps()
{
	diff <(example README 'git clone' && example README 'sudo make install' | sed '$d') \
		<(example first-steps 'git clone' && example first-steps 'sudo oledctl setup')
}

# The answers are those of the tutorial's step 3. The echo waits in the shell meanwhile.
sets_up()
{
	enter "$(example README 'sudo make install' | sed 1d)"
	answer 'Turn it on' y
	await 'Choose 1 to'
	printed '1) 0x27 on bus 1: probably an LCD backpack'
	press 1 Enter
	answer 'Write to 0x27 on bus 1?' y
	shows_like ...4...8..12..16 ...4...8..12..16
	answer 'dots and numbers?' y
	await 'Choose 1 to'
	printed '1) 16x2       2 rows; the last number at the top is 16'
	press 1 Enter
	shows_like αäμρ∞ αäμρ∞
	await 'Choose 1 to'
	printed '1) a00       αäμρ∞'
	press 1 Enter
	answer 'Make this change?' y
	shows_like Hello! 'It works'
	answer 'Enable it?' n
	succeeds
	shows 'It works' 21°C
}

shows_text()
{
	run_example first-steps 'echo Kitchen'
	shows Kitchen 21°C
	run_example first-steps 'Kraków'
	shows 21°C 'Kraków ♥ 5 €'
	run_example first-steps 'oledctl status'
	printed '|Kraków ♥ 5 €    |'
}

lays_out_a_page()
{
	run_example first-steps '--align centre'
	shows '    Washing' '█████████▋'
	run_example first-steps '--scroll'
	shows_like '*be ready*' '*'
	run_example first-steps 'oledctl clear'
	shows ''
}

draws_a_glyph()
{
	run_example first-steps 'oledctl glyph'
	shows $'\uf001 Tea is ready'
	run 'sudo simctl shows-dots sim0 1 1 0a 0a 00 1e 13 13 1e 00'
}

runs_a_program()
{
	enter_example first-steps 'nano tea.py'
	await 'Write Out'
	enter_example first-steps 'import charoled'
	press C-s C-x
	succeeds
	run_example first-steps 'python3 tea.py'
	pictures | grep -x 'Brewing|████████|'
	shows 'Tea is ready'
}

# The program opens /dev/i2c-1, although the driver has the backpack.
runs_an_old_program_through_sudo()
{
	save old_driver.py "$(sed 's/import smbus$/import smbus2 as smbus/' \
		"$ROOT/tests/host/run/old_driver.py")"
	save my-old-program.py 'import os, old_driver
old_driver.on_smbus().text(0, f"Old, as {os.getuid()}")'
	run 'oledctl clear'
	run_example README 'oledctl run'
	shows 'Old, as 1000'
	run "sudo $(example README 'oledctl run')"
	shows 'Old, as 0'
}

shows_address()
{
	shows_like raspberrypi 192.0.2.10
}

service_starts()
{
	run_example first-steps 'systemctl enable'
	shows_address
}

# setup loaded an overlay by hand. This boot has only config.txt to go by.
service_returns_after_a_reboot()
{
	reboot_emulator
	shows_address
	run 'test -f tea.py; dtoverlay -l'
	printed 'No overlays loaded'
}

# has_shown NUMBER PATTERN: the pictures after that many contain it.
has_shown()
{
	[[ $(pictures | tail -n +$(($1 + 1))) == *$2* ]]
}

service_takes_options()
{
	local start

	enter_example status-pages 'systemctl edit'
	await 'Lines below this comment'
	# The serial port can split an escape sequence, and nano then misreads it. So this
	# uses no arrow keys, and types the text instead of pasting it.
	press C-n C-n
	press -l "$(example status-pages '[Service]' | tr '\n' '\r')"
	press C-s C-x
	succeeds
	run 'sudo systemctl restart charoled-status'
	start=$(pictures | wc -l)
	eventually has_shown "$start" 'CPU*Load*raspberrypi'
	# Without the options, the memory's page would come after the processor's.
	if has_shown "$start" 'CPU*Memory'; then
		return 1
	fi
}

service_stops()
{
	run_example first-steps 'systemctl disable'
	shows ''
	run 'echo Mine > /dev/oled0; sleep 6'
	shows Mine
}

nothing_broke()
{
	run 'sudo simctl clean sim0'
	# Only an out-of-tree or unsigned module may taint the kernel.
	run 'test $(($(</proc/sys/kernel/tainted) & ~(1 << 12 | 1 << 13))) = 0'
	run 'systemctl --failed --no-pager; systemctl is-system-running'
}

exits()
{
	enter exit
	eventually test -s "$work/status"
	[ "$(<"$work/status")" = 0 ]
	tail -n 1 "$work/build.log" | grep 'The emulator has ended'
	# The advice of make install would seem to be about the host.
	[[ $(<"$work/build.log") != *'oledctl setup'* ]]
}

need_packages tmux python3
rm -rf "$work"
begin_report
"$ROOT/tests/host/manual/blocks.py" "$EXAMPLES"
trap stop_emulator EXIT

step 'the README installs and sets up as the tutorial does' readme_has_the_same_steps
step 'steps 1 and 2: a clone is installed, and the Pi boots with I2C off' starts
step 'step 3: oledctl setup finds the display, and an echo straight after it shows' sets_up
step 'step 4: text' shows_text
step 'step 5: a page' lays_out_a_page
step 'step 6: a glyph' draws_a_glyph
step 'step 7: a Python program' runs_a_program
step 'oledctl run works with sudo and without' runs_an_old_program_through_sudo
step 'trying a module, up to the reboot' tries_a_module_before_the_reboot
step 'step 8: the service shows the address' service_starts
step 'and does so again after a reboot' service_returns_after_a_reboot
step 'systemctl edit gives it options' service_takes_options
step 'a file adds a page, and removing it removes the page' adds_and_removes_a_page
step 'and when it is disabled, the display is free' service_stops
step 'trying a module, after the reboot' tries_a_module_after_the_reboot
step "troubleshooting's first commands" troubleshoots
step 'its cures for "Permission denied"' cures_permission_denied
step 'oledctl status prints what its page shows' status_is_as_printed
step 'i2cdetect finds the address' finds_the_address
step 'the journal is shown, and its escape sequences are not obeyed' shows_the_journal
step 'a clock runs as a service' runs_a_clock_as_a_service
step 'an old program gets EBUSY, and runs as a service under oledctl' runs_an_old_program_as_a_service
step 'no unit failed, no time was broken, and the kernel did not warn' nothing_broke
# This comes after that check, because setup breaks two timing rules to identify a PCF8574.
step 'oledctl setup with options stores the lines that its page shows' stores_the_printed_lines
step 'exit ends the emulator' exits
summarise
