/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files, programs and the clock. Every path that setup uses passes through here.
 *
 * setup runs for a moment and then exits, so the strings that it makes are never freed.
 */

#ifndef SETUP_MACHINE_H
#define SETUP_MACHINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "input.h"

/* oledctl itself, as a program to run. */
#define MACHINE_SELF	"/proc/self/exe"

char *setup_printable(const char *text);
bool setup_matches(const char *text, const char *pattern);

void machine_set_root(const char *folder);
int machine_open(const char *path, int flags);
bool machine_has(const char *path);
bool machine_wait_for(const char *path);
char *machine_resolve(const char *path);
char **machine_glob(const char *pattern);
char *machine_read(const char *path, size_t *size);
char *machine_read_line(const char *path);
int machine_write_attribute(const char *path, const char *value);
void machine_replace(const char *path, const char *bytes, size_t size);
void machine_remove(const char *path);

bool machine_run(const char *const *arguments, char **output);

/* Runs a command whose words are all known, such as MACHINE_RUN("modprobe", name). */
#define MACHINE_RUN(...)	machine_run((const char *const []){ __VA_ARGS__, NULL }, NULL)

int64_t machine_now_us(void);
void machine_sleep_until(int64_t time_us);
void machine_sleep(int64_t duration_us);

#endif
