// SPDX-License-Identifier: GPL-2.0
/*
 * wire MODULE [N [COLUMNS ROWS]]: make panel 0, or N, that module as it is sold or as its overlay
 * wires it, perhaps in another size.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "modules.h"

int main(int argc, char **argv)
{
	const struct module *module = modules;
	struct panel_build build = { .oscillator_hz = 270000 };
	char path[] = "/dev/panel0";

	if (argc != 2 && argc != 3 && argc != 5)
		errx(EXIT_FAILURE, "usage: wire MODULE [N [COLUMNS ROWS]]");
	while (strcmp(module->name, argv[1]))
		if (++module == modules + sizeof(modules) / sizeof(*modules))
			errx(EXIT_FAILURE, "there is no module %s", argv[1]);

	build.chip = module->chip;
	build.columns = argc == 5 ? strtoul(argv[3], NULL, 10) : module->columns;
	build.rows = argc == 5 ? strtoul(argv[4], NULL, 10) : module->rows;
	build.board = module->board;
	build.address = boards[module->board].address;
	build.flags = module->flags;
	build.light = module->light;
	build.light_address = module->light_address;
	memset(build.line, PANEL_UNWIRED, sizeof(build.line));
	for (size_t i = 0; i < sizeof(boards->port); i++)
		build.line[port_pins[i]] = boards[module->board].port[i];
	if (argc >= 3)
		path[strlen(path) - 1] = *argv[2];
	if (ioctl(open(path, O_RDWR), PANEL_BUILD, &build))
		err(EXIT_FAILURE, "%s", path);
	return EXIT_SUCCESS;
}
