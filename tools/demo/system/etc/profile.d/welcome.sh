# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

clear
if [ -e /saved ]; then
	echo "The Pi has rebooted. 'exit' ends the emulator, and keeps nothing."
else
	cat <<-'END'
		This is an emulated Raspberry Pi 3 with Debian. Above is its display.
		Steps 1 and 2 of the tutorial are done: the display is wired, and charoled
		is cloned and installed. There is no apt, git, make or network here.
		Go on at step 3:
		  sudo oledctl setup
		The editor is nano. 'sudo reboot' keeps your files. 'exit' ends the
		emulator, and keeps nothing.
	END
fi
cd ~/charoled || return
