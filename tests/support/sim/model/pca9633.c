// SPDX-License-Identifier: GPL-2.0-only
/* The PCA9633, with blue, green and red on its outputs 0, 1 and 2. Blinking is not modelled. */

#include <linux/limits.h>
#include <linux/string.h>

#include "model.h"

enum {
	PCA_MODE1 = 0x0,
	PCA_MODE2 = 0x1,
	PCA_PWM0 = 0x2,
	PCA_GRPPWM = 0x6,
	PCA_LEDOUT = 0x8,
};

enum {
	PCA_OFF,
	PCA_ON,
	PCA_PWM,
	PCA_GROUP_PWM,
};

#define PCA_SLEEP		BIT(4)
#define PCA_INVERT		BIT(4)
#define PCA_AUTO_INCREMENT	BIT(7)
#define PCA_REGISTER		GENMASK(3, 0)

static u8 *sim_pca_next_register(struct sim *sim)
{
	struct sim_i2c *i2c = &sim->i2c;
	unsigned int reg = (i2c->leds_pointer & PCA_REGISTER) % sizeof(i2c->leds);

	if (i2c->leds_pointer & PCA_AUTO_INCREMENT)
		i2c->leds_pointer = PCA_AUTO_INCREMENT | (reg + 1);
	return &i2c->leds[reg];
}

static void sim_pca_reset(struct sim *sim)
{
	memset(sim->i2c.leds, 0, sizeof(sim->i2c.leds));
	sim->i2c.leds[PCA_MODE1] = PCA_SLEEP;
	sim->i2c.leds[PCA_GRPPWM] = U8_MAX;
}

static void sim_pca_write(struct sim *sim, unsigned int index, u8 byte)
{
	if (index)
		*sim_pca_next_register(sim) = byte;
	else
		sim->i2c.leds_pointer = byte;
	sim_backlight_update(sim);
}

static u8 sim_pca_read(struct sim *sim)
{
	return *sim_pca_next_register(sim);
}

/* The PWM stops while the oscillator sleeps. */
u8 sim_pca9633_level(const struct sim *sim, unsigned int colour)
{
	unsigned int output = SIM_COLOURS - 1 - colour;
	const u8 *regs = sim->i2c.leds;
	u8 pwm = regs[PCA_MODE1] & PCA_SLEEP ? 0 : regs[PCA_PWM0 + output];
	const u8 levels[] = {
		[PCA_OFF] = 0,
		[PCA_ON] = U8_MAX,
		[PCA_PWM] = pwm,
		[PCA_GROUP_PWM] = pwm * regs[PCA_GRPPWM] / U8_MAX,
	};
	u8 level = levels[regs[PCA_LEDOUT] >> 2 * output & 3];

	return regs[PCA_MODE2] & PCA_INVERT ? U8_MAX - level : level;
}

const struct sim_i2c_target sim_pca9633 = {
	.reset = sim_pca_reset,
	.write = sim_pca_write,
	.read = sim_pca_read,
};
