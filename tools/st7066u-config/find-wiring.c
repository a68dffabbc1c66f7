// SPDX-License-Identifier: GPL-2.0
/*
 * find-wiring DISPLAY HEAL-MS-FILE BUS HEX-ADDRESS PINS...
 *
 * Tries to read the display's busy flag through a PCF8574, with each of the PINS in turn: seven
 * digits, for RS, R/W, E and DB4 to DB7. Prints the first that work, and the levels at rest.
 *
 * This is safe only on a PCF8574, whose high pins are so weak that a display can pull them low.
 * The driver stays bound, so that programs keep their display, and is kept off the bus meanwhile.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/st7066u.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum signal { RS, RW, E, DB4, DB7 = DB4 + 3, SIGNALS };

static int bus, repair_file;
static char repair_ms[16];

static uint8_t transfer(uint8_t direction, uint8_t levels)
{
	union i2c_smbus_data data = {};
	struct i2c_smbus_ioctl_data request = { direction, levels, I2C_SMBUS_BYTE, &data };

	if (ioctl(bus, I2C_SMBUS, &request))
		err(EXIT_FAILURE, "the backpack does not answer");
	return data.byte;
}

static uint8_t set_and_read(uint8_t levels)
{
	transfer(I2C_SMBUS_WRITE, levels);
	return transfer(I2C_SMBUS_READ, 0);
}

static uint8_t pin(const char *pins, enum signal signal)
{
	return 1 << (pins[signal] - '0');
}

/*
 * A display that is not busy pulls DB7 low while E is high, and lets go of all data lines when E
 * is low. On four data lines a read takes two pulses, and the flag is in only one of them.
 */
static bool answers(const char *pins, uint8_t *at_rest)
{
	const uint8_t reading = ~pin(pins, RS), resting = reading & ~pin(pins, E);
	uint8_t data = 0, pulled = 0, released;

	for (enum signal signal = DB4; signal <= DB7; signal++)
		data |= pin(pins, signal);
	released = set_and_read(resting);
	*at_rest = released;
	for (int pulse = 0; pulse < 2 && (released & data) == data; pulse++) {
		pulled |= ~set_and_read(reading);
		released = set_and_read(resting);
	}
	return (released & data) == data && pulled & pin(pins, DB7);
}

static void resume_repair(void)
{
	if (pwrite(repair_file, repair_ms, strlen(repair_ms), 0) < 0)
		warn("cannot switch repair on again");
}

/* With repair off and a cover over other programs' text, the driver has nothing to send. */
static int quieten_driver(const char *display, const char *repair_path)
{
	const int lcd = open(display, O_RDWR);
	struct st7066u_window screen = {};
	struct st7066u_info info;
	sigset_t all;

	if (lcd < 0 || ioctl(lcd, ST7066U_IOC_GET_INFO, &info))
		err(EXIT_FAILURE, "%s", display);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	repair_file = open(repair_path, O_RDWR);
	if (repair_file < 0 || read(repair_file, repair_ms, sizeof(repair_ms) - 1) <= 0 ||
	    atexit(resume_repair) || pwrite(repair_file, "0", 1, 0) < 0)
		err(EXIT_FAILURE, "%s", repair_path);

	screen.columns = info.columns;
	screen.rows = info.rows;
	if (ioctl(lcd, ST7066U_IOC_SET_COVER, &screen) || fsync(lcd))
		err(EXIT_FAILURE, "%s", display);
	return lcd;
}

int main(int argc, char **argv)
{
	uint8_t before, at_rest;
	int lcd;

	if (argc < 6)
		errx(2, "usage: find-wiring DISPLAY HEAL-MS-FILE BUS HEX-ADDRESS PINS...");
	for (int i = 5; i < argc; i++)
		if (strlen(argv[i]) != SIGNALS || strspn(argv[i], "01234567") != SIGNALS)
			errx(2, "'%s' is not seven pins", argv[i]);
	bus = open(argv[3], O_RDWR);
	if (bus < 0 || ioctl(bus, I2C_SLAVE_FORCE, strtoul(argv[4], NULL, 16)))
		err(EXIT_FAILURE, "%s", argv[3]);

	lcd = quieten_driver(argv[1], argv[2]);
	before = transfer(I2C_SMBUS_READ, 0);
	for (int i = 5; i < argc; i++) {
		if (answers(argv[i], &at_rest)) {
			printf("%s %u\n", argv[i], at_rest);
			break;
		}
	}
	transfer(I2C_SMBUS_WRITE, before);

	/* The light's pin may have read low although it was set high. Any paint sets it again. */
	if (write(lcd, ".", 1) < 0 || fsync(lcd))
		err(EXIT_FAILURE, "%s", argv[1]);
	return EXIT_SUCCESS;
}
