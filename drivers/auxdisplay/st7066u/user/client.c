// SPDX-License-Identifier: GPL-2.0
/* What the nodes and the tty alike keep for each user of a display. */

#include <linux/sched.h>
#include <linux/string.h>

#include "display/life.h"
#include "user/client.h"

/* Some kernels never preempt a write. On a slow CPU, this many bytes take up to about 2 ms. */
#define BYTES_AT_A_STRETCH	64

void st7066u_client_init(struct st7066u_client *client, struct st7066u_display *display)
{
	kref_get(&display->users);
	*client = (struct st7066u_client){ .display = display, .window = &display->screen.shared };
	INIT_LIST_HEAD(&client->holding);
}

void st7066u_client_destroy(struct st7066u_client *client)
{
	st7066u_display_put(client->display);
}

/* Call this with the display's lock held, before @client changes anything. */
void st7066u_client_begin_edit(const struct st7066u_client *client)
{
	st7066u_display_mark_edited(client->display);
	if (client->is_quiet)
		st7066u_display_begin_quiet_edit(client->display);
}

/* Returns what follows an escape for the light, such as ESC [ L +, or NULL if none is at @bytes. */
static const u8 *skip_light_escape(const u8 *bytes, const u8 *end)
{
	/* The tty's form has an = before the L. */
	const unsigned int length = end - bytes > 4 && bytes[2] == '=' ? 5 : 4;

	if (end - bytes < length || bytes[0] != '\e' || bytes[1] != '[' ||
	    bytes[length - 2] != 'L' || !memchr("+-*", bytes[length - 1], 3))
		return NULL;
	return bytes + length;
}

/*
 * Clear the start-up message before @client writes these bytes. It stays if they only switch the
 * light, or if they go to a cover.
 */
void st7066u_client_end_greeting(const struct st7066u_client *client, const u8 *bytes,
				 const u8 *end)
{
	while (bytes && bytes < end)
		bytes = skip_light_escape(bytes, end);
	if (!bytes && !client->window->sheet)
		st7066u_display_end_greeting(client->display);
}

/*
 * Apply the bytes up to @end, and move *@bytes on. It stops early and returns true after
 * an escape that asks where the cursor is; only the tty has one. The window must fit.
 */
bool st7066u_client_write(struct st7066u_client *client, const u8 **bytes, const u8 *end)
{
	struct st7066u_hold *hold = &client->display->hold;

	lockdep_assert_held(&client->display->lock);
	while (*bytes < end) {
		const u8 *pause = *bytes + min_t(size_t, end - *bytes, BYTES_AT_A_STRETCH);

		cond_resched();
		switch (st7066u_terminal_run(&client->terminal, client->window, bytes, pause)) {
		case ST7066U_EVENT_HOLD:
			st7066u_hold_take(hold, &client->holding);
			break;
		case ST7066U_EVENT_RELEASE:
			st7066u_hold_release(hold, &client->holding);
			break;
		case ST7066U_EVENT_REPORT:
			return true;
		case ST7066U_EVENT_NONE:
			break;
		}
	}
	return false;
}

/* Give up on an unfinished UTF-8 character, and show its bytes as they are. */
void st7066u_client_flush(struct st7066u_client *client)
{
	lockdep_assert_held(&client->display->lock);
	if (st7066u_screen_fit(client->window))
		st7066u_terminal_flush(&client->terminal, client->window);
}

void st7066u_client_use_window(struct st7066u_client *client, struct st7066u_screen_window *window)
{
	client->window = window;
	WRITE_ONCE(client->column, window->wanted.column);
	WRITE_ONCE(client->row, window->wanted.row);
}

void st7066u_client_leave_window(struct st7066u_client *client)
{
	struct st7066u_screen *screen = &client->display->screen;

	st7066u_client_flush(client);
	if (client->window == &client->own_window)
		st7066u_window_set_style(&client->own_window, 0);
	st7066u_covers_remove(&client->display->covers, &client->own_window);
	st7066u_client_use_window(client, &screen->shared);
}

/* A hold that @client began stays on: a shell script opens the node anew for each echo. */
void st7066u_client_close(struct st7066u_client *client)
{
	if (st7066u_screen_fit(client->window))
		st7066u_terminal_end(&client->terminal, client->window);
	st7066u_client_leave_window(client);
	list_del_init(&client->holding);
}
