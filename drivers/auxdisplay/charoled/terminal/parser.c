// SPDX-License-Identifier: GPL-2.0-only
/*
 * The syntax of ECMA-48, as DEC's terminals read it: a control character acts
 * even in mid-sequence, CAN and SUB cancel a sequence, and ESC starts another.
 * Bytes from 0x80 up are text here, so there are no 8-bit controls.
 */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "parser.h"
#include "utf8.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

#define PALETTE_DIGITS	7

static bool parser_is_intermediate(u8 byte)
{
	return byte >= ' ' && byte <= '/';
}

static bool parser_is_marker(u8 byte)
{
	return byte >= '<' && byte <= '?';
}

static enum charoled_token parser_enter(struct charoled_parser *parser,
					enum charoled_parser_state state)
{
	*parser = (struct charoled_parser){ .state = state };
	return CHAROLED_TOKEN_NONE;
}

static enum charoled_token parser_finish(struct charoled_parser *parser, enum charoled_token token)
{
	parser->state = CHAROLED_IN_GROUND;
	return parser->ignore ? CHAROLED_TOKEN_NONE : token;
}

static enum charoled_token parser_collect_intermediate(struct charoled_parser *parser, u8 byte)
{
	if (parser->intermediate)
		parser->ignore = true;

	parser->intermediate = byte;
	return CHAROLED_TOKEN_NONE;
}

/* A number may span two writes, so it is read a digit at a time, and not with kstrtou16(). */
static void parser_collect_param(struct charoled_parser *parser, u8 byte)
{
	unsigned int i = parser->last_param;

	if (parser->intermediate || (byte != ';' && !isdigit(byte)))
		parser->ignore = true;
	else if (i == CHAROLED_MAX_PARAMS)
		return;
	else if (byte == ';')
		parser->last_param++;
	else
		parser->params[i] = min_t(u32, parser->params[i] * 10 + byte - '0', U16_MAX);
}

static enum charoled_token parser_feed_escape(struct charoled_parser *parser, u8 byte)
{
	if (parser_is_intermediate(byte))
		return parser_collect_intermediate(parser, byte);
	if (parser->intermediate)
		return parser_finish(parser, CHAROLED_TOKEN_ESCAPE);

	switch (byte) {
	case '[':
		return parser_enter(parser, CHAROLED_IN_CSI_ENTRY);
	case ']':
		return parser_enter(parser, CHAROLED_IN_OSC);
	case 'P':
	case 'X':
	case '^':
	case '_':
		return parser_enter(parser, CHAROLED_IN_STRING);
	default:
		return parser_finish(parser, CHAROLED_TOKEN_ESCAPE);
	}
}

static enum charoled_token parser_feed_csi(struct charoled_parser *parser, u8 byte)
{
	bool first = parser->state == CHAROLED_IN_CSI_ENTRY;

	parser->state = CHAROLED_IN_CSI;
	if (byte >= '@')
		return parser_finish(parser, CHAROLED_TOKEN_CSI);
	if (parser_is_intermediate(byte))
		return parser_collect_intermediate(parser, byte);

	if (first && parser_is_marker(byte))
		parser->marker = byte;
	else
		parser_collect_param(parser, byte);

	return CHAROLED_TOKEN_NONE;
}

/*
 * With TERM=linux, programs send that console's OSC R, and OSC P with seven
 * digits. Neither has a terminator. Returns whether @byte belongs to one of them.
 */
static bool parser_skip_palette(struct charoled_parser *parser, u8 byte)
{
	bool opens = parser->state == CHAROLED_IN_OSC && !parser->string_len;

	if (opens && (byte == 'P' || byte == 'R')) {
		parser->state = byte == 'P' ? CHAROLED_IN_PALETTE : CHAROLED_IN_GROUND;
		return true;
	}
	if (parser->state != CHAROLED_IN_PALETTE)
		return false;

	if (!isxdigit(byte))
		parser->state = CHAROLED_IN_OSC;
	else if (++parser->string_len == PALETTE_DIGITS)
		parser->state = CHAROLED_IN_GROUND;

	return isxdigit(byte);
}

static bool parser_in_string(const struct charoled_parser *parser)
{
	return parser->state == CHAROLED_IN_OSC || parser->state == CHAROLED_IN_STRING;
}

/* A UTF-8 character may run over the limit, so that its second half is not shown. */
static bool parser_string_is_too_long(const struct charoled_parser *parser, u8 byte)
{
	unsigned int slack = charoled_utf8_continues(byte) ? CHAROLED_UTF8_MAX - 1 : 0;

	return parser->string_len >= CHAROLED_MAX_STRING + slack;
}

/* Returns whether @byte belongs to a string. The ESC of the terminator ST has already ended it. */
static bool parser_skip_string(struct charoled_parser *parser, u8 byte)
{
	if (!parser_in_string(parser))
		return false;

	if (byte == BEL && parser->state == CHAROLED_IN_OSC) {
		parser->state = CHAROLED_IN_GROUND;
		return true;
	}
	if (parser_string_is_too_long(parser, byte)) {
		parser->state = CHAROLED_IN_GROUND;
		return false;
	}

	parser->string_len++;
	return true;
}

/* After an ESCAPE or CSI token, @byte is the final byte and @parser holds the rest. */
enum charoled_token charoled_parser_feed(struct charoled_parser *parser, u8 byte)
{
	if (byte == ESC)
		return parser_enter(parser, CHAROLED_IN_ESCAPE);
	if (byte == CAN || byte == SUB)
		return parser_enter(parser, CHAROLED_IN_GROUND);
	if (parser_skip_palette(parser, byte) || parser_skip_string(parser, byte))
		return CHAROLED_TOKEN_NONE;
	if (byte < ' ' || byte == DEL)
		return CHAROLED_TOKEN_CONTROL;

	/* No sequence contains such a byte, so cancel the sequence and show the byte. */
	if (!isascii(byte))
		parser->state = CHAROLED_IN_GROUND;

	if (parser->state == CHAROLED_IN_GROUND)
		return CHAROLED_TOKEN_TEXT;
	if (parser->state == CHAROLED_IN_ESCAPE)
		return parser_feed_escape(parser, byte);
	return parser_feed_csi(parser, byte);
}
