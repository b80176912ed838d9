// SPDX-License-Identifier: GPL-2.0-only
/*
 * oledctl: inspect and draw on the displays of the charoled driver.
 *
 * commands/ has a file for each command, with its options and its messages.
 * libcharoled does the work.
 */

#include <charoled.h>
#include <err.h>
#include <stdlib.h>

#include "command.h"

#define COMMAND(name)	(&name##_command)

const struct command *const commands[] = {
#include "commands/list.h"
	NULL
};

int main(int argc, char **argv)
{
	struct arguments arguments;
	enum request request = parse_command_line(&arguments, argc, argv);
	int status = EXIT_SUCCESS;

	if (request == SHOW_VERSION) {
		printf("oledctl (charoled) %s\n", charoled_version());
	} else if (request == SHOW_HELP && arguments.command) {
		print_command_help(arguments.command);
	} else if (request == SHOW_HELP) {
		print_general_help(stdout);
	} else if (arguments.command) {
		status = arguments.command->run(&arguments);
	} else {
		print_general_help(stderr);
		status = EXIT_USAGE;
	}

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");
	return status;
}
