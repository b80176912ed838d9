/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Plays scripts on a board's pins and its I2C bus, with its clock stopped and
 * no driver. The pin "d" is the lines 0 to 7, and the others are on their usual
 * lines. A script's words:
 *
 *	PIN=N	drive a pin, or the data lines	,	wait 10 ms
 *	PIN=z	let go of it			+N	wait N ns
 *	PIN?	read it				[	start the time under test
 *	PIN?N	read it, and expect N		]	wait until that time is over
 *	:BITS	clock in serial bits		!A_B	give the command "A B"
 *	@HEX	write an I2C message		<N	read an I2C byte, and expect N
 *	~HEX	write one that must fail
 *	>HEX	send instructions, each followed by 10 ms: by I2C, or by SPI with an RS pin
 *	=HEX	send data likewise
 */

#ifndef SIMULATOR_SCRIPT_H
#define SIMULATOR_SCRIPT_H

void script_plug(const char *description);
/* @limit is the time under test, in ns. A wrong answer fails the case. */
void script_play(const char *script, long limit);
void script_unplug(void);

#endif
