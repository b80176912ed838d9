// SPDX-License-Identifier: GPL-2.0-only
/* Modules on SPI. Each instruction has a /CS pulse of its own, in the controller's format. */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/cache.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../bus.h"
#include "../chip/models.h"
#include "../compat.h"

#define FRAME_BITS	10
#define FRAME_RS	BIT(9)
#define FRAME_READ	BIT(8)
#define SPARE_BITS	(16 - FRAME_BITS)

/* Five ones, then R/W, RS and a zero. */
#define START_BYTE	0xf8
#define START_BYTE_RS	BIT(1)

/**
 * struct charoled_spi - a serial bus
 * @bus: what the core sees
 * @spi: its device
 * @rs: the RS line, if the controller has one
 * @padded: frames of ten bits are sent in words of eight
 * @tx: what is sent; DMA may reach it
 * @rx: what is received; DMA may reach it
 */
struct charoled_spi {
	struct charoled_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	bool padded;
	union {
		u16 word;
		__be16 pair;
		u8 bytes[3];
	} tx ____cacheline_aligned;
	u8 rx[2] ____cacheline_aligned;
};

static struct charoled_spi *to_charoled_spi(struct charoled_bus *bus)
{
	return container_of(bus, struct charoled_spi, bus);
}

/*
 * RS, R/W and eight bits. An SPI controller without 10-bit words sends them at
 * the start of two bytes, and the rise of /CS drops the six spare bits.
 */
static void charoled_spi_load_frame(struct charoled_spi *serial, bool rs, u16 frame)
{
	if (rs)
		frame |= FRAME_RS;

	if (serial->padded)
		serial->tx.pair = cpu_to_be16(frame << SPARE_BITS);
	else
		serial->tx.word = frame;
}

static int charoled_spi_write_ten_bits(struct charoled_bus *bus, u16 instruction)
{
	struct charoled_spi *serial = to_charoled_spi(bus);

	charoled_spi_load_frame(serial, instruction & CHAROLED_DATA, (u8)instruction);

	return spi_write(serial->spi, &serial->tx, sizeof(serial->tx.word));
}

/* The frame's eight data bits are dummies, and the controller answers after them. */
static int charoled_spi_read_ten_bits(struct charoled_bus *bus, bool rs, u8 mask)
{
	struct charoled_spi *serial = to_charoled_spi(bus);
	struct spi_transfer transfers[] = {
		{ .tx_buf = &serial->tx, .len = serial->padded ? 1 : 2 },
		{ .rx_buf = serial->rx, .len = serial->padded ? 2 : 1, .bits_per_word = 8 },
	};
	int ret;

	charoled_spi_load_frame(serial, rs, FRAME_READ);
	ret = spi_sync_transfer(serial->spi, transfers, ARRAY_SIZE(transfers));
	if (ret)
		return ret;

	if (!serial->padded)
		return serial->rx[0];

	return (u8)((serial->rx[0] << BITS_PER_BYTE | serial->rx[1]) >> SPARE_BITS);
}

/* Each nibble is sent as the first half of a byte, with its lowest bit first. */
static int charoled_spi_write_start_byte(struct charoled_bus *bus, u16 instruction)
{
	struct charoled_spi *serial = to_charoled_spi(bus);

	serial->tx.bytes[0] = START_BYTE | (instruction & CHAROLED_DATA ? START_BYTE_RS : 0);
	serial->tx.bytes[1] = bitrev8(instruction) & 0xf0;
	serial->tx.bytes[2] = bitrev8(instruction) << 4;

	return spi_write(serial->spi, &serial->tx, sizeof(serial->tx.bytes));
}

static int charoled_spi_set_rs_line(struct charoled_bus *bus, u16 instruction)
{
	return gpiod_set_value_cansleep(to_charoled_spi(bus)->rs, !!(instruction & CHAROLED_DATA));
}

static int charoled_spi_write_rs_line(struct charoled_bus *bus, u16 instruction)
{
	struct charoled_spi *serial = to_charoled_spi(bus);
	int ret;

	ret = charoled_spi_set_rs_line(bus, instruction);
	if (ret)
		return ret;

	serial->tx.bytes[0] = instruction;

	return spi_write(serial->spi, &serial->tx, 1);
}

/* Before it cuts the supply, chip/ prepares an instruction. That leaves the RS line low. */
static const struct charoled_bus_ops charoled_spi_ops[] = {
	[CHAROLED_TEN_BITS] = {
		.write = charoled_spi_write_ten_bits,
		.read = charoled_spi_read_ten_bits,
	},
	[CHAROLED_START_BYTE] = {
		.write = charoled_spi_write_start_byte,
	},
	[CHAROLED_RS_LINE] = {
		.write = charoled_spi_write_rs_line,
		.prepare = charoled_spi_set_rs_line,
	},
};

/* Keeps a longer delay that the device tree asks for. */
static void charoled_spi_ensure_cs_delay(struct spi_delay *delay, int ns)
{
	if (spi_delay_to_ns(delay, NULL) < ns)
		*delay = (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static int charoled_spi_configure(struct charoled_spi *serial, const struct charoled_serial *wanted)
{
	struct spi_device *spi = serial->spi;
	bool ten_bits = wanted->form == CHAROLED_TEN_BITS;
	int ret;

	serial->padded = ten_bits && !spi_is_bpw_supported(spi, FRAME_BITS);
	serial->bus.read_overruns = serial->padded;

	spi->mode |= SPI_MODE_3;
	spi->bits_per_word = ten_bits && !serial->padded ? FRAME_BITS : BITS_PER_BYTE;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)NSEC_PER_SEC / wanted->cycle_ns);
	charoled_spi_ensure_cs_delay(&spi->cs_setup, wanted->cs_setup_ns);
	charoled_spi_ensure_cs_delay(&spi->cs_hold, wanted->cs_hold_ns);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the SPI controller lacks mode 3\n");

	return 0;
}

static int charoled_spi_probe(struct spi_device *spi)
{
	const struct charoled_model *model;
	struct device *dev = &spi->dev;
	struct charoled_spi *serial;
	int ret;

	model = charoled_get_model(dev, spi->modalias, CHAROLED_BUS_SPI);
	if (!model)
		return -EINVAL;

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return -ENOMEM;

	serial->spi = spi;
	serial->bus.ops = &charoled_spi_ops[model->profile->serial.form];
	serial->bus.may_read = device_property_read_bool(dev, "read-back");

	if (serial->bus.may_read && spi->controller->flags & SPI_CONTROLLER_NO_RX)
		return dev_err_probe(dev, -EINVAL, "read-back: the SPI controller cannot read\n");

	if (model->profile->serial.form == CHAROLED_RS_LINE)
		serial->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(serial->rs))
		return dev_err_probe(dev, PTR_ERR(serial->rs), "rs-gpios: missing or unusable\n");

	ret = charoled_spi_configure(serial, &model->profile->serial);
	if (ret)
		return ret;

	return charoled_probe(dev, model, &serial->bus);
}

static void charoled_spi_shutdown(struct spi_device *spi)
{
	charoled_shutdown(&spi->dev);
}

static const struct of_device_id charoled_spi_of_match[] = {
#define CHAROLED_MODEL(name, string, ...) { .compatible = string, .data = name },
#include "../chip/model_list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, charoled_spi_of_match);

static const struct spi_device_id charoled_spi_ids[] = {
#define CHAROLED_MODEL(name, ...) { name },
#include "../chip/model_list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, charoled_spi_ids);

static struct spi_driver charoled_spi_driver = {
	.driver = {
		.name = "charoled-spi",
		.of_match_table = charoled_spi_of_match,
		.pm = pm_sleep_ptr(&charoled_pm_ops),
	},
	.id_table = charoled_spi_ids,
	.probe = charoled_spi_probe,
	.shutdown = charoled_spi_shutdown,
};
module_spi_driver(charoled_spi_driver);

MODULE_DESCRIPTION("Character OLED and LCD modules on SPI");
MODULE_LICENSE("GPL");
