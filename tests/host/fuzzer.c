// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's entry points. They run the check that $CHECK names, or else list the checks. */

#include <stdio.h>
#include <stdlib.h>

#include "checks/checks.h"

int choose_check(int *argc, char ***argv) __asm__("LLVMFuzzerInitialize");
int run_check(const u8 *bytes, size_t len) __asm__("LLVMFuzzerTestOneInput");

static const struct check *chosen;

int choose_check(int *argc, char ***argv)
{
	const char *name = getenv("CHECK");

	for (chosen = checks; chosen->name; chosen++) {
		if (!name)
			puts(chosen->name);
		else if (!strcmp(name, chosen->name))
			return 0;
	}

	if (name)
		fprintf(stderr, "There is no check named %s; unset CHECK to list them.\n", name);
	exit(name ? EXIT_FAILURE : EXIT_SUCCESS);
}

int run_check(const u8 *bytes, size_t len)
{
	chosen->run(&(struct input){ bytes, len });
	return 0;
}
