/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_DECODER_H
#define _LCDCTL_DECODER_H

/* From bytes in any encoding to Unicode. */

#include <iconv.h>

#include "source.h"

#define NOT_VALID	0xfffffffe
#define REPLACEMENT	0xfffd

/* A decoder that is all zero finds the encoding out from the first bytes. */
struct decoder {
	const char *encoding;
	u32 (*next)(struct decoder *decoder, struct source *source);
	bool guessed;			/* a byte that is not UTF-8 was taken as Windows-1252 */

	iconv_t converter;
	size_t taken;
	size_t converted;
	u32 characters[1024];		/* from iconv, little-endian */
};

/*
 * Exits if the C library lacks @encoding. NULL means UTF-8, with bytes that are not valid
 * taken as Windows-1252.
 */
void decoder_open(struct decoder *decoder, const char *encoding);
void decoder_close(struct decoder *decoder);
/* A character, END_OF_INPUT or NOT_VALID. What is not valid is passed over. */
u32 decoder_next(struct decoder *decoder, struct source *source);

#endif /* _LCDCTL_DECODER_H */
