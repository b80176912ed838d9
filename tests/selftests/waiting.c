// SPDX-License-Identifier: GPL-2.0-only
/* A program with a fast timer can wait for the display while another program keeps writing. */

#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <termios.h>

#include "lib/cases.h"

/* A page takes about 70 ms, which is several ticks. */
#define SLOW_DISPLAY	"nhd-0216xz +instruction-time-us=2000"
#define TICK_US		10000
/* The timer stops after this many ticks, so that a call which is starved ends too. */
#define MAX_TICKS	200

static sig_atomic_t ticks;

static void set_timer(long us)
{
	setitimer(ITIMER_REAL, &(struct itimerval){ { .tv_usec = us }, { .tv_usec = us } }, NULL);
}

static void tick(int signal)
{
	if (__atomic_add_fetch(&ticks, 1, __ATOMIC_RELAXED) == MAX_TICKS)
		set_timer(0);
}

static pid_t start_writer(int fd)
{
	pid_t writer = fork();

	for (unsigned int i = 0; !writer; i++) {
		dprintf(fd, "\033[H%08x%08x", i * 0x11111111, ~(i * 0x11111111));
		usleep(1000);
	}
	return writer;
}

/* Writes to @fd, and expects the text on the display as soon as @wait returns. */
static bool finishes(struct sim *s, int fd, int flags, int (*wait)(int fd))
{
	struct sim_panel panel;
	pid_t writer;
	int result;

	if (!starts_cleanly(s))
		return false;

	writer = start_writer(fd);
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = tick, .sa_flags = flags }, NULL);
	usleep(5000);
	__atomic_store_n(&ticks, 0, __ATOMIC_RELAXED);
	set_timer(TICK_US);
	result = !put(fd, "\033[2Hwaited for") || wait(fd);
	set_timer(0);
	panel = sim_look(s);

	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	return !result && !memcmp(panel.codes[1], "waited for", 10) &&
	       within("ticks", __atomic_load_n(&ticks, __ATOMIC_RELAXED), 2, MAX_TICKS / 4);
}

/* Python repeats a call after EINTR in this way. */
static int fsync_again_after_eintr(int fd)
{
	return TEMP_FAILURE_RETRY(fsync(fd));
}

static int set_modes_after_draining(int fd)
{
	struct termios modes;

	return tcgetattr(fd, &modes) || tcsetattr(fd, TCSADRAIN, &modes);
}

static bool restarted_fsync(struct sim *s)
{
	return finishes(s, s->fd, SA_RESTART, fsync);
}

static bool repeated_fsync(struct sim *s)
{
	return finishes(s, s->fd, 0, fsync_again_after_eintr);
}

static bool restarted_drain(struct sim *s)
{
	int tty = sim_open_tty(s);

	return finishes(s, tty, SA_RESTART, set_modes_after_draining) && !close(tty);
}

static const struct display_case cases[] = {
	{ "fsync with SA_RESTART", restarted_fsync, SLOW_DISPLAY },
	{ "fsync, repeated after EINTR", repeated_fsync },
	{ "tcsetattr with TCSADRAIN and SA_RESTART", restarted_drain },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
