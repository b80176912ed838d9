/* SPDX-License-Identifier: GPL-2.0-only */
/* A board's parsed description, and the device-tree nodes that are made from it. */

#ifndef SELFTESTS_DESCRIPTION_H
#define SELFTESTS_DESCRIPTION_H

#include "sim.h"

#define SIM_NO_PIN		-1
#define SIM_USUAL_PIN		-2

enum sim_pin {
	PIN_RS,
	PIN_RW,
	PIN_ENABLE,
	PIN_ENABLE2,
	PIN_SCK,
	PIN_SDI,
	PIN_SDO,
	PIN_NCS,
	PIN_BL,
	PIN_RESET,
	PIN_VDD,
	PIN_COUNT
};

/* The functions below rely on this order: the parallel buses first, and I2C in the middle. */
enum sim_bus {
	BUS_6800,
	BUS_8080,
	BUS_I2C,
	BUS_BACKPACK,
	BUS_MCP23008,
	BUS_MCP23017,
	BUS_NATIVE,
	BUS_SPI,
	BUS_SPI8,
	BUS_SPI_GPIO,
	BUS_COUNT
};

enum sim_backlight {
	BACKLIGHT_NONE,
	BACKLIGHT_GPIO,
	BACKLIGHT_GPIO_LOW,
	BACKLIGHT_DEVICE,
	BACKLIGHT_PWM,
};

/* The usual lines of a GPIO chip or an expander. */
struct sim_pinout {
	int data[8];		/* D0..D7; an expander has only the last four */
	int pins[PIN_COUNT];
	int address;
};

struct sim_bus_kind {
	const char *word;
	const char *model;	/* the simulator's name for it */
	const char *driver;	/* the kernel module */
	const char *expander;	/* its compatible, if a kernel's GPIO driver has it */
	const struct sim_pinout *pinout;
};

struct sim_controller_kind {
	const char *model;
	enum sim_bus bus;	/* unless a description names one */
	int address;		/* of its own I2C */
	int spi_hz;
	bool spi_has_rs;
};

struct sim_module {
	const char *name;
	const char *vendor;
	const struct sim_controller_kind *controller;
	int cols;		/* both 0 for a bare controller */
	int rows;
	int panel_mv;		/* see tests/support/sim/model/st7032.c */
	enum sim_bus bus;	/* if not its controller's */
	bool supply_on_gpio;	/* a US2066's GPIO pin enables the panel's supply */
};

/* Its strings point into @words. */
struct sim_spec {
	char words[sizeof(((struct sim *)NULL)->description)];
	const struct sim_module *module;
	enum sim_bus bus;
	enum sim_backlight backlight;
	int cols;
	int rows;
	bool sized;		/* the node has the size properties */
	bool split_line;
	bool read_back;
	bool rw;
	bool supply;
	bool reset;
	bool five_volts;
	bool sequential_segments;
	bool hz_unknown;
	bool smbus;
	bool pi;
	int width;
	int data[8];
	int pins[PIN_COUNT];	/* SIM_NO_PIN if not wired */
	int address;
	int leds;
	int cs;
	int hz;
	int max_write;
	int exec_us;
	int open_lines;		/* negative for the controller's own */
	int slots;
	int third_row;
	const char *rom;
	const char *start;
	const char *edits[32];
	int edit_count;
};

static inline bool sim_spec_is_parallel(const struct sim_spec *spec)
{
	return spec->bus < BUS_NATIVE;
}

static inline bool sim_spec_is_on_i2c(const struct sim_spec *spec)
{
	return spec->bus >= BUS_I2C && spec->bus <= BUS_NATIVE;
}

/*
 * With bus=backpack the expander is not a GPIO chip, so a backlight device has to use one
 * of the host's own GPIO lines.
 */
static inline bool sim_spec_lights_from_host(const struct sim_spec *spec)
{
	return spec->bus == BUS_BACKPACK && spec->backlight == BACKLIGHT_DEVICE;
}

/* hardware.c */
extern const struct sim_bus_kind sim_buses[BUS_COUNT];
const struct sim_module *sim_module_find(const char *name);	/* or NULL */
void sim_spec_complete(struct sim_spec *spec);

/* description.c */
void sim_spec_parse(struct sim_spec *spec, const char *description);

/* nodes.c */
int sim_add_board_node(const char *name, const struct sim_spec *spec);
void sim_add_part_nodes(const char *name, const struct sim_spec *spec);
u32 sim_board_phandle(const char *name);
u32 sim_part_phandle(const char *name, const char *part);
u32 sim_port_phandle(const char *name, const struct sim_spec *spec);

/* display-node.c */
void sim_add_display_node(const char *name, const struct sim_spec *spec);

#endif
