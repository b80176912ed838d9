// SPDX-License-Identifier: GPL-2.0-only
/* The system calls on /dev/ttyOLEDN. */

#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <termios.h>

#include "lib/cases.h"

#define FLOOD_LINES	4000

static int tty = -1;

/* Each case begins with this, so that it finds the default modes. */
static bool reopen(struct sim *s)
{
	close(tty);
	tty = sim_open_tty(s);
	return tty >= 0;
}

static bool clear_output_flags(tcflag_t flags)
{
	struct termios modes;

	if (tcgetattr(tty, &modes))
		return false;
	modes.c_oflag &= ~flags;
	return !tcsetattr(tty, TCSANOW, &modes);
}

static bool has_the_size(struct sim *s)
{
	struct winsize same = { .ws_row = 2, .ws_col = 16 }, other = { .ws_row = 24, .ws_col = 80 };

	return reopen(s) && isatty(tty) && size_is(tty, 16, 2) && !ioctl(tty, TIOCSWINSZ, &same) &&
	       fails_with(ioctl(tty, TIOCSWINSZ, &other), EINVAL) && size_is(tty, 16, 2);
}

/* The first line feed is still in the queue when the modes change. */
static bool is_strict_without(struct sim *s, tcflag_t flag)
{
	return reopen(s) && put(tty, "\fa\nb") && clear_output_flags(flag) && put(tty, "\n") &&
	       sim_shows(s, "b") && put(tty, "c") && sim_shows(s, "b\n c");
}

static bool line_feed_can_be_strict(struct sim *s)
{
	return is_strict_without(s, ONLCR) && is_strict_without(s, OPOST) &&
	       sim_print(s, "\fd\ne\n") && sim_shows(s, "d\ne");
}

static bool crash_leaves_no_modes(struct sim *s)
{
	return reopen(s) && clear_output_flags(ONLCR) &&
	       put(tty, "\033(0\033[?7l\033[4h\033]0;title") && reopen(s) &&
	       put(tty, "0123456789abcdefgh\n") && sim_shows(s, "0123456789abcdef\ngh");
}

static bool screen_modes_outlast_a_close(struct sim *s)
{
	return reopen(s) && put(tty, "\033[?25h") && reopen(s) &&
	       sim_shows_cursor(s, 1, 1, "underline");
}

static bool takes_speed_and_parity(struct sim *s)
{
	struct termios modes;

	if (!reopen(s) || tcgetattr(tty, &modes) || cfsetspeed(&modes, B300))
		return false;

	modes.c_cflag = (modes.c_cflag & ~CSIZE) | CS7 | PARENB;
	return !tcsetattr(tty, TCSADRAIN, &modes) && !tcgetattr(tty, &modes) &&
	       cfgetospeed(&modes) == B300 && (modes.c_cflag & PARENB) && put(tty, "é") &&
	       sim_shows(s, "é") && reopen(s) && !tcgetattr(tty, &modes) &&
	       !(modes.c_cflag & PARENB);
}

static bool tcdrain_waits(struct sim *s)
{
	return reopen(s) && put(tty, "\f" FULL_PAGE) && !tcdrain(tty) &&
	       sim_shows_now(s, FULL_PAGE);
}

static bool keeps_order_with_device_and_sysfs(struct sim *s)
{
	return reopen(s) && put(tty, "a") && sim_print(s, "b") && put(tty, "c") &&
	       !strncmp(file_read(s->dev), "abc ", 4) && put(tty, "d") &&
	       !sim_set(s, "cursor_position", "2 1") && put(tty, "e") && sim_shows(s, "abcd\ne");
}

/* As "clear >tty; echo >tty" does. */
static bool close_does_not_blink(struct sim *s)
{
	if (!reopen(s) || !put(tty, "Volume 9") || !sim_shows(s, "Volume 9"))
		return false;

	sim_zero(s);
	return put(tty, "\f") && reopen(s) && !usleep(5000) && put(tty, "Volume 8") &&
	       sim_shows(s, "Volume 8") && counted(s, "changes", 1, 1);
}

static bool has_no_input(struct sim *s)
{
	return reopen(s) && put(tty, "\033[6n\033[c") && clear_output_flags(0) &&
	       !poll(&(struct pollfd){ tty, POLLIN }, 1, 1000) && sim_shows(s, "");
}

/*
 * The tty must not pass on the CR that ONLCR adds. It would erase the row in charlcd, and
 * become a row of the glyph in pertelian.
 */
static bool obeys_the_dialect(struct sim *s)
{
	static const u8 dots[] = { 1, 10, 13, 10, 9, 4, 27, 8 };
	bool ok = reopen(s) && !sim_set(s, "dialect", "charlcd") &&
		  put(tty, "one\ntwo\033[Lx5;!") && sim_shows(s, "one\ntwo  !") &&
		  !sim_set(s, "dialect", "pertelian") &&
		  put(tty, "\376\110\001\n\r\n\t\004\033\b\376\200\001") &&
		  sim_shows_dots(s, 1, 1, dots);

	return !sim_set(s, "dialect", "vt100") && !sim_set(s, "glyph1", "\n") && ok;
}

static bool loses_nothing_of_a_flood(struct sim *s)
{
	static char text[FLOOD_LINES * sizeof("line 0000\n")];
	char *end = text;

	for (int line = 1; line <= FLOOD_LINES; line++)
		end += sprintf(end, "line %d\n", line);
	return reopen(s) && put(tty, text) && sim_comes_to_show(s, "line 3999\nline 4000");
}

/* The three writes may be queued together, and only the middle one is dropped. */
static bool refuses_utf16(struct sim *s)
{
	kmsg_mark_after_rate_limit();
	return reopen(s) && put(tty, "before ") && write(tty, "\xff\xfeH\0i\0", 6) == 6 &&
	       put(tty, "after") && kmsg_wait("UTF-16") && sim_shows(s, "before after");
}

static bool ignores_flow_control(struct sim *s)
{
	return reopen(s) && !sim_set(s, "dialect", "charlcd") && !tcflow(tty, TCIOFF) &&
	       put(tty, "a") && !tcflow(tty, TCION) && put(tty, "b") && sim_shows(s, "ab") &&
	       !sim_set(s, "dialect", "vt100");
}

/* Starts a session that has the tty as its controlling terminal, and never stops writing. */
static pid_t start_session(struct sim *s)
{
	pid_t child = reopen(s) ? fork() : -1;

	if (child)
		return child;

	setsid();
	ioctl(tty, TIOCSCTTY, 0);
	while (write(tty, "\rbusy", 5) > 0)
		usleep(1000);
	sleep(10);
	_exit(EXIT_FAILURE);
}

/* The old file stays open, so the tty layer keeps its state for that number. */
static bool removal_hangs_up(struct sim *s)
{
	pid_t session = start_session(s);
	int status, fresh;

	if (!sim_comes_to_show(s, "busy") || !sim_unbind(s) || waitpid(session, &status, 0) < 0 ||
	    !equals("signal", WTERMSIG(status), SIGHUP) || sim_open_tty(s) >= 0 ||
	    !sim_bind(s))
		return false;

	fresh = sim_open_tty(s);
	return fails_with(write(tty, "old", 3), EIO) && size_is(fresh, 16, 2) &&
	       put(fresh, "new\nline\n") && reopen(s) && !close(fresh) && sim_shows(s, "new\nline");
}

static const struct display_case cases[] = {
	{ "it is a tty of the display's size, and stays so", has_the_size, "nhd-0216xz" },
	{ "without ONLCR its line feed is strict, and no other's", line_feed_can_be_strict },
	{ "a program that crashed leaves no modes behind", crash_leaves_no_modes },
	{ "the screen's modes outlast a normal close", screen_modes_outlast_a_close },
	{ "speed and parity are accepted", takes_speed_and_parity },
	{ "tcdrain waits for the panel", tcdrain_waits },
	{ "it keeps order with the device and the attributes", keeps_order_with_device_and_sysfs },
	{ "closing it does not end the clear delay", close_does_not_blink },
	{ "it has no input", has_no_input },
	{ "it obeys the dialect", obeys_the_dialect },
	{ "a flood is taken whole", loses_nothing_of_a_flood },
	{ "UTF-16 is dropped, and logged", refuses_utf16 },
	{ "flow control sends nothing to the screen", ignores_flow_control },
	{ "removal hangs it up, and frees its number", removal_hangs_up },
	{ }
};

int main(void)
{
	ksft_print_header();
	run_cases(cases);
	finish_cases();
}
