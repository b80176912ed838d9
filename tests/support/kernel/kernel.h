/* SPDX-License-Identifier: GPL-2.0-only */
/* Goes before each file of the driver and the simulator; the headers that they name are empty. */

#include "basics.h"
#include "clock.h"
#include "device.h"
#include "gpio.h"
#include "i2c.h"
#include "spi.h"
