// SPDX-License-Identifier: GPL-2.0
/* From bytes in the screen's encoding to cells. */

#include <linux/ctype.h>

#include "charset/cluster.h"
#include "charset/unicode.h"
#include "parse/text.h"

static u32 last_character(const struct st7066u_screen_window *window)
{
	return st7066u_symbol_character(st7066u_window_last(window));
}

/* A kana without its voicing mark is another syllable, so it goes to the mark's new row too. */
static void carry_kana(struct st7066u_screen_window *window, u32 mark)
{
	const u32 kana = last_character(window);

	if (st7066u_cluster_voices(kana, mark) && st7066u_window_row_is_full(window) &&
	    window->area.columns > 1) {
		st7066u_window_amend(window, ' ');
		st7066u_window_put(window, kana);
	}
}

void st7066u_text_print(struct st7066u_screen_window *window, u32 character)
{
	struct st7066u_cluster cluster = { last_character(window), window->at.joining };
	u32 cells[ST7066U_CLUSTER_CELLS];
	unsigned int i, count;

	if (st7066u_unicode_is_rom_code(character)) {
		st7066u_window_put(window, ST7066U_RAW | (u8)character);
		return;
	}
	count = st7066u_cluster_add(&cluster, window->screen->rom, character, cells);
	if (!count && cluster.last)
		st7066u_window_amend(window, cluster.last);
	for (i = 0; i < count; i++) {
		/* A writer that sends the mark as a cell of its own has chosen its place. */
		if (cells[i] != character)
			carry_kana(window, cells[i]);
		st7066u_window_put(window, cells[i]);
	}
	window->at.joining = cluster.joining;
}

/* @byte is neither a control code nor part of an escape. */
void st7066u_text_decode(struct st7066u_utf8 *utf8, struct st7066u_screen_window *window, u8 byte)
{
	const enum st7066u_encoding encoding = window->screen->encoding;
	u32 character;

	if (encoding != ST7066U_ENCODING_RAW && isascii(byte)) {
		if (isprint(byte))
			st7066u_window_put(window, byte);
	} else if (encoding == ST7066U_ENCODING_LATIN1) {
		st7066u_text_print(window, st7066u_unicode_from_cp1252(byte));
	} else if (encoding == ST7066U_ENCODING_UTF8 && st7066u_utf8_accepts(utf8, byte)) {
		character = st7066u_utf8_push(utf8, byte);
		if (character)
			st7066u_text_print(window, character);
	} else {
		st7066u_window_put(window, ST7066U_RAW | byte);
	}
}

/* Every byte must pass here first. One that cannot continue an unfinished character ends it. */
void st7066u_text_expect(struct st7066u_utf8 *utf8, struct st7066u_screen_window *window, u8 byte)
{
	if (utf8->count && (window->screen->encoding != ST7066U_ENCODING_UTF8 ||
			    !st7066u_utf8_accepts(utf8, byte)))
		st7066u_text_flush(utf8, window);
}

/* Give up on an unfinished UTF-8 character: its bytes are shown as ROM codes. */
void st7066u_text_flush(struct st7066u_utf8 *utf8, struct st7066u_screen_window *window)
{
	unsigned int i;

	for (i = 0; i < utf8->count; i++)
		st7066u_window_put(window, ST7066U_RAW | utf8->bytes[i]);
	utf8->count = 0;
}
