/* SPDX-License-Identifier: GPL-2.0-only */
/* Between bytes and Unicode. */

#ifndef OLEDCTL_ENCODING_H
#define OLEDCTL_ENCODING_H

#include <stdio.h>
#include <wchar.h>

#include "input.h"

#define REPLACEMENT	0xfffd

wchar_t *decode_text(struct input input);
void put_utf8(wchar_t c, FILE *file);

#endif
