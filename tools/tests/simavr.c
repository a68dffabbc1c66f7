// SPDX-License-Identifier: GPL-2.0
/*
 * Replays the traces of e2e/simulator/traces.c into the HD44780 model of simavr, which
 * other people wrote, and compares its memory with our simulated glass.
 */

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <sim_avr.h>
#include <parts/hd44780.h>

#include "../sim/panel.h"

#define NS_PER_CYCLE	10

static void pass_time(avr_t *avr, unsigned int ns)
{
	avr->cycle += ns / NS_PER_CYCLE;
	avr_cycle_timer_process(avr);
}

static void set_pins(hd44780_t *lcd, unsigned int levels)
{
	for (unsigned int bit = PANEL_DB0; bit <= PANEL_DB7; bit++)
		avr_raise_irq(lcd->irq + IRQ_HD44780_D0 + bit, levels >> bit & 1);
	avr_raise_irq(lcd->irq + IRQ_HD44780_RS, levels >> PANEL_RS & 1);
	avr_raise_irq(lcd->irq + IRQ_HD44780_RW, levels >> PANEL_RW & 1);
	avr_raise_irq(lcd->irq + IRQ_HD44780_E, levels >> PANEL_E & 1);

	/* The model acts one cycle after E rises. */
	pass_time(lcd->avr, 2 * NS_PER_CYCLE);
}

int main(void)
{
	FILE *report = fdopen(dup(STDOUT_FILENO), "w");
	unsigned int traces = 0, right = 0, a, b, code;
	avr_t *avr = avr_make_mcu_by_name("atmega328");
	hd44780_t lcd = {};
	char line[256];

	/* The model prints every byte. */
	if (!freopen("/dev/null", "w", stdout) || avr_init(avr))
		return 1;
	avr->frequency = 1000000000 / NS_PER_CYCLE;

	while (fgets(line, sizeof(line), stdin)) {
		if (sscanf(line, "panel %u %u", &a, &b) == 2) {
			hd44780_init(avr, &lcd, a, b);
			/* Its Clear stops short of the end of line 2. */
			memset(lcd.vram, ' ', sizeof(lcd.vram));
			right = 0;
		} else if (sscanf(line, "edge %u %u", &a, &b) == 2) {
			pass_time(avr, a);
			set_pins(&lcd, b);
		} else if (sscanf(line, "cell %u %u %u", &a, &b, &code) == 3) {
			right += lcd.vram[b % 2 * 0x40 + b / 2 * lcd.w + a] == code;
		} else if (!strcmp(line, "end\n")) {
			const bool same = (int)right == lcd.w * lcd.h &&
					  hd44780_get_flag(&lcd, HD44780_FLAG_D) &&
					  hd44780_get_flag(&lcd, HD44780_FLAG_N) == (lcd.h > 1);

			fprintf(report, "%s simavr agrees on trace %u, %dx%d\n",
				same ? "ok" : "not ok", traces++, lcd.w, lcd.h);
		} else if (strncmp(line, "ok ", 3)) {
			fputs(line, report);
		}
	}
	return !traces;
}
