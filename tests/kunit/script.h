/* SPDX-License-Identifier: GPL-2.0-only */
/* Tests that send text to a fresh screen and look at the result. */

#ifndef CHAROLED_TEST_SCRIPT_H
#define CHAROLED_TEST_SCRIPT_H

#include <kunit/test.h>

#include "terminal/terminal.h"

#define SCRIPT_ROWS	4
#define SCRIPT_COLS	10

#define ESC	"\033"
#define CSI	ESC "["

/* Characters that would not show here. */
#define BOM		"\xef\xbb\xbf"
#define ACUTE		"\xcc\x81"
#define BREVE		"\xcc\x86"
#define STROKE		"\xcc\xb8"
#define DAKUTEN		"\xe3\x82\x99"
#define JOINER		"\xe2\x80\x8d"
#define SKIN_TONE	"\xf0\x9f\x8f\xbd"
#define GLYPH_1		"\xef\x80\x81"
#define GLYPH_2		"\xef\x80\x82"

/* @shown has no blanks at the end of a row and no empty rows at its end. */
struct script {
	const char *name;
	const char *sent;
	const char *shown;
};

struct session {
	struct charoled_terminal terminal;
	struct charoled_writer writer;
};

struct session *session_open(struct kunit *test, enum charoled_dialect dialect, unsigned int rows,
			     unsigned int cols);
void session_send(struct session *session, const char *text);
const char *trimmed_text(struct kunit *test, const struct charoled_picture *picture);
void run_script(struct kunit *test, enum charoled_dialect dialect);
void describe_script(const struct script *script, char *description);

#define EXPECT_TEXT(test, picture, text) \
	({ struct kunit *t_ = (test); KUNIT_EXPECT_STREQ(t_, trimmed_text(t_, picture), text); })

#endif
