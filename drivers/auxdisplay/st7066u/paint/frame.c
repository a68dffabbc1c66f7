// SPDX-License-Identifier: GPL-2.0
/* Turning the screen into controller codes. A symbol keeps its slot from frame to frame. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "paint/frame.h"
#include "screen/slots.h"

/**
 * struct drawn - the slots that a new frame can give to pictures and characters of the font
 * @slots: the frame's slots, which still hold what the last frame had in them
 * @free: a bit for each slot that no user has defined, or that is lent
 * @on_glass: a bit for each slot that the last frame used
 * @shares: which symbols are to have a slot
 */
struct drawn {
	struct st7066u_slot *slots;
	unsigned long free;
	unsigned long on_glass;
	const struct st7066u_slots *shares;
};

/*
 * An empty slot is best, since a symbol that has left the glass may come back.
 * A slot that is still on the glass is worst, since its cells must be rewritten first.
 */
static unsigned int cheapest_slot(const struct drawn *drawn)
{
	unsigned long spare = 0;
	unsigned int slot;

	for_each_set_bit(slot, &drawn->free, ST7066U_GLYPH_SLOTS) {
		if (!drawn->slots[slot].owner)
			return slot;
		if (!st7066u_slots_granted(drawn->shares, drawn->slots[slot].owner))
			spare |= BIT(slot);
	}
	/* @spare is not empty, since no more glyphs are granted than there are free slots. */
	return __ffs(spare & ~drawn->on_glass ?: spare);
}

/* Returns the slot of @symbol, which is loaded into one unless it is there already. */
static unsigned int drawn_slot(const struct drawn *drawn, u64 symbol)
{
	unsigned int slot;

	for (slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		if (drawn->slots[slot].owner == symbol)
			return slot;

	slot = cheapest_slot(drawn);
	drawn->slots[slot] = (struct st7066u_slot){ .owner = symbol };
	st7066u_symbol_dots(symbol, drawn->slots[slot].bitmap);
	return slot;
}

/*
 * The slots that no user has defined, and as many of those that no cell shows as are needed
 * besides. A symbol may stay in a slot that it has, since it would flicker if it moved.
 */
static unsigned long free_slots(const struct st7066u_frame *frame,
				const struct st7066u_slots *shares)
{
	const unsigned long all = BIT(st7066u_screen_slots(shares->screen)) - 1;
	const unsigned long unseen = all & shares->screen->defined & ~shares->kept;
	unsigned long free = all & ~shares->screen->defined;
	unsigned int slot;

	for_each_set_bit(slot, &unseen, ST7066U_GLYPH_SLOTS)
		if (st7066u_slots_granted(shares, frame->slots[slot].owner))
			free |= BIT(slot);
	while (hweight8(free) < shares->grants.count)
		free |= BIT(__fls(unseen & ~free));
	return free;
}

/* Load the glyphs that users have defined, except into the slots that are @free. */
static void take_user_slots(struct st7066u_frame *frame, const struct st7066u_screen *screen,
			    unsigned long free)
{
	unsigned int i;

	frame->used = 0;
	for (i = 0; i < ST7066U_GLYPH_SLOTS; i++) {
		const bool exists = i < st7066u_screen_slots(screen);
		struct st7066u_slot *slot = &frame->slots[i];

		if (exists && !(free & BIT(i))) {
			slot->owner = ST7066U_OWNER_USER;
			memcpy(slot->bitmap, screen->glyphs[i], sizeof(slot->bitmap));
			frame->stand_in[i] = ' ';
			frame->used |= BIT(i);
		} else if (!exists || slot->owner == ST7066U_OWNER_USER) {
			slot->owner = 0;
		}
	}
}

static u8 cell_code(struct st7066u_frame *frame, struct st7066u_cell cell,
		    const struct drawn *drawn)
{
	unsigned int slot = cell.code;

	if (cell.kind == ST7066U_CELL_USER) {
		/* A slot that no user has defined shows as blank. It may hold a drawn symbol. */
		if (frame->slots[slot].owner != ST7066U_OWNER_USER)
			return ' ';
	} else if (cell.kind == ST7066U_CELL_DRAWN) {
		slot = drawn_slot(drawn, cell.symbol);
		frame->stand_in[slot] = cell.code;
		frame->used |= BIT(slot);
	} else {
		return cell.code;
	}
	return st7066u_frame_slot_code(frame, slot);
}

/* @frame must hold the previous frame, or be all zero. */
void st7066u_frame_update(struct st7066u_frame *frame, const struct st7066u_screen *screen)
{
	const struct st7066u_geometry *geometry = &screen->geometry;
	struct st7066u_slots slots;
	struct drawn drawn = {
		.slots = frame->slots,
		.on_glass = frame->used,
		.shares = &slots,
	};
	unsigned int column, row;

	st7066u_slots_share(&slots, screen);
	drawn.free = free_slots(frame, &slots);
	take_user_slots(frame, screen, drawn.free);

	frame->layout = screen->function & ST7066U_FUNCTION_ONE_LINE ?
			&geometry->layouts[0] : st7066u_geometry_layout(geometry);
	frame->tall = st7066u_screen_is_tall(screen);
	frame->rom = screen->rom;
	frame->on = screen->on;

	memset(frame->ddram, ' ', sizeof(frame->ddram));
	memset(frame->visible, 0, sizeof(frame->visible));
	for (row = 0; row < geometry->rows; row++) {
		for (column = 0; column < geometry->columns; column++) {
			const unsigned int cell = st7066u_geometry_locate(geometry, column, row);

			frame->ddram[cell] =
				cell_code(frame, st7066u_slots_shown(&slots, column, row), &drawn);
			__set_bit(cell % ST7066U_DDRAM_CELLS,
				  frame->visible[cell / ST7066U_DDRAM_CELLS]);
		}
	}

	frame->style = 0;
	if (st7066u_screen_cursor(screen, &column, &row)) {
		frame->style = screen->cursor_window->style;
		frame->cursor = st7066u_geometry_locate(geometry, column, row);
	}
}

/* A bit for each slot that a cell of @controller shows. */
unsigned long st7066u_frame_shown_slots(const struct st7066u_frame *frame, unsigned int controller)
{
	const u8 *ddram = &frame->ddram[controller * ST7066U_DDRAM_CELLS];
	unsigned long slots = 0;
	unsigned int cell;

	for (cell = 0; frame->used && cell < ST7066U_DDRAM_CELLS; cell++)
		if (ddram[cell] < ST7066U_GLYPH_SLOTS)
			slots |= BIT(ddram[cell] >> frame->tall);
	return slots;
}
