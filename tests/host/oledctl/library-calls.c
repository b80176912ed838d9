// SPDX-License-Identifier: GPL-2.0-only
/*
 * The calls of libcharoled that oledctl does not reach, with the sanitizers. It runs
 * inside "oledctl preview" on a display of 16x2; see library_calls.py.
 */

#include <charoled.h>
#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "terminal/marquee.h"

#define TITLE		"Nina Simone - Feeling Good"
#define ALERTS		16
#define EXPECT(test)	expect(test, #test, __LINE__)

static struct charoled_display *display;
static struct charoled_page *page;
static atomic_bool failed;

/* The linker sends the library's calls of write() and calloc() through these. */
typeof(write) __real_write;
typeof(calloc) __real_calloc;

static atomic_int writes;
static __thread int allocations_left = -1;

ssize_t __wrap_write(int fd, const void *bytes, size_t length)
{
	writes++;
	return __real_write(fd, bytes, length);
}

void *__wrap_calloc(size_t count, size_t size)
{
	if (allocations_left >= 0 && !allocations_left--)
		return NULL;
	return __real_calloc(count, size);
}

static void expect(bool passed, const char *test, int line)
{
	if (passed)
		return;
	printf("# line %d: %s; the last message was: %s\n", line, test, charoled_error_message());
	failed = true;
}

static bool attribute_is(const char *name, const char *wanted)
{
	char value[CHAROLED_VALUE_SIZE];

	return charoled_display_get_attribute(display, name, value, sizeof(value)) >= 0 &&
	       !strcmp(value, wanted);
}

/* The rows are padded by bytes, so one that is not ASCII must be given in full. */
static bool shows(const char *top, const char *bottom)
{
	char wanted[CHAROLED_VALUE_SIZE];

	sprintf(wanted, "%-16s\n%-16s", top, bottom);
	return !charoled_display_sync(display) && attribute_is("visible_text", wanted);
}

static void a_page_is_one_write(void)
{
	writes = 0;
	EXPECT(charoled_display_show(display, "Kitchen\n\033[2J", 0) == 0);
	EXPECT(writes == 1 && shows("Kitchen", "^[[2J"));

	EXPECT(charoled_page_add_text(page, 1, 1, 3, "a", CHAROLED_ALIGN_RIGHT) == 0);
	EXPECT(charoled_page_add_text(page, 1, 6, 1, "bc", 0) == CHAROLED_CUT);
	EXPECT(charoled_page_add_bar(page, 2, 7, 4, 0.5, NULL, 0) == 0);
	EXPECT(writes == 1);
	EXPECT(charoled_page_show(page) == 0);
	EXPECT(writes == 2 && shows("  achbn", "^[[2J ██        "));

	EXPECT(charoled_page_show(page) == 0 && writes == 2);
}

static void what_is_left_out_is_reported(void)
{
	EXPECT(charoled_display_show(display, TITLE "\nb", 0) == CHAROLED_CUT);
	EXPECT(charoled_display_show(display, "a\nb\nc", 0) == CHAROLED_MORE);
	EXPECT(charoled_display_show(display, "a\r\nb\r\n\r\n", 0) == 0 && shows("a", "b"));
	EXPECT(charoled_display_show(display, TITLE, CHAROLED_WRAP) == 0);
	EXPECT(shows("Nina Simone -", "Feeling Good"));
	EXPECT(charoled_display_print(display, 1, "a\nb\n", 0) == 0);
	EXPECT(shows("a b", "Feeling Good"));
	EXPECT(charoled_text_width("e\xcc\x81ガ🇩🇪\n") == 4);
}

static void text_ends_the_marquee_that_covers_it(void)
{
	EXPECT(charoled_page_add_text(page, 1, 5, 8, TITLE, CHAROLED_SCROLL) == 0);
	EXPECT(charoled_page_show(page) == 0 && attribute_is("marquee1_columns", "5 12"));

	EXPECT(charoled_page_add_text(page, 1, 1, 4, "07:", 0) == 0);
	EXPECT(charoled_page_show(page) == 0 && attribute_is("marquee1", TITLE));
	EXPECT(charoled_display_print(display, 1, "kept", CHAROLED_KEEP_MARQUEE) == 0);
	EXPECT(shows("keptNina Sim", ""));

	EXPECT(charoled_display_show(display, "Stopped", 0) == 0 && shows("Stopped", ""));
	EXPECT(attribute_is("marquee1_columns", "1 16"));

	EXPECT(charoled_page_add_text(page, 1, 1, 0, TITLE, CHAROLED_SCROLL) == 0);
	EXPECT(charoled_page_add_text(page, 1, 1, 0, "later", 0) == 0);
	EXPECT(charoled_page_show(page) == 0 && shows("later", ""));
}

static bool step_shows(unsigned int step, const char *row)
{
	return charoled_page_add_scroll_step(page, 1, 1, 4, "abcdef", step, 0) == CHAROLED_CUT &&
	       !charoled_page_show(page) && shows(row, "");
}

static void scroll_steps_are_the_drivers(void)
{
	unsigned int rest = CHAROLED_MARQUEE_REST, gap = CHAROLED_MARQUEE_GAP;

	EXPECT(step_shows(0, "abcd") && step_shows(rest, "abcd") && step_shows(rest + 1, "bcde"));
	EXPECT(step_shows(rest + 6 + gap - 1, " abc") && step_shows(rest + 6 + gap, "abcd"));
	EXPECT(step_shows(2 * rest + 6 + gap + 1, "bcde"));
	EXPECT(charoled_page_add_scroll_step(page, 1, 1, 6, "abcdef", 99, 0) == 0);
	EXPECT(!charoled_page_show(page) && shows("abcdef", ""));
}

static void alerts_stack_and_leave_marquees_alone(void)
{
	struct charoled_display *alerts[ALERTS], *spare;

	EXPECT(charoled_display_show(display, TITLE, CHAROLED_SCROLL) == 0);
	for (int i = 0; i < ALERTS; i++)
		EXPECT(charoled_display_open_alert(display, &alerts[i]) == 0);
	EXPECT(charoled_display_open_alert(display, &spare) == -EBUSY && !spare);

	EXPECT(charoled_display_clear(alerts[0]) == 0 && shows("", ""));
	EXPECT(charoled_display_show(alerts[1], "Door open", 0) == 0 && shows("Door open", ""));
	EXPECT(charoled_display_print(alerts[1], 1, TITLE, CHAROLED_SCROLL) == -EOPNOTSUPP);
	for (int i = 0; i < ALERTS; i++)
		charoled_display_close(alerts[i]);
	EXPECT(shows("Nina Simone - Fe", ""));
}

static void wrong_calls_change_nothing(void)
{
	const u8 wide[CHAROLED_GLYPH_ROWS] = { 32 };
	struct charoled_display *other;
	char small[2];

	EXPECT(charoled_display_open(&other, "7", 0) == -ENOENT && !other);
	EXPECT(charoled_display_open(&other, "/", 0) == -ENOENT);
	EXPECT(charoled_display_open(&other, NULL, 0x80) == -EINVAL);
	EXPECT(charoled_page_add_text(page, 0, 1, 0, "x", 0) == -ERANGE);
	EXPECT(charoled_page_add_text(page, 1, 0, 0, "x", 0) == -ERANGE);
	EXPECT(charoled_page_add_text(page, 1, 2, -1, "x", 0) == -ERANGE);
	EXPECT(charoled_page_add_text(page, 1, 1, 0, "x", CHAROLED_WRAP) == -EINVAL);
	EXPECT(charoled_page_add_bar(page, 1, 1, 0, NAN, NULL, 0) == -EINVAL);
	EXPECT(charoled_page_add_bar(page, 1, 1, 2, 1, "x", 0) == -EMSGSIZE);
	EXPECT(charoled_page_add_big(page, 1, 1, 5, "12", 0) == -EMSGSIZE);
	EXPECT(charoled_display_show(display, "x", CHAROLED_WRAP | CHAROLED_SCROLL) == -EINVAL);
	EXPECT(charoled_display_set_glyph(display, 8, NULL) == -ERANGE);
	EXPECT(charoled_display_set_glyph(display, 0, wide) == -EINVAL);
	EXPECT(charoled_display_set_attribute(display, "rows", "1") == -EOPNOTSUPP);
	EXPECT(charoled_display_get_attribute(display, "columns", small, 2) == -EMSGSIZE);
	EXPECT(charoled_display_read(display, small, sizeof(small)) == -EMSGSIZE);

	EXPECT(charoled_display_open(&other, NULL, CHAROLED_OPEN_ATTRIBUTES_ONLY) == 0);
	EXPECT(charoled_display_show(other, "x", 0) == -EBADF);
	charoled_display_close(other);
	EXPECT(charoled_page_show(page) == 0 && shows("", ""));
}

/* Each thread has a row of its own, and must get its own error messages. */
static void *draw_on_row(void *number)
{
	unsigned int row = (uintptr_t)number;
	char text[32];

	for (int i = 0; i < 30; i++) {
		sprintf(text, "no row %u;", 10 * row);
		EXPECT(charoled_display_print(display, 10 * row, "x", 0) == -ERANGE);
		EXPECT(charoled_display_print(display, row, i % 2 ? "short" : TITLE,
					      CHAROLED_SCROLL) == 0);
		EXPECT(strstr(charoled_error_message(), text));
	}
	return NULL;
}

static void threads_share_a_display(void)
{
	pthread_t other;

	pthread_create(&other, NULL, draw_on_row, (void *)2);
	draw_on_row((void *)1);
	pthread_join(other, NULL);
	EXPECT(shows("short", "short"));
}

/* LeakSanitizer checks the error paths. */
static void every_allocation_may_fail(void)
{
	int ret = -ENOMEM, allowed;

	for (allowed = 0; ret == -ENOMEM; allowed++) {
		EXPECT(shows("", ""));
		allocations_left = allowed;
		ret = charoled_display_show(display, TITLE, CHAROLED_WRAP);
		allocations_left = -1;
	}
	EXPECT(ret == 0 && allowed > 5 && shows("Nina Simone -", "Feeling Good"));
}

static size_t make_nonsense(char *bytes)
{
	static const char *const parts[] = {
		"P1 ", "P4 ", "5 8 ", "{", "}", "(", ")", "[", "=", ";", "b'", "'", "\"",
		"\\x", "\\", "0", "1,", "0x", "0b", "1,2,3,4,5,6,7", "#", "/*", "```",
		"\n", "\r", "\t", " ", "\xff\xfe", "\xe2\x82", "\xd8", "\u200d", "\u202e",
		"א", "ガ", "🇩", "🏽", "⅕", "",
	};
	size_t length = 0;

	for (int i = rand() % 12; i; i--) {
		const char *part = parts[rand() % (sizeof(parts) / sizeof(*parts))];

		/* The empty part stands for a NUL. */
		length += sprintf(bytes + length, "%s", part) + !*part;
	}
	bytes[length] = '\0';
	return length;
}

static void nonsense_is_shown_or_refused(void)
{
	for (int i = 0; i < 5000; i++) {
		u8 rows[CHAROLED_GLYPH_ROWS];
		char bytes[256], *text;
		size_t length = make_nonsense(bytes);
		int ret = charoled_decode_glyph(rows, bytes, length, "nonsense");

		EXPECT(ret >= 0 || ret == -EINVAL || ret == -EILSEQ);
		ret = charoled_decode_text(&text, bytes, length, "nonsense", i % 4);
		EXPECT(ret >= 0 || ret == -EILSEQ);
		EXPECT(charoled_page_add_scroll_step(page, 1, 16 - i % 3, 0, text ? text : bytes, i,
						     0) >= 0);
		free(text);
	}
	EXPECT(charoled_page_show(page) == 0);
}

static int number, failures;

static void run_case(const char *name, void (*test)(void))
{
	failed = false;
	EXPECT(charoled_display_clear(display) == 0);
	test();
	printf("%s %d %s\n", failed ? "not ok" : "ok", ++number, name);
	failures += failed;
}

#define RUN(test)	run_case(#test, test)

int main(void)
{
	if (charoled_display_open(&display, NULL, 0) || charoled_page_new(&page, display) ||
	    charoled_display_set_attribute(display, "marquee_step_ms", "10000")) {
		printf("Bail out! %s\n", charoled_error_message());
		return EXIT_FAILURE;
	}

	RUN(a_page_is_one_write);
	RUN(what_is_left_out_is_reported);
	RUN(text_ends_the_marquee_that_covers_it);
	RUN(scroll_steps_are_the_drivers);
	RUN(alerts_stack_and_leave_marquees_alone);
	RUN(wrong_calls_change_nothing);
	RUN(threads_share_a_display);
	RUN(every_allocation_may_fail);
	RUN(nonsense_is_shown_or_refused);
	printf("1..%d\n", number);

	charoled_page_free(page);
	charoled_display_close(display);
	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
