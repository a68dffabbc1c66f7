// SPDX-License-Identifier: GPL-2.0
/* The properties that all buses share. A wrong one gets one message that names it. */

#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "board/properties.h"
#include "charset/rom.h"

/* The largest internal-buffer-width that the kernel's hd44780 driver can address. */
#define WIDEST_BUFFER	64
#define DEFAULT_REPAIR_MS	2000
/* With a 3.3 V PWM this puts half a volt on V0, which suits most modules. */
#define DEFAULT_V0_CONTRAST	216

/* An absent property leaves @value alone. */
static int read_number(struct device *dev, const char *property, u32 least, u32 most, u32 *value)
{
	u32 pair[2];

	if (!device_property_present(dev, property))
		return 0;

	/* It is too long if two numbers can be read. Counting them could log an error. */
	if (!device_property_read_u32_array(dev, property, pair, ARRAY_SIZE(pair)) ||
	    device_property_read_u32(dev, property, value) || *value < least || *value > most)
		return dev_err_probe(dev, -EINVAL, "%s: must be a number from %u to %u\n", property,
				     least, most);
	return 0;
}

static int read_size(struct device *dev, const char *property, u32 most, u32 *value)
{
	const int err = read_number(dev, property, 1, most, value);

	return err || *value ? err : dev_err_probe(dev, -EINVAL, "%s: missing\n", property);
}

static int read_string(struct device *dev, const char *property, const char **value)
{
	if (device_property_present(dev, property) &&
	    device_property_read_string(dev, property, value))
		return dev_err_probe(dev, -EINVAL, "%s: must be a string\n", property);
	return 0;
}

static int read_geometry(struct device *dev, struct st7066u_geometry *geometry)
{
	u32 columns = geometry->columns, rows = geometry->rows, fold = 0;
	int err;

	err = read_size(dev, "display-width-chars", ST7066U_DDRAM_CELLS, &columns) ?:
	      read_size(dev, "display-height-chars", ST7066U_MAX_ROWS, &rows) ?:
	      read_number(dev, "internal-buffer-width", 1, WIDEST_BUFFER, &fold);
	if (err)
		return err;

	geometry->split_row = device_property_read_bool(dev, "sitronix,split-row");
	if (geometry->split_row && (rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,split-row: needs one row of even width\n");
	if (!st7066u_geometry_can_address(geometry, columns, rows))
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars: %ux%u is too wide for %u enable line(s)\n",
				     columns, rows, geometry->controllers);

	/* internal-buffer-width says where rows 2 and 3 start, so without them it is ignored. */
	geometry->fold = rows > 2 ? fold : 0;
	if (!st7066u_geometry_can_address(geometry, columns, rows))
		return dev_err_probe(dev, -EINVAL, "internal-buffer-width: must be from %u to %u\n",
				     columns, ST7066U_LINE_CELLS - columns);

	geometry->columns = columns;
	geometry->rows = rows;
	return 0;
}

/* Returns the index in @names, which is @usual if the property is absent. */
static int read_choice(struct device *dev, const char *property, const char *const *names,
		       size_t count, unsigned int usual)
{
	const char *name = names[usual];
	int index = read_string(dev, property, &name);

	if (index)
		return index;
	index = match_string(names, count, name);
	return index < 0 ?
		       dev_err_probe(dev, index, "%s: \"%s\" is not a choice\n", property, name) :
		       index;
}

static int read_text_modes(struct device *dev, struct st7066u_config *config)
{
	int index = read_choice(dev, "sitronix,rom", st7066u_rom_names, ST7066U_ROMS,
				config->controller.chip->rom);

	if (index < 0)
		return index;
	config->rom = index;

	index = read_choice(dev, "sitronix,encoding", st7066u_encoding_names,
			    ARRAY_SIZE(st7066u_encoding_names), ST7066U_ENCODING_UTF8);
	if (index < 0)
		return index;
	config->encoding = index;

	index = read_choice(dev, "sitronix,cursor", st7066u_cursor_names,
			    ARRAY_SIZE(st7066u_cursor_names), 0);
	if (index < 0)
		return index;
	config->cursor = index;

	config->wrap = !device_property_read_bool(dev, "sitronix,no-wrap");
	config->scroll = !device_property_read_bool(dev, "sitronix,no-scroll");
	return 0;
}

static int read_drive(struct device *dev, const struct st7066u_chip *chip,
		      struct st7066u_drive *drive)
{
	const struct st7066u_drive_choices *choices = chip->choices;
	unsigned int i;
	int err;

	drive->contrast = DEFAULT_V0_CONTRAST;
	if (choices)
		*drive = choices->usual[device_property_read_bool(dev, choices->five_volts)];
	err = read_number(dev, "sitronix,contrast", 0, chip->max_contrast ?: U8_MAX,
			  &drive->contrast);

	for (i = 0; !err && choices && i < ST7066U_DRIVE_VALUES; i++) {
		const char *name = choices->properties[i].name;
		const u32 most = choices->properties[i].most;

		if (most)
			err = read_number(dev, name, 0, most, &drive->values[i]);
		else if (name)
			drive->values[i] = device_property_read_bool(dev, name);
	}
	return err;
}

static int read_controller(struct device *dev, struct st7066u_chip_config *controller)
{
	controller->oscillator_hz = controller->chip->default_hz;
	controller->may_read = device_property_read_bool(dev, "sitronix,read-enable");

	return read_number(dev, "sitronix,oscillator-hz", ST7066U_SLOWEST_HZ, ST7066U_FASTEST_HZ,
			   &controller->oscillator_hz) ?:
	       read_drive(dev, controller->chip, &controller->drive);
}

/**
 * st7066u_config_read() - fill in a display's configuration from its firmware properties
 * @dev: the board. If it has no properties, @config gets the defaults.
 * @config: all zero, but for the chip, the number of controllers and perhaps a default size
 *
 * Return: 0, or an error number. The property that is wrong has then been logged.
 */
int st7066u_config_read(struct device *dev, struct st7066u_config *config)
{
	const struct st7066u_chip *chip = config->controller.chip;

	config->repair_ms = chip->shows_repair ? 0 : DEFAULT_REPAIR_MS;
	config->geometry.layouts = chip->layouts;
	config->geometry.no_tall_font = chip->no_tall_font;

	return read_geometry(dev, &config->geometry) ?:
	       read_text_modes(dev, config) ?:
	       read_controller(dev, &config->controller) ?:
	       read_number(dev, "sitronix,heal-ms", 0, ST7066U_LONGEST_REPAIR_MS,
			   &config->repair_ms) ?:
	       read_number(dev, "sitronix,backlight-timeout-ms", 0, ST7066U_LONGEST_TIMEOUT_MS,
			   &config->backlight_timeout_ms) ?:
	       read_string(dev, "sitronix,startup-message", &config->greeting) ?:
	       read_string(dev, "sitronix,shutdown-message", &config->farewell);
}
EXPORT_SYMBOL_GPL(st7066u_config_read);
