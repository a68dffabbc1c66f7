// SPDX-License-Identifier: GPL-2.0
/* The simulated panel is checked in turn: it has to notice each broken rule. */

#include "harness/glass.h"

#define E	_BITUL(PANEL_E)
#define RS	_BITUL(PANEL_RS)
#define RW	_BITUL(PANEL_RW)
#define MS	1000000

static struct panel_waveform wave;

static void edge(uint32_t after_ns, uint16_t levels)
{
	wave.edge[wave.count++] = (struct panel_edge){ after_ns, levels, !!(levels & RW) };
}

/* One pulse, whose E rises @after_ns after the last one's fell. */
static void pulse(uint32_t after_ns, uint16_t levels)
{
	edge(100, levels);
	edge(after_ns - 100, levels | E);
	edge(500, levels);
}

static void initialise(void)
{
	pulse(40 * MS, 0x38);
	pulse(4100000, 0x38);
	pulse(100000, 0x38);
	pulse(MS, 0x0c);
}

/* A waveform that just keeps @rule, or misses it by one: mostly by one nanosecond. */
static void strain(enum panel_rule rule, unsigned int miss)
{
	if (rule != PANEL_RULE_POWER_UP && rule != PANEL_RULE_WAKE_WAIT)
		initialise();

	switch (rule) {
	case PANEL_RULE_CYCLE:
		pulse(MS, RW);
		pulse(700 - miss, RW);
		break;
	case PANEL_RULE_PULSE:
		edge(MS, 0x0c | E);
		edge(480 - miss, 0x0c);
		break;
	case PANEL_RULE_ADDRESS_SETUP:
		edge(MS, RS | 'x');
		edge(60 - miss, RS | 'x' | E);
		edge(500, RS | 'x');
		break;
	case PANEL_RULE_ADDRESS_HOLD:
		edge(20 - miss, RS | 0x0c);
		break;
	case PANEL_RULE_DATA_SETUP:
		edge(MS, 0x0c | E);
		edge(500, 0x06 | E);
		edge(195 - miss, 0x06);
		break;
	case PANEL_RULE_DATA_HOLD:
		edge(10 - miss, 0x06);
		break;
	case PANEL_RULE_READ_DELAY:
		edge(MS, RW);
		edge(100, RW | E);
		edge(360 - miss, RW | E);
		wave.edge[wave.count - 1].sampled = true;
		break;
	case PANEL_RULE_CONTENTION:
		pulse(MS, RW);
		wave.edge[wave.count - 2].released = !miss;
		break;
	case PANEL_RULE_BUSY:
		pulse(40000 - miss, RS | 'x');
		break;
	case PANEL_RULE_POWER_UP:
		pulse(40 * MS - miss, 0x38);
		break;
	case PANEL_RULE_WAKE_WAIT:
		pulse(40 * MS, 0x38);
		pulse(4100000 - miss, 0x38);
		break;
	case PANEL_RULE_EARLY_POLL:
		pulse(80000 - miss, RW);
		break;
	case PANEL_RULE_STALE_READ:
		pulse(MS, RS | 'x');
		pulse(MS, miss ? 0x0c : 0x80);
		pulse(MS, RS | RW);
		break;
	case PANEL_RULE_ADDRESS:
		pulse(MS, 0x80 + 0x27 + miss);
		break;
	case PANEL_RULE_FUNCTION:
		pulse(MS, miss ? 0x30 : 0x38);
		pulse(MS, 0x0c);
		break;
	default:
		break;
	}
}

/* At 250 kHz an instruction takes exactly 40 us. */
static struct rig *play(void)
{
	struct rig *rig = rig_build((struct wiring){ .wide = true, .rw = true, .hz = 250000 });

	expect_ok(ioctl(rig->panel, PANEL_PLAY, &wave));
	wave.count = 0;
	return rig;
}

TEST_EACH(TIMED, rule_is_noticed, PANEL_RULE_FUNCTION + 1)
{
	static const char *const names[] = PANEL_RULE_NAMES;

	for (unsigned int miss = 0; miss <= 1; miss++) {
		struct rig *rig;

		strain(variant, miss);
		rig = play();
		for (unsigned int rule = 0; rule < PANEL_RULES; rule++) {
			context("%s, missing %s by %u", names[rule], names[variant], miss);
			expect_equal(meters(rig).broken[rule], rule == variant ? miss : 0);
		}
		forgive(rig);
		rig_down(rig);
	}
}

TEST_IN(TIMED, busy_panel_drops_what_it_is_sent)
{
	const struct rig *rig;

	initialise();
	pulse(MS, RS | 'a');
	pulse(39000, RS | 'b');
	pulse(MS, RS | 'c');
	pulse(MS, 0x02);
	pulse(1639000, RS | 'd');
	rig = play();
	expect_text(glass_text(glass_now(rig)), "ac");
	forgive(rig);
}

TEST_IN(TIMED, instructions_do_what_the_table_says)
{
	static const uint16_t words[] = {
		0x48, RS | 0x1f, RS | 0x11,		/* the top of glyph 1 */
		0x80 | 0x27, RS | 'z', RS | 'a',	/* over the end of line 1 */
		RS | 9,					/* a mirror of glyph 1 */
		0x04, 0x83, RS | 'c', RS | 'b',		/* right to left */
		0x1c, 0x14, 0x0f,			/* shift both right; cursor on */
	};
	struct panel_glass glass;

	initialise();
	for (unsigned int i = 0; i < ARRAY_SIZE(words); i++)
		pulse(MS, words[i]);
	glass = glass_now(play());
	expect_text(glass_text(glass), "z  bc| a@");
	expect_text(strndup(glass_dots(glass, 2, 1), 4), "1f11");
	expect_text(glass_cursor(glass), "3,0_#");
}

TEST_EACH(TIMED, kernel_driver_shows_right_text, 2)
{
	const struct rig *rig = RIG(.kernel_driver = true, .columns = 20, .rows = 4,
				    .wide = variant);

	put(rig->lcd, "\e[LI\fone\ntwo\nthree\nfour\e[LG1001f001f001f001f;\e[Lx4y3;\1");
	expect_glass(rig, "one|two|three|four@");
	expect_dots(rig, 4, 3, "001f001f001f001f");
	expect_cursor(rig, "5,3_#");
}

/* It pulses E for 40 us, so the link cannot hurt it. */
TEST_IN(TIMED, kernel_driver_is_safe_behind_a_link)
{
	const struct rig *rig = RIG(.kernel_driver = true, .link_wake_ns = 9000);

	put(rig->lcd, "\fposted");
	expect_glass(rig, "posted");
}
