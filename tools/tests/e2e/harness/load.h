/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_LOAD_H
#define _E2E_LOAD_H

/* Work for a 20x4 display, and for the CPU beside it. */

#include "rig.h"

#define COLUMNS		20
#define ROWS		4
#define BUSY_LOOPS	4	/* make a CPU busy */
#define CELLS		(COLUMNS * ROWS)
#define ATOMIC_WRITE	4096

/* For a wiring: the time on the wire is CPU time, as with i2c-gpio. */
#define SPINNING_ADAPTER	.i2c_hz = 100000, .adapter = "clock-frequency = <100000>; spins;"

struct frame {
	char *input;	/* the same for either driver */
	char *glass;
};

/* @start is the escape that comes before the first row. */
struct frame frame_of(const char *start, char rows[ROWS][COLUMNS + 1]);
/* Every cell differs from that in the frame before. */
struct frame full_frame(unsigned int number);

/* A 20x4 with no cursor. On I2C or SPI, the kernel's driver gets the board's pins as GPIOs. */
struct rig *rig_for_frames(struct wiring wiring, bool kernel_driver);
/* To print after a figure. A miss fails the test at its end, when all figures are out. */
const char *verdict(bool met);
/* The share of the CPU that the whole guest uses from now on, for that long. */
double cpu_percent(const struct rig *rig, unsigned int ms);

/* The longest write that is applied whole: as many of @piece as fit after @start. */
char *filled(const char *start, const char *piece);
/* As long a write of characters that all differ and that no ROM has. None costs more to apply. */
char *chinese(void);

/* SCHED_FIFO at that priority, or SCHED_OTHER for 0. Children are ordinary programs again. */
void set_real_time(int priority);
void load_the_cpu(pid_t loops[BUSY_LOOPS]);

/* These never return. The first sends @pages frames in each write(). */
noreturn void stream_frames(const struct rig *rig, unsigned int pages, bool wait);
noreturn void flood(int file, const char *text, int nice);
noreturn void busy_loop(void);

#endif /* _E2E_LOAD_H */
