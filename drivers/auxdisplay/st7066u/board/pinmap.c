// SPDX-License-Identifier: GPL-2.0
/* A backpack's wiring, from the device tree. */

#include <linux/bitops.h>
#include <linux/property.h>

#include "board/pinmap.h"

/**
 * struct signal - one property of the pin map
 * @property: its name
 * @masks: where to store its pins
 * @fewest: how many pins it must have
 * @most: how many it may have
 * @usual: its pins on most boards
 * @optional: if another signal takes its usual pin, this one is assumed not to be wired
 */
struct signal {
	const char *property;
	u16 *masks;
	int fewest;
	int most;
	const u16 *usual;
	bool optional;
};

static int read_signal(struct device *dev, const struct signal *signal, unsigned int pins,
		       u16 *taken)
{
	const int count = device_property_count_u32(dev, signal->property);
	u32 wired[4];
	int i;

	if (count < signal->fewest || count > signal->most ||
	    device_property_read_u32_array(dev, signal->property, wired, count))
		return dev_err_probe(dev, -EINVAL, "%s: wrong number of pins\n", signal->property);

	for (i = 0; i < count; i++) {
		if (wired[i] >= pins || *taken & BIT(wired[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s: %u is not a free pin from 0 to %u\n",
					     signal->property, wired[i], pins - 1);
		signal->masks[i] = BIT(wired[i]);
		*taken |= BIT(wired[i]);
	}
	return 0;
}

static int assume_signal(struct device *dev, const struct signal *signal, u16 taken)
{
	int i;

	for (i = 0; i < signal->fewest; i++) {
		if (!(taken & signal->usual[i]))
			signal->masks[i] = signal->usual[i];
		else if (!signal->optional)
			return dev_err_probe(dev, -EINVAL,
					     "%s: needed, as pin %d has another use\n",
					     signal->property, ffs(signal->usual[i]) - 1);
	}
	return 0;
}

/* The expander has @pins pins. */
int st7066u_pinmap_read(struct device *dev, unsigned int pins, const struct st7066u_pinmap *usual,
			struct st7066u_pinmap *map)
{
	const struct signal signals[] = {
		{ "sitronix,rs-pin", &map->rs, 1, 1, &usual->rs },
		{ "sitronix,rw-pin", &map->rw, 1, 1, &usual->rw, true },
		{ "sitronix,enable-pins", map->enable, 1, ST7066U_MAX_CONTROLLERS, usual->enable },
		{ "sitronix,backlight-pin", &map->backlight, 1, 1, &usual->backlight, true },
		{ "sitronix,data-pins", map->data, 4, 4, usual->data },
	};
	unsigned int i;
	u16 taken = 0;
	int err = 0;

	*map = (struct st7066u_pinmap){
		.backlight_active_low =
			device_property_read_bool(dev, "sitronix,backlight-active-low"),
	};
	for (i = 0; i < ARRAY_SIZE(signals) && !err; i++)
		if (device_property_present(dev, signals[i].property))
			err = read_signal(dev, &signals[i], pins, &taken);
	for (i = 0; i < ARRAY_SIZE(signals) && !err; i++)
		if (!device_property_present(dev, signals[i].property))
			err = assume_signal(dev, &signals[i], taken);
	return err;
}
