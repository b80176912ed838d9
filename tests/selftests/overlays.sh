#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Lines of config.txt, on modules that are wired as the manual's tables say.
# tests/system/overlays/stage.py compiles each line with parameters that it finds here.

# shellcheck disable=SC2317 # check calls the functions
. lib/sim.sh
. lib/manual.sh

# start LINE DESCRIPTION...
start()
{
	line=$1
	shift
	simctl unplug
	sim_board "$@" pi
	sim_attach "/overlays/$(echo "$line" | tr / :).dtbo"
}

# A mark in the bottom right corner lands there only if the overlay gave the right size.
fills_display()
{
	set -- "$(sim_text | wc -l)" "$(($(sim_text | tail -n 1 | wc -c) - 1))"
	printf '\f21°C\033[99;99H#' >"$OLED" || return
	last_row=$(printf "%$2s" '#')
	case $1 in
	2) sim_shows 21°C "$last_row" ;;
	3) sim_shows 21°C '' "$last_row" ;;
	*) sim_shows 21°C '' '' "$last_row" ;;
	esac && sim_clean
}

starts_and_fills() { start "$@" && fills_display; }
works() { check "dtoverlay=$1" starts_and_fills "$@"; }
comes_to_have() { eventually sim_panel_has "$@"; }

set_attribute() { echo "$2" >"$OLED_SYS/$1" && sync "$OLED"; }
set_colour() { echo "$2" >"/sys/class/leds/$1:backlight/brightness"; }

# backlight_follows STATE: the backlight starts in STATE, and the attribute switches it.
# This checks the duty cycle, because that ignores the colour LEDs, which the plate's clone
# lacks.
backlight_follows()
{
	sim_panel_has duty $(($1 * 100)) && set_attribute backlight $((1 - $1)) &&
		sim_panel_has duty $((100 - $1 * 100))
}

# A brightness that looks like a half needs a duty cycle of about 19%.
dims()
{
	sim_panel_has duty 100 && set_attribute brightness 50 && sim_panel_has duty 19
}

reset_cuts_power()
{
	sim_zero && set_attribute reset 1 && same "$(sim_count power_cycles)" 1 && fills_display
}

starts_with_message()
{
	start "$@" && sim_comes_to_show Starting && same "$(cat "$OLED_SYS/shutdown_message")" Off
}

# The guest has no bash, and its root needs no sudo.
sudo() { "$@"; }
run_example() { text=$(example "$@") && eval "$text" >/dev/null; }

two_modules_show()
{
	run_example wiring-extras 'printf' && sim_shows one two three four && sim_clean
}

each_colour_lights()
{
	set_colour red 0 && set_colour green 0 && set_colour blue 0 &&
		set_colour red 255 && comes_to_have colour '255 0 0' &&
		set_colour green 255 && comes_to_have colour '255 255 0' &&
		set_colour blue 255 && comes_to_have colour '255 255 255'
}

turns_yellow() { run_example wiring-extras 'blue:backlight' && comes_to_have colour '255 255 0'; }

# An event is a time of 16 bytes, and then a type, a code and a value.
next_key()
{
	timeout 5 dd bs=24 count=2 iflag=fullblock <&3 2>/dev/null | od -An -j16 -N6 -tu2 | xargs
}

# Select, right, down, up and left; each goes down and up again.
buttons_are_keys()
{
	button=1
	for key in 28 106 108 103 105; do
		sim_control buttons $button
		same "$(next_key)" "1 $key 1" || return
		sim_control buttons 0
		same "$(next_key)" "1 $key 0" || return
		button=$((button * 2))
	done 3<"/dev/input/$(basename /sys/devices/platform/charoled-keys/input/*/event*)"
}

works charoled nhd-0216szw data=6,13,19,26 rs=20 enable=21
works charoled-spi nhd-0216szw bus=spi8 cs=0
works charoled-spi nhd-0216szw bus=spi cs=0
works charoled-spi-gpio nhd-0216szw bus=spi-gpio sck=11 sdi=10 ncs=8
works charoled-i2c splc780d bus=backpack address=0x27 rs=0 rw=1 enable=2 bl=3 data=4,5,6,7
works released-i2c splc780d bus=i2c backlight=gpio
works charoled-i2c,addr=0x3f,module=hd44780,backlight=off \
	splc780d bus=backpack address=0x3f backlight=gpio
check 'the backlight starts off' backlight_follows 0
works charoled-i2c,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_en=4,pin_rw=5,pin_rs=6,pin_bl=7,bl_active_low \
	splc780d bus=backpack data=0,1,2,3 enable=4 rw=5 rs=6 bl=7 backlight=gpio-low
check 'an active-low backlight starts on' backlight_follows 1
works charoled-i2c,display_width=40,display_height=4,pin_en=1,pin_en2=2 \
	splc780d size=40x4 bus=backpack enable=1 enable2=2
works charoled,module=hd44780,display_width=40,display_height=4,pin_en2=25 \
	splc780d size=40x4 enable=21 enable2=25
works charoled,module=hd44780,display_height=4,pin_en2=25 \
	splc780d size=16x4 enable=21 enable2=25
check 'each of two modules on the same data lines shows its own rows' two_modules_show
works charoled-i2c,i2c-path=/sim0/i2c splc780d bus=backpack
works charoled-mcp23008,i2c-path=/sim0/i2c splc780d bus=mcp23008
works charoled,pin_rs=25,pin_en=24,pin_d4=23,pin_d5=17,pin_d6=27,pin_d7=26 \
	nhd-0216szw rs=25 enable=24 data=23,17,27,26

works charoled-i2c,module=nhd-0420cw,pin_reset=4 nhd-0420cw bus=native address=0x3c reset=4
works charoled-i2c,addr=0x3d,module=ssd1311,upside_down,sequential_segments \
	ssd1311 bus=native address=0x3d sequential-segments
check 'it is upside down' sim_panel_has upside-down 1
works charoled-i2c,module=widehk-1602 widehk-1602
works charoled-i2c,module=widehk-2004 widehk-2004
works charoled-spi,module=nhd-0220cw,pin_reset=4,5v nhd-0220cw bus=spi8 reset=4 5v
works charoled,module=nhd-0216cw,pin_reset=4,8080 nhd-0216cw bus=8080 rw=21 reset=4

works charoled-i2c,module=nhd-c0220biz,gpio_bl=12 nhd-c0220biz address=0x3c backlight=gpio bl=12
check "a pin of the Pi switches the backlight" backlight_follows 1
works charoled-i2c,module=nhd-c0216ciz,glyph_slots=0 nhd-c0216ciz address=0x3e slots=0
works charoled-i2c,module=aqm1602,contrast=35 aqm1602 address=0x3e
check 'the contrast is the given one' sim_panel_has contrast 35
works charoled-spi,module=nhd-c0216cz,pin_rs=25,pin_reset=4 nhd-c0216cz bus=spi8 rs=25 reset=4
works charoled-spi,module=dogm163,pin_rs=25,cs=1 dogm163 bus=spi8 rs=25 cs=1
works charoled-spi,module=st7036,pin_rs=25,bias=5,follower=5,contrast=24 dogm162 bus=spi8 rs=25

works charoled-i2c,module=aip31068,rgb=0x62 aip31068 address=0x3e leds=0x62
check 'each colour of the RGB backlight lights' each_colour_lights

works charoled,module=nhd-0216xz,pin_pwm=12 nhd-0216xz backlight=pwm
check 'the PWM dims the backlight' dims
works charoled,module=nhd-0216xz,pin_vdd=23 nhd-0216xz supply vdd=23
check 'a reset cuts the power' reset_cuts_power
check 'the messages are taken' starts_with_message \
	charoled-i2c,boot_message=Starting,shutdown_message=Off splc780d bus=backpack

works charoled-mcp23008 splc780d bus=mcp23008 backlight=gpio
check "the backpack's backlight starts on" backlight_follows 1
works charoled-mcp23017 splc780d bus=mcp23017
check "the plate starts white" comes_to_have colour '255 255 255'
check "each colour of the plate lights" each_colour_lights
check "the manual's command turns the plate yellow" turns_yellow
check "the plate's buttons are keys" buttons_are_keys
check "they leave the display alone" fills_display
check "the plate's GPIO chip has the node that marks it" \
	test -d /sys/bus/gpio/devices/*/of_node/button-pins
works charoled-mcp23017,pin_bl=5,bl_active_low splc780d bus=mcp23017 bl=5 backlight=gpio-low
check "the backlight of the plate's clone starts on" backlight_follows 1
works charoled-mcp23017,backlight=off,pin_bl=5,bl_active_low \
	splc780d bus=mcp23017 bl=5 backlight=gpio-low
check "backlight=off applies to the clone" backlight_follows 0
finish
