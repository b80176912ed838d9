/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What must hold of the pure stages for any input. The fuzzer and the property
 * test run the same checks; a check that fails aborts.
 */

#ifndef HOST_CHECKS_H
#define HOST_CHECKS_H

#include <assert.h>
#include <string.h>

#include "font/encode.h"
#include "input.h"

struct check {
	const char *name;
	void (*run)(struct input *in);
};

/* Ends with an empty entry. */
extern const struct check checks[];

void check_vt100(struct input *in);
void check_charlcd(struct input *in);
void check_pertelian(struct input *in);
void check_shared_screen(struct input *in);
void check_repeat(struct input *in);
void check_values(struct input *in);
void check_marquee(struct input *in);
void check_encode(struct input *in);
void check_plan(struct input *in);

/* A picture that keeps changing, and its last two frames. */
struct fixture {
	struct charoled_picture picture;
	struct charoled_font_choice choice;
	struct charoled_frame last;
	struct charoled_frame frame;
	unsigned int moves_left;
	bool few_shapes;
};

unsigned int cell_count(const struct fixture *fixture);
void fixture_start(struct fixture *fixture, struct input *in);
void fixture_advance(struct fixture *fixture, struct input *in);

#define STREAM_MAX	8192

struct stream {
	size_t len;
	u8 bytes[STREAM_MAX];
};

void draw_stream(struct input *in, size_t max, struct stream *stream);
void draw_glyph(struct input *in, struct charoled_glyph *glyph);
void assert_cells_are_printable(const struct charoled_picture *picture);

#endif
