// SPDX-License-Identifier: GPL-2.0
/*
 * Which glyphs get a CGRAM slot.
 *
 * The answer depends only on the screen and its queue. So it is the same however the
 * input was split and whenever frames were painted, and an edit need not work it out.
 *
 * Each character starts with its stand-in from the ROM, which loses more or less of its
 * meaning (see enum st7066u_loss). The characters that lose most are helped first, each with
 * the plainest glyph that helps it. A plain glyph can be shared by the most characters:
 * one "и" serves й, Й and И as well. So each degree of loss takes the fewest slots.
 *
 * A picture counts as a character that has no stand-in.
 */

#include <linux/bitops.h>
#include <linux/bug.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "screen/slots.h"

/* In &st7066u_slots.ways, for a character that is not on the glass. */
#define UNSEEN	U8_MAX

static bool is_granted(const struct st7066u_grants *grants, u64 glyph)
{
	unsigned int i;

	for (i = 0; i < grants->count; i++)
		if (grants->glyphs[i] == glyph)
			return true;
	return false;
}

static u64 glyph_of(const struct st7066u_claim *claim, unsigned int way)
{
	return claim->symbol & ST7066U_PICTURE ? claim->symbol : claim->ways.glyphs[way];
}

/* Which of its glyphs the claim at @place would be shown by, if @glyph had a slot as well. */
static unsigned int way_with(const struct st7066u_slots *slots, unsigned int place, u64 glyph)
{
	const struct st7066u_claim *claim = &slots->screen->queue.claims[place];
	unsigned int way = 0;

	if (slots->ways[place] == UNSEEN)
		return UNSEEN;
	while (way < slots->ways[place] && glyph_of(claim, way) != glyph)
		way++;
	return way;
}

/* Give @glyph a slot if there is one, counting those of the glyphs that it replaces. */
static void try_glyph(struct st7066u_slots *slots, u64 glyph, unsigned int spare)
{
	const struct st7066u_queue *queue = &slots->screen->queue;
	struct st7066u_grants grants = {};
	unsigned int place;

	for (place = 0; place < queue->length; place++) {
		const struct st7066u_claim *claim = &queue->claims[place];
		const unsigned int way = way_with(slots, place, glyph);

		if (way >= claim->ways.count || is_granted(&grants, glyph_of(claim, way)))
			continue;
		if (grants.count == spare)
			return;
		grants.glyphs[grants.count++] = glyph_of(claim, way);
	}

	slots->grants = grants;
	for (place = 0; place < queue->length; place++)
		slots->ways[place] = way_with(slots, place, glyph);
}

/* Try to find the claim at @place a glyph that loses less than @loss. */
static void improve(struct st7066u_slots *slots, unsigned int place, enum st7066u_loss loss,
		    unsigned int spare)
{
	const struct st7066u_claim *claim = &slots->screen->queue.claims[place];
	const struct st7066u_stand_ins *ways = &claim->ways;
	const unsigned int way = slots->ways[place];
	u64 glyph = 0;

	if (way == UNSEEN || ways->losses[way] < loss)
		return;
	/* No slot is free, and it has no glyph of its own to give up for a better one. */
	if (way == ways->count && slots->grants.count == spare)
		return;
	if (claim->symbol & ST7066U_PICTURE)
		glyph = claim->symbol;
	else if (IS_ENABLED(CONFIG_ST7066U_FONT))
		glyph = st7066u_stand_ins_plainest(ways, loss);
	if (glyph)
		try_glyph(slots, glyph, spare);
}

/* Find what is on the glass, and mark its claims as shown by their stand-ins from the ROM. */
static void start(struct st7066u_slots *slots, const struct st7066u_screen *screen)
{
	const struct st7066u_queue *queue = &screen->queue;
	unsigned int column, row, place;

	slots->screen = screen;
	slots->kept = 0;
	slots->grants.count = 0;
	memset(slots->ways, UNSEEN, sizeof(slots->ways));
	for (row = 0; (queue->length || screen->defined) && row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			const struct st7066u_cell cell =
				st7066u_screen_visible(screen, column, row);

			if (cell.kind == ST7066U_CELL_USER)
				slots->kept |= screen->defined & BIT(cell.code);
			if (cell.kind != ST7066U_CELL_STAND_IN)
				continue;
			place = st7066u_queue_find(queue, cell.symbol);
			if (place < queue->length)
				slots->ways[place] = queue->claims[place].ways.count;
		}
	}
}

void st7066u_slots_share(struct st7066u_slots *slots, const struct st7066u_screen *screen)
{
	const unsigned int all = st7066u_screen_slots(screen);
	unsigned int spare, loss, place;

	start(slots, screen);
	spare = all - hweight8(slots->kept & (BIT(all) - 1));
	for (loss = ST7066U_LOSS_ALL; loss > ST7066U_LOSS_NONE; loss--)
		for (place = 0; place < screen->queue.length; place++)
			improve(slots, place, loss, spare);
}

bool st7066u_slots_granted(const struct st7066u_slots *slots, u64 glyph)
{
	return is_granted(&slots->grants, glyph);
}

/* What is seen at a place on the glass. */
struct st7066u_cell st7066u_slots_shown(const struct st7066u_slots *slots, unsigned int column,
					unsigned int row)
{
	struct st7066u_cell cell = st7066u_screen_visible(slots->screen, column, row);
	const struct st7066u_queue *queue = &slots->screen->queue;
	const struct st7066u_claim *claim;
	unsigned int place;

	if (cell.kind != ST7066U_CELL_STAND_IN)
		return cell;
	place = st7066u_queue_find(queue, cell.symbol);
	if (WARN_ON_ONCE(place == queue->length))
		return cell;

	claim = &queue->claims[place];
	cell.code = claim->ways.code;
	if (slots->ways[place] < claim->ways.count) {
		cell.kind = ST7066U_CELL_DRAWN;
		cell.symbol = glyph_of(claim, slots->ways[place]);
		if (cell.symbol & ST7066U_PICTURE)
			cell.code = ' ';
	}
	return cell;
}
