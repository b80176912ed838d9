// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 behind an I2C expander. Each change of the pins is a transfer of its own. */

#include "lcd.h"
#include "machine.h"

/* The WS0010 takes 600 us for an instruction, and a slow HD44780 about an eighth of that. */
#define INSTRUCTION_US		700

#define FUNCTION_4_BITS_2_LINES	0x28
#define DISPLAY_ON		0x0c
#define ENTRY_INCREMENT		0x06
#define HOME			0x02

/* The MCP23017's registers are those of port B, at their addresses after a reset. */
static const struct mcp_registers {
	uint8_t direction;
	uint8_t pull_ups;
	uint8_t levels;
	uint8_t latch;
} mcp_registers[] = {
	[EXPANDER_MCP23008] = { 0x00, 0x06, 0x09, 0x0a },
	[EXPANDER_MCP23017] = { 0x01, 0x0d, 0x13, 0x15 },
};

/* Returns NULL for a PCF8574. */
static const struct mcp_registers *registers_of(const struct lcd *lcd)
{
	enum expander expander = lcd->layout.expander;

	return expander == EXPANDER_PCF8574 ? NULL : &mcp_registers[expander];
}

static void set_inputs(struct lcd *lcd, uint8_t inputs)
{
	if (inputs != lcd->inputs)
		i2c_set_register(lcd->device, registers_of(lcd)->direction, inputs);
	lcd->inputs = inputs;
}

uint8_t lcd_data_bits(const struct lcd *lcd, uint8_t nibble)
{
	uint8_t bits = 0;

	for (unsigned int i = 0; i < LAYOUT_DATA_PINS; i++)
		if (nibble & 1 << i)
			bits |= lcd_bit(lcd->layout.data[i]);
	return bits;
}

void lcd_open(struct lcd *lcd, const struct i2c_writer *device,
	      const struct backpack_layout *layout)
{
	*lcd = (struct lcd){ .device = device, .layout = *layout };
	if (!registers_of(lcd))
		return;
	set_inputs(lcd, 0xff);
	i2c_set_register(device, registers_of(lcd)->pull_ups, lcd_data_bits(lcd, 0xf));
}

/* The kernel's driver for the MCP230xx expects the registers as a reset leaves them. */
void lcd_close(struct lcd *lcd)
{
	const struct mcp_registers *registers = registers_of(lcd);

	if (!registers)
		return;
	set_inputs(lcd, 0xff);
	i2c_set_register(lcd->device, registers->pull_ups, 0);
	i2c_set_register(lcd->device, registers->latch, 0);
}

/*
 * Sets the LCD's signals, with the backlight on. With @release_data, a data line
 * that is high is only pulled up, as every high pin of a PCF8574 is.
 */
void lcd_set_pins(struct lcd *lcd, uint8_t levels, bool release_data)
{
	const struct mcp_registers *registers = registers_of(lcd);
	uint8_t inputs = release_data ? levels & lcd_data_bits(lcd, 0xf) : 0;

	if (!lcd->layout.backlight_active_low)
		levels |= lcd_bit(lcd->layout.backlight);
	if (!registers) {
		i2c_send(lcd->device, levels);
		return;
	}
	/* Release the data lines before R/W rises, and take them back after it has fallen. */
	set_inputs(lcd, lcd->inputs | inputs);
	i2c_set_register(lcd->device, registers->latch, levels);
	set_inputs(lcd, inputs);
}

uint8_t lcd_get_pins(const struct lcd *lcd)
{
	const struct mcp_registers *registers = registers_of(lcd);

	return registers ? i2c_get_register(lcd->device, registers->levels) :
			   i2c_receive(lcd->device);
}

/* On a 40x4, this writes to both controllers. */
void lcd_write_nibble(struct lcd *lcd, bool rs, uint8_t nibble)
{
	const struct backpack_layout *layout = &lcd->layout;
	uint8_t levels = (rs ? lcd_bit(layout->rs) : 0) | lcd_data_bits(lcd, nibble);

	lcd_set_pins(lcd, levels, false);
	lcd_set_pins(lcd, levels | lcd_bit(layout->enable) | lcd_bit(layout->enable2), false);
	lcd_set_pins(lcd, levels, false);
}

void lcd_wait(void)
{
	machine_sleep(INSTRUCTION_US);
}

void lcd_write(struct lcd *lcd, bool rs, uint8_t byte)
{
	lcd_write_nibble(lcd, rs, byte >> 4);
	lcd_write_nibble(lcd, rs, byte);
	lcd_wait();
}

static uint8_t read_levels(const struct lcd *lcd, bool rs)
{
	return (rs ? lcd_bit(lcd->layout.rs) : 0) | lcd_bit(lcd->layout.rw) |
	       lcd_data_bits(lcd, 0xf);
}

void lcd_begin_read(struct lcd *lcd, bool rs)
{
	lcd_set_pins(lcd, read_levels(lcd, rs), true);
}

/* Call lcd_begin_read() first. On a 40x4 it reads the upper controller. */
uint8_t lcd_read_nibble(struct lcd *lcd, bool rs)
{
	uint8_t pins, nibble = 0;

	lcd_set_pins(lcd, read_levels(lcd, rs) | lcd_bit(lcd->layout.enable), true);
	pins = lcd_get_pins(lcd);
	lcd_set_pins(lcd, read_levels(lcd, rs), true);
	for (unsigned int i = 0; i < LAYOUT_DATA_PINS; i++)
		if (pins & lcd_bit(lcd->layout.data[i]))
			nibble |= 1 << i;
	return nibble;
}

uint8_t lcd_read(struct lcd *lcd, bool rs)
{
	uint8_t high, low;

	lcd_begin_read(lcd, rs);
	high = lcd_read_nibble(lcd, rs);
	low = lcd_read_nibble(lcd, rs);
	lcd_wait();
	return high << 4 | low;
}

/*
 * The datasheet's "initializing by instruction", which works from any state. Any
 * of its nibbles may complete a slow instruction that was left half sent.
 */
void lcd_start(struct lcd *lcd)
{
	static const uint8_t nibbles[] = { 0x3, 0x3, 0x3, 0x2 };
	static const uint8_t instructions[] = {
		FUNCTION_4_BITS_2_LINES, DISPLAY_ON, ENTRY_INCREMENT, LCD_CLEAR, HOME,
	};

	for (size_t i = 0; i < sizeof(nibbles); i++) {
		machine_sleep(LCD_LONGEST_CLEAR_US);
		lcd_write_nibble(lcd, false, nibbles[i]);
	}
	lcd_wait();
	for (size_t i = 0; i < sizeof(instructions); i++) {
		lcd_write(lcd, false, instructions[i]);
		if (instructions[i] <= HOME)
			machine_sleep(LCD_LONGEST_CLEAR_US);
	}
}

/* Takes an ASCII character, or the three bytes of U+F0XX, which stands for the code XX. */
static uint8_t take_code(const char **text)
{
	const char *bytes = *text;

	*text += bytes[0] & 0x80 ? 3 : 1;
	return bytes[0] & 0x80 ? (bytes[1] & 0x3) << 6 | (bytes[2] & 0x3f) : bytes[0];
}

/* Puts @text at the start of both lines of display RAM, and clears the rest. */
void lcd_show(struct lcd *lcd, const char *text)
{
	lcd_write(lcd, false, LCD_CLEAR);
	machine_sleep(LCD_LONGEST_CLEAR_US);
	for (unsigned int line = 0; line <= LCD_SECOND_LINE; line += LCD_SECOND_LINE) {
		lcd_write(lcd, false, LCD_SET_ADDRESS | line);
		for (const char *rest = text; *rest;)
			lcd_write(lcd, true, take_code(&rest));
	}
}
