/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_WINDOW_H
#define _ST7066U_SCREEN_WINDOW_H

#include <linux/types.h>

#include "screen/screen.h"

/* Numbered as in CSI J and CSI K. */
enum st7066u_erase {
	ST7066U_ERASE_AFTER,
	ST7066U_ERASE_BEFORE,
	ST7066U_ERASE_ALL,
};

void st7066u_window_set_style(struct st7066u_screen_window *window, u8 style);

void st7066u_window_move(struct st7066u_screen_window *window, int column, int row);
void st7066u_window_move_in_row(struct st7066u_screen_window *window, int column);
void st7066u_window_move_to_edge(struct st7066u_screen_window *window, int column);
void st7066u_window_home(struct st7066u_screen_window *window);
void st7066u_window_return(struct st7066u_screen_window *window);
void st7066u_window_newline(struct st7066u_screen_window *window);
void st7066u_window_feed(struct st7066u_screen_window *window);
void st7066u_window_index(struct st7066u_screen_window *window, bool down);

void st7066u_window_make_room(struct st7066u_screen_window *window);
void st7066u_window_set_region(struct st7066u_screen_window *window, int top, int bottom);
void st7066u_window_scroll(struct st7066u_screen_window *window, int up);
void st7066u_window_delete_rows(struct st7066u_screen_window *window, int count);
void st7066u_window_delete_cells(struct st7066u_screen_window *window, int count);
void st7066u_window_erase_cells(struct st7066u_screen_window *window, int count);

bool st7066u_window_row_is_full(const struct st7066u_screen_window *window);
void st7066u_window_put(struct st7066u_screen_window *window, u64 symbol);
void st7066u_window_repeat(struct st7066u_screen_window *window, unsigned int count);
u64 st7066u_window_last(const struct st7066u_screen_window *window);
void st7066u_window_amend(struct st7066u_screen_window *window, u64 symbol);
void st7066u_window_erase_in_row(struct st7066u_screen_window *window, enum st7066u_erase part);
void st7066u_window_erase(struct st7066u_screen_window *window, enum st7066u_erase part);
void st7066u_window_unshift(struct st7066u_screen_window *window);
void st7066u_window_clear(struct st7066u_screen_window *window);

#endif /* _ST7066U_SCREEN_WINDOW_H */
