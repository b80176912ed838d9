// SPDX-License-Identifier: GPL-2.0-only
/* Questions on the terminal. */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "ask.h"
#include "machine.h"

static bool takes_defaults;
static bool has_terminal;
static sig_atomic_t interrupted;

static void note_interruption(int signal)
{
	interrupted = signal;
}

/*
 * A signal ends the program at the next question, through exit(). That way a
 * display that was unbound for the test gets its driver back.
 */
void ask_init(bool take_defaults)
{
	struct sigaction action = { .sa_handler = note_interruption };

	takes_defaults = take_defaults;
	has_terminal = isatty(STDIN_FILENO);
	sigaction(SIGHUP, &action, NULL);
	sigaction(SIGINT, &action, NULL);
	sigaction(SIGPIPE, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
}

/* Whether it makes sense to ask what the display shows. */
bool ask_user_is_watching(void)
{
	return has_terminal && !takes_defaults;
}

static void stop_if_interrupted(void)
{
	if (interrupted)
		errx(EXIT_FAILURE, "interrupted");
}

static void require_terminal(const char *question, const char *flag)
{
	if (!has_terminal)
		errx(EXIT_USAGE, "there is no terminal on which to ask this question:\n%s\n"
		     "Answer it with %s.", question, flag);
}

/* Returns the answer without the white space around it. */
static const char *read_answer(void)
{
	char *line = NULL;
	ssize_t length;
	size_t size;

	fflush(stdout);
	stop_if_interrupted();
	length = getdelim(&line, &size, '\n', stdin);
	if (length < 0) {
		putchar('\n');
		stop_if_interrupted();
		errx(EXIT_FAILURE, "the input ended without an answer");
	}
	while (length && strchr(" \t\r\n", line[length - 1]))
		line[--length] = '\0';
	return line + strspn(line, " \t");
}

static bool read_yes_no(const char *question, bool preferred, const char *flag)
{
	require_terminal(question, flag);
	for (;;) {
		const char *answer;

		printf("%s [%s] ", question, preferred ? "Y/n" : "y/N");
		answer = read_answer();
		if (!*answer)
			return preferred;
		if (setup_matches(answer, "@(y|yes|n|no)"))
			return setup_matches(answer, "y*");
		puts("Please answer y or n.");
	}
}

bool ask_yes_no(const char *question, bool preferred, const char *flag)
{
	stop_if_interrupted();
	if (!takes_defaults)
		return read_yes_no(question, preferred, flag);
	printf("%s %s\n", question, preferred ? "yes" : "no");
	return preferred;
}

/* Only a typed "yes" will do. Neither Enter nor --yes gives consent. */
bool ask_consent(const char *question, const char *flag)
{
	return read_yes_no(question, false, flag);
}

void ask_menu_add(struct ask_menu *menu, const char *label, const void *value, bool preferred)
{
	if (menu->count == MENU_MAX_CHOICES)
		errx(EXIT_USAGE, "there are too many choices to list; use %s", menu->flag);
	menu->labels[menu->count] = label;
	menu->values[menu->count++] = value;
	if (preferred)
		menu->preferred = menu->count;
}

/* A choice is given by its number, or by the first word of its label. Returns 0 for neither. */
static int parse_choice(const struct ask_menu *menu, const char *answer)
{
	char *end;
	long number = strtol(answer, &end, 10);

	if (!*answer)
		return menu->preferred;
	if (!*end && number >= 1 && number <= menu->count)
		return number;
	for (int i = 0; i < menu->count; i++)
		if (strcspn(menu->labels[i], " ") == strlen(answer) &&
		    !strncasecmp(menu->labels[i], answer, strlen(answer)))
			return i + 1;
	return 0;
}

/* Returns the value of the choice that the user makes. */
const void *ask_menu(const struct ask_menu *menu)
{
	int choice = 0;

	stop_if_interrupted();
	if (takes_defaults && menu->preferred) {
		const char *label = menu->labels[menu->preferred - 1];

		printf("%s %.*s\n", menu->question, (int)strcspn(label, " "), label);
		return menu->values[menu->preferred - 1];
	}

	printf("\n%s\n", menu->question);
	for (int i = 0; i < menu->count; i++)
		printf("%4d) %s\n", i + 1, menu->labels[i]);
	require_terminal(menu->question, menu->flag);
	while (!choice) {
		printf("Choose 1 to %d", menu->count);
		if (menu->preferred)
			printf(" [%d]", menu->preferred);
		printf(": ");
		choice = parse_choice(menu, read_answer());
		if (!choice)
			puts("Please type a number from the list, or press Ctrl-C to stop.");
	}
	return menu->values[choice - 1];
}
