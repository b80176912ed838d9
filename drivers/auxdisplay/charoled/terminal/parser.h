/* SPDX-License-Identifier: GPL-2.0-only */
/* The syntax of ECMA-48: splits the input into text, controls and sequences. */

#ifndef CHAROLED_PARSER_H
#define CHAROLED_PARSER_H

#include <linux/types.h>

#define CHAROLED_MAX_PARAMS	16
#define CHAROLED_MAX_STRING	4096

enum charoled_parser_state {
	CHAROLED_IN_GROUND,
	CHAROLED_IN_ESCAPE,
	CHAROLED_IN_CSI_ENTRY,
	CHAROLED_IN_CSI,
	CHAROLED_IN_OSC,
	CHAROLED_IN_PALETTE,	/* the Linux console's OSC P */
	CHAROLED_IN_STRING,	/* DCS, SOS, PM or APC */
};

/* What a byte is, or which kind of sequence it completes. */
enum charoled_token {
	CHAROLED_TOKEN_NONE,
	CHAROLED_TOKEN_TEXT,
	CHAROLED_TOKEN_CONTROL,
	CHAROLED_TOKEN_ESCAPE,
	CHAROLED_TOKEN_CSI,
};

/**
 * struct charoled_parser - an incomplete sequence; all zeroes if there is none
 * @state: what is being read
 * @ignore: the sequence is of a form that the driver does not support
 * @marker: the private marker, one of "<=>?", or 0
 * @intermediate: the intermediate byte, or 0
 * @last_param: index of the parameter being read; those past the array are dropped
 * @params: the parameters, clamped; 0 where one was left out
 * @string_len: bytes of a string skipped so far
 */
struct charoled_parser {
	enum charoled_parser_state state;
	bool ignore;
	u8 marker;
	u8 intermediate;
	u8 last_param;
	u16 params[CHAROLED_MAX_PARAMS];
	u16 string_len;
};

enum charoled_token charoled_parser_feed(struct charoled_parser *parser, u8 byte);

#endif
