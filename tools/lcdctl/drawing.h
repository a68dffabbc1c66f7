/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_DRAWING_H
#define _LCDCTL_DRAWING_H

/* Glyphs as files. */

#include "input.h"

/* Fill a zeroed @bitmap from a text drawing or a PBM of at most @rows rows, or exit. */
void drawing_read(struct input *input, u8 *bitmap, unsigned int rows);
/* Side by side, on standard output. */
void drawing_print(const struct st7066u_glyph *glyphs, unsigned int count, unsigned int rows);

#endif /* _LCDCTL_DRAWING_H */
