# SPDX-License-Identifier: GPL-2.0-only
# The pure stages, which the driver, the KUnit module and the host tests all build.

charoled-stages := screen.o screen_edit.o screen_move.o screen_print.o screen_shift.o
charoled-stages += terminal.o parser.o vt100.o vt100_csi.o charlcd.o
charoled-stages += utf8.o unicode.o marquee.o values.o
charoled-stages += encode.o encode_survey.o rom.o rom_tables.o lookalike.o standin.o
charoled-stages += font.o font_strips.o
charoled-stages += glass.o plan.o
