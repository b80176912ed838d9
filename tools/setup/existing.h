/* SPDX-License-Identifier: GPL-2.0-only */
/* A display that the kernel already has a device for, with or without a driver. */

#ifndef SETUP_EXISTING_H
#define SETUP_EXISTING_H

#include "plan.h"

/* Devices and drivers are their folders in sysfs. A driver is NULL if none is bound. */
struct existing {
	const char *device;
	const char *driver;
	const char *expander;		/* the GPIO expander that has its pins, or NULL */
	const char *expander_driver;
	const char *node;		/* NULL if it was made through new_device */
	bool is_kernels;		/* it is for the kernel's own hd44780 driver */
	struct overlay overlay;		/* what its node or its name says */
};

const char *existing_holder(unsigned int bus, unsigned int address);
struct existing *existing_on_i2c(unsigned int bus, unsigned int address);
struct existing *existing_off_i2c(const struct plan *plan);
const char *existing_label(const struct existing *existing);
const char *existing_display_name(const struct existing *existing);

void existing_unbind(const struct existing *existing);
void existing_bind(const struct existing *existing);
void existing_forget(void);

#endif
