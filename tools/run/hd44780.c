// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's instruction set, from table 6 of Hitachi's datasheet. */

#include <string.h>

#include "hd44780.h"

/* The highest bit that is set names the instruction. */
#define SET_DDRAM_ADDRESS	0x80
#define SET_CGRAM_ADDRESS	0x40
#define FUNCTION_SET		0x20
#define   EIGHT_BITS		0x10
#define   TWO_LINES		0x08
#define SHIFT			0x10
#define   SHIFT_DISPLAY		0x08
#define   SHIFT_RIGHT		0x04
#define DISPLAY_CONTROL		0x08
#define   DISPLAY_ON		0x04
#define   UNDERLINE		0x02
#define   BLINK			0x01
#define ENTRY_MODE		0x04
#define   INCREMENT		0x02
#define   SHIFT_ON_WRITE	0x01
#define RETURN_HOME		0x02
#define CLEAR_DISPLAY		0x01

#define SECOND_LINE		0x40
#define CELLS			80

/* A backpack leaves DB0 to DB3 open, and the controller pulls them up. */
#define OPEN_LINES		0x0f

void hd44780_init(struct hd44780 *chip)
{
	*chip = (struct hd44780){ .two_lines = true, .display_on = true };
	memset(chip->ddram, ' ', sizeof(chip->ddram));
}

static unsigned int line_length(const struct hd44780 *chip)
{
	return chip->two_lines ? CELLS / 2 : CELLS;
}

/* The end of the first line leads to the second, and the end of the last line to the first. */
static uint8_t next_ddram_address(const struct hd44780 *chip, bool backwards)
{
	uint8_t last_line = chip->two_lines ? SECOND_LINE : 0;
	uint8_t last_cell = line_length(chip) - 1;
	uint8_t line = chip->address & last_line;

	if (chip->address - line == (backwards ? 0 : last_cell))
		return (line ^ last_line) + (backwards ? last_cell : 0);
	return (uint8_t)(chip->address + (backwards ? -1 : 1)) % HD44780_DDRAM_SIZE;
}

static void move_address(struct hd44780 *chip, bool backwards)
{
	if (chip->in_cgram)
		chip->address = (uint8_t)(chip->address + (backwards ? -1 : 1)) %
				sizeof(chip->cgram);
	else
		chip->address = next_ddram_address(chip, backwards);
}

static void shift_display(struct hd44780 *chip, bool right)
{
	chip->shift = (chip->shift + (right ? line_length(chip) - 1 : 1)) % line_length(chip);
}

static void set_address(struct hd44780 *chip, bool in_cgram, uint8_t address)
{
	chip->in_cgram = in_cgram;
	chip->address = address;
}

/* Real modules take address 40 as the start of the second line, and programs rely on it. */
static void set_ddram_address(struct hd44780 *chip, uint8_t address)
{
	set_address(chip, false, chip->two_lines && address == CELLS / 2 ? SECOND_LINE : address);
}

static void return_home(struct hd44780 *chip)
{
	set_address(chip, false, 0);
	chip->shift = 0;
}

static int execute(struct hd44780 *chip, uint8_t byte)
{
	if (byte & SET_DDRAM_ADDRESS) {
		set_ddram_address(chip, byte - SET_DDRAM_ADDRESS);
	} else if (byte & SET_CGRAM_ADDRESS) {
		set_address(chip, true, byte - SET_CGRAM_ADDRESS);
	} else if (byte & FUNCTION_SET) {
		chip->eight_bits = byte & EIGHT_BITS;
		chip->two_lines = byte & TWO_LINES;
		chip->shift %= line_length(chip);
	} else if (byte & SHIFT) {
		if (byte & SHIFT_DISPLAY)
			shift_display(chip, byte & SHIFT_RIGHT);
		else
			move_address(chip, !(byte & SHIFT_RIGHT));
	} else if (byte & DISPLAY_CONTROL) {
		chip->display_on = byte & DISPLAY_ON;
		chip->underline = byte & UNDERLINE;
		chip->blink = byte & BLINK;
	} else if (byte & ENTRY_MODE) {
		chip->decrement = !(byte & INCREMENT);
		chip->shift_on_write = byte & SHIFT_ON_WRITE;
	} else if (byte & RETURN_HOME) {
		return_home(chip);
	} else if (byte & CLEAR_DISPLAY) {
		return_home(chip);
		chip->decrement = false;
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		return HD44780_ALL_ADDRESSES;
	}
	return HD44780_NO_ADDRESS;
}

static int store(struct hd44780 *chip, uint8_t byte)
{
	uint8_t address = chip->address;

	move_address(chip, chip->decrement);
	if (chip->in_cgram) {
		chip->cgram[address] = byte;
		return HD44780_NO_ADDRESS;
	}
	chip->ddram[address] = byte;
	if (chip->shift_on_write)
		shift_display(chip, chip->decrement);
	return address;
}

/* Counts a strobe. Reads and writes share the flip-flop that tells the two nibbles apart. */
static bool completes_byte(struct hd44780 *chip)
{
	chip->low_nibble_next = !chip->eight_bits && !chip->low_nibble_next;
	return !chip->low_nibble_next;
}

int hd44780_write(struct hd44780 *chip, bool rs, uint8_t nibble)
{
	uint8_t byte;

	if (!completes_byte(chip)) {
		chip->high_nibble = nibble;
		return HD44780_NO_ADDRESS;
	}
	byte = chip->eight_bits ? nibble << 4 | OPEN_LINES : chip->high_nibble << 4 | nibble;
	return rs ? store(chip, byte) : execute(chip, byte);
}

uint8_t hd44780_output(const struct hd44780 *chip, bool rs)
{
	const uint8_t *ram = chip->in_cgram ? chip->cgram : chip->ddram;
	uint8_t byte = rs ? ram[chip->address] : chip->address;

	return chip->low_nibble_next ? byte & 0x0f : byte >> 4;
}

void hd44780_end_read(struct hd44780 *chip, bool rs)
{
	if (completes_byte(chip) && rs)
		move_address(chip, chip->decrement);
}

int hd44780_shown_address(const struct hd44780 *chip, unsigned int line, unsigned int position)
{
	if (line && !chip->two_lines)
		return HD44780_NO_ADDRESS;
	return line * SECOND_LINE + (position + chip->shift) % line_length(chip);
}
