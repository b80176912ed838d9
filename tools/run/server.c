// SPDX-License-Identifier: GPL-2.0-only
/* Answering the requests of the preloaded library. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "advice.h"
#include "folder.h"
#include "server.h"

/* With the default socket buffers, the kernel takes no longer packet than this. */
#define MAX_PACKET	(256 * 1024)

/* More than a socket can hold. The limit keeps an endless writer from starving the rest. */
#define MAX_CATCH_UP	1024

/* One byte is spare, to end a path. */
union packet {
	uint8_t bytes[MAX_PACKET + 1];
	struct file_request request;
};

static struct served_node *nodes;

void server_add_file(const char *path, mode_t mode, const struct served_operations *operations,
		     void *data)
{
	struct served_node *node = malloc(sizeof(*node) + strlen(path) + 1);

	if (!node)
		err(EXIT_FAILURE, NULL);
	*node = (struct served_node){ nodes, operations, data, mode };
	stpcpy(node->path, path);
	nodes = node;
	folder_add_placeholder(path, mode);
}

static bool is_readable(const struct served_file *file)
{
	return (file->flags & O_ACCMODE) != O_WRONLY;
}

bool is_writable(const struct served_file *file)
{
	return (file->flags & O_ACCMODE) != O_RDONLY;
}

static int take_text(struct served_file *file)
{
	int length = file->node->operations->show(file, file->text);

	file->text_length = MAX(length, 0);
	return length;
}

static int open_file(struct served_file *file, const char *path, int flags)
{
	const struct served_node *node = nodes;
	int error;

	while (node && strcmp(node->path, path))
		node = node->next;
	if (!node)
		return -ENOENT;

	/* sysfs checks an attribute's mode even for root, who can open any placeholder. */
	file->flags = flags;
	if ((is_readable(file) && !(node->mode & 0400)) ||
	    (is_writable(file) && !(node->mode & 0200)))
		return -EACCES;

	file->node = node;
	error = node->operations->open ? node->operations->open(file) : 0;
	if (error) {
		file->node = NULL;
		return error;
	}

	/* stdio reads from the socket without the preloaded library, so put the text there. */
	if (is_readable(file) && node->operations->show && take_text(file) > 0)
		send(file->watch.fd, file->text, file->text_length, MSG_NOSIGNAL);
	file->text_length = 0;
	shutdown(file->watch.fd, SHUT_WR);
	return 0;
}

static int read_text(struct served_file *file, uint8_t *bytes, size_t length, int64_t offset)
{
	uint64_t start = offset == CURRENT_OFFSET ? file->offset : offset;
	int error = !start || !file->text_length ? take_text(file) : 0;

	if (error < 0)
		return error;
	if (start >= file->text_length)
		return 0;

	length = MIN(length, file->text_length - start);
	memcpy(bytes, file->text + start, length);
	if (offset == CURRENT_OFFSET)
		file->offset += length;
	return length;
}

static int read_file(struct served_file *file, const struct file_request *request,
		     struct payload *payload)
{
	const struct served_operations *operations = file->node->operations;
	size_t length = MIN((uint64_t)request->value, MAX_PAYLOAD);
	int result;

	if (!is_readable(file))
		return -EBADF;
	if (operations->show)
		result = read_text(file, payload->bytes, length, request->offset);
	else
		result = operations->read ? operations->read(file, payload->bytes, length) : 0;
	payload->reply_length = MAX(result, 0);
	return result;
}

static int write_file(struct served_file *file, uint8_t *bytes, size_t length, int64_t offset)
{
	int64_t saved_offset = file->offset;
	int result;

	if (!is_writable(file) || !file->node->operations->write)
		return -EBADF;
	if (offset != CURRENT_OFFSET)
		file->offset = offset;
	result = file->node->operations->write(file, bytes, length);
	if (offset != CURRENT_OFFSET)
		file->offset = saved_offset;
	return result;
}

static int64_t seek_file(struct served_file *file, int64_t offset, int64_t whence)
{
	int64_t base = 0;

	if (!file->node->operations->show)
		return -ESPIPE;
	if (whence == SEEK_CUR)
		base = file->offset;
	else if (whence == SEEK_END)
		base = take_text(file);
	else if (whence != SEEK_SET)
		return -EINVAL;

	if (offset < -base || offset > INT32_MAX - base)
		return -EINVAL;
	file->offset = base + offset;
	return file->offset;
}

static int64_t answer_open_file(struct served_file *file, const struct file_request *request,
				struct payload *payload)
{
	const struct served_operations *operations = file->node->operations;

	switch (request->type) {
	case REQUEST_READ:
		return read_file(file, request, payload);
	case REQUEST_WRITE:
		return write_file(file, payload->bytes, payload->length, request->offset);
	case REQUEST_SEEK:
		return seek_file(file, request->offset, request->value);
	case REQUEST_SYNC:
		return operations->sync ? operations->sync(file) : -EINVAL;
	case REQUEST_IOCTL:
		if (!operations->ioctl)
			return -ENOTTY;
		return operations->ioctl(file, request->ioctl, request->value, payload);
	default:
		return -EINVAL;
	}
}

static int64_t answer(struct served_file *file, const struct file_request *request,
		      struct payload *payload)
{
	if (file->node)
		return answer_open_file(file, request, payload);

	payload->bytes[payload->length] = '\0';
	if (request->type == REQUEST_OPEN)
		return open_file(file, (char *)payload->bytes, request->value);
	if (request->type != REQUEST_NOTICE)
		return -EBADF;
	advice_note_path((char *)payload->bytes);
	return 0;
}

static void serve_request(struct served_file *file, union packet *packet, size_t length,
			  int reply_socket)
{
	struct payload payload = {
		.bytes = packet->bytes + sizeof(packet->request),
		.length = length - sizeof(packet->request),
	};
	int64_t result = -EINVAL;
	struct iovec parts[2] = { { &result, sizeof(result) } };

	/* What the program wrote to other files before this request must take effect first. */
	events_catch_up(&file->watch);

	file->substitute = -1;
	if (length >= sizeof(packet->request))
		result = answer(file, &packet->request, &payload);
	parts[1] = (struct iovec){ payload.bytes, payload.reply_length };
	packet_send(reply_socket, parts, 2, file->substitute, MSG_DONTWAIT);
	if (file->substitute >= 0)
		close(file->substitute);
}

/* The writer has already been told that this succeeded, so an error can only be printed. */
static void serve_plain_write(struct served_file *file, uint8_t *bytes, size_t length)
{
	int result = file->node ? write_file(file, bytes, length, CURRENT_OFFSET) : 0;

	if (result < 0)
		warnx("the program's write to %s was refused: %s", file->node->path,
		      strerror(-result));
}

static void close_file(struct served_file *file)
{
	if (file->node && file->node->operations->release)
		file->node->operations->release(file);
	events_remove(&file->watch);
	free(file);
}

/* Returns false if there was no packet. The file may then have been closed. */
static bool serve_packet(struct served_file *file, union packet *packet)
{
	struct iovec whole = { packet->bytes, MAX_PACKET };
	int reply_socket;
	ssize_t length = packet_receive(file->watch.fd, &whole, 1, &reply_socket, 0);

	if (length <= 0) {
		if (!length || errno != EAGAIN)
			close_file(file);
		return false;
	}
	if (reply_socket < 0) {
		serve_plain_write(file, packet->bytes, length);
	} else {
		serve_request(file, packet, length, reply_socket);
		close(reply_socket);
	}
	return true;
}

static void file_ready(struct watch *watch)
{
	static union packet packet;

	serve_packet((struct served_file *)watch, &packet);
}

static bool request_is_next(int socket)
{
	struct iovec byte = { &(char){ 0 }, 1 };
	int reply_socket;

	packet_receive(socket, &byte, 1, &reply_socket, MSG_PEEK);
	if (reply_socket < 0)
		return false;
	close(reply_socket);
	return true;
}

/* This runs during a request, so it needs a buffer of its own and leaves requests alone. */
static void file_catch_up(struct watch *watch)
{
	static union packet packet;
	struct pollfd readable = { .fd = watch->fd, .events = POLLIN };

	for (int i = 0; i < MAX_CATCH_UP; i++)
		if (poll(&readable, 1, 0) <= 0 || request_is_next(watch->fd) ||
		    !serve_packet((struct served_file *)watch, &packet))
			return;
}

static void accept_file(struct watch *listener)
{
	int fd = accept4(listener->fd, NULL, NULL, SOCK_CLOEXEC | SOCK_NONBLOCK);
	struct served_file *file;

	if (fd < 0)
		return;
	file = calloc(1, sizeof(*file));
	if (!file) {
		close(fd);
		return;
	}
	file->watch = (struct watch){ fd, file_ready, file_catch_up };
	events_add(&file->watch);
}

void server_start(void)
{
	static struct watch listener = { .ready = accept_file };
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	folder_create();
	stpcpy(address.sun_path, folder_path(SOCKET_NAME));
	listener.fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	if (listener.fd < 0 || bind(listener.fd, (struct sockaddr *)&address, sizeof(address)) ||
	    listen(listener.fd, SOMAXCONN))
		err(EXIT_FAILURE, "cannot create the socket %s", address.sun_path);
	events_add(&listener);
}
