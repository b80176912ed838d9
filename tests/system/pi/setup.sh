# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154,SC2034 # $dir is from flavour.sh, and WIRINGS for boards.sh
#
# oledctl setup on a Raspberry Pi, and the boot after it. flavour.sh sources this.

# compile_line LINE OUTPUT: what the firmware makes of "dtoverlay=LINE".
compile_line()
{
	"$ROOT/tests/system/overlays/plain-overlay" "$1" >"$2"
	# Like dtoverlay, drop the labels: the kernel refuses one that another overlay has.
	fdtput -r "$2" /__symbols__
}

# The simulated board's bus takes the place of the header's, as bus 1.
add_mjkdz_board()
{
	WIRINGS[mjkdz]='bus = "i2c"; address = <0x3f>; data-pins = <0 1 2 3>; rs-pin = <6>;
		rw-pin = <5>; enable-pin = <4>; backlight-pin = <7>; backlight-active-low;'
	cp "$dir/bare.dtb" "$dir/pi.dtb"
	board sim0 mjkdz splc780d 20x4 "$(i2c_adapter bus 100000)" | pi_add_nodes "$dir"
	fdtput -t s "$dir/pi.dtb" /__symbols__ i2c1 /sim0/i2c
	fdtput -t s "$dir/pi.dtb" /aliases i2c1 /sim0/i2c
}

boot_with_setup()
{
	pi_assemble "$dir" "$ROOT/tests/system/pi/guest/$1" "${PI_DRIVER[@]}"
	pi_run "$dir" -icount shift=0,sleep=off
}

add_other_boards()
{
	WIRINGS[wide]='bus = "mcp23008"; address = <0x20>; data-pins = <0 1 2 3>; rs-pin = <4>;
		rw-pin = <5>; enable-pin = <7>; backlight-pin = <6>;'
	{
		board sim1 wide splc780d 16x2 "$(i2c_adapter other 100000)"
		board sim2 6800 ws0010 20x4
	} | pi_add_nodes "$dir"
	fdtput -t s "$dir/pi.dtb" /aliases i2c3 /sim1/i2c
	fdtput -t s "$dir/pi.dtb" /__symbols__ gpio /sim2
}

sets_up()
{
	local data=pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3 small=display_width=16,display_height=2
	local mjkdz=charoled-i2c,addr=0x3f,pin_rs=6,pin_rw=5,pin_en=4,$data,pin_bl=7,bl_active_low
	local wide=charoled-mcp23008,addr=0x20,bus=3,pin_rs=4,pin_rw=5,pin_en=7,$data,pin_bl=6
	local line

	need_packages python3 python3-libfdt
	stage_program "$dir/root" converse "$SELFTESTS/helpers/converse.c"
	mkdir -p "$dir/root/overlays"
	cp "$ROOT/tests/system/pi/guest/dtoverlay" "$dir/root/bin"
	ln -sf dtoverlay "$dir/root/bin/dtparam"
	for line in "$mjkdz,$small" "$mjkdz,display_width=20,display_height=4" "$wide,$small" \
		charoled,module=nhd-0420dzw; do
		compile_line "$line" "$dir/root/overlays/$line.dtbo"
	done
	compile_overlay "$ROOT/tests/system/pi/i2c-on.dts" "$dir/root/overlays/i2c_arm=on.dtbo"
	add_mjkdz_board
	fdtput -t s "$dir/pi.dtb" /sim0/i2c status disabled
	add_other_boards
	boot_with_setup setup-first
}

# The tree is merged from the lines that the first boot has stored, and from nothing else.
boots_as_stored()
{
	local config=$dir/root/boot/firmware/config.txt

	mkdir -p "${config%/*}"
	sed -n 's/^config.txt: //p' "$dir/console.log" >"$config"
	compile_line "$(sed -n '/^\[all\]/,$ s/^dt\(overlay\|param\)=\(.*\)\r$/\2/p' "$config" |
		paste -s -d,)" "$dir/overlay.dtbo" || return
	add_mjkdz_board
	pi_overlay "$dir" "$dir/overlay.dtbo"
	boot_with_setup setup-next
}

check "$PI_FLAVOUR: oledctl setup shows text on three modules with no reboot" sets_up
check "$PI_FLAVOUR: its lines give the same display at the next boot" boots_as_stored
