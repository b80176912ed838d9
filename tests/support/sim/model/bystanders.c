// SPDX-License-Identifier: GPL-2.0-only
/* Other I2C devices that use the addresses of character displays. Their messages are counted. */

#include "model.h"

/* An AHT20 that is idle and calibrated. Its last measurement follows the status. */
static const u8 sim_sensor_bytes[] = { 0x1c, 0x6b, 0x3f, 0x25, 0xd8, 0x90, 0x4e };

/* The status of an SSD1306 whose panel is off. */
#define SIM_PIXEL_OLED_STATUS	0x43

/* A PCF8574 with a relay on each line. A low line closes its relay. */
static void sim_relays_write(struct sim *sim, unsigned int index, u8 byte)
{
	sim->bystanders.closed_relays = ~byte;
}

static u8 sim_relays_read(struct sim *sim)
{
	return ~sim->bystanders.closed_relays;
}

static bool sim_sensor_answers(struct sim *sim, bool read)
{
	sim->bystanders.sensor_byte = 0;
	return true;
}

static u8 sim_sensor_read(struct sim *sim)
{
	return sim_sensor_bytes[sim->bystanders.sensor_byte++ % sizeof(sim_sensor_bytes)];
}

static u8 sim_pixel_oled_read(struct sim *sim)
{
	return SIM_PIXEL_OLED_STATUS;
}

static const struct sim_i2c_target sim_bystander_targets[SIM_BYSTANDERS] = {
	[SIM_RELAYS] = { .write = sim_relays_write, .read = sim_relays_read },
	[SIM_SENSOR] = { .answers = sim_sensor_answers, .read = sim_sensor_read },
	[SIM_PIXEL_OLED] = { .read = sim_pixel_oled_read },
};

/* Returns the bystander at @address, if there is one. A write of no bytes counts too. */
const struct sim_i2c_target *sim_address_bystander(struct sim *sim, u16 address, bool read)
{
	for (unsigned int kind = 0; address && kind < SIM_BYSTANDERS; kind++) {
		const struct sim_i2c_target *target = &sim_bystander_targets[kind];

		if (address != sim->bystanders.addresses[kind])
			continue;
		sim_count(sim, read ? SIM_BYSTANDER_READS : SIM_BYSTANDER_WRITES);
		return !target->answers || target->answers(sim, read) ? target : NULL;
	}
	return NULL;
}
