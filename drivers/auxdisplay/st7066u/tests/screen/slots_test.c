// SPDX-License-Identifier: GPL-2.0

#include <linux/bitops.h>
#include <linux/string.h>

#include "tests/fixture.h"

#define TALL	ST7066U_FUNCTION_FONT_5X11

static void slots_visible_characters_keep_their_slots(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);

	PRINT(&screen->shared, "\n" EIGHT_DRAWN "à\e[Hìò");
	EXPECT_SCREEN(screen, "io|àáâãèéêëà");
	PRINT(&screen->shared, "\e[2H-");
	EXPECT_SCREEN(screen, "io|-áâãèéêëà");
}

static void slots_freed_slots_go_to_those_waiting(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);

	PRINT(&screen->shared, EIGHT_DRAWN "\nìòù\e[H-");
	EXPECT_SCREEN(screen, "-áâãèéêë|ìou");
	PRINT(&screen->shared, "\e[8G\e[K");
	EXPECT_SCREEN(screen, "-áâãèéê|ìòu");
	PRINT(&screen->shared, "\e[2;4H\nx");
	EXPECT_SCREEN(screen, "ìòù|x");
}

static void slots_hidden_characters_need_no_slot(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(16, 2);

	PRINT(&screen->shared, EIGHT_DRAWN "ì");
	st7066u_screen_shift(screen, 1);
	EXPECT_SCREEN(screen, "áâãèéêëì|");

	PRINT(&screen->shared, "\f\e[Ln\nò\n");
	EXPECT_SCREEN(screen, "|");
	PRINT(&screen->shared, "x");
	EXPECT_SCREEN(screen, "ò|");
}

static void slots_user_slots_come_first(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(9, 1);
	static const u8 bitmap[] = { 0x1f };

	PRINT(&screen->shared, EIGHT_DRAWN);
	st7066u_screen_define(screen, 5, bitmap, 1);
	EXPECT_SCREEN(screen, EIGHT_DRAWN);
	PRINT(&screen->shared, "\5");
	EXPECT_SCREEN(screen, "àáâãèéêe{5}");

	/* The tall font has four slots, and the user's is not among them. */
	st7066u_screen_set_function(screen, TALL, TALL);
	EXPECT_SCREEN(screen, "àáâãeeee{5}");
	st7066u_screen_set_function(screen, TALL, 0);

	st7066u_screen_release(screen, 5);
	EXPECT_SCREEN(screen, EIGHT_DRAWN "{5}");
	KUNIT_EXPECT_EQ(test, screen->glyphs[5][0], 0);
}

static void slots_go_to_the_worst_stand_ins(struct kunit *test)
{
	EXPECT_PRINT(16, 1, EIGHT_DRAWN "л\\", "àáâãèéeeл\\");
	EXPECT_PRINT(16, 1, "éвзгджилфю", "eBзгджилфю");
	EXPECT_PRINT(16, 1, "згджилфюя", "3гджилфюя");
	EXPECT_PRINT(16, 1, "йзгджилфю", "изгджилфю");
}

static void slots_are_shared_when_they_run_out(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "ДдЛлгжиф", "ДдЛлгжиф");
	EXPECT_PRINT(16, 1, "ДдЛлгжифю", "Ддллгжифю");
	EXPECT_PRINT(16, 1, "гджилфюЙйИ", "гджилфюййи");
	EXPECT_PRINT(16, 1, "гджилфю✓✔✅", "гджилфю✓✓✓");
}

/* As text scrolls by, a character is in the queue for as long as it is in any cell. */
static void slots_stay_with_text_that_moves(struct kunit *test)
{
	EXPECT_PRINT(16, 1, "-" EIGHT_DRAWN "\rìàáâãèéêë\rìáâãèéêëà",
		     "ìáâãèéêëa");
	EXPECT_PRINT(16, 1, "--" EIGHT_DRAWN "\rì" EIGHT_DRAWN "-", "i" EIGHT_DRAWN "-");
}

static void slots_outlast_a_full_queue(struct kunit *test)
{
	struct st7066u_screen *screen = st7066u_test_screen(40, 4);
	struct st7066u_slots slots;
	u32 i;

	/* Every cell has a character of its own, and all but the first keep changing. */
	st7066u_screen_put(&screen->shared, 0, 0, 0x00e9);
	for (i = 0; i < 2 * ST7066U_QUEUE_LENGTH; i++)
		st7066u_screen_put(&screen->shared, (1 + i % 159) % 40, (1 + i % 159) / 40,
				   0x4e00 + i);
	st7066u_slots_share(&slots, screen);
	KUNIT_EXPECT_EQ(test, (u32)st7066u_slots_shown(&slots, 0, 0).kind, ST7066U_CELL_DRAWN);
	for (i = 1; i < 160; i++)
		KUNIT_EXPECT_EQ(test, (int)st7066u_slots_shown(&slots, i % 40, i / 40).code, '?');
}

#define MAX_CANDIDATES	10

/* The worst loss on the screen, if slots held the @candidates that have a bit in @chosen. */
static unsigned int worst_loss(const struct st7066u_queue *queue, const u64 *candidates,
			       unsigned long chosen)
{
	unsigned int worst = 0, place, way, i;

	for (place = 0; place < queue->length; place++) {
		const struct st7066u_stand_ins *ways = &queue->claims[place].ways;
		unsigned int best = ways->count;

		for (way = 0; way < best; way++)
			for (i = 0; chosen >> i; i++)
				if (chosen & BIT(i) && candidates[i] == ways->glyphs[way])
					best = way;
		worst = max_t(unsigned int, worst, ways->losses[best]);
	}
	return worst;
}

/* False if there are too many to try every choice of them. */
static bool list_candidates(const struct st7066u_queue *queue, u64 *candidates, unsigned int *count)
{
	unsigned int place, way, i;

	for (place = 0; place < queue->length; place++) {
		for (way = 0; way < queue->claims[place].ways.count; way++) {
			const u32 glyph = queue->claims[place].ways.glyphs[way];

			for (i = 0; i < *count && candidates[i] != glyph; i++)
				;
			if (i == MAX_CANDIDATES)
				return false;
			candidates[i] = glyph;
			*count = max(*count, i + 1);
		}
	}
	return true;
}

/*
 * Small losses add up, and the driver does not promise the best choice among them, so they
 * count alike here.
 */
static unsigned int degree(unsigned int loss)
{
	return loss < ST7066U_LOSS_SIMILAR ? 0 : loss;
}

static void slots_do_as_well_as_any_choice(struct kunit *test)
{
	static const char *const kin[][4] = {
		{ "и", "И", "й", "Й" }, { "ш", "Ш", "щ", "Щ" }, { "г", "Г", "ґ", "Ґ" },
		{ "п", "П", "π", "Π" }, { "ω", "Ω", "ώ", "Ώ" }, { "з", "З", "ъ", "ь" },
		{ "✓", "✔", "✅", "\\" }, { "█", "▌", "■", "☂" },
	};
	unsigned int round, i, tried = 0;
	struct rnd_state random;

	prandom_seed_state(&random, 4);
	for (round = 0; round < 200; round++) {
		const unsigned int spare = round % 4, first = st7066u_test_below(&random, 8);
		struct st7066u_screen *screen = st7066u_test_screen(16, 1);
		unsigned int count = 0, best = ST7066U_LOSS_ALL, worst;
		u64 candidates[MAX_CANDIDATES];
		struct st7066u_slots slots;
		unsigned long chosen;

		st7066u_screen_set_rom(screen, round % ST7066U_ROMS);
		screen->defined = 0xff << spare;
		for (i = spare; i < ST7066U_GLYPH_SLOTS; i++)
			st7066u_window_put(&screen->shared, ST7066U_RAW | i);
		for (i = 0; i < 5; i++) {
			const unsigned int pick = st7066u_test_below(&random, 12);
			const char *text = kin[(first + pick / 4) % ARRAY_SIZE(kin)][pick % 4];

			st7066u_test_write(&screen->shared, text, strlen(text));
		}
		if (!list_candidates(&screen->queue, candidates, &count))
			continue;
		tried++;
		for (chosen = 0; chosen < BIT(count); chosen++)
			if (hweight_long(chosen) <= spare)
				best = min(best, worst_loss(&screen->queue, candidates, chosen));

		st7066u_slots_share(&slots, screen);
		KUNIT_ASSERT_LE(test, slots.grants.count, spare);
		worst = worst_loss(&screen->queue, slots.grants.glyphs,
				   BIT(slots.grants.count) - 1);
		KUNIT_ASSERT_EQ_MSG(test, degree(worst), degree(best), "round %u: %s", round,
				    st7066u_test_rows(screen));
	}
	KUNIT_EXPECT_GT(test, tried, 150);
}

static struct kunit_case slots_cases[] = {
	KUNIT_CASE(slots_visible_characters_keep_their_slots),
	KUNIT_CASE(slots_freed_slots_go_to_those_waiting),
	KUNIT_CASE(slots_hidden_characters_need_no_slot),
	KUNIT_CASE(slots_user_slots_come_first),
	KUNIT_CASE(slots_go_to_the_worst_stand_ins),
	KUNIT_CASE(slots_are_shared_when_they_run_out),
	KUNIT_CASE(slots_stay_with_text_that_moves),
	KUNIT_CASE(slots_outlast_a_full_queue),
	KUNIT_CASE(slots_do_as_well_as_any_choice),
	{}
};

static struct kunit_suite slots_suite = {
	.name = "st7066u-slots",
	.test_cases = slots_cases,
};

kunit_test_suite(slots_suite);
