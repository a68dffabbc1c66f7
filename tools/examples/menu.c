// SPDX-License-Identifier: GPL-2.0
/*
 * An ncurses menu of its arguments. The keys j and k move, and Enter prints the choice.
 *
 *	cc menu.c -lncursesw -o menu && TERM=st7066u-20x4 ./menu Tea Coffee Water
 */

#include <curses.h>
#include <err.h>
#include <locale.h>
#include <stdlib.h>

#define DEVICE	"/dev/lcd0"

static void draw(char *const *items, int count, int chosen)
{
	const int top = chosen < LINES ? 0 : chosen - LINES + 1;

	erase();
	for (int row = 0; row < LINES && top + row < count; row++) {
		mvaddnstr(row, 1, items[top + row], COLS - 2);
		if (top + row == chosen) {
			mvaddch(row, 0, '[');
			mvaddch(row, COLS - 1, ']');
		}
	}
	refresh();
}

int main(int argc, char **argv)
{
	char *const *items = argv + 1;
	const int count = argc - 1;
	int chosen = 0, key;
	FILE *lcd;

	if (!count)
		errx(EXIT_FAILURE, "give the items of the menu");
	lcd = fopen(DEVICE, "w");
	if (!lcd)
		err(EXIT_FAILURE, DEVICE);
	setlocale(LC_ALL, "");
	if (!newterm(NULL, lcd, stdin))
		errx(EXIT_FAILURE, "set TERM to st7066u-20x4 or the like");
	cbreak();
	noecho();

	do {
		draw(items, count, chosen);
		key = getch();
		if (key == 'j' && chosen < count - 1)
			chosen++;
		if (key == 'k' && chosen > 0)
			chosen--;
	} while (key != '\n' && key != ERR);

	endwin();
	if (key == ERR)
		return EXIT_FAILURE;
	puts(items[chosen]);
	return EXIT_SUCCESS;
}
