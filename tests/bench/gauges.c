// SPDX-License-Identifier: GPL-2.0-only
/* What the kernel can tell about time, memory and wake-ups. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing/"
#define MAX_ALLOCATIONS	4096

static FILE *open_file(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file)
		sim_bail("cannot read %s", path);
	return file;
}

/* The number after the colon, on the first line that has @name. */
static long long read_field(const char *path, const char *name)
{
	FILE *file = open_file(path);
	long long value;
	char line[256];

	while (fgets(line, sizeof(line), file)) {
		if (strstr(line, name) && sscanf(line, "%*[^:]: %lld", &value) == 1) {
			fclose(file);
			return value;
		}
	}
	sim_bail("%s has no %s", path, name);
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* Of the first core. Interrupts do not count as idle, even if they wake nobody. */
long long idle_ns(void)
{
	return read_field("/proc/timer_list", ".idle_sleeptime");
}

long long kernel_memory_kib(void)
{
	/* Files that were just closed are freed a little later. */
	sleep(10);
	return read_field("/proc/meminfo", "SUnreclaim") +
	       read_field("/proc/meminfo", "VmallocUsed");
}

static void set_tracing(const char *path, const char *value)
{
	if (file_write(path, "%s", value))
		sim_bail("cannot write %s to %s", value, path);
}

void watch_wake_ups(void)
{
	fclose(fopen(TRACING "trace", "w"));
	set_tracing(TRACING "events/timer/hrtimer_expire_entry/enable", "1");
	set_tracing(TRACING "events/timer/timer_expire_entry/enable", "1");
	set_tracing(TRACING "events/workqueue/workqueue_execute_start/enable", "1");
}

/* The timers and work items that ran a function of the driver. Ends the watch. */
int count_wake_ups(void)
{
	char line[512];
	int count = 0;
	FILE *trace;

	set_tracing(TRACING "events/enable", "0");
	trace = open_file(TRACING "trace");
	while (fgets(line, sizeof(line), trace))
		count += !!strstr(line, "charoled");
	fclose(trace);
	return count;
}

void watch_allocations(void)
{
	fclose(fopen(TRACING "trace", "w"));
	set_tracing(TRACING "options/hash-ptr", "0");
	set_tracing(TRACING "events/kmem/kmalloc/enable", "1");
	set_tracing(TRACING "events/kmem/kfree/enable", "1");
	set_tracing(TRACING "events/kmem/kmem_cache_alloc/enable", "1");
	set_tracing(TRACING "events/kmem/kmem_cache_free/enable", "1");
}

struct allocation {
	unsigned long long address;
	long requested;
	long rounded;
	bool is_own;
};

static unsigned long long trace_field(const char *line, const char *name, int base)
{
	const char *field = strstr(line, name);

	return field ? strtoull(field + strlen(name), NULL, base) : 0;
}

/*
 * The slab memory that was allocated during the watch and is still in use. A call of
 * kvmalloc() does not name its caller, and is counted as the driver's. Ends the watch.
 */
struct memory_use count_allocations(void)
{
	static struct allocation live[MAX_ALLOCATIONS];
	struct memory_use use = {};
	char line[512];
	int count = 0;
	FILE *trace;

	set_tracing(TRACING "events/enable", "0");
	trace = open_file(TRACING "trace");
	while (fgets(line, sizeof(line), trace)) {
		struct allocation event = {
			.address = trace_field(line, " ptr=", 16),
			.requested = trace_field(line, " bytes_req=", 10),
			.rounded = trace_field(line, " bytes_alloc=", 10),
			.is_own = strstr(line, "[charoled") || strstr(line, "kvmalloc"),
		};

		for (int i = 0; i < count; i++)
			if (live[i].address == event.address)
				live[i] = live[--count];
		if (count == MAX_ALLOCATIONS)
			sim_bail("too many allocations to count");
		if (event.rounded)
			live[count++] = event;
	}
	fclose(trace);

	for (int i = 0; i < count; i++) {
		use.requested += live[i].is_own ? live[i].requested : 0;
		use.rounded += live[i].is_own ? live[i].rounded : 0;
		use.all += live[i].rounded;
	}
	return use;
}
