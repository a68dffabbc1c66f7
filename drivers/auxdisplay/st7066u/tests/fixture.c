// SPDX-License-Identifier: GPL-2.0
/*
 * A screen to test on, and its contents as strings.
 *
 * Each result lasts until the next call: tests run one at a time, and under the
 * memory checkers an allocation costs more than a whole test.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "parse/terminal.h"
#include "tests/fixture.h"

const struct st7066u_layout st7066u_test_four_lines[ST7066U_MAX_ROWS] = {
	{ 1, 80, { 0x00 } },
	{ 2, 40, { 0x00, 0x40 } },
	{ 3, 20, { 0x00, 0x20, 0x40 } },
	{ 4, 20, { 0x00, 0x20, 0x40, 0x60 } },
};

void *st7066u_test_alloc(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

/* With ROM A00, and as many controllers as the size needs. */
struct st7066u_screen *st7066u_test_screen(u8 columns, u8 rows)
{
	const struct st7066u_geometry geometry =
		GEOMETRY(columns, rows, columns * rows > 80 ? 2 : 1);
	static struct st7066u_screen screen;

	st7066u_screen_init(&screen, &geometry, ST7066U_ROM_A00);
	return &screen;
}

struct st7066u_screen *st7066u_test_write(struct st7066u_screen_window *window, const char *bytes,
					  size_t count)
{
	struct st7066u_terminal terminal = {};

	st7066u_terminal_write(&terminal, window, (const u8 *)bytes, count);
	st7066u_terminal_end(&terminal, window);
	return window->screen;
}

const char *st7066u_test_rows(const struct st7066u_screen *screen)
{
	static char rows[ST7066U_TEXT_MAX];
	u8 text[ST7066U_TEXT_MAX];
	const size_t length = st7066u_screen_text(screen, text);
	char *end = rows;
	size_t i;

	for (i = 0; i < length; i++) {
		if (text[i] == '\n') {
			while (end > rows && end[-1] == ' ')
				end--;
			*end++ = '|';
		} else if (text[i] < ST7066U_GLYPH_SLOTS) {
			end += sprintf(end, "{%u}", text[i]);
		} else {
			*end++ = text[i];
		}
	}
	end[-1] = '\0';
	return rows;
}

const char *st7066u_test_cursor(const struct st7066u_screen *screen)
{
	static char place[sizeof("79,3")];
	unsigned int column, row;

	if (!st7066u_screen_cursor(screen, &column, &row))
		return "none";
	scnprintf(place, sizeof(place), "%u,%u", column, row);
	return place;
}

/* Every size that can be addressed, in each way that a module can be built. */
void st7066u_test_each_geometry(struct kunit *test,
				void (*check)(struct kunit *test,
					      const struct st7066u_geometry *geometry))
{
	/* Each with the first and the last number of rows to which it makes a difference. */
	static const struct {
		struct st7066u_geometry geometry;
		u8 last_rows;
	} builds[] = {
		{ GEOMETRY(.rows = 1, .controllers = 1), 4 },
		{ GEOMETRY(.rows = 1, .controllers = 1, .split_row = true), 1 },
		{ GEOMETRY(.rows = 3, .controllers = 1, .fold = 20), 4 },
		{ GEOMETRY(.rows = 3, .controllers = 2), 4 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(builds); i++) {
		struct st7066u_geometry size = builds[i].geometry;

		for (; size.rows <= builds[i].last_rows; size.rows++)
			for (size.columns = 1; size.columns <= 80; size.columns++)
				if (st7066u_geometry_can_address(&size, size.columns, size.rows))
					check(test, &size);
	}
}
