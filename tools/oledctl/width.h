/* SPDX-License-Identifier: GPL-2.0-only */
/* How many cells the driver gives a character. */

#ifndef OLEDCTL_WIDTH_H
#define OLEDCTL_WIDTH_H

#include <wchar.h>

unsigned int character_cells(wchar_t c);

#endif
