// SPDX-License-Identifier: GPL-2.0-only
/* /dev/ttyOLED0 is a pty, which exists from the first open to the last close. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "files.h"
#include "run/server.h"
#include "virtual.h"

#define READ_SIZE	4096

/* More than a pty can hold. The limit keeps an endless writer from starving the rest. */
#define MAX_READS	32

static struct watch master = { .fd = -1 };
static struct charoled_client client;

/* tcgetattr() on a pty's master gives the modes of its slave. */
static enum charoled_newline current_newline(void)
{
	struct termios modes;

	if (tcgetattr(master.fd, &modes) || ((modes.c_oflag & OPOST) && (modes.c_oflag & ONLCR)))
		return CHAROLED_NEWLINE_CRLF;
	return CHAROLED_NEWLINE_STRICT;
}

static void master_ready(struct watch *watch)
{
	char bytes[READ_SIZE];
	ssize_t length = 1;

	for (int i = 0; i < MAX_READS && length > 0; i++) {
		length = read(master.fd, bytes, sizeof(bytes));
		if (length < 0 && errno == EAGAIN)
			return;
		client.writer.newline = current_newline();
		if (length > 0)
			virtual_write(&client, bytes, length);
	}
	if (length > 0)
		return;

	/* The slave's last descriptor has been closed. */
	virtual_close(&client);
	events_remove(&master);
}

static int create_pty(void)
{
	struct winsize size = { virtual_config()->rows, virtual_config()->cols };
	int fd = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0)
		return -errno;
	unlockpt(fd);
	ioctl(fd, TIOCSWINSZ, &size);

	client = (struct charoled_client){ };
	master = (struct watch){ fd, master_ready, master_ready };
	events_add(&master);
	return 0;
}

static int tty_open(struct served_file *file)
{
	int flags = (file->flags & (O_ACCMODE | O_NONBLOCK)) | O_NOCTTY | O_CLOEXEC;
	int error = master.fd < 0 ? create_pty() : 0;

	if (error)
		return error;
	file->substitute = ioctl(master.fd, TIOCGPTPEER, flags);
	return file->substitute < 0 ? -errno : 0;
}

void tty_serve(void)
{
	static const struct served_operations operations = { .open = tty_open };

	server_add_file("/dev/ttyOLED0", 0600, &operations, NULL);
}
