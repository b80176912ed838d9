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
/* A shorter stream saves less than it costs to begin the next transfer. */
#define MIN_STREAM	4
/* At this supply voltage and above, the ST7036 also supports Fast mode. */
#define FAST_MICROVOLT	4500000

static struct charoled_link *to_link(struct charoled_bus *bus)
{
	return container_of(bus, struct charoled_link, bus);
}

static u8 native_control_byte(u16 instruction)
{
	return instruction & CHAROLED_DATA ? CONTROL_RS : 0;
}

/* How many of @count instructions have the first one's RS. */
static unsigned int native_count_same_rs(const u16 *instructions, unsigned int count)
{
	unsigned int alike = 1;

	while (alike < count &&
	       native_control_byte(instructions[alike]) == native_control_byte(instructions[0]))
		alike++;

	return alike;
}

/*
 * Returns how many instructions to send as the stream that ends the transfer, or 0 to send
 * the first as a pair. @room bytes are left, and an instruction takes the time of @wait bytes.
 */
static unsigned int native_stream_length(const u16 *instructions, unsigned int count,
					 unsigned int room, unsigned int wait)
{
	unsigned int length = wait > 1 ? 1 : min(native_count_same_rs(instructions, count),
						 room - 1);
	bool may_go_on = wait <= PAIR_BYTES && room >= 2 * PAIR_BYTES && length < count;

	return may_go_on && length < MIN_STREAM ? 0 : length;
}

static int charoled_native_write_run(struct charoled_bus *bus, const u16 *instructions,
				     unsigned int count, unsigned int busy_us)
{
	struct charoled_link *link = to_link(bus);
	unsigned int wait = charoled_link_bytes_for(link, busy_us);
	unsigned int taken = 0, len = 0, stream;
	u8 bytes[CHAROLED_I2C_MAX_LEN];
	int ret;

	do {
		stream = native_stream_length(instructions + taken, count - taken,
					      link->max_len - len, wait);
		bytes[len++] = native_control_byte(instructions[taken]) | (stream ? 0 : CONTROL_CO);
		bytes[len++] = instructions[taken++];
	} while (!stream);

	while (--stream)
		bytes[len++] = instructions[taken++];

	ret = charoled_link_send(link, bytes, len);

	return ret ? ret : taken;
}

/* The SMBus command, 0, is the control byte for a status read. */
static int charoled_native_read_status_pair(struct charoled_bus *bus)
{
	return i2c_smbus_read_word_data(to_link(bus)->client, 0);
}

static const struct charoled_bus_ops charoled_native_ops = {
	.write_run = charoled_native_write_run,
	.read_status_pair = charoled_native_read_status_pair,
};

static int native_check_properties(const struct charoled_link *link,
				   const struct charoled_profile *profile)
{
	struct device *dev = &link->client->dev;
	const char *stray = charoled_pins_find_property(dev);
	u32 microvolt = 0, max_hz = profile->i2c_max_hz;

	if (stray)
		return dev_err_probe(dev, -EINVAL, "%s: the %s needs no backpack\n", stray,
				     profile->name);

	device_property_read_u32(dev, "vdd-microvolt", &microvolt);
	if (microvolt >= FAST_MICROVOLT)
		max_hz = max_t(u32, max_hz, I2C_MAX_FAST_MODE_FREQ);

	if (link->hz > max_hz)
		return dev_err_probe(dev, -EINVAL,
				     "clock-frequency: the bus runs at %u Hz, but the %s takes at most %u\n",
				     link->hz, profile->name, max_hz);

	return 0;
}

int charoled_native_probe(struct i2c_client *client, const struct charoled_model *model)
{
	struct device *dev = &client->dev;
	struct charoled_link *link;
	int ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	link->bus.ops = &charoled_native_ops;
	ret = charoled_link_init(link, client, false);
	if (ret)
		return ret;

	ret = native_check_properties(link, model->profile);
	if (ret)
		return ret;

	/*
	 * These controllers may refuse a read, but they acknowledge a lone control byte. One that
	 * is still without power or in reset cannot answer, so its start-up makes the check.
	 */
	if (!device_property_present(dev, "vdd-supply") &&
	    !device_property_present(dev, "reset-gpios")) {
		ret = charoled_link_send(link, &(u8){ 0 }, 1);
		if (ret)
			return ret;
	}

	return charoled_probe(dev, model, &link->bus);
}
