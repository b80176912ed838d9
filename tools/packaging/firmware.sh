# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the caller sets $root
#
# Works out which kernel and overlays a Raspberry Pi's firmware will load from the boot
# partition below $root.

# Prints where the firmware reads config.txt, if this is a Raspberry Pi.
find_firmware() {
	for dir in /boot/firmware /boot; do
		if [ -d "$root$dir/overlays" ] || [ -f "$root$dir/config.txt" ]; then
			echo "$dir"
			return
		fi
	done
}

# The sections of config.txt that this board reads; the first names its generation.
board_filters() {
	[ -r "$root/proc/device-tree/compatible" ] || return 0
	case $(tr '\0' ' ' <"$root/proc/device-tree/compatible") in
	raspberrypi,500*) echo pi5 pi500 ;;
	raspberrypi,5-compute*) echo pi5 cm5 ;;
	raspberrypi,5*) echo pi5 ;;
	raspberrypi,400*) echo pi4 pi400 ;;
	raspberrypi,4-compute-module-s*) echo pi4 cm4s ;;
	raspberrypi,4-compute*) echo pi4 cm4 ;;
	raspberrypi,4*) echo pi4 ;;
	raspberrypi,3-compute*) echo pi3 cm3 ;;
	raspberrypi,3*-plus*) echo pi3 pi3+ ;;
	raspberrypi,3*) echo pi3 ;;
	raspberrypi,2*) echo pi2 ;;
	raspberrypi,model-zero-2*) echo pi02 pi0w pi0 ;;
	raspberrypi,model-zero-w*) echo pi0w pi0 ;;
	raspberrypi,model-zero*) echo pi0 ;;
	raspberrypi,compute*) echo pi1 cm1 ;;
	raspberrypi,*) echo pi1 ;;
	esac
}

# setting NAME normal|tryboot: its last value in config.txt, for that kind of boot.
#
# A filter such as [pi4] replaces the previous filter of the same kind, and [all] ends every
# filter. One that depends on a monitor, a pin or a serial number is assumed not to match.
setting() {
	[ -n "$firmware" ] || return 0
	folder=$root$firmware LC_ALL=C awk -v name="$1" -v matching=" $(board_filters) $2 " '
		function filter(word, matches) {
			matches = index(matching, " " word " ")
			if (word == "all")
				other_board = other_boot = 0
			else if (word ~ /^(pi|cm)[0-9]/)
				other_board = !matches
			else if (!matches)
				other_boot = 1
		}
		function read(file, line) {
			if (seen[file]++)
				return
			while ((getline line <(ENVIRON["folder"] "/" file)) > 0) {
				sub(/^(\357\273\277)?[ \t]*/, "", line)
				sub(/[ \t\r]*(#.*)?$/, "", line)
				if (match(line, /^\[[^]]*\]/))
					filter(tolower(substr(line, 2, RLENGTH - 2)))
				else if (other_board || other_boot)
					continue
				else if (sub(/^include[ \t]+/, "", line))
					read(line)
				else if (sub("^" name "=", "", line))
					value = line
			}
		}
		BEGIN { read("config.txt"); print value }'
}

# Print the path that the firmware puts before an overlay's name, for a normal boot and a tryboot.
#
# Ubuntu tries a new kernel below another os_prefix, which then becomes the normal one.
overlay_prefixes() {
	for boot in normal tryboot; do
		shared=$(setting overlay_prefix $boot)
		own=$(setting os_prefix $boot)${shared:=overlays/}
		if [ -e "$root$firmware/${own}README" ]; then
			printf '%s\n' "$firmware/$own"
		elif [ $boot = normal ]; then
			printf '%s\n' "$firmware/$shared"
		fi
	done | uniq
}

# default_image ARM_64BIT: the kernel that this board starts if config.txt names none.
default_image() {
	case "$(board_filters):$1" in
	:*) ;;
	pi5*) [ -e "$root$firmware/kernel_2712.img" ] && echo kernel_2712.img || echo kernel8.img ;;
	pi4*:0) echo kernel7l.img ;;
	pi4* | pi[23]*:1 | pi02*:1) echo kernel8.img ;;
	pi[23]* | pi02*) echo kernel7.img ;;
	*) echo kernel.img ;;
	esac
}

# find_image NAME normal|tryboot: print its path, if it is on the boot partition.
find_image() {
	for prefix in "$(setting os_prefix "$2")" ''; do
		if [ -n "$1" ] && [ -f "$root$firmware/$prefix$1" ]; then
			printf '%s\n' "$root$firmware/$prefix$1"
			return
		fi
	done
}

# boot_image normal|tryboot: the kernel that such a boot starts, if that can be told.
boot_image() {
	image=$(setting kernel "$1")
	find_image "${image:-$(default_image "$(setting arm_64bit "$1")")}" "$1"
}

firmware=$(find_firmware)
