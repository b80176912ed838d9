// SPDX-License-Identifier: GPL-2.0-only
/* The interface of the kernel's i2c-dev; see Documentation/i2c/dev-interface.rst there. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "bus.h"
#include "server.h"

/* The limits of i2c-dev. */
#define MAX_MESSAGE_LENGTH	8192
#define MAX_ADDRESS		0x7f
#define MAX_TEN_BIT_ADDRESS	0x3ff

/**
 * struct client - one open file
 * @bus: the bus
 * @real: the real bus, or the negative error number that other addresses get without one
 * @address: the target of read(), write() and I2C_SMBUS
 * @ten_bits: I2C_TENBIT is set
 */
struct client {
	struct bus *bus;
	int real;
	uint16_t address;
	bool ten_bits;
};

static int result_of(int result)
{
	return result < 0 ? -errno : result;
}

static bool is_backpack(const struct bus *bus, unsigned long address, bool ten_bits)
{
	return !ten_bits && (address == bus->addresses[0] || address == bus->addresses[1]);
}

static bool talks_to_backpack(const struct client *client)
{
	return is_backpack(client->bus, client->address, client->ten_bits);
}

/* A PCF8574 is at 0x20 to 0x27, and a PCF8574A at 0x38 to 0x3f. */
static void note_other_address(struct bus *bus, unsigned long address)
{
	if (address >> 3 == 0x20 >> 3 || address >> 3 == 0x38 >> 3)
		bus->other_address = address;
}

/* If the display has been removed, this fails as it would with an unplugged backpack. */
static int write_backpack(struct bus *bus, const uint8_t *bytes, size_t length)
{
	int64_t now = now_ns();

	if (bus->mirror.error == -ENODEV)
		return -EREMOTEIO;
	for (size_t i = 0; i < length; i++)
		mirror_write(&bus->mirror, bytes[i], now);
	return length;
}

static int read_backpack(struct bus *bus, uint8_t *bytes, size_t length)
{
	if (bus->mirror.error == -ENODEV)
		return -EREMOTEIO;
	if (length)
		memset(bytes, mirror_read(&bus->mirror), length);
	return length;
}

static int real_ioctl(const struct client *client, unsigned int number, unsigned long argument)
{
	return client->real < 0 ? client->real : result_of(ioctl(client->real, number, argument));
}

/* A setting succeeds even if there is no real bus to pass it on to. */
static int set_option(const struct client *client, unsigned int number, unsigned long value)
{
	return client->real < 0 ? 0 : real_ioctl(client, number, value);
}

static int set_address(struct client *client, unsigned int number, uint64_t address)
{
	int error = 0;

	if (address > (client->ten_bits ? MAX_TEN_BIT_ADDRESS : MAX_ADDRESS))
		return -EINVAL;
	if (!is_backpack(client->bus, address, client->ten_bits)) {
		note_other_address(client->bus, address);
		error = set_option(client, number, address);
	}
	if (!error)
		client->address = address;
	return error;
}

static int64_t get_functions(const struct client *client)
{
	unsigned long functions = 0;

	real_ioctl(client, I2C_FUNCS, (unsigned long)&functions);
	return functions | I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

/* Finds the bytes that follow the command on the wire, and returns how many there are. */
static int smbus_bytes(struct smbus_payload *transfer, uint8_t **bytes)
{
	uint8_t *block = transfer->data.block;

	*bytes = block;
	switch (transfer->size) {
	case I2C_SMBUS_BYTE_DATA:
		return 1;
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		transfer->data.word = htole16(transfer->data.word);
		return 2;
	case I2C_SMBUS_BLOCK_DATA:
		if (transfer->read_write == I2C_SMBUS_READ)
			return -EOPNOTSUPP;
		return block[0] > I2C_SMBUS_BLOCK_MAX ? -EINVAL : 1 + block[0];
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (transfer->size == I2C_SMBUS_I2C_BLOCK_BROKEN &&
		    transfer->read_write == I2C_SMBUS_READ)
			block[0] = I2C_SMBUS_BLOCK_MAX;
		*bytes = block + 1;
		return block[0] > I2C_SMBUS_BLOCK_MAX ? -EINVAL : block[0];
	default:
		return -EOPNOTSUPP;
	}
}

/* A PCF8574 has no registers, so the command byte reaches its pins like any other. */
static int smbus_to_backpack(struct bus *bus, struct smbus_payload *transfer)
{
	bool reads = transfer->read_write == I2C_SMBUS_READ;
	bool is_call = transfer->size == I2C_SMBUS_PROC_CALL;
	uint8_t *bytes;
	int length, result;

	if (transfer->size == I2C_SMBUS_QUICK)
		return write_backpack(bus, NULL, 0);
	if (transfer->size == I2C_SMBUS_BYTE)
		return reads ? read_backpack(bus, &transfer->data.byte, 1) :
			       write_backpack(bus, &transfer->command, 1);

	length = smbus_bytes(transfer, &bytes);
	if (length < 0)
		return length;
	result = write_backpack(bus, &transfer->command, 1);
	if (!reads || is_call)
		write_backpack(bus, bytes, length);
	if (reads || is_call)
		read_backpack(bus, bytes, length);
	return result;
}

static int transfer_smbus(struct client *client, struct payload *payload)
{
	struct smbus_payload transfer;
	struct i2c_smbus_ioctl_data real;
	int result;

	if (payload->length != sizeof(transfer))
		return -EINVAL;
	memcpy(&transfer, payload->bytes, sizeof(transfer));
	if (transfer.read_write != I2C_SMBUS_READ && transfer.read_write != I2C_SMBUS_WRITE)
		return -EINVAL;

	real = (struct i2c_smbus_ioctl_data){
		transfer.read_write, transfer.command, transfer.size, &transfer.data
	};
	if (talks_to_backpack(client))
		result = smbus_to_backpack(client->bus, &transfer);
	else
		result = real_ioctl(client, I2C_SMBUS, (unsigned long)&real);
	if (result < 0)
		return result;

	/* The data of a write may be in memory that the program cannot change. */
	if (transfer.read_write == I2C_SMBUS_READ || transfer.size == I2C_SMBUS_PROC_CALL ||
	    transfer.size == I2C_SMBUS_BLOCK_PROC_CALL) {
		memcpy(payload->bytes, &transfer.data, sizeof(transfer.data));
		payload->reply_length = sizeof(transfer.data);
	}
	return 0;
}

static int unpack_messages(const struct payload *payload, struct i2c_msg *messages, uint64_t count)
{
	size_t used = count * sizeof(struct message_header);

	if (!count || count > I2C_RDWR_IOCTL_MAX_MSGS || used > payload->length)
		return -EINVAL;

	for (size_t i = 0; i < count; i++) {
		struct message_header header;

		memcpy(&header, payload->bytes + i * sizeof(header), sizeof(header));
		if (header.length > MIN(MAX_MESSAGE_LENGTH, payload->length - used))
			return -EINVAL;
		messages[i] = (struct i2c_msg){
			header.address, header.flags, header.length, payload->bytes + used
		};
		used += header.length;
	}
	return 0;
}

static bool is_for_backpack(const struct bus *bus, const struct i2c_msg *message)
{
	return is_backpack(bus, message->addr, message->flags & I2C_M_TEN);
}

/*
 * Transfers the first message if it is for the backpack. Otherwise all messages up to the
 * next such one stay one transfer on the real bus. Returns how many were transferred.
 */
static int transfer_some(struct client *client, struct i2c_msg *messages, unsigned int count)
{
	struct i2c_rdwr_ioctl_data real = { messages, 0 };
	int result;

	while (real.nmsgs < count && !is_for_backpack(client->bus, &messages[real.nmsgs]))
		note_other_address(client->bus, messages[real.nmsgs++].addr);

	if (real.nmsgs)
		result = real_ioctl(client, I2C_RDWR, (unsigned long)&real);
	else if (messages->flags & I2C_M_RD)
		result = read_backpack(client->bus, messages->buf, messages->len);
	else
		result = write_backpack(client->bus, messages->buf, messages->len);
	return result < 0 ? result : (int)MAX(real.nmsgs, 1);
}

static int transfer_messages(struct client *client, uint64_t count, struct payload *payload)
{
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS];
	int result = unpack_messages(payload, messages, count);

	for (unsigned int done = 0; result >= 0 && done < count; done += result)
		result = transfer_some(client, messages + done, count - done);
	if (result < 0)
		return result;

	for (unsigned int i = 0; i < count; i++) {
		if (!(messages[i].flags & I2C_M_RD))
			continue;
		memmove(payload->bytes + payload->reply_length, messages[i].buf, messages[i].len);
		payload->reply_length += messages[i].len;
	}
	return count;
}

static int64_t bus_ioctl(struct served_file *file, unsigned int number, uint64_t value,
			 struct payload *payload)
{
	struct client *client = file->data;

	switch (number) {
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
		return set_address(client, number, value);
	case I2C_TENBIT:
		client->ten_bits = value;
		return set_option(client, number, value);
	case I2C_PEC:
	case I2C_RETRIES:
	case I2C_TIMEOUT:
		return set_option(client, number, value);
	case I2C_FUNCS:
		return get_functions(client);
	case I2C_SMBUS:
		return transfer_smbus(client, payload);
	case I2C_RDWR:
		return transfer_messages(client, value, payload);
	default:
		return -ENOTTY;
	}
}

static int bus_read(struct served_file *file, uint8_t *bytes, size_t length)
{
	struct client *client = file->data;

	length = MIN(length, MAX_MESSAGE_LENGTH);
	if (talks_to_backpack(client))
		return read_backpack(client->bus, bytes, length);
	return client->real < 0 ? client->real : result_of(read(client->real, bytes, length));
}

static int bus_write(struct served_file *file, uint8_t *bytes, size_t length)
{
	struct client *client = file->data;

	length = MIN(length, MAX_MESSAGE_LENGTH);
	if (talks_to_backpack(client))
		return write_backpack(client->bus, bytes, length);
	return client->real < 0 ? client->real : result_of(write(client->real, bytes, length));
}

static int bus_open(struct served_file *file)
{
	struct client *client = calloc(1, sizeof(*client));

	if (!client)
		return -ENOMEM;

	/* Where there is no bus, nothing answers at the other addresses. */
	client->bus = file->node->data;
	client->real = result_of(open(file->node->path, O_RDWR | O_CLOEXEC));
	if (client->real == -ENOENT)
		client->real = -ENXIO;
	file->data = client;
	return 0;
}

static void bus_release(struct served_file *file)
{
	struct client *client = file->data;

	if (client->real >= 0)
		close(client->real);
	free(client);
}

static const struct served_operations bus_operations = {
	.open = bus_open,
	.release = bus_release,
	.read = bus_read,
	.write = bus_write,
	.ioctl = bus_ioctl,
};

void bus_serve(struct bus *bus)
{
	char path[sizeof("/dev/i2c-4294967295")];

	snprintf(path, sizeof(path), "/dev/i2c-%u", bus->number);
	server_add_file(path, 0600, &bus_operations, bus);
}
