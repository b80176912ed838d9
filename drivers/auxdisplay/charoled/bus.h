/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The interface between the core and a bus module. */

#ifndef CHAROLED_BUS_H
#define CHAROLED_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

/* An instruction is a u16: the byte on the bus, and above it the RS line. */
#define CHAROLED_DATA	BIT(8)
/* On a 4-bit bus, only the upper half of this instruction's byte is sent. */
#define CHAROLED_NIBBLE	BIT(9)

struct charoled_bus;
struct charoled_model;
struct device;

/**
 * struct charoled_bus_ops - transfers bytes, without interpreting them
 * @prepare: optional; sets the lines for an instruction while the controller is busy
 * @prepare_read: optional; sets the lines for a status read while the controller is busy
 * @write: sends an instruction; a bus has either this or @write_run
 * @read: returns a byte, of which only the bits in @mask need be right
 * @write_run: sends as many of @count instructions as suit one transfer, and returns that
 *	number, which is at least one. It leaves @busy_us between two instructions. The
 *	caller waits after the last.
 * @lost_power: optional; returns 1 if the module has been without power since the
 *	last transfer, and otherwise 0
 * @read_status_pair: optional; returns two status bytes from a controller's own I2C
 * @set_backlight: switches the backlight, if &charoled_bus.has_backlight is set
 * @pull_low: optional; called with true once the supply is cut, to bring every
 *	line low, and with false just before the supply returns
 *
 * Each may sleep and returns a negative errno on failure. The core calls one
 * at a time, and it calls @prepare_read and @read only with the read-back property.
 */
struct charoled_bus_ops {
	int (*prepare)(struct charoled_bus *bus, u16 instruction);
	int (*prepare_read)(struct charoled_bus *bus);
	int (*write)(struct charoled_bus *bus, u16 instruction);
	int (*read)(struct charoled_bus *bus, bool rs, u8 mask);
	int (*write_run)(struct charoled_bus *bus, const u16 *instructions, unsigned int count,
			 unsigned int busy_us);
	int (*lost_power)(struct charoled_bus *bus);
	int (*read_status_pair)(struct charoled_bus *bus);
	int (*set_backlight)(struct charoled_bus *bus, bool on);
	int (*pull_low)(struct charoled_bus *bus, bool low);
};

/**
 * struct charoled_bus - one display's wiring
 * @ops: its operations
 * @is_4bit: it has four data lines
 * @two_enables: it has an enable line for each chip of a 40x4
 * @has_backlight: &charoled_bus_ops.set_backlight switches one
 * @may_read: the read-back property is present
 * @read_overruns: a read clocks part of the next byte too, which may or may
 *	not move the address counter on
 * @chip: set by the core before a call; 1 to use the second enable line, and otherwise 0
 * @clear_us: set by the core; the time of the slowest instruction
 */
struct charoled_bus {
	const struct charoled_bus_ops *ops;
	bool is_4bit;
	bool two_enables;
	bool has_backlight;
	bool may_read;
	bool read_overruns;
	u8 chip;
	u32 clear_us;
};

extern const struct dev_pm_ops charoled_pm_ops;

const struct charoled_model *charoled_get_model(struct device *dev, const char *name, u8 buses);
int charoled_probe(struct device *dev, const struct charoled_model *model,
		   struct charoled_bus *bus);
void charoled_shutdown(struct device *dev);

#endif
