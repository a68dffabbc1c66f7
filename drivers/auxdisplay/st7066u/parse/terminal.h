/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_TERMINAL_H
#define _ST7066U_PARSE_TERMINAL_H

#include <linux/types.h>

#include "parse/charlcd.h"
#include "parse/escapes.h"
#include "parse/text.h"

/* A charlcd escape starts with one of two control sequences, and a letter follows. */
enum st7066u_prefix {
	ST7066U_PREFIX_NONE,
	ST7066U_PREFIX_SURE,	/* CSI = L */
	ST7066U_PREFIX_MAYBE,	/* CSI L, which inserts a row unless charlcd's letter follows */
};

struct st7066u_terminal;

/**
 * struct st7066u_dialect - what control codes and escapes mean to one kind of writer
 * @control: carry out a control code
 * @escape: carry out the short escape in &st7066u_terminal.ansi
 * @csi: carry out the control sequence there
 */
struct st7066u_dialect {
	void (*control)(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
			u8 byte);
	void (*escape)(struct st7066u_terminal *terminal, struct st7066u_screen_window *window);
	void (*csi)(struct st7066u_terminal *terminal, struct st7066u_screen_window *window);
};

/**
 * struct st7066u_terminal - one writer's state. All zero is that of a new file of /dev/lcdN.
 * @dialect: what its escapes mean, or NULL for the dialect of /dev/lcdN
 * @ansi: its unfinished escape
 * @prefix: the start of a charlcd escape, if that has just come
 * @charlcd: the arguments of a charlcd escape so far
 * @utf8: its unfinished character
 * @modes: what its escapes have set
 * @pen: what they have set for putting characters; it is lent to the window during a write
 */
struct st7066u_terminal {
	struct st7066u_dialect *dialect;
	struct st7066u_ansi ansi;
	enum st7066u_prefix prefix;
	struct st7066u_charlcd charlcd;
	struct st7066u_utf8 utf8;
	struct st7066u_modes modes;
	struct st7066u_pen pen;
};

enum st7066u_event st7066u_terminal_run(struct st7066u_terminal *terminal,
					struct st7066u_screen_window *window, const u8 **bytes,
					const u8 *end);
void st7066u_terminal_write(struct st7066u_terminal *terminal, struct st7066u_screen_window *window,
			    const u8 *bytes, size_t count);
void st7066u_terminal_flush(struct st7066u_terminal *terminal,
			    struct st7066u_screen_window *window);
void st7066u_terminal_end(struct st7066u_terminal *terminal, struct st7066u_screen_window *window);

#endif /* _ST7066U_PARSE_TERMINAL_H */
