// SPDX-License-Identifier: GPL-2.0-only
/*
 * A controller's own I2C bus.
 *
 * A control byte gives RS. If its Co bit is set, it applies to one byte, and another
 * control byte follows. Otherwise it applies to the rest of the transfer. So a transfer
 * is some pairs followed by one stream. Neither form can be padded and no controller
 * stretches the clock, so a form is used only if it leaves the controller enough time.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../chip/models.h"
#include "../compat.h"
#include "i2c.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

#define PAIR_BYTES	2
/* A stream ends the transfer. With a shorter one, the next transfer costs more than it saves. */
#define MIN_STREAM	4
/* At this supply voltage and above, the ST7036 also supports Fast mode. */
#define FAST_MICROVOLT	4500000

static struct charoled_i2c *to_charoled_i2c(struct charoled_bus *bus)
{
	return container_of(bus, struct charoled_i2c, bus);
}

static u8 charoled_control_byte(u16 instruction)
{
	return instruction & CHAROLED_DATA ? CONTROL_RS : 0;
}

/* How many of @count instructions have the first one's RS. */
static unsigned int charoled_native_count_same_rs(const u16 *instructions, unsigned int count)
{
	unsigned int same = 1;

	while (same < count &&
	       charoled_control_byte(instructions[same]) == charoled_control_byte(instructions[0]))
		same++;

	return same;
}

/*
 * Returns how many instructions to send as the stream that ends the transfer, or 0 to send
 * the first as a pair. @room bytes are left, and an instruction takes the time of @wait bytes.
 */
static unsigned int charoled_native_stream_length(const u16 *instructions, unsigned int count,
						  unsigned int room, unsigned int wait)
{
	unsigned int length = wait > 1 ? 1 : min(charoled_native_count_same_rs(instructions, count),
						 room - 1);
	bool may_go_on = wait <= PAIR_BYTES && room >= 2 * PAIR_BYTES && length < count;

	return may_go_on && length < MIN_STREAM ? 0 : length;
}

static int charoled_native_write_run(struct charoled_bus *bus, const u16 *instructions,
				     unsigned int count, unsigned int busy_us)
{
	struct charoled_i2c *i2c = to_charoled_i2c(bus);
	unsigned int wait = charoled_i2c_bytes_for(i2c, busy_us);
	unsigned int taken = 0, len = 0, stream;
	u8 bytes[CHAROLED_I2C_MAX_LEN];
	int ret;

	do {
		stream = charoled_native_stream_length(instructions + taken, count - taken,
						       i2c->max_len - len, wait);
		bytes[len++] = charoled_control_byte(instructions[taken]) |
			       (stream ? 0 : CONTROL_CO);
		bytes[len++] = instructions[taken++];
	} while (!stream);

	while (--stream)
		bytes[len++] = instructions[taken++];

	ret = charoled_i2c_send(i2c, bytes, len);

	return ret ? ret : taken;
}

/* The SMBus command, 0, is the control byte for a status read. */
static int charoled_native_read_status_pair(struct charoled_bus *bus)
{
	return i2c_smbus_read_word_data(to_charoled_i2c(bus)->client, 0);
}

static const struct charoled_bus_ops charoled_native_ops = {
	.write_run = charoled_native_write_run,
	.read_status_pair = charoled_native_read_status_pair,
};

static int charoled_native_check_properties(const struct charoled_i2c *i2c,
					    const struct charoled_profile *profile)
{
	struct device *dev = &i2c->client->dev;
	const char *unwanted = charoled_pins_find_property(dev);
	u32 microvolt = 0, max_hz = profile->i2c_max_hz;

	if (unwanted)
		return dev_err_probe(dev, -EINVAL, "%s: the %s needs no backpack\n", unwanted,
				     profile->name);

	device_property_read_u32(dev, "vdd-microvolt", &microvolt);
	if (microvolt >= FAST_MICROVOLT)
		max_hz = max_t(u32, max_hz, I2C_MAX_FAST_MODE_FREQ);

	if (i2c->hz > max_hz)
		return dev_err_probe(dev, -EINVAL,
				     "clock-frequency: the bus runs at %u Hz, but the %s takes at most %u Hz\n",
				     i2c->hz, profile->name, max_hz);

	return 0;
}

int charoled_native_probe(struct i2c_client *client, const struct charoled_model *model)
{
	struct device *dev = &client->dev;
	struct charoled_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->bus.ops = &charoled_native_ops;
	ret = charoled_i2c_init(i2c, client, false);
	if (ret)
		return ret;

	ret = charoled_native_check_properties(i2c, model->profile);
	if (ret)
		return ret;

	/*
	 * These controllers may refuse a read, but they acknowledge a lone control byte. One that
	 * is still without power or in reset cannot answer, so its start-up makes the check.
	 */
	if (!device_property_present(dev, "vdd-supply") &&
	    !device_property_present(dev, "reset-gpios")) {
		ret = charoled_i2c_send(i2c, &(u8){ 0 }, 1);
		if (ret)
			return ret;
	}

	return charoled_probe(dev, model, &i2c->bus);
}
