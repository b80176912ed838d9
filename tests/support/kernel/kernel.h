/* SPDX-License-Identifier: GPL-2.0-only */
/* The compiler includes this first. The kernel headers that the sources name are empty files. */

#include "basics.h"
#include "clock.h"
#include "device.h"
#include "gpio.h"
#include "i2c.h"
#include "spi.h"
