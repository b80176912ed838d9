#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest-needs: debian
#
# "oledctl run" with the real driver and real buses. tests/host/run has the rest.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh

PATH=$PATH:/usr/bin:/usr/sbin
CLOCK='Kitchen:    21°C'

is_busy_without_run() {
	old-clock "/dev/i2c-$bus" 1 2>&1 | grep -q 'Device or resource busy'
}

# The module is read at once, and not through the driver, which would wait for the update.
shows_clock() {
	"$@" && same "$(sim_text | head -n 1 | sed 's/ *$//')" 'Time:   12:34:00' &&
		sim_shows 'Time:   12:34:00' "$CLOCK" && sim_clean
}

does_not_blink() {
	sim_zero
	oledctl run -- old-clock "/dev/i2c-$bus" 3 && sim_shows 'Time:   12:34:02' "$CLOCK" &&
		same "$(sim_count clears) $(sim_count data_writes)" '0 2'
}

reaches_a_sensor() {
	sim_control sensor 0x48
	sim_zero
	oledctl run -- /usr/bin/python3 -IS -c "if 1:
		import fcntl, os, sys
		sys.path.append('/usr/lib/python3/dist-packages')
		import smbus, smbus2
		bus = smbus.SMBus($bus)
		bus.write_byte(0x48, 1)
		bus.read_byte(0x48)
		message = smbus2.i2c_msg
		smbus2.SMBus($bus).i2c_rdwr(message.write(0x48, [1]), message.write(0x27, [0]),
					    message.read(0x48, 1))
		fd = os.open('/dev/i2c-$bus', os.O_RDWR)
		fcntl.ioctl(fd, 0x703, 0x48)
		os.write(fd, b'1')
		os.read(fd, 1)" &&
		same "$(sim_count bystander_writes) $(sim_count bystander_reads)" '3 3' &&
		sim_panel_has backlight 0
}

is_detected() {
	same "$(oledctl run -- /usr/sbin/i2cdetect -r -y "$bus" | grep -oE ' [0-9a-f]{2} ' | xargs)" '27 48'
}

runs_32_bits() {
	oledctl clear
	LD_PRELOAD=/opt/arm-linux-gnueabi/libcharoled-preload.so \
		shows_clock oledctl run -- "$1" /dev/i2c-1 1 2>/tmp/errors || ! cat /tmp/errors
}

# LCDd goes into the background, so the server has to outlive oledctl.
serves_lcdd() {
	cat >/tmp/LCDd.conf <<-END
		[server]
		DriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/
		Driver=hd44780
		Bind=127.0.0.1
		User=root
		ServerScreen=blank
		Heartbeat=off
		Hello="Hello from LCDd"
		GoodBye="Goodbye"
		[hd44780]
		ConnectionType=i2c
		Device=/dev/i2c-1
		Port=0x27
		Backlight=yes
		Size=20x4
	END
	oledctl run --layout lcdxio -- LCDd -c /tmp/LCDd.conf &&
		sim_comes_to_show 'Hello from LCDd' && kill "$(pidof LCDd)" &&
		sim_comes_to_show Goodbye &&
		eventually has_no_server
}

has_no_server() {
	! ls -d /tmp/charoled-* 2>/dev/null
}

reports_removal() {
	oledctl run -- old-clock /dev/i2c-1 100 2>/tmp/errors &
	sim_comes_to_show 'Time:   12:34:00' "$CLOCK" && sim_unbind
	wait $!
	same "$? $(grep -c '^oledctl: .*oled' /tmp/errors)" '1 1' &&
		grep -q 'old-clock: write: Remote I/O error' /tmp/errors
}

sim_plug splc780d size=16x2 bus=backpack
bus=$(sim_i2c_bus)
check 'an old program finds its address busy' is_busy_without_run
check 'under run it finds the backpack there' shows_clock oledctl run -- old-clock "/dev/i2c-$bus" 1
check 'only the digit that changes is sent' does_not_blink
check 'smbus and smbus2 reach a sensor, and the backlight' reaches_a_sensor
check 'i2cdetect lists the backpack and the sensor' is_detected
sim_unplug

sim_plug nhd-0420cw bus=native
check 'another I2C module is at 0x27 on bus 1' shows_clock oledctl run -- old-clock /dev/i2c-1 1
sim_unplug

sim_plug nhd-0420dzw
check 'an OLED on GPIO pins needs no bus' shows_clock oledctl run -- old-clock /dev/i2c-1 1
check 'a 32-bit program' runs_32_bits old-clock-32
check 'a 32-bit program with 64-bit time' runs_32_bits old-clock-time64
ip link set lo up
check 'LCDd is served as a daemon' serves_lcdd
ip link set lo down
check 'the removal of the display is reported' reports_removal
finish
