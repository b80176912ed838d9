/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What every C selftest uses. A case is a function that takes a display and returns
 * whether it behaved. The checks that it calls print the reason when they fail.
 */

#ifndef CASES_H
#define CASES_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "kselftest.h"
#include "sim.h"

/* This changes every cell of a blank 16x2. */
#define FULL_PAGE	"ABCDEFGHIJKLMNOP\nabcdefghijklmnop"

static inline bool within(const char *what, long long value, long long min, long long max)
{
	return (value >= min && value <= max) ||
	       sim_complain("%s: %lld, expected %lld to %lld", what, value, min, max);
}

static inline bool equals(const char *what, long long value, long long expected)
{
	return within(what, value, expected, expected);
}

static inline bool counted(struct sim *s, const char *counter, long long min, long long max)
{
	return within(counter, sim_count(s, counter), min, max);
}

static inline bool driver_counted(struct sim *s, const char *counter, long min, long max)
{
	return within(counter, sim_driver_count(s, counter), min, max);
}

static inline bool logged(const char *needle, int lines)
{
	return equals(needle, kmsg_count(needle), lines);
}

static inline bool attribute_is(struct sim *s, const char *attribute, const char *expected)
{
	const char *value = sim_get(s, attribute) ?: "absent";

	return !strcmp(value, expected) ||
	       sim_complain("%s: \"%s\", expected \"%s\"", attribute, value, expected);
}

static inline bool put(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == (ssize_t)strlen(text) || sim_complain("write: %m");
}

/* @result is that of a system call. */
static inline bool fails_with(long result, int error)
{
	return equals("errno", result < 0 ? errno : 0, error);
}

static inline bool size_is(int fd, int cols, int rows)
{
	struct winsize size;

	return !ioctl(fd, TIOCGWINSZ, &size) && equals("rows", size.ws_row, rows) &&
	       equals("columns", size.ws_col, cols);
}

/* Waits for the start-up to finish, and then zeroes the simulator's counters. */
static inline bool starts_cleanly(struct sim *s)
{
	bool clean = sim_shows(s, "") && sim_clean(s);

	sim_zero(s);
	return clean;
}

/* "make test" runs only a sample of a long test. The argument "all" asks for all of it. */
static inline bool wants_all(int argc, char **argv)
{
	if (argc > 2 || (argc == 2 && strcmp(argv[1], "all")))
		sim_bail("the only argument is \"all\"");
	return argc == 2;
}

/**
 * struct display_case - one case; an array of them ends with an empty element
 * @name: what the case shows
 * @check: the case. It also fails if it leaves a timing violation in the counters.
 * @board: describes a new display, which is still starting when @check is called.
 *	Plugging takes longer than most cases, so NULL reuses the last display, with
 *	its terminal reset and its counters zeroed.
 */
struct display_case {
	const char *name;
	bool (*check)(struct sim *s);
	const char *board;
};

static inline void run_cases(const struct display_case *cases)
{
	struct sim *s = NULL;

	for (; cases->name; cases++) {
		bool ready;

		if (cases->board) {
			sim_unplug(s);
			kmsg_mark();
			s = sim_board("%s", cases->board);
			sim_zero(s);
			ready = sim_attach(s);
		} else {
			ready = sim_await(s) && sim_print(s, "\033c") && starts_cleanly(s);
		}
		ksft_test_result(ready && cases->check(s) && sim_clean(s), "%s: %s\n", cases->name,
				 s->description);
	}
	sim_unplug(s);
}

static inline void finish_cases(void)
{
	ksft_set_plan(ksft_test_num());
	ksft_finished();
}

#endif
