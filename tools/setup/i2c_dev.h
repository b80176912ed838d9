/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Transfers through /dev/i2c-N.
 *
 * Anyone may read. A write needs a struct i2c_consent, which records the
 * user's agreement to one bus and one address. Only consent.c makes one.
 */

#ifndef SETUP_I2C_DEV_H
#define SETUP_I2C_DEV_H

#include <stdbool.h>
#include <stdint.h>

/* A Grove LCD has this address. A read can lock it, or the bus, until the power is cut. */
#define I2C_GROVE_ADDRESS	0x3e

struct i2c_reader {
	unsigned int bus;
	unsigned int address;
	int fd;
};

struct i2c_consent {
	unsigned int bus;
	unsigned int address;
};

struct i2c_writer {
	struct i2c_reader reader;
	uint8_t first_byte;	/* what it read before any write, or 0 if it cannot be read */
};

/* These return 0 or a negative errno. */
int i2c_reader_open(struct i2c_reader *reader, unsigned int bus, unsigned int address);
int i2c_reader_read(const struct i2c_reader *reader, uint8_t *bytes, unsigned int count);
void i2c_reader_close(struct i2c_reader *reader);

/* These end the program if a transfer fails, except for the one that says "try". */
struct i2c_writer *i2c_writer_open(const struct i2c_consent *consent);
bool i2c_try_send(const struct i2c_writer *writer, uint8_t byte);
void i2c_send(const struct i2c_writer *writer, uint8_t byte);
uint8_t i2c_receive(const struct i2c_writer *writer);
void i2c_set_register(const struct i2c_writer *writer, uint8_t number, uint8_t value);
uint8_t i2c_get_register(const struct i2c_writer *writer, uint8_t number);

#endif
