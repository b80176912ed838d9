// SPDX-License-Identifier: GPL-2.0-only
/* How many cells the driver gives a character. */

#include "width.h"

unsigned int character_cells(wchar_t c)
{
	return c < 0x300 || c > 0x36f;
}
