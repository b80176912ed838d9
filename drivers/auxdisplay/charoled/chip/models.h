/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The table of modules. A program in user space can use it too: it links the
 * files that chip/Kbuild lists as charoled-models.
 */

#ifndef CHAROLED_MODELS_H
#define CHAROLED_MODELS_H

#include <linux/types.h>

#include "profile.h"

/**
 * struct charoled_drive - how an ST7032 or ST7036 must drive a panel, at one supply voltage
 * @bias_divisor: 4 or 5; 0 if the module is not made for that voltage
 * @follower_ratio: the gain of the voltage follower, 0..7
 * @contrast: 0..63
 */
struct charoled_drive {
	u8 bias_divisor;
	u8 follower_ratio;
	u8 contrast;
};

/**
 * struct charoled_model - a module, or a bare controller
 * @name: its name as an I2C or SPI device, and in the overlays' "module" parameter
 * @compatible: its name in a device tree; NULL if it is only an I2C device name
 * @profile: its controller
 * @cols: its width; 0 if the properties must give it
 * @rows: its height; 0 if the properties must give it
 * @only_bus: the CHAROLED_BUS_* that it is built for; 0 if it has all of its controller's
 * @supply_on_gpio: the controller's GPIO pin enables the converter that supplies the panel
 * @drive: at 3.3 V and at 5 V, if the profile has a contrast
 */
struct charoled_model {
	const char *name;
	const char *compatible;
	const struct charoled_profile *profile;
	u8 cols;
	u8 rows;
	u8 only_bus;
	bool supply_on_gpio;
	struct charoled_drive drive[2];
};

/* Each profile is defined in its controller's file. */
#define CHAROLED_MODEL(name, compatible, profile, ...) extern const struct charoled_profile profile;
#include "model_list.h"

/* Ends with a NULL name. */
extern const struct charoled_model charoled_models[];

/* The model with this name or compatible, or NULL. */
const struct charoled_model *charoled_find_model(const char *name);

/* The CHAROLED_BUS_* on which @model works. */
static inline u8 charoled_model_buses(const struct charoled_model *model)
{
	return model->only_bus ?: model->profile->buses;
}

#endif
