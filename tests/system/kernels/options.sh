# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # run.sh sets $work
#
# Builds the driver with Raspberry Pi's options, and then with other values for the options
# that affect it.
#
# No kernel is built for that. A copy of the Pi kernel's headers is configured again, and
# the symbols that the missing part would have exported are removed from it.

# Nearly every change makes Kbuild compile every file again, so the changes come in groups.
# An option that leaves files out could hide a fault in them, so the first group leaves out
# none, and every file is built in the second or the third.
#
# Each line has a change, how many bus modules it removes, and the part of the kernel that goes.
OPTION_GROUPS=('
PM=n				0	drivers/base/power
DEBUG_FS=n			0	fs/debugfs
REGULATOR=n			0	drivers/regulator
BACKLIGHT_CLASS_DEVICE=n	0	drivers/video/backlight
PWM=n				0	drivers/pwm
NLS=n				0	fs/nls
FTRACE=n			0	kernel/trace kernel/tracepoint.o
' '
GPIOLIB=n,ARCH_BCM=n,PINCTRL=n	1	drivers/gpio
I2C=m				0
BACKLIGHT_CLASS_DEVICE=y	0
' '
TTY=n				0	drivers/tty
SPI=n				1	drivers/spi
I2C=n				1	drivers/i2c
')

copy_headers()
{
	rm -rf "$work"/{headers,options}
	mkdir "$work/headers"
	(cd "$PI_KDIR" && cp -a --parents .config Makefile Module.symvers source include scripts \
		arch/arm64/include -t "$work/headers")
	link_sources "$work/options"
}

# exports PATH...: the symbols that those objects and folders of the Pi's kernel export.
exports()
{
	[ $# = 0 ] || (cd "$PI_KDIR" && find "$@" -name '*.o' -exec aarch64-linux-gnu-nm --quiet {} +) |
		sed -n 's/.* __export_symbol_//p' | grep .
}

# configure CHANGES PATH...
configure()
{
	local options gone

	options=$(tr , '\n' <<<"$1" | sed 's/^/CONFIG_/; s/\(.*\)=n$/# \1 is not set/')
	cp "$PI_KDIR/.config" "$work/headers"
	change_options "$work/headers" "$options" "${PI_MAKE[@]}"
	make_kernel "$work/headers" -s "${PI_MAKE[@]}" syncconfig
	gone=$(exports "${@:2}")
	awk 'FILENAME == "-" { gone[$1]; next } !($2 in gone)' - "$PI_KDIR/Module.symvers" \
		<<<"$gone" >"$work/headers/Module.symvers"
}

# Kbuild compiles again only the files that can see a changed option, but always links.
links()
{
	rm -f "$work/options/Module.symvers"
	without_warning make -k -j"$JOBS" -C "$work/headers" M="$work/options" "${PI_MAKE[@]}" \
		W=1 cmd_checkdoc= modules
}

count_modules()
{
	built_modules "$work/options" | wc -l
}

# links_with CHANGES MODULES PATH...
links_with()
{
	configure "$1" "${@:3}"
	links
	[ "$(count_modules)" = "$2" ] || die "$(count_modules) modules were built, not $2"
}

# check_group GROUP MODULES: MODULES is their number with nothing changed.
check_group()
{
	local modules=$2 change lost paths changes='' gone=''

	while read -r change lost paths; do
		[ "$change" ] || continue
		changes+=${changes:+,}$change gone+=" $paths" modules=$((modules - lost))
	done <<<"$1"
	# shellcheck disable=SC2086 # a list of words
	check "  and $changes" links_with "$changes" "$modules" $gone
}

check_options()
{
	local group all

	pi_kernel v8
	copy_headers
	check "Raspberry Pi's options: PM without PM_SLEEP" links
	all=$(count_modules)
	for group in "${OPTION_GROUPS[@]}"; do
		check_group "$group" "$all"
	done
}
