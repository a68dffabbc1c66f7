// SPDX-License-Identifier: GPL-2.0
/*
 * Covers: windows that have cells of their own, and hide the screen's.
 *
 * Nothing beneath knows of them. They are laid on a copy of the screen whenever that is looked
 * at, so their characters get glyph slots as any others do.
 */

#include <linux/slab.h>

#include "display/cover.h"

/* Every frame and every read() goes through all covers with the display's lock held. */
#define MOST_COVERS	64

struct cover {
	struct list_head link;
	const struct st7066u_screen_window *window;
	struct st7066u_sheet sheet;
};

/* The new cover starts as a copy of what is @seen, so nothing flickers. It replaces @window's. */
int st7066u_covers_add(struct st7066u_covers *covers, struct st7066u_screen_window *window,
		       const struct st7066u_screen *seen)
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
	list_add_tail(&cover->link, &covers->stack);
	covers->count++;
	st7066u_covers_remove(covers, window);
	window->sheet = &cover->sheet;
	return 0;
}

/* This does nothing if @window is no cover. */
void st7066u_covers_remove(struct st7066u_covers *covers, struct st7066u_screen_window *window)
{
	struct cover *cover;

	if (!window->sheet)
		return;
	cover = container_of(window->sheet, struct cover, sheet);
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

		if (column - area->column < area->columns && row - area->row < area->rows)
			return &cover->sheet;
	}
	return NULL;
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
			const struct st7066u_sheet *sheet = top_sheet(covers, column, row);
			const struct st7066u_cell cell =
				sheet ? sheet->cells[row][column] :
					st7066u_screen_visible(beneath, column, row);

			st7066u_screen_put(&composite->shared, column, row, cell.symbol);
		}
	}

	if (st7066u_screen_cursor(beneath, &column, &row) &&
	    top_sheet(covers, column, row) == cursor->sheet) {
		composite->shared.at = (struct st7066u_position){ .column = column, .row = row };
		composite->shared.style = cursor->style;
	}
	return composite;
}
