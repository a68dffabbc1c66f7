/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_USER_ATTRIBUTE_H
#define _ST7066U_USER_ATTRIBUTE_H

#include <linux/device.h>

#include "display/display.h"

/**
 * struct st7066u_attribute - an attribute of /sys/class/misc/lcdN/
 * @base: what sysfs sees
 * @get: as show(), with the display's lock held
 * @set: as store(), with the display's lock held; any result that is not negative is a success
 */
struct st7066u_attribute {
	struct device_attribute base;
	int (*get)(struct st7066u_display *display, char *text);
	int (*set)(struct st7066u_display *display, const char *text);
};

/* These define NAME_attribute from NAME_get(), and from NAME_set() if it can be written. */
#define ST7066U_ATTRIBUTE_RW(name) \
	static struct st7066u_attribute name##_attribute = { \
		__ATTR(name, 0644, st7066u_attribute_show, st7066u_attribute_store), \
		name##_get, name##_set }

#define ST7066U_ATTRIBUTE_RO(name) \
	static struct st7066u_attribute name##_attribute = { \
		__ATTR(name, 0444, st7066u_attribute_show, NULL), name##_get }

ssize_t st7066u_attribute_show(struct device *dev, struct device_attribute *attribute, char *text);
ssize_t st7066u_attribute_store(struct device *dev, struct device_attribute *attribute,
				const char *text, size_t count);
int st7066u_parse_number(const char *text, u32 least, u32 most);
int st7066u_parse_switch(const char *text, bool *value);

#endif /* _ST7066U_USER_ATTRIBUTE_H */
