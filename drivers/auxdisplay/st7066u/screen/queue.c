// SPDX-License-Identifier: GPL-2.0
/* The order in which characters came to the screen. If slots are short, the first get them. */

#include <linux/string.h>

#include "screen/queue.h"

static bool is_among(u32 character, const struct st7066u_cell *cells, unsigned int count)
{
	while (count--)
		if (cells++->symbol == character)
			return true;
	return false;
}

static void drop_absent(struct st7066u_queue *queue, const struct st7066u_cell *cells,
			unsigned int count)
{
	unsigned int i, kept = 0;

	for (i = 0; i < queue->length; i++)
		if (is_among(queue->claims[i].character, cells, count))
			queue->claims[kept++] = queue->claims[i];
	queue->length = kept;
}

/* Returns the place of @character, or the length of the queue if it is not there. */
unsigned int st7066u_queue_find(const struct st7066u_queue *queue, u32 character)
{
	unsigned int place = queue->length;

	/* Those that have left the screen are mostly at the front. */
	while (place--)
		if (queue->claims[place].character == character)
			return place;
	return queue->length;
}

/* Before @character is put in one of @cells. If none has it yet, it goes to the queue's end. */
void st7066u_queue_join(struct st7066u_queue *queue, enum st7066u_rom rom, u32 character,
			const struct st7066u_cell *cells, unsigned int count)
{
	const unsigned int place = st7066u_queue_find(queue, character);
	struct st7066u_claim claim = { .character = character };

	if (place < queue->length && is_among(character, cells, count))
		return;

	if (place == queue->length) {
		claim.ways = st7066u_stand_ins_find(rom, character);
		if (queue->length == ST7066U_QUEUE_LENGTH)
			drop_absent(queue, cells, count);
	} else {
		claim = queue->claims[place];
		queue->length--;
		memmove(&queue->claims[place], &queue->claims[place + 1],
			(queue->length - place) * sizeof(claim));
	}
	queue->claims[queue->length++] = claim;
}
