// SPDX-License-Identifier: GPL-2.0-only
/*
 * There are three processes, each the parent of the next:
 *
 *   - oledctl itself, which the caller waits for and sends signals to;
 *   - the server, which adopts the program's orphans and can outlive oledctl to serve a daemon;
 *   - the program.
 *
 * A terminal and systemd send their signals to all three, and kill(1) sends its own to oledctl
 * alone. The program must get each just once, or a second one would interrupt its goodbye
 * message. So oledctl passes every signal to the server, which drops those that it got too.
 *
 * The server must forget a signal that it alone got, but oledctl may be slow to report one that
 * both got. So the server sends each of its signals to oledctl, which echoes it after it has
 * reported its own, and the time to forget counts from the echo.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "events.h"
#include "program.h"
#include "protocol.h"
#include "supervise.h"

#define SERVER_NAME	"charoled-server"

/* systemd signals a unit's processes one by one. Two signals this close together are one. */
#define SIGNAL_DELAY	MILLISECONDS(50)
#define SIGNAL_MEMORY	MILLISECONDS(500)

/* Between oledctl and the server a signal is one byte. This bit marks it as an echo. */
#define ECHO_BIT	0x80

/* What the server tells oledctl. */
struct outcome {
	int status;		/* as from wait() */
	bool server_stays;
};

static sigset_t caller_mask;
static pid_t program;		/* 0 if there is none, or it has ended */
static struct outcome outcome;
static bool has_ended;
static struct watch caller;	/* the server's end of the link to oledctl */
static int64_t pass_signal_at[NSIG];
static int64_t own_signal_at[NSIG];	/* NEVER until the echo has come */

static int open_passed_signals(int another)
{
	const int signals[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGTERM, another, 0
	};

	return open_signals(signals);
}

static void end_session(int status)
{
	if (!has_ended)
		outcome.status = status;
	has_ended = true;
	program = 0;
}

void supervise_stop(int exit_status)
{
	end_session(W_EXITCODE(exit_status, 0));
}

static void reap_children(void)
{
	int status;
	pid_t pid;

	while ((pid = waitpid(-1, &status, WNOHANG)) > 0)
		if (pid == program)
			end_session(status);
	outcome.server_stays = !pid;
}

static void send_signal(int link, unsigned char signal)
{
	send(link, &signal, sizeof(signal), MSG_NOSIGNAL);
}

static void own_signal_ready(struct watch *watch)
{
	for (int signal; (signal = take_signal(watch->fd));) {
		if (signal == SIGCHLD) {
			reap_children();
		} else if (own_signal_at[signal] != NEVER) {
			own_signal_at[signal] = NEVER;
			send_signal(caller.fd, signal);
		}
	}
}

/* If oledctl has ended before the program, it was killed, so the program is killed too. */
static void caller_ready(struct watch *watch)
{
	unsigned char signal;

	if (recv(watch->fd, &signal, sizeof(signal), 0) <= 0) {
		signal = SIGKILL;
		events_remove(watch);
	}
	if (signal & ECHO_BIT) {
		if (own_signal_at[signal - ECHO_BIT])
			own_signal_at[signal - ECHO_BIT] = now_ns();
	} else if (!pass_signal_at[signal]) {
		pass_signal_at[signal] = now_ns() + SIGNAL_DELAY;
	}
}

/* A signal to all of oledctl's process group misses a program that has started its own. */
static void pass_signal(int signal)
{
	bool has_got_it = own_signal_at[signal] > pass_signal_at[signal] - SIGNAL_MEMORY;

	if (!program)
		end_session(W_EXITCODE(0, signal));
	else if (!has_got_it)
		kill(program, signal);
	else if (getpgid(program) == program)
		killpg(program, signal);
	pass_signal_at[signal] = 0;
	own_signal_at[signal] = 0;
}

static void serve_once(const struct session *session)
{
	int64_t now = now_ns(), next = session->poll(now);

	for (int signal = 1; signal < NSIG; signal++)
		if (pass_signal_at[signal])
			next = MIN(next, pass_signal_at[signal]);
	events_wait(next);

	/* @now is from before the wait, so the server has read its own signals up to then. */
	for (int signal = 1; signal < NSIG; signal++)
		if (pass_signal_at[signal] && pass_signal_at[signal] <= now)
			pass_signal(signal);
}

/* Otherwise "pkill -f oledctl" would reach the server too, which would then not pass it on. */
static void rename_server(char **arguments)
{
	char *start = program_invocation_name, *end = start;

	for (; *arguments; arguments++)
		end = MAX(end, *arguments + strlen(*arguments));
	program_invocation_name = strdup(program_invocation_short_name);
	program_invocation_short_name = program_invocation_name;

	memset(start, 0, end - start);
	memcpy(start, SERVER_NAME, MIN(strlen(SERVER_NAME), (size_t)(end - start)));
	prctl(PR_SET_NAME, SERVER_NAME);
}

static void start_program(const struct session *session)
{
	struct rlimit files;

	program_prepare();
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	program = fork();
	if (program < 0)
		err(EXIT_FAILURE, "cannot start a process");
	if (!program) {
		if (session->prepare_child)
			session->prepare_child();
		sigprocmask(SIG_SETMASK, &caller_mask, NULL);
		program_execute(session->arguments);
	}
	rename_server(session->arguments);

	/* The server has up to two descriptors for each of the program's. */
	getrlimit(RLIMIT_NOFILE, &files);
	files.rlim_cur = files.rlim_max;
	setrlimit(RLIMIT_NOFILE, &files);
}

static bool finish(const struct session *session)
{
	events_catch_up(NULL);
	return session->finish();
}

/*
 * Whoever reads oledctl's output must not wait for the server. If a standard stream was closed
 * at the start, its number now belongs to one of the server's own, close-on-exec descriptors.
 */
static void serve_orphans(const struct session *session)
{
	int null = open("/dev/null", O_RDWR);

	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (!fcntl(fd, F_GETFD))
			dup2(null, fd);
	while (outcome.server_stays)
		serve_once(session);
	finish(session);
}

static noreturn void be_server(const struct session *session, int link)
{
	static struct watch signals = { .ready = own_signal_ready };

	caller = (struct watch){ link, caller_ready };
	signals.fd = open_passed_signals(SIGCHLD);
	events_add(&caller);
	events_add(&signals);

	session->start();
	if (*session->arguments)
		start_program(session);
	while (!has_ended)
		serve_once(session);

	if (!finish(session) && !outcome.status)
		outcome.status = W_EXITCODE(EXIT_FAILURE, 0);
	outcome.server_stays &= session->serves_orphans;
	send(caller.fd, &outcome, sizeof(outcome), MSG_NOSIGNAL);
	if (outcome.server_stays)
		serve_orphans(session);
	exit(EXIT_SUCCESS);
}

/* Exits or dies of a signal as the program did, because a shell treats the two differently. */
static noreturn void exit_like(int status)
{
	sigset_t fatal;

	if (WIFEXITED(status))
		exit(WEXITSTATUS(status));

	setrlimit(RLIMIT_CORE, &(struct rlimit){ });
	signal(WTERMSIG(status), SIG_DFL);
	sigemptyset(&fatal);
	sigaddset(&fatal, WTERMSIG(status));
	sigprocmask(SIG_UNBLOCK, &fatal, NULL);
	raise(WTERMSIG(status));
	exit(128 + WTERMSIG(status));
}

static noreturn void wait_for_server(pid_t server, int link, int signals)
{
	struct pollfd polled[] = { { link, POLLIN }, { signals, POLLIN } };
	union { unsigned char signal; struct outcome outcome; } message;
	struct iovec whole = { &message, sizeof(message) };
	ssize_t length = sizeof(message.signal);
	int no_descriptor;

	while (length == sizeof(message.signal)) {
		poll(polled, 2, -1);
		for (int signal; (signal = take_signal(signals));)
			if (signal != SIGPIPE)
				send_signal(link, signal);
		if (!polled[0].revents)
			continue;

		length = packet_receive(link, &whole, 1, &no_descriptor, 0);
		if (length == sizeof(message.signal))
			send_signal(link, message.signal | ECHO_BIT);
	}

	/* If the server has failed and sent no outcome, use its own exit status. */
	if (length <= 0)
		waitpid(server, &message.outcome.status, 0);
	else if (!message.outcome.server_stays)
		waitpid(server, NULL, 0);
	exit_like(message.outcome.status);
}

void supervise(const struct session *session)
{
	int signals, link[2];
	pid_t server;

	sigprocmask(SIG_BLOCK, NULL, &caller_mask);
	signal(SIGCHLD, SIG_DFL);
	signals = open_passed_signals(SIGPIPE);
	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, link))
		err(EXIT_FAILURE, "cannot create a socket");

	server = fork();
	if (server < 0)
		err(EXIT_FAILURE, "cannot start a process");
	close(link[!!server]);
	if (server)
		wait_for_server(server, link[0], signals);
	close(signals);
	be_server(session, link[1]);
}
