// SPDX-License-Identifier: GPL-2.0-only
/*
 * The spi_send file sends one 10-bit frame through the SPI core, with any mode
 * and times, so that the controller's own checks can be tested.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "board.h"

#define SIM_FRAME_BITS		10

enum {
	SIM_SEND_COUNT,		/* get_options() stores how many it found */
	SIM_SEND_MODE,
	SIM_SEND_HZ,
	SIM_SEND_SETUP_NS,
	SIM_SEND_HOLD_NS,
	SIM_SEND_FRAME,
	SIM_SEND_FIELDS
};

static int sim_send_frame(struct spi_controller *host, const int *fields)
{
	struct sim *sim = spi_controller_get_devdata(host);
	struct spi_device *spi;
	u16 frame = fields[SIM_SEND_FRAME];
	struct spi_board_info info = {
		.modalias = "charoled-sim-sender",
		.chip_select = sim->wiring.chip_select,
		.mode = fields[SIM_SEND_MODE],
		.max_speed_hz = fields[SIM_SEND_HZ],
	};
	int ret;

	spi = spi_new_device(host, &info);
	if (!spi)
		return -EBUSY;

	spi->bits_per_word = SIM_FRAME_BITS;
	spi->cs_setup = (struct spi_delay){ fields[SIM_SEND_SETUP_NS], SPI_DELAY_UNIT_NSECS };
	spi->cs_hold = (struct spi_delay){ fields[SIM_SEND_HOLD_NS], SPI_DELAY_UNIT_NSECS };
	ret = spi_write(spi, &frame, sizeof(frame));
	spi_unregister_device(spi);
	return ret;
}

static ssize_t sim_send_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char *line __free(kfree) = memdup_user_nul(buf, umin(len, PAGE_SIZE));
	int fields[SIM_SEND_FIELDS];
	int ret;

	if (IS_ERR(line))
		return PTR_ERR(line);

	get_options(line, SIM_SEND_FIELDS, fields);
	if (fields[SIM_SEND_COUNT] != SIM_SEND_FIELDS - 1)
		return -EINVAL;

	ret = sim_send_frame(file->private_data, fields);
	return ret ? ret : len;
}

static const struct file_operations sim_send_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_send_write,
};

int sim_spi_sender_add(struct sim *sim, struct spi_controller *host)
{
	return sim_debugfs_own(sim, debugfs_create_file("spi_send", 0200, sim_board(sim)->dir,
							host, &sim_send_fops));
}
