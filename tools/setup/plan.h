/* SPDX-License-Identifier: GPL-2.0-only */
/* What setup has found out about the display so far, and will store. */

#ifndef SETUP_PLAN_H
#define SETUP_PLAN_H

#include "chip/models.h"
#include "config_txt.h"
#include "i2c_dev.h"
#include "overlay.h"
#include "setup.h"

struct plan {
	const struct setup_options *options;
	struct config *config;		/* NULL if config.txt cannot describe the display */
	enum connection connection;
	const char *module;		/* the one that the user named or chose, or NULL */
	const struct i2c_consent *consent;	/* only on I2C */
	struct overlay overlay;
	bool is_inherited;		/* @overlay began as an older description */
	bool keeps_old_line;		/* the user chose to keep a conflicting line */
	struct existing *existing;	/* the kernel's device for it, or NULL */
	const char *reboot_reason;	/* why it cannot be bound now, or NULL */
};

/* What an overlay line says, with the defaults filled in. */
const struct charoled_model *module_model(const char *module);
unsigned int module_buses(const char *module);
bool module_has_own_i2c(const char *module);
bool module_is_bare_controller(const char *module);
const char *described_module(const struct overlay *overlay);
const struct charoled_model *described_model(const struct overlay *overlay);
struct display_size described_size(const struct overlay *overlay);
bool described_has_expander(const struct overlay *overlay);
struct backpack_layout described_layout(const struct overlay *overlay);
const char *described_font_table(const struct overlay *overlay);
bool described_alike(const struct overlay *a, const struct overlay *b);
const char *described_device_name(const struct overlay *overlay);

const char *plan_module(const struct plan *plan);
void plan_set_expander(struct plan *plan, enum expander expander);
void plan_set_module(struct plan *plan, const char *module);
void plan_set_layout(struct plan *plan, const struct backpack_layout *layout);
void plan_set_size(struct plan *plan, struct display_size size);
void plan_set_font_table(struct plan *plan, const char *name);

#endif
