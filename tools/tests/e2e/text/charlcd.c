// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd against the kernel's own driver. The differences left out are in Documentation/. */

#include <stdarg.h>

#include "harness/glass.h"

#define CHECKPOINTS	40
#define STEPS		20

struct stream {
	const struct wiring *wiring;
	char bytes[STEPS * 64];
	size_t length;
	unsigned int column;
};

static void add(struct stream *stream, const char *pattern, ...)
{
	va_list arguments;

	va_start(arguments, pattern);
	stream->length += vsprintf(stream->bytes + stream->length, pattern, arguments);
	va_end(arguments);
}

static void add_text(struct stream *stream)
{
	for (unsigned int count = 1 + random_below(12); count; count--) {
		const unsigned int byte = random_below(4) ? ' ' + random_below(95) :
							    random_below(256);

		add(stream, "%c", byte && strchr("\b\n\f\r\e", byte) ? '\t' : byte);
		stream->column += stream->column < stream->wiring->columns;
	}
}

static void add_edit(struct stream *stream)
{
	const unsigned int columns = stream->wiring->columns;
	/* With hidden cells after a row, the kernel's driver loses its place at the row's end. */
	const unsigned int safe = stream->wiring->rows > 2 || columns == 40 ? columns + 2 : columns;

	if (stream->column >= safe)
		return;
	switch (random_below(5)) {
	case 0:
	case 1:
		add(stream, random_below(2) ? "\b" : "\e[Ll");
		stream->column -= stream->column > 0;
		break;
	case 2:
		if (stream->column + 1 < safe) {
			add(stream, "\e[Lr");
			stream->column += stream->column < columns;
		}
		break;
	case 3:
		add(stream, "\e[Lk");
		break;
	default:
		add(stream, "\e[LG%u%08x%.*s;", random_below(9), random_below(UINT32_MAX),
		    2 * (int)random_below(5), "1F0a15E4");
	}
}

static void add_step(struct stream *stream)
{
	static const char *const to_the_left[] = {
		"\n", "\n", "\r", "\r\n", "\e[H", "\e[1;31mlost\n", "\e[Lx\n",
	};
	static const char *const slow[] = { "\f", "\f", "\e[2J", "\e[2J", "\e[LI\e[H" };
	const struct wiring *wiring = stream->wiring;
	const unsigned int kind = random_below(40);

	if (kind < 14) {
		add_text(stream);
	} else if (kind < 22) {
		add_edit(stream);
	} else if (kind < 29) {
		add(stream, "\e[L%c", "DDDdCcBb+-LRfFN"[random_below(wiring->rows > 1 ? 15 : 13)]);
	} else if (kind < 33) {
		stream->column = random_below(wiring->columns);
		add(stream, "\e[Lx%u;\e[Ly%u;", stream->column, random_below(wiring->rows));
	} else if (kind < 34) {
		add(stream, random_below(2) ? "\e[Lxy1;" : "\e[0m and twenty-one more.");
	} else {
		add(stream, "%s", kind < 39 ? random_from(to_the_left) : random_from(slow));
		stream->column = 0;
	}
}

static void run_streams(struct wiring wiring, unsigned int seed, struct panel_glass *glasses)
{
	struct rig *rig = rig_up(wiring);
	const int lcd = wiring.kernel_driver ? rig->lcd : open("/dev/lcd", O_WRONLY);
	struct stream stream = { &wiring };

	put(lcd, "\e[LI\e[H");
	for (unsigned int slot = 0; slot < 8; slot++)
		put(lcd, format("\e[LG%u010204081008040%u;", slot, slot));

	random_seed(seed);
	for (unsigned int checkpoint = 0; checkpoint < CHECKPOINTS; checkpoint++) {
		struct panel_glass glass;

		stream.length = 0;
		for (unsigned int step = 0; step < STEPS; step++)
			add_step(&stream);
		expect_equal(write(lcd, stream.bytes, stream.length), stream.length);
		if (wiring.kernel_driver) {
			expect_equal(meters(rig).broken[PANEL_RULE_BUSY], 0);
			glasses[checkpoint] = glass_now(rig);
			continue;
		}
		set_attribute(rig, "heal_ms", "0");
		glass = glass_settled(rig);
		context("checkpoint %u: %s", checkpoint, printable(stream.bytes, stream.length));
		expect_text(glass_text(glass), glass_text(glasses[checkpoint]));
		expect_text(glass_cursor(glass), glass_cursor(glasses[checkpoint]));
		expect(same_glass(&glass, &glasses[checkpoint]));
	}

	/* The kernel's driver changes F on the fly. */
	if (wiring.kernel_driver)
		forgive(rig);
	else
		close(lcd);
	rig_down(rig);
}

/* In real time, because the kernel's driver spins, and that is slow in virtual time. */
TEST_EACH(CHECKED | SOAK, random_streams_give_the_same_glass, 4)
{
	static const struct wiring wirings[] = {
		{ .columns = 16, .rows = 2 },
		{ .columns = 20, .rows = 4 },
		{ .columns = 40, .rows = 2, .wide = true },
		{ .columns = 8, .rows = 1 },
	};
	static struct panel_glass glasses[CHECKPOINTS];
	struct wiring wiring = wirings[variant];

	for (unsigned int round = 0; round < (current_group == SOAK ? 10 : 1); round++) {
		wiring.kernel_driver = true;
		run_streams(wiring, 4 * round + variant, glasses);
		wiring.kernel_driver = false;
		run_streams(wiring, 4 * round + variant, glasses);
	}
}

/* As the linux_devlcd driver does, which has been proposed for LCDproc but is in no release. */
TEST(a_program_that_sends_every_row_in_full)
{
	const char *const frame = "\e[L+\e[H%-16s\n%-16s\n";
	const struct rig *rig = RIG();
	const int lcd = open("/dev/lcd", O_WRONLY);

	put(lcd, "\e[LI");
	expect_light(rig, 0);
	expect_cursor(rig, "0,0_#");
	put(lcd, format(frame, "CPU 12%", "Up 3 days, 04:05"));
	expect_glass(rig, "CPU 12%|Up 3 days, 04:05");
	expect_light(rig, 255);

	restart_meters(rig);
	put(lcd, format(frame, "CPU 13%", "Up 3 days, 04:05"));
	expect_glass(rig, "CPU 13%|Up 3 days, 04:05");
	expect_equal(meters(rig).cell_changes + meters(rig).light_changes, 1);
}

TEST(libraries_that_write_fragments)
{
	static const char *const fragments[] = {
		"\e[L", "G", "2", "00", "0a", "1f", "1f", "0e", "04", "00", "00", ";",
		"\e[Lx", "3", "y", "1", ";", "\2",
	};
	const struct rig *rig = RIG();

	/* On /dev/lcd even each in an open of its own. */
	for (unsigned int i = 0; i < ARRAY_SIZE(fragments); i++)
		expect_ok(write_file("/dev/lcd", fragments[i]));
	expect_glass(rig, "|   @");
	expect_dots(rig, 3, 1, "000a1f1f0e040000");

	put(rig->lcd, "\ec");
	for (unsigned int i = 0; i < ARRAY_SIZE(fragments); i++)
		put(rig->lcd, fragments[i]);
	expect_dots(rig, 3, 1, "000a1f1f0e040000");
}

TEST_EACH(TIMED, one_line_and_tall_font_match, 2)
{
	struct panel_glass glasses[2];

	for (unsigned int theirs = 0; theirs <= 1; theirs++) {
		struct rig *rig = RIG(.rows = 1 + variant, .kernel_driver = theirs);

		rig_close(rig);
		expect_ok(write_file("/dev/lcd", "\e[LI\fone\ntwo\e[Lc\e[Lb\e[Ln\e[LF\e[H"));
		sleep_ms(100);
		glasses[theirs] = glass_now(rig);
		forgive(rig);
		rig_down(rig);
	}
	expect_text(glass_text(glasses[0]), variant ? "one" : "two");
	expect_text(glass_text(glasses[1]), glass_text(glasses[0]));
	expect(variant || same_glass(&glasses[0], &glasses[1]));
}
