// SPDX-License-Identifier: GPL-2.0-only
/* Looks for displays on the I2C buses. Nothing here writes to a device. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "existing.h"
#include "identify.h"
#include "machine.h"
#include "scan.h"

#define HINT_BYTES		4
#define LAST_ADDRESS		0x3f
/* What a backpack of the usual kind reads on P0 to P3 after power-on. */
#define FRESH_BACKPACK_NIBBLE	0x7

/* The names of the buses that lead to a monitor. HDCP answers there at 0x3a. */
#define VIDEO_BUS_NAMES	"*@(ddc|gmbus|hdmi|amdgpu|radeon|nvidia|nvkm|aux )*"

const char *bus_folder(unsigned int bus)
{
	return format_text("/sys/bus/i2c/devices/i2c-%u", bus);
}

const char *bus_name(unsigned int bus)
{
	return machine_read_line(format_text("%s/name", bus_folder(bus)));
}

static bool is_video_bus(unsigned int bus)
{
	const char *adapter = machine_resolve(bus_folder(bus)) ?: "";

	for (char **link = machine_glob("/sys/class/drm/*/ddc"); *link; link++)
		if (!strcmp(machine_resolve(*link) ?: "none", adapter))
			return true;
	return setup_matches(bus_name(bus), VIDEO_BUS_NAMES);
}

/* The overlay turns the bus on at each boot, so config.txt needs no line for it. */
static void turn_header_bus_on(const struct setup_options *options)
{
	bool wants_i2c = options->address || options->bus == PI_HEADER_BUS;

	if (options->dry_run) {
		puts("I2C is off, and --dry-run turns nothing on. To turn it on, run\n"
		     "  sudo dtparam i2c_arm=on");
		return;
	}
	if (!wants_i2c) {
		puts("I2C is off. A display that is wired to SDA and SCL (GPIO 2 and 3) needs it.");
		if (!ask_yes_no("Turn it on?", true, "--yes"))
			return;
	}
	if (MACHINE_RUN("dtparam", "i2c_arm=on") && machine_wait_for(bus_folder(PI_HEADER_BUS)))
		puts("Turned I2C on.");
	else
		puts("I2C cannot be turned on while this system runs. Add dtparam=i2c_arm=on\n"
		     "to config.txt, reboot, and run setup again.");
}

/* No overlay loads i2c-dev. */
static void require_device_node(const struct setup_options *options, unsigned int bus)
{
	const char *path = format_text("/dev/i2c-%u", bus);

	if (machine_has(path))
		return;
	if (options->dry_run)
		errx(EXIT_FAILURE, "there is no %s, and --dry-run turns nothing on.\n"
		     "Run 'sudo modprobe i2c-dev' first.", path);
	if (!MACHINE_RUN("modprobe", "i2c-dev") || !machine_wait_for(path))
		errx(EXIT_FAILURE, "there is no %s: the kernel needs the module i2c-dev", path);
}

static int compare_numbers(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/* Lists the bus that --bus names, or else all that do not lead to a monitor. */
void scan_find_buses(const struct plan *plan, struct bus_list *buses)
{
	const struct setup_options *options = plan->options;

	if (plan->config && (options->bus < 0 || options->bus == PI_HEADER_BUS) &&
	    !machine_has(bus_folder(PI_HEADER_BUS)))
		turn_header_bus_on(options);

	buses->count = 0;
	for (char **folder = machine_glob("/sys/bus/i2c/devices/i2c-[0-9]*"); *folder; folder++) {
		int bus = atoi(basename(*folder) + strlen("i2c-"));

		if (options->bus < 0 ? is_video_bus(bus) : bus != options->bus)
			continue;
		if (buses->count == MAX_BUSES)
			errx(EXIT_USAGE, "there are too many I2C buses; name one with --bus");
		require_device_node(options, bus);
		buses->numbers[buses->count++] = bus;
	}
	qsort(buses->numbers, buses->count, sizeof(*buses->numbers), compare_numbers);
	if (options->bus >= 0 && !buses->count)
		errx(EXIT_FAILURE, "there is no I2C bus %d", options->bus);
}

static int read_hint(unsigned int bus, unsigned int address, uint8_t *bytes)
{
	struct i2c_reader reader;
	int error = i2c_reader_open(&reader, bus, address);

	if (error)
		return error;
	error = i2c_reader_read(&reader, bytes, HINT_BYTES);
	i2c_reader_close(&reader);
	return error;
}

/* A PCF8574 answers every byte of a read with the levels of its pins. */
static bool are_equal(const uint8_t *bytes)
{
	return !memcmp(bytes, bytes + 1, HINT_BYTES - 1);
}

/* From 0x38 on, a display that is not an OLED has a PCF8574A, whose bytes are all equal. */
static bool is_sensor_hint(unsigned int address, const uint8_t *bytes)
{
	return address >= 0x38 && !is_oled_address(address) && !are_equal(bytes);
}

bool scan_reads_like_a_sensor(unsigned int bus, unsigned int address)
{
	uint8_t bytes[HINT_BYTES];

	return address != I2C_GROVE_ADDRESS && !read_hint(bus, address, bytes) &&
	       is_sensor_hint(address, bytes);
}

/* No read proves that a device is a display, so these are only hints. */
static const char *describe_hint(unsigned int address, const uint8_t *bytes)
{
	if (is_sensor_hint(address, bytes))
		return "probably a sensor, not a display";
	if (are_equal(bytes) && (bytes[0] & 0xf) == FRESH_BACKPACK_NIBBLE)
		return "probably an LCD backpack";
	if (are_equal(bytes) && bytes[0] == 0xff)
		return "all its pins are high, as on an idle RELAY BOARD";
	if (is_oled_address(address))
		return "a character OLED or a pixel OLED";
	return "an LCD backpack, or some other device";
}

/* Sets @label if there is a candidate. Returns the error of a read that failed, or 0. */
static int look_at(unsigned int bus, unsigned int address, const char **label)
{
	const struct existing *existing = existing_on_i2c(bus, address);
	const char *holder = existing_holder(bus, address);
	uint8_t bytes[HINT_BYTES];
	int error;

	if (existing) {
		*label = existing_label(existing);
		return 0;
	}
	if (holder)
		printf("Skipping 0x%02x on bus %u, because %s uses it.\n", address, bus, holder);
	if (holder || address == I2C_GROVE_ADDRESS)
		return 0;

	error = read_hint(bus, address, bytes);
	if (!error)
		*label = describe_hint(address, bytes);
	return error;
}

/* Adds to the list that ends at @last, and returns its new end. */
static struct candidate **scan_bus(unsigned int bus, unsigned int only_address,
				   struct candidate **last)
{
	for (unsigned int address = 0; address <= LAST_ADDRESS; address++) {
		const char *label = NULL;

		if (only_address ? address != only_address : !is_display_address(address))
			continue;
		/* The bus is stuck, so every other address would time out too. */
		if (look_at(bus, address, &label) == -ETIMEDOUT) {
			printf("Bus %u does not respond: SDA or SCL may be held low.\n", bus);
			break;
		}
		if (!label)
			continue;
		*last = allocate(1, sizeof(**last));
		**last = (struct candidate){ bus, address, label, NULL };
		last = &(*last)->next;
	}
	return last;
}

/* Tries every address that a display can have, or @only_address if that is not 0. */
struct candidate *scan_buses(const struct bus_list *buses, unsigned int only_address)
{
	struct candidate *candidates = NULL, **last = &candidates;

	for (unsigned int i = 0; i < buses->count; i++)
		last = scan_bus(buses->numbers[i], only_address, last);
	return candidates;
}
