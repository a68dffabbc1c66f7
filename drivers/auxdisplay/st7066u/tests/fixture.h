/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_TESTS_FIXTURE_H
#define _ST7066U_TESTS_FIXTURE_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "chip/hd44780.h"
#include "screen/readout.h"
#include "screen/slots.h"
#include "screen/window.h"

/* An initialiser for the geometry of an HD44780. */
#define GEOMETRY(...)	{ __VA_ARGS__, .layouts = st7066u_hd44780_layouts }

/* On ROM A00 each of these takes a slot, and there are no more slots. */
#define EIGHT_DRAWN	"àáâãèéêë"

/* Like one printf to /dev/lcdN. @literal may hold NULs. */
#define PRINT(window, literal)	st7066u_test_write(window, "" literal, sizeof(literal) - 1)

/* @rows has '|' between the rows, no spaces at their ends, and {n} for the user's glyph n. */
#define EXPECT_SCREEN(screen, rows)	KUNIT_EXPECT_STREQ(test, st7066u_test_rows(screen), rows)

/* What @literal leaves on a new screen. */
#define EXPECT_PRINT(columns, rows, literal, expected) \
	EXPECT_SCREEN(PRINT(&st7066u_test_screen(columns, rows)->shared, literal), expected)

/* @place is "column,row" on the glass, or "none". */
#define EXPECT_CURSOR(screen, place)	KUNIT_EXPECT_STREQ(test, st7066u_test_cursor(screen), place)

/* The layouts of a US2066, whose lines are neither adjacent nor 0x40 apart. */
extern const struct st7066u_layout st7066u_test_four_lines[ST7066U_MAX_ROWS];

void *st7066u_test_alloc(struct kunit *test, size_t size);
struct st7066u_screen *st7066u_test_screen(u8 columns, u8 rows);
struct st7066u_screen *st7066u_test_write(struct st7066u_screen_window *window, const char *bytes,
					  size_t count);
const char *st7066u_test_rows(const struct st7066u_screen *screen);
const char *st7066u_test_cursor(const struct st7066u_screen *screen);
void st7066u_test_each_geometry(struct kunit *test,
				void (*check)(struct kunit *test,
					      const struct st7066u_geometry *geometry));

static inline unsigned int st7066u_test_below(struct rnd_state *random, unsigned int limit)
{
	return prandom_u32_state(random) % limit;
}

#endif /* _ST7066U_TESTS_FIXTURE_H */
