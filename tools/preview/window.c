// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's terminal. A scrolling region keeps the program's output below the picture. The
 * program has a pty, so that its output never lands inside a redraw, and so that the keys can
 * go either to it or to the display.
 */

#include <err.h>
#include <fcntl.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "files.h"
#include "run/events.h"
#include "terminal/utf8.h"
#include "virtual.h"
#include "window.h"

#define FRAME_TIME	MILLISECONDS(20)
/* An HD44780's cursor blinks at this rate with a 250 kHz oscillator. */
#define BLINK_TIME	MILLISECONDS(410)
/* An ESC that nothing follows for this long is the Esc key, and not the start of an arrow. */
#define ESCAPE_TIME	MILLISECONDS(100)

/* The dots get smaller before the program gets fewer lines than this. */
#define PROGRAM_LINES	6
#define RELAY_SIZE	4096
/* More than a pty can hold. */
#define MAX_LAST_READS	32

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define HOME		"\033[H"
#define ERASE_LINE	"\033[K"
#define ERASE_BELOW	"\033[J"
#define ERASE_ALL	"\033[2J"
#define WHOLE_REGION	"\033[r"
#define PLAIN		"\033[m"
#define SHOW_CURSOR	"\033[?25h"

static struct winsize size;
static const struct style *style;	/* NULL if only the text fits */
static unsigned int picture_lines;
static char *drawn;			/* the picture that is on the terminal, or NULL */
static int64_t drawn_at;
static bool is_open;

static struct termios saved_modes;
static struct watch keyboard = { .fd = -1 };
static struct watch program_output = { .fd = -1 };
static int program_tty = -1;
static int64_t release_keys_at = NEVER;

/* The program's output that has been read and not yet passed on. */
static char output[RELAY_SIZE + 1];
static size_t output_length;

static void forget_picture(void)
{
	free(drawn);
	drawn = NULL;
}

/* This scrolls what the terminal showed into its history. */
static void make_room(void)
{
	for (unsigned int line = 1; line < size.ws_row; line++)
		putchar('\n');
	printf(HOME ERASE_BELOW "\033[%uH", picture_lines + 1);
}

static void lay_out(void)
{
	struct winsize program_size;
	struct dots dots;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_row || !size.ws_col)
		size = (struct winsize){ 24, 80 };

	virtual_dots(&dots, false);
	style = render_fit(&dots, size.ws_col, MAX(size.ws_row - PROGRAM_LINES, 0));
	picture_lines = style ? render_lines(style, &dots) : virtual_config()->rows + 2u;

	program_size = (struct winsize){ MAX(size.ws_row - (int)picture_lines, 1), size.ws_col };
	ioctl(program_output.fd, TIOCSWINSZ, &program_size);

	fputs(SAVE_CURSOR WHOLE_REGION RESTORE_CURSOR, stdout);
	make_room();
	forget_picture();
}

static void render_picture(FILE *out, int64_t now)
{
	unsigned int columns = virtual_config()->cols;
	char text[CHAROLED_VALUE_MAX], *end = text;
	struct dots dots;

	if (style) {
		virtual_dots(&dots, now / BLINK_TIME % 2);
		render_dots(out, &dots, style, virtual_colours(), ERASE_LINE "\r\n");
		return;
	}

	for (unsigned int row = 0; row < virtual_config()->rows; row++)
		end += sprintf(end, "%*s\n", columns, "");
	render_text(out, virtual_is_lit() ? virtual_text() : text, columns, virtual_colours(),
		    ERASE_LINE "\r\n");
}

static void draw(int64_t now)
{
	char *picture;
	size_t length;
	FILE *out = open_memstream(&picture, &length);

	if (!out)
		err(EXIT_FAILURE, NULL);
	render_picture(out, now);
	fclose(out);

	if (!drawn || strcmp(picture, drawn))
		printf(SAVE_CURSOR WHOLE_REGION PLAIN "%s\033[%ur" RESTORE_CURSOR, picture,
		       picture_lines + 1);
	free(drawn);
	drawn = picture;
	drawn_at = now;
}

static void type_to_program(const char *bytes, size_t length)
{
	if (length && write(program_output.fd, bytes, length) < 0)
		putchar('\a');
}

/* This runs after every event, so a redraw that comes too soon is put off and not dropped. */
int64_t window_poll(int64_t now)
{
	int64_t next = drawn_at + FRAME_TIME;
	char held[KEYS_MAX_HELD];

	if (now >= release_keys_at) {
		type_to_program(held, keys_release(held));
		release_keys_at = NEVER;
	}
	if (now >= next) {
		draw(now);
		next = virtual_blinks() ? roundup(now + 1, BLINK_TIME) : NEVER;
	}
	fflush(stdout);
	return MIN(next, release_keys_at);
}

static bool skip(const char **bytes, const char *sequence)
{
	if (strncmp(*bytes, sequence, strlen(sequence)))
		return false;
	*bytes += strlen(sequence);
	return true;
}

/* Whether the output ends inside the control sequence or the character that starts at @next. */
static bool is_cut_off(const char *next, const char *end)
{
	u32 character;

	if (*next != '\033')
		return !charoled_utf8_decode((const u8 *)next, end - next, true, &character);
	if (next[1] == '[')
		return next + 2 + strspn(next + 2, DIGITS ";:?") == end;
	return next + 1 == end;
}

/*
 * This makes "clear" work below the picture. Any other sequence may have damaged the picture.
 * A sequence or a character that is cut off waits for its rest, or a redraw would split it.
 */
static bool relay_output(void)
{
	ssize_t length = read(program_output.fd, output + output_length,
			      RELAY_SIZE - output_length);
	const char *next = output, *end = output + output_length + length;

	if (length <= 0)
		return false;

	output[end - output] = '\0';
	while (next < end && (end - next == RELAY_SIZE || !is_cut_off(next, end))) {
		if (*next == '\033')
			forget_picture();
		if (skip(&next, HOME))
			printf("\033[%uH", picture_lines + 1);
		else if (skip(&next, ERASE_ALL))
			printf(SAVE_CURSOR "\033[%uH" ERASE_BELOW RESTORE_CURSOR,
			       picture_lines + 1);
		else
			putchar(*next++);
	}
	output_length = end - next;
	memmove(output, next, output_length);
	return true;
}

static void output_ready(struct watch *watch)
{
	relay_output();
}

static void keyboard_ready(struct watch *watch)
{
	char typed[RELAY_SIZE], rest[RELAY_SIZE + KEYS_MAX_HELD];
	ssize_t length = read(watch->fd, typed, sizeof(typed));

	/* A reader of the keys that has ended by now must not get these. */
	events_catch_up(NULL);
	if (length <= 0)
		events_remove(watch);
	else
		type_to_program(rest, keys_take(typed, length, rest));
	release_keys_at = now_ns() + ESCAPE_TIME;
}

static void resized(struct watch *watch)
{
	if (take_signal(watch->fd))
		lay_out();
}

/* The program's own terminal does the echo and the line editing, and turns Ctrl-C into SIGINT. */
static void take_keyboard(void)
{
	struct termios raw = saved_modes;

	cfmakeraw(&raw);
	raw.c_oflag = saved_modes.c_oflag;
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
	keyboard = (struct watch){ fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), keyboard_ready };
	events_add(&keyboard);
}

static void create_program_tty(void)
{
	bool has_keyboard = !tcgetattr(STDIN_FILENO, &saved_modes);
	const struct termios *modes = has_keyboard ? &saved_modes : NULL;

	if (openpty(&program_output.fd, &program_tty, NULL, modes, NULL))
		err(EXIT_FAILURE, "cannot make a terminal for the program");
	fcntl(program_tty, F_SETFD, FD_CLOEXEC);
	fcntl(program_output.fd, F_SETFD, FD_CLOEXEC);
	fcntl(program_output.fd, F_SETFL, O_NONBLOCK);
	program_output.ready = output_ready;
	events_add(&program_output);
	if (has_keyboard)
		take_keyboard();
}

void window_open(bool has_program)
{
	static struct watch resize = { .ready = resized };
	static char buffer[1 << 16];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	if (has_program)
		create_program_tty();
	is_open = true;
	atexit(window_close);
	resize.fd = open_signals((int[]){ SIGWINCH, 0 });
	events_add(&resize);
	lay_out();
	window_poll(now_ns());
}

/* A stream that the user has redirected stays as it is. */
void window_attach_program(void)
{
	setsid();
	ioctl(program_tty, TIOCSCTTY, 0);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (isatty(fd))
			dup2(program_tty, fd);
}

void window_close(void)
{
	if (!is_open)
		return;
	is_open = false;

	for (int i = 0; i < MAX_LAST_READS && relay_output(); i++)
		;
	draw(BLINK_TIME);
	fputs(SAVE_CURSOR WHOLE_REGION RESTORE_CURSOR PLAIN SHOW_CURSOR, stdout);
	fflush(stdout);
	if (keyboard.fd >= 0)
		tcsetattr(STDIN_FILENO, TCSADRAIN, &saved_modes);
}
