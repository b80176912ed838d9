/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated board: a GPIO chip, an SPI controller and an I2C adapter, with
 * one character module wired to one of them.
 *
 *	gpio, spi, i2c -> pins -> parallel -> nibbles -> controller -> glass
 *	                       -> serial ------------->
 */

#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "chips.h"

#define SIM_GPIO_LINES		54
#define SIM_MAX_ROWS		4
#define SIM_MAX_COLS		40
#define SIM_DDRAM_SIZE		128
#define SIM_CGRAM_SIZE		64
#define SIM_SECOND_LINE		0x40
#define SIM_GLYPH_ROWS		8
#define SIM_GLYPH_DOTS		0x1f
#define SIM_LOG_SIZE		1024

/* The module's pins, as bits of one word. On an 8080 bus R/W is /WR and E is /RD. */
#define SIM_DATA		GENMASK(7, 0)
#define SIM_RS			BIT(8)
#define SIM_RW			BIT(9)
#define SIM_E			BIT(10)
#define SIM_SCL			BIT(11)
#define SIM_SDI			BIT(12)
#define SIM_SDO			BIT(13)
#define SIM_NCS			BIT(14)
#define SIM_BACKLIGHT		BIT(15)
#define SIM_VDD			BIT(16)

struct dentry;
struct device;
struct spi_controller;

enum sim_bus {
	SIM_BUS_6800,
	SIM_BUS_8080,
	SIM_BUS_I2C,
	SIM_BUS_SPI,
	SIM_BUS_SPI_GPIO,
};

/* A run of cells on the glass that shows a run of one line of display RAM. */
struct sim_segment {
	u8 row;
	u8 col;
	u8 cells;
	u8 line;
	u8 offset;
};

/* What was soldered; it never changes after probe. */
struct sim_wiring {
	enum sim_bus bus;
	const char *rom;
	u32 rows;
	u32 cols;
	struct sim_segment segments[SIM_MAX_ROWS];
	unsigned int segment_count;
	u32 gpio_pins[SIM_GPIO_LINES];		/* the module's pin on each line, or 0 */
	u32 expander_pins[BITS_PER_BYTE];
	u32 wired;				/* all of the two above */
	u32 rest;				/* the levels of undriven pins */
	bool backlight_active_low;
	u32 chip_select;
	u32 i2c_address;
};

/* The controller's registers and RAM: all that a power cut loses. */
struct sim_state {
	bool four_bit;
	bool two_lines;
	bool display_on;
	bool decrement;
	bool shift_on_write;
	bool graphics;
	bool converter_off;	/* the WS0010's internal power */
	bool in_cgram;
	bool may_read;		/* an address was set since the last write */
	bool half;		/* @high_nibble waits for its partner */
	u8 high_nibble;
	u8 zero_run;
	u8 wake_step;
	u8 cursor_style;
	u8 font_table;
	u8 address;
	u8 shift;
	s64 awake_at;
	s64 ready_at;
	s64 blind_until;
	u8 ddram[SIM_DDRAM_SIZE];
	u8 cgram[SIM_CGRAM_SIZE];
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
	u8 answer;
	s64 began;
	s64 ended;
	s64 latched;
	s64 address_changed;
	s64 data_changed;
};

enum sim_field {
	SIM_HEADER,
	SIM_PAYLOAD,
	SIM_DUMMY,
	SIM_ANSWER,
};

struct sim_serial {
	enum sim_field field;
	u8 count;		/* bits of @field so far */
	u8 bits;
	u8 answer;
	bool rs;
	bool sdo;
	bool ignored;
	s64 frame_began;	/* 0 between frames */
	s64 selected;
	s64 rose;
	s64 fell;
	s64 data_changed;
};

enum sim_answers {
	SIM_ANSWERS_TRUE,
	SIM_ANSWERS_BUSY,
	SIM_ANSWERS_READY,
	SIM_ANSWERS_ONES,
	SIM_ANSWERS_ZEROS,
	SIM_ANSWERS_RANDOM,
};

struct sim_faults {
	unsigned int lose_in;		/* strobes to go; 0 when not armed */
	unsigned int repeat_in;
	unsigned int good_transfers;
	int bad_transfers;		/* negative: without end */
	enum sim_answers answers;
};

enum sim_counter {
	SIM_BREACHES,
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
	SIM_BUS_NS,
	SIM_RESYNCS,
	SIM_POWER_CYCLES,
	SIM_DARK_PERIODS,
	SIM_CHANGES,
	SIM_CHANGED_NS,
	SIM_READY_NS,
	SIM_CPU_NS,
	SIM_COUNTERS
};

struct sim_log_entry {
	s64 time;
	char kind;
	u8 byte;
};

struct sim_meter {
	u64 count[SIM_COUNTERS];
	char reason[96];
	unsigned long logged;
	struct sim_log_entry log[SIM_LOG_SIZE];
};

struct sim {
	struct device *dev;
	struct dentry *dir;
	const struct sim_chip *chip;
	struct sim_wiring wiring;

	/* Protects all below. Whoever changes any of it goes through sim_enter(). */
	spinlock_t lock;
	unsigned long irq_flags;
	s64 entered;
	s64 now;		/* when the event in hand happens */
	bool frozen;		/* @now moves only when told to */
	u32 exec_ns;
	u8 open_lines;
	u32 levels;		/* of the module's pins */
	u32 driven;		/* those that the host holds firmly */
	u32 view;		/* see sim_glass_update() */
	struct sim_parallel parallel;
	struct sim_serial serial;
	struct sim_state state;
	struct sim_faults faults;
	struct rnd_state noise;
	struct sim_meter meter;
};

static inline bool sim_is_serial(const struct sim *sim)
{
	return sim->wiring.bus == SIM_BUS_SPI || sim->wiring.bus == SIM_BUS_SPI_GPIO;
}

static inline bool sim_is_powered(const struct sim *sim)
{
	return sim->levels & SIM_VDD;
}

static inline void sim_count(struct sim *sim, enum sim_counter counter)
{
	sim->meter.count[counter]++;
}

/* Setting up, at probe. */
int sim_wiring_read(struct sim *sim);
int sim_gpio_add(struct sim *sim);
int sim_spi_add(struct sim *sim);
int sim_i2c_add(struct sim *sim);
int sim_spi_sender_add(struct sim *sim, struct spi_controller *host);
int sim_debugfs_add(struct sim *sim, struct dentry *root);
int sim_debugfs_own(struct sim *sim, struct dentry *entry);

/* system.c */
int sim_reboot_add(struct sim *sim);
extern const struct dev_pm_ops sim_pm_ops;

/* overlay.c */
#ifdef CONFIG_OF_OVERLAY
void sim_overlays_init(struct dentry *root);
void sim_overlays_exit(void);
#else
static inline void sim_overlays_init(struct dentry *root) { }
static inline void sim_overlays_exit(void) { }
#endif

/* meter.c. Everything declared after these two runs between them. */
void sim_enter(struct sim *sim) __acquires(&sim->lock);
void sim_leave(struct sim *sim) __releases(&sim->lock);
__printf(3, 4) void sim_blame(struct sim *sim, enum sim_counter counter, const char *fmt, ...);
void sim_log(struct sim *sim, char kind, u8 byte);
unsigned int sim_strobe_copies(struct sim *sim);
bool sim_transfer_fails(struct sim *sim);

/* Counts a breach unless @limit ns have passed since @since. */
static inline void sim_require(struct sim *sim, const char *kind, s64 since, u32 limit)
{
	if (unlikely(sim->now - since < limit))
		sim_blame(sim, SIM_BREACHES, "%s: %lld ns, needs %u", kind,
			  sim->now - since, limit);
}

/* pins.c */
void sim_pins_init(struct sim *sim);
void sim_pins_set(struct sim *sim, u32 pins, u32 levels, u32 driven);
u32 sim_pins_get(struct sim *sim, u32 pins);
void sim_pins_glitch(struct sim *sim);

/* parallel.c and serial.c */
void sim_parallel_init(struct sim *sim);
void sim_parallel_change(struct sim *sim, u32 old_levels, u32 old_driven);
u32 sim_parallel_sample(struct sim *sim);
void sim_parallel_glitch(struct sim *sim);
void sim_serial_change(struct sim *sim, u32 old_levels);
u32 sim_serial_sample(struct sim *sim);
void sim_serial_glitch(struct sim *sim);

/* nibbles.c */
void sim_nibbles_write(struct sim *sim, bool rs, u8 lines);
u8 sim_nibbles_peek(struct sim *sim, bool rs);
void sim_nibbles_read(struct sim *sim, bool rs);

/* controller.c */
bool sim_is_awake(struct sim *sim, s64 when);
bool sim_is_ready(struct sim *sim, s64 when);
bool sim_accepts(struct sim *sim, s64 when, bool rs, u8 byte);
void sim_execute(struct sim *sim, bool rs, u8 byte);
void sim_store(struct sim *sim, bool cgram, u8 address, u8 byte);
u8 sim_peek(struct sim *sim, bool rs);
void sim_finish_ram_read(struct sim *sim);

/* glass.c */
unsigned int sim_line_cells(const struct sim *sim);
bool sim_glass_is_lit(const struct sim *sim);
bool sim_backlight_is_on(const struct sim *sim);
bool sim_glass_find(const struct sim *sim, u8 address, unsigned int *row, unsigned int *col);
void sim_glass_codes(const struct sim *sim, u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS]);
bool sim_glass_shows_slot(const struct sim *sim, unsigned int slot);
bool sim_glass_is_blank(const struct sim *sim);
void sim_glass_update(struct sim *sim, bool cells_changed);

/* start.c and control.c */
void sim_power_on(struct sim *sim);
int sim_start(struct sim *sim, char *words);
int sim_control(struct sim *sim, char *line);

#endif
