// SPDX-License-Identifier: GPL-2.0-only
/* No writer can hold up another or use up memory, and every wait can be ended. */

#include <signal.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>

#include "lib/cases.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"
#define COST_SAMPLES	7

static bool dies(pid_t pid, int signal)
{
	int status;

	return !kill(pid, signal) && waitpid(pid, &status, 0) == pid && WIFSIGNALED(status) &&
	       WTERMSIG(status) == signal;
}

static void ignore(int signal)
{
}

/* The signal comes early in the half second for which the driver lets an OLED power up. */
static void signal_soon(int flags)
{
	struct sigaction action = { .sa_handler = ignore, .sa_flags = flags };
	struct itimerval soon = { .it_value.tv_usec = 50000 };

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &soon, NULL);
}

static bool signal_interrupts_fsync(struct sim *s)
{
	signal_soon(0);
	if (!sim_print(s, "text") || !sim_sync_gives(s, -EINTR) || !counted(s, "data_writes", 0, 0))
		return false;

	signal_soon(SA_RESTART);
	return sim_shows(s, "text");
}

static bool interrupted_write_is_not_repeated(struct sim *s)
{
	int fd = open(s->dev, O_WRONLY | O_SYNC);

	signal_soon(SA_RESTART);
	return write(fd, "once", 4) == 4 && counted(s, "data_writes", 0, 0) &&
	       sim_shows(s, "once") && !close(fd);
}

/* Each fsync() must return with its own text shown, although the worker always has more to do. */
static bool writer_cannot_starve_fsync(struct sim *s)
{
	pid_t writer = fork();
	bool ok = true;

	for (unsigned int i = 0; !writer; i++)
		sim_print(s, "\033[H%08x%08x", i, ~i);

	for (int i = 0; ok && i < 10; i++) {
		/*
		 * Let the other writer run first, so that the worker is busy when fsync()
		 * is called.
		 */
		usleep(100);
		ok = sim_print(s, "\033[2H%d", i) && sim_shows_codes(s, 2, 1, sim_format("%d", i));
	}
	return dies(writer, SIGTERM) && ok && counted(s, "data_writes", 2 * 10 + 1, LLONG_MAX);
}

/* Each clear asks for a new clear delay. */
static bool clearing_cannot_starve_fsync(struct sim *s)
{
	pid_t writer = fork();
	bool ok;

	while (!writer)
		sim_print(s, "\fagain");

	ok = sim_comes_to_show(s, "again") && sim_shows(s, "again");
	return dies(writer, SIGTERM) && ok;
}

static bool random_bytes_stall_nobody(struct sim *s)
{
	struct sim *other = sim_plug("nhd-0216xz");
	pid_t cat = sim_sync(other) ? -1 : fork();
	bool ok;

	if (cat < 0)
		sim_bail("cannot start cat");
	if (!cat) {
		dup2(open(s->dev, O_WRONLY), STDOUT_FILENO);
		_exit(execlp("cat", "cat", "/dev/urandom", NULL));
	}

	ok = SIM_EVENTUALLY(sim_count(s, "data_writes") > 100) &&
	     sim_takes(s, "marquee2", "still here") && sim_shows_codes(s, 2, 1, "still here") &&
	     sim_prints_page(other, "other");
	ok &= dies(cat, SIGINT);
	sim_unplug(other);
	return ok && sim_takes(s, "marquee2", "") && sim_print(s, "\033ccalm") &&
	       sim_shows(s, "calm");
}

static bool signal_ends_a_huge_write(struct sim *s)
{
	const size_t size = 1 << 30;
	void *zeroes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	signal_soon(SA_RESTART);
	return zeroes != MAP_FAILED && within("bytes", write(s->fd, zeroes, size), 1, size - 1);
}

/* The guest's clock counts instructions. */
static long long instructions_so_far(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/*
 * Returns the lowest cost of several writes, each to an idle display. An interrupt is
 * charged to the thread that it interrupts, and can cost ten times as much as the write.
 */
static long long cost_of(struct sim *s, int parameter, char final)
{
	long long least = LLONG_MAX;
	char text[256], *at = text;

	for (int i = 0; i < 8; i++)
		at += sprintf(at, "\033[Hx\033[%09d%c", parameter, final);

	for (int i = 0; i < COST_SAMPLES; i++) {
		long long start = instructions_so_far();
		bool written = sim_write(s, text, at - text);
		long long cost = instructions_so_far() - start;

		if (!written || sim_sync(s))
			sim_bail("%s does not take CSI %d %c", s->dev, parameter, final);
		least = MIN(least, cost);
	}
	return least;
}

static bool huge_parameter_costs_a_screenful(struct sim *s)
{
	for (char final = '@'; final <= '~'; final++)
		if (!within("cost", cost_of(s, 999999999, final), 0, 3 * cost_of(s, 80, final)))
			return sim_complain("for CSI %c", final);
	return true;
}

/* The kernel counts down "times" for each allocation that it fails, in any task. */
static bool allocates_nothing(struct sim *s)
{
	static const char line[] = "\033[2J\033[9999999@Größe ő ♥ \033]0;a title\a\033[2;3H\n";
	int probability = open(FAILSLAB "/probability", O_WRONLY);
	char text[SIM_TEXT_MAX];
	bool ok;

	ok = !file_write(FAILSLAB "/ignore-gfp-wait", "N") &&
	     !file_write(FAILSLAB "/times", "1000") && write(probability, "100", 3) == 3;
	for (int i = 0; ok && i < 100; i++)
		ok = sim_write(s, line, strlen(line)) && pread(s->fd, text, sizeof(text), 0) > 0;
	ok &= sim_write(s, "\fő", 3) && !sim_sync(s);
	if (write(probability, "0", 1) != 1 || file_write(FAILSLAB "/ignore-gfp-wait", "Y"))
		sim_bail("cannot stop the fault injection");

	return ok && within("allocations", 1000 - atoi(file_read(FAILSLAB "/times")), 0, 0) &&
	       sim_shows(s, "ő");
}

static const struct display_case cases[] = {
	{ "a signal interrupts fsync", signal_interrupts_fsync, "nhd-0216szw" },
	{ "an interrupted O_SYNC write is not repeated", interrupted_write_is_not_repeated,
	  "nhd-0216szw" },
	{ "a signal ends one huge write", signal_ends_a_huge_write, "nhd-0216xz" },
	{ "a writer that never stops cannot starve fsync", writer_cannot_starve_fsync },
	{ "a writer that keeps clearing cannot starve fsync", clearing_cannot_starve_fsync },
	{ "random bytes stall nobody", random_bytes_stall_nobody },
	{ "write, read and fsync allocate nothing", allocates_nothing },
	{ "a huge parameter costs no more than a screenful", huge_parameter_costs_a_screenful,
	  "st7066u size=20x4" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
