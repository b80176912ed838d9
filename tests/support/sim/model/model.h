/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character module at its pins. The model knows no device, lock or clock:
 * its caller advances @now, and makes one call at a time.
 *
 *	i2c -> expander -> pins -> parallel -> nibbles -> controller -> family -> panel
 *	                        -> serial ------------->
 *	    -> native-i2c ----------------------------->
 */

#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/bits.h>
#include <linux/compiler.h>
#include <linux/prandom.h>
#include <linux/types.h>

#include "chips.h"
#include "state.h"

#define SIM_GPIO_LINES		54
#define SIM_EXPANDER_LINES	16
#define SIM_MAX_CONTROLLERS	2
#define SIM_MAX_ROWS		4
#define SIM_MAX_COLS		40
#define SIM_LOG_SIZE		1024
#define SIM_COLOURS		3

/* The module's pins, as bits of one word. On an 8080 bus R/W is /WR and E is /RD. */
#define SIM_DATA		GENMASK(7, 0)
#define SIM_RS			BIT(8)
#define SIM_RW			BIT(9)
#define SIM_E			BIT(10)
#define SIM_E2			BIT(11)
#define SIM_SCL			BIT(12)
#define SIM_SDI			BIT(13)
#define SIM_NCS			BIT(14)
#define SIM_NRESET		BIT(15)
#define SIM_INPUTS		GENMASK(15, 0)
#define SIM_SDO			BIT(16)
#define SIM_VDD			BIT(17)
#define SIM_BACKLIGHT		BIT(18)
#define SIM_NRED		BIT(19)
#define SIM_NGREEN		BIT(20)
#define SIM_NBLUE		BIT(21)
#define SIM_NCOLOURS		GENMASK(21, 19)

enum sim_bus {
	SIM_BUS_6800,
	SIM_BUS_8080,
	SIM_BUS_SPI,
	SIM_BUS_SPI_GPIO,
	SIM_BUS_NATIVE_I2C,
	SIM_BUS_PCF8574,
	SIM_BUS_MCP23008,
	SIM_BUS_MCP23017,
};

/* A run of cells on the panel that shows a run of one line of display RAM. */
struct sim_segment {
	u8 controller;
	u8 row;
	u8 col;
	u8 cells;
	u8 line;
	u8 offset;
};

/* How the module is built and wired. This never changes once the module is switched on. */
struct sim_wiring {
	enum sim_bus bus;
	const char *rom;
	u32 rows;
	u32 cols;
	u32 glyph_slots;
	u32 panel_mv;			/* the RMS voltage that suits an ST7032's panel */
	bool five_volts;
	bool sequential_segments;	/* a US2066's panel */
	bool supply_on_gpio;		/* a US2066's GPIO pin enables the panel's supply */
	struct sim_segment segments[SIM_MAX_ROWS];
	unsigned int segment_count;
	u32 gpio_pins[SIM_GPIO_LINES];	/* the module's pin on each line, or 0 */
	u32 expander_pins[SIM_EXPANDER_LINES];
	u32 wired;			/* all of the two above */
	u32 weak;			/* pins that the host's side pulls up */
	u32 rest;			/* the levels of undriven pins */
	bool backlight_active_low;
	u32 chip_select;
	u32 i2c_address;
	u32 i2c_hz;
	u32 leds_address;		/* of a PCA9633, or 0 */
};

enum sim_access {
	SIM_IDLE,
	SIM_WRITING,
	SIM_READING,
};

struct sim_parallel {
	enum sim_access access;
	unsigned int copies;	/* how many times the chip sees this strobe */
	bool clashing;
	bool read_at_power_on;	/* E and R/W have been high since the power came */
	u8 answer;
	s64 began;
	s64 ended;
	s64 latched;
	s64 address_changed;
	s64 data_changed;
};

struct sim_controller {
	struct sim *sim;
	u32 enable;		/* its pin */
	struct sim_state state;
	struct sim_view view;	/* as of the last sim_panel_update() */
	struct sim_parallel parallel;
};

/* One field of a serial frame. @end acts on its bits, and returns the next field. */
struct sim_field {
	u8 bits;
	bool answers;		/* SDO carries the answer meanwhile */
	const struct sim_field *(*end)(struct sim_controller *ctl);
};

struct sim_serial {
	const struct sim_field *field;
	u8 count;		/* bits of @field so far */
	u16 bits;		/* the latest is the lowest */
	u8 ones;		/* high bits in a row */
	u8 answer;
	bool rs;
	bool sdo;
	bool ignored;
	s64 frame_began;	/* 0 between frames */
	s64 selected;
	s64 rose;
	s64 fell;
	s64 data_changed;
	s64 rs_changed;
	s64 rs_sampled;
};

/* A chip on the I2C bus. @index counts the bytes of a message from 0. */
struct sim_i2c_target {
	void (*reset)(struct sim *sim);
	bool (*answers)(struct sim *sim, bool read);	/* NULL if it always does */
	void (*write)(struct sim *sim, unsigned int index, u8 byte);	/* NULL to ignore it */
	u8 (*read)(struct sim *sim);
};

/* The registers of those chips. */
struct sim_i2c {
	u8 control;		/* a controller's last control byte */
	bool wants_control;
	u8 pcf_low;		/* the lines that a PCF8574 was told to pull low */
	u8 mcp_pointer;
	u8 mcp[11][2];		/* each register, for the ports A and B */
	unsigned int buttons;	/* those that are held down */
	u8 leds_pointer;
	u8 leds[13];
};

enum sim_bystander {
	SIM_RELAYS,
	SIM_SENSOR,
	SIM_PIXEL_OLED,
	SIM_BYSTANDERS
};

/* Other devices on the module's I2C bus. */
struct sim_bystanders {
	unsigned int addresses[SIM_BYSTANDERS];	/* 0 for one that is not there */
	u8 closed_relays;
	u8 sensor_byte;
};

enum sim_answers {
	SIM_ANSWERS_TRUE,
	SIM_ANSWERS_BUSY,
	SIM_ANSWERS_READY,
	SIM_ANSWERS_ONES,
	SIM_ANSWERS_ZEROS,
	SIM_ANSWERS_RANDOM,
};

/* A field that ends in _in counts down to its fault, and is 0 if none is pending. */
struct sim_faults {
	unsigned int lose_in;		/* strobes to go */
	unsigned int repeat_in;
	unsigned int nack_in;		/* I2C bytes to go */
	unsigned int lose_ack_in;
	unsigned int good_transfers;
	int bad_transfers;		/* negative: without end */
	enum sim_answers answers;
	unsigned int cut_lines;		/* of a PCF8574, like the next two */
	unsigned int grounded_lines;
	unsigned int bridged_lines;
};

enum sim_counter {
	SIM_VIOLATIONS,
	SIM_CLASHES,
	SIM_READS,
	SIM_RAM_READS,
	SIM_INSTRUCTIONS,
	SIM_DATA_WRITES,
	SIM_CGRAM_WRITES,
	SIM_CLEARS,
	SIM_SHIFTS,
	SIM_STROBES,
	SIM_EDGES,
	SIM_TRANSFERS,
	SIM_FAILED_TRANSFERS,
	SIM_WIRE_BYTES,
	SIM_BUS_NS,
	SIM_LONGEST_NS,
	SIM_RESYNCS,
	SIM_POWER_CYCLES,
	SIM_RESETS,
	SIM_FED_NS,
	SIM_BACKLIGHT_ONS,
	SIM_DARK_PERIODS,
	SIM_CHANGES,
	SIM_CHANGED_NS,
	SIM_READY_NS,
	SIM_CPU_NS,
	SIM_BYSTANDER_READS,
	SIM_BYSTANDER_WRITES,
	SIM_COUNTERS
};

struct sim_log_entry {
	s64 time;
	char kind;
	u8 byte;
	u8 controller;
};

struct sim_meter {
	u64 count[SIM_COUNTERS];
	char reason[96];
	unsigned long logged;
	struct sim_log_entry log[SIM_LOG_SIZE];
};

struct sim {
	const struct sim_chip *chip;
	struct sim_wiring wiring;
	s64 now;		/* the time of the current event */
	bool frozen;		/* @now moves only when told to */
	bool unplugged;
	u32 exec_ns;
	u32 clear_ns;
	u32 home_ns;
	unsigned int open_lines;
	u32 levels;		/* of the module's pins */
	u32 driven;		/* the pins that the host drives, and does not just pull up */
	s64 reset_fell;
	s64 fed_counted;	/* SIM_FED_NS is right up to this time */
	u8 pwm_duty;		/* in percent */
	bool was_backlit;
	unsigned int backlight_npn;	/* 1 if an NPN transistor loads the backlight's line */
	unsigned int controller_count;
	unsigned int target;	/* the controller that the fault commands act on */
	struct sim_controller controllers[SIM_MAX_CONTROLLERS];
	struct sim_serial serial;
	struct sim_i2c i2c;
	struct sim_bystanders bystanders;
	struct sim_faults faults;
	struct rnd_state noise;
	struct sim_meter meter;
};

static inline const struct sim_controller *sim_controllers_end(const struct sim *sim)
{
	return &sim->controllers[sim->controller_count];
}

/* The words of a starting state, as bit numbers. A family takes those that it has. */
enum sim_start_word {
	SIM_START_COLD,
	SIM_START_READY,
	SIM_START_8BIT,		/* this and the rest were left by an earlier boot */
	SIM_START_4BIT,
	SIM_START_PENDING,
	SIM_START_SHIFTED,
	SIM_START_DECREMENTING,
	SIM_START_GRAPHICS,
	SIM_START_GARBAGE,
	SIM_START_FAINT,
	SIM_START_TALL,
	SIM_START_EXTENDED,
	SIM_START_OLED_SET,
	SIM_START_PARAMETER,
	SIM_START_ROM_PARAMETER,
	SIM_START_FADING,
	SIM_START_MIRRORED,
	SIM_START_SCROLLED,
	SIM_START_INVERTED,
	SIM_START_WORDS
};

/**
 * struct sim_family - an instruction set. Only @instruct is required.
 * @instruct: executes an instruction, and returns its time
 * @intercept_data: returns true if it has taken a data byte that is not meant for RAM
 * @reset: sets the registers that a reset does not leave at 0
 * @set_start_state: sets its registers as an earlier boot left them (enum sim_start_word)
 * @adjust_view: corrects the view that an HD44780 would give
 */
struct sim_family {
	u32 (*instruct)(struct sim_controller *ctl, u8 byte);
	bool (*intercept_data)(struct sim_controller *ctl, u8 byte);
	void (*reset)(struct sim_controller *ctl);
	void (*set_start_state)(struct sim_controller *ctl, unsigned long words);
	void (*adjust_view)(const struct sim_controller *ctl, struct sim_view *view);
};

static inline bool sim_is_serial(const struct sim *sim)
{
	return sim->wiring.bus == SIM_BUS_SPI || sim->wiring.bus == SIM_BUS_SPI_GPIO;
}

static inline bool sim_has_expander(const struct sim *sim)
{
	return sim->wiring.bus >= SIM_BUS_PCF8574;
}

static inline bool sim_is_parallel(const struct sim *sim)
{
	return sim->wiring.bus <= SIM_BUS_8080 || sim_has_expander(sim);
}

static inline bool sim_is_powered(const struct sim *sim)
{
	return (sim->levels & SIM_VDD) && !sim->unplugged;
}

static inline void sim_count(struct sim *sim, enum sim_counter counter)
{
	sim->meter.count[counter]++;
}

/* wiring.c: call these in this order, and set the other fields of the wiring after the first. */
void sim_init(struct sim *sim, const struct sim_chip *chip, enum sim_bus bus);
bool sim_connect(struct sim *sim, bool expander, u32 line, u32 pin);
void sim_wire_panel(struct sim *sim, bool split_line, u32 third_row);
int sim_switch_on(struct sim *sim, char *start);

/* meter.c */
__printf(3, 4) void sim_violation(struct sim *sim, enum sim_counter counter, const char *fmt, ...);
void sim_log(struct sim_controller *ctl, char kind, u8 byte);
void sim_count_bus_time(struct sim *sim, s64 began);
bool sim_countdown_ends(unsigned int *left);
unsigned int sim_strobe_copies(struct sim *sim);
bool sim_transfer_fails(struct sim *sim);

/* Counts a violation unless @limit ns have passed since @since. */
static inline void sim_require(struct sim *sim, const char *kind, s64 since, u32 limit)
{
	if (unlikely(sim->now - since < limit) && sim_is_powered(sim))
		sim_violation(sim, SIM_VIOLATIONS, "%s: %lld ns, needs %u", kind,
			      sim->now - since, limit);
}

/* pins.c */
void sim_pins_set(struct sim *sim, u32 pins, u32 levels, u32 driven);
u32 sim_pins_get(struct sim *sim, u32 pins);
void sim_pins_glitch(struct sim *sim);
void sim_pins_plug(struct sim *sim, bool plugged);
u32 sim_fed_pins(const struct sim *sim);
void sim_count_feeding(struct sim *sim);

/* parallel.c and serial.c */
void sim_parallel_init(struct sim_controller *ctl);
void sim_parallel_change(struct sim_controller *ctl, u32 old_levels, u32 old_driven);
u32 sim_parallel_sample(struct sim *sim);
void sim_parallel_glitch(struct sim_controller *ctl);
void sim_serial_init(struct sim *sim);
void sim_serial_change(struct sim *sim, u32 old_levels);
u32 sim_serial_sample(struct sim *sim);
void sim_serial_write(struct sim_controller *ctl, bool rs, u8 byte);

/* i2c.c and its targets */
int sim_i2c_message(struct sim *sim, u16 address, bool read, u8 *buf, unsigned int len);
void sim_i2c_reset(struct sim *sim);
u32 sim_expander_pins(const struct sim *sim, unsigned long lines);
u16 sim_expander_lines(const struct sim *sim, u32 pins);
const struct sim_i2c_target *sim_address_bystander(struct sim *sim, u16 address, bool read);
u8 sim_pca9633_level(const struct sim *sim, unsigned int colour);
extern const struct sim_i2c_target sim_native_i2c, sim_pcf8574, sim_mcp230xx, sim_pca9633;

/* nibbles.c */
void sim_nibbles_write(struct sim_controller *ctl, bool rs, u8 lines);
u8 sim_nibbles_peek(struct sim_controller *ctl, bool rs);
void sim_nibbles_read(struct sim_controller *ctl, bool rs);

/* controller.c */
bool sim_is_awake(struct sim_controller *ctl, s64 when);
bool sim_is_ready(struct sim_controller *ctl, s64 when);
bool sim_accepts(struct sim_controller *ctl, s64 when, bool rs, u8 byte);
void sim_execute(struct sim_controller *ctl, bool rs, u8 byte);
void sim_store(struct sim_controller *ctl, enum sim_ram ram, u8 address, u8 byte);
u8 sim_peek(struct sim_controller *ctl, bool rs);
void sim_finish_ram_read(struct sim_controller *ctl);

/* hd44780.c: what the other families build on */
u32 sim_hd44780_instruct(struct sim_controller *ctl, u8 byte);
void sim_blank_ram(struct sim_controller *ctl);
void sim_set_lines(struct sim_controller *ctl, u8 count, u8 stride, u8 cells);
void sim_set_two_lines(struct sim_controller *ctl, bool two);
void sim_set_address(struct sim_controller *ctl, enum sim_ram ram, u8 address);
void sim_step_address(struct sim_controller *ctl, bool back);
void sim_shift_display(struct sim_controller *ctl, bool right);

/* panel.c */
bool sim_panel_find(const struct sim_controller *ctl, u8 address, unsigned int *row,
		    unsigned int *col);
void sim_panel_codes(const struct sim *sim, u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS]);
bool sim_panel_shows_slot(const struct sim_controller *ctl, unsigned int slot);
bool sim_panel_is_blank(const struct sim_controller *ctl);
void sim_panel_update(struct sim_controller *ctl, bool cells_changed);
bool sim_panel_is_lit(const struct sim *sim);
const char *sim_panel_flaw(const struct sim *sim);

/* backlight.c */
u8 sim_backlight_duty(const struct sim *sim);
u8 sim_backlight_colour(const struct sim *sim, unsigned int colour);
bool sim_backlight_is_on(const struct sim *sim);
void sim_backlight_update(struct sim *sim);

/* start.c and control.c */
void sim_reset(struct sim *sim, s64 awake_at);
int sim_start(struct sim *sim, char *words);
int sim_control(struct sim *sim, char *line);

#endif
