// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller that turns each message into edges on the module's pins.
 * It computes the time of each edge instead of waiting for it. It adds no delay
 * of its own around /CS, which is the worst that a real controller may do.
 */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>
#include <linux/unaligned.h>

#include "board.h"

#define SIM_SPI_CHIP_SELECTS	2
#define SIM_SPI_MAX_HZ		125000000
/* The SPI core's pause for a cs_change that names none. */
#define SIM_SPI_CS_CHANGE_NS	10000

static void sim_spi_drive(struct sim *sim, u32 pins, u32 levels)
{
	sim_pins_set(sim, pins, levels, pins);
}

static void sim_spi_pause(struct sim *sim, struct spi_delay *delay, struct spi_transfer *xfer)
{
	sim->now += max(spi_delay_to_ns(delay, xfer), 0);
}

static void sim_spi_select(struct sim *sim, struct spi_device *spi)
{
	sim_spi_drive(sim, SIM_SCL, SIM_SCL);
	sim_spi_drive(sim, SIM_NCS, 0);
	sim_spi_pause(sim, &spi->cs_setup, NULL);
}

static void sim_spi_deselect(struct sim *sim, struct spi_device *spi)
{
	sim_spi_pause(sim, &spi->cs_hold, NULL);
	sim_spi_drive(sim, SIM_NCS, SIM_NCS);
	sim_spi_pause(sim, &spi->cs_inactive, NULL);
}

/* Mode 3: data changes as SCL falls, and is sampled as it rises. */
static u32 sim_spi_exchange(struct sim *sim, u32 word, unsigned int bits, u32 half_period)
{
	u32 answer = 0;

	while (bits--) {
		if (sim->serial.rose > sim->serial.selected)
			sim->now = max(sim->now, sim->serial.rose + half_period);
		sim_spi_drive(sim, SIM_SCL | SIM_SDI, word & BIT(bits) ? SIM_SDI : 0);
		sim->now += half_period;
		answer = answer << 1 | (sim_pins_get(sim, SIM_SDO) ? 1 : 0);
		sim_spi_drive(sim, SIM_SCL, SIM_SCL);
	}
	return answer;
}

static u32 sim_spi_load(const void *buf, unsigned int size)
{
	if (size == sizeof(u8))
		return *(const u8 *)buf;
	if (size == sizeof(u16))
		return get_unaligned((const u16 *)buf);
	return get_unaligned((const u32 *)buf);
}

static void sim_spi_save(void *buf, unsigned int size, u32 word)
{
	if (size == sizeof(u8))
		*(u8 *)buf = word;
	else if (size == sizeof(u16))
		put_unaligned(word, (u16 *)buf);
	else
		put_unaligned(word, (u32 *)buf);
}

static void sim_spi_shift(struct sim *sim, struct spi_transfer *xfer)
{
	unsigned int size = roundup_pow_of_two(BITS_TO_BYTES(xfer->bits_per_word));
	u32 half_period = NSEC_PER_SEC / 2 / xfer->speed_hz;

	xfer->effective_speed_hz = xfer->speed_hz;
	for (unsigned int at = 0; at < xfer->len; at += size) {
		u32 word = xfer->tx_buf ? sim_spi_load(xfer->tx_buf + at, size) : 0;

		word = sim_spi_exchange(sim, word, xfer->bits_per_word, half_period);
		if (xfer->rx_buf)
			sim_spi_save(xfer->rx_buf + at, size, word);
	}
	sim_spi_pause(sim, &xfer->delay, xfer);
}

static void sim_spi_play(struct sim *sim, struct spi_message *msg)
{
	struct spi_transfer *xfer;

	list_for_each_entry(xfer, &msg->transfers, transfer_list) {
		bool last = spi_transfer_is_last(msg->spi->controller, xfer);

		if (sim->levels & SIM_NCS)
			sim_spi_select(sim, msg->spi);
		sim_spi_shift(sim, xfer);

		/* On the last transfer, cs_change means the opposite. */
		if (last != xfer->cs_change)
			sim_spi_deselect(sim, msg->spi);
		if (!last && xfer->cs_change)
			sim->now += max(spi_delay_to_ns(&xfer->cs_change_delay, xfer), 0) ?:
				    SIM_SPI_CS_CHANGE_NS;
	}
}

static int sim_spi_send(struct sim *sim, struct spi_message *msg)
{
	unsigned int mode = msg->spi->mode & SPI_MODE_X_MASK;

	if (sim_transfer_fails(sim))
		return -EIO;

	msg->actual_length = msg->frame_length;
	if (sim->wiring.bus != SIM_BUS_SPI ||
	    spi_get_chipselect(msg->spi, 0) != sim->wiring.chip_select)
		return 0;

	if (mode == SPI_MODE_3)
		sim_spi_play(sim, msg);
	else
		sim_violation(sim, SIM_VIOLATIONS, "spi-mode: %u, needs 3", mode);
	return 0;
}

static int sim_spi_transfer_one_message(struct spi_controller *host, struct spi_message *msg)
{
	struct sim *sim = spi_controller_get_devdata(host);
	s64 began, ahead;

	sim_lock(sim);
	began = sim->now;
	msg->status = sim_spi_send(sim, msg);
	sim_count_bus_time(sim, began);
	ahead = sim->frozen ? 0 : sim->now - ktime_get_ns();
	sim_unlock(sim);

	/* Let the real clock catch up with the last edge. */
	if (ahead > 0)
		fsleep(DIV_ROUND_UP_ULL(ahead, NSEC_PER_USEC));
	spi_finalize_current_message(host);
	return 0;
}

int sim_spi_add(struct sim *sim)
{
	struct device *dev = sim_dev(sim);
	struct device_node *node __free(device_node) = of_get_child_by_name(dev->of_node, "spi");
	struct spi_controller *host;
	int ret;

	if (!node)
		return 0;

	host = devm_spi_alloc_host(dev, 0);
	if (!host)
		return -ENOMEM;

	spi_controller_set_devdata(host, sim);
	device_set_node(&host->dev, of_fwnode_handle(node));
	host->bus_num = -1;
	host->num_chipselect = SIM_SPI_CHIP_SELECTS;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	host->bits_per_word_mask = device_property_read_bool(dev, "bytes-only") ?
				   SPI_BPW_MASK(8) : SPI_BPW_RANGE_MASK(4, 32);
	host->transfer_one_message = sim_spi_transfer_one_message;
	ret = devm_spi_register_controller(dev, host);
	if (ret)
		return ret;

	return sim_spi_sender_add(sim, host);
}
