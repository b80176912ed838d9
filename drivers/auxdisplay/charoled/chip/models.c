// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The table of modules. */

#include <linux/string.h>

#include "models.h"

const struct charoled_model charoled_models[] = {
#define CHAROLED_MODEL(name, compatible, profile, ...) \
	{ name, compatible, &(profile), __VA_ARGS__ },
/* Backpacks come with any clone of the HD44780, and the SPLC780D has the longest times. */
#define CHAROLED_I2C_NAME(name, ...) \
	{ name, NULL, &charoled_splc780d, __VA_ARGS__, CHAROLED_BUS_BACKPACK },
#include "model_list.h"
	{ }
};

const struct charoled_model *charoled_find_model(const char *name)
{
	for (const struct charoled_model *model = charoled_models; model->name; model++) {
		if (!strcmp(name, model->name))
			return model;
		if (model->compatible && !strcmp(name, model->compatible))
			return model;
	}

	return NULL;
}
