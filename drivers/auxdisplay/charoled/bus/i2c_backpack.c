// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 4-bit 6800 bus on the port of a PCF8574.
 *
 * The expander puts each byte on its pins as it arrives, so one transfer can
 * carry many strobes, and a byte outlasts every set-up, pulse and hold time.
 * A 0 pulls a pin low. A 1 is only a weak pull-up, which the module can overcome
 * during a read. The expander powers up with all pins high.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c.h"

/* E rises and falls for each nibble. */
#define STROBE_BYTES	4
/* A longer wait ends the transfer, so that other devices can use the bus. */
#define MAX_WAIT_BYTES	8

/**
 * struct charoled_backpack - a PCF8574 and the module on its pins
 * @i2c: the expander
 * @pins: its wiring
 * @backlight_on: the state of the backlight's switch, which every byte sets
 * @port_is_known: the expander holds @port, and E is low between calls
 * @port: the last byte that was queued
 * @len: how much of @queue is filled
 * @queue: the bytes of the next transfer
 */
struct charoled_backpack {
	struct charoled_i2c i2c;
	struct charoled_pins pins;
	bool backlight_on;
	bool port_is_known;
	u8 port;
	unsigned int len;
	u8 queue[CHAROLED_I2C_MAX_LEN];
};

static struct charoled_backpack *to_charoled_backpack(struct charoled_bus *bus)
{
	return container_of(bus, struct charoled_backpack, i2c.bus);
}

static u8 charoled_nibble_to_port(const struct charoled_pins *pins, u8 nibble)
{
	u8 bits = 0;

	for (unsigned int i = 0; i < CHAROLED_DATA_PINS; i++)
		if (nibble & BIT(i))
			bits |= pins->data[i];

	return bits;
}

static u8 charoled_port_to_nibble(const struct charoled_pins *pins, u8 bits)
{
	u8 nibble = 0;

	for (unsigned int i = 0; i < CHAROLED_DATA_PINS; i++)
		if (bits & pins->data[i])
			nibble |= BIT(i);

	return nibble;
}

/* Queues @levels, along with the backlight's level and a high level for the spare pins. */
static void charoled_backpack_queue(struct charoled_backpack *pack, u8 levels)
{
	const struct charoled_pins *pins = &pack->pins;

	pack->port = (levels & ~pins->backlight) | pins->spare;
	if (pack->backlight_on != pins->backlight_active_low)
		pack->port |= pins->backlight;
	pack->queue[pack->len++] = pack->port;
}

static int charoled_backpack_note_result(struct charoled_backpack *pack, int ret)
{
	pack->port_is_known = ret >= 0;

	return ret;
}

static int charoled_backpack_flush(struct charoled_backpack *pack)
{
	int ret = charoled_i2c_send(&pack->i2c, pack->queue, pack->len);

	pack->len = 0;

	return charoled_backpack_note_result(pack, ret);
}

/*
 * After power-up or an error a strobe may be under way. It has to end before
 * RS or R/W may change, and only a read of the @port can tell their levels.
 */
static int charoled_backpack_end_strobe(struct charoled_backpack *pack, u8 port)
{
	const struct charoled_pins *pins = &pack->pins;
	int ret;

	if (port & pins->rw)
		port |= charoled_nibble_to_port(pins, 0xf);
	charoled_backpack_queue(pack, port & ~(pins->enable[0] | pins->enable[1]));
	ret = charoled_backpack_flush(pack);

	/* The fall of E may have completed a Clear, and the core does not know of it. */
	if (port & (pins->enable[0] | pins->enable[1]))
		fsleep(pack->i2c.bus.clear_us);

	return ret;
}

static int charoled_backpack_begin(struct charoled_backpack *pack)
{
	int port;

	if (pack->port_is_known)
		return 0;

	port = charoled_i2c_receive(&pack->i2c);

	return port < 0 ? port : charoled_backpack_end_strobe(pack, port);
}

/* RS and R/W, unlike the data, may not change along with E: they need a byte before it. */
static bool charoled_backpack_needs_set_up(const struct charoled_backpack *pack, u8 levels)
{
	return (pack->port ^ levels) & (pack->pins.rs | pack->pins.rw);
}

static void charoled_backpack_queue_strobe(struct charoled_backpack *pack, u8 levels)
{
	charoled_backpack_queue(pack, levels | pack->pins.enable[pack->i2c.bus.chip]);
	charoled_backpack_queue(pack, levels);
}

/* Queues @instruction, if it fits, with E rising @wait bytes after it last fell. */
static bool charoled_backpack_queue_instruction(struct charoled_backpack *pack, u16 instruction,
						unsigned int wait)
{
	u8 rs = instruction & CHAROLED_DATA ? pack->pins.rs : 0;
	u8 high = rs | charoled_nibble_to_port(&pack->pins, instruction >> 4);
	u8 low = rs | charoled_nibble_to_port(&pack->pins, instruction);
	unsigned int idle = max(wait - 1, charoled_backpack_needs_set_up(pack, high) ? 1U : 0U);

	if (pack->len && (wait > MAX_WAIT_BYTES ||
			  pack->len + idle + STROBE_BYTES > pack->i2c.max_len))
		return false;

	while (idle--)
		charoled_backpack_queue(pack, high);
	charoled_backpack_queue_strobe(pack, high);
	if (!(instruction & CHAROLED_NIBBLE))
		charoled_backpack_queue_strobe(pack, low);

	return true;
}

static int charoled_backpack_write_run(struct charoled_bus *bus, const u16 *instructions,
				       unsigned int count, unsigned int busy_us)
{
	struct charoled_backpack *pack = to_charoled_backpack(bus);
	unsigned int wait = max(charoled_i2c_bytes_for(&pack->i2c, busy_us), 1U);
	unsigned int taken = 0;
	int ret;

	ret = charoled_backpack_begin(pack);
	if (ret)
		return ret;

	while (taken < count &&
	       charoled_backpack_queue_instruction(pack, instructions[taken], taken ? wait : 1))
		taken++;

	ret = charoled_backpack_flush(pack);

	return ret ? ret : taken;
}

/* Reads the port only if the nibble is @wanted. The fall of E stays in the queue. */
static int charoled_backpack_read_nibble(struct charoled_backpack *pack, u8 levels, bool wanted)
{
	int port = 0;

	charoled_backpack_queue(pack, levels | pack->pins.enable[pack->i2c.bus.chip]);
	if (wanted) {
		port = charoled_backpack_flush(pack);
		if (port < 0)
			return port;

		port = charoled_backpack_note_result(pack, charoled_i2c_receive(&pack->i2c));
		if (port < 0)
			return port;
	}

	charoled_backpack_queue(pack, levels);

	return charoled_port_to_nibble(&pack->pins, port);
}

static int charoled_backpack_read(struct charoled_bus *bus, bool rs, u8 mask)
{
	struct charoled_backpack *pack = to_charoled_backpack(bus);
	const struct charoled_pins *pins = &pack->pins;
	u8 levels = (rs ? pins->rs : 0) | pins->rw | charoled_nibble_to_port(pins, 0xf);
	int ret, high, low;

	ret = charoled_backpack_begin(pack);
	if (ret)
		return ret;

	if (charoled_backpack_needs_set_up(pack, levels))
		charoled_backpack_queue(pack, levels);
	high = charoled_backpack_read_nibble(pack, levels, mask >> 4);
	low = high < 0 ? high : charoled_backpack_read_nibble(pack, levels, mask & 0xf);
	if (low < 0)
		return low;

	ret = charoled_backpack_flush(pack);

	return ret ? ret : high << 4 | low;
}

/* E is low between transfers, but the expander powers up with every pin high. */
static int charoled_backpack_lost_power(struct charoled_bus *bus)
{
	struct charoled_backpack *pack = to_charoled_backpack(bus);
	int port, ret;

	port = charoled_i2c_receive(&pack->i2c);
	if (port < 0)
		return charoled_backpack_note_result(pack, port);
	if (!(port & pack->pins.enable[pack->i2c.bus.chip]))
		return 0;

	pack->port_is_known = false;
	ret = charoled_backpack_begin(pack);

	return ret ? ret : 1;
}

static int charoled_backpack_set_backlight(struct charoled_bus *bus, bool on)
{
	struct charoled_backpack *pack = to_charoled_backpack(bus);
	int ret;

	pack->backlight_on = on;
	ret = charoled_backpack_begin(pack);
	if (ret)
		return ret;

	charoled_backpack_queue(pack, pack->port);

	return charoled_backpack_flush(pack);
}

/* An expander that shares the module's supply cannot answer, and its pins are low anyway. */
static int charoled_backpack_pull_low(struct charoled_bus *bus, bool low)
{
	struct charoled_backpack *pack = to_charoled_backpack(bus);

	if (low && pack->port_is_known) {
		charoled_backpack_queue(pack, 0);
		charoled_backpack_flush(pack);
	}
	pack->port_is_known = false;

	return 0;
}

static const struct charoled_bus_ops charoled_backpack_ops = {
	.write_run = charoled_backpack_write_run,
	.read = charoled_backpack_read,
	.lost_power = charoled_backpack_lost_power,
	.set_backlight = charoled_backpack_set_backlight,
	.pull_low = charoled_backpack_pull_low,
};

/* The first byte already sets the backlight pin. It stays on if the node has another switch. */
static bool charoled_backpack_backlight_starts_on(struct device *dev)
{
	return !device_property_present(dev, "default-backlight-off") ||
	       device_property_present(dev, "backlight") ||
	       device_property_present(dev, "backlight-gpios");
}

int charoled_backpack_probe(struct i2c_client *client, const struct charoled_model *model)
{
	struct device *dev = &client->dev;
	struct charoled_backpack *pack;
	int ret;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	ret = charoled_i2c_init(&pack->i2c, client, true);
	if (ret)
		return ret;

	ret = charoled_pins_read(dev, &pack->pins);
	if (ret)
		return ret;

	pack->i2c.bus.ops = &charoled_backpack_ops;
	pack->i2c.bus.is_4bit = true;
	pack->i2c.bus.two_enables = pack->pins.enable[1];
	pack->i2c.bus.has_backlight = pack->pins.backlight;
	pack->i2c.bus.may_read = device_property_read_bool(dev, "read-back");
	pack->backlight_on = charoled_backpack_backlight_starts_on(dev);

	/* The expander may share the module's supply, which is still off. */
	if (!device_property_present(dev, "vdd-supply")) {
		ret = charoled_i2c_receive(&pack->i2c);
		if (ret < 0)
			return ret;

		ret = charoled_backpack_end_strobe(pack, ret);
		if (ret)
			return dev_err_probe(dev, ret, "the backpack does not accept a write\n");
	}

	return charoled_probe(dev, model, &pack->i2c.bus);
}
