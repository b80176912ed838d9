// SPDX-License-Identifier: GPL-2.0-only
/* Runs every check on seeded random inputs: properties [ROUNDS [SEED]] */

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks/checks.h"

#define DEFAULT_ROUNDS	1500
#define LONGEST_INPUT	512

/* In a child, because a check that fails aborts. */
static bool holds(const struct check *check, long rounds)
{
	u8 buf[LONGEST_INPUT];
	pid_t child;
	int status;

	fflush(stdout);
	child = fork();
	if (child)
		return child > 0 && waitpid(child, &status, 0) == child && !status;

	while (rounds--) {
		struct input in = input_random(buf, random() % sizeof(buf));

		check->run(&in);
	}
	exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
	long rounds = argc > 1 ? atol(argv[1]) : DEFAULT_ROUNDS;
	unsigned int count = 0, failed = 0;

	if (rounds < 1) {
		fprintf(stderr, "usage: %s [ROUNDS [SEED]]\n", argv[0]);
		return EXIT_FAILURE;
	}

	srandom(argc > 2 ? atoi(argv[2]) : 1);
	puts("TAP version 13");
	for (const struct check *check = checks; check->name; check++) {
		bool ok = holds(check, rounds);

		printf("%s %u %s\n", ok ? "ok" : "not ok", ++count, check->name);
		failed += !ok;
	}

	printf("1..%u\n", count);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
