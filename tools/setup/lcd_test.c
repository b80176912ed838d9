// SPDX-License-Identifier: GPL-2.0-only
/* Tests of an LCD that can be read. A fault is returned as a sentence, and NULL means none. */

#include <linux/kernel.h>

#include "lcd.h"
#include "machine.h"

#define TIMING_TRIES		5
#define TIMING_RESOLUTION_US	50

/* Each data line is high and low against each other one, in both nibbles. */
static const uint8_t ram_pattern[] = {
	0x55, 0xaa, 0x12, 0x48, 0x84, 0x21, 0xed, 0xb7, 0x7b, 0xde, 0x3c, 0xc3, 0x0f, 0xf0,
};

/*
 * Whether the LCD is wired as this layout says. If it is, raising E makes it pull
 * a data line low, because its status is not all ones. With the wrong layout the
 * pins that are read never change. R/W is high throughout, so nothing is written.
 */
bool lcd_answers(struct lcd *lcd)
{
	uint8_t idle, status;

	lcd_begin_read(lcd, false);
	machine_sleep(LCD_LONGEST_CLEAR_US);
	idle = lcd_get_pins(lcd);
	status = lcd_read(lcd, false);
	return idle & lcd_data_bits(lcd, ~(status >> 4 & status));
}

/* The base of an NPN transistor pulls its pin low. Such a backlight is on at a high level. */
bool lcd_backlight_pin_is_pulled_low(struct lcd *lcd)
{
	struct lcd raised = *lcd;

	raised.layout.backlight_active_low = false;
	lcd_set_pins(&raised, 0, false);
	return lcd_bit(lcd->layout.backlight) & ~lcd_get_pins(&raised);
}

/* Names the signals on these pins, as in "DB4 (P4) and DB6 (P6)". */
static const char *name_pins(const struct lcd *lcd, uint8_t pins)
{
	static const char *const names[] = { "RS", "R/W", "DB4", "DB5", "DB6", "DB7" };
	const struct backpack_layout *layout = &lcd->layout;
	const unsigned int numbers[] = {
		layout->rs, layout->rw,
		layout->data[0], layout->data[1], layout->data[2], layout->data[3],
	};
	const char *text = "";

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (pins & lcd_bit(numbers[i]))
			text = format_text("%s%s%s (P%u)", text, *text ? " and " : "", names[i],
					   numbers[i]);
	return text;
}

/* E stays low, so the LCD drives nothing and each pin must read as it was set. */
static const char *find_short(struct lcd *lcd)
{
	uint8_t signals = lcd_data_bits(lcd, 0xf) | lcd_bit(lcd->layout.rs) |
			  lcd_bit(lcd->layout.rw);
	uint8_t wrong;

	lcd_set_pins(lcd, signals, true);
	wrong = signals & ~lcd_get_pins(lcd);
	if (wrong)
		return format_text("%s stays low: it is shorted to ground or to a pin beside it.",
				   name_pins(lcd, wrong));

	for (unsigned int pin = 0; pin < LAYOUT_NO_PIN; pin++) {
		uint8_t bit = lcd_bit(pin);

		if (!(signals & bit))
			continue;
		lcd_set_pins(lcd, signals & ~bit, true);
		wrong = signals & (lcd_get_pins(lcd) ^ ~bit);
		/* Raise it again first, so that no data line falls just as R/W rises. */
		lcd_set_pins(lcd, signals, true);
		if (wrong & bit)
			return format_text("%s stays high: it is shorted to the supply.",
					   name_pins(lcd, bit));
		if (wrong)
			return format_text("%s are shorted together.",
					   name_pins(lcd, wrong | bit));
	}
	return NULL;
}

/*
 * Sends an address instruction whose nibbles are both @nibble, and returns the data
 * lines that are never low in the status. Equal nibbles make the same instruction
 * whether or not the LCD is in 4-bit mode and in step, which a broken line prevents.
 */
static uint8_t lines_high_in_status(struct lcd *lcd, uint8_t nibble)
{
	uint8_t status;

	for (int i = 0; i < 4; i++) {
		lcd_write_nibble(lcd, false, nibble);
		lcd_wait();
	}
	status = lcd_read(lcd, false);
	return status >> 4 & status;
}

/* After the instruction 0x88, the first nibble of the status is 0 on every connected line. */
static const char *find_open_line(struct lcd *lcd)
{
	uint8_t never_low = lines_high_in_status(lcd, 0x8);

	if (lines_high_in_status(lcd, 0xd) == never_low)
		return format_text("The LCD ignores instructions: %s is probably open.",
				   name_pins(lcd, lcd_bit(lcd->layout.rs)));
	if (never_low)
		return format_text("%s is open: the LCD never pulls it low.",
				   name_pins(lcd, lcd_data_bits(lcd, never_low)));
	return NULL;
}

static const char *test_ram(struct lcd *lcd)
{
	lcd_write(lcd, false, LCD_SET_ADDRESS);
	for (size_t i = 0; i < sizeof(ram_pattern); i++)
		lcd_write(lcd, true, ram_pattern[i]);

	lcd_write(lcd, false, LCD_SET_ADDRESS);
	for (size_t i = 0; i < sizeof(ram_pattern); i++) {
		uint8_t byte = lcd_read(lcd, true);

		if (byte != ram_pattern[i])
			return format_text("0x%02x was written to its RAM, and 0x%02x came back.",
					   ram_pattern[i], byte);
	}
	return NULL;
}

/* Starts the LCD and tests its lines and its RAM. */
const char *lcd_find_fault(struct lcd *lcd)
{
	const char *fault = find_short(lcd);

	if (fault)
		return fault;
	lcd_start(lcd);
	fault = test_ram(lcd);
	return fault ? find_open_line(lcd) ?: fault : NULL;
}

/* Sends Clear, and returns whether the LCD is still busy at least @delay_us later. */
static bool is_busy_after_clear(struct lcd *lcd, unsigned int delay_us, unsigned int longest_us)
{
	int64_t cleared;
	bool busy;

	lcd_write_nibble(lcd, false, LCD_CLEAR >> 4);
	lcd_write_nibble(lcd, false, LCD_CLEAR);
	cleared = machine_now_us();
	lcd_begin_read(lcd, false);
	machine_sleep_until(cleared + delay_us);
	busy = lcd_read_nibble(lcd, false) & LCD_BUSY;
	lcd_read_nibble(lcd, false);
	machine_sleep_until(cleared + longest_us);
	return busy;
}

/* Returns the time of a transfer. It takes the shortest try, because preemption adds time. */
static unsigned int time_transfer(struct lcd *lcd)
{
	int64_t shortest = LCD_LONGEST_CLEAR_US;

	for (int tries = 0; tries < TIMING_TRIES; tries++) {
		int64_t began = machine_now_us(), took;

		lcd_begin_read(lcd, false);
		took = machine_now_us() - began;
		if (took < shortest)
			shortest = took;
	}
	return shortest;
}

/*
 * Polling the busy flag would take a millisecond each time, so each Clear is
 * sampled once, and the delay is found by bisection. A late sample can only
 * turn "busy" into "ready", so "ready" is checked several times.
 */
struct lcd_clear_time lcd_time_clear(struct lcd *lcd)
{
	unsigned int busy = 0, ready = LCD_LONGEST_CLEAR_US;
	unsigned int transfer = time_transfer(lcd);

	while (ready - busy > TIMING_RESOLUTION_US) {
		unsigned int delay = (busy + ready) / 2;
		bool is_busy = false;

		for (int tries = 0; !is_busy && tries < TIMING_TRIES; tries++)
			is_busy = is_busy_after_clear(lcd, delay, ready + 3 * transfer);
		if (is_busy)
			busy = delay;
		else
			ready = delay;
	}
	/*
	 * The flag is sampled between the transfer that raises E and the end of the next
	 * one. The Clear may have begun up to a transfer before the clock was read.
	 */
	return (struct lcd_clear_time){ busy ? busy + transfer : 0, ready + 3 * transfer };
}
