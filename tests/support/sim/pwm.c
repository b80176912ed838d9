// SPDX-License-Identifier: GPL-2.0-only
/* A PWM like the Raspberry Pi's. Either channel dims a backlight that is on no pin. */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "board.h"

#define SIM_PWM_CHANNELS	2

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim *sim = pwmchip_get_drvdata(chip);
	u64 high = state->enabled ? state->duty_cycle : 0;

	if (state->polarity == PWM_POLARITY_INVERSED)
		high = state->period - high;

	sim_lock(sim);
	sim->pwm_duty = high ? DIV64_U64_ROUND_UP(100 * high, state->period) : 0;
	sim_backlight_update(sim);
	sim_unlock(sim);
	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_pwm_add(struct sim *sim)
{
	struct pwm_chip *chip;

	if (!device_property_present(sim_dev(sim), "#pwm-cells"))
		return 0;

	chip = devm_pwmchip_alloc(sim_dev(sim), SIM_PWM_CHANNELS, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;
	pwmchip_set_drvdata(chip, sim);
	return devm_pwmchip_add(sim_dev(sim), chip);
}
