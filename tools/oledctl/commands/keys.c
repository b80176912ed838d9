// SPDX-License-Identifier: GPL-2.0-only
/* oledctl keys: print the name of each key that is pressed. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "display.h"

/* Returns false if the program that reads our output has ended, as in "oledctl keys | head". */
static bool wait_for_key(struct charoled_keys *keys)
{
	struct pollfd fds[] = { { charoled_keys_fd(keys), POLLIN, 0 }, { STDOUT_FILENO, 0, 0 } };

	while (poll(fds, 2, -1) < 0)
		if (errno != EINTR)
			err(EXIT_FAILURE, "cannot wait for a key");
	return !fds[1].revents;
}

static int run_keys(const struct arguments *arguments)
{
	struct charoled_keys *keys;

	check(charoled_keys_open(&keys, option_value(arguments, "device")));
	while (wait_for_key(keys)) {
		puts(charoled_key_name(check(charoled_keys_read(keys, -1))));
		if (fflush(stdout))
			err(EXIT_FAILURE, "cannot write to standard output");
		if (option_given(arguments, "once"))
			break;
	}
	charoled_keys_close(keys);
	return EXIT_SUCCESS;
}

const struct command keys_command = {
	.name = "keys",
	.summary = "print the name of each key that is pressed",
	.usage = "[OPTION]...",
	.description =
		"Print up, down, left, right, enter or back for each key press. The keys are the\n"
		"buttons of the overlay charoled-keys or of Adafruit's LCD plate. Turning a\n"
		"rotary encoder gives up and down. If several programs read keys, the one that\n"
		"started last gets them.\n",
	.options = {
		{ "once", 0, NULL, "exit after the first key" },
		OPTION_KEY_DEVICE,
	},
	.operands = NO_OPERANDS,
	.run = run_keys,
};
