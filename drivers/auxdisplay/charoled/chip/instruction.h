/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The instruction set that the HD44780 and its relatives share. */

#ifndef CHAROLED_INSTRUCTION_H
#define CHAROLED_INSTRUCTION_H

#include <linux/bits.h>

#include "../bus.h"

/* Marks an instruction of one family, whose byte could be mistaken for one below. */
#define CHAROLED_EXTENDED		BIT(10)
#define CHAROLED_EXT(byte)		(CHAROLED_EXTENDED | (byte))

#define CHAROLED_CLEAR			0x01
#define CHAROLED_HOME			0x02
#define CHAROLED_ENTRY_INCREMENT	0x06

#define CHAROLED_CONTROL		0x08
#define CHAROLED_CONTROL_BLINK		BIT(0)
#define CHAROLED_CONTROL_UNDERLINE	BIT(1)
#define CHAROLED_CONTROL_CURSOR		(CHAROLED_CONTROL_BLINK | CHAROLED_CONTROL_UNDERLINE)
#define CHAROLED_CONTROL_LIT		BIT(2)

#define CHAROLED_FUNCTION		0x20
#define CHAROLED_FUNCTION_TWO_LINES	BIT(3)
#define CHAROLED_FUNCTION_8_BITS	BIT(4)

#define CHAROLED_SET_CGRAM		0x40
#define CHAROLED_SET_DDRAM		0x80

/* The status byte: the busy flag above the address counter. */
#define CHAROLED_BUSY			BIT(7)

/* The second line of display RAM, and the cells that every chip has in a line. */
#define CHAROLED_SECOND_LINE		0x40
#define CHAROLED_LINE_CELLS		40

#endif
