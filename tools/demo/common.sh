# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # it shares variables with the scripts
#
# What "make demo" and "make tutorial" share: the modules, and the live picture.
# The caller sets $work to its folder in build/.

. "$(dirname "${BASH_SOURCE[0]}")/../../tests/support/rig/lib.sh"
. "$ROOT/tests/support/rig/lib/boards.sh"

PLAIN_OVERLAY=$ROOT/tests/system/overlays/plain-overlay

# The overlay and its parameters; then the hardware: wiring, controller, size, and whatever
# else the simulator must know. A panel's voltage is the one that its vendor's start-up gives.
declare -A modules=(
	[nhd-0216szw]='charoled 6800 ws0010 16x2'
	[nhd-0420dzw]='charoled,module=nhd-0420dzw 6800 ws0010 20x4'
	[ws0010]='charoled,module=ws0010 6800 ws0010 16x2'
	[nhd-0216xz]='charoled,module=nhd-0216xz 6800 st7066u 16x2'
	[st7066u]='charoled,module=st7066u 6800 st7066u 16x2'
	[nhd-0216sz]='charoled,module=nhd-0216sz 6800 splc780d 16x2'
	[splc780d]='charoled,module=splc780d 6800 splc780d 16x2'
	[hd44780]='charoled,module=hd44780 6800 splc780d 16x2'
	[40x4]='charoled,module=hd44780,display_width=40,display_height=4,pin_en2=16
		6800 splc780d 40x4 enable2-pin = <16>;'
	[backpack]='charoled-i2c backpack splc780d 16x2 backlight-npn;'
	[mcp23008]='charoled-mcp23008 mcp23008 splc780d 16x2'
	[mcp23017]='charoled-mcp23017 mcp23017 splc780d 16x2'
	[nhd-0216cw]='charoled-i2c,module=nhd-0216cw native us2066 16x2 address = <0x3c>;'
	[nhd-0220cw]='charoled-i2c,module=nhd-0220cw native us2066 20x2 address = <0x3c>;'
	[nhd-0420cw]='charoled-i2c,module=nhd-0420cw native us2066 20x4 address = <0x3c>;'
	[us2066]='charoled-i2c,module=us2066 native us2066 16x2 address = <0x3c>;'
	[ssd1311]='charoled-i2c,module=ssd1311 native us2066 16x2 address = <0x3c>;'
	[aip31068]='charoled-i2c,module=aip31068 native aip31068 16x2 address = <0x3e>;'
	[st7032]='charoled-i2c,module=st7032 native st7032 16x2 address = <0x3e>;'
	[st7036]='charoled-i2c,module=st7036 native st7036 16x2 address = <0x3c>;'
	[aqm1602]='charoled-i2c,module=aqm1602
		native st7032 16x2 address = <0x3e>; panel-mv = <1400>;'
	[nhd-c0216ciz]='charoled-i2c,module=nhd-c0216ciz
		native st7032 16x2 address = <0x3e>; panel-mv = <1540>;'
	[nhd-c0220biz]='charoled-i2c,module=nhd-c0220biz
		native st7036 20x2 address = <0x3c>; panel-mv = <1740>;'
	[nhd-c0216cz]='charoled-spi,module=nhd-c0216cz,pin_rs=25
		spi st7032 16x2 rs-pin = <25>; panel-mv = <1740>;'
	[dogm162]='charoled-spi,module=dogm162,pin_rs=25
		spi st7036 16x2 rs-pin = <25>; panel-mv = <1540>;'
	[dogm163]='charoled-spi,module=dogm163,pin_rs=25
		spi st7036 16x3 rs-pin = <25>; panel-mv = <1500>;'
)

list_modules()
{
	printf '%s\n' "${!modules[@]}" | sort | xargs
}

# Set what the table above has for MODULE.
choose_module()
{
	local name=${1,,}

	# A full part number, such as NHD-0216SZW-BY5, names its module too.
	[[ ! $name =~ ^(nhd-[0-9a-z]+)- ]] || name=${BASH_REMATCH[1]}
	[ "${modules[$name]-}" ] ||
		die "MODULE is one of $(list_modules), not '$1'"
	read -r line wiring controller size properties <<<"${modules[$name]//$'\n'/ }"
	columns=${size%x*} rows=${size#*x}
}

# plug_board [CHILDREN]: add the chosen module to the device tree.
#
# The board takes over the labels of the Pi's pins and buses, so the overlays apply unchanged.
plug_board()
{
	local buses="${1-}
		spi0: spi { #address-cells = <1>; #size-cells = <0>; spidev0: spidev@0 { reg = <0>; }; };"

	echo "gpio: $(board sim0 "$wiring" "$controller" "$size" "$properties $buses")" |
		pi_add_nodes "$work"
}

# Set $draw to the program that draws the dots.
build_draw()
{
	draw=$work/draw
	need_packages gcc libc6-dev
	mkdir -p "$work"
	gcc -Wall -O2 -o "$draw" "$ROOT/tools/demo/draw.c" "$ROOT/tools/preview/render.c"
}

# The first serial port is the console, and the second carries the pictures.
add_serial_ports()
{
	QEMU+=(-chardev "stdio,id=console,mux=on,signal=off,logfile=$work/console.log,logappend=on"
		-chardev "file,id=dots,path=$work/dots,logfile=$work/dots.log,logappend=on"
		-serial chardev:console -serial chardev:dots)
}

# show_picture_above COMMAND...: split the terminal, and run COMMAND below the live picture.
show_picture_above()
{
	local tmux=(env -u TMUX tmux -u -f /dev/null -L "charoled-demo-$$") lines width height

	need_packages tmux
	read -r lines width < <(stty size)
	height=$("$draw" height "$columns" "$rows" "$width" "$lines")
	rm -f "$work"/{dots,dots.log,console.log}
	mkfifo "$work/dots"

	# shellcheck disable=SC2016 # the inner shell expands them
	"${tmux[@]}" new-session -- sh -c '"$@" 2>"$0"; tmux kill-server' "$work/qemu.log" "$@" ';' \
		set status off ';' set prefix None ';' set destroy-unattached on ';' \
		split-window -bd -l "$height" -- "$draw" live "$work/dots" >/dev/null ||
		true
	cat "$work/qemu.log" >&2
}
