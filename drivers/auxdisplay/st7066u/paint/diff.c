// SPDX-License-Identifier: GPL-2.0
/* Working out the fewest words that make one controller show a new frame. */

#include <linux/bitmap.h>
#include <linux/bug.h>
#include <linux/string.h>

#include "bus/instructions.h"
#include "paint/diff.h"

#define CGRAM_BYTES_PER_CODE	8

struct differ {
	struct st7066u_diff *diff;
	struct st7066u_contents *contents;
	const struct st7066u_frame *frame;
	const u8 *ddram;
	unsigned long reloading;	/* slots whose dots are about to change */
};

u8 st7066u_cell_address(const struct st7066u_frame *frame, unsigned int cell)
{
	return ST7066U_DDRAM | st7066u_layout_address(frame->layout, cell);
}

u8 st7066u_slot_address(const struct st7066u_frame *frame, unsigned int slot)
{
	return ST7066U_CGRAM | st7066u_frame_slot_code(frame, slot) * CGRAM_BYTES_PER_CODE;
}

/* The state after initialisation: cleared and switched off, CGRAM random. */
void st7066u_contents_init(struct st7066u_contents *contents, bool wraps)
{
	unsigned int slot;

	*contents = (struct st7066u_contents){
		.control = ST7066U_CONTROL,
		/* Some clones leave the counter alone when they clear. */
		.address = ST7066U_ADDRESS_UNKNOWN,
		.wraps = wraps,
	};
	memset16(contents->ddram, ' ', ST7066U_DDRAM_CELLS);
	for (slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++)
		memset(contents->slots[slot].bitmap, ST7066U_ROW_UNKNOWN, ST7066U_GLYPH_ROWS);
}

static void emit(struct differ *differ, u16 word)
{
	if (!WARN_ON_ONCE(differ->diff->count == ST7066U_DIFF_WORDS))
		differ->diff->words[differ->diff->count++] = word;
}

static void seek(struct differ *differ, u8 address)
{
	if (differ->contents->address != address)
		emit(differ, address);
	differ->contents->address = address;
}

static void set_control(struct differ *differ, u8 control)
{
	if (differ->contents->control != control)
		emit(differ, control);
	differ->contents->control = control;
}

/* Where the address counter is after a write to @cell. */
static u8 address_after(const struct differ *differ, unsigned int cell, u8 address)
{
	const struct st7066u_frame *frame = differ->frame;
	const unsigned int size = st7066u_layout_size(frame->layout);
	const u8 next = st7066u_cell_address(frame, (cell + 1) % size);

	return next == address + 1 || differ->contents->wraps ? next : ST7066U_ADDRESS_UNKNOWN;
}

static void write_cell(struct differ *differ, unsigned int cell, u8 code)
{
	const u8 address = st7066u_cell_address(differ->frame, cell);

	seek(differ, address);
	emit(differ, ST7066U_WORD_DATA | code);
	differ->contents->ddram[cell] = code;
	differ->contents->address = address_after(differ, cell, address);
}

/*
 * Rewriting a gap of one cell takes as many words as jumping it, and spares a
 * backpack two changes of RS. A longer gap is cheaper to jump.
 */
static void change_cell(struct differ *differ, unsigned int cell, u8 code)
{
	const struct st7066u_contents *contents = differ->contents;

	if (cell % differ->frame->layout->cells &&
	    contents->ddram[cell - 1] != ST7066U_CELL_UNKNOWN &&
	    contents->address == st7066u_cell_address(differ->frame, cell) - 1)
		write_cell(differ, cell - 1, contents->ddram[cell - 1]);
	write_cell(differ, cell, code);
}

static bool is_reloading(const struct differ *differ, u16 code)
{
	return code < ST7066U_GLYPH_SLOTS && differ->reloading & BIT(code >> differ->frame->tall);
}

/* Before a slot gets new dots, rewrite the cells that show it, or they would flicker. */
static void vacate_slots(struct differ *differ)
{
	const struct st7066u_frame *frame = differ->frame;
	const struct st7066u_contents *contents = differ->contents;
	unsigned int cell;

	for (cell = 0; cell < st7066u_layout_size(frame->layout); cell++) {
		const u16 old = contents->ddram[cell];
		const unsigned int slot = old >> frame->tall;
		const u8 new = differ->ddram[cell];

		if (!is_reloading(differ, old))
			continue;
		/* The cell keeps its glyph, which a user has only redefined. */
		if (old == new && contents->slots[slot].owner == frame->slots[slot].owner)
			continue;
		change_cell(differ, cell,
			    is_reloading(differ, new) ? frame->stand_in[new >> frame->tall] : new);
	}
}

static void load_slot(struct differ *differ, unsigned int slot)
{
	const u8 *new = differ->frame->slots[slot].bitmap;
	struct st7066u_contents *contents = differ->contents;
	const u8 *old = contents->slots[slot].bitmap;
	unsigned int row = 0, end = st7066u_glyph_rows(differ->frame->tall);

	while (old[row] == new[row])
		row++;
	while (old[end - 1] == new[end - 1])
		end--;

	seek(differ, st7066u_slot_address(differ->frame, slot) + row);
	for (; row < end; row++, contents->address++)
		emit(differ, ST7066U_WORD_DATA | new[row]);

	/* Counting past the end of CGRAM does not lead into DDRAM. */
	if (contents->address == ST7066U_DDRAM)
		contents->address = ST7066U_ADDRESS_UNKNOWN;
}

static void load_slots(struct differ *differ)
{
	const struct st7066u_frame *frame = differ->frame;
	struct st7066u_slot *slots = differ->contents->slots;
	unsigned int slot;

	for_each_set_bit(slot, &frame->used, ST7066U_GLYPH_SLOTS)
		if (memcmp(slots[slot].bitmap, frame->slots[slot].bitmap,
			   st7066u_glyph_rows(frame->tall)))
			differ->reloading |= BIT(slot);

	if (differ->reloading)
		vacate_slots(differ);
	for_each_set_bit(slot, &differ->reloading, ST7066U_GLYPH_SLOTS)
		load_slot(differ, slot);
	for_each_set_bit(slot, &frame->used, ST7066U_GLYPH_SLOTS)
		slots[slot] = frame->slots[slot];
}

/* Repair skips cells and glyphs that cannot be seen. They are written again once they can be. */
static void forget_doubtful(struct st7066u_contents *contents, const struct st7066u_frame *frame,
			    unsigned int controller)
{
	const unsigned long slots =
		contents->doubtful_slots & st7066u_frame_shown_slots(frame, controller);
	DECLARE_BITMAP(cells, ST7066U_DDRAM_CELLS);
	unsigned int i;

	for_each_set_bit(i, &slots, ST7066U_GLYPH_SLOTS)
		memset(contents->slots[i].bitmap, ST7066U_ROW_UNKNOWN, ST7066U_GLYPH_ROWS);
	contents->doubtful_slots &= ~slots;

	bitmap_and(cells, contents->doubtful_cells, frame->visible[controller],
		   ST7066U_DDRAM_CELLS);
	for_each_set_bit(i, cells, ST7066U_DDRAM_CELLS) {
		contents->ddram[i] = ST7066U_CELL_UNKNOWN;
		__clear_bit(i, contents->doubtful_cells);
	}
}

/* @contents is brought up to date, as if the diff had been carried out. */
void st7066u_diff_make(struct st7066u_diff *diff, struct st7066u_contents *contents,
		       const struct st7066u_frame *frame, unsigned int controller)
{
	struct differ differ = {
		.diff = diff,
		.contents = contents,
		.frame = frame,
		.ddram = &frame->ddram[controller * ST7066U_DDRAM_CELLS],
	};
	const u8 style = frame->cursor / ST7066U_DDRAM_CELLS == controller ? frame->style : 0;
	const u8 control = ST7066U_CONTROL | (frame->on ? ST7066U_CONTROL_D : 0) |
			   (style & ST7066U_CURSOR_UNDERLINE ? ST7066U_CONTROL_C : 0) |
			   (style & ST7066U_CURSOR_BLINK ? ST7066U_CONTROL_B : 0);
	unsigned int cell;

	forget_doubtful(contents, frame, controller);

	/* The display or the cursor is switched off before the text changes, and on after it. */
	diff->count = 0;
	set_control(&differ, contents->control & control);
	load_slots(&differ);
	for (cell = 0; cell < st7066u_layout_size(frame->layout); cell++)
		if (contents->ddram[cell] != differ.ddram[cell])
			change_cell(&differ, cell, differ.ddram[cell]);
	if (style)
		seek(&differ, st7066u_cell_address(frame, frame->cursor % ST7066U_DDRAM_CELLS));
	set_control(&differ, control);
}
