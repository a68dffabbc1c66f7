// SPDX-License-Identifier: GPL-2.0
/*
 * i2c-ping DEVICE HEX-ADDRESS...
 *
 * Prints each address that is acknowledged, or "ADDRESS taken" if a driver has it.
 * The only thing on the wire is the address with the write bit: a read hangs some
 * controllers, and an expander would put any byte on its pins.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

static void ping(int bus, unsigned long address)
{
	struct i2c_smbus_ioctl_data quick = {
		.read_write = I2C_SMBUS_WRITE,
		.size = I2C_SMBUS_QUICK,
	};

	if (!ioctl(bus, I2C_SLAVE, address) && !ioctl(bus, I2C_SMBUS, &quick))
		printf("%02lx\n", address);
	else if (errno == EBUSY)
		printf("%02lx taken\n", address);
	/* Adapters differ in what they call a missing acknowledgment. */
	else if (errno != ENXIO && errno != EREMOTEIO && errno != EIO)
		err(EXIT_FAILURE, "the bus failed at 0x%02lx", address);
}

int main(int argc, char **argv)
{
	unsigned long functions;
	int bus;

	if (argc < 3)
		errx(2, "usage: i2c-ping DEVICE HEX-ADDRESS...");
	bus = open(argv[1], O_RDWR);
	if (bus < 0 || ioctl(bus, I2C_FUNCS, &functions))
		err(EXIT_FAILURE, "%s", argv[1]);
	if (!(functions & I2C_FUNC_SMBUS_QUICK))
		errx(EXIT_FAILURE, "%s cannot send an address without data, so nothing was tried",
		     argv[1]);

	for (int i = 2; i < argc; i++)
		ping(bus, strtoul(argv[i], NULL, 16));
	return EXIT_SUCCESS;
}
