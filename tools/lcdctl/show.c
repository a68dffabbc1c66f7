// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "drawing.h"

/* read() gives a user's glyph as its slot number, which a terminal would not show. */
static const char *const slot_marks[ST7066U_GLYPH_SLOTS] = {
	"⓪", "①", "②", "③", "④", "⑤", "⑥", "⑦",
};

static void draw_edge(const char *left, unsigned int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

static void draw_glyphs(const struct lcd *lcd, u32 slots)
{
	struct st7066u_glyph glyphs[ST7066U_GLYPH_SLOTS] = {};
	unsigned int count = 0;

	for (unsigned int slot = 0; slot < ST7066U_GLYPH_SLOTS; slot++) {
		if (!(slots & _BITUL(slot)))
			continue;
		printf("%s%s", count ? "      " : "", slot_marks[slot]);
		glyphs[count].slot = slot;
		lcd_ioctl(lcd, ST7066U_IOC_GET_GLYPH, &glyphs[count++]);
	}
	putchar('\n');
	drawing_print(glyphs, count, lcd->info.glyph_rows);
}

void show_screen(const struct lcd *lcd)
{
	u8 text[LCD_WRITE_MAX];
	const ssize_t length = pread(lcd->file, text, sizeof(text), 0);
	u32 slots = 0;

	if (length < 0)
		err(EXIT_FAILURE, "%s", lcd->path);

	draw_edge("┌", lcd->info.columns, "┐");
	for (ssize_t i = 0; i < length; i++) {
		if (!i || text[i - 1] == '\n')
			fputs("│", stdout);
		if (text[i] == '\n') {
			puts("│");
		} else if (text[i] >= ST7066U_GLYPH_SLOTS) {
			putchar(text[i]);
		} else if (lcd->info.glyphs_defined & _BITUL(text[i])) {
			fputs(slot_marks[text[i]], stdout);
			slots |= _BITUL(text[i]);
		} else {
			putchar(' ');
		}
	}
	draw_edge("└", lcd->info.columns, "┘");

	if (slots)
		draw_glyphs(lcd, slots);
	if (!(lcd->info.flags & ST7066U_INFO_DISPLAY_ON))
		printf("The display is switched off: echo 1 > %s/display\n", lcd->sysfs);
}

void run_show(const struct arguments *args)
{
	struct lcd *lcd = lcd_open(args, O_RDONLY);

	show_screen(lcd);

	/* What was shown is the driver's copy. This fails if the glass itself cannot be reached. */
	lcd_flush(lcd);
}
