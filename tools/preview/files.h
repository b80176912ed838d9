/* SPDX-License-Identifier: GPL-2.0-only */
/* The files through which programs reach the virtual display. Each is added to the server. */

#ifndef PREVIEW_FILES_H
#define PREVIEW_FILES_H

#include <stdbool.h>
#include <stddef.h>

/* device.c: /dev/oled0 and /sys/class/oled/oled0 */
void device_serve(void);

/* tty.c: /dev/ttyOLED0 */
void tty_serve(void);

/* keys.c: /dev/oled-keys, from which libcharoled reads the keys */
void keys_serve(void);

/*
 * Gives the keys in @typed to the program that reads them. Copies the other bytes to @rest,
 * and returns how many those are. Up to KEYS_MAX_HELD bytes that may be the start of a key
 * are held back until the next call, or until keys_release() gives them out in the same way.
 */
#define KEYS_MAX_HELD	2
size_t keys_take(const char *typed, size_t length, char *rest);
size_t keys_release(char *rest);

/* input.c: with no program to run, the preview shows its standard input until that ends. */
void input_start(void);

/* i2c.c: /dev/i2c-1, as under "oledctl run" */
struct mirror *i2c_serve(void);

#endif
