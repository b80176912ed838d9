// SPDX-License-Identifier: GPL-2.0-only
/* The loop of "oledctl pages". It sleeps until a time is due, a file changes or a key comes. */

#include <err.h>
#include <errno.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "display.h"
#include "pages/sequence.h"

#define MS_PER_SECOND		1000
/* A page stays until its longest line has scrolled to its end, but no longer than this. */
#define MAX_SCROLL_MS		60000
/* The steps for which a marquee rests at its start, and as many to read its end. */
#define RESTING_STEPS		8
/* If the user has set no blank_timeout, --blank-after sets one of at most this. */
#define OWN_TIMEOUT_SECONDS	10
/* How often to look for keys that are missing, as they may be early in the boot. */
#define KEY_SEARCH_MS		5000

/**
 * struct show - the running command
 * @display: the display
 * @options: what the user asked for
 * @sequence: the pages
 * @keys: the reader of keys, or NULL
 * @keys_are_reported: the user has been told that the keys are missing
 * @is_asleep: --blank-after has run out, and nothing is drawn
 * @has_own_timeout: blank_timeout was 0 before the display went to sleep
 * @turned_at: when the current screen appeared
 * @stay_ms: how long it stays
 * @redraw_at: when its text is stale
 * @sleep_at: when --blank-after runs out
 * @find_keys_at: when to look for the keys
 * @hidden_cells: how far the longest line of @shown has to scroll; 0 if none does
 * @shown: the text that was drawn last
 */
struct show {
	struct charoled_display *display;
	const struct pages_options *options;
	struct sequence sequence;
	struct charoled_keys *keys;
	bool keys_are_reported;
	bool is_asleep;
	bool has_own_timeout;
	int64_t turned_at;
	int64_t stay_ms;
	int64_t redraw_at;
	int64_t sleep_at;
	int64_t find_keys_at;
	int hidden_cells;
	char shown[SCREEN_TEXT_SIZE];
};

static int64_t clock_ms(clockid_t clock)
{
	return clock_ns(clock) / NSEC_PER_MSEC;
}

/* Returns how many cells of the longest line do not fit. */
static int count_hidden_cells(const struct show *show, const char *text)
{
	int columns = show->sequence.columns, hidden = 0;
	char *lines = strdupa(text);

	for (char *line = strtok(lines, "\n"); line; line = strtok(NULL, "\n")) {
		int width = charoled_text_width(line);

		hidden = MAX(hidden, width - columns);
	}
	return hidden;
}

/* Looking for marquees to end is much of the cost of a page, so it is done only if needed. */
static void put_text(struct show *show, const char *text)
{
	bool had_marquees = show->hidden_cells;

	show->hidden_cells = count_hidden_cells(show, text);
	check(charoled_display_show(show->display, text, had_marquees || show->hidden_cells ?
				    CHAROLED_SCROLL : CHAROLED_KEEP_MARQUEE));
	memcpy(show->shown, text, strlen(text) + 1);
}

static int64_t time_to_stay(const struct show *show)
{
	int64_t step_ms, scroll_ms = 0;

	if (show->hidden_cells) {
		step_ms = atoi(read_attribute(show->display, "marquee_step_ms"));
		scroll_ms = MIN((show->hidden_cells + RESTING_STEPS) * step_ms, MAX_SCROLL_MS);
	}
	return MAX(show->options->page_ms, scroll_ms);
}

static void draw(struct show *show, bool is_new_screen, int64_t now)
{
	char text[SCREEN_TEXT_SIZE];
	int refresh_ms = sequence_get_screen(&show->sequence, text);

	/* The clock has to change when the second does. */
	if (refresh_ms == MS_PER_SECOND)
		refresh_ms += 1 - clock_ms(CLOCK_REALTIME) % MS_PER_SECOND;
	show->redraw_at = refresh_ms ? now + refresh_ms : NEVER;

	if (is_new_screen || strcmp(text, show->shown))
		put_text(show, text);
	if (is_new_screen) {
		show->turned_at = now;
		show->stay_ms = time_to_stay(show);
	}
}

/*
 * This leaves the darkening to blank_timeout. The attribute "blank" would hide alerts,
 * and would stay set if this program crashed.
 */
static void fall_asleep(struct show *show)
{
	char seconds[16];

	show->is_asleep = true;
	show->has_own_timeout = attribute_is(show->display, "blank_timeout", "0");
	if (!show->has_own_timeout)
		return;

	snprintf(seconds, sizeof(seconds), "%d",
		 (int)MIN(howmany(show->options->awake_ms, MS_PER_SECOND), OWN_TIMEOUT_SECONDS));
	check(charoled_display_set_attribute(show->display, "blank_timeout", seconds));
}

static void stay_awake(struct show *show, int64_t now)
{
	if (show->has_own_timeout)
		charoled_display_set_attribute(show->display, "blank_timeout", "0");
	show->has_own_timeout = false;
	show->is_asleep = false;
	show->sleep_at = show->options->awake_ms ? now + show->options->awake_ms : NEVER;
}

/* The pages are worth showing without keys, so an error with those is only a warning. */
static void lose_keys(struct show *show, int error, int64_t now)
{
	if (error == -ECANCELED)
		raise(SIGINT);
	else if (!show->keys_are_reported)
		warnx("%s", charoled_error_message());

	charoled_keys_close(show->keys);
	show->keys = NULL;
	show->keys_are_reported = true;
	show->find_keys_at = now + KEY_SEARCH_MS;
}

static void find_keys(struct show *show, int64_t now)
{
	int ret = charoled_keys_open(&show->keys, show->options->key_device);

	show->find_keys_at = NEVER;
	if (ret)
		lose_keys(show, ret, now);
}

static void handle_key(struct show *show, int64_t now)
{
	int key = charoled_keys_read(show->keys, 0);

	if (key < 0)
		lose_keys(show, key, now);
	if (key <= 0)
		return;

	if (!wake_if_dark(show->display))
		sequence_turn(&show->sequence, key == CHAROLED_KEY_DOWN ||
			      key == CHAROLED_KEY_RIGHT || key == CHAROLED_KEY_ENTER);
	stay_awake(show, now);
	draw(show, true, now);
}

/* Does what is due at @now, and returns when to call again. */
static int64_t do_due_work(struct show *show, int64_t now)
{
	int64_t next = folder_update(&show->sequence.folder, now);
	bool is_new_screen = sequence_find_place(&show->sequence);

	if (now >= show->find_keys_at)
		find_keys(show, now);
	if (!show->is_asleep && now >= show->sleep_at)
		fall_asleep(show);

	next = MIN(next, show->find_keys_at);
	if (show->is_asleep)
		return next;

	if (!is_new_screen && now >= show->turned_at + show->stay_ms) {
		sequence_turn(&show->sequence, true);
		is_new_screen = true;
	}
	/* A file has no redraw time. Its text is in memory, so draw() can compare it every time. */
	if (is_new_screen || now >= show->redraw_at || show->redraw_at == NEVER)
		draw(show, is_new_screen, now);

	if (sequence_can_turn(&show->sequence))
		next = MIN(next, show->turned_at + show->stay_ms);
	return MIN(next, MIN(show->redraw_at, show->sleep_at));
}

/* A signalfd would receive SIGHUP even if nohup has set it to be ignored. */
static int open_stop_signals(void)
{
	struct sigaction hangup;
	int signals[] = { SIGINT, SIGTERM, SIGHUP, 0 };

	sigaction(SIGHUP, NULL, &hangup);
	if (hangup.sa_handler == SIG_IGN)
		signals[2] = 0;
	return open_signals(signals);
}

static void run_until_stopped(struct show *show, int stop_signals)
{
	struct pollfd fds[] = {
		{ .fd = stop_signals, .events = POLLIN },
		{ .fd = show->sequence.folder.inotify, .events = POLLIN },
		{ .events = POLLIN },
	};

	while (!fds[0].revents) {
		int64_t next = do_due_work(show, clock_ms(CLOCK_MONOTONIC));
		int64_t wait_ms = MAX(next - clock_ms(CLOCK_MONOTONIC), 0);

		fds[2].fd = show->keys ? charoled_keys_fd(show->keys) : -1;
		if (poll(fds, 3, wait_ms > INT_MAX ? -1 : wait_ms) > 0 && fds[2].revents)
			handle_key(show, clock_ms(CLOCK_MONOTONIC));
	}
}

void show_pages_in_turn(struct charoled_display *display, const struct pages_options *options)
{
	int stop_signals = open_stop_signals();
	int64_t now = clock_ms(CLOCK_MONOTONIC);
	struct show show = {
		.display = display,
		.options = options,
		.sequence = {
			.options = options,
			.folder.path = options->folder,
			.rows = charoled_display_rows(display),
			.columns = charoled_display_columns(display),
		},
		/* This makes the first page end any marquee that another program has left. */
		.hidden_cells = 1,
		.find_keys_at = options->reads_keys ? now : NEVER,
	};

	/* The clock has the names of days and months in the user's language. */
	setlocale(LC_TIME, "");
	folder_init(&show.sequence.folder, now);
	sequence_find_place(&show.sequence);
	stay_awake(&show, now);
	draw(&show, true, now);
	warn_if_blanked(display);

	run_until_stopped(&show, stop_signals);

	/* Clear the display, or its last readings would look current. */
	stay_awake(&show, now);
	charoled_display_clear(display);
	charoled_keys_close(show.keys);
}
