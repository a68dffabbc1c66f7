// SPDX-License-Identifier: GPL-2.0
/* What all attributes in sysfs have in common: locking, and reading numbers. */

#include <linux/kstrtox.h>

#include "user/attribute.h"

ssize_t st7066u_attribute_show(struct device *dev, struct device_attribute *attribute, char *text)
{
	struct st7066u_display *display = dev_get_drvdata(dev->parent);
	int result = st7066u_display_lock_and_drain(display);

	if (result)
		return result;
	result = container_of(attribute, struct st7066u_attribute, base)->get(display, text);
	st7066u_display_unlock(display);
	return result;
}

ssize_t st7066u_attribute_store(struct device *dev, struct device_attribute *attribute,
				const char *text, size_t count)
{
	struct st7066u_display *display = dev_get_drvdata(dev->parent);
	int err = st7066u_display_lock_and_drain(display);

	if (err)
		return err;
	err = container_of(attribute, struct st7066u_attribute, base)->set(display, text);
	st7066u_display_mark_edited(display);
	st7066u_display_unlock(display);
	return err < 0 ? err : (ssize_t)count;
}

/* Returns the number, or -EINVAL for anything else, an overflow included. */
int st7066u_parse_number(const char *text, u32 least, u32 most)
{
	u32 value;

	return kstrtou32(text, 10, &value) || value < least || value > most ? -EINVAL : value;
}

/* kstrtobool() looks at the first letter only, and would take "10" or "nonsense". */
int st7066u_parse_switch(const char *text, bool *value)
{
	const int number = st7066u_parse_number(text, 0, 1);

	if (number >= 0)
		*value = number;
	return number;
}
