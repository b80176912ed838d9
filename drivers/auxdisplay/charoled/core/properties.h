/* SPDX-License-Identifier: GPL-2.0-only */
/* The device properties that all buses share. */

#ifndef CHAROLED_PROPERTIES_H
#define CHAROLED_PROPERTIES_H

struct charoled_config;
struct charoled_hardware;
struct charoled_model;

int charoled_read_properties(struct charoled_hardware *hw, const struct charoled_model *model,
			     struct charoled_config *config);

#endif
