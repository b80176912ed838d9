/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the benchmark share. */

#ifndef BENCH_H
#define BENCH_H

#include <stddef.h>

#include "lib/sim.h"

/* loads.c */

/* Both drivers get the same bytes. This is the size that one_digit and long_log are made for. */
#define ROWS		4
#define COLS		20
#define LOG_LINES	100
#define LOG_LINE_SIZE	(COLS + 1)

struct load {
	char bytes[LOG_LINES * LOG_LINE_SIZE + 8];
	const char *expected;	/* the part of @bytes that is to be seen in the end */
};

/* Each of these makes the write that follows that of @round - 1. */
typedef void make_load_fn(struct load *load, const struct sim *s, int round);

make_load_fn every_cell;
make_load_fn one_digit;
make_load_fn long_log;

void fill_rows(char *text, size_t rows, size_t cols, int round);
char *put_utf8(char *text, unsigned int c);

/* measure.c */

/* The times are in nanoseconds, from the start of write(). */
enum figure {
	VISIBLE,	/* until the last visible change */
	FINISHED,	/* until the controller has executed the last instruction */
	CPU,		/* everything that the core did, less the simulator */
	IN_WRITE,
	INSTRUCTIONS,
	TRANSFERS,
	SIMULATOR,	/* its own CPU time, which delays the display */
	FIGURES
};

struct result {
	double of[FIGURES];
};

/* Both bail out if the text is wrong or there was a timing violation. */
struct result measure_once(struct sim *s, const char *bytes, const char *expected);
struct result measure(struct sim *s, make_load_fn *make_load);

/* drivers.c */

struct sim *open_display(const char *board);
struct sim *open_mainline(const char *board);
void close_mainline(struct sim *mainline);

struct result time_display(const char *load, struct sim *s, make_load_fn *make_load);
struct result time_mainline(const char *load, struct sim *mainline, make_load_fn *make_load);

/* gauges.c */

long long now_ns(void);
long long idle_ns(void);
long long kernel_memory_kib(void);

void watch_wake_ups(void);
int count_wake_ups(void);

/**
 * struct memory_use - slab memory in bytes
 * @requested: what the driver has asked for
 * @rounded: what the allocator has given it for that
 * @all: the same, with what the kernel has allocated on the driver's behalf
 */
struct memory_use {
	long requested;
	long rounded;
	long all;
};

void watch_allocations(void);
struct memory_use count_allocations(void);

/* report.c */

/* A missed goal fails the run. The script "bench" knows the numbers. */
enum bound { AT_LEAST, AT_MOST, NO_GOAL };

/* Has main() call @function, so that a new file adds its figures without any other change. */
#define BENCH_PART(function)						\
	static void __attribute((constructor)) add_##function(void)	\
	{								\
		add_part(function);					\
	}

void add_part(void (*run)(void));

void begin_report(void);
struct result print_row(const char *load, const char *driver, struct result result);
void report_figure(const char *what, double value, enum bound bound, double goal, const char *unit);
bool end_report(void);

#endif
