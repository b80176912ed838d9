#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# oledctl setup on a machine without config.txt: the real i2c-dev, new_device and udev.
# tests/host/setup has the other layouts and the faults, and tests/system/pi the overlays.
# guest-needs: debian

# shellcheck disable=SC2317,SC2119 # check calls the functions; udev starts with no rules
. lib/sim.sh
. lib/manual.sh
. lib/udev.sh

RULE=/etc/udev/rules.d/61-charoled-setup.rules
ROW_1=...4...8..12..16..20
ROW_3=..24..28..32..36..40

# Runs a command, and shows what it printed if it fails.
quietly()
{
	"$@" >/tmp/setup.log 2>&1 || { sed 's/^/# /' /tmp/setup.log && false; }
}

fills_panel()
{
	printf '\f21°C\033[99;99H#' >/dev/oled0 &&
		sim_comes_to_show 21°C '' '' '                   #'
}

whole_dialogue()
{
	quietly converse \
		"3) 0x27 on bus $bus" 'echo 3' \
		"Write to 0x27 on bus $bus?" 'echo y' \
		'dots and numbers' "simctl shows $SIM $ROW_1 $ROW_1 $ROW_3 $ROW_3 && echo y" \
		'What size' 'echo 20x4' \
		'five characters' "simctl shows-codes $SIM 1 1 e0 e1 e4 e6 f3 && echo a00" \
		'Make this change?' 'echo y' \
		-- oledctl setup && sim_comes_to_show Hello! 'It works'
}

# The line is the manual's. The display is bound, so it is unbound and added anew.
runs_again()
{
	eval "set -- $(example setup '--bus 1' | sed "s/^sudo //; s/--bus 1/--bus $bus/")"
	[ $# -gt 0 ] && quietly "$@" && grep -q 'has this rule already' /tmp/setup.log && fills_panel
}

# The guest's clock counts instructions, so this does not depend on the host's load.
detects_in_time()
{
	read -r began _ </proc/uptime
	quietly oledctl setup --bus "$bus" --address 0x27 --yes --dry-run || return
	read -r ended _ </proc/uptime
	centiseconds=$((${ended%.*} * 100 + 1${ended#*.} - ${began%.*} * 100 - 1${began#*.}))
	echo "# detection and the test took ${centiseconds}0 ms"
	grep -q 'RAM test passed' /tmp/setup.log && [ "$centiseconds" -lt 200 ] &&
		[ ! -e /dev/oled0 ] && [ ! -e "$RULE" ]
}

# The first board has lost its I2C bus, so the second one's gets another number.
comes_back_on_another_bus()
{
	udevadm control --reload
	simctl unplug
	sim_board splc780d
	sim_board splc780d bus=backpack size=20x4 backlight=gpio
	[ "$(sim_i2c_bus)" != "$bus" ] && eventually test -c /dev/oled0 && fills_panel && sim_clean
}

is_undone() { [ -e "$RULE" ] && quietly oledctl setup --undo && [ ! -e "$RULE" ]; }

us2066_dialogue()
{
	quietly converse \
		'What size' "simctl shows $SIM $ROW_1 $ROW_1 && echo 20x2" \
		'exactly that' "simctl text $SIM | grep -qx '2.\{18\}2' && echo y" \
		'Make this change?' 'echo n' \
		-- oledctl setup --address 0x3c && sim_comes_to_show Hello! 'It works'
}

mkdir -p /dev/pts
mount -t devpts devpts /dev/pts
start_udev

sim_board splc780d bus=backpack address=0x70
sim_control relays 0x27
relay_board=$SIM
sim_board splc780d bus=backpack size=20x4 backlight=gpio
sim_control transistor 1
sim_control relays 0x20
sim_control sensor 0x38
bus=$(sim_i2c_bus)

check 'a dry run finds and tests the LCD in under 2 s' detects_in_time
check 'the whole dialogue ends with text on the display' whole_dialogue
check 'the display has its full size' fills_panel
check 'flags alone set it up again' runs_again
check 'the relay board and the sensor beside it got no write' same "$(sim_count bystander_writes)" 0
sim_use "$relay_board"
check 'nor did the relay board at its address on the other bus' \
	same "$(sim_count bystander_writes)" 0
check 'udev binds it when its bus comes back with another number' comes_back_on_another_bus
check '--undo removes the rule' is_undone

simctl unplug
sim_board nhd-0220cw bus=native
check 'a US2066 is recognised, and shows the patterns through the driver' us2066_dialogue

stop_udev
umount /dev/pts
finish
