// SPDX-License-Identifier: GPL-2.0-only
/* Plain text reaches the glass of every module, on 4 and 8 bits, and of many at once. */

#include <fcntl.h>
#include <string.h>
#include <sys/wait.h>

#include "lib/cases.h"

#define ROUNDS	5

static const struct module {
	const char *description;
	int cols;
	int rows;
} modules[] = {
	{ "nhd-0216szw", 16, 2 },
	{ "nhd-0420dzw", 20, 4 },
	{ "nhd-0216xz", 16, 2 },
	{ "nhd-0216sz", 16, 2 },
	{ "ws0010 size=20x2", 20, 2 },
	{ "st7066u size=20x4", 20, 4 },
	{ "splc780d size=40x2", 40, 2 },
};

/* As the shell does it: open, one write, close. */
static bool echo(struct sim *s, const char *line)
{
	return !file_write(s->dev, "%s\n", line) || sim_complain("cannot echo \"%s\"", line);
}

/* Echoes a line of @len letters for each row, and wants them all on the glass. */
static bool echoes_rows(struct sim *s, int len)
{
	char text[SIM_TEXT_MAX], *line = text;

	for (int row = 0; row < s->rows; row++, line += len + 1) {
		for (int col = 0; col < len; col++)
			line[col] = 'A' + (7 * row + col) % 26;
		line[len] = '\0';
		if (!echo(s, line))
			return false;
		line[len] = '\n';
	}
	*line = '\0';
	return sim_shows(s, text);
}

static bool keeps_every_row(struct sim *s)
{
	return echoes_rows(s, 5);
}

static bool advances_once(struct sim *s)
{
	return echoes_rows(s, s->cols);
}

static bool survives_reopening(struct sim *s)
{
	bool kept;

	if (!sim_print(s, "Still") || !sim_shows(s, "Still"))
		return false;

	close(s->fd);
	s->fd = -1;
	sleep(1);
	kept = sim_shows(s, "Still");
	s->fd = open(s->dev, O_RDWR | O_TRUNC);
	return kept && sim_shows(s, "Still") && sim_print(s, " here") && sim_shows(s, "Still here");
}

/* Each program has a pace of its own, so the two take turns in changing order. */
static pid_t start_row_owner(struct sim *s, int row, const char *word)
{
	pid_t pid = fork();

	if (pid)
		return pid;

	s->fd = open(s->dev, O_WRONLY);
	for (int round = 1; round <= ROUNDS; round++) {
		if (!sim_print(s, "\033[%dH%s %d\033[K", row, word, round))
			_exit(EXIT_FAILURE);
		usleep(1000 * (row + 1));
	}
	_exit(EXIT_SUCCESS);
}

static bool succeeds(pid_t pid)
{
	int status;

	return pid > 0 && waitpid(pid, &status, 0) == pid && !status;
}

static bool shares_rows(struct sim *s)
{
	pid_t clock = start_row_owner(s, 1, "Clock"), song = start_row_owner(s, 2, "Song");

	return succeeds(clock) && succeeds(song) && sim_shows(s, "Clock 5\nSong 5");
}

static const struct {
	const char *name;
	bool (*check)(struct sim *s);
} checks[] = {
	{ "an echo for each row leaves them all", keeps_every_row },
	{ "a full row and its newline advance once", advances_once },
	{ "closing and opening keeps the text", survives_reopening },
	{ "two programs each own a row", shares_rows },
	{ "no breach and no clash", sim_clean },
};

static void test_module(struct sim *s, const struct module *module)
{
	ksft_test_result(sim_shows(s, "") && tells_size(s, module->cols, module->rows),
			 "%s: starts blank, and tells its size\n", s->description);
	for (size_t i = 0; i < ARRAY_SIZE(checks); i++)
		ksft_test_result(sim_print(s, "\f") && checks[i].check(s), "%s: %s\n",
				 s->description, checks[i].name);
}

/* Nothing waits between the writes, so all of the buses are busy together. */
static bool show_their_own_text(struct sim **sims, int count)
{
	bool ok = true;

	for (int i = 0; i < count; i++)
		ok &= sim_print(sims[i], "\f%s\n%s", sims[i]->name, sims[i]->dev);

	for (int i = 0; i < count; i++)
		ok &= sim_shows(sims[i], sim_format("%s\n/dev/oled%d", sims[i]->name, i)) &&
		      sim_clean(sims[i]);
	return ok;
}

int main(void)
{
	struct sim *sims[ARRAY_SIZE(modules)];

	ksft_print_header();
	for (int width = 4; width <= 8; width += 4) {
		for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
			sims[i] = sim_plug("%s width=%d", modules[i].description, width);
			test_module(sims[i], &modules[i]);
		}
		ksft_test_result(show_their_own_text(sims, ARRAY_SIZE(sims)),
				 "all at once on %d bits, numbered from 0\n", width);
		for (size_t i = ARRAY_SIZE(sims); i--;)
			sim_unplug(sims[i]);
	}
	finish_cases();
}
