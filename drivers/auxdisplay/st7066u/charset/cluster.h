/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_CHARSET_CLUSTER_H
#define _ST7066U_CHARSET_CLUSTER_H

#include "charset/rom.h"

/* The most cells that one character takes. */
#define ST7066U_CLUSTER_CELLS	2

/**
 * struct st7066u_cluster - the end of a text. All zero is the start of a row.
 * @last: the character in its last cell
 * @joining: that is an emoji, and the next one is joined to it
 */
struct st7066u_cluster {
	u32 last;
	bool joining;
};

/*
 * Add @character to a text. Returns how many new @cells it takes; with none, it
 * may have changed @cluster->last. Each of @cells, added on its own, takes one cell.
 */
unsigned int st7066u_cluster_add(struct st7066u_cluster *cluster, enum st7066u_rom rom,
				 u32 character, u32 cells[ST7066U_CLUSTER_CELLS]);

/* True if @cell is the voicing mark of the kana in the cell @before it: do not part them. */
bool st7066u_cluster_voices(u32 before, u32 cell);

#endif /* _ST7066U_CHARSET_CLUSTER_H */
