// SPDX-License-Identifier: GPL-2.0
/*
 * Covers: windows that have cells of their own, and hide the screen's.
 *
 * Nothing beneath knows of them. They are laid on a copy of the screen whenever that is looked
 * at, so their characters get glyph slots as any others do.
 */

#include <linux/sched.h>
#include <linux/slab.h>

#include "display/config.h"
#include "display/cover.h"

/* Every frame and every read() goes through all covers with the display's lock held. */
#define MOST_COVERS	64

struct cover {
	struct list_head link;
	const struct st7066u_screen_window *window;
	bool is_notice;
	bool is_dismissed;
	struct st7066u_sheet sheet;
};

/* NULL if @window is no cover. */
static struct cover *cover_of(const struct st7066u_screen_window *window)
{
	return window->sheet ? container_of(window->sheet, struct cover, sheet) : NULL;
}

/* A key that comes just after a notice has gone was still meant for that notice. */
static void note_change(struct st7066u_covers *covers, bool notice_went)
{
	const ktime_t from = ktime_add_ms(ktime_get(), notice_went ? ST7066U_GLANCE_MS : 0);

	covers->keys_from = max(covers->keys_from, from);
}

/* The new cover starts as a copy of what is @seen, so nothing flickers. It replaces @window's. */
int st7066u_covers_add(struct st7066u_covers *covers, struct st7066u_screen_window *window,
		       const struct st7066u_screen *seen, bool is_notice)
{
	unsigned int column, row;
	struct cover *cover;

	if (covers->count == MOST_COVERS && !window->sheet)
		return -EBUSY;
	cover = kmalloc(sizeof(*cover), GFP_KERNEL_ACCOUNT);
	if (cover && !covers->composite)
		covers->composite = kmalloc(sizeof(*covers->composite), GFP_KERNEL);
	if (!cover || !covers->composite) {
		kfree(cover);
		return -ENOMEM;
	}

	for (row = 0; row < ST7066U_MAX_ROWS; row++)
		for (column = 0; column < ST7066U_DDRAM_CELLS; column++)
			cover->sheet.cells[row][column] =
				row < seen->geometry.rows && column < seen->geometry.columns ?
				st7066u_screen_visible(seen, column, row) : ST7066U_BLANK;
	cover->window = window;
	cover->is_notice = is_notice;
	cover->is_dismissed = false;
	note_change(covers, false);
	list_add_tail(&cover->link, &covers->stack);
	covers->count++;
	st7066u_covers_remove(covers, window);
	window->sheet = &cover->sheet;
	return 0;
}

/* This does nothing if @window is no cover. */
void st7066u_covers_remove(struct st7066u_covers *covers, struct st7066u_screen_window *window)
{
	struct cover *cover = cover_of(window);

	if (!cover)
		return;
	if (!cover->is_dismissed)
		note_change(covers, cover->is_notice);
	window->sheet = NULL;
	list_del(&cover->link);
	kfree(cover);
	if (--covers->count)
		return;
	kfree(covers->composite);
	covers->composite = NULL;
}

static const struct st7066u_sheet *top_sheet(const struct st7066u_covers *covers,
					     unsigned int column, unsigned int row)
{
	const struct cover *cover;

	list_for_each_entry_reverse(cover, &covers->stack, link) {
		const struct st7066u_area *area = &cover->window->wanted;

		if (column - area->column < area->columns && row - area->row < area->rows &&
		    !cover->is_dismissed)
			return &cover->sheet;
	}
	return NULL;
}

/* How many cells of @window can be seen. */
static unsigned int cells_seen(const struct st7066u_covers *covers,
			       const struct st7066u_screen_window *window)
{
	const struct st7066u_area *area = &window->area;
	unsigned int column, row, count = 0;

	for (row = area->row; row < area->row + area->rows; row++)
		for (column = area->column; column < area->column + area->columns; column++)
			count += top_sheet(covers, column, row) == window->sheet;
	return count;
}

/*
 * Returns true if a key that was pressed at that @time is for @window. If a notice can be seen,
 * the key dismisses the newest instead. That is a change too, so when several programs report the
 * same key, only the first report does anything.
 */
bool st7066u_covers_press(struct st7066u_covers *covers,
			  const struct st7066u_screen_window *window, ktime_t time)
{
	struct cover *cover;

	if (ktime_before(time, covers->keys_from))
		return false;
	list_for_each_entry_reverse(cover, &covers->stack, link) {
		if (cover->is_notice && cells_seen(covers, cover->window)) {
			cover->is_dismissed = true;
			note_change(covers, true);
			return false;
		}
	}
	/* A menu must be seen whole, since any row may have the item that Enter chooses. */
	return cells_seen(covers, window) >=
	       (window->sheet ? window->area.columns * window->area.rows : 1);
}

/* The ST7066U_INFO_* flags that are about @window's cover. */
u32 st7066u_covers_flags(const struct st7066u_covers *covers,
			 const struct st7066u_screen_window *window)
{
	const struct cover *cover = cover_of(window);
	u32 flags;

	if (!cover)
		return 0;
	flags = cover->is_dismissed ? ST7066U_INFO_DISMISSED : 0;
	list_for_each_entry_continue(cover, &covers->stack, link)
		if (!cover->is_notice)
			flags |= ST7066U_INFO_SUPERSEDED;
	return flags;
}

/* The symbol that is seen at a place on the glass. This is quick, as it looks nothing up. */
u64 st7066u_covers_symbol(const struct st7066u_covers *covers, const struct st7066u_screen *beneath,
			  unsigned int column, unsigned int row)
{
	const struct st7066u_sheet *sheet = top_sheet(covers, column, row);

	if (sheet && !st7066u_screen_row_is_dark(beneath, row))
		return sheet->cells[row][column].symbol;
	return st7066u_screen_visible(beneath, column, row).symbol;
}

/*
 * Returns @beneath with the covers laid on it, valid until the next call or until the display is
 * unlocked. A display shift moves the text beneath, but not the covers.
 */
const struct st7066u_screen *st7066u_covers_apply(const struct st7066u_covers *covers,
						  const struct st7066u_screen *beneath)
{
	const struct st7066u_screen_window *cursor = beneath->cursor_window;
	struct st7066u_screen *composite = covers->composite;
	unsigned int column, row;

	if (!composite)
		return beneath;
	st7066u_screen_copy(composite, beneath);
	st7066u_screen_open(composite, &composite->shared, ST7066U_WHOLE_SCREEN);
	composite->shared.sheet = NULL;
	composite->shift = 0;

	for (row = 0; row < composite->geometry.rows; row++) {
		for (column = 0; column < composite->geometry.columns; column++) {
			st7066u_screen_put(&composite->shared, column, row,
					   st7066u_covers_symbol(covers, beneath, column, row));
			/* Looking up a screenful of characters that no ROM has is slow. */
			cond_resched();
		}
	}

	if (st7066u_screen_cursor(beneath, &column, &row) &&
	    top_sheet(covers, column, row) == cursor->sheet) {
		composite->shared.at = (struct st7066u_position){ .column = column, .row = row };
		composite->shared.style = cursor->style;
	}
	return composite;
}
