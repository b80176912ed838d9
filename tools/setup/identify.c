// SPDX-License-Identifier: GPL-2.0-only
/* Finds out which chip is at an address, with as few writes as possible. */

#include "identify.h"

#define US2066_ID		0x21

/* INTCON on an MCP23008 and GPINTENA on an MCP23017. Neither changes a port's pins. */
#define MCP_SCRATCH_REGISTER	0x04
#define MCP_MARKER		0x5a
#define MCP23008_REGISTERS	11

static bool is_mcp_address(unsigned int address)
{
	return address >= 0x20 && address <= 0x27;
}

/*
 * A PCF8574 has no registers: what it reads follows what was written. Of its high
 * pins, the LCD can pull four low and the backlight's transistor one. A short
 * can hold one more pin at either level.
 */
static bool is_pcf8574(const struct i2c_writer *device, uint8_t after_zeros)
{
	if (__builtin_popcount(after_zeros) > 1)
		return false;
	i2c_send(device, 0xff);
	return __builtin_popcount(i2c_receive(device) & ~after_zeros) >= 2;
}

/* An MCP23008's register pointer comes round again after 11 bytes, and an MCP23017's after 22. */
static enum chip_kind identify_mcp(const struct i2c_writer *device, enum expander *expander)
{
	uint8_t old = i2c_get_register(device, MCP_SCRATCH_REGISTER);
	uint8_t bytes[MCP23008_REGISTERS + 1];
	int error;

	i2c_set_register(device, MCP_SCRATCH_REGISTER, MCP_MARKER);
	i2c_send(device, MCP_SCRATCH_REGISTER);
	error = i2c_reader_read(&device->reader, bytes, sizeof(bytes));
	i2c_set_register(device, MCP_SCRATCH_REGISTER, old);
	if (error || bytes[0] != MCP_MARKER)
		return CHIP_UNKNOWN;

	*expander = bytes[MCP23008_REGISTERS] == MCP_MARKER ? EXPANDER_MCP23008 : EXPANDER_MCP23017;
	return CHIP_EXPANDER;
}

enum chip_kind identify_chip(const struct i2c_writer *device, enum expander *expander)
{
	unsigned int address = device->reader.address;
	uint8_t bytes[3];

	/*
	 * A single zero is harmless to every display. It is a control byte with
	 * nothing after it, or a register number, or it sets a PCF8574's pins low.
	 */
	if (!i2c_try_send(device, 0x00))
		return CHIP_ABSENT;
	if (i2c_reader_read(&device->reader, bytes, sizeof(bytes)))
		return CHIP_WRITE_ONLY;
	/* A US2066 gives its address counter and its ID in turn. The first byte may be stale. */
	if (is_oled_address(address) && (bytes[1] == US2066_ID || bytes[2] == US2066_ID))
		return CHIP_US2066;

	*expander = EXPANDER_PCF8574;
	if (is_pcf8574(device, bytes[0]))
		return CHIP_EXPANDER;
	if (is_mcp_address(address))
		return identify_mcp(device, expander);
	if (!is_oled_address(address))
		return CHIP_UNKNOWN;
	/* All ones come from a chip that acknowledges a read and then leaves the bus alone. */
	return bytes[0] == 0xff ? CHIP_WRITE_ONLY : CHIP_PIXEL_OLED;
}
