// SPDX-License-Identifier: GPL-2.0-only
/* No writer can hold up another or use up memory, and every wait can be ended. */

#include <fcntl.h>
#include <limits.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/time.h>
#include <time.h>

#include "kselftest_harness.h"
#include "lib/sim.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"
#define COST_SAMPLES	7

FIXTURE(fairness) {
	pid_t hog;
};

FIXTURE_SETUP(fairness)
{
}

static bool dies(pid_t pid, int signal)
{
	int status;

	return !kill(pid, signal) && waitpid(pid, &status, 0) == pid && WIFSIGNALED(status) &&
	       WTERMSIG(status) == signal;
}

FIXTURE_TEARDOWN(fairness)
{
	if (self->hog)
		EXPECT_TRUE(dies(self->hog, SIGTERM));
	sim_unplug_all();
}

static void ignore(int signal)
{
}

/* It comes early in an OLED's power-up wait of half a second. */
static void signal_soon(int flags)
{
	struct sigaction action = { .sa_handler = ignore, .sa_flags = flags };
	struct itimerval soon = { .it_value.tv_usec = 50000 };

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &soon, NULL);
}

TEST_F(fairness, a_signal_interrupts_fsync)
{
	struct sim *s = sim_plug("nhd-0216szw");

	ASSERT_TRUE(sim_print(s, "text"));
	signal_soon(0);
	EXPECT_EQ(-EINTR, sim_sync(s));
	EXPECT_EQ(0, sim_count(s, "data_writes"));

	signal_soon(SA_RESTART);
	EXPECT_TRUE(sim_shows(s, "text"));
}

TEST_F(fairness, an_interrupted_o_sync_write_is_not_repeated)
{
	struct sim *s = sim_plug("nhd-0216szw");
	int fd = open(s->dev, O_WRONLY | O_SYNC);

	signal_soon(SA_RESTART);
	EXPECT_EQ(4, write(fd, "once", 4));
	EXPECT_EQ(0, sim_count(s, "data_writes"));
	EXPECT_TRUE(sim_shows(s, "once"));
	close(fd);
}

/* Every fsync returns, with its own text on the glass, though the worker is never done. */
TEST_F(fairness, a_writer_that_never_stops_cannot_starve_fsync)
{
	struct sim *s = sim_plug("nhd-0216xz");

	ASSERT_EQ(0, sim_sync(s));
	self->hog = fork();
	for (unsigned int i = 0; !self->hog; i++)
		sim_print(s, "\033[H%08x%08x", i, ~i);

	for (int i = 0; i < 10; i++) {
		/* The writer gets in first, so the worker is busy when fsync comes. */
		usleep(100);
		ASSERT_TRUE(sim_print(s, "\033[2H%d", i));
		EXPECT_TRUE(sim_shows_codes(s, 2, 1, sim_format("%d", i)));
	}
	EXPECT_LT(2 * 10, sim_count(s, "data_writes"));
}

/* Each clear holds the glass back anew. */
TEST_F(fairness, nor_can_one_that_keeps_clearing)
{
	struct sim *s = sim_plug("nhd-0216xz");

	ASSERT_EQ(0, sim_sync(s));
	self->hog = fork();
	while (!self->hog)
		sim_print(s, "\fagain");

	EXPECT_TRUE(sim_comes_to_show(s, "again"));
	EXPECT_TRUE(sim_shows(s, "again"));
}

TEST_F(fairness, random_bytes_stall_nobody)
{
	struct sim *s = sim_plug("nhd-0216xz"), *other = sim_plug("nhd-0216xz");
	pid_t cat;

	ASSERT_EQ(0, sim_sync(other));
	cat = fork();
	if (!cat) {
		dup2(open(s->dev, O_WRONLY), STDOUT_FILENO);
		_exit(execlp("cat", "cat", "/dev/urandom", NULL));
	}

	EXPECT_TRUE(SIM_EVENTUALLY(sim_count(s, "data_writes") > 100));
	EXPECT_EQ(0, sim_set(s, "marquee2", "still here"));
	EXPECT_TRUE(sim_shows_codes(s, 2, 1, "still here"));
	EXPECT_TRUE(sim_print(other, "other") && sim_shows(other, "other"));
	EXPECT_TRUE(dies(cat, SIGINT));

	EXPECT_EQ(0, sim_set(s, "marquee2", "\n"));
	EXPECT_TRUE(sim_print(s, "\033ccalm") && sim_shows(s, "calm"));
	EXPECT_TRUE(sim_clean(s));
}

TEST_F(fairness, a_signal_ends_one_huge_write)
{
	const size_t size = 1 << 30;
	void *zeroes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct sim *s = sim_plug("nhd-0216xz");
	ssize_t written;

	ASSERT_NE(MAP_FAILED, zeroes);
	signal_soon(SA_RESTART);
	written = write(s->fd, zeroes, size);
	EXPECT_LT(0, written);
	EXPECT_GT(size, written);
}

/* The guest's clock counts instructions. */
static long long instructions_so_far(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/*
 * The least of several writes, each to a display at rest. An interrupt is charged to
 * the thread that it lands in, and can cost ten times as much as the write.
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

TEST_F(fairness, a_huge_parameter_costs_no_more_than_a_screenful)
{
	struct sim *s = sim_plug("st7066u size=20x4");

	for (char final = '@'; final <= '~'; final++) {
		EXPECT_GT(3 * cost_of(s, 80, final), cost_of(s, 999999999, final))
			TH_LOG("CSI %c", final);
	}
}

/* The kernel counts down "times" for each allocation that it fails, in any task. */
TEST_F(fairness, write_read_and_fsync_allocate_nothing)
{
	static const char line[] = "\033[2J\033[9999999@Größe ő ♥ \033]0;a title\a\033[2;3H\n";
	int probability = open(FAILSLAB "/probability", O_WRONLY);
	struct sim *s = sim_plug("st7066u size=8x2");
	char text[SIM_TEXT_MAX];
	bool ok;

	ASSERT_EQ(0, sim_sync(s));
	ASSERT_EQ(0, file_write(FAILSLAB "/ignore-gfp-wait", "N"));
	ASSERT_EQ(0, file_write(FAILSLAB "/times", "1000"));

	ok = write(probability, "100", 3) == 3;
	for (int i = 0; ok && i < 100; i++)
		ok = sim_write(s, line, strlen(line)) && pread(s->fd, text, sizeof(text), 0) > 0;
	ok &= sim_write(s, "\fő", 3) && !sim_sync(s);
	ASSERT_EQ(1, write(probability, "0", 1));

	EXPECT_EQ(1000, atoi(file_read(FAILSLAB "/times")));
	EXPECT_EQ(0, file_write(FAILSLAB "/ignore-gfp-wait", "Y"));
	EXPECT_TRUE(ok && sim_shows(s, "ő"));
}

TEST_HARNESS_MAIN
