// SPDX-License-Identifier: GPL-2.0-only
/* The system calls on /dev/oledN. */

#include <sched.h>
#include <sys/param.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "lib/cases.h"

#define ATOMIC_WRITE	4096
#define PAGES		20
/* The second writer's pause lets the first one run, but is shorter than one of its writes. */
#define SECOND_WRITER_PAUSE_US 250
#define CLEAR_DELAY_US	20000
#define FULL_ROW	"0123456789abcdef"

static bool reads(int fd, size_t count, const char *wanted)
{
	char text[SIM_TEXT_MAX] = "";

	return (read(fd, text, count) == (ssize_t)strlen(wanted) && !strcmp(text, wanted)) ||
	       sim_complain("read \"%s\", expected \"%s\"", text, wanted);
}

/* Up to the end of the file: @text, @blanks to fill its row, and then @last_row. */
static bool reads_rest(int fd, const char *text, int blanks, const char *last_row)
{
	return reads(fd, SIM_TEXT_MAX - 1, sim_format("%s%*s\n%s", text, blanks, "", last_row)) &&
	       reads(fd, 1, "");
}

static bool open_changes_nothing(struct sim *s)
{
	static const int flags[] = {
		O_RDONLY, O_WRONLY | O_TRUNC, O_WRONLY | O_APPEND, O_RDWR | O_NONBLOCK | O_SYNC,
	};
	int fds[ARRAY_SIZE(flags)];
	bool ok = sim_print(s, "Kept") && sim_shows(s, "Kept");

	sim_zero(s);
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		fds[i] = open(s->dev, flags[i]);
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		ok &= !close(fds[i]);
	return ok && sim_shows(s, "Kept") && counted(s, "edges", 0, 0);
}

static bool panel_follows_in_background(struct sim *s)
{
	return put(s->fd, FULL_PAGE) && counted(s, "data_writes", 0, 31) &&
	       sim_comes_to_show(s, FULL_PAGE);
}

static bool skips_stale_states(struct sim *s)
{
	for (int line = 1; line <= 100; line++)
		if (!sim_print(s, "line %d\n", line))
			return false;
	return sim_shows(s, "line 99\nline 100") && counted(s, "data_writes", 13, 99);
}

/* Any open file waits for what the others wrote. */
static bool fsync_waits(struct sim *s)
{
	int other = open(s->dev, O_RDONLY);

	return put(s->fd, FULL_PAGE) && !fsync(other) && sim_shows_now(s, FULL_PAGE) &&
	       put(s->fd, "\fagain") && !fdatasync(s->fd) && sim_shows_now(s, "again") &&
	       !close(other);
}

static bool write_waits_with(struct sim *s, int flag)
{
	int fd = open(s->dev, O_WRONLY | flag);

	return put(fd, FULL_PAGE) && sim_shows_now(s, FULL_PAGE) && put(fd, "\f") &&
	       sim_shows_now(s, "") && !close(fd);
}

static bool synchronous_writes_wait(struct sim *s)
{
	return write_waits_with(s, O_SYNC) && write_waits_with(s, O_DSYNC);
}

/* An interrupt can add most of a millisecond, so this takes the least of several times. */
static bool clear_is_delayed(struct sim *s)
{
	long long least_ns = LLONG_MAX;

	for (int i = 0; i < 5; i++) {
		long long start;

		if (!sim_prints_page(s, "Volume 9"))
			return false;

		sim_zero(s);
		start = sim_now();
		if (!put(s->fd, "\f") || usleep(5000) || !put(s->fd, "Volume 8") ||
		    usleep(2 * CLEAR_DELAY_US) || !sim_shows_now(s, "Volume 8") ||
		    !counted(s, "changes", 1, 1))
			return false;
		least_ns = MIN(least_ns, sim_count(s, "changed_ns") - start);
	}
	return within("microseconds", least_ns / 1000, CLEAR_DELAY_US, CLEAR_DELAY_US + 1500);
}

/* Each file completes its own partial character or sequence, at the shared cursor. */
static bool partial_input_belongs_to_its_file(struct sim *s)
{
	int other = open(s->dev, O_WRONLY);

	return put(s->fd, "30\xc2") && sim_shows(s, "30") &&
	       put(other, ".5\033[2") && !fsync(other) && sim_shows_now(s, "30.5") &&
	       put(s->fd, "\xb0") && put(other, ";3Hx") && put(s->fd, "y") &&
	       sim_shows(s, "30.5°\n  xy") && !close(other);
}

static bool takes_long_writes(struct sim *s)
{
	static char text[3 * ATOMIC_WRITE];

	/* The second piece ends inside the last character. */
	memset(text, '\r', 2 * ATOMIC_WRITE);
	memcpy(text + 2 * ATOMIC_WRITE - strlen("21°") + 1, "21°", sizeof("21°"));
	return put(s->fd, text) && sim_shows(s, "21°");
}

static bool takes_vectors(struct sim *s)
{
	struct iovec parts[] = { { "\033[2", 3 }, { "", 0 }, { "Htwo", 4 } };

	return writev(s->fd, parts, ARRAY_SIZE(parts)) == 7 && put(s->fd, "") &&
	       sim_shows(s, "\ntwo");
}

/* Fills the first row with @letter. NULs, which do nothing, spread it over 4096 bytes. */
static bool writes_page(struct sim *s, char letter)
{
	char page[ATOMIC_WRITE] = "\033[H";

	for (int col = 1; col <= s->cols; col++)
		page[col * ATOMIC_WRITE / s->cols - 1] = letter;
	return sim_write(s, page, sizeof(page));
}

static void write_pages(struct sim *s)
{
	s->fd = open(s->dev, O_WRONLY);
	for (int page = 0; page < PAGES; page++)
		if (!writes_page(s, page % 2 ? 'B' : 'A'))
			_exit(EXIT_FAILURE);
	_exit(EXIT_SUCCESS);
}

/* Moves the cursor to row 2. Returns the letter in row 1, or 0 if that row has a mixture. */
static char write_between(struct sim *s)
{
	char row[SIM_MAX_COLS];

	usleep(SECOND_WRITER_PAUSE_US);
	if (!put(s->fd, "\033[2H*") || pread(s->fd, row, s->cols, 0) != s->cols)
		return 0;
	return memcmp(row, row + 1, s->cols - 1) ? 0 : row[0];
}

static bool set_policy(int policy)
{
	return !sched_setscheduler(0, policy, &(struct sched_param){ policy == SCHED_FIFO });
}

/* The second writer has real-time priority, so it runs whenever the driver drops its lock. */
static bool writes_are_atomic(struct sim *s)
{
	int pages_seen = 0, mixed = 0, status = -1;
	pid_t writer = fork();
	char last = ' ';

	if (!writer)
		write_pages(s);
	if (writer < 0 || !set_policy(SCHED_FIFO))
		return false;

	while (!waitpid(writer, &status, WNOHANG)) {
		char letter = write_between(s);

		mixed += !letter;
		pages_seen += letter != last;
		last = letter;
	}
	return set_policy(SCHED_OTHER) && !status && sim_shows(s, "BBBBBBBBBBBBBBBB\n*") &&
	       equals("mixed rows", mixed, 0) && within("pages", pages_seen, PAGES / 2, PAGES);
}

/* No font has the last character, so the panel shows a fallback. */
static bool reads_stored_characters(struct sim *s)
{
	return put(s->fd, "a\\é€\uf041漢\n" FULL_ROW) &&
	       sim_shows(s, "a\\é€A?\n" FULL_ROW) &&
	       reads_rest(s->fd, "a\\é€\uf041漢", 10, FULL_ROW "\n");
}

static bool short_reads_see_one_screen(struct sim *s)
{
	return put(s->fd, "éold\n" FULL_ROW) && reads(s->fd, 1, "\xc3") &&
	       put(s->fd, "\fnew") && reads_rest(s->fd, "\xa9old", 12, FULL_ROW "\n") &&
	       !lseek(s->fd, 0, SEEK_SET) && reads(s->fd, 3, "new");
}

static bool writes_ignore_offset(struct sim *s)
{
	return lseek(s->fd, 17, SEEK_SET) == 17 && put(s->fd, "one") &&
	       pwrite(s->fd, "two", 3, 9) == 3 && sim_shows(s, "onetwo") &&
	       reads_rest(s->fd, "", 16, "");
}

/* "tee -a" and Python open a file in this way, and fail if they cannot seek to its end. */
static bool stdio_appends(struct sim *s)
{
	FILE *file = fopen(s->dev, "a");

	return file && fputs("more", file) >= 0 && !fclose(file) && sim_shows(s, "more") &&
	       lseek(s->fd, 0, SEEK_END) == s->rows * (s->cols + 1) && reads(s->fd, 1, "");
}

static bool is_no_tty(struct sim *s)
{
	struct winsize size = { .ws_row = 1, .ws_col = 1 };

	return !isatty(s->fd) && fails_with(ioctl(s->fd, TIOCSWINSZ, &size), ENOTTY);
}

static bool refuses_bad_addresses(struct sim *s)
{
	void *nowhere = (void *)(uintptr_t)s->cols;

	return fails_with(write(s->fd, nowhere, 1), EFAULT) &&
	       fails_with(read(s->fd, nowhere, 1), EFAULT) &&
	       fails_with(ioctl(s->fd, TIOCGWINSZ, nowhere), EFAULT) && sim_shows(s, "");
}

/*
 * The update takes longer than this task's deadline of 5 ms. So when fsync() wakes the
 * task, SCHED_DEADLINE keeps it from running until its next period, a second later.
 */
static void sync_and_wake_late(struct sim *s)
{
	struct {
		u32 size, policy;
		u64 flags;
		u32 nice, priority;
		u64 runtime, deadline, period;
	} attr = {
		.size = sizeof(attr), .policy = SCHED_DEADLINE,
		.runtime = 5000000, .deadline = 5000000, .period = 1000000000,
	};

	_exit(syscall(SYS_sched_setattr, 0, &attr, 0) || !put(s->fd, FULL_PAGE) || fsync(s->fd));
}

/* A later update fails before the caller of fsync gets to run. */
static bool fsync_has_its_own_result(struct sim *s)
{
	pid_t child;
	int status;

	if (!starts_cleanly(s))
		return false;

	child = fork();
	if (!child)
		sync_and_wake_late(s);
	if (!sim_comes_to_show(s, FULL_PAGE) || usleep(100000))
		return false;

	sim_control(s, "fail 0 -1");
	return put(s->fd, "\033[Hx") && sim_sync(s) == -EIO && !waitpid(child, &status, WNOHANG) &&
	       waitpid(child, &status, 0) == child && equals("its status", status, 0);
}

static const struct display_case cases[] = {
	{ "open and close send nothing", open_changes_nothing, "nhd-0216szw" },
	{ "write returns first, and the panel follows", panel_follows_in_background },
	{ "the panel skips what is out of date", skips_stale_states },
	{ "fsync and fdatasync wait for the panel", fsync_waits },
	{ "O_SYNC and O_DSYNC wait for the panel", synchronous_writes_wait },
	{ "a clear is shown after 20 ms, with the text that followed it", clear_is_delayed },
	{ "half a character or sequence belongs to its file", partial_input_belongs_to_its_file },
	{ "a long write is taken whole", takes_long_writes },
	{ "so are a vector and an empty write", takes_vectors },
	{ "4096 bytes apply at once", writes_are_atomic },
	{ "read gives the stored characters, and ends", reads_stored_characters },
	{ "short reads see one screen, until a seek to 0", short_reads_see_one_screen },
	{ "writes neither use nor move the offset", writes_ignore_offset },
	{ "stdio can append", stdio_appends },
	{ "it is no tty", is_no_tty },
	{ "a bad address is EFAULT", refuses_bad_addresses },
	{ "fsync has the result of its own update", fsync_has_its_own_result, "ws0010 bus=spi" },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
