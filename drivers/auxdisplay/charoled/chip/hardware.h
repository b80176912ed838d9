/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The public header of chip/: a module's controller and backlight, as the core uses them. */

#ifndef CHAROLED_HARDWARE_H
#define CHAROLED_HARDWARE_H

#include <linux/types.h>

#include "instruction.h"
#include "models.h"
#include "plan.h"

struct backlight_device;
struct device;
struct gpio_desc;
struct regulator;

/* How to wait until a chip is ready. It uses both ways until a read has been seen to work. */
enum charoled_pacing {
	CHAROLED_BY_CLOCK,
	CHAROLED_BY_BOTH,
	CHAROLED_BY_FLAG,
};

/**
 * struct charoled_options - settings that differ between modules with one controller
 * @microvolt: its supply
 * @slots: the CGRAM slots that it has
 * @rotation: 0, or 180 if it is mounted upside down
 * @sequential_segments: its columns of dots are wired in order, not odd and even
 * @supply_on_gpio: see &struct charoled_model
 * @bias_divisor: see &struct charoled_drive
 * @follower_ratio: see &struct charoled_drive
 * @contrast: the first value of &charoled_output.contrast
 */
struct charoled_options {
	u32 microvolt;
	u32 slots;
	u32 rotation;
	bool sequential_segments;
	bool supply_on_gpio;
	u32 bias_divisor;
	u32 follower_ratio;
	u32 contrast;
};

#define CHAROLED_3V3	3300000
#define CHAROLED_5V	5000000

/**
 * struct charoled_backlight - a backlight; at most one of @gpio, @bus and @device is set
 * @gpio: its switch
 * @bus: the bus that has its switch
 * @device: its device
 * @starts_off: the default-backlight-off property
 * @known: @on and @brightness have been set, and no error or reset has happened since
 * @on: the last state asked for
 * @brightness: the last level asked for, or 0
 */
struct charoled_backlight {
	struct gpio_desc *gpio;
	struct charoled_bus *bus;
	struct backlight_device *device;
	bool starts_off;
	bool known;
	bool on;
	u8 brightness;
};

/**
 * struct charoled_chip - one chip; a 40x4 has two
 * @hw: the module that it belongs to
 * @shadow: the driver's copy of its RAM and registers
 * @plan: its instructions for the frame being shown
 * @sent: how many of them have been sent
 * @pacing: how to wait for it
 * @pending: the last instruction, or 0 once the busy flag has been read as clear
 * @flag_seen: the flag has been read as set since the last repair, so it is not stuck at 0
 * @needs_polling: an ordinary instruction has kept the flag set for longer than a poll takes
 * @first_poll_ns: the delay from an instruction to the first poll, learnt from earlier polls
 * @sent_at: when the last instruction was sent, by ktime_get()
 * @ready_at: when the timed wait for that instruction ends
 */
struct charoled_chip {
	struct charoled_hardware *hw;
	struct charoled_shadow shadow;
	struct charoled_plan plan;
	unsigned int sent;
	enum charoled_pacing pacing;
	u16 pending;
	bool flag_seen;
	bool needs_polling;
	u32 first_poll_ns;
	s64 sent_at;
	s64 ready_at;
};

/**
 * struct charoled_hardware - a module; only the worker uses it, so it needs no lock
 * @dev: the bus device, for messages
 * @id: the display's number, for tracing
 * @bus: its wiring
 * @profile: its controller
 * @panel: its layout and execution times
 * @options: what else its properties say
 * @supply: its VDD, or NULL
 * @reset: its reset pin, or NULL
 * @powered: @supply is enabled
 * @backlight: its backlight, if it has one
 * @chips: one, or two if @panel says so
 * @rom: the font table that they were last given
 * @output: the brightness and contrast that they were last given
 * @pending_repair: what must be done before the shadows in @chips can be trusted
 * @unreachable: the last update met a bus error at the controller
 * @backlight_failed: it met one at the backlight
 * @unreadable: read-back has failed, and a warning has been logged
 * @counter_works: reading the address counter on I2C has returned a test address
 * @checked_at: when the power was last checked, by ktime_get()
 * @started_at: when the last refresh or restart ended
 * @check_was_skipped: since then, an outage may have gone unnoticed
 * @warned_of_rom: the warning about a font table that needs an 8-bit bus has been logged
 * @refreshes: counts the refreshes that refresh_interval asked for
 * @repairs: counts the refreshes and restarts that an error or a reset called for
 * @bus_errors: counts the updates that failed
 */
struct charoled_hardware {
	struct device *dev;
	unsigned int id;
	struct charoled_bus *bus;
	const struct charoled_profile *profile;
	struct charoled_panel panel;
	struct charoled_options options;
	struct regulator *supply;
	struct gpio_desc *reset;
	bool powered;
	struct charoled_backlight backlight;
	struct charoled_chip chips[2];
	const struct charoled_rom *rom;
	struct charoled_output output;
	enum charoled_repair pending_repair;
	bool unreachable;
	bool backlight_failed;
	bool unreadable;
	bool counter_works;
	s64 checked_at;
	s64 started_at;
	bool check_was_skipped;
	bool warned_of_rom;
	u32 refreshes;
	u32 repairs;
	u32 bus_errors;
};

/* The Function Set's N bit, for a controller that has a one-line mode. */
static inline u8 charoled_lines_bit(const struct charoled_hardware *hw)
{
	return hw->panel.rows > 1 || hw->panel.split ? CHAROLED_FUNCTION_TWO_LINES : 0;
}

static inline bool charoled_backlight_exists(const struct charoled_backlight *backlight)
{
	return backlight->gpio || backlight->bus || backlight->device;
}

int charoled_hardware_init(struct charoled_hardware *hw);
u8 charoled_hardware_brightness(const struct charoled_hardware *hw);
int charoled_hardware_update(struct charoled_hardware *hw, const struct charoled_frame *frame,
			     const struct charoled_output *output);
int charoled_hardware_stop(struct charoled_hardware *hw, const struct charoled_frame *frame,
			   const struct charoled_output *output, bool power_off);

#endif
