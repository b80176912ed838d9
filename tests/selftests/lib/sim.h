/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The selftests' library: plugs simulated displays in and looks at their panel.
 * Documentation/simulator.rst has the words of a description, the commands and
 * the counters.
 *
 * A failure to set something up bails out. A check returns false and says why.
 * Rows and columns count from 1, except as indexes of arrays.
 */

#ifndef SELFTESTS_SIM_H
#define SELFTESTS_SIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../../../tools/include/linux/types.h"

/* kselftest.h defines these too. checkpatch would reject the usual spelling of the attributes. */
#ifndef __printf
#define __printf(a, b)	__attribute((format(printf, a, b)))
#define __noreturn	__attribute((noreturn))
#endif

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

#define SIM_MAX_ROWS	4
#define SIM_MAX_COLS	40
#define SIM_SLOTS	8
#define SIM_DOT_ROWS	8
#define SIM_DOT_COLS	5
#define SIM_DOT_MASK	0x1f
#define SIM_TEXT_MAX	(SIM_MAX_ROWS * (4 * SIM_MAX_COLS + 1) + 1)

struct sim {
	char name[32];		/* "sim0" */
	char dir[80];		/* its directory in debugfs */
	char description[512];
	int rows;
	int cols;

	/* These describe the display that was last attached. */
	int number;
	char dev[32];		/* "/dev/oled0" */
	char sysfs[48];		/* "/sys/class/oled/oled0" */
	char device[64];	/* its name on its bus */
	char driver[96];	/* its driver's directory in sysfs */
	int fd;			/* open for reading and writing, or -1 */

	bool attached;
	bool foreign;		/* its node was not named by this library */
};

struct sim_panel {
	int rows;
	int cols;
	bool powered;
	bool lit;
	bool backlight;
	char rom[32];
	int cursor_row;		/* both 0 when the address is off the panel */
	int cursor_col;
	char cursor_style[16];
	char flaw[32];		/* what distorts or hides the text; "" for nothing */
	bool dim;
	bool upside_down;
	int contrast;
	int duty;		/* the backlight's, in percent */
	unsigned int glyph_codes;	/* bit N: the code N shows CGRAM */
	int controllers;
	u8 codes[SIM_MAX_ROWS][SIM_MAX_COLS];
	u8 cgram[2 * SIM_SLOTS][SIM_DOT_ROWS];	/* the second half is for a 40x4's lower rows */
};

/*
 * Plugging. None of these waits for the controller's start-up. Boards that are
 * still plugged in are removed when their process calls exit().
 */
__printf(1, 2) struct sim *sim_plug(const char *fmt, ...);	/* board and display */
__printf(1, 2) struct sim *sim_board(const char *fmt, ...);	/* the hardware alone */
struct sim *sim_find(const char *name);		/* from the boot tree, or sim_keep() */
void sim_keep(struct sim *s);			/* leave it to later processes */
void sim_add_node(struct sim *s);
bool sim_await(struct sim *s);			/* wait for /dev/oledN and open it */
bool sim_attach(struct sim *s);			/* both of the above */
bool sim_attach_dtbo(struct sim *s, const char *path);
void sim_detach(struct sim *s);
bool sim_unbind(struct sim *s);
bool sim_bind(struct sim *s);
void sim_unplug(struct sim *s);			/* frees @s, which may be NULL */
void sim_unplug_all(void);
bool sim_wired_with(const struct sim *s, const char *word);	/* in its description */

/* The driver's side. Those that return int give 0 or -errno. */
bool sim_write(struct sim *s, const void *buf, size_t len);
__printf(2, 3) bool sim_print(struct sim *s, const char *fmt, ...);
int sim_sync(struct sim *s);
__printf(3, 4) int sim_set(struct sim *s, const char *attr, const char *fmt, ...);
const char *sim_get(struct sim *s, const char *attr);	/* NULL if absent */
long sim_driver_count(struct sim *s, const char *name);
int sim_open_tty(struct sim *s);		/* as open() returns */
bool sim_reset(struct sim *s);			/* these two wait for the repair */
bool sim_refresh(struct sim *s);
bool sim_suspend_and_resume(void);

/* The simulator's side. */
__printf(2, 3) void sim_control(struct sim *s, const char *fmt, ...);
const char *sim_report(struct sim *s, const char *file);
long long sim_count(struct sim *s, const char *name);
void sim_zero(struct sim *s);
struct sim_panel sim_look(struct sim *s);	/* a snapshot */
struct sim_panel sim_synced(struct sim *s);	/* a snapshot after fsync */

/*
 * Checks. Those named sim_shows call fsync first, and want the panel lit
 * and without a flaw.
 *
 * Text is UTF-8, with "\n" between rows, and is padded with blanks. A cell
 * matches if its ROM code has that character's shape, or if it shows a CGRAM
 * slot with the font's dots for it. U+F000 + n matches the code n, and for
 * 0..7 also n + 8, if both show CGRAM.
 */
bool sim_shows(struct sim *s, const char *text);
bool sim_shows_now(struct sim *s, const char *text);		/* no fsync */
bool sim_comes_to_show(struct sim *s, const char *text);	/* polls; no fsync */
bool sim_prints_page(struct sim *s, const char *text);		/* clears, prints, checks */
bool sim_shows_codes(struct sim *s, int row, int col, const char *codes);
bool sim_shows_dots(struct sim *s, int row, int col, const u8 dots[SIM_DOT_ROWS]);
bool sim_shows_cursor(struct sim *s, int row, int col, const char *style);
bool sim_clean(struct sim *s);			/* no violation and no clash */
bool sim_is_dark(struct sim *s);		/* and so is its backlight; no fsync */
bool sim_sync_gives(struct sim *s, int error);	/* 0 or -errno */
bool sim_takes(struct sim *s, const char *attr, const char *value);	/* as echo writes it */

/* These examine a snapshot. They print nothing, and read a dark panel as if it were lit. */
bool sim_panel_parse(struct sim_panel *panel, const char *report);
bool sim_panel_is(const struct sim_panel *panel, const char *text);
void sim_panel_text(const struct sim_panel *panel, char *buf);	/* SIM_TEXT_MAX bytes */
const u8 *sim_panel_glyph(const struct sim_panel *panel, int row, int col);	/* NULL for ROM */
void sim_panel_dots(const struct sim_panel *panel, int row, int col, u8 dots[SIM_DOT_ROWS]);

/* Polls for ten seconds or a little more. */
#define SIM_EVENTUALLY(condition) ({						\
	int tries_ = 0;								\
	bool met_;								\
										\
	do {									\
		met_ = (condition);						\
	} while (!met_ && sim_pause(&tries_));					\
	met_;									\
})
bool sim_pause(int *tries);

/* CLOCK_MONOTONIC, in nanoseconds. */
long long sim_now(void);
void sim_sleep_until(long long ns);

/* These search the kernel's log for lines with @needle, since the mark or since the boot. */
void kmsg_mark(void);
void kmsg_mark_after_rate_limit(void);
int kmsg_count(const char *needle);
bool kmsg_wait(const char *needle);

/*
 * file_write() makes one write(), and returns 0 or -errno. file_read() returns a whole
 * file without its last newline, or NULL. Text that this library has read stays valid
 * during the thread's next three reads.
 */
__printf(2, 3) int file_write(const char *path, const char *fmt, ...);
const char *file_read(const char *path);

/* The result stays valid during the thread's next seven calls. */
__printf(1, 2) const char *sim_format(const char *fmt, ...);

/* Prints a diagnostic line and returns false. */
__printf(1, 2) bool sim_complain(const char *fmt, ...);
__printf(1, 2) __noreturn void sim_bail(const char *fmt, ...);

#endif
