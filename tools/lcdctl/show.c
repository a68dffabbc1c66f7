// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */

#include <err.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "commands.h"
#include "drawing.h"
#include "view.h"
#include "charset/utf8.h"

/* read() gives most pictures as this, and a user's glyph as its slot. Both get a mark instead. */
#define OBJECT_REPLACEMENT	0xfffc
#define FIRST_PICTURE_MARK	0x24b6	/* Ⓐ */
static const u32 slot_marks[ST7066U_GLYPH_SLOTS] = {
	0x24ea, 0x2460, 0x2461, 0x2462, 0x2463, 0x2464, 0x2465, 0x2466,	/* ⓪ to ⑦ */
};

/* No eye can follow more frames than this allows. */
#define FRAME_MS	20

/* The glyphs to draw under the screen, and the mark that stands for each in it. */
struct legend {
	struct st7066u_glyph glyphs[ST7066U_GLYPH_SLOTS];
	u32 marks[ST7066U_GLYPH_SLOTS];
	unsigned int count;
	unsigned int letters;
};

static void print_character(u32 character)
{
	u8 bytes[ST7066U_UTF8_MAX];

	fwrite(bytes, 1, st7066u_utf8_encode(character, bytes), stdout);
}

static void draw_edge(const char *left, unsigned int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

/* The screen may have changed since it was read, so there can be more glyphs than slots. */
static u32 add_to_legend(struct legend *legend, const struct st7066u_glyph *glyph, u32 mark)
{
	for (unsigned int i = 0; i < legend->count; i++)
		if (!memcmp(&legend->glyphs[i], glyph, sizeof(*glyph)))
			return legend->marks[i];
	if (legend->count == ST7066U_GLYPH_SLOTS)
		return mark;
	if (mark == OBJECT_REPLACEMENT)
		mark = FIRST_PICTURE_MARK + legend->letters++;
	legend->glyphs[legend->count] = *glyph;
	legend->marks[legend->count++] = mark;
	return mark;
}

/* What to print for a cell that reads as @character. */
static u32 mark_for(const struct lcd *lcd, struct legend *legend, u32 character,
		    struct st7066u_picture cell)
{
	struct st7066u_glyph glyph = { .slot = ST7066U_GLYPH_SLOTS };

	if (character < ST7066U_GLYPH_SLOTS) {
		glyph.slot = character;
		if (!(lcd->info.glyphs_defined & _BITUL(character)) ||
		    ioctl(lcd->file, ST7066U_IOC_GET_GLYPH, &glyph))
			return ' ';
		return add_to_legend(legend, &glyph, slot_marks[character]);
	}
	if (character <= '~' || !lcd_picture(lcd, &cell))
		return character;
	memcpy(glyph.bitmap, cell.bitmap, sizeof(cell.bitmap));
	return add_to_legend(legend, &glyph, character);
}

static void draw_legend(const struct lcd *lcd, const struct legend *legend)
{
	for (unsigned int i = 0; i < legend->count; i++) {
		print_character(legend->marks[i]);
		fputs(i + 1 < legend->count ? "      " : "\n", stdout);
	}
	drawing_print(legend->glyphs, legend->count, lcd->info.glyph_rows);
}

void show_screen(struct lcd *lcd)
{
	u8 text[LCD_WRITE_MAX];
	const size_t length = lcd_read(lcd, text, sizeof(text));
	struct st7066u_picture cell = {};
	struct st7066u_utf8 utf8 = {};
	struct legend legend = {};

	if (!length)
		return;
	draw_edge("┌", lcd->info.columns, "┐");
	for (size_t i = 0; i < length; i++) {
		const u32 character = text[i] <= 0x7f ? text[i] : st7066u_utf8_push(&utf8, text[i]);

		if (character == '\n') {
			puts("│");
			cell = (struct st7066u_picture){ .row = cell.row + 1 };
		} else if (!utf8.count) {
			if (!cell.column)
				fputs("│", stdout);
			print_character(mark_for(lcd, &legend, character, cell));
			cell.column++;
		}
	}
	draw_edge("└", lcd->info.columns, "┘");

	draw_legend(lcd, &legend);
	if (!(lcd->info.flags & ST7066U_INFO_DISPLAY_ON))
		printf("The display is switched off: echo 1 > %s/display\n", lcd->sysfs);
}

/* On a terminal each frame replaces the last. */
static void follow(struct view view)
{
	const bool on_terminal = isatty(STDOUT_FILENO);

	if (!view.lcd->takes_pictures)
		errx(EXIT_FAILURE, LCD_OLD_DRIVER);
	setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
	for (;;) {
		while (!view_refresh(&view))
			poll(NULL, 0, REFRESH_MS);
		if (on_terminal)
			fputs("\033[H\033[J", stdout);
		show_screen(view.lcd);
		if (fflush(stdout))
			err(EXIT_FAILURE, "standard output");
		poll(NULL, 0, FRAME_MS);
		poll(&(struct pollfd){ .fd = view.lcd->file, .events = POLLPRI }, 1, -1);
	}
}

void run_show(const struct arguments *args)
{
	struct lcd *lcd = lcd_open(args, O_RDONLY);

	if (args->given & OPTION(FOLLOW))
		follow(view_open(lcd, args, VIEW_SCREEN));
	show_screen(lcd);

	/* What was shown is the driver's copy. This fails if the glass itself cannot be reached. */
	lcd_flush(lcd);
}
