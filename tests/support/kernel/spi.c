// SPDX-License-Identifier: GPL-2.0-only
/* The SPI core, between the board's one controller and its one device. */

#include "clock.h"
#include "spi.h"

static struct spi_controller *controller;

int devm_spi_register_controller(struct device *dev, struct spi_controller *host)
{
	controller = host;
	return 0;
}

struct device *spi_bind(struct device_node *node)
{
	struct spi_device *spi = calloc(1, sizeof(*spi));
	struct spi_driver *driver = container_of(driver_for(&spi->dev, node, SPI_BUS),
						 struct spi_driver, driver);

	spi->controller = controller;
	device_property_read_u32(&spi->dev, "reg", &spi->chip_select);
	device_property_read_u32(&spi->dev, "spi-max-frequency", &spi->max_speed_hz);
	return device_after_probe(&spi->dev, driver->probe(spi));
}

int spi_setup(struct spi_device *spi)
{
	spi->bits_per_word = spi->bits_per_word ?: BITS_PER_BYTE;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, controller->max_speed_hz);
	if (spi->mode & ~controller->mode_bits || !spi_is_bpw_supported(spi, spi->bits_per_word))
		return -EINVAL;
	return 0;
}

int spi_delay_to_ns(struct spi_delay *delay, struct spi_transfer *transfer)
{
	return delay->value * (delay->unit == SPI_DELAY_UNIT_USECS ? NSEC_PER_USEC : 1);
}

int spi_sync_transfer(struct spi_device *spi, struct spi_transfer *transfers, unsigned int count)
{
	struct spi_message message = { .spi = spi, .transfers = transfers };

	for (struct spi_transfer *transfer = transfers; count--; transfer++) {
		transfer->next = count ? transfer + 1 : NULL;
		transfer->bits_per_word = transfer->bits_per_word ?: spi->bits_per_word;
		transfer->speed_hz = transfer->speed_hz ?: spi->max_speed_hz;
		message.frame_length += transfer->len;
	}

	clock_note_access();
	controller->transfer_one_message(controller, &message);
	return message.status;
}
