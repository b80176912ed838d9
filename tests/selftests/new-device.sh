#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display on I2C can be bound by name through new_device, with no device-tree node.

. lib/sim.sh

adapter() { echo "/sys/bus/i2c/devices/i2c-$(sim_i2c_bus)"; }

# page COLUMNS ROWS: a different text for every row, as wide as the display.
page()
{
	for row in $(seq "$2"); do
		printf '%s%0*d\n' "$row" $(($1 - 1)) "$row"
	done
}

# binds NAME ADDRESS COLUMNS ROWS: the name fills every cell of the current board.
binds()
{
	echo "$1 $2" >"$(adapter)/new_device" && eventually test -c /dev/oled0 || return
	same "$(cat /sys/class/oled/oled0/columns)x$(cat /sys/class/oled/oled0/rows)" "$3x$4" &&
		page "$3" "$4" >/dev/oled0 && sim_comes_to_show "$(page "$3" "$4")" && sim_clean
	status=$?
	echo "$2" >"$(adapter)/delete_device"
	return $status
}

has_alias() { grep -qx "alias i2c:$1 charoled_i2c" /lib/modules/*/modules.alias; }

refuses_spi_module()
{
	echo dogm162 0x3c >"$(adapter)/new_device" && ! test -e /dev/oled0 &&
		dmesg | grep -q 'dogm162 is not a module for this bus'
}

modprobe charoled_i2c

for size in 8x2 16x2 16x4 20x2 20x4 40x2; do
	sim_board splc780d bus=backpack "size=$size"
	check "hd44780-$size" binds "hd44780-$size" 0x27 "${size%x*}" "${size#*x}"
	check "hd44780-$size is an alias of the I2C module" has_alias "hd44780-$size"
	sim_unplug
done

sim_board st7066u bus=backpack address=0x3f
check 'hd44780 alone is a 16x2' binds hd44780 0x3f 16 2
sim_unplug

sim_board nhd-0420cw bus=native
check "a module's name" binds nhd-0420cw 0x3c 20 4
check "a module's compatible" binds newhaven,nhd-0420cw 0x3c 20 4
check 'a module that has no I2C is refused, with a message' refuses_spi_module

finish
