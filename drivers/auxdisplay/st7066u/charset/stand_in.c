// SPDX-License-Identifier: GPL-2.0
/* Finding what can stand in for a character that the ROM lacks, in the font and in the ROM. */

#include "charset/case.h"
#include "charset/font.h"
#include "charset/stand_in.h"

static unsigned int add_losses(unsigned int a, unsigned int b)
{
	if (a >= ST7066U_LOSS_SIMILAR || b >= ST7066U_LOSS_SIMILAR)
		return a > b ? a : b;
	return a + b < ST7066U_LOSS_SIMILAR ? a + b : ST7066U_LOSS_SIMILAR - 1;
}

static void add_code(struct st7066u_stand_ins *ways, u8 code, u8 loss)
{
	while (ways->count && ways->losses[ways->count - 1] >= loss)
		ways->count--;
	ways->code = code;
	ways->losses[ways->count] = loss;
}

static void add_glyph(struct st7066u_stand_ins *ways, u32 glyph, u8 loss)
{
	unsigned int i = ways->count++;

	ways->losses[i + 1] = ways->losses[i];
	for (; i && ways->losses[i - 1] > loss; i--) {
		ways->glyphs[i] = ways->glyphs[i - 1];
		ways->losses[i] = ways->losses[i - 1];
	}
	ways->glyphs[i] = glyph;
	ways->losses[i] = loss;
}

static void consider(struct st7066u_stand_ins *ways, enum st7066u_rom rom, u32 character, u8 loss)
{
	int code;

	if (!character || loss >= ways->losses[ways->count])
		return;
	code = st7066u_rom_code(rom, character);
	if (code >= 0)
		add_code(ways, code, loss);
	else if (loss < ST7066U_LOSS_WRONG && ways->count < ST7066U_MOST_GLYPHS &&
		 st7066u_font_glyph(character))
		add_glyph(ways, character, loss);
}

struct st7066u_stand_ins st7066u_stand_ins_find(enum st7066u_rom rom, u32 character)
{
	struct st7066u_stand_ins ways = { .losses = { ST7066U_LOSS_ALL }, .code = '?' };
	unsigned int loss = ST7066U_LOSS_NONE;
	enum st7066u_loss step;

	while (character) {
		consider(&ways, rom, character, loss);
		consider(&ways, rom, st7066u_other_case(character),
			 add_losses(loss, ST7066U_LOSS_CASE));
		character = st7066u_substitute(character, &step);
		loss = add_losses(loss, step);
	}
	return ways;
}

u32 st7066u_stand_ins_plainest(const struct st7066u_stand_ins *ways, enum st7066u_loss loss)
{
	u32 plainest = 0;
	unsigned int i;

	/* Of a capital and its small letter, prefer the small one, which has the higher number. */
	for (i = 0; i < ways->count && ways->losses[i] < loss; i++)
		if (ways->glyphs[i] > plainest ||
		    ways->glyphs[i] != st7066u_other_case(plainest))
			plainest = ways->glyphs[i];
	return plainest;
}
