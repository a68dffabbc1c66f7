/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_SCREEN_QUEUE_H
#define _ST7066U_SCREEN_QUEUE_H

#include "charset/stand_in.h"
#include "screen/cell.h"
#include "screen/geometry.h"

/* Symbols that have left the screen are removed only when the queue is full. */
#define ST7066U_QUEUE_LENGTH	(ST7066U_MAX_CELLS + 8)

/**
 * struct st7066u_claim - a picture, or a character that the ROM lacks
 * @symbol: which one
 * @ways: how it could be shown. A picture has one glyph, which is @symbol and not in the list.
 */
struct st7066u_claim {
	u64 symbol;
	struct st7066u_stand_ins ways;
};

/**
 * struct st7066u_queue - the symbols that the ROM lacks
 * @length: how many @claims there are
 * @kept_all: whoever sets this finds it cleared once any claim may have been dropped
 * @claims: in the order in which they came to the screen. Some may have left it since.
 */
struct st7066u_queue {
	unsigned int length;
	bool kept_all;
	struct st7066u_claim claims[ST7066U_QUEUE_LENGTH];
};

static inline void st7066u_queue_clear(struct st7066u_queue *queue)
{
	queue->length = 0;
	queue->kept_all = false;
}

unsigned int st7066u_queue_find(const struct st7066u_queue *queue, u64 symbol);
void st7066u_queue_join(struct st7066u_queue *queue, enum st7066u_rom rom, u64 symbol,
			const struct st7066u_cell *cells, unsigned int count);

static inline bool st7066u_queue_has(const struct st7066u_queue *queue, u64 symbol)
{
	return st7066u_queue_find(queue, symbol) < queue->length;
}

#endif /* _ST7066U_SCREEN_QUEUE_H */
