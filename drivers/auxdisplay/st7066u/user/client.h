/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_CLIENT_H
#define _ST7066U_USER_CLIENT_H

#include "display/display.h"
#include "parse/terminal.h"

/**
 * struct st7066u_client - one user of a display, whose lock protects all that changes
 * @display: the display, to which it holds a reference
 * @terminal: its unfinished input
 * @window: where it writes: the screen's shared window, or @own_window
 * @own_window: its own part of the screen
 * @column: where @window starts. This and @row are also read without the lock.
 * @row: likewise
 * @is_quiet: its edits do not wake a backlight that has timed out
 * @holding: in the list of the display's hold while it is in the middle of a page
 */
struct st7066u_client {
	struct st7066u_display *display;
	struct st7066u_terminal terminal;
	struct st7066u_screen_window *window;
	struct st7066u_screen_window own_window;
	u8 column;
	u8 row;
	bool is_quiet;
	struct list_head holding;
};

void st7066u_client_init(struct st7066u_client *client, struct st7066u_display *display);
void st7066u_client_destroy(struct st7066u_client *client);
void st7066u_client_begin_edit(const struct st7066u_client *client);
void st7066u_client_end_greeting(const struct st7066u_client *client, const u8 *bytes,
				 const u8 *end);
bool st7066u_client_write(struct st7066u_client *client, const u8 **bytes, const u8 *end);
void st7066u_client_flush(struct st7066u_client *client);
void st7066u_client_use_window(struct st7066u_client *client, struct st7066u_screen_window *window);
void st7066u_client_leave_window(struct st7066u_client *client);
void st7066u_client_close(struct st7066u_client *client);

#endif /* _ST7066U_USER_CLIENT_H */
