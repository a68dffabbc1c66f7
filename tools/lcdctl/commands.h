/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_COMMANDS_H
#define _LCDCTL_COMMANDS_H

#include "lcd.h"

/* Each of these commands exits if it fails. */
void run_backlight(const struct arguments *args);
void run_bar(const struct arguments *args);
void run_big(const struct arguments *args);
void run_clear(const struct arguments *args);
void run_contrast(const struct arguments *args);
void run_cursor(const struct arguments *args);
void run_glyph(const struct arguments *args);
void run_info(const struct arguments *args);
void run_key(const struct arguments *args);
void run_marquee(const struct arguments *args);
void run_menu(const struct arguments *args);
void run_notice(const struct arguments *args);
void run_number(const struct arguments *args);
void run_print(const struct arguments *args);
void run_reset(const struct arguments *args);
void run_show(const struct arguments *args);
void run_status(const struct arguments *args);
void run_test(const struct arguments *args);

/* The screen in a frame, on standard output. */
void show_screen(struct lcd *lcd);

#endif /* _LCDCTL_COMMANDS_H */
