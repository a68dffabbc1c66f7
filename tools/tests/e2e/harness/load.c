// SPDX-License-Identifier: GPL-2.0

#include "load.h"

struct frame frame_of(const char *start, char rows[ROWS][COLUMNS + 1])
{
	return (struct frame){
		format("%s%s\n%s\n%s\n%s", start, rows[0], rows[1], rows[2], rows[3]),
		format("%s|%s|%s|%s", rows[0], rows[1], rows[2], rows[3]),
	};
}

struct frame full_frame(unsigned int number)
{
	char rows[ROWS][COLUMNS + 1] = {};

	for (unsigned int cell = 0; cell < CELLS; cell++)
		rows[cell / COLUMNS][cell % COLUMNS] = 'A' + (cell + number) % 26;
	return frame_of("\e[H", rows);
}

struct rig *rig_for_frames(struct wiring wiring, bool kernel_driver)
{
	struct rig *rig;

	wiring.columns = COLUMNS;
	wiring.rows = ROWS;
	if (kernel_driver) {
		wiring.kernel_driver = true;
		wiring.compatible = NULL;
		wiring.on_expander = wiring.i2c_hz || wiring.spi_hz;
	}
	rig = rig_up(wiring);
	put(rig->lcd, "\e[Lc\e[Lb");
	return rig;
}

const char *verdict(bool met)
{
	if (!met)
		fail_later();
	return met ? "" : ": MISSED";
}

double cpu_percent(const struct rig *rig, unsigned int ms)
{
	const struct panel_meters before = meters(rig);
	struct panel_meters after;

	sleep_ms(ms);
	after = meters(rig);
	return 100 - 100.0 * (after.idle_ns - before.idle_ns) / (after.now_ns - before.now_ns);
}

void stream_frames(const struct rig *rig, unsigned int pages, bool wait)
{
	const char *const inputs[2] = {
		repeat(full_frame(0).input, pages), repeat(full_frame(1).input, pages),
	};

	for (unsigned int i = 0;; i++) {
		put(rig->lcd, inputs[i % 2]);
		if (wait)
			expect_ok(fsync(rig->lcd));
	}
}

void busy_loop(void)
{
	for (;;)
		asm volatile(".rept 100; nop; .endr");
}
