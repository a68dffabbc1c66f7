/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LISTING_H
#define _LCDCTL_LISTING_H

/* A glyph as the list of numbers that a generator's web page gives, perhaps inside a program. */

#include "charset/base.h"

/* False if @text has no list of 8 to @rows numbers. Exits if it has several, or a wrong one. */
bool listing_read(const char *name, const char *text, u8 *bitmap, unsigned int rows);

#endif /* _LCDCTL_LISTING_H */
