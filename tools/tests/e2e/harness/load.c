// SPDX-License-Identifier: GPL-2.0

#include <sched.h>
#include <sys/resource.h>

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

char *filled(const char *start, const char *piece)
{
	return format("%s%s", start, repeat(piece, (ATOMIC_WRITE - strlen(start)) / strlen(piece)));
}

char *chinese(void)
{
	char *text = "";

	for (unsigned int i = 0; i < ATOMIC_WRITE / 3; i++)
		text = format("%s\xe5%c%c", text, 0x80 + i / 64, 0x80 + i % 64);
	return text;
}

void set_real_time(int priority)
{
	const int policy = priority ? SCHED_FIFO | SCHED_RESET_ON_FORK : SCHED_OTHER;

	expect_ok(sched_setscheduler(0, policy, &(struct sched_param){ priority }));
}

void load_the_cpu(pid_t loops[BUSY_LOOPS])
{
	for (unsigned int i = 0; i < BUSY_LOOPS; i++)
		loops[i] = SPAWN(busy_loop());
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

void flood(int file, const char *text, int nice)
{
	expect_ok(setpriority(PRIO_PROCESS, 0, nice));
	for (;;)
		put(file, text);
}

void busy_loop(void)
{
	for (;;)
		asm volatile(".rept 100; nop; .endr");
}
