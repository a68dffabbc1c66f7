// SPDX-License-Identifier: GPL-2.0
/* The order in which symbols came to the screen. If slots are short, the first get them. */

#include <linux/string.h>

#include "screen/queue.h"

static bool is_among(u64 symbol, const struct st7066u_cell *cells, unsigned int count)
{
	while (count--)
		if (cells++->symbol == symbol)
			return true;
	return false;
}

static void drop_absent(struct st7066u_queue *queue, const struct st7066u_cell *cells,
			unsigned int count)
{
	unsigned int i, kept = 0;

	for (i = 0; i < queue->length; i++)
		if (is_among(queue->claims[i].symbol, cells, count))
			queue->claims[kept++] = queue->claims[i];
	queue->length = kept;
	queue->kept_all = false;
}

/* Returns the place of @symbol, or the length of the queue if it is not there. */
unsigned int st7066u_queue_find(const struct st7066u_queue *queue, u64 symbol)
{
	unsigned int place = queue->length;

	/* Those that have left the screen are mostly at the front. */
	while (place--)
		if (queue->claims[place].symbol == symbol)
			return place;
	return queue->length;
}

static struct st7066u_stand_ins ways_to_show(enum st7066u_rom rom, u64 symbol)
{
	if (symbol & ST7066U_PICTURE)
		return (struct st7066u_stand_ins){
			.losses = { ST7066U_LOSS_NONE, ST7066U_LOSS_ALL }, .count = 1, .code = '?'
		};
	if (IS_ENABLED(CONFIG_ST7066U_FONT))
		return st7066u_stand_ins_find(rom, symbol);
	return (struct st7066u_stand_ins){ .losses = { ST7066U_LOSS_ALL }, .code = '?' };
}

/* Before @symbol is put in one of @cells. If none has it yet, it goes to the queue's end. */
void st7066u_queue_join(struct st7066u_queue *queue, enum st7066u_rom rom, u64 symbol,
			const struct st7066u_cell *cells, unsigned int count)
{
	const unsigned int place = st7066u_queue_find(queue, symbol);
	struct st7066u_claim claim = { .symbol = symbol };

	if (place < queue->length && is_among(symbol, cells, count))
		return;

	if (place == queue->length) {
		claim.ways = ways_to_show(rom, symbol);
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
