// SPDX-License-Identifier: GPL-2.0-only
/* A module's supply and its reset pin. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../compat.h"
#include "chip.h"

/* The HD44780's tOFF is 1 ms; the rest lets the module's capacitors drain. */
#define POWER_OFF_US	100000

/*
 * Some SPI controllers remove their devices at shutdown. The supply then stays on to
 * keep the last text visible, and regulator_put() would warn about an enabled supply.
 */
static void charoled_put_supply(void *data)
{
	struct charoled_hardware *hw = data;

	if (!hw->powered || system_state <= SYSTEM_RUNNING)
		regulator_put(hw->supply);
}

int charoled_power_get(struct charoled_hardware *hw)
{
	hw->reset = devm_gpiod_get_optional(hw->dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(hw->reset))
		return dev_err_probe(hw->dev, PTR_ERR(hw->reset), "reset-gpios: unusable\n");

	if (!device_property_present(hw->dev, "vdd-supply"))
		return 0;

	hw->supply = regulator_get_optional(hw->dev, "vdd");
	if (IS_ERR(hw->supply))
		return dev_err_probe(hw->dev, PTR_ERR(hw->supply), "vdd-supply: unusable\n");

	return devm_add_action_or_reset(hw->dev, charoled_put_supply, hw);
}

static void charoled_pause_chips(struct charoled_hardware *hw, unsigned int us)
{
	for (struct charoled_chip *chip = hw->chips; chip <= charoled_last_chip(hw); chip++)
		charoled_pause(chip, us);
}

void charoled_wait_for_power_up(struct charoled_hardware *hw)
{
	charoled_pause_chips(hw, hw->profile->power_up_ms * USEC_PER_MSEC);
}

static int charoled_pull_lines_low(struct charoled_hardware *hw, bool low)
{
	return hw->bus->ops->pull_low ? hw->bus->ops->pull_low(hw->bus, low) : 0;
}

static int charoled_power_on(struct charoled_hardware *hw)
{
	int ret;

	ret = charoled_pull_lines_low(hw, false);
	if (ret)
		return ret;

	ret = regulator_enable(hw->supply);
	hw->powered = !ret;

	return ret;
}

/* Also pulls the lines low, because a high line would power the module through its input. */
int charoled_power_off(struct charoled_hardware *hw)
{
	int ret;

	hw->pending_repair = CHAROLED_RESTART;
	charoled_idle_bus(hw);
	if (!hw->supply)
		return 0;

	ret = gpiod_set_value_cansleep(hw->reset, 1);
	if (hw->powered) {
		int supply_ret = regulator_disable(hw->supply);

		hw->powered = supply_ret;
		if (supply_ret)
			return supply_ret;
	}
	if (ret)
		return ret;

	/* Another consumer may keep the supply on, and a low /RD would then be a read. */
	return regulator_is_enabled(hw->supply) ? 0 : charoled_pull_lines_low(hw, true);
}

static int charoled_cycle_power(struct charoled_hardware *hw)
{
	int ret;

	/* A supply that an earlier boot left on must be enabled before it can be disabled. */
	if (!hw->powered && regulator_is_enabled(hw->supply) > 0) {
		ret = charoled_power_on(hw);
		if (ret)
			return ret;
	}

	ret = charoled_power_off(hw);
	if (ret)
		return ret;

	/* Wait even if it was off already, because an unbind may have cut it just now. */
	charoled_sleep_until(ktime_add_us(ktime_get(), POWER_OFF_US));

	return charoled_power_on(hw);
}

/* Cycles the supply and pulses the reset pin, as far as they are wired. */
int charoled_cold_start(struct charoled_hardware *hw)
{
	int ret;

	ret = hw->supply ? charoled_cycle_power(hw) : 0;
	if (ret)
		return ret;

	/* An error may have left a strobe asserted, and that must end before the reset. */
	ret = charoled_idle_bus(hw);
	if (ret)
		return ret;

	/* The reset lasts for the power-up time, which is longer than any chip needs. */
	ret = gpiod_set_value_cansleep(hw->reset, 1);
	charoled_wait_for_power_up(hw);
	if (ret || !hw->reset)
		return ret;

	charoled_sleep_until(hw->chips[0].ready_at);
	ret = gpiod_set_value_cansleep(hw->reset, 0);
	charoled_pause_chips(hw, hw->profile->after_reset_us);

	return ret;
}
