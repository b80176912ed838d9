/* SPDX-License-Identifier: GPL-2.0-only */
/* What the library's files share among themselves. */

#ifndef SELFTESTS_INTERNAL_H
#define SELFTESTS_INTERNAL_H

#include <stdarg.h>
#include <sys/types.h>

#include "sim.h"

#define SIM_DEBUGFS		"/sys/kernel/debug/charoled-sim"
#define SIM_CGRAM_CODES		0x10
#define SIM_DOT_MASK		0x1f
#define SIM_TREE_MAX		32768
#define SIM_NO_PIN		-1

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* files.c */
int file_vwrite(const char *path, const char *fmt, va_list args);
ssize_t file_load(const char *path, void *buf, size_t size);
int file_store(const char *path, int flags, const void *buf, size_t len);
void sim_load_module(const char *name);

enum sim_pin {
	PIN_RS,
	PIN_RW,
	PIN_ENABLE,
	PIN_SCK,
	PIN_SDI,
	PIN_SDO,
	PIN_NCS,
	PIN_BL,
	PIN_VDD,
	PIN_COUNT
};

enum sim_bus {
	BUS_6800,
	BUS_8080,
	BUS_I2C,
	BUS_SPI,
	BUS_SPI8,
	BUS_SPI_GPIO,
};

enum sim_backlight {
	BACKLIGHT_NONE,
	BACKLIGHT_GPIO,
	BACKLIGHT_GPIO_LOW,
	BACKLIGHT_DEVICE,
	BACKLIGHT_PWM,
};

struct sim_module {
	const char *name;
	const char *vendor;
	const char *controller;
	int cols;		/* both 0 for a bare controller */
	int rows;
};

/* description.c: a description, taken apart. Its strings point into @words. */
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
	bool pi;
	int width;
	int data[8];
	int pins[PIN_COUNT];	/* SIM_NO_PIN if not wired */
	int address;
	int cs;
	int hz;
	int exec_us;
	int third_row;
	const char *rom;
	const char *start;
	const char *edits[32];
	int edit_count;
};

void sim_spec_parse(struct sim_spec *spec, const char *description);

/* tree.c: an overlay that adds one node; properties go to the node last added. */
struct sim_tree {
	u64 fdt[SIM_TREE_MAX / 8 / sizeof(u64)];
	char path[128];
};

void tree_begin(struct sim_tree *tree, const char *parent, const char *name);
void tree_child(struct sim_tree *tree, const char *name);
void tree_up(struct sim_tree *tree);
void tree_flag(struct sim_tree *tree, const char *name);
void tree_string(struct sim_tree *tree, const char *name, const char *value);
void tree_cell(struct sim_tree *tree, const char *name, u32 value);	/* appends */
void tree_edit(struct sim_tree *tree, const char *edit, u32 gpio);
int tree_apply(const char *tag, const void *fdt);
void tree_remove(const char *tag_prefix);
u32 tree_phandle(const char *path);

/* nodes.c */
int sim_add_board_node(const char *name, const struct sim_spec *spec);
void sim_add_part_nodes(const char *name, const struct sim_spec *spec);
void sim_add_display_node(const char *name, const struct sim_spec *spec);

/* shapes.c */
u32 shape_rom_char(const char *rom, u8 code);		/* 0 if unknown */
bool shape_rom_serves(const char *rom, u8 code, u32 ch);
bool shape_font_dots(u32 ch, u8 dots[SIM_DOT_ROWS]);
u32 shape_font_char(const u8 dots[SIM_DOT_ROWS]);	/* 0 if unknown */

#endif
