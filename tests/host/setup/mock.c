// SPDX-License-Identifier: GPL-2.0-only
/*
 * Linked with oledctl's own objects, this cuts setup off from the machine:
 *
 *	mock-oledctl ROOT SOCKET setup OPTION...
 *
 * Its files are below ROOT, i2c-dev leads to the simulator, and time is the simulator's.
 * Programs, writes to sysfs and each step of writing a file become requests to machine.py
 * on the file descriptor SOCKET. A request and its answer are a line each, with tabs
 * between the fields.
 */

#include <charoled.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "board.h"
#include "real.h"
#include "setup/machine.h"

#define NS_PER_SECOND	1000000000
#define MAX_FDS		64
/* This replaces a newline within a field. */
#define LINE_SEPARATOR	0x1e
/* write() takes at most this much, so that a test can stop setup with a file half written. */
#define MAX_WRITE	200

static FILE *requests, *answers;

static struct {
	unsigned int bus;
	unsigned int address;
} i2c_files[MAX_FDS];

static char *translate(char *text, char from, char to)
{
	for (char *c = text; (c = strchr(c, from)); c++)
		*c = to;
	return text;
}

static char *request(char *fields)
{
	char *answer = NULL;
	size_t size;

	fprintf(requests, "%s\n", translate(fields, '\n', LINE_SEPARATOR));
	fflush(requests);
	while (__real_getdelim(&answer, &size, '\n', answers) < 0) {
		if (feof(answers) || errno != EINTR)
			_exit(EXIT_FAILURE);
		clearerr(answers);
	}
	return translate(strsep(&answer, "\n"), LINE_SEPARATOR, '\n');
}

/* The answer is an errno, or 0. */
static int request_call(char *fields)
{
	errno = atoi(request(fields));
	return errno ? -1 : 0;
}

static void report(const char *occasion)
{
	fflush(stdout);
	fprintf(requests, "%s\t", occasion);
	board_report(requests);
	request(format_text("%s", ""));
}

static void report_end(void)
{
	report("end");
}

int __wrap_main(int argc, char **argv)
{
	if (argc < 4 || strcmp(argv[3], "setup"))
		errx(EXIT_FAILURE, "usage: ROOT SOCKET setup OPTION...");
	machine_set_root(argv[1]);
	requests = fdopen(atoi(argv[2]), "w");
	answers = fdopen(dup(atoi(argv[2])), "r");
	for (char *lines = request(format_text("boards")); lines && *lines;)
		board_command(strsep(&lines, "\n"));
	atexit(report_end);
	argv[2] = argv[0];
	return __real_main(argc - 2, argv + 2);
}

uid_t __wrap_geteuid(void)
{
	return atoi(request(format_text("user")));
}

ssize_t __wrap_getdelim(char **line, size_t *size, int delimiter, FILE *file)
{
	report("question");
	return __real_getdelim(line, size, delimiter, file);
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
	*time = (struct timespec){ board_now_ns / NS_PER_SECOND, board_now_ns % NS_PER_SECOND };
	return 0;
}

int __wrap_clock_nanosleep(clockid_t clock, int flags, const struct timespec *end,
			   struct timespec *left)
{
	long long end_ns = (long long)end->tv_sec * NS_PER_SECOND + end->tv_nsec;

	if (end_ns > board_now_ns)
		board_now_ns = end_ns;
	return 0;
}

bool __wrap_machine_run(const char *const *arguments, char **output)
{
	char *fields = format_text("run"), *answer;

	for (; *arguments; arguments++)
		fields = format_text("%s\t%s", fields, *arguments);
	answer = request(fields);
	if (output)
		*output = answer + 1;
	return *answer == '0';
}

int __wrap_machine_write_attribute(const char *path, const char *value)
{
	return request_call(format_text("attribute\t%s\t%s", path, value));
}

ssize_t __wrap_write(int fd, const void *bytes, size_t size)
{
	if (request_call(format_text("step\twrite")))
		return -1;
	return __real_write(fd, bytes, size < MAX_WRITE ? size : MAX_WRITE);
}

int __wrap_fsync(int fd)
{
	return request_call(format_text("step\tfsync"));
}

int __wrap_rename(const char *from, const char *to)
{
	return request_call(format_text("step\trename")) ? -1 : __real_rename(from, to);
}

int __wrap_charoled_display_open(struct charoled_display **display, const char *which,
				 unsigned int flags)
{
	*display = (struct charoled_display *)which;
	return 0;
}

int __wrap_charoled_display_show(struct charoled_display *display, const char *text,
				 unsigned int flags)
{
	return request_call(format_text("show\t%s\t%s", (const char *)display, text));
}

int __wrap_charoled_display_write(struct charoled_display *display, const void *bytes,
				  size_t length)
{
	return 0;
}

int __wrap_charoled_display_sync(struct charoled_display *display)
{
	return 0;
}

void __wrap_charoled_display_close(struct charoled_display *display)
{
}

int __wrap_machine_open(const char *path, int flags)
{
	int fd = __real_machine_open(path, flags);

	if (fd >= 0 && !strncmp(path, "/dev/i2c-", 9))
		i2c_files[fd].bus = atoi(path + 9);
	return fd;
}

static int message(int fd, bool read, unsigned char *bytes, unsigned int length)
{
	return board_message(i2c_files[fd].bus, i2c_files[fd].address, read, bytes, length);
}

static int smbus(int fd, struct i2c_smbus_ioctl_data *transfer)
{
	unsigned char bytes[] = { transfer->command, transfer->data->byte };
	bool has_data = transfer->size == I2C_SMBUS_BYTE_DATA;
	int ret = 0;

	if (!has_data && transfer->size != I2C_SMBUS_BYTE)
		errx(EXIT_FAILURE, "the mock has no SMBus transfer %u", transfer->size);
	if (transfer->read_write == I2C_SMBUS_WRITE)
		return message(fd, false, bytes, 1 + has_data);
	if (has_data)
		ret = message(fd, false, bytes, 1);
	return ret ?: message(fd, true, &transfer->data->byte, 1);
}

static int i2c_ioctl(int fd, unsigned long command, void *argument)
{
	unsigned int bus = i2c_files[fd].bus;
	const struct i2c_msg *msg;

	switch (command) {
	case I2C_SLAVE:
		i2c_files[fd].address = (unsigned long)argument;
		return machine_has(format_text("/sys/bus/i2c/devices/%u-%04x/driver", bus,
					       i2c_files[fd].address)) ? -EBUSY : 0;
	case I2C_FUNCS:
		*(unsigned long *)argument = board_is_smbus_only(bus) ? 0 : I2C_FUNC_I2C;
		return 0;
	case I2C_SMBUS:
		return smbus(fd, argument);
	case I2C_RDWR:
		msg = ((struct i2c_rdwr_ioctl_data *)argument)->msgs;
		if (board_is_smbus_only(bus))
			return -EOPNOTSUPP;
		return board_message(bus, msg->addr, msg->flags & I2C_M_RD, msg->buf, msg->len);
	}
	errx(EXIT_FAILURE, "the mock has no ioctl %#lx", command);
}

int __wrap_ioctl(int fd, unsigned long command, void *argument)
{
	errno = -i2c_ioctl(fd, command, argument);
	return errno ? -1 : 0;
}
