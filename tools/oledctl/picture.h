/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture of a display's screen, for the terminal. */

#ifndef OLEDCTL_PICTURE_H
#define OLEDCTL_PICTURE_H

#include "display.h"

void picture_print(const struct display *display);

#endif
