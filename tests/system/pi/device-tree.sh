# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # $dir is from flavour.sh
#
# The manual's two ways to describe a display without Raspberry Pi's firmware, in one tree.
# flavour.sh sources this.

# shellcheck source=../../host/manual/example.sh
. "$ROOT/tests/host/manual/example.sh"

# The example is typed at the top of the source, with the board's tree as board.dtb.
merge_as_the_manual_does()
{
	local commands

	commands=$(example overlays 'fdtoverlay')
	ln -sfn "$ROOT/dts" "$dir/dts"
	cp "$dir/pi.dtb" "$dir/board.dtb"
	(cd "$dir" && bash -ec "$commands")
	cp "$dir/merged.dtb" "$dir/pi.dtb"
}

# The examples are parts of a board's source. The second adds to the node of the first.
add_manuals_nodes()
{
	local node supply

	node=$(example overlays 'front_panel')
	supply=$(example recovery 'vdd-supply')
	dtc -q -I dtb -O dts -o "$dir/board.dts" "$dir/pi.dtb"
	# The Pi's own GPIO chip gives up its label to the simulated one.
	sed -i 's/\bgpio: //' "$dir/board.dts"
	printf '%s\n' 'gpio: &{/sim1} { };' "$node" "/ { $supply };" >>"$dir/board.dts"
	dtc -q -I dts -O dtb -o "$dir/pi.dtb" "$dir/board.dts"
}

boots_with_manuals_tree()
{
	local EXAMPLES=$dir/examples

	"$ROOT/tests/host/manual/blocks.py" "$EXAMPLES"
	cp "$dir/bare.dtb" "$dir/pi.dtb"
	{
		board sim0 6800 ws0010 16x2
		board sim1 6800 st7066u 20x4 'vdd-pin = <17>;'
	} | pi_add_nodes "$dir"
	fdtput -t s "$dir/pi.dtb" /__symbols__ gpio /sim0
	merge_as_the_manual_does
	add_manuals_nodes
	pi_assemble "$dir" "$ROOT/tests/system/pi/guest/device-tree" "${PI_DRIVER[@]}"
	pi_run "$dir" -icount shift=0,sleep=off
}

check "$PI_FLAVOUR: the manual's dtc commands and its nodes give displays" boots_with_manuals_tree
