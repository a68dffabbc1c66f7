// SPDX-License-Identifier: GPL-2.0
/* The ioctls. Each handler runs under the display's lock, and checks before it changes. */

#include <linux/string.h>
#include <linux/uaccess.h>

#include "display/life.h"
#include "screen/slots.h"
#include "user/client.h"
#include "user/ioctl.h"

union argument {
	struct st7066u_info info;
	struct st7066u_cursor cursor;
	struct st7066u_glyph glyph;
	struct st7066u_picture picture;
	struct st7066u_window window;
	struct st7066u_levels levels;
	struct st7066u_rgb rgb;
	u32 value;
	s32 distance;
	ktime_t time;
};

static struct st7066u_screen *screen_of(const struct st7066u_client *client)
{
	return &client->display->screen;
}

static int get_info(struct st7066u_client *client, union argument *arg)
{
	struct st7066u_display *display = client->display;
	const struct st7066u_screen *screen = &display->screen;

	arg->info = (struct st7066u_info){
		.columns = screen->geometry.columns,
		.rows = screen->geometry.rows,
		.glyph_slots = st7066u_screen_slots(screen),
		.glyph_rows = st7066u_glyph_rows(st7066u_screen_is_tall(screen)),
		.glyphs_defined = screen->defined,
		.rom = screen->rom,
		.flags = (screen->on ? ST7066U_INFO_DISPLAY_ON : 0) |
			 (st7066u_worker_is_behind(&display->worker) ? ST7066U_INFO_BUSY : 0) |
			 st7066u_covers_flags(&display->covers, client->window),
		.entry_mode = screen->entry_mode,
		.function = screen->function,
		.shift = screen->shift,
		.brightness = READ_ONCE(display->backlight.brightness),
		.max_brightness = display->backlight.max,
	};
	return 0;
}

static int get_cursor(struct st7066u_client *client, union argument *arg)
{
	arg->cursor.column = st7066u_window_column(client->window);
	arg->cursor.row = st7066u_window_row(client->window);
	arg->cursor.style = client->window->style;
	return 0;
}

static int set_cursor(struct st7066u_client *client, union argument *arg)
{
	const struct st7066u_cursor *cursor = &arg->cursor;
	struct st7066u_screen_window *window = client->window;

	if (cursor->column >= window->area.columns || cursor->row >= window->area.rows ||
	    cursor->style & ~(ST7066U_CURSOR_UNDERLINE | ST7066U_CURSOR_BLINK) || cursor->reserved)
		return -EINVAL;
	st7066u_client_flush(client);
	st7066u_window_move(window, cursor->column, cursor->row);
	st7066u_window_set_style(window, cursor->style);
	return 0;
}

static bool names_a_slot(const struct st7066u_client *client, const struct st7066u_glyph *glyph)
{
	return glyph->slot < st7066u_screen_slots(screen_of(client)) &&
	       !memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved));
}

static int get_glyph(struct st7066u_client *client, union argument *arg)
{
	struct st7066u_glyph *glyph = &arg->glyph;

	if (!names_a_slot(client, glyph))
		return -EINVAL;
	memcpy(glyph->bitmap, screen_of(client)->glyphs[glyph->slot], sizeof(glyph->bitmap));
	return 0;
}

static int set_glyph(struct st7066u_client *client, union argument *arg)
{
	const struct st7066u_glyph *glyph = &arg->glyph;
	unsigned int row;

	if (!names_a_slot(client, glyph))
		return -EINVAL;
	for (row = 0; row < ST7066U_GLYPH_ROWS; row++)
		if (glyph->bitmap[row] >> ST7066U_GLYPH_COLUMNS)
			return -EINVAL;
	st7066u_screen_define(screen_of(client), glyph->slot, glyph->bitmap, ST7066U_GLYPH_ROWS);
	return 0;
}

static int release_glyph(struct st7066u_client *client, union argument *arg)
{
	if (arg->value >= st7066u_screen_slots(screen_of(client)))
		return -EINVAL;
	st7066u_screen_release(screen_of(client), arg->value);
	return 0;
}

static int get_picture(struct st7066u_client *client, union argument *arg)
{
	const struct st7066u_screen *seen = st7066u_display_visible(client->display);
	struct st7066u_picture *picture = &arg->picture;
	struct st7066u_slots slots;
	struct st7066u_cell cell;

	if (picture->column >= seen->geometry.columns || picture->row >= seen->geometry.rows ||
	    memchr_inv(picture->reserved, 0, sizeof(picture->reserved)))
		return -EINVAL;
	st7066u_slots_share(&slots, seen);
	cell = st7066u_slots_shown(&slots, picture->column, picture->row);
	if (cell.kind != ST7066U_CELL_DRAWN || !(cell.symbol & ST7066U_PICTURE))
		return -ENODATA;
	st7066u_symbol_dots(cell.symbol, picture->bitmap);
	return 0;
}

static bool span_fits(u32 start, u32 length, u32 room)
{
	return length && start < room && length <= room - start;
}

enum window_kind { PLAIN, COVER, NOTICE };

static int open_window(struct st7066u_client *client, const struct st7066u_window *area,
		       enum window_kind kind)
{
	struct st7066u_screen_window *window = &client->own_window;
	struct st7066u_display *display = client->display;
	struct st7066u_screen *screen = &display->screen;
	int err;

	if (!span_fits(area->column, area->columns, screen->geometry.columns) ||
	    !span_fits(area->row, area->rows, screen->geometry.rows) ||
	    memchr_inv(area->reserved, 0, sizeof(area->reserved)))
		return -EINVAL;

	if (kind != PLAIN) {
		st7066u_client_flush(client);
		err = st7066u_covers_add(&display->covers, window,
					 st7066u_display_visible(display), kind == NOTICE);
		if (err)
			return err;
	} else {
		st7066u_client_leave_window(client);
	}
	st7066u_screen_open(screen, window, (struct st7066u_area){
		area->column, area->row, area->columns, area->rows });
	st7066u_client_use_window(client, window);
	st7066u_window_set_style(window, 0);
	return 0;
}

static int set_window(struct st7066u_client *client, union argument *arg)
{
	return open_window(client, &arg->window, PLAIN);
}

static int set_cover(struct st7066u_client *client, union argument *arg)
{
	return open_window(client, &arg->window, COVER);
}

static int set_notice(struct st7066u_client *client, union argument *arg)
{
	return open_window(client, &arg->window, NOTICE);
}

static int leave_window(struct st7066u_client *client, union argument *arg)
{
	st7066u_client_leave_window(client);
	return 0;
}

static int clear(struct st7066u_client *client, union argument *arg)
{
	st7066u_client_flush(client);
	st7066u_window_clear(client->window);
	return 0;
}

static int home(struct st7066u_client *client, union argument *arg)
{
	st7066u_client_flush(client);
	st7066u_window_unshift(client->window);
	st7066u_window_home(client->window);
	return 0;
}

static int set_display(struct st7066u_client *client, union argument *arg)
{
	if (arg->value > 1)
		return -EINVAL;
	screen_of(client)->on = arg->value;
	return 0;
}

static int set_backlight(struct st7066u_client *client, union argument *arg)
{
	const struct st7066u_backlight *backlight = &client->display->backlight;

	if (!backlight->max)
		return -EOPNOTSUPP;
	if (arg->value > backlight->max)
		return -EINVAL;
	st7066u_display_set_brightness(client->display, arg->value);
	return 0;
}

static int get_levels(struct st7066u_client *client, union argument *arg)
{
	const struct st7066u_display *display = client->display;
	struct st7066u_levels *levels = &arg->levels;
	unsigned int i;

	for (i = 0; i < ST7066U_CHANNELS; i++)
		levels->colour.level[i] = READ_ONCE(display->backlight.colour.level[i]);
	levels->has_colours = st7066u_panel_has_colours(display->panel);
	levels->last_brightness = READ_ONCE(display->backlight.last_lit);
	levels->timeout_ms = st7066u_backlight_timeout(&display->backlight);
	levels->max_contrast = st7066u_panel_max_contrast(display->panel);
	levels->contrast = levels->max_contrast ? display->settings.contrast : 0;
	return 0;
}

static int set_colour(struct st7066u_client *client, union argument *arg)
{
	struct st7066u_display *display = client->display;
	const u32 *level = arg->rgb.level;

	if (!st7066u_panel_has_colours(display->panel))
		return -EOPNOTSUPP;
	if (max3(level[0], level[1], level[2]) > display->backlight.max || arg->rgb.reserved)
		return -EINVAL;
	st7066u_display_set_colour(display,
				   (struct st7066u_colour){ { level[0], level[1], level[2] } });
	return 0;
}

static int set_contrast(struct st7066u_client *client, union argument *arg)
{
	const u8 most = st7066u_panel_max_contrast(client->display->panel);

	if (!most)
		return -EOPNOTSUPP;
	if (arg->value > most)
		return -EINVAL;
	client->display->settings.contrast = arg->value;
	return 0;
}

static int set_timeout(struct st7066u_client *client, union argument *arg)
{
	if (arg->value > ST7066U_LONGEST_TIMEOUT_MS)
		return -EINVAL;
	st7066u_display_set_timeout(client->display, arg->value);
	return 0;
}

static int set_quiet(struct st7066u_client *client, union argument *arg)
{
	if (arg->value > 1)
		return -EINVAL;
	client->is_quiet = arg->value;
	return 0;
}

static int wake(struct st7066u_client *client, union argument *arg)
{
	st7066u_backlight_use(&client->display->backlight);
	return 0;
}

static int press(struct st7066u_client *client, union argument *arg)
{
	struct st7066u_display *display = client->display;
	const ktime_t woken = st7066u_backlight_use(&display->backlight);

	return !ktime_before(arg->time, ktime_add_ms(woken, ST7066U_GLANCE_MS)) &&
	       st7066u_screen_fit(client->window) &&
	       st7066u_covers_press(&display->covers, client->window, arg->time);
}

static int reset(struct st7066u_client *client, union argument *arg)
{
	st7066u_client_flush(client);
	st7066u_display_reset(client->display);
	return 0;
}

static int shift_cursor(struct st7066u_client *client, union argument *arg)
{
	struct st7066u_screen_window *window = client->window;
	const s64 column = (s64)st7066u_window_column(window) + arg->distance;

	if (column < 0 || column >= window->area.columns)
		return -EINVAL;
	st7066u_client_flush(client);
	st7066u_window_move_in_row(window, st7066u_window_column(window) + arg->distance);
	return 0;
}

static int shift_display(struct st7066u_client *client, union argument *arg)
{
	if (arg->distance < -ST7066U_DDRAM_CELLS || arg->distance > ST7066U_DDRAM_CELLS)
		return -EINVAL;
	st7066u_screen_shift(screen_of(client), -arg->distance);
	return 0;
}

static int set_entry_mode(struct st7066u_client *client, union argument *arg)
{
	if (arg->value & ~(ST7066U_ENTRY_RIGHT_TO_LEFT | ST7066U_ENTRY_SHIFT))
		return -EINVAL;
	st7066u_client_flush(client);
	screen_of(client)->entry_mode = arg->value;
	return 0;
}

static int set_function(struct st7066u_client *client, union argument *arg)
{
	return st7066u_screen_set_function(screen_of(client), ~0, arg->value);
}

/* What an ioctl works on. */
enum reach {
	NO_TEXT,	/* so the start-up message stays */
	SCREEN,		/* the start-up message is cleared first */
	WINDOW,		/* the same, and the file's window must be on the screen */
};

static const struct ioctl_request {
	unsigned int command;
	enum reach reach;
	int (*run)(struct st7066u_client *client, union argument *arg);
} requests[] = {
	{ ST7066U_IOC_GET_INFO, NO_TEXT, get_info },
	{ ST7066U_IOC_GET_CURSOR, WINDOW, get_cursor },
	{ ST7066U_IOC_SET_CURSOR, WINDOW, set_cursor },
	{ ST7066U_IOC_GET_GLYPH, NO_TEXT, get_glyph },
	{ ST7066U_IOC_SET_GLYPH, SCREEN, set_glyph },
	{ ST7066U_IOC_RELEASE_GLYPH, SCREEN, release_glyph },
	{ ST7066U_IOC_SET_WINDOW, SCREEN, set_window },
	{ ST7066U_IOC_LEAVE_WINDOW, NO_TEXT, leave_window },
	{ ST7066U_IOC_CLEAR, WINDOW, clear },
	{ ST7066U_IOC_HOME, WINDOW, home },
	{ ST7066U_IOC_SET_DISPLAY, NO_TEXT, set_display },
	{ ST7066U_IOC_SET_BACKLIGHT, NO_TEXT, set_backlight },
	{ ST7066U_IOC_SHIFT_CURSOR, WINDOW, shift_cursor },
	{ ST7066U_IOC_SHIFT_DISPLAY, SCREEN, shift_display },
	{ ST7066U_IOC_SET_ENTRY_MODE, SCREEN, set_entry_mode },
	{ ST7066U_IOC_SET_FUNCTION, SCREEN, set_function },
	{ ST7066U_IOC_SET_COVER, NO_TEXT, set_cover },
	{ ST7066U_IOC_GET_LEVELS, NO_TEXT, get_levels },
	{ ST7066U_IOC_SET_COLOUR, NO_TEXT, set_colour },
	{ ST7066U_IOC_SET_CONTRAST, NO_TEXT, set_contrast },
	{ ST7066U_IOC_SET_TIMEOUT, NO_TEXT, set_timeout },
	{ ST7066U_IOC_SET_QUIET, NO_TEXT, set_quiet },
	{ ST7066U_IOC_WAKE, NO_TEXT, wake },
	{ ST7066U_IOC_GET_PICTURE, NO_TEXT, get_picture },
	{ ST7066U_IOC_SET_NOTICE, NO_TEXT, set_notice },
	{ ST7066U_IOC_PRESS, NO_TEXT, press },
	{ ST7066U_IOC_RESET, NO_TEXT, reset },
};

static const struct ioctl_request *find_request(unsigned int command)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(requests); i++)
		if (requests[i].command == command)
			return &requests[i];
	return NULL;
}

long st7066u_ioctl(struct st7066u_client *client, bool may_write, unsigned int command,
		   void __user *user)
{
	const struct ioctl_request *request = find_request(command);
	const bool is_query = _IOC_DIR(command) & _IOC_READ;
	union argument arg;
	int err;

	if (!request)
		return -ENOTTY;
	if (!is_query && !may_write)
		return -EBADF;
	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(command) & _IOC_WRITE && copy_from_user(&arg, user, _IOC_SIZE(command)))
		return -EFAULT;

	err = st7066u_display_lock_and_drain(client->display);
	if (err)
		return err;
	if (!is_query)
		st7066u_client_begin_edit(client);
	if (may_write && request->reach != NO_TEXT && !client->window->sheet)
		st7066u_display_end_greeting(client->display);
	if (request->reach == WINDOW && !st7066u_screen_fit(client->window))
		err = -ENOSPC;
	else
		err = request->run(client, &arg);
	st7066u_display_unlock(client->display);
	if (err || !is_query)
		return err;
	return copy_to_user(user, &arg, _IOC_SIZE(command)) ? -EFAULT : 0;
}
