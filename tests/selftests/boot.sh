#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The modules load by modalias, and aliases number the displays of boot.dtso.
# guest-needs: autoload

. lib/sim.sh

loaded() { test -d "/sys/module/$1"; }

# is_numbered N: the current board shows what is written to /dev/oledN.
is_numbered()
{
	sim_await && same "$OLED" "/dev/oled$1" && printf '\f%s' "$SIM" >"/dev/oled$1" &&
		sim_shows "$SIM"
}

# Adding a node must be enough to load the module again.
loads_spi_module()
{
	sim_board "$1" bus=spi
	rmmod charoled_spi && sim_add_node && sim_await && loaded charoled_spi
	status=$?
	sim_unplug
	return $status
}

has_alias() { grep -qx "alias of:N\*T\*C$1 charoled_gpio" /lib/modules/*/modules.alias; }

check 'the boot loads the GPIO module' loaded charoled_gpio

sim_use sim2
check 'the alias oled0 names the last node' is_numbered 0
sim_use sim1
check 'the alias oled3 leaves a gap' is_numbered 3
sim_use sim0
check 'a display without an alias comes after them' is_numbered 4

exec 3>/dev/oled4
sim_unbind
sim_use sim1
sim_unbind
sim_plug nhd-0216sz
check "unbinding frees a number at once, but an alias's stays reserved" is_numbered 4
exec 3>&-
sim_use sim1
sim_bind
check 'its owner gets it back' is_numbered 3

for compatible in newhaven,nhd-0216szw newhaven,nhd-0420dzw newhaven,nhd-0216xz \
	newhaven,nhd-0216sz winstar,ws0010 sitronix,st7066u sunplus,splc780d; do
	check "$compatible is an alias of the GPIO module" has_alias $compatible
done

# The boot loaded it too: a platform device's modalias does not name its bus.
for name in nhd-0216szw nhd-0420dzw ws0010; do
	check "$name on SPI loads that module" loads_spi_module $name
done

finish
