// SPDX-License-Identifier: GPL-2.0
/*
 * Which pictures get a CGRAM slot.
 *
 * The answer depends only on the screen and its queue. So it is the same however the
 * input was split and whenever frames were painted, and an edit need not work it out.
 *
 * Each character starts with its stand-in from the ROM, which loses more or less of its
 * meaning (see enum st7066u_loss). The characters that lose most are helped first, each with
 * the plainest picture that helps it. A plain picture can be shared by the most characters:
 * one "и" serves й, Й and И as well. So each degree of loss takes the fewest slots.
 */

#include <linux/bitops.h>
#include <linux/bug.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "screen/slots.h"

/* In &st7066u_slots.ways, for a character that is not on the glass. */
#define UNSEEN	U8_MAX

/* Returns the index of @picture, or @count if it is not there. */
static unsigned int find(const u32 *pictures, unsigned int count, u32 picture)
{
	unsigned int i = 0;

	while (i < count && pictures[i] != picture)
		i++;
	return i;
}

/* Which of its pictures the claim at @place would be shown by, if @picture had a slot as well. */
static unsigned int way_with(const struct st7066u_slots *slots, unsigned int place, u32 picture)
{
	const unsigned int way = slots->ways[place];

	if (way == UNSEEN)
		return UNSEEN;
	return find(slots->screen->queue.claims[place].ways.pictures, way, picture);
}

/* Give @picture a slot if there is one, counting those of the pictures that it replaces. */
static void try_picture(struct st7066u_slots *slots, u32 picture, unsigned int spare)
{
	const struct st7066u_queue *queue = &slots->screen->queue;
	struct st7066u_grants grants = {};
	unsigned int place;

	for (place = 0; place < queue->length; place++) {
		const struct st7066u_stand_ins *ways = &queue->claims[place].ways;
		const unsigned int way = way_with(slots, place, picture);

		if (way >= ways->count ||
		    find(grants.pictures, grants.count, ways->pictures[way]) < grants.count)
			continue;
		if (grants.count == spare)
			return;
		grants.pictures[grants.count++] = ways->pictures[way];
	}

	slots->grants = grants;
	for (place = 0; place < queue->length; place++)
		slots->ways[place] = way_with(slots, place, picture);
}

/* Try to find the claim at @place a picture that loses less than @loss. */
static void improve(struct st7066u_slots *slots, unsigned int place, enum st7066u_loss loss,
		    unsigned int spare)
{
	const struct st7066u_stand_ins *ways = &slots->screen->queue.claims[place].ways;
	const unsigned int way = slots->ways[place];
	u32 picture;

	if (way == UNSEEN || ways->losses[way] < loss)
		return;
	/* No slot is free, and it has no picture of its own to give up for a better one. */
	if (way == ways->count && slots->grants.count == spare)
		return;
	picture = st7066u_stand_ins_plainest(ways, loss);
	if (picture)
		try_picture(slots, picture, spare);
}

/* Mark the claims that are on the glass as shown by their stand-ins from the ROM. */
static void start(struct st7066u_slots *slots, const struct st7066u_screen *screen)
{
	const struct st7066u_queue *queue = &screen->queue;
	unsigned int column, row, place;

	slots->screen = screen;
	slots->grants.count = 0;
	memset(slots->ways, UNSEEN, sizeof(slots->ways));
	for (row = 0; queue->length && row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			const struct st7066u_cell cell =
				st7066u_screen_visible(screen, column, row);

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
	const unsigned int spare = all - hweight8(screen->defined & (BIT(all) - 1));
	unsigned int loss, place;

	start(slots, screen);
	for (loss = ST7066U_LOSS_ALL; loss > ST7066U_LOSS_NONE; loss--)
		for (place = 0; place < screen->queue.length; place++)
			improve(slots, place, loss, spare);
}

bool st7066u_slots_granted(const struct st7066u_slots *slots, u32 picture)
{
	return find(slots->grants.pictures, slots->grants.count, picture) < slots->grants.count;
}

/* What is seen at a place on the glass. */
struct st7066u_cell st7066u_slots_shown(const struct st7066u_slots *slots, unsigned int column,
					unsigned int row)
{
	struct st7066u_cell cell = st7066u_screen_visible(slots->screen, column, row);
	const struct st7066u_queue *queue = &slots->screen->queue;
	const struct st7066u_stand_ins *ways;
	unsigned int place;

	if (cell.kind != ST7066U_CELL_STAND_IN)
		return cell;
	place = st7066u_queue_find(queue, cell.symbol);
	if (WARN_ON_ONCE(place == queue->length))
		return cell;

	ways = &queue->claims[place].ways;
	cell.code = ways->code;
	if (slots->ways[place] < ways->count) {
		cell.kind = ST7066U_CELL_DRAWN;
		cell.symbol = ways->pictures[slots->ways[place]];
	}
	return cell;
}
